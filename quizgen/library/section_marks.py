"""What is drawn on a section. x and y are from the centroid, and a height from its lowest fibre."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from quizgen.figures.captions import Caption
from quizgen.figures.sections import SectionSketch
from quizgen.figures.symbols import letter
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import function
from quizgen.formulas.symbols import symbol_of
from quizgen.formulas.values import Angle, Force, Length, Measure, Moment
from quizgen.library.section_model import ABOVE, BELOW, LEFT, RIGHT, SectionMark, SectionModel, Size
from quizgen.library.section_model import figure_word as word
from quizgen.mechanics.regions import Point

_SIDES = {"left": LEFT, "right": RIGHT, "below": BELOW, "above": ABOVE}


@dataclass(frozen=True)
class Span:
    """A dimension that is not yet tied to the corners of a section."""

    start: Measure
    end: Measure
    side: Point
    from_centroid: bool

    def on(self, model: SectionModel) -> Size:
        axis = 1 if self.side[0] else 0
        shift = model.section.centroid[axis] * self.from_centroid
        ends = (self._anchor(model, axis, own.value + shift) for own in (self.start, self.end))
        low, high = sorted((self.start, self.end), key=lambda own: own.value)
        return Size((low, high), next(ends), next(ends), self.side)

    def _anchor(self, model: SectionModel, axis: int, place: float) -> Point:
        """The outermost corner that has this coordinate, or else the edge of the section."""
        corners = [point for piece in model.pieces for point in piece.part.region.outline]
        level = [point for point in corners if abs(point[axis] - place) < 1e-9] or corners
        x, y = max(level, key=lambda point: point[0] * self.side[0] + point[1] * self.side[1])
        return (x, place) if axis else (place, y)


def _name(text: str) -> str:
    if not (text.isascii() and text.isidentifier() and text[0].isalpha()):
        raise ValueError('a name has letters, digits and _ only, such as "A"')
    return text


def _short(notation: Notation, measure: Measure) -> Caption:
    short = notation.caption(measure).short
    return Caption(short, short)


@function()
def marked(shape: SectionModel, *marks: SectionMark | Span, sizes: bool = True) -> SectionModel:
    """The section with marks drawn on it. `sizes = no` drops the dimensions that it had."""
    spans = (mark.on(shape) for mark in marks if isinstance(mark, Span))
    drawn = (mark for mark in marks if isinstance(mark, SectionMark))
    return replace(shape, sizes=(*shape.sizes * sizes, *spans), marks=(*shape.marks, *drawn))


@function()
def tilted(shape: SectionModel, angle: Angle, *, on_slope: bool = False) -> SectionModel:
    """The section drawn turned anticlockwise, with its axes and marks, and if so on a slope."""
    slope = SectionMark(lambda sketch, notation: sketch.slope(notation.caption(angle)))
    return replace(shape, tilt=angle.value, marks=shape.marks + (slope,) * on_slope)


@function()
def compared(*shapes: SectionModel) -> tuple[SectionModel, ...]:
    """The sections drawn to one scale, and named section 1, section 2 and so on."""
    widths, depths = zip(*(shape.span for shape in shapes), strict=True)
    frame = max(widths), max(depths)
    return tuple(replace(own, number=at, frame=frame) for at, own in enumerate(shapes, 1))


@function()
def width_mark(
    start: Length, end: Length, side: Literal["below", "above"] = "below", *, centred: bool = False
) -> Span:
    """A horizontal dimension, in the shapes' own x, or if `centred` in x from the centroid."""
    return Span(start, end, _SIDES[side], centred)


@function()
def height_mark(
    start: Length, end: Length, side: Literal["right", "left"] = "right", *, centred: bool = False
) -> Span:
    """A vertical dimension between two heights, or if `centred` two y from the centroid."""
    return Span(start, end, _SIDES[side], centred)


@function()
def axes(first: str = "x", second: str = "y", *, angle: Angle | None = None) -> SectionMark:
    """Axes through the centroid G, the first of them at `angle` from the horizontal."""
    names = symbol_of(_name(first)), symbol_of(_name(second))

    def draw(sketch: SectionSketch, notation: Notation) -> None:
        sketch.axes(names, angle.value if angle else 0.0)
        sketch.point((0, 0), letter("G"), inside=True)

    return SectionMark(draw, overhangs=True)


@function()
def point_mark(name: str, x: Length, y: Length) -> SectionMark:
    """A lettered point, at x and y from the centroid."""
    text, place = letter(_name(name).replace("_", "")), (x.value, y.value)
    return SectionMark(lambda sketch, _: sketch.point(sketch.off_centre(place), text))


@function()
def moment_vector(moment: Moment, angle: Angle, *, show_angle: bool = True) -> SectionMark:
    """A moment's right-hand vector, at an angle from x. A negative one points the other way."""
    way = math.remainder(angle.value + math.pi * (moment.value < 0), math.tau)
    is_oblique = show_angle and abs(math.sin(2 * way)) > 1e-6

    def draw(sketch: SectionSketch, notation: Notation) -> None:
        sketch.moment(
            way, _short(notation, moment), _short(notation, angle) if is_oblique else None
        )

    return SectionMark(draw, overhangs=True)


@function()
def normal_force(force: Force, x: Length, y: Length) -> SectionMark:
    """An axial force at x and y from the centroid: ⊙ if it pulls, and ⊗ if it is negative."""

    def draw(sketch: SectionSketch, notation: Notation) -> None:
        at = sketch.off_centre((x.value, y.value))
        sketch.axial_force(at, force.value > 0, _short(notation, force))

    return SectionMark(draw)


@function()
def load_arrow(load: Measure, angle: Angle) -> SectionMark:
    """A load aimed at the centroid from the direction `angle`: from above is 90 deg."""
    return SectionMark(lambda sketch, own: sketch.load(angle.value, _short(own, load)), True)


@function()
def angle_mark(angle: Angle, start: Angle | None = None) -> SectionMark:
    """An arc at the centroid, which sweeps `angle` anticlockwise from `start` or else from x."""
    first = start.value if start else 0.0
    return SectionMark(lambda s, own: s.sweep(first, first + angle.value, _short(own, angle)))


@function()
def neutral_axis(angle: Angle, x: Length | None = None, y: Length | None = None) -> SectionMark:
    """The neutral axis, at an angle from x, through the centroid or the point (x, y) from it."""
    through = x.value if x else 0.0, y.value if y else 0.0

    def draw(sketch: SectionSketch, notation: Notation) -> None:
        sketch.line(sketch.off_centre(through), angle.value, word(notation, "neutral_axis"), True)

    return SectionMark(draw, overhangs=True)


@function()
def line_mark(name: str, angle: Angle, y: Length | None = None) -> SectionMark:
    """A dashed line at an angle from x, through the centroid or y above it.

    `name` is a symbol, or a key of the template's `word` texts.
    """

    def draw(sketch: SectionSketch, notation: Notation) -> None:
        text = word(notation, name) if name in notation.words else symbol_of(_name(name))
        sketch.line(sketch.off_centre((0.0, y.value if y else 0.0)), angle.value, text, False)

    return SectionMark(draw, overhangs=True)


@function()
def kern_zone() -> SectionMark:
    """The kern, shaded. List it ahead of the other marks."""
    return SectionMark(lambda sketch, _: sketch.zone(sketch.section.kern()))
