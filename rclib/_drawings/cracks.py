"""The tension zone of a beam, and deep T-beams with their spread and skin bars."""

from __future__ import annotations

from collections.abc import Sequence

from .._core.figures import Panel
from .._core.messages import Message, _, untranslated
from .._core.terms import Quantity, named
from ..bars import Bar
from ..cracking import BarRow, tension_zone
from ..flexure import Section
from .canvas import Canvas, tag, words
from .floors import spaced
from .sections import draw_concrete


def _row(canvas: Canvas, bar: Bar, count: int, reach: float, y: float) -> None:
    for index in range(count):
        canvas.circle((reach * (2 * index / (count - 1) - 1) if count > 1 else 0, y), bar.diameter / 2)


def zone_panel(width: float, rows: Sequence[BarRow], title: Message | None = None, *, sizes: bool = True) -> Panel:
    """The bottom of a beam, with the concrete that shares the bars' centroid shaded."""
    zone = tension_zone(rows)
    dc, dcg, half = float(zone.dc), float(zone.dcg), float(width) / 2
    height = max(2 * dcg, *(row.y for row in rows)) + 4
    canvas = Canvas(min((180 if sizes else 135) / width, 150 / height))
    canvas.box(-half, -height, width, height)
    canvas.box(-half, -2 * dcg, width, 2 * dcg, "tensioned")
    canvas.line((-half, -dcg), (half, -dcg), style="axis")
    for row in rows:
        _row(canvas, row.bar, int(row.n), max(half - dc, half / 2), -row.y)
    if sizes:
        canvas.depth(-dc, 0, -half, -10, untranslated("$d_c$"))
        canvas.depth(-2 * dcg, 0, half, 10, untranslated("$2d_{cg}$"))
        canvas.width(-half, half, -height, -10, tag(named(width, "b_w", "cm")))
    canvas.text((0, 0), title or words(" + ".join(f"{row.n:g}-{row.bar}" for row in rows)), dy=16)
    return canvas.panel()


def spacing_panel(bar: Bar, dc: float, spacing: float) -> Panel:
    """One layer at a regular spacing, with one bar's share of the concrete shaded."""
    canvas, half = Canvas(min(240 / (3 * spacing), 110 / (3 * dc))), float(spacing) / 2
    canvas.box(-3 * half, -3 * dc, 6 * half, 3 * dc)
    canvas.box(-half, -2 * dc, 2 * half, 2 * dc, "tensioned")
    _row(canvas, bar, 3, 2 * half, -dc)
    canvas.width(-half, half, 0, 12, tag(Quantity(spacing, "s", "cm")))
    canvas.depth(-2 * dc, 0, 3 * half, 10, untranslated("$2d_c$"))
    return canvas.panel()


def deep_tee_panel(
    section: Section,
    h: float,
    *,
    bottom: Sequence[BarRow] = (),
    top: tuple[BarRow, float] | None = None,
    spread: float = 0,
    outer: tuple[Bar, float] | None = None,
    skin: tuple[Bar, int, float] | None = None,
) -> Panel:
    """A deep T-beam. `top` is a row with its spacing; `skin` a bar, the count on each face, and the spacing.

    `outer` is the bar and spacing beyond the width `spread`; without it those bars are only indicated.
    Skin bars stand next to the bottom bars, or next to the top ones if there are no bottom bars.
    """
    canvas, half, h = Canvas(min(300 / section.b, 200 / h)), float(section.web) / 2, float(h)
    draw_concrete(canvas, section, h)
    canvas.width(-section.b / 2, section.b / 2, 0, -38 if spread else -12, tag(section.b))
    canvas.depth(0, h, -section.b / 2, -10, tag(Quantity(h, "h", "cm")))
    reach = 0.62 * half
    for row in bottom:
        _row(canvas, row.bar, int(row.n), reach, h - row.y)
    if bottom:
        canvas.callout((0, h - bottom[0].y), words(f"{sum(row.n for row in bottom):g}-{bottom[0].bar}"), 0, 20)
    if spread:
        canvas.box(-spread / 2, 0, spread, section.hf or 0, "tensioned")
        canvas.width(-spread / 2, spread / 2, 0, -12, tag(Quantity(spread, "b_s", "cm")))
        for side in (-1, 1):
            for x in range(int(spread / 2) + 15, int(section.b / 2), max(int(outer[1]), 1) if outer else 30):
                canvas.circle((side * x, (section.hf or 0) / 2), 0)
        if outer and spread < section.b:
            canvas.text((section.b / 2, section.hf or 0), spaced(*outer), "end", dy=13)
    if top:
        row, spacing = top
        _row(canvas, row.bar, int(row.n), (row.n - 1) * spacing / 2, row.y)
        canvas.text((-half, section.hf or 0), words(f"{row.n:g}-{row.bar}"), "end", -6, 13)
    if skin and skin[1]:
        bar, count, spacing = skin
        levels = [float(section.d) - (index + 1) * spacing for index in range(count)]
        levels = [y if bottom else h - y for y in levels if 0 < y < h] or [h / 2]
        for y in levels:
            _row(canvas, bar, 2, reach, y)
        canvas.callout(
            (reach, levels[-1]), _("skin: {bars}", bars=f"{2 * count}-{bar}"), 0.4 * half * canvas.scale + 12
        )
    return canvas.panel()
