"""Physical dimensions, in the base that a structural engineer thinks in."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

_BASES = ("force", "length", "time", "temperature")


@dataclass(frozen=True, slots=True, eq=False)
class Dimension:
    """Powers of force, length, time and temperature. An angle is a pure number.

    Each dimension exists once, so that comparing and combining them costs a look-up.
    """

    powers: tuple[Fraction, ...]

    def __mul__(self, other: "Dimension") -> "Dimension":
        return _product(self, other, 1)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return _product(self, other, -1)

    def __pow__(self, exponent: float) -> "Dimension":
        return self if self is NUMBER else _power(self, exponent)

    def __reduce__(self) -> tuple[object, ...]:
        return _dimension, (self.powers,)

    def __str__(self) -> str:
        above, below = (
            "*".join(
                base if power * side == 1 else f"{base}^{power * side}"
                for base, power in zip(_BASES, self.powers, strict=True)
                if power * side > 0
            )
            for side in (1, -1)
        )
        if not below:
            return above or "a pure number"
        return f"{above or 1}/" + (f"({below})" if "*" in below else below)


_KNOWN: dict[tuple[Fraction, ...], Dimension] = {}


def _dimension(powers: tuple[Fraction, ...]) -> Dimension:
    return _KNOWN.setdefault(powers, Dimension(powers))


@lru_cache(maxsize=4096)
def _product(first: Dimension, second: Dimension, sign: int) -> Dimension:
    return _dimension(tuple(a + sign * b for a, b in zip(first.powers, second.powers, strict=True)))


@lru_cache(maxsize=4096)
def _power(base: Dimension, exponent: float) -> Dimension:
    ratio = Fraction(exponent).limit_denominator(1000)
    return _dimension(tuple(power * ratio for power in base.powers))


def _base(name: str) -> Dimension:
    return _dimension(tuple(Fraction(base == name) for base in _BASES))


FORCE, LENGTH, TIME, TEMPERATURE = map(_base, _BASES)
NUMBER = FORCE / FORCE
AREA = LENGTH**2
VOLUME = LENGTH**3
INERTIA = LENGTH**4
MOMENT = FORCE * LENGTH
LINE_LOAD = FORCE / LENGTH
STRESS = FORCE / AREA
STIFFNESS = FORCE * AREA
MASS = FORCE * TIME**2 / LENGTH
POWER = MOMENT / TIME
