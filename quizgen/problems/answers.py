"""The key to one part, and what it accepts."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from quizgen.errors import FormulaError, TemplateError
from quizgen.formulas import tree
from quizgen.formulas.algebra import gathered, plain_formula
from quizgen.formulas.tree import Node
from quizgen.formulas.values import Quantity, describe
from quizgen.mechanics.profiles import Profile
from quizgen.problems.kinds import Kind
from quizgen.problems.plan import Part, PlanScope

DEFAULT_TOLERANCE = 0.01
ANGLE_TOLERANCE = math.radians(0.5)
# A key this much smaller than the problem's other values is rounding noise around zero.
_NOISE = 1e-10
# A key of zero is marked as if it were this share of the problem's other values.
_ZERO_SCALE = 0.05
_LONGEST_EXPRESSION = 400

# SI for a number, an angle or an integer; the word of a choice; the name of a profile; an
# expression as one would type it; None for a manual part.
Value = float | bool | str | None


@dataclass(frozen=True, slots=True)
class Answer:
    """`tolerance`, `modulo` and `scale` are in SI. The fields are part of the stored key.

    `scale` is what a relative tolerance is taken of: the key's size, or the problem's for a key of
    zero. `mistakes` holds what each named mistake, in this step or an earlier one, leads to.
    """

    kind: Kind
    value: Value
    unit: str = ""
    tolerance: float = 0.0
    scale: float = 0.0
    modulo: float = 0.0
    mistakes: Mapping[str, Value] = field(default_factory=dict)

    def distance(self, value: float) -> float:
        assert isinstance(self.value, float)
        gap = value - self.value
        return abs(math.remainder(gap, self.modulo) if self.modulo else gap)

    def accepts(self, value: Value, slack: float = 1.0) -> bool:
        """Edges are included, whatever floating point makes of them. Not for expressions."""
        if isinstance(self.value, float) and isinstance(value, float):
            edge = slack * self.tolerance + 1e-9 * self.scale
            return math.isfinite(value) and self.distance(value) <= edge
        return value == self.value


def answer_to(part: Part, scope: PlanScope, tolerance: float) -> Answer:
    value, unit = value_of(part, scope), scope.plan.unit_of(part.ask).ascii
    if not isinstance(value, float):
        return Answer(part.kind, value)
    if part.kind == "integer":
        return Answer(part.kind, value, unit, scale=abs(value))
    if part.kind == "angle":
        allowed = part.tolerance or ANGLE_TOLERANCE
        return Answer(part.kind, value, unit, allowed, abs(value), part.modulo)
    size = _problem_size(part, scope)
    value = 0.0 if abs(value) < _NOISE * size else value
    scale = abs(value) or _ZERO_SCALE * size
    return Answer(
        part.kind, value, unit, max((part.tolerance or tolerance) * scale, part.floor), scale
    )


def _problem_size(part: Part, scope: PlanScope) -> float:
    """The largest value shown in the part's unit: a modulus in GPa says nothing about MPa."""
    plan = scope.plan
    unit = plan.unit_of(part.ask)
    sizes = (
        abs(value.value)
        for name in plan.upstream[part.ask]
        if plan.units.get(name) == unit and isinstance(value := scope.values.get(name), Quantity)
    )
    return max(sizes, default=0.0) or unit.size


def value_of(part: Part, scope: PlanScope) -> Value:
    """What `scope` makes the answer to `part`."""
    if part.kind == "manual":
        return None
    result = scope[part.ask]
    match part.kind, result:
        case "expression", Quantity():
            return expression_of(part, scope, tree.Name(part.ask))
        case "number" | "angle", Quantity(value=number):
            return abs(number) if part.sign == "magnitude" else float(number)
        case "integer", Quantity(value=number) if _is_whole(number, part, scope):
            return abs(number) if part.sign == "magnitude" else float(number)
        case "yesno", bool():
            return result
        case "choice", str() if result in part.options:
            return result
        case "profile", Profile(name=name):
            return name
    found = f'"{result}"' if isinstance(result, str) else describe(result)
    raise TemplateError(
        f"{scope.plan.origin}: part {part.name}: step {part.ask} gives {found}, which does not "
        f'suit kind = "{part.kind}"{" with these options" * bool(part.options)}. Mend one of them.'
    )


def _is_whole(number: float, part: Part, scope: PlanScope) -> bool:
    shown = number / scope.plan.unit_of(part.ask).size
    return abs(shown - round(shown)) < 1e-9


def expression_of(part: Part, scope: PlanScope, formula: Node) -> str:
    """`formula`, which stands for the part's step, written out in the part's symbols alone."""
    try:
        node = _in_symbols(formula, part, scope, iter(range(_LONGEST_EXPRESSION)))
        if part.sign == "magnitude" and scope.quantity(formula).value < 0:
            node = node.operand if isinstance(node, tree.Unary) else tree.Unary("-", node)
        return plain_formula(gathered(node))
    except FormulaError as error:
        raise scope.plan.located(error, f"part {part.name}") from None


def _in_symbols(node: Node, part: Part, scope: PlanScope, budget: Iterator[int]) -> Node:
    if next(budget, None) is None:
        raise FormulaError(
            "the expression is too long to ask for. Allow an earlier step as a symbol."
        )
    node = scope.branch(node)
    if not isinstance(node, tree.Name) or node.name in (*part.symbols, "pi"):
        return tree.map_children(node, lambda child: _in_symbols(child, part, scope, budget))
    if node.name in scope.formulas:
        return _in_symbols(scope.formulas[node.name], part, scope, budget)
    given = scope.quantity(node)
    if scope.plan.unit_of(node.name).ascii:
        raise FormulaError(f"the answer depends on '{node.name}'. Add it to the part's symbols.")
    return (
        tree.Number(given.value) if given.value >= 0 else tree.Unary("-", tree.Number(-given.value))
    )
