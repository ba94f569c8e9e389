"""Areas and moments of inertia of plain shapes. Given quantities, each keeps its expression for a step to print."""

from __future__ import annotations

from .terms import PI


def circle_area(diameter: float) -> float:
    return PI * diameter**2 / 4


def rectangle_inertia(b: float, h: float) -> float:
    """About the centroidal axis parallel to `b`."""
    return (h**4 if b is h else b * h**3) / 12


def offset_inertia(area: float, h: float, offset: float) -> float:
    """Of a rectangle `h` deep, about an axis `offset` from its centroid."""
    return area * (h**2 / 12 + offset**2)
