"""Arithmetic: roots, extremes, trigonometry and rounding."""

import math
from collections.abc import Callable

from quizgen.formulas.blocks import Working
from quizgen.formulas.notation import Notation
from quizgen.formulas.operators import power
from quizgen.formulas.registry import function, working_of
from quizgen.formulas.symbols import symbol_of
from quizgen.formulas.values import Angle, Measure, Quantity, Scalar, common_dimension
from quizgen.quantities.dimensions import NUMBER
from quizgen.quantities.printing import round_to_figures


@function()
def sqrt(x: Measure) -> Quantity:
    """The square root."""
    return power(x, Quantity(1 / 2))


@function()
def cbrt(x: Measure) -> Quantity:
    """The cube root."""
    return Quantity(math.cbrt(x.value), x.dimension ** (1 / 3))


@function(name="abs")
def magnitude(x: Measure) -> Quantity:
    """The size of x, without its sign."""
    return Quantity(abs(x.value), x.dimension)


@function(returns=NUMBER)
def sign(x: Measure) -> float:
    """1, -1 or 0."""
    return (x.value > 0) - (x.value < 0)


@function(name="min")
def least(*values: Measure) -> Quantity:
    """The smallest of the values."""
    return Quantity(min(x.value for x in values), common_dimension(values, "compare"))


@function(name="max")
def greatest(*values: Measure) -> Quantity:
    """The largest of the values."""
    return Quantity(max(x.value for x in values), common_dimension(values, "compare"))


def _exact_zero(value: float) -> float:
    """The cosine of 90° is 0, and not 6e-17."""
    return 0.0 if abs(value) < 1e-15 else value


@function(returns=NUMBER)
def sin(angle: Angle) -> float:
    """The sine. Write an angle with its unit, as in `30 deg`; a bare number is in radians."""
    return _exact_zero(math.sin(angle.value))


@function(returns=NUMBER)
def cos(angle: Angle) -> float:
    """The cosine."""
    return _exact_zero(math.cos(angle.value))


@function(returns=NUMBER)
def tan(angle: Angle) -> float:
    """The tangent."""
    return sin(angle) / cos(angle)


@function(returns=NUMBER)
def asin(x: Scalar) -> float:
    """The angle, from -90° to 90°, whose sine is x."""
    return math.asin(x.value)


@function(returns=NUMBER)
def acos(x: Scalar) -> float:
    """The angle, from 0° to 180°, whose cosine is x."""
    return math.acos(x.value)


@function(returns=NUMBER)
def atan(x: Scalar) -> float:
    """The angle, from -90° to 90°, whose tangent is x."""
    return math.atan(x.value)


@function(returns=NUMBER)
def atan2(y: Measure, x: Measure) -> float:
    """The angle, from -180° to 180°, from the x axis to the point (x, y)."""
    common_dimension((x, y), "take the angle of")
    return math.atan2(y.value, x.value)


@function(returns=NUMBER)
def ln(x: Scalar) -> float:
    """The natural logarithm."""
    return math.log(x.value)


@function(returns=NUMBER)
def exp(x: Scalar) -> float:
    """The number e raised to x."""
    return math.exp(x.value)


def _on_grid(x: Measure, step: Measure | None, to_whole: Callable[[float], int]) -> Quantity:
    size = step or Quantity(1.0)
    dimension = common_dimension((x, size), "round")
    return Quantity(to_whole(round(x.value / size.value, 9)) * size.value, dimension)


@function(stepwise=True)
def round_up(x: Measure, step: Measure | None = None) -> Quantity:
    """The least multiple of step, by default of 1, that is not below x."""
    return _on_grid(x, step, math.ceil)


@function(stepwise=True)
def round_down(x: Measure, step: Measure | None = None) -> Quantity:
    """The greatest multiple of step, by default of 1, that is not above x."""
    return _on_grid(x, step, math.floor)


@function(stepwise=True)
def round_to(x: Measure, step: Measure | None = None) -> Quantity:
    """The multiple of step, by default of 1, that is nearest to x."""
    return _on_grid(x, step, lambda ratio: math.floor(ratio + 0.5))


@function(stepwise=True)
def round_figures(x: Measure, figures: int) -> Quantity:
    """x, in SI units, to so many significant figures: makes a round given of any size."""
    if not 1 <= figures <= 15:
        raise ValueError("figures go from 1 to 15")
    return Quantity(round_to_figures(x.value, figures), x.dimension)


@function()
def called(x: Measure, name: str) -> Quantity:
    """x, shown in formulas and figures under another name, such as "P"."""
    if not (name.isascii() and name.isidentifier() and name[0].isalpha()):
        raise ValueError("a name has letters, digits and _ only, and starts with a letter")
    return Quantity(x.value, x.dimension)


@working_of(called)
def _show_called(notation: Notation, x: Measure, name: str) -> Working:
    return Working(symbol_of(name), notation.numbers(x, factor=True))


@working_of(round_figures)
def _show_figures(notation: Notation, x: Measure, figures: int) -> Working:
    return Working(notation.symbols(x, factor=True))


def _show_between(run: Callable[..., object], opening: str, closing: str) -> None:
    """Show a call as its arguments between two pieces of TeX."""

    @working_of(run)
    def show(notation: Notation, *unnamed: Measure, **named: Measure) -> Working:
        comma = r",\; " if notation.lang == "en" else r";\; "
        symbols, numbers = (
            opening + comma.join(map(typeset, (*unnamed, *named.values()))) + closing
            for typeset in (notation.symbols, notation.numbers)
        )
        return Working(symbols, numbers)


def _show_operator(run: Callable[..., object], english: str, portuguese: str) -> None:
    """Show `sin α` without brackets, and `sin(2α)` with them."""

    @working_of(run)
    def show(notation: Notation, *unnamed: Measure, **named: Measure) -> Working:
        (x,) = (*unnamed, *named.values())
        name = rf"\operatorname{{{portuguese if notation.lang == 'pt-BR' else english}}}"
        symbols, numbers = (
            rf"{name}\left({tex}\right)"
            if tex.startswith("-") or any(mark in tex for mark in (" ", r"\,", r"\frac"))
            else f"{name} {tex}"
            for tex in (notation.symbols(x), notation.numbers(x))
        )
        return Working(symbols, numbers)


def _show_rounding(run: Callable[..., object], opening: str, closing: str) -> None:
    @working_of(run)
    def show(notation: Notation, x: Measure, step: Measure | None = None) -> Working:
        grid = f"_{{{notation.numbers(step)}}}" if step else ""
        symbols, numbers = (
            rf"\left{opening} {typeset(x)} \right{closing}{grid}"
            for typeset in (notation.symbols, notation.numbers)
        )
        return Working(symbols, numbers)


_show_between(sqrt, r"\sqrt{", "}")
_show_between(cbrt, r"\sqrt[3]{", "}")
_show_between(magnitude, r"\left|", r"\right|")
_show_between(least, r"\min\left(", r"\right)")
_show_between(greatest, r"\max\left(", r"\right)")
_show_between(atan2, r"\operatorname{atan2}\left(", r"\right)")
_show_operator(sign, "sgn", "sgn")
_show_operator(sin, "sin", "sen")
_show_operator(cos, "cos", "cos")
_show_operator(tan, "tan", "tg")
_show_operator(asin, "arcsin", "arcsen")
_show_operator(acos, "arccos", "arccos")
_show_operator(atan, "arctan", "arctg")
_show_operator(ln, "ln", "ln")
_show_operator(exp, "exp", "exp")
_show_rounding(round_up, r"\lceil", r"\rceil")
_show_rounding(round_down, r"\lfloor", r"\rfloor")
_show_rounding(round_to, "[", "]")
