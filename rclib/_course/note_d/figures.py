"""The note's drawings, charts and table."""

from __future__ import annotations

import math

from ... import steel
from ..._core.figures import Chart, Drawing, Point, Series, Table
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._core.terms import Quantity, amount
from ..._drawings.base_plates import base_plate, draw_column
from ..._drawings.canvas import Canvas, words
from ..._drawings.shapes import angle_outline, draw_angles, draw_channels, draw_parts, h_outline, laced_elevation
from ..exhibits import illustration
from . import procedures


@illustration(
    "residual-stresses",
    _(
        "Cooling leaves the flange tips in compression. Under load they yield first (shaded), and only the core "
        "stays stiff."
    ),
)
def residual_stresses() -> Drawing:
    cooled, loaded = Canvas(3.4), Canvas(3.4)
    for canvas, name in ((cooled, _("after cooling")), (loaded, _("at buckling"))):
        canvas.shape(*h_outline(30, 30, 2, 3), style="steel")
        canvas.text((0, 15), name, dy=16)
    cooled.shape((-7.5, -24), (0, -18), (7.5, -24), style="tensioned")
    cooled.callout((0, -22), _("tension"), 0, -26)
    for side in (-1, 1):
        cooled.shape((side * 7.5, -24), (side * 15, -30), (side * 15, -24), style="compressed")
        for y in (-15, 12):
            loaded.box(side * 11.5 - 3.5, y, 7, 3, "compressed")
    cooled.callout((13, -27), _("compression"), 0, -28)
    loaded.width(-8, 8, -15, -10, _("elastic core"))
    return Drawing((cooled.panel(), loaded.panel()))


@illustration(
    "steel-column-curve",
    _("The column curve for $F_y$ = 2500 ksc. Below $C_c$, Euler's formula promises far too much."),
)
def column_curve() -> Chart:
    return procedures.column_curve(steel.Steel())


@illustration("stiffness-reduction-curve", _("The stiffness that is left under an axial stress, for $F_y$ = 2500 ksc."))
def reduction_curve() -> Chart:
    stresses = samples(0, 1500, 75)
    factors = [steel.stiffness_reduction(steel.Steel(), fa) for fa in stresses]
    return Chart(_("Axial stress (ksc)"), words("SRF"), [Series(None, stresses, factors)])


@illustration(
    "steel-sway-frame",
    _(r"A sway frame, and chapter 9's chart with $G$ in place of $\psi$. With $G$ = 3 at both ends, $K$ is 1.83."),
)
def sway_frame() -> Drawing:
    return procedures.sway_frame(3)


@illustration("built-up-sections", _("Built-up sections. Dashed lines are lacing; solid ones are plates."))
def built_up_sections() -> Drawing:
    pairs: list[tuple[Message, list[tuple[Point, int, int]]]] = [
        (_("back to back"), [((-1, -12), -1, 1), ((1, -12), 1, 1)]),
        (_("spread"), [((-8, -12), -1, 1), ((8, -12), 1, 1)]),
        (_("star"), [((-1, -1), -1, -1), ((1, 1), 1, 1)]),
        (_("box"), [((-14, -14), 1, 1), ((14, 14), -1, -1)]),
    ]
    names = [
        *(name for name, _angles in pairs),
        _("laced angles"),
        _("plated angles"),
        _("laced channels"),
        _("plated I"),
    ]
    boards = [Canvas(1.4) for _name in names]
    for canvas, (_name, angles) in zip(boards, pairs, strict=False):
        for heel, across, down in angles:
            canvas.shape(*angle_outline(heel, 24, across, down), style="steel")
    boards[1].line((-28, -14), (28, -14), style="cross-tie")
    draw_angles(boards[4], 50, 16)
    draw_angles(boards[5], 50, 16, laced=False)
    draw_channels(boards[6], 50, 50, 16)
    boards[7].shape(*h_outline(46, 30, 3, 4), style="steel")
    for y in (-28, 24):
        boards[7].box(-23, y, 46, 4, "steel")
    for canvas, name in zip(boards, names, strict=True):
        canvas.text((0, 28), name, dy=14)
    return Drawing(tuple(canvas.panel() for canvas in boards))


@illustration(
    "loose-and-joined", _("Two plates in bending. Loose, their ends slip past each other; joined, they act as one.")
)
def loose_and_joined() -> Drawing:
    panels = []
    for name, radius, slips in ((_("loose"), 130, True), (_("joined"), 520, False)):
        canvas = Canvas(1)
        for inner in (radius - 12, radius):
            half = 62 / (inner + 6 if slips else radius)
            arcs = ((inner, samples(-half, half, 16)), (inner + 12, samples(half, -half, 16)))
            canvas.shape(
                *((r * math.sin(a), r * math.cos(a) - radius) for r, angles in arcs for a in angles), style="tensioned"
            )
        for a in () if slips else samples(-0.1, 0.1, 4):
            canvas.line(
                *((r * math.sin(a), r * math.cos(a) - radius) for r in (radius - 15, radius + 15)), style="rebar"
            )
        canvas.text((0, 30), name)
        panels.append(canvas.panel())
    return Drawing(tuple(panels))


@illustration(
    "lacing-kinds",
    _("Four ways to join parts that stand apart. The bolted plate at the top of the lacing is the tie plate."),
)
def lacing_kinds() -> Drawing:
    battened, perforated = Canvas(62), Canvas(62)
    for canvas, name in ((battened, _("Battens")), (perforated, _("Perforated plate"))):
        draw_parts(canvas, 1, 3.4)
        canvas.text((0.5, 3.4), name, dy=14)
    for top, height in ((0, 1), (1.65, 0.45), (2.75, 0.45)):
        battened.box(-0.08, top, 1.16, height, "support")
    perforated.box(-0.08, 0, 1.16, 3.4, "support")
    for y in (1.35, 2.75):
        perforated.shape(*((0.5 + 0.25 * math.cos(a), y + 0.42 * math.sin(a)) for a in samples(0, math.tau, 28)))
    single = laced_elevation(1, math.radians(60), double=False, name=_("Single lacing"))
    double = laced_elevation(1, math.radians(45), double=True, name=_("Double lacing"))
    return Drawing((single, double, battened.panel(), perforated.panel()))


@illustration("lacing-rules", _("Rules for lacing of flat bars"))
def lacing_rules() -> Table:
    code = steel.Steel().code
    rules, widest = (code.single_lacing, code.double_lacing), amount(code.widest_single_lacing, "cm")
    rows = [
        (_("Greatest $g$"), widest, "–"),
        (_(r"Least $\theta$"), *(amount(rule.least_angle, "deg") for rule in rules)),
        (untranslated("$l_e/l$"), *(rule.k for rule in rules)),
        (_("Greatest $l_e/r$"), *(rule.most_slender for rule in rules)),
        (_("Force in one lacing bar"), untranslated(r"$V/(2\sin\theta)$"), untranslated(r"$V/(4\sin\theta)$")),
        (untranslated("$L_1$"), untranslated(r"$2g/\tan\theta$"), untranslated(r"$g/\tan\theta$")),
    ]
    return Table((_("Lacing"), _("Single lacing"), _("Double lacing")), rows)


@illustration(
    "base-plate-notation",
    _("A base plate. It bends about the broken lines, and only the area similar to it confines the concrete."),
)
def plate_notation() -> Drawing:
    grade, base = steel.Steel(), steel.Base(P=150_000, d=30, bf=25, fc=210, N2=75, B2=85)
    N, B = Quantity(48, "N", "cm"), Quantity(38, "B", "cm")
    bearing = steel.check_bearing(grade, base, N, B)
    found = steel.plate_thickness(grade, base, N, B, fp=bearing.fp, Fp=bearing.Fp)
    return base_plate(base, N, B, found, Quantity(3.5, "t", "cm"), values=False)


@illustration(
    "small-base-plates",
    _("Small plates. A light load bears on an H-shaped area; a heavy one bends the whole panel between the flanges."),
)
def small_plates() -> Drawing:
    light, heavy = Canvas(3.8), Canvas(3.8)
    for canvas, name in ((light, "Murray–Stockwell"), (heavy, "Thornton")):
        canvas.box(-16, -16, 32, 32, "tensioned")
        canvas.text((0, 16), words(name), dy=15)
    light.shape(*h_outline(30, 30, 9, 4.5), style="compressed")
    light.depth(-15, -10.5, 16, 8, untranslated("$c$"))
    light.callout((-3, 3), untranslated("$A_H$"), -58)
    heavy.box(-15, -15, 30, 30, "compressed")
    for at, edge in (((8, -14), _("hinged edge")), ((1, -4), _("fixed edge")), ((15, 7), _("free edge"))):
        heavy.callout(at, edge, (18 - at[0]) * 3.8)
    for canvas in (light, heavy):
        draw_column(canvas, 30, 30)
    return Drawing((light.panel(), heavy.panel()))
