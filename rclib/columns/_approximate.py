"""The closed formulas of hand design, after Whitney. They ignore the concrete that the bars displace."""

from __future__ import annotations

from .._core.errors import require_not_negative, require_positive
from .._core.geometry import circle_area
from .._core.messages import _
from .._core.terms import Quantity, greatest
from .._core.work import UNRECORDED, Work
from ..compatibility import Circle, Layer, Rectangle, ReinforcedSection
from ..materials import Materials
from ._column import Column


def balanced_block(mat: Materials, d: float, *, work: Work = UNRECORDED) -> Quantity:
    """Depth of the stress block at balanced strain, for far bars at the depth `d`."""
    section = ReinforcedSection(mat, Rectangle(1, 2 * d), [Layer(d, 0)])
    cb = work.step(_("Neutral axis at balanced strain"), "c_b", section.depth_at_stress(mat.fy), "cm")
    return work.step(_("Depth of the balanced block"), "a_b", mat.beta1(work) * cb, "cm")


def _whitney(mat: Materials, b: float, h: float, d: float, d_prime: float, e: float) -> tuple[float, float]:
    """The concrete's share of Pn, and the divisor of the steel's."""
    return mat.fc * b * h / (3 * h * e / d**2 + 1.18), e / (d - d_prime) + 0.5


def whitney_load(mat: Materials, *, b: float, h: float, d_prime: float, As: float, e: float) -> float:
    """Pn at the eccentricity `e` where compression controls, with `As` on each of two faces."""
    concrete, divisor = _whitney(mat, b, h, h - d_prime, d_prime, e)
    return concrete + As * mat.fy / divisor


def yielding_block(mat: Materials, *, b: float, Pn: float, work: Work = UNRECORDED) -> Quantity:
    """Depth of the stress block where both faces yield, so that the concrete carries all of `Pn`."""
    return work.step(_("Depth of the stress block"), "a", Pn / (mat.block_stress * b), "cm")


def _block_moment(mat: Materials, b: float, h: float, Pn: float, work: Work = UNRECORDED) -> float:
    return Pn * ((h - yielding_block(mat, b=b, Pn=Pn, work=work)) / 2)


def yielding_moment(mat: Materials, *, b: float, h: float, d_prime: float, As: float, Pn: float) -> float:
    """Mn under `Pn` where the steel `As` on each of two faces yields."""
    return _block_moment(mat, b, h, Pn) + As * mat.fy * (h - 2 * d_prime)


def face_steel(
    mat: Materials,
    *,
    b: float,
    h: float,
    d_prime: float,
    Pn: float,
    Mn: float,
    tension_controls: bool,
    work: Work = UNRECORDED,
) -> Quantity:
    """Steel on each of two faces for the nominal `Pn` and `Mn`, cm2: 0 if the concrete alone is enough."""
    require_positive(b=b, h=h, d_prime=d_prime, Pn=Pn)
    require_not_negative(Mn=Mn)
    d = work.step(_("Depth of the far bars"), "d", h - d_prime, "cm")
    e = work.step(_("Eccentricity"), "e", Mn / Pn, "cm")
    if tension_controls:
        by_concrete = work.step(
            _("Moment that the concrete gives"), "M_{nc}", _block_moment(mat, b, h, Pn, work), "t-m"
        )
        area = (Mn - by_concrete) / (mat.fy * (d - d_prime))
    else:
        concrete, divisor = _whitney(mat, b, h, d, d_prime, e)
        area = (Pn - work.step(_("Load that the concrete carries"), "P_{nc}", concrete, "t")) * divisor / mat.fy
    return work.step(_("Steel on each face, by the formula"), "A_{s,f}", area if area > 0 else greatest(area, 0), "cm2")


def equivalent_sections(
    mat: Materials, *, h: float, Ds: float, Ast: float
) -> tuple[ReinforcedSection, ReinforcedSection]:
    """Whitney's two-layer stand-ins for a circle: for the tension side of balance, and for the compression side."""
    Ag = float(Column.ring(h=h, Ds=Ds, n_bars=4, Ast=Ast).Ag)

    def section(shape: Rectangle | Circle, apart: float, share: float) -> ReinforcedSection:
        layers = [Layer(float(shape.h + side * apart) / 2, share * float(Ast)) for side in (-1, 1)]
        return ReinforcedSection(mat, shape, layers, deduct=False)

    return section(Circle(h), 0.75 * Ds, 0.4), section(
        Rectangle(Ag / (0.8 * float(h)), 0.8 * float(h)), 2 * Ds / 3, 0.5
    )


def ring_steel(
    mat: Materials, *, h: float, Ds: float, Pn: float, e: float, tension_controls: bool, work: Work = UNRECORDED
) -> Quantity:
    """Total steel of a circle for `Pn` at `e`, cm2: 0 if the concrete is enough. Near balance it can be unsafe."""
    require_positive(h=h, Ds=Ds, Pn=Pn)
    require_not_negative(e=e)
    Ag = work.step(_("Gross area"), "A_g", circle_area(h), "cm2")
    if tension_controls:
        p = work.step(_("Relative load"), "p", Pn / (mat.block_stress * h**2))
        x = work.step(_("Relative eccentricity"), "x", 0.85 * (e / h) - 0.38)
        label, area = (
            _("Steel by the tension formula"),
            Ag * (p**2 + 2 * p * x) * (2.5 * h / Ds) * (mat.block_stress / mat.fy),
        )
    else:
        concrete = work.step(
            _("Load that the concrete carries"),
            "P_{nc}",
            Ag * mat.fc / (9.6 * h * e / (0.8 * h + 0.67 * Ds) ** 2 + 1.18),
            "t",
        )
        label, area = _("Steel by the compression formula"), (Pn - concrete) * (3 * e / Ds + 1) / mat.fy
    return work.step(
        label, "A_{st,t}" if tension_controls else "A_{st,c}", area if area > 0 else greatest(area, 0), "cm2"
    )
