"""The figures of chapter 13."""

from __future__ import annotations

from itertools import product

from ... import prestress, punching
from ..._core.figures import Chart, Drawing, Point
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._drawings.canvas import Canvas
from ..._drawings.post_tensioning import band_panel
from ..._drawings.prestress import stress_block, tendon_section
from ...codes import EIT_1008_38 as CODE
from ...materials import Materials
from ...post_tensioning import EquivalentFrame, Profile
from ..exhibits import illustration
from . import strip


@illustration(
    "hanging-tendon",
    _("A draped tendon pushes up along the span and down over the columns. The drape $a$ is measured from the chord."),
)
def hanging_tendon() -> Drawing:
    canvas, profile = Canvas(1), Profile(250, 80, 40, 12, 70)
    canvas.box(0, 0, 250, 80)
    canvas.line((0, 40), (250, 40), style="axis")
    canvas.line((0, 40), (250, 10), style="cross-tie")
    canvas.line(*((x, 80 - profile.height(x)) for x in samples(0, 250, 24)), style="rebar")
    for x in (25, 55, 85, 165, 195):
        canvas.arrow((x, 80 - profile.height(x)), (x, 62 - profile.height(x)))
    for x in (0, 250):
        canvas.box(x - 6, 80, 12, 22, "support")
    canvas.depth(25, 68, 125, 3, untranslated("$a$"))
    canvas.arrow((-32, 40), (0, 40))
    canvas.text((-22, 28), untranslated("$F_e$"))
    for x in (0, 250):
        canvas.arrow((x, 46 - profile.height(x)), (x, 78 - profile.height(x)))
    canvas.callout((55, 45), untranslated("$w_{bal}$"), 0, -52)
    canvas.width(0, 250, 102, 12, untranslated("$L$"))
    return Drawing((canvas.panel(),))


@illustration(
    "banded-tendons",
    _(
        "Tendons banded over the columns one way and spread evenly the other. At least two each way pass through "
        "every column."
    ),
)
def banded_tendons() -> Drawing:
    canvas = Canvas(1)
    canvas.box(-10, -10, 260, 200, "band")
    for x, y in product((0, 120, 240), (0, 90, 180)):
        canvas.box(x - 8, y - 8, 16, 16, "support")
    for y, shift in product((0, 90, 180), (-7, -2.5, 2.5, 7)):
        canvas.line((-10, y + shift), (250, y + shift), style="stirrup")
    for x in (20 * index + shift for index in range(13) for shift in (-2, 2)):
        canvas.line((x, -10), (x, 190), style="thin")
    canvas.width(100, 120, 190, 12, _("at most $8h$ and 1.5 m"))
    canvas.callout((250, 90), _("band"), 8)
    return Drawing((canvas.panel(),))


@illustration(
    "twisting-arms",
    _(
        "The slab's moment reaches the columns partly by twisting the strips beside them. The two act as springs "
        "in series."
    ),
)
def twisting_arms() -> Drawing:
    canvas = Canvas(1)

    def at(x: float, y: float, z: float = 0) -> Point:
        return x + 0.7 * y, -0.5 * y - z

    def column(low: float, high: float) -> None:
        canvas.shape(
            at(0, -11, low),
            at(22, -11, low),
            at(22, 11, low),
            at(22, 11, high),
            at(0, 11, high),
            at(0, -11, high),
            style="support",
        )
        canvas.line(at(22, -11, low), at(22, -11, high), at(0, -11, high))
        canvas.line(at(22, -11, high), at(22, 11, high))

    column(-105, 0)
    canvas.shape(at(0, -75), at(0, 75), at(150, 75), at(150, 75, -8), at(150, -75, -8), at(0, -75, -8))
    canvas.line(at(0, -75), at(150, -75), at(150, 75))
    for near, far in ((-75, -11), (11, 75)):
        canvas.shape(at(0, near), at(22, near), at(22, far), at(0, far), style="compressed")
    column(0, 85)
    for point, text, dx in (
        (at(0, -11, 55), "$K_c$", -14),
        (at(22, 11, -85), "$K_c$", 14),
        (at(11, -50), "$K_t$", -34),
        (at(11, 55), "$K_t$", 24),
    ):
        canvas.callout(point, untranslated(text), dx)
    canvas.text(at(95, 0), untranslated("$K_s$"))
    return Drawing((canvas.panel(),))


@illustration(
    "secondary-moments",
    _(
        "Two equal spans on knife edges. The balanced-load moment differs from the primary moment by a straight "
        "line in each span."
    ),
)
def secondary_moments() -> Chart:
    profiles = [Profile(750, 18, 9, 3, 15), Profile(750, 18, 15, 3, 9)]
    return strip.prestress_chart(EquivalentFrame((750, 750), ((1, 1), (1, 1)), (0, 0, 0)), 22_000, profiles)


@illustration(
    "soffit-tension",
    _("Service stress at midspan. Bottom bars are sized for the force $N_c$ in the triangle of tension."),
)
def soffit_tension() -> Drawing:
    canvas, top, bottom = Canvas(2.6, 120), 40, -16
    axis = top / (top - bottom)
    stress_block(canvas, top, bottom)
    canvas.text((top / 2, 0), untranslated("$f_c$"), dy=-12)
    canvas.text((bottom / 2, 1), untranslated("$f_t$"), dy=12)
    canvas.depth(axis, 1, bottom, -10, untranslated("$y$"))
    canvas.depth(0, 1, top, 12, untranslated("$h$"))
    canvas.arrow((0, (axis + 2) / 3), (16, (axis + 2) / 3))
    canvas.text((16, (axis + 2) / 3), untranslated("$N_c$"), "start", 4)
    return Drawing((canvas.panel(),))


@illustration(
    "slab-at-strength",
    _("A narrow strip of slab at strength. The tendon and the bonded bars pull against one shallow stress block."),
)
def slab_at_strength() -> Drawing:
    mat, section = Materials(280, 4000), prestress.PrestressedSection(b=25, dp=12, Aps=0.987, As=1.13, d=15.5)
    fps = prestress.unbonded_stress(mat, prestress.TendonSteel(), section, fse=11_000, span_to_depth=45)
    a = prestress.strength(mat, section, fps).a
    [shape] = tendon_section(section, a, 18, values=False).panels[:1]
    forces = Canvas(1, 150 / 25)
    forces.box(0, 0, 34, a, "compressed")
    forces.line((0, 0), (0, 18))
    for depth, text, tail, head in (
        (a / 2, "$0.85 f'_c\\,a\\,b$", 62, 34),
        (12, "$A_{ps} f_{ps}$", 0, 62),
        (15.5, "$A_s f_y$", 0, 62),
    ):
        forces.arrow((tail, depth), (head, depth))
        forces.text((62, depth), untranslated(text), "start", 5)
    return Drawing((shape, forces.panel()))


@illustration(
    "transfer-bands",
    _(
        "Critical sections, dashed, at $d/2$ from the column; and the bands, shaded, that take $\\gamma_f M_u$. "
        "The span runs across the page."
    ),
)
def transfer_bands() -> Drawing:
    places: dict[punching.Position, Message] = {"edge": _("Edge column"), "interior": _("Interior column")}
    band = CODE.transfer_band(35, 18)
    return Drawing(
        tuple(
            band_panel(punching.critical_section(place, c1=40, c2=35, d=14.4), band, name)
            for place, name in places.items()
        )
    )
