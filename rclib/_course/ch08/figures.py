"""The figures and tables of chapter 8."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

from ... import columns
from ..._core.figures import Chart, Drawing, Label, Series, Table
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._core.terms import amount
from ..._drawings.buckling import HEIGHT, bent_column, bowed, frame, ground
from ..._drawings.canvas import Canvas
from ..._drawings.columns import LOAD_AXIS, MOMENT_AXIS, cage, column_canvas, column_state, interaction, outline, trace
from ...bars import bar
from ...codes import EIT_1008_38 as CODE
from ...columns import Column
from ...compatibility import Rectangle
from ...materials import Materials
from ..exhibits import illustration
from .calculators_strength import formula_traces

_MAT = Materials(280, 4000)
_COLUMN = Column.two_faces(b=40, h=50, d_prime=6, n_bars=6, Ast=6 * bar("DB28").area)


@illustration(
    "design-curve",
    _(
        r"Nominal and design curves of a 40 × 50 cm column with 6-DB28. The kink near the bottom is where $\phi$ "
        r"starts to rise."
    ),
)
def design_curve() -> Chart:
    section = _COLUMN.section(_MAT)
    ray = trace(
        untranslated("$e = 0.2h$"), [(0, 0), section.strength(section.depth_at_eccentricity(10) or 0)], "dashed", 5
    )
    return interaction(
        _MAT, _COLUMN, trace(_("Balanced point"), [section.strength(section.depth_at_stress(4000))], "points"), ray
    )


@illustration(
    "tied-and-spiral", _("A sketch of load against shortening. Both columns lose their cover at the same load.")
)
def tied_and_spiral() -> Chart:
    rising = samples(0, 0.2, 10)
    loads = [x / 0.2 * (2 - x / 0.2) for x in rising]
    tied = Series(_("Ties"), [*rising, 0.26, 0.32, 0.4], [*loads, 0.96, 0.7, 0.15])
    spiral = Series(_("Spiral"), [*rising, 0.28, 0.4, 0.7, 1.1, 1.5], [*loads, 0.95, 0.95, 1, 1.02, 1], "dashed")
    return Chart(_("Shortening (%)"), untranslated("$P/P_o$"), [tied, spiral])


@illustration("tied-against-spiral", _("What a spiral earns, and what it costs"))
def tied_against_spiral() -> Table:
    def row(name: Message, rule: Callable[..., float]) -> list[object]:
        return [name, *(float(rule(spiral=spiral)) for spiral in (False, True))]

    rows = [
        row(untranslated(r"$\phi$"), CODE.phi_column),
        row(untranslated(r"$P_{n,\max}/P_o$"), CODE.axial_cap),
        row(_("Fewest bars"), CODE.fewest_column_bars),
    ]
    return Table(
        [_("Rule"), _("Ties"), _("Spiral")],
        [*rows, [_("Spacing set by"), _("buckling of the bars"), _("confinement of the core")]],
    )


@illustration("braced-or-not", _("A wall or a core holds the floors still. A bare frame sways."))
def braced_or_not() -> Drawing:
    return Drawing(
        (
            frame(_("shear wall"), drift=0, wall=(1, 2)),
            frame(_("core or infill"), drift=0, wall=(0.6, 1.4)),
            frame(_("unbraced"), drift=8),
        )
    )


@illustration(
    "secondary-moment", _(r"The load acts on the deflected column, which adds $P\Delta$ to the primary moment $P\,e$.")
)
def secondary_moment() -> Drawing:
    column, moments = Canvas(1), Canvas(1)
    bowed(column, lambda up: 30 * math.sin(math.pi * up))
    for end, outside in ((0, -30), (HEIGHT, HEIGHT + 30)):
        column.line((-27, end), (0, end))
        column.arrow((-27, outside), (-27, end))
        column.text((-27, (end + outside) / 2), untranslated("$P$"), "end", -6)
    column.line((-27, 0), (-27, HEIGHT), style="axis")
    column.width(-27, 0, HEIGHT / 2 + 4, -4, untranslated("$e$"))
    column.width(0, 30, HEIGHT / 2 + 4, -4, untranslated(r"$\Delta$"))
    moments.box(0, 0, 36, HEIGHT, "tensioned")
    moments.shape(*((36 + 40 * math.sin(math.pi * up), HEIGHT * up) for up in samples(0, 1, 24)), style="compressed")
    moments.text((18, HEIGHT / 2), untranslated(r"$P\,e$"))
    moments.text((55, HEIGHT / 2), untranslated(r"$P\Delta$"))
    return Drawing((column.panel(), moments.panel()))


@illustration(
    "column-curvature",
    _(
        "Under gravity load, beam moments nearly cancel at an interior joint, but an exterior column takes the "
        "whole of one. The last two sketches show single and double curvature, each beside its moment diagram."
    ),
)
def column_curvature() -> Drawing:
    canvas = Canvas(1)

    def leaning(turn: int, fixed_foot: bool, up: float) -> float:
        return 18 * turn * up * (1 - up) * (-up if fixed_foot else 1 - 2 * up)

    for level in range(3):
        for x, turn in ((0, 1), (70, 0), (140, -1)):
            bowed(canvas, partial(leaning, turn, level == 2), x=x, height=40, top=40 * level)
        for outer, inward in ((0, 70), (140, -70)):
            sag = [(at, 32 * at * (1 - at) ** 2 + 2 * math.sin(math.pi * at) ** 2) for at in samples(0, 1, 16)]
            canvas.line(*((outer + inward * at, 40 * level + down) for at, down in sag))
    ground(canvas, -8, 148)
    joints = Canvas(1)
    for y, name, left in ((20, _("interior"), True), (95, _("exterior"), False)):
        joints.line((0, y - 24), (0, y + 24), style="rebar")
        for side in (-1, 1) if left else (1,):
            joints.line((0, y), (26 * side, y))
            joints.line(*((side * (22 + 12 * math.cos(t)), y + 12 * math.sin(t)) for t in samples(-1.2, 0.6, 8)))
            joints.arrow((side * 33, y + 4), (side * 27, y + 14))
        joints.text((0, y + 35), name)
    single, double = bent_column(0.6, _("single: ratio +")), bent_column(-0.9, _("double: ratio −"))
    return Drawing((canvas.panel(), joints.panel(), single, double), level=False)


@illustration("tie-sizes", _("Smallest ties"))
def tie_sizes() -> Table:
    groups = {"DB12 – DB20": "DB20", "DB25 – DB32": "DB32", "DB36, DB40": "DB40"}
    return Table(
        [_("Longitudinal bar"), _("Tie")],
        [(name, amount(CODE.smallest_tie(bar(size).diameter), "mm")) for name, size in groups.items()],
    )


@illustration(
    "tie-patterns",
    _("Ties for 4 to 16 bars. Cross-ties are dashed. The two columns with eight bars differ only in the gap."),
)
def tie_patterns() -> Drawing:
    panels, size, tie = [], bar("DB25"), bar("RB9")
    for n, side in ((4, 35), (6, 50), (8, 40), (8, 55), (12, 55), (16, 60)):
        column = Column.four_faces(b=side, h=35 if n == 6 else side, d_prime=5.65, n_bars=n, Ast=n * size.area)
        panel = cage(column, size, tie, columns.design_ties(CODE, column, size, tie).held, size=1.7 * side, sizes=False)
        if n == 8:
            gap = columns.check_bars(CODE, column, size).gap
            panel += (Label((0, 1.7 * side + 31), _("gap {gap}", gap=amount(round(gap), "cm"))),)
        panels.append(panel)
    return Drawing(tuple(panels), level=False)


@illustration(
    "eccentric-column",
    _(r"Tension controls here. The three forces add up to $P_n$, acting $e = M_n/P_n$ above the centre."),
)
def eccentric_column() -> Drawing:
    return column_state(_MAT, _COLUMN, _COLUMN.section(_MAT).state(20))


@illustration(
    "whitney-free-body", _("Whitney takes moments about the far bars, so that their unknown stress drops out.")
)
def whitney_free_body() -> Drawing:
    canvas, d = Canvas(1, 3), 44
    canvas.box(-70, 0, 70, 50)
    canvas.box(0, 0, 26, 0.54 * d, "compressed")
    for depth, name in ((6, "A_s f_y"), (0.27 * d, "C_c"), (d, "A_s f_s")):
        canvas.arrow((60, depth), (26 if depth < d else 0, depth))
        canvas.text((60, depth), untranslated(f"${name}$"), "start", 5)
    for depth in (6, d):
        canvas.line((-70, depth), (0, depth), style="rebar")
    canvas.arrow((-110, 15), (-70, 15))
    canvas.text((-110, 15), untranslated("$P_n$"), "end", -5)
    canvas.line((-100, 25), (0, 25), style="axis")
    canvas.depth(15, 25, -88, -8, untranslated("$e$"))
    canvas.depth(0, 0.54 * d, 105, 14, untranslated("$0.54d$"))
    canvas.depth(0, d, 135, 14, untranslated("$d$"))
    return Drawing((canvas.panel(),))


@illustration("whitney-line", _("The two closed formulas over the exact nominal curve."))
def whitney_line() -> Chart:
    return Chart(MOMENT_AXIS, LOAD_AXIS, formula_traces(_MAT, _COLUMN, 6))


@illustration(
    "equivalent-circles",
    _("A circle, and Whitney's stand-ins for it when tension controls and when compression controls."),
)
def equivalent_circles() -> Drawing:
    column = Column.ring(h=50, Ds=38, n_bars=8, Ast=60)
    real = column_canvas(column, size=100, sizes=False)
    real.depth(6, 44, 25, 10, untranslated("$D_s$"))
    real.depth(0, 50, -25, -10, untranslated("$h$"))
    panels = [real.panel()]
    for section, apart, share in zip(
        columns.equivalent_sections(_MAT, h=50, Ds=38, Ast=60), ("0.75D_s", "2D_s/3"), ("0.4", "0.5"), strict=True
    ):
        canvas, (near, far) = Canvas(2), section.layers
        canvas.shape(*outline(section.shape, section.shape.h))
        for layer in section.layers:
            canvas.box(-14, layer.depth - 1, 28, 2, "steel")
        canvas.depth(near.depth, far.depth, 25, 10, untranslated(f"${apart}$"))
        canvas.text((0, far.depth), untranslated(f"${share}A_{{st}}$"), dy=-13)
        if isinstance(section.shape, Rectangle):
            canvas.depth(0, section.shape.h, -25, -10, untranslated("$0.8h$"))
        panels.append(canvas.panel())
    return Drawing(tuple(panels))


def _design_chart(build: Callable[[float], Column]) -> Chart:
    import numpy as np

    series: list[Series] = []
    for rho in np.array([0.01, 0.02, 0.03, 0.04, 0.06, 0.08]):
        column = build(float(rho * build(1).Ag))
        load, moment = np.array(columns.design_curve(_MAT, column, 60)).T / float(column.Ag)
        name = untranslated(("" if series else r"$\rho_g$ = ") + f"{100 * rho:g} %")
        series.append(Series(name, (moment / 50).tolist(), load.tolist()))
    return Chart(_(r"$\phi M_n/(A_g h)$ (ksc)"), _(r"$\phi P_n/A_g$ (ksc)"), series)


@illustration(
    "chart-two-faces",
    _(r"Design chart for $\rho_g$: tied, bars on two faces. $f'_c$ = 280 ksc, $f_y$ = 4000 ksc, $\gamma$ = 0.75."),
)
def chart_two_faces() -> Chart:
    return _design_chart(lambda Ast: Column.two_faces(b=50, h=50, d_prime=6.25, n_bars=4, Ast=Ast))


@illustration("chart-four-faces", _("The same, with 12 bars on four faces."))
def chart_four_faces() -> Chart:
    return _design_chart(lambda Ast: Column.four_faces(b=50, h=50, d_prime=6.25, n_bars=12, Ast=Ast))


@illustration(
    "chart-spiral",
    _(
        r"Design chart for $\rho_g$: a circle with 12 bars and a spiral. $f'_c$ = 280 ksc, "
        r"$f_y$ = 4000 ksc, $\gamma$ = 0.75."
    ),
)
def chart_spiral() -> Chart:
    return _design_chart(lambda Ast: Column.ring(h=50, Ds=37.5, n_bars=12, Ast=Ast))
