"""Pretensioned beams in shear: the harped profile, the section with its topping, and Mohr's circle."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .._core.figures import Panel, Point
from .._core.messages import Message, untranslated
from .._core.roots import samples
from .._core.terms import Quantity
from ..prestress import Girder
from .canvas import Canvas, tag
from .prestress import draw_supports


def harped_elevation(girder: Girder, marks: Sequence[Quantity], stirrups: Sequence[float] = ()) -> Panel:
    """Half the span, with its depth exaggerated, its strands, any stirrups, and the sections in `marks`."""
    half, H = float(girder.L) / 2, float(girder.depth)
    top = float(girder.topping.thickness) if girder.topping else 0
    canvas = Canvas(240 / half, 60 / H)
    canvas.box(0, top, half, H - top)
    if top:
        canvas.box(0, 0, half, top, "support")
    for x in stirrups:
        canvas.line((x, 0.08 * H), (x, 0.95 * H), style="thin")
    canvas.line((0, top + girder.d_end), (half, top + girder.d_mid), style="rebar")
    canvas.line((half, -0.15 * H), (half, 1.15 * H), style="axis")
    draw_supports(canvas, H, 0)
    for x in marks:
        canvas.line((x, -0.1 * H), (x, 1.1 * H), style="fault")
        canvas.text((x, 0), tag(x, value=False), dy=-17)
    canvas.width(0, half, H, 22, tag(Quantity(half, "L/2", "m")))
    return canvas.panel()


def stemmed_section(stems: int, *, topped: bool = True, interface: Message | None = None) -> Panel:
    """A single or double tee, not to scale. `interface` names the joint under its topping."""
    canvas, width = Canvas(1), 70 / stems**0.5 / 4
    if topped:
        canvas.box(0, 0, 130, 7, "support")
    outline: list[Point] = [(0, 14), (0, 7), (130, 7), (130, 14)]
    centres = [130 * (2 * n + 1) / (2 * stems) for n in reversed(range(stems))]
    for x in centres:
        outline += [(x + width / 2, 14), (x + width / 2, 60), (x - width / 2, 60), (x - width / 2, 14)]
    canvas.shape(*outline)
    for x in centres:
        canvas.circle((x, 50), 2.5)
    if interface:
        canvas.line((0, 7), (130, 7), style="fault")
        canvas.width(0, 130, 0, -10, interface)
    canvas.depth(0 if topped else 7, 60, 130, 10, untranslated("$H$"))
    return canvas.panel()


def mohr_circle(scale: float, *, v: float, fpc: float, ft: Quantity) -> Panel:
    """The stress at the centroid, compression to the right, at `scale` pixels to the ksc."""
    canvas, centre = Canvas(scale), float(fpc) / 2
    radius, margin = centre + float(ft), 12 / scale
    turns = samples(0, 2 * math.pi, 48)
    canvas.shape(*((centre + radius * math.cos(t), radius * math.sin(t)) for t in turns), style="concrete")
    canvas.line((-ft - margin, 0), (centre + radius + margin, 0), style="thin")
    canvas.line((0, -radius - margin), (0, radius + margin), style="thin")
    canvas.line((0, v), (fpc, -v))
    for point in ((0, v), (fpc, -v)):
        canvas.circle(point, 3 / scale)
    canvas.circle((-ft, 0), 4 / scale, "fault")
    canvas.text((fpc, -v), untranslated("$(f_{pc}, v)$"), "start", 6, -9)
    canvas.text((-ft, 0), tag(ft, value=False), "end", -6, -10)
    canvas.text((centre, radius), tag(ft), dy=26)
    return canvas.panel()


def cracked_element(angle: Quantity, *, squeezed: bool) -> Panel:
    """A piece of web with its stresses, and the crack that the principal tension would open."""
    canvas = Canvas(1)
    canvas.box(-32, -32, 64, 64)
    canvas.line((-32, 32 * math.tan(angle)), (32, -32 * math.tan(angle)), style="fault")
    for side in (-1, 1):
        canvas.arrow((39 * side, -20 * side), (39 * side, 20 * side))
        canvas.arrow((-20 * side, 39 * side), (20 * side, 39 * side))
        if squeezed:
            canvas.arrow((72 * side, 0), (46 * side, 0))
    canvas.text((0, -52), untranslated("$v$"))
    if squeezed:
        canvas.text((62, -14), untranslated("$f_{pc}$"))
    canvas.text((0, 60), tag(angle))
    return canvas.panel()
