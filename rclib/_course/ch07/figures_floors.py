"""Figures of the floor systems, their strips and their bars."""

from __future__ import annotations

import math
from functools import partial
from itertools import product

from ... import slabs
from ..._core.figures import Chart, Drawing, Panel, Point, Series
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._core.terms import Quantity
from ..._drawings.canvas import Canvas
from ..._drawings.design_strips import beam_panel, division_panels, moment_diagram, tributary_plan
from ...codes import EIT_1008_38 as CODE
from ...materials import Materials
from ..exhibits import illustration
from .calculators import SPAN_AXIS, SYSTEMS, THICKNESS_AXIS


def _from_below(title: Message, kind: str) -> Panel:
    canvas = Canvas(1)

    def seen(x: float, y: float, z: float = 0) -> Point:
        return x + 0.45 * y, 0.5 * y + z

    def prism(x: float, y: float, dx: float, dy: float, top: float, bottom: float) -> None:
        x1, y1 = x + dx, y + dy
        canvas.shape(seen(x, y, top), seen(x1, y, top), seen(x1, y, bottom), seen(x, y, bottom))
        canvas.shape(seen(x1, y, top), seen(x1, y1, top), seen(x1, y1, bottom), seen(x1, y, bottom), style="support")
        canvas.shape(seen(x, y, bottom), seen(x1, y, bottom), seen(x1, y1, bottom), seen(x, y1, bottom))

    prism(0, 0, 140, 140, -9 if kind == "waffle" else -5, 0)
    if kind == "waffle":
        for i, j in product(range(10), repeat=2):
            if not {i, j} <= {1, 2, 7, 8}:
                cell = ((2, 2), (12, 2), (12, 12), (2, 12))
                canvas.shape(*(seen(14 * i + x, 14 * j + y) for x, y in cell), style="support")
    if kind == "beams":
        for x, y, dx, dy in ((24, 24, 8, 92), (32, 108, 76, 8), (108, 24, 8, 92), (24, 24, 92, 8)):
            prism(x, y, dx, dy, 0, 8)
    for y, x in product((112, 28), (28, 112)):
        if kind == "drops":
            prism(x - 16, y - 16, 32, 32, 0, 4)
        prism(x - 4, y - 4, 8, 8, {"drops": 4, "beams": 8}.get(kind, 0), 38)
    canvas.text((100, 114), title)
    return canvas.panel()


@illustration("two-way-systems", _("The four systems, seen from below"))
def systems() -> Drawing:
    titles = {
        "beams": _("Slab on beams"),
        "plate": SYSTEMS["plate"],
        "drops": SYSTEMS["drops"],
        "waffle": _("Waffle slab"),
    }
    return Drawing(tuple(_from_below(title, kind) for kind, title in titles.items()))


@illustration("drop-panel", _("The least size of a drop panel, and its two critical sections for punching"))
def drop_panel() -> Drawing:
    canvas = Canvas(1)
    side = ((135, 0), (135, 24), (75, 24), (75, 38), (14, 38), (14, 80))
    canvas.shape(*side, *((-x, y) for x, y in reversed(side)))
    canvas.line((0, -8), (0, 86), style="axis")
    for x, depth in ((31, 38), (85, 24)):
        for sign in (-1, 1):
            canvas.line((sign * x, -6), (sign * x, depth + 6), style="fault")
    canvas.width(0, 75, 80, 12, untranslated(r"$\ge l/6$"))
    canvas.width(-31, -14, 0, -12, untranslated("$d_1/2$"))
    canvas.width(75, 85, 0, -12, untranslated("$d_2/2$"))
    canvas.depth(0, 24, 135, 8, untranslated("$h$"))
    canvas.depth(24, 38, -75, -18, untranslated(r"$\ge h/4$"))
    return Drawing((canvas.panel(),))


@illustration("thickness-by-system", _("Least thickness of a square exterior panel, for $f_y$ = 4000 ksc"))
def thickness_by_system() -> Chart:
    spans, series = samples(250, 1000, 60), []
    for system, alpha_m, alpha_edge in (("plate", 0, 0), ("drops", 0, 0), ("drops-edge", 0, 1), ("beams", 3, 3)):
        panel = partial(
            slabs.minimum_thickness,
            Materials(280, 4000),
            alpha_m=alpha_m,
            alpha_edge=alpha_edge,
            drops=system.startswith("drops"),
        )
        series.append(
            Series(SYSTEMS[system], [ln / 100 for ln in spans], [panel(ln1=ln, ln2=ln).h_min for ln in spans])
        )
    return Chart(SPAN_AXIS, THICKNESS_AXIS, series)


@illustration(
    "design-strips",
    _(
        "Column strips, shaded, along an edge and along an interior line. A design strip lies between the two "
        "chain lines. The span analysed runs across the page"
    ),
)
def design_strips() -> Drawing:
    panels = []
    for l1, l2, title, width in ((135, 100, r"$l_2 \le l_1$", "$l_2/2$"), (100, 130, "$l_2 > l_1$", "$l_1/2$")):
        canvas, half = Canvas(1), CODE.column_strip_width(l1, l2) / 2
        canvas.box(-12, -5, l1 + 24, 1.6 * l2 + 5)
        canvas.box(-12, -5, l1 + 24, half + 5, "compressed")
        canvas.box(-12, l2 - half, l1 + 24, 2 * half, "compressed")
        for x, y in product((0, l1), (0, l2)):
            canvas.box(x - 5, y - 5, 10, 10, "steel")
        for centre in (l2 / 2, 1.5 * l2):
            canvas.line((-18, centre), (l1 + 18, centre), style="axis")
        canvas.text((l1 / 2, l2), _("Column strip"))
        canvas.text((l1 / 2, l2 / 2), _("Middle strip"), dy=-9)
        canvas.depth(l2 / 2, 1.5 * l2, -18, -6, untranslated("$l_2$"))
        canvas.depth(l2 - half, l2 + half, l1 + 12, 10, untranslated(width))
        canvas.width(0, l1, -5, -10, untranslated("$l_1$"))
        canvas.text((l1 / 2, 1.6 * l2), untranslated(title), dy=14, style="strong")
        panels.append(canvas.panel())
    return Drawing(tuple(panels))


@illustration(
    "effective-slab-beams",
    _("Effective beams, shaded, with the width of slab to which each is compared (not to scale)"),
)
def effective_beams() -> Drawing:
    return Drawing(
        tuple(
            beam_panel(
                slabs.effective_beam(CODE, bw=30, hb=55, h=15, edge=edge), values=False, width=untranslated(width)
            )
            for edge, width in ((False, "$l_s = l_2$"), (True, "$l_s = (l_2 + c_2)/2$"))
        )
    )


@illustration(
    "flange-factor-chart",
    _("The factor $f$ of an interior beam. For an edge beam, read the curve for twice its $b_w/h$"),
)
def flange_factor() -> Chart:
    depths = samples(1.02, 10, 90)
    series = [
        Series(
            untranslated(f"$b_w/h$ = {bw}"), depths, [slabs.effective_beam(CODE, bw=bw, hb=hb, h=1).f for hb in depths]
        )
        for bw in (1, 2, 4, 8)
    ]
    return Chart(untranslated("$h_b/h$"), untranslated("$f$"), series)


@illustration("torsion-divisions", _("Two divisions of an edge beam. The larger $C$ counts"))
def divisions() -> Drawing:
    return Drawing(division_panels(slabs.effective_beam(CODE, bw=30, hb=55, h=15, edge=True)))


@illustration("slab-bar-extensions", _("Least bar lengths in a slab without beams. The edge is on the left"))
def extensions() -> Drawing:
    column, middle = Canvas(240, 1), Canvas(240, 1)
    for canvas, title in ((column, _("Column strip")), (middle, _("Middle strip"))):
        canvas.box(-0.1, 0, 1.2, 92, "band")
        for x in (-0.1, 1):
            canvas.box(x, -6, 0.1, 104, "support")
        canvas.text((0.5, -14), title, style="strong")
        canvas.width(0, 1, 98, 8, untranslated("$l_n$"))

    def top(canvas: Canvas, y: float, reach: float, text: Message) -> None:
        canvas.line((-0.08, y + 9), (-0.08, y), (reach, y), style="rebar")
        canvas.line((1 - reach, y), (1.1, y), style="rebar")
        canvas.text((0.5, y), text)

    top(column, 10, 0.30, _("half: $0.30\\,l_n$"))
    top(column, 32, 0.20, _("the rest: $0.20\\,l_n$"))
    top(middle, 10, 0.22, _("all: $0.22\\,l_n$"))
    column.line((-0.08, 73), (-0.08, 84), (1.1, 84), style="rebar")
    column.text((0.5, 73), _("all continuous"))
    middle.line((-0.03, 56), (0.9, 56), style="rebar")
    middle.text((0.5, 45), _("the rest: stop within $0.15\\,l$"))
    middle.line((-0.03, 84), (1.03, 84), style="rebar")
    middle.text((0.5, 73), _("half: 15 cm into the support"))
    return Drawing((column.panel(), middle.panel()))


@illustration("slab-corner-steel", _("Corner steel, over a fifth of the longer span $l$"))
def corner_steel() -> Drawing:
    diagonal, mesh = Canvas(1), Canvas(1)
    for canvas, title in ((diagonal, _("top solid, bottom dashed")), (mesh, _("or a mesh in both faces"))):
        canvas.box(0, 0, 125, 125, "band")
        canvas.shape((-10, -10), (125, -10), (125, 0), (0, 0), (0, 125), (-10, 125), style="support")
        canvas.width(0, 90, -10, -8, untranslated("$l/5$"))
        canvas.text((58, 140), title)
    for step in range(-72, 90, 18):
        low, high = max(step, 0), 90 + min(step, 0)
        diagonal.line((low, low - step), (high, high - step), style="stirrup")
        diagonal.line((low, 90 - low + step), (high, 90 - high + step), style="cross-tie")
    for at in range(10, 91, 16):
        mesh.line((at, 0), (at, 90), style="stirrup")
        mesh.line((0, at), (90, at), style="stirrup")
    return Drawing((diagonal.panel(), mesh.panel()))


@illustration("direct-design-limits", _("The geometric limits of the direct design method"))
def limits() -> Drawing:
    canvas, xs, ys = Canvas(1), (0, 90, 150, 240), (0, 52, 104, 156)
    canvas.box(0, 0, 240, 156, "band")
    for x, y in zip(xs, ys, strict=True):
        canvas.line((x, 0), (x, 156), style="thin")
        canvas.line((0, y), (240, y), style="thin")
    for x, y in product(xs, ys):
        canvas.box(x - 4 + 6 * ((x, y) == (150, 156)), y - 4, 8, 8, "steel")
    canvas.width(0, 90, 0, -14, untranslated("$l_1$"))
    canvas.width(90, 150, 0, -14, untranslated(r"$\ge 2\,l_1/3$"))
    canvas.depth(0, 52, 240, 14, untranslated(r"$\ge l_1/2$"))
    canvas.callout((156, 160), _("offset up to 10 %"), 0, 10)
    canvas.text((120, 200), _("three or more spans each way"))
    return Drawing((canvas.panel(),))


@illustration("support-faces", _("The face of a support, in plan. Other shapes count as the square of equal area"))
def support_faces() -> Drawing:
    panels = []
    for title, radius in ((_("square column"), 0), (_("round column"), 22), (_("column capital"), 38)):
        canvas = Canvas(1)
        half = radius * math.sqrt(math.pi) / 2 or 20
        if radius:
            canvas.circle((0, 0), radius, "concrete")
            canvas.circle((0, 0), 22 if radius == 22 else 15, "support")
        canvas.box(-half, -half, 2 * half, 2 * half, "cross-tie" if radius else "support")
        canvas.line((half, -46), (half, 46), style="fault")
        canvas.arrow((half + 34, -40), (half + 1, -40))
        canvas.text((half + 22, -29), untranslated("$l_n$"))
        canvas.text((8, 60), title)
        panels.append(canvas.panel())
    return Drawing(tuple(panels))


@illustration(
    "static-moment-diagram", _("An end span and an interior span of a flat plate. The numbers are fractions of $M_o$")
)
def static_moments() -> Drawing:
    return Drawing((moment_diagram(CODE.static_moment_shares("flat"), 1, values=False),))


@illustration(
    "beam-tributary-areas", _("Lines at 45° give the short beam two triangles and the long beam two trapezoids")
)
def tributary() -> Drawing:
    return tributary_plan(Quantity(500, "l_1"), Quantity(700, "l_2"), values=False)
