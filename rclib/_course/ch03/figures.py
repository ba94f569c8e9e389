"""The figures and tables of chapter 3."""

from __future__ import annotations

import math

from ... import cracking
from ..._core.figures import Chart, Drawing, Panel, Series, Table
from ..._core.messages import Message, _, untranslated
from ..._core.terms import Quantity, amount
from ..._drawings.canvas import Canvas, tag, words
from ..._drawings.cracks import deep_tee_panel, spacing_panel, zone_panel
from ...bars import bar
from ...codes import EIT_1008_38 as CODE
from ...codes import Exposure
from ...cracking import BarRow
from ...detailing import Cage, Layout
from ...flexure import Section
from ..exhibits import illustration
from .calculators import SIZES, spacing_limit
from .layouts import steel

_MAT = steel(4000)
_EXPOSURES: dict[Exposure, Message] = {"exterior": _("Exterior"), "interior": _("Interior")}


def _cracked_beam(bars: Layout) -> Panel:
    """The total stretch is the same, so crack spacing goes with crack width. Widths are magnified."""
    dc = bars.outer_centre()
    z = cracking.check_cracking(_MAT, width=40, dc=dc, dcg=dc, count=bars.count, z_limit=1e5).z
    w = cracking.crack_width(CODE, z)
    canvas, pitch, half = Canvas(1), 1100 * float(w), 90 * float(w)
    canvas.box(0, 0, 260, 70)
    for index in range(int(250 / pitch)):
        x = (index + 0.7) * pitch
        canvas.shape((x - half, 70), (x + 2, 22 + 6 * (index % 2)), (x + half, 70), style="fault")
    canvas.line((0, 60), (260, 60), style="rebar")
    canvas.text((130, 86), untranslated("{bars}: {w=}", bars=str(bars), w=Quantity(round(w, 3), "w", "mm")))
    return canvas.panel()


@illustration(
    "few-or-many-bars",
    _("Nearly equal steel at equal stress: few large bars give few wide cracks. Widths are magnified."),
)
def few_or_many_bars() -> Drawing:
    cage = Cage(3, bar("DB12"), CODE.layer_gap)
    return Drawing((_cracked_beam(Layout(bar("DB36"), 2, 2, cage)), _cracked_beam(Layout(bar("DB20"), 7, 7, cage))))


@illustration(
    "tension-zones", _("The effective tension area $2d_{cg}b_w$, shaded, for one layer and for mixed bars in two.")
)
def tension_zones() -> Drawing:
    mixed = [BarRow(bar("DB32"), 3, 6.5), BarRow(bar("DB25"), 2, 12)]
    return Drawing((zone_panel(35, [BarRow(bar("DB25"), 4, 6)]), zone_panel(35, mixed)))


@illustration(
    "surface-strain",
    _(
        r"The face stretches $\beta = h_2/h_1$ times as much as the bars. In one layer at a spacing $s$, each bar has "
        r"the shaded area $A = 2d_c s$."
    ),
)
def surface_strain() -> Drawing:
    canvas, c, d, h = Canvas(2.6), 17, 44.5, 50
    canvas.shape((0, -h), (14, -h), (0, c - h), style="compressed")
    canvas.shape((0, c - h), (-14 * (h - c) / c, 0), (0, 0), style="tensioned")
    canvas.line((-14 * (d - c) / c, d - h), (0, d - h), style="rebar")
    canvas.depth(c - h, d - h, 0, 12, untranslated("$h_1$"))
    canvas.depth(c - h, 0, 0, 46, untranslated("$h_2$"))
    return Drawing((canvas.panel(), spacing_panel(bar("DB25"), 6, 15)))


@illustration("z-curves", _("$z$ grows in step with the steel stress, but only with the cube root of $d_c A$."))
def z_curves() -> Chart:
    sizes = [25 + 25 * index for index in range(100)]
    series = [
        Series(tag(Quantity(fs, "f_s", "ksc")), sizes, [cracking.z_factor(fs=fs, dc=1, A=size) for size in sizes])
        for fs in (1800, 2400, 3000)
    ]
    series += [Series(name, [0, sizes[-1]], [CODE.z_limit(key)] * 2, "dashed") for key, name in _EXPOSURES.items()]
    return Chart(_("$d_c A$ (cm³)"), _("$z$ (kg/cm)"), series)


@illustration("z-limits", _("Limits on $z$, and the crack widths that they stand for"))
def z_limits() -> Table:
    rows = [
        [
            name,
            *(amount(CODE.z_limit(key, slab=slab), "kg/cm") for slab in (False, True)),
            amount(round(cracking.crack_width(CODE, CODE.z_limit(key)), 3), "mm"),
        ]
        for key, name in _EXPOSURES.items()
    ]
    return Table([_("Exposure"), _("Beam"), _("One-way slab"), _("Estimated crack width")], rows)


def _spacings(covers: tuple[float, ...], *, slab: bool) -> Table:
    def cell(dc: float) -> Message:
        return words(" / ".join(f"{spacing_limit(_MAT, key, dc, slab=slab):.1f}" for key in _EXPOSURES))

    rows = [[words(size), *(cell(cover + size.diameter / 2) for cover in covers)] for size in SIZES]
    return Table([_("Bar"), *(_("Cover {cover} cm", cover=cover) for cover in covers)], rows)


@illustration(
    "beam-bar-spacing",
    _("Beams: widest spacing in cm, exterior / interior, by clear cover to the main bar, for {fy=}", fy=_MAT.fy),
)
def beam_bar_spacing() -> Table:
    return _spacings((4, 5, 7.5), slab=False)


@illustration("slab-bar-spacing", _("One-way slabs: the same, before the limits of $3h$ and 45 cm"))
def slab_bar_spacing() -> Table:
    return _spacings((1.5, 2, 4, 5), slab=True)


@illustration(
    "tension-flange",
    _("Over a support the main bars are spread across $b_s$, with light bars in the rest of the flange."),
)
def tension_flange() -> Drawing:
    section = Section(b=240, bw=35, hf=14, d=68)
    spread = CODE.tension_flange_width(section.b, 1200)
    return Drawing((deep_tee_panel(section, 75, top=(BarRow(bar("DB25"), 8, 6), 15), spread=spread),))


def _web(title: Message, bulge: float, skin_bars: int) -> Panel:
    canvas, axis, d = Canvas(1.5), 25, 112
    canvas.box(-15, 0, 30, 120)
    for x in (-9, 0, 9):
        canvas.circle((x, d), 1.6)
    for index in range(skin_bars):
        for x in (-10, 10):
            canvas.circle((x, d - 15 * (index + 1)), 0)
    depths = [index / 20 for index in range(21)]
    profile = [(28 + 12 * t + bulge * math.sin(math.pi * t**1.4), axis + (d - axis) * t) for t in depths]
    canvas.shape(*profile, (28, d), style="tensioned")
    canvas.text((28, axis), _("crack width"), "start", dy=-12)
    canvas.text((20, 120), title, dy=16, style="strong")
    return canvas.panel()


@illustration("skin-bars", _("A sketch of crack width over the depth of a deep web, without and with skin bars."))
def skin_bars() -> Drawing:
    return Drawing((_web(_("Without skin bars"), 30, 0), _web(_("With skin bars"), 5, 4)))
