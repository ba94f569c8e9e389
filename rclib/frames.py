"""Elastic analysis of a continuous beam, or of one floor of a braced frame whose columns are rotational springs.

Lengths are in cm, forces in kgf and moments in kg-cm. Loads and deflections are positive downwards, reactions upwards
and rotations clockwise. A sagging moment is positive, and shear is its slope. Supports do not settle or sway.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from ._core.errors import InputError, require_not_negative, require_positive, require_within
from ._core.messages import _

__all__ = ["Solution", "Span", "SpanForces", "solve", "span_moment"]


@dataclass(frozen=True)
class Span:
    """A prismatic span with a uniform load `w` and `points`, each a distance from its left end and a force.

    `EI` may be in any unit that the springs share. `end_stiffness`, for the left and right ends, replaces 4 EI/L to
    allow for stiff joints; the carry-over factor stays 1/2, and the fixed-end moments stay those of a prismatic span.
    """

    length: float
    EI: float = 1
    w: float = 0
    points: Sequence[tuple[float, float]] = ()
    end_stiffness: tuple[float, float] | None = None

    def __post_init__(self) -> None:
        require_positive(length=self.length, EI=self.EI)
        require_within("w", self.w, -1e9, 1e9, "kg/cm")
        for place, force in self.points:
            require_within("points", place, 0, self.length, "m")
            require_within("points", force, -1e12, 1e12, "kg")
        for stiffness in self.end_stiffness or ():
            require_positive(end_stiffness=stiffness)
        for field in ("length", "EI", "w"):
            object.__setattr__(self, field, float(getattr(self, field)))
        object.__setattr__(self, "points", tuple((float(place), float(force)) for place, force in self.points))

    @property
    def stiffness(self) -> tuple[float, float]:
        """The moment that turns each end through one radian while the other is fixed."""
        left, right = self.end_stiffness or (4 * self.EI / self.length,) * 2
        return float(left), float(right)

    @property
    def fixed_end_moments(self) -> tuple[float, float]:
        """The bending moments at both ends when neither can turn: negative under a downward load."""
        L = self.length
        uniform = self.w * L**2 / 12
        return (
            -uniform - sum(P * a * (L - a) ** 2 for a, P in self.points) / L**2,
            -uniform - sum(P * a**2 * (L - a) for a, P in self.points) / L**2,
        )

    def _integral(self, x: float, order: int) -> float:
        """The load left of `x` (order 0), its moment about `x` (order 1), and so on."""
        points = sum(P * (x - a) ** order for a, P in self.points if a <= x)
        return self.w * x ** (order + 1) / math.factorial(order + 1) + points / math.factorial(order)


@dataclass(frozen=True)
class SpanForces:
    """A solved span: the moment, shear, slope and deflection at its left end, from which the rest follows.

    `x` runs from the left end. `V_left` includes a point load that stands on that end.
    """

    span: Span
    M_left: float
    V_left: float
    slope_left: float = 0
    deflection_left: float = 0

    def _at(self, x: float) -> float:
        if not 0 <= x <= self.span.length:
            require_within("x", x, 0, self.span.length, "m")
        return float(x)

    @property
    def M_right(self) -> float:
        """The moment at the right end."""
        return self.moment(self.span.length)

    @property
    def V_right(self) -> float:
        """The shear at the right end: negative where the support pushes up."""
        return self.shear(self.span.length)

    def shear(self, x: float) -> float:
        """The shear just to the right of `x`."""
        return self.V_left - self.span._integral(self._at(x), 0)

    def moment(self, x: float) -> float:
        """The bending moment at `x`."""
        x = self._at(x)
        return self.M_left + self.V_left * x - self.span._integral(x, 1)

    def deflection(self, x: float) -> float:
        """The deflection at `x`, in cm if EI is in kg-cm2."""
        x = self._at(x)
        bending = self.M_left * x**2 / 2 + self.V_left * x**3 / 6 - self.span._integral(x, 3)
        return self.deflection_left + self.slope_left * x - bending / self.span.EI

    def peak(self) -> tuple[float, float]:
        """Where the moment is greatest, and that moment. It is negative if the span hogs throughout."""
        breaks = sorted({0, self.span.length, *(place for place, _force in self.span.points)})
        places = list(breaks)
        if self.span.w > 0:
            places += [min(max(start + self.shear(start) / self.span.w, start), end) for start, end in pairwise(breaks)]
        x = max(places, key=self.moment)
        return x, self.moment(x)


class Solution(NamedTuple):
    """The spans and cantilevers; and, for each support, its reaction, its rotation and the moment that it takes.

    A support's moment is clockwise on the support: the bending moment on its left less that on its right.
    """

    spans: tuple[SpanForces, ...]
    reactions: tuple[float, ...]
    rotations: tuple[float, ...]
    support_moments: tuple[float, ...]
    left: SpanForces | None = None
    right: SpanForces | None = None


def solve(
    spans: Sequence[Span],
    springs: Sequence[float] | None = None,
    *,
    left: Span | None = None,
    right: Span | None = None,
) -> Solution:
    """Solve the slope-deflection equations of spans that follow one another from left to right.

    `springs` gives each support's moment for one radian: 0, the default, is a knife edge and `math.inf` is fixed.
    `left` and `right` are cantilevers beyond the outer supports.
    """
    springs = [0.0] * (len(spans) + 1) if springs is None else springs
    if len(springs) != len(spans) + 1:
        raise InputError("springs", _("Give one value for each of the {count} supports.", count=len(spans) + 1))
    for spring in springs:
        if spring != math.inf:
            require_not_negative(springs=spring)
    if not spans and not springs[0]:
        raise InputError("spans", _("A beam on one support needs that support to resist rotation."))
    before = SpanForces(left, 0, 0) if left else None
    after = _supported(right, None) if right else None
    outer = (before.M_right if before else 0, after.M_left if after else 0)
    turns = _rotations(spans, [float(spring) for spring in springs], outer)

    solved = []
    for span, (near, far) in zip(spans, pairwise(turns), strict=True):
        (K_left, K_right), (F_left, F_right) = span.stiffness, span.fixed_end_moments
        ends = F_left + K_left * near + K_right * far / 2, F_right - K_right * far - K_left * near / 2
        forces = _supported(span, ends)
        solved.append(replace(forces, slope_left=-forces.deflection(span.length) / span.length))
    if before:
        L = before.span.length
        slope = turns[0] - before.span._integral(L, 2) / before.span.EI
        before = replace(before, slope_left=slope, deflection_left=-before.deflection(L) - slope * L)
    if after:
        after = replace(after, slope_left=turns[-1])
    sides = list(pairwise([before, *solved, after]))
    reactions = tuple((b.V_left if b else 0) - (a.V_right if a else 0) for a, b in sides)
    moments = tuple((a.M_right if a else 0) - (b.M_left if b else 0) for a, b in sides)
    return Solution(tuple(solved), reactions, tuple(turns), moments, before, after)


def _supported(span: Span, ends: tuple[float, float] | None) -> SpanForces:
    """Statics of a span with these end moments, or with a free right end."""
    load, moment = (span._integral(span.length, order) for order in (0, 1))
    if ends is None:
        return SpanForces(span, moment - load * span.length, load)
    return SpanForces(span, ends[0], (ends[1] - ends[0] + moment) / span.length)


def _rotations(spans: Sequence[Span], springs: list[float], outer: tuple[float, float]) -> list[float]:
    """Joint equilibrium is tridiagonal and diagonally dominant: eliminate rightwards, then substitute back."""
    diagonal, unbalanced = list(springs), [0.0] * len(springs)
    unbalanced[0] += outer[0]
    unbalanced[-1] -= outer[1]
    for joint, span in enumerate(spans):
        (K_left, K_right), (F_left, F_right) = span.stiffness, span.fixed_end_moments
        diagonal[joint] += K_left
        unbalanced[joint] -= F_left
        carried = K_left / 2 / diagonal[joint]
        diagonal[joint + 1] += K_right - carried * K_right / 2
        unbalanced[joint + 1] += F_right - carried * unbalanced[joint]
    turns = [unbalanced[-1] / diagonal[-1]]
    for joint in reversed(range(len(spans))):
        turns.append((unbalanced[joint] - spans[joint].stiffness[1] / 2 * turns[-1]) / diagonal[joint])
    return turns[::-1]


def span_moment(w: float, L: float, x: float | None = None) -> float:
    """The moment that a uniform load `w` causes at `x` from a support of a simple span; by default, at midspan."""
    return w * L**2 / 8 if x is None else w * x * (L - x) / 2
