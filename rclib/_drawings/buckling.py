"""Deflected columns and frames. Deflections are exaggerated."""

from __future__ import annotations

from collections.abc import Callable

from .._core.figures import Panel
from .._core.messages import Message, untranslated
from .._core.roots import samples
from .canvas import Canvas

HEIGHT = 120  # px


def bowed(
    canvas: Canvas, shape: Callable[[float], float], *, x: float = 0, height: float = HEIGHT, top: float = 0
) -> None:
    """A column at `x` whose sideways movement, in pixels, is `shape` of the share of the way up."""
    canvas.line((x, top), (x, top + height), style="thin")
    canvas.line(*((x + shape(up), top + height * (1 - up)) for up in samples(0, 1, 24)), style="rebar")


def ground(canvas: Canvas, left: float, right: float, y: float = HEIGHT) -> None:
    """A fixed support."""
    canvas.box(left, y, right - left, 5, "support")


def bent_column(moment_ratio: float, name: Message, *, sway: bool = False) -> Panel:
    """A column under end moments, M2 at the top, beside its moment diagram."""
    canvas, ratio = Canvas(1), float(moment_ratio)
    if sway:
        bowed(canvas, lambda up: 20 * up * up * (3 - 2 * up))
    else:
        bowed(canvas, lambda up: 28 * up * (1 - up) * (1 + up + ratio * (2 - up)) / (1 + 0.6 * ratio))
    canvas.shape((38, 0), (60, 0), (38 + 22 * ratio, HEIGHT), (38, HEIGHT), style="tensioned")
    canvas.text((49, 0), untranslated("$M_2$"), dy=-11)
    canvas.text((38 + 11 * ratio, HEIGHT), untranslated("$M_1$"), dy=11)
    canvas.text((27, HEIGHT), name, dy=32)
    canvas.line((-24, 0), (78, 0), style="band")  # unseen: it keeps one column apart from the next one's diagram
    return canvas.panel()


def frame(
    name: Message, *, drift: float, wall: tuple[float, float] | None = None, storeys: int = 3, bays: int = 2
) -> Panel:
    """A frame that leans by `drift` pixels a storey. `wall` is the extent of a stiff element, in bays."""
    canvas, rise, span = Canvas(1), HEIGHT / storeys, 42
    if wall:
        canvas.box(wall[0] * span, 0, (wall[1] - wall[0]) * span, HEIGHT)
    for level in range(storeys):
        top, shift = HEIGHT - (level + 1) * rise, level * drift
        canvas.line((shift + drift, top), (shift + drift + bays * span, top))
        for bay in range(bays + 1):
            x = shift + bay * span
            canvas.line(
                *((x + drift * up * up * (3 - 2 * up), top + rise * (1 - up)) for up in samples(0, 1, 8)), style="rebar"
            )
        canvas.arrow((shift + drift - 22, top), (shift + drift - 2, top))
    ground(canvas, -8, bays * span + 8)
    canvas.text((bays * span / 2, HEIGHT), name, dy=19)
    return canvas.panel()
