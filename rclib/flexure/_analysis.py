"""The moment strength of a section whose steel is known."""

from __future__ import annotations

from typing import NamedTuple

from .._core.errors import InputError, require_not_negative, require_positive
from .._core.messages import _
from .._core.sheet import Decision, at_most
from .._core.terms import Quantity, greatest, least, named, sqrt
from .._core.work import UNRECORDED, Work, remembered
from ..compatibility import Flanged, Layer, Rectangle, ReinforcedSection
from ..materials import Materials
from ._formulas import block_depth, couple, elastic_stress, overhang_steel
from ._section import Section


class Strength(NamedTuple):
    """A section at the moment its concrete crushes. `fs_comp` is positive in compression."""

    a: Quantity
    c: Quantity
    eps_s: Quantity
    fs: float
    fs_comp: float | None
    Mn: Quantity
    phiMn: Quantity
    tension_yields: Decision
    enters_web: Decision | None
    """For a flanged section: whether the block is deeper than the flange."""
    comp_yields: Decision | None
    """For a rectangle with compression steel: the test on (As - As')/(b d)."""
    Asf: Quantity | None
    """The steel that balances the overhangs, where a yielding section acts as a T."""


class _Block(NamedTuple):
    """Equilibrium found on the assumption that the tension steel yields."""

    a: Quantity
    c: Quantity
    Mn: float
    fs_comp: float | None = None
    Asf: Quantity | None = None


@remembered
def analyse(mat: Materials, section: Section, As: float, *, As_comp: float = 0, work: Work = UNRECORDED) -> Strength:
    """Moment strength from equilibrium and strain compatibility (10.2).

    The closed forms are used where their assumptions hold. Otherwise, as in an over-reinforced beam,
    the neutral axis is found numerically. No steel limit is checked here.
    """
    require_positive(As=As)
    require_not_negative(As_comp=As_comp)
    As, As_comp = named(As, "A_s", "cm2"), named(As_comp, "A'_s", "cm2")
    enters_web = comp_yields = block = None
    if section.hf is None and As_comp:
        comp_yields = _yield_test(mat, section, As, As_comp, work)
        block = _doubly(mat, section, As, As_comp, bool(comp_yields), work)
    elif not As_comp:
        a = _block_step(block_depth(mat, As * mat.fy, section.b), work)
        enters_web = None if section.hf is None else web_test(a, section.hf, work)
        if enters_web:
            block = _flanged(mat, section, As, work)
        else:
            block = _Block(a, _axis_step(mat, a, work), couple(As * mat.fy, section.d, a))
    fs: float = mat.fy
    if block is not None:
        eps_s = _strain_step(mat, section, block.c, work)
        yields = _yields(mat, eps_s, work)
    if block is None or not yields:
        block = _by_compatibility(mat, section, As, As_comp, work)
        eps_s = _strain_step(mat, section, block.c, work)
        yields = _yields(mat, eps_s, UNRECORDED)
        fs = work.step(_("Stress in the tension steel"), "f_s", least(mat.code.Es * eps_s, mat.fy), "ksc")
        enters_web = None if section.hf is None else web_test(block.a, section.hf, UNRECORDED)
    Mn = work.step(_("Nominal moment strength"), "M_n", block.Mn, "kg-m")
    phiMn = work.step(_("Design moment strength"), r"\phi M_n", mat.code.phi_flexure * Mn, "kg-m")
    return Strength(block.a, block.c, eps_s, fs, block.fs_comp, Mn, phiMn, yields, enters_web, comp_yields, block.Asf)


def web_test(a: float, hf: float, work: Work) -> Decision:
    """Whether a block of depth `a` is deeper than the flange."""
    return work.decide(
        _("Does the block enter the web?"),
        a,
        ">",
        hf,
        yes=_("The section acts as a T: take the overhangs and the web apart."),
        no=_("The section acts as a rectangle as wide as the flange."),
    )


def _block_step(depth: float, work: Work) -> Quantity:
    return work.step(_("Depth of the stress block"), "a", depth, "cm")


def _axis_step(mat: Materials, a: float, work: Work) -> Quantity:
    return work.step(_("Depth of the neutral axis"), "c", a / mat.beta1(work), "cm")


def _strain_step(mat: Materials, section: Section, c: float, work: Work) -> Quantity:
    strain = mat.code.eps_cu * ((section.d - c) / c)
    return work.step(_("Strain in the tension steel"), r"\varepsilon_s", strain)


def _yields(mat: Materials, eps_s: float, work: Work) -> Decision:
    return work.decide(
        _("Does the tension steel yield?"),
        eps_s,
        ">=",
        mat.yield_strain(work),
        yes=_("Its stress is $f_y$, as assumed."),
        no=_("The concrete crushes first, so the depth above does not hold. Find it from the strains."),
    )


def _flanged(mat: Materials, section: Section, As: float, work: Work) -> _Block:
    assert section.hf is not None
    Asf = overhang_steel(mat, section.b, section.web, section.hf, work)
    web_force = (As - Asf) * mat.fy
    a = work.step(_("Depth of the stress block in the web"), "a", block_depth(mat, web_force, section.web), "cm")
    Mn = couple(web_force, section.d, a) + couple(Asf * mat.fy, section.d, section.hf)
    return _Block(a, _axis_step(mat, a, work), Mn, Asf=Asf)


def _yield_test(mat: Materials, section: Section, As: float, As_comp: float, work: Work) -> Decision:
    b, d, k = section.b, section.d, mat.crushing_stress
    net = work.step(_("Net steel ratio"), r"\rho_{net}", (As - As_comp) / (b * d))
    factor = mat.code.block_stress * mat.beta1(work) * (mat.fc / mat.fy)
    limit = factor * (section.compression_depth / d) * (k / (k - mat.fy))
    return work.decide(
        _("Does the compression steel yield?"),
        net,
        ">=",
        work.step(_("Net ratio at which the compression steel yields"), r"\rho_{cy}", limit),
        yes=_("Take $f'_s = f_y$."),
        no=_("Its stress depends on $c$, so equilibrium becomes a quadratic: $c^2 - p\\,c - q = 0$."),
    )


def quadratic_coefficients(
    mat: Materials, section: Section, As: float, As_comp: float, *, work: Work = UNRECORDED
) -> tuple[Quantity, Quantity]:
    """p (cm) and q (cm2) of c^2 - p c - q = 0, which holds while only the compression steel is elastic."""
    b, d_prime, k = section.b, section.compression_depth, mat.crushing_stress
    stiffness = mat.block_stress * mat.beta1(work) * b
    p = work.step(_("First coefficient"), "p", (As * mat.fy - k * As_comp) / stiffness, "cm")
    q = work.step(_("Second coefficient"), "q", k * As_comp * d_prime / stiffness, "cm2")
    return p, q


def _doubly(mat: Materials, section: Section, As: float, As_comp: float, yields: bool, work: Work) -> _Block | None:
    """None if the top bars yield in tension, which neither closed form covers."""
    b, d_prime = section.b, section.compression_depth
    fs_comp = mat.fy
    if yields:
        a = _block_step(block_depth(mat, (As - As_comp) * mat.fy, b), work)
        c = _axis_step(mat, a, work)
    else:
        p, q = quadratic_coefficients(mat, section, As, As_comp, work=work)
        c = work.step(_("Depth of the neutral axis"), "c", p / 2 + sqrt(p**2 / 4 + q), "cm")
        a = _block_step(mat.beta1(work) * c, work)
        fs_comp = work.step(_("Stress in the compression steel"), "f'_s", elastic_stress(mat, c - d_prime, c), "ksc")
        if not at_most(-fs_comp, mat.fy):
            work.note(_("The top bars lie below the neutral axis and yield in tension, so this root does not hold."))
            return None
    return _Block(a, c, _moment_of_compression(mat, section, a, As_comp, fs_comp), fs_comp)


def _moment_of_compression(mat: Materials, section: Section, a: float, As_comp: float, fs_comp: float | None) -> float:
    b, d, hf = section.b, section.d, section.hf
    if hf is not None and a > hf:
        overhangs = couple(mat.block_stress * hf * (b - section.web), d, hf)
        moment = couple(mat.block_stress * a * section.web, d, a) + overhangs
    else:
        moment = couple(mat.block_stress * a * b, d, a)
    return moment if fs_comp is None else moment + As_comp * fs_comp * (d - section.compression_depth)


def _by_compatibility(mat: Materials, section: Section, As: float, As_comp: float, work: Work) -> _Block:
    beta1 = mat.beta1(work)
    h = 2 * section.d  # any depth beyond the bars will do
    shape = Rectangle(section.b, h) if section.hf is None else Flanged(section.b, section.web, section.hf, h)
    layers = [Layer(section.d, As), *([Layer(section.compression_depth, As_comp)] if As_comp else [])]
    root = ReinforcedSection(mat, shape, layers, deduct=False).depth_at_load(0)
    if root is None:
        raise InputError("As", _("So little steel has no strength to speak of."))
    c = work.step(_("Depth of the neutral axis at which $C = T$, found by iteration"), "c", root, "cm")
    a = _block_step(beta1 * c, work)
    fs_comp = None
    if As_comp:
        stress = greatest(least(elastic_stress(mat, c - section.compression_depth, c), mat.fy), -mat.fy)
        fs_comp = work.step(_("Stress in the compression steel"), "f'_s", stress, "ksc")
    return _Block(a, c, _moment_of_compression(mat, section, a, As_comp, fs_comp), fs_comp)
