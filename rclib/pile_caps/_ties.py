"""The bars of a cap so deep that it works as struts and a tie."""

from __future__ import annotations

from .. import development, footings
from .._core.messages import _
from .._core.terms import Quantity
from .._core.work import Work
from ..materials import Materials


def anchor_as_tie(
    mat: Materials, layer: footings.Layer, *, C: float, D: float, cover: float, work: Work
) -> footings.Layer:
    """Develop the bars again, from the inner face of an outer pile whose centre is `C` from the edge."""
    bars, ends, reach = layer.bars, layer.anchorage, Quantity(C, "C", "cm") + D / 2
    if bars is None or ends is None or reach - cover >= ends.available:
        return layer
    work.note(
        _(
            "The outer piles are within $d$ of the face, so the bars are a tie: anchor them from the pile's inner "
            "face too."
        )
    )
    if ends.hooked:
        room = work.step(_("Straight length available"), "l_a", reach - cover, "cm")
        ldh = development.hook_length(mat, bars.bar, cover=cover)
        hint = _("Use smaller bars, or a longer footing.")
        work.check("hook", _("Room for the hook, from the pile"), ldh, room, hint=hint)
        return layer
    tie = footings.anchor(mat, bars.bar, spacing=bars.spacing, overhang=reach, cover=cover, simplified=True, work=work)
    return layer._replace(anchorage=tie) if tie.hooked else layer
