"""Stresses in a section, and their diagrams. A moment M is positive when sagging."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from quizgen.figures.scene import Scene
from quizgen.figures.stress_blocks import Block, draw_stress_blocks
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import function
from quizgen.formulas.values import Angle, Force, Length, Measure, Moment, Stress
from quizgen.library.drawings import Drawing, axis_title
from quizgen.library.section_model import SectionModel, figure_word
from quizgen.mechanics import plasticity
from quizgen.mechanics.plasticity import Yielded
from quizgen.mechanics.sections import Section, StressPlane
from quizgen.quantities.dimensions import INERTIA, LENGTH, MOMENT, STRESS
from quizgen.quantities.units import parse_unit


def _plane(section: SectionModel, *forces: Measure | None) -> StressPlane:
    return section.section.stress(*(own.value if own else 0.0 for own in forces))


@function(returns=STRESS)
def stress_at(
    section: SectionModel,
    x: Length,
    y: Length,
    *,
    N: Force | None = None,
    Mx: Moment | None = None,
    My: Moment | None = None,
) -> float:
    """The stress at x and y from the centroid, where Mx = ∫σy dA and My = −∫σx dA."""
    return _plane(section, N, Mx, My).at(x.value, y.value)


@function(returns=STRESS)
def max_stress(
    section: SectionModel,
    *,
    N: Force | None = None,
    Mx: Moment | None = None,
    My: Moment | None = None,
) -> float:
    """The greatest stress anywhere in the section, with tension positive."""
    return section.section.extremes(_plane(section, N, Mx, My))[1]


@function(returns=STRESS)
def min_stress(
    section: SectionModel,
    *,
    N: Force | None = None,
    Mx: Moment | None = None,
    My: Moment | None = None,
) -> float:
    """The least stress anywhere in the section: the largest compression, if there is any."""
    return section.section.extremes(_plane(section, N, Mx, My))[0]


@function(returns=LENGTH)
def kern_reach(section: SectionModel, angle: Angle) -> float:
    """How far the kern reaches from the centroid, at an angle from x."""
    return section.section.kern_reach(angle.value)


@function(returns=LENGTH)
def cracked_axis(section: SectionModel) -> float:
    """The height of the neutral axis in sagging, when the parts that crack take no tension."""
    return section.section.cracked().axis


@function(returns=INERTIA)
def cracked_second_moment(section: SectionModel) -> float:
    """The second moment about that axis of all that still works."""
    return section.section.cracked().Ix


@function(returns=MOMENT)
def yielded_moment(section: SectionModel, f: Stress, half_core: Length) -> float:
    """The moment that leaves elastic only the fibres within half_core of the neutral axis."""
    return Yielded(section.section, f.value, half_core.value).moment


@function()
def bending_stresses(section: SectionModel, M: Moment, N: Force | None = None) -> Drawing:
    """The elastic stress diagram beside the section, with its jumps and any cracked zone."""
    own = section.section
    axis, inertia = own.centroid[1], own.Ix
    if any(part.cracks for part in own.parts):
        if N:
            raise ValueError("a section that cracks takes no axial force here")
        axis, inertia = own.cracked(M.value > 0)
    mean, rate = (N.value if N else 0.0) / own.area, -M.value / inertia
    neutral = axis - mean / rate if rate else None
    blocks = []
    for modulus, cracks, low, high in _layers(own):
        heights = [low, axis, high] if cracks and low < axis < high else sorted({low, high})
        curve = [(y, modulus * (mean + rate * (y - axis))) for y in heights]
        curve = [(y, min(stress, 0.0) if cracks else stress) for y, stress in curve]
        blocks.append(Block(curve, curve))
    return _beside(section, blocks, r"\sigma", neutral)


def _layers(section: Section) -> Iterator[tuple[float, bool, float, float]]:
    """Each material's modulus, whether it cracks, and each stretch of the depth that it fills."""
    solids = [part for part in section.parts if part.modulus]
    for kind in dict.fromkeys((part.modulus, part.cracks) for part in solids):
        regions = [part.region for part in solids if (part.modulus, part.cracks) == kind]
        (low, high), *rest = sorted((-own.reach((0, -1)), own.reach((0, 1))) for own in regions)
        for start, end in rest:
            if start > high + 1e-9:
                yield *kind, low, high
                low = start
            high = max(high, end)
        yield *kind, low, high


@function()
def plastic_stresses(section: SectionModel, f: Stress, half_core: Length | None = None) -> Drawing:
    """The stress diagram in sagging: fully plastic, or with an elastic core."""
    if half_core:
        state = Yielded(section.section, f.value, half_core.value)
        return _yielded_diagram(section, state, state.stress, state.axis)
    (_, bottom, _, top), axis = section.section.bounds, plasticity.plastic_axis(section.section)
    curve = [(bottom, f.value), (axis, f.value), (axis, -f.value), (top, -f.value)]
    return _beside(section, [Block(curve, curve[::3])], r"\sigma", axis)


@function()
def residual_stresses(section: SectionModel, f: Stress, half_core: Length) -> Drawing:
    """The stresses that are left when the sagging moment that made this core is taken off."""
    state = Yielded(section.section, f.value, half_core.value)
    return _yielded_diagram(section, state, state.residual_stress, None)


def _yielded_diagram(
    section: SectionModel, state: Yielded, stress: Callable[[float], float], neutral: float | None
) -> Drawing:
    _, bottom, _, top = section.section.bounds
    edges = (state.axis + way * state.half_core for way in (-1, 1))
    curve = [(y, stress(y)) for y in (bottom, *(y for y in edges if bottom < y < top), top)]
    marked = curve if neutral is None else [curve[0], curve[-1]]
    return _beside(section, [Block(curve, marked)], r"\sigma", neutral)


@function()
def shear_stresses(section: SectionModel, V: Force) -> Drawing:
    """The diagram of the mean shear stress over the width, under a vertical shear force."""
    own = section.section
    ends = (way * part.region.reach((0, way)) for part in own.parts for way in (-1, 1))
    levels = sorted({round(y, 9) for y in (*ends, own.centroid[1])})
    curve, marked = [], []
    for low, high in pairwise(levels):
        heights = (low + (high - low) * min(max(i / 8, 1e-6), 1 - 1e-6) for i in range(9))
        piece = [(y, own.shear_flow(abs(V.value), y) / own.width(y)) for y in heights]
        curve += piece
        marked += [(low, piece[0][1]), (high, piece[-1][1])]
    return _beside(section, [Block(curve, marked[1:-1])], r"\tau", own.centroid[1])


def _beside(
    section: SectionModel, blocks: Sequence[Block], symbol: str, neutral: float | None
) -> Drawing:
    def draw(notation: Notation) -> Scene:
        own_units = (unit.ascii for unit in notation.units.values() if unit.dimension is STRESS)
        unit = parse_unit(next((own for own in own_units if own != "GPa"), "MPa"))
        return draw_stress_blocks(
            section.sketch(0.8),
            blocks,
            axis_title(symbol, unit),
            lambda stress: notation.number(stress / unit.size),
            None if neutral is None else (neutral, figure_word(notation, "neutral_axis")),
        )

    return Drawing(draw)
