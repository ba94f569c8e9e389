"""The critical section round a column: in plan, and with its shear stress standing on it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from .._core.figures import Drawing, Panel, Point
from .._core.messages import Message, _
from .._core.roots import samples
from .._core.terms import amount
from ..punching import CriticalSection, Stresses
from .canvas import Canvas, tag


def _column_corner(section: CriticalSection) -> Point:
    return section.b1 - section.d / 2 - section.c1, section.b2 - section.d / 2 - section.c2


def perimeter_plan(section: CriticalSection, *, values: bool = True, title: Message | None = None) -> Panel:
    """The column, the slab round it with any free edge, and the critical section. The span runs across the page."""
    b1, b2 = float(section.b1), float(section.b2)
    canvas = Canvas(105 / max(b1, b2))
    margin = 22 / canvas.scale
    left = 0 if section.position in ("edge", "corner") else -margin
    top = 0 if section.position in ("edge-parallel", "corner") else -margin
    canvas.box(left, top, b1 + margin - left, b2 + margin - top, "band")
    if not left:
        canvas.line((0, top), (0, b2 + margin))
    if not top:
        canvas.line((left, 0), (b1 + margin, 0))
    canvas.box(*_column_corner(section), section.c1, section.c2, "support")
    canvas.line(*section.corners, style="cross-tie")
    canvas.width(0, b1, b2 + margin, 10, tag(section.b1, value=values))
    canvas.depth(0, b2, b1 + margin, 10, tag(section.b2, value=values))
    if title:
        canvas.text((b1 / 2, -margin), title, dy=-13, style="strong")
    return canvas.panel()


def stress_panel(
    section: CriticalSection, at_corners: Sequence[float], *, peak: float | None = None, title: Message | None = None
) -> Panel:
    """An oblique view with the stress drawn upwards from the perimeter, and its least and greatest values.

    `peak` fixes the scale, for panels that are compared; the values are then left out.
    """
    scale = 120 / float(max(section.b1, section.b2))
    rise = 62 / (peak or max(map(abs, at_corners)) or 1)
    canvas = Canvas(1)

    def seen(point: Point, stress: float = 0) -> Point:
        return scale * (point[0] + 0.42 * point[1]), 0.5 * scale * point[1] - rise * stress

    x, y = _column_corner(section)
    column = ((x, y), (x + section.c1, y), (x + section.c1, y + section.c2), (x, y + section.c2))
    canvas.shape(*map(seen, column), style="support")
    sides = list(pairwise(zip(section.corners, at_corners, strict=True)))
    for (a, va), (b, vb) in sides:
        if a[0] == b[0]:
            canvas.shape(seen(a), seen(b), seen(b, vb), seen(a, va), style="compressed")
    for (a, va), (b, vb) in sides:
        for t in samples(0, 1, 8):
            point = (a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]))
            canvas.line(seen(point), seen(point, va + t * (vb - va)), style="thin")
        canvas.line(seen(a, va), seen(b, vb), style="rebar")
    canvas.line(*map(seen, section.corners), style="cross-tie")
    if peak is None:
        ranked = sorted(zip(at_corners, section.corners, strict=True))
        for stress, point in (ranked[0], ranked[-1]):
            side = 1 if point[0] else -1
            canvas.text(seen(point, stress), tag(amount(stress, "ksc")), "start" if side > 0 else "end", 6 * side)
    if title:
        canvas.text((scale * (section.b1 + 0.42 * section.b2) / 2, -80), title, style="strong")
    return canvas.panel()


STRESS_CAPTION = _("The critical section in plan, and the shear stress round it")


def perimeter_stresses(section: CriticalSection, stresses: Stresses) -> Drawing:
    """The plan beside the stresses."""
    return Drawing((perimeter_plan(section), stress_panel(section, stresses.at_corners)), level=False)
