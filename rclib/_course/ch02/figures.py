"""The figures and tables of chapter 2."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from ... import columns, flexure
from ..._core.figures import Chart, Drawing, Panel, Series, Table
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._core.terms import Quantity
from ..._drawings.canvas import Canvas, tag, words
from ..._drawings.columns import LOAD_AXIS, MOMENT_AXIS, column_canvas, column_state, strain_line, trace
from ..._drawings.sections import at_failure
from ...bars import bar
from ...codes import EIT_1008_38 as CODE
from ...columns import Column
from ...curvature import Beam
from ...flexure import Section
from ...materials import Materials
from ..exhibits import illustration
from .calculators_behaviour import CURVATURE_AXIS, history_trace

_MAT = Materials(280, 4000)
_COLUMN = Column.two_faces(b=40, h=50, d_prime=6, n_bars=6, Ast=6 * bar("DB28").area)
_STRAIN, _STRESS, _FC = _("Strain"), _("Stress (ksc)"), _("$f'_c$ (ksc)")


def _beam(As: float, mat: Materials = _MAT) -> Beam:
    return Beam(mat, b=30, h=55, d=49, As=As)


def _zone(profile: Callable[[float], float], name: Message, depth: float = 1) -> Canvas:
    """A compression zone 100 px deep. `profile` is the stress at a share of the way up from the neutral axis."""
    canvas = Canvas(50, 100)
    canvas.shape((0, depth), *((profile(up), 1 - up) for up in samples(1 - depth, 1, 24)), (0, 0), style="compressed")
    canvas.line((0, 0), (0, 1))
    canvas.line((-0.2, 1), (1.2, 1), style="axis")
    canvas.text((0.5, 1), name, dy=15)
    return canvas


@illustration("compression-zones", _("Shapes that have been proposed for the compressive stress at failure."))
def compression_zones() -> Drawing:
    zones = (
        _zone(lambda up: up, _("triangle")),
        _zone(lambda up: up * (2 - up), _("parabola")),
        _zone(lambda up: min(2 * up, 1), _("trapezoid")),
        _zone(lambda up: 0.85, _("rectangle"), 0.85),
    )
    return Drawing(tuple(zone.panel() for zone in zones))


@illustration(
    "plane-sections", _("Strain is linear over any section: a beam in bending, and a round column with axial load too.")
)
def plane_sections() -> Drawing:
    panels: list[Panel] = []
    for column, c in (
        (replace(_COLUMN, places=_COLUMN.places[3:], Ast=18.5), 14),
        (Column.ring(h=50, Ds=38, n_bars=8, Ast=39), 36),
    ):
        canvas = column_canvas(column, c, size=120, sizes=False)
        panels += [canvas.panel(), strain_line(canvas.scale, column.section(_MAT), c)]
    return Drawing(tuple(panels))


@illustration("steel-curves", _("The code's steel: elastic up to $f_y$, then plastic."))
def steel_curves() -> Chart:
    grades = {"SR24": 2400, "SD30": 3000, "SD40": 4000, "SD50": 5000}
    return Chart(
        _STRAIN,
        _STRESS,
        [
            Series(words(name), [0, Materials(280, fy).yield_strain(), 0.006], [0, fy, fy])
            for name, fy in grades.items()
        ],
    )


@illustration(
    "concrete-curves",
    _("Concrete in compression: typical test curves, sketched, and the PCA curve for $f'_c$ = 280 ksc."),
)
def concrete_curves() -> Chart:
    def tested(fc: float) -> Series:
        """Popovics's curve."""
        n, strains = 0.8 + fc / 175, samples(0, 0.0036, 36)
        peak = fc / float(CODE.Ec(fc)) * n / (n - 1)
        stresses = [fc * n * (strain / peak) / (n - 1 + (strain / peak) ** n) for strain in strains]
        return Series(tag(Quantity(fc, "f'_c", "ksc")), strains, stresses)

    strains, limit = samples(0, CODE.eps_cu, 30), float(CODE.eps_cu)
    pca = Series(words("PCA"), strains, [_beam(10).concrete_stress(strain) for strain in strains], "dashed")
    crushing = Series(tag(CODE.eps_cu), [limit, limit], [0, 440], "dashed", 5)
    return Chart(_STRAIN, _STRESS, [*map(tested, (210, 280, 420)), pca, crushing])


@illustration(
    "real-and-equivalent-block", _("The rectangular block has the force, and the line of action, of the real one.")
)
def real_and_equivalent() -> Drawing:
    beam, limit, beta1 = _beam(10), float(CODE.eps_cu), float(_MAT.beta1())
    real = _zone(lambda up: beam.concrete_stress(up * limit) / _MAT.block_stress, _("real"))
    block = _zone(lambda up: 1, _("equivalent"), beta1)
    for canvas, top, force, depth in (
        (real, "k_3 f'_c", r"k_1 k_3 f'_c\,b\,c", beam.block(limit)[1]),
        (block, "0.85 f'_c", r"0.85 f'_c\,a\,b", beta1 / 2),
    ):
        canvas.text((0.5, 0), untranslated(f"${top}$"), dy=-13)
        canvas.arrow((1.7, depth), (1, depth))
        canvas.text((1.7, depth), untranslated(f"${force}$"), "start", 5)
    real.depth(0, beam.block(limit)[1], 0, -10, untranslated("$k_2 c$"))
    real.depth(0, 1, 0, -52, untranslated("$c$"))
    block.depth(0, beta1, 0, -10, untranslated(r"$a = \beta_1 c$"))
    return Drawing((real.panel(), block.panel()))


@illustration("beta1", _(r"Stronger concrete has a straighter curve, and so a smaller $\beta_1$."))
def beta1() -> Chart:
    strengths = samples(140, 700, 8)
    return Chart(_FC, untranslated(r"$\beta_1$"), [Series(None, strengths, [CODE.beta1(fc) for fc in strengths])])


@illustration("index-curve", _("The strength of an under-reinforced beam hardly depends on the shape of the block."))
def index_curve() -> Chart:
    def As(omega: float) -> float:
        return omega * 280 / 4000 * 30 * 49

    indices, some = samples(0, 0.4, 20), samples(0.05, 0.4, 7)
    block = [flexure.coefficient_of_resistance(_MAT, omega * 280 / 4000) / 280 for omega in indices]
    curved = [_beam(As(omega)).stage(CODE.eps_cu).M / (30 * 49**2 * 280) for omega in some]
    series = [Series(_("Rectangular block"), indices, block), Series(_("PCA curve"), some, curved, "points")]
    return Chart(untranslated(r"$\omega = \rho f_y/f'_c$"), untranslated(r"$M_n/(b\,d^2 f'_c)$"), series)


def _failing(section: Section, As: float, As_comp: float = 0) -> Drawing:
    return at_failure(_MAT, section, flexure.analyse(_MAT, section, As, As_comp=As_comp), As, As_comp, values=False)


@illustration("singly-forces", _("A rectangle with tension steel only: one couple."))
def singly_forces() -> Drawing:
    return _failing(Section(b=30, d=50), 24)


@illustration("flanged-forces", _("A block that enters the web: the overhangs and the web each carry part of $C$."))
def flanged_forces() -> Drawing:
    return _failing(Section(b=60, bw=25, hf=8, d=50), 42)


@illustration("doubly-forces", _("With compression steel there are two couples, $C_c$ and $C_s$, against $T$."))
def doubly_forces() -> Drawing:
    return _failing(Section(b=30, d=50, d_prime=5), 42, 10)


@illustration("three-strain-lines", _("Every strain line at failure starts at 0.003. More steel swings it down."))
def three_strain_lines() -> Drawing:
    canvas, top, section = Canvas(20_000, 3.2), float(CODE.eps_cu), Section(b=30, d=50)
    canvas.line((0, 0), (0, 50))
    canvas.line((0, 0), (top, 0))
    canvas.text((top / 2, 0), tag(CODE.eps_cu), dy=-13)
    for share, name, drop in (
        (0.45, _("under-reinforced"), 14),
        (1, _("balanced"), 14),
        (2.6, _("over-reinforced"), 36),
    ):
        strain = float(flexure.analyse(_MAT, section, share * flexure.balanced_ratio(_MAT) * 30 * 50).eps_s)
        canvas.line((top, 0), (-strain, 50), style="rebar" if share == 1 else "outline")
        canvas.callout((-strain, 50), name, -6 if share == 1 else 0 if share < 1 else 6, drop)
    canvas.line((-0.0085, 50), (0, 50), style="thin")
    return Drawing((canvas.panel(),))


@illustration(
    "ductile-and-brittle",
    _("One section, 30 × 55 cm, with four amounts of steel. Each curve ends when the concrete crushes."),
)
def ductile_and_brittle() -> Chart:
    balanced = float(flexure.balanced_ratio(_MAT)) * 30 * 49
    traces = [
        history_trace(untranslated(rf"${share}\rho_b$"), _beam(share * balanced).history())
        for share in (0.2, 0.4, 0.75, 1.3)
    ]
    return Chart(CURVATURE_AXIS, MOMENT_AXIS, traces)


@illustration(
    "balanced-ratios",
    _(r"The balanced ratio $\rho_b$ of a rectangle, with a column for each $f_y$. Strengths are in ksc."),
)
def balanced_ratios() -> Table:
    grades = (2400, 3000, 4000)
    rows = [
        [fc, round(CODE.beta1(fc), 4), *(f"{flexure.balanced_ratio(Materials(fc, fy)):.4f}" for fy in grades)]
        for fc in (180, 210, 240, 280, 300, 320)
    ]
    return Table([untranslated("$f'_c$"), untranslated(r"$\beta_1$"), *map(words, grades)], rows)


@illustration(
    "column-forces",
    _(
        "A column at one depth of the neutral axis. With compression positive, the bars carry $F_1 = C_s$ and "
        "$F_2 = -T$. The forces no longer cancel: their sum is $P_n$."
    ),
)
def column_forces() -> Drawing:
    return column_state(_MAT, _COLUMN, _COLUMN.section(_MAT).state(32))


def _key_depths() -> dict[str, float]:
    section = _COLUMN.section(_MAT)
    return {"B": section.depth_at_stress(0), "C": section.depth_at_stress(4000), "D": section.depth_at_load() or 0}


@illustration("interaction-points", _("The nominal interaction diagram of that column."))
def interaction_points() -> Chart:
    section, limit = _COLUMN.section(_MAT), columns.axial_limit(_MAT, _COLUMN)
    names = {"B": _("B: far bars unstressed"), "C": _("C: balanced"), "D": _("D: pure bending")}
    cap = [(limit.Pn_max, 0), section.strength(section.depth_at_load(limit.Pn_max) or 0)]
    points = [trace(names[key], [section.strength(c)], "points") for key, c in _key_depths().items()]
    traces = [
        trace(None, section.curve()),
        trace(_("A: squash load"), [(limit.Po, 0)], "points"),
        *points,
        trace(_("The cap"), cap, "dashed"),
    ]
    return Chart(MOMENT_AXIS, LOAD_AXIS, traces)


@illustration("interaction-strains", _("The strains at B, C and D. At A they are 0.003 throughout."))
def interaction_strains() -> Drawing:
    panels = []
    for key, c in _key_depths().items():
        title = Canvas(1)
        title.text((0, -34), words(key), style="strong")
        panels.append(strain_line(2.2, _COLUMN.section(_MAT), c) + title.panel())
    return Drawing(tuple(panels))


@illustration("bearing-gain", _("The surrounding concrete can at most double the bearing strength."))
def bearing_gain() -> Chart:
    ratios = samples(1, 6, 25)
    gains = [CODE.bearing_gain(1, ratio) for ratio in ratios]
    return Chart(untranslated("$A_2/A_1$"), untranslated("$P_{nb}/(0.85 f'_c A_1)$"), [Series(None, ratios, gains)])
