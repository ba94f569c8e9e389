"""Shear at one section of a prestressed beam (11.4, 11.5). Strengths are nominal; `lam` is the lightweight factor."""

from __future__ import annotations

import math
from typing import NamedTuple

from .._core.errors import require_not_negative, require_positive
from .._core.messages import _
from .._core.sheet import at_most
from .._core.terms import Quantity, cited, greatest, least, named, sqrt
from .._core.work import UNRECORDED, Work
from ..detailing import ONE_METRE
from ..materials import Materials
from ..shear import Demand, Web, root_fc, steel_demand


class WebSteel(NamedTuple):
    """The concrete's share, and shear steel in cm2 for each metre: for strength, the minimum, and the larger."""

    phiVc: Quantity
    demand: Demand
    Av_req: Quantity
    Av_min: Quantity
    Av: Quantity


def developed_force(Pe: float, x: float, *, transfer_length: float) -> float:
    """The part of the force `Pe` that a pretensioned tendon has at `x` beyond the start of its bond (11.4.3)."""
    require_positive(transfer_length=transfer_length)
    return Pe if x >= transfer_length else cited("11.4.3", Pe * (x / transfer_length)) if x > 0 else 0


def simple_shear(
    mat: Materials, web: Web, *, dp: float, Vu: float, Mu: float, lam: float = 1, work: Work = UNRECORDED
) -> Quantity:
    """Vc by the simple method, which needs fse of at least 0.4 fpu (11.4.1). `dp` is the tendons' real depth."""
    require_positive(dp=dp)
    require_not_negative(Vu=Vu, Mu=Mu)
    root = root_fc(mat, lam)
    ratio = work.step(_("Ratio of shear to moment"), "r_V", least(Vu * dp / Mu, 1) if Mu else 1)
    stress = work.step(_("Shear stress before its bounds"), "v", mat.code.simple_prestressed_stress(root, ratio), "ksc")
    low, high = mat.code.simple_prestressed_bounds(root)
    vc = work.step(_("Shear stress that the concrete carries"), "v_c", least(greatest(stress, low), high), "ksc")
    return work.step(_("Shear strength of the concrete"), "V_c", vc * web.bw * web.d, "kg")


def flexure_shear(
    mat: Materials,
    web: Web,
    *,
    S: float,
    fpe: float,
    fd: float,
    Vd: float,
    Vi: float,
    Mmax: float,
    lam: float = 1,
    work: Work = UNRECORDED,
) -> tuple[Quantity, Quantity]:
    """The further moment Mcr that cracks the section, and Vci (11.4.2.1).

    `S`, `fpe` and `fd` belong to the fibre that the load puts in tension; `fd` is the size of the dead load's tension.
    """
    require_positive(S=S, Mmax=Mmax)
    require_not_negative(Vd=Vd, Vi=Vi, fd=fd)
    code, root = mat.code, root_fc(mat, lam)
    Mcr = work.step(_("Further moment that cracks it"), "M_{cr}", code.shear_cracking_moment(S, root, fpe, fd), "kg-m")
    Vci = code.flexure_shear(root, web.bw * web.d, Vd, Vi * Mcr / Mmax)
    return Mcr, work.step(_("Flexure-shear strength"), "V_{ci}", Vci, "kg")


def web_shear(
    mat: Materials, web: Web, *, fpc: float, Vp: float = 0, lam: float = 1, work: Work = UNRECORDED
) -> Quantity:
    """Vcw, with the precompression `fpc` at the centroid and the tendons' upward pull `Vp` (11.4.2.2)."""
    require_not_negative(fpc=abs(fpc), Vp=abs(Vp))
    Vcw = mat.code.web_shear_stress(root_fc(mat, lam), fpc) * web.bw * web.d + Vp
    return work.step(_("Web-shear strength"), "V_{cw}", Vcw if Vcw >= 0 else greatest(Vcw, 0), "kg")


def principal_tension(*, v: float, fpc: float, work: Work = UNRECORDED) -> tuple[Quantity, Quantity]:
    """The principal tension under shear `v` and precompression `fpc`, and its crack's angle to the axis, in radians."""
    require_not_negative(v=v, fpc=fpc)
    ft = work.step(_("Principal tension"), "f_t", sqrt(v**2 + (fpc / 2) ** 2) - fpc / 2, "ksc")
    work.note(_(r"On Mohr's circle, the crack lies where $\tan 2\theta = 2v/f_{pc}$."))
    return ft, work.step(_("Angle of the crack to the axis"), r"\theta", math.atan2(2 * v, fpc) / 2, "deg")


def cracking_shear(ft: float, fpc: float) -> float:
    """The shear stress at which the principal tension reaches `ft` under the precompression `fpc`."""
    require_positive(ft=ft)
    require_not_negative(fpc=fpc)
    return ft * sqrt(1 + fpc / ft)


def web_steel(
    mat: Materials,
    web: Web,
    Vu: float,
    phiVc: float,
    *,
    Aps: float,
    fpu: float,
    fse: float,
    fabric: bool = False,
    work: Work = UNRECORDED,
) -> WebSteel:
    """The shear steel at a section, never less than the minimum (11.5). Welded deformed `fabric` may count more fy."""
    require_positive(Aps=Aps, fpu=fpu, fse=fse)
    code, demand = mat.code, steel_demand(mat, web, Vu, phiVc, work=work)
    fy = code.shear_fy(mat.fy)
    if fabric:
        fy = mat.fy if mat.fy <= code.highest_fabric_fy else least(mat.fy, code.highest_fabric_fy)
    needed = demand.phiVs * ONE_METRE / (code.phi_shear * fy * web.d) if demand.by_strength else 0
    Av_req = work.step(_("Shear steel for strength"), "A_{v,req}", needed, "cm2/m")
    lowest = code.web_steel_stress * web.bw * ONE_METRE / fy
    if at_most(code.least_prestress_for_shear * fpu, fse):
        lowest = least(lowest, code.prestressed_web_steel(Aps, fpu, ONE_METRE, fy, web.d, web.bw))
    Av_min = work.step(_("Least shear steel"), r"A_{v,\min}", lowest, "cm2/m")
    Av = work.step(_("Shear steel to provide"), "A_{v,use}", greatest(Av_req, Av_min), "cm2/m")
    return WebSteel(named(phiVc, r"\phi V_c", "kg"), demand, Av_req, Av_min, Av)
