"""Where a function that only rises, or only falls, is zero."""

from collections.abc import Callable

from quizgen.errors import DomainError


def root_between(function: Callable[[float], float], low: float, high: float) -> float:
    """False position with the Illinois correction, which needs about ten tries."""
    at_low, at_high = function(low), function(high)
    if at_low * at_high > 0:
        raise DomainError("The forces on this section cannot be balanced.")
    noise = 1e-13 * (abs(at_low) + abs(at_high))
    for _ in range(200):
        if abs(at_high) <= noise:
            break
        x = high - at_high * (high - low) / (at_high - at_low)
        value = function(x)
        low, at_low = (high, at_high) if value * at_high < 0 else (low, at_low / 2)
        high, at_high = x, value
    return high
