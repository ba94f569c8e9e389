"""The figures and tables of chapter 9."""

from __future__ import annotations

import math
from dataclasses import replace

from ... import columns, slenderness
from ..._core.figures import Chart, Drawing, Panel, Point, Series, Table
from ..._core.messages import _, untranslated
from ..._core.roots import find_root, samples
from ..._drawings.buckling import bent_column, frame
from ..._drawings.canvas import Canvas, words
from ..._drawings.columns import LOAD_AXIS, MOMENT_AXIS, trace
from ...bars import bar
from ...codes import EIT_1008_38 as CODE
from ...columns import Column
from ...compatibility import ReinforcedSection
from ...materials import Materials
from ..exhibits import illustration
from . import charts

_MAT = Materials(280, 4000)
_COLUMN = Column.four_faces(b=40, h=40, d_prime=6, n_bars=8, Ast=8 * bar("DB25").area)
_RATIO = untranslated(r"$k\,l_u/r$")


def _critical_load(ratio: float) -> float:
    length = ratio * CODE.radius_of_gyration(40, circular=False)
    return float(slenderness.critical_load(slenderness.flexural_stiffness(_MAT, _COLUMN, beta_d=0), k=1, lu=length))


@illustration(
    "load-paths", _("Three columns of one section, loaded at the same eccentricity. The last path is a sketch.")
)
def load_paths() -> Chart:
    section, e = _COLUMN.section(_MAT), 6.0

    def path(Pc: float) -> list[Point]:
        def moment(P: float) -> float:
            return P * e / (1 - P / Pc)

        last = find_root(
            lambda P: moment(P) - section.strength(section.depth_at_load(P) or 0)[1], 1, min(0.99 * Pc, 5e5)
        )
        return [(P, moment(P)) for P in samples(0, last, 20)]

    unstable = [(M / e / (1 + (M / 9e5) ** 1.6), M) for M in samples(0, 26e5, 24)]
    paths = (
        trace(_("Short"), path(1e12)),
        trace(_("Material failure"), path(_critical_load(60))),
        trace(_("Stability failure"), unstable),
    )
    return Chart(MOMENT_AXIS, LOAD_AXIS, [trace(_("Nominal"), section.curve(), "dashed", 5), *paths])


@illustration(
    "crushing-and-buckling",
    _("Under a central load, a 40 cm column with 8-DB25 crushes if it is stocky and buckles if it is slender."),
)
def crushing_and_buckling() -> Chart:
    ratios, Po = samples(46, 160, 38), columns.axial_limit(_MAT, _COLUMN).Po.shown
    return Chart(
        _RATIO,
        LOAD_AXIS,
        [
            Series(_("Crushing"), [0, 100], [Po, Po]),
            Series(_("Buckling"), ratios, [_critical_load(ratio) / 1000 for ratio in ratios]),
        ],
    )


@illustration(
    "slender-diagrams",
    _(r"The first-order moment that the same column can carry in single curvature, for several $k\,l_u/r$."),
)
def slender_diagrams() -> Chart:
    curve = columns.design_curve(_MAT, _COLUMN)
    series = [trace(_("Short"), curve)]
    for ratio in (40, 70, 100):
        limit = float(CODE.stiffness_reduction) * _critical_load(ratio)
        points = [(P, M * (1 - P / limit)) for P, M in curve if limit > P]
        series.append(
            trace(untranslated(rf"$k\,l_u/r$ = {ratio}"), points if limit > curve[-1][0] else [*points, (limit, 0)])
        )
    return Chart(MOMENT_AXIS, LOAD_AXIS, series)


@illustration(
    "slenderness-ranges", _(r"How slenderness is treated, by $k\,l_u/r$. In the pale range, $M_1/M_2$ decides.")
)
def slenderness_ranges() -> Drawing:
    canvas, top = Canvas(2.3, 1), float(CODE.most_slender)
    for y, name, ends in (
        (0, _("non-sway"), [float(CODE.short_when_braced(ratio)) for ratio in (1, -1)]),
        (75, _("sway"), [float(CODE.short_in_sway)]),
    ):
        canvas.box(0, y, ends[0], 26, "concrete")
        canvas.box(ends[0], y, ends[-1] - ends[0], 26, "band")
        canvas.box(ends[-1], y, top - ends[-1], 26, "tensioned")
        canvas.box(top, y, 38, 26, "compressed")
        for x, text in ((11, _("neglect")), ((ends[-1] + top) / 2, _("magnify")), (top + 19, _("second order"))):
            canvas.text((x, y + 13), text)
        if len(ends) > 1:
            canvas.text((sum(ends) / 2, y + 13), _("either"))
        for x in (*ends, top):
            canvas.text((x, y + 37), words(f"{x:g}"))
        canvas.text((0, y - 11), name, "start", style="strong")
    return Drawing((canvas.panel(),))


@illustration("frame-inertias", _("Moments of inertia for the frame analysis (§10.11.1)"))
def frame_inertias() -> Table:
    rows = [
        (_("Beams, cracked walls"), float(CODE.beam_inertia)),
        (_("Columns, uncracked walls"), float(CODE.column_inertia)),
        (_("Flat plates and slabs"), float(CODE.slab_inertia)),
    ]
    return Table([_("Member"), untranslated("$I/I_g$")], rows)


@illustration("radii-of-gyration", _("The radius of gyration is measured in the direction of bending."))
def radii_of_gyration() -> Drawing:
    panels = []
    for circular in (False, True):
        canvas, share = Canvas(1), float(CODE.radius_of_gyration(1, circular=circular))
        canvas.circle((0, 45), 45, "concrete") if circular else canvas.box(-32, 0, 64, 90)
        canvas.line((-52, 45), (52, 45), style="axis")
        canvas.depth(0, 90, -45, -12, untranslated("$h$"))
        canvas.text((0, 90), untranslated(f"$r = {share:.2f}h$"), dy=15)
        panels.append(canvas.panel())
    return Drawing(tuple(panels))


@illustration("unsupported-lengths", _("The clear length $l_u$. A beam shortens it only in its own direction."))
def unsupported_lengths() -> Drawing:
    panels = []
    for name, drop in ((_("slab"), 10), (_("beam"), 30), (_("capital"), 32)):
        canvas = Canvas(1)
        canvas.box(-8, 0, 16, 130)
        canvas.box(-34, 120, 68, 10)
        canvas.box(-34, 0, 68, 30 if drop == 30 else 10)
        if drop == 32:
            canvas.shape((-26, 10), (26, 10), (8, 32), (-8, 32))
        canvas.depth(drop, 120, 8, 16, untranslated("$l_u$"))
        canvas.text((0, 130), name, dy=14)
        panels.append(canvas.panel())
    return Drawing(tuple(panels))


def _shapes(sway: bool, *ends: tuple[float, float]) -> list[Panel]:
    factors = [float(slenderness.effective_length_factor(top, foot, sway=sway)) for top, foot in ends]
    return [
        charts.buckled(top, foot, k, untranslated(f"$k$ = {k:.2f}"), sway=sway)
        for (top, foot), k in zip(ends, factors, strict=True)
    ]


@illustration("braced-shapes", _(r"Braced columns: pinned, fixed, and held by beams with $\psi$ = 1."))
def braced_shapes() -> Drawing:
    return Drawing(tuple(_shapes(False, (math.inf, math.inf), (0, 0), (1, 1))))


@illustration(
    "sway-shapes",
    _(r"Sway columns: a cantilever, both ends fixed, and $\psi$ = 1. In a frame, the whole storey buckles together."),
)
def sway_shapes() -> Drawing:
    return Drawing((*_shapes(True, (math.inf, 0), (0, 0), (1, 1)), frame(_("a storey"), drift=22, storeys=1, bays=1)))


@illustration(
    "alignment-charts",
    _("The alignment charts. Join the two ratios and read $k$ in the middle; the equations give it exactly."),
)
def alignment_charts() -> Drawing:
    return Drawing((charts.alignment_chart(sway=False), charts.alignment_chart(sway=True)))


@illustration("length-factors", _("$k$ from the equations"))
def length_factors() -> Table:
    ends = ((0, 0), (0.5, 0.5), (1, 1), (2, 2), (5, 5), (10, 10), (1, 5), (1, 10))
    rows = [
        (*pair, *(f"{slenderness.effective_length_factor(*pair, sway=sway):.3f}" for sway in (False, True)))
        for pair in ends
    ]
    return Table([untranslated(r"$\psi_A$"), untranslated(r"$\psi_B$"), _("non-sway"), _("sway")], rows)


@illustration(
    "column-stiffness",
    _(
        r"The two formulas for $EI$, with $\beta_d$ = 0, beside the section's own secant stiffness at its balanced "
        r"point."
    ),
)
def column_stiffness() -> Chart:
    ratios, gross = samples(1, 8, 7), float(_MAT.Ec() * _COLUMN.Ig)
    trials = [replace(_COLUMN, Ast=ratio * 16) for ratio in ratios]

    def secant(section: ReinforcedSection) -> float:
        c = float(section.depth_at_stress(_MAT.fy))
        return section.strength(c)[1] * c / float(CODE.eps_cu)

    series = [
        Series(
            name,
            ratios,
            [slenderness.flexural_stiffness(_MAT, trial, beta_d=0, with_bars=bars) / gross for trial in trials],
        )
        for name, bars in ((_("With the bars"), True), (_("Concrete alone"), False))
    ]
    series.append(
        Series(_("Moment over curvature"), ratios, [secant(trial.section(_MAT)) / gross for trial in trials], "points")
    )
    return Chart(_(r"$\rho_g$ (%)"), untranslated("$EI/(E_c I_g)$"), series)


@illustration("moment-factor", _("The more uniform the moment, the larger $C_m$."))
def moment_factor() -> Chart:
    ratios = samples(-1, 1, 4)
    return Chart(
        untranslated("$M_1/M_2$"),
        untranslated("$C_m$"),
        [Series(None, ratios, [CODE.equivalent_moment_factor(ratio) for ratio in ratios])],
    )


@illustration("moment-shapes", _("Deflected shapes and moment diagrams for $M_1/M_2$ = −1, 0 and 1."))
def moment_shapes() -> Drawing:
    return Drawing(
        tuple(
            bent_column(ratio, untranslated(f"$C_m$ = {CODE.equivalent_moment_factor(ratio):g}"))
            for ratio in (-1, 0, 1)
        )
    )


@illustration("three-betas", _(r"The three meanings of $\beta_d$, all from factored loads"))
def three_betas() -> Table:
    rows = [
        (_("Non-sway magnifier"), _("sustained over total axial load of the column")),
        (_("Sway magnifier"), _("sustained over total storey shear: 0 for wind or earthquake")),
        (_("Stability under gravity load"), _("sustained over total axial load")),
    ]
    return Table([_("Use"), untranslated(r"$\beta_d$")], rows)
