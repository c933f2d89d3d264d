"""Straight bars under axial load and changes of temperature.

The axis x runs from the left end. Loads, reactions and displacements are positive towards +x, and
the normal force is positive in tension. A circular shaft obeys the same equations: see `shafts`.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Literal

from quizgen.errors import DomainError

Held = Literal["left", "right", "both"]
Side = Literal["left", "right"]

# Places closer than this share of the length are one place: 0.1 + 0.2 is the joint at 0.3.
_SAME_PLACE = 1e-9


@dataclass(frozen=True)
class Segment:
    """A uniform stretch, of stiffness EA. Its `free_strain` is αΔT, the strain at no force."""

    length: float
    stiffness: float
    free_strain: float = 0.0

    def __post_init__(self) -> None:
        if not (self.length > 0 and self.stiffness > 0):
            raise DomainError("A segment needs a length and a stiffness above zero.")


@dataclass(frozen=True)
class PointLoad:
    """A force along the axis, applied at `x`."""

    x: float
    value: float


@dataclass(frozen=True)
class LineLoad:
    """A force per length along the axis, which varies linearly from `start` to `end`."""

    start: float
    end: float
    at_start: float
    at_end: float

    def __post_init__(self) -> None:
        if not self.end > self.start:
            raise DomainError("A line load must end to the right of where it starts.")

    def intensity(self, x: float) -> float:
        share = (x - self.start) / (self.end - self.start)
        return self.at_start + (self.at_end - self.at_start) * share if 0 <= share <= 1 else 0.0

    def resultant_before(self, x: float) -> float:
        reach = min(max(x, self.start), self.end)
        return (self.at_start + self.intensity(reach)) / 2 * (reach - self.start)


@dataclass(frozen=True)
class Bar:
    """Segments laid end to end from x = 0, held at one end or at both.

    With a `gap`, the bar is held at its left end and a rigid wall stands that far beyond its right
    end. That wall can only push, so a gap of zero is not the same as being held at both ends.

    >>> bar = Bar((Segment(1.2, 4e7),), (PointLoad(0.4, 30e3),), held="both")
    >>> [round(reaction) for reaction in bar.reactions]
    [-20000, -10000]
    """

    segments: tuple[Segment, ...]
    loads: tuple[PointLoad, ...] = ()
    line_loads: tuple[LineLoad, ...] = ()
    held: Held = "left"
    gap: float | None = None

    def __post_init__(self) -> None:
        if not self.segments:
            raise DomainError("A bar needs at least one segment.")
        if self.gap is not None and (self.held != "left" or self.gap < 0):
            raise DomainError(
                "A gap cannot be negative, and needs a bar held at its left end only."
            )
        for x in self._load_places():
            self._check_place(x)

    @cached_property
    def joints(self) -> tuple[float, ...]:
        """The ends of the segments, from 0 to the length."""
        return tuple(accumulate((segment.length for segment in self.segments), initial=0.0))

    @property
    def length(self) -> float:
        return self.joints[-1]

    @cached_property
    def stations(self) -> tuple[float, ...]:
        """The joints and the places of loads: between two of them the normal force is smooth."""
        places = list(self.joints)
        for x in self._load_places():
            if all(abs(x - known) > self._slack for known in places):
                places.append(x)
        return tuple(sorted(places))

    @property
    def flexibility(self) -> float:
        """The elongation under a unit normal force: the sum of L/EA."""
        return sum(segment.length / segment.stiffness for segment in self.segments)

    @cached_property
    def reactions(self) -> tuple[float, float]:
        """The forces on the bar from its left and right supports; zero at a free end."""
        total = self._load_before(self.length, "right")
        right = -total if self.held == "right" else self._redundant(total)
        return -total - right, right

    def segment_index(self, x: float, side: Side = "right") -> int:
        """Which segment lies just to one side of `x`; at an end, the segment that ends there."""
        self._check_place(x)
        return sum(joint < self._beside(x, side) for joint in self.joints[1:-1])

    def force(self, x: float, side: Side = "right") -> float:
        """The normal force just to one side of `x`; at an end, just inside the bar."""
        self._check_place(x)
        if x <= self._slack:
            side = "right"
        elif x >= self.length - self._slack:
            side = "left"
        return -self.reactions[0] - self._load_before(x, side)

    def displacement(self, x: float) -> float:
        self._check_place(x)
        moved = self._elongation(x, self.reactions[0])
        if self.held == "right":
            return moved - self._elongation(self.length, self.reactions[0])
        return moved

    @property
    def _slack(self) -> float:
        return _SAME_PLACE * self.length

    def _beside(self, x: float, side: Side) -> float:
        return x + self._slack if side == "right" else x - self._slack

    def _load_places(self) -> list[float]:
        ends = [x for load in self.line_loads for x in (load.start, load.end)]
        return [load.x for load in self.loads] + ends

    def _check_place(self, x: float) -> None:
        if not -self._slack <= x <= self.length + self._slack:
            raise DomainError(
                f"x = {x:g} m is off the bar, which runs from 0 to {self.length:g} m."
            )

    def _load_before(self, x: float, side: Side) -> float:
        limit = self._beside(x, side)
        points = sum(load.value for load in self.loads if load.x < limit)
        return points + sum(load.resultant_before(x) for load in self.line_loads)

    def _redundant(self, total_load: float) -> float:
        """The right reaction that undoes what that end would move if it were let go."""
        if self.held == "left" and self.gap is None:
            return 0.0
        released = self._elongation(self.length, -total_load)
        if self.gap is None:
            return -released / self.flexibility
        return min(0.0, (self.gap - released) / self.flexibility)

    def _elongation(self, x: float, left_reaction: float) -> float:
        places = [place for place in self.stations if place < x - self._slack]
        return sum(self._stretch(a, b, left_reaction) for a, b in pairwise([*places, x]))

    def _stretch(self, start: float, end: float, left_reaction: float) -> float:
        # Simpson's rule is exact: between stations the normal force is at most a parabola.
        middle = (start + end) / 2
        mean_load = (
            self._load_before(start, "right")
            + 4 * self._load_before(middle, "right")
            + self._load_before(end, "left")
        ) / 6
        segment = self.segments[self.segment_index(middle)]
        strain = (-left_reaction - mean_load) / segment.stiffness + segment.free_strain
        return strain * (end - start)
