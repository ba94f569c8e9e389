"""The direct design method for two-way slabs, and their bars."""

from typing import Literal

from ..._core.terms import cited, greatest, least
from .flexure import Location

SlabEdge = Literal["unrestrained", "beams", "flat", "edge-beam", "restrained"]

_END_SPAN: dict[SlabEdge, tuple[float, float, float]] = {  # exterior negative, positive, interior negative
    "unrestrained": (0, 0.63, 0.75),
    "beams": (0.16, 0.57, 0.70),
    "flat": (0.26, 0.52, 0.70),
    "edge-beam": (0.30, 0.50, 0.70),
    "restrained": (0.65, 0.35, 0.65),
}


class DirectDesign:
    fewest_panels: float = cited("13.6.1.1", 3)
    longest_direct_panel: float = cited("13.6.1.2", 2)
    span_difference: float = cited("13.6.1.3", 1 / 3)
    column_offset: float = cited("13.6.1.4", 0.10)
    slab_live_to_dead: float = cited("13.6.1.5", 2)
    beam_stiffness_contrast: float = cited("13.6.1.6", 5)
    edge_transfer_share: float = cited("13.6.3.6", 0.3)
    stiff_beam_share: float = cited("13.6.5.1", 0.85)
    first_support_shear: float = cited("8.3.3", 1.15)

    def slab_clear_span(self, l1: float, c1: float) -> float:
        """ln for the static moment (13.6.2.5)."""
        return cited("13.6.2.5", greatest(l1 - c1, 0.65 * l1))

    def static_moment_shares(self, edge: SlabEdge) -> dict[Location, float]:
        """The fraction of Mo at each section of an end span and an interior span (13.6.3)."""
        outer, positive, inner = (cited("13.6.3.3", share) for share in _END_SPAN[edge])
        return {
            "ext_neg": outer,
            "end_pos": positive,
            "first_neg": inner,
            "int_pos": cited("13.6.3.2", 0.35),
            "int_neg": cited("13.6.3.2", 0.65),
        }

    def pattern_moment(self, wd: float, wl: float, l2: float, ln: float, ln_short: float | None) -> float:
        """Moment for the columns at an interior joint, from factored loads; None for equal spans (13.6.9.2)."""
        if ln_short is None:
            return cited("13.6.9.2", 0.07 * (0.5 * wl) * l2 * ln**2)
        return cited("13.6.9.2", 0.07 * ((wd + 0.5 * wl) * l2 * ln**2 - wd * l2 * ln_short**2))

    def two_way_bar_spacing(self, h: float) -> float:
        """Widest spacing of the bars of a two-way slab (13.3.2)."""
        return cited("13.3.2", least(2 * h, 45))
