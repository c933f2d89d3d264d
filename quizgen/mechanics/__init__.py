"""Strength of materials in SI, with no text and no files.

The names in `__all__` are public, and keep working in later releases. Each module states its signs.
"""

from quizgen.mechanics.bars import Bar, LineLoad, PointLoad, Segment
from quizgen.mechanics.beams import Beam, Couple, DistributedLoad, Force, Stiffness, Support
from quizgen.mechanics.plane_stress import PlaneStress
from quizgen.mechanics.plasticity import Yielded, plastic_axis, plastic_modulus
from quizgen.mechanics.profiles import Profile, find_profile
from quizgen.mechanics.regions import Circle, Polygon, rectangle, rolled
from quizgen.mechanics.sections import Part, Section

__all__ = [
    "Bar",
    "Beam",
    "Circle",
    "Couple",
    "DistributedLoad",
    "Force",
    "LineLoad",
    "Part",
    "PlaneStress",
    "PointLoad",
    "Polygon",
    "Profile",
    "Section",
    "Segment",
    "Stiffness",
    "Support",
    "Yielded",
    "find_profile",
    "plastic_axis",
    "plastic_modulus",
    "rectangle",
    "rolled",
]
