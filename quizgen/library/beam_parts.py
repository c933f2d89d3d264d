"""What a beam is made of: its supports, its loads, its stiffness and its lettered points."""

from dataclasses import dataclass

from quizgen.formulas.registry import function
from quizgen.formulas.values import Force, Length, LineLoad, Measure, Moment, Stiffness
from quizgen.mechanics.beams import SupportKind


class BeamPart:
    """Anything that a beam's list of parts may hold."""


@dataclass(frozen=True)
class SupportPart(BeamPart):
    x: Measure
    kind: SupportKind


@dataclass(frozen=True)
class PointPart(BeamPart):
    """A force or a couple."""

    x: Measure
    size: Measure


@dataclass(frozen=True)
class SpreadPart(BeamPart):
    """With no `start` or `end`, the load reaches that end of the beam."""

    start: Measure | None
    end: Measure | None
    at_start: Measure
    at_end: Measure


@dataclass(frozen=True)
class StiffnessPart(BeamPart):
    x: Measure | None
    size: Measure


@dataclass(frozen=True)
class LetterPart(BeamPart):
    x: Measure
    letter: str


@function()
def pin(x: Length) -> BeamPart:
    """A pinned support, at x from the left end of a beam."""
    return SupportPart(x, "pin")


@function()
def roller(x: Length) -> BeamPart:
    """A roller support, at x from the left end of a beam."""
    return SupportPart(x, "roller")


@function()
def clamp(x: Length) -> BeamPart:
    """A built-in end of a beam: x is 0 or the beam's length."""
    return SupportPart(x, "clamp")


@function()
def point_load(force: Force, x: Length) -> BeamPart:
    """A downward force on a beam, at x from its left end. Write `-P` for an upward one."""
    return PointPart(x, force)


@function()
def couple(moment: Moment, x: Length) -> BeamPart:
    """A clockwise couple on a beam, at x from its left end. Write `-M` for an anticlockwise one."""
    return PointPart(x, moment)


@function()
def uniform(q: LineLoad, start: Length | None = None, end: Length | None = None) -> BeamPart:
    """A uniform downward load on a beam, from start to end, or else on all of it."""
    return SpreadPart(start, end, q, q)


@function()
def linear_load(
    q_start: LineLoad, q_end: LineLoad, start: Length | None = None, end: Length | None = None
) -> BeamPart:
    """A downward load on a beam that varies linearly, from start to end or else over all of it."""
    return SpreadPart(start, end, q_start, q_end)


@function()
def bending_stiffness(EI: Stiffness, start: Length | None = None) -> BeamPart:
    """A beam's EI, from start or else from its left end, as far as the next one given."""
    return StiffnessPart(start, EI)


@function()
def beam_point(x: Length, letter: str) -> BeamPart:
    """Letters a point of a beam. Supports take A, B and so on from the left, unless lettered so."""
    if not (len(letter) == 1 and letter.isascii() and letter.isalpha()):
        raise ValueError('a point is named by one letter, such as "C"')
    return LetterPart(x, letter)
