"""Change several files of a folder as one step, and keep two runs out of each other's way.

New files are built in a hidden draft inside the folder. Renaming the draft to `.ready` is the one
moment at which the change is made: if the moves that follow are cut short, whoever locks the folder
next finishes them. Files that the draft does not name, the user's among them, are never touched.
"""

import os
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from quizgen.errors import QuizgenError
from quizgen.files import refuse_read_only, writing

_DRAFT, _READY, _TRASH, _LOCK = ".draft", ".ready", ".trash", ".lock"
# A file of this suffix in a draft says that its namesake is to be removed.
_GONE = ".gone"
_PATIENCE = 2.0


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Hold `folder`, which is created if need be. The system frees it if the process dies."""
    lock = FileLock(folder / _LOCK)
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(timeout=_PATIENCE)
        except Timeout:
            raise QuizgenError(
                f"{folder}: another run of quizgen is using this folder. Wait for it to end."
            ) from None
    try:
        with writing(folder):
            _publish(folder)
        yield
    finally:
        lock.release()


@contextmanager
def staged(folder: Path, remove: Collection[str] = ()) -> Iterator[Path]:
    """Yields an empty draft, whose files and folders then replace their namesakes in `folder`.

    Names in `remove` go, unless the draft has them. The caller holds the folder `locked`.
    """
    draft = folder / _DRAFT
    shutil.rmtree(draft, ignore_errors=True)
    try:
        with writing(folder):
            draft.mkdir()
            yield draft
            for name in remove:
                if not (draft / name).exists():
                    (draft / f"{name}{_GONE}").touch()
            for entry in draft.iterdir():
                _check_replaceable(folder / entry.name.removesuffix(_GONE))
                _flush(entry)
            draft.rename(folder / _READY)
            _publish(folder)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _check_replaceable(target: Path) -> None:
    """Find a file that Excel or a viewer holds open while nothing has been moved yet."""
    for path in target.rglob("*") if target.is_dir() else (target,):
        if path.is_file():
            refuse_read_only(path)
            try:
                path.open("r+b").close()
            except PermissionError as error:
                raise PermissionError(error.errno, error.strerror, None, None, str(path)) from None


def _flush(entry: Path) -> None:
    """Files at the top, the key among them, reach the disk before the old ones are let go."""
    if entry.is_file():
        with entry.open("r+b") as file:
            os.fsync(file.fileno())


def _publish(folder: Path) -> None:
    ready, trash = folder / _READY, folder / _TRASH
    if ready.is_dir():
        shutil.rmtree(trash, ignore_errors=True)
        trash.mkdir(exist_ok=True)
        for entry in sorted(ready.iterdir()):
            target = folder / entry.name.removesuffix(_GONE)
            is_removal = target.name != entry.name
            if target.exists() and (is_removal or entry.is_dir()):
                target.rename(trash / target.name)
            entry.replace(trash / entry.name if is_removal else target)
        ready.rmdir()
    shutil.rmtree(trash, ignore_errors=True)
