"""A template with its cases settled: one set of givens, formulas and parts."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from quizgen.errors import DimensionError, FormulaError
from quizgen.formulas import tree
from quizgen.formulas.registry import FUNCTIONS
from quizgen.formulas.scope import Scope
from quizgen.formulas.tree import Node
from quizgen.formulas.values import Quantity
from quizgen.problems.givens import Pool
from quizgen.problems.kinds import Kind
from quizgen.quantities.units import NO_UNIT, Unit

Sign = Literal["", "signed", "magnitude"]


@dataclass(frozen=True, slots=True)
class Mistake:
    """A wrong formula for `step` that students are known to use."""

    name: str
    step: str
    formula: Node
    when: Node | None


@dataclass(frozen=True, slots=True)
class Step:
    """A step with no formula is only a text or a figure. `when` says if it is shown."""

    name: str
    formula: Node | None
    when: Node | None
    figures: tuple[Node, ...]
    mistakes: tuple[Mistake, ...]


@dataclass(frozen=True, slots=True)
class Part:
    """A question about the step `ask`. `name` is its identity within the template.

    `tolerance` is a fraction of the key, or for an angle a size in radians. `floor` is the least
    absolute tolerance, and `modulo` an angle's period, both in SI.
    """

    name: str
    ask: str
    kind: Kind
    weight: float
    sign: Sign
    tolerance: float | None
    floor: float
    modulo: float
    options: tuple[str, ...]
    figures: tuple[Node, ...]
    symbols: tuple[str, ...]
    space: float


@dataclass(frozen=True)
class Plan:
    """`formulas` holds the model and the steps; `derived`, the givens that are worked out."""

    origin: str
    chosen: tuple[str, ...]
    cases: Mapping[str, object]
    pools: Mapping[str, Pool]
    derived: Mapping[str, Node]
    formulas: Mapping[str, Node]
    units: Mapping[str, Unit]
    spellings: Mapping[str, str]
    requirements: Mapping[str, Node]
    steps: Mapping[str, Step]
    parts: tuple[Part, ...]
    figures: tuple[Node, ...]
    tables: tuple[Node, ...]
    pictures: tuple[str, ...]

    @cached_property
    def givens(self) -> tuple[str, ...]:
        return (*self.pools, *self.derived)

    @cached_property
    def upstream(self) -> Mapping[str, frozenset[str]]:
        """For each formula, every name that it rests on, down to the givens."""
        found: dict[str, frozenset[str]] = {}

        def visit(name: str) -> frozenset[str]:
            if name not in found and name in self.formulas:
                direct = tree.names_in(self.formulas[name])
                found[name] = frozenset(direct).union(*map(visit, direct))
            return found.get(name, frozenset())

        for name in self.formulas:
            visit(name)
        return found

    @cached_property
    def downstream(self) -> Mapping[str, frozenset[str]]:
        """For each name, every formula that rests on it."""
        return {
            name: frozenset(other for other, needs in self.upstream.items() if name in needs)
            for name in (*self.givens, *self.formulas)
        }

    @cached_property
    def stepwise(self) -> frozenset[str]:
        """The formulas that round to a grid or pick from a table."""
        return frozenset(
            name
            for name, formula in self.formulas.items()
            for node in tree.walk(formula)
            if isinstance(node, tree.Call) and FUNCTIONS[node.name].stepwise
        )

    def needed_for(self, parts: Iterable[Part]) -> frozenset[str]:
        """The steps, models and givens that the answers to `parts` rest on."""
        asked = [part.ask for part in parts]
        return frozenset(asked).union(*(self.upstream.get(name, ()) for name in asked))

    def unit_of(self, name: str) -> Unit:
        return self.units.get(name, NO_UNIT)

    def key_of(self, name: str) -> str:
        """Where a name is defined in the template's file."""
        table = "step" if name in self.steps else "given" if name in self.givens else "model"
        return f"{table}.{name}"

    def located(self, error: FormulaError, key: str) -> FormulaError:
        """`error` with its place in the file, unless a formula further in has supplied one."""
        if str(error).startswith(f"{self.origin}: "):
            return error
        case = f" (case {', '.join(self.chosen)})" if self.chosen else ""
        return type(error)(f"{self.origin}: {key}{case}: {error}")


class PlanScope(Scope):
    """Evaluates a plan, holding each result to the dimension of its unit."""

    def __init__(self, plan: Plan, values: Mapping[str, object]) -> None:
        super().__init__(plan.formulas, values)
        self.plan = plan

    def work_out(self, name: str) -> object:
        try:
            return self.in_unit_of(name, super().work_out(name))
        except FormulaError as error:
            raise self.plan.located(error, self.plan.key_of(name)) from None

    def at(self, key: str, node: Node) -> object:
        """The value of a formula that stands at `key` in the template's file."""
        try:
            return self.evaluate(node)
        except FormulaError as error:
            raise self.plan.located(error, key) from None

    def holds_at(self, key: str, condition: Node | None) -> bool:
        try:
            return condition is None or self.holds(condition)
        except FormulaError as error:
            raise self.plan.located(error, key) from None

    def in_unit_of(self, name: str, value: object) -> object:
        unit = self.plan.units.get(name)
        if unit is None or not isinstance(value, Quantity) or value.dimension is unit.dimension:
            return value
        if value.fits(unit.dimension):
            return Quantity(0.0, unit.dimension)
        declared = (
            f"its unit, {unit.ascii}, is {unit.dimension}" if unit.ascii else "it has no unit"
        )
        raise DimensionError(
            f"the formula gives {value.dimension}, but {declared}. Mend the formula or the unit."
        )
