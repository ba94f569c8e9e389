"""Stirrups along a member: zones of equal spacing whose strength covers a shear envelope."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from .._core.errors import InputError, require_within
from .._core.messages import _
from .._core.roots import interpolate, samples
from .._core.sheet import at_most
from ..detailing import usable_spacing
from ..materials import Materials
from ._stirrups import Web, design_stirrups, stirrup_strength


@dataclass(frozen=True)
class Envelope:
    """Factored shear along a member, straight between `points` (x in cm, Vu in kgf of either sign).

    x starts at 0, the face of a support, and never decreases. Two points with one x make a jump.
    """

    points: Sequence[tuple[float, float]]

    def __post_init__(self) -> None:
        points = tuple((float(x), float(V)) for x, V in self.points)
        finite = all(math.isfinite(x + V) for x, V in points)
        ordered = all(a[0] <= b[0] for a, b in pairwise(points))
        if not (points and finite and ordered and points[0][0] == 0 < points[-1][0]):
            raise InputError("points", _("An envelope needs finite points in order along the member, from $x$ = 0."))
        object.__setattr__(self, "points", points)

    @property
    def length(self) -> float:
        """Where the envelope ends, cm."""
        return self.points[-1][0]

    def _between(self, start: float, end: float) -> Iterator[tuple[float, float]]:
        for (x0, V0), (x1, V1) in pairwise(self.points):
            if x0 < x1 and x0 <= end and start <= x1:
                for x in (max(x0, start), min(x1, end)):
                    yield x, interpolate(x, (x0, V0), (x1, V1))

    def peak(self, start: float, end: float) -> float:
        """The largest size of the shear from `start` to `end`, which may be one point."""
        return max((abs(V) for _x, V in self._between(start, end)), default=0)

    def flattened(self, left: float, right: float = 0) -> Envelope:
        """The design envelope: level for these distances from the two ends, as 11.1.3 allows."""
        require_within("left", left, 0, self.length, "cm")
        require_within("right", right, 0, self.length - left, "cm")
        inner = list(self._between(min(float(left), self.length), max(self.length - float(right), float(left))))
        return Envelope([(0, inner[0][1]), *inner, (self.length, inner[-1][1])])

    def first_above(self, Vu: float, start: float) -> float:
        """The first x from `start` at which the size of the shear exceeds `Vu`; the end, if there is none."""
        for (x0, V0), (x1, V1) in pairwise(self._between(start, self.length)):
            if abs(V0) > Vu:
                return x0
            if abs(V1) > Vu:
                return interpolate(math.copysign(Vu, V1), (V0, x0), (V1, x1))
        return self.length


class Zone(NamedTuple):
    """A length with `spaces` spaces of at most `spacing` (None: no stirrups), good for shears up to `capacity`.

    The capacity is phi Vn, or less where the spacing rules or the need for least steel set the limit.
    """

    start: float
    end: float
    spacing: float | None
    spaces: int
    capacity: float


class StirrupLayout(NamedTuple):
    """Zones that cover a member from end to end, and the position of every stirrup, in cm."""

    zones: tuple[Zone, ...]
    positions: tuple[float, ...]


def _capacities(
    mat: Materials, web: Web, peak: float, phiVc: float, Av: float, step: float, most: int
) -> dict[float, float] | None:
    """The spacings to choose from, widest first, each with the shear up to which it may be used."""
    design = design_stirrups(mat, web, peak, phiVc, Av=Av, step=step)
    if design.s is None:
        return None if design.demand.needed else {}
    ordinary, close = (
        float(mat.code.stirrup_spacing(web.d, halved=halved, prestressed_depth=web.prestressed_depth))
        for halved in (False, True)
    )
    closest, widest = float(design.s), float(usable_spacing(min(ordinary, design.s_Avmin), step))
    # Even steps of strength, which goes as 1/s.
    between = (float(usable_spacing(1 / k, step)) for k in samples(1 / widest, 1 / closest, max(most - 1, 1)))
    capacities = {}
    for s in sorted({closest, *(between if most > 1 else ())}, reverse=True):
        limit = design.demand.phiVs_max if at_most(s, close) else design.demand.phiVs_halve
        capacities[s] = float(phiVc + min(stirrup_strength(mat, Av=Av, d=web.d, s=s), limit))
    return capacities


def stirrup_zones(
    mat: Materials,
    web: Web,
    envelope: Envelope,
    phiVc: float,
    *,
    Av: float,
    step: float = 2.5,
    spacings: int = 3,
    throughout: bool = False,
) -> StirrupLayout | None:
    """Lay out vertical stirrups with at most `spacings` different spacings, the first half a space from x = 0.

    `throughout` keeps stirrups where the code asks for none. None if the web is too small or the stirrups
    too close: `design_stirrups` at the peak of the envelope says which.
    """
    require_within("spacings", spacings, 1, 10, "")
    length, bare = envelope.length, float(mat.code.shear_without_stirrups(phiVc, exempt=web.exempt))
    peak = max(envelope.peak(0, length), 1.001 * bare + 1 if throughout else 0)
    capacities = _capacities(mat, web, peak, phiVc, Av, float(step), int(spacings))
    if capacities is None:
        return None
    if not capacities:
        return StirrupLayout((Zone(0, length, None, 0, bare),), ())
    zones: list[Zone] = []
    positions: list[float] = []
    x = 0.0
    while x < length:
        end = x if throughout else envelope.first_above(bare, x)
        if end == length or end - x > max(capacities):
            zones.append(Zone(x, end, None, 0, bare))
            positions += [end] if end < length else []
            x = end
            continue
        fitting = (s for s, most in capacities.items() if at_most(envelope.peak(x, x + (s if x else 1.5 * s)), most))
        s = next(fitting, min(capacities))
        end, spaces = min(x + (s if x else s / 2), length), 1 if x else 0
        last = zones[-1] if zones else None
        if last and last.spacing and length - x <= last.spacing / 2 and last.spacing <= s:
            zones[-1] = last._replace(end=length)  # the last stirrup is within half a space of the end
            break
        positions.append(end)
        if last and last.spacing == s:
            zones[-1] = last._replace(end=end, spaces=last.spaces + spaces)
        else:
            zones.append(Zone(x, end, s, spaces, capacities[s]))
        x = end
    return StirrupLayout(tuple(zones), tuple(positions))
