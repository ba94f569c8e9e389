"""Shear along a plane: shear friction, and the interface of a composite member."""

from __future__ import annotations

from typing import NamedTuple, get_args

from .._core.errors import InputError, require_not_negative, require_positive
from .._core.messages import _
from .._core.sheet import Check, at_most
from .._core.terms import Quantity, cited, greatest, least, named
from .._core.work import UNRECORDED, Work
from ..codes import Surface
from ..detailing import ONE_METRE
from ..materials import Materials
from ._concrete import lightened


class Friction(NamedTuple):
    """mu, the steel across the plane (cm2), the most that the plane can carry (kgf), and the check against it."""

    mu: Quantity
    Avf: Quantity
    phiVn_max: Quantity
    check: Check


class Interface(NamedTuple):
    """The ties that an interface needs, in cm2 for each metre, and their widest spacing in cm.

    `regime` is 1 if roughening or least ties are enough, 2 if both are needed, and 3 for shear friction.
    """

    phiVnh_plain: Quantity
    phiVnh_max: Quantity
    regime: int
    vuh: Quantity
    Av_min: Quantity
    Av: Quantity
    s_max: Quantity
    friction: Friction | None


def shear_friction(
    mat: Materials, Vu: float, *, Ac: float, surface: Surface, lam: float = 1, work: Work = UNRECORDED
) -> Friction:
    """Steel at right angles to a plane of area `Ac` that must not slide under `Vu` (11.7).

    `surface` is monolithic, roughened (to 6 mm), smooth (hardened concrete, not roughened) or steel.
    """
    require_not_negative(Vu=Vu)
    require_positive(Ac=Ac)
    if surface not in get_args(Surface):
        names = ", ".join(get_args(Surface))
        raise InputError("surface", _("“{text}” is not one of: {names}.", text=str(surface)[:40], names=names))
    code, Vu = mat.code, named(Vu, "V_u", "kg")
    most = code.phi_shear * code.highest_friction_stress(mat.fc) * named(Ac, "A_c", "cm2")
    phiVn_max = work.step(_("Most shear that the plane can carry"), r"\phi V_{n,\max}", most, "kg")
    hint = _("More steel cannot help: enlarge the contact area.")
    check = work.check("friction_limit", _("Limit on shear friction"), Vu, phiVn_max, hint=hint)
    mu = work.step(_("Coefficient of friction"), r"\mu", lightened(code.friction_coefficient(surface), lam))
    area = cited("11.7.4.1", Vu / (code.phi_shear * code.shear_fy(mat.fy) * mu))
    return Friction(mu, work.step(_("Shear-friction steel"), "A_{vf}", area, "cm2"), phiVn_max, check)


def _on_contact(mat: Materials, stress: float, bv: float, d: float) -> float:
    require_positive(bv=bv, d=d)
    return mat.code.phi_shear * stress * named(bv, "b_v", "cm") * named(d, "d", "cm")


def horizontal_strength(
    mat: Materials,
    *,
    bv: float,
    d: float,
    rho_v: float = 0,
    roughened: bool = True,
    lam: float = 1,
    work: Work = UNRECORDED,
) -> Quantity:
    """phi Vnh of a clean interface whose ties have the ratio `rho_v` = Av/(bv s), short of shear friction (17.5.2).

    Ties below the minimum do not count. A smooth interface without ties has no strength.
    """
    require_not_negative(rho_v=rho_v)
    code = mat.code
    clamping = named(rho_v, r"\rho_v") * code.shear_fy(mat.fy)
    tied = at_most(code.web_steel_stress, clamping)
    stress = code.plain_interface_stress if tied or roughened else 0
    if tied and roughened:
        stress = least(
            lightened(code.interface_cohesion + code.interface_friction * clamping, lam), code.highest_interface_stress
        )
    return work.step(_("Horizontal shear strength"), r"\phi V_{nh}", _on_contact(mat, stress, bv, d), "kg")


def design_interface(
    mat: Materials,
    Vu: float,
    *,
    bv: float,
    d: float,
    hf: float,
    roughened: bool = True,
    lam: float = 1,
    work: Work = UNRECORDED,
) -> Interface:
    """Ties under a slab `hf` thick, on a contact width `bv`, where the composite section carries `Vu` (17.5, 17.6).

    A smooth interface that needs more than the least ties is designed by shear friction.
    """
    require_not_negative(Vu=Vu)
    require_positive(hf=hf)
    code, fy, Vu = mat.code, mat.code.shear_fy(mat.fy), named(Vu, "V_u", "kg")
    bv, d = named(bv, "b_v", "cm"), named(d, "d", "cm")
    plain = work.step(
        _("Strength with roughening or least ties alone"),
        r"\phi V_{nh,1}",
        _on_contact(mat, code.plain_interface_stress, bv, d),
        "kg",
    )
    most = work.step(
        _("Most strength with roughening and ties"),
        r"\phi V_{nh,2}",
        _on_contact(mat, code.highest_interface_stress, bv, d),
        "kg",
    )
    Av_min = work.step(_("Least ties"), r"A_{v,\min}", code.web_steel_stress * bv * ONE_METRE / fy, "cm2/m")
    s_max = work.step(
        _("Widest spacing of the interface ties"),
        r"s_{t,\max}",
        code.interface_tie_spacing(least(named(hf, "h_f", "cm"), bv)),
        "cm",
    )
    vuh = work.step(_("Horizontal shear stress"), "v_{uh}", Vu / (bv * d), "ksc")
    regime, friction = 1, None
    area: float = 0 if roughened else Av_min
    if work.decide(
        _("Is more needed than roughening or least ties?"),
        Vu,
        ">",
        plain,
        yes=_("The interface needs designed ties."),
        no=_("Either one is enough."),
    ):
        if roughened and not work.decide(
            _("Is shear friction needed?"),
            Vu,
            ">",
            most,
            yes=_("The ties must carry all the shear."),
            no=_("The rough surface and the ties share the shear."),
        ):
            stress = vuh / lightened(code.phi_shear, lam)
            clamping = work.step(
                _("Clamping stress required"),
                r"\rho_v f_y",
                greatest((stress - code.interface_cohesion) / code.interface_friction, code.web_steel_stress),
                "ksc",
            )
            regime, area = 2, clamping * bv * ONE_METRE / fy
        else:
            Ac = work.step(_("Contact area in one metre"), "A_c", bv * ONE_METRE, "cm2")
            Vuh = work.step(_("Horizontal force on one metre"), "V_{uh}", vuh * Ac, "kg")
            friction = shear_friction(
                mat, Vuh, Ac=Ac, surface="roughened" if roughened else "smooth", lam=lam, work=work
            )
            regime, area = 3, friction.Avf
    Av = work.step(_("Ties required across the interface"), "A_{vh}", area, "cm2/m")
    return Interface(plain, most, regime, vuh, Av_min, Av, s_max, friction)
