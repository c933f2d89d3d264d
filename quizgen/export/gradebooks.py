"""Grades as the gradebooks of Moodle and Canvas import them."""

import codecs
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal

from quizgen.grading.results import ClassResults
from quizgen.tables.writing import Cell, csv_bytes

Target = Literal["moodle", "canvas"]
_Rows = Iterator[Sequence[Cell]]


def write_gradebook(results: ClassResults, target: Target, folder: Path) -> None:
    """Only those who handed something in are listed: Moodle aborts at one unknown student.

    A grade that is undecided is empty. The file is for a program, so it has commas, decimal
    points and no byte-order mark in every language.
    """
    rows = _moodle_rows(results) if target == "moodle" else _canvas_rows(results)
    data = csv_bytes(rows, "comma").removeprefix(codecs.BOM_UTF8)
    (folder / f"gradebook-{target}.csv").write_bytes(data)


def _moodle_rows(results: ClassResults) -> _Rows:
    yield "ID number", "Username", "Email address", "Name", results.exam.settings.title
    for student in results.graded:
        paper = student.paper
        number = paper.extra.get("ID number", student.student_id)
        yield number, paper.extra.get("Username", ""), paper.email, student.name, student.grade


def _canvas_rows(results: ClassResults) -> _Rows:
    settings = results.exam.settings
    columns = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
    yield *columns, settings.title
    yield "Points Possible", "", "", "", "", settings.scale
    for student in results.graded:
        # `ID` is Canvas's own number. Ours in its place could name another student.
        known = {"Student": student.name, "SIS User ID": student.student_id} | student.paper.extra
        yield *(known.get(column, "") for column in columns), student.grade
