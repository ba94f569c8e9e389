"""A pad at the property line, balanced by a strap beam from an interior column."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .. import flexure, shear
from .._core.errors import require_less, require_positive
from .._core.messages import _
from .._core.terms import Quantity, greatest, least, named
from .._core.work import UNRECORDED, Work
from ..bars import Bar
from ..flexure import Section
from ..materials import Materials
from ._beam import Beam


@dataclass(frozen=True, kw_only=True)
class Strap:
    """A column of side `c`, flush with the end of a pad `L1` long, and `S` from the interior column."""

    L1: float
    c: float
    S: float

    def __post_init__(self) -> None:
        require_positive(L1=self.L1, c=self.c, S=self.S)
        L1, c, S = Quantity(self.L1, "L_1", "m"), Quantity(self.c, "c", "m"), Quantity(self.S, "S", "m")
        require_less("L1", c, L1)
        require_less("S", L1, S)
        for field, size in (("L1", L1), ("c", c), ("S", S)):
            object.__setattr__(self, field, size)

    def eccentricity(self, work: Work = UNRECORDED) -> Quantity:
        """From the exterior column to the centre of its pad, cm."""
        return work.step(_("Exterior column to the centre of its pad"), "e", (self.L1 - self.c) / 2, "m")

    def exterior_reaction(self, P1: float, work: Work = UNRECORDED) -> float:
        """The soil's reaction on the exterior pad, by moments about the interior column."""
        require_positive(P1=P1)
        return P1 * self.S / (self.S - self.eccentricity(work))

    def reactions(self, P1: float, P2: float, *, work: Work = UNRECORDED) -> tuple[Quantity, Quantity]:
        """The reactions on both pads, in kgf. The second is negative if the interior pad would lift."""
        require_positive(P2=P2)
        P1, P2 = named(P1, "P_1", "t"), named(P2, "P_2", "t")
        R1 = work.step(_("Reaction under the exterior pad"), "R_1", self.exterior_reaction(P1, work), "t")
        return R1, work.step(_("Reaction under the interior pad"), "R_2", P1 + P2 - R1, "t")


class StrapDesign(NamedTuple):
    """The strap's load (kgf/cm), shear between the pads, peak moment and where it is, top steel, and design shear.

    `As` is None if the strap is too small for any steel.
    """

    beam: Beam
    wu: Quantity
    V: Quantity
    x0: Quantity
    Mu: Quantity
    As: Quantity | None
    Vu: Quantity
    phiVc: Quantity
    stirrups: shear.StirrupDesign


def design_strap(
    mat: Materials, strap: Strap, Pu1: float, *, b: float, d: float, stirrup: Bar, work: Work = UNRECORDED
) -> StrapDesign:
    """Top steel and two-leg stirrups of a strap `b` wide, which does not bear on the soil between the pads."""
    section, Pu1, L1, c = Section(b=b, d=d), named(Pu1, "P_{u1}", "t"), strap.L1, strap.c
    Ru1 = work.step(_("Factored reaction under the exterior pad"), "R_{u1}", strap.exterior_reaction(Pu1), "t")
    wu = work.step(_("Upward load on each metre of length"), "w_u", Ru1 / L1, "t/m")
    V = work.step(_("Shear between the pads"), "V", Ru1 - Pu1, "t")
    centre = Quantity(c / 2, "x_1", "m")
    beam = Beam(L=c / 2 + strap.S + 1e-5, columns=[(centre, Pu1), (c / 2 + strap.S, V)], upward=[wu], loaded=L1)

    work.heading(_("Top steel of the strap"))
    x0 = work.step(_("Left end to the point of zero shear"), "x_0", Pu1 / wu, "m")
    Mu = work.step(_("Largest moment with the top in tension"), "M_u", Pu1 * (x0 - c) / 2, "t-m")
    As = flexure.required_steel(mat, section, Mu, work=work)

    work.heading(_("Stirrups of the strap"))
    x = work.step(_("Length of the pad up to the shear section"), "x", least(c + Quantity(d, "d", "m"), L1), "m")
    near = abs(Pu1 - wu * x)
    Vu = work.step(_("Design shear: at $d$ from the column, or between the pads"), "V_u", greatest(near, V), "t")
    phiVc = shear.concrete_strength(mat, bw=section.b, d=section.d, work=work)
    Av = shear.stirrup_area(stirrup, work=work)
    stirrups = shear.design_stirrups(mat, shear.Web(section.b, section.d), Vu, phiVc, Av=Av, work=work)
    return StrapDesign(beam, wu, V, x0, Mu, As, Vu, phiVc, stirrups)
