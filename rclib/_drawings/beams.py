"""A designed beam: its elevation, its sections and its moment envelope."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, product
from typing import NamedTuple

from .._core.figures import Drawing, Panel
from .._core.messages import Message, _, listed
from .._core.roots import samples
from ..bars import Bar, bar
from ..detailing import Layout
from ..flexure import Section
from .canvas import Canvas, words
from .floors import spaced
from .footings import metres
from .sections import draw_bars, draw_stirrup, outline

_SPAN_WIDTH, _DEPTH = 285, 48  # px


class SpanBars(NamedTuple):
    """What one span holds. `top` and `reach` are for its left and right ends; `zones` are (start, end, spacing)."""

    length: float
    bottom: Layout
    hangers: Layout
    top: Sequence[Layout | None]
    reach: Sequence[float]
    zones: Sequence[tuple[float, float, float]]


def support_name(index: int) -> str:
    return chr(ord("A") + index)


def _call(bars: Layout) -> Message:
    return words(f"{bars.count}-{bars.bar}")


def _span_panel(index: int, span: SpanBars, last: bool, face: float, supports: Sequence[bool], stirrup: Bar) -> Panel:
    L, canvas = span.length, Canvas(_SPAN_WIDTH / span.length, 1)
    half = max(face, 7 / canvas.scale)
    edges = (-half, L + (half if supports[1] else 0))
    for side, x in enumerate((0, L)):
        if supports[side]:
            canvas.box(x - half, 0, 2 * half, _DEPTH + 16, "support")
            canvas.text((x, _DEPTH + 27), words(support_name(index + side)), style="strong")
    canvas.box(edges[0], 0, edges[1] - edges[0], _DEPTH)
    for start, end, s in span.zones:
        count = min(math.ceil((end - start) / s - 1e-6), int((end - start) * canvas.scale / 3) + 1)
        for x in samples(start, end, max(count, 1)):
            canvas.line((face + x, 5), (face + x, _DEPTH - 5), style="thin")
    ends = [
        edge + inset / canvas.scale * outer
        for edge, inset, outer in zip(edges, (3, -3), (not index, last), strict=True)
    ]
    turned = [_DEPTH - (20 if outer else 6) for outer in (not index, last)]
    canvas.line((ends[0], turned[0]), (ends[0], _DEPTH - 6), (ends[1], _DEPTH - 6), (ends[1], turned[1]), style="rebar")
    canvas.line((ends[0], 6), (ends[1], 6), style="stirrup")
    canvas.callout((L / 2, _DEPTH - 6), _call(span.bottom), 0, 14)
    canvas.callout((L / 2, 6), _call(span.hangers), 0, -44 if any(span.top) else -14)
    for side, (bars, reach) in enumerate(zip(span.top, span.reach, strict=True)):
        if bars:
            x, level, outer = (
                L - reach if side else reach,
                10 + 3 * side * (sum(span.reach) > L),
                (not index, last)[side],
            )
            canvas.line((ends[side], level + 14 * outer), (ends[side], level), (x, level), style="rebar")
            canvas.line((side * L, -8), (x, -8), (x, level), style="thin")
            text = listed([_call(bars), metres(reach)])
            canvas.text((ends[side], -20), text, "end" if side else "start")
    canvas.width(0, L, _DEPTH + 34, 10, metres(L))
    for row, (start, end, s) in enumerate(span.zones):
        text = _("{stirrups} for {length}", stirrups=spaced(stirrup, s), length=metres(round(end - start)))
        canvas.text((L / 2, _DEPTH + 74 + 17 * row), text)
    return canvas.panel()


def elevation(spans: Sequence[SpanBars], face: float, supports: Sequence[bool], stirrup: Bar) -> Drawing:
    """One panel to a span. Its stirrup zones are listed from the left face."""
    return Drawing(
        tuple(
            _span_panel(index, span, index == len(spans) - 1, face, supports[index : index + 2], stirrup)
            for index, span in enumerate(spans)
        )
    )


def skin_levels(h: float, bars: Layout, spacing: float) -> list[float]:
    """Depths of the skin bars, between the top and the bottom bars."""
    dc = float(bars.outer_centre())
    return samples(dc, h - dc, math.ceil((h - 2 * dc) / spacing))[1:-1]


def section_panel(
    b: float,
    h: float,
    flange: tuple[float, float] | None,
    top: Layout,
    bottom: Layout,
    legs: int,
    skin: float | None,
    title: Message,
) -> Panel:
    """A section with the bars of both faces. A wide flange is cut short."""
    section = Section(b=min(flange[0], 2 * b), bw=b, hf=flange[1], d=h) if flange else Section(b=b, d=h)
    canvas = Canvas(min(150 / h, 130 / section.b))
    canvas.shape(*outline(section, h))
    draw_stirrup(canvas, bottom, b, h)
    inside = b / 2 - bottom.cage.inset
    for x in samples(-inside, inside, legs - 1)[1:-1]:
        canvas.line((x, bottom.cage.cover), (x, h - bottom.cage.cover), style="stirrup")
    for bars, upwards in ((top, False), (bottom, True)):
        dc = bars.outer_centre()
        end = draw_bars(canvas, bars, b, h - dc if upwards else dc, upwards=upwards)
        canvas.callout(end, _call(bars), (b if upwards else section.b) / 2 * canvas.scale - end[0] * canvas.scale + 8)
    if skin:
        for x, y in product((0.6 - inside, inside - 0.6), skin_levels(h, bottom, skin)):
            canvas.circle((x, y), 0.6)
        canvas.text((b / 2, h / 2), spaced(bar("DB12"), skin), "start", 8)
    canvas.width(-b / 2, b / 2, h, 12, metres(b))
    canvas.depth(0, h, -section.b / 2, -12, metres(h))
    canvas.text((0, 0), title, dy=-14, style="strong")
    return canvas.panel()


def moment_envelope(spans: Sequence[tuple[Sequence[float], Sequence[float], Sequence[float]]]) -> Drawing:
    """Each span is its places, and the highest and lowest moment at each."""
    starts = [0.0, *accumulate(xs[-1] for xs, _high, _low in spans)]
    reach = max(0, *(max(high) for _xs, high, _low in spans)) - min(0, *(min(low) for _xs, _high, low in spans))
    canvas = Canvas(max(280, 70 * len(spans)) / starts[-1], 100 / (reach or 1))
    for index, (start, (xs, high, low)) in enumerate(zip(starts, spans, strict=False)):
        for moments, bound, style in ((high, max, "tensioned"), (low, min, "compressed")):
            edge = [(start + x, bound(M, 0)) for x, M in zip(xs, moments, strict=True)]
            canvas.shape((start, 0), *edge, (start + xs[-1], 0), style=style)
        peaks = [
            (xs[high.index(max(high))], max(*high, 0)),
            (xs[-1], min(low[-1], 0)),
            (0, 0 if index else min(low[0], 0)),
        ]
        for x, M in peaks:
            if abs(M) >= 50:
                canvas.text((start + x, M), words(f"{abs(M) / 100:,.0f}"), dy=math.copysign(11, M))
    canvas.line((0, 0), (starts[-1], 0))
    return Drawing((canvas.panel(),))
