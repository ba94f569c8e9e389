"""The figures and tables of note A."""

from __future__ import annotations

from dataclasses import replace

from ... import footings, pile_caps
from ..._core.figures import Drawing, Table
from ..._core.messages import Message, _, untranslated
from ..._core.sheet import Sheet
from ..._core.work import Work
from ..._drawings.footings import wall_section
from ..._drawings.long_footings import combined_diagrams, combined_plan, property_line, strap_diagrams, strap_plan
from ...bars import bar
from ...materials import Materials
from ..ch10 import examples_footings, results
from ..exhibits import illustration
from . import examples

_MAT = Materials(240, 4000)
_BOUNDARY = footings.Combined(L=580, B=230, h=80, d=70, c=40, x1=20, S=450)
_STRAP = footings.Strap(L1=180, c=40, S=540)


@illustration(
    "wall-footing-sections",
    _("Under masonry the moment section lies inside the wall. The shear section is at $d$ from the face for both."),
)
def wall_sections() -> Drawing:
    panels = []
    for masonry, title in ((False, _("Concrete wall")), (True, _("Masonry wall"))):
        design = footings.design_wall(_MAT, 300, bar("DB12"), B=160, h=30, t=40, cover=7.5, spacing=15, masonry=masonry)
        panels.append(wall_section(160, 30, 40, 7.5, title, design, values=False))
    return Drawing(tuple(panels))


@illustration(
    "boundary-footing-plans",
    _(
        "Three ways to carry a column at the property line. In each, the centroid of the base (ring) lies under "
        "the resultant (dot)."
    ),
)
def boundary_plans() -> Drawing:
    xc = 20 + footings.resultant(120, 80, 450)
    widths = footings.trapezoid(13e4, L=500, xc=xc)
    assert widths is not None
    trapezoid = replace(_BOUNDARY, L=500, B=widths[0], B_right=widths[1])
    panels = []
    for footing, at in ((_BOUNDARY, 20 + footings.resultant(80, 120, 450)), (trapezoid, xc)):
        canvas = combined_plan(footing, resultant=at, bands=False)
        property_line(canvas, footing.B / 2)
        half, L = footing.B / 2, footing.L
        if footing.B_right is None:
            canvas.width(footing.x1, at, half, 12, untranslated("$x_r$"))
            canvas.width(footing.x1, footing.x1 + footing.S, half + 26 / canvas.scale, 12, untranslated("$S$"))
            canvas.depth(-half, half, L, 10, untranslated("$B$"))
        else:
            canvas.width(0, at, half, 12, untranslated("$x_c$"))
            canvas.depth(-half, half, 0, -10, untranslated("$B_1$"))
            canvas.depth(-footing.B_right / 2, footing.B_right / 2, L, 10, untranslated("$B_2$"))
        canvas.width(0, L, half + (52 if footing.B_right is None else 26) / canvas.scale, 12, untranslated("$L$"))
        panels.append(canvas.panel())
    canvas, pads = strap_plan(_STRAP, 275, 250, 50, values=False), (180 * 275, 250**2)
    canvas.circle((90 + footings.resultant(*pads, 470), 0), 7 / canvas.scale, "outline")
    canvas.circle((20 + footings.resultant(75, 120, 540), 0), 3 / canvas.scale)
    return Drawing((*panels, canvas.panel()), level=False)


@illustration(
    "combined-footing-diagrams",
    _(
        "A combined footing is a beam upside down. The moment is drawn on the side in tension: the top, between "
        "the columns."
    ),
)
def diagrams() -> Drawing:
    design = footings.design_combined(_MAT, _BOUNDARY, 1.2e5, 1.8e5)
    assert design is not None
    return Drawing((combined_diagrams(design.beam, 40),))


@illustration(
    "combined-footing-bands",
    _(
        "The transverse bands (orange), and the punching perimeters (red): open at the boundary column, closed at "
        "the other."
    ),
)
def bands() -> Drawing:
    return Drawing((combined_plan(_BOUNDARY).panel(),))


@illustration(
    "strap-footing-diagrams",
    _("The strap is a lever. It must not touch the soil between the pads, so its shear is constant there."),
)
def strap_figure() -> Drawing:
    design = footings.design_strap(_MAT, _STRAP, 112_500, b=50, d=72, stirrup=bar("DB10"))
    return Drawing((strap_diagrams(_STRAP, design.beam, 250),))


@illustration("footing-choice", _("Which footing suits which site"))
def choice() -> Table:
    return Table(
        [_("Site"), _("Footing"), _("What usually governs")],
        [
            [_("A wall"), _("Wall footing"), _("Least depth and anchorage")],
            [_("A column with room all round"), _("Isolated footing (chapter 10)"), _("Punching shear")],
            [
                _("Pads that overlap, or a boundary column with a near neighbour"),
                _("Rectangular combined footing"),
                _("One-way shear"),
            ],
            [_("The same, with the length limited"), _("Trapezoidal footing"), _("One-way shear")],
            [_("A boundary column with a distant neighbour"), _("Strap footing"), _("The strap's moment")],
            [_("Weak ground"), _("Piles (note B)"), _("Punching shear")],
        ],
    )


def _answer(sheet: Sheet, size: str, steel: str) -> Message:
    assert sheet.ok
    return _("{size} m, {h} cm thick; {As=}", size=size, h=f"{sheet.given['h'].value:g}", As=sheet.results[steel])


def _nine_piles() -> Message:
    mat, piles, work = Materials(210, 4000), pile_caps.standard_piles("9", 120), Work()
    cap = pile_caps.Cap(piles=piles, D=40, plan=pile_caps.outline(piles, 40), h=100, d=85, a=50, b=50)
    Ru = mat.code.factored(120e3 + results.cap_weight(cap.plan.area, cap.h, work), 240e3) / 9
    design = pile_caps.design_cap(mat, cap, [Ru] * 9, bar("DB25"), cover=7.5, work=work)
    assert design is not None and not work.failures
    return _("{size} m, {h} cm thick; {As=}", size="3.2 × 3.2", h="100", As=design.layers[0].steel.As)


@illustration(
    "footing-problems",
    _(
        "Six problems, with one workable answer each. Take $f'_c$ = 210 and $f_y$ = 4000 ksc, and soil of 2.0 "
        "t/m³. $A_s$ is the main steel."
    ),
)
def problems() -> Table:
    wall, pad = examples.wall.run, examples_footings.spread.run
    floor = (2.4 * (0.8 + 0.15) + 2.0 * 0.15) / 1.1  # mean unit weight of footing, fill and slab
    third = {
        "PD": 150,
        "PL": 120,
        "c1": 50,
        "c2": 50,
        "surcharge": 0,
        "gamma_avg": 2.2,
        "B": 3.8,
        "h": 75,
        "d": 65,
        "n_bars": 14,
    }
    fourth = {
        "PD": 180,
        "PL": 120,
        "c1": 70,
        "qa": 28,
        "surcharge": 0,
        "Df": 1.1,
        "gamma_avg": floor,
        "B": 3.5,
        "n_bars": 14,
    }
    second = {"wD": 25, "t_wall": 40, "qa": 28, "Df": 1.5, "B": 1.5, "h": 30, "s_bars": 15}
    rows = (
        (_("Wall 30 cm thick; dead 8 and live 12 t/m; $q_a$ = 18 t/m² at 1.0 m"), _answer(wall(), "1.3", "As_req")),
        (
            _("Wall 40 cm thick; dead 25 and live 12 t/m; $q_a$ = 28 t/m² at 1.5 m"),
            _answer(wall(second), "1.5", "As_req"),
        ),
        (
            _("Column 50 × 50 cm; dead 150 and live 120 t; $q_a$ = 22 t/m² at 1.5 m"),
            _answer(pad(third), "3.8 × 3.8", "As_req"),
        ),
        (
            _("Column 30 × 70 cm; dead 180 and live 120 t; $q_a$ = 28 t/m² under 15 cm of fill and a 15 cm slab"),
            _answer(pad(fourth), "3.5 × 3.5", "As_req"),
        ),
        (
            _("Two columns 60 × 60 cm, 4.5 m apart; dead 200 and live 220 t each; $q_a$ = 35 t/m² at 1.8 m; $L = 2B$"),
            _answer(examples.combined.run(), "3.7 × 7.4", "As_top"),
        ),
        (_("Column 50 × 50 cm; dead 120 and live 240 t; nine 40 cm piles of 45 t each"), _nine_piles()),
    )
    return Table(
        [_("Problem"), _("One answer")],
        [[untranslated("{n}. {text}", n=n, text=text), answer] for n, (text, answer) in enumerate(rows, 1)],
    )
