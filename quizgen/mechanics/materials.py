"""Common materials, with the round values that textbooks use. They are not for design."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Material:
    """`E` and `G` are the moduli, `alpha` the thermal expansion and `gamma` the unit weight.

    `strength` is the yield stress of a metal, and else the strength in bending or compression.
    """

    E: float
    G: float
    alpha: float
    gamma: float
    strength: float


MATERIALS = {
    "steel": Material(210e9, 81e9, 12e-6, 77e3, 235e6),
    "aluminium": Material(70e9, 26e9, 23e-6, 27e3, 160e6),
    "brass": Material(105e9, 39e9, 19e-6, 84e3, 200e6),
    "timber": Material(11e9, 0.7e9, 5e-6, 4.2e3, 24e6),
    "concrete": Material(30e9, 12.5e9, 10e-6, 25e3, 25e6),
    "resin": Material(3.5e9, 1.3e9, 60e-6, 12e3, 60e6),
}
