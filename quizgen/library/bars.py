"""Bars under axial load and shafts under torque, listed from left to right.

Their joints are lettered A, B and so on from the left.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Literal

from quizgen.figures.bars import (
    BarFigure,
    draw_bar,
    draw_drive_shaft,
    draw_end_loaded_strip,
    joint_letters,
)
from quizgen.figures.diagrams import Plot, draw_plot
from quizgen.figures.scene import Point, Scene
from quizgen.formulas.blocks import Table
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import function
from quizgen.formulas.values import (
    Area,
    Force,
    Length,
    LineLoad,
    Measure,
    Moment,
    Stress,
    Temperature,
)
from quizgen.languages import phrases
from quizgen.library.drawings import Drawing, axis_title
from quizgen.mechanics import bars
from quizgen.mechanics.shafts import RoundSection
from quizgen.quantities.dimensions import FORCE, MOMENT, NUMBER, TEMPERATURE, Dimension
from quizgen.quantities.printing import EXACT


class BarPart:
    """Anything that the list of a bar or of a shaft may hold."""


@dataclass(frozen=True)
class SegmentPart(BarPart):
    """`columns` are its cells in a table, by symbol, and `size` how thick it is drawn."""

    solved: bars.Segment
    length: Measure
    size: float
    columns: dict[str, Measure | None]
    section: RoundSection | None = None


@dataclass(frozen=True)
class JointLoadPart(BarPart):
    size: Measure


@dataclass(frozen=True)
class LineLoadPart(BarPart):
    between: str
    at_start: Measure
    at_end: Measure


class BarModel:
    """A solved `bar`, whose loads are of the dimension `load`: forces, or torques for a shaft."""

    def __init__(
        self, parts: Sequence[BarPart], load: Dimension, held: bars.Held, gap: Measure | None = None
    ) -> None:
        self.load, self.gap = load, gap
        self.segments = [part for part in parts if isinstance(part, SegmentPart)]
        self.forces = [part for part in parts if isinstance(part, JointLoadPart)]
        self.spread = [part for part in parts if isinstance(part, LineLoadPart)]
        if len(self.segments) >= len(ascii_uppercase):
            raise ValueError("there are more joints than letters")
        is_shaft = load is MOMENT
        if any(own.size.dimension is not load for own in self.forces) or any(
            bool(own.section) != is_shaft for own in self.segments
        ):
            raise ValueError("a bar and a shaft cannot share segments or loads")
        self.bar = bars.Bar(
            tuple(part.solved for part in self.segments),
            tuple(_joint_loads(parts)),
            tuple(map(self._line_load, self.spread)),
            held,
            gap.value if gap else None,
        )

    def _line_load(self, part: LineLoadPart) -> bars.LineLoad:
        lengths = [own.length.value for own in self.segments]
        joints = [ascii_uppercase[: len(lengths) + 1].find(letter) for letter in part.between]
        if len(joints) != 2 or -1 in joints:
            raise ValueError('a line load runs between two joints of the bar, such as "AC"')
        start, end = (sum(lengths[:joint]) for joint in joints)
        return bars.LineLoad(start, end, part.at_start.value, part.at_end.value)

    def draw(self, notation: Notation) -> Scene:
        peaks = (max(own.at_start, own.at_end, key=lambda q: abs(q.value)) for own in self.spread)
        figure = BarFigure(
            self.bar,
            [own.size for own in self.segments],
            [notation.caption(own.length) for own in self.segments],
            [notation.caption(own.size) for own in self.forces],
            list(map(notation.caption, peaks)),
            notation.caption(self.gap) if self.gap else None,
            [own.section.bore / own.size for own in self.segments if own.section],
            heads=1 + (self.load is MOMENT),
        )
        return draw_bar(figure)

    def tabulate(self, notation: Notation) -> Table:
        """A row for each segment."""
        header = [phrases("figures", notation.lang)["segment"]]
        rows = [[f"{i + 1} ({ascii_uppercase[i : i + 2]})"] for i in range(len(self.segments))]
        for symbol in self.segments[0].columns:
            cells = [own.columns[symbol] for own in self.segments]
            if first := next(filter(None, cells), None):
                unit = notation.unit_of(first)
                header.append(f"${symbol}$ (${unit.tex}$)")
                for row, cell in zip(rows, cells, strict=True):
                    row.append(
                        f"${notation.number(cell.value / unit.size, EXACT)}$" if cell else "–"
                    )
        return Table(tuple(header), tuple(map(tuple, rows)))


def _joint_loads(parts: Sequence[BarPart]) -> Iterator[bars.PointLoad]:
    x = 0.0
    for part in parts:
        if isinstance(part, SegmentPart):
            x += part.length.value
        elif isinstance(part, JointLoadPart):
            yield bars.PointLoad(x, part.size.value)


@function()
def bar(*parts: BarPart, held: bars.Held = "left", gap: Length | None = None) -> BarModel:
    """A bar of segments and loads, for `figure` or `table`. A `gap` parts it from a right wall."""
    return BarModel(parts, FORCE, held, gap)


@function()
def bar_segment(
    L: Length, A: Area, E: Stress, alpha: Measure | None = None, Delta_T: Temperature | None = None
) -> BarPart:
    """A uniform stretch of a bar, which may be heated."""
    if alpha and not alpha.fits(NUMBER / TEMPERATURE):
        raise ValueError("alpha is a strain per degree, such as 12e-6 1/degC")
    strain = alpha.value * Delta_T.value if alpha and Delta_T else 0.0
    solved = bars.Segment(L.value, E.value * A.value, strain)
    return SegmentPart(solved, L, A.value**0.5, {"L": L, "A": A, "E": E})


@function()
def axial_force(force: Force) -> BarPart:
    """A force to the right, at the joint where it is listed. Write `-P` for one to the left."""
    return JointLoadPart(force)


@function()
def axial_load(p: LineLoad, between: str, to: LineLoad | None = None) -> BarPart:
    """A line load to the right, between joints such as "AC": uniform, or varying from p `to`."""
    return LineLoadPart(between, p, to or p)


@function()
def shaft(*parts: BarPart, held: bars.Held = "left") -> BarModel:
    """A round shaft of segments and torques, for `figure` or `table`."""
    return BarModel(parts, MOMENT, held)


@function()
def shaft_segment(L: Length, d: Length, G: Stress, bore: Length | None = None) -> BarPart:
    """A uniform stretch of a shaft: solid, or a tube of inner diameter `bore`."""
    section = RoundSection(d.value, bore.value if bore else 0.0)
    columns = {"L": L, "d": d, "d_i": bore}
    return SegmentPart(section.segment(L.value, G.value), L, d.value, columns, section)


@function()
def torque(moment: Moment) -> BarPart:
    """A torque whose vector points to the right, at the joint where it is listed."""
    return JointLoadPart(moment)


@function()
def drive_shaft(L: Length, power: Measure, speed: Measure) -> Drawing:
    """A drawing of a motor that turns a pulley through a shaft."""
    return Drawing(lambda own: draw_drive_shaft(*map(own.caption, (L, power, speed))))


@function()
def end_loaded_strip(
    load: Literal["central", "off_centre", "edges", "uniform", "one_half"], name: Literal["I", "II"]
) -> Drawing:
    """A drawing of a strip that is pulled by a resultant P, for Saint-Venant's principle."""
    forces = {
        "central": [(0.0, "P")],
        "off_centre": [(0.5, "P")],
        "edges": [(1.0, "P/2"), (-1.0, "P/2")],
        "uniform": [(step / 3, "P" * (step == 0)) for step in range(-3, 4)],
        "one_half": [(step / 4, "P" * (step == 2)) for step in range(5)],
    }
    return Drawing(lambda _: draw_end_loaded_strip(forces[load], name))


@function()
def axial_diagram(bar: BarModel) -> Drawing:
    """The diagram of the normal force, with its values."""
    return Drawing(lambda notation: _diagram(notation, bar, "N"))


@function()
def torque_diagram(shaft: BarModel) -> Drawing:
    """The diagram of the internal torque, with its values."""
    return Drawing(lambda notation: _diagram(notation, shaft, "T"))


def _diagram(notation: Notation, model: BarModel, symbol: str) -> Scene:
    solved, unit = model.bar, notation.unit_for(model.load)
    curve: list[Point] = []
    marked: list[Point] = []
    for start, end in zip(solved.stations, solved.stations[1:], strict=False):
        places = [start + (end - start) * index / 6 for index in range(6)]
        piece = [*((x, solved.force(x)) for x in places), (end, solved.force(end, "left"))]
        curve += piece
        is_level = abs(piece[0][1] - piece[-1][1]) < 1e-6
        ends = [((start + end) / 2 * (1 + 1e-9), piece[0][1])] if is_level else piece[::6]
        marked += (own for own in ends if not marked or abs(own[1] - marked[-1][1]) > 1e-6)
    marks = {own: notation.number(own[1] / unit.size) for own in marked if abs(own[1]) > 1e-6}
    return draw_plot(Plot(axis_title(symbol, unit), curve, marks), joint_letters(solved), 210)
