"""Piecewise polynomials: the exact form of a beam's diagrams and of its deflected shape."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

Side = Literal["left", "right"]
Polynomial = tuple[float, ...]
"""Coefficients from the constant term up."""

NEGLIGIBLE = 1e-9
"""A difference below this share of the scale is rounding: 0.1 + 0.2 is the place 0.3."""


class Ordinate(NamedTuple):
    """The `value` that a diagram has at `x`."""

    x: float
    value: float


@dataclass(frozen=True)
class Piece:
    """One polynomial, in the distance from `start`, which holds as far as `end`."""

    start: float
    end: float
    polynomial: Polynomial

    def at(self, x: float) -> float:
        return _evaluate(self.polynomial, x - self.start)

    @property
    def is_straight(self) -> bool:
        return not any(self.polynomial[2:])

    def derivative(self) -> "Piece":
        return Piece(self.start, self.end, _derivative(self.polynomial))

    def integral(self, initial: float, factor: float = 1.0) -> "Piece":
        """The piece that starts at `initial` and grows at `factor` times this one."""
        terms = [factor * term / power for power, term in enumerate(self.polynomial, 1)]
        return Piece(self.start, self.end, (initial, *terms))

    def turning_points(self) -> list[Ordinate]:
        """The maxima and minima that lie strictly inside the piece."""
        span = self.end - self.start
        return [
            Ordinate(self.start + distance, _evaluate(self.polynomial, distance))
            for distance in _sign_changes(_derivative(self.polynomial), span)
            if NEGLIGIBLE * span < distance < (1 - NEGLIGIBLE) * span
        ]


@dataclass(frozen=True)
class Diagram:
    """Pieces laid end to end. The value may jump from one to the next."""

    pieces: tuple[Piece, ...]

    def at(self, x: float, side: Side = "right") -> float:
        """The value just to one side of `x`; at an end, just inside."""
        slack = NEGLIGIBLE * self.pieces[-1].end
        beside = x + slack if side == "right" else x - slack
        return next((p for p in self.pieces if beside < p.end), self.pieces[-1]).at(x)

    def ordinates(self) -> Iterator[Ordinate]:
        """From left to right, both ends of every piece and the turning points between them."""
        for piece in self.pieces:
            yield Ordinate(piece.start, piece.at(piece.start))
            yield from piece.turning_points()
            yield Ordinate(piece.end, piece.at(piece.end))

    @property
    def peak(self) -> Ordinate:
        """The value farthest from zero, with its sign; of several that tie, the leftmost."""
        ordinates = list(self.ordinates())
        return _first_highest(ordinates, [abs(value) for _, value in ordinates])

    @property
    def maximum(self) -> Ordinate:
        ordinates = list(self.ordinates())
        return _first_highest(ordinates, [value for _, value in ordinates])

    @property
    def minimum(self) -> Ordinate:
        ordinates = list(self.ordinates())
        return _first_highest(ordinates, [-value for _, value in ordinates])

    def plus_line(self, at_origin: float, gradient: float = 0.0) -> "Diagram":
        """This diagram with `at_origin + gradient * x` added to it."""
        pieces = []
        for piece in self.pieces:
            constant, linear, *rest = piece.polynomial
            shifted = (constant + at_origin + gradient * piece.start, linear + gradient, *rest)
            pieces.append(Piece(piece.start, piece.end, shifted))
        return Diagram(tuple(pieces))


def _first_highest(ordinates: list[Ordinate], scores: list[float]) -> Ordinate:
    enough = max(scores) - NEGLIGIBLE * max(map(abs, scores))
    return next(point for point, score in zip(ordinates, scores, strict=True) if score >= enough)


def _evaluate(polynomial: Polynomial, x: float) -> float:
    value = 0.0
    for term in reversed(polynomial):
        value = value * x + term
    return value


def _derivative(polynomial: Polynomial) -> Polynomial:
    return tuple([power * term for power, term in enumerate(polynomial)][1:])


def _sign_changes(polynomial: Polynomial, span: float) -> list[float]:
    """Where a polynomial crosses zero between 0 and `span`, in order."""
    while polynomial and polynomial[-1] == 0:
        polynomial = polynomial[:-1]
    if len(polynomial) < 2:
        return []
    if len(polynomial) == 2:
        root = -polynomial[0] / polynomial[1]
        return [root] if 0 < root < span else []
    # Between its own turning points a polynomial is monotonic, so it crosses at most once.
    places = [0.0, *_sign_changes(_derivative(polynomial), span), span]
    values = [_evaluate(polynomial, x) for x in places]
    noise = NEGLIGIBLE**1.5 * max(map(abs, values))
    clear = [(x, value) for x, value in zip(places, values, strict=True) if abs(value) > noise]
    return [
        _root_between(polynomial, low, high)
        for (low, at_low), (high, at_high) in pairwise(clear)
        if (at_low < 0) != (at_high < 0)
    ]


def _root_between(polynomial: Polynomial, low: float, high: float) -> float:
    """Newton's method, falling back on bisection whenever it would leave the bracket."""
    derivative = _derivative(polynomial)
    rising = _evaluate(polynomial, low) < 0
    x = (low + high) / 2
    for _ in range(60):
        value, gradient = _evaluate(polynomial, x), _evaluate(derivative, x)
        low, high = (x, high) if (value < 0) == rising else (low, x)
        guess = x - value / gradient if gradient else math.inf
        if math.isclose(guess, x, rel_tol=1e-13):
            break
        x = guess if low < guess < high else (low + high) / 2
    return x
