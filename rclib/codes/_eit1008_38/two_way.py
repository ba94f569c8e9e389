"""Two-way slabs: least thickness, effective beams, column strips and the torsional members of a frame."""

from ..._core.roots import interpolate
from ..._core.terms import cited, least

# Table 9.5(c), by fy: a panel with a free edge, any other panel; then the same two with drop panels.
_SPAN_OVER_THICKNESS = {3000: (33, 36, 36, 40), 4000: (30, 33, 33, 36), 5000: (28, 31, 31, 34)}


class TwoWay:
    longest_panel: float = cited("9.5.3.1", 2)
    flat_slab_highest_fy: float = cited("9.5.3.2", max(_SPAN_OVER_THICKNESS))
    stiff_edge_beam: float = cited("9.5.3.2", 0.8)
    negligible_beams: float = cited("9.5.3.3", 0.2)
    stiff_beams: float = cited("9.5.3.3", 2.0)
    weak_edge_factor: float = cited("9.5.3.3", 1.1)

    def flat_slab_divisor(self, fy: int, *, free_edge: bool, drops: bool) -> float:
        """The entry of table 9.5(c) in the row for `fy`, which is 3000, 4000 or 5000."""
        return _SPAN_OVER_THICKNESS[fy][2 * drops + (not free_edge)]

    def flat_slab_thickness(self, ln: float, fy: float, *, free_edge: bool, drops: bool) -> float:
        """Thickness of a slab without interior beams, interpolated in fy (9.5.3.2)."""
        low, high = (3000, 4000) if fy < 4000 else (4000, 5000)
        thin, thick = (ln / self.flat_slab_divisor(row, free_edge=free_edge, drops=drops) for row in (low, high))
        between = interpolate(fy, (low, thin), (high, thick))
        return cited("9.5.3.2", thin if fy <= low else thick if fy == high else between)

    def thinnest_flat_slab(self, *, drops: bool) -> float:
        """The least thickness, at any span, of a slab without interior beams (9.5.3.2)."""
        return cited("9.5.3.2", 10 if drops else 12)

    def beam_slab_thickness(self, ln: float, fy: float, beta: float, alpha_m: float) -> float:
        """Thickness of a slab with beams on all sides: equations 9-11 and 9-12 (9.5.3.3)."""
        beams = 9 * beta if alpha_m > self.stiff_beams else 5 * beta * (alpha_m - self.negligible_beams)
        return cited("9.5.3.3", ln * (0.8 + fy / 14_000) / (36 + beams))

    def thinnest_beam_slab(self, alpha_m: float) -> float:
        """The least thickness, at any span, of a slab on beams (9.5.3.3)."""
        return cited("9.5.3.3", 9 if alpha_m > self.stiff_beams else 12)

    def beam_overhang(self, hb: float, h: float) -> float:
        """Width of slab on one side that belongs to a beam of overall depth `hb` (13.2.4)."""
        return cited("13.2.4", least(hb - h, 4 * h))

    def column_strip_width(self, l1: float, l2: float) -> float:
        """Width of an interior column strip, both sides together (13.2.1)."""
        return cited("13.2.1", least(l1, l2) / 2)

    def torsion_constant(self, x: float, y: float) -> float:
        """C of one rectangle, whose shorter side is `x` (13.0)."""
        return cited("13.0", (1 - 0.63 * (x / y)) * (x**3 * y / 3))

    def torsional_stiffness(self, C: float, l2: float, c2: float) -> float:
        """Kt/Ecs of the torsional member on one side of a column (R13.7.5)."""
        return cited("R13.7.5", 9 * C / (l2 * (1 - c2 / l2) ** 3))

    def counted_beam_stiffness(self, alpha1: float, ratio: float) -> float:
        """alpha1 l2/l1, as far as it changes the column strip's share (13.6.4)."""
        return cited("13.6.4", least(alpha1 * ratio, 1))

    def counted_torsion(self, beta_t: float) -> float:
        """beta_t, as far as it changes the column strip's share (13.6.4.2)."""
        return cited("13.6.4.2", least(beta_t, 2.5))

    def column_strip_shares(self, ratio: float, k: float, t: float) -> tuple[float, float, float]:
        """The column strip's part of the exterior negative, positive and interior negative moments (13.6.4)."""
        return (
            cited("13.6.4.2", 1 - 0.10 * t + 0.12 * t * k * (1 - ratio)),
            cited("13.6.4.4", 0.60 + 0.30 * k * (1.5 - ratio)),
            cited("13.6.4.1", 0.75 + 0.30 * k * (1 - ratio)),
        )
