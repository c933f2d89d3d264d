"""Straight beams in bending, on any supports, statically determinate or not.

The axis x runs from the left end. Loads and displacements are positive downwards and clockwise, and
reactions the other way: upwards and anticlockwise. The bending moment M is positive when sagging,
and the shear force is V = dM/dx. Deformation by shear is neglected.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from quizgen.errors import DomainError
from quizgen.mechanics.piecewise import NEGLIGIBLE, Diagram, Piece

SupportKind = Literal["pin", "roller", "clamp"]


@dataclass(frozen=True)
class Support:
    """Stops the deflection at `x`; a clamp stops the rotation too."""

    x: float
    kind: SupportKind = "pin"


@dataclass(frozen=True)
class Force:
    """A point force, positive downwards."""

    x: float
    value: float

    @property
    def resultant(self) -> float:
        return self.value

    def moment_about(self, x: float) -> float:
        return self.value * (self.x - x)


@dataclass(frozen=True)
class Couple:
    """An applied moment, positive clockwise."""

    x: float
    value: float

    @property
    def resultant(self) -> float:
        return 0.0

    def moment_about(self, x: float) -> float:
        return self.value


@dataclass(frozen=True)
class DistributedLoad:
    """A force per length, positive downwards, which varies linearly from `start` to `end`."""

    start: float
    end: float
    at_start: float
    at_end: float

    def __post_init__(self) -> None:
        if not self.end > self.start:
            raise DomainError("A distributed load must end to the right of where it starts.")

    @property
    def gradient(self) -> float:
        return (self.at_end - self.at_start) / (self.end - self.start)

    @property
    def resultant(self) -> float:
        return (self.at_start + self.at_end) / 2 * (self.end - self.start)

    def moment_about(self, x: float) -> float:
        about_start = (self.at_start + 2 * self.at_end) / 6 * (self.end - self.start) ** 2
        return about_start + self.resultant * (self.start - x)


Load = Force | Couple | DistributedLoad


@dataclass(frozen=True)
class Stiffness:
    """The bending stiffness EI, from `start` as far as the next one or the end of the beam."""

    value: float
    start: float = 0.0

    def __post_init__(self) -> None:
        if not self.value > 0:
            raise DomainError("A bending stiffness must be above zero.")


class InternalForces(NamedTuple):
    shear: Diagram
    moment: Diagram


class ElasticLine(NamedTuple):
    slope: Diagram
    deflection: Diagram


@dataclass(frozen=True)
class Beam:
    """A beam with its supports and loads. Its forces need no `stiffness` if that is uniform.

    A span of 6 m carries a load that rises from nothing to 1 kN/m. Where is the largest moment?

    >>> load = DistributedLoad(0, 6, 0, 1000)
    >>> beam = Beam(6, (Support(0), Support(6, "roller")), (load,))
    >>> [round(reaction) for reaction in beam.reactions]
    [1000, 2000]
    >>> [round(number, 2) for number in beam.moment.peak]
    [3.46, 2309.4]
    """

    length: float
    supports: tuple[Support, ...]
    loads: tuple[Load, ...] = ()
    stiffness: tuple[Stiffness, ...] = (Stiffness(1.0),)

    def __post_init__(self) -> None:
        if not self.length > 0:
            raise DomainError("A beam needs a length above zero.")
        for x in self._places():
            self.check_place(x)
        if any(b.x - a.x <= self.slack for a, b in pairwise(self.supports)):
            raise DomainError("List a beam's supports from left to right, each at its own place.")
        if len(self.restraints) < 2:
            raise DomainError("This beam would move: it needs a clamp, or two supports.")
        starts = [step.start for step in self.stiffness]
        if starts[:1] != [0] or starts != sorted(set(starts)):
            raise DomainError("List a beam's stiffnesses from left to right, the first from x = 0.")

    @property
    def slack(self) -> float:
        """Places closer than this are one place."""
        return NEGLIGIBLE * self.length

    def check_place(self, x: float) -> None:
        if not -self.slack <= x <= self.length + self.slack:
            raise DomainError(
                f"x = {x:g} m is off the beam, which runs from 0 to {self.length:g} m."
            )

    @cached_property
    def stations(self) -> tuple[float, ...]:
        """The ends, and every place where a support, a load or the stiffness starts or stops."""
        places = [0.0]
        for x in sorted(self._places()):
            if places[-1] + self.slack < x < self.length - self.slack:
                places.append(x)
        return (*places, self.length)

    @cached_property
    def restraints(self) -> tuple[Force | Couple, ...]:
        """Each reaction at unit size, as a load: from left to right, a clamp's force first."""
        units: list[Force | Couple] = []
        for support in self.supports:
            units.append(Force(support.x, -1.0))
            if support.kind == "clamp":
                units.append(Couple(support.x, -1.0))
        return tuple(units)

    @property
    def is_determinate(self) -> bool:
        return len(self.restraints) == 2

    @cached_property
    def reactions(self) -> tuple[float, ...]:
        """One value for each of the `restraints`: upward forces and anticlockwise couples."""
        columns = [self._misfit((unit,)) for unit in self.restraints]
        misfit = self._misfit(self.loads)
        if not self.is_determinate:
            columns += [self._rigid_misfit(1.0, 0.0), self._rigid_misfit(0.0, 1.0)]
        return tuple(_cancel(misfit, columns)[: len(self.restraints)])

    @cached_property
    def internal_forces(self) -> InternalForces:
        return self.internal_forces_with(self.reactions)

    def internal_forces_with(self, reactions: Sequence[float]) -> InternalForces:
        """The diagrams drawn from the left end with these reactions, be they right or wrong."""
        return self._sweep((*self.loads, *self.as_loads(reactions)))

    def as_loads(self, reactions: Sequence[float]) -> list[Force | Couple]:
        pairs = zip(self.restraints, reactions, strict=True)
        return [replace(unit, value=-reaction) for unit, reaction in pairs]

    @property
    def shear(self) -> Diagram:
        return self.internal_forces.shear

    @property
    def moment(self) -> Diagram:
        return self.internal_forces.moment

    @cached_property
    def elastic_line(self) -> ElasticLine:
        line = self._bend(self.moment)
        columns = [self._rigid_misfit(1.0, 0.0)[2:4], self._rigid_misfit(0.0, 1.0)[2:4]]
        drop, turn = _cancel(self._movements(line)[:2], columns)
        return ElasticLine(line.slope.plus_line(turn), line.deflection.plus_line(drop, turn))

    @property
    def slope(self) -> Diagram:
        """The rotation of the sections, positive clockwise."""
        return self.elastic_line.slope

    @property
    def deflection(self) -> Diagram:
        """The displacement of the axis, positive downwards."""
        return self.elastic_line.deflection

    def stiffness_at(self, x: float) -> float:
        """EI just to the right of `x`."""
        return next(s.value for s in reversed(self.stiffness) if s.start <= x + self.slack)

    def _places(self) -> list[float]:
        places = [support.x for support in self.supports] + [s.start for s in self.stiffness]
        for load in self.loads:
            places += (load.start, load.end) if isinstance(load, DistributedLoad) else (load.x,)
        return places

    def _misfit(self, loads: Sequence[Load]) -> list[float]:
        """What these loads leave out of balance and, if that is not enough, move the supports."""
        unbalanced = [
            sum(load.resultant for load in loads),
            sum(load.moment_about(self.supports[0].x) for load in loads),
        ]
        if self.is_determinate:
            return unbalanced
        return unbalanced + self._movements(self._bend(self._sweep(loads).moment))

    def _rigid_misfit(self, drop: float, turn: float) -> list[float]:
        """The same for a rigid movement of the whole beam, given at its left end."""
        moved = [drop + turn * r.x if isinstance(r, Force) else turn for r in self.restraints]
        return [0.0, 0.0, *moved]

    def _movements(self, line: ElasticLine) -> list[float]:
        return [
            (line.deflection if isinstance(unit, Force) else line.slope).at(unit.x)
            for unit in self.restraints
        ]

    def _sweep(self, loads: Sequence[Load]) -> InternalForces:
        """Integrate the loads twice, from the left end."""
        spread = [load for load in loads if isinstance(load, DistributedLoad)]
        points = [load for load in loads if not isinstance(load, DistributedLoad)]
        shears, moments = [], []
        shear = moment = 0.0
        slack = self.slack
        for start, end in pairwise(self.stations):
            for load in points:
                if start - slack <= load.x < end - slack:
                    shear -= load.resultant
                    moment += load.moment_about(load.x)
            shears.append(_intensity(spread, start, end).integral(shear, -1.0))
            moments.append(shears[-1].integral(moment))
            shear, moment = shears[-1].at(end), moments[-1].at(end)
        return InternalForces(Diagram(tuple(shears)), Diagram(tuple(moments)))

    def _bend(self, moment: Diagram) -> ElasticLine:
        """Integrate the curvature twice, as if the left end neither dropped nor turned."""
        slopes, deflections = [], []
        slope = deflection = 0.0
        for piece in moment.pieces:
            slopes.append(piece.integral(slope, -1 / self.stiffness_at(piece.start)))
            deflections.append(slopes[-1].integral(deflection))
            slope, deflection = slopes[-1].at(piece.end), deflections[-1].at(piece.end)
        return ElasticLine(Diagram(tuple(slopes)), Diagram(tuple(deflections)))


def _intensity(loads: Iterable[DistributedLoad], start: float, end: float) -> Piece:
    """The sum of the distributed loads between two neighbouring stations."""
    at_start = gradient = 0.0
    for load in loads:
        if load.start < (start + end) / 2 < load.end:
            at_start += load.at_start + load.gradient * (start - load.start)
            gradient += load.gradient
    return Piece(start, end, (at_start, gradient))


def _cancel(misfit: list[float], columns: list[list[float]]) -> list[float]:
    """How much of each column cancels the misfit, by Gauss-Jordan elimination."""
    rows = [[*row, -value] for *row, value in zip(*columns, misfit, strict=True)]
    for index in range(len(rows)):
        best = max(range(index, len(rows)), key=[abs(row[index]) for row in rows].__getitem__)
        rows[index], rows[best] = rows[best], rows[index]
        pivot = [entry / rows[index][index] for entry in rows[index]]
        rows = [[a - row[index] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
        rows[index] = pivot
    return [row[-1] for row in rows]
