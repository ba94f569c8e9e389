"""What creep and shrinkage add, by the code's multiplier or by Branson's separate terms; and the limits."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from .._core.errors import require_not_negative, require_positive
from .._core.messages import Message, _
from .._core.sheet import Check
from .._core.terms import Quantity, cbrt, named, sqrt
from .._core.work import UNRECORDED, Work
from ..codes import Code, DeflectionCase
from ..flexure import Section

AVERAGE_CREEP: float = Quantity(1.6, "C_u")
"""Ultimate creep strain over elastic strain, in average conditions."""
AVERAGE_SHRINKAGE: float = Quantity(400e-6, r"\varepsilon_{sh}")
"""Ultimate shrinkage strain in average conditions."""
SHRINKAGE_FACTORS: Mapping[str, float] = MappingProxyType(
    {"cantilever": 0.5, "simple": 0.125, "one-end": 0.09, "two-spans": 0.08, "both-ends": 0.07}
)
"""Ksh by support. ``one-end`` is the end span of three or more."""

_CASES: dict[DeflectionCase, Message] = {
    "roof": _("Live-load deflection of a flat roof"),
    "floor": _("Live-load deflection of a floor"),
    "fragile": _("Deflection under fragile partitions"),
    "tolerant": _("Deflection under tolerant partitions"),
}


class LongTerm(NamedTuple):
    """The multiplier, the deflection that time adds, and that with the live-load deflection (cm)."""

    multiplier: Quantity
    added: Quantity
    total: Quantity


def long_term(
    code: Code,
    *,
    dead: float,
    sustained: float,
    live: float,
    xi: float,
    xi_live: float | None = None,
    rho_comp: float = 0,
    work: Work = UNRECORDED,
) -> LongTerm:
    """Long-term deflection from the immediate ones, by the code's multiplier (9.5.2.5). `sustained` includes `dead`.

    `xi_live` is for a sustained live load that stays a shorter time than the dead load. `rho_comp` is As'/(b d) at
    midspan, or at a cantilever's support.
    """
    require_not_negative(dead=dead, sustained=sustained, live=live, xi=xi, xi_live=xi_live or 0, rho_comp=rho_comp)
    rho_comp = named(rho_comp, r"\rho'")
    factor = work.step(_("Long-term multiplier"), r"\lambda", code.long_term_multiplier(named(xi, r"\xi"), rho_comp))
    growth = factor * sustained
    if xi_live is not None and xi_live != xi:
        shorter = code.long_term_multiplier(named(xi_live, r"\xi_t"), rho_comp)
        growth = factor * dead + work.step(_("Multiplier for the sustained live load"), r"\lambda_t", shorter) * (
            sustained - dead
        )
    added = work.step(_("Deflection from creep and shrinkage"), r"\Delta_{cp+sh}", growth, "cm")
    return LongTerm(
        factor, added, work.step(_("Long-term and live-load deflection"), r"\Delta_{LT}", added + live, "cm")
    )


def creep_reduction(code: Code, rho_comp: float = 0, *, work: Work = UNRECORDED) -> Quantity:
    """kr: how much of the concrete's creep shows as deflection."""
    require_not_negative(rho_comp=rho_comp)
    return work.step(_("Creep reduction factor"), "k_r", code.long_term_multiplier(0.85, named(rho_comp, r"\rho'")))


def creep(
    code: Code, sustained: float, *, Cu: float = AVERAGE_CREEP, rho_comp: float = 0, work: Work = UNRECORDED
) -> Quantity:
    """Deflection from creep alone, cm, where the immediate deflection under the lasting load is `sustained`."""
    require_not_negative(sustained=sustained, Cu=Cu)
    return work.step(
        _("Creep deflection"), r"\Delta_{cp}", creep_reduction(code, rho_comp, work=work) * Cu * sustained, "cm"
    )


def shrinkage_coefficient(p: float, p_comp: float = 0) -> float:
    """Branson's Ash, for tension and compression steel in per cent. Equal steel, or more on top, gives no sag."""
    require_positive(p=p)
    require_not_negative(p_comp=p_comp)
    net = p - p_comp if p_comp else p
    if net > 3 or net <= 0:
        return float(net > 3)
    return 0.7 * cbrt(net) * sqrt(net / p) if p_comp else 0.7 * cbrt(p)


def shrinkage(
    section: Section,
    As: float,
    *,
    h: float,
    span: float,
    Ksh: float,
    As_comp: float = 0,
    strain: float = AVERAGE_SHRINKAGE,
    work: Work = UNRECORDED,
) -> Quantity:
    """Deflection from shrinkage alone, cm. A flanged section takes the mean of its ratios on flange and web."""
    require_positive(As=As, h=h, span=span, Ksh=Ksh)
    require_not_negative(As_comp=As_comp, strain=strain)

    def percent(area: float) -> float:
        on_flange = area / (section.b * section.d)
        return 100 * on_flange if section.hf is None else 50 * (on_flange + area / (section.web * section.d))

    p = work.step(_("Tension steel, per cent"), "p", percent(named(As, "A_s", "cm2")))
    p_comp = work.step(_("Compression steel, per cent"), "p'", percent(named(As_comp, "A'_s", "cm2"))) if As_comp else 0
    Ash = work.step(_("Shrinkage coefficient"), "A_{sh}", shrinkage_coefficient(p, p_comp))
    sag = named(Ksh, "K_{sh}") * (Ash * strain / named(h, "h", "cm")) * named(span, "L", "m") ** 2
    return work.step(_("Shrinkage deflection"), r"\Delta_{sh}", sag, "cm")


def progress(days: float) -> tuple[float, float]:
    """The fractions of the ultimate creep and shrinkage reached after `days`: ACI 209's curves for moist curing."""
    require_not_negative(days=days)
    return days**0.6 / (10 + days**0.6), days / (35 + days)


def check_limit(
    code: Code, case: DeflectionCase, *, span: float, live: float, total: float, work: Work = UNRECORDED
) -> Check:
    """Check one row of table 9.5(b) (9.5.2.6).

    A ``roof`` or ``floor`` with nothing attached is judged on `live`. With ``fragile`` or ``tolerant`` elements it is
    judged on `total`, all the deflection that comes after they are attached.
    """
    require_positive(span=span)
    demand = named(live, r"\Delta_l", "cm") if case in ("roof", "floor") else named(total, r"\Delta_{LT}", "cm")
    hint = _("Make the member deeper or stiffer.")
    return work.check(
        f"deflection_{case}", _CASES[case], demand, code.deflection_limit(named(span, "L", "m"), case), hint=hint
    )
