"""Gravity walls, dams and footings, and the pressure that they put on the ground."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.figures import symbols
from quizgen.figures.canvas import Canvas
from quizgen.figures.captions import Caption
from quizgen.figures.geometry import corners
from quizgen.figures.labelling import DOWN, LEFT, RIGHT, UP
from quizgen.figures.scene import AXIS, MEDIUM, OUTLINE, THIN, Point, Scene

_CONCRETE = symbols.MATERIALS["concrete"]


@dataclass(frozen=True)
class WallFigure:
    """The outline runs anticlockwise from the heel C, at the foot of the vertical back.

    `toe` captions the height of the vertical face above the toe D, if there is one.
    """

    outline: Sequence[Point]
    base: Caption
    height: Caption
    crest: Caption | None
    toe: Caption | None


class WallSketch:
    def __init__(self, figure: WallFigure, tall: float = 112.0) -> None:
        self.figure, self.canvas = figure, Canvas()
        self.scale = min(tall / figure.outline[-1][1], tall / figure.outline[1][0])
        self.points = [(x * self.scale, y * self.scale) for x, y in figure.outline]
        self.width, self.height = self.points[1][0], self.points[-1][1]
        self.canvas.shape(self.points, shading=_CONCRETE)

    def draw_setting(self, behind: float) -> None:
        """The ground, which reaches so far `behind` the wall, and the dimensions."""
        canvas, figure = self.canvas, self.figure
        symbols.wall(canvas, (-behind, 0), (self.width + 12, 0), DOWN)
        for name, x in (("C", 0.0), ("D", self.width)):
            canvas.dot((x, 0))
            canvas.label(symbols.letter(name), (x, -5), -0.9 if x else -2.2)
        canvas.dimension((0, 0), (self.width, 0), -26, figure.base, reach=19)
        if figure.crest:
            canvas.dimension(self.points[-1], self.points[-2], 9, figure.crest)
        if figure.toe:
            canvas.dimension(self.points[1], self.points[2], -15, figure.toe)
        far = self.width + (36 if figure.toe else 20)
        canvas.dimension((far, 0), (far, self.height), -1e-9, figure.height, reach=3)
        canvas.line((self.points[-2][0] + 3, self.height), (far, self.height), pen=THIN)


def draw_retaining_wall(figure: WallFigure, ratio: float, pressures: Sequence[Caption]) -> Scene:
    """`ratio` is the pressure at the crest over that at the heel. `pressures` captions the two."""
    sketch = WallSketch(figure)
    symbols.spread(sketch.canvas, (0, 2.5), (0, sketch.height), (36, 36 * ratio), LEFT)
    sketch.draw_setting(40)
    if ratio:
        sketch.canvas.label(pressures[0], (-36 * ratio, sketch.height), LEFT)
    sketch.canvas.label(pressures[1], (-36, 7), LEFT)
    return sketch.canvas.finish()


def draw_dam(figure: WallFigure, depth: float, caption: Caption) -> Scene:
    sketch = WallSketch(figure)
    canvas, level = sketch.canvas, depth * sketch.scale
    canvas.line((-56, level), (0, level))
    canvas.shape(((-18, level), (-21.5, level + 6), (-14.5, level + 6)), pen=MEDIUM)
    canvas.lines(
        [((-26 + 3 * i, level - 3 * i), (-10 - 3 * i, level - 3 * i)) for i in (0.8, 1.6)], THIN
    )
    canvas.dimension_line((-42, 0), (-42, level), LEFT, caption)
    sketch.draw_setting(56)
    return canvas.finish()


def draw_wall_forces(figure: WallFigure, x: float, y: float, captions: Sequence[Caption]) -> Scene:
    """The weight at x and the thrust at y. Captions: weight, x, thrust, y."""
    sketch = WallSketch(figure, 84)
    canvas, x, y = sketch.canvas, x * sketch.scale, y * sketch.scale
    weight, across, thrust, up = captions
    canvas.arrow((x, 0.45 * sketch.height), (x, 6), symbols.FORCE_PEN)
    canvas.label(weight, (x, 0.45 * sketch.height), UP, RIGHT, inside=True)
    symbols.force(canvas, (0, y), RIGHT, thrust, length=44)
    canvas.dimension((0, 0), (0, y), 12, up)
    canvas.dimension((0, 0), (x, 0), -18, across)
    return canvas.finish()


def draw_base_pressure(ends: tuple[float, float], contact: float, texts: Sequence[str]) -> Scene:
    """The pressures at the two ends of the contact, which is a share of the base from its right."""
    canvas, width = Canvas(), 120.0
    canvas.shape(corners(0, 0, width, 7), shading=_CONCRETE)
    left, peak = width * (1 - contact), max(ends) or 1.0
    depths = 34 * ends[0] / peak, 34 * ends[1] / peak
    symbols.spread(canvas, (left, 0), (width, 0), depths, DOWN)
    canvas.label(texts[0], (left, -max(depths[0], 8)), LEFT)
    canvas.label(texts[1], (width, -max(depths[1], 8)), RIGHT)
    if contact < 1:
        canvas.dimension((left, 7), (width, 7), 9, Caption(texts[2], texts[2]))
    return canvas.finish()


def draw_footing(ratio: float, sizes: Sequence[Caption], loads: Sequence[Caption]) -> Scene:
    """`ratio` is its thickness over its side. `sizes`: those two. `loads`: P, M and perhaps H."""
    canvas, half = Canvas(), 44.0
    top = 2 * half * ratio
    canvas.shape(corners(-half, 0, half, top), shading=_CONCRETE, pen=OUTLINE)
    symbols.wall(canvas, (-half - 8, 0), (half + 8, 0), DOWN)
    canvas.line((0, top), (0, -8), pen=AXIS)
    symbols.force(canvas, (0, top), DOWN, loads[0], length=42)
    canvas.turning_arrow((0, top), 22, math.radians(140), math.radians(30), symbols.FORCE_PEN)
    canvas.label(loads[1], (19, top + 15), 0.6)
    for caption in loads[2:]:
        symbols.force(canvas, (-2, top + 2.5), RIGHT, caption, length=32)
    canvas.dimension((-half, 0), (half, 0), -22, sizes[0], reach=15)
    canvas.dimension((half, 0), (half, top), -15, sizes[1])
    return canvas.finish()
