"""How stiff the beams and columns of a two-way floor are beside its slab, and how that shares out the moments."""

from __future__ import annotations

from typing import NamedTuple

from .. import elastic
from .._core.errors import require_less, require_not_negative, require_positive, require_within
from .._core.geometry import rectangle_inertia
from .._core.messages import _
from .._core.terms import Quantity, greatest, named, total
from .._core.work import UNRECORDED, Work
from ..codes import Code
from ..flexure import Section
from ._thickness import aspect_ratio


class EffectiveBeam(NamedTuple):
    """A web with the slab that acts with it: sizes in cm, its gross `Ib` (cm4), and `f`, which is Ib over the web's."""

    bw: Quantity
    hb: Quantity
    h: Quantity
    overhang: Quantity
    bf: Quantity
    Ib: Quantity
    f: Quantity


class Torsion(NamedTuple):
    """C of a beam divided with its web whole, and with its flange whole; and the larger, which counts (cm4)."""

    web_whole: Quantity
    flange_whole: Quantity
    C: Quantity


class StripShares(NamedTuple):
    """The column strip's fraction of each moment, with the capped alpha1 l2/l1 (`k`) and beta_t (`t`) behind them."""

    k: Quantity
    t: Quantity
    ext_neg: Quantity
    pos: Quantity
    int_neg: Quantity


class EquivalentColumn(NamedTuple):
    """Stiffnesses at a joint over the slab's modulus (cm3): all its columns, all its arms, and the two in series."""

    Kc: Quantity
    Kt: Quantity
    Kec: Quantity


def effective_beam(
    code: Code, *, bw: float, hb: float, h: float, edge: bool = False, work: Work = UNRECORDED
) -> EffectiveBeam:
    """The T, or at an `edge` the L, of a beam of overall depth `hb` under a slab of thickness `h` (13.2.4)."""
    require_positive(bw=bw, hb=hb, h=h)
    bw, hb, h = named(bw, "b_w", "cm"), named(hb, "h_b", "cm"), named(h, "h", "cm")
    require_less("hb", h, hb)
    overhang = work.step(_("Overhang of slab that acts with the beam"), "b_o", code.beam_overhang(hb, h), "cm")
    bf = work.step(_("Effective flange width"), "b_f", bw + (overhang if edge else 2 * overhang), "cm")
    Ig = elastic.gross(Section(b=bf, bw=bw, hf=h, d=(h + hb) / 2), hb, inertia="I_b", soffit=True, work=work).Ig
    return EffectiveBeam(
        bw, hb, h, overhang, bf, Ig, UNRECORDED.step(_("Gain from the flange"), "f", Ig / rectangle_inertia(bw, hb))
    )


def stiffness_ratio(
    Ib: float, *, width: float, h: float, modular: float = 1, symbol: str = r"\alpha", work: Work = UNRECORDED
) -> Quantity:
    """alpha of a beam against a `width` of slab of thickness `h` (13.0). `modular` is Ecb/Ecs."""
    require_positive(Ib=Ib, width=width, h=h, modular=modular)
    ratio = named(Ib, "I_b", "cm4") / _slab_inertia(width, h, work)
    return work.step(
        _("Stiffness of the beam over that of the slab"), symbol, ratio if modular == 1 else modular * ratio
    )


def _slab_inertia(width: float, h: float, work: Work) -> Quantity:
    return work.step(
        _("Moment of inertia of the slab"),
        "I_s",
        rectangle_inertia(named(width, "l_2", "m"), named(h, "h", "cm")),
        "cm4",
    )


def torsion_constant(
    code: Code, *rectangles: tuple[float, float], symbol: str = "C", work: Work = UNRECORDED
) -> Quantity:
    """C of a section made of rectangles, each given by its two sides in either order, cm4 (13.0)."""
    require_positive(rectangles=len(rectangles))
    for one, other in rectangles:
        require_positive(x=one, y=other)
    parts = [code.torsion_constant(*sorted(sides)) for sides in rectangles]
    return work.step(_("Torsion constant"), symbol, total(parts), "cm4")


def beam_torsion(code: Code, beam: EffectiveBeam, *, work: Work = UNRECORDED) -> Torsion:
    """C of an effective beam: the larger from its two divisions into rectangles (13.0)."""
    overhangs = [(beam.overhang, beam.h)] * round((beam.bf - beam.bw) / beam.overhang)
    work.note(_("The section divides into rectangles in two ways: with the web whole for $C_1$, the slab for $C_2$."))
    web = torsion_constant(code, (beam.bw, beam.hb), *overhangs, symbol="C_1", work=work)
    flange = torsion_constant(code, (beam.bw, beam.hb - beam.h), (beam.bf, beam.h), symbol="C_2", work=work)
    return Torsion(web, flange, work.step(_("The larger torsion constant"), "C", greatest(web, flange), "cm4"))


def torsion_ratio(C: float, *, l2: float, h: float, modular: float = 1, work: Work = UNRECORDED) -> Quantity:
    """beta_t of an edge beam of span `l2` (13.0). `modular` is Ecb/Ecs."""
    require_positive(C=C, l2=l2, h=h, modular=modular)
    ratio = named(C, "C", "cm4") / (2 * _slab_inertia(l2, h, work))
    return work.step(
        _("Torsional stiffness ratio of the edge beam"), r"\beta_t", ratio if modular == 1 else modular * ratio
    )


def column_strip_shares(
    code: Code, *, l1: float, l2: float, alpha1: float = 0, beta_t: float = 0, work: Work = UNRECORDED
) -> StripShares:
    """The column strip's part of each moment of a frame that spans `l1` (13.6.4). The defaults are a flat plate."""
    require_positive(l1=l1, l2=l2)
    require_not_negative(alpha1=alpha1, beta_t=beta_t)
    l1, l2 = named(l1, "l_1", "m"), named(l2, "l_2", "m")
    aspect_ratio(code, "l2", max(l1, l2), min(l1, l2), UNRECORDED)
    ratio = l2 / l1
    k = work.step(_("Beam stiffness that counts"), "k", code.counted_beam_stiffness(named(alpha1, r"\alpha_1"), ratio))
    t = work.step(_("Torsional stiffness that counts"), "t", code.counted_torsion(named(beta_t, r"\beta_t")))
    exterior, positive, interior = code.column_strip_shares(ratio, k, t)
    return StripShares(
        k,
        t,
        work.step(_("Column strip's share, exterior negative moment"), "p_{ext}", exterior, "%"),
        work.step(_("Column strip's share, positive moment"), "p_{pos}", positive, "%"),
        work.step(_("Column strip's share, interior negative moment"), "p_{int}", interior, "%"),
    )


def equivalent_column(
    code: Code,
    *,
    c1: float,
    c2: float,
    height: float,
    l2: float,
    C: float,
    columns: int = 2,
    arms: int = 2,
    modular: float = 1,
    symbol: str = "K_{ec}",
    work: Work = UNRECORDED,
) -> EquivalentColumn:
    """The spring that a joint gives to a slab (R13.7.4): equal columns, far ends fixed, in series with torsional arms.

    `c1` lies along the frame. `height` is the length of column that bends, `l2` the span of an arm, `C` its torsion
    constant, and `modular` is Ecc/Ecs. A roof has one column, and a frame along an edge has one arm.
    """
    require_positive(c1=c1, c2=c2, height=height, l2=l2, C=C, modular=modular)
    require_within("columns", columns, 1, 2, "")
    require_within("arms", arms, 1, 2, "")
    c1, c2, l2 = named(c1, "c_1", "cm"), named(c2, "c_2", "cm"), named(l2, "l_2", "m")
    require_less("c2", c2, l2)
    Ic = work.step(_("Moment of inertia of a column"), "I_c", rectangle_inertia(c2, c1), "cm4")
    bending = Quantity(columns, "n_c") * (4 * Ic / named(height, "l_c", "m"))
    Kc = work.step(_("Stiffness of the columns"), r"\Sigma K_c", bending if modular == 1 else modular * bending, "cm3")
    twisting = Quantity(arms, "n_t") * code.torsional_stiffness(named(C, "C", "cm4"), l2, c2)
    Kt = work.step(_("Stiffness of the torsional members"), r"\Sigma K_t", twisting, "cm3")
    Kec = work.step(_("Stiffness of the equivalent column"), symbol, 1 / (1 / Kc + 1 / Kt), "cm3")
    return EquivalentColumn(Kc, Kt, Kec)
