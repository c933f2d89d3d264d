"""The class list: a plain table, or the participants or gradebook export of Moodle or Canvas."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from quizgen import limits
from quizgen.errors import InputError
from quizgen.tables.cells import Row, folded, identifier
from quizgen.tables.people import People, role_of
from quizgen.tables.reading import Table, read_tables

_CANVAS = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
_MOODLE = {
    "ID number": ("id number", "idnumber", "numero de identificacao", "numero id"),
    "Username": ("username", "nome de utilizador", "nome de usuario", "identificacao de usuario"),
}
_CANVAS_TEST_STUDENT = ("student test", "test student", "aluno testar", "testar aluno")


@dataclass(frozen=True, slots=True)
class Student:
    """`extra` holds what a gradebook import needs, under Canvas's or Moodle's English headings."""

    id: str
    name: str
    email: str = ""
    extra: dict[str, str] = field(default_factory=dict)


def read_roster(path: Path) -> list[Student]:
    """The students in the order of the file, from every sheet that has a roster's headings."""
    students: list[Student] = []
    places: dict[str, str] = {}
    for table in _rosters(path):
        reader = _Reader(table)
        for row in filter(reader.is_student, table.rows):
            student, place = reader.student(row), table.place(row)
            if (first := places.setdefault(student.id.casefold(), place)) != place:
                raise InputError(
                    f"{place}: the id {student.id} is also in {first}. "
                    "Give each student one row, and an id of their own."
                )
            students.append(student)
    if not 0 < len(students) <= limits.STUDENTS:
        raise InputError(
            f"{path}: it lists {len(students)} students, and a roster has 1 to {limits.STUDENTS}."
        )
    return students


def _rosters(path: Path) -> list[Table]:
    tables = read_tables(path, _known_headings)
    rosters = [table for table in tables if _has_ids(table)]
    if tables and not rosters:
        raise InputError(
            f"{path}: no column of student ids was found among: {tables[0].headings}. "
            "Head the columns student_id and name."
        )
    return rosters


def _known_headings(cells: Sequence[str]) -> int:
    return len(set(filter(None, map(role_of, cells))))


def _has_ids(table: Table) -> bool:
    columns = People.of(table.header).columns
    return bool(columns["id"] or columns["email"] or _code_columns(table))


def _code_columns(table: Table) -> list[int]:
    """A roster has no variants, so its `Código` is the student's."""
    return [at for at, heading in enumerate(table.header) if folded(heading) in ("codigo", "code")]


class _Reader:
    def __init__(self, table: Table) -> None:
        self.table, self.people = table, People.of(table.header)
        headings = {folded(heading): column for column, heading in enumerate(table.header)}
        self.is_canvas = "sis login id" in headings or "sis user id" in headings
        wanted = {name: (folded(name),) for name in _CANVAS} if self.is_canvas else _MOODLE
        self.extra = {
            name: headings[own] for name in wanted for own in wanted[name] if own in headings
        }
        # A column that is empty, as Moodle's `ID number` often is, gives way to the next.
        ids = [*_code_columns(table), *self.people.columns["id"]]
        ids.sort(key=lambda column: column not in self.people.columns["id"])
        filled = [column for column in ids if any(row.cell(column) for row in table.rows)]
        self.ids = filled if self.is_canvas else filled[:1]

    def is_student(self, row: Row) -> bool:
        """Canvas adds rows of points and of posting policies, and a student for previews."""
        if not self.is_canvas:
            return True
        is_preview = folded(self.people.name(row)) in _CANVAS_TEST_STUDENT
        return any(map(row.cell, self.ids)) and not is_preview

    def student(self, row: Row) -> Student:
        if row.spills:
            raise InputError(
                f"{self.table.place(row)}: it has more cells than the header. "
                f"Put a name that has a '{self.table.delimiter}' in \"quotes\"."
            )
        email, name = self.people.text(row, "email"), self.people.name(row)
        student_id = identifier(next(filter(None, map(row.cell, self.ids)), email))
        if not student_id:
            raise InputError(
                f"{self.table.place(row)}: there is no student id. Fill it in, or delete the row."
            )
        if max(len(student_id), len(name)) > limits.NAME_LENGTH:
            raise InputError(
                f"{self.table.place(row)}: an id or a name has at most {limits.NAME_LENGTH} "
                "characters. Look for a quote that is never closed."
            )
        extra = {key: str(row.cell(at)) for key, at in self.extra.items() if row.cell(at)}
        return Student(" ".join(student_id.split()), name, email, extra)
