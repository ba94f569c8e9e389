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
    origin, reach = (plan.extent(0)[1] + 2 * arm, plan.extent(1)[0]), 24 / canvas.scale
    for tip, name, dx, dy in (
        ((origin[0] + reach, origin[1]), "$x$", -3, -11),
        ((origin[0], origin[1] + reach), "$y$", 0, -10),
    ):
        canvas.arrow(origin, tip)
        canvas.text(tip, untranslated(name), dx=dx, dy=dy)
    _dimension(canvas, plan)
    return canvas.panel()


def cap_plan(cap: Cap, *, corner_pile: bool = False, values: bool = True) -> Panel:
    """The piles, and the sections for punching, one-way shear and moment; and the perimeters of a corner pile.

    Without `values` it shows the notation of a cap with two piles along x.
    """
    canvas, a, b, d = _board(cap.plan, 200), float(cap.a), float(cap.b), float(cap.d)
    if cap.clearance(d / 2) >= 0:
        canvas.box(-(a + d) / 2, -(b + d) / 2, a + d, b + d, "fault")
    canvas.box(-a / 2, -b / 2, a, b, "support")
    (x0, x1), (y0, y1) = cap.plan.extent(0), cap.plan.extent(1)
    for x, style, name in ((a / 2, "axis", "$M_u$"), (-a / 2 - d, "cross-tie", "$V_{u1}$")):
        if x > x0:
            canvas.line((x, y0), (x, y1), style=style)
            canvas.text((x, y1), untranslated(name), dy=-11)
    for y, style in ((b / 2, "axis"), (-b / 2 - d, "cross-tie")):
        if y > y0 and any(pile[1] for pile in cap.piles):
            canvas.line((x0, y), (x1, y), style=style)
    for number, pile in enumerate(cap.piles, 1):
        canvas.circle(pile, cap.D / 2, "outline")
        canvas.circle(pile, min(6 / canvas.scale, 0.4 * cap.D), "band")
        canvas.text(pile, words(number), style="small")
    (x, y), r = max(cap.piles, key=sum), float(cap.D + d) / 2
    if corner_pile:
        canvas.circle((x, y), r, "thin")
        arc = [(x - r * math.cos(angle), y - r * math.sin(angle)) for angle in samples(0, math.pi / 2, 8)]
        canvas.line((x - r, y1), *arc, (x1, y - r), style="rebar")
    if values:
        _dimension(canvas, cap.plan)
    else:
        for start, end, name in ((x0, -x, "$C$"), (-x, x, "$s$"), (x, x1, "$C$")):
            canvas.width(start, end, y0, 12, untranslated(name))
        canvas.depth(y0, y1, x0, -12, untranslated("$B$"))
        canvas.text((0, -b / 2), untranslated("$a$"), dy=8)
        canvas.text((-a / 2, 0), untranslated("$b$"), "end", -3)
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
        bottom_bars(canvas, x0, x1, h, cover, layers[-1].bars, hooked=hooked)
        for end in (x0 + cover - bed / 2, x1 - cover + bed / 2) if hooked else ():  # the hoop round the turned-up ends
            canvas.circle((end, h / 2), 0)
    canvas.depth(0, h, x0, -14, metres(h))
    for row, text in enumerate(lines):
        canvas.text(((x0 + x1) / 2, h), text, dy=58 + 18 * row, style="strong")
    return canvas.panel()


def cap_drawing(
    cap: Cap, cover: float, layers: Sequence[Layer] = (), *, corner_pile: bool = False, values: bool = True
) -> Drawing:
    """Plan and section, with the bars along x and y if they are known."""
    lines = [
        untranslated("${axis}$: {bars}".replace("{axis}", axis), bars=call_out(layer))
        for axis, layer in zip("xy", layers, strict=False)
    ]
    section = cap_section(cap.plan, cap.piles, D=cap.D, h=cap.h, column=cap.a, cover=cover, layers=layers, lines=lines)
    return Drawing((cap_plan(cap, corner_pile=corner_pile, values=values), section), level=False)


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
    if not fans:
        _dimension(canvas, plan)
    return canvas.panel()


def triangle_drawing(cap: Triangle, cover: float, fan: Layer) -> Drawing:
    """The critical sections, the fans of bars and the section."""
    piles = standard_piles("3", cap.s)
    plan, lines = outline(piles, cap.C, six_sided=True), [_("3 fans of {bars}", bars=call_out(fan))]
    section = cap_section(plan, piles, D=cap.D, h=cap.h, column=cap.Dp, cover=cover, layers=[fan], lines=lines)
    bars = (triangle_plan(cap, fans=fan.bars.number),) if fan.bars else ()
    return Drawing((triangle_plan(cap), *bars, section), level=False)


def single_cap(
    B: float, h: float, D: float, title: Message, *, cage: int = 2, offset: float = 0, sizes: bool = False
) -> Panel:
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
    if sizes:
        canvas.depth(0, h, -B / 2, -10, metres(h))
        canvas.depth(h - D, h, B / 2, 10, metres(D))
    canvas.text((0, h), title, dy=62 if offset else 44)
    return canvas.panel()
