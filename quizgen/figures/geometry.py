"""The plane geometry that drawing needs. Angles are in radians, anticlockwise from x."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from quizgen.figures.scene import Point

# Left, bottom, right, top.
Box = tuple[float, float, float, float]
Ring = Sequence[Point]
_MOST_STROKES = 10_000


def drawable(count: int) -> int:
    """A number of points or strokes, which absurd sizes would make large enough to fill memory."""
    if count > _MOST_STROKES:
        raise ValueError("a size or an angle is too large to be drawn")
    return count


def towards(start: Point, angle: float, distance: float) -> Point:
    return start[0] + distance * math.cos(angle), start[1] + distance * math.sin(angle)


def heading(start: Point, end: Point) -> float:
    return math.atan2(end[1] - start[1], end[0] - start[0])


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def turned(point: Point, angle: float) -> Point:
    cos, sin = math.cos(angle), math.sin(angle)
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def arc(centre: Point, radius: float, start: float = 0.0, end: float = math.tau) -> list[Point]:
    """Enough points for the eye to see no corner."""
    count = drawable(max(3, math.ceil(abs(end - start) * math.sqrt(radius) * 1.3)))
    x, y = centre
    return [(x + radius * cos, y + radius * sin) for cos, sin in _fan(start, end, count)]


@lru_cache(maxsize=256)
def _fan(start: float, end: float, count: int) -> list[Point]:
    return [towards((0, 0), start + (end - start) * i / count, 1) for i in range(count + 1)]


def corners(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def bounds(points: Iterable[Point]) -> Box:
    """A plain loop: most lines have two points, where `min` and `max` are three times slower."""
    left = bottom = math.inf
    right = top = -math.inf
    for x, y in points:
        left, right = x if x < left else left, x if x > right else right
        bottom, top = y if y < bottom else bottom, y if y > top else top
    return left, bottom, right, top


def edges(ring: Ring) -> Iterator[tuple[Point, Point]]:
    return zip(ring, (*ring[1:], ring[0]), strict=True)


def overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def crosses(box: Box, start: Point, end: Point) -> bool:
    """Whether a segment has any point in the box."""
    left, bottom, right, top = box
    (x0, y0), (x1, y1) = start, end
    if (x0 < left > x1) or (x0 > right < x1) or (y0 < bottom > y1) or (y0 > top < y1):
        return False
    dx, dy = x1 - x0, y1 - y0
    off_centre = dx * ((bottom + top) / 2 - y0) - dy * ((left + right) / 2 - x0)
    return 2 * abs(off_centre) <= abs(dx) * (top - bottom) + abs(dy) * (right - left)


def contains(rings: Iterable[Ring], point: Point) -> bool:
    return sum(x < point[0] for x in _cuts(rings, point[1])) % 2 == 1


def _cuts(rings: Iterable[Ring], y: float) -> list[float]:
    return [
        x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        for ring in rings
        for (x0, y0), (x1, y1) in edges(ring)
        if (y0 > y) != (y1 > y)
    ]


def hatching(rings: Sequence[Ring], angle: float, spacing: float) -> list[tuple[Point, Point]]:
    """Parallel strokes that fill a region. They line up with those of its neighbours."""
    cos, sin = math.cos(angle), math.sin(angle)
    cuts: dict[int, list[float]] = {}
    for ring in rings:
        upright = [(x * cos + y * sin, (y * cos - x * sin) / spacing - 0.37) for x, y in ring]
        for (u0, v0), (u1, v1) in edges(upright):
            first, last = math.ceil(min(v0, v1)), math.ceil(max(v0, v1))
            for row in range(first, first + drawable(last - first)):
                cuts.setdefault(row, []).append(u0 + (row - v0) * (u1 - u0) / (v1 - v0))
    strokes = []
    for row, places in cuts.items():
        v = (row + 0.37) * spacing
        ends = [(u * cos - v * sin, u * sin + v * cos) for u in sorted(places)]
        strokes += list(zip(ends[::2], ends[1::2], strict=False))
    return strokes
