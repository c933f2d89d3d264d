"""The plane regions that a cross-section is made of. x is to the right and y up."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from quizgen.errors import DomainError
from quizgen.mechanics.profiles import Profile

Point = tuple[float, float]


class Inertia(NamedTuple):
    """An area, its centroid, and ∫y², ∫x² and ∫xy about that centroid."""

    area: float
    x: float = 0.0
    y: float = 0.0
    Ix: float = 0.0
    Iy: float = 0.0
    Ixy: float = 0.0

    def times(self, weight: float) -> "Inertia":
        area, x, y, Ix, Iy, Ixy = self
        return Inertia(weight * area, x, y, weight * Ix, weight * Iy, weight * Ixy)

    def first_about(self, height: float) -> float:
        return self.area * (self.y - height)

    def second_about(self, height: float) -> float:
        return self.Ix + self.area * (self.y - height) ** 2


def combined(pieces: Iterable[Inertia]) -> Inertia:
    """Several areas as one, by the parallel-axis theorem. A negative one is taken away."""
    each = list(pieces)
    area = sum(own.area for own in each)
    if abs(area) <= 1e-12 * sum(abs(own.area) for own in each):
        return Inertia(0.0)
    x, y = sum(own.area * own.x for own in each) / area, sum(o.area * o.y for o in each) / area
    Ix = sum(own.second_about(y) for own in each)
    Iy = sum(own.Iy + own.area * (own.x - x) ** 2 for own in each)
    Ixy = sum(own.Ixy + own.area * (own.x - x) * (own.y - y) for own in each)
    return Inertia(area, x, y, Ix, Iy, Ixy)


class Move(NamedTuple):
    """A turn or a reflection, by its matrix, and then a `shift`."""

    shift: Point = (0.0, 0.0)
    matrix: tuple[float, float, float, float] = (1.0, 0.0, 0.0, 1.0)

    def turn(self, vector: Point) -> Point:
        a, b, c, d = self.matrix
        return a * vector[0] + b * vector[1], c * vector[0] + d * vector[1]

    def of(self, point: Point) -> Point:
        x, y = self.turn(point)
        return x + self.shift[0], y + self.shift[1]


@dataclass(frozen=True)
class Polygon:
    """`outline` lists the corners, either way round."""

    outline: tuple[Point, ...]

    def __post_init__(self) -> None:
        if not self.inertia.area > 0:
            raise DomainError("A polygon needs three corners or more, and some area.")

    @cached_property
    def inertia(self) -> Inertia:
        return _of_polygon(self.outline)

    def above(self, height: float) -> Inertia:
        """What lies above a horizontal line."""
        kept = []
        for (x0, y0), (x1, y1) in _edges(self.outline):
            if y0 >= height:
                kept.append((x0, y0))
            if (y0 >= height) != (y1 >= height):
                kept.append((x0 + (x1 - x0) * (height - y0) / (y1 - y0), height))
        return _of_polygon(kept)

    def width(self, height: float) -> float:
        return abs(
            sum(
                math.copysign(1, y1 - y0) * (x0 + (x1 - x0) * (height - y0) / (y1 - y0))
                for (x0, y0), (x1, y1) in _edges(self.outline)
                if (y0 > height) != (y1 > height)
            )
        )

    def reach(self, direction: Point) -> float:
        """The greatest dot product of `direction` with any of its points."""
        return max(direction[0] * x + direction[1] * y for x, y in self.outline)

    def moved(self, move: Move) -> "Polygon":
        return Polygon(tuple(map(move.of, self.outline)))


@dataclass(frozen=True)
class Tabulated:
    """A shape whose properties are those of a table. Its `polygon` only says where it reaches."""

    polygon: Polygon
    inertia: Inertia

    @property
    def outline(self) -> tuple[Point, ...]:
        return self.polygon.outline

    def above(self, height: float) -> Inertia:
        if height <= -self.reach((0, -1)):
            return self.inertia
        return self.polygon.above(height).times(self.inertia.area / self.polygon.inertia.area)

    def width(self, height: float) -> float:
        return self.polygon.width(height)

    def reach(self, direction: Point) -> float:
        return self.polygon.reach(direction)

    def moved(self, move: Move) -> "Tabulated":
        (area, x, y, Ix, Iy, Ixy), (a, b, c, d) = self.inertia, move.matrix
        turned = (
            c * c * Iy + d * d * Ix + 2 * c * d * Ixy,
            a * a * Iy + b * b * Ix + 2 * a * b * Ixy,
            a * c * Iy + b * d * Ix + (a * d + b * c) * Ixy,
        )
        return Tabulated(self.polygon.moved(move), Inertia(area, *move.of((x, y)), *turned))


@dataclass(frozen=True)
class Circle:
    diameter: float
    centre: Point = (0.0, 0.0)

    def __post_init__(self) -> None:
        if not self.diameter > 0:
            raise DomainError("A circle needs a diameter above zero.")

    @property
    def inertia(self) -> Inertia:
        second = math.pi * self.diameter**4 / 64
        return Inertia(math.pi * self.diameter**2 / 4, *self.centre, second, second)

    @cached_property
    def outline(self) -> tuple[Point, ...]:
        (x, y), r = self.centre, self.diameter / 2
        angles = (math.tau * index / 60 for index in range(60))
        return tuple((x + r * math.cos(angle), y + r * math.sin(angle)) for angle in angles)

    def above(self, height: float) -> Inertia:
        (x, y), r = self.centre, self.diameter / 2
        half = math.acos(max(-1.0, min(1.0, (height - y) / r)))
        sin, cos = math.sin(half), math.cos(half)
        area = r**2 * (half - sin * cos)
        if area <= 0:
            return Inertia(0.0)
        rise = 2 * (r * sin) ** 3 / (3 * area)
        Ix = r**4 / 4 * (half - sin * cos + 2 * sin**3 * cos) - area * rise**2
        Iy = r**4 / 12 * (3 * half - 3 * sin * cos - 2 * sin**3 * cos)
        return Inertia(area, x, y + rise, Ix, Iy)

    def width(self, height: float) -> float:
        return math.sqrt(max(0.0, self.diameter**2 - 4 * (height - self.centre[1]) ** 2))

    def reach(self, direction: Point) -> float:
        (x, y), (dx, dy) = self.centre, direction
        return dx * x + dy * y + math.hypot(dx, dy) * self.diameter / 2

    def moved(self, move: Move) -> "Circle":
        return replace(self, centre=move.of(self.centre))


@dataclass(frozen=True)
class PointAreas:
    """Bars or wires too thin to have a second moment of their own, each of the same `area`."""

    outline: tuple[Point, ...]
    area: float

    @cached_property
    def inertia(self) -> Inertia:
        return self.above(-math.inf)

    def above(self, height: float) -> Inertia:
        return combined(Inertia(self.area, x, y) for x, y in self.outline if y > height)

    def width(self, height: float) -> float:
        return 0.0

    def reach(self, direction: Point) -> float:
        return max(direction[0] * x + direction[1] * y for x, y in self.outline)

    def moved(self, move: Move) -> "PointAreas":
        return PointAreas(tuple(map(move.of, self.outline)), self.area)


Region = Polygon | Tabulated | Circle | PointAreas


def rectangle(width: float, depth: float, x: float = 0.0, y: float = 0.0) -> Polygon:
    """A rectangle whose lower side has its middle at (x, y)."""
    if not (width > 0 and depth > 0):
        raise DomainError("A rectangle needs a width and a depth above zero.")
    left, right = x - width / 2, x + width / 2
    return Polygon(((left, y), (right, y), (right, y + depth), (left, y + depth)))


def rolled(profile: Profile) -> Tabulated:
    """A profile that stands on y = 0, centred in width on x = 0, with its back to the left."""
    left, h = -profile.b / 2, profile.h
    if profile.family == "L":
        t, right = profile.tw, -left
        outline = [(left, 0.0), (right, 0.0), (right, t), *_fillet(left + t, t, t), (left + t, h)]
        outline.append((left, h))
        y, Ixy = profile.e, (profile.I_min - profile.I_max) / 2
    else:
        outline, y, Ixy = _flanged_outline(profile), h / 2, 0.0
    inertia = Inertia(profile.A, left + profile.e, y, profile.Ix, profile.Iy, Ixy)
    return Tabulated(Polygon(tuple(outline)), inertia)


def _flanged_outline(profile: Profile) -> list[Point]:
    is_channel, tip = profile.family == "UPN", profile.b / 2
    root = profile.tw - tip if is_channel else profile.tw / 2
    taper = {"IPN": 0.14, "UPN": 0.08}.get(profile.family, 0.0) * (tip - root) / 2
    lower = [(tip, 0.0), (tip, profile.tf - taper), *_fillet(root, profile.tf + taper, profile.tw)]
    right = lower + [(x, profile.h - y) for x, y in reversed(lower)]
    left = [(-tip, profile.h), (-tip, 0.0)] if is_channel else [(-x, y) for x, y in reversed(right)]
    return right + left


def _fillet(x: float, y: float, radius: float) -> list[Point]:
    """Rounds the inner corner at (x, y), coming from the right and leaving upwards."""
    return [(x + radius, y), (x + 0.3 * radius, y + 0.3 * radius), (x, y + radius)]


def _edges(points: Sequence[Point]) -> Iterable[tuple[Point, Point]]:
    return zip(points, (*points[1:], *points[:1]), strict=True)


def _of_polygon(points: Sequence[Point]) -> Inertia:
    """By Green's theorem, one term for each edge."""
    area = Sy = Sx = Ix = Iy = Ixy = 0.0
    for (x0, y0), (x1, y1) in _edges(points):
        cross = x0 * y1 - x1 * y0
        area += cross / 2
        Sy += cross * (x0 + x1) / 6
        Sx += cross * (y0 + y1) / 6
        Ix += cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12
        Iy += cross * (x0 * x0 + x0 * x1 + x1 * x1) / 12
        Ixy += cross * (x0 * y1 + 2 * x0 * y0 + 2 * x1 * y1 + x1 * y0) / 24
    if abs(area) < 1e-18:
        return Inertia(0.0)
    x, y = Sy / area, Sx / area
    own = Inertia(area, x, y, Ix - Sx * y, Iy - Sy * x, Ixy - Sx * x)
    return own if area > 0 else own.times(-1)
