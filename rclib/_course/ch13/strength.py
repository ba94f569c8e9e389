"""The three-span strip under factored load: design moments, flexural strength and the joints."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ... import post_tensioning, prestress, punching
from ..._core.errors import InputError
from ..._core.figures import Drawing, Table
from ..._core.messages import Message, _, untranslated
from ..._core.terms import Quantity, amount, greatest, least, titled
from ..._core.work import UNRECORDED, Work
from ..._drawings.post_tensioning import band_panel
from ..._drawings.punching import stress_panel
from ...codes import EIT_1008_38 as CODE
from ...detailing import STRIP
from ...materials import Materials
from ...prestress import PrestressedSection, TendonSteel
from .service import PLACES, face_moments
from .strip import ENDS, SPANS, Slab, moment_chart, prestress_chart, solve, straight

_STRONGER = _("Add bars, tendons or depth.")
_JOINT = _("The critical section and the band, and the shear stress round the section")


class Demands(NamedTuple):
    """Design moments at the centres and the faces of A, B1 and B2, and in both spans; and the shears at those ends.

    `spans` are where the factored moment peaks, and `middles` at midspan.
    """

    centres: list[Quantity]
    faces: list[Quantity]
    spans: list[Quantity]
    middles: list[float]
    shears: list[Quantity]


def design_moments(slab: Slab, work: Work) -> Demands:
    g, lengths = slab.g, slab.frame.spans
    work.heading(_("Secondary moments"))
    balanced = solve(slab, [-lift for lift in slab.lifts], "bal", work)
    primary = work.step(_("Primary moment at B"), "M_{1,B}", slab.profiles[1].primary_moment(slab.Fe, 0), "kg-m/m")
    secondary = [
        work.step(_("Secondary moment at {end}", end=end), f"M_{{2,{end}}}", M if end == "A" else M - primary, "kg-m/m")
        for end, M in zip(ENDS, balanced.M, strict=True)
    ]
    work.figure(_("The moments that the prestress causes"), lambda: prestress_chart(slab.frame, slab.Fe, slab.profiles))

    work.heading(_("Design moments"))
    wu = work.step(_("Factored load"), "w_u", CODE.factored(slab.dead, g.q_live), "kg/m2")
    factored = solve(slab, [wu, wu], "w", work)
    centres = [
        work.step(_("Design moment at the centre of {end}", end=end), f"M_{{c,{end}}}", M + M2, "kg-m/m")
        for end, M, M2 in zip(ENDS, factored.M, secondary, strict=True)
    ]
    faces = face_moments(slab, centres, factored.V, "u", work)
    M2, spans = straight(slab.frame.secondary_moments(slab.Fe, slab.profiles), lengths), []
    for index, span in enumerate(factored.spans[:2]):
        x, place = span.peak()[0], SPANS[index]
        moment = factored.moment_in_span(index, x, work)
        peak = work.step(_("Moment there: {place}", place=place), f"M_{{w,s{index + 1}}}", moment, "kg-m/m")
        parts = peak + Quantity(M2(index, x), "M_2", "kg-m/m")
        spans.append(work.step(_("Design moment: {place}", place=place), f"M_{{u,s{index + 1}}}", parts, "kg-m/m"))
    if work is not UNRECORDED:
        curves = (
            (_("Factored load"), lambda i, x: factored.spans[i].moment(x)),
            (_("Secondary, $M_2$"), M2),
            (_("Design moment"), lambda i, x: factored.spans[i].moment(x) + M2(i, x)),
        )
        work.figure(
            _("Factored and secondary moments add to the design moment"), lambda: moment_chart(lengths, *curves)
        )
    work.report(
        **{f"M2_{end}": M for end, M in zip(ENDS, secondary, strict=True)}, Mu_pos_1=spans[0], Mu_pos_2=spans[1]
    )
    middles = [float(factored.spans[i].moment(L / 2) + M2(i, L / 2)) for i, L in enumerate(lengths[:2])]
    return Demands(centres, faces, spans, middles, factored.V)


def _capacity(
    slab: Slab, section: PrestressedSection, work: Work, *, first: bool = False
) -> tuple[Quantity, prestress.Strength]:
    g = slab.g
    mat, slenderness = Materials(g.fc, g.fy), max(g.L1, g.L2) / slab.design.h
    fps = prestress.unbonded_stress(
        mat,
        TendonSteel(g.fpu, g.fpy_ratio),
        section,
        fse=slab.fse,
        span_to_depth=slenderness,
        decided=not first,
        work=work,
    )
    return fps, prestress.strength(mat, section, fps, work=work)


def check_flexure(slab: Slab, demands: Demands, bottom: Sequence[Quantity], work: Work) -> bool:
    """Each section across the whole frame, with the working for the two that usually govern.

    Returns whether the strength also exceeds 1.2 Mcr, at B and in the spans.
    """
    g, h, faces = slab.g, slab.design.h, demands.faces
    top = [count * g.bar.area * (STRIP / Quantity(g.l2, "l_2", "cm")) for count in slab.design.top_bars]
    hogging = Quantity(max(-faces[1], -faces[2]), "M_u", "kg-m/m", label=_("Design hogging moment at B"))
    depth, rows, results = h - g.cover, [], []
    for key, place, Mu, dp, As, shown in (
        ("B", _("Interior column"), hogging, depth, top[1], True),
        ("span_2", PLACES[4], demands.spans[1], depth, bottom[1], True),
        ("span_1", PLACES[1], demands.spans[0], h - g.cover_end, bottom[0], False),
        ("A", _("Edge column"), Quantity(abs(faces[0]), "M_u", "kg-m/m"), h / 2, top[0] if faces[0] < 0 else 0, False),
    ):
        steps = work if shown else UNRECORDED
        steps.heading(_("Flexural strength: {place}", place=place))
        dp = steps.step(_("Depth of the tendons"), "d_p", dp, "cm")
        As = steps.step(_("Bonded steel"), "A_s", As, "cm2/m")
        section = PrestressedSection(b=STRIP, dp=dp, Aps=slab.Aps, As=As, d=Quantity(depth, "d", "cm"))
        results.append(_capacity(slab, section, steps, first=key == "B"))
        rows.append((key, place, Mu, dp, results[-1][1]))
    work.heading(_("Flexural strength at every section"))
    for key, place, Mu, _dp, found in rows:
        work.check(f"strength_{key}", _("Flexural strength: {place}", place=place), Mu, found.phiMn, hint=_STRONGER)
    _check_hogging_spans(slab, demands, work)
    fullest = max((found for _fps, found in results), key=lambda found: found.omega_p)
    work.check("index", _("Reinforcement index"), fullest.omega_p, fullest.omega_max, hint=_("Thicken the slab."))
    neg, pos = (
        Quantity(found.phiMn, r"\phi M_n", "kg-m/m", label=_("Flexural strength: {place}", place=place))
        for _key, place, _Mu, _dp, found in rows[:2]
    )
    work.report(Mu_neg=hogging, fps=results[0][0], phi_Mn_neg=neg, phi_Mn_pos=pos)
    return _exceeds_cracking(slab, [(place, dp, found.phiMn) for _key, place, _Mu, dp, found in rows[:3]], work)


def _check_hogging_spans(slab: Slab, demands: Demands, work: Work) -> None:
    """A short span beside a long one may hog at its middle, where the tendon is low and the top bars have stopped."""
    for place, profile, M in zip((PLACES[1], PLACES[4]), slab.profiles, demands.middles, strict=False):
        if M < 0:
            found = _capacity(slab, PrestressedSection(b=STRIP, dp=profile.middle, Aps=slab.Aps), UNRECORDED)[1]
            label, Mu = _("Hogging at midspan: {place}", place=place), Quantity(-M, "M_u", "kg-m/m")
            hint = _("Raise the tendon in this span, or run top bars through it.")
            work.check("strength_hogging", label, Mu, found.phiMn, hint=hint)


def _exceeds_cracking(slab: Slab, sections: Sequence[tuple[Message, Quantity, Quantity]], work: Work) -> bool:
    """Compare each (place, dp, phi Mn) with 1.2 Mcr. It is no check, as later codes waive it for these slabs."""
    work.heading(_("Reserve beyond cracking"))
    work.note(_("The working is that of the middle span."))
    fr, rows = Materials(slab.g.fc, slab.g.fy).fr(work), []
    for place, dp, phiMn in sections:
        steps = work if place is PLACES[4] else UNRECORDED
        e = steps.step(_("Eccentricity of the tendons"), "e", dp - slab.design.h / 2, "cm")
        Mcr = prestress.cracking_moment(slab.section, fr=fr, Pe=slab.Fe, e=e, work=steps)
        rows.append((place, prestress.check_cracking_margin(CODE, phiMn=phiMn, Mcr=Mcr)))
        if place is PLACES[4]:
            work.report(Mcr=titled(_("Cracking moment of the middle span"), Mcr))
    header = (_("Section"), untranslated("$1.2M_{cr}$"), untranslated(r"$\phi M_n$"))
    cells = [(place, amount(found.demand, "kg-m/m"), amount(found.capacity, "kg-m/m")) for place, found in rows]
    work.figure(_("Strength against the cracking moment (18.8.3)"), Table(header, cells))
    return all(found for _place, found in rows)


def check_joint(slab: Slab, demands: Demands, work: Work, *, edge: bool) -> None:
    """Top steel, punching and the band at one column."""
    g, h, centres, shears = slab.g, slab.design.h, demands.centres, demands.shears
    key, name = ("ext", _("Edge column")) if edge else ("int", _("Interior column"))
    c1, c2, count = (
        (g.c1_ext, g.c2_ext, slab.design.top_bars[0]) if edge else (g.c1_int, g.c2_int, slab.design.top_bars[1])
    )
    work.heading(_("Top bars and punching: {place}", place=name))
    steel = post_tensioning.column_steel(CODE, g.bar, span=g.L1 if edge else (g.L1 + g.L2) / 2, c2=c2, h=h, work=work)
    work.check(
        f"top_steel_{key}", _("Bonded top bars: {place}", place=name), steel.bars, count, hint=_("Add top bars.")
    )
    ln = g.L1 - (g.c1_ext + g.c1_int) / 2
    reach = CODE.column_bar_extension(ln if edge else greatest(ln, g.L2 - g.c1_int))
    work.step(_("Their length beyond the column's face"), "l_b", reach, "cm")
    pitch = least(steel.band / (max(count, steel.bars) - 1), CODE.widest_column_top_spacing)
    work.step(_("Their widest spacing"), "s_b", pitch, "cm")

    force = shears[0] + CODE.dead_factor * g.w_wall * STRIP if edge else shears[1] + shears[2]
    if force < 0:
        raise InputError("L1", _("The spans are so unequal that the slab lifts off a column."))
    Vu = work.step(_("Shear on the column"), "V_u", force * (g.l2 / STRIP), "kg")
    Mu = work.step(
        _("Unbalanced moment"), "M_u", (-centres[0] if edge else abs(centres[1] - centres[2])) * (g.l2 / STRIP), "kg-m"
    )
    d = work.step(_("Effective depth for shear"), "d", CODE.slab_shear_depth(h), "cm")
    section = punching.critical_section("edge" if edge else "interior", c1=c1, c2=c2, d=d, work=work)
    stresses = punching.shear_stresses(CODE, section, Vu, Mu, work=work)
    strength = post_tensioning.punching_strength(
        Materials(g.fc, g.fy), section, h=h, fpc=slab.fpc, edge_distance=ln + g.c1_ext, work=work
    )
    check = punching.check_stresses(stresses, strength.phi_vc, key=f"punching_{key}")
    work.include(replace(check, label=_("Punching stress: {place}", place=name)))
    work.figure(
        _JOINT,
        lambda: Drawing(
            (band_panel(section, steel.band, name), stress_panel(section, stresses.at_corners)), level=False
        ),
    )

    work.heading(_("Moment transfer by flexure: {place}", place=name))
    demand = work.step(_("Moment for the band"), "M_{uf}", stresses.transfer.gamma_f * abs(Mu), "kg-m")
    Aps = work.step(_("Area of the tendons"), "A_{ps}", slab.design.in_band * g.A_strand, "cm2")
    dp = work.step(_("Depth of the tendons"), "d_p", h / 2 if edge else h - g.cover, "cm")
    if Mu < 0:
        work.note(_("This moment sags, so the top bars do not help."))
    As = work.step(_("Bonded steel"), "A_s", 0 if Mu < 0 else count * g.bar.area, "cm2")
    band = _capacity(
        slab, PrestressedSection(b=steel.band, dp=dp, Aps=Aps, As=As, d=Quantity(h - g.cover, "d", "cm")), work
    )[1]
    work.check(f"band_{key}", _("Strength of the band: {place}", place=name), demand, band.phiMn, hint=_STRONGER)
    results = {
        "As_min": titled(_("Bonded top bars: {place}", place=name), steel.As_min),
        "vu": titled(_("Punching stress: {place}", place=name), stresses.vu),
        "phi_vc": titled(_("Punching strength: {place}", place=name), strength.phi_vc),
        "phi_Mn_band": titled(_("Strength of the band: {place}", place=name), band.phiMn),
    }
    work.report(**{f"{result}_{key}": value for result, value in results.items()})
