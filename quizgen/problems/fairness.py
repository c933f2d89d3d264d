"""The tests that a draw must pass before a student is set it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from quizgen.errors import DomainError
from quizgen.formulas import tree
from quizgen.formulas.values import Quantity
from quizgen.problems.answers import value_of
from quizgen.problems.kinds import DISCRETE
from quizgen.problems.plan import Mistake, Part, PlanScope
from quizgen.problems.variant import Variant
from quizgen.quantities.dimensions import NUMBER
from quizgen.quantities.printing import round_to_figures

# Mistakes and verdicts stay this many tolerances clear, since students round them too.
_CLEARANCE = 1.5


@dataclass(frozen=True, slots=True)
class Rejection:
    """Why a draw was thrown away."""

    rule: Literal["require", "finite", "rounding", "mistake", "margin"]
    detail: str

    def __str__(self) -> str:
        return self.detail


def figures_for(tolerance: float) -> int:
    """The significant figures that a student must keep: three for a tolerance of 1 %."""
    return max(3, math.ceil(1 - math.log10(tolerance) - 1e-9))


def unfairness(variant: Variant) -> Iterator[Rejection]:
    yield from _rounding(variant)
    yield from _margins(variant)
    yield from _mistakes(variant)


class _RoundedScope(PlanScope):
    """Works as a student does who writes each step down to a few figures."""

    def __init__(self, variant: Variant) -> None:
        steps = dict.fromkeys(name for name in variant.plan.steps if name in variant.plan.formulas)
        untouched = variant.scope_with(steps).values
        super().__init__(variant.plan, {k: v for k, v in untouched.items() if k not in steps})
        finest = [p.tolerance for p in variant.parts if p.tolerance and p.kind == "number"]
        self.figures = figures_for(min([variant.tolerance, *finest]))

    def work_out(self, name: str) -> object:
        value = super().work_out(name)
        if name not in self.plan.steps or not isinstance(value, Quantity):
            return value
        size = self.plan.unit_of(name).size
        if value.dimension is NUMBER and size == 1 and value.value % 1 == 0:
            return value
        return Quantity(round_to_figures(value.value / size, self.figures) * size, value.dimension)


def _rounding(variant: Variant) -> Iterator[Rejection]:
    scope = _RoundedScope(variant)
    for part in variant.parts:
        if part.kind != "expression" and not _still_right(variant, part, scope):
            yield Rejection(
                "rounding",
                f"rounding each step to {scope.figures} figures "
                f"takes '{part.name}' out of tolerance",
            )


def _still_right(variant: Variant, part: Part, scope: PlanScope) -> bool:
    try:
        return variant.plain_answers[part.name].accepts(value_of(part, scope))
    except DomainError:
        return False


def _margins(variant: Variant) -> Iterator[Rejection]:
    """A verdict must not change when anything that it is decided from moves by the tolerance."""
    plan = variant.plan
    verdicts = {part.ask for part in variant.parts if part.kind in DISCRETE}
    verdicts |= plan.stepwise & variant.needed
    for verdict in sorted(verdicts):
        direct = tree.names_in(plan.formulas[verdict])
        for name in sorted(plan.upstream[verdict]):
            is_read = name in plan.steps or (name in direct and plan.unit_of(name).ascii)
            if is_read and name not in verdicts and _tips(variant, verdict, name):
                yield Rejection("margin", f"'{verdict}' hangs on a narrow margin of '{name}'")


def _tips(variant: Variant, verdict: str, name: str) -> bool:
    value, settled = variant.scope.values.get(name), variant.scope.values.get(verdict)
    if not isinstance(value, Quantity) or settled is None:
        return False
    for side in (-1, 1):
        moved = value.value * (1 + side * _CLEARANCE * variant.tolerance)
        try:
            other = variant.scope_with({name: Quantity(moved, value.dimension)})[verdict]
        except DomainError:
            continue
        if isinstance(other, Quantity) and isinstance(settled, Quantity):
            if not math.isclose(other.value, settled.value):
                return True
        elif other != settled:
            return True
    return False


def _mistakes(variant: Variant) -> Iterator[Rejection]:
    keys = variant.plain_answers
    for mistake, outcomes in variant.mistaken:
        watching = [part.name for part in _first_to_show(variant, mistake) if part.name in outcomes]
        # Among only some of the parts, a mistake may cancel out whatever the numbers are.
        if len(variant.parts) < len(variant.plan.parts):
            watching = [name for name in watching if not keys[name].accepts(outcomes[name], 0)]
        if watching and all(keys[name].accepts(outcomes[name], _CLEARANCE) for name in watching):
            yield Rejection("mistake", f"the mistake '{mistake.name}' passes in '{watching[0]}'")


def _first_to_show(variant: Variant, mistake: Mistake) -> list[Part]:
    """The numeric parts nearest to a mistake. In later ones it may fairly cancel or fade."""
    affected = [
        part
        for part in variant.parts
        if part.kind in ("number", "angle")
        and part.ask not in variant.plan.stepwise
        and variant.rests_on(part, mistake.step)
    ]
    upstream = variant.plan.upstream
    return [p for p in affected if not any(other.ask in upstream[p.ask] for other in affected)]
