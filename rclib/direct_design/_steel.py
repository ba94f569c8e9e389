"""The bars of a strip, and those over a column that transfer moment to it."""

from __future__ import annotations

from typing import NamedTuple

from .. import flexure
from .._core.errors import require_less, require_not_negative, require_positive
from .._core.messages import _
from .._core.terms import Quantity, greatest, named, round_up
from .._core.work import UNRECORDED, Work
from ..bars import Bar
from ..flexure import Section
from ..materials import Materials
from ..punching import CriticalSection


class StripBars(NamedTuple):
    """Steel for the moment and the least steel (cm2), the number of bars and their spacing (cm)."""

    As_req: Quantity
    As_min: Quantity
    n_bars: Quantity
    spacing: Quantity


class Band(NamedTuple):
    """The slab that transfers moment by flexure, its moment, and its steel and bars: None if none will serve."""

    section: Section
    Mu: Quantity
    As: Quantity | None
    n_bars: Quantity | None


def _bars_for(As: float, bar: Bar) -> float:
    return round_up(As / Quantity(bar.area, "A_b", "cm2"))


def _check_bars(mat: Materials, section: Section, bar: Bar, count: float, work: Work) -> bool:
    """Whether the bars are few enough. The limits go on the sheet only if they fail, as in a slab they seldom do."""
    gap = Quantity(section.b / count - bar.diameter, "s_c", "cm")
    hint = _("Use a larger bar or a thicker slab.")
    checks = (
        flexure.check_maximum_steel(mat, section, count * bar.area).check,
        UNRECORDED.check("spacing", _("Clear spacing"), mat.code.clear_spacing(bar.db()), gap, hint=hint),
    )
    work.include(*(check for check in checks if not check))
    return all(checks)


def strip_bars(
    mat: Materials, Mu: float, *, b: float, h: float, d: float, bar: Bar, work: Work = UNRECORDED
) -> StripBars | None:
    """Evenly spaced bars for `Mu` on a strip `b` wide (13.3). None if no bars will serve."""
    require_positive(h=h)
    section, h = Section(b=b, d=d), named(h, "h", "cm")
    As = flexure.design_singly(mat, section, Mu, work=work).As
    if As is None:
        return None
    As_min = work.step(_("Least tension steel"), r"A_{s,\min}", mat.code.shrinkage_ratio(mat.fy) * section.b * h, "cm2")
    by_area = work.step(_("Bars that give the area"), "n_A", _bars_for(greatest(As, As_min), bar))
    by_spacing = work.step(
        _("Bars at the widest spacing"), "n_s", round_up(section.b / mat.code.two_way_bar_spacing(h))
    )
    count = work.step(_("Bars in the strip"), "n", greatest(by_area, by_spacing))
    if not _check_bars(mat, section, bar, count, work):
        return None
    return StripBars(As, As_min, count, work.step(_("Spacing of the bars"), "s", section.b / count, "cm"))


def transfer_band(
    mat: Materials, critical: CriticalSection, Mu: float, *, h: float, bar: Bar, work: Work = UNRECORDED
) -> Band:
    """Bars over a column for the part of the unbalanced moment `Mu` that passes by flexure (13.5.3.2)."""
    require_not_negative(Mu=Mu)
    require_less("d", critical.d, h := named(h, "h", "cm"))
    width = mat.code.transfer_band(critical.c2, h, one_side=critical.position in ("edge-parallel", "corner"))
    section = Section(b=work.step(_("Width of the transfer band"), "b_t", width, "cm"), d=critical.d)
    share = critical.flexural_share(mat.code, work=work) * named(Mu, "M_u", "kg-m")
    moment = work.step(_("Moment that the band must carry"), "M_{uf}", share, "kg-m")
    As = flexure.design_singly(mat, section, moment, work=work).As
    if As is None:
        return Band(section, moment, None, None)
    count = work.step(_("Bars needed within the band"), "n_t", _bars_for(As, bar))
    serves = not count or _check_bars(mat, section, bar, count, work)
    return Band(section, moment, As, count if serves else None)
