"""Numbers and quantities as each language prints them."""

from functools import lru_cache

from quizgen.languages import Language, decimal_mark
from quizgen.quantities.units import Unit

# Results are shown with one figure more than a student is asked to keep.
FIGURES = 4
# Givens are round, so this many figures print them exactly.
EXACT = 10

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def round_to_figures(value: float, figures: int) -> float:
    return float(f"{value:.{figures - 1}e}")


def format_number(value: float, lang: Language, figures: int = FIGURES) -> str:
    """Plain text that reads back as an answer: `-12,5`, `12 500`, `1.2×10⁻⁵`."""
    digits, exponent = _digits(value, figures, "\u202f", decimal_mark(lang))
    return f"{digits}×10{str(exponent).translate(_RAISED)}" if exponent else digits


def format_quantity(value: float, unit: Unit, lang: Language, figures: int = FIGURES) -> str:
    """Plain text for an SI `value`, shown in `unit`."""
    number = format_number(value / unit.size, lang, figures)
    return number + (unit.plain if unit.ascii in ("", "deg") else f" {unit.plain}")


def tex_number(value: float, lang: Language, figures: int = FIGURES) -> str:
    digits, exponent = _digits(value, figures, r"\,", "." if lang == "en" else "{,}")
    return rf"{digits} \times 10^{{{exponent}}}" if exponent else digits


def tex_quantity(value: float, unit: Unit, lang: Language, figures: int = FIGURES) -> str:
    """TeX maths for an SI `value`, shown in `unit`."""
    number = tex_number(value / unit.size, lang, figures)
    if unit.ascii == "deg":
        return number + (r"{}^{\circ}" if number.endswith("}") else r"^{\circ}")
    return rf"{number}\,{unit.tex}" if unit.tex else number


@lru_cache(maxsize=8192)
def _digits(value: float, figures: int, space: str, mark: str) -> tuple[str, int]:
    """The digits to print, and the power of ten that goes with them (0 for none)."""
    if value == 0:
        return "0", 0
    mantissa, _, power = f"{abs(value):.{figures - 1}e}".partition("e")
    exponent = int(power)
    if -4 < exponent < 6:
        mantissa = f"{float(f'{mantissa}e{power}'):.{max(figures - 1 - exponent, 0)}f}"
        exponent = 0
    whole, _, decimals = mantissa.partition(".")
    decimals = decimals.rstrip("0")
    # A space groups thousands in every language: a point or a comma could be read as the decimal.
    if len(whole) > 4:
        whole = whole[:-3] + space + whole[-3:]
    return "-" * (value < 0) + whole + (mark + decimals if decimals else ""), exponent
