"""The figures and tables of chapter 6."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from ... import shear
from ..._core.figures import Chart, Drawing, Panel, Point, Series, Table
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._core.terms import Quantity, amount
from ..._drawings.canvas import Canvas, tag
from ..._drawings.shear import composite_panel, layout_drawing
from ...bars import bar
from ...codes import EIT_1008_38 as CODE
from ...materials import Materials
from ...shear import Envelope, Web
from ..exhibits import illustration

_AXIAL = _("$N_u/A_g$ (ksc), compression positive")
_COEFFICIENT = untranslated(r"$V_c/(\sqrt{f'_c}\,b_w d)$")


@illustration("shear-cracks", _("A cracked web, and the truss that it becomes"))
def cracks() -> Drawing:
    beam, truss = Canvas(1), Canvas(1)
    for canvas in (beam, truss):
        canvas.box(0, 0, 270, 70, "concrete" if canvas is beam else "band")
        canvas.arrow((15, 100), (15, 71))
        canvas.arrow((255, -28), (255, -1))
        canvas.line((5, 62), (270, 62), style="rebar")
    for x in range(45, 270, 30):
        beam.line((x, 6), (x, 64), style="stirrup")
    for x, run in ((38, 56), (100, 48), (165, 26), (215, 10), (250, 0)):
        crack = ((x, 70), (x + run / 8, 58), (x + run / 2, 36), (x + run, 15 + (56 - run) / 5))
        for a, b in pairwise(crack):
            beam.line(a, b, style="fault")
    beam.callout((66, 36), _("diagonal crack"), 0, -46)
    beam.callout((216, 60), _("flexural crack"), 0, 22)
    truss.box(72, 4, 198, 8, "compressed")
    for x in range(15, 255, 60):
        truss.shape((x - 5, 62), (x + 5, 62), (x + 65, 8), (x + 55, 8), style="compressed")
        if x > 15:
            truss.line((x, 8), (x, 62), style="rebar")
    truss.callout((105, 35), _("concrete strut"), 0, -45)
    truss.callout((195, 45), _("stirrups in tension"), 0, 37)
    return Drawing((beam.panel(), truss.panel()))


def _support_case(
    title: Message,
    supports: Sequence[tuple[int, int, int, int]],
    reaction: tuple[Point, Point],
    *,
    at_d: bool,
    load: bool = False,
) -> Panel:
    canvas = Canvas(1)
    canvas.box(-24, 0, 140, 34)
    for support in supports:
        canvas.box(*support, "support")
    canvas.arrow(*reaction)
    x = 30 if at_d else 0
    canvas.line((x, -8), (x, 44), style="fault")
    if at_d:
        canvas.width(0, 30, 40, 10, untranslated("$d$"))
    for x in (18,) if load else (55, 80, 105):
        canvas.arrow((x, -30 if load else -15), (x, -1))
    canvas.text((46, 96), title)
    return canvas.panel()


@illustration(
    "shear-critical-sections", _("The critical section: at $d$ in the first three cases, and at the face in the rest")
)
def critical_sections() -> Drawing:
    up, below, above = ((-12, 84), (-12, 61)), (-24, 34, 24, 26), (-24, -26, 24, 26)
    footing, corbel = Canvas(1), Canvas(1)
    footing.box(-14, -30, 28, 72)
    footing.box(-55, 42, 110, 24, "support")
    footing.arrow((-45, -22), (-15, -22))
    footing.line((-24, 42), (24, 42), style="fault")
    footing.text((0, 96), _("column on a footing"))
    corbel.box(-30, -30, 30, 100, "support")
    corbel.shape((0, 0), (42, 0), (42, 20), (0, 48))
    corbel.arrow((26, -28), (26, -1))
    corbel.line((0, -8), (0, 56), style="fault")
    corbel.text((6, 96), _("corbel"))
    return Drawing(
        (
            _support_case(_("on a bearing"), [(-24, 34, 24, 8)], ((-12, 70), (-12, 43)), at_d=True),
            _support_case(_("on a column"), [below], up, at_d=True),
            _support_case(_("between columns"), [below, above], up, at_d=True),
            _support_case(_("hung from above"), [above], ((-12, -27), (-12, -48)), at_d=False),
            _support_case(_("load near the support"), [below], up, at_d=False, load=True),
            footing.panel(),
            corbel.panel(),
        )
    )


@illustration("high-strength-web-steel", _(r"The price of counting $\sqrt{f'_c}$ above 27 ksc: more minimum web steel"))
def multiplier() -> Chart:
    jump = float(CODE.highest_shear_root) ** 2
    strengths = [300, jump, jump + 0.01, 1050, 1300]
    return Chart(
        _("$f'_c$ (ksc)"),
        _("Multiplier on the least steel"),
        [Series(None, strengths, [CODE.high_strength_multiplier(fc) for fc in strengths])],
    )


@illustration(
    "detailed-shear-equation",
    _("The detailed equation between the simple one and its bound. Solid lines: $f'_c$ = 210 ksc; dashed: 350 ksc"),
)
def detailed() -> Chart:
    ratios = samples(0, 1.2, 24)
    series = [
        Series(
            untranslated(r"$\rho_w$ = {rho}", rho=amount(rho, "%")) if fc == 210 else None,
            ratios,
            [
                min(CODE.detailed_stress(fc**0.5, rho, min(r, 1)), CODE.highest_detailed_stress(fc**0.5)) / fc**0.5
                for r in ratios
            ],
            "line" if fc == 210 else "dashed",
            colour,
        )
        for colour, rho in enumerate((0.005, 0.01, 0.02))
        for fc in (210, 350)
    ]
    for name, level, colour in (
        (_("simple equation"), CODE.one_way_stress(1), 5),
        (_("upper bound"), CODE.highest_detailed_stress(1), 4),
    ):
        series.append(Series(name, [0, 1.2], [level, level], colour=colour))
    return Chart(untranslated("$V_u d/M_u$"), _COEFFICIENT, series)


@illustration(
    "shear-with-axial-force",
    _(
        r"All the equations for a 15 × 30 cm section: $d$ = 27 cm, $f'_c$ = 280 ksc, $\rho_w$ = 1 %, $V_u$ = 4 t, "
        r"$M_u$ = 4 t-m"
    ),
)
def with_axial_force() -> Chart:
    mat, stresses, pressed = Materials(280, 4000), samples(-40, 100, 140), samples(0, 100, 100)
    unit = CODE.phi_shear * shear.root_fc(mat) * 15 * 27
    refined = [
        shear.detailed_concrete_strength(
            mat, bw=15, d=27, h=30, Ag=450, As=4.05, Vu=4000, Mu=4e5, Nu=450 * stress
        ).phiVc
        / unit
        for stress in pressed
    ]
    return Chart(
        _AXIAL,
        _COEFFICIENT,
        [
            Series(_("simple equation"), stresses, [CODE.one_way_stress(1, stress) for stress in stresses]),
            Series(_("detailed equation"), pressed, refined),
            Series(
                _("upper bound"), pressed, [CODE.highest_detailed_stress(1, stress) for stress in pressed], "dashed"
            ),
        ],
    )


@illustration(
    "shear-stress-by-grade", _("The simple equations for several concretes. All reach zero at the same tension")
)
def by_grade() -> Chart:
    stresses = samples(-40, 100, 140)
    series = [
        Series(
            tag(Quantity(fc, "f'_c", "ksc")), stresses, [CODE.one_way_stress(fc**0.5, stress) for stress in stresses]
        )
        for fc in (210, 280, 350, 420)
    ]
    return Chart(_AXIAL, _("$V_c/(b_w d)$ (ksc)"), series)


@illustration("shear-reinforcement-types", _("Kinds of shear reinforcement. The support is on the left"))
def types() -> Drawing:
    titles = (_("vertical stirrups"), _("inclined stirrups"), _("bent-up bars"), _("welded wire fabric"), _("spiral"))
    vertical, inclined, bent, fabric, spiral = canvases = [Canvas(1) for _title in titles]
    for canvas, title in zip(canvases, titles, strict=True):
        canvas.box(0, 0, 145, 54)
        canvas.box(0, 54, 16, 8, "support")
        canvas.line((3, 47), (145, 47), style="rebar")
        canvas.text((72, 76), title)
    for x in range(16, 140, 20):
        vertical.line((x, 5), (x, 49), style="stirrup")
        spiral.line((x - 10, 5), (x, 49), (x + 8, 5), style="stirrup")
    for x in range(8, 100, 28):
        inclined.line((x, 5), (x + 44, 49), style="stirrup")
    for x in (35, 78):
        bent.line((x - 28, 7), (x, 7), (x + 40, 45), (145, 45), style="rebar")
    for x in range(8, 145, 10):
        fabric.line((x, 4), (x, 50), style="stirrup")
    for y in (7, 13, 40):
        fabric.line((4, y), (143, y), style="stirrup")
    for canvas, x in ((inclined, 114), (bent, 96)):
        canvas.text((x, 39), untranslated(r"$\alpha$"))
    return Drawing(tuple(canvas.panel() for canvas in canvases))


@illustration(
    "stirrup-zones-diagram",
    _("Stirrups by calculation, then at the widest spacing, then none. The heavy line is the capacity"),
)
def zones() -> Drawing:
    mat, size = Materials(240, 2400), bar("RB9")
    envelope, phiVc = Envelope([(0, 24_000), (450, 0)]).flattened(54), shear.concrete_strength(mat, bw=30, d=54)
    layout = shear.stirrup_zones(mat, Web(30, 54), envelope, phiVc, Av=shear.stirrup_area(size), spacings=2)
    assert layout is not None
    return layout_drawing(envelope, layout, phiVc=phiVc, d=54, bar=size, values=False)


@illustration(
    "stirrup-strengths", _(r"$\phi V_s$ of two-legged stirrups in kg at each spacing, for a beam of any size")
)
def strengths() -> Table:
    kinds = (("RB6", 2400), ("RB9", 2400), ("DB10", 3000), ("DB10", 4000), ("DB12", 4000))
    divisors = (2, 2.5, 3, 3.5, 4)
    rows = [
        [
            name,
            fy,
            *(
                float(round(shear.stirrup_strength(Materials(280, fy), Av=shear.stirrup_area(bar(name)), d=n, s=1)))
                for n in divisors
            ),
        ]
        for name, fy in kinds
    ]
    return Table([_("Stirrup"), _("$f_y$ (ksc)"), *(untranslated(f"$d/{n}$") for n in divisors)], rows)


@illustration("interface-ties", _("Two ways to tie a slab to a precast beam"))
def interface_ties() -> Drawing:
    bv, d = Quantity(25, "b_v", "cm"), Quantity(48, "d", "cm")
    calls = ((_("extended stirrup"), False), (_("hairpin"), True))
    return Drawing(
        tuple(composite_panel(bv=bv, d=d, hf=11, call=call, hairpin=hairpin, values=False) for call, hairpin in calls)
    )
