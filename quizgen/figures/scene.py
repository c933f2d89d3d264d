"""A finished drawing. Sizes are in points, from the bottom left corner, with y upwards."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]

FONT_SIZE = 9.0
WIDEST = 460.0
TALLEST = 420.0


class Pen(NamedTuple):
    """`grey` runs from 0 for black to 1 for white."""

    width: float
    dash: tuple[float, ...] = ()
    grey: float = 0.0


HEAVY = Pen(1.6)
OUTLINE = Pen(0.9)
MEDIUM = Pen(0.6)
THIN = Pen(0.35)
HATCH = Pen(0.3, grey=0.3)
DASHED = Pen(0.5, (3, 2))
DOTTED = Pen(0.35, (1, 2), 0.3)
AXIS = Pen(0.35, (7, 2, 1, 2))


class Path(NamedTuple):
    """Polylines drawn alike. `fill` is a grey; a line inside another cuts a hole in it."""

    lines: Sequence[Sequence[Point]]
    pen: Pen | None
    closed: bool = False
    fill: float | None = None


class Label(NamedTuple):
    """TeX maths, centred on `x`, with its baseline at `y`."""

    tex: str
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class Scene:
    """`origin` is where the bottom left corner lies among the coordinates of paths and labels.

    `faults` tells of labels that found no free place, and of a drawing too large for the page.
    """

    origin: Point
    width: float
    height: float
    paths: tuple[Path, ...]
    labels: tuple[Label, ...]
    faults: tuple[str, ...] = ()
