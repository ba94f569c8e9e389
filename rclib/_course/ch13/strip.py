"""A symmetric three-span strip of a post-tensioned flat plate: its inputs, loads, tendons and frame."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import NamedTuple

from ... import frames, post_tensioning, prestress
from ..._core.errors import require_less
from ..._core.fields import Count, Givens, Number
from ..._core.figures import Chart, Drawing, Series, Table
from ..._core.geometry import rectangle_inertia
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._core.terms import Quantity, titled
from ..._core.work import Work
from ..._drawings.canvas import words
from ..._drawings.post_tensioning import frame_drawing, profile_panel
from ...codes import EIT_1008_38 as CODE
from ...detailing import STRIP
from ...materials import CONCRETE_WEIGHT
from ...post_tensioning import EquivalentFrame, Profile
from ...prestress import Properties, TendonSteel
from .. import inputs
from ..ch11 import fields, strands

PROFILE = _("The tendon's heights above the soffit in cm, and the loads that it balances")
ENDS = ("A", "B1", "B2")
SPANS = (_("End spans"), _("Middle span"))


class Strip(Givens):
    L1 = inputs.span("L_1", _("End spans"), 5.1)
    L2 = inputs.span("L_2", _("Middle span"), 7.5)
    l2 = inputs.span("l_2", _("Width of the frame"), 6)
    h = inputs.size("h", _("Slab thickness"), 18, limits=(10, 60))
    H = Number("H", _("Storey height"), "m", 2.5, (2, 10))
    c1_ext = inputs.size("c_{1A}", _("Edge column, along the span"), 30)
    c2_ext = inputs.size("c_{2A}", _("Edge column, across the span"), 35)
    c1_int = inputs.size("c_{1B}", _("Interior column, along the span"), 50)
    c2_int = inputs.size("c_{2B}", _("Interior column, across the span"), 35)
    fc = inputs.fc()
    fy = inputs.fy()
    fpu = fields.fpu(18_980)
    fpy_ratio = fields.fpy_ratio(0.85)
    q_sd = inputs.floor_load("w_{sd}", _("Superimposed dead load"), 70)
    q_live = inputs.floor_load("w_L", _("Live load"), 195)
    w_wall = inputs.line_load("w_w", _("Cladding on the slab's edge"), "kg/m", 195)
    A_strand = fields.strand_area(0.9871)
    jack_ratio = fields.jack_ratio(0.7)
    losses = Number(r"\Delta f_p", _("Total loss of prestress"), "ksc", 2100, (0, 6000))
    n_tendons = Count("n_p", _("Tendons in the frame's width"), 12, (2, 200))
    cover = inputs.size("d_c", _("Face to the centre of the steel"), 2.5, limits=(1.5, 15))
    cover_end = inputs.size("y_1", _("Tendon height in the end spans"), 4, limits=(1.5, 30))
    bar = inputs.main_bar(_("Top bar"), "DB12")
    n_top_ext = inputs.bar_count("n_A", _("Top bars at an edge column"), 7)
    n_top_int = inputs.bar_count("n_B", _("Top bars at an interior column"), 8)
    n_band = inputs.bar_count("n_{pb}", _("Tendons within $c_2 + 3h$"), 3)


class Design(NamedTuple):
    """What a revision may change."""

    h: Quantity
    tendons: Quantity
    top_bars: tuple[Quantity, ...]
    in_band: Quantity


class Slab(NamedTuple):
    """The strip, ready for its checks. A pair is for an end span and the middle span."""

    g: Strip
    design: Design
    dead: Quantity
    fse: Quantity
    Aps: Quantity
    Fe: Quantity
    fpc: Quantity
    profiles: list[Profile]
    lifts: list[Quantity]
    frame: EquivalentFrame

    @property
    def section(self) -> Properties:
        """The gross section of a strip 1 m wide."""
        h = self.design.h
        area, inertia = Quantity(STRIP * h, r"b\,h", "cm2"), Quantity(rectangle_inertia(STRIP, h), "I_s", "cm4")
        return Properties(A=area, Ic=inertia, yb=h / 2, yt=h / 2)


def given_design(g: Strip) -> Design:
    """The design as typed, once its dimensions make sense together."""
    half = Quantity(g.h / 2, "h/2", "cm")
    require_less("cover", g.cover, half)
    require_less("cover_end", g.cover_end, half, or_equal=True)
    require_less("n_band", g.n_band, g.n_tendons, or_equal=True)
    for key, side, span in (
        ("c1_ext", g.c1_ext, g.L1),
        ("c1_int", g.c1_int, min(g.L1, g.L2)),
        ("c2_ext", g.c2_ext, g.l2),
        ("c2_int", g.c2_int, g.l2),
    ):
        require_less(key, side, Quantity(span / 2, f"{span.symbol}/2", "cm"))
    return Design(g.h, g.n_tendons, (g.n_top_ext, g.n_top_int), g.n_band)


def three_profiles(L1: float, L2: float, h: float, y1: float, yB: float, y2: float) -> list[Profile]:
    yA = Quantity(h / 2, "y_A", "cm")
    return [Profile(L1, h, yA, y1, yB), Profile(L2, h, yB, y2, yB), Profile(L1, h, yB, y1, yA)]


def set_up(g: Strip, design: Design, work: Work) -> Slab | None:
    """Loads, tendons and stiffnesses. None if the live load or the tendon stress is outside the method."""
    h = design.h
    dead = work.step(_("Dead load"), "w_D", CONCRETE_WEIGHT * h + g.q_sd, "kg/m2")
    hint = _("The frame must be analysed under patterns of live load, which this calculation does not do.")
    if not work.check(
        "patterns", _("Live load on all spans at once"), g.q_live, CODE.live_load_without_patterns * dead, hint=hint
    ):
        return None

    work.heading(_("Tendons and balanced loads, for a strip 1 m wide"))
    steel, fpi = TendonSteel(g.fpu, g.fpy_ratio), float(g.jack_ratio) * g.fpu
    fse = work.step(_("Effective tendon stress"), "f_{se}", fpi - g.losses, "ksc")
    # One force acts throughout, so the limit at the anchorages holds for the whole tendon.
    locked = prestress.check_tendon_stress(CODE, steel, Quantity(fpi, "f_{pi}", "ksc"), "anchorage", work=work)
    if not (locked and strands.check_prestress(work, steel, fse)):
        return None
    spacing = work.step(_("Tendon spacing"), "s", g.l2 / design.tendons, "cm")
    Aps = work.step(_("Area of the tendons"), "A_{ps}", g.A_strand * (STRIP / spacing), "cm2/m")
    Fe = work.step(_("Effective prestress force"), "F_e", Aps * fse, "kg")
    fpc = post_tensioning.precompression(Fe, h, work=work)
    post_tensioning.check_layout(CODE, fpc=fpc, spacing=spacing, h=h, work=work)
    work.check(
        "column_tendons",
        _("Tendons over a column"),
        CODE.fewest_column_tendons,
        design.in_band,
        hint=_("Move tendons into the band."),
    )
    top = work.step(_("Tendon height over the interior columns"), "y_B", h - g.cover, "cm")
    profiles = three_profiles(g.L1, g.L2, h, g.cover_end, top, g.cover)
    lifts = [
        post_tensioning.balanced_load(Fe, profiles[index], mark=str(index + 1), place=name, work=work)[1]
        for index, name in enumerate(SPANS)
    ]
    work.figure(PROFILE, lambda: Drawing((profile_panel(profiles, [*lifts, lifts[0]]),)))

    columns, joints = [(g.c1_ext, g.c2_ext), (g.c1_int, g.c2_int)], []
    for name, (c1, c2) in zip("AB", columns, strict=True):
        work.heading(_("Stiffnesses at joint {name}, divided by $E_c$", name=name))
        joints.append(post_tensioning.joint_stiffness(CODE, c1=c1, c2=c2, h=h, l2=g.l2, storey=g.H, work=work))
    work.heading(_("Stiffnesses of the slab, divided by $E_c$"))
    KA, KB, K2 = (
        post_tensioning.slab_stiffness(span=span, c1=c1, h=h, l2=g.l2, symbol=f"K_{{{end}}}", end=end, work=work)
        for end, span, c1 in zip(ENDS, (g.L1, g.L1, g.L2), (g.c1_ext, g.c1_int, g.c1_int), strict=True)
    )
    frame = EquivalentFrame((g.L1, g.L2, g.L1), ((KA, KB), (K2, K2), (KB, KA)), joints + joints[::-1])
    work.figure(
        _("The design strip and its equivalent frame"),
        lambda: frame_drawing(frame.spans, columns + columns[::-1], g.l2, g.H),
    )
    work.report(
        fpc=fpc,
        w_bal_1=lifts[0],
        w_bal_2=lifts[1],
        Kec_ext=titled(_("Equivalent edge column"), joints[0]),
        Kec_int=titled(_("Equivalent interior column"), joints[1]),
    )
    return Slab(g, design, dead, fse, Aps, Fe, fpc, profiles, lifts, frame)


class Solved(NamedTuple):
    """The frame under one load: at A, B1 and B2, the centre-line moment and the column's upward force on the span."""

    spans: Sequence[frames.SpanForces]
    M: list[Quantity]
    V: list[Quantity]
    loads: Sequence[float]

    def moment_in_span(self, index: int, x: float, work: Work) -> float:
        """The moment at `x` in an end span (0) or the middle span (1), from the forces at its left end."""
        M, V, w = self.M[2 * index], self.V[2 * index], self.loads[index] * STRIP
        if w and math.isclose(x, V / w):
            x = work.step(_("Distance to zero shear: {place}", place=SPANS[index]), f"x_{index + 1}", V / w, "m")
        else:
            x = work.step(_("Distance to the section: {place}", place=SPANS[index]), f"x_{index + 1}", float(x), "m")
        return M + V * x - w * x**2 / 2


def _figures(value: float) -> float:
    """A table's entry, rounded once: to a tenth, or to a whole number if it has four figures without."""
    return round(float(value), 1 if abs(value) < 1000 else 0)


def solve(slab: Slab, loads: Sequence[float], mark: str, work: Work) -> Solved:
    """Solve the frame under the loads on an end span and the middle span, and show how distribution gets there."""
    loads = [*loads, loads[0]]
    spans = slab.frame.solve(loads).spans
    first, second = spans[:2]
    moments = [
        Quantity(M, f"M_{{{mark},{end}}}", "kg-m/m")
        for end, M in zip(ENDS, (first.M_left, first.M_right, second.M_left), strict=True)
    ]
    shears = [
        Quantity(V, f"V_{{{mark},{end}}}", "kg")
        for end, V in zip(ENDS, (first.V_left, -first.V_right, second.V_left), strict=True)
    ]
    load = untranslated("$w_u$" if mark == "w" else f"$w_{{{mark}}}$")
    rows = [row[:3] for row in slab.frame.distribute(loads, 2)]
    rest = [float(M) - sum(column) for M, column in zip(moments, zip(*rows, strict=True), strict=True)]
    names = [_("Fixed ends"), *[_("Balance"), _("Carry over")] * 2, _("Later cycles"), _("Moment")]
    table: list[Sequence[object]] = [
        (_("Distribution factor"), *(round(factor, 3) for factor in slab.frame.distribution_factors[:3])),
        *(
            (name, *(_figures(M / 100) for M in row))
            for name, row in zip(names, [*rows, rest, list(map(float, moments))], strict=True)
        ),
        (_("Shear (kg)"), *(_figures(V) for V in shears)),
    ]
    work.figure(
        _("Moment distribution under {load}, in kg-m per metre, with sagging positive", load=load),
        Table((_("End"), *map(words, ENDS)), table, len(table) - 2),
    )
    return Solved(spans, moments, shears, loads)


def moment_chart(lengths: Sequence[float], *curves: tuple[Message, Callable[[int, float], float]]) -> Chart:
    """Moments, each a function of a span's index and a place in it, drawn on the side that is in tension."""
    starts = [0.0, *accumulate(map(float, lengths))]
    places = [(index, length * t) for index, length in enumerate(map(float, lengths)) for t in samples(0, 1, 16)]
    along = [(starts[index] + x) / 100 for index, x in places]
    series = [
        Series(
            name, along, [float(curve(*place)) / 100 for place in places], "line" if order < len(curves) - 1 else "area"
        )
        for order, (name, curve) in enumerate(curves)
    ]
    return Chart(_("Distance along the frame (m)"), _("Moment (kg-m/m)"), series, y_down=True)


def straight(ends: Sequence[tuple[float, float]], lengths: Sequence[float]) -> Callable[[int, float], float]:
    """A moment that is linear in each span."""
    return lambda index, x: ends[index][0] + (ends[index][1] - ends[index][0]) * x / float(lengths[index])


def prestress_chart(frame: EquivalentFrame, Fe: float, profiles: Sequence[Profile]) -> Chart:
    balanced = frame.solve([-post_tensioning.balanced_load(Fe, profile)[1] for profile in profiles]).spans
    return moment_chart(
        frame.spans,
        (_("Balanced, $M_{bal}$"), lambda index, x: balanced[index].moment(x)),
        (_("Primary, $M_1$"), lambda index, x: profiles[index].primary_moment(Fe, x)),
        (_("Secondary, $M_2$"), straight(frame.secondary_moments(Fe, profiles), frame.spans)),
    )
