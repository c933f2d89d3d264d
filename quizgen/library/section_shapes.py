"""The plain shapes of cross-sections. Each stands on y = 0, centred in width on x = 0."""

from collections.abc import Sequence

from quizgen.formulas.registry import function
from quizgen.formulas.values import Area, Length, Measure
from quizgen.library.section_model import ABOVE, BELOW, LEFT, RIGHT, Piece, SectionModel, Size
from quizgen.mechanics import regions
from quizgen.mechanics.profiles import Profile
from quizgen.mechanics.regions import Circle, PointAreas, Polygon, Region
from quizgen.mechanics.sections import Part

_MOST_POINTS = 200


def _shape(
    solids: Sequence[Region], b: Measure, h: Measure, *sizes: Size, hole: Region | None = None
) -> SectionModel:
    pieces = [Piece(Part(region)) for region in solids]
    pieces += [Piece(Part(hole, 0.0, 1.0))] if hole else []
    return SectionModel(tuple(pieces), sizes, width=b, depth=h)


def _across(b: Measure, y: float, side: regions.Point | None) -> Size:
    return Size(b, (-b.value / 2, y), (b.value / 2, y), side)


def _upright(h: Measure, x: float, side: regions.Point, y: float = 0.0) -> Size:
    return Size(h, (x, y), (x, y + h.value), side)


@function()
def rectangle(b: Length, h: Length) -> SectionModel:
    """A rectangle of width b and depth h."""
    sizes = _across(b, 0, BELOW), _upright(h, b.value / 2, RIGHT)
    return _shape([regions.rectangle(b.value, h.value)], b, h, *sizes)


@function()
def circle(d: Length) -> SectionModel:
    """A solid circle of diameter d."""
    return _shape([Circle(d.value, (0, d.value / 2))], d, d, _across(d, d.value / 2, BELOW))


@function()
def tube(outer: Length, inner: Length) -> SectionModel:
    """A round tube, by its two diameters."""
    if inner.value >= outer.value:
        raise ValueError("the inner diameter must be the smaller")
    y = outer.value / 2
    sizes = _across(outer, y, BELOW), _across(inner, y, ABOVE)
    return _shape(
        [Circle(outer.value, (0, y))], outer, outer, *sizes, hole=Circle(inner.value, (0, y))
    )


@function()
def triangle(b: Length, h: Length) -> SectionModel:
    """An isosceles triangle that stands on its base b."""
    half = b.value / 2
    sizes = _across(b, 0, BELOW), Size(h, (-half, 0), (0, h.value), LEFT)
    return _shape([Polygon(((-half, 0), (half, 0), (0, h.value)))], b, h, *sizes)


@function()
def rhombus(b: Length, h: Length) -> SectionModel:
    """A rhombus, by its horizontal and vertical diagonals."""
    x, y = b.value / 2, h.value / 2
    sizes = _across(b, y, BELOW), _upright(h, 0, RIGHT)
    return _shape([Polygon(((0, 0), (x, y), (0, 2 * y), (-x, y)))], b, h, *sizes)


@function()
def tee(b: Length, h: Length, t_f: Length, t_w: Length) -> SectionModel:
    """A T of overall depth h, with a flange b by t_f on top of a web t_w thick."""
    web, x = h.value - t_f.value, b.value / 2
    plates = regions.rectangle(t_w.value, web), regions.rectangle(b.value, t_f.value, y=web)
    sizes = _across(b, h.value, ABOVE), _across(t_w, 0, BELOW), _upright(t_f, x, RIGHT, web)
    return _shape(plates, b, h, *sizes, Size(h, (-t_w.value / 2, 0), (-x, h.value), LEFT))


@function()
def i_section(b: Length, h: Length, t_f: Length, t_w: Length) -> SectionModel:
    """An I of overall depth h, with two flanges b by t_f. For unequal ones, use `stack`."""
    t, x = t_f.value, b.value / 2
    lower, upper = (regions.rectangle(b.value, t, y=y) for y in (0, h.value - t))
    plates = lower, regions.rectangle(t_w.value, h.value - 2 * t, y=t), upper
    sizes = _across(b, 0, BELOW), _upright(h, -x, LEFT), _upright(t_f, x, RIGHT, h.value - t)
    return _shape(plates, b, h, *sizes, _across(t_w, 0.3 * h.value, None))


@function()
def channel(b: Length, h: Length, t_base: Length, t_side: Length) -> SectionModel:
    """A U of overall width b and depth h, open at the top."""
    x, t, y = b.value / 2, t_side.value, t_base.value
    sides = (regions.rectangle(t, h.value - y, way * (x - t / 2), y) for way in (-1, 1))
    sizes = _across(b, 0, BELOW), _upright(h, -x, LEFT), _upright(t_base, x, RIGHT)
    side = Size(t_side, (x - t, h.value), (x, h.value), ABOVE)
    return _shape([regions.rectangle(b.value, y), *sides], b, h, *sizes, side)


@function()
def box(b: Length, h: Length, t: Length, t_side: Length | None = None) -> SectionModel:
    """A rectangular tube with walls t thick, or with side walls t_side thick."""
    x, wall = b.value / 2, (t_side or t).value
    hole = regions.rectangle(b.value - 2 * wall, h.value - 2 * t.value, y=t.value)
    sizes = _across(b, 0, BELOW), _upright(h, -x, LEFT), _upright(t, x, RIGHT)
    side = Size(t_side or t, (x - wall, h.value), (x, h.value), ABOVE)
    return _shape([regions.rectangle(b.value, h.value)], b, h, *sizes, side, hole=hole)


@function()
def polygon(*corners: tuple[Length, Length]) -> SectionModel:
    """Any outline, by its corners in order: `polygon([0, 0], [b, 0], [0, h])`."""
    return SectionModel((Piece(Part(Polygon(tuple((x.value, y.value) for x, y in corners)))),))


@function()
def rolled(profile: Profile) -> SectionModel:
    """A rolled profile with its table's properties: web upright, and any back to the left."""
    return SectionModel((Piece(Part(regions.rolled(profile)), "steel", profile.name),))


@function()
def bar_row(count: int, area: Area, width: Length) -> SectionModel:
    """So many bars or wires, each of that area, evenly spaced over a width. Use `placed`."""
    if not 0 < count <= _MOST_POINTS:
        raise ValueError(f"a row has 1 to {_MOST_POINTS} bars")
    centres = tuple((width.value * ((index + 0.5) / count - 0.5), 0.0) for index in range(count))
    return SectionModel((Piece(Part(PointAreas(centres, area.value)), "steel"),))
