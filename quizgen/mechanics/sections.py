"""Linear elastic cross-sections of any number of materials.

x is to the right and y up. Tension is positive, N = ∫σ dA, Mx = ∫σy dA and My = −∫σx dA, so a
sagging moment is a negative Mx. Stresses go by coordinates from the centroid; a `height` is a y of
the parts' own coordinates.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from quizgen.errors import DomainError
from quizgen.mechanics.regions import Inertia, Point, Region, combined
from quizgen.mechanics.roots import root_between


@dataclass(frozen=True)
class Part:
    """A region of one material. `modulus` is its E, or its ratio to that of a reference material.

    `displaces` is the modulus of a part that it takes the place of: a hole has a modulus of 0 and
    displaces what is around it. A part that `cracks` takes no tension in `Section.cracked`.
    """

    region: Region
    modulus: float = 1.0
    displaces: float = 0.0
    cracks: bool = False

    @property
    def weight(self) -> float:
        return self.modulus - self.displaces


class StressPlane(NamedTuple):
    """The stress in a material of modulus 1: `mean` + `per_x`·x + `per_y`·y."""

    mean: float
    per_x: float
    per_y: float

    def at(self, x: float, y: float) -> float:
        return self.mean + self.per_x * x + self.per_y * y

    @property
    def neutral_angle(self) -> float:
        """The direction of the neutral axis, anticlockwise from x, from −90° to 90°."""
        return math.remainder(math.atan2(-self.per_x, self.per_y), math.pi)


class Cracked(NamedTuple):
    """The height of the neutral axis, and the second moment about it of what still works."""

    axis: float
    Ix: float


@dataclass(frozen=True)
class Section:
    """Areas and moments are weighted by modulus: with real moduli, `Ix` is the stiffness EI.

    A T has a web 200 by 400 mm under a flange 800 by 300 mm. How high is its centroid?

    >>> from quizgen.mechanics import rectangle
    >>> tee = Section((Part(rectangle(0.2, 0.4)), Part(rectangle(0.8, 0.3, y=0.4))))
    >>> round(tee.centroid[1], 4)
    0.4625
    """

    parts: tuple[Part, ...]

    @cached_property
    def _whole(self) -> Inertia:
        whole = combined(part.region.inertia.times(part.weight) for part in self.parts)
        if not whole.area > 0:
            raise DomainError("A section needs some area besides its holes.")
        return whole

    @property
    def area(self) -> float:
        return self._whole.area

    @property
    def centroid(self) -> Point:
        return self._whole.x, self._whole.y

    @property
    def Ix(self) -> float:
        return self._whole.Ix

    @property
    def Iy(self) -> float:
        return self._whole.Iy

    @property
    def Ixy(self) -> float:
        return self._whole.Ixy

    @property
    def principal(self) -> tuple[float, float, float]:
        """The greatest and least second moments, and the angle from x to the greatest's axis."""
        mean, half = (self.Ix + self.Iy) / 2, (self.Ix - self.Iy) / 2
        radius = math.hypot(half, self.Ixy)
        return mean + radius, mean - radius, math.atan2(-self.Ixy, half) / 2

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top, in the parts' own coordinates."""
        left, bottom, right, top = (
            max(part.region.reach(way) for part in self.parts)
            for way in ((-1, 0), (0, -1), (1, 0), (0, 1))
        )
        return -left, -bottom, right, top

    @property
    def Wx(self) -> float:
        """The lesser elastic modulus about x, of a section of one material."""
        return self.Ix / max(self._reach(part, (0, way)) for part in self.parts for way in (-1, 1))

    def _reach(self, part: Part, direction: Point) -> float:
        x, y = self.centroid
        return part.region.reach(direction) - direction[0] * x - direction[1] * y

    def stress(self, N: float = 0.0, Mx: float = 0.0, My: float = 0.0) -> StressPlane:
        """x and y need not be principal axes."""
        Ix, Iy, Ixy = self._whole[3:]
        size = Ix * Iy - Ixy**2
        return StressPlane(N / self.area, -(My * Ix + Mx * Ixy) / size, (Mx * Iy + My * Ixy) / size)

    def stress_from(self, N: float, x: float, y: float) -> StressPlane:
        """The stress under an axial force that acts at (x, y) from the centroid."""
        return self.stress(N, N * y, -N * x)

    def extremes(self, plane: StressPlane, part: Part | None = None) -> tuple[float, float]:
        """The least and the greatest stress in one part, or anywhere, where there is material."""
        rise, fall = (plane.per_x, plane.per_y), (-plane.per_x, -plane.per_y)
        parts = [part] if part else [own for own in self.parts if own.modulus]
        return (
            min(own.modulus * (plane.mean - self._reach(own, fall)) for own in parts),
            max(own.modulus * (plane.mean + self._reach(own, rise)) for own in parts),
        )

    def kern_reach(self, angle: float) -> float:
        """How far off the centroid, that way, an axial force leaves stresses of one sign."""
        plane = self.stress_from(1.0, math.cos(angle), math.sin(angle))
        away = -plane.per_x, -plane.per_y
        return plane.mean / max(self._reach(part, away) for part in self.parts)

    def kern(self) -> list[Point]:
        """The kern's corners from the centroid: one for each side of the section's convex hull."""
        hull = _convex_hull([point for part in self.parts for point in part.region.outline])
        corners = []
        for (x0, y0), (x1, y1) in zip(hull, (*hull[1:], hull[0]), strict=True):
            nx, ny = y1 - y0, x0 - x1
            size = -self.area * max(self._reach(part, (nx, ny)) for part in self.parts)
            x, y = self.Iy * nx + self.Ixy * ny, self.Ixy * nx + self.Ix * ny
            corners.append((x / size, y / size))
        return corners

    def above(self, height: float) -> Inertia:
        return combined(part.region.above(height).times(part.weight) for part in self.parts)

    def width(self, height: float) -> float:
        """Of the material that a horizontal line cuts."""
        signs = (bool(part.modulus) - bool(part.displaces) for part in self.parts)
        return sum(s * p.region.width(height) for s, p in zip(signs, self.parts, strict=True))

    def first_moment(self, height: float) -> float:
        """Of what lies above `height`, about the centroid."""
        return self.above(height).first_about(self.centroid[1])

    def shear_flow(self, V: float, height: float) -> float:
        """The force per length that passes a horizontal cut. x must be a principal axis."""
        return V * self.first_moment(height) / self.Ix

    def cracked(self, sagging: bool = True) -> Cracked:
        """In bending about x alone, with no axial force."""

        def working(axis: float) -> Iterator[Inertia]:
            for part in self.parts:
                if not (part.cracks and sagging):
                    yield part.region.inertia.times(part.weight)
                if part.cracks:
                    yield part.region.above(axis).times(part.weight * (1 if sagging else -1))

        _, bottom, _, top = self.bounds
        axis = root_between(lambda y: sum(own.first_about(y) for own in working(y)), bottom, top)
        return Cracked(axis, sum(own.second_about(axis) for own in working(axis)))


def _convex_hull(points: list[Point]) -> list[Point]:
    """Anticlockwise, by Andrew's monotone chain."""
    hull: list[Point] = []
    ordered = sorted({(round(x, 12), round(y, 12)) for x, y in points})
    for sweep in (ordered, ordered[::-1]):
        chain: list[Point] = []
        for x, y in sweep:
            while len(chain) > 1:
                (x0, y0), (x1, y1) = chain[-2:]
                if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                    break
                chain.pop()
            chain.append((x, y))
        hull += chain[:-1]
    return hull
