"""Rolled steel profiles.

The web is upright. x is the horizontal axis through the centroid, which is the strong one, and y
the vertical one. An angle stands with one leg upright and the other along its foot.
"""

import re
from dataclasses import dataclass
from functools import cache

from quizgen.mechanics import profile_table

_STEEL_DENSITY = 7850.0


@dataclass(frozen=True)
class Profile:
    """A row of the table. Its fields are part of the stored key.

    `e` is the distance of the centroid from the left side: the back of a channel or of an angle.
    `Wx` and `Wy` are the lesser elastic moduli. `I_max` and `I_min` are the principal values.
    """

    name: str
    h: float
    b: float
    tw: float
    tf: float
    A: float
    Ix: float
    Iy: float
    Wx: float
    Wy: float
    e: float
    I_max: float
    I_min: float

    @property
    def family(self) -> str:
        return self.name.split()[0]

    @property
    def mass(self) -> float:
        """Per metre of length, to the three figures that tables give."""
        return float(f"{_STEEL_DENSITY * self.A:.3g}")


def find_profile(name: str) -> Profile:
    """The profile of a name such as `IPE 200`, `IPN180` or `L 100x10`."""
    spelt = re.sub(r"^([A-Z]+) *", r"\1 ", name.strip().upper()).replace("X", "x")
    spelt = spelt.replace("INP ", "IPN ").replace("UNP ", "UPN ")
    if spelt not in all_profiles():
        raise LookupError(f"there is no profile '{name}' in the table")
    return all_profiles()[spelt]


def profile_range(first: str, last: str) -> tuple[Profile, ...]:
    """The profiles of one family from `first` to `last`, in the order of the table."""
    rows = list(all_profiles().values())
    start, end = (rows.index(find_profile(name)) for name in (first, last))
    if rows[start].family != rows[end].family or start > end:
        raise ValueError(f"'{first}' to '{last}' is not a rising range within one family")
    return tuple(rows[start : end + 1])


@cache
def all_profiles() -> dict[str, Profile]:
    rows = [
        _flanged(family, *map(float, line.split()))
        for family, table in profile_table.FLANGED.items()
        for line in table.strip().splitlines()
    ]
    rows += (
        _angle(*map(float, line.split())) for line in profile_table.ANGLES.strip().splitlines()
    )
    return {row.name: row for row in rows}


def _flanged(family: str, size: float, *row: float) -> Profile:
    h, b, tw, tf = (millimetres / 1e3 for millimetres in row[:4])
    A, Ix, Iy, Wx, Wy = row[4] / 1e4, row[5] / 1e8, row[6] / 1e8, row[7] / 1e6, row[8] / 1e6
    e = row[9] / 1e3 if family == "UPN" else b / 2
    return Profile(f"{family} {size:g}", h, b, tw, tf, A, Ix, Iy, Wx, Wy, e, Ix, Iy)


def _angle(leg: float, thickness: float, *row: float) -> Profile:
    b, t, A, e, W = leg / 1e3, thickness / 1e3, row[0] / 1e4, row[1] / 1e3, row[2] / 1e6
    Ix, I_max, I_min = (value / 1e8 for value in row[3:])
    return Profile(f"L {leg:g}x{thickness:g}", b, b, t, t, A, Ix, Ix, W, W, e, I_max, I_min)
