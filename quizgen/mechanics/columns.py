"""Euler buckling of straight, uniform, elastic columns under a centred load."""

from enum import Enum
from math import cos, pi, sin
from typing import assert_never

# The least positive root of tan(kL) = kL.
_PROPPED_ROOT = 4.493409457909064


class Ends(Enum):
    """How a column is held: at its foot, then at its head, which can always move along the axis."""

    PINNED_PINNED = "pinned_pinned"
    FIXED_FREE = "fixed_free"
    FIXED_PINNED = "fixed_pinned"
    FIXED_FIXED = "fixed_fixed"

    @property
    def length_factor(self) -> float:
        """The effective length over the length. Tables round the fixed-pinned one to 0.7."""
        return {
            Ends.PINNED_PINNED: 1.0,
            Ends.FIXED_FREE: 2.0,
            Ends.FIXED_PINNED: pi / _PROPPED_ROOT,
            Ends.FIXED_FIXED: 0.5,
        }[self]

    def mode(self, height: float) -> float:
        """The buckled shape, to no scale, at a `height` from 0 at the foot to 1 at the head."""
        phase = pi * height / self.length_factor
        match self:
            case Ends.PINNED_PINNED:
                return sin(phase)
            case Ends.FIXED_FREE | Ends.FIXED_FIXED:
                return 1 - cos(phase)
            case Ends.FIXED_PINNED:
                return 1 - cos(phase) + (sin(phase) - phase) / _PROPPED_ROOT
            case _:
                assert_never(self)
