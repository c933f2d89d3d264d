"""Sums of forces and of moments on a beam, written term by term as on the blackboard."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from quizgen.formulas.notation import Notation
from quizgen.library.beams import BeamModel
from quizgen.mechanics.beams import Couple, DistributedLoad, Force, Load
from quizgen.quantities.dimensions import FORCE, LINE_LOAD, MOMENT, Dimension

_FIGURES = 4


class Term(NamedTuple):
    """Only the sign of `value` is used; `tex` is the magnitude."""

    value: float
    tex: str


def written_sum(terms: Iterable[Term], sign: int = 1) -> str:
    signed = [f"{'+' if value * sign > 0 else '-'} {tex}" for value, tex in terms if value]
    text = " ".join(signed).removeprefix("+ ")
    return "-" + text[2:] if text.startswith("-") else text or "0"


@dataclass(frozen=True)
class Blackboard:
    """Writes what the loads on one beam add to a sum: downwards and clockwise are positive."""

    notation: Notation
    model: BeamModel

    def length(self, value: float) -> str:
        return self.notation.quantity(value, self.notation.unit_of(self.model.length), _FIGURES)

    def size(self, value: float, dimension: Dimension) -> str:
        return self.notation.quantity(abs(value), self.notation.unit_for(dimension), _FIGURES)

    def forces(self, loads: Iterable[Load]) -> Iterator[Term]:
        for load in loads:
            yield from (term for term, _ in self._resultants(load))

    def moments(self, loads: Iterable[Load], about: float) -> Iterator[Term]:
        for load in loads:
            if isinstance(load, Couple):
                yield Term(load.value, self.size(load.value, MOMENT))
            for (value, tex), x in self._resultants(load):
                if abs(x - about) > self.model.beam.slack:
                    yield Term(value * (x - about), rf"{tex} \cdot {self.length(abs(x - about))}")

    def _resultants(self, load: Load) -> Iterator[tuple[Term, float]]:
        """Forces equivalent to a load, with their places: a trapezium is a block and a wedge."""
        if isinstance(load, Force):
            yield Term(load.value, self.size(load.value, FORCE)), load.x
        elif isinstance(load, DistributedLoad):
            span = load.end - load.start
            block, tallest = sorted((load.at_start, load.at_end), key=abs)
            wedge = tallest - block
            yield Term(block, self._area(block, span)), load.start + span / 2
            centroid = load.start + span * (2 if tallest == load.at_end else 1) / 3
            yield Term(wedge, rf"\frac{{{self._area(wedge, span)}}}{{2}}"), centroid

    def _area(self, intensity: float, span: float) -> str:
        return rf"{self.size(intensity, LINE_LOAD)} \cdot {self.length(span)}"


def loads_between(loads: Iterable[Load], start: float, end: float, slack: float) -> Iterator[Load]:
    """What acts between two places, with distributed loads cut short."""
    for load in loads:
        if not isinstance(load, DistributedLoad):
            if start < load.x < end:
                yield load
        elif (last := min(load.end, end)) - (first := max(load.start, start)) > 2 * slack:
            at_first, at_last = (
                load.at_start + load.gradient * (x - load.start) for x in (first, last)
            )
            yield DistributedLoad(first, last, at_first, at_last)
