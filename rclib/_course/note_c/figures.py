"""The note's drawings and charts."""

from __future__ import annotations

import math
from collections.abc import Callable

from ... import piles
from ..._core.figures import Chart, Drawing
from ..._core.messages import Message, _, listed, untranslated
from ..._core.roots import samples
from ..._core.work import Work
from ..._drawings.canvas import Canvas, words
from ..._drawings.shapes import h_outline
from ..._drawings.soil import against_depth, on_springs, pile_in_layers
from ..exhibits import illustration
from . import examples, fields, pictures, procedures


@illustration(
    "pile-in-clay",
    _(
        "A pile at failure in soft (1), medium (2) and stiff (3) clay. The axial force falls fastest where the "
        "clay grips hardest."
    ),
)
def pile_in_clay() -> Drawing:
    g = examples.Layered({})
    section = piles.solid_section("square", g.D)
    return pictures.at_failure(g.soil, section, g.L, piles.capacity(g.soil, section, g.L).Qu)


@illustration(
    "pile-effective-stress",
    _("Effective stress and unit friction, each to its own scale. Both grow more slowly below the water table."),
)
def effective_stress() -> Drawing:
    g = examples.Drained({"zw": "4"})
    beta = piles.friction_factor(piles.earth_pressure("jaky", g.phi), g.phi)
    soil, depth = g.soil(beta), 1.2 * g.L
    stresses = pictures.effective_stresses(soil, piles.solid_section("square", g.D), g.L)
    panels = [pile_in_layers(soil.bottoms, g.L, depth, zw=g.zw)]
    for symbol, factor in ((r"\sigma'_v", 1), ("f", beta)):
        points = [(factor * stress, z) for stress, z in stresses]
        panels.append(
            against_depth(points, [point for point in points if point[1] in (g.zw, g.L)], depth, symbol, "t/m2")
        )
    return Drawing(tuple(panels))


@illustration(
    "h-pile-surfaces", _("Three surfaces on which an H-pile may slip, in red. The shaded soil moves with the pile.")
)
def h_pile_surfaces() -> Drawing:
    outline = h_outline(30, 30, 2, 2.5)
    tips, box, bare = (Canvas(2.8) for _panel in range(3))
    for canvas, name in (
        (tips, _("Between the flange tips")),
        (box, _("Plugged box")),
        (bare, _("Whole steel surface")),
    ):
        if canvas is box:
            canvas.box(-16, -16, 32, 32, "fault")
        if canvas is bare:
            canvas.shape(*h_outline(32, 32, 4, 4.5), style="fault")
        else:
            canvas.box(-15, -15, 30, 30, "compressed")
        canvas.shape(*outline, style="steel")
        canvas.text((0, 15), name, dy=20)
    for x in (-16, 16):
        tips.line((x, -15), (x, 15), style="fault")
    box.width(-15, 15, -16, -10, untranslated("$b_f$"))
    box.depth(-15, 15, 16, 10, untranslated("$d$"))
    return Drawing((tips.panel(), box.panel(), bare.panel()))


@illustration("pile-bends", _("How piles bend in driving, exaggerated."))
def pile_bends() -> Drawing:
    shapes: list[tuple[Message, Callable[[float], float]]] = [
        (_("sweep"), lambda down: 32 * down**2),
        (_("dog-leg"), lambda down: 90 * max(down - 0.62, 0)),
        (_("helix"), lambda down: 18 * down * math.sin(4.5 * math.pi * down)),
    ]
    panels = []
    for name, shape in shapes:
        canvas = Canvas(1, 150)
        canvas.box(-35, 0, 80, 1.05, "band")
        canvas.line((-35, 0), (45, 0))
        canvas.line((0, 0), (0, 1), style="axis")
        canvas.line((0, -0.08), *((shape(down), down) for down in samples(0, 1, 50)), style="rebar")
        canvas.text((5, 1.05), name, dy=13)
        panels.append(canvas.panel())
    return Drawing(tuple(panels))


@illustration("pile-modes", _("A pile on springs. More waves bend the pile more, but push the soil less."))
def pile_modes() -> Drawing:
    return Drawing(tuple(on_springs(n) for n in (1, 2, 3)))


@illustration(
    "pile-buckling-loads",
    _("The buckling load of a pinned pile. The mode changes at each corner, where the load touches the upper curve."),
)
def pile_buckling_loads() -> Chart:
    return pictures.scallops(50)


@illustration("bent-pile-curve", _("Allowable load of H 300×300×10×15 bent about its weak axis, in very soft clay."))
def bent_pile_curve() -> Chart:
    g = fields.BentPile({})
    return pictures.bend_chart(g, procedures.bend(g, Work()))


@illustration(
    "pile-load-settlement", _("A load test, sketched. The pile plunges when it goes on settling under a constant load.")
)
def load_settlement() -> Drawing:
    canvas = Canvas(200, 150)
    canvas.arrow((0, 0), (1.25, 0), "outline")
    canvas.arrow((0, 0), (0, 1.1), "outline")
    canvas.text((1.25, 0), _("load on the pile"), "end", dy=-28)
    canvas.text((0, 1.1), _("settlement"), "start", 8)
    canvas.line(*((math.tanh(6 * down), down) for down in samples(0, 1, 50)), style="rebar")
    for load, symbol in ((0.4, "$Q_a$"), (1, "$Q_u$")):
        canvas.line((load, 0), (load, 0.45), style="axis")
        canvas.text((load, 0), untranslated(symbol), dy=-11)
    canvas.callout((1, 0.8), _("plunging"), -30)
    return Drawing((canvas.panel(),))


@illustration(
    "pile-set-up",
    _(
        "Capacity after driving, as a share of that at 30 days, in Seed and Reese's tests. Time is on a "
        "logarithmic scale."
    ),
)
def set_up() -> Drawing:
    canvas, measured = Canvas(85, 140), ((4 / 24, 1 / 5.4), (8, 0.88), (30, 1))
    canvas.line((-1, -1.1), (-1, 0), (2, 0))
    for power in range(-1, 3):
        canvas.line((power, 0), (power, 0.03))
        canvas.text((power, 0), words(f"{10.0**power:g}"), dy=15)
    canvas.text((0.5, 0), _("days after driving"), dy=34)
    canvas.text((-1, -1.1), _("share of the capacity"), "start", dy=-12)
    points = [(math.log10(days), -share) for days, share in measured]
    canvas.line(*points, style="cross-tie")
    for point, name in zip(points, (_("4 hours"), _("8 days"), _("30 days")), strict=True):
        canvas.circle(point, 0.045)
        canvas.line((point[0], 0), point, style="thin")
        canvas.text(
            point,
            listed([name, f"{-point[1]:.2f}"], ": "),
            "start" if point[0] < 0 else "end",
            14 if point[0] < 0 else -10,
            0 if point[0] < 0 else -6,
        )
    return Drawing((canvas.panel(),))
