"""Read files of answers, wide or long, into what each person handed in."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.exam import Exam
from quizgen.exams.keyfile import has_key
from quizgen.grading.directory import Directory
from quizgen.grading.headings import Headings, Layout, label_among
from quizgen.quantities.reading_numbers import DecimalMark, marks_shown, usual_mark
from quizgen.tables.cells import DateCell, NumberCell, Row, identifier
from quizgen.tables.reading import SUFFIXES, Table, read_tables
from quizgen.tables.timestamps import read_times

_LITTER = ("__MACOSX", "Thumbs.db", "desktop.ini")


@dataclass(frozen=True, slots=True)
class Sender:
    """Who a row says it is from, as typed. `file` is the name of a file that says nothing else."""

    id: str = ""
    name: str = ""
    code: str = ""
    email: str = ""
    file: str = ""


@dataclass(frozen=True, slots=True)
class Entry:
    """One answer as typed. `doubt` is why it cannot be marked as it stands, if it cannot."""

    text: str
    source: str
    mark: DecimalMark = ""
    doubt: str = ""


@dataclass(frozen=True, slots=True)
class Submission:
    """A row of a wide table, or one person's rows of a long one. `entries` go by label."""

    sender: Sender
    source: str
    time: datetime | None
    entries: dict[str, Entry]
    is_long: bool

    @property
    def is_empty(self) -> bool:
        return not any(entry.text or entry.doubt for entry in self.entries.values())


@dataclass(slots=True)
class Inbox:
    """All that was read. `unread` has the cause for each file that was not."""

    submissions: list[Submission] = field(default_factory=list)
    unread: dict[str, str] = field(default_factory=dict)
    unknown_headings: list[str] = field(default_factory=list)


def read_answers(
    exam: Exam, paths: Sequence[Path], columns: Mapping[str, str] | None = None
) -> Inbox:
    """One bad file among several is set aside, and the others are read."""
    headings, directory = Headings(exam.columns(), columns or {}), Directory(exam.papers)
    inbox = Inbox()
    for path in _files(paths, inbox):
        try:
            _read_file(path, headings, directory, inbox)
        except InputError as error:
            inbox.unread[str(path)] = str(error)
    if not inbox.submissions:
        names = ", ".join(map(str, paths))
        nothing = f"{names}: there are no answers here. Name a table of answers, or their folder."
        raise InputError(next(iter(inbox.unread.values()), nothing))
    for heading in headings.unused.values():
        raise InputError(f"--column: no file has a column headed '{heading}'. Check the spelling.")
    return inbox


def _files(paths: Sequence[Path], inbox: Inbox) -> list[Path]:
    files: dict[Path, Path] = {}
    for path in paths:
        if not path.exists():
            raise InputError(f"{path}: no such file. Check the name and the folder.")
        for file in _files_under(path) if path.is_dir() else [path]:
            if file == path or file.suffix.lower() in (*SUFFIXES, ".xls"):
                files.setdefault(file.resolve(), file)
            else:
                inbox.unread[str(file)] = f"{file}: only CSV, TSV, xlsx and ods files are read."
    return list(files.values())


def _files_under(folder: Path) -> Iterator[Path]:
    """An exam's own folder, and results, hold tables that only look like answers."""
    is_exam = has_key(folder)
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"{folder}: cannot be read ({error.strerror}).") from None
    for path in paths:
        if path.name.startswith((".", "~$")) or path.name in _LITTER:
            continue
        if is_exam and not path.name.startswith(("answers", "sheets")):
            continue
        if not path.is_dir():
            yield path
        elif not path.is_symlink() and not (path / "marks.csv").exists():
            yield from _files_under(path)


def _read_file(path: Path, headings: Headings, directory: Directory, inbox: Inbox) -> None:
    tables = read_tables(path, headings.count_known)
    if not tables:
        raise InputError(f"{path}: it is empty. Name the file that has the answers.")
    for table in tables:
        layout = headings.layout(table.header)
        try:
            reader = _TableReader(table, layout, headings.labels, directory, path.stem)
        except InputError as error:
            inbox.unread[table.origin] = str(error)
            continue
        inbox.submissions += reader.long() if reader.is_long else reader.wide()
        inbox.unknown_headings += [] if reader.is_long else layout.unknown


class _TableReader:
    def __init__(
        self, table: Table, layout: Layout, labels: Sequence[str], directory: Directory, file: str
    ) -> None:
        self.table, self.layout, self.labels, self.file = table, layout, labels, file
        self.is_long = layout.is_long and not any(label in labels for label in layout.parts)
        self._check_columns()
        self.id, self.code = self._id_and_code(directory)
        self.times = read_times([row.cell(layout.timestamp) for row in table.rows])

    def _check_columns(self) -> None:
        table = self.table
        if not self.is_long and not any(label in self.labels for label in self.layout.parts):
            raise InputError(
                f"{table.origin}: no column of answers was found among: {table.headings}. Head "
                f"them {', '.join(self.labels[:2])} and so on, or use --column HEADING=PART."
            )
        for label, columns in self.layout.parts.items():
            filled = [at for at in columns if any(row.cell(at) for row in table.rows)]
            if len(filled) > 1:
                first, second = (table.header[at][:60] for at in filled[:2])
                raise InputError(
                    f"{table.origin}: the columns '{first}' and '{second}' both seem to be part "
                    f"{label}. Rename one, or choose with --column HEADING={label}."
                )
            columns[:] = filled or columns

    def _id_and_code(self, directory: Directory) -> tuple[int | None, int | None]:
        """Headings mislead (`Nº` may count rows, `Código` be an id), so the cells decide."""
        rows, columns = self.table.rows[:200], self.layout.people.columns

        def ids(column: int) -> int:
            return sum(bool(directory.by_id(identifier(row.cell(column)))) for row in rows)

        def codes(column: int) -> int:
            return sum(bool(directory.by_code(row.cell(column))) for row in rows)

        as_ids = [at for at in columns["variant"] if ids(at) > codes(at)]
        filled = [at for at in (*columns["id"], *as_ids) if any(row.cell(at) for row in rows)]
        # The surest heading keeps its place unless most of its cells are nobody's id.
        surest = next((at for at in filled if 2 * ids(at) > len(rows)), None)
        if not directory.papers[0].name and not directory.papers[0].email:
            surest = next(iter(filled), None)  # Anonymous papers have numbers, but not ids.
        as_codes = (at for at in columns["variant"] if at not in as_ids)
        best = max(filled, key=ids, default=None) if surest is None else surest
        return best, max(as_codes, key=codes, default=None)

    def _sender(self, row: Row) -> Sender:
        people = self.layout.people
        student_id = " ".join(identifier(row.cell(self.id)).split())
        typed = student_id, people.name(row), str(row.cell(self.code)), people.text(row, "email")
        return Sender(*typed) if any(typed) else Sender(file=self.file)

    def wide(self) -> Iterator[Submission]:
        columns = {label: own[0] for label, own in self.layout.parts.items()}
        rows = self.table.rows
        marks = _decimal_marks([[row.cell(at) for at in columns.values()] for row in rows])
        for row, time, mark in zip(rows, self.times, marks, strict=True):
            source, doubt = self.table.place(row), "spills" * row.spills
            entries = {own: Entry(row.cell(at), source, mark, doubt) for own, at in columns.items()}
            yield Submission(self._sender(row), source, time, entries, is_long=False)

    def long(self) -> Iterator[Submission]:
        groups = self._groups()
        marks = _decimal_marks([[*map(self._answer, rows.values())] for _, _, rows in groups])
        for (sender, time, rows), mark in zip(groups, marks, strict=True):
            entries = {
                label: Entry(self._answer(row), self.table.place(row), mark, "spills" * row.spills)
                for label, row in rows.items()
            }
            yield Submission(sender, next(iter(entries.values())).source, time, entries, True)

    def _groups(self) -> list[tuple[Sender, datetime | None, dict[str, Row]]]:
        """Each person's rows by label. A label that comes again starts another attempt."""
        groups = []
        latest: dict[tuple[Sender, datetime | None], dict[str, Row]] = {}
        sender = Sender(file=self.file)
        for row, time in zip(self.table.rows, self.times, strict=True):
            label, own = self._label(row), self._sender(row)
            # People write who they are once, on the first row of their own.
            is_ditto = own in (Sender(file=self.file), Sender(code=sender.code))
            if not is_ditto or label in latest.get((sender, time), ()):
                sender = own
            if (sender, time) not in latest or label in latest[sender, time]:
                latest[sender, time] = {}
                groups.append((sender, time, latest[sender, time]))
            latest[sender, time][label] = row
        return groups

    def _label(self, row: Row) -> str:
        """A problem's number and a part's letter may be in two columns."""
        part, question = row.cell(self.layout.part), row.cell(self.layout.question)
        texts = (part, f"{question[:20]} {part}") if part else (question,)
        labels = (label_among(text, self.labels) for text in texts)
        return next(filter(None, labels), f"'{(part or question)[:30]}'")

    def _answer(self, row: Row) -> str:
        if row.spills and self.layout.answer == len(self.table.header) - 1:
            return self.table.delimiter.join(row.cells[self.layout.answer :])
        return row.cell(self.layout.answer)


def _decimal_marks(answers: list[list[str]]) -> list[DecimalMark]:
    """For each person, the mark that their own numbers show, or else the file's."""
    shown = [
        marks_shown(text for text in texts if not isinstance(text, NumberCell | DateCell))
        for texts in answers
    ]
    usual = usual_mark([mark for marks in shown for mark in marks])
    return [usual_mark(marks) if marks else usual for marks in shown]
