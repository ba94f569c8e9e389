"""A strip footing under a wall, designed one metre at a time."""

from __future__ import annotations

from typing import NamedTuple

from .._core.errors import require_less, require_positive
from .._core.messages import _
from .._core.sheet import Check
from .._core.terms import Quantity, amount, greatest, named, round_up
from .._core.work import UNRECORDED, Work
from ..bars import Bar
from ..detailing import STRIP
from ..materials import Materials
from ._bars import Anchorage, Bars, Steel, anchor, check_depth, check_provided, check_spacing, required_steel
from ._shear import check_one_way


class WallDesign(NamedTuple):
    """One metre of a wall footing. `provided` checks the main bars; `along` are the bars for `As_long`, cm2."""

    qu: Quantity
    d: Quantity
    shear: Check
    steel: Steel
    provided: Check | None
    anchorage: Anchorage
    As_long: Quantity
    along: Bars


def design_wall(
    mat: Materials,
    wu: float,
    bar: Bar,
    *,
    B: float,
    h: float,
    t: float,
    cover: float,
    spacing: float,
    masonry: bool = False,
    work: Work = UNRECORDED,
) -> WallDesign:
    """Check a footing `B` wide under a wall `t` thick with the factored load `wu`, in kgf/cm.

    Its main bars are `spacing` apart, and the bars along the wall are of the same size.
    """
    require_positive(wu=wu, B=B, h=h, t=t, cover=cover, spacing=spacing)
    code, B, h, cover = mat.code, named(B, "B", "m"), named(h, "h", "cm"), named(cover, "c_c", "cm")
    t, spacing, metre = Quantity(t, "t", "m"), named(spacing, "s", "cm"), Quantity(STRIP, "b", "m")
    require_less("B", t, B)
    require_less("h", amount(cover + bar.db(), "cm"), h)
    require_less("B", amount(2 * cover + bar.db(), "cm"), B)
    qu = work.step(_("Factored net pressure"), "q_u", named(wu, "w_u", "t/m") / B, "t/m2")
    p = work.step(_("Projection beyond the wall"), "p", (B - t) / 2, "m")
    d = work.step(_("Effective depth"), "d", h - cover - bar.db() / 2, "cm")
    check_depth(code, d=d, bar=bar, work=work)
    sheared = check_one_way(mat, qu * metre * (p - Quantity(d, "d", "m")) if p > d else 0, b=STRIP, d=d, work=work)

    work.heading(_("Main bars, across the wall"))
    reach = code.masonry_arm(p, t) if masonry else Quantity(p, "p", "m", clause="15.4.2")
    arm = work.step(_("Length of the cantilever"), "l", reach, "m")
    Mu = work.step(_("Moment at the critical section"), "M_u", qu * metre * arm**2 / 2, "t-m/m")
    with work.per_metre():
        steel, provided = required_steel(mat, Mu, b=STRIP, d=d, h=h, work=work), None
        if steel.As is not None:
            provided = check_provided(steel.As, bar.area * (STRIP / spacing), work=work)
    check_spacing(code, bar, spacing, h=h, work=work)
    anchorage = anchor(mat, bar, spacing=spacing, overhang=arm, cover=cover, work=work)

    work.heading(_("Distribution bars, along the wall"))
    ratio = work.step(_("Shrinkage and temperature ratio"), r"\rho_t", code.shrinkage_ratio(mat.fy))
    As_long = work.step(_("Steel along the wall"), "A_{st}", ratio * Quantity(B, "B", "cm") * h, "cm2")
    run = Quantity(B, "B", "cm") - 2 * cover - bar.db()
    by_area = work.step(_("Bars for that area"), "n_1", round_up(As_long / Quantity(bar.area, "A_b", "cm2")))
    by_spacing = work.step(_("Bars for the widest spacing"), "n_2", round_up(run / code.shrinkage_bar_spacing(h)) + 1)
    n = work.step(_("Number of bars"), "n", greatest(by_area, by_spacing))
    along = Bars(bar, int(n), Quantity(run / (n - 1), "s", "cm"))
    return WallDesign(qu, d, sheared, steel, provided, anchorage, As_long, along)
