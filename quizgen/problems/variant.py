"""One problem with its numbers: what one student is set."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from string import ascii_lowercase, ascii_uppercase

from quizgen.errors import DomainError, FormulaError
from quizgen.formulas.values import Quantity
from quizgen.problems.answers import (
    DEFAULT_TOLERANCE,
    Answer,
    Value,
    answer_to,
    expression_of,
    value_of,
)
from quizgen.problems.givens import GivenValue
from quizgen.problems.plan import Mistake, Part, Plan, PlanScope
from quizgen.problems.template import Template


class Variant:
    """A template's givens fixed, and all that follows from them.

    `orders` gives each choice part's options as printed. `keep` names the parts that are asked,
    by default all. `tolerance` is the exam's, if it sets one. `known` and `answers` are results
    that are already at hand: a stored key is trusted over anything worked out afresh.
    """

    def __init__(
        self,
        template: Template,
        plan: Plan,
        givens: Mapping[str, GivenValue],
        orders: Mapping[str, Sequence[str]],
        *,
        keep: Collection[str] = (),
        tolerance: float | None = None,
        known: Mapping[str, object] | None = None,
        answers: Mapping[str, Answer] | None = None,
    ) -> None:
        self.template, self.plan, self.givens, self.orders = template, plan, givens, orders
        self.parts = tuple(part for part in plan.parts if not keep or part.name in keep)
        self.exam_tolerance = tolerance
        self.tolerance = tolerance or template.tolerance or DEFAULT_TOLERANCE
        self.scope = PlanScope(plan, {**(known or {}), **plan.cases, **givens})
        if answers is not None:
            self.answers = answers

    @cached_property
    def plain_answers(self) -> Mapping[str, Answer]:
        """The keys by part name, without the mistakes, which cost more to work out."""
        return {part.name: answer_to(part, self.scope, self.tolerance) for part in self.parts}

    @cached_property
    def answers(self) -> Mapping[str, Answer]:
        """The keys by part name, each with the mistakes that it would refuse."""
        keys = self.plain_answers
        wrong: dict[str, dict[str, Value]] = {name: {} for name in keys}
        for mistake, outcomes in self.mistaken:
            for name, value in outcomes.items():
                if not keys[name].accepts(value):
                    wrong[name].setdefault(mistake.name, value)
        return {name: replace(key, mistakes=wrong[name]) for name, key in keys.items()}

    @cached_property
    def mistaken(self) -> list[tuple[Mistake, dict[str, Value]]]:
        """Each mistake that can be made here, with the answers that it leads to, by part name."""
        return [
            (mistake, self._outcomes(mistake))
            for name, step in self.plan.steps.items()
            if step.mistakes and name in self.needed and self.shows(name)
            for mistake in step.mistakes
            if self.scope.holds_at(f"step.{name}.mistakes.{mistake.name}", mistake.when)
        ]

    def _outcomes(self, mistake: Mistake) -> dict[str, Value]:
        outcomes: dict[str, Value] = {}
        try:
            wrong = self.scope.in_unit_of(mistake.step, self.scope.evaluate(mistake.formula))
            scope = self.scope_with({mistake.step: wrong})
            for part in self.parts:
                if part.ask == mistake.step and part.kind == "expression":
                    outcomes |= self._mistaken_expression(part, mistake)
                elif part.kind not in ("expression", "manual") and self.rests_on(
                    part, mistake.step
                ):
                    outcomes[part.name] = value_of(part, scope)
        except DomainError:
            pass  # A student who made this mistake could get no further either.
        except FormulaError as error:
            raise self.plan.located(error, f"step.{mistake.step}.mistakes.{mistake.name}") from None
        return outcomes

    def _mistaken_expression(self, part: Part, mistake: Mistake) -> dict[str, Value]:
        try:
            return {part.name: expression_of(part, self.scope, mistake.formula)}
        except FormulaError:
            return {}  # The mistake cannot be written in the symbols that are allowed.

    @cached_property
    def needed(self) -> frozenset[str]:
        return self.plan.needed_for(self.parts)

    @cached_property
    def fingerprint(self) -> tuple[object, ...]:
        """Equal for two variants that are the same problem to solve."""
        values = (value for name, value in self.givens.items() if name in self.needed)
        rounded = (f"{v.value:.9g}" if isinstance(v, Quantity) else v for v in values)
        return self.template.id, self.plan.chosen, *rounded

    def solve(self) -> None:
        """Work out every step that is shown, so that one with no value is found now."""
        for name, step in self.plan.steps.items():
            if step.formula and self.shows(name):
                self.scope[name]

    def shows(self, step: str) -> bool:
        return self.scope.holds_at(f"step.{step}.when", self.plan.steps[step].when)

    def rests_on(self, part: Part, name: str) -> bool:
        return name == part.ask or name in self.plan.upstream.get(part.ask, ())

    def scope_with(self, changed: Mapping[str, object]) -> PlanScope:
        """A scope in which some steps or givens have other values, and all else follows."""
        stale = frozenset().union(*(self.plan.downstream[name] for name in changed))
        kept = {name: value for name, value in self.scope.values.items() if name not in stale}
        return PlanScope(self.plan, {**kept, **changed})

    def letter(self, part: Part) -> str:
        return ascii_lowercase[self.parts.index(part)]

    def options(self, part: Part) -> dict[str, str]:
        """A choice part's words, by the letter that each is printed under."""
        return dict(zip(ascii_uppercase, self.orders.get(part.name, ()), strict=False))

    def option_letter(self, part: Part, word: object) -> str:
        return next(letter for letter, own in self.options(part).items() if own == word)
