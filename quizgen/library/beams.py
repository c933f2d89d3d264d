"""Beams, put together from their parts."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from string import ascii_uppercase
from typing import Literal, TypeVar

from quizgen.errors import FormulaError
from quizgen.figures.beams import BeamFigure, draw_beam
from quizgen.figures.captions import Caption
from quizgen.figures.scene import Scene
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import function
from quizgen.formulas.tree import Number
from quizgen.formulas.values import Length, Measure
from quizgen.library import beam_parts as parts
from quizgen.library.beam_parts import BeamPart
from quizgen.mechanics import beams
from quizgen.quantities.dimensions import LENGTH, MOMENT

_Part = TypeVar("_Part", bound=BeamPart)
_LEFT_END = Measure(0.0, LENGTH, Number(0))


class BeamModel:
    """A solved `beam`, with the formulas that its parts were given by."""

    def __init__(self, length: Measure, pieces: Sequence[BeamPart]) -> None:
        self.length, self.pieces = length, pieces
        self.stiffnesses = sorted(self._all(parts.StiffnessPart), key=lambda own: _start(own.x))
        self.loads = [p for p in pieces if isinstance(p, parts.PointPart | parts.SpreadPart)]
        supports = sorted(self._all(parts.SupportPart), key=lambda own: own.x.value)
        steps = [beams.Stiffness(own.size.value, _start(own.x)) for own in self.stiffnesses]
        self.beam = beams.Beam(
            length.value,
            tuple(beams.Support(own.x.value, own.kind) for own in supports),
            tuple(map(self._load, self.loads)),
            tuple(steps or [beams.Stiffness(1.0)]),
        )

    def _all(self, kind: type[_Part]) -> list[_Part]:
        return [piece for piece in self.pieces if isinstance(piece, kind)]

    def _load(self, part: parts.PointPart | parts.SpreadPart) -> beams.Load:
        if isinstance(part, parts.PointPart):
            kind = beams.Couple if part.size.dimension is MOMENT else beams.Force
            return kind(part.x.value, part.size.value)
        end = (part.end or self.length).value
        return beams.DistributedLoad(
            _start(part.start), end, part.at_start.value, part.at_end.value
        )

    @cached_property
    def letters(self) -> dict[float, str]:
        """The names of the supports, by their own places, and of the other lettered points."""
        named = {own.x.value: own.letter for own in self._all(parts.LetterPart)}
        spare = (letter for letter in ascii_uppercase if letter not in named.values())
        letters = {}
        for support in self.beam.supports:
            same = [x for x in named if abs(x - support.x) <= self.beam.slack]
            letters[support.x] = named.pop(same[0]) if same else next(spare, "")
        return letters | named

    def restraint(self, support: str, kind: type[beams.Force | beams.Couple]) -> int:
        """Where a support's force or couple stands among the beam's reactions."""
        for index, unit in enumerate(self.beam.restraints):
            if isinstance(unit, kind) and self.letters[unit.x] == support:
                return index
        what = "support" if kind is beams.Force else "clamp"
        raise FormulaError(f'this beam has no {what} named "{support}".')

    def figure(self, notation: Notation) -> BeamFigure:
        is_worth_naming = len(self.stiffnesses) > 1 or len(self.beam.supports) == 1
        sizes = (notation.caption(own.size).short for own in self.stiffnesses * is_worth_naming)
        return BeamFigure(
            self.beam,
            [notation.caption(_size(load)) for load in self.loads],
            [
                (start.value, end.value, notation.caption(notation.distance(start, end)))
                for start, end in pairwise(self._stations())
            ],
            self.letters,
            [Caption(size, size) for size in sizes],
        )

    def _stations(self) -> Iterator[Measure]:
        places = [value for piece in self.pieces for value in vars(piece).values()]
        lengths = [own for own in places if isinstance(own, Measure) and own.dimension is LENGTH]
        yield _LEFT_END
        for x in self.beam.stations[1:-1]:
            yield min(lengths, key=lambda own: abs(own.value - x))
        yield self.length

    def draw(self, notation: Notation) -> Scene:
        return draw_beam(self.figure(notation))


def _start(x: Measure | None) -> float:
    return x.value if x else 0.0


def _size(load: parts.PointPart | parts.SpreadPart) -> Measure:
    if isinstance(load, parts.PointPart):
        return load.size
    return max(load.at_start, load.at_end, key=lambda own: abs(own.value))


@function()
def beam(length: Length, *pieces: BeamPart) -> BeamModel:
    """A beam on any supports, determinate or not. List its supports, loads and other parts."""
    return BeamModel(length, pieces)


@function()
def simple_span(length: Length, *pieces: BeamPart) -> BeamModel:
    """A beam on a pin at its left end and a roller at its right."""
    return BeamModel(length, (parts.pin(_LEFT_END), parts.roller(length), *pieces))


@function()
def cantilever(
    length: Length, *pieces: BeamPart, clamped: Literal["left", "right"] = "left"
) -> BeamModel:
    """A beam that is built in at one end and free at the other."""
    return BeamModel(length, (parts.clamp(_LEFT_END if clamped == "left" else length), *pieces))
