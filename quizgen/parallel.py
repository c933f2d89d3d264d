"""Share work among the machine's cores."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import TypeVar

from quizgen.errors import QuizgenError

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")
_MOST_WORKERS = 8


def cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, _MOST_WORKERS)


def in_parallel(work: Callable[[_Task], _Result], tasks: Sequence[_Task]) -> Iterator[_Result]:
    """The result of each task, in order. `work`, the tasks and the results must pickle."""
    workers = min(cores(), len(tasks))
    if workers < 2:
        yield from map(work, tasks)
        return
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    try:
        yield from pool.map(work, tasks)
    except BaseException as error:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        if isinstance(error, BrokenProcessPool):
            raise QuizgenError("a worker process was killed, perhaps for lack of memory.") from None
        raise
    finally:
        pool.shutdown(cancel_futures=True)


# What a worker does before it is stopped, such as ending the programs that it has started.
before_stopping: list[Callable[[], None]] = []


def _start_worker() -> None:
    """The parent alone answers Ctrl-C, and a worker does not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda number, frame: _stop())
    threading.Thread(target=_stop_with_parent, daemon=True).start()


def _stop_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        _stop()


def _stop() -> None:
    for action in before_stopping:
        action()
    os._exit(1)
