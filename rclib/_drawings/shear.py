"""Stirrups in section and along a beam, joist ends, web openings and composite interfaces."""

from __future__ import annotations

import math

from .._core.figures import Drawing, Panel
from .._core.messages import Message, _, untranslated
from .._core.roots import samples
from .._core.terms import amount
from ..bars import Bar
from ..shear import Envelope, StirrupLayout
from .canvas import Canvas, tag, words
from .floors import spaced


def layout_drawing(
    envelope: Envelope, layout: StirrupLayout, *, phiVc: float, d: float, bar: Bar, values: bool = True
) -> Drawing:
    """The design shear under the steps of the stirrups' capacity, above half the beam with its stirrups."""
    length, top = envelope.length, max(phiVc, *(zone.capacity for zone in layout.zones))
    canvas, rise = Canvas(235 / length, 1), 135 / float(top)
    demand = [(x, -rise * abs(V)) for x, V in envelope.points]
    canvas.shape((0, 0), *demand, (length, 0), style="tensioned")
    steps = [(x, -rise * zone.capacity) for zone in layout.zones for x in (zone.start, zone.end)]
    canvas.line(*steps, style="rebar")
    for share, symbol in ((1, r"$\phi V_c$"), (0.5, r"$\phi V_c/2$")):
        level = -rise * share * phiVc
        canvas.line((0, level), (length, level), style="axis")
        if share == 1 or level < -12:
            canvas.text((length, level), untranslated(symbol), "start", 5)
    canvas.text((0, (demand[0][1] - 10) / 2), untranslated("$V_u$"), "end", -5)
    depth = min(max(1.12 * d * canvas.scale, 22), 55)
    canvas.box(0, 16, length, depth)
    canvas.box(-8 / canvas.scale, 16, 8 / canvas.scale, depth + 10, "support")
    canvas.line((length, 4), (length, depth + 26), style="axis")
    for x in layout.positions:
        canvas.line((x, 19), (x, 13 + depth), style="stirrup")
    for index, zone in enumerate(layout.zones):
        number, middle = str(index + 1), (zone.start + zone.end) / 2
        canvas.width(zone.start, zone.end, 16 + depth, 16, words(number))
        if values and (zone.end - zone.start) * canvas.scale > 42:
            canvas.text((middle, -rise * zone.capacity), tag(amount(round(zone.capacity, -2), "t")), dy=-9)
        call = spaced(bar, zone.spacing) if zone.spacing else _("no stirrups required")
        text = _("{n}: {call}, to {end}", n=number, call=call, end=amount(zone.end, "m"))
        canvas.text((0, depth + 64 + 18 * index), text, "start")
    return Drawing((canvas.panel(),))


def _legs(canvas: Canvas, width: float, top: float, bottom: float, legs: int) -> None:
    inset = min(3.5, width / 5)
    left, right = inset - width / 2, width / 2 - inset
    xs = samples(left, right, legs - 1) if legs > 1 else [0]
    for x in xs:
        canvas.line((x, top), (x, bottom), style="stirrup")
    for level in (top, bottom):
        canvas.line((left, level), (right, level), style="stirrup")


def web_panel(*, bw: float, h: float, d: float, legs: int, call: Message) -> Panel:
    """A rectangular section with its stirrup."""
    canvas = Canvas(min(130 / h, 130 / bw))
    canvas.box(-bw / 2, 0, bw, h)
    _legs(canvas, bw, min(h - d, h / 4) * 0.7, d + 0.3 * (h - d), legs)
    for side in (-1, 1):
        for level in (min(h - d, h / 4), d):
            canvas.circle((side * (bw / 2 - min(5, 0.3 * bw)), level), 1)
    canvas.width(-bw / 2, bw / 2, h, 12, tag(bw))
    canvas.depth(0, d, bw / 2, 12, tag(d))
    canvas.text((0, 0), call, dy=-13)
    return canvas.panel()


def crack_panel(*, d: float, s: float, angle: float = math.pi / 2) -> Panel:
    """A length of web in which a crack at 45 degrees crosses the stirrups."""
    canvas = Canvas(90 / d)
    canvas.box(0, 0, 2.6 * d, 1.12 * d)
    lean, pitch = d / math.tan(angle), max(s, d / 25)
    for index in range(int(2.4 * d / pitch) + 1):
        if (x := 0.1 * d + index * pitch) + lean < 2.55 * d:
            canvas.line((x, 0.06 * d), (x + lean, 1.06 * d), style="stirrup")
    canvas.line((0, d), (2.6 * d, d), style="rebar")
    canvas.line((0.8 * d, 1.12 * d), (1.85 * d, 0.07 * d), style="fault")
    canvas.width(0.1 * d, 0.1 * d + min(pitch, 2.5 * d), 0, -10, tag(s))
    return canvas.panel()


def rib_plan(*, bw: float, bw_end: float, taper: float, d: float) -> Drawing:
    """The end of a joist from below, with its widths exaggerated."""
    end = 1.35 * max(taper, d)
    canvas = Canvas(200 / end, 56 / bw_end)
    side = ((0, bw_end / 2), (taper, bw / 2), (end, bw / 2))
    canvas.shape(*side, *((x, -y) for x, y in reversed(side)))
    canvas.box(-0.08 * end, -0.8 * bw_end, 0.08 * end, 1.6 * bw_end, "support")
    canvas.line((d, -0.7 * bw_end), (d, 0.7 * bw_end), style="cross-tie")
    canvas.width(0, d, -0.8 * bw_end, -8, tag(d))
    if bw_end > bw:
        canvas.width(0, taper, 0.8 * bw_end, 8, tag(taper))
    canvas.depth(-bw_end / 2, bw_end / 2, -0.08 * end, -8, tag(amount(bw_end, "cm")))
    canvas.depth(-bw / 2, bw / 2, end, 8, tag(amount(bw, "cm")))
    return Drawing((canvas.panel(),))


def opening_elevation(
    *, hf: float, h_stem: float, h_t: float, s: float | None, side: Message, chord: Message
) -> Drawing:
    """A web opening under a flange, with the stirrups beside and below it. Its length is only indicative."""
    h = hf + h_stem
    canvas, length = Canvas(95 / h), 1.4 * h
    canvas.box(-0.5 * h, 0, length + h, hf, "compressed")
    stem = ((-0.5 * h, hf), (0, hf), (0, h - h_t), (length, h - h_t), (length, hf), (length + 0.5 * h, hf))
    canvas.shape(*stem, (length + 0.5 * h, h), (-0.5 * h, h))
    for x in (-0.07 * h, length + 0.07 * h):
        canvas.line((x, hf / 2), (x, h - 0.1 * h_t), style="rebar")
    if s:
        for x in samples(0, length, min(math.ceil(length / s), 40))[1:-1]:
            canvas.line((x, h - 0.9 * h_t), (x, h - 0.1 * h_t), style="stirrup")
    canvas.line((-0.5 * h, h - 0.25 * h_t), (length + 0.5 * h, h - 0.25 * h_t), style="cross-tie")
    canvas.callout((-0.07 * h, hf / 2), side, 0, -20)
    canvas.callout((length / 2, h - 0.1 * h_t), chord, 0, 16)
    canvas.callout((-0.5 * h, h - 0.25 * h_t), _("strands"), -8)
    canvas.depth(h - h_t, h, length + 0.5 * h, 8, tag(h_t))
    canvas.depth(0, hf, length + 0.5 * h, 8, tag(hf))
    return Drawing((canvas.panel(),))


def composite_panel(
    *, bv: float, d: float, hf: float, call: Message, legs: int = 2, hairpin: bool = False, values: bool = True
) -> Panel:
    """A precast web under a slab, tied by its own stirrups carried up, or by a hairpin."""
    h = 1.12 * d
    canvas = Canvas(min(125 / h, 60 / bv))
    canvas.box(-1.3 * bv, 0, 2.6 * bv, hf, "compressed")
    canvas.box(-bv / 2, hf, bv, h - hf)
    if legs:
        _legs(canvas, bv, hf + 0.08 * d if hairpin else 0.35 * hf, 1.05 * d, legs)
    for side in (-1, 1):
        canvas.circle((side * (bv / 2 - min(5.2, 0.3 * bv)), d), 1)
    if hairpin:
        canvas.line((-bv / 6, 0.65 * d), (-bv / 6, 0.35 * hf), (bv / 6, 0.35 * hf), (bv / 6, 0.65 * d), style="rebar")
    canvas.width(-bv / 2, bv / 2, h, 12, tag(bv, value=values))
    canvas.depth(0, d, 1.3 * bv, 10, tag(d, value=values))
    canvas.text((0, 0), call, dy=-13)
    return canvas.panel()
