"""Examples A.1 to A.3."""

from __future__ import annotations

from ... import footings
from ..._core.calculation import example
from ..._core.fields import Givens
from ..._core.messages import _
from ..._core.terms import titled
from ..._core.work import Work
from ..._drawings.floors import spaced
from ...bars import bar
from ...codes import EIT_1008_38
from ...materials import Materials
from .. import inputs
from ..ch10 import fields, joints, results
from . import procedures
from .givens import Strapped, Wall, column_load, column_spacing


@example("A.1", _("Wall footing"), Wall)
def wall(g: Wall, work: Work) -> None:
    work.state(
        _(
            "A wall {t} thick carries {wD=} and {wL=}. The soil allows {qa=} at {Df=}. Check a footing {B} wide "
            "and {h} thick, with {bars}.",
            t=g.t_wall,
            wD=g.wD,
            wL=g.wL,
            qa=g.qa,
            Df=g.Df,
            B=g.B,
            h=g.h,
            bars=spaced(g.bar, g.s_bars),
        )
    )
    procedures.wall(g, work)


class TwoColumns(Givens):
    PD1 = column_load("D", 1, 200)
    PL1 = column_load("L", 1, 220)
    PD2 = column_load("D", 2, 200)
    PL2 = column_load("L", 2, 220)
    S = column_spacing(4.5)
    c = fields.square_column(60)
    qa = fields.allowable(35)
    Df = fields.base_depth(1.8)
    gamma_s = fields.soil_weight()
    fc = inputs.fc(210)
    fc_col = fields.column_concrete(280)
    fy = inputs.fy()
    B = fields.side("B", _("Width of the footing"), 3.7)
    L = fields.side("L", _("Length of the footing"), 7.4)
    h = fields.thickness(95)
    d = inputs.effective_depth(85)


@example("A.2", _("Rectangular combined footing for two interior columns"), TwoColumns)
def combined(g: TwoColumns, work: Work) -> None:
    mat, column, cover = Materials(g.fc, g.fy), Materials(g.fc_col, g.fy), EIT_1008_38.earth_cover
    main, across = bar("DB25"), bar("DB32")
    work.show_in("t", "t-m")
    work.state(
        _(
            "Two columns {c} square stand {S} apart. They carry {PD1=}, {PL1=}, {PD2=} and {PL2=}. The soil allows "
            "{qa=} at {Df=}. Design a footing {B} by {L}, trying {h=} and {d=}.",
            c=g.c,
            S=g.S,
            PD1=g.PD1,
            PL1=g.PL1,
            PD2=g.PD2,
            PL2=g.PL2,
            qa=g.qa,
            Df=g.Df,
            B=g.B,
            L=g.L,
            h=g.h,
            d=g.d,
        )
    )
    work.heading(_("The base, from service loads"))
    P1, Pu1 = results.service_and_factored(mat.code, g.PD1, g.PL1, work, "1")
    P2, Pu2 = results.service_and_factored(mat.code, g.PD2, g.PL2, work, "2")
    q_net = footings.net_pressure(qa=g.qa, Df=g.Df, gamma=g.gamma_s, h=g.h, work=work)
    A_req, xr = results.required_area(P1 + P2, q_net, work), footings.resultant(P1, P2, g.S, work=work)
    x1 = work.step(_("Left end to column 1, with the base centred on the resultant"), "x_1", g.L / 2 - xr, "m")
    footing = footings.Combined(L=g.L, B=g.B, h=g.h, d=g.d, c=g.c, x1=x1, S=g.S)
    footings.check_pressure(work.step(_("Mean net pressure"), "q", (P1 + P2) / (g.B * g.L), "t/m2"), q_net, work=work)
    work.report(q_net=q_net, A_req=A_req, x1=x1)

    work.heading(_("The thickness and the steel, from factored loads"))
    footings.check_depth(mat.code, d=g.d, bar=main, work=work)
    results.require_depth(g.d, footings.mat_depth(h=g.h, cover=cover, bar=main), work)
    design = footings.design_combined(mat, footing, Pu1, Pu2, work=work)
    if design is None:
        return
    procedures.draw_combined(work, footing, design.beam, xr)
    bars = footings.combined_bars(mat, footing, design, top=main, bottom=main, across=across, cover=cover, work=work)

    work.heading(_("The joint under column 2"))
    margin = min(joints.margin(g.B, g.c), footing.overhangs[1])
    joint = footings.transfer_load(column, mat, Pu2, c1=g.c, c2=g.c, margin=margin, h=g.h, work=work)
    count = joints.dowels_needed(joint.As, main)
    room = footings.dowel_room(h=g.h, cover=cover, mat_bar=across, dowel=main, work=work)
    footings.check_dowels(column, mat, joint.As, main, count, room=room, work=work)
    work.note(_("Use {bars} as dowels. The joint under column 1 is designed in the same way.", bars=f"{count}-{main}"))
    band = design.bands[1]
    procedures.report_lengthwise(work, design)
    work.report(qu=design.qu, **results.two_way(band.punching), shear_ok=results.shear_passes(*design.shear_checks))
    work.report(b_band=band.width, Mu_trans=band.steel.Mu, As_trans=titled(_("Transverse steel"), band.steel.As))
    work.report(phiPnb=joint.by_bearing.left, As_dowel=joint.As)
    procedures.conclude_combined(work, footing, bars, main)


@example("A.3", _("Strap footing at a property line"), Strapped)
def strap(g: Strapped, work: Work) -> None:
    work.state(
        _(
            "A column {c} square, flush with the property line, carries {PD1=} and {PL1=}. It is strapped to a "
            "column {S} away, which carries {PD2=} and {PL2=}. Check pads of {L1} by {B1} and {B2} square against "
            "{q=}, and design the strap.",
            c=g.c,
            PD1=g.PD1,
            PL1=g.PL1,
            S=g.S,
            PD2=g.PD2,
            PL2=g.PL2,
            L1=g.L1,
            B1=g.B1,
            B2=g.B2,
            q=g.q_net,
        )
    )
    procedures.strap(g, bar("DB25"), bar("DB10"), work)
