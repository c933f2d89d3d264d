"""Small, statically determinate plane trusses.

x is to the right and y up. A member's force is positive in tension. Joints are known by their
place in `Truss.joints`.
"""

from dataclasses import dataclass
from functools import cached_property
from math import dist, hypot
from typing import TYPE_CHECKING

from quizgen.errors import DomainError

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Vector = tuple[float, float]

# The equilibrium matrix holds only direction cosines, so this bound does not depend on units.
_WORST_CONDITION = 1e8


@dataclass(frozen=True)
class Member:
    """A bar pinned to two joints, of stiffness EA."""

    start: int
    end: int
    stiffness: float


@dataclass(frozen=True)
class Restraint:
    """A support that stops a joint from moving in one direction. A pin is two of them."""

    joint: int
    direction: Vector


@dataclass(frozen=True)
class JointLoad:
    joint: int
    force: Vector


@dataclass(frozen=True)
class Truss:
    joints: tuple[Vector, ...]
    members: tuple[Member, ...]
    restraints: tuple[Restraint, ...]
    loads: tuple[JointLoad, ...] = ()

    def __post_init__(self) -> None:
        unknowns, equations = len(self.members) + len(self.restraints), 2 * len(self.joints)
        if unknowns != equations:
            raise DomainError(
                f"The truss has {unknowns} bars and reactions, and its {len(self.joints)} joints "
                f"need exactly {equations} for it to be statically determinate."
            )
        if not all(length > 0 for length in self.lengths):
            raise DomainError("A bar of the truss joins two joints that are in the same place.")
        if not all(member.stiffness > 0 for member in self.members):
            raise DomainError("Every bar of a truss needs a stiffness above zero.")

    @cached_property
    def lengths(self) -> tuple[float, ...]:
        return tuple(dist(self.joints[bar.start], self.joints[bar.end]) for bar in self.members)

    @property
    def forces(self) -> tuple[float, ...]:
        """The force in each member."""
        return self._solution[: len(self.members)]

    @property
    def reactions(self) -> tuple[float, ...]:
        """The force on the truss from each restraint, along that restraint's direction."""
        return self._solution[len(self.members) :]

    def virtual_forces(self, joint: int, direction: Vector) -> tuple[float, ...]:
        """The force in each member under a unit load on `joint`, and no other load."""
        return self._solve((JointLoad(joint, _unit(direction)),))[: len(self.members)]

    def displacement(self, joint: int, direction: Vector) -> float:
        """How far `joint` moves along `direction`, by virtual forces: the sum of N·n·L/EA."""
        virtual = self.virtual_forces(joint, direction)
        terms = zip(self.forces, virtual, self.lengths, self.members, strict=True)
        return sum(force * unit * length / bar.stiffness for force, unit, length, bar in terms)

    def direction(self, member: Member) -> Vector:
        """The unit vector from the member's start to its end."""
        (x0, y0), (x1, y1) = self.joints[member.start], self.joints[member.end]
        return _unit((x1 - x0, y1 - y0))

    @cached_property
    def _solution(self) -> tuple[float, ...]:
        return self._solve(self.loads)

    def _solve(self, loads: tuple[JointLoad, ...]) -> tuple[float, ...]:
        import numpy as np

        applied = np.zeros((len(self.joints), 2))
        for load in loads:
            applied[load.joint] += load.force
        unknowns: list[float] = np.linalg.solve(self._equilibrium, -applied.ravel()).tolist()
        # A member that carries nothing must read 0, not 1e-13.
        noise = 1e-12 * max(map(abs, unknowns))
        return tuple(value if abs(value) > noise else 0.0 for value in unknowns)

    @cached_property
    def _equilibrium(self) -> "NDArray[np.float64]":
        """A row for each joint and axis; a column for each member, then for each restraint."""
        import numpy as np

        size = 2 * len(self.joints)
        pulls = np.zeros((len(self.joints), 2, size))
        for column, member in enumerate(self.members):
            direction = self.direction(member)
            pulls[member.start, :, column] += direction
            pulls[member.end, :, column] -= direction
        for column, restraint in enumerate(self.restraints, start=len(self.members)):
            pulls[restraint.joint, :, column] = _unit(restraint.direction)
        matrix = pulls.reshape(size, size)
        if np.linalg.cond(matrix) > _WORST_CONDITION:
            raise DomainError("The truss is a mechanism: move a bar or a support to make it rigid.")
        return matrix


def _unit(vector: Vector) -> Vector:
    size = hypot(*vector)
    if size == 0:
        raise DomainError("A direction cannot be the zero vector.")
    return vector[0] / size, vector[1] / size
