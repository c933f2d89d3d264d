"""Diagrams along a member: normal force, shear, moment or torque."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from quizgen.figures.canvas import PALE, Canvas
from quizgen.figures.labelling import DOWN, LEFT, RIGHT, UP
from quizgen.figures.scene import MEDIUM, OUTLINE, THIN, Point, Scene
from quizgen.figures.symbols import letter

_DIAGONAL = 0.9
_SIGN_RADIUS = 3.6


@dataclass(frozen=True)
class Plot:
    """`curve` lists (x, value) from left to right, with two points at a jump.

    `marks` holds the TeX to write at some of them. A `flipped` plot has positive values below.
    """

    title: str
    curve: Sequence[Point]
    marks: Mapping[Point, str]
    flipped: bool = False


def draw_plot(
    plot: Plot, letters: Mapping[float, str], width: float = 175, height: float = 46
) -> Scene:
    """`letters` names places along the member."""
    canvas = Canvas()
    values = [0.0, *(value for _, value in plot.curve)]
    across = width / plot.curve[-1][0]
    up = height / (max(values) - min(values) or 1) * (-1 if plot.flipped else 1)
    curve = [(x * across, value * up) for x, value in plot.curve]
    canvas.shape([(0, 0), *curve, (width, 0)], shading=PALE, pen=MEDIUM, solid=False)
    canvas.line((0, 0), (width, 0), pen=OUTLINE)
    for (x, value), tex in plot.marks.items():
        at = x * across, value * up
        if (x, value) in plot.curve:
            canvas.line((at[0], 0), at, pen=THIN)
        out = UP if at[1] > 0 else DOWN
        canvas.label(tex, at, out, out * (1 - _DIAGONAL / UP), out * (1 + _DIAGONAL / UP), RIGHT)
    for x, name in letters.items():
        canvas.line((x * across, -1.5), (x * across, 1.5))
        near = sum(y for own, y in curve if abs(own - x * across) < 6)
        away = DOWN if near >= 0 else UP
        sides = away, away * 0.5, away * 1.5, -away * 0.5, -away * 1.5, LEFT, RIGHT
        canvas.label(letter(name), (x * across, 0), *sides, gap=3, optional=True)
    _draw_signs(canvas, curve, plot.flipped)
    canvas.label(plot.title, (-14, 0), LEFT)
    return canvas.finish()


def _draw_signs(canvas: Canvas, curve: Sequence[Point], flipped: bool) -> None:
    """Books differ on which side is positive, so each area that has room says its sign."""
    samples = [
        (x0 + (x1 - x0) * share, y0 + (y1 - y0) * share)
        for (x0, y0), (x1, y1) in pairwise(curve)
        for count in (int((x1 - x0) / 3) + 1,)
        for share in ((index + 0.5) / count for index in range(count))
        if x1 > x0
    ]
    for side, points in groupby(samples, lambda p: (p[1] > 10) - (p[1] < -10)):
        area = list(points)
        if side and area[-1][0] - area[0][0] > 3 * _SIGN_RADIUS:
            x, y = area[len(area) // 2]
            sign_mark(canvas, (x, y / 2), (side > 0) != flipped)


def sign_mark(canvas: Canvas, centre: Point, is_positive: bool) -> None:
    x, y = centre
    canvas.circle(centre, _SIGN_RADIUS)
    canvas.lines([((x - 2, y), (x + 2, y)), ((x, y - 2), (x, y + 2))][: 1 + is_positive], MEDIUM)
