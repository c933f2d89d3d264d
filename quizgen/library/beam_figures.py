"""The diagrams and sketches that go with a beam."""

import math
from collections.abc import Iterator

from quizgen.figures.beams import draw_beam, draw_linked_beams
from quizgen.figures.diagrams import Plot, draw_plot
from quizgen.figures.scene import Point, Scene
from quizgen.formulas.blocks import Working
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import function, working_of
from quizgen.library.beams import BeamModel
from quizgen.library.drawings import Drawing, axis_title
from quizgen.mechanics.piecewise import Diagram
from quizgen.quantities.dimensions import FORCE, MOMENT, Dimension

_SAMPLES = 24


@function()
def shear_diagram(beam: BeamModel) -> Drawing:
    """The diagram of the shear force, with its values."""
    return Drawing(lambda notation: _diagram(notation, beam, beam.beam.shear, "V", FORCE))


@function()
def moment_diagram(beam: BeamModel) -> Drawing:
    """The diagram of the bending moment. In Portuguese it is drawn on the side in tension."""
    return Drawing(lambda notation: _diagram(notation, beam, beam.beam.moment, "M", MOMENT))


@function()
def beam_diagrams(beam: BeamModel) -> tuple[Drawing, Drawing]:
    """Both diagrams: shear force and bending moment."""
    return shear_diagram(beam), moment_diagram(beam)


@function()
def moment_sketch(beam: BeamModel, wrong_curvature: bool = False) -> Drawing:
    """The moment diagram with no values, for a choice. A wrong one has its curves bent back."""

    def draw(notation: Notation) -> Scene:
        curve = list(_curve(beam.beam.moment, -1 if wrong_curvature else 1))
        return draw_plot(Plot("M", curve, {}, notation.lang != "en"), beam.letters, 140, 44)

    return Drawing(draw)


@function()
def deflected_shape(beam: BeamModel) -> Drawing:
    """The beam with its deflected shape, much exaggerated."""
    return Drawing(lambda notation: draw_beam(beam.figure(notation), deflected=True))


@function()
def linked_beams(upper: BeamModel, lower: BeamModel) -> Drawing:
    """A drawing of two cantilevers whose free ends are joined by a pinned link."""
    return Drawing(lambda own: draw_linked_beams(upper.figure(own), lower.figure(own)))


@function(returns=FORCE)
def virtual_force() -> float:
    """A unit force, captioned 1, for a drawing of the method of virtual forces."""
    return 1.0


@function(returns=MOMENT)
def virtual_moment() -> float:
    """A unit couple, captioned 1."""
    return 1.0


@working_of(virtual_force)
@working_of(virtual_moment)
def _show_unit(notation: Notation) -> Working:
    return Working("1", "1")


def _diagram(
    notation: Notation, beam: BeamModel, diagram: Diagram, symbol: str, dimension: Dimension
) -> Scene:
    unit, ordinates = notation.unit_for(dimension), list(diagram.ordinates())
    noise = 1e-6 * max(abs(value) for _, value in ordinates)
    marks: dict[Point, str] = {}
    last = math.nan, math.nan
    for x, value in ordinates:
        if abs(value - last[1]) <= noise:
            # A level stretch is marked once, in its middle.
            marks.pop(last, "")
            x = (x + last[0]) / 2
        last = x, value
        if abs(value) > noise:
            marks[last] = notation.number(value / unit.size)
    is_flipped = dimension is MOMENT and notation.lang != "en"
    plot = Plot(axis_title(symbol, unit), list(_curve(diagram)), marks, is_flipped)
    return draw_plot(plot, beam.letters, 150)


def _curve(diagram: Diagram, bulge: int = 1) -> Iterator[Point]:
    """With a `bulge` of -1, each curve is mirrored in its chord."""
    for piece in diagram.pieces:
        span, first, last = piece.end - piece.start, piece.at(piece.start), piece.at(piece.end)
        count = 1 if piece.is_straight else 4 + int(_SAMPLES * span / diagram.pieces[-1].end)
        for index in range(count + 1):
            x, chord = piece.start + span * index / count, first + (last - first) * index / count
            yield x, chord + bulge * (piece.at(x) - chord)
