"""Effective length, the stability index, and the two magnifiers."""

from __future__ import annotations

import math

from ... import columns, slenderness
from ..._core.calculation import calculator
from ..._core.errors import InputError, require_within
from ..._core.fields import Choice, Count, Flag, Givens, Number, Numbers
from ..._core.figures import Chart, Drawing, Series, Table
from ..._core.geometry import rectangle_inertia
from ..._core.messages import _, untranslated
from ..._core.terms import Quantity, total
from ..._core.work import UNRECORDED, Work
from ..._drawings.buckling import frame
from ..._drawings.canvas import tag
from ..._drawings.columns import ON_THE_DIAGRAM, interaction, trace
from ...codes import EIT_1008_38 as CODE
from ...columns import Column
from ...materials import Materials
from .. import inputs
from ..ch08 import fields
from ..ch08.trials import laid_out, steel
from . import charts, flowcharts, frames
from .example_braced import end_ratio

_MEMBERS, _RATIOS = ("source", "members"), ("source", "ratios")


class Length(Givens):
    sway = Flag(_("The frame can sway"), False)
    source = Choice(_("Start from"), {"ratios": _("Stiffness ratios"), "members": _("Member sizes")}, "ratios")
    psi_A = Number(r"\psi_A", _("Stiffness ratio at the top"), "", 3, (0, 1000), (0, 10, 0.1)).only_when(*_RATIOS)
    b = fields.side(40).only_when(*_MEMBERS)
    h = fields.depth(40).only_when(*_MEMBERS)
    heights = Numbers(inputs.span("l_c", _("Lengths of the columns at the top joint"), 4), (4, 3.5), 2).only_when(
        *_MEMBERS
    )
    b_beam = inputs.size("b_b", _("Beam width"), 30).only_when(*_MEMBERS)
    h_beam = inputs.size("h_b", _("Beam depth"), 60).only_when(*_MEMBERS)
    spans = Numbers(inputs.span("l", _("Spans of the beams at that joint"), 6), (6, 7), 2).only_when(*_MEMBERS)
    foot = Choice(_("The foot"), {"ratio": _("Restrained"), "pinned": _("Pinned"), "same": _("Like the top")}, "ratio")
    psi_B = Number(r"\psi_B", _("Stiffness ratio at the base"), "", 1, (0, 1000), (0, 10, 0.1)).only_when(
        "foot", "ratio"
    )


@calculator("effective-length", _("The effective length factor"), Length)
def effective_length(g: Length, work: Work) -> None:
    if g.source == "members":
        work.note(_("One concrete throughout, so $E_c$ cancels."))
        of_columns = work.step(
            _("Stiffness of the columns"),
            "K_c",
            rectangle_inertia(g.b, g.h) * total([1 / length for length in g.heights]),
            "cm3",
        )
        of_beams = work.step(
            _("Stiffness of the beams"),
            "K_b",
            rectangle_inertia(g.b_beam, g.h_beam) * total([1 / span for span in g.spans]),
            "cm3",
        )
        top = slenderness.joint_ratio(CODE, of_columns, of_beams, work=work)
        work.report(psi=top)
    else:
        top = g.psi_A
    foot = g.psi_B if g.foot == "ratio" else top if g.foot == "same" else math.inf
    k = slenderness.effective_length_factor(top, foot, sway=g.sway, work=work)
    work.report(k=k, k_approx=slenderness.approximate_length_factor(top, foot, sway=g.sway, work=work))
    panels = (charts.alignment_chart(sway=g.sway, ends=(top, foot)), charts.buckled(top, foot, k, tag(k), sway=g.sway))
    work.figure(_("The alignment chart and the buckled shape"), Drawing(panels, level=False))
    work.conclude(_("The column buckles like a pinned one {k} times as long.", k=k))


class Storeys(Givens):
    sum_Pu = Numbers(frames.storey_load(1), (5200, 4150, 3100, 2050, 1000), 20)
    delta_o = Numbers(frames.drift(1), (0.9, 0.85, 0.62, 0.38, 0.14), 20)
    Vu = Numbers(frames.storey_shear(1), (75, 62, 47, 30, 11), 20)
    lc = Numbers(frames.storey_height(4), (4.2, 3.5, 3.5, 3.5, 3.5), 20)
    beta_d = frames.creep(r"\beta_d", _("Sustained share: storey"), 0.8, (0, 1, 0.05))


@calculator("stability-index", _("The stability index, from the ground storey up"), Storeys)
def stability_index(g: Storeys, work: Work) -> None:
    for key in ("delta_o", "Vu", "lc"):
        if len(getattr(g, key)) != len(g.sum_Pu):
            raise InputError(key, _("Give one value for each of the {count} storeys.", count=len(g.sum_Pu)))
    storeys = [
        {"sum_Pu": P, "drift": drift, "Vu": V, "lc": lc}
        for P, drift, V, lc in zip(g.sum_Pu, g.delta_o, g.Vu, g.lc, strict=True)
    ]
    indices = [slenderness.stability_index(**storey, work=UNRECORDED) for storey in storeys]
    worst = indices.index(max(indices))
    work.heading(_("The worst storey: {n}", n=worst + 1))
    Q = slenderness.stability_index(**storeys[worst], work=work)
    braced = slenderness.is_non_sway(CODE, Q, work=work)
    delta = None if braced else slenderness.magnifier_by_index(CODE, Q, work=work)
    crept = work.step(_("Stability index after creep"), "Q_{stab}", (1 + g.beta_d) * Q)
    slenderness.check_gravity_stability(CODE, crept, work=work)
    work.report(Q=Q, nonsway=braced, delta_s=delta, Q_stab=crept)
    levels = list(range(1, len(indices) + 1))
    limits = (CODE.non_sway_index, 1 - 1 / CODE.largest_index_magnifier, CODE.largest_gravity_index)
    series = [
        Series(untranslated("$Q$"), indices, levels, "points"),
        Series(_("After creep"), [(1 + g.beta_d) * index for index in indices], levels, "points"),
        *(
            Series(None, [limit, limit], [0.5, levels[-1] + 0.5], "dashed", colour)
            for limit, colour in zip(limits, (0, 0, 1), strict=True)
        ),
    ]
    caption = _(
        "The index up the building. The dashed limits: {braced} for a non-sway storey, {magnifier} for the use of "
        "$1/(1 - Q)$, and {crept} for the index after creep",
        braced=f"{limits[0]:.2f}",
        magnifier=f"{limits[1]:.2f}",
        crept=f"{limits[2]:.2f}",
    )
    work.figure(caption, Chart(untranslated("$Q$"), _("Storey"), series))
    rows = [
        (
            level,
            index,
            _("non-sway") if slenderness.is_non_sway(CODE, index) else _("sway"),
            slenderness.magnifier_by_index(CODE, index) or "–",
        )
        for level, index in zip(levels, indices, strict=True)
    ]
    work.figure(
        _("Each storey"),
        Table([_("Storey"), untranslated("$Q$"), _("Class"), untranslated(r"$\delta_s$")], rows, worst),
    )
    work.conclude(
        _(
            "The largest index is {Q=}, in storey {n}. {remark}",
            Q=Q,
            n=worst + 1,
            remark=braced.if_yes if braced else braced.if_no,
        )
    )


class Member(Givens):
    Pu = fields.load(150, (10, 350, 5))
    lu = fields.length(5, (2, 13, 0.1))
    k = fields.length_factor(0.9)
    b = fields.side(40)
    h = fields.depth(40)
    d_prime = inputs.bar_inset(6)
    n_bars = inputs.column_bars(8)
    bar = fields.longitudinal("DB25")
    fc = inputs.fc()
    fy = inputs.fy()

    def column(self, work: Work) -> Column:
        column = laid_out("four", self.b, self.h, self.d_prime, self.n_bars, steel(self.n_bars, self.bar, work))
        columns.check_bars(CODE, column, self.bar, work=(pad := Work()))
        work.include(*pad.failures)
        return column


class Braced(Member):
    M2 = inputs.moment("M_2", _("Larger end moment"), "t-m", 12, (0, 30, 0.5))
    M1 = Number("M_1", _("Smaller, positive in single curvature"), "t-m", 8, (-5000, 5000), (-12, 12, 0.5))
    beta_d = frames.creep(r"\beta_d", _("Sustained share of the axial load"), 0.6)
    EI_formula = frames.equation("9-13")
    transverse_load = Flag(_("Load between the ends"), False)


@calculator("braced-magnifier", _("A slender column in a non-sway frame"), Braced)
def braced_magnifier(g: Braced, work: Work) -> None:
    require_within("k", g.k, 0.5, 1, "")
    mat, column, ends = Materials(g.fc, g.fy), g.column(work), end_ratio("M1", g.M1, g.M2, work)
    ratio = slenderness.slenderness_ratio(CODE, column, k=g.k, lu=g.lu, moment_ratio=ends, work=work)
    work.report(klu_r=ratio.value, limit=ratio.limit)
    Mc: Quantity | None = g.M2
    method, stable, paths = True, True, [trace(_("First order"), [(0, 0), (g.Pu, g.M2)], "dashed", 5)]
    if not ratio.short and (method := slenderness.check_method(CODE, ratio, work=work).ok):
        EI = slenderness.flexural_stiffness(mat, column, beta_d=g.beta_d, with_bars=g.EI_formula == "9-12", work=work)
        Pc = slenderness.critical_load(EI, k=g.k, lu=g.lu, work=work)
        found = slenderness.magnify_braced(
            CODE, Pu=g.Pu, M2=g.M2, moment_ratio=ends, Pc=Pc, h=g.h, transverse_load=g.transverse_load, work=work
        )
        stable, Mc = found.stable.ok, found.Mc
        work.report(Pc=Pc, Cm=found.Cm, M2_min=found.M2_min, delta_ns=found.delta, Mc=Mc)
        paths.append(
            trace(
                _("Magnified"), charts.load_path(g.Pu, g.M2, ends, Pc, g.h, transverse_load=g.transverse_load), colour=2
            )
        )
    if method and Mc is not None:
        phiMn = columns.check_column(mat, column, g.Pu, Mc, work=work).phiMn
        paths.append(trace(None, [(g.Pu, Mc)], "points", 2))
        work.report(phiMn=phiMn)
        work.conclude(_("The load lies inside the design curve: {phiMn=} against {Mu=}.", phiMn=phiMn, Mu=Mc))
    work.figure(_("The path of the load across the interaction diagram"), interaction(mat, column, *paths))
    work.route(flowcharts.SLENDER_COLUMN, short=ratio.short, method=method, stable=stable, sway=False)


class Swaying(Member):
    lu = fields.length(3.5, (2, 8, 0.1))
    k = Number("k", _("Effective length factor"), "", 1.4, (1, 10))
    Mns = inputs.moment("M_{ns}", _("Non-sway moment at the larger end"), "t-m", 4)
    Ms = inputs.moment("M_s", _("Sway moment at the larger end"), "t-m", 9, (0, 25, 0.5))
    M1ns = Number("M_{1ns}", _("Non-sway moment, other end"), "t-m", -2, (-5000, 5000))
    M1s = Number("M_{1s}", _("Sway moment, other end"), "t-m", -6, (-5000, 5000))
    sum_Pu = frames.storey_load(2000, (200, 8000, 100))
    beta_d = frames.creep(r"\beta_d", _("Sustained share of the axial load"), 0.6)
    counts = Numbers(Count("n_i", _("Columns in each group"), 1, (1, 500)), (8, 8), 6)
    factors = Numbers(Number("k_i", _("Their length factors"), "", 1, (1, 10)), (1.4, 1.7), 6)
    method = Choice(_("Design with"), {"loads": _("Critical loads"), "index": _("Stability index")}, "loads")
    delta_o = frames.drift(0.9)
    Vu = frames.storey_shear(40)
    lc = frames.storey_height(4)


def _storey(g: Swaying, mat: Materials, column: Column, work: Work) -> Quantity | None:
    """Both magnifiers, the chosen one with its steps and its check under gravity load."""
    if len(g.counts) != len(g.factors):
        raise InputError("factors", _("Give one length factor for each group."))
    index, loads = (work, UNRECORDED) if g.method == "index" else (UNRECORDED, work)
    Q = slenderness.stability_index(sum_Pu=g.sum_Pu, drift=g.delta_o, Vu=g.Vu, lc=g.lc, work=index)
    loads.note(_(r"Every column has this section. Wind is not sustained, so $\beta_d = 0$ for the magnifier."))
    EI = slenderness.flexural_stiffness(mat, column, beta_d=0, work=loads)
    each = [
        Quantity(n, f"n_{i}") * slenderness.critical_load(EI, k=Quantity(k, f"k_{i}"), lu=g.lu, group=i, work=loads)
        for i, (n, k) in enumerate(zip(g.counts, g.factors, strict=True), start=1)
    ]
    sum_Pc = loads.step(_("Critical load of the storey"), r"\Sigma P_c", total(each), "t")
    by_index = slenderness.magnifier_by_index(CODE, Q, work=index)
    by_loads = slenderness.magnifier_by_critical_loads(CODE, g.sum_Pu, sum_Pc, work=loads)
    now = Q if g.method == "index" else g.sum_Pu / (CODE.stiffness_reduction * sum_Pc)
    crept = work.step(_("Stability index after creep"), "Q_{stab}", (1 + g.beta_d) * now)
    slenderness.check_gravity_stability(CODE, crept, work=work)
    work.report(Q=Q, sum_Pc=sum_Pc, delta_s_Q=by_index, delta_s_Pc=by_loads, Q_stab=crept)
    return by_index if g.method == "index" else by_loads


@calculator("sway-magnifier", _("A slender column in a sway frame"), Swaying)
def sway_magnifier(g: Swaying, work: Work) -> None:
    mat, column = Materials(g.fc, g.fy), g.column(work)
    ratio = slenderness.slenderness_ratio(CODE, column, k=g.k, lu=g.lu, sway=True, work=work)
    method = slenderness.check_method(CODE, ratio, work=work)
    delta = 1 if ratio.short else _storey(g, mat, column, work) if method else None
    work.report(klu_r=ratio.value)
    work.route(flowcharts.SLENDER_COLUMN, short=ratio.short, method=method, stable=delta is not None, sway=True)
    if delta is None:
        return
    M2 = work.step(_("Larger end moment"), "M_2", g.Mns + delta * g.Ms, "t-m")
    M1 = work.step(_("Moment at the other end"), "M_1", g.M1ns + delta * g.M1s, "t-m")
    Mc: Quantity | None = M2
    ends = end_ratio("M1s", M1, M2, UNRECORDED)
    if not ratio.short and slenderness.peaks_between_ends(mat, column, Pu=g.Pu, lu=g.lu, work=work):
        Pc = slenderness.critical_load(
            slenderness.flexural_stiffness(mat, column, beta_d=g.beta_d, work=work), k=1, lu=g.lu, work=work
        )
        Mc = slenderness.magnify_braced(CODE, Pu=g.Pu, M2=M2, moment_ratio=ends, Pc=Pc, h=g.h, work=work).Mc
    work.report(M1=M1, M2=M2)
    if Mc is not None:
        phiMn = columns.check_column(mat, column, g.Pu, Mc, work=work).phiMn
        points = (
            trace(_("First order"), [(g.Pu, g.Mns + g.Ms)], "points", 5),
            trace(_("Magnified"), [(g.Pu, Mc)], "points", 2),
        )
        work.figure(ON_THE_DIAGRAM, interaction(mat, column, *points))
        leaning = (
            frame(_(r"First order: $\Delta_o$"), drift=22, storeys=1),
            frame(_(r"Magnified: {delta} $\Delta_o$", delta=delta), drift=22 * min(delta, 3), storeys=1),
        )
        work.figure(_("The load leans on the swayed storey, and sways it further"), Drawing(leaning))
        work.report(phiMn=phiMn)
        work.conclude(_("The load lies inside the design curve: {phiMn=} against {Mu=}.", phiMn=phiMn, Mu=Mc))
