"""Post-tensioned slabs: the frame, the tendon's profile with its loads, and the plan."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from .. import punching
from .._core.figures import Drawing, Panel
from .._core.messages import Message, untranslated
from .._core.roots import samples
from .._core.terms import amount
from ..post_tensioning import Profile
from .canvas import Canvas, tag, words

_WIDE = 290


def profile_panel(profiles: Sequence[Profile], lifts: Sequence[float] = ()) -> Panel:
    """The tendon with its heights in cm, depths exaggerated. `lifts` are the balanced loads, drawn to one scale."""
    starts, h = [0.0, *accumulate(float(profile.span) for profile in profiles)], float(profiles[0].h)
    canvas = Canvas(_WIDE / starts[-1], 56 / h)
    canvas.box(0, 0, starts[-1], h)
    canvas.line((0, h / 2), (starts[-1], h / 2), style="axis")
    half = 4 / canvas.scale
    for x, height in zip(starts, [profiles[0].left, *(profile.right for profile in profiles)], strict=True):
        canvas.box(x - half, h, 2 * half, 0.8 * h, "support")
        canvas.text((x, 0), tag(amount(height, "")), dy=-10)
    for start, profile in zip(starts, profiles, strict=False):
        canvas.line(*((start + x, h - profile.height(x)) for x in samples(0, profile.span, 20)), style="rebar")
        canvas.text((start + profile.span / 2, 0), tag(amount(profile.middle, "")), dy=-10)
        canvas.width(start, start + profile.span, 1.8 * h, 26, tag(amount(profile.span, "m")))
    largest = max(map(abs, lifts), default=0)
    for (start, end), lift in zip(pairwise(starts), lifts, strict=False):
        for x in samples(start, end, 6)[1:-1] if lift else ():
            tail, head = (x, h * (1.18 + 0.5 * abs(lift) / largest)), (x, 1.02 * h)
            canvas.arrow(*((tail, head) if lift > 0 else (head, tail)))
        canvas.text(((start + end) / 2, 1.8 * h), tag(amount(1e-4 * round(1e4 * lift), "kg/m2")), dy=8, style="strong")
    return canvas.panel()


def frame_drawing(spans: Sequence[float], columns: Sequence[tuple[float, float]], l2: float, storey: float) -> Drawing:
    """The design strip in plan, and the frame that stands for it."""
    starts = [0.0, *accumulate(map(float, spans))]
    scale = min(240 / starts[-1], 130 / l2, 70 / storey)
    plan, frame = Canvas(scale), Canvas(scale)
    plan.box(-columns[0][0] / 2, -l2 / 2, starts[-1] + (columns[0][0] + columns[-1][0]) / 2, l2, "band")
    plan.line((0, 0), (starts[-1], 0), style="axis")
    frame.line((0, 0), (starts[-1], 0), style="rebar")
    for name, x, (c1, c2) in zip("ABCDEFGH", starts, columns, strict=False):
        plan.box(x - c1 / 2, -c2 / 2, c1, c2, "steel")
        plan.text((x, -c2 / 2), words(name), dy=-10)
        frame.line((x, -storey), (x, storey))
        frame.text((x, 0), words(name), "start", 4, -10)
        for y in (-storey, storey):
            frame.box(x - 8 / scale, y - 2 / scale, 16 / scale, 4 / scale, "support")
    frame.text((starts[1], 0), words("B1"), "end", -4, 11)
    frame.text((starts[1], 0), words("B2"), "start", 4, 11)
    for start, end in pairwise(starts):
        plan.width(start, end, l2 / 2, 12, tag(amount(end - start, "m")))
    plan.depth(-l2 / 2, l2 / 2, 0, -14, tag(amount(l2, "m")))
    frame.depth(0, storey, 0, -18, tag(amount(storey, "m")))
    return Drawing((plan.panel(), frame.panel()))


def band_panel(section: punching.CriticalSection, band: float, title: Message) -> Panel:
    """A column in plan, with its critical section and the band that takes moment by flexure. The span runs across."""
    b1, b2, c1, c2 = map(float, (section.b1, section.b2, section.c1, section.c2))
    canvas, edge = Canvas(110 / band), section.position == "edge"
    left, right = 0 if edge else -0.15 * band, b1 + 0.33 * band
    canvas.box(left, (b2 - band) / 2, right - left, band, "band")
    if edge:
        canvas.line((0, b2 / 2 - 0.6 * band), (0, b2 / 2 + 0.6 * band))
    canvas.box(0 if edge else (b1 - c1) / 2, (b2 - c2) / 2, c1, c2)
    canvas.line(*section.corners, style="cross-tie")
    canvas.width(0, b1, b2, 7, untranslated("$b_1$"))
    canvas.depth(0, b2, b1, 7, untranslated("$b_2$"))
    canvas.depth((b2 - band) / 2, (b2 + band) / 2, right, 10, untranslated("$c_2 + 3h$"))
    canvas.text(((left + right) / 2, b2 / 2 + 0.6 * band), title, dy=12)
    return canvas.panel()
