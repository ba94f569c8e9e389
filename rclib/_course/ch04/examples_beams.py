"""Examples 4.1 and 4.2: a simple beam and a continuous T-beam."""

from __future__ import annotations

from functools import partial

from ... import deflection, flexure
from ..._core.calculation import example
from ..._core.fields import Givens, Number
from ..._core.figures import Drawing
from ..._core.messages import _
from ..._core.terms import Quantity, titled
from ..._core.work import UNRECORDED, Work
from ..._drawings.canvas import tag
from ..._drawings.deflection import span_panel, transformed_panel
from ...codes import EIT_1008_38 as CODE
from ...flexure import Section
from ...materials import CONCRETE_WEIGHT, Materials
from .. import inputs
from . import beams, fields, trials
from .trials import Results

_DEPTH_STEP = 2.5


class SimpleBeam(Givens):
    fc = inputs.fc(210)
    fy = inputs.fy(3000)
    wc = fields.unit_weight(2.323)
    L = fields.span(7.5)
    b = inputs.width(30)
    h = inputs.overall_depth(55)
    d = inputs.effective_depth(48.75)
    d_prime = inputs.compression_depth(6.25)
    n_bars = inputs.bar_count("n_b", _("Number of tension bars"), 3)
    bar = inputs.main_bar(_("Tension bar"), "DB20")
    n_bars_top = inputs.bar_count("n'_b", _("Number of compression bars"), 3, 0)
    bar_top = inputs.main_bar(_("Compression bar"), "DB12")
    w_sd = fields.dead_line(180)
    w_l = fields.live_line(450)
    sustained = fields.sustained(0.5)
    Cu = fields.creep(1.6)
    eps_shu = fields.shrinkage()


@example("4.1", _("Immediate and long-term deflection of a simple beam"), SimpleBeam)
def simple_beam(g: SimpleBeam, work: Work) -> None:
    work.state(
        _(
            "A beam {b} by {h} spans {L} and carries fragile partitions. Besides its own weight it takes {w_sd=} "
            "and {w_l=}. Check its deflection.",
            b=g.b,
            h=g.h,
            L=g.L,
            w_sd=g.w_sd,
            w_l=g.w_l,
        )
    )
    trials.settle(
        work,
        g.h,
        _DEPTH_STEP,
        partial(_simple, g),
        ("Mcr", "Ie_dl", "delta_sus", "delta_l", "delta_total_5yr", "delta_total_sep"),
    )


def _simple(g: SimpleBeam, h: Quantity, work: Work) -> Results:
    mat, section = Materials(g.fc, g.fy, wc=g.wc), Section(b=g.b, d=float(g.d + (h - g.h)), d_prime=g.d_prime)
    h_min = deflection.minimum_depth(mat, span=g.L, support="simple", work=work)
    work.note(_("That depth is no protection for fragile partitions, so the deflection must be computed."))
    dead = work.step(_("Dead load"), "w_d", g.w_sd + CONCRETE_WEIGHT * g.b * h, "kg/m")
    moments = beams.moments(work, dead, g.w_l, g.sustained, g.L, beams.divisors("simple")[0])

    work.heading(_("Stiffness of the section"))
    As, As_comp = beams.bar_area(work, g.n_bars, g.bar), beams.bar_area(work, g.n_bars_top, g.bar_top, compression=True)
    found = deflection.section_stiffness(mat, section, As, h=h, As_comp=As_comp, work=work)
    load = tag(Quantity(dead + g.w_l, "w", "kg/m"))
    work.figure(
        beams.MEMBER,
        Drawing((span_panel(g.L, h, "simple", load), transformed_panel(section, h, found, As, As_comp)), level=False),
    )
    work.heading(_("Immediate deflection"))
    sags = deflection.immediate(mat, found, moments, span=g.L, work=work)

    work.heading(_("By the multiplier, at 3 months"))
    rho_comp = beams.compression_ratio(work, section, As_comp)
    early = beams.multiplied(work, sags, CODE.time_factors[3], rho_comp).total
    work.heading(_("By the multiplier, at 5 years"))
    late = beams.multiplied(work, sags, CODE.time_factors[60], rho_comp).total
    work.heading(_("Creep and shrinkage separately"))
    creep = deflection.creep(CODE, sags.sustained, Cu=g.Cu, rho_comp=rho_comp, work=work)
    Ksh = deflection.SHRINKAGE_FACTORS["simple"]
    shrinkage = deflection.shrinkage(section, As, h=h, span=g.L, Ksh=Ksh, As_comp=As_comp, strain=g.eps_shu, work=work)
    separate = beams.separate_total(work, creep, shrinkage, sags.live)
    if work is not UNRECORDED:
        work.figure(beams.GROWTH, beams.growth_chart(sags, rho_comp, creep, shrinkage))
    work.heading(_("The limits"))
    work.figure(_("The four limits"), trials.limits_table(g.L, sags.live, late))
    return {
        "h_min": h_min,
        "Icr": found.Icr,
        "Mcr": found.Mcr,
        "Ie_dl": beams.inertias(sags)[2],
        "delta_d": sags.dead,
        "delta_sus": sags.sustained,
        "delta_l": sags.live,
        "delta_total_3mo": titled(_("Long-term and live-load deflection at 3 months"), early),
        "delta_total_5yr": late,
        "delta_total_sep": separate,
        **trials.floor_checks(work, g.L, sags.live, late),
    }


class EndSpan(Givens):
    fc = inputs.fc()
    fy = inputs.fy()
    wc = fields.unit_weight(2.0)
    fr_factor = fields.rupture_factor()
    L = fields.span(9)
    spacing = fields.spacing(3)
    bw = inputs.web_width(30)
    h = inputs.overall_depth(62.5)
    hf = inputs.flange_thickness(12.5)
    d = inputs.effective_depth(56.25)
    d_prime = inputs.compression_depth(6.25)
    bar = inputs.main_bar(_("Bar"), "DB25")
    n_bars_pos = inputs.bar_count("n_b", _("Bottom bars at midspan"), 3)
    n_bars_neg = inputs.bar_count("n_t", _("Top bars at the support"), 5)
    n_bars_neg_comp = inputs.bar_count("n'_b", _("Bottom bars at the support"), 2, 0)
    q_sd = fields.dead_area(100)
    q_l = fields.live_area(500)
    sustained = fields.sustained(0.3)
    xi = fields.time_factor(2)
    Cu = fields.creep(1.6)
    eps_shu = fields.shrinkage()
    Ksh = Number("K_{sh}", _("Shrinkage deflection coefficient"), "", 0.09, (0.05, 0.125))


@example("4.2", _("End span of a continuous lightweight T-beam"), EndSpan)
def end_span(g: EndSpan, work: Work) -> None:
    work.state(
        _(
            "T-beams {h} deep, {spacing} apart, carry {q_l=} and fragile partitions. Check the deflection of the "
            "{L} end span, whose outer end rests on a spandrel beam. The concrete weighs {wc}.",
            h=g.h,
            spacing=g.spacing,
            q_l=g.q_l,
            L=g.L,
            wc=g.wc,
        )
    )
    trials.settle(
        work,
        g.h,
        _DEPTH_STEP,
        partial(_continuous, g),
        ("Ie_dl_mid", "Ie_dl_avg", "delta_l", "delta_total", "delta_total_avg"),
    )


def _continuous(g: EndSpan, h: Quantity, work: Work) -> Results:
    mat, d = Materials(g.fc, g.fy, wc=g.wc), float(g.d + (h - g.h))
    h_min = deflection.minimum_depth(mat, span=g.L, support="one-end", work=work)
    b = flexure.effective_width(CODE, span=g.L, bw=g.bw, hf=g.hf, spacing=g.spacing, work=work)
    tee, web = Section(b=b, bw=g.bw, hf=g.hf, d=d), Section(b=g.bw, d=d, d_prime=g.d_prime)
    dead = work.step(_("Dead load"), "w_d", g.q_sd * g.spacing + g.wc * (g.bw * (h - g.hf) + g.spacing * g.hf), "kg/m")
    live = work.step(_("Live load"), "w_l", g.q_l * g.spacing, "kg/m")
    k_pos, k_neg = beams.divisors("one-end")

    work.heading(_("Midspan"))
    sagging = beams.moments(work, dead, live, g.sustained, g.L, k_pos)
    K = beams.continuity_factor(work, dead, g.L, sagging)
    As = beams.bar_area(work, g.n_bars_pos, g.bar)
    mid = deflection.section_stiffness(mat, tee, As, h=h, fr_factor=g.fr_factor, work=work)
    load = tag(Quantity(dead + live, "w", "kg/m"))
    work.figure(
        beams.MEMBER, Drawing((span_panel(g.L, h, "one-end", load), transformed_panel(tee, h, mid, As)), level=False)
    )
    work.heading(_("Deflection with the midspan $I_e$"))
    sags = deflection.immediate(mat, mid, sagging, span=g.L, K=K, work=work)
    late = beams.multiplied(work, sags, g.xi).total
    checks = trials.floor_checks(work, g.L, sags.live, late, _("midspan $I_e$"))
    work.heading(_("Creep and shrinkage separately"))
    creep = deflection.creep(CODE, sags.sustained, Cu=g.Cu, work=work)
    shrinkage = deflection.shrinkage(tee, As, h=h, span=g.L, Ksh=g.Ksh, strain=g.eps_shu, work=work)
    separate = beams.separate_total(work, creep, shrinkage, sags.live)

    work.heading(_("The support, where only the web counts"))
    hogging = beams.moments(work, dead, live, g.sustained, g.L, k_neg, "-")
    top, bottom = (
        beams.bar_area(work, g.n_bars_neg, g.bar),
        beams.bar_area(work, g.n_bars_neg_comp, g.bar, compression=True),
    )
    end = deflection.section_stiffness(mat, web, top, h=h, As_comp=bottom, fr_factor=g.fr_factor, work=work)
    work.heading(_("Deflection with the averaged $I_e$"))
    mean = deflection.immediate(mat, mid, sagging, span=g.L, K=K, ends=[(end, hogging)], work=work)
    mean_late = beams.multiplied(work, mean, g.xi).total
    mean_checks = trials.floor_checks(work, g.L, mean.live, mean_late, _("averaged $I_e$"))
    return {
        "h_min": h_min,
        "w_d": dead,
        "Ig_pos": mid.Ig,
        "Icr_pos": mid.Icr,
        "Icr_neg": titled(_("Cracked moment of inertia at the support"), end.Icr),
        "Mcr_pos": mid.Mcr,
        "Mcr_neg": titled(_("Cracking moment at the support"), end.Mcr),
        "Ie_dl_mid": titled(_("Midspan $I_e$ under full load"), sags.Ie[2]),
        "Ie_dl_avg": titled(_("Averaged $I_e$ under full load"), mean.Ie[2]),
        "delta_d": sags.dead,
        "delta_sus": sags.sustained,
        "delta_l": sags.live,
        "delta_l_avg": titled(_("Live-load deflection, averaged $I_e$"), mean.live),
        "delta_sh": shrinkage,
        "delta_total": late,
        "delta_total_avg": titled(_("Long-term and live-load deflection, averaged $I_e$"), mean_late),
        "delta_total_sep": separate,
        **checks,
        **{f"{key}_avg": check for key, check in mean_checks.items()},
    }
