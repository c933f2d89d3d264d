"""Compare expressions by their values at random points."""

import random
from collections.abc import Mapping, Sequence

from quizgen.errors import DomainError, FormulaError
from quizgen.formulas import tree
from quizgen.formulas.parser import parse_formula
from quizgen.formulas.scope import Scope
from quizgen.formulas.tree import Node
from quizgen.formulas.values import Quantity, as_quantity
from quizgen.problems.plan import Part
from quizgen.problems.variant import Variant

_POINTS = 6
# Near the problem's own values, roots stay real and differences keep their signs.
_SPREAD = 0.25
_EXACT = 1e-7

# A value for each point, or None where there is none.
Values = Sequence[float | None]


class Sample:
    """Points at which one part's expressions are compared. They are the same on every run."""

    def __init__(self, variant: Variant, part: Part) -> None:
        self.variant = variant
        self.actual = {name: as_quantity(variant.scope[name]) for name in part.symbols}
        rng = random.Random(0)
        self.points = [
            {
                name: (own.value or 1.0) * rng.uniform(1 - _SPREAD, 1 + _SPREAD)
                for name, own in self.actual.items()
            }
            for _ in range(_POINTS)
        ]

    def values(self, expression: str) -> Values:
        node = parse_formula(expression)
        return [value_at(node, point) for point in self.points]

    def agree(self, expression: str, key: str, factor: float = 1.0) -> bool:
        """Whether `expression` is `factor` times `key`."""
        wanted = [None if value is None else factor * value for value in self.values(key)]
        return self.fits(expression, wanted, _is_rounded(key))

    def fits(self, expression: str, wanted: Values, is_rounded: bool = False) -> bool:
        """Whole numbers must be exact, while a coefficient such as 0.333 gets the tolerance."""
        pairs = [
            (own, other)
            for own, other in zip(self.values(expression), wanted, strict=True)
            if other is not None
        ]
        share = self.variant.tolerance if is_rounded or _is_rounded(expression) else _EXACT
        edge = share * sum(abs(other) for _, other in pairs) / max(len(pairs), 1)
        return bool(pairs) and all(
            own is not None and abs(own - other) <= max(edge, share * abs(other))
            for own, other in pairs
        )

    def has_dimension_of(self, expression: str, key: str) -> bool:
        scope = Scope({}, self.actual)
        try:
            own, wanted = (scope.quantity(parse_formula(text)) for text in (expression, key))
        except FormulaError as error:
            return isinstance(error, DomainError)
        return own.fits(wanted.dimension)


def value_at(node: Node, point: Mapping[str, float]) -> float | None:
    try:
        return Scope({}, {name: Quantity(own) for name, own in point.items()}).quantity(node).value
    except FormulaError:
        return None


def _is_rounded(expression: str) -> bool:
    """Halves, quarters and eighths are exact as decimals."""
    nodes = tree.walk(parse_formula(expression))
    return any(isinstance(node, tree.Number) and node.value * 8 % 1 for node in nodes)
