"""Root finding for equilibrium problems, and points for curves."""

from __future__ import annotations

from collections.abc import Callable


def find_root(function: Callable[[float], float], low: float, high: float, *, halvings: int = 60) -> float:
    """The point between `low` and `high` where `function` changes sign, by bisection.

    Raises ArithmeticError, and returns no number, if the sign does not change.
    """
    low, high = float(low), float(high)
    at_low = function(low)
    if not at_low * function(high) <= 0:
        raise ArithmeticError("the function does not change sign, so there is no root to find")
    for _halving in range(halvings):
        middle = (low + high) / 2
        if function(middle) * at_low > 0:
            low = middle
        else:
            high = middle
    return (low + high) / 2


def samples(low: float, high: float, steps: int) -> list[float]:
    """Evenly spaced plain floats from `low` to `high`, both included."""
    low, high = float(low), float(high)
    return [low + (high - low) * index / steps for index in range(steps + 1)]
