"""Save and look up students' work. Every question is about one student, and sees no other's."""

import json
import sqlite3
import time
from dataclasses import astuple

from quizgen.practice.database import Database
from quizgen.practice.records import Attempt, Mark, Score, Slip, Work

# Whoever sits at this computer, in the terminal or in a browser.
OWNER = "owner"


class Store:
    def __init__(self, database: Database, student: str) -> None:
        self.database, self.student = database, student

    def add(self, work: Work) -> None:
        drawn = work.template, work.seed, work.digest, work.scope
        with self.database.transaction(writes=True) as connection:
            connection.execute(
                """INSERT INTO problems (id, student, set_at, template, seed, digest, scope)
                VALUES (?, ?, ?, ?, ?, ?, ?)""",
                (work.id, self.student, time.time(), *drawn),
            )

    def save(self, work: Work, attempt: Attempt | None = None) -> None:
        """Update `work`, together with the attempt that brought it there."""
        state = json.dumps(work.entries), work.hints, work.is_revealed, work.is_solved, work.score
        with self.database.transaction(writes=True) as connection:
            connection.execute(
                """UPDATE problems
                SET (entries, hints, is_revealed, is_solved, score, worked_at) = (?, ?, ?, ?, ?, ?)
                WHERE id = ? AND student = ?""",
                (*state, time.time(), work.id, self.student),
            )
            if attempt:
                _add_attempt(connection, work, attempt)

    def work(self, work_id: str) -> Work | None:
        with self.database.transaction() as connection:
            row = connection.execute(
                """SELECT template, seed, digest, scope,
                    entries, hints, is_revealed, is_solved, score
                FROM problems WHERE id = ? AND student = ?""",
                (work_id, self.student),
            ).fetchone()
            if not row:
                return None
            attempts = _attempts(connection, work_id)
        template, seed, digest, scope, entries, hints, is_revealed, is_solved, score = row
        state = json.loads(entries), hints, bool(is_revealed), bool(is_solved), score
        return Work(work_id, template, seed, digest, scope, *state, attempts)

    def latest(self) -> Work | None:
        with self.database.transaction() as connection:
            row = connection.execute(
                "SELECT id FROM problems WHERE student = ? ORDER BY rowid DESC LIMIT 1",
                (self.student,),
            ).fetchone()
        return self.work(row[0]) if row else None

    def scores(self) -> list[Score]:
        """In the order in which the problems were set."""
        with self.database.transaction() as connection:
            rows = connection.execute(
                """SELECT template, score, worked_at FROM problems
                WHERE student = ? AND score IS NOT NULL ORDER BY rowid""",
                (self.student,),
            )
            return [Score(*row) for row in rows]

    def slips(self) -> list[Slip]:
        """The most frequent first, and of equals the most recent."""
        with self.database.transaction() as connection:
            # Beside max(), SQLite takes a bare column from the row that has the maximum.
            rows = connection.execute(
                """SELECT diagnosis,
                    CASE diagnosis WHEN 'mistake' THEN template ELSE '' END AS own_template,
                    CASE diagnosis WHEN 'mistake' THEN detail ELSE '' END AS mistake,
                    count(DISTINCT problem) AS problems, problem, max(attempt) AS latest
                FROM problems
                JOIN attempts ON problem = problems.id
                JOIN marks ON attempt = attempts.id
                WHERE student = ? AND diagnosis != ''
                GROUP BY diagnosis, own_template, mistake
                ORDER BY problems DESC, latest DESC""",
                (self.student,),
            )
            return [Slip(*row[:-1]) for row in rows]


def _add_attempt(connection: sqlite3.Connection, work: Work, attempt: Attempt) -> None:
    number = connection.execute(
        "INSERT INTO attempts (problem, made_at, lang) VALUES (?, ?, ?)",
        (work.id, time.time(), attempt.lang),
    ).lastrowid
    connection.executemany(
        "INSERT INTO marks VALUES (?, ?, ?, ?, ?, ?, ?)",
        [(number, part, *astuple(mark)) for part, mark in attempt.marks.items()],
    )


def _attempts(connection: sqlite3.Connection, work_id: str) -> tuple[Attempt, ...]:
    rows = connection.execute(
        """SELECT id, lang, part, entry, status, diagnosis, detail, earned
        FROM attempts JOIN marks ON attempt = id WHERE problem = ? ORDER BY id""",
        (work_id,),
    )
    languages, marks = {}, dict[int, dict[str, Mark]]()
    for number, lang, part, *mark in rows:
        languages[number] = lang
        marks.setdefault(number, {})[part] = Mark(*mark)
    return tuple(Attempt(lang, marks[number]) for number, lang in languages.items())
