"""Plane stress: any plane, principal values, and the criteria of Tresca and von Mises.

x is to the right and y up. Tension is positive, and so is a shear stress that points towards +y
on the face whose outward normal is +x. Angles are in radians, anticlockwise from x.
"""

from dataclasses import dataclass
from math import atan2, cos, hypot, sin, sqrt


@dataclass(frozen=True)
class PlaneStress:
    """The stresses at a point of a sheet that carries none across its thickness.

    >>> PlaneStress(80.0, 20.0, 40.0).principal
    (100.0, 0.0)
    """

    sigma_x: float
    sigma_y: float
    tau_xy: float = 0.0

    @property
    def centre(self) -> float:
        """The centre of Mohr's circle: the mean normal stress in the plane."""
        return (self.sigma_x + self.sigma_y) / 2

    @property
    def radius(self) -> float:
        """The radius of Mohr's circle: the largest shear stress in the plane."""
        return hypot((self.sigma_x - self.sigma_y) / 2, self.tau_xy)

    @property
    def principal(self) -> tuple[float, float]:
        """The two principal stresses in the plane, the greater first. The third one is zero."""
        return self.centre + self.radius, self.centre - self.radius

    @property
    def principal_angle(self) -> float:
        """The direction of the greater principal stress, above -90° and up to 90°."""
        # Adding 0.0 turns a shear of -0.0, which would give -90°, into 0.0.
        return atan2(2 * self.tau_xy + 0.0, self.sigma_x - self.sigma_y) / 2

    def rotated(self, angle: float) -> "PlaneStress":
        """The same state in axes x', y' turned by `angle`."""
        half_difference = (self.sigma_x - self.sigma_y) / 2
        swing = half_difference * cos(2 * angle) + self.tau_xy * sin(2 * angle)
        shear = self.tau_xy * cos(2 * angle) - half_difference * sin(2 * angle)
        return PlaneStress(self.centre + swing, self.centre - swing, shear)

    @property
    def tresca(self) -> float:
        """Twice the largest shear stress on any plane, those out of the sheet included."""
        greater, lesser = self.principal
        return max(greater, 0.0) - min(lesser, 0.0)

    @property
    def von_mises(self) -> float:
        return sqrt(self.centre**2 + 3 * self.radius**2)
