"""Error carried forward: what a student's own earlier answers lead to.

Only an answer that could come of honest work is carried. Zero never is, nor a number far from the
key that no known slip explains, so boxes filled with convenient values earn nothing.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from quizgen.errors import FormulaError, InputError
from quizgen.formulas.parser import parse_formula
from quizgen.formulas.values import Quantity, as_quantity
from quizgen.grading.equivalence import Sample, Values, value_at
from quizgen.grading.verdicts import Reading, Verdict
from quizgen.mechanics.profiles import Profile, find_profile
from quizgen.problems.answers import Value, value_of
from quizgen.problems.plan import Part, PlanScope
from quizgen.problems.variant import Variant

# How many times too large or too small an answer can be, with no explanation and with one of these.
_UNEXPLAINED = 20
_SCALED = 10_100
_SCALINGS = ("power_of_ten", "unit", "radians")

# The answers that are put into the formulas, by part.
Premises = Mapping[Part, Value]


@dataclass(frozen=True, slots=True)
class _Earlier:
    """`value` is None where only the `other` reading of the entry can be carried."""

    part: Part
    is_right: bool
    value: Value
    other: Value


class Carrier:
    """Collects one problem's answers as they are marked, and works later ones out from them."""

    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self.earlier: list[_Earlier] = []

    def add(self, part: Part, readings: list[Reading], verdict: Verdict) -> None:
        if verdict.status == "correct":
            self.earlier.append(_Earlier(part, True, readings[0].value, readings[0].value))
        elif honest := [own for own in readings if self._is_honest(part, own, verdict)]:
            first = readings[0].value if readings[0] in honest else None
            self.earlier.append(_Earlier(part, False, first, honest[-1].value))

    def premises(self, part: Part) -> Iterator[Premises]:
        """The answers as they were written, and then with the right ones unrounded."""
        earlier = [own for own in self._under(part) if own.value is not None]
        if earlier:
            yield {own.part: own.value for own in earlier}
        if len({own.is_right for own in earlier}) > 1:
            keys = self.variant.answers
            yield {
                own.part: keys[own.part.name].value if own.is_right else own.value
                for own in earlier
            }

    def doubtful_premises(self, part: Part) -> Iterator[Premises]:
        """The same with the other reading of each wrong answer that has two."""
        earlier = self._under(part)
        if any(own.value != own.other for own in earlier):
            yield {own.part: own.other for own in earlier}

    def outcome(self, part: Part, premises: Premises) -> Value:
        """The answer that `premises` lead to, if they lead to one. Not for expressions."""
        try:
            value = value_of(part, self._scope(premises, {}))
        except InputError:
            return None
        # A zero that is not the key comes too cheaply, as the difference of two equal guesses.
        return None if isinstance(value, float) and value == 0 else value

    def outcomes(self, part: Part, premises: Premises, sample: Sample) -> Values:
        """The values that `premises` give an expression at each point of `sample`."""
        values: list[float | None] = []
        for point in sample.points:
            symbols = {n: Quantity(own, sample.actual[n].dimension) for n, own in point.items()}
            try:
                value = as_quantity(self._scope(premises, symbols)[part.ask]).value
            except InputError:
                value = 0.0
            values.append((abs(value) if part.sign == "magnitude" else value) or None)
        return values

    def _under(self, part: Part) -> list[_Earlier]:
        """An expression rests only on expressions, and a value also on its own expression."""
        under = (own for own in self.earlier if self.variant.rests_on(part, own.part.ask))
        return [
            own
            for own in under
            if own.part.kind == "expression"
            or (part.kind != "expression" and own.part.ask != part.ask)
        ]

    def _scope(self, premises: Premises, symbols: Mapping[str, object]) -> PlanScope:
        steps = dict(symbols)
        for part, value in premises.items():
            if part.kind == "expression":
                value = _evaluated(part, str(value), self.variant.scope_with(steps))
            steps[part.ask] = self._as_step(part, value)
        return self.variant.scope_with(steps)

    def _as_step(self, part: Part, value: Value) -> object:
        right = self.variant.scope[part.ask]
        if isinstance(right, Profile):
            return self._profile(str(value))
        if not isinstance(right, Quantity) or not isinstance(value, float):
            return value
        if part.sign == "magnitude":
            value = math.copysign(value, right.value)
        elif part.kind == "angle" and part.modulo:
            value = right.value + math.remainder(value - right.value, part.modulo)
        return Quantity(value, right.dimension)

    def _profile(self, name: str) -> Profile:
        """The row as it was printed on the paper, if it was."""
        for given in self.variant.givens.values():
            for row in given if isinstance(given, tuple) else (given,):
                if isinstance(row, Profile) and row.name == name:
                    return row
        return find_profile(name)

    def _is_honest(self, part: Part, reading: Reading, verdict: Verdict) -> bool:
        value, key = reading.value, self.variant.answers[part.name]
        right, scale = key.value, key.scale
        if part.kind == "expression":
            try:
                value = _evaluated(part, str(value), self.variant.scope)
            except FormulaError:
                return False
            right = scale = abs(as_quantity(self.variant.scope[part.ask]).value)
        if not isinstance(value, float):
            return True
        if value == 0:
            return False
        if part.kind == "angle" or verdict.status == "carried" or verdict.diagnosis == "mistake":
            return True
        most = _SCALED if verdict.diagnosis in _SCALINGS else _UNEXPLAINED
        if not right:
            return abs(value) <= 100 * scale  # A zero's scale is a twentieth of the problem's.
        return 1 / most <= abs(value) / scale <= most


def _evaluated(part: Part, expression: str, scope: PlanScope) -> float:
    point = {name: as_quantity(scope[name]).value for name in part.symbols}
    value = value_at(parse_formula(expression), point)
    if value is None:
        raise FormulaError("the expression has no value here.")
    return value
