"""A table's cells, which are texts whatever kind of file they came from."""

import re
import unicodedata
from dataclasses import dataclass

from quizgen import limits

_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]+([.,][0-9]+)?([eE][-+]?[0-9]+)?")
# Apostrophes ahead of the sign count too, so that a text which had one keeps it.
_LIKE_A_FORMULA = re.compile(r"['\s]*[-=+@]")
# The two joiners are part of the spelling of some scripts, and litter only after a plain letter.
_INVISIBLE = re.compile(
    "[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]|(?<![^ -~])[\u200c\u200d]+"
)
_QUOTED_BY_FORMULA = re.compile(r'="([^"]*)"')


class NumberCell(str):
    """A number in a workbook: its point is a decimal point, whoever typed it."""

    __slots__ = ()


class DateCell(str):
    """A date or a time in a workbook, in ISO form."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Row:
    """`number` is the one that a spreadsheet shows. `spills` if it runs past the header."""

    number: int
    cells: tuple[str, ...]
    spills: bool = False

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


def defused(text: str) -> str:
    """`text` behind an apostrophe if a spreadsheet would run it as a formula."""
    is_risky = _LIKE_A_FORMULA.match(text) and not _PLAIN_NUMBER.fullmatch(text)
    return f"'{text}" if is_risky else text


def cleaned(text: str) -> str:
    """A cell's text, trimmed, with `defused` undone. An endless one loses its middle."""
    if not text.isascii():
        text = _INVISIBLE.sub("", text)
    text = text.strip()
    if len(text) > limits.CELL_LENGTH:
        text = f"{text[: limits.CELL_LENGTH - 100]}…{text[-99:]}"
    if text.startswith("'") and _LIKE_A_FORMULA.match(text):
        return text[1:]
    return text


def identifier(cell: str) -> str:
    """An id without the `'00123` or `="00123"` by which people keep its zeros."""
    quoted = _QUOTED_BY_FORMULA.fullmatch(cell)
    return unicodedata.normalize("NFC", quoted[1] if quoted else cell.removeprefix("'"))


def folded(text: str) -> str:
    """Lower case with no accents or punctuation: `Nº de Matrícula:` is `no de matricula`."""
    letters = unicodedata.normalize("NFKD", text.replace("°", "o")).casefold()
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+", bare))
