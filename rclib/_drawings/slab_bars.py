"""A designed slab: sections with their bars, and the plan of a two-way panel."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from .._core.figures import Panel
from .._core.messages import Message, _
from .._core.roots import samples
from .canvas import Canvas, words
from .footings import metres

_DEPTH = 28  # px


class End(NamedTuple):
    """One end of a span, with the call-out of its top bars and their reach from the face of the support."""

    continuous: bool
    top: Message | None
    reach: float


class Run(NamedTuple):
    """A span between the centres of supports `support` wide."""

    span: float
    support: float
    h: float
    bottom: Message
    ends: Sequence[End]


def _crossing(canvas: Canvas, length: float, y: float, call: Message) -> None:
    for x in samples(0.05 * length, 0.95 * length, 12):
        canvas.circle((x, y), 0)
    canvas.text((length / 2, _DEPTH + 76), _("across: {bars}", bars=call))


def span_section(
    run: Run, across: Message | None = None, *, title: Message | None = None, on_columns: bool = False
) -> Panel:
    """One span. `across` calls out the bars that the section cuts."""
    L, half, canvas = run.span, run.support / 2, Canvas(235 / run.span, 1)
    beyond, inset = [half + 0.07 * L * end.continuous for end in run.ends], 3 / canvas.scale
    for x in (0, L):
        canvas.box(x - half, 0, 2 * half, _DEPTH + 20, "support" if on_columns else "concrete")
    canvas.box(-beyond[0], 0, L + sum(beyond), _DEPTH)
    edges = (inset - beyond[0], L + beyond[1] - inset)
    canvas.line((edges[0], _DEPTH - 6), (edges[1], _DEPTH - 6), style="rebar")
    canvas.callout((L / 2, _DEPTH - 6), run.bottom, 0, 14)
    for side, end in enumerate(run.ends):
        if end.top:
            face, tip = (L - half, L - half - end.reach) if side else (half, half + end.reach)
            canvas.line((edges[side], 6 if end.continuous else 17), (edges[side], 6), (tip, 6), style="rebar")
            canvas.width(face, tip, 0, -7, metres(end.reach))
            canvas.text((edges[side], -36), end.top, "end" if side else "start")
    if across:
        _crossing(canvas, L, _DEPTH - 10, across)
    canvas.width(0, L, _DEPTH + 32, 10, metres(L))
    canvas.depth(0, _DEPTH, -beyond[0], -8, words(f"{run.h / 100:.3f}".removesuffix("0")))
    if title:
        canvas.text((L / 2, -56 if any(end.top for end in run.ends) else -14), title, style="strong")
    return canvas.panel()


def cantilever_section(span: float, support: float, h: float, top: Message, back: float, across: Message) -> Panel:
    """A cantilever, whose top bars run `back` from the face of its beam."""
    canvas = Canvas(260 / (span + max(back, support)), 1)
    canvas.box(-support, 0, support, _DEPTH + 20)
    canvas.box(-max(back, support), 0, span + max(back, support), _DEPTH)
    tip = span - 3 / canvas.scale
    canvas.line((-back, 6), (tip, 6), (tip, _DEPTH - 6), style="rebar")
    canvas.callout((span / 2, 6), top, 0, -14)
    _crossing(canvas, span, 10, across)
    for start, end in ((-back, 0), (0, span)):
        canvas.width(start, end, _DEPTH + 20, 10, metres(end - start))
    canvas.depth(0, _DEPTH, span, 8, metres(h))
    return canvas.panel()


def panel_plan(short: Run, long: Run, corner: tuple[Message, float] | None) -> Panel:
    """The panel with its bottom bars. Slab goes on past a continuous edge; an outer corner has its own steel."""
    L, S, half = long.span, short.span, short.support / 2
    canvas, more = Canvas(220 / long.span), 0.07 * long.span
    (left, right), (top, bottom) = ([half + more * end.continuous for end in run.ends] for run in (long, short))
    canvas.box(-left, -top, L + left + right, S + top + bottom)
    canvas.box(-half, -half, L + 2 * half, S + 2 * half, "support")
    canvas.box(half, half, L - 2 * half, S - 2 * half)
    for (i, one), (j, other) in product(enumerate(long.ends), enumerate(short.ends)):
        if corner and not (one.continuous or other.continuous):
            reach = corner[1]
            canvas.box(L - half - reach if i else half, S - half - reach if j else half, reach, reach, "tensioned")
    canvas.line((0.3 * L, 0), (0.3 * L, S), style="rebar")
    canvas.line((0, 0.62 * S), (L, 0.62 * S), style="rebar")
    canvas.text((0.3 * L, 0.36 * S), short.bottom, "start", 6)
    canvas.text((0.3 * L, 0.62 * S), long.bottom, "start", 6, 12)
    canvas.width(0, L, S + bottom, 10, metres(L))
    canvas.depth(0, S, -left, -10, metres(S))
    if corner:
        canvas.text((L / 2, -top), _("shaded corners: {bars}", bars=corner[0]), dy=-12)
    return canvas.panel()
