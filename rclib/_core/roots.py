"""Root finding for equilibrium problems, and points on lines and curves."""

from __future__ import annotations

import math
from collections.abc import Callable


def find_root(function: Callable[[float], float], low: float, high: float, *, halvings: int = 60) -> float:
    """The point between `low` and `high` where `function` changes sign, as close as so many halvings would come.

    Chandrupatla's method: a parabola through the last three points where the function is smooth, and halving
    where it is not. Raises ArithmeticError, and returns no number, if the sign does not change.
    """
    a, b = float(low), float(high)
    at_a, at_b, share, close = float(function(a)), float(function(b)), 0.5, abs(b - a) / 2 ** (halvings + 1)
    if not at_a * at_b <= 0:
        raise ArithmeticError("the function does not change sign, so there is no root to find")
    while at_a and at_b:
        x = a + share * (b - a)
        if math.isnan(at_x := float(function(x))):
            raise ArithmeticError("the function has no value near its root")
        # The root stays between a, the newest point, and b. c is the point that was dropped.
        b, at_b, c, at_c = (b, at_b, a, at_a) if (at_x > 0) == (at_a > 0) else (a, at_a, b, at_b)
        a, at_a = x, at_x
        if (least_step := close + 1e-15 * abs(a)) >= abs(b - a) / 2:
            break
        place, rise, share = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b), 0.5
        if rise**2 < place and (1 - rise) ** 2 < 1 - place:
            share = at_a / (at_b - at_c) * (at_c / (at_b - at_a) - (c - a) / (b - a) * at_b / (at_c - at_a))
        margin = least_step / abs(b - a)
        share = min(max(share, margin), 1 - margin)
    return a if abs(at_a) < abs(at_b) else b


def samples(low: float, high: float, steps: int) -> list[float]:
    """Evenly spaced plain floats from `low` to `high`, both included."""
    low, high = float(low), float(high)
    return [low + (high - low) * index / steps for index in range(steps + 1)]


def interpolate(x: float, start: tuple[float, float], end: tuple[float, float]) -> float:
    """The y at `x` of the straight line through two points (x, y)."""
    (x0, y0), (x1, y1) = start, end
    return y0 + (y1 - y0) * ((x - x0) / (x1 - x0))
