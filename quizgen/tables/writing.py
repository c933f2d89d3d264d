"""Write CSV that opens correctly on a double click, and runs nothing when it does."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal

from quizgen.files import write_atomically
from quizgen.tables.cells import defused

CsvStyle = Literal["comma", "semicolon"]
Cell = str | float | None


def csv_bytes(rows: Iterable[Sequence[Cell]], style: CsvStyle) -> bytes:
    """UTF-8 with a byte-order mark. Numbers take the style's decimal mark, and None is empty."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter="," if style == "comma" else ";")
    writer.writerows([_written(cell, style) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def write_csv(path: Path, rows: Iterable[Sequence[Cell]], style: CsvStyle) -> None:
    """Replace `path` whole or not at all. The first row is the header."""
    write_atomically(path, csv_bytes(rows, style))


def number_text(number: float, style: CsvStyle) -> str:
    """Fifteen figures, which is all that a spreadsheet keeps."""
    text = f"{number + 0.0:.15g}"
    if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text):
        text += "0"  # 1.234 could be taken for a thousand and more; 1.2340 cannot.
    return text if style == "comma" else text.replace(".", ",")


def _written(cell: Cell, style: CsvStyle) -> str:
    if cell is None:
        return ""
    return defused(cell) if isinstance(cell, str) else number_text(cell, style)
