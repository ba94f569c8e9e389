"""The size and the steel that a factored moment calls for."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from .._core.errors import InputError, require_not_negative, require_positive
from .._core.messages import _
from .._core.sheet import Check, Decision
from .._core.terms import Quantity, greatest, least, named, sqrt
from .._core.work import UNRECORDED, Work
from ..materials import Materials
from ._analysis import web_test
from ._formulas import (
    block_depth,
    coefficient_of_resistance,
    couple,
    elastic_stress,
    highest_resistance,
    overhang_steel,
    steel_ratio,
)
from ._limits import check_maximum_steel, maximum_ratio, minimum_steel
from ._section import Section


class Sizing(NamedTuple):
    """Rn (ksc) at the chosen steel ratio, the b d^2 required (cm3), and d (cm) for the given width."""

    Rn: Quantity
    bd2: Quantity
    d: Quantity


class SinglyDesign(NamedTuple):
    """Tension steel for a rectangle. `rho` and `As` are None if no amount of it is enough."""

    Rn: Quantity
    rho: Quantity | None
    As: Quantity | None


class DoublyDesign(NamedTuple):
    """Steel for a rectangle of fixed size. The areas are None if compression steel at `d_prime` cannot help."""

    singly: SinglyDesign
    As1: Quantity
    phiMn1: Quantity
    needs_comp: Decision
    comp_yields: Decision | None = None
    fs_comp: Quantity | None = None
    As_comp: Quantity | None = None
    As: Quantity | None = None


class FlangedDesign(NamedTuple):
    """Tension steel for a T or L section. What cannot be found, because the section is too small, is None."""

    omega: Quantity | None = None
    a_trial: Quantity | None = None
    enters_web: Decision | None = None
    Asf: Quantity | None = None
    phiMnf: Quantity | None = None
    Mu_web: Quantity | None = None
    Asw: Quantity | None = None
    As: Quantity | None = None


def size_section(mat: Materials, Mu: float, *, b: float, rho: float, work: Work = UNRECORDED) -> Sizing:
    """The effective depth at which a rectangle of width `b` needs exactly the steel ratio `rho`."""
    require_not_negative(Mu=Mu)
    require_positive(b=b, rho=rho)
    if rho > (most := maximum_ratio(mat)) * (1 + 1e-9):
        raise InputError("rho", _("The steel ratio cannot exceed {most=}.", most=most))
    resistance = coefficient_of_resistance(mat, named(rho, r"\rho"))
    Rn = work.step(_("Coefficient of resistance at this ratio"), "R_{n0}", resistance, "ksc")
    bd2 = work.step(_("Size required"), "b d^2", named(Mu, "M_u", "kg-m") / (mat.code.phi_flexure * Rn), "cm3")
    d = work.step(_("Effective depth required"), "d_{req}", sqrt(bd2 / named(b, "b", "cm")), "cm")
    return Sizing(Rn, bd2, d)


def _ratio_for(mat: Materials, section: Section, Mu: float, work: Work) -> tuple[Quantity, Quantity | None]:
    require_not_negative(Mu=Mu)
    demand = named(Mu, "M_u", "kg-m") / (mat.code.phi_flexure * section.b * section.d**2)
    Rn = work.step(_("Coefficient of resistance required"), "R_n", demand, "ksc")
    if Rn > highest_resistance(mat):
        return Rn, None
    return Rn, work.step(_("Steel ratio required"), r"\rho", steel_ratio(mat, Rn))


def _too_small(mat: Materials, Rn: float, work: Work) -> Check:
    hint = _("No amount of tension steel can carry this moment: enlarge the section.")
    return work.check("solvable", _("Section size"), Rn, highest_resistance(mat), hint=hint)


def _area_step(rho: float, section: Section, work: Work) -> Quantity:
    return work.step(_("Tension steel for the moment"), "A_{s,req}", rho * section.b * section.d, "cm2")


def design_singly(mat: Materials, section: Section, Mu: float, *, work: Work = UNRECORDED) -> SinglyDesign:
    """Yielding tension steel for `Mu` on a rectangle of width `section.b`. No steel limit is applied."""
    Rn, rho = _ratio_for(mat, section, Mu, work)
    if rho is None:
        _too_small(mat, Rn, work)
        return SinglyDesign(Rn, None, None)
    return SinglyDesign(Rn, rho, _area_step(rho, section, work))


def design_doubly(mat: Materials, section: Section, Mu: float, *, work: Work = UNRECORDED) -> DoublyDesign:
    """Steel for `Mu` on a rectangle, with compression steel only for what the maximum ratio cannot carry."""
    b, d, d_prime, phi = section.b, section.d, section.compression_depth, mat.code.phi_flexure
    Rn, rho = _ratio_for(mat, section, Mu, work)
    Mu = named(Mu, "M_u", "kg-m")
    if rho is None:
        work.note(_("No ratio of tension steel alone gives so high an $R_n$."))
    most = maximum_ratio(mat, work=work) * b * d
    As1 = work.step(_("Most steel that the concrete alone may balance"), "A_{s1}", most, "cm2")
    a1 = work.step(_("Its stress block"), "a_1", block_depth(mat, As1 * mat.fy, b), "cm")
    phiMn1 = work.step(_("Its design strength"), r"\phi M_{n1}", phi * couple(As1 * mat.fy, d, a1), "kg-m")
    needs_comp = work.decide(
        _("Is compression steel needed?"),
        Mu,
        ">",
        phiMn1,
        yes=_("A second couple, of steel alone, carries the rest."),
        no=_("Tension steel alone is enough."),
    )
    As = None if rho is None else _area_step(rho, section, UNRECORDED if needs_comp else work)
    design = DoublyDesign(SinglyDesign(Rn, rho, As), As1, phiMn1, needs_comp)
    if not needs_comp:
        return design._replace(As_comp=work.step(_("Compression steel required"), "A'_{s,req}", 0, "cm2"), As=As)

    rest = work.step(_("Moment left for the steel couple"), "M'_u", Mu - phiMn1, "kg-m")
    c1 = work.step(_("Depth of the neutral axis"), "c_1", a1 / mat.beta1(work), "cm")
    if d_prime >= c1:
        hint = _("Bars below the neutral axis are not in compression: deepen the section or raise the bars.")
        work.check("comp_zone", _("Position of the compression bars"), d_prime, Quantity(c1 - 1e-6, "c_1"), hint=hint)
        return design
    elastic = work.step(
        _("Stress that their strain would give"), "f'_{se}", elastic_stress(mat, c1 - d_prime, c1), "ksc"
    )
    comp_yields = work.decide(
        _("Does the compression steel yield?"),
        elastic,
        ">=",
        mat.fy,
        yes=_("Take $f'_s = f_y$."),
        no=_("It works below yield, so more of it is needed."),
    )
    fs_comp = work.step(_("Stress in the compression steel"), "f'_s", least(mat.fy, elastic), "ksc")
    As_comp = work.step(_("Compression steel required"), "A'_{s,req}", rest / (phi * fs_comp * (d - d_prime)), "cm2")
    As = work.step(_("Tension steel for both couples"), "A_{s,req}", As1 + As_comp * (fs_comp / mat.fy), "cm2")
    return design._replace(comp_yields=comp_yields, fs_comp=fs_comp, As_comp=As_comp, As=As)


def design_flanged(mat: Materials, section: Section, Mu: float, *, work: Work = UNRECORDED) -> FlangedDesign:
    """Yielding tension steel for `Mu` on a T or L whose flange is compressed. No steel limit is applied."""
    if section.hf is None:
        raise InputError("hf", _("A flanged section needs both $b_w$ and $h_f$."))
    b, bw, hf, d = section.b, section.web, section.hf, section.d
    Rn, rho = _ratio_for(mat, section, Mu, work)
    if rho is None:
        _too_small(mat, Rn, work)
        return FlangedDesign()
    omega = work.step(_("Reinforcement index"), r"\omega", rho * mat.fy / mat.fc)
    depth = omega * d / mat.code.block_stress
    a_trial = work.step(_("Block depth if the section were a rectangle"), "a_{trial}", depth, "cm")
    enters_web = web_test(a_trial, hf, work)
    steps = work if enters_web else UNRECORDED
    Asf = overhang_steel(mat, b if enters_web else bw, bw, hf, steps)
    carried = mat.code.phi_flexure * couple(Asf * mat.fy, d, hf)
    phiMnf = steps.step(_("Design moment of the overhangs"), r"\phi M_{nf}", carried, "kg-m")
    Mu_web = steps.step(_("Moment left for the web"), "M_{uw}", named(Mu, "M_u", "kg-m") - phiMnf, "kg-m")
    design = FlangedDesign(omega, a_trial, enters_web, Asf, phiMnf, Mu_web)
    rectangle = replace(section, b=bw if enters_web else b, bw=None, hf=None)
    Rn, rho = _ratio_for(mat, rectangle, Mu_web, steps)
    if rho is None:
        _too_small(mat, Rn, work)
        return design
    Asw = steps.step(_("Steel for the web moment"), "A_{sw}", rho * rectangle.b * d, "cm2")
    if not enters_web:
        return design._replace(Asw=Asw, As=_area_step(rho, section, work))
    return design._replace(Asw=Asw, As=work.step(_("Tension steel for both couples"), "A_{s,req}", Asf + Asw, "cm2"))


def required_steel(
    mat: Materials, section: Section, Mu: float, *, As_min: float | None = None, work: Work = UNRECORDED
) -> Quantity | None:
    """Tension steel for `Mu`, cm2, raised to the minimum and checked against the maximum.

    `As_min` replaces the minimum for beams, as a slab's does. None if no amount of steel is enough.
    """
    As = (design_singly if section.hf is None else design_flanged)(mat, section, Mu, work=work).As
    if As is None:
        return None
    As_min = minimum_steel(mat, section, work=work) if As_min is None else As_min
    As = work.step(_("Steel to provide, at least the minimum"), "A_s", greatest(As, As_min), "cm2")
    check_maximum_steel(mat, section, As, work=work)
    return As
