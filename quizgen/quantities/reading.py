"""A quantity as a student types it: `F = 1,5 kN`, `≈1.25×10⁴`, `12,5 MPa (compressão)`."""

import math
import re
from dataclasses import dataclass
from typing import Literal

from quizgen.errors import UnreadableError
from quizgen.languages import Language
from quizgen.quantities.reading_numbers import DecimalMark, normalised, read_number
from quizgen.quantities.reading_units import read_unit
from quizgen.quantities.units import DEGREE, Unit, parse_unit

# `direction` is a word such as "upwards", whose sign depends on a convention.
Sense = Literal["", "positive", "negative", "direction"]

_SENSES: dict[Sense, str] = {
    "negative": r"comp(r|ress(ion|ive|ed|[aã]o|iv[ao])|rimid[ao])?\.?|shortening|encurtamento",
    "positive": r"tens(ion|ile|\.)?|trac?[cç]([aã]o|ionad[ao]|\.)?|elongation|alongamento",
    "direction": r"[←-↙↺↻⟲⟳]|(up|down)(wards?)?|(to the )?(left|right)|sagging|hogging|c?cw"
    r"|(anti|counter)?-? ?clockwise|para (cima|baixo|a (esquerda|direita))"
    r"|(sentido )?(anti-? ?)?hor[aá]rio",
}
_SENSE_WORDS = {
    sense: re.compile(
        rf"[(\[]?(?<![^\W\d])((in|em|de|[aà]) )?({words})(?![^\W\d])[)\]]?", re.IGNORECASE
    )
    for sense, words in _SENSES.items()
}
_SENSE_LETTER = re.compile(r"[(\[]([cCtT])[)\]]|(?<![^ ,])([cCT])$")
_LABEL = re.compile(r"(?:[^\W\d]|[|\\])(?:(?! [-+]?[0-9])[^=≈≅≃<>≤≥≠!:]){0,40}(?:[=≈≅≃]|: )")
_ROUGHLY = re.compile(r"(?:[=≈≅≃~ ]|app?rox\w*\.?|about|cerca de)*", re.IGNORECASE)
_MINUTES = re.compile(r"""° ?([0-5]?[0-9]) ?'(?: ?([0-5]?[0-9]) ?(?:"|''))?""")
_ANOTHER_NUMBER = re.compile(r"(?<![\w^-])-?(?!1 ?/)[0-9]")


@dataclass(frozen=True, slots=True)
class Typed:
    """`numbers` are the readings, the likelier first, in `unit`; that is None if none was typed."""

    numbers: list[float]
    unit: Unit | None
    sense: Sense


def without_label(text: str) -> str:
    """A `normalised` text without the `F =` or `≈` ahead of the answer itself."""
    label = _LABEL.match(text)
    roughly = _ROUGHLY.match(text, label.end() if label else 0)
    return text[roughly.end() :] if roughly else text


def read_quantity(text: str, asked: Unit, lang: Language, mark: DecimalMark = "") -> Typed:
    """`asked` is the unit beside the answer box, and `mark` the writer's decimal mark if known."""
    text, sense = _without_sense(without_label(normalised(text)), asked)
    numbers, rest = read_number(text, lang, mark)
    if not rest:
        return Typed(numbers, None, sense)
    if minutes := _MINUTES.fullmatch(rest):
        fraction = int(minutes[1]) / 60 + int(minutes[2] or 0) / 3600
        whole = math.copysign(abs(numbers[0]) + fraction, -1 if text.startswith("-") else 1)
        return Typed([whole], DEGREE, sense)
    try:
        return _as_asked(Typed(numbers, read_unit(rest, asked.dimension), sense), asked)
    except UnreadableError:
        if _ANOTHER_NUMBER.search(rest):
            raise UnreadableError("several") from None
        raise


def _without_sense(text: str, asked: Unit) -> tuple[str, Sense]:
    senses: set[Sense] = set()
    if text[-1:].isdigit() and text[:1] in "-0123456789" and " " not in text:
        return text, ""
    for sense, pattern in _SENSE_WORDS.items():
        text, found = pattern.subn(" ", text)
        senses |= {sense} if found else set()
    letter = _SENSE_LETTER.search(text)
    if letter and not re.search("deg[CF]|K", asked.ascii):
        senses.add("negative" if letter[0].strip("([])") in "cC" else "positive")
        text = f"{text[: letter.start()]} {text[letter.end() :]}"
    if {"negative", "positive"} <= senses:
        raise UnreadableError("two_signs")
    signs = senses - {"direction"} or senses
    return (" ".join(text.split()).strip(" ,;:"), signs.pop()) if signs else (text, "")


def _as_asked(typed: Typed, asked: Unit) -> Typed:
    """`rpm` and `Hz` count turns, while `rad/s` has their dimension and counts radians."""
    assert typed.unit
    spellings = (typed.unit.ascii, asked.ascii)
    if spellings in (("rad/s", "rpm"), ("rad/s", "Hz")):
        return Typed([n / math.tau for n in typed.numbers], parse_unit("Hz"), typed.sense)
    if spellings in (("rpm", "rad/s"), ("Hz", "rad/s")):
        return Typed([n * typed.unit.size * math.tau for n in typed.numbers], asked, typed.sense)
    return typed
