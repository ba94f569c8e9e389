"""Moments in a two-way slab on stiff beams by the table that Thai practice calls Method 2 (from ACI 318-63)."""

from __future__ import annotations

from typing import NamedTuple

from .._core.errors import InputError, require_less, require_positive
from .._core.messages import _
from .._core.roots import interpolate
from .._core.terms import Quantity, named
from .._core.work import UNRECORDED, Work

# Thousandths, for m = 1.0, 0.9 ... 0.5: at a continuous edge, at a discontinuous edge, and at midspan.
_TABLE = (
    ((33, 40, 48, 55, 63, 83), None, (25, 30, 36, 41, 47, 62)),
    ((41, 48, 55, 62, 69, 85), (21, 24, 27, 31, 35, 42), (31, 36, 41, 47, 52, 64)),
    ((49, 57, 64, 71, 78, 90), (25, 28, 32, 36, 39, 45), (37, 43, 48, 54, 59, 68)),
    ((58, 66, 74, 82, 90, 98), (29, 33, 37, 41, 45, 49), (44, 50, 56, 62, 68, 74)),
    (None, (33, 38, 43, 47, 53, 55), (50, 57, 64, 72, 80, 83)),
)


class Coefficients(NamedTuple):
    """C of M = C w S^2, for each unit width of a middle strip. None where the panel has no such edge."""

    continuous: float | None
    discontinuous: float | None
    positive: float | None


class PanelCoefficients(NamedTuple):
    """m = S/L, and the coefficients of the bars that run along the short span and along the long one."""

    m: Quantity
    short: Coefficients
    long: Coefficients


def panel_coefficients(S: float, L: float, discontinuous: int, *, work: Work = UNRECORDED) -> PanelCoefficients:
    """The coefficients of an `S` by `L` panel with so many `discontinuous` edges, interpolated in m.

    The table presumes stiff beams on all sides, and a live load of at most three times the dead load.
    """
    require_positive(S=S, L=L)
    require_less("S", S := named(S, "S", "m"), L := named(L, "L", "m"), or_equal=True)
    if discontinuous not in range(len(_TABLE)):
        raise InputError("discontinuous", _("A panel has 0 to 4 discontinuous edges."))
    m = work.step(_("Short span over long span"), "m", S / L)
    if m < 0.5 - 1e-9:
        raise InputError("L", _("With {m=}, below 0.5, the panel is a one-way slab.", m=m))

    def at(ratio: float) -> Coefficients:
        column = min(int(place := 10 * (1 - float(ratio))), 4)
        rows = _TABLE[discontinuous]
        return Coefficients(
            *(row and interpolate(place - column, (0, row[column]), (1, row[column + 1])) / 1000 for row in rows)
        )

    return PanelCoefficients(m, at(m), at(1))
