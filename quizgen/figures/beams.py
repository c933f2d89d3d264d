"""A beam with its supports, loads and dimensions, straight or deflected."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from quizgen.figures import symbols
from quizgen.figures.canvas import GREY, Canvas
from quizgen.figures.captions import Caption
from quizgen.figures.geometry import corners
from quizgen.figures.labelling import DOWN, LEFT, RIGHT, UP
from quizgen.figures.scene import MEDIUM, Pen, Point, Scene
from quizgen.mechanics.beams import Beam, Couple, DistributedLoad, Force

WIDTH = 220.0
_HALF_DEPTH = 2.2
_SPREAD = 17.0
_SAG = 16.0


@dataclass(frozen=True)
class BeamFigure:
    """`loads` and `stiffnesses` caption the beam's own, in order. `spans` are dimension lines."""

    beam: Beam
    loads: Sequence[Caption]
    spans: Sequence[tuple[float, float, Caption]]
    letters: Mapping[float, str] = field(default_factory=dict)
    stiffnesses: Sequence[Caption] = ()


def draw_beam(figure: BeamFigure, *, deflected: bool = False) -> Scene:
    canvas = Canvas()
    sketch = BeamSketch(canvas, figure, (WIDTH * (0.8 if deflected else 1)) / figure.beam.length)
    sketch.draw()
    if deflected:
        sketch.draw_deflection()
    else:
        sketch.draw_dimensions()
    return canvas.finish()


def draw_linked_beams(upper: BeamFigure, lower: BeamFigure) -> Scene:
    """Two cantilevers, one above the other, with a pinned link between their free ends."""
    canvas = Canvas()
    tips = [0.0 if each.beam.supports[0].x else each.beam.length for each in (upper, lower)]
    shift = tips[0] - tips[1]
    scale = WIDTH / (max(upper.beam.length, shift + lower.beam.length) - min(0.0, shift))
    scale = min(scale, 170 / upper.beam.length)
    top = BeamSketch(canvas, upper, scale)
    bottom = BeamSketch(canvas, lower, scale, (shift * scale, -46))
    top.draw()
    bottom.draw()
    canvas.line(top.at(tips[0]), bottom.at(tips[1]), pen=Pen(2.0))
    for pin in (top.at(tips[0]), bottom.at(tips[1])):
        canvas.circle(pin, 2.2)
    bottom.draw_dimensions()
    if shift > 0 and not tips[1]:
        BeamSketch(canvas, upper, scale, (0, -46)).draw_dimensions()
    return canvas.finish()


@dataclass(frozen=True)
class BeamSketch:
    """One beam on a canvas, with its left end at `origin` and `scale` points to the metre."""

    canvas: Canvas
    figure: BeamFigure
    scale: float
    origin: Point = (0.0, 0.0)

    def at(self, x: float, up: float = 0.0) -> Point:
        return self.origin[0] + x * self.scale, self.origin[1] + up

    def draw(self) -> None:
        self._draw_body()
        self._draw_supports()
        pairs = list(zip(self.figure.beam.loads, self.figure.loads, strict=True))
        for load, caption in sorted(pairs, key=lambda pair: isinstance(pair[0], DistributedLoad)):
            if isinstance(load, Force):
                self._draw_force(load, caption)
            elif isinstance(load, Couple):
                self._draw_couple(load, caption)
            else:
                self._draw_spread(load, caption)
        for x, name in self.figure.letters.items():
            self._draw_letter(x, name)

    def _half_depth(self, x: float) -> float:
        beam = self.figure.beam
        least = min(step.value for step in beam.stiffness)
        stiffest = max(beam.stiffness_at(max(x - 3 * beam.slack, 0.0)), beam.stiffness_at(x))
        return _HALF_DEPTH * (1.7 if stiffest > least else 1)

    def _draw_body(self) -> None:
        beam = self.figure.beam
        starts = [step.start for step in beam.stiffness]
        for index, (start, end) in enumerate(zip(starts, (*starts[1:], beam.length), strict=True)):
            half = self._half_depth((start + end) / 2)
            outline = corners(*self.at(start, -half), *self.at(end, half))
            self.canvas.shape(outline, shading=GREY, pen=MEDIUM)
            for caption in self.figure.stiffnesses[index : index + 1]:
                self.canvas.label(caption, self.at((start + end) / 2, -half), DOWN, UP)

    def _draw_supports(self) -> None:
        beam = self.figure.beam
        for held in beam.supports:
            if held.kind == "clamp":
                side = LEFT if held.x < beam.length / 2 else RIGHT
                symbols.wall(self.canvas, self.at(held.x, -14), self.at(held.x, 14), side)
            else:
                seat = self.at(held.x, -self._half_depth(held.x) - 1)
                symbols.support(self.canvas, seat, rolls=held.kind == "roller")

    def _spread_at(self, x: float) -> bool:
        slack = self.figure.beam.slack
        return any(load.start - slack <= x <= load.end + slack for load in self._spread_loads())

    def _spread_loads(self) -> list[DistributedLoad]:
        return [load for load in self.figure.beam.loads if isinstance(load, DistributedLoad)]

    def _draw_force(self, load: Force, caption: Caption) -> None:
        """An upward force pulls from above, which keeps it clear of supports and dimensions."""
        top = self.at(load.x, self._half_depth(load.x))
        length = 38 if self._spread_at(load.x) else 28
        is_up = load.value < 0
        symbols.force(self.canvas, top, UP if is_up else DOWN, caption, length=length, pulls=is_up)

    def _draw_couple(self, load: Couple, caption: Caption) -> None:
        ends = (math.radians(215), math.radians(-35))
        start, end = ends if load.value > 0 else ends[::-1]
        self.canvas.turning_arrow(self.at(load.x), 12, start, end, symbols.FORCE_PEN)
        self.canvas.dot(self.at(load.x))
        self.canvas.label(caption, self.at(load.x, 21 if self._spread_at(load.x) else 12), UP, 2.4)

    def _draw_spread(self, load: DistributedLoad, caption: Caption) -> None:
        """Loads that overlap are stacked, each on those listed before it."""
        loads = self._spread_loads()
        earlier = loads[: next(index for index, own in enumerate(loads) if own is load)]
        below = sum(min(own.end, load.end) - max(own.start, load.start) > 1e-9 for own in earlier)
        base = self._half_depth((load.start + load.end) / 2) + below * (_SPREAD + 3)
        peak = max(abs(load.at_start), abs(load.at_end)) or 1.0
        is_uniform = load.at_start == load.at_end
        height = _SPREAD * (1 if is_uniform else 1.7)
        sizes = height * load.at_start / peak, height * load.at_end / peak
        symbols.spread(self.canvas, self.at(load.start, base), self.at(load.end, base), sizes, UP)
        x = load.start if abs(load.at_start) == peak else load.end
        x = self._clear_place(load) if is_uniform else x
        self.canvas.label(caption, self.at(x, base + height), UP, 0.8, 2.3)

    def _clear_place(self, load: DistributedLoad) -> float:
        """The middle of the longest stretch of a load that no force or couple cuts."""
        others = (o.x for o in self.figure.beam.loads if not isinstance(o, DistributedLoad))
        cuts = sorted({load.start, load.end, *(x for x in others if load.start < x < load.end)})
        start, end = max(pairwise(cuts), key=lambda pair: pair[1] - pair[0])
        return (start + end) / 2

    def _draw_letter(self, x: float, name: str) -> None:
        beam, text = self.figure.beam, symbols.letter(name)
        held = next((own for own in beam.supports if abs(own.x - x) <= beam.slack), None)
        outwards = LEFT if x < beam.length / 2 else RIGHT
        if held and held.kind == "clamp":
            self.canvas.label(text, self.at(x), outwards, gap=7)
        elif held:
            self.canvas.label(text, self.at(x, -8), outwards, LEFT - outwards, gap=8)
        else:
            half = self._half_depth(x)
            self.canvas.line(self.at(x, -half), self.at(x, half))
            self.canvas.label(text, self.at(x, -half), DOWN, -0.8, -2.3, outwards)

    def draw_dimensions(self) -> None:
        for start, end, caption in self.figure.spans:
            self.canvas.dimension(self.at(start), self.at(end), -31, caption, reach=6)

    def draw_deflection(self) -> None:
        beam = self.figure.beam
        places = [beam.length * index / 36 for index in range(37)]
        drops = [beam.deflection.at(x) for x in places]
        scale = _SAG / (max(map(abs, drops)) or 1)
        line = (self.at(x, -drop * scale) for x, drop in zip(places, drops, strict=True))
        self.canvas.line(*line, pen=Pen(1.0, (4, 2.5)))
