"""Circular shafts in torsion, solid or hollow.

A shaft is a `Bar` whose segments have the stiffness GJ and whose loads are torques. Torques and
rotations are right-hand vectors, positive towards +x. `Bar.force` is then the internal torque,
positive when its vector points out of the cut face, and `Bar.displacement` the angle of twist.
"""

from dataclasses import dataclass
from math import pi

from quizgen.errors import DomainError
from quizgen.mechanics.bars import Segment


@dataclass(frozen=True)
class RoundSection:
    """A circle, or a tube if it has a `bore` (its inner diameter)."""

    diameter: float
    bore: float = 0.0

    def __post_init__(self) -> None:
        if not 0 <= self.bore < self.diameter:
            raise DomainError("A shaft's outer diameter must be larger than its inner diameter.")

    @property
    def polar_moment(self) -> float:
        return pi * (self.diameter**4 - self.bore**4) / 32

    def shear_stress(self, torque: float) -> float:
        """The largest shear stress, at the outer surface, as a magnitude."""
        return abs(torque) * self.diameter / 2 / self.polar_moment

    def segment(self, length: float, shear_modulus: float) -> Segment:
        return Segment(length, shear_modulus * self.polar_moment)
