"""Sections cut into thin strips and added up: a check that shares no code with quizgen.

Every section here is symmetric about x = 0, with heights from its lowest fibre.
"""

from dataclasses import dataclass

import numpy as np

STRIPS = 3000


@dataclass
class Band:
    """Strips at the heights `y`, each of area `dA`, that reach out to `x` on both sides."""

    y: np.ndarray
    dA: np.ndarray
    x: np.ndarray
    Iy: float
    E: float = 1.0
    cracks: bool = False


def band(low, high, width, hollow=0.0, E=1.0, cracks=False):
    """`width` and `hollow` are numbers, or functions of the height."""
    step = (high - low) / STRIPS
    y = np.linspace(low, high, STRIPS + 1)
    weights = np.full_like(y, step)
    weights[[0, -1]] /= 2
    outer, inner = (own(y) if callable(own) else np.full_like(y, own) for own in (width, hollow))
    Iy = weights @ (outer**3 - inner**3) / 12
    return Band(y, weights * (outer - inner), outer / 2, Iy, E, cracks)


def layers(*sizes):
    """Rectangles (width, depth) or (width, depth, E), from the bottom up."""
    tops = np.cumsum([size[1] for size in sizes])
    return [band(top - h, top, b, 0.0, *E) for (b, h, *E), top in zip(sizes, tops, strict=True)]


def ring(outer, inner=0.0):
    def chord(diameter):
        return lambda y: np.sqrt(np.maximum(diameter**2 - (2 * y - outer) ** 2, 0))

    return [band(0, outer, chord(outer), chord(inner))]


def tee(b, h, t_f, t_w, upright=True):
    return layers(*[(t_w, h - t_f), (b, t_f)][:: 1 if upright else -1])


def box(b, h, t, t_side):
    return [band(0, t, b), band(t, h - t, b, b - 2 * t_side), band(h - t, h, b)]


def triangle(b, h):
    return [band(0, h, lambda y: b * (1 - y / h))]


def rhombus(b, h):
    return [band(0, h, lambda y: b * (1 - abs(2 * y / h - 1)))]


def profile(low, h, A, Ix, E=1.0, b=0.0, Iy=0.0):
    """Three lumps with a table's area and second moment."""
    end = 2 * Ix / h**2
    y, dA = low + np.array([0, h / 2, h]), np.array([end, A - 2 * end, end])
    return Band(y, dA, np.full(3, b / 2), Iy, E)


def bars(y, area, E):
    return Band(np.array([y]), np.array([area]), np.zeros(1), 0.0, E)


def solve_for(function, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) * function(low) > 0 else (low, middle)
    return middle


class Fibres:
    """Stiffnesses are weighted by E. A band that cracks is left out below the neutral axis."""

    def __init__(self, bands):
        self.bands = bands
        self.y = np.concatenate([own.y for own in bands])
        self.dA = np.concatenate([own.dA * own.E for own in bands])
        self.top = self.y.max()
        cracks = np.concatenate([np.full(len(own.y), own.cracks) for own in bands])
        if cracks.any():
            axis = solve_for(
                lambda at: self.dA @ np.where(cracks & (self.y < at), 0, self.y - at), 0, self.top
            )
            self.dA = np.where(cracks & (self.y < axis), 0, self.dA)
        self.A = self.dA.sum()
        self.y_G = self.dA @ self.y / self.A
        self.Ix = self.dA @ (self.y - self.y_G) ** 2
        self.Iy = sum(own.Iy * own.E for own in bands)
        self.W = self.Ix / max(self.y_G, self.top - self.y_G)

    def bending(self, M, y, E=1.0, N=0.0):
        """The stress at a height, under a sagging moment."""
        return E * (N / self.A + M * (self.y_G - y) / self.Ix)

    def peak(self, M, *indices):
        bands = [self.bands[index] for index in indices]
        return max(abs(self.bending(M, own.y, own.E)).max() for own in bands)

    def stress(self, x, y, N=0.0, Mx=0.0, My=0.0):
        """At x and y from the centroid, under right-hand moments."""
        return N / self.A + Mx * y / self.Ix - My * x / self.Iy

    def extremes(self, **forces):
        edges = [(side * own.x, own.y - self.y_G) for own in self.bands for side in (-1, 1)]
        stresses = np.concatenate([self.stress(x, y, **forces) for x, y in edges])
        return stresses.min(), stresses.max()

    def first_moment(self, cut):
        return self.dA @ np.where(self.y > cut, self.y - self.y_G, 0)

    def yielded(self, f, half_core=None):
        """The neutral axis and the moment, with an elastic core or with none."""

        def stress(axis):
            return f * np.clip((axis - self.y) / (half_core or self.top / STRIPS), -1, 1)

        axis = solve_for(lambda at: self.dA @ stress(at), 0, self.top)
        return axis, self.dA @ (stress(axis) * (axis - self.y))
