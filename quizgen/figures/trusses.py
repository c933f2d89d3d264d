"""A plane truss, with its supports, loads and dimensions, or with the forces in its bars."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from quizgen.figures import symbols
from quizgen.figures.canvas import Canvas
from quizgen.figures.captions import Caption
from quizgen.figures.geometry import between, bounds, heading
from quizgen.figures.labelling import DOWN, LEFT, RIGHT, UP
from quizgen.figures.scene import HEAVY, Point, Scene
from quizgen.mechanics.trusses import Truss

Span = tuple[float, float, Caption]


@dataclass(frozen=True)
class TrussFigure:
    """`names`, `loads` and `forces` go with the truss's joints, loads and members.

    `supports` says, for a joint, whether it rolls and on which side its ground is.
    """

    truss: Truss
    names: Sequence[str]
    supports: Mapping[int, tuple[bool, float]]
    loads: Sequence[Caption]
    widths: Sequence[Span] = ()
    heights: Sequence[Span] = ()
    forces: Sequence[str] = ()


def draw_truss(figure: TrussFigure) -> Scene:
    canvas, truss = Canvas(), figure.truss
    left, bottom, right, top = bounds(truss.joints)
    scale = min(150 / (right - left), 85 / (top - bottom))
    points = [((x - left) * scale, (y - bottom) * scale) for x, y in truss.joints]
    canvas.lines([(points[bar.start], points[bar.end]) for bar in truss.members], HEAVY)
    for joint, (rolls, side) in figure.supports.items():
        symbols.support(canvas, points[joint], rolls=rolls, side=side)
    for load, caption in zip(truss.loads, figure.loads, strict=True):
        way = heading((0, 0), load.force)
        symbols.force(
            canvas,
            points[load.joint],
            way,
            Caption(caption.short, caption.short),
            length=22,
            pulls=True,
        )
    for point, name in zip(points, figure.names, strict=True):
        canvas.circle(point, 2.2)
        canvas.label(symbols.letter(name), point, 2.2, 0.9, UP, -0.7, -2.4, gap=4.5)
    for bar, text in zip(truss.members, figure.forces, strict=False):
        _label_bar(canvas, points[bar.start], points[bar.end], text)
    _, low, far, _ = canvas.extent()
    for start, end, caption in figure.widths:
        ends = ((start - left) * scale, 0.0), ((end - left) * scale, 0.0)
        canvas.dimension(*ends, low - 20, caption, reach=6)
    for start, end, caption in figure.heights:
        ends = (far, (start - bottom) * scale), (far, (end - bottom) * scale)
        canvas.dimension(*ends, -20, Caption(caption.short, caption.short), reach=6)
    return canvas.finish()


def _label_bar(canvas: Canvas, start: Point, end: Point, text: str) -> None:
    way = math.remainder(heading(start, end), math.pi)
    is_level, is_upright = abs(way) < 1e-6, abs(abs(way) - UP) < 1e-6
    sides = (DOWN, UP) if is_level else (RIGHT, LEFT) if is_upright else (way + UP, way + DOWN)
    canvas.label(text, between(start, end), *sides, gap=3)
