"""Look up rolled profiles and materials, and print the rows that a problem needs."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import Literal

from quizgen.formulas.blocks import Table
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import PROPERTIES, function, offer_property
from quizgen.formulas.values import Volume
from quizgen.languages import phrases
from quizgen.mechanics.materials import MATERIALS, Material
from quizgen.mechanics.profiles import Profile, profile_range

Column = Literal["h", "b", "tw", "tf", "e", "A", "Ix", "Iy", "Wx", "Wy", "I_max", "I_min", "mass"]
_PROFILE_COLUMNS = {
    "mm": {"h": "h", "b": "b", "tw": "t_w", "tf": "t_f", "e": "e"},
    "cm^2": {"A": "A"},
    "cm^4": {"Ix": "I_x", "Iy": "I_y", "I_max": r"I_{\max}", "I_min": r"I_{\min}"},
    "cm^3": {"Wx": "W_x", "Wy": "W_y"},
    "kg/m": {"mass": "m"},
}
_MATERIAL_COLUMNS = {
    "GPa": {"E": "E", "G": "G"},
    "1/degC": {"alpha": r"\alpha"},
    "kN/m^3": {"gamma": r"\gamma"},
    "MPa": {"strength": "f"},
}
for _owner, _columns in ((Profile, _PROFILE_COLUMNS), (Material, _MATERIAL_COLUMNS)):
    for _unit, _symbols in _columns.items():
        for _name, _symbol in _symbols.items():
            offer_property(_owner, _name, _unit, _symbol, attrgetter(_name))


@dataclass(frozen=True)
class ProfileTable:
    rows: Sequence[Profile]
    columns: Sequence[str]

    def tabulate(self, notation: Notation) -> Table:
        columns = [PROPERTIES[Profile][name] for name in self.columns]
        header = (f"${own.symbol}$ (${own.unit.tex}$)" for own in columns)
        rows = (
            (row.name, *(f"${notation.number(c.read(row) / c.unit.size, 6)}$" for c in columns))
            for row in self.rows
        )
        return Table((phrases("figures", notation.lang)["profile"], *header), tuple(rows))


@function()
def profile_table(rows: Sequence[Profile], *columns: Column) -> ProfileTable:
    """A table, for `table`, of one profile or several: `profile_table(profile, "A", "Ix")`."""
    return ProfileTable(rows, columns)


@function()
def profiles(first: str, last: str) -> tuple[Profile, ...]:
    """A run of the table, for a given: `rows = { is = 'profiles("IPN 100", "IPN 300")' }`."""
    return profile_range(first, last)


@function(stepwise=True)
def lightest(rows: Sequence[Profile], Wx: Volume) -> Profile:
    """The lightest of the profiles that has at least this elastic modulus."""
    enough = [row for row in rows if row.Wx >= Wx.value * (1 - 1e-12)]
    if not enough:
        raise ValueError("no profile of the table is strong enough")
    return min(enough, key=lambda row: row.A)


@function()
def material(
    name: Literal["steel", "aluminium", "brass", "timber", "concrete", "resin"],
) -> Material:
    """Textbook values, for a given: `E = { is = 'material("steel").E', unit = "GPa" }`."""
    return MATERIALS[name]
