"""The figures and tables of chapter 4."""

from __future__ import annotations

from ... import deflection, slabs
from ..._core.figures import Chart, Drawing, Series, Table
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._core.terms import Quantity, amount
from ..._drawings.canvas import tag
from ..._drawings.deflection import dished_panel, transformed_panel
from ...codes import EIT_1008_38 as CODE
from ...deflection import Levels
from ...flexure import Section
from ...materials import Materials
from ..exhibits import illustration
from . import beams, fields, trials
from .charts import FLAT_SLABS, divisor_table, slenderness_chart

_MAT = Materials(280, 4000)
_RECTANGLE = Section(b=25, d=44, d_prime=5)


@illustration("depths-without-calculation", _("Least depth for $f_y$ = 4000 ksc and normal-weight concrete."))
def least_depths() -> Table:
    rows = [
        (name, *(untranslated(f"$L/{CODE.span_over_depth(support, slab=slab):g}$") for slab in (True, False)))
        for support, name in fields.SUPPORTS.items()
    ]
    return Table((_("Supports"), _("Solid one-way slab"), _("Beam or ribbed slab")), rows)


@illustration(
    "moment-deflection",
    _(
        "A beam leaves the uncracked line at $M_{cr}$ and drifts towards the cracked one. $I_e$ is the slope of a "
        "secant, so each load has its own."
    ),
)
def moment_deflection() -> Chart:
    section = deflection.section_stiffness(_MAT, _RECTANGLE, 9.42, h=50)
    moments = Levels(*(ratio * section.Mcr for ratio in (1.25, 1.25, 2.2)))
    return beams.response_chart(
        _MAT, section, moments, deflection.immediate(_MAT, section, moments, span=600), span=600
    )


@illustration(
    "transformed-sections",
    _(
        "Cracked transformed sections. $I_g$ counts the whole outline and no bars; $I_{cr}$ counts the shaded "
        "concrete, to the depth $kd$, and the bars."
    ),
)
def transformed_sections() -> Drawing:
    shapes = ((_RECTANGLE, 15, 6), (Section(b=62, bw=25, hf=8, d=44), 32, 0))
    return Drawing(
        tuple(
            transformed_panel(
                shape, 50, deflection.section_stiffness(_MAT, shape, As, h=50, As_comp=top), As, top, values=False
            )
            for shape, As, top in shapes
        )
    )


@illustration(
    "effective-inertia", _("Stiffness falls fastest just after cracking, and furthest in a lightly reinforced section.")
)
def effective_inertia() -> Chart:
    series = [Series(tag(Quantity(share, "I_{cr}/I_g")), *beams.inertia_curve(share)) for share in (0.6, 0.4, 0.2)]
    return Chart(untranslated("$M_a/M_{cr}$"), untranslated("$I_e/I_g$"), series)


@illustration("deflection-coefficients", _("The coefficient $K$ for uniform load, and the moment that goes with it."))
def coefficients() -> Table:
    def row(name: Message, k: float) -> tuple[object, ...]:
        return name, untranslated(f"$wL^2/{k:g}$"), amount(deflection.span_factor(Mo=1 / 8, Ma=1 / k), "")

    rows = [
        (fields.SUPPORTS["cantilever"], untranslated("$wL^2/2$"), deflection.CANTILEVER_FACTOR),
        *(row(fields.SUPPORTS[support], beams.divisors(support)[0]) for support in list(fields.SUPPORTS)[:3]),
        row(_("Fixed and hinged"), 16),
        row(_("Both ends fixed"), 24),
    ]
    return Table((_("Supports"), untranslated("$M_a$"), untranslated("$K$")), rows)


@illustration(
    "time-factor", _(r"The code's four values of $\xi$. Half of the five-year growth comes in the first three months.")
)
def time_factor() -> Chart:
    months, factors = list(CODE.time_factors), list(CODE.time_factors.values())
    series = [Series(None, [0, *months], [0, *factors], "dashed", 0), Series(None, months, factors, "points", 0)]
    return Chart(_("Time under load (months)"), untranslated(r"$\xi$"), series)


@illustration("shrinkage-coefficient", _("Shrinkage bends a beam only as far as its steel is lopsided."))
def shrinkage_coefficient() -> Chart:
    series = []
    for top in (0, 0.5, 1, 1.5):
        steel = [max(top + 3 * x**2, 1e-9) for x in samples(0, 1, 40)]
        series.append(
            Series(tag(Quantity(top, "p'")), steel, [deflection.shrinkage_coefficient(p, top) for p in steel])
        )
    return Chart(_("Tension steel $p$ (%)"), untranslated("$A_{sh}$"), series)


@illustration("shrinkage-sag-factors", _("The coefficient $K_{sh}$."))
def shrinkage_factors() -> Table:
    names = {str(key): name for key, name in fields.SUPPORTS.items()} | {
        "one-end": _("End span of three or more"),
        "two-spans": _("Either of two spans"),
    }
    return Table(
        (_("Supports"), untranslated("$K_{sh}$")), [(names[key], K) for key, K in deflection.SHRINKAGE_FACTORS.items()]
    )


@illustration("deflection-limits", _("The largest computed deflections that the code allows."))
def deflection_limits() -> Table:
    checks = [deflection.check_limit(CODE, case, span=1, live=0, total=0) for case in trials.CASES]
    rows = [
        (name, tag(check.demand, value=False), untranslated(f"$L/{1 / check.capacity:.0f}$"))
        for name, check in zip(trials.CASES.values(), checks, strict=True)
    ]
    return Table((_("Member"), _("Deflection"), _("Limit")), rows)


@illustration("flat-slab-divisors", _("Slabs without interior beams: divide $l_n$ by these, for each $f_y$ in ksc."))
def flat_slab_divisors() -> Table:
    return divisor_table()


@illustration(
    "flat-slab-thickness-lines",
    _("Least thickness of a slab without interior beams, for $f_y$ = 4000 ksc. Two of the four cases share a line."),
)
def flat_slab_lines() -> Chart:
    spans = samples(300, 900, 60)
    series = [
        Series(
            name,
            [ln / 100 for ln in spans],
            [
                float(slabs.minimum_thickness(_MAT, ln1=ln, ln2=ln, alpha_edge=0 if free else None, drops=drops).h_min)
                for ln in spans
            ],
            "dashed" if drops else "line",
        )
        for (free, drops), name in FLAT_SLABS.items()
    ]
    return Chart(_("Long clear span (m)"), _("Least thickness (cm)"), series)


@illustration(
    "beams-thin-the-slab",
    _(r"Stiffer beams allow a thinner slab, up to $\alpha_m$ = 2. Interior panel, $f_y$ = 4000 ksc."),
)
def beams_thin_the_slab() -> Chart:
    return slenderness_chart(4000, [1, 2])


@illustration(
    "crossing-strips",
    _(
        "A panel bent one way, the other way, and both. Its middle sinks by the sag of a column strip plus that of "
        "the middle strip which crosses it."
    ),
)
def crossing_strips() -> Drawing:
    return Drawing(
        (
            dished_panel(14, 0, _("Bending along $x$")),
            dished_panel(0, 14, _("Bending along $y$")),
            dished_panel(14, 7, untranslated(r"$\Delta = \Delta_{cx} + \Delta_{my}$")),
        )
    )


@illustration(
    "lateral-distribution",
    _(
        "The column strip's share of each moment in a square panel, and its mean share $F_c$ in an interior span "
        "and an end span."
    ),
)
def lateral_distribution() -> Table:
    plate, beamed = (
        slabs.column_strip_shares(CODE, l1=1, l2=1, alpha1=stiffness, beta_t=stiffness) for stiffness in (0, 10)
    )
    names = (_("Exterior negative"), _("Positive"), _("Interior negative"))
    rows: list[tuple[object, ...]] = list(zip(names, plate[2:], beamed[2:], strict=True))
    for name, end in ((_("$F_c$, interior span"), False), (_("$F_c$, end span"), True)):
        rows.append(
            (name, *(amount(deflection.distribution_factor(shares, end_span=end), "%") for shares in (plate, beamed)))
        )
    return Table((_("Moment"), _("Flat plate"), _("Stiff beams")), rows)
