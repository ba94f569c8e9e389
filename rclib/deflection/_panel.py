"""Deflection of a square corner panel of a flat plate, by crossing a column strip with a middle strip."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .. import direct_design, slabs
from .._core.errors import require_less, require_not_negative, require_positive
from .._core.geometry import rectangle_inertia
from .._core.messages import _
from .._core.terms import Quantity, named, total
from .._core.work import UNRECORDED, Work
from ..flexure import Section
from ..materials import Materials
from ._immediate import averaged_inertia, effective_inertia, live_part, section_stiffness


@dataclass(frozen=True, kw_only=True)
class FlatPlate:
    """Square bays of side `span` on square columns of side `column`, above and below, with the same steel both ways.

    `As_pos` and `As_neg` are in each half of a column strip, at midspan and at the first interior column.
    """

    span: float
    column: float
    storey: float
    h: float
    d: float
    As_pos: float
    As_neg: float

    def __post_init__(self) -> None:
        require_positive(**vars(self))
        require_less("column", named(self.column, "c", "cm"), named(self.span, "L", "m"))


class PanelDeflection(NamedTuple):
    """The working of `corner_panel`. A pair is for the interior and exterior frames, or for dead and full load."""

    alpha_ec: tuple[Quantity, ...]
    Kec: Quantity
    Mo: tuple[Quantity, ...]
    Mcr: Quantity
    M_neg: Quantity
    Icr_neg: Quantity
    Ie_column: Quantity
    M_net: tuple[Quantity, ...]
    fixed: tuple[Quantity, ...]
    column_strip: tuple[Quantity, ...]
    middle_strip: tuple[Quantity, ...]
    centre: tuple[Quantity, ...]
    live: Quantity


def distribution_factor(shares: slabs.StripShares, *, end_span: bool) -> float:
    """The column strip's mean share of a span's moments. The middle strip has the rest."""
    return (shares.pos + ((shares.ext_neg + shares.int_neg) / 2 if end_span else shares.int_neg)) / 2


def corner_panel(
    mat: Materials, plate: FlatPlate, *, dead: float, live: float, Ecc: float, work: Work = UNRECORDED
) -> PanelDeflection:
    """Immediate deflection at the middle of the panel under area loads in kgf/cm2. `Ecc` is the columns' modulus.

    Dead load is taken to crack nothing, and live load only the column strips. The interior columns do not turn.
    """
    require_positive(dead=dead, Ecc=Ecc)
    require_not_negative(live=live)
    code, L, c, h = mat.code, named(plate.span, "L", "m"), plate.column, plate.h
    Ec = mat.Ec(work)
    Ig = work.step(_("Gross moment of inertia of a frame"), "I_{gf}", rectangle_inertia(L, h), "cm4")
    Ks = work.step(_("Stiffness of the slab of an interior frame"), "K_s", 4 * Ig / L, "cm3")
    C = slabs.torsion_constant(code, (h, c), work=work)
    springs, alphas = [], []
    for arms, mark, name in (
        (2, "i", _("Exterior column of the interior frame")),
        (1, "e", _("Exterior column of the edge frame")),
    ):
        work.heading(name)
        symbol = f"K_{{ec,{mark}}}"
        Kec = slabs.equivalent_column(
            code, c1=c, c2=c, height=plate.storey, l2=L, C=C, arms=arms, modular=Ecc / Ec, symbol=symbol, work=work
        ).Kec
        springs.append(Kec)
        alphas.append(
            work.step(
                _("Stiffness of the column over that of the slab"),
                rf"\alpha_{{ec,{mark}}}",
                Kec / (Ks if arms == 2 else Ks / 2),
            )
        )
    spring = work.step(_("Mean stiffness of the exterior columns"), "K_{ec}", Ec * (total(list(springs)) / 2), "kg-cm")
    alpha = work.step(_("Mean stiffness ratio"), r"\alpha_{ec}", total(list(alphas)) / 2)

    def static_moment(load: float) -> Quantity:
        return direct_design.static_moment(code, load, l1=L, l2=L, c1=c, work=work).Mo

    work.heading(_("Cracking of the column strips"))
    loads = (named(dead, "q_d", "kg/m2"), work.step(_("Dead and live load"), "q_{d+l}", dead + live, "kg/m2"))
    full = static_moment(loads[1])
    shares = slabs.column_strip_shares(code, l1=L, l2=L)
    shares = shares._replace(
        ext_neg=work.step(_("Column strip's share, exterior negative moment"), "p_{ext}", float(shares.ext_neg)),
        pos=work.step(_("Column strip's share, positive moment"), "p_{pos}", float(shares.pos)),
        int_neg=work.step(_("Column strip's share, interior negative moment"), "p_{int}", float(shares.int_neg)),
    )
    strip = work.step(_("Width of a column strip"), "b_{cs}", code.column_strip_width(L, L), "cm")
    half = Section(b=work.step(_("Width of half a column strip"), "b", strip / 2, "cm"), d=plate.d)
    frames = {"i": _("Moment in the half from the interior frame"), "e": _("Moment in the half from the edge frame")}
    inertias, moments = [], []
    for place, area, share, sign, name in (
        (1, plate.As_pos, shares.pos, "+", _("Half a column strip at midspan")),
        (2, plate.As_neg, shares.int_neg, "-", _("Half a column strip at the first interior column")),
    ):
        work.heading(name)
        section = section_stiffness(mat, half, work.step(_("Tension steel"), "A_s", area, "cm2"), h=h, work=work)
        moments = [
            work.step(label, f"M_{mark}^{sign}", share * code.end_span_shares(ratio)[place] * (full / 2), "kg-m")
            for ratio, (mark, label) in zip(alphas, frames.items(), strict=True)
        ]
        halves = [
            effective_inertia(code, section, M, symbol=f"I_{{e,{mark}}}^{sign}", work=work)
            for M, mark in zip(moments, frames, strict=True)
        ]
        inertias.append(halves[0] + halves[1])

    work.heading(_("The whole strips"))
    gross = work.step(_("Gross moment of inertia of either strip"), "I_{gs}", Ig / 2, "cm4")
    Ie = work.step(_("Averaged moment of inertia of the column strip"), "I_{cs}", averaged_inertia(*inertias), "cm4")
    LDF = work.step(
        _("Lateral distribution factor of the column strip"), "F_c", distribution_factor(shares, end_span=True)
    )

    levels = []
    for q, I_column, mark, name in zip(
        loads, (gross, Ie), ("d", "d+l"), (_("Dead load"), _("Dead and live load")), strict=True
    ):
        work.heading(name)
        static = static_moment(q)
        frame = work.step(_("Moment of inertia of the frame"), "I_f", I_column + gross, "cm4")
        fixed = work.step(
            _("Deflection of the frame with fixed ends"), r"\Delta_f", q * L**5 / (384 * Ec * frame), "cm"
        )
        M_net = work.step(
            _("Moment on the exterior column"), "M_{net}", code.end_span_shares(alpha)[0] * static, "kg-m"
        )
        turn = work.step(
            _("Deflection from the column's rotation"), r"\Delta_\theta", M_net / spring * (L / 8) * (Ig / frame), "cm"
        )
        column = work.step(
            _("Deflection of the column strip"), rf"\Delta_{{c,{mark}}}", LDF * fixed * (frame / I_column) + turn, "cm"
        )
        middle = work.step(
            _("Deflection of the middle strip"),
            rf"\Delta_{{m,{mark}}}",
            (1 - LDF) * fixed * (frame / gross) + turn,
            "cm",
        )
        centre = work.step(_("Deflection at the middle of the panel"), rf"\Delta_{{{mark}}}", column + middle, "cm")
        levels.append((static, M_net, fixed, column, middle, centre))
    statics, nets, fixeds, columns, middles, centres = zip(*levels, strict=True)
    return PanelDeflection(
        tuple(alphas),
        spring,
        statics,
        section.Mcr,
        moments[0],
        section.Icr,
        Ie,
        nets,
        fixeds,
        columns,
        middles,
        centres,
        live_part(centres[1], centres[0], work),
    )
