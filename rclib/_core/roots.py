"""Root finding for equilibrium problems."""

from __future__ import annotations

from collections.abc import Callable


def find_root(function: Callable[[float], float], low: float, high: float) -> float:
    """The point between `low` and `high` where `function` changes sign, by bisection.

    Raises ArithmeticError, and returns no number, if the sign does not change.
    """
    low, high = float(low), float(high)
    at_low = function(low)
    if not at_low * function(high) <= 0:
        raise ArithmeticError("the function does not change sign, so there is no root to find")
    for _halving in range(60):
        middle = (low + high) / 2
        if function(middle) * at_low > 0:
            low = middle
        else:
            high = middle
    return (low + high) / 2
