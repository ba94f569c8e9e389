"""Rolled steel shapes in section."""

from __future__ import annotations

from .._core.figures import Point


def h_outline(d: float, bf: float, tw: float, tf: float) -> list[Point]:
    """An H about the origin, with its web upright."""
    half = [
        (bf / 2, -d / 2),
        (bf / 2, tf - d / 2),
        (tw / 2, tf - d / 2),
        (tw / 2, d / 2 - tf),
        (bf / 2, d / 2 - tf),
        (bf / 2, d / 2),
    ]
    return [*half, *((-x, -y) for x, y in half)]
