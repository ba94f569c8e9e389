"""The rules that set one-way slabs and joists apart from beams."""

from __future__ import annotations

from typing import NamedTuple

from .._core.errors import require_less, require_positive
from .._core.messages import _
from .._core.terms import Quantity, least, named
from .._core.work import UNRECORDED, Work
from ..bars import Bar
from ..codes import Code
from ..detailing import STRIP, spacing_for, usable_spacing
from ..materials import Materials


class Spacing(NamedTuple):
    """The widest spacing allowed, and that spacing rounded down for the drawing, in cm."""

    widest: Quantity
    used: Quantity


def shrinkage_steel(mat: Materials, h: float, *, work: Work = UNRECORDED) -> Quantity:
    """Shrinkage and temperature steel of a slab of thickness `h`; also its least flexural steel (7.12.2)."""
    require_positive(h=h)
    ratio = work.step(_("Shrinkage and temperature ratio"), r"\rho_t", mat.code.shrinkage_ratio(mat.fy))
    return work.step(_("Shrinkage and temperature steel"), "A_{st}", ratio * STRIP * named(h, "h", "cm"), "cm2/m")


def _spacing(code: Code, bar: Bar, allowed: float, step: float, work: Work) -> Spacing:
    widest = work.step(_("Widest spacing of {bar}", bar=str(bar)), r"s_{\max}", allowed, "cm")
    used = work.step(_("Spacing to use, rounded down"), "s", usable_spacing(widest, step), "cm")
    if used < (closest := bar.db() + code.clear_spacing(bar.db())):
        work.check("spacing", _("Clear spacing"), closest, used, hint=_("Use a larger bar or a thicker slab."))
    return Spacing(widest, used)


def main_bar_spacing(code: Code, bar: Bar, As: float, *, h: float, step: float = 1, work: Work = UNRECORDED) -> Spacing:
    """Spacing at which `bar` supplies `As` in a solid slab, within the limits of 7.6.5."""
    require_positive(h=h)
    return _spacing(code, bar, least(spacing_for(bar, As), code.slab_bar_spacing(h)), step, work)


def shrinkage_bar_spacing(
    code: Code, bar: Bar, As: float, *, h: float, step: float = 1, work: Work = UNRECORDED
) -> Spacing:
    """Spacing at which `bar` supplies `As` as shrinkage steel, or in the slab over joists (7.12.2.2)."""
    require_positive(h=h)
    return _spacing(code, bar, least(spacing_for(bar, As), code.shrinkage_bar_spacing(h)), step, work)


def check_joist_sizes(code: Code, *, bw: float, spacing: float, hf: float, h: float, work: Work = UNRECORDED) -> bool:
    """Check that ribs of width `bw`, `spacing` apart under a slab `hf`, count as joists (8.11)."""
    require_positive(bw=bw, spacing=spacing, hf=hf, h=h)
    bw, spacing = named(bw, "b_w", "cm"), named(spacing, "s_r", "cm")
    hf, h = named(hf, "h_f", "cm"), named(h, "h", "cm")
    require_less("bw", bw, spacing)
    require_less("hf", hf, h)
    hint = _("Change the size, or design the floor as ordinary beams and slabs.")
    gap = work.step(_("Clear distance between ribs"), "l_r", spacing - bw, "cm")
    depth = work.step(_("Depth of a rib below the slab"), "h_r", h - hf, "cm")
    checks = (
        work.check("rib_width", _("Rib width"), code.narrowest_rib, bw, hint=hint),
        work.check("rib_depth", _("Rib depth"), depth, code.rib_depth_ratio * bw, hint=hint),
        work.check("rib_gap", _("Rib spacing"), gap, code.widest_rib_gap, hint=hint),
        work.check("topping", _("Top slab thickness"), code.thinnest_topping(gap), hf, hint=hint),
    )
    return all(checks)
