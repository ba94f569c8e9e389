"""Design strips of a two-way floor with their moments, its effective beams, and the areas that load them."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import product

from .._core.figures import Anchor, Drawing, Panel
from .._core.messages import Message, untranslated
from .._core.roots import samples
from .._core.terms import Quantity, amount
from ..codes import Location
from ..direct_design import StripMoment
from ..slabs import EffectiveBeam
from .canvas import Canvas, tag, words

# Each section: where it lies, in spans from the edge; the sign of its moment; and how its text is anchored.
_SECTIONS: dict[Location, tuple[float, int, Anchor]] = {
    "ext_neg": (0, -1, "start"),
    "end_pos": (0.5, 1, "middle"),
    "first_neg": (1, -1, "middle"),
    "int_pos": (1.5, 1, "middle"),
    "int_neg": (2, -1, "end"),
}


def _tonne_metres(moment: float) -> Message:
    value = float(moment) / 1e5
    return words(f"{value:+.{2 if abs(value) < 10 else 1}f}".replace("-", "−") if value else "0")


def strip_plan(
    *,
    l1: float,
    l2: float,
    c1: float,
    c2: float,
    column_strip: float,
    moments: Mapping[Location, StripMoment],
    bw: float = 0,
) -> Panel:
    """An end span and an interior span, with the moments in t-m of the column strip and each half middle strip."""
    canvas = Canvas(250 / (2 * l1), 170 / l2)
    canvas.box(-c1 / 2, -l2 / 2, 2 * l1 + c1, l2)
    canvas.box(-c1 / 2, -column_strip / 2, 2 * l1 + c1, column_strip, "compressed")
    if bw:
        canvas.box(0, -bw / 2, 2 * l1, bw, "support")
    for x in (0, l1, 2 * l1):
        canvas.box(x - c1 / 2, -c2 / 2, c1, c2, "steel")
    for location, (at, sign, anchor) in _SECTIONS.items():
        found, dx = moments[location], {"start": 5, "middle": 0, "end": -5}[anchor]
        canvas.text((at * l1, -c2 / 2), _tonne_metres(sign * found.column), anchor, dx, -8, "strong")
        for side in (-1, 1):
            canvas.text((at * l1, side * (l2 + column_strip) / 4), _tonne_metres(sign * found.middle / 2), anchor, dx)
    for x in (0, l1):
        canvas.width(x, x + l1, l2 / 2, 12, tag(Quantity(l1, "l_1", "m")))
    canvas.depth(-l2 / 2, l2 / 2, -c1 / 2, -10, tag(Quantity(l2, "l_2", "m")))
    canvas.depth(-column_strip / 2, column_strip / 2, 2 * l1 + c1 / 2, 10, tag(amount(column_strip, "m")))
    return canvas.panel()


def moment_diagram(totals: Mapping[Location, float], Mo: float, *, values: bool = True) -> Panel:
    """Moments of the whole strip on the side in tension: in t-m, or else as fractions of Mo."""
    canvas = Canvas(135, 95 / (float(Mo) or 1))
    for start, left, right in (
        (0, totals["ext_neg"], totals["first_neg"]),
        (1.04, totals["int_neg"], totals["int_neg"]),
    ):
        curve = [(start + t, 4 * Mo * t * (1 - t) - left * (1 - t) - right * t) for t in samples(0, 1, 20)]
        canvas.shape((start, 0), *curve, (start + 1, 0), style="tensioned")
        canvas.line(curve[0], curve[-1], style="axis")
        canvas.line((start + 0.5, -(left + right) / 2), curve[10])
        canvas.text((start + 0.5, -(left + right) / 4), untranslated("$M_o$"), "start", 5)
    for location, (at, sign, anchor) in _SECTIONS.items():
        moment = sign * totals[location]
        text = _tonne_metres(moment) if values else words(f"{abs(moment) / Mo:.2f}")
        canvas.text((at + 0.04 * (at > 1), moment), text, "end" if at == 0 else anchor, dy=11 * sign)
    return canvas.panel()


def beam_panel(beam: EffectiveBeam, *, values: bool = True, width: Message | None = None) -> Panel:
    """An effective beam, shaded, within its slab. `width` labels the slab that it is compared with."""
    edge = beam.bf < beam.bw + 1.5 * beam.overhang
    left, right = (0 if edge else -beam.overhang), beam.bw + beam.overhang
    canvas = Canvas(min(130 / beam.bf, 80 / beam.hb))
    beyond = 35 / canvas.scale
    start = 0 if edge else left - beyond
    canvas.box(start, 0, right + beyond - start, beam.h)
    outline = (
        (left, 0),
        (right, 0),
        (right, beam.h),
        (beam.bw, beam.h),
        (beam.bw, beam.hb),
        (0, beam.hb),
        (0, beam.h),
        (left, beam.h),
    )
    canvas.shape(*outline, style="compressed")
    canvas.width(0, beam.bw, beam.hb, 10, tag(beam.bw, value=values))
    canvas.width(beam.bw, right, 0, -8, tag(beam.overhang, value=values))
    canvas.depth(0, beam.hb, start, -10, tag(beam.hb, value=values))
    canvas.depth(0, beam.h, right + beyond, 8, tag(beam.h, value=False))
    if width:
        canvas.width(start, right + beyond, 0, -36, width)
    return canvas.panel()


def division_panels(beam: EffectiveBeam) -> tuple[Panel, Panel]:
    """The two ways to cut an effective beam into rectangles."""
    left = beam.bw + beam.overhang - beam.bf
    web, flange = (Canvas(min(110 / beam.bf, 80 / beam.hb)) for _way in range(2))
    web.box(left, 0, beam.bf, beam.h)
    web.box(0, 0, beam.bw, beam.hb, "compressed")
    flange.box(0, beam.h, beam.bw, beam.hb - beam.h)
    flange.box(left, 0, beam.bf, beam.h, "compressed")
    for canvas, symbol in ((web, "$C_1$"), (flange, "$C_2$")):
        canvas.text((beam.bw / 2, beam.hb), untranslated(symbol), dy=14)
    return web.panel(), flange.panel()


def tributary_plan(l1: float, l2: float, *, values: bool = True) -> Drawing:
    """Two panels each way, with the areas that load one beam in each direction."""
    canvas, reach = Canvas(115 / max(l1, l2)), min(l1, l2) / 2
    canvas.box(0, 0, 2 * l1, 2 * l2)
    canvas.shape(
        (0, l2),
        (reach, l2 - reach),
        (l1 - reach, l2 - reach),
        (l1, l2),
        (l1 - reach, l2 + reach),
        (reach, l2 + reach),
        style="compressed",
    )
    canvas.shape(
        (l1, 0),
        (l1 + reach, reach),
        (l1 + reach, l2 - reach),
        (l1, l2),
        (l1 - reach, l2 - reach),
        (l1 - reach, reach),
        style="tensioned",
    )
    for x, y in product((0, l1), (0, l2)):
        near, far = (x + reach, y + reach), (x + l1 - reach, y + l2 - reach)
        canvas.line((x, y), near, far, (x + l1, y + l2), style="thin")
        canvas.line((x + l1, y), (far[0], near[1]), (near[0], far[1]), (x, y + l2), style="thin")
        canvas.box(x, y, l1, l2, "rebar")
    canvas.width(0, l1, 2 * l2, 12, tag(l1, value=values))
    canvas.depth(0, l2, 0, -12, tag(l2, value=values))
    return Drawing((canvas.panel(),))
