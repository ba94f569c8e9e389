"""A pile in the ground, and quantities plotted beside it against depth."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise, product

from .._core.figures import Panel, Point
from .._core.messages import untranslated
from .._core.roots import samples
from .._core.terms import Quantity, amount
from .._core.units import UNITS
from .canvas import Canvas, tag, words

_DEEP, _WIDE = 230, 72  # px


def pile_in_layers(bottoms: Sequence[float], L: float, depth: float, *, zw: float | None = None) -> Panel:
    """The layers down to `depth`, numbered if there are several, and a pile with the forces on it."""
    canvas, px = Canvas(1, _DEEP / depth), depth / _DEEP
    for index, (top, bottom) in enumerate(pairwise([0, *bottoms])):
        if top < depth:
            thickness = min(bottom, depth) - top
            canvas.box(-48, top, 96, thickness, "tensioned" if index % 2 else "band")
            if len(bottoms) > 1 and thickness > 13 * px:
                canvas.text((-38, top + thickness / 2), words(index + 1))
    canvas.line((-48, 0), (48, 0))
    canvas.box(-6, 0, 12, L)
    arrows = int(L / px / 34)
    for index, x in product(range(arrows), (-13, 13)):
        middle = L * (index + 0.5) / arrows
        canvas.arrow((x, middle + 10 * px), (x, middle - 10 * px))
    canvas.arrow((0, -30 * px), (0, 0))
    canvas.text((0, -22 * px), untranslated("$Q_u$"), "start", 7)
    canvas.text((20, L / 2), untranslated("$Q_f$"), "start")
    canvas.arrow((0, L + 24 * px), (0, L))
    canvas.text((0, L + 16 * px), untranslated("$Q_p$"), "start", 7)
    canvas.depth(0, L, -48, -10, tag(Quantity(L, "L", "m")))
    if zw is not None and zw < depth:
        canvas.line((-48, zw), (48, zw), style="axis")
        canvas.shape((38, zw), (33, zw - 8 * px), (43, zw - 8 * px), style="compressed")
        if len(bottoms) == 1 and L - zw > 20 * px:
            canvas.depth(zw, L, -20, -6, untranslated("$w$"))
    return canvas.panel()


def against_depth(points: Sequence[Point], marked: Sequence[Point], depth: float, symbol: str, unit: str) -> Panel:
    """A diagram through (value, depth) `points`, to the scale of `pile_in_layers`, with the `marked` values written."""
    canvas = Canvas(_WIDE / max(value for value, _z in points), _DEEP / depth)
    canvas.shape((0, points[0][1]), *points, (0, points[-1][1]), style="compressed")
    title = untranslated("{symbol} ({unit})", symbol=untranslated(f"${symbol}$"), unit=UNITS[unit].label)
    canvas.text((0, 0), title, "start", dy=-22, style="strong")
    last = -math.inf
    for value, z in marked:
        if (z - last) * canvas.y_scale > 14:
            canvas.text((value, z), tag(amount(float(f"{amount(value, unit).shown:.3g}"), "")), "start", 5)
            last = z
    return canvas.panel()


def on_springs(n: int) -> Panel:
    """A pinned pile on springs, buckled in `n` half-waves."""
    canvas, height = Canvas(1), 170

    def shape(up: float) -> float:
        return 14 * math.sin(n * math.pi * up)

    for up in samples(0.08, 0.92, 7):
        y, coils = height * (1 - up), samples(shape(up), 42, 9)
        canvas.line(*((x, y + (3 * (-1) ** i if 1 < i < 8 else 0)) for i, x in enumerate(coils)), style="thin")
    canvas.box(42, 0, 5, height, "support")
    canvas.line((0, 0), (0, height), style="axis")
    canvas.line(*((shape(up), height * (1 - up)) for up in samples(0, 1, min(16 * n, 400))), style="rebar")
    for y, way in ((0, -1), (height, 1)):
        canvas.circle((0, y), 3.5, "concrete")
        canvas.arrow((0, y + 28 * way), (0, y + 4 * way))
    canvas.text((0, -20), untranslated("$P$"), "start", 7)
    canvas.text((14, height), tag(Quantity(n, "n")), dy=42)
    return canvas.panel()
