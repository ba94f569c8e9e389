"""Columns of separate shapes, joined by flat lacing bars in two parallel planes."""

from __future__ import annotations

import math
from typing import NamedTuple

from .._core.errors import require_less, require_positive, require_within
from .._core.messages import _
from .._core.sheet import Check, at_most
from .._core.terms import Quantity, least, named, sin, sqrt, tan
from .._core.work import UNRECORDED, Work
from ._columns import Steel, allowable_stress


class BuiltUp(NamedTuple):
    """The whole section's area, second moments and least radius of gyration, and the least radius of one part."""

    A: Quantity
    Ix: Quantity
    Iy: Quantity
    r: Quantity
    r_part: Quantity


class Lacing(NamedTuple):
    """A lacing layout. `length` runs between fasteners, `pitch` is L1 along one part, and `force` is in one bar."""

    double: bool
    length: Quantity
    buckling_length: Quantity
    pitch: Quantity
    V: Quantity
    force: Quantity
    t_req: Quantity


class LacingBar(NamedTuple):
    """A flat bar's slenderness, and the area and width it needs. These are None beyond the column curve."""

    slenderness: Quantity
    stocky: Check
    Fa: Quantity | None = None
    A_req: Quantity | None = None
    b_req: Quantity | None = None


def _offset(field: str, h: float, inset: Quantity, work: Work) -> Quantity:
    require_less(field, inset, Quantity(h / 2, "h/2", "cm"))
    return work.step(_("Column's axis to the centroid of a part"), "e", named(h, "h", "cm") / 2 - inset, "cm")


def _whole(A: Quantity, Ix: Quantity, Iy: Quantity, r_part: Quantity, work: Work) -> BuiltUp:
    weakest = Ix if Ix is Iy else least(Ix, Iy)
    return BuiltUp(A, Ix, Iy, work.step(_("Least radius of gyration"), "r", sqrt(weakest / A), "cm"), r_part)


def four_angles(*, A1: float, I1: float, c: float, rv: float, h: float, work: Work = UNRECORDED) -> BuiltUp:
    """Equal angles, heels outward, at the corners of a square of side `h`.

    One angle has the area `A1`, the least radius `rv`, and `I1` about an axis parallel to a leg and `c` from its back.
    """
    require_positive(A1=A1, I1=I1, c=c, rv=rv, h=h)
    rv = named(rv, "r_v", "cm")
    require_less("rv", rv, Quantity(math.sqrt(I1 / A1), r"\sqrt{I_1/A_1}", "cm"))
    e, A = _offset("c", h, named(c, "c", "cm"), work), work.step(_("Area of the whole section"), "A", 4 * A1, "cm2")
    inertia = work.step(_("Moment of inertia of the whole section"), "I", 4 * I1 + A * e**2, "cm4")
    return _whole(A, inertia, inertia, rv, work)


def two_channels(*, A1: float, Ix1: float, Iy1: float, cy: float, h: float, work: Work = UNRECORDED) -> BuiltUp:
    """Channels, toes inward, `h` over their backs. One has the area `A1`, with its centroid `cy` from its back."""
    require_positive(A1=A1, Ix1=Ix1, Iy1=Iy1, cy=cy, h=h)
    require_less("Iy1", named(Iy1, "I_{y1}", "cm4"), named(Ix1, "I_{x1}", "cm4"))
    e, A = _offset("cy", h, named(cy, "c_y", "cm"), work), work.step(_("Area of the whole section"), "A", 2 * A1, "cm2")
    Ix = work.step(_("Moment of inertia about the axis through both webs"), "I_x", 2 * Ix1, "cm4")
    Iy = work.step(_("Moment of inertia about the axis between the webs"), "I_y", 2 * (Iy1 + A1 * e**2), "cm4")
    return _whole(A, Ix, Iy, work.step(_("Least radius of gyration of one part"), "r_1", sqrt(Iy1 / A1), "cm"), work)


def tie_plate(steel: Steel, g: float, *, work: Work = UNRECORDED) -> Quantity:
    """The least thickness of an end tie plate, whose length must be at least `g`, the gap between fastener lines."""
    require_positive(g=g)
    return work.step(_("Least thickness of a tie plate"), "t_p", named(g, "g", "cm") / steel.code.tie_plate_ratio, "cm")


def lacing(steel: Steel, *, P: float, g: float, theta: float, double: bool = False, work: Work = UNRECORDED) -> Lacing:
    """Lacing at `theta` to the axis of a column that carries `P`. It is double if asked for, or if `g` demands it."""
    require_positive(P=P, g=g)
    require_within("theta", theta, math.radians(10), math.radians(85), "deg")
    code, g, theta = steel.code, named(g, "g", "cm"), named(theta, r"\theta", "deg")
    yes, no = _("Flat bars must be crossed, as double lacing."), _("Single lacing is allowed.")
    wide = work.decide(_("Are the fastener lines far apart?"), g, ">", code.widest_single_lacing, yes=yes, no=no)
    double = double or bool(wide)
    rule = code.double_lacing if double else code.single_lacing
    work.check("lacing_angle", _("Angle of the lacing"), rule.least_angle, theta, hint=_(r"Increase $\theta$."))
    length = work.step(_("Length of a bar between fasteners"), "l", g / sin(theta), "cm")
    le = work.step(_("Buckling length of a bar"), "l_e", rule.k * length if double else length, "cm")
    pitch = work.step(_("Distance between lacing points"), "L_1", (g if double else 2 * g) / tan(theta), "cm")
    V = work.step(_("Shear across the column"), "V", code.lacing_shear * named(P, "P", "t"), "t")
    force = work.step(_("Force in one lacing bar"), "F", V / ((4 if double else 2) * sin(theta)), "t")
    t_req = work.step(
        _("Least thickness of a lacing bar"), r"t_{\min}", le * sqrt(Quantity(12)) / rule.most_slender, "cm"
    )
    return Lacing(double, length, le, pitch, V, force, t_req)


def check_lacing_bar(steel: Steel, layout: Lacing, t: float, *, work: Work = UNRECORDED) -> LacingBar:
    """Check the slenderness of a flat bar `t` thick, and find the width that carries its force."""
    require_positive(t=t)
    code, t = steel.code, named(t, "t", "cm")
    rule = code.double_lacing if layout.double else code.single_lacing
    s = work.step(_("Slenderness of a lacing bar"), "s_l", layout.buckling_length * sqrt(Quantity(12)) / t)
    stocky = work.check(
        "lacing_slenderness", _("Slenderness limit of the lacing"), s, rule.most_slender, hint=_("Use a thicker bar.")
    )
    if not at_most(s, code.most_slender):
        return LacingBar(s, stocky)
    Fa = allowable_stress(steel, s, lacing=True, work=work)
    area = work.step(_("Area that a lacing bar needs"), "A_l", layout.force / Fa, "cm2")
    return LacingBar(s, stocky, Fa, area, work.step(_("Width that a lacing bar needs"), r"b_{\min}", area / t, "cm"))


def _part_limit(steel: Steel, KLr: float) -> float:
    require_positive(KLr=KLr)
    return steel.code.part_slenderness * named(KLr, "s")


def part_length(steel: Steel, section: BuiltUp, KLr: float, *, work: Work = UNRECORDED) -> Quantity:
    """The greatest distance between lacing points, so that no part buckles before the whole column of `KLr`."""
    longest = _part_limit(steel, KLr) * section.r_part
    return work.step(_("Greatest distance between lacing points"), r"L_{1,\max}", longest, "cm")


def check_part(steel: Steel, section: BuiltUp, layout: Lacing, KLr: float, *, work: Work = UNRECORDED) -> Check:
    """Check one part between lacing points. The check's `demand` is its slenderness."""
    s = work.step(_("Slenderness of one part"), "s_1", layout.pitch / section.r_part)
    limit = work.step(_("Limit for one part"), r"s_{1,\max}", _part_limit(steel, KLr))
    hint = _(r"Bring the lacing points closer: increase $\theta$, or use double lacing.")
    return work.check("part", _("Buckling of one part"), s, limit, hint=hint)
