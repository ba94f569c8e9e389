"""Figures and tables on the methods of prestressing, the stresses and the losses."""

from __future__ import annotations

from ... import prestress
from ..._core.figures import Drawing, Point, Table
from ..._core.messages import Message, _, untranslated
from ..._core.notation import formula
from ..._core.roots import samples
from ..._core.terms import Quantity, amount
from ..._drawings.canvas import Canvas
from ..._drawings.prestress import draw_supports, stress_sum
from ...codes import EIT_1008_38 as CODE
from ...flexure import Section
from ...frames import span_moment
from ...prestress import Stage
from ..exhibits import illustration
from . import fields, stages

_RECTANGLE = prestress.properties(Section(b=30, d=55), 70)


def _stage(canvas: Canvas, y: float, text: Message, *, drape: float = 0, camber: float = 0, cast: bool = True) -> None:
    """One beam of a sequence, from x = 30 to 230, with its tendon and its caption."""

    def line(level: float, sag: float) -> list[Point]:
        return [(30 + x, y + level + stages.parabola(0, sag, x, 200)) for x in samples(0, 200, 16)]

    if cast:
        canvas.shape(*line(0, -camber), *reversed(line(28, -camber)))
    canvas.line(*line(20 - drape, drape - camber), style="rebar")
    canvas.text((130, y + 28), text, dy=24)


@illustration("prestressing-methods", _("The two ways to prestress a beam."))
def methods() -> Drawing:
    pre, post = Canvas(1), Canvas(1)
    pre.text((130, -24), _("Pretensioning"), style="strong")
    post.text((130, -24), _("Post-tensioning"), style="strong")
    for y, text in ((0, _("1. Stretch the strand on the bed")), (80, _("2. Cast the concrete round it"))):
        _stage(pre, y, text, cast=y > 0)
        pre.line((8, y + 20), (252, y + 20), style="rebar")
        for x in (0, 252):
            pre.box(x, y + 6, 8, 28, "support")
    _stage(pre, 160, _("3. Cut: bond passes the force"), camber=7)
    _stage(post, 0, _("1. Cast, with the tendon in a duct"), drape=10)
    _stage(post, 80, _("2. Jack against the hard concrete"), drape=10, camber=7)
    post.box(230, 83, 14, 14, "support")
    post.arrow((244, 90), (268, 90))
    _stage(post, 160, _("3. Anchor, and grout if bonded"), drape=10, camber=7)
    for x, y in ((26, 80), (26, 160), (230, 160)):
        post.box(x, y + 2, 4, 16, "steel")
    for canvas in (pre, post):
        draw_supports(canvas, 188, 36, 224)
    return Drawing((pre.panel(), post.panel()))


def _sum(stage: Stage, fc: float, P: float, w: float) -> Drawing:
    found = prestress.fibre_stresses(_RECTANGLE, P=P, e=20, M=span_moment(w, 1200))
    return stress_sum(found, prestress.stress_limits(CODE, stage, fc))


@illustration(
    "stresses-at-transfer",
    _("A 30 × 70 cm beam at transfer: the full force, and only its own weight. The chain lines are the limits."),
)
def at_transfer() -> Drawing:
    return _sum("transfer", 280, 120_000, 5.04)


@illustration("stresses-in-service", _("The same beam in service: the force has fallen, and the load has come."))
def in_service() -> Drawing:
    return _sum("total", 350, 102_000, 20.04)


@illustration(
    "concrete-stress-limits",
    _("Permissible concrete stresses (§18.4), with values for $f'_{ci}$ = 280 and $f'_c$ = 350 ksc."),
)
def concrete_limits() -> Table:
    fci, fc = Quantity(280, "f'_{ci}", "ksc"), Quantity(350, "f'_c", "ksc")
    limits = (
        (_("Transfer: compression"), CODE.transfer_compression(fci)),
        (_("Transfer: tension"), CODE.transfer_tension(fci)),
        (_("Transfer: tension at the ends of a simple span"), CODE.transfer_tension(fci, end=True)),
        (_("Service: compression under sustained load"), CODE.service_compression(fc, sustained=True)),
        (_("Service: compression under total load"), CODE.service_compression(fc, sustained=False)),
        (_("Service: tension in the precompressed zone"), CODE.service_tension(fc)),
        (_("The same, if checked as cracked"), CODE.service_tension(fc, cracked=True)),
    )
    rows = [(name, untranslated(f"${formula(limit)}$"), amount(limit, "ksc")) for name, limit in limits]
    return Table([_("Stage"), _("Limit"), _("Value")], rows)


@illustration("tendon-stress-limits", _("Permissible tendon stresses as fractions of $f_{pu}$ (§18.5.1)."))
def tendon_limits() -> Table:
    kinds = (
        (_("Low-relaxation wire or strand"), 0.90),
        (_("Stress-relieved wire or strand; plain bar"), 0.85),
        (_("Deformed prestressing bar"), 0.80),
    )
    rules = (CODE.jacking_stress, CODE.tendon_stress_after_transfer)
    rows = [
        (name, *(f"{value:.2f}" for value in (ratio, *(rule(1, ratio) for rule in rules), CODE.gamma_p(ratio))))
        for name, ratio in kinds
    ]
    ratio, gamma = untranslated("$f_{py}/f_{pu}$"), untranslated(r"$\gamma_p$")
    return Table([_("Tendon"), ratio, _("At the jack"), _("After transfer"), gamma], rows)


@illustration(
    "shrinkage-after-stressing", _("$K_{sh}$ for post-tensioned members, by days from the end of moist curing.")
)
def shrinkage_factors() -> Table:
    rows = [(days, f"{factor:.2f}") for days, factor in prestress.SHRINKAGE_FACTORS.items()]
    return Table([_("days"), untranslated("$K_{sh}$")], rows)


@illustration("relaxation-constants", _("The constants $K_{re}$ and $J$ of the relaxation loss."))
def relaxation_constants() -> Table:
    rows = [(fields.STEEL_KINDS[key], amount(kind.Kre, "ksc"), kind.J) for key, kind in prestress.RELAXATION.items()]
    return Table([_("Prestressing steel"), untranslated("$K_{re}$"), untranslated("$J$")], rows)


@illustration("relaxation-factor", _("The factor $C$ of the relaxation loss. Interpolate between rows."))
def relaxation_factor() -> Table:
    low, relieved = (prestress.RELAXATION[key].C for key in fields.STRAND_KINDS)
    rows = [
        (f"{ratio:.2f}", f"{relieved[ratio]:.2f}" if ratio in relieved else "–", f"{C:.2f}") for ratio, C in low.items()
    ]
    header = [_("Stress-relieved strand or wire"), _("Low-relaxation steel, and bar")]
    return Table([untranslated("$f_{pi}/f_{pu}$"), *header], rows)


@illustration("curved-duct", _(r"A curved tendon presses on its duct, and the pressure makes friction."))
def curved_duct() -> Drawing:
    canvas = Canvas(1)

    def tendon(x: float) -> Point:
        return 40 + x, stages.parabola(18, 58, x, 230)

    canvas.box(40, 0, 230, 72)
    canvas.line(*map(tendon, samples(0, 230, 24)), style="rebar")
    for x, y in map(tendon, samples(45, 185, 4)):
        canvas.arrow((x, y), (x + (155 - x) * 0.12, y - 22))
    canvas.arrow((40, 18), (8, -4))
    canvas.arrow((270, 18), (292, 3))
    canvas.text((8, -4), untranslated("$P_j$"), dy=-12)
    canvas.text((292, 3), untranslated("$P_x < P_j$"), dy=-17)
    canvas.text((155, 20), untranslated("$P/r$"))
    canvas.width(40, 270, 72, 14, untranslated("$x$"))
    return Drawing((canvas.panel(),))
