"""A class at one practice server on loopback: how long it waits, and whether anything is lost.

    python benchmarks/classroom.py [BANK | TOPIC | TEMPLATE]... [--students 50] [--pause 1]

Each student goes round: a new problem, an entry read as it is typed, two tries, a hint, the
solution and the progress page. After a timed run, the server is killed in the middle of a second
run with no pauses. It is then started again, and every try that it acknowledged must be there.
"""

import argparse
import random
import re
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPException
from itertools import count
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from quizgen.practice.database import FILE_NAME


class Student:
    """A browser with its own cookie. A try is acknowledged once the reply to it has arrived."""

    def __init__(self, seed: int) -> None:
        self.rng, self.numbers = random.Random(seed), count(1)
        self.cookie = self.token = self.problem = ""
        self.waits: list[float] = []
        self.acknowledged: list[str] = []
        self.errors: list[str] = []

    def attend(self, port: int, pause: float, stop: threading.Event) -> None:
        with closing(HTTPConnection("127.0.0.1", port, timeout=30)) as self.connection:
            try:
                for _ in self._actions():
                    if stop.wait(self.rng.uniform(0, 2 * pause)):
                        return
            except (OSError, HTTPException) as error:
                if not stop.is_set():
                    self.errors.append(repr(error))

    def _actions(self) -> Iterator[None]:
        """Yields wherever the student stops to think."""
        yield
        self.token = re.findall(r'name="token" value="(\w+)"', self._open("/"))[0]
        if self.problem:
            self._open(self.problem)
        while True:
            yield
            self.problem = self._request("/next", {})[1]
            parts = re.findall(r'name="part-(\w+)"', self._open(self.problem))
            yield
            self._request(f"{self.problem}/reading", {"part": parts[0], "entry": "12.5 kN"})
            for action in ("check", "check", "hint", "solution"):
                yield
                entries = {f"part-{name}": f"{next(self.numbers)}.5" for name in parts}
                self._request(self.problem, {"action": action, **entries})
                if action == "check":
                    self.acknowledged.append(self.problem.removeprefix("/problem/"))
                self._open(self.problem)
            yield
            self._open("/progress")

    def _open(self, path: str) -> str:
        return self._request(path, None)[0]

    def _request(self, path: str, form: dict[str, str] | None) -> tuple[str, str]:
        """The body of the reply, and where it redirects to."""
        body = None if form is None else urlencode({"token": self.token, **form})
        headers = {"Cookie": self.cookie, "Content-Type": "application/x-www-form-urlencoded"}
        start = time.perf_counter()
        self.connection.request("POST" if body else "GET", path, body, headers)
        reply = self.connection.getresponse()
        text = reply.read().decode()
        self.waits.append(time.perf_counter() - start)
        if reply.status >= 400:
            self.errors.append(f"{reply.status} at {path}")
            raise HTTPException(reply.reason)
        self.cookie = reply.getheader("Set-Cookie", self.cookie).partition(";")[0]
        return text, reply.getheader("Location", "")


@contextmanager
def server(names: list[str], data: str) -> Iterator[tuple[subprocess.Popen[str], int]]:
    options = ["--web", "--host", "127.0.0.1", "--port", "0", "--no-browser", "--data", data]
    command = [sys.executable, "-m", "quizgen", "practice", *names, *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            announcement = process.stdout.readline() or sys.exit("The server did not start.")
            yield process, urlsplit(announcement.split()[-1]).port
        finally:
            process.kill()


@contextmanager
def lesson(students: list[Student], port: int, pause: float) -> Iterator[threading.Event]:
    stop = threading.Event()
    threads = [threading.Thread(target=each.attend, args=(port, pause, stop)) for each in students]
    for thread in threads:
        thread.start()
    try:
        yield stop
    finally:
        stop.set()
        for thread in threads:
            thread.join()


def report_waits(title: str, students: list[Student], seconds: float) -> None:
    waits = [1000 * wait for each in students for wait in each.waits]
    if len(waits) > 1:
        median, p95 = statistics.median(waits), statistics.quantiles(waits, n=20)[-1]
        print(
            f"{title}: {len(waits) / seconds:.0f} requests/s, median {median:.0f} ms, "
            f"95th percentile {p95:.0f} ms, longest {max(waits):.0f} ms"
        )
    for each in students:
        each.waits.clear()


def lost_tries(students: list[Student], data: str) -> int:
    with closing(sqlite3.connect(Path(data) / FILE_NAME)) as connection:
        stored = Counter(row[0] for row in connection.execute("SELECT problem FROM attempts"))
    return (Counter(key for each in students for key in each.acknowledged) - stored).total()


def run(names: list[str], size: int, seconds: float, pause: float) -> bool:
    students = [Student(seed) for seed in range(size)]
    with tempfile.TemporaryDirectory() as data:
        with server(names, data) as (process, port):
            with lesson(students, port, pause):
                time.sleep(seconds)
            report_waits(f"{size} students, {pause:g} s between actions", students, seconds)
            with lesson(students, port, 0) as stop:
                time.sleep(seconds / 3)
                stop.set()  # The requests under way are cut off, which is no error of the server's.
                process.kill()
            report_waits(f"{size} students, no pause, until killed", students, seconds / 3)
        with server(names, data) as (_, port), lesson(students, port, 0):
            time.sleep(seconds / 10)
        lost = lost_tries(students, data)
    errors = [error for each in students for error in each.errors]
    tries = sum(len(each.acknowledged) for each in students)
    print(f"{tries} tries acknowledged, {lost} lost, {len(errors)} errors", *errors[:5], sep="\n")
    return tries > 0 and not lost and not errors


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("names", nargs="*", help="what to practise; by default, the whole course")
    parser.add_argument("--students", type=int, default=50)
    parser.add_argument("--seconds", type=float, default=30)
    parser.add_argument("--pause", type=float, default=1, help="mean seconds between actions")
    given = parser.parse_args()
    sys.exit(not run(given.names, given.students, given.seconds, given.pause))
