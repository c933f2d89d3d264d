"""The closed table of units, and units as a template's author spells them."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from quizgen.errors import UnitError, suggestion
from quizgen.quantities import dimensions as dim
from quizgen.quantities.dimensions import Dimension

_GRAVITY = 9.80665
_POUND = 4.4482216152605
_INCH = 0.0254

_SIZES: dict[Dimension, dict[str, float]] = {
    dim.LENGTH: {
        "um": 1e-6,
        "mm": 1e-3,
        "cm": 1e-2,
        "dm": 0.1,
        "m": 1.0,
        "km": 1e3,
        "in": _INCH,
        "ft": 12 * _INCH,
    },
    dim.FORCE: {
        "mN": 1e-3,
        "N": 1.0,
        "daN": 10.0,
        "kN": 1e3,
        "MN": 1e6,
        "GN": 1e9,
        "kgf": _GRAVITY,
        "tf": 1e3 * _GRAVITY,
        "lbf": _POUND,
        "kip": 1e3 * _POUND,
    },
    dim.STRESS: {
        "Pa": 1.0,
        "kPa": 1e3,
        "MPa": 1e6,
        "GPa": 1e9,
        "bar": 1e5,
        "psi": _POUND / _INCH**2,
        "ksi": 1e3 * _POUND / _INCH**2,
    },
    dim.MOMENT: {"J": 1.0, "kJ": 1e3},
    dim.POWER: {"W": 1.0, "kW": 1e3, "MW": 1e6, "cv": 75 * _GRAVITY, "hp": 6600 * _POUND * _INCH},
    dim.MASS: {"g": 1e-3, "kg": 1.0, "t": 1e3},
    dim.TIME: {"s": 1.0, "min": 60.0},
    dim.NUMBER / dim.TIME: {"Hz": 1.0, "rpm": 1 / 60},
    # Temperatures are differences, so no scale has an offset.
    dim.TEMPERATURE: {"K": 1.0, "degC": 1.0, "degF": 5 / 9},
    dim.NUMBER: {
        "rad": 1.0,
        "mrad": 1e-3,
        "deg": math.pi / 180,
        "%": 1e-2,
        "permille": 1e-3,
        "microstrain": 1e-6,
    },
}

# Each symbol's size in SI, and its dimension. `rpm` counts turns, not radians.
SYMBOLS: dict[str, tuple[float, Dimension]] = {
    symbol: (size, dimension)
    for dimension, sizes in _SIZES.items()
    for symbol, size in sizes.items()
}

_PRINTED = {
    "um": ("µm", r"\mu m"),
    "deg": ("°", r"{}^{\circ}"),
    "degC": ("°C", r"{}^{\circ}C"),
    "degF": ("°F", r"{}^{\circ}F"),
    "%": ("%", r"\%"),
    "permille": ("‰", r"\text{‰}"),
    "microstrain": ("µε", r"\mu\varepsilon"),
}
_FROM_PRINTED = {plain: symbol for symbol, (plain, _) in _PRINTED.items()}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = {raised: plain for plain, raised in _RAISED.items()}
_FACTOR = re.compile(r"([^\d^-]+)(?:\^?(-?[1-9]))?")

Factors = tuple[tuple[str, int], ...]


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit with its `size` in SI, spelt for files (`ascii`), people (`plain`) and TeX maths."""

    size: float
    dimension: Dimension
    ascii: str
    plain: str
    tex: str


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read `kN*m`, `cm^4`, `1/K` or `kN/(m*s)`. The empty text is the unit of a pure number."""
    above, _, below = text.replace(" ", "").replace("·", "*").partition("/")
    if "/" in below or len(text) > 40 or re.search(r"\w\s+\w", text):
        raise UnitError(f"'{text}' is not a unit. Write units like kN*m, cm^4 or kN/m^2.")
    top = _factors("" if above == "1" else above, text)
    bottom = _factors(below.removeprefix("(").removesuffix(")"), text)
    size, dimension = 1.0, dim.NUMBER
    for symbol, power in (*top, *((symbol, -power) for symbol, power in bottom)):
        size *= SYMBOLS[symbol][0] ** power
        dimension *= SYMBOLS[symbol][1] ** power
    return Unit(size, dimension, *_spellings(top, bottom))


def _factors(product: str, whole: str) -> Factors:
    factors = []
    for piece in product.translate(_LOWERED).split("*") if product else ():
        match = _FACTOR.fullmatch(piece)
        symbol = _FROM_PRINTED.get(match[1], match[1]) if match else piece
        if not match or symbol not in SYMBOLS:
            hint = suggestion(symbol, [*SYMBOLS, "kN*m", "N*m", "N*mm", "kN*cm"])
            raise UnitError(f"'{whole}' is not a known unit.{hint}")
        factors.append((symbol, int(match[2] or 1)))
    return tuple(factors)


def _spellings(top: Factors, bottom: Factors) -> tuple[str, str, str]:
    def spell(style: int, times: str) -> str:
        above, below = (times.join(_spelt(*f)[style] for f in side) for side in (top, bottom))
        if not below:
            return above
        return f"{above or 1}/" + (f"({below})" if len(bottom) > 1 else below)

    tex = spell(2, r"{\cdot}")
    if bottom and not top:
        tex = r"{\cdot}".join(_spelt(symbol, -power)[2] for symbol, power in bottom)
    return spell(0, "*"), spell(1, "·"), rf"\mathrm{{{tex}}}" if tex else ""


def _spelt(symbol: str, power: int) -> tuple[str, str, str]:
    plain, tex = _PRINTED.get(symbol, (symbol, symbol))
    if power == 1:
        return symbol, plain, tex
    return f"{symbol}^{power}", plain + str(power).translate(_RAISED), f"{tex}^{{{power}}}"


NO_UNIT = parse_unit("")
DEGREE = parse_unit("deg")
