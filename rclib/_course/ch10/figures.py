"""The figures and tables of chapter 10."""

from __future__ import annotations

from ... import development, footings, pile_caps
from ..._core.figures import Chart, Drawing, Table
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._core.terms import Quantity, round_up
from ..._drawings.bearing import frustum
from ..._drawings.canvas import Canvas
from ..._drawings.footings import (
    bar_plan,
    dowel_detail,
    kern_plan,
    precast_base,
    pressure_panel,
    sections_plan,
    soil,
    stub,
)
from ..._drawings.pile_caps import cap_plan
from ...bars import BARS, bar
from ...codes import EIT_1008_38, Surface
from ...materials import Materials
from ..exhibits import illustration
from . import charts


@illustration(
    "net-soil-pressure",
    _(
        "The surcharge, the fill and the footing use up part of the allowable pressure. Only the rest bends the "
        "footing."
    ),
)
def net_soil_pressure() -> Drawing:
    canvas = Canvas(1)
    canvas.box(-100, -62, 200, 62, "tensioned")
    canvas.box(-100, -70, 200, 8)
    for x in (-90, -65, -40, 40, 65, 90):
        canvas.arrow((x, -88), (x, -70))
    canvas.text((65, -98), _("surcharge $q_s$"))
    canvas.text((-55, -30), _("fill"))
    canvas.box(-100, 30, 200, 22, "tensioned")
    canvas.text((0, 40), untranslated(r"$\gamma_m D_f + q_s$"))
    soil(canvas, -100, 100, 52, 30, 30)
    canvas.box(-100, 0, 200, 30)
    stub(canvas, 0, 28, untranslated("$P$"), 92)
    canvas.depth(-70, 30, -100, -9, untranslated("$D_f$"))
    canvas.text((-55, 15), _("footing"))
    canvas.text((-100, 67), untranslated("$q_{net}$"), "end", -10)
    canvas.depth(30, 82, 100, 12, untranslated("$q_a$"))
    return Drawing((canvas.panel(),))


@illustration(
    "footing-pressure-blocks",
    _("One load, moved outwards step by step. The dark part of the base is its middle third."),
)
def pressure_blocks() -> Drawing:
    panels = []
    for e, title in ((0, "$e = 0$"), (25, "$e < L/6$"), (50, "$e = L/6$"), (85, "$e > L/6$")):
        contact = footings.contact_pressure(9e4, L=300, B=300, M=9e4 * e)
        assert contact is not None
        panels.append(pressure_panel(300, contact, untranslated(title), peak=22 * contact.q_max))
    return Drawing((*panels, kern_plan(300, 200)), level=False)


@illustration(
    "footing-moment-sections",
    _("The critical section for moment moves inwards when the supported member is less stiff."),
)
def moment_sections() -> Drawing:
    panels = []
    for title, width, plate, at in (
        (_("Concrete column or wall"), 44, 0, 22),
        (_("Masonry wall"), 44, 0, 11),
        (_("Steel column on a plate"), 26, 74, 25),
    ):
        canvas = Canvas(1)
        canvas.box(-75, 0, 150, 32)
        stub(canvas, 0, width, height=48)
        if plate:
            canvas.box(-plate / 2, -5, plate, 5, "steel")
        canvas.line((0, -54), (0, 38), style="axis")
        canvas.line((at, -24), (at, 44), style="fault")
        canvas.width(at, 75, 32, 14, untranslated("$l$"))
        canvas.text((0, -66), title)
        panels.append(canvas.panel())
    return Drawing(tuple(panels))


@illustration(
    "footing-bar-layouts", _("The main bars are evenly spaced, except the short bars of an oblong two-way footing.")
)
def bar_layouts() -> Drawing:
    cases = (
        (200, 0, None, _("One-way, square")),
        (360, 0, None, _("One-way, oblong")),
        (200, 7, None, _("Two-way, square")),
        (360, 7, 200, _("Two-way, oblong")),
    )
    panels = []
    for L, along, band, title in cases:
        across = footings.place_bars(EIT_1008_38, 0.066 * L, bar("DB16"), width=L, h=50, cover=7.5, band=band)
        panels.append(bar_plan(L, 200, along, across, title))
    return Drawing(tuple(panels))


@illustration(
    "footing-shear-sections",
    _("The crack in section, and in plan the shaded area whose pressure must cross the critical section."),
)
def shear_sections() -> Drawing:
    pad = footings.Pad(L=300, B=260, h=48, d=42, c1=55, c2=45)
    return Drawing((sections_plan(pad, shade="one-way"), sections_plan(pad, shade="two-way")))


@illustration(
    "footing-punching-shape", _("As a column grows longer, its punching strength falls towards the one-way strength.")
)
def punching_shape() -> Chart:
    return charts.by_shape()


@illustration(
    "footing-punching-size", _("A perimeter that is long for its depth is weaker too, and sooner so near an edge.")
)
def punching_size() -> Chart:
    return charts.by_size(list(charts.POSITIONS))


@illustration(
    "nine-pile-sections",
    _(
        "A cap on nine piles: the column's perimeter (shaded), the sections for one-way shear (dashed) and moment "
        "(chain line), and the closed and open perimeters of pile 9."
    ),
)
def nine_pile_sections() -> Drawing:
    piles = pile_caps.standard_piles("9", 90)
    cap = pile_caps.Cap(piles=piles, D=30, plan=pile_caps.outline(piles, 40), h=50, d=40, a=40, b=40)
    return Drawing((cap_plan(cap, corner_pile=True),))


@illustration(
    "footing-frustum",
    _("$A_2$ is the base of the largest frustum, sloping 1 down to 2 across, that fits inside the footing."),
)
def footing_frustum() -> Drawing:
    return frustum(
        60, 40, Quantity(340, "B", "m"), Quantity(55, "h", "cm"), EIT_1008_38.bearing_spread(55), values=False
    )


@illustration(
    "dowel-detail",
    _("A dowel laps with a column bar above and is developed, straight, below. Its foot only holds it on the mat."),
)
def dowels() -> Drawing:
    return Drawing((dowel_detail(45, 65, 50, 62, 42, _("dowel"), values=False),))


@illustration(
    "column-base-joints",
    _(
        "A rough joint cannot slide without opening, which stretches the dowels and clamps it shut. The second "
        "drawing is the base of a precast column."
    ),
)
def base_joints() -> Drawing:
    canvas = Canvas(1)
    teeth = [(x, 3 * (-1) ** index) for index, x in enumerate(samples(-40, 40, 10))]
    canvas.shape((-85, 3), *teeth, (85, 3), (85, 80), (-85, 80))
    canvas.shape((-37, -100), *((x + 3, y - 6) for x, y in teeth), (43, -100))
    for side in (-1, 1):
        canvas.line(
            (24 * side + 3, -88), (24 * side + 3, -8), (24 * side, 4), (24 * side, 66), (56 * side, 66), style="rebar"
        )
    canvas.arrow((-80, -22), (-38, -22))
    canvas.text((-62, -34), untranslated("$V_u$"))
    canvas.callout((27, -14), untranslated("$A_{vf} f_y$"), 28, -16)
    return Drawing((canvas.panel(), precast_base(45, 62, 30, 55, values=False)), level=False)


@illustration("joint-friction", _("Coefficient of friction across a joint in normal-weight concrete"))
def joint_friction() -> Table:
    names: dict[Surface, Message] = {
        "monolithic": _("Cast in one piece"),
        "roughened": _("On hardened concrete, roughened to 6 mm"),
        "steel": _("Anchored to as-rolled steel"),
        "smooth": _("On hardened concrete, not roughened"),
    }
    rows = [[name, float(EIT_1008_38.friction_coefficient(surface))] for surface, name in names.items()]
    return Table([_("Surface of the joint"), untranslated(r"$\mu$")], rows)


@illustration(
    "development-lengths",
    _(
        "Lengths in cm, rounded up, for $f'_c$ = 240 and $f_y$ = 4000 ksc, with 7.5 cm of cover and bottom bars 15 "
        r"cm apart. The lap is $1.3\,l_d$ in tension and $l_s$ in compression."
    ),
)
def development_lengths() -> Table:
    mat, rows = Materials(240, 4000), []
    for size in (size for size in BARS if size.deformed and 1.2 <= size.diameter <= 3.2):
        ld = development.tension_length(mat, size, c=development.cover_dimension(size, cover=7.5, spacing=15))
        lengths = (
            ld,
            development.simplified_length(mat, size, cover=7.5, spacing=15),
            development.tension_lap(mat.code, ld),
            development.hook_length(mat, size, cover=7.5),
            development.compression_length(mat, size),
            development.compression_lap(mat, size),
        )
        rows.append([str(size), *(int(round_up(length)) for length in lengths)])
    header = [
        _("Bar"),
        untranslated("$l_d$"),
        _("Simplified $l_d$"),
        untranslated(r"$1.3\,l_d$"),
        untranslated("$l_{dh}$"),
        untranslated("$l_{dc}$"),
        untranslated("$l_s$"),
    ]
    return Table(header, rows)
