"""A section's properties, each worked out in a table of its parts.

With several materials they are those of the transformed section, in the reference material.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from quizgen.formulas.blocks import Table, Working
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import function, offer_property, working_of
from quizgen.formulas.values import Length, Measure
from quizgen.languages import phrases
from quizgen.library.section_model import Piece, SectionModel
from quizgen.mechanics import plasticity
from quizgen.mechanics.regions import Circle, Inertia, PointAreas, combined
from quizgen.quantities.dimensions import AREA, INERTIA, LENGTH, VOLUME
from quizgen.quantities.units import parse_unit

offer_property(SectionModel, "A", "cm^2", "A", lambda own: own.section.area)
offer_property(SectionModel, "x_G", "cm", "x_G", lambda own: own.section.centroid[0])
offer_property(SectionModel, "y_G", "cm", "y_G", lambda own: own.section.centroid[1])
offer_property(SectionModel, "Ix", "cm^4", "I_x", lambda own: own.section.Ix)
offer_property(SectionModel, "Iy", "cm^4", "I_y", lambda own: own.section.Iy)
offer_property(SectionModel, "Ixy", "cm^4", "I_{xy}", lambda own: own.section.Ixy)
offer_property(SectionModel, "Wx", "cm^3", "W_x", lambda own: own.section.Wx)

# A row's piece, and the area that it stands for: the whole piece, or one side of a cut.
_Row = tuple[Piece, Inertia]


@function(returns=AREA)
def area(section: SectionModel) -> float:
    """The area."""
    return section.section.area


@function(returns=LENGTH)
def centroid_height(section: SectionModel) -> float:
    """The height of the centroid, where the neutral axis of elastic bending lies."""
    return section.section.centroid[1]


@function(returns=INERTIA)
def second_moment(section: SectionModel, y_G: Length | None = None) -> float:
    """The second moment about the horizontal axis at the height y_G, or through the centroid."""
    own = section.section
    return own.Ix + own.area * (_axis(section, y_G) - own.centroid[1]) ** 2


@function(returns=INERTIA)
def second_moment_y(section: SectionModel) -> float:
    """The second moment about the vertical axis through the centroid."""
    return section.section.Iy


@function(returns=VOLUME)
def first_moment(section: SectionModel, cut: Length, y_G: Length | None = None) -> float:
    """The first moment, about the height y_G or the centroid, of all that is above a cut."""
    return section.section.above(cut.value).first_about(_axis(section, y_G))


@function(returns=LENGTH)
def plastic_axis(section: SectionModel) -> float:
    """The height of the line that halves the area."""
    return plasticity.plastic_axis(section.section)


@function(returns=VOLUME)
def plastic_modulus(section: SectionModel, y_p: Length | None = None) -> float:
    """The plastic modulus about the height y_p, or about the plastic axis."""
    return plasticity.plastic_modulus(section.section, y_p.value if y_p else None)


def _axis(section: SectionModel, height: Measure | None) -> float:
    return height.value if height else section.section.centroid[1]


@dataclass(frozen=True)
class _Column:
    """`power` is that of the length in its unit. A `summed` one is weighted by modulus."""

    symbol: str
    power: int
    value: Callable[[Inertia], float]
    summed: bool = True


class _Ledger:
    """A table of parts, in the unit of length that the problem's second moments are in."""

    def __init__(self, notation: Notation, rows: Iterable[_Row]) -> None:
        self.notation = notation
        self.rows = [(piece, own) for piece, own in rows if own.area > 1e-14]
        self.n = r"n_i\," * any(abs(piece.part.weight) != 1 for piece, _ in self.rows)
        units = [unit for unit in notation.units.values() if unit.dimension in (INERTIA, VOLUME)]
        self.length = units[0].ascii.partition("^")[0] if units else "cm"

    def total(self, column: _Column) -> str:
        return self.notation.quantity(self._sum(column), f"{self.length}^{column.power}")

    def _sum(self, column: _Column) -> float:
        return sum(piece.part.weight * column.value(own) for piece, own in self.rows)

    def table(self, *columns: _Column) -> Table:
        notation, ratio = self.notation, ["$n_i$"] * bool(self.n)
        units = [parse_unit(f"{self.length}^{column.power}") for column in columns]
        header = [phrases("figures", notation.lang)["part"], *ratio]
        for column, unit in zip(columns, units, strict=True):
            header.append(f"${self.n * column.summed}{column.symbol}$ (${unit.tex}$)")
        rows = []
        for piece, own in self.rows:
            weight = piece.part.weight
            values = [weight] * len(ratio) + [
                column.value(own) * (weight if column.summed else 1) / unit.size
                for column, unit in zip(columns, units, strict=True)
            ]
            cells = (f"${notation.number(round(value, 12))}$" for value in values)
            rows.append((self._name(piece, own), *cells))
        sums = (
            f"${notation.number(self._sum(column) / unit.size)}$" * column.summed
            for column, unit in zip(columns, units, strict=True)
        )
        return Table(tuple(header), (*rows, (r"$\Sigma$", *[""] * len(ratio), *sums)), total=True)

    def _name(self, piece: Piece, own: Inertia) -> str:
        """A profile's name, or sizes by which the part can be found in the figure."""
        region, words = piece.part.region, phrases("figures", self.notation.lang)
        if piece.name or isinstance(region, PointAreas):
            return piece.name or self.notation.words.get("bars", words["bars"])
        size = parse_unit(self.length).size
        if isinstance(region, Circle):
            return rf"$d = {self.notation.number(region.diameter / size)}$"
        width = region.reach((1, 0)) + region.reach((-1, 0))
        depth = region.reach((0, 1)) + region.reach((0, -1))
        is_rectangle = abs(width * depth / region.inertia.area - 1) < 1e-9
        sides = (width, own.area / width) if is_rectangle else (width, depth)
        shape = "" if is_rectangle else r"\triangle\ " * (len(region.outline) == 3)
        return f"${shape}" + r" \times ".join(self.notation.number(s / size) for s in sides) + "$"


def _whole(section: SectionModel) -> list[_Row]:
    return [(piece, piece.part.region.inertia) for piece in section.pieces]


def _above(section: SectionModel, cut: float) -> list[_Row]:
    return [(piece, piece.part.region.above(cut)) for piece in section.pieces]


_AREAS = _Column("A_i", 2, lambda own: own.area)


@working_of(area)
def _show_area(notation: Notation, section: SectionModel) -> Working:
    ledger = _Ledger(notation, _whole(section))
    unit = notation.unit_for(AREA)
    terms = (notation.quantity(piece.part.weight * own.area, unit) for piece, own in ledger.rows)
    return Working(rf"\sum {ledger.n}A_i", " + ".join(terms).replace("+ -", "- "), is_sum=True)


@working_of(centroid_height)
def _show_centroid(notation: Notation, section: SectionModel) -> Working:
    ledger = _Ledger(notation, _whole(section))
    first = _Column(r"A_i\,y_i", 3, lambda own: own.first_about(0))
    table = ledger.table(_AREAS, _Column("y_i", 1, lambda own: own.y, False), first)
    return Working(
        rf"\frac{{\sum {ledger.n}A_i\,y_i}}{{\sum {ledger.n}A_i}}",
        rf"\frac{{{ledger.total(first)}}}{{{ledger.total(_AREAS)}}}",
        (table,),
    )


def _parallel_axes(notation: Notation, rows: Sequence[_Row], axis: float) -> Working:
    ledger = _Ledger(notation, rows)
    own_part = _Column("I_i", 4, lambda own: own.Ix)
    transfer = _Column(r"A_i\,d_i^{2}", 4, lambda own: own.area * (own.y - axis) ** 2)
    distance = _Column("d_i", 1, lambda own: abs(own.y - axis), False)
    return Working(
        rf"\sum {ledger.n}(I_i + A_i\,d_i^{{2}})",
        f"{ledger.total(own_part)} + {ledger.total(transfer)}".replace("+ -", "- "),
        (ledger.table(own_part, _AREAS, distance, transfer),),
        is_sum=True,
    )


@working_of(second_moment)
def _show_second(notation: Notation, section: SectionModel, y_G: Measure | None = None) -> Working:
    return _parallel_axes(notation, _whole(section), _axis(section, y_G))


@working_of(second_moment_y)
def _show_second_y(notation: Notation, section: SectionModel) -> Working:
    rows = [(piece, own._replace(y=own.x, Ix=own.Iy)) for piece, own in _whole(section)]
    return _parallel_axes(notation, rows, section.section.centroid[0])


def _first_moments(ledger: _Ledger, arm: Callable[[Inertia], float]) -> Working:
    product = _Column(r"A_i\,d_i", 3, lambda own: own.area * arm(own))
    table = ledger.table(_AREAS, _Column("d_i", 1, arm, False), product)
    return Working(rf"\sum {ledger.n}A_i\,d_i", "", (table,))


@working_of(first_moment)
def _show_first(
    notation: Notation, section: SectionModel, cut: Measure, y_G: Measure | None = None
) -> Working:
    axis = _axis(section, y_G)
    return _first_moments(_Ledger(notation, _above(section, cut.value)), lambda own: own.y - axis)


@working_of(plastic_modulus)
def _show_plastic(notation: Notation, section: SectionModel, y_p: Measure | None = None) -> Working:
    axis = y_p.value if y_p else plastic_axis(section)
    upper = _above(section, axis)
    lower = [(piece, combined((piece.part.region.inertia, own.times(-1)))) for piece, own in upper]
    rows = sorted(lower + upper, key=lambda row: -row[1].y)
    return _first_moments(_Ledger(notation, rows), lambda own: abs(own.y - axis))
