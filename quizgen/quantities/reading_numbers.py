"""Numbers as people type them, in any language.

`1.234` and `12,500` can be read in two ways. Both readings are kept: which one comes first depends
on how the writer writes other numbers, and never on the answer that is hoped for.
"""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Literal

from quizgen.errors import UnreadableError
from quizgen.languages import Language

DecimalMark = Literal["", ".", ","]

_RAISED = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑‒―﹣", "-")
    | dict.fromkeys("×✕·⋅∙•∗", "*")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("⁄∕÷", "/")
    | dict.fromkeys("’‘´", "'")
    | dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff", "")
    | {"ˆ": "^", "∆": "Δ"}
)

# The 10 of `1,25.10^4` belongs to the power.
_DIGITS = r"(?:[0-9]+(?:(?!\.10 ?\^)[.,'][0-9]+| [0-9]{3}(?![0-9]))*|[.,][0-9]+)"
_POWER = r"10 ?\^ ?[({]? ?([-+]? ?[0-9]+)(?: ?[)}])?"
_NUMBER = re.compile(
    rf"([-+]?) ?(?:{_POWER}|({_DIGITS})"
    rf"(?:\.? ?[eE]([-+]?[0-9]+)| ?[*xX.] ?{_POWER}| ?/ ?({_DIGITS})|[.,](?![0-9]))?)"
)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_DECIMAL = re.compile(r"([0-9]*)(?:([.,])((?:[0-9]{3} )*[0-9]+))?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ .,'])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]+))?")
# Far beyond any answer, and far within what arithmetic on it can bear.
_LARGEST = 1e100


def normalised(text: str) -> str:
    """`text` with one sort of space, dash and times sign, and powers written with `^`."""
    if not text.isascii():
        text = re.sub("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "^" + raised[0].translate(_RAISED), text)
        # Without the space, 1½ would become 11/2.
        text = re.sub("(?=[¼-¾⅐-⅞])", " ", text)
        text = unicodedata.normalize("NFKC", text.translate(_LOOK_ALIKES)).translate(_LOOK_ALIKES)
    return " ".join(text.split()).replace("**", "^").replace("^^", "^")


def read_number(text: str, lang: Language, mark: DecimalMark = "") -> tuple[list[float], str]:
    """The readings of the number that starts a `normalised` text, the likelier first, and the rest.

    `mark` is the decimal mark that the writer is known to use.
    """
    number = _NUMBER.match(text)
    if not number:
        raise UnreadableError("no_number")
    sign, alone, digits, exponent, power, divisor = number.groups()
    if power := alone or exponent or power:
        values = [float(f"{_plain(digits or '1')[0]}e{power.replace(' ', '')}")]
    else:
        values = _readings(digits, lang, mark)
    if divisor:
        values = _quotients(values, _readings(divisor, lang, mark))
    if not all(math.isfinite(value) and value < _LARGEST for value in values):
        raise UnreadableError("not_finite")
    return [0.0 - value if sign == "-" else value for value in values], text[number.end() :].strip()


def _quotients(dividends: list[float], divisors: list[float]) -> list[float]:
    if not all(divisors):
        raise UnreadableError("not_finite")
    return [dividend / divisor for dividend in dividends for divisor in divisors]


def _readings(digits: str, lang: Language, mark: DecimalMark) -> list[float]:
    decimal = float(_plain(digits)[0])
    if not (doubt := _AMBIGUOUS.fullmatch(digits)):
        return [decimal]
    grouped = float(digits.replace(doubt[1], ""))
    is_grouped = doubt[1] != mark if mark else doubt[1] == "," and lang == "en"
    return [grouped, decimal] if is_grouped else [decimal, grouped]


def _plain(digits: str) -> tuple[str, str]:
    """`digits` as Python writes them, and the decimal mark that they had."""
    if decimal := _DECIMAL.fullmatch(digits):
        return f"{decimal[1]}.{(decimal[3] or '').replace(' ', '')}", decimal[2] or ""
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[4] or ''}", grouped[3] or ""
    raise UnreadableError("bad_number")


def marks_shown(texts: Iterable[str]) -> list[str]:
    """The decimal mark of each text whose first number leaves no doubt about it."""
    numbers = (re.search(r"[0-9][0-9.,]*[.,][0-9]+", text) for text in texts)
    sure = (found[0] for found in numbers if found and not _AMBIGUOUS.fullmatch(found[0]))
    marks = []
    for digits in sure:
        if known := _DECIMAL.fullmatch(digits):
            marks.append(known[2])
        elif (known := _GROUPED.fullmatch(digits)) and known[3]:
            marks.append(known[3])
    return marks


def usual_mark(marks: list[str]) -> DecimalMark:
    """The mark of nine numbers in ten, if there is one."""
    if marks and marks.count(",") >= 0.9 * len(marks):
        return ","
    return "." if marks and marks.count(".") >= 0.9 * len(marks) else ""
