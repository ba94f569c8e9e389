"""Crack width, and the spreading of bars over flanges and deep webs."""

from ..._core.terms import Quantity, cited, least


class Cracking:
    skin_depth: float = cited("10.6.7", 90)

    def surface_strain_ratio(self, *, slab: bool) -> float:
        """beta: strain at the tension face over strain at the bars (R10.6.4)."""
        return Quantity(1.35 if slab else 1.2, r"\beta")

    def crack_width(self, z: float, *, slab: bool) -> float:
        """The Gergely-Lutz estimate, in cm (R10.6.4)."""
        return cited("R10.6.4", 1.075e-6 * self.surface_strain_ratio(slab=slab) * z)

    def tension_flange_width(self, effective_width: float, span: float) -> float:
        """Width over which the top bars of a flange in tension are spread (10.6.6)."""
        return cited("10.6.6", least(effective_width, span / 10))

    def skin_steel(self, d: float) -> float:
        """Skin steel on each face, in cm2 for each metre of height (10.6.7)."""
        return cited("10.6.7", 0.1 * (d - 75))

    def skin_spacing(self, d: float) -> float:
        """Widest spacing of skin bars (10.6.7)."""
        return cited("10.6.7", least(d / 6, 30))

    def skin_height(self, d: float) -> float:
        """Height above the tension steel that the skin bars cover (10.6.7)."""
        return cited("10.6.7", d / 2)

    def skin_total(self, As: float) -> float:
        """Skin steel on both faces together need not exceed this, for required tension steel `As` (10.6.7)."""
        return cited("10.6.7", As / 2)
