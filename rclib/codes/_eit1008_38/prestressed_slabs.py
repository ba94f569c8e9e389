"""Prestressed two-way slabs: tendon layout, load patterns and punching shear."""

from ..._core.terms import cited, least, sqrt


class PrestressedSlabs:
    least_precompression: float = cited("18.12.4", 8.8)
    fewest_column_tendons: float = cited("18.12.4", 2)
    live_load_without_patterns: float = cited("13.7.6.2", 0.75)  # of the dead load

    def tendon_spacing(self, h: float) -> float:
        """Widest spacing of tendons or groups, in one of the two directions (18.12.4)."""
        return cited("18.12.4", least(8 * h, 150))

    def column_bar_extension(self, ln: float) -> float:
        """How far the bonded top bars run beyond each face of a column (18.9.4.2)."""
        return cited("18.9.4.2", ln / 6)

    def equivalent_frame_face(self, c1: float) -> float:
        """A column's shear times this is what a moment falls by between its centre and its face."""
        return c1 / 3

    def slab_shear_depth(self, h: float) -> float:
        """The d that may be used for shear however high or low the tendons lie (11.0)."""
        return cited("11.0", 0.8 * h)

    def precompressed_edge_distance(self, h: float) -> float:
        """How far a column must be from a free edge for prestress to help in punching (11.12.2.2)."""
        return cited("11.12.2.2", 4 * h)

    def beta_p(self, alpha_s: float, d: float, b0: float) -> float:
        """The coefficient of the concrete's part of the punching strength (11.12.2.2)."""
        return cited("11.12.2.2", least(0.93, 0.27 * (alpha_s * d / b0 + 1.5)))

    def prestressed_punching_stress(self, beta_p: float, fc: float, fpc: float) -> float:
        """vc without the tendons' vertical force (11.12.2.2)."""
        return cited("11.12.2.2", beta_p * sqrt(least(fc, 350)) + 0.3 * least(fpc, 35))
