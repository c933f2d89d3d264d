"""The SQLite file that progress is kept in. This is a stored format."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from quizgen.errors import InputError, QuizgenError
from quizgen.files import writing

FILE_NAME = "progress.sqlite3"
FORMAT = 1
_APPLICATION = int.from_bytes(b"quiz")
_WAIT_SECONDS = 10

_SCHEMA = (
    """CREATE TABLE problems (
        id TEXT PRIMARY KEY, student TEXT NOT NULL, set_at REAL NOT NULL,
        template TEXT NOT NULL, seed INTEGER NOT NULL, digest TEXT NOT NULL, scope TEXT NOT NULL,
        entries TEXT NOT NULL DEFAULT '{}', hints INTEGER NOT NULL DEFAULT 0,
        is_revealed INTEGER NOT NULL DEFAULT 0, is_solved INTEGER NOT NULL DEFAULT 0,
        score REAL, worked_at REAL)""",
    """CREATE TABLE attempts (
        id INTEGER PRIMARY KEY, problem TEXT NOT NULL REFERENCES problems,
        made_at REAL NOT NULL, lang TEXT NOT NULL)""",
    """CREATE TABLE marks (
        attempt INTEGER NOT NULL REFERENCES attempts, part TEXT NOT NULL, entry TEXT NOT NULL,
        status TEXT NOT NULL, diagnosis TEXT NOT NULL, detail TEXT NOT NULL, earned REAL NOT NULL,
        PRIMARY KEY (attempt, part)) WITHOUT ROWID""",
    "CREATE INDEX problems_by_student ON problems (student)",
    "CREATE INDEX attempts_by_problem ON attempts (problem)",
    f"PRAGMA application_id = {_APPLICATION}",
    f"PRAGMA user_version = {FORMAT}",
)


class Database:
    """One connection, which threads take in turn. Other processes may have the file open too."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME
        self._lock = threading.Lock()
        with writing(folder):
            folder.mkdir(parents=True, exist_ok=True)
        with self._explained():
            self._connection = sqlite3.connect(
                self.path, timeout=_WAIT_SECONDS, isolation_level=None, check_same_thread=False
            )
        try:
            self._prepare()
        except QuizgenError:
            self.close()
            raise

    def close(self) -> None:
        with self._lock:
            self._connection.close()

    @contextmanager
    def transaction(self, *, writes: bool = False) -> Iterator[sqlite3.Connection]:
        """What the block writes is on the disk when it ends, all of it or none."""
        with self._lock, self._explained(), self._connection as connection:
            connection.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
            yield connection

    def _prepare(self) -> None:
        with self.transaction(writes=True) as connection:
            if not connection.execute("SELECT 1 FROM sqlite_master").fetchone():
                for statement in _SCHEMA:
                    connection.execute(statement)
            (application,) = connection.execute("PRAGMA application_id").fetchone()
            (version,) = connection.execute("PRAGMA user_version").fetchone()
        if application != _APPLICATION:
            raise self._damaged("another program wrote it")
        if version > FORMAT:
            raise InputError(
                f"{self.path}: a newer quizgen wrote this (format {version}). "
                "Upgrade quizgen, or choose another folder with --data."
            )
        with self._explained():
            self._connection.execute("PRAGMA journal_mode = WAL")
            self._connection.execute("PRAGMA synchronous = FULL")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.OperationalError as error:
            raise QuizgenError(
                f"{self.path}: progress cannot be kept here ({error}). See that the disk has room "
                "and that the file is not read-only or in use, or choose a folder with --data."
            ) from None
        except sqlite3.DatabaseError as error:
            raise self._damaged(str(error)) from None

    def _damaged(self, cause: str) -> InputError:
        return InputError(
            f"{self.path}: this is damaged, or is not a progress file ({cause}). "
            "Move it away to start afresh, or choose another folder with --data."
        )
