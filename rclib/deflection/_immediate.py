"""The stiffness of a cracked beam, and its deflection at the moment of loading."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .. import elastic
from .._core.errors import InputError, require_not_negative, require_positive, require_within
from .._core.messages import _
from .._core.terms import Quantity, named, total
from .._core.work import UNRECORDED, Work
from ..codes import Code
from ..flexure import Section
from ..materials import Materials

CANTILEVER_FACTOR: float = Quantity(2.4, "K")
"""K of a uniformly loaded cantilever whose support does not turn."""
_SUBSCRIPTS = ("d", "sus", "d+l")
_LEVELS = (_("dead load"), _("sustained load"), _("dead and live load"))


class Stiffness(NamedTuple):
    """A section before and after it cracks: yt and kd (cm), Ig and Icr (cm4), and Mcr (kg-cm)."""

    yt: Quantity
    Ig: Quantity
    Mcr: Quantity
    kd: Quantity
    Icr: Quantity


class Levels(NamedTuple):
    """One effect under dead load, under dead load with the sustained live load, and under dead and all live load."""

    dead: float
    sustained: float
    total: float


class Immediate(NamedTuple):
    """Deflection at each load level and that due to live load (cm), with the Ie used at each level (cm4)."""

    dead: Quantity
    sustained: Quantity
    total: Quantity
    live: Quantity
    Ie: tuple[Quantity, ...]


def section_stiffness(
    mat: Materials,
    section: Section,
    As: float,
    *,
    h: float,
    As_comp: float = 0,
    fr_factor: float = 1,
    work: Work = UNRECORDED,
) -> Stiffness:
    """Gross and cracked properties. `fr_factor` lowers the modulus of rupture of lightweight concrete (9.5.2.3)."""
    require_positive(fr_factor=fr_factor)
    n, fr = mat.modular_ratio(work), mat.fr(work)
    if fr_factor != 1:
        fr = work.step(_("Modulus of rupture of the lightweight concrete"), "f_{rl}", fr_factor * fr, "ksc")
    yt, Ig = elastic.gross(section, h, work=work)
    Mcr = elastic.cracking_moment(fr=fr, Ig=Ig, yt=yt, work=work)
    cracked = elastic.cracked(section, As, n=n, As_comp=As_comp, work=work)
    return Stiffness(yt, Ig, Mcr, cracked.kd, cracked.Icr)


def effective_inertia(
    code: Code, section: Stiffness, Ma: float, *, symbol: str = "I_e", work: Work = UNRECORDED
) -> Quantity:
    """Ie under the largest service moment `Ma` that the section has carried, cm4 (9.5.2.3)."""
    require_not_negative(Ma=Ma)
    Ma = named(Ma, "M_a", "kg-m")
    label = (
        _("Effective moment of inertia: cracked") if Ma > section.Mcr else _("Effective moment of inertia: uncracked")
    )
    return work.step(label, symbol, code.effective_inertia(section.Mcr, Ma, section.Ig, section.Icr), "cm4")


def averaged_inertia(midspan: float, *ends: float) -> float:
    """ACI 435's weighted mean of Ie at midspan and at none, one or two continuous ends."""
    require_within("ends", len(ends), 0, 2, "")
    return (0.85, 0.70)[len(ends) - 1] * midspan + 0.15 * total(list(ends)) if ends else midspan


def span_factor(*, Mo: float, Ma: float, work: Work = UNRECORDED) -> Quantity:
    """K of a uniformly loaded span, from its simple-span moment `Mo` and its net midspan moment `Ma`."""
    require_positive(Mo=Mo, Ma=Ma)
    return work.step(_("Deflection coefficient"), "K", 1.2 - 0.2 * (Mo / Ma))


def elastic_deflection(Ma: float, *, span: float, Ec: float, Ie: float, K: float = 1) -> float:
    """Deflection under uniform load, cm. `Ma` is at midspan, or at the support of a cantilever."""
    require_not_negative(Ma=Ma)
    require_positive(span=span, Ec=Ec, Ie=Ie, K=K)
    return (5 if K == 1 else 5 * K) * Ma * span**2 / (48 * Ec * Ie)


def immediate(
    mat: Materials,
    section: Stiffness,
    moments: Levels,
    *,
    span: float,
    K: float = 1,
    ends: Sequence[tuple[Stiffness, Levels]] = (),
    work: Work = UNRECORDED,
) -> Immediate:
    """Immediate deflections, each load level with its own Ie (9.5.2.2).

    `section` and `moments` are those at midspan, or at a cantilever's support. Give the same for each continuous end
    in `ends` to use the averaged Ie.
    """
    if sorted(moments) != list(moments):
        raise InputError("moments", _("The moments must rise from dead load to sustained load to full load."))
    Ec, span = mat.Ec(work), named(span, "L", "m")
    inertias, sags = [], []
    for level, (name, mark, Ma) in enumerate(zip(_LEVELS, _SUBSCRIPTS, moments, strict=True)):
        Ie = effective_inertia(mat.code, section, Ma, symbol=f"I_{{e,{mark}}}", work=work)
        if ends:
            at_ends = [
                effective_inertia(mat.code, end, M[level], symbol=f"I_{{e{index + 1},{mark}}}", work=work)
                for index, (end, M) in enumerate(ends)
            ]
            Ie = work.step(_("Averaged moment of inertia"), f"I_{{av,{mark}}}", averaged_inertia(Ie, *at_ends), "cm4")
        sag = elastic_deflection(named(Ma, "M_a", "kg-m"), span=span, Ec=Ec, Ie=Ie, K=K)
        sags.append(work.step(_("Immediate deflection under {load}", load=name), rf"\Delta_{{{mark}}}", sag, "cm"))
        inertias.append(Ie)
    dead, sustained, full = sags
    return Immediate(dead, sustained, full, live_part(full, dead, work), tuple(inertias))


def live_part(full: float, dead: float, work: Work) -> Quantity:
    """Live load cracks the member further, so its deflection is a difference."""
    return work.step(_("Live-load deflection"), r"\Delta_l", full - dead, "cm")
