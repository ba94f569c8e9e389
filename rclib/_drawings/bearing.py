"""The frustum that defines the supporting area in bearing."""

from __future__ import annotations

from .._core.figures import Drawing
from .._core.messages import untranslated
from .canvas import Canvas, tag


def frustum(c1: float, c2: float, B: float, h: float, spread: float, *, values: bool = True) -> Drawing:
    """A `c1` by `c2` column on a square support, in elevation and in plan."""
    scale = min(150 / B, 110 / h)
    side, plan, half = Canvas(scale), Canvas(scale), c1 / 2
    side.box(-B / 2, 0, B, h)
    side.shape((-half, 0), (half, 0), (half + spread, spread / 2), (-half - spread, spread / 2), style="compressed")
    side.box(-half, -35 / scale, c1, 35 / scale, "support")
    side.arrow((0, -62 / scale), (0, -35 / scale))
    side.text((0, -52 / scale), untranslated("$P_u$"), "start", 7)
    side.depth(0, h, B / 2, 10, tag(h, value=False))
    side.width(-B / 2, B / 2, h, 12, tag(B, value=values))
    plan.box(-B / 2, -B / 2, B, B)
    plan.box(-half - spread, -c2 / 2 - spread, c1 + 2 * spread, c2 + 2 * spread, "compressed")
    plan.box(-half, -c2 / 2, c1, c2, "support")
    if spread * scale > 14:
        plan.width(-half - spread, -half, 0, -6, untranslated("$x$"))
    plan.callout((0, 0), untranslated("$A_1$"), B / 2 * scale + 10, 14)
    plan.callout((half + spread, -c2 / 2 - spread), untranslated("$A_2$"), (B / 2 - half - spread) * scale + 10, -10)
    return Drawing((side.panel(), plan.panel()), level=False)
