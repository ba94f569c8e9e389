"""Figures on flexural strength, cracking and bonded steel."""

from __future__ import annotations

from ... import prestress
from ..._core.figures import Chart, Drawing, Series
from ..._core.messages import _, untranslated
from ..._core.roots import samples
from ..._drawings.canvas import Canvas
from ..._drawings.prestress import stress_block, stress_panel
from ..._drawings.sections import outline
from ...codes import EIT_1008_38 as CODE
from ...flexure import Section
from ...prestress import PrestressedSection, StrandLayer, StrandSection, TendonSteel
from ..exhibits import illustration
from . import strands

_MAT, _STEEL, _FSE = strands.concrete(350), TendonSteel(), 11_000
_B, _H, _DP = 30, 60, 50


@illustration("strand-curve", _("Grade 270 strand beside an SD40 bar. The strand has no yield plateau."))
def strand_curve() -> Chart:
    bar = Series(_("SD40 bar"), [0, float(_MAT.yield_strain()), 0.025], [0, _MAT.fy, _MAT.fy])
    return strands.curve_chart(_STEEL, bar, Series(untranslated("$f_{se}$"), [_FSE / _STEEL.Eps], [_FSE], "points"))


@illustration("tendon-stress-at-strength", _("$f_{ps}$ four ways, for $f'_c$ = 350 ksc and $f_{se}$ = 11,000 ksc."))
def stress_at_strength() -> Chart:
    ratios = samples(0.0004, 0.007, 44)
    sections = [PrestressedSection(b=_B, dp=_DP, Aps=ratio * _B * _DP) for ratio in ratios]

    def compatible(Aps: float) -> float:
        section = StrandSection(_MAT, _STEEL, _B, [StrandLayer(_DP, Aps, _FSE / _STEEL.Eps)])
        return section.state(strands.balance(section)).stresses[0]

    def unbonded(ratio: float) -> list[float]:
        return [prestress.unbonded_stress(_MAT, _STEEL, s, fse=_FSE, span_to_depth=ratio) for s in sections]

    series = [
        Series(_("Strain compatibility"), ratios, [compatible(s.Aps) for s in sections]),
        Series(_("Bonded"), ratios, [prestress.bonded_stress(_MAT, _STEEL, s, fse=_FSE) for s in sections], "dashed"),
        Series(_("Unbonded beam"), ratios, unbonded(20), "dashed"),
        Series(_("Unbonded slab"), ratios, unbonded(45), "dashed"),
    ]
    return Chart(untranslated(r"$\rho_p$"), _("Stress (ksc)"), series)


@illustration(
    "index-and-strength",
    _("Strength against the index, for a rectangle with $d_p/h$ = 5/6. $M_n$ must lie above $1.2M_{cr}/\\phi$."),
)
def index_and_strength() -> Chart:
    gross, unit = prestress.properties(Section(b=_B, d=_DP), _H), _B * _DP**2 * float(_MAT.fc)
    points = []
    for Aps in samples(0.1, 13, 129):
        section = PrestressedSection(b=_B, dp=_DP, Aps=Aps)
        state = prestress.strength(_MAT, section, prestress.bonded_stress(_MAT, _STEEL, section, fse=_FSE))
        Mcr = prestress.cracking_moment(gross, fr=_MAT.fr(), Pe=_FSE * Aps, e=_DP - gross.yt)
        points.append((state.omega_p, state.Mn / unit, CODE.cracking_margin * Mcr / CODE.phi_flexure / unit))
    index, strength, floor = zip(*points, strict=True)
    limit = float(CODE.highest_index(_MAT.beta1()))
    series = [
        Series(untranslated("$M_n$"), index, strength),
        Series(untranslated(r"$1.2M_{cr}/\phi$"), index, floor, "dashed"),
        Series(untranslated(r"$0.36\beta_1$"), [limit, limit], [0, max(strength)], "dashed", 5),
    ]
    return Chart(untranslated(r"$\omega_p$"), untranslated(r"$M/(b\,d_p^2 f'_c)$"), series)


@illustration(
    "composite-cracking",
    _("An unshored composite beam on its way to cracking, in ksc. Only the last moment stresses the topping."),
)
def composite_cracking() -> Drawing:
    topping, Pe, e, Md, fr = 10, 80_000, 15, 12e5, float(_MAT.fr())
    precast = prestress.properties(Section(b=_B, d=_DP), _H)
    whole = prestress.properties(Section(b=100, bw=_B, hf=topping, d=_DP), _H + topping)
    Mcr = prestress.cracking_moment(precast, fr=fr, Pe=Pe, e=e, Sc=whole.Sb, Md=Md)
    force = prestress.fibre_stresses(precast, P=Pe, e=e, M=0)
    dead = prestress.fibre_stresses(precast, P=0, e=0, M=Md)
    rest = prestress.fibre_stresses(whole, P=0, e=0, M=Mcr - Md)
    joint, scale = topping / (_H + topping), 0.5
    at_joint = whole.stress(whole.yt - topping, P=0, e=0, M=Mcr - Md)
    result = stress_panel(scale, untranslated("$=$"), rest.top, force.bottom + dead.bottom + rest.bottom, drawn=False)
    stress_block(result, rest.top, at_joint, 0, joint)
    stress_block(result, force.top + dead.top + at_joint, -fr, joint, 1)
    shape = Canvas(96 / (_H + topping))
    shape.box(-35, 0, 70, topping, "support")
    shape.box(-_B / 2, topping, _B, _H)
    shape.circle((0, topping + precast.yt + e), 2.5)
    panels = (
        shape,
        stress_panel(scale, untranslated("$P_e$"), force.top, force.bottom, (joint, 1)),
        stress_panel(scale, untranslated(r"$+\ M_d$"), dead.top, dead.bottom, (joint, 1)),
        stress_panel(scale, untranslated(r"$+\ (M_{cr} - M_d)$"), rest.top, rest.bottom),
        result,
    )
    return Drawing(tuple(canvas.panel() for canvas in panels))


@illustration(
    "bonded-steel",
    _("Bonded steel: the area $A$ of a beam, the force $N_c$ in a flat plate, and the top bars at a column in plan."),
)
def bonded_steel() -> Drawing:
    panels = []
    for section in (Section(b=_B, d=_DP), Section(b=64, bw=24, hf=12, d=_DP)):
        canvas, centroid = Canvas(1.6), prestress.properties(section, _H).yt
        canvas.shape(*outline(section, _H))
        canvas.box(-section.web / 2, centroid, section.web, _H - centroid, "tensioned")
        canvas.line((-section.web / 2 - 6, centroid), (section.web / 2 + 6, centroid), style="axis")
        canvas.text((0, (centroid + _H) / 2), untranslated("$A$"))
        panels.append(canvas.panel())
    plate = Canvas(1)
    stress_block(plate, 50, -32, 0, 96)
    plate.arrow((-10, 83), (-52, 83))
    plate.text((-52, 83), untranslated("$N_c$"), "end", -4)
    plate.depth(96 * 50 / 82, 96, 0, 12, untranslated("$y$"))
    plan = Canvas(1)
    plan.box(0, 14, 130, 68, "band")
    plan.box(50, 34, 30, 28, "support")
    for y in samples(20, 76, 4):
        plan.line((0, y), (130, y), style="rebar")
    plan.depth(14, 82, 130, 10, untranslated("$c_2 + 3h$"))
    for start in (0, 80):
        plan.width(start, start + 50, 82, 10, untranslated("$l_n/6$"))
    return Drawing((*panels, plate.panel(), plan.panel()))
