"""Units as people type them: `kNm`, `kN-m`, `N/mm2`, `Mpa`, `graus`."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import product

from quizgen.errors import UnreadableError
from quizgen.quantities.dimensions import FORCE, LENGTH, Dimension
from quizgen.quantities.units import SYMBOLS, Unit, parse_unit

# Other spellings, in lower case. One that is listed twice is told by the dimension that is asked.
_NAMES = {
    "um": "μm micron microns",
    "mm": "millimetres millimeters milímetros milimetros",
    "cm": "centimetres centimeters centímetros centimetros",
    "m": "metre metres meter meters metro metros",
    "in": "inch inches pol",
    "ft": "foot feet",
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons quilonewton quilonewtons",
    "kgf": "kg kp",
    "tf": "t ton tons tonf tonelada toneladas",
    "t": "ton tons tonne tonnes tonelada toneladas",
    "lbf": "lb lbs",
    "kip": "kips",
    "Pa": "pascal pascals",
    "MPa": "megapascal megapascals megapascais",
    "GPa": "gigapascal gigapascals gigapascais",
    "J": "joule joules",
    "W": "watt watts",
    "K": "kelvin °k",
    "deg": "° o degs degree degrees grau graus",
    "degC": "°c c oc ° degree degrees grau graus celsius",
    "degF": "°f",
    "rad": "rd rads radian radians radiano radianos",
    "%": "percent",
    "permille": "‰",
    "microstrain": "με ue μe uε μ μstrain ustrain microstrains",
}
_PHRASES = (
    (re.compile(r"(°|degrees?|deg|graus?) ?(c|celsius|cent[ií]grados)\b", re.IGNORECASE), "°C"),
    (re.compile(r" (per|por) "), "/"),
    (re.compile(r"[()\[\]{}]"), ""),
)
_FACTOR = re.compile(r"[ *.-]*(?:x )?([^\W\d_]+|°[CFKcfk]?|%|‰)(?: ?\^ ?(-?[1-9])|(-?[1-9]))?")
_MOST_FACTORS = 4

_Factors = list[tuple[str, int]]


def _spellings() -> dict[str, list[str]]:
    symbols = defaultdict(list)
    for symbol in SYMBOLS:
        for spelling in (symbol.lower(), *_NAMES.get(symbol, "").split()):
            symbols[spelling].append(symbol)
    return dict(symbols)


_SPELLINGS = _spellings()


@lru_cache(maxsize=4096)
def read_unit(text: str, wanted: Dimension) -> Unit:
    """The unit in a `normalised` text, which is of another dimension only if it has to be.

    Letter case is forgiven where just one reading has the `wanted` dimension.
    """
    above, below = _words(text)
    readings = [*_units(above, below, is_strict=True)], [*_units(above, below, is_strict=False)]
    for units in readings:
        fitting = {f"{unit.size:.9g}": unit for unit in units if unit.dimension is wanted}
        if len(fitting) > 1:
            raise UnreadableError("letter_case")
        if fitting:
            return fitting.popitem()[1]
    # A lone letter in the wrong case, as in `45k`, may be no unit at all.
    others = readings[0] or (readings[1] if len(text) > 1 or text == "°" else [])
    if not others:
        raise UnreadableError("unknown_unit")
    return others[0]


def _words(text: str) -> tuple[_Factors, _Factors]:
    """The words above and below the stroke, each with its power."""
    for pattern, replacement in _PHRASES:
        text = pattern.sub(replacement, text)
    above, *below = (side.strip(" .") for side in text.split("/"))
    sides = _factors("" if above == "1" else above), _factors(" ".join(below))
    if not 0 < sum(map(len, sides)) <= _MOST_FACTORS or not all(below):
        raise UnreadableError("unknown_unit")
    return sides


def _factors(text: str) -> _Factors:
    factors, position = [], 0
    while position < len(text):
        if not (factor := _FACTOR.match(text, position)):
            raise UnreadableError("unknown_unit")
        factors.append((factor[1], int(factor[2] or factor[3] or 1)))
        position = factor.end()
    return factors


def _units(above: _Factors, below: _Factors, is_strict: bool) -> Iterator[Unit]:
    for top, bottom in product(_products(above, is_strict), _products(below, is_strict)):
        if len(spelt := f"{top or 1}/({bottom})" if bottom else top) <= 40:
            yield parse_unit(spelt)


def _products(factors: _Factors, is_strict: bool) -> list[str]:
    choices = (
        [f"{symbols}^{power}" for symbols in _symbols(word, is_strict)] for word, power in factors
    )
    return ["*".join(choice) for choice in product(*choices)]


def _symbols(word: str, is_strict: bool) -> list[str]:
    """What a word can stand for: one symbol, or a force and a length run together."""

    def meanings(piece: str) -> list[str]:
        return [piece] * (piece in SYMBOLS) if is_strict else _SPELLINGS.get(piece.lower(), [])

    pairs = (
        f"{first}*{second}"
        for cut in range(1, min(len(word), 5))
        for first, second in product(meanings(word[:cut]), meanings(word[cut:]))
        if {SYMBOLS[first][1], SYMBOLS[second][1]} == {FORCE, LENGTH}
    )
    return [*meanings(word), *pairs]
