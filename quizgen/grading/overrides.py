"""Read `overrides.csv`: the instructor's marks, and answers as they should be read."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.exam import PlacedPart, placed_parts
from quizgen.grading.directory import loose_id
from quizgen.grading.headings import label_of
from quizgen.grading.matching import Script
from quizgen.tables.cells import Row, folded, identifier
from quizgen.tables.reading import Table, read_tables

OVERRIDES = "overrides.csv"
FORMAT = 1
COLUMNS = ("student_id", "part", "points", "answer", "comment")
# A row of review.csv starts like an override, so that it can be pasted as it is.
REVIEW_COLUMNS = (*COLUMNS, "max_points", "name", "status", "reason", "source")


@dataclass(frozen=True, slots=True)
class Override:
    points: float | None
    answer: str
    comment: str
    source: str


def read_overrides(folder: Path, scripts: Sequence[Script]) -> list[dict[str, Override]]:
    """Each script's overrides by label. A slip here stops the run: it would change a mark."""
    path = folder / OVERRIDES
    overrides: list[dict[str, Override]] = [{} for _ in scripts]
    for table in read_tables(path, lambda cells: len(_columns(cells))) if path.exists() else ():
        reader = _Reader(table, scripts)
        for row in filter(reader.decides, table.rows):
            index, label, override = reader.read(row)
            first = overrides[index].setdefault(label, override)
            if (first.points, first.answer) != (override.points, override.answer):
                raise InputError(
                    f"{override.source}: this part of this student is also in {first.source}. "
                    "Keep one of the two rows."
                )
    return overrides


def _columns(header: Sequence[str]) -> dict[str, int]:
    names = (folded(heading).replace(" ", "_") for heading in header)
    return {name: column for column, name in enumerate(names) if name in (*COLUMNS, "format")}


class _Reader:
    def __init__(self, table: Table, scripts: Sequence[Script]) -> None:
        self.table, self.scripts, self.columns = table, scripts, _columns(table.header)
        names = set(self.columns)
        if not {"student_id", "part"} <= names or not {"points", "answer"} & names:
            raise InputError(f"{table.origin}: its first row should be {','.join(COLUMNS)}.")
        self.exact: dict[str, list[int]] = defaultdict(list)
        self.loose: dict[str, list[int]] = defaultdict(list)
        for index, script in enumerate(scripts):
            self.exact[script.student_id].append(index)
            self.exact[script.paper.code].append(index)
            self.loose[loose_id(script.student_id)].append(index)

    def _cell(self, row: Row, name: str) -> str:
        return row.cell(self.columns.get(name))

    def decides(self, row: Row) -> bool:
        """Rows of review.csv may be pasted with its header, or before they are filled in."""
        is_header = self._cell(row, "part") == "part"
        return not is_header and any(self._cell(row, name) for name in COLUMNS[2:])

    def read(self, row: Row) -> tuple[int, str, Override]:
        source = self.table.place(row)
        try:
            if self._cell(row, "format") not in ("", str(FORMAT)):
                raise InputError("its format is from a newer release. Upgrade quizgen to open it.")
            self._refuse_split_number(row)
            index = self._student(identifier(self._cell(row, "student_id")))
            part = _part(self.scripts[index], self._cell(row, "part"))
            points = _points(self._cell(row, "points"), part)
        except InputError as error:
            raise InputError(f"{source}: {error}") from None
        answer, comment = self._cell(row, "answer"), self._cell(row, "comment")
        return index, part.label, Override(points, answer, comment, source)

    def _refuse_split_number(self, row: Row) -> None:
        if len(row.cells) == len(REVIEW_COLUMNS):
            return
        points, answer, comment = (self._cell(row, name) for name in COLUMNS[2:])
        is_uneven = len(row.cells) != len(self.table.header)
        is_split = (is_uneven and points.isdigit() and answer.isdigit()) or (
            answer[-1:].isdigit() and comment.isdigit()
        )
        if row.spills or (is_split and self.table.delimiter == ","):
            raise InputError(
                "a comma seems to have split a cell in two. Write numbers with a decimal point, "
                'and put a text that has a comma in "quotes".'
            )

    def _student(self, typed: str) -> int:
        found = self.exact.get(typed) or self.loose.get(loose_id(typed), [])
        if not found:
            raise InputError(f"no student has the id '{typed}'. Write it as grades.csv does.")
        if len(found) > 1:
            raise InputError(
                f"'{typed}' fits several students. Give the variant code in its place."
            )
        return found[0]


def _part(script: Script, typed: str) -> PlacedPart:
    parts = list(placed_parts(script.paper))
    for part in parts:
        if typed == part.id or label_of(typed) == part.label:
            return part
    labels = ", ".join(part.label for part in parts)
    raise InputError(f"this student's paper has no part '{typed}'. Its parts are {labels}.")


def _points(typed: str, part: PlacedPart) -> float | None:
    if not typed:
        return None
    is_number = re.fullmatch(r"[0-9]*[.,]?[0-9]+([eE][-+]?[0-9]+)?", typed)
    if not is_number or (points := float(typed.replace(",", "."))) > part.points:
        raise InputError(f"the points of {part.label} go from 0 to {part.points:g}, not '{typed}'.")
    return points
