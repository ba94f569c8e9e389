"""Pile caps in plan and section, drawn as on a Thai construction drawing."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .._core.figures import Drawing, Panel, Point
from .._core.messages import Message, _, untranslated
from .._core.roots import samples
from .._core.sheet import at_most
from ..footings import Layer
from ..pile_caps import Cap, Outline, Triangle, outline, standard_piles
from .canvas import Canvas, words
from .footings import bottom_bars, call_out, metres, stub


def _board(plan: Outline, size: float) -> Canvas:
    """A canvas whose y points up, with the outline drawn."""
    scale = size / max(high - low for low, high in map(plan.extent, (0, 1)))
    canvas = Canvas(scale, -scale)
    canvas.shape(*plan.corners)
    return canvas


def _dimension(canvas: Canvas, plan: Outline) -> None:
    (x0, x1), (y0, y1) = plan.extent(0), plan.extent(1)
    canvas.width(x0, x1, y0, 12, metres(x1 - x0))
    canvas.depth(y0, y1, x0, -12, metres(y1 - y0))


def layout_panel(piles: Sequence[Point], D: float, plan: Outline, title: Message, *, scale: float) -> Panel:
    """A group at a fixed scale, for comparing layouts."""
    canvas = Canvas(scale, -scale)
    canvas.shape(*plan.corners)
    for pile in piles:
        canvas.circle(pile, D / 2, "support")
    canvas.text((0, plan.extent(1)[1]), title, dy=-11, style="strong")
    return canvas.panel()


def reaction_plan(piles: Sequence[Point], D: float, plan: Outline, loads: Sequence[float], Ra: float) -> Panel:
    """Each pile's number and reaction in t. A pile is filled as far as it is used, and marked if over or in tension."""
    canvas = _board(plan, 250)
    for number, (pile, R) in enumerate(zip(piles, loads, strict=True), 1):
        bad = R < 0 or not at_most(R, Ra)
        canvas.circle(pile, D / 2, "fault" if bad else "outline")
        if not bad:
            canvas.circle(pile, D / 2 * math.sqrt(R / Ra), "compressed")
        canvas.text(pile, words(number), style="small")
        canvas.text(pile, words(f"{R / 1000:.1f}"), dy=D / 2 * canvas.scale + 9, style="strong")
    arm = 7 / canvas.scale
    canvas.line((-arm, 0), (arm, 0), style="rebar")
    canvas.line((0, -arm), (0, arm), style="rebar")
    _dimension(canvas, plan)
    return canvas.panel()


def cap_plan(cap: Cap, *, corner_pile: bool = False) -> Panel:
    """The piles, and the sections for punching, one-way shear and moment; and the perimeters of a corner pile."""
    canvas, a, b, d = _board(cap.plan, 200), float(cap.a), float(cap.b), float(cap.d)
    if cap.clearance(d / 2) >= 0:
        canvas.box(-(a + d) / 2, -(b + d) / 2, a + d, b + d, "fault")
    canvas.box(-a / 2, -b / 2, a, b, "support")
    for number, pile in enumerate(cap.piles, 1):
        canvas.circle(pile, cap.D / 2, "outline")
        canvas.text(pile, words(number), style="small")
    (x0, x1), (y0, y1) = cap.plan.extent(0), cap.plan.extent(1)
    canvas.line((-a / 2, y0), (-a / 2, y1), style="axis")
    canvas.line((x0, b / 2), (x1, b / 2), style="axis")
    if a / 2 + d < x1:
        canvas.line((a / 2 + d, y0), (a / 2 + d, y1), style="cross-tie")
    if -b / 2 - d > y0:
        canvas.line((x0, -b / 2 - d), (x1, -b / 2 - d), style="cross-tie")
    if corner_pile:
        (x, y), r = max(cap.piles, key=lambda pile: pile[1] - pile[0]), float(cap.D + d) / 2
        canvas.circle((x, y), r, "thin")
        arc = [(x + r * math.cos(angle), y - r * math.sin(angle)) for angle in samples(0, math.pi / 2, 8)]
        canvas.line((x + r, y1), *arc, (x0, y - r), style="rebar")
    _dimension(canvas, cap.plan)
    return canvas.panel()


def cap_section(
    plan: Outline,
    piles: Sequence[Point],
    *,
    D: float,
    h: float,
    column: float,
    cover: float,
    layers: Sequence[Layer] = (),
    lines: Sequence[Message] = (),
) -> Panel:
    """The section along x, on lean concrete and sand, with the first layer's bars along it and `lines` of call-outs."""
    (x0, x1), h = plan.extent(0), float(h)
    canvas = Canvas(min(190 / (x1 - x0), 110 / h))
    bed = 6 / canvas.scale
    for row, (style, name) in enumerate((("support", _("lean concrete")), ("tensioned", _("sand")))):
        canvas.box(x0 - bed, h + row * bed, x1 - x0 + 2 * bed, bed, style)
        canvas.callout((x1 + bed, h + (row + 0.5) * bed), name, 8, 6 + 12 * row)
    canvas.box(x0, 0, x1 - x0, h)
    for x in sorted({round(pile[0]) for pile in piles}):
        canvas.box(x - D / 2, h - cover / 2, D, cover / 2 + 7 * bed)
    stub(canvas, 0, column)
    if layers and layers[0].bars and layers[-1].bars:
        hooked = bool(layers[0].anchorage and layers[0].anchorage.hooked)
        bottom_bars(canvas, x0, x1, h, cover, layers[-1].bars.number, hooked=hooked)
        for end in (x0 + cover - bed / 2, x1 - cover + bed / 2) if hooked else ():  # the hoop round the turned-up ends
            canvas.circle((end, h / 2), 0)
    canvas.depth(0, h, x0, -14, metres(h))
    for row, text in enumerate(lines):
        canvas.text(((x0 + x1) / 2, h), text, dy=58 + 18 * row, style="strong")
    return canvas.panel()


def cap_drawing(cap: Cap, cover: float, layers: Sequence[Layer] = (), *, corner_pile: bool = False) -> Drawing:
    """Plan and section, with the bars along x and y if they are known."""
    lines = [
        untranslated("${axis}$: {bars}".replace("{axis}", axis), bars=call_out(layer))
        for axis, layer in zip("xy", layers, strict=False)
    ]
    section = cap_section(cap.plan, cap.piles, D=cap.D, h=cap.h, column=cap.a, cover=cover, layers=layers, lines=lines)
    return Drawing((cap_plan(cap, corner_pile=corner_pile), section), level=False)


def triangle_plan(cap: Triangle, *, fans: int = 0) -> Panel:
    """A three-pile cap with its critical sections, or with its three fans of `fans` bars."""
    piles, r = standard_piles("3", cap.s), float(cap.radius)
    plan = outline(piles, cap.C, six_sided=True)
    canvas, face = _board(plan, 200), float(cap.Dp) / 2
    if not fans:
        canvas.circle((0, 0), face + cap.d / 2, "fault")
        for z, name in ((face, "$B_2$"), (face + float(cap.d), "$B_1$")):
            if z < r + cap.C:
                canvas.line((-cap.width(z) / 2, z), (cap.width(z) / 2, z), style="cross-tie")
                canvas.text((cap.width(z) / 2, z), untranslated(name), "start", 8)
    canvas.circle((0, 0), face, "support")
    for x, y in piles:
        canvas.circle((x, y), cap.D / 2, "outline")
        ux, uy, tip, heel = x / r, y / r, r + 0.8 * cap.C, r / 2 + 0.8 * cap.C
        for share in samples(-0.4, 0.4, max(min(fans, 12) - 1, 1)) if fans else ():
            ends = ((tip, share * cap.width(r + cap.C)), (-heel, share * cap.s))
            canvas.line(*((z * ux - w * uy, z * uy + w * ux) for z, w in ends), style="stirrup")
    _dimension(canvas, plan)
    return canvas.panel()


def triangle_drawing(cap: Triangle, cover: float, fan: Layer) -> Drawing:
    """The critical sections, the fans of bars and the section."""
    piles = standard_piles("3", cap.s)
    plan, lines = outline(piles, cap.C, six_sided=True), [_("3 fans of {bars}", bars=call_out(fan))]
    section = cap_section(plan, piles, D=cap.D, h=cap.h, column=cap.Dp, cover=cover, layers=[fan], lines=lines)
    bars = (triangle_plan(cap, fans=fan.bars.number),) if fan.bars else ()
    return Drawing((triangle_plan(cap), *bars, section), level=False)


def single_cap(B: float, h: float, D: float, title: Message, *, cage: int = 2, offset: float = 0) -> Panel:
    """A cap on one pile. `cage` is 0 for a bottom mat, 1 for a closed cage and 2 for a cage with hoops."""
    B, h, D = float(B), float(h), float(D)
    canvas, inset = Canvas(120 / max(B, h)), 0.08 * min(B, h)
    left, right, low = inset - B / 2, B / 2 - inset, h - inset
    canvas.box(-B / 2, 0, B, h)
    stub(canvas, 0, D, untranslated("$P$"), 20)
    if cage:
        canvas.shape((left, inset), (right, inset), (right, low), (left, low), style="rebar")
    else:
        canvas.line((left, h / 3), (left, low), (right, low), (right, h / 3), style="rebar")
    canvas.box(offset - D / 2, h - D, D, D + 30 / canvas.scale, "support")
    for y in (0.6 * h, 0.75 * h) if cage == 2 else ():
        canvas.line((left - inset / 3, y), (right + inset / 3, y), style="cross-tie")
    if offset:
        canvas.width(0, offset, h + 30 / canvas.scale, 8, untranslated("$e$"))
    canvas.text((0, h), title, dy=62 if offset else 44)
    return canvas.panel()
