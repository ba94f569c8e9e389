"""Deflection: the effective moment of inertia, growth with time, and the limits."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Literal

from ..._core.terms import Quantity, cited, greatest, least

DeflectionCase = Literal["roof", "floor", "fragile", "tolerant"]

_LIMITS: dict[DeflectionCase, float] = {"roof": 180, "floor": 360, "fragile": 480, "tolerant": 240}


class Deflection:
    time_factors: Mapping[int, float] = MappingProxyType({3: 1.0, 6: 1.2, 12: 1.4, 60: 2.0})  # by months, 9.5.2.5

    def lightweight_depth_factor(self, wc: float) -> float:
        """What the depths of table 9.5(a) are multiplied by, for concrete of unit weight `wc` (9.5.2.1)."""
        tonnes = Quantity(round(1000 * float(wc), 9), "w_c")
        return cited("9.5.2.1", 1 if tonnes > 2 else greatest(1.65 - 0.3 * tonnes, 1.09))

    def effective_inertia(self, Mcr: float, Ma: float, Ig: float, Icr: float) -> float:
        """Ie under the service moment `Ma` (9.5.2.3)."""
        if Ma <= Mcr:
            return cited("9.5.2.3", Ig)
        inertia = Icr + (Mcr / Ma) ** 3 * (Ig - Icr)
        return cited("9.5.2.3", inertia if Icr <= Ig else least(inertia, Ig))

    def long_term_multiplier(self, xi: float, rho_comp: float) -> float:
        """lambda: the deflection that creep and shrinkage add, over the immediate sustained deflection (9.5.2.5)."""
        return cited("9.5.2.5", xi / (1 + 50 * rho_comp))

    def deflection_limit(self, span: float, case: DeflectionCase) -> float:
        """The limits of table 9.5(b) (9.5.2.6)."""
        return cited("9.5.2.6", span / _LIMITS[case])

    def end_span_shares(self, alpha_ec: float) -> tuple[float, float, float]:
        """Exterior negative, positive and interior negative moments over Mo, by the modified stiffness method.

        The method is that of the editions before this one; it serves here to estimate deflection.
        """
        freedom = 1 + 1 / alpha_ec
        return 0.65 / freedom, 0.63 - 0.28 / freedom, 0.75 - 0.10 / freedom
