"""Gravity walls, dams and footings. Pressures are positive in compression."""

from dataclasses import dataclass

from quizgen.figures import foundations as figures
from quizgen.figures.captions import Caption
from quizgen.figures.scene import Point, Scene
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import function
from quizgen.formulas.values import Force, Length, Measure, Moment, Stress
from quizgen.library.drawings import Drawing


def _named(notation: Notation, measure: Measure) -> Caption:
    short = notation.caption(measure).short
    return Caption(short, short)


@dataclass(frozen=True)
class WallModel:
    outline: tuple[Point, ...]
    base: Measure
    height: Measure
    crest: Measure | None
    toe: Measure | None

    def figure(self, notation: Notation) -> figures.WallFigure:
        crest, toe = (_named(notation, own) if own else None for own in (self.crest, self.toe))
        base, height = (_named(notation, own) for own in (self.base, self.height))
        return figures.WallFigure(self.outline, base, height, crest, toe)


@function()
def gravity_wall(
    B: Length, H: Length, a: Length, t: Length | None = None, *, stepped: bool = False
) -> WallModel:
    """A wall with a vertical back, base B, height H and crest a.

    Its front rises vertically for t, and then slopes up to the crest or is `stepped` back to it.
    """
    rise = t.value if t else 0.0
    if not (0 < a.value <= B.value and 0 <= rise < H.value):
        raise ValueError("the crest must be within the base, and t within the height")
    front = [(B.value, rise), (a.value, rise)][: bool(t) * (1 + stepped)]
    outline = ((0.0, 0.0), (B.value, 0.0), *front, (a.value, H.value), (0.0, H.value))
    return WallModel(outline, B, H, a if a.value < B.value else None, t)


@function()
def retaining(wall: WallModel, at_heel: Stress, at_crest: Stress) -> Drawing:
    """The wall with the earth pressure on its back."""

    def draw(notation: Notation) -> Scene:
        captions = [_named(notation, own) for own in (at_crest, at_heel)]
        ratio = at_crest.value / at_heel.value
        return figures.draw_retaining_wall(wall.figure(notation), ratio, captions)

    return Drawing(draw)


@function()
def impounding(wall: WallModel, depth: Length) -> Drawing:
    """The wall as a dam, with water of that depth behind it."""
    return Drawing(lambda own: figures.draw_dam(wall.figure(own), depth.value, _named(own, depth)))


@function()
def wall_forces(wall: WallModel, weight: Force, x: Length, thrust: Force, y: Length) -> Drawing:
    """The wall with its weight, at x from its back, and the thrust at the height y."""

    def draw(notation: Notation) -> Scene:
        captions = [_named(notation, own) for own in (weight, x, thrust, y)]
        return figures.draw_wall_forces(wall.figure(notation), x.value, y.value, captions)

    return Drawing(draw)


@function()
def base_pressure(
    width: Length, left: Stress, right: Stress, contact: Length | None = None
) -> Drawing:
    """The pressure under a base, which may touch only over the length `contact` at its right."""

    def draw(notation: Notation) -> Scene:
        unit, touching = notation.unit_of(right), contact or width
        texts = [notation.quantity(own.value, unit) if own.value else "" for own in (left, right)]
        texts.append(notation.caption(touching).short)
        share = min(touching.value / width.value, 1.0)
        return figures.draw_base_pressure((left.value, right.value), share, texts)

    return Drawing(draw)


@function()
def pad_footing(side: Length, t: Length, P: Force, M: Moment, H: Force | None = None) -> Drawing:
    """A footing seen from one side, with a force and a clockwise moment, and H to the right."""

    def draw(notation: Notation) -> Scene:
        sizes = [_named(notation, own) for own in (side, t)]
        loads = [_named(notation, own) for own in (P, M, H) if own]
        return figures.draw_footing(t.value / side.value, sizes, loads)

    return Drawing(draw)
