"""Draw a fair variant of a template."""

import hashlib
import secrets
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice

from numpy.random import PCG64, Generator

from quizgen import limits
from quizgen.errors import DomainError, FormulaError, InputError, TemplateError, suggestion
from quizgen.formulas.values import Quantity, describe
from quizgen.mechanics.profiles import Profile
from quizgen.problems.fairness import Rejection, unfairness
from quizgen.problems.givens import GivenValue, in_unit, parse_pinned
from quizgen.problems.plan import Plan, PlanScope
from quizgen.problems.template import Template
from quizgen.problems.variant import Variant
from quizgen.quantities.printing import round_to_figures

# The cases are kept for this many tries, so that one with a low acceptance is still drawn as often
# as the others, and one that can never be met is left in the end.
_TRIES_PER_CASE = 60
_PINNED_TRIES = 400
_DERIVED_FIGURES = 5


def new_seed() -> int:
    return secrets.randbits(48)


def stream(*key: object) -> Generator:
    """Random numbers that depend on `key` alone, and not on what else has been drawn."""
    digest = hashlib.sha256("\0".join(map(str, key)).encode(errors="replace")).digest()
    return Generator(PCG64(int.from_bytes(digest[:16])))


@dataclass(frozen=True, slots=True)
class Attempt:
    """`variant` is None if the draw cannot be solved at all."""

    plan: Plan
    variant: Variant | None
    rejections: list[Rejection]


class _DrawScope(PlanScope):
    """Also works out derived givens, which are then exactly what is printed."""

    def __init__(self, plan: Plan, drawn: Mapping[str, GivenValue]) -> None:
        super().__init__(plan, {**plan.cases, **drawn})
        self.formulas = {**plan.formulas, **plan.derived}

    def work_out(self, name: str) -> object:
        value = super().work_out(name)
        if name not in self.plan.derived or not isinstance(value, Quantity):
            return value
        unit = self.plan.unit_of(name)
        return in_unit(round_to_figures(value.value / unit.size, _DERIVED_FIGURES), unit)

    def given(self, name: str) -> GivenValue:
        value = self[name]
        if isinstance(value, Quantity | Profile):
            return value
        if isinstance(value, tuple) and all(isinstance(row, Profile) for row in value):
            return value
        error = FormulaError(f"a given is a quantity or a profile, not {describe(value)}.")
        raise self.plan.located(error, f"given.{name}")


@dataclass(frozen=True)
class Drawer:
    """Draws variants of one template. `pinned` fixes cases and givens, by name, to texts."""

    template: Template
    keep: Collection[str] = ()
    tolerance: float | None = None
    pinned: Mapping[str, str] = field(default_factory=dict)

    def draw(self, rng: Generator, watch: Callable[[Attempt], None] | None = None) -> Variant:
        reasons: Counter[str] = Counter()
        for attempt in islice(self._attempts(rng), limits.DRAWS_PER_VARIANT):
            if watch:
                watch(attempt)
            if attempt.variant and not attempt.rejections:
                return attempt.variant
            reasons[str(attempt.rejections[0])] += 1
        raise self._hopeless(reasons)

    def draw_pinned(self, rng: Generator) -> tuple[Variant, list[str]]:
        """The fairest variant that has the pinned values, and the rules that it breaks."""
        best, reasons = None, Counter[str]()
        for attempt in islice(self._attempts(rng), _PINNED_TRIES):
            if not attempt.variant:
                reasons[str(attempt.rejections[-1])] += 1
            elif not best or len(attempt.rejections) < len(best[1]):
                best = attempt.variant, [str(rejection) for rejection in attempt.rejections]
            if best and (not best[1] or best[0].plan.pools.keys() <= self.pinned.keys()):
                break
        if not best:
            raise self._hopeless(reasons)
        return best

    def _hopeless(self, reasons: Counter[str]) -> TemplateError:
        commonest = "".join(f"\n  {n} times: {reason}" for reason, n in reasons.most_common(3))
        remedy = "Widen the ranges of the givens, or loosen the rule."
        if self.tolerance:
            remedy += " Or generate with the default tolerance, and change it when grading."
        return TemplateError(
            f"{self.template.origin}: no fair variant in {reasons.total()} draws."
            f"{commonest}\n{remedy}"
        )

    def _attempts(self, rng: Generator) -> Iterator[Attempt]:
        allowed = self._pinned_plans() if self.pinned else []
        while True:
            plan = allowed[int(rng.random() * len(allowed))] if allowed else self._any_plan(rng)
            pinned = self._pinned_values(plan)
            for _ in range(_TRIES_PER_CASE):
                chances = rng.random(len(plan.pools)).tolist()
                pools = zip(plan.pools.items(), chances, strict=True)
                drawn = {name: pool.pick(chance) for (name, pool), chance in pools}
                yield self._attempt(_DrawScope(plan, drawn | pinned), rng)

    def _any_plan(self, rng: Generator) -> Plan:
        axes = self.template.axes.values()
        return self.template.plan(tuple(words[int(rng.random() * len(words))] for words in axes))

    def _pinned_plans(self) -> list[Plan]:
        axes = self.template.axes
        plans = list(map(self.template.plan, self.template.combinations()))
        known = [*axes, *dict.fromkeys(name for plan in plans for name in plan.givens)]
        for name, text in self.pinned.items():
            if name not in known:
                hint = suggestion(name, known) or f" It has: {', '.join(known)}."
                raise InputError(f"{self.template.origin} has no given '{name}'.{hint}")
            if name in axes and text not in axes[name]:
                raise InputError(f"{name} is one of: {', '.join(dict.fromkeys(axes[name]))}.")
            plans = [p for p in plans if name in p.givens or p.cases.get(name) == text]
        if not plans:
            raise InputError(f"no case of {self.template.origin} has all of these givens.")
        return plans

    def _pinned_values(self, plan: Plan) -> dict[str, GivenValue]:
        values = {}
        for name in self.pinned.keys() & plan.givens:
            try:
                values[name] = parse_pinned(self.pinned[name], plan.unit_of(name))
            except InputError as error:
                raise InputError(f"{name}={self.pinned[name]}: {error}") from None
        return values

    def _attempt(self, scope: _DrawScope, rng: Generator) -> Attempt:
        plan, rejections = scope.plan, list[Rejection]()
        # Without pins, the first broken rule is enough to throw the draw away.
        most = None if self.pinned else 1
        try:
            rejections += islice(_unmet(scope), most)
            if rejections and not self.pinned:
                return Attempt(plan, None, rejections)
            variant = self._solved(scope, rng)
            return Attempt(plan, variant, [*rejections, *islice(unfairness(variant), most)])
        except DomainError as error:
            detail = str(error).removeprefix(f"{plan.origin}: ").rstrip(".")
            return Attempt(plan, None, [*rejections, Rejection("finite", detail)])

    def _solved(self, scope: _DrawScope, rng: Generator) -> Variant:
        plan = scope.plan
        givens = {name: scope.given(name) for name in plan.givens}
        orders = {
            part.name: tuple(part.options[index] for index in rng.permutation(len(part.options)))
            for part in plan.parts
            if part.options
        }
        variant = Variant(
            self.template,
            plan,
            givens,
            orders,
            keep=self.keep,
            tolerance=self.tolerance,
            known=scope.values,
        )
        variant.solve()
        return variant


def _unmet(scope: PlanScope) -> Iterator[Rejection]:
    for text, condition in scope.plan.requirements.items():
        if not scope.holds_at("require", condition):
            yield Rejection("require", f'the requirement "{text}" is not met')
