"""Arithmetic and comparison of quantities, with their dimensions checked."""

import math
from collections.abc import Callable

from quizgen import limits
from quizgen.errors import DimensionError, DomainError
from quizgen.formulas.values import Quantity, common_dimension
from quizgen.quantities.dimensions import NUMBER

# Values this close are equal: 1.5 * 0.2 m is not more than 0.3 m, whatever the last bit says.
NOISE = 1e-11


def _sum(a: Quantity, b: Quantity, sign: int) -> Quantity:
    dimension = a.dimension
    if dimension is not b.dimension:
        dimension = common_dimension((a, b), "add" if sign > 0 else "subtract")
    total = a.value + sign * b.value
    return Quantity(0.0 if abs(total) < NOISE * abs(a.value) else total, dimension)


def _divide(a: Quantity, b: Quantity) -> Quantity:
    if b.value == 0:
        raise DomainError("it divides by zero.")
    return Quantity(a.value / b.value, a.dimension / b.dimension)


def power(base: Quantity, exponent: Quantity) -> Quantity:
    if exponent.dimension is not NUMBER:
        raise DimensionError(f"an exponent is a pure number, not {exponent.dimension}.")
    if abs(exponent.value) > limits.EXPONENT:
        raise DomainError(f"an exponent is at most {limits.EXPONENT} in size.")
    try:
        return Quantity(math.pow(base.value, exponent.value), base.dimension**exponent.value)
    except (ValueError, OverflowError):
        raise DomainError(f"({base.value:g})^{exponent.value:g} has no real value.") from None


def _order(a: Quantity, b: Quantity) -> int:
    if a.dimension is not b.dimension:
        common_dimension((a, b), "compare")
    if math.isclose(a.value, b.value, rel_tol=NOISE):
        return 0
    return 1 if a.value > b.value else -1


ARITHMETIC: dict[str, Callable[[Quantity, Quantity], Quantity]] = {
    "+": lambda a, b: _sum(a, b, 1),
    "-": lambda a, b: _sum(a, b, -1),
    "*": lambda a, b: Quantity(a.value * b.value, a.dimension * b.dimension),
    "/": _divide,
    "^": power,
}
_ORDERS = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1), "==": (0,), "!=": (-1, 1)}


def compare(operator: str, a: Quantity, b: Quantity) -> bool:
    return _order(a, b) in _ORDERS[operator]
