"""Deflected beams and panels, transformed sections, and deflections built up term by term."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise, product

from .._core.figures import Drawing, Panel, Point
from .._core.messages import Message, _, untranslated
from .._core.roots import samples
from .._core.terms import Quantity, amount, named
from ..codes import Support
from ..deflection import Stiffness
from ..flexure import Section
from ..frames import Span, solve
from .canvas import Canvas, tag
from .sections import draw_concrete, draw_sizes, draw_steel, fitted

_WIDE = 240


def _draw_supports(canvas: Canvas, support: Support, y: float) -> None:
    """Under a span `_WIDE` pixels long: knife edges, with the member running on where it is continuous."""
    if support == "cantilever":
        canvas.box(-10, y - 26, 10, 44, "support")
        return
    for x, beyond in ((0, -22 if support == "both-ends" else 0), (_WIDE, 0 if support == "simple" else 22)):
        canvas.shape((x, y), (x - 7, y + 12), (x + 7, y + 12), style="support")
        if beyond:
            canvas.line((x, y), (x + beyond, y))


def span_panel(span: float, h: float, support: Support, load: Message | None = None) -> Panel:
    """A member to scale, under a uniform load if that has a label."""
    canvas = Canvas(1)
    depth = min(_WIDE * float(h / span), 120)
    canvas.box(0, -depth, _WIDE, depth)
    _draw_supports(canvas, support, 0)
    canvas.width(0, _WIDE, 14, 14, tag(named(span, "L", "m")))
    canvas.text((_WIDE / 2, 56), tag(named(h, "h", "cm")), style="strong")
    if load:
        for x in samples(0, _WIDE, 10):
            canvas.arrow((x, -depth - 20), (x, -depth - 1))
        canvas.line((0, -depth - 20), (_WIDE, -depth - 20))
        canvas.text((_WIDE / 2, -depth - 32), load)
    return canvas.panel()


def sag_panel(support: Support, sags: Sequence[Quantity]) -> Panel:
    """Deflected shapes, magnified alike. They are those of a span whose continuous ends do not turn."""
    canvas, member = Canvas(1), Span(_WIDE, w=1)
    springs = [math.inf if support == "both-ends" else 0, 0 if support == "simple" else math.inf]
    free = support == "cantilever"
    shape = solve([], [math.inf], right=member).right if free else solve([member], springs).spans[0]
    assert shape is not None
    at, largest = _WIDE if free else _WIDE / 2, max(map(float, sags))
    _draw_supports(canvas, support, 0)
    canvas.line((0, 0), (_WIDE, 0), style="axis")
    for index, sag in enumerate(sags):
        scale = 70 * float(sag) / largest / shape.deflection(at)
        canvas.line(
            *((x, scale * shape.deflection(x)) for x in samples(0, _WIDE, 24)),
            style="rebar" if sag == largest else "outline",
        )
        canvas.text((_WIDE / 2, 92 + 18 * index), tag(sag))
    return canvas.panel()


def transformed_panel(
    section: Section, h: float, found: Stiffness, As: float, As_comp: float = 0, *, values: bool = True
) -> Panel:
    """The cracked section: only the shaded concrete and the bars count."""
    canvas = fitted(section, h, tall=170, wide=140)
    draw_concrete(canvas, section, h, found.kd)
    draw_sizes(canvas, section, None, values=values)
    for area, depth, text in ((As, section.d, "$n A_s$"), (As_comp, section.d_prime, "$(n-1)A'_s$")):
        if area and depth:
            end = draw_steel(canvas, section.web, depth, area)
            canvas.callout(end, untranslated(text), (section.b / 2 - end[0]) * canvas.scale + 8)
    canvas.line((-section.b / 2, found.kd), (section.b / 2, found.kd), style="axis")
    if values:
        canvas.text((0, h), tag(found.kd), dy=42 if section.hf else 14, style="strong")
    else:
        canvas.depth(0, found.kd, -section.b / 2, -36, tag(found.kd, value=False))
    return canvas.panel()


def waterfall(terms: Sequence[Quantity], outcome: Quantity) -> Drawing:
    """Signed terms, each starting where the last ended, and their sum. Downward is to the right."""
    ends = [0.0, *accumulate(map(float, terms))]
    low, high = min(ends), max(ends)
    canvas = Canvas(190 / (high - low or 1), 1)
    bars = [*zip(terms, pairwise(ends), strict=True), (outcome, (0.0, ends[-1]))]
    for row, (term, (start, end)) in enumerate(bars):
        style = "support" if term is outcome else "tensioned" if end > start else "compressed"
        canvas.box(min(start, end), 22 * row, abs(end - start), 16, style)
        canvas.text((low, 22 * row + 8), tag(term, value=False), "end", -8)
        canvas.text((high, 22 * row + 8), tag(amount(round(float(term), 2), "cm")), "start", 8)
    canvas.line((0, -5), (0, 22 * len(bars)), style="axis")
    canvas.text(((low + high) / 2, -16), _("← up · down →"))
    return Drawing((canvas.panel(),))


def dished_panel(along: float, across: float, label: Message, *, scale: float = 1) -> Panel:
    """A panel on four columns in oblique view, sagging by `along` pixels one way and `across` the other.

    With both, each pair sags by `along` and the middle by the sum.
    """
    canvas = Canvas(scale)

    def point(u: float, v: float) -> Point:
        x, y = math.sin(math.pi * u) ** 2, math.sin(math.pi * v) ** 2
        sag = along * (x + y) + (across - along) * x * y if along and across else along * x + across * y
        return 130 * u + 55 * v, sag - 62 * v

    for u, v in product((0, 1), repeat=2):
        x, y = point(u, v)
        canvas.box(x - 3, y, 6, 26, "support")
    for index, fixed in enumerate(samples(0, 1, 6)):
        style = "thin" if index % 6 else "outline"
        canvas.line(*(point(fixed, t) for t in samples(0, 1, 16)), style=style)
        canvas.line(*(point(t, fixed) for t in samples(0, 1, 16)), style=style)
    canvas.circle(point(0.5, 0.5), 3 / scale)
    canvas.text((90, 34), label, dy=12)
    return canvas.panel()


def panels_plan(L1: float, L2: float, bw: float, labels: Sequence[Message]) -> Panel:
    """The corner of a floor, with the labels of its corner, two side and interior panels. `bw` 0 is a flat plate."""
    canvas = Canvas(118 / max(L1, L2))
    right, bottom = 2 * L1 + 22 / canvas.scale, 2 * L2 + 22 / canvas.scale
    canvas.box(0, 0, right, bottom, "band")
    canvas.line((0, bottom), (0, 0), (right, 0))
    side = max(bw, 7 / canvas.scale)
    for index in range(3 if bw else 0):
        canvas.box(index * L1 - bw / 2, 0, bw, bottom)
        canvas.box(0, index * L2 - bw / 2, right, bw)
    for x, y in product(range(3), repeat=2):
        canvas.box(x * L1 - side / 2, y * L2 - side / 2, side, side, "steel")
    names = (_("Corner panel"), _("Exterior panel"), _("Exterior panel"), _("Interior panel"))
    for name, label, (j, i) in zip(names, labels, product((0.5, 1.5), repeat=2), strict=True):
        canvas.text((i * L1, j * L2), name, dy=-9)
        canvas.text((i * L1, j * L2), label, dy=9, style="strong")
    canvas.width(0, L1, 0, -16, tag(L1))
    canvas.depth(0, L2, 0, -16, tag(L2))
    return canvas.panel()


def harped_panel(span: float, h: float, yt: float, e_end: float, e_mid: float) -> Panel:
    """A beam with its tendon held down at midspan. Depths are exaggerated."""
    canvas = Canvas(170 / span, 60 / h)
    centroid = h - yt
    canvas.box(0, 0, span, h)
    canvas.line((0, centroid), (span, centroid), style="axis")
    canvas.line((0, centroid + e_end), (span / 2, centroid + e_mid), (span, centroid + e_end), style="rebar")
    canvas.line((span / 2, centroid + e_mid), (span, centroid + e_mid), style="thin")
    canvas.depth(centroid, centroid + e_end, 0, -10, tag(e_end))
    canvas.depth(centroid, centroid + e_mid, span, 10, tag(e_mid))
    canvas.callout((span / 2, centroid), _("centroid"), 0, -centroid * canvas.y_scale - 6)
    canvas.width(0, span, h, 14, tag(span))
    return canvas.panel()
