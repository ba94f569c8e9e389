"""Combined and strap footings: plans, and elevations over their shear and moment diagrams."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .._core.figures import Anchor, Panel, Point
from .._core.messages import _, untranslated
from .._core.terms import amount
from ..footings import Beam, Combined, Strap
from .canvas import Canvas, tag
from .footings import metres, soil, stub

_LENGTH = 250  # px
DIAGRAMS = _("Plan, loads, shear and moment. The moment is drawn on the side in tension.")


def property_line(canvas: Canvas, half: float) -> None:
    """The boundary, along x = 0."""
    reach = half + 12 / canvas.y_scale
    canvas.line((0, -reach), (0, reach), style="axis")
    canvas.text((0, -reach), _("property line"), "start", 3, -6)


def combined_plan(
    footing: Combined, *, resultant: float | None = None, piles: Sequence[Point] = (), D: float = 0, bands: bool = True
) -> Canvas:
    """The plan with its bands and punching perimeters, any piles, and the resultant (dot) on the centroid (ring)."""
    L, c, d = float(footing.L), float(footing.c), float(footing.d)
    left, right = float(footing.width(0)) / 2, float(footing.width(L)) / 2
    canvas = Canvas(min(_LENGTH / L, 90 / max(left, right)))
    canvas.shape((0, -left), (L, -right), (L, right), (0, left))
    for x in map(float, footing.centres):
        x0, x1 = max(x - (c + d) / 2, 0), min(x + (c + d) / 2, L)
        w0, w1 = footing.width(x0) / 2, footing.width(x1) / 2
        if bands:
            canvas.shape((x0, -w0), (x1, -w1), (x1, w1), (x0, w0), style="compressed")
        if bands and c + d < footing.width(x):
            half, (near, far) = (c + d) / 2, (x1, x0) if x1 == L else (x0, x1)
            corners = ((near, -half), (far, -half), (far, half), (near, half))
            if x0 == 0 or x1 == L:
                canvas.line(*corners, style="fault")
                canvas.line((near, -half), (near, half))
            else:
                canvas.shape(*corners, style="fault")
        canvas.box(x - c / 2, -c / 2, c, c, "support")
    for pile in piles:
        canvas.circle(pile, D / 2, "outline")
    if resultant is not None:
        canvas.circle((L * (left + 2 * right) / (3 * (left + right)), 0), 7 / canvas.scale, "outline")
        canvas.circle((resultant, 0), 3 / canvas.scale)
    if bands:
        canvas.width(0, L, max(left, right), 12, metres(L))
        canvas.depth(-left, left, 0, -10, metres(2 * left))
    if bands and left != right:
        canvas.depth(-right, right, L, 10, metres(2 * right))
    return canvas


def strap_plan(strap: Strap, B1: float, B2: float, b: float, *, values: bool = True) -> Canvas:
    """Both pads and the strap, with their sizes if `values`."""
    c, centre = float(strap.c), float(strap.c / 2 + strap.S)
    canvas = Canvas(min(_LENGTH / (centre + B2 / 2), 170 / max(B1, B2)))
    canvas.box(0, -B1 / 2, strap.L1, B1)
    canvas.box(centre - B2 / 2, -B2 / 2, B2, B2)
    canvas.box(0, -b / 2, centre + c / 2, b)
    for x in (c / 2, centre):
        canvas.box(x - c / 2, -c / 2, c, c, "support")
    property_line(canvas, B1 / 2)
    canvas.width(c / 2, centre, max(B1, B2) / 2, 12, tag(strap.S, value=values))
    if values:
        canvas.depth(-B1 / 2, B1 / 2, 0, -10, metres(B1))
        canvas.width(centre - B2 / 2, centre + B2 / 2, -B2 / 2, -10, metres(B2))
    return canvas


def _diagram(canvas: Canvas, level: float, points: Sequence[Point], name: str, unit: str, down: bool) -> None:
    """One diagram, 76 pixels tall with its top at `level`, labelled at its extremes."""
    low, high = min(0, *(value for _x, value in points)), max(0, *(value for _x, value in points))
    scale = (76 if down else -76) / (high - low or 1)
    axis = level - scale * (low if down else high)
    canvas.shape(
        (0, axis), *((x, axis + scale * value) for x, value in points), (points[-1][0], axis), style="compressed"
    )
    canvas.text((0, axis), untranslated(name), "end", -8)
    for pick in (min, max):
        x, value = pick(points, key=lambda point: point[1])
        if abs(value) > 0.05 * (high - low):
            anchor: Anchor = "start" if x < 0.15 * points[-1][0] else "end" if x > 0.85 * points[-1][0] else "middle"
            canvas.text(
                (x, axis + scale * value), tag(amount(value, unit)), anchor, dy=math.copysign(11, scale * value)
            )


def _diagrams(canvas: Canvas, beam: Beam, level: float = 96) -> Panel:
    points = beam.diagrams()
    _diagram(canvas, level, [(x, V) for x, V, _M in points], "$V$", "t", down=False)
    _diagram(canvas, level + 126, [(x, M) for x, _V, M in points], "$M$", "t-m", down=True)
    return canvas.panel()


def combined_diagrams(beam: Beam, c: float) -> Panel:
    """The loaded beam with its top and bottom bars, over its shear and moment."""
    L = float(beam.L)
    canvas = Canvas(_LENGTH / L, 1)
    if beam.upward:
        left, right = float(beam.upward[0]), float(sum(beam.upward))
        soil(canvas, 0, L, 28, 26 * left / max(left, right), 26 * right / max(left, right))
    for x, _R in beam.supports:
        canvas.arrow((x, 56), (x, 28))
    canvas.box(0, 0, L, 28)
    for y in (5, 23):
        canvas.line((0.015 * L, y), (0.985 * L, y), style="rebar")
    for x, P in beam.columns:
        stub(canvas, x, c, tag(amount(P, "t")), 16)
    return _diagrams(canvas, beam)


def strap_diagrams(strap: Strap, beam: Beam, B2: float) -> Panel:
    """The strap clear of the soil between its pads, over its shear and moment."""
    c, L1, end = float(strap.c), float(strap.L1), float(beam.L)
    canvas = Canvas(_LENGTH / (end + B2 / 2), 1)
    for x0, x1 in ((0, L1), (end - B2 / 2, end + B2 / 2)):
        soil(canvas, x0, x1, 38, 22, 22)
        canvas.box(x0, 24, x1 - x0, 14)
    canvas.box(0, 0, end + c / 2, 24)
    canvas.line((c / 4, 19), (c / 4, 5), (end, 5), style="rebar")
    canvas.text(((L1 + end - B2 / 2) / 2, 36), _("gap"))
    stub(canvas, c / 2, c, untranslated("$P_{u1}$"), 16)
    stub(canvas, end, c, untranslated("$P_{u2}$"), 16)
    canvas.line((L1 / 2, -12), (L1 / 2, 38), style="axis")
    canvas.width(c / 2, L1 / 2, -12, -8, untranslated("$e$"))
    canvas.width(0, L1, 60, 8, untranslated("$L_1$"))
    return _diagrams(canvas, beam, 112)
