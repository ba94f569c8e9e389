"""The bonded steel of a flat plate with unbonded tendons (18.9.3), and its punching strength (11.12.2.2)."""

from __future__ import annotations

import math
from typing import NamedTuple

from .. import prestress, punching
from .._core.errors import require_not_negative, require_positive
from .._core.messages import _, listed
from .._core.sheet import Finding, at_most
from .._core.terms import Quantity, greatest, named, round_up
from .._core.work import UNRECORDED, Work
from ..bars import Bar
from ..codes import Code
from ..detailing import STRIP
from ..materials import Materials


class ColumnSteel(NamedTuple):
    """The least top steel at a column (cm2), the bars that supply it, and the band that holds them (cm)."""

    As_min: Quantity
    bars: Quantity
    band: Quantity


class PunchingStrength(NamedTuple):
    """Whether the prestress counts, and the nominal and design stresses. `beta_p` is None if it does not."""

    prestress_counts: Finding
    beta_p: Quantity | None
    vc: Quantity
    phi_vc: Quantity


def sagging_steel(mat: Materials, *, tension: float, compression: float, h: float, work: Work = UNRECORDED) -> Quantity:
    """Bonded bottom steel, cm2 a metre, for service stresses of `tension` at the soffit and `compression` on top."""
    tension, area = named(tension, "f_t", "ksc"), 0.0
    if work.decide(
        _("Does the span need bonded bottom steel?"),
        tension,
        ">",
        mat.code.plate_tension_without_bars(mat.fc),
        yes=_("Bars must carry the whole tensile force."),
        no=_("The tension is low enough to do without."),
    ):
        Nc = prestress.tensile_force(tension=tension, compression=compression, h=h, b=STRIP, work=work)
        area = mat.code.plate_sagging_steel(Nc, mat.fy)
    return work.step(_("Bonded bottom steel"), "A_s^+", area, "cm2/m")


def column_steel(code: Code, size: Bar, *, span: float, c2: float, h: float, work: Work = UNRECORDED) -> ColumnSteel:
    """Top bars along `span`, which is the mean of the spans that meet at the column (18.9.3.3)."""
    require_positive(span=span, c2=c2, h=h)
    area = work.step(_("Least bonded top steel"), r"A_{s,\min}", code.plate_column_steel(h, span), "cm2")
    count = greatest(round_up(area / Quantity(size.area, "A_b", "cm2")), code.fewest_column_top_bars)
    band = work.step(_("Width of the band over the column"), "b_t", code.transfer_band(c2, h), "cm")
    return ColumnSteel(area, work.step(_("Least number of {bar} bars", bar=str(size)), r"n_{\min}", count), band)


def punching_strength(
    mat: Materials,
    section: punching.CriticalSection,
    *,
    h: float,
    fpc: float,
    edge_distance: float = math.inf,
    Vp: float = 0,
    work: Work = UNRECORDED,
) -> PunchingStrength:
    """vc round a column that has its least bonded steel. `fpc` is the same both ways.

    `edge_distance` runs from an interior column's face to the nearest free edge. `Vp` is the tendons' vertical force.
    """
    require_positive(h=h)
    require_not_negative(fpc=fpc, Vp=Vp, edge_distance=min(edge_distance, 1e9))
    code, fpc, question = mat.code, named(fpc, "f_{pc}", "ksc"), _("Does the prestress count?")
    near = section.position != "interior" or edge_distance < code.precompressed_edge_distance(h)
    if near or not at_most(code.least_precompression, fpc):
        reason = _("No: the column is too near a free edge.") if near else _("No: the precompression is too low.")
        work.note(listed([question, reason], " "))
        limits = section.limits(mat, work=work)
        return PunchingStrength(Finding(question, False, reason), None, limits.vc, limits.phi_vc)
    alpha_s = Quantity(code.punching_alpha(4), r"\alpha_s")
    beta_p = work.step(_("Coefficient for a prestressed slab"), r"\beta_p", code.beta_p(alpha_s, section.d, section.b0))
    stress = code.prestressed_punching_stress(beta_p, mat.fc, fpc)
    if Vp:
        stress = stress + named(Vp, "V_p", "kg") / (section.b0 * section.d)
    vc = work.step(_("Punching stress that the concrete carries"), "v_c", stress, "ksc")
    phi_vc = work.step(_("Design punching stress"), r"\phi v_c", code.phi_shear * vc, "ksc")
    return PunchingStrength(Finding(question, True, _("Yes")), beta_p, vc, phi_vc)
