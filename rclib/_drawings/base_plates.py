"""A column's base plate, in plan and in section. Flanges and web are drawn at a nominal thickness."""

from __future__ import annotations

from .._core.figures import Drawing, Panel
from .._core.messages import _, untranslated
from .._core.roots import samples
from ..steel import Base, PlateThickness
from .canvas import Canvas, tag
from .shapes import h_outline


def draw_column(canvas: Canvas, d: float, bf: float) -> None:
    """The column in plan."""
    canvas.shape(*h_outline(d, bf, 0.04 * bf, 0.05 * d), style="steel")


def _plan(base: Base, N: float, B: float, found: PlateThickness, values: bool) -> Panel:
    canvas = Canvas(140 / max(N, B))
    x, y = B / 2 - found.n, N / 2 - found.m
    canvas.box(-B / 2, -N / 2, B, N, "tensioned")
    draw_column(canvas, base.d, base.bf)
    canvas.shape((-x, -y), (x, -y), (x, y), (-x, y), style="axis")
    canvas.width(-B / 2, B / 2, N / 2, 10, tag(B, value=values))
    canvas.depth(-N / 2, N / 2, -B / 2, -10, tag(N, value=values))
    canvas.width(x, B / 2, -N / 2, -10, tag(found.n, value=values))
    canvas.depth(-N / 2, -y, B / 2, 10, tag(found.m, value=values))
    if not values:
        canvas.width(-x, x, -N / 2, -10, untranslated("$0.80b_f$"))
        canvas.depth(-y, y, B / 2, 10, untranslated("$0.95d$"))
    return canvas.panel()


def _section(base: Base, N: float, found: PlateThickness, t: float, values: bool) -> Panel:
    scale = 140 / float(N)
    canvas, px = Canvas(scale), 1 / scale
    canvas.box(-N / 2 - 12 * px, t, N + 24 * px, 42 * px)
    canvas.box(-base.d / 2, -50 * px, base.d, 50 * px, "support")
    for x in (-0.5, 0.45):
        canvas.box(x * base.d, -50 * px, 0.05 * base.d, 50 * px, "steel")
    canvas.box(-N / 2, 0, N, t, "tensioned")
    canvas.box(N / 2 - found.m, 0, found.m, t, "compressed")
    for x in samples(-N / 2, N / 2, 8):
        canvas.arrow((x, t + 20 * px), (x, t))
    canvas.text((0, t + 31 * px), untranslated("$f_p$"))
    canvas.arrow((0, -78 * px), (0, -50 * px))
    canvas.text((0, -68 * px), tag(base.P, value=values), "end", -7)
    canvas.width(N / 2 - found.m, N / 2, 0, -56, tag(found.m, value=False))
    canvas.callout((-N / 2, t / 2), tag(t, value=values), -14, -14)
    return canvas.panel()


def _on_support(base: Base, N: float, B: float) -> Panel:
    canvas, ratio = Canvas(110 / max(base.N2, base.B2)), min(base.N2 / N, base.B2 / B)
    canvas.box(-base.B2 / 2, -base.N2 / 2, base.B2, base.N2)
    canvas.box(-ratio * B / 2, -ratio * N / 2, ratio * B, ratio * N, "compressed")
    canvas.box(-B / 2, -N / 2, B, N, "tensioned")
    canvas.callout((0, 0), untranslated("$A_1$"), base.B2 / 2 * canvas.scale + 8)
    canvas.callout(
        (0, 3 / canvas.scale - ratio * N / 2),
        _("similar area $A_2$"),
        0,
        -12 - (base.N2 - ratio * N) / 2 * canvas.scale,
    )
    canvas.width(-base.B2 / 2, base.B2 / 2, base.N2 / 2, 10, tag(base.B2, value=False))
    canvas.depth(-base.N2 / 2, base.N2 / 2, -base.B2 / 2, -10, tag(base.N2, value=False))
    return canvas.panel()


def base_plate(base: Base, N: float, B: float, found: PlateThickness, t: float, *, values: bool = True) -> Drawing:
    """The plan with its bending lines, a section along N, and the plate on its support."""
    return Drawing(
        (_plan(base, N, B, found, values), _section(base, N, found, t, values), _on_support(base, N, B)), level=False
    )
