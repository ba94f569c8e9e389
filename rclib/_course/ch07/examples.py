"""Examples 7.1 and 7.2: the direct design method without beams, and with them."""

from __future__ import annotations

from ... import direct_design, flexure, punching, shear, slabs
from ..._core.calculation import example
from ..._core.errors import require_less
from ..._core.fields import Givens, Number
from ..._core.figures import Drawing
from ..._core.messages import _, untranslated
from ..._core.sheet import Check
from ..._core.terms import Quantity, round_down, titled
from ..._core.work import Work
from ..._drawings.design_strips import beam_panel, division_panels, tributary_plan
from ..._drawings.floors import spaced
from ..._drawings.punching import STRESS_CAPTION, perimeter_stresses
from ...bars import bar
from ...direct_design import Band
from ...materials import CONCRETE_WEIGHT, Materials
from .. import inputs
from . import fields
from .floor import Floor

_STIRRUP = bar("DB10")


class FlatPlate(Givens):
    l1 = fields.l1(5.5)
    l2 = fields.l2(4.2)
    c1 = fields.c1(40)
    c2 = fields.c2(40)
    h = fields.thickness(17)
    d_offset = inputs.depth_offset(3)
    wSD = fields.superimposed(98)
    wL = fields.live(196)
    fc = inputs.fc()
    fy = inputs.fy()
    bar = inputs.slab_bar(_("Slab bar"), "DB12")
    n_band = inputs.bar_count("n", _("Trial bars in the band over the edge column"), 4)


@example("7.1", _("A flat plate, with moment transfer at an edge column"), FlatPlate)
def flat_plate(g: FlatPlate, work: Work) -> None:
    mat = Materials(g.fc, g.fy)
    code, floor = mat.code, Floor(mat, g.l1, g.l2, g.c1, g.c2, g.h)
    work.state(
        _(
            "A flat plate {h} thick has at least three panels each way, {l1} by {l2}, and no edge beams. Walls "
            "resist the wind. Design an interior strip along {l1=}, and its joint with the edge column.",
            h=g.h,
            l1=g.l1,
            l2=g.l2,
        )
    )
    work.heading(_("Loads"))
    wD = work.step(_("Service dead load, with self-weight"), "w_D", CONCRETE_WEIGHT * g.h + g.wSD, "kg/m2")
    wu = work.step(_("Factored load"), "w_u", code.factored(wD, g.wL), "kg/m2")
    work.report(wu=wu, live_dead=work.step(_("Service live load over dead load"), "r_w", g.wL / wD))
    if not floor.within_limits(wD, g.wL, work):
        return
    work.heading(_("Thickness"))
    h_min = floor.thickness(work).h_min
    floor.check_thickness(h_min, work)
    d = floor.depth(g.d_offset, work)

    work.heading(_("Shear at an interior column"))
    Vu_oneway, phiVc = floor.one_way_shear(wu, d, work)
    inner = floor.critical("interior", d, work)
    Vu_punch = floor.punching_load(wu, inner, work)
    punch = punching.check_punching(Vu_punch, inner.limits(mat, work=work).phi_vc, b0=inner.b0, d=d, work=work)
    work.report(h_min=h_min, Vu_oneway=Vu_oneway, phiVc_oneway=phiVc, Vu_punch=Vu_punch, phiVc_punch=punch.phiVc)

    work.heading(_("Moments"))
    ln, Mo = direct_design.static_moment(code, wu, l1=g.l1, l2=g.l2, c1=g.c1, work=work)
    shares = slabs.column_strip_shares(code, l1=g.l1, l2=g.l2)
    work.note(
        _(
            "With no beams, the column strip takes {ext=}, {pos=} and {inner=}.",
            ext=shares.ext_neg,
            pos=shares.pos,
            inner=shares.int_neg,
        )
    )
    M = direct_design.strip_moments(code, Mo, "flat", shares, work=work)
    floor.show_moments(M, Mo, work)
    work.report(
        Mo=Mo,
        **{f"Mcs_{at}": moment.column for at, moment in M.items() if at != "int_pos"},
        Mms_first_neg=M["first_neg"].middle,
    )
    unbalanced, each = floor.column_moments(wD, g.wL, ln, M["ext_neg"].total, work)
    work.report(Mcol_int=each)

    work.heading(_("The interior joint"))
    floor.check_joint(inner, Vu_punch, unbalanced, work)

    work.heading(_("Top bars of the column strip at the edge"))
    top = direct_design.strip_bars(
        mat, M["ext_neg"].column, b=floor.column_strip(work), h=g.h, d=d, bar=g.bar, work=work
    )
    if top is None:
        return
    work.report(As_req=top.As_req, As_min=top.As_min, n_strip=top.n_bars)
    floor.show_bars(M, d, g.bar, work)

    work.heading(_("The edge column: transfer by flexure"))
    edge = floor.critical("edge", d, work)
    band = direct_design.transfer_band(mat, edge, M["ext_neg"].total, h=g.h, bar=g.bar, work=work)
    work.report(Mu_band=band.Mu, n_band_req=band.n_bars)
    count = _band_bars(g, mat, band, work)

    work.heading(_("The edge column: transfer by shear"))
    stresses, phi_vc = floor.check_joint(edge, floor.edge_load(wu, work), floor.edge_moment(Mo, work), work)
    work.figure(STRESS_CAPTION, perimeter_stresses(edge, stresses))
    work.report(
        gamma_f=stresses.transfer.gamma_f, J_over_c=stresses.transfer.J_over_c, vu_edge=stresses.vu, phi_vc_edge=phi_vc
    )
    extra = max(count - int(round_down(band.section.b / top.spacing)), 0)
    work.conclude(
        _(
            "This strip is adequate. At the edge column use {bars} evenly across the column strip and {extra} more "
            "over the column, so that at least {count} lie within the band of {width}.",
            bars=f"{top.n_bars:.0f}-{g.bar}",
            extra=extra,
            count=count,
            width=band.section.b,
        )
    )


def _band_bars(g: FlatPlate, mat: Materials, band: Band, work: Work) -> int:
    """Check the trial bars, and the number required if they fail. Gives the number to use."""

    def check(n: float) -> tuple[Quantity, Check]:
        As = work.step(_("Tension steel provided"), "A_s", n * g.bar.area, "cm2")
        phiMn = flexure.analyse(mat, band.section, As, work=work).phiMn
        flexure.check_maximum_steel(mat, band.section, As, work=work)
        return phiMn, flexure.check_strength(band.Mu, phiMn, work=work)

    work.trial(_("First trial: {bars}", bars=f"{g.n_band:.0f}-{g.bar}"))
    earlier = len(work.failures)
    phiMn, strong = check(g.n_band)
    work.report(phiMn_band=titled(_("Design strength of the trial bars"), phiMn), band_ok=strong)
    if len(work.failures) == earlier or not band.n_bars:
        return int(g.n_band)
    work.revise(_("Second trial: {bars}", bars=f"{band.n_bars:.0f}-{g.bar}"))
    check(band.n_bars)
    return int(band.n_bars)


class OnBeams(Givens):
    l1 = fields.l1(5.5)
    l2 = fields.l2(6.5)
    c = fields.square_column(45)
    h = fields.thickness(15)
    bw = inputs.web_width(35)
    hb_int = inputs.size("h_b", _("Overall depth of the interior beams"), 50)
    hb_edge = inputs.size("h_{be}", _("Overall depth of the edge beams"), 60)
    beam_offset = Number(r"\Delta_b", _("A beam's depth less its effective depth"), "cm", 7, (3, 30))
    d_offset = inputs.depth_offset(3)
    wL = fields.live(450)
    fc = inputs.fc()
    fy = inputs.fy()


@example("7.2", _("A two-way slab on beams"), OnBeams)
def on_beams(g: OnBeams, work: Work) -> None:
    require_less("l1", g.l1, g.l2, or_equal=True)
    require_less("hb_int", g.h, g.hb_int)
    require_less("hb_edge", g.h, g.hb_edge)
    require_less("beam_offset", g.beam_offset, Quantity(g.hb_int / 2, "h_b/2", "cm"))
    mat = Materials(g.fc, g.fy)
    code, floor = mat.code, Floor(mat, g.l1, g.l2, g.c, g.c, g.h)
    work.show_in("t-m", "t")
    work.state(
        _(
            "A slab {h} thick has at least three panels each way, {l1} by {l2}, with beams on every column line. "
            "Check its thickness, find the moments of an interior strip along {l1=}, and check the shear.",
            h=g.h,
            l1=g.l1,
            l2=g.l2,
        )
    )
    beams = floor.beams(g.bw, g.hb_int, g.hb_edge, work)
    C = slabs.beam_torsion(code, beams.edge, work=work).C
    beta_t = slabs.torsion_ratio(C, l2=g.l2, h=g.h, work=work)
    work.figure(
        _("The effective beam, and its two divisions for $C$"),
        Drawing((beam_panel(beams.edge), *division_panels(beams.edge))),
    )
    ratio = work.step(
        _("Relative stiffness of the two directions"), "r_{12}", beams.alpha_1 * g.l2**2 / (beams.alpha_2 * g.l1**2)
    )

    work.heading(_("Loads"))
    wD = work.step(_("Weight of the slab"), "w_D", CONCRETE_WEIGHT * g.h, "kg/m2")
    stem = work.step(
        _("Beam stem, spread over the strip"), "w_b", CONCRETE_WEIGHT * g.bw * (g.hb_int - g.h) / g.l2, "kg/m2"
    )
    w_slab = work.step(_("Factored load on the slab"), "w_{us}", code.factored(wD, g.wL), "kg/m2")
    wu = work.step(_("Factored load"), "w_u", w_slab + code.dead_factor * stem, "kg/m2")
    for key, label, alpha in (
        ("alpha_1", _("Interior beam along $l_1$"), beams.alpha_1),
        ("alpha_2", _("Interior beam along $l_2$"), beams.alpha_2),
        ("alpha_edge_1", _("Edge beam along $l_1$"), beams.edge_1),
        ("alpha_edge_2", _("Edge beam along $l_2$"), beams.edge_2),
    ):
        work.report(**{key: titled(label, alpha)})
    work.report(stiffness_ratio=ratio, wu=wu, C=C, beta_t=beta_t)
    if not floor.within_limits(wD, g.wL, work, beams=beams):
        return
    work.heading(_("Thickness"))
    work.report(h_min=floor.thickness_on_beams(beams, work)[0])

    work.heading(_("Moments"))
    ln, Mo = direct_design.static_moment(code, wu, l1=g.l1, l2=g.l2, c1=g.c, work=work)
    shares = slabs.column_strip_shares(code, l1=g.l1, l2=g.l2, alpha1=beams.alpha_1, beta_t=beta_t, work=work)
    M = direct_design.strip_moments(code, Mo, "beams", shares, work=work)
    floor.show_moments(M, Mo, work, bw=g.bw)
    for key, share in (("pct_ext_neg", shares.ext_neg), ("pct_pos", shares.pos), ("pct_int_neg", shares.int_neg)):
        work.report(**{key: Quantity(share.shown, label=untranslated("{label} (%)", label=share.label))})
    first = M["first_neg"]
    unbalanced, each = floor.column_moments(wD, g.wL, ln, M["ext_neg"].total, work)
    work.report(
        Mo=Mo,
        Mcs_ext_neg=M["ext_neg"].column,
        Mcs_end_pos=M["end_pos"].column,
        Mcs_first_neg=first.column,
        Mms_first_neg=first.middle,
        Mbeam_first_neg=first.beam,
        Mcol_int=each,
    )

    work.heading(_("Shear"))
    work.figure(_("The areas that load the beams"), tributary_plan(g.l1, g.l2))
    d = floor.depth(g.d_offset, work)
    ends, Vu_slab, phiVc_slab = floor.shear_on_beams(wu, w_slab, d, beams, work)
    web = shear.Web(g.bw, work.step(_("Effective depth of the beams"), "d_w", g.hb_int - g.beam_offset, "cm"))
    phiVc = shear.concrete_strength(mat, bw=g.bw, d=web.d, work=work)
    Av, calls = shear.stirrup_area(_STIRRUP, work=work), []
    for span, Vu in zip((g.l1, g.l2), ends, strict=True):
        work.heading(_("Stirrups of the beam along {span=}", span=span))
        design = shear.design_stirrups(mat, web, Vu, phiVc, Av=Av, work=work)
        calls.append(spaced(_STIRRUP, design.s) if design.s else _("no stirrups required"))
    Vs = work.step(_("Nominal strength needed from the stirrups"), "V_s", design.demand.phiVs / code.phi_shear, "kg")
    floor.joints_on_beams(wu, ends, d, Mo, unbalanced, work)
    work.report(
        Vu_beam_1=ends.along_l1,
        Vu_beam_2=ends.along_l2,
        phiVc_beam=titled(_("Concrete's strength in a beam"), phiVc),
        Vs_beam_2=Vs,
        Vu_slab=Vu_slab,
        phiVc_slab=titled(_("Concrete's strength in 1 m of slab"), phiVc_slab),
    )
    work.conclude(
        _(
            "The slab is thick enough and needs no shear steel. Beam ends along $l_1$: {one}; along $l_2$: {two}. "
            "The main bars follow from the table of moments, as in chapter 5.",
            one=calls[0],
            two=calls[1],
        )
    )
