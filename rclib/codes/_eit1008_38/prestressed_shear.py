"""Shear in prestressed beams. `root` is sqrt(fc) as shear may count it, with any lightweight factor."""

from ..._core.terms import cited, greatest, sqrt


class PrestressedShear:
    least_prestress_for_shear: float = cited("11.4.1", 0.4)  # of fpu
    highest_fabric_fy: float = cited("11.5.2", 5600)

    def prestressed_shear_depth(self, dp: float, h: float) -> float:
        """The d of the shear equations (11.4.2.3)."""
        return cited("11.4.2.3", greatest(dp, 0.8 * h))

    def prestressed_critical_section(self, h: float) -> float:
        """Distance from the face of the support to the critical section (11.1.3.2)."""
        return cited("11.1.3.2", h / 2)

    def transfer_length(self, db: float, *, wire: bool = False) -> float:
        """The length over which a pretensioned strand or wire builds up its force (11.4.3)."""
        return cited("11.4.3", (100 if wire else 50) * db)

    def simple_prestressed_stress(self, root: float, ratio: float) -> float:
        """Vc/(bw d) by the simple method, before its bounds. `ratio` is Vu dp/Mu (11.4.1)."""
        return cited("11.4.1", 0.16 * root + 49 * ratio)

    def simple_prestressed_bounds(self, root: float) -> tuple[float, float]:
        """The least and the greatest Vc/(bw d) of the simple method (11.4.1)."""
        return cited("11.4.1", 0.53 * root), cited("11.4.1", 1.33 * root)

    def shear_cracking_moment(self, S: float, root: float, fpe: float, fd: float) -> float:
        """The moment beyond dead load that cracks the fibre of modulus `S` (11.4.2.1)."""
        return cited("11.4.2.1", S * (1.6 * root + fpe - fd))

    def flexure_shear(self, root: float, web: float, Vd: float, at_cracking: float) -> float:
        """Vci of a `web` of area bw d. `at_cracking` is Vi Mcr/Mmax (11.4.2.1)."""
        return cited("11.4.2.1", greatest(0.16 * root * web + Vd + at_cracking, 0.45 * root * web))

    def web_shear_stress(self, root: float, fpc: float) -> float:
        """The shear stress on bw d that cracks the web (11.4.2.2)."""
        return cited("11.4.2.2", 0.93 * root + 0.3 * fpc)

    def web_cracking_tension(self, root: float) -> float:
        """The principal tension that cracks the web (11.4.2.2)."""
        return cited("11.4.2.2", 1.06 * root)

    def prestressed_web_steel(self, Aps: float, fpu: float, s: float, fy: float, d: float, bw: float) -> float:
        """The other least Av, for members with enough prestress (11.5.5.4)."""
        return cited("11.5.5.4", Aps * fpu * s / (80 * fy * d) * sqrt(d / bw))
