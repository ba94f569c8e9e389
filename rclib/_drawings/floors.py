"""Continuous members in elevation, and joist floors in plan and section."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from string import ascii_uppercase

from .._core.figures import Drawing, Panel
from .._core.messages import Message, _, untranslated
from .._core.terms import Quantity, amount, named
from ..bars import Bar
from ..continuous import DesignMoment
from ..detailing import Layout
from .canvas import Canvas, tag, words
from .sections import draw_bars


def spaced(bar: Bar, spacing: float) -> Message:
    """A slab call-out as on a Thai drawing: ``DB12 @ 0.20 m``."""
    metres = f"{spacing / 100:.3f}".removesuffix("0")
    return _("{bar} @ {metres} m", bar=str(bar), metres=metres)


def coefficient_panel(
    clear_spans: Sequence[float], support: float, moments: Sequence[DesignMoment], *, values: bool = True
) -> Panel:
    """A continuous member with 1/k written on the side that is in tension."""
    centres = [0.0, *accumulate(span + support for span in clear_spans)]
    canvas = Canvas(min(620, 88 * len(clear_spans)) / centres[-1], 1)
    half = max(support, 7 / canvas.scale) / 2
    for name, x in zip(ascii_uppercase, centres, strict=False):
        canvas.box(x - half, 14, 2 * half, 22, "support")
        if values:
            canvas.text((x, 64), words(name))
    canvas.box(-half, 0, centres[-1] + 2 * half, 14)
    for index, span in enumerate(clear_spans):
        length = tag(amount(span, "m")) if values else untranslated("$l_n$")
        canvas.width(centres[index] + half, centres[index + 1] - half, 36, 14, length)
    for moment in moments:
        index = moment.station // 2
        x = centres[index] if moment.negative else (centres[index] + centres[index + 1]) / 2
        sign = "−" if moment.negative else "+"
        canvas.text((x, -12 if moment.negative else 27), words(f"{sign}1/{moment.k:g}"), style="strong")
    return canvas.panel()


def slab_elevation(
    ln: float, h: float, *, outer: Message | None, bottom: Message, inner: Message, across: Message
) -> Drawing:
    """The end span of a one-way slab with its bars. Depths are exaggerated; top bars have customary lengths."""
    canvas = Canvas(200 / ln, 30 / h)
    beam, end = 0.06 * ln, 1.42 * ln
    canvas.shape(
        (-beam, 0),
        (end, 0),
        (end, h),
        (ln + beam, h),
        (ln + beam, 2.1 * h),
        (ln, 2.1 * h),
        (ln, h),
        (0, h),
        (0, 2.1 * h),
        (-beam, 2.1 * h),
    )
    top, low = 0.2 * h, 0.8 * h
    canvas.line((-beam / 2, low), (end, low), style="rebar")
    canvas.line((2 * ln / 3, top), (ln + beam + ln / 3, top), style="rebar")
    for index in range(14):
        canvas.circle(((index + 0.4) * ln / 10, 0.66 * h), 0)
    if outer:
        canvas.line((-0.6 * beam, 1.2 * h), (-0.6 * beam, top), (ln / 4, top), style="rebar")
        canvas.callout((ln / 9, top), outer, 0, -20)
    canvas.callout((ln + beam / 2, top), inner, 0, -20)
    canvas.callout((0.54 * ln, 0.66 * h), across, 0, -54)
    canvas.callout((0.49 * ln, low), bottom, 0, 16)
    canvas.width(0, ln, 2.1 * h, 14, tag(Quantity(ln, "l_n", "m")))
    canvas.depth(0, h, end, 10, tag(Quantity(h, "h", "cm")))
    return Drawing((canvas.panel(),))


def joist_section(
    *, bw: float, spacing: float, hf: float, h: float, bottom: Layout | None, slab_bars: Message
) -> Drawing:
    """A cut across two joists at midspan."""
    canvas = Canvas(min(290 / (2 * spacing), 150 / h))
    half, left, right = bw / 2, -1.5 * spacing, 0.5 * spacing
    underside = [
        point for x in (0, -spacing) for point in ((x + half, hf), (x + half, h), (x - half, h), (x - half, hf))
    ]
    canvas.shape((left, 0), (right, 0), (right, hf), *underside, (left, hf))
    canvas.line((left, hf / 2), (right, hf / 2), style="rebar")
    canvas.callout((-spacing / 2, hf / 2), slab_bars, 0, -hf / 2 * canvas.scale - 10)
    if bottom:
        level = h - bottom.outer_centre()
        for shift in (-spacing, 0):
            end = draw_bars(canvas, bottom, bw, level, upwards=True, centre=shift)
        canvas.callout(end, words(f"{bottom.count}-{bottom.bar}"), 16)
    canvas.width(-spacing, 0, h, 12, tag(spacing))
    canvas.depth(0, h, left, -10, tag(named(h, "h", "cm")))
    canvas.depth(0, hf, right, 10, tag(hf))
    return Drawing((canvas.panel(),))


def floor_plan(
    *, beam_span: float, joist_span: float, beam: float, spandrel: float, spacing: float, column: float
) -> Drawing:
    """A corner of a joist floor: joists run down the page on to beams that run across it."""
    canvas = Canvas(min(135 / beam_span, 135 / joist_span))
    right, bottom = 2.2 * beam_span, 1.45 * joist_span
    canvas.box(0, joist_span / 2, right, bottom - joist_span / 2, "band")
    pitch = max(spacing, 4 / canvas.scale)
    for index in range(1, int(right / pitch) + 1):
        canvas.line((index * pitch, 0), (index * pitch, bottom), style="thin")
    canvas.box(-column / 2, -column / 2, spandrel, bottom + column / 2)
    canvas.box(-column / 2, -column / 2, right + column / 2, spandrel)
    canvas.box(-column / 2, joist_span - beam / 2, right + column / 2, beam)
    for x in (0, beam_span, 2 * beam_span):
        for y in (0, joist_span):
            canvas.box(x - column / 2, y - column / 2, column, column, "steel")
    for x in (0, beam_span):
        canvas.width(x, x + beam_span, -column / 2, -12, tag(amount(beam_span, "m")))
    canvas.depth(0, joist_span, -column / 2, -12, tag(amount(joist_span, "m")))
    canvas.callout((right, 0), _("spandrel"), 10)
    canvas.callout((int(right / pitch) * pitch, joist_span / 3), _("joist"), 10 + right % pitch * canvas.scale)
    canvas.callout((right, joist_span), _("wide beam"), 10)
    return Drawing((canvas.panel(),))
