"""Read the sheets of an xlsx or ods workbook."""

import datetime
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from quizgen import limits
from quizgen.errors import InputError
from quizgen.tables.cells import DateCell, NumberCell, Row, cleaned

_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]+)(\d{1,12})["'][^<>]*(?<!/)>""")
_ODS_TAG = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)(\s[^<>]*)?>")
_ODS_REPEAT = re.compile(rb"""-repeated=["'](\d{1,12})""")

# The reader gives an empty cell for an error, and for a formula that was never worked out. Either
# would pass for a blank answer, so they are made texts first.
_AS_TEXT = (
    (re.compile(rb'(<(?:\w+:)?c\s[^<>]*\bt=)"e"'), rb'\1"str"'),
    (
        re.compile(rb'<c (r="\w+")[^<>]*(?<!t="str")><f>([^<]*)</f>(?:<v ?/>|<v></v>)?</c>'),
        rb'<c \1 t="str"><v>=\2</v></c>',
    ),
    (
        re.compile(rb'office:value-type="\w+"[^<>]{0,200}calcext:value-type="error"'),
        rb'office:value-type="string"',
    ),
)
_DAMAGE = (zipfile.BadZipFile, zlib.error, CalamineError, EOFError, OSError, RuntimeError)


def read_sheets(data: bytes, path: Path) -> dict[str, list[Row]]:
    """The rows that are not empty, of each sheet that is not hidden."""
    try:
        book = CalamineWorkbook.from_filelike(_prepared(data, path))
        return {
            sheet.name: list(_rows(book, sheet.name))
            for sheet in book.sheets_metadata
            if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
        }
    except (*_DAMAGE, ValueError, OverflowError) as error:
        raise InputError(
            f"{path}: this is not a workbook that can be read ({error}). "
            "Save it again as xlsx, ods or CSV, with no password."
        ) from None


def _prepared(data: bytes, path: Path) -> io.BytesIO:
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(copy, "w") as target:
        members = {member.filename: member for member in source.infolist()}
        if sum(member.file_size for member in members.values()) > limits.UNPACKED_WORKBOOK_BYTES:
            raise InputError(
                f"{path}: unpacked, this workbook is over {limits.UNPACKED_WORKBOOK_BYTES / 1e6:g} "
                "MB. Save the one sheet that is needed as CSV."
            )
        for name, member in members.items():
            with source.open(member) as file:
                target.writestr(name, _checked(file.read(member.file_size), path))
    copy.seek(0)
    return copy


def _checked(xml: bytes, path: Path) -> bytes:
    """The reader sets memory aside for every cell up to the farthest one that is filled."""
    if max(_xlsx_extent(xml), _ods_extent(xml)) > limits.TABLE_CELLS:
        raise InputError(
            f"{path}: a sheet spans more than {limits.TABLE_CELLS} cells. "
            "Delete what lies far below the table or far to its right."
        )
    for pattern, replacement in _AS_TEXT:
        xml = pattern.sub(replacement, xml)
    return xml


def _xlsx_extent(xml: bytes) -> int:
    places = _XLSX_CELL.findall(xml)
    height = max((int(row) for _, row in places), default=0)
    return height * max(map(_column_number, {column for column, _ in places}), default=0)


def _column_number(letters: bytes) -> int:
    return sum(
        (letter - 64) * int(26**place) for place, letter in enumerate(letters.upper()[:-9:-1])
    )


def _ods_extent(xml: bytes) -> int:
    row = column = height = width = 0
    for tag, attributes in _ODS_TAG.findall(xml):
        repeat = _ODS_REPEAT.search(attributes)
        times = int(repeat[1]) if repeat else 1
        if tag == b"table":
            row = 0
        elif tag == b"table-row":
            row, column = row + times, 0
        else:
            column += times
            if b"value" in attributes or b"formula" in attributes:
                height, width = max(height, row), max(width, column)
    return height * width


def _rows(book: CalamineWorkbook, sheet: str) -> Iterator[Row]:
    for number, values in enumerate(book.get_sheet_by_name(sheet).to_python(False), 1):
        cells = tuple(map(_text, values))
        if any(cells):
            yield Row(number, cells)


def _text(value: object) -> str:
    match value:
        case bool():
            return str(value).upper()
        case int() | float():
            return NumberCell(f"{value:.15g}")
        case datetime.date() | datetime.time() | datetime.timedelta():
            return DateCell(value)
    return cleaned(str(value))
