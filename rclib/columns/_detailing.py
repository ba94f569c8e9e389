"""The rules for a column's bars, ties and spiral."""

from __future__ import annotations

import math
from typing import NamedTuple

from .._core.errors import require_less, require_positive
from .._core.figures import Point
from .._core.geometry import circle_area
from .._core.messages import _
from .._core.sheet import Check
from .._core.terms import Quantity, amount, least, named
from .._core.work import UNRECORDED, Work
from ..bars import BARS, Bar
from ..codes import Code
from ..compatibility import Rectangle
from ..detailing import usable_spacing
from ..materials import Materials
from ._column import Column


class Bars(NamedTuple):
    """The steel ratio, and the clear gap between the closest bars, cm."""

    rho: Quantity
    gap: Quantity


class Ties(NamedTuple):
    """The widest spacing allowed and the spacing to use, cm; and the places of the bars that need a cross-tie."""

    widest: Quantity
    used: Quantity
    held: tuple[Point, ...]


class Spiral(NamedTuple):
    """The least spiral ratio, the pitch that gives it and the pitch to use, cm, and whether that leaves room."""

    rho_s: Quantity
    widest: Quantity
    used: Quantity
    clear: Check


def check_bars(code: Code, column: Column, bar: Bar, *, work: Work = UNRECORDED) -> Bars:
    """Check the amount, number and clear spacing of the longitudinal bars (10.9.1, 10.9.2, 7.6.3)."""
    rho = work.step(_("Steel ratio"), r"\rho_g", named(column.Ast, "A_{st}", "cm2") / Quantity(column.Ag, "A_g", "cm2"))
    work.check("min_steel", _("Minimum steel"), code.least_column_ratio, rho, hint=_("Use more bars, or larger ones."))
    work.check("max_steel", _("Maximum steel"), rho, code.most_column_ratio, hint=_("Enlarge the section."))
    if column.spiral:
        count = Quantity(len(column.places), "n")
        work.check(
            "bar_count", _("Number of bars"), code.fewest_column_bars(spiral=True), count, hint=_("Use more bars.")
        )
    closest = min(math.dist(one, other) for index, one in enumerate(column.places) for other in column.places[:index])
    apart = work.step(_("Closest bars, centre to centre"), "s_b", closest, "cm")
    gap = work.step(_("Clear gap between bars"), "s_c", apart - bar.db(), "cm")
    hint = _("Use fewer, larger bars, or enlarge the section.")
    work.check("bar_gap", _("Clear spacing"), amount(code.column_bar_gap(bar.db()), "cm"), gap, hint=hint)
    return Bars(rho, gap)


def smallest_tie(code: Code, bar: Bar) -> Bar:
    """The smallest round bar that may tie `bar` (7.10.5.1)."""
    return next(tie for tie in BARS if tie.diameter >= code.smallest_tie(bar.diameter))


def _held(code: Code, column: Column, bar: Bar) -> tuple[Point, ...]:
    """Every bar between the corners if the gaps are wide, and otherwise every other one (7.10.5.3)."""
    held: list[Point] = []
    for axis in (0, 1) if isinstance(column.shape, Rectangle) else ():
        for edge in (min, max):
            level = edge(place[1 - axis] for place in column.places)
            face = sorted(place for place in column.places if place[1 - axis] == level)
            wide = math.dist(face[0], face[1]) - bar.diameter > code.unsupported_bar_gap
            held += face[1:-1] if wide else face[2:-1:2]
    return tuple(held)


def design_ties(code: Code, column: Column, bar: Bar, tie: Bar, *, step: float = 5, work: Work = UNRECORDED) -> Ties:
    """Check the size of the ties and find their spacing, rounded down to `step` (7.10.5)."""
    work.check(
        "tie_size", _("Size of the ties"), code.smallest_tie(bar.diameter), tie.db("d_t"), hint=_("Use a larger tie.")
    )
    allowed = code.column_tie_spacing(bar.db(), tie.db("d_t"), min(column.b, column.h))
    widest = work.step(_("Widest spacing of the ties"), r"s_{\max}", allowed, "cm")
    return Ties(
        widest,
        work.step(_("Spacing to use, rounded down"), "s", usable_spacing(widest, step), "cm"),
        _held(code, column, bar),
    )


def design_spiral(
    mat: Materials, *, h: float, cover: float, spiral: Bar, fy: float, step: float = 0.5, work: Work = UNRECORDED
) -> Spiral:
    """The pitch of a spiral, of its own yield strength `fy`, in a circle of diameter `h` (10.9.3, 7.10.4)."""
    require_positive(h=h, cover=cover, fy=fy)
    code, h, cover, dsp = mat.code, named(h, "h", "cm"), named(cover, "c_c", "cm"), spiral.db("d_{sp}")
    require_less("cover", Quantity(2 * (cover + dsp), "2(c_c + d_{sp})", "cm"), h)
    work.check("spiral_size", _("Size of the spiral"), code.smallest_spiral, dsp, hint=_("Use a larger spiral bar."))
    Dc = work.step(_("Diameter of the core"), "D_c", h - 2 * cover, "cm")
    Ag, Ac = (
        work.step(_("Gross area"), "A_g", circle_area(h), "cm2"),
        work.step(_("Area of the core"), "A_c", circle_area(Dc), "cm2"),
    )
    rho_s = work.step(_("Least spiral ratio"), r"\rho_s", code.spiral_ratio(Ag, Ac, mat.fc, named(fy, "f_{ys}", "ksc")))
    pitch = 4 * Quantity(spiral.area, "A_{sp}", "cm2") * (Dc - dsp) / (Dc**2 * rho_s)
    widest = work.step(_("Pitch that gives this ratio"), r"s_{\max}", pitch, "cm")
    gap = work.step(_("Clear gap between turns"), "s_c", widest - dsp, "cm")
    hint = _("The concrete cannot pass between the turns: use a larger or stronger spiral bar.")
    clear = work.check("spiral_gap", _("Gap in the spiral"), code.least_spiral_gap, gap, hint=hint)
    used = usable_spacing(least(widest, code.widest_spiral_gap + dsp), step)
    if not clear or used - dsp < code.least_spiral_gap:
        return Spiral(rho_s, widest, widest, clear)
    return Spiral(rho_s, widest, work.step(_("Spacing to use, rounded down"), "s", used, "cm"), clear)
