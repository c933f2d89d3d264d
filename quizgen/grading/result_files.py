"""The CSV files of a graded class, and what has changed since they were last written."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError
from quizgen.grading.overrides import REVIEW_COLUMNS
from quizgen.grading.results import ClassResults
from quizgen.tables.cells import cleaned
from quizgen.tables.reading import read_tables
from quizgen.tables.writing import Cell, CsvStyle, csv_bytes

MARKS, CHANGES = "marks.csv", "changes.csv"
_MARK_COLUMNS = "student_id part part_id answer status points max_points diagnosis"
_Rows = Iterator[Sequence[Cell]]


@dataclass(frozen=True, slots=True)
class Change:
    """A mark that differs from the last run's. The status is empty where there was no mark."""

    student_id: str
    part: str
    old_status: str
    old_points: float | None
    status: str
    points: float | None

    def __str__(self) -> str:
        old, new = (
            f"{status} {points:g}" if status else "no mark"
            for status, points in ((self.old_status, self.old_points), (self.status, self.points))
        )
        return f"{self.student_id} {self.part}: {old} -> {new}"


def write_results(results: ClassResults, draft: Path, style: CsvStyle) -> None:
    tables = {"grades": _grades, "marks": _marks, "review": _review, "similar": _similar}
    for name, rows in tables.items():
        (draft / f"{name}.csv").write_bytes(csv_bytes(rows(results), style))


def _grades(results: ClassResults) -> _Rows:
    yield "student_id", "name", "variant", "score", "max_score", "pending", "grade"
    for own in results.students:
        yield (
            own.student_id,
            own.name,
            own.paper.code,
            own.score,
            own.max_score,
            own.pending,
            own.grade,
        )


def _marks(results: ClassResults) -> _Rows:
    yield _MARK_COLUMNS.split()
    for student in results.graded:
        for mark in student.marks:
            place = student.student_id, mark.part.label, mark.part.id
            yield (
                *place,
                mark.typed,
                mark.status,
                mark.points,
                mark.max_points,
                mark.verdict.finding,
            )


def _review(results: ClassResults) -> _Rows:
    yield REVIEW_COLUMNS
    for item in results.review:
        if mark := item.mark:
            override = (
                item.student_id,
                mark.part.label,
                None,
                mark.corrected or mark.typed,
                mark.comment,
            )
            yield *override, mark.max_points, item.name, mark.status, item.reason, item.source
        else:
            yield item.student_id, *[None] * 5, item.name, "review", item.reason, item.source


def _similar(results: ClassResults) -> _Rows:
    yield "student_id", "matches_student_id", "parts", "chance"
    for own in results.similar:
        yield (
            own.student_id,
            own.matches_student_id,
            " ".join(own.parts),
            float(f"{own.chance:.2g}"),
        )


def changes_since(results: ClassResults, folder: Path) -> list[Change] | None:
    """None if `folder` has no marks from an earlier run that can still be read."""
    try:
        old = _stored_marks(folder / MARKS)
    except (InputError, ValueError):
        return None
    new = {
        (cleaned(student.student_id), mark.part.label): (mark.status, mark.points)
        for student in results.graded
        for mark in student.marks
    }
    nothing = "", None
    return [
        Change(*place, *old.get(place, nothing), *new.get(place, nothing))
        for place in {**new, **old}
        if old.get(place) != new.get(place)
    ]


def _stored_marks(path: Path) -> dict[tuple[str, str], tuple[str, float]]:
    wanted = ("student_id", "part", "status", "points")
    (table,) = read_tables(path, lambda cells: len(set(cells) & set(wanted)))
    columns = [table.header.index(name) for name in wanted]
    rows = (map(row.cell, columns) for row in table.rows)
    return {
        (student, part): (status, float(points.replace(",", ".")))
        for student, part, status, points in rows
    }


def write_changes(changes: Sequence[Change], draft: Path, style: CsvStyle) -> None:
    header = "student_id", "part", "old_status", "old_points", "status", "points"
    rows = ([getattr(change, name) for name in header] for change in changes)
    (draft / CHANGES).write_bytes(csv_bytes([header, *rows], style))
