"""Bending past yield, about x, of a section of one elastic-perfectly plastic material.

The yield stress is the same in tension and in compression, there is no axial force, and the moment
is sagging, so the lower fibres are in tension.
"""

from dataclasses import dataclass
from functools import cached_property

from quizgen.errors import DomainError
from quizgen.mechanics.roots import root_between
from quizgen.mechanics.sections import Section


def plastic_axis(section: Section) -> float:
    """The height that halves the area."""
    _, bottom, _, top = section.bounds
    return root_between(lambda y: section.above(y).area - section.area / 2, bottom, top)


def plastic_modulus(section: Section, axis: float | None = None) -> float:
    """The first moments of the two sides about the plastic axis, or about another, added up."""
    axis = plastic_axis(section) if axis is None else axis
    return 2 * section.above(axis).first_about(axis) - section.area * (section.centroid[1] - axis)


@dataclass(frozen=True)
class Yielded:
    """A section that is still elastic within `half_core` of its neutral axis.

    With a modulus E, its radius of curvature is E·`half_core`/`strength`.
    """

    section: Section
    strength: float
    half_core: float

    def __post_init__(self) -> None:
        if not self.half_core > 0:
            raise DomainError("The elastic core needs a depth above zero.")

    @classmethod
    def under(cls, section: Section, strength: float, moment: float) -> "Yielded":
        """The state that a moment, which is below the plastic one, brings about."""
        elastic = strength * section.Ix / moment
        if moment <= strength * section.Wx:
            return cls(section, strength, elastic)
        if moment >= strength * plastic_modulus(section):
            raise DomainError("The moment is not below the plastic moment.")

        def excess(half_core: float) -> float:
            return cls(section, strength, half_core).moment - moment

        return cls(section, strength, root_between(excess, 1e-4 * elastic, elastic))

    @cached_property
    def axis(self) -> float:
        """The height of the neutral axis, which leaves the centroid as one side yields first."""
        _, bottom, _, top = self.section.bounds
        return root_between(lambda y: self._resultants(y)[0], bottom, top)

    @property
    def moment(self) -> float:
        return self.strength * self._resultants(self.axis)[1]

    def stress(self, height: float) -> float:
        return self.strength * max(-1.0, min(1.0, (self.axis - height) / self.half_core))

    def curvature(self, modulus: float) -> float:
        return self.strength / (modulus * self.half_core)

    def residual_curvature(self, modulus: float) -> float:
        """What is left when the moment is taken off, which is elastic."""
        return self.curvature(modulus) - self.moment / (modulus * self.section.Ix)

    def residual_stress(self, height: float) -> float:
        section = self.section
        return self.stress(height) - self.moment * (section.centroid[1] - height) / section.Ix

    def _resultants(self, axis: float) -> tuple[float, float]:
        """The compression and the sagging moment, at a yield stress of 1."""
        section, half = self.section, self.half_core
        top, upper = section.above(axis + half), section.above(axis - half)
        bottom_area = section.area - upper.area
        bottom_first = section.area * (section.centroid[1] - axis) - upper.first_about(axis)
        force = top.area - bottom_area + (upper.first_about(axis) - top.first_about(axis)) / half
        core = (upper.second_about(axis) - top.second_about(axis)) / half
        return force, top.first_about(axis) - bottom_first + core
