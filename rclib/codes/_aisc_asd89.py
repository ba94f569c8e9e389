"""Structural steel by allowable stress. These provisions are AISC's of 1989, and no part of EIT 1008-38."""

import math
from typing import NamedTuple

from .._core.terms import PI, Quantity, cited, sqrt


class LacingRule(NamedTuple):
    """What single or double lacing must meet: its least angle to the column's axis, and its greatest k l/r."""

    least_angle: float
    k: float
    most_slender: float


class SteelCode:
    """The provisions of AISC ASD 1989 for columns and their bases, in kgf and cm."""

    name = "AISC ASD 1989"
    most_slender: float = cited("B7 (AISC)", 200)
    G_pinned: float = cited("C-C2 (AISC)", 10)
    G_fixed: float = cited("C-C2 (AISC)", 1)

    widest_single_lacing: float = cited("E4 (AISC)", 38)
    lacing_shear: float = cited("E4 (AISC)", 0.02)  # of the axial load
    part_slenderness: float = cited("E4 (AISC)", 0.75)  # of the whole column's
    tie_plate_ratio: float = cited("E4 (AISC)", 50)  # distance between fastener lines over thickness
    single_lacing = LacingRule(cited("E4 (AISC)", math.radians(60)), 1, cited("E4 (AISC)", 140))
    double_lacing = LacingRule(cited("E4 (AISC)", math.radians(45)), 0.7, cited("E4 (AISC)", 200))

    bearing_stress: float = cited("J9 (AISC)", 0.35)  # of fc, where the plate covers its support
    largest_bearing_gain: float = 2
    plate_depth: float = 0.95  # of the column's depth: where the plate is taken to bend
    plate_width: float = 0.80  # of the flange's width

    def transition_slenderness(self, E: float, Fy: float) -> float:
        """Cc, at which Euler's stress is half the yield stress (E2)."""
        return cited("E2 (AISC)", sqrt(2 * PI**2 * E / Fy))

    def column_safety(self, q: float) -> float:
        """The factor of safety of an inelastic column whose slenderness is `q` times Cc (E2)."""
        return cited("E2 (AISC)", Quantity(5) / 3 + 3 * q / 8 - q**3 / 8)

    def inelastic_stress(self, q: float, Fy: float, safety: float) -> float:
        """Allowable stress up to Cc (E2)."""
        return cited("E2 (AISC)", (1 - q**2 / 2) * Fy / safety)

    def euler_stress(self, E: float, slenderness: float) -> float:
        """F'e, Euler's stress over a factor of safety of 23/12, which is the allowable stress beyond Cc (E2)."""
        return cited("E2 (AISC)", 12 * PI**2 * E / (23 * slenderness**2))

    def plate_thickness(self, overhang: float, pressure: float, Fy: float) -> float:
        """The thickness at which a cantilever strip reaches its allowable bending stress, 0.75 Fy (F2)."""
        return cited("F2 (AISC)", 2 * overhang * sqrt(pressure / Fy))
