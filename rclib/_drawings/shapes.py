"""Rolled steel shapes, and the columns that are built up from them."""

from __future__ import annotations

import math
from itertools import product

from .._core.figures import Panel, Point
from .._core.messages import Message, untranslated
from .._core.terms import Quantity, named
from .canvas import Canvas, tag


def h_outline(d: float, bf: float, tw: float, tf: float) -> list[Point]:
    """An H about the origin, with its web upright."""
    half = [
        (bf / 2, -d / 2),
        (bf / 2, tf - d / 2),
        (tw / 2, tf - d / 2),
        (tw / 2, d / 2 - tf),
        (bf / 2, d / 2 - tf),
        (bf / 2, d / 2),
    ]
    return [*half, *((-x, -y) for x, y in half)]


def angle_outline(heel: Point, leg: float, across: int, down: int) -> list[Point]:
    """An equal angle whose legs run from its `heel` in the directions `across` and `down`, each 1 or -1."""
    t = leg / 6
    corners = ((0, 0), (leg, 0), (leg, t), (t, t), (t, leg), (0, leg))
    return [(heel[0] + across * x, heel[1] + down * y) for x, y in corners]


def channel_outline(back: float, d: float, flange: float, across: int) -> list[Point]:
    """An upright channel whose toes point in the direction `across`."""
    t = flange / 6
    half = [(0, d / 2), (flange, d / 2), (flange, d / 2 - t), (t, d / 2 - t)]
    return [(back + across * x, y) for x, y in (*half, *((x, -y) for x, y in reversed(half)))]


def draw_angles(canvas: Canvas, h: float, leg: float, *, laced: bool = True) -> None:
    """Four angles at the corners of a square. Lacing is dashed."""
    for x, y in product((-1, 1), repeat=2):
        canvas.shape(*angle_outline((x * h / 2, y * h / 2), leg, -x, -y), style="steel")
    out, reach = h / 2 + 2.5 / canvas.scale, (h - leg) / 2
    for side in (-out, out):
        canvas.line((-reach, side), (reach, side), style="cross-tie" if laced else "rebar")
        canvas.line((side, -reach), (side, reach), style="cross-tie" if laced else "rebar")


def draw_channels(canvas: Canvas, h: float, d: float, flange: float) -> None:
    """Two laced channels, toes inward."""
    for side in (-1, 1):
        canvas.shape(*channel_outline(side * h / 2, d, flange, -side), style="steel")
        y, reach = side * (d / 2 + 2.5 / canvas.scale), (h - flange / 2) / 2
        canvas.line((-reach, y), (reach, y), style="cross-tie")


def built_up_section(h: float, inset: float, channel_depth: float | None = None) -> Panel:
    """Four angles, or two channels, whose centroids are `inset` from their backs. The parts' sizes are schematic."""
    d = channel_depth or h
    canvas, e = Canvas(140 / max(h, d)), h / 2 - inset
    if channel_depth:
        draw_channels(canvas, h, d, min(3.9 * inset, 0.48 * h))
    else:
        draw_angles(canvas, h, min(3.3 * inset, 0.48 * h))
    canvas.line((-0.58 * h, 0), (0.58 * h, 0), style="axis")
    canvas.line((0, -0.58 * d), (0, 0.58 * d), style="axis")
    canvas.text((0.58 * h, 0), untranslated("$x$"), "start", 3)
    canvas.text((0, -0.58 * d), untranslated("$y$"), dx=-8)
    canvas.circle((e, 0 if channel_depth else -e), 2 / canvas.scale, "fault")
    canvas.width(0, e, -d / 2, -20, tag(Quantity(e, "e", "cm")))
    canvas.width(-h / 2, h / 2, d / 2, 20, tag(named(h, "h", "cm")))
    return canvas.panel()


def draw_parts(canvas: Canvas, g: float, height: float) -> None:
    """The two parts in elevation, on fastener lines at 0 and `g`."""
    for x in (0, g):
        canvas.box(x - 0.13 * g, 0, 0.26 * g, height)


def laced_elevation(g: float, theta: float, *, double: bool, name: Message | None = None) -> Panel:
    """The end of a laced column with its tie plate. With a `name` it shows symbols, and otherwise values."""
    g, rise = float(g), float(g) / math.tan(theta)
    bays = max(2, min(round(2.3 * g / rise), 12))
    height = 1.1 * g + bays * rise
    canvas = Canvas(min(62 / g, 240 / height))
    draw_parts(canvas, g, height + 0.15 * g)
    canvas.box(-0.08 * g, 0, 1.16 * g, g, "support")
    levels = [1.1 * g + bay * rise for bay in range(bays + 1)]
    for start in (0, 1) if double else (1,):
        points = [(g * ((start + bay) % 2), y) for bay, y in enumerate(levels)]
        canvas.line(*points, style="rebar")
        for point in points:
            canvas.circle(point, 2.5 / canvas.scale)
    for x, share in product((0, g), (0.2, 0.5, 0.8)):
        canvas.circle((x, share * g), 0)
    end, value = levels[1 if double else 2], name is None
    canvas.width(0, g, 0, -10, tag(Quantity(g, "g", "cm"), value=value))
    canvas.depth(levels[0], end, 1.13 * g, 9, tag(Quantity(end - levels[0], "L_1", "cm"), value=value))
    canvas.callout((0.04 * g, levels[1] - 0.12 * g), tag(Quantity(theta, r"\theta", "deg"), value=value), -18)
    canvas.callout(
        (0.35 * g, levels[1] + 0.35 * rise), tag(Quantity(math.hypot(g, rise), "l", "cm"), value=value), -38, 6
    )
    if name:
        canvas.text((g / 2, height + 0.15 * g), name, dy=14)
    return canvas.panel()
