"""Small statically determinate trusses, whose joints are named by one letter each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from quizgen.errors import FormulaError
from quizgen.figures.captions import Caption
from quizgen.figures.labelling import DOWN, LEFT
from quizgen.figures.scene import Scene
from quizgen.figures.trusses import Span, TrussFigure, draw_truss
from quizgen.formulas.blocks import Table, Working
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import function, working_of
from quizgen.formulas.values import Area, Force, Length, Measure, Scalar, Stress
from quizgen.languages import phrases
from quizgen.library.drawings import Drawing
from quizgen.mechanics import trusses
from quizgen.quantities.dimensions import FORCE, LENGTH
from quizgen.quantities.printing import EXACT

Way = Literal["down", "up", "left", "right"]
Support = Literal["pin", "roller", "wall_pin", "wall_roller"]
Found = Force | tuple[Force, Scalar]
_WAYS = {"down": (0.0, -1.0), "up": (0.0, 1.0), "left": (-1.0, 0.0), "right": (1.0, 0.0)}
_HOLDS = {"roller": ("up",), "wall_roller": ("right",)}


class TrussPart:
    """Anything that a truss's list of parts may hold."""


@dataclass(frozen=True)
class JointPart(TrussPart):
    name: str
    place: tuple[Measure, Measure]
    support: Support | None


@dataclass(frozen=True)
class MembersPart(TrussPart):
    names: Sequence[str]
    stiffness: float


@dataclass(frozen=True)
class LoadPart(TrussPart):
    joint: str
    size: Measure
    way: Way


class TrussModel:
    def __init__(self, parts: Sequence[TrussPart]) -> None:
        self.joints = [part for part in parts if isinstance(part, JointPart)]
        self.loads = [part for part in parts if isinstance(part, LoadPart)]
        groups = (part for part in parts if isinstance(part, MembersPart))
        self.bars = {name: group.stiffness for group in groups for name in group.names}
        if any(len(name) != 2 for name in self.bars):
            raise ValueError('a bar is named by its two joints, such as "AB"')
        self.truss = trusses.Truss(
            tuple((own.place[0].value, own.place[1].value) for own in self.joints),
            tuple(
                trusses.Member(self.index(a), self.index(b), self.bars[a + b])
                for a, b in map(tuple, self.bars)
            ),
            tuple(
                trusses.Restraint(index, _WAYS[way])
                for index, own in enumerate(self.joints)
                if own.support
                for way in _HOLDS.get(own.support, ("right", "up"))
            ),
            tuple(self.load(own.joint, own.size.value, own.way) for own in self.loads),
        )

    def index(self, name: str) -> int:
        names = [own.name for own in self.joints]
        if name not in names:
            raise FormulaError(f'this truss has no joint named "{name}".')
        return names.index(name)

    def load(self, name: str, size: float, way: Way) -> trusses.JointLoad:
        x, y = _WAYS[way]
        return trusses.JointLoad(self.index(name), (size * x, size * y))

    def figure(self, notation: Notation) -> TrussFigure:
        supports = {
            index: (
                own.support.endswith("roller"),
                LEFT if own.support.startswith("wall") else DOWN,
            )
            for index, own in enumerate(self.joints)
            if own.support
        }
        loads = [notation.caption(own.size) for own in self.loads]
        return TrussFigure(self.truss, [own.name for own in self.joints], supports, loads)

    def draw(self, notation: Notation) -> Scene:
        widths, heights = (list(self._spans(notation, axis)) for axis in (0, 1))
        return draw_truss(replace(self.figure(notation), widths=widths, heights=heights))

    def _spans(self, notation: Notation, axis: int) -> Iterator[Span]:
        places = {round(own.place[axis].value, 9): own.place[axis] for own in self.joints}
        for start, end in pairwise(sorted(places)):
            yield start, end, notation.caption(notation.distance(places[start], places[end]))


@function()
def truss(*parts: TrussPart) -> TrussModel:
    """A truss. List its joints, members and loads."""
    return TrussModel(parts)


@function()
def joint(name: str, x: Length, y: Length, support: Support | None = None) -> TrussPart:
    """A joint of a truss, which may be supported on the ground or on a wall to its left."""
    if not (len(name) == 1 and name.isascii() and name.isalpha()):
        raise ValueError('a joint is named by one letter, such as "C"')
    return JointPart(name, (x, y), support)


@function()
def members(names: Sequence[str], A: Area, E: Stress) -> TrussPart:
    """Bars of one section, each named by its joints: `members(["AB", "BC"], A, E)`."""
    return MembersPart(names, E.value * A.value)


@function()
def joint_load(joint: str, force: Force, way: Way) -> TrussPart:
    """A force on a joint of a truss."""
    return LoadPart(joint, force, way)


@function()
def truss_forces(truss: TrussModel) -> Drawing:
    """The truss with the force in each bar written on it."""

    def draw(notation: Notation) -> Scene:
        unit = notation.unit_for(FORCE)
        forces = [notation.number(force / unit.size) for force in truss.truss.forces]
        return draw_truss(replace(truss.figure(notation), forces=forces))

    return Drawing(draw)


@function()
def unit_load(truss: TrussModel, joint: str, way: Way) -> Drawing:
    """The truss under a unit force alone, with the force in each bar."""
    virtual = replace(truss.truss, loads=(truss.load(joint, 1.0, way),))

    def draw(notation: Notation) -> Scene:
        forces = list(map(notation.number, virtual.forces))
        figure = replace(truss.figure(notation), truss=virtual, loads=[Caption("1", "1")])
        return draw_truss(replace(figure, forces=forces))

    return Drawing(draw)


@function(returns=LENGTH)
def joint_displacement(truss: TrussModel, joint: str, way: Way, **found: Found) -> float:
    """How far a joint moves that way, by virtual forces.

    Pass what earlier steps found, as `AB = N_AB` or with its virtual force as `AB = [N_AB, n_AB]`,
    and a student's slip is carried forward.
    """
    return sum(N * n * L / EA for _, L, EA, N, n in _work(truss, joint, way, found))


def _work(
    model: TrussModel, joint: str, way: Way, found: dict[str, Found]
) -> Iterator[tuple[str, float, float, float, float]]:
    """Each bar's name, length, stiffness, force and virtual force."""
    if unknown := found.keys() - model.bars.keys():
        raise FormulaError(f'this truss has no bar named "{min(unknown)}".')
    solved = model.truss
    virtual = solved.virtual_forces(model.index(joint), _WAYS[way])
    for name, length, *forces in zip(
        model.bars, solved.lengths, solved.forces, virtual, strict=True
    ):
        own = found.get(name, ())
        known = [each.value for each in (own if isinstance(own, tuple) else (own,))]
        real, unit = known + forces[len(known) :]
        yield name, length, model.bars[name], real, unit


@working_of(joint_displacement)
def _show_work(
    notation: Notation, truss: TrussModel, joint: str, way: Way, **found: Found
) -> Working:
    rows = [
        (name, (L, N / 1e3, n, EA / 1e6, N * n * L / EA * 1e3))
        for name, L, EA, N, n in _work(truss, joint, way, found)
    ]
    header = "$L$ (m)", "$N$ (kN)", "$n$", "$EA$ (MN)", r"$N\,n\,L/(EA)$ (mm)"
    cells = (
        (
            name,
            *(f"${notation.number(value, EXACT if i == 3 else 4)}$" for i, value in enumerate(row)),
        )
        for name, row in rows
    )
    total = (r"$\Sigma$", *[""] * 4, f"${notation.number(sum(row[-1] for _, row in rows))}$")
    table = Table((phrases("figures", notation.lang)["bar"], *header), (*cells, total), total=True)
    return Working(r"\sum \frac{N\,n\,L}{E\,A}", "", (table,))
