"""What one pile may carry: its own strength, and the Bangkok by-law's limits on the ground."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from .._core.errors import require_not_negative, require_positive
from .._core.geometry import circle_area
from .._core.messages import _
from .._core.terms import Quantity, Term, amount, named
from .._core.work import UNRECORDED, Work
from ..codes import Code
from ..materials import CONCRETE_WEIGHT


class Precast(NamedTuple):
    """A stock prestressed pile: its side (cm), area (cm2), perimeter (cm) and safe structural load (kgf)."""

    D: float
    area: float
    perimeter: float
    safe_load: float

    @property
    def weight(self) -> float:
        """kgf/cm"""
        return self.area * float(CONCRETE_WEIGHT)


_I_SECTIONS = (
    (18, 235, 83, 15),
    (22, 332, 105, 22),
    (26, 460, 126, 30),
    (30, 570, 154, 43),
    (35, 880, 165, 57),
    (40, 1235, 180, 80),
)
_SQUARES = ((16, 15), (18, 21), (22, 30), (26, 43), (30, 50), (35, 80), (40, 100))

PRECAST: Mapping[str, Precast] = {
    **{f"I-{D}": Precast(D, area, perimeter, 1000 * load) for D, area, perimeter, load in _I_SECTIONS},
    **{f"S-{D}": Precast(D, D**2, 4 * D, 1000 * load) for D, load in _SQUARES},
}
"""Typical I and solid square (S) piles. A maker's own figures govern."""


class ByLaw(NamedTuple):
    """Allowable values where the soil is not tested (ksc, cm), and shares of an ultimate load where it is."""

    bearing: float
    upper_depth: float
    upper_friction: float
    lower_friction: float
    friction_growth: float
    of_soil_analysis: float
    of_driving_formula: float
    of_load_test: float


BANGKOK = ByLaw(
    bearing=Quantity(0.2, "q_a", "t/m2"),
    upper_depth=amount(700, "m"),
    upper_friction=amount(0.06, "kg/m2"),
    lower_friction=amount(0.08, "kg/m2"),
    friction_growth=amount(2e-4, "kg/m3"),
    of_soil_analysis=0.4,
    of_driving_formula=0.4,
    of_load_test=0.5,
)
"""The Bangkok by-law as the course quotes it. Real work follows the law in force."""


def bored_load(code: Code, fc: float, D: float, *, work: Work = UNRECORDED) -> Quantity:
    """Allowable service load, in kgf, on the shaft of a bored pile of diameter `D`."""
    require_positive(fc=fc, D=D)
    Ag = work.step(_("Area of the shaft"), "A_g", circle_area(named(D, "D", "cm")), "cm2")
    return work.step(_("Safe load of the pile itself"), "P_a", code.bored_pile_load(named(fc, "f'_c", "ksc"), Ag), "t")


def by_law_load(perimeter: float, length: float, *, law: ByLaw = BANGKOK, work: Work = UNRECORDED) -> Quantity:
    """Allowable friction load, in kgf, of a pile that runs `length` down from ground level in untested soil."""
    require_positive(perimeter=perimeter)
    require_not_negative(length=length)
    p, L = Quantity(perimeter, "p", "m"), named(length, "L", "m")
    upper = work.step(_("Length in the upper layer"), "L_0", L if law.upper_depth >= L else float(law.upper_depth), "m")
    friction = work.step(_("Allowable friction in the upper layer"), "f_0", float(law.upper_friction), "kg/m2") * upper
    if upper < L:
        lower = work.step(_("Length below it"), "L_1", L - upper, "m")
        stress = Quantity(law.lower_friction, "f_b", "kg/m2") + Quantity(law.friction_growth, "k", "kg/m3") * lower
        friction = friction + work.step(_("Allowable friction below it"), "f_1", stress, "kg/m2") * lower
    return work.step(_("Load that the by-law allows on the ground"), "Q_a", p * friction, "t")


def piles_needed(P: float, Ra: float, *, allowance: float = 0, work: Work = UNRECORDED) -> Quantity:
    """Piles for the service load `P`, unrounded. `allowance` is a guess at the cap and fill, as a fraction of it."""
    require_positive(P=P, Ra=Ra)
    require_not_negative(allowance=allowance)
    n = (1 + named(allowance, "k_w")) * (P if isinstance(P, Term) else Quantity(P, "P", "t")) / named(Ra, "R_a", "t")
    return work.step(_("Piles needed, before rounding up"), "n_{req}", n)
