"""A stepped bar or shaft, with its walls, loads and dimensions."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase

from quizgen.figures import symbols
from quizgen.figures.canvas import PALE, Canvas, Shading
from quizgen.figures.captions import Caption
from quizgen.figures.geometry import corners
from quizgen.figures.labelling import DOWN, LEFT, RIGHT, UP
from quizgen.figures.scene import AXIS, DASHED, MEDIUM, THIN, Pen, Scene
from quizgen.mechanics.bars import Bar, LineLoad, PointLoad

_WIDTH = 250.0
_THICKEST, _THINNEST = 13.0, 6.5
_ARROW = 24.0
_GAP = 9.0


@dataclass(frozen=True)
class BarFigure:
    """Each sequence goes with the bar's segments or loads. `bores` are shares of the `sizes`.

    The loads of a shaft are drawn as vectors with two `heads`.
    """

    bar: Bar
    sizes: Sequence[float]
    lengths: Sequence[Caption]
    loads: Sequence[Caption]
    line_loads: Sequence[Caption] = ()
    gap: Caption | None = None
    bores: Sequence[float] = ()
    heads: int = 1


def joint_letters(bar: Bar) -> dict[float, str]:
    return dict(zip(bar.joints, ascii_uppercase, strict=False))


def draw_bar(figure: BarFigure) -> Scene:
    sketch, bar = _BarSketch(figure), figure.bar
    sketch.draw_body()
    sketch.draw_walls()
    for load, caption in zip(bar.loads, figure.loads, strict=True):
        sketch.draw_load(load, caption)
    for line_load, caption in zip(bar.line_loads, figure.line_loads, strict=True):
        sketch.draw_line_load(line_load, caption)
    sketch.draw_dimensions()
    return sketch.canvas.finish()


class _BarSketch:
    """Lengths are to scale. Thicknesses only keep their order."""

    def __init__(self, figure: BarFigure) -> None:
        self.figure, self.bar, self.canvas = figure, figure.bar, Canvas()
        self.scale = min(_WIDTH, 110 + 45 * len(figure.sizes)) / self.bar.length
        least, most = min(figure.sizes), max(figure.sizes)
        self.halves = [
            _THINNEST + (_THICKEST - _THINNEST) * (size - least) / (most - least)
            if most > least
            else 8.0
            for size in figure.sizes
        ]

    def _half_at(self, x: float) -> float:
        return max(self.halves[self.bar.segment_index(x, side)] for side in ("left", "right"))

    def draw_body(self) -> None:
        places = [x * self.scale for x in self.bar.joints]
        for index, ((left, right), half) in enumerate(
            zip(pairwise(places), self.halves, strict=True)
        ):
            self.canvas.shape(corners(left, -half, right, half), shading=PALE)
            for bore in filter(None, self.figure.bores[index : index + 1]):
                walls = [((left, y), (right, y)) for y in (-half * bore, half * bore)]
                self.canvas.lines(walls, DASHED)

    def draw_walls(self) -> None:
        end, reach = self.bar.length * self.scale, max(self.halves) + 9
        if self.bar.held != "right":
            symbols.wall(self.canvas, (0, -reach), (0, reach), LEFT)
        if self.bar.held != "left":
            symbols.wall(self.canvas, (end, -reach), (end, reach), RIGHT)
        if self.figure.gap:
            symbols.wall(self.canvas, (end + _GAP, -reach), (end + _GAP, reach), RIGHT)
            self.canvas.lines([((x, 11), (x, reach + 9)) for x in (end, end + _GAP)], THIN)
            self.canvas.dimension_line(
                (end, reach + 6), (end + _GAP, reach + 6), UP, self.figure.gap
            )

    def draw_load(self, load: PointLoad, caption: Caption) -> None:
        """An arrow leaves its point of application, but one that pushes a free end comes to it."""
        x, way = load.x * self.scale, 1 if load.value > 0 else -1
        beyond = load.x + way * self.bar.length / 1e3
        is_end = min(load.x, self.bar.length - load.x) < self.bar.length / 1e6
        tail = x - way * _ARROW if is_end and 0 < beyond < self.bar.length else x
        self.canvas.arrow((tail, 0), (tail + way * _ARROW, 0), symbols.FORCE_PEN, self.figure.heads)
        if not is_end:
            self.canvas.dot((x, 0))
        rise = 3 if is_end else self._half_at(load.x)
        text = Caption(caption.short, caption.short)
        self.canvas.label(text, (tail + way * _ARROW / 2, rise), UP, DOWN)

    def draw_line_load(self, load: LineLoad, caption: Caption) -> None:
        """The diagram of its intensity stands over the bar, with arrows along it."""
        base, peak = max(self.halves) + 16, max(abs(load.at_start), abs(load.at_end)) or 1.0
        left, right = load.start * self.scale, load.end * self.scale
        tall = 12 if load.at_start == load.at_end else 22
        tops = [base + tall * abs(value) / peak for value in (load.at_start, load.at_end)]
        outline = (left, base), (right, base), (right, tops[1]), (left, tops[0])
        self.canvas.shape(outline, shading=Shading(), pen=MEDIUM)
        count = max(2, round((right - left) / 20))
        for index in range(count):
            ends = [(left + (right - left) * (index + at) / count, base + 4) for at in (0.15, 0.85)]
            if tops[0] + (tops[1] - tops[0]) * (index + 1) / count >= base + 5:
                tail, tip = ends if load.at_start + load.at_end > 0 else ends[::-1]
                self.canvas.arrow(tail, tip, Pen(0.6))
        is_level = tops[0] == tops[1]
        x = (left + right) / 2 if is_level else (left, right)[tops[1] > tops[0]]
        self.canvas.label(caption, (x, max(tops)), UP, 0.8)

    def draw_dimensions(self) -> None:
        low = -max(self.halves) - 24
        for (start, end), caption in zip(
            pairwise(self.bar.joints), self.figure.lengths, strict=True
        ):
            ends = (start * self.scale, 0.0), (end * self.scale, 0.0)
            self.canvas.dimension(*ends, low, Caption(caption.short, caption.short), reach=6)
        for x, name in joint_letters(self.bar).items():
            at = x * self.scale, -self._half_at(x)
            self.canvas.label(symbols.letter(name), at, DOWN, -0.8, -2.3, gap=3.5)


def draw_drive_shaft(length: Caption, power: Caption, speed: Caption) -> Scene:
    """A motor that turns a pulley."""
    canvas = Canvas()
    canvas.shape(corners(0, -3.5, 110, 3.5), shading=PALE)
    canvas.shape(corners(-38, -15, 0, 15), shading=Shading(0.8))
    canvas.lines([((-33, y), (-5, y)) for y in (-9, -3, 3, 9)], THIN)
    canvas.shape(((-33, -15), (-5, -15), (-2, -21), (-36, -21)), pen=MEDIUM)
    symbols.wall(canvas, (-42, -21), (-1, -21), DOWN)
    canvas.shape(corners(110, -22, 119, 22), shading=Shading(0.8))
    canvas.line((2, 0), (130, 0), pen=AXIS)
    canvas.turning_arrow((48, 0), 13, -1.0, 1.3)
    canvas.label(speed, (55, 13), UP)
    canvas.label(power, (-19, 15), UP)
    canvas.dimension((0, 0), (110, 0), -34, length, reach=7)
    return canvas.finish()


def draw_end_loaded_strip(forces: Sequence[tuple[float, str]], name: str) -> Scene:
    """A strip with two marked sections. Each force has a height, from -1 to 1, and a caption."""
    canvas, half, length = Canvas(), 15.0, 118.0
    canvas.shape(corners(0, -half, length, half), shading=PALE, solid=False)
    symbols.wall(canvas, (0, -half - 7), (0, half + 7), LEFT)
    for label, x in (("S_1", length - half / 2), ("S_2", length - 4 * half)):
        canvas.line((x, -half - 4), (x, half + 4), pen=DASHED)
        canvas.label(label, (x, half + 4), UP)
    is_spread = len(forces) > 2
    for height, text in forces:
        tip = length + (13 if is_spread else _ARROW), height * half
        canvas.arrow((length, tip[1]), tip, Pen(0.5) if is_spread else symbols.FORCE_PEN)
        canvas.label(text, tip, RIGHT)
    canvas.label(symbols.letter(name), (22, -5), UP)
    canvas.dimension((-5, -half), (-5, half), 9, Caption("h", "h"))
    return canvas.finish()
