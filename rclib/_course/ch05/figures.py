"""The figures and tables of the theory, drawn to scale from sample sections."""

from __future__ import annotations

from dataclasses import replace
from itertools import accumulate

from ... import continuous, flexure
from ..._core.figures import Chart, Drawing, Panel, Table
from ..._core.messages import Message, _, untranslated
from ..._core.terms import Quantity
from ..._drawings import floors, sections
from ..._drawings.canvas import Canvas, tag, words
from ...bars import BARS, bar
from ...codes import EIT_1008_38 as CODE
from ...codes import EndSupport, Location, Support
from ...detailing import Cage, Layout, width_needed
from ...flexure import Section
from ...materials import Materials
from ..exhibits import illustration
from . import beams

_MAT = Materials(280, 4000)
_TEE = Section(b=75, bw=25, hf=9, d=47.5)
_STRENGTHS = (180, 210, 240, 280, 320, 350)


@illustration(
    "stress-block",
    _(
        "A singly reinforced section as the concrete crushes. The strain is a straight line; the compression "
        "$C$ in the stress block and the tension $T$ in the steel form the resisting couple."
    ),
)
def stress_block() -> Drawing:
    section, As = Section(b=30, d=50), 24
    return sections.at_failure(_MAT, section, flexure.analyse(_MAT, section, As), As, values=False)


@illustration("resistance-curves", _(r"$R_n$ against $\rho$ for {fy=}. Each curve ends at $0.75\rho_b$.", fy=_MAT.fy))
def resistance_curves() -> Chart:
    materials = [Materials(fc, _MAT.fy) for fc in (180, 240, 280, 350)]
    curves = [beams.resistance_curve(mat, tag(mat.fc)) for mat in materials]
    return Chart(untranslated(r"$\rho$"), beams.RN_AXIS, curves)


def _part(
    section: Section, scale: float, title: Message, steel: dict[str, tuple[float, float]], a: float = 0
) -> Canvas:
    """A section with steel bands, each given as symbol: (depth, area)."""
    canvas = Canvas(scale)
    sections.draw_concrete(canvas, section, None, a)
    for symbol, (depth, area) in steel.items():
        end = sections.draw_steel(canvas, section.web, depth, area)
        canvas.callout(end, untranslated(f"${symbol}$"), 0.15 * section.web * scale + 8)
    canvas.text((0, 1.12 * section.d), title, dy=18, style="strong")
    return canvas


@illustration(
    "two-couples",
    _("A doubly reinforced section is the sum of two couples: concrete against steel, and steel against steel."),
)
def two_couples() -> Drawing:
    section = Section(b=30, d=55, d_prime=6)
    design = flexure.design_doubly(_MAT, section, 80e5)
    assert design.As and design.As_comp
    a, d, top = (
        flexure.analyse(_MAT, section, design.As1).a,
        section.d,
        (section.compression_depth, design.As_comp),
    )
    whole = _part(section, 2.7, untranslated("$M_n$"), {"A_s": (d, design.As), "A'_s": top}, a)
    concrete = _part(section, 2.7, untranslated("$= M_{n1}$"), {"A_{s1}": (d, design.As1)}, a)
    steel = _part(section, 2.7, untranslated("$+ M_{n2}$"), {"A_{s2}": (d, design.As - design.As1), "A'_s": top})
    concrete.depth(a / 2, d, -15, -10, untranslated("$d - a_1/2$"))
    steel.depth(top[0], d, -15, -10, untranslated("$d - d'$"))
    return Drawing((whole.panel(), concrete.panel(), steel.panel()))


def _flange_case(As: float, title: Message) -> Panel:
    a = flexure.analyse(_MAT, _TEE, As).a
    canvas = _part(_TEE, 2.6, title, {"A_s": (_TEE.d, As)}, a)
    canvas.width(-_TEE.b / 2, _TEE.b / 2, 0, -12, untranslated("$b$"))
    canvas.depth(0, a, -_TEE.b / 2, -10, untranslated("$a$"))
    canvas.depth(0, _TEE.hf or 0, _TEE.b / 2, 10, untranslated("$h_f$"))
    return canvas.panel()


@illustration("flange-cases", _("The shape of the compressed zone, shaded, decides how a T-beam is calculated."))
def flange_cases() -> Drawing:
    return Drawing(
        (
            _flange_case(24, _(r"$a \le h_f$: a wide rectangle")),
            _flange_case(50, _("$a > h_f$: a true T")),
        )
    )


@illustration("flange-split", _("A true T is the sum of its overhangs and its web, each with its share of the steel."))
def flange_split() -> Drawing:
    As, d, hf, half = 50, _TEE.d, _TEE.hf or 0, _TEE.web / 2
    state = flexure.analyse(_MAT, _TEE, As)
    assert state.Asf
    overhangs = _part(_TEE, 2.6, _("Overhangs: $M_{nf}$"), {"A_{sf}": (d, state.Asf)})
    for x in (-_TEE.b / 2, half):
        overhangs.box(x, 0, _TEE.b / 2 - half, hf, "compressed")
    overhangs.width(half, _TEE.b / 2, 0, -12, untranslated("$(b - b_w)/2$"))
    overhangs.depth(hf / 2, d, -_TEE.b / 2, -10, untranslated("$d - h_f/2$"))
    web = _part(_TEE, 2.6, _("Web: $M_{nw}$"), {"A_{sw}": (d, As - state.Asf)})
    web.box(-half, 0, 2 * half, state.a, "compressed")
    web.width(-half, half, 0, -12, untranslated("$b_w$"))
    web.depth(state.a / 2, d, -_TEE.b / 2, -10, untranslated("$d - a/2$"))
    return Drawing((overhangs.panel(), web.panel()))


@illustration(
    "effective-widths", _("Effective flange widths, shaded, of an edge beam and an interior beam that span 6 m.")
)
def effective_widths() -> Drawing:
    bw, hf, h, spacing = 25, 10, 55, 250
    canvas, half, end = Canvas(0.88), bw / 2, spacing + 110
    canvas.shape(
        (-half, 0),
        (end, 0),
        (end, hf),
        (spacing + half, hf),
        (spacing + half, h),
        (spacing - half, h),
        (spacing - half, hf),
        (half, hf),
        (half, h),
        (-half, h),
    )
    for one_side, centre in ((True, 0), (False, spacing)):
        b = flexure.effective_width(CODE, span=600, bw=bw, hf=hf, spacing=spacing, one_side=one_side)
        left = -half if one_side else centre - b / 2
        canvas.box(left, 0, b, hf, "compressed")
        canvas.width(left, left + b, 0, -12, tag(b))
        canvas.text((centre + half, 0.65 * h), _("L-beam") if one_side else _("T-beam"), "start", 8, style="strong")
    canvas.width(0, spacing, h, 14, tag(Quantity(spacing, "s", "cm")))
    canvas.depth(0, hf, end, 8, untranslated("$h_f$"))
    return Drawing((canvas.panel(),))


@illustration(
    "bar-width",
    _("What makes up the least width: cover $c_c$, stirrup $d_t$, bars $d_b$ and clear gaps $s_c$, here for 3-DB28."),
)
def bar_width() -> Drawing:
    cage = Cage(3, bar("DB12"), CODE.layer_gap)
    bars, db, dt, h = Layout(bar("DB28"), 3, 3, cage), bar("DB28").diameter, bar("DB12").diameter, 11
    width, gap = float(width_needed(CODE, cage, bars.bar, 3)), float(CODE.clear_spacing(db))
    canvas, left = Canvas(13.5), -width / 2
    canvas.box(left, 0, width, h)
    outer, inner = width / 2 - cage.cover, width / 2 - cage.cover - dt
    low = h - cage.cover
    canvas.shape(
        (-outer, 0),
        (-outer, low),
        (outer, low),
        (outer, 0),
        (inner, 0),
        (inner, low - dt),
        (-inner, low - dt),
        (-inner, 0),
        style="support",
    )
    sections.draw_bars(canvas, bars, width, h - bars.outer_centre(), upwards=True)
    half = [("c_c", cage.cover), ("d_t", dt), ("d_b", db), ("s_c", gap)]
    parts = [*half, ("d_b", db), *reversed(half)]
    for (symbol, size), start in zip(parts, accumulate((size for _symbol, size in parts), initial=left), strict=False):
        canvas.width(start, start + size, h, 14, untranslated(f"${symbol}$"))
    canvas.width(left, -left, 0, -12, tag(Quantity(width, r"b_{\min}", "cm")))
    return Drawing((canvas.panel(),))


@illustration(
    "moment-coefficients-beam",
    _("Coefficients of $w_u l_n^2$ for four spans ending at spandrel beams, and for two spans with unrestrained ends."),
)
def coefficients_on_beams() -> Drawing:
    def panel(count: int, end: EndSupport) -> Panel:
        spans = [600.0] * count
        return floors.coefficient_panel(
            spans, 40, continuous.coefficient_moments(CODE, 1, spans, end=end), values=False
        )

    return Drawing((panel(4, "spandrel"), panel(2, "unrestrained")))


@illustration(
    "joist-floor-plan", _("A corner of the floor of examples 5.6 and 5.7. The wide beam carries the shaded strip.")
)
def joist_floor_plan() -> Drawing:
    return floors.floor_plan(beam_span=900, joist_span=900, beam=90, spandrel=50, spacing=90, column=45)


@illustration("joist-floor-cut", _("A cut across the joists. The top slab spans between the ribs and is their flange."))
def joist_floor_cut() -> Drawing:
    bars = Layout(bar("DB16"), 2, 2, Cage(CODE.slab_cover, None, CODE.layer_gap))
    sizes = {"bw": 15, "spacing": Quantity(90, "s_r", "cm"), "hf": Quantity(8, "h_f", "cm"), "h": 50}
    return floors.joist_section(**sizes, bottom=bars, slab_bars=_("top slab bars"))


@illustration("steel-ratio-limits", _("Limits on the steel ratio for {fy=}", fy=_MAT.fy))
def steel_ratio_limits() -> Table:
    symbols = ("f'_c", r"\beta_1", r"\rho_{\min}", r"\rho_b", r"\rho_{\max}", r"R_{n,\max}")
    rows = []
    for mat in (replace(_MAT, fc=fc) for fc in _STRENGTHS):
        most = flexure.maximum_ratio(mat)
        Rn = Quantity(flexure.coefficient_of_resistance(mat, most), "", "ksc")
        rows.append([mat.fc, mat.beta1(), CODE.rho_min(mat.fc, mat.fy), flexure.balanced_ratio(mat), most, Rn])
    return Table([untranslated(f"${symbol}$") for symbol in symbols], rows)


@illustration("bar-areas", _("Areas of groups of deformed bars, in cm²"))
def bar_areas() -> Table:
    counts = (1, 2, 3, 4, 5, 6)
    rows = [[words(size), *(words(f"{n * size.area:.2f}") for n in counts)] for size in BARS if size.deformed]
    return Table([_("Bar"), *map(words, counts)], rows)


@illustration("minimum-depths", _("Depths that need no deflection calculation, for {fy=}", fy=_MAT.fy))
def minimum_depths() -> Table:
    supports: dict[Support, Message] = {
        "simple": _("Simply supported"),
        "one-end": _("One end continuous"),
        "both-ends": _("Both ends continuous"),
        "cantilever": _("Cantilever"),
    }
    rows = [
        [name, *(untranslated(f"$l/{CODE.span_over_depth(support, slab=slab):g}$") for slab in (True, False))]
        for support, name in supports.items()
    ]
    return Table([_("Supports"), _("Solid one-way slab"), _("Beam or joist")], rows)


@illustration("moment-divisors", _("The divisor $k$ in $M_u = w_u l_n^2/k$"))
def moment_divisors() -> Table:
    def k(location: Location, end: EndSupport = "column", **case: bool) -> Message:
        return words(f"{CODE.moment_divisor(location, end, **case):g}")

    rows = [
        [_("Positive, end span, outer end unrestrained"), k("end_pos", "unrestrained")],
        [_("Positive, end span, built in with its support"), k("end_pos")],
        [_("Positive, interior span"), k("int_pos")],
        [_("Negative, exterior support on a spandrel beam"), k("ext_neg", "spandrel")],
        [_("Negative, exterior support on a column"), k("ext_neg")],
        [_("Negative, outer face of the first interior support, two spans"), k("first_neg", two_spans=True)],
        [_("Negative, outer face of the first interior support, more spans"), k("first_neg")],
        [_("Negative, other faces of interior supports"), k("int_neg")],
        [_("Negative, every support of a slab with no span over 3 m"), k("int_neg", short_slab=True)],
    ]
    return Table([_("Moment and location"), untranslated("$k$")], rows)


@illustration("shrinkage-ratios", _("Shrinkage and temperature steel, as a ratio on $b\\,h$"))
def shrinkage_ratios() -> Table:
    grades = {"SR24": 2400, "SD30": 3000, "SD40": 4000, "SD50": 5000}
    rows = [[words(grade), Quantity(fy, "", "ksc"), CODE.shrinkage_ratio(fy)] for grade, fy in grades.items()]
    return Table([_("Grade"), untranslated("$f_y$"), untranslated(r"$\rho_t$")], rows)
