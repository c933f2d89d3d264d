"""The little symbolic algebra that captions and expression keys need."""

import math
from fractions import Fraction
from functools import partial, reduce

from quizgen.errors import FormulaError
from quizgen.formulas import tree
from quizgen.formulas.tree import Binary, Node, Number
from quizgen.quantities.units import NO_UNIT


def difference(end: Node, start: Node) -> Node:
    """`end - start` with like terms collected."""
    weights: dict[Node, Fraction] = {}
    _collect(end, Fraction(1), weights)
    _collect(start, Fraction(-1), weights)
    total: Node | None = None
    for node, weight in sorted(weights.items(), key=lambda item: item[1] < 0):
        if weight and total:
            total = Binary("+" if weight > 0 else "-", total, _times(abs(weight), node))
        elif weight:
            total = _times(weight, node)
    return total or Number(0)


def _collect(node: Node, weight: Fraction, weights: dict[Node, Fraction]) -> None:
    for sign, term in tree.terms(node):
        match term:
            case Number(0):
                pass
            case Binary("*", Number(k, unit), rest) | Binary("*", rest, Number(k, unit)) if (
                unit is NO_UNIT
            ):
                _collect(rest, weight * sign * _ratio(k), weights)
            case Binary("/", rest, Number(k, unit)) if unit is NO_UNIT and _ratio(k):
                _collect(rest, weight * sign / _ratio(k), weights)
            case _:
                weights[term] = weights.get(term, Fraction(0)) + weight * sign


def _ratio(value: float) -> Fraction:
    return Fraction(value).limit_denominator(10_000)


def _times(weight: Fraction, node: Node) -> Node:
    if isinstance(node, Number):
        return Number(node.value * float(weight), node.unit)
    if weight.numerator != 1:
        node = Binary("*", Number(weight.numerator), node)
    return node if weight.denominator == 1 else Binary("/", node, Number(weight.denominator))


def gathered(node: Node) -> Node:
    """Each product as one fraction of powers: `P * (P / (G / N)) / 2` is `P^2 * N / (2 * G)`."""
    if not (isinstance(node, Binary) and node.operator in ("*", "/")):
        return _unsigned(tree.map_children(node, gathered))
    powers: dict[Node, int] = {}
    coefficient = _gather(node, 1, powers)
    sides = []
    for side, whole in ((1, abs(coefficient.numerator)), (-1, coefficient.denominator)):
        factors = [_raised(base, side * n) for base, n in powers.items() if side * n > 0]
        factors = [Number(whole)] * (whole != 1 or not factors) + factors
        sides.append(reduce(partial(Binary, "*"), factors))
    size = sides[0] if sides[1] == Number(1) else Binary("/", *sides)
    return tree.Unary("-", size) if coefficient < 0 else size


def _gather(node: Node, power: int, powers: dict[Node, int]) -> Fraction:
    """Add the factors of `node` to `powers`, and return what its whole numbers come to."""
    match node:
        case Binary("*" | "/" as operator, left, right):
            second = power if operator == "*" else -power
            return _gather(left, power, powers) * _gather(right, second, powers)
        case Binary("^", base, Number(n)) if n % 1 == 0 and abs(n * power) < 10:
            return _gather(base, power * int(n), powers)
        case tree.Unary("-", operand):
            return Fraction(-1) ** power * _gather(operand, power, powers)
        case Number(n, unit) if unit is NO_UNIT and n % 1 == 0 and 0 < n < 10_000:
            return Fraction(n) ** power
    base = gathered(node)
    powers[base] = powers.get(base, 0) + power
    return Fraction(1)


def _unsigned(node: Node) -> Node:
    """`a + (-b)` is `a - b`."""
    match node:
        case Binary("+" | "-" as operator, left, tree.Unary("-", right)):
            return Binary("-" if operator == "+" else "+", left, right)
    return node


def _raised(base: Node, power: int) -> Node:
    return base if power == 1 else Binary("^", base, Number(power))


_RANK = {"+": 0, "-": 0, "*": 2, "/": 2, "^": 3}
EXPRESSION_FUNCTIONS = ("sqrt", "abs", "sin", "cos", "tan")


def plain_formula(node: Node, least: int = 0) -> str:
    """An algebraic formula as one would type it: `3*q*L^3/(4*E*I)`."""
    match node:
        case tree.Name(name):
            return name
        case Number(value, unit) if unit is NO_UNIT and math.isfinite(value):
            return f"{value:.12g}"
        case tree.Call(name, (argument,)) if name in EXPRESSION_FUNCTIONS:
            return f"{name}({plain_formula(argument)})"
        case tree.Unary("-", operand):
            text, rank = "-" + plain_formula(operand, 2), 1
        case Binary(operator, left, right) if operator in _RANK:
            rank = _RANK[operator]
            first = plain_formula(left, {0: 0, 2: 1, 3: 4}[rank])
            second = plain_formula(right, {"/": 3, "^": 4}.get(operator, 2))
            text = f"{first} {operator} {second}" if rank == 0 else f"{first}{operator}{second}"
            rank = min(rank, 1) if text.startswith("-") else rank
        case _:
            raise FormulaError(
                "an expression is made of its symbols, plain numbers, + - * / ^ and "
                f"{', '.join(EXPRESSION_FUNCTIONS)}, with no units and no other functions."
            )
    return text if rank >= least else f"({text})"
