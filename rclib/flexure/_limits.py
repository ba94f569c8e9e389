"""The checks on a flexural section: least steel, most steel, strength and least depth."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from .._core.errors import require_not_negative, require_positive
from .._core.messages import _
from .._core.sheet import Check, Decision
from .._core.terms import Quantity, least, named
from .._core.work import UNRECORDED, Verdicts, Work, remembered
from ..codes import Support
from ..materials import Materials
from ._formulas import balanced_depth_ratio, overhang_steel
from ._section import Section


class Limit(NamedTuple):
    """A limit on tension steel, as a ratio and as an area (cm2), and the check against it."""

    ratio: Quantity
    area: Quantity
    check: Check


class DepthRule(NamedTuple):
    """The depth that needs no deflection calculation (cm), and whether the member has it."""

    h_min: Quantity
    deep_enough: Decision


def balanced_ratio(mat: Materials, *, work: Work = UNRECORDED) -> Quantity:
    """rho_b of a rectangle with tension steel only (10.3.2)."""
    ratio = mat.code.block_stress * mat.beta1(work) * (mat.fc / mat.fy) * balanced_depth_ratio(mat)
    return work.step(_("Balanced steel ratio"), r"\rho_b", ratio)


@lru_cache(maxsize=64)
def _balanced_before(mat: Materials) -> Quantity:
    return balanced_ratio(mat)


def maximum_ratio(mat: Materials, section: Section | None = None, *, work: Work = UNRECORDED) -> Quantity:
    """Largest As/(b d) without compression steel (10.3.3); for a rectangle if no section is given."""
    balanced: float = _balanced_before(mat) if isinstance(work, Verdicts) else balanced_ratio(mat, work=work)
    fraction = mat.code.balanced_fraction
    if section is not None and section.bw is not None and section.hf is not None:
        b, bw, hf, d = section.b, section.bw, section.hf, section.d
        a_b = mat.beta1(work) * balanced_depth_ratio(mat) * d
        if work.decide(
            _("Would the balanced block enter the web?"),
            work.step(_("Depth of the balanced block"), "a_b", a_b, "cm"),
            ">",
            hf,
            yes=_("The steel limit is that of a flanged section."),
            no=_("The steel limit is that of a rectangle as wide as the flange."),
        ):
            Asf = overhang_steel(mat, b, bw, hf, work)
            balanced = balanced + work.step(_("Overhang steel as a ratio on the web"), r"\rho_f", Asf / (bw * d))
            fraction = fraction * (bw / b)
    return work.step(_("Largest steel ratio"), r"\rho_{\max}", fraction * balanced)


def balanced_compression_stress(mat: Materials, section: Section, work: Work) -> Quantity:
    """Stress in the compression steel at balanced strain. Negative if the bars are then in tension."""
    elastic = mat.crushing_stress - section.compression_depth / section.d * (mat.crushing_stress + mat.fy)
    return work.step(_("Compression-steel stress at balanced strain"), "f'_{sb}", least(mat.fy, elastic), "ksc")


@remembered
def minimum_steel(mat: Materials, section: Section, *, work: Work = UNRECORDED) -> Quantity:
    """Least tension steel of a beam, cm2, on the width of its web (10.5.1)."""
    area = _minimum_ratio(mat, work) * section.web * section.d
    return work.step(_("Least tension steel"), r"A_{s,\min}", area, "cm2")


def _minimum_ratio(mat: Materials, work: Work) -> Quantity:
    return work.step(_("Least steel ratio"), r"\rho_{\min}", mat.code.rho_min(mat.fc, mat.fy))


def check_minimum_steel(
    mat: Materials,
    section: Section,
    As: float,
    *,
    As_by_analysis: float | None = None,
    work: Work = UNRECORDED,
) -> Limit:
    """Check `As` against the minimum (10.5.1). Giving `As_by_analysis` allows the relaxation of 10.5.3."""
    require_positive(As=As)
    area = minimum_steel(mat, section, work=work)
    if As_by_analysis is not None and As < area:
        relaxed = mat.code.relaxed_minimum(area, As_by_analysis)
        area = work.step(_("Least steel, at most a third more than analysis needs"), "A_{s,4/3}", relaxed, "cm2")
    hint = _("Add tension steel, or the first crack will break the beam.")
    check = work.check("min_steel", _("Minimum steel"), area, named(As, "A_s", "cm2"), hint=hint)
    return Limit(_minimum_ratio(mat, UNRECORDED), area, check)


def check_maximum_steel(
    mat: Materials, section: Section, As: float, *, As_comp: float = 0, work: Work = UNRECORDED
) -> Limit:
    """Check `As` against the ductility limit (10.3.3). The part that `As_comp` balances is not reduced."""
    require_not_negative(As=As, As_comp=As_comp)
    ratio = maximum_ratio(mat, section, work=work)
    most = ratio * section.b * section.d
    if As_comp and (stress := balanced_compression_stress(mat, section, work)) > 0:
        most = most + named(As_comp, "A'_s", "cm2") * (stress / mat.fy)
    area = work.step(_("Most tension steel"), r"A_{s,\max}", most, "cm2")
    hint = _("Enlarge the section, use less tension steel, or add compression steel.")
    check = work.check("max_steel", _("Maximum steel"), named(As, "A_s", "cm2"), area, hint=hint)
    return Limit(ratio, area, check)


def check_strength(Mu: float, phiMn: float, *, work: Work = UNRECORDED) -> Check:
    """Check design strength against the factored moment, both in kg-cm (9.1.1)."""
    require_not_negative(Mu=Mu, phiMn=phiMn)
    demand, capacity = named(Mu, "M_u", "kg-m"), named(phiMn, r"\phi M_n", "kg-m")
    hint = _("Deepen the section or add steel.")
    return work.check("strength", _("Moment strength"), demand, capacity, hint=hint)


def minimum_depth(
    mat: Materials, *, span: float, support: Support, slab: bool = False, work: Work = UNRECORDED
) -> Quantity:
    """The depth of table 9.5(a), raised for lightweight concrete if `mat.wc` calls for it (9.5.2.1)."""
    require_positive(span=span)
    depth = mat.code.minimum_depth(named(span, "L", "m"), support, mat.fy, slab=slab)
    if mat.wc is not None and (factor := mat.code.lightweight_depth_factor(mat.wc)) > 1:
        depth = depth * work.step(_("Factor for lightweight concrete"), "k_w", factor)
    return work.step(_("Depth that needs no deflection calculation"), r"h_{\min}", depth, "cm")


def check_depth(
    mat: Materials, *, h: float, span: float, support: Support, slab: bool = False, work: Work = UNRECORDED
) -> DepthRule:
    """Compare `h` with table 9.5(a). A shallower member is allowed, but its deflection must be computed."""
    require_positive(h=h, span=span)
    h_min = minimum_depth(mat, span=named(span, "l", "m"), support=support, slab=slab, work=work)
    deep_enough = work.decide(
        _("May the deflection calculation be skipped?"),
        named(h, "h", "cm"),
        ">=",
        h_min,
        yes=_("That holds as long as the member carries no fragile partitions."),
        no=_("The deflection must be computed, or the member made deeper."),
    )
    return DepthRule(h_min, deep_enough)
