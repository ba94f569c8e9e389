"""The figures and tables of note B."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product

from ... import footings, pile_caps
from ..._core.figures import Drawing, Point, Table
from ..._core.messages import _, untranslated
from ..._core.roots import samples
from ..._core.terms import Quantity, amount
from ..._drawings.canvas import Canvas, tag
from ..._drawings.footings import stub
from ..._drawings.long_footings import combined_diagrams, combined_plan
from ..._drawings.pile_caps import cap_drawing, layout_panel, single_cap, triangle_plan
from ...bars import bar
from ...codes import EIT_1008_38
from ...materials import Materials
from ..exhibits import illustration
from . import givens

_MAT = Materials(240, 4000)


@illustration(
    "piles-in-soft-ground",
    _(
        "Piles carry load by friction on their sides and by bearing at their tips. An I-section has the most side "
        "for its concrete."
    ),
)
def piles_in_ground() -> Drawing:
    ground = Canvas(1)
    ground.box(-90, 10, 180, 150, "band")
    ground.box(-90, 160, 180, 44, "compressed")
    for x in (-36, 36):
        ground.box(x - 7, 24, 14, 146)
        ground.arrow((x, 196), (x, 171))
        for side, y in product((-13, 13), (70, 105, 140)):
            ground.arrow((x + side, y), (x + side, y - 22))
    ground.box(-60, 0, 120, 28)
    stub(ground, 0, 22, untranslated("$P$"), 20)
    for y, name in ((30, _("soft clay")), (200, _("firm layer"))):
        ground.text((90, y - 6), name, "start", 6)
    ground.callout((51, 96), _("skin friction"), 42)
    ground.callout((40, 182), _("end bearing"), 53, -12)
    shapes = Canvas(1)
    half = ((22, -22), (22, -10), (7, -5), (7, 5), (22, 10), (22, 22))
    shapes.shape(*half, *((-x, y) for x, y in reversed(half)))
    shapes.box(-22, 38, 44, 44)
    shapes.shape(*((25 * math.cos(angle), 120 + 25 * math.sin(angle)) for angle in samples(0, 2 * math.pi, 6)))
    shapes.circle((0, 120), 11, "band")
    shapes.circle((0, 120), 11, "outline")
    shapes.circle((0, 182), 25, "concrete")
    for y, name in ((0, _("I-section")), (60, _("Solid square")), (120, _("Hollow hexagon")), (182, _("Bored"))):
        shapes.text((32, y), name, "start")
    return Drawing((ground.panel(), shapes.panel()), level=False)


@illustration("precast-piles", _("Typical prestressed piles. The number is the side in cm; S is a solid square."))
def precast() -> Table:
    rows = [
        [name, int(pile.area), int(pile.perimeter), round(100 * pile.weight), round(pile.safe_load / 1000)]
        for name, pile in pile_caps.PRECAST.items()
    ]
    return Table([_("Pile"), _("Area (cm²)"), _("Perimeter (cm)"), _("Weight (kg/m)"), _("Safe load (t)")], rows)


@illustration("bangkok-by-law", _("Limits of the Bangkok by-law"))
def by_law() -> Table:
    law = pile_caps.BANGKOK
    growth = _(
        "{base}, plus {more} for each metre of $L_1$",
        base=law.lower_friction,
        more=amount(100 * law.friction_growth, "kg/m2"),
    )
    rows: list[list[object]] = [
        [_("No tests: bearing on natural ground"), law.bearing],
        [_("No tests: friction down to {depth}", depth=law.upper_depth), law.upper_friction],
        [_("No tests: friction on the length $L_1$ below that"), growth],
        [_("Share of the capacity computed from soil properties"), amount(law.of_soil_analysis, "%")],
        [_("Share of the capacity from a driving formula"), amount(law.of_driving_formula, "%")],
        [_("Share of the ultimate load in a load test"), amount(law.of_load_test, "%")],
    ]
    return Table([_("Basis"), _("Most that is allowed")], rows)


def _standard() -> Iterator[tuple[str, tuple[Point, ...], pile_caps.Outline]]:
    """Each layout of two piles or more, for D = 1."""
    for key in list(pile_caps.LAYOUTS)[1:]:
        piles = pile_caps.standard_piles(key, 3)
        yield key, piles, pile_caps.outline(piles, 1.5, six_sided=key in ("3", "7"))


@illustration("pile-layouts", _("The standard layouts, with $s = 3D$ and $C = 1.5D$"))
def layouts() -> Drawing:
    return Drawing(
        tuple(layout_panel(piles, 1, plan, givens.layout_name(key), scale=11) for key, piles, plan in _standard())
    )


@illustration("pile-layout-sums", _("Properties of the standard layouts, with $x$ along the page"))
def layout_sums() -> Table:
    rows: list[list[object]] = []
    for key, piles, plan in _standard():
        sums = [round(sum(pile[axis] ** 2 for pile in piles) / 9, 6) for axis in (0, 1)]
        size = " × ".join(f"{round(high - low, 2):g}" for low, high in map(plan.extent, (0, 1)))
        rows.append([givens.layout_name(key), *sums, size])
    return Table(
        [_("Piles"), untranslated(r"$\sum x^2/s^2$"), untranslated(r"$\sum y^2/s^2$"), _("Overall size, in $D$")], rows
    )


@illustration(
    "pile-reaction-diagram",
    _("Six piles in three pairs, 0.9 m apart. A rigid cap tilts, so the reactions change in a straight line."),
)
def reaction_diagram() -> Drawing:
    piles, panels = pile_caps.standard_piles("6", 90), []
    for M in (0, 18e5):
        loads, canvas = pile_caps.reactions(piles, 150e3, My=M), Canvas(0.7, 1)
        assert loads is not None
        canvas.box(-135, 0, 270, 34)
        stub(canvas, 0, 40, tag(Quantity(150e3, "P", "t")), 24)
        for (x, _y), R in list(zip(piles, loads, strict=True))[::2]:
            canvas.box(x - 15, 30, 30, 26, "support")
            canvas.arrow((x, 58 + R / 600), (x, 58))
            canvas.text((x, 68 + R / 600), untranslated("2 × {R}", R=amount(R, "t")))
        if M:
            arc = [(-46 * math.cos(angle), -14 - 26 * math.sin(angle)) for angle in samples(0, 0.8 * math.pi, 10)]
            canvas.line(*arc, style="force")
            canvas.arrow(arc[-1], (48, -12))
            canvas.text((52, -26), tag(Quantity(M, "M", "t-m")), "start")
        panels.append(canvas.panel())
    return Drawing(tuple(panels))


@illustration("pile-share-ramp", _("The share $f$ is the part of the pile's head that lies beyond the section."))
def ramp() -> Drawing:
    head = Canvas(1)
    head.box(-40, -40, 80, 80)
    head.box(-18, -40, 58, 80, "compressed")
    head.line((-18, -58), (-18, 46), style="fault")
    head.line((0, -46), (0, 46), style="axis")
    head.text((-18, -68), _("section"))
    head.width(-18, 0, 46, 8, untranslated("$x$"))
    head.depth(-40, 40, 40, 12, untranslated("$D$"))
    head.arrow((-50, 0), (-90, 0))
    head.text((-78, -14), _("column"))
    graph = Canvas(80, -80)
    graph.line((-1, 0), (1, 0), style="thin")
    graph.line((0, 0), (0, 1.15), style="thin")
    graph.line(*((x, pile_caps.share(EIT_1008_38, x, 1)) for x in samples(-1, 1, 4)), style="rebar")
    for x, name in ((-0.5, "$-D/2$"), (0, "0"), (0.5, "$D/2$"), (1, "$x$")):
        graph.text((x, 0), untranslated(name), dy=13)
    graph.text((0.75, 1), untranslated("$f = 1$"), dy=-11)
    graph.text((-0.75, 0), untranslated("$f = 0$"), dy=-11)
    return Drawing((head.panel(), graph.panel()), level=False)


@illustration(
    "pile-perimeters", _("A pile punches along the shortest line: out to a corner, or round both of two close piles.")
)
def perimeters() -> Drawing:
    corner, pair = Canvas(1), Canvas(1)
    corner.box(-50, -50, 130, 120, "band")
    corner.line((-50, 70), (-50, -50), (80, -50))
    corner.circle((0, 0), 42, "thin")
    corner.line(
        (42, -50),
        *((42 * math.cos(t), 42 * math.sin(t)) for t in samples(0, math.pi / 2, 10)),
        (-50, 42),
        style="rebar",
    )
    corner.circle((0, 0), 16, "support")
    corner.width(-50, 0, -50, -10, untranslated("$C$"))
    corner.text((15, 86), untranslated(r"$b_0 = \pi (D + d)/4 + 2C$"))
    pair.box(-90, -50, 180, 120, "band")
    turn = samples(-math.pi / 2, math.pi / 2, 14)
    for x in (-34, 34):
        pair.circle((x, 10), 42, "thin")
        pair.circle((x, 10), 16, "support")
    pair.shape(
        *((side * (34 + 42 * math.cos(t)), 10 + side * 42 * math.sin(t)) for side in (1, -1) for t in turn),
        style="rebar",
    )
    pair.width(-34, 34, -50, -10, untranslated("$s$"))
    pair.text((0, 86), untranslated(r"$b_0 = \pi (D + d) + 2s$"))
    return Drawing((corner.panel(), pair.panel()))


@illustration("single-pile-caps", _("F1: a pile out of position, and three ways to reinforce the cap"))
def single() -> Drawing:
    cages = (_("Bottom mat only"), _("Closed cage"), _("Cage with hoops"))
    return Drawing(
        (
            single_cap(100, 60, 30, _("Offset pile"), cage=0, offset=14),
            *(single_cap(100, 60, 30, name, cage=cage) for cage, name in enumerate(cages)),
        )
    )


def _typical(layout: str, h: float, Ru: float) -> Drawing:
    piles = pile_caps.standard_piles(layout, 130)
    cap = pile_caps.Cap(piles=piles, D=30, plan=pile_caps.outline(piles, 45), h=h, d=h - 10, a=30, b=30)
    design = pile_caps.design_cap(_MAT, cap, [Ru] * len(piles), bar("DB25"), cover=7.5)
    assert design is not None
    return cap_drawing(cap, 7.5, design.layers, values=False)


@illustration(
    "two-pile-cap", _("F2, with its sections for punching (shaded), one-way shear (dashed) and moment (chain line)")
)
def two_piles() -> Drawing:
    return _typical("2", 50, 28e3)


@illustration(
    "three-pile-cap",
    _(
        "F3: the triangle with its corners cut off; the round column, with its punching circle and the widths "
        "$B_1$ and $B_2$; and the three fans of bars"
    ),
)
def three_piles() -> Drawing:
    cap = pile_caps.Triangle(s=150, C=40, D=35, Dp=50, h=55, d=45)
    piles, canvas = pile_caps.standard_piles("3", 150), Canvas(0.7, -0.7)
    reach = float((cap.radius + 2 * cap.C) / cap.radius)
    canvas.shape(*((reach * x, reach * y) for x, y in piles), style="thin")
    canvas.shape(*pile_caps.outline(piles, 40, six_sided=True).corners)
    canvas.shape(*piles, style="axis")
    for pile in piles:
        canvas.circle(pile, 17.5, "outline")
    (x0, y0), (_x, top), (x1, _y) = piles
    canvas.width(x0, x1, y0 - 40, 12, untranslated("$s$"))
    canvas.depth(top, top + 40, 24, 26, untranslated("$C$"))
    canvas.depth(y0 - 40, y0, x1 * reach, 8, untranslated("$C$"))
    return Drawing((canvas.panel(), triangle_plan(cap), triangle_plan(cap, fans=5)))


@illustration("four-pile-cap", _("F4, with the same three kinds of section"))
def four_piles() -> Drawing:
    return _typical("4", 55, 35e3)


@illustration(
    "combined-cap",
    _(
        "A combined cap: its diagrams with smeared reactions, the same with point reactions, and its piles and "
        "transverse bands"
    ),
)
def combined() -> Drawing:
    cap, xs, ys = footings.Combined(L=520, B=240, h=100, d=90, c=40, x1=20, S=400), samples(30, 490, 4), (-90, 0, 90)
    smeared = footings.design_combined(_MAT, cap, 2e5, 3e5)
    points = pile_caps.design_on_points(_MAT, cap, 2e5, 3e5, xs=xs, ys=ys, D=26)
    assert smeared is not None and points is not None
    plan = combined_plan(cap, piles=list(product(xs, ys)), D=26).panel()
    return Drawing((combined_diagrams(smeared.beam, 40), combined_diagrams(points.beam, 40), plan), level=False)
