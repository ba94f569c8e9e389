"""Footings and pile caps, and the joint at the foot of a column."""

from ..._core.terms import cited, greatest, least


class Foundations:
    earth_cover: float = cited("7.7.1", 7.5)
    least_pile_spacing = 75.0  # cm; this and the rules for piles below are Thai practice, not clauses

    def least_footing_depth(self, *, on_piles: bool) -> float:
        """Least depth of concrete above the bottom bars (15.7)."""
        return cited("15.7", 30 if on_piles else 15)

    def masonry_arm(self, projection: float, t: float) -> float:
        """Cantilever of a footing under a masonry wall: to halfway between its face and centre (15.4.2)."""
        return cited("15.4.2", projection + t / 4)

    def band_share(self, beta: float) -> float:
        """Share of the short bars that goes in the central band (15.4.4.2)."""
        return cited("15.4.4.2", 2 / (beta + 1))

    def pile_share(self, x: float, D: float) -> float:
        """Share of a pile's reaction that shears a section, its centre being `x` beyond it (15.5.3)."""
        return cited("15.5.3", least(greatest(0.5 + x / D, 0), 1))

    def least_dowels(self, Ag: float) -> float:
        """Least steel across the joint under a cast-in-place column (15.8.2.1)."""
        return cited("15.8.2.1", 0.005 * Ag)

    def least_precast_tie(self, Ag: float, fy: float) -> float:
        """Least steel across the joint under a precast column (15.8.3.1, 16.5.1.3)."""
        return cited("16.5.1.3", 14 * Ag / fy)

    def pile_spacing(self, D: float) -> float:
        """Least distance between the centres of piles of size `D`."""
        return greatest(3 * D, self.least_pile_spacing)

    def pile_offset(self, D: float) -> float:
        """How far a single pile may stand from its column, each way, without redesign."""
        return 0.1 * D

    def bored_pile_load(self, fc: float, Ag: float) -> float:
        """Allowable service load on the shaft of a bored pile."""
        return 0.25 * (0.85 * fc * Ag)
