"""Split CSV or TSV text into rows.

The standard reader lets one stray quote swallow every row below it. Here such a quote stays in its
cell.
"""

import re
from collections.abc import Iterator
from functools import cache
from itertools import count

from quizgen.tables.cells import Row, cleaned

DELIMITERS = ("\t", ";", ",", "|")


def declared_delimiter(text: str) -> tuple[str, str]:
    """The delimiter that a first line such as `sep=;` names, if any, and the text below it."""
    line = re.match(r'"?sep=(.)"?[,;\t ]*\n', text, re.IGNORECASE)
    return (line[1], text[line.end() - 1 :]) if line else ("", text)


def split_rows(text: str, delimiter: str) -> Iterator[Row]:
    """The rows that are not empty."""
    start = width = 0
    for number in count(1):
        if start >= len(text):
            return
        cells, start = _record(text, start, delimiter, width)
        row = Row(number, tuple(map(cleaned, cells)))
        if any(row.cells):
            width = len(cells)
            yield row


def _record(text: str, start: int, delimiter: str, width: int) -> tuple[list[str], int]:
    """The cells of the record at `start`, and where the next begins. `width` is the last one's."""
    line_end = text.find("\n", start)
    line = text[start:] if line_end < 0 else text[start:line_end]
    after_line = start + len(line) + 1
    if '"' not in line:
        return line.split(delimiter), after_line
    cells, end = _quoted_record(text, start, delimiter)
    lines = text[start : end - 1].split("\n")
    are_whole_rows = width > 2 and all(own.count(delimiter) >= width - 1 for own in lines if own)
    if len(lines) > 1 and are_whole_rows:
        return _quoted_record(line, 0, delimiter)[0], after_line
    return cells, end


def _quoted_record(text: str, start: int, delimiter: str) -> tuple[list[str], int]:
    cells = []
    while True:
        field = _field_pattern(delimiter).match(text, start)
        assert field  # The second alternative matches anything.
        cells.append(field[2] if field[1] is None else field[1].replace('""', '"'))
        start = field.end() + 1
        if text[field.end() : start] != delimiter:
            return cells, start


@cache
def _field_pattern(delimiter: str) -> re.Pattern[str]:
    stop = re.escape(delimiter) + r"\n"
    return re.compile(rf' *+"((?:[^"]++|"")*+)" *(?![^{stop}])|([^{stop}]*)')
