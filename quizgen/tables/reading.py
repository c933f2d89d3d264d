"""Find the tables in a file: its format, its delimiter, and the header under any titles."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from pathlib import Path

from quizgen import limits
from quizgen.errors import InputError
from quizgen.files import decode, read_bytes
from quizgen.tables.cells import Row
from quizgen.tables.delimited import DELIMITERS, declared_delimiter, split_rows

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".ods")
_TITLE_ROWS = 40
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook, or one with a password",
    b"%PDF": "a PDF",
}

# How many of a row's cells are headings that the caller knows.
Recogniser = Callable[[Sequence[str]], int]


@dataclass(frozen=True, slots=True)
class Table:
    """`origin` names the file, and the sheet if it has several. A workbook has no `delimiter`.

    If no row was recognised as the header, the first row stands for it.
    """

    origin: str
    header: tuple[str, ...]
    rows: list[Row]
    delimiter: str

    def place(self, row: Row) -> str:
        return f"{self.origin}, row {row.number}"

    @property
    def headings(self) -> str:
        """The header, for a message."""
        return ", ".join(cell[:30] for cell in self.header[:12] if cell)


def read_tables(path: Path, recognise: Recogniser) -> list[Table]:
    """A table for each sheet that is not empty. The contents say what a file is, not its name."""
    data = read_bytes(path, limits.TABLE_BYTES)
    for start, what in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(f"{path}: this is {what}. Save the table as xlsx, ods or CSV.")
    if not data.startswith(b"PK\x03\x04"):
        return _text_tables(decode(data, path), path, recognise)
    from quizgen.tables.workbooks import read_sheets

    sheets = {name: rows for name, rows in read_sheets(data, path).items() if rows}
    return [
        _table(f"{path} [{name}]" if len(sheets) > 1 else str(path), rows, "", recognise)
        for name, rows in sheets.items()
    ]


def _text_tables(text: str, path: Path, recognise: Recogniser) -> list[Table]:
    if sum(map(text.count, (*DELIMITERS, "\n"))) > limits.TABLE_CELLS:
        raise InputError(f"{path}: it has more than {limits.TABLE_CELLS} cells. Split the file.")
    delimiter, text = declared_delimiter(text.rstrip("\x1a"))
    used = [each for each in DELIMITERS if each in text] or [","]
    delimiter = delimiter or max(used, key=lambda own: _header(split_rows(text, own), recognise))
    rows = list(split_rows(text, delimiter))
    return [_table(str(path), rows, delimiter, recognise)] if rows else []


def _header(rows: Iterable[Row], recognise: Recogniser) -> tuple[int, int]:
    """The best score among the first rows, and the negated index of the first row that has it."""
    scores = ((recognise(row.cells), -index) for index, row in enumerate(rows))
    return max(islice(scores, _TITLE_ROWS), default=(0, 0))


def _table(origin: str, rows: list[Row], delimiter: str, recognise: Recogniser) -> Table:
    index = -_header(rows, recognise)[1]
    header = rows[index].cells
    # Files that were joined, and long listings, repeat their header.
    body = [row for row in rows[index + 1 :] if row.cells != header]
    # Some programs end every row but the header with a delimiter.
    usual = max(len(header), min((len(row.cells) for row in body), default=0))
    for position, row in enumerate(body):
        is_pushed = delimiter == "," and len(row.cells) > usual and _has_split_number(row)
        if is_pushed or any(row.cells[len(header) :]):
            body[position] = replace(row, spills=True)
    return Table(origin, header, body, delimiter)


def _has_split_number(row: Row) -> bool:
    return any(re.fullmatch(r"\d\d", left[-1:] + right[:1]) for left, right in pairwise(row.cells))
