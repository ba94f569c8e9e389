"""Beam sections under service load, where both materials are elastic: gross and cracked.

Lengths are in cm, stresses in ksc and moments in kg-cm. A flange is on the compressed side.
"""

from __future__ import annotations

from typing import NamedTuple

from ._core.errors import require_less, require_not_negative, require_positive
from ._core.geometry import offset_inertia, rectangle_inertia
from ._core.messages import _
from ._core.sheet import Decision
from ._core.terms import Quantity, least, named, sqrt, total
from ._core.work import UNRECORDED, Work
from .flexure import Section
from .materials import Materials

__all__ = [
    "Cracked",
    "Gross",
    "Stresses",
    "allowable_moment",
    "cracked",
    "cracking_moment",
    "gross",
    "service_stresses",
]


class Gross(NamedTuple):
    """The concrete alone: the distance from its centroid to the tension face (cm), and Ig (cm4)."""

    yt: Quantity
    Ig: Quantity


class Cracked(NamedTuple):
    """The cracked transformed section: depth of its neutral axis (cm) and Icr (cm4)."""

    kd: Quantity
    Icr: Quantity
    enters_web: Decision | None


class Stresses(NamedTuple):
    """Compression at the face of the concrete and tension in the steel, ksc."""

    concrete: Quantity
    steel: Quantity


def gross(section: Section, h: float, *, inertia: str = "I_g", soffit: bool = False, work: Work = UNRECORDED) -> Gross:
    """Properties of the uncracked concrete of overall depth `h`, with the steel ignored (9.5.2.3).

    `inertia` is the symbol of `Ig`. With `soffit`, the working calls `yt` the distance to the bottom fibre.
    """
    require_positive(h=h)
    b, bw, hf, h = section.b, section.web, section.hf, named(h, "h", "cm")
    require_less("d", named(section.d, "d", "cm"), h)
    centroid = h / 2 if hf is None else h - ((b - bw) * hf**2 + bw * h**2) / (2 * ((b - bw) * hf + bw * h))
    name = (_("Centroid to the bottom fibre"), "y_b") if soffit else (_("Centroid to the tension face"), "y_t")
    yt, Ig = work.step(*name, centroid, "cm"), rectangle_inertia(bw, h)
    if hf is not None:
        Ig = Ig + bw * h * (yt - h / 2) ** 2 + offset_inertia((b - bw) * hf, hf, h - hf / 2 - yt)
    return Gross(yt, work.step(_("Gross moment of inertia"), inertia, Ig, "cm4"))


def cracking_moment(*, fr: float, Ig: float, yt: float, work: Work = UNRECORDED) -> Quantity:
    """The moment at which the tension face, `yt` from the centroid, reaches `fr` (9.5.2.3)."""
    require_positive(fr=fr, Ig=Ig, yt=yt)
    return work.step(_("Cracking moment"), "M_{cr}", fr * Ig / yt, "kg-m")


def cracked(section: Section, As: float, *, n: float, As_comp: float = 0, work: Work = UNRECORDED) -> Cracked:
    """The section with no concrete in tension, for the modular ratio `n`.

    Tension steel counts as n As of concrete, and compression steel as (n - 1) As'.
    """
    require_positive(As=As, n=n)
    require_not_negative(As_comp=As_comp)
    b, d, hf, n = section.b, section.d, section.hf, named(n, "n")
    parts = [(n * named(As, "A_s", "cm2"), d)]
    if As_comp:
        parts.append(((n - 1) * named(As_comp, "A'_s", "cm2"), section.compression_depth))
    kd, width, enters_web = _neutral_axis(b, parts, work), b, None
    if hf is not None:
        enters_web = work.decide(
            _("Is the neutral axis below the flange?"),
            kd,
            ">",
            hf,
            yes=_("The section acts as a T: take the overhangs and the web apart."),
            no=_("The section acts as a rectangle as wide as the flange."),
        )
        if enters_web:
            width = section.web
            kd = _neutral_axis(width, [*parts, ((b - width) * hf, hf / 2)], work)
    inertia = width * kd**3 / 3
    if hf is not None and enters_web:
        inertia = inertia + offset_inertia((b - width) * hf, hf, kd - hf / 2)
    for area, depth in parts:
        inertia = inertia + area * (depth - kd) ** 2
    return Cracked(kd, work.step(_("Cracked moment of inertia"), "I_{cr}", inertia, "cm4"), enters_web)


def _neutral_axis(width: float, parts: list[tuple[float, float]], work: Work) -> Quantity:
    """Solve ``width kd^2/2 = sum(area (depth - kd))`` for `parts` given as (area, depth)."""
    area = work.step(
        _("Transformed area besides the compressed rectangle"), "A_t", total([a for a, _y in parts]), "cm2"
    )
    moment = work.step(_("Its first moment about the compressed face"), "Q_t", total([a * y for a, y in parts]), "cm3")
    return work.step(
        _("Depth of the cracked neutral axis"), "kd", (sqrt(area**2 + 2 * width * moment) - area) / width, "cm"
    )


def service_stresses(section: Section, state: Cracked, M: float, *, n: float, work: Work = UNRECORDED) -> Stresses:
    """The stresses that the service moment `M` causes in a cracked section."""
    require_not_negative(M=M)
    M, n = named(M, "M", "kg-m"), named(n, "n")
    return Stresses(
        work.step(_("Concrete stress under service load"), "f_c", M * state.kd / state.Icr, "ksc"),
        work.step(_("Steel stress under service load"), "f_s", n * M * (section.d - state.kd) / state.Icr, "ksc"),
    )


def allowable_moment(
    mat: Materials, section: Section, state: Cracked, *, n: float, work: Work = UNRECORDED
) -> Quantity:
    """Working stress design: the service moment at which either material reaches its allowable stress."""
    concrete = work.step(_("Allowable concrete stress"), "f_{ca}", mat.code.allowable_concrete_stress(mat.fc), "ksc")
    steel = work.step(_("Allowable steel stress"), "f_{sa}", mat.code.allowable_steel_stress(mat.fy), "ksc")
    by_concrete = work.step(_("Moment that the concrete allows"), "M_c", concrete * state.Icr / state.kd, "kg-m")
    lever = named(n, "n") * (section.d - state.kd)
    by_steel = work.step(_("Moment that the steel allows"), "M_s", steel * state.Icr / lever, "kg-m")
    return work.step(
        _("Service moment allowed by working stress design"), "M_{WSD}", least(by_concrete, by_steel), "kg-m"
    )
