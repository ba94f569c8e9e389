"""Slenderness of columns: when it counts, and the moment magnifiers."""

from ..._core.terms import cited, greatest, least, sqrt
from .basis import Basis


class Slenderness(Basis):
    beam_inertia: float = cited("10.11.1", 0.35)
    column_inertia: float = cited("10.11.1", 0.70)
    slab_inertia: float = cited("10.11.1", 0.25)
    non_sway_index: float = cited("10.11.4.2", 0.05)
    most_slender: float = cited("10.11.5", 100)
    short_in_sway: float = cited("10.13.2", 22)
    stiffness_reduction: float = cited("10.12.3", 0.75)
    largest_index_magnifier: float = cited("10.13.4.2", 1.5)
    largest_gravity_index: float = cited("10.13.6", 0.60)

    def radius_of_gyration(self, h: float, *, circular: bool) -> float:
        """r of a rectangle of depth `h`, or of a circle of that diameter (10.11.2)."""
        return cited("10.11.2", (0.25 if circular else 0.30) * h)

    def short_when_braced(self, moment_ratio: float) -> float:
        """The k lu/r up to which a braced column is short (10.12.2)."""
        return cited("10.12.2", least(34 - 12 * moment_ratio, 40))

    def column_stiffness(self, Ec: float, Ig: float, beta_d: float, Ise: float | None = None) -> float:
        """EI for the critical load: with the bars if `Ise` is given (10.12.3)."""
        return cited("10.12.3", (0.4 * Ec * Ig if Ise is None else 0.2 * Ec * Ig + self.Es * Ise) / (1 + beta_d))

    def equivalent_moment_factor(self, moment_ratio: float) -> float:
        """Cm of a column with no transverse load (10.12.3.1)."""
        return cited("10.12.3.1", greatest(0.6 + 0.4 * moment_ratio, 0.4))

    def least_column_moment(self, Pu: float, h: float) -> float:
        """M2,min of a slender braced column (10.12.3.2)."""
        return cited("10.12.3.2", Pu * (1.5 + 0.03 * h))

    def end_moments_govern_up_to(self, Pu: float, fc: float, Ag: float) -> float:
        """The lu/r beyond which a sway column's largest moment may lie between its ends (10.13.5)."""
        return cited("10.13.5", 35 / sqrt(Pu / (fc * Ag)))
