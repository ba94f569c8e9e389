"""Concrete and reinforcing steel."""

from __future__ import annotations

from dataclasses import dataclass

from ._core.errors import require_within
from ._core.messages import _
from ._core.terms import Quantity, named
from ._core.work import UNRECORDED, Work
from .codes import EIT_1008_38, Code

__all__ = ["CONCRETE_WEIGHT", "FC_RANGE", "FY_RANGE", "ROUND_BAR_FY", "Materials"]

CONCRETE_WEIGHT: float = Quantity(2400e-6, r"\gamma_c", "kg/m3")
"""Unit weight of reinforced concrete, kgf/cm3."""
ROUND_BAR_FY = 2400.0
"""Yield strength of grade SR24, the only grade of plain round bar, ksc."""
FC_RANGE = (100.0, 800.0)
"""Concrete strengths that the library accepts, ksc."""
FY_RANGE = (2000.0, float(EIT_1008_38.highest_fy))
"""Yield strengths that the library accepts, ksc."""


@dataclass(frozen=True)
class Materials:
    """Cylinder strength `fc` and yield strength `fy`, in ksc, and the code edition that applies to them.

    The concrete's unit weight `wc`, in kgf/cm3, serves only to find Ec.
    """

    fc: float
    fy: float
    code: Code = EIT_1008_38
    wc: float | None = None

    def __post_init__(self) -> None:
        require_within("fc", self.fc, *FC_RANGE, "ksc")
        require_within("fy", self.fy, FY_RANGE[0], self.code.highest_fy, "ksc")
        if self.wc is not None:
            require_within("wc", self.wc, *self.code.unit_weights, "t/m3")
        object.__setattr__(self, "fc", named(self.fc, "f'_c", "ksc"))
        object.__setattr__(self, "fy", named(self.fy, "f_y", "ksc"))

    @property
    def block_stress(self) -> float:
        """Uniform stress of the rectangular block, ksc (10.2.7.1)."""
        return self.code.block_stress * self.fc

    @property
    def crushing_stress(self) -> float:
        """Es times the crushing strain, ksc: the 6120 of the strain-compatibility formulas."""
        return float(self.code.Es) * float(self.code.eps_cu)

    def beta1(self, work: Work = UNRECORDED) -> Quantity:
        """Depth of the stress block over the depth of the neutral axis (10.2.7.3)."""
        return work.step(_("Stress-block factor"), r"\beta_1", self.code.beta1(self.fc))

    def Ec(self, work: Work = UNRECORDED) -> Quantity:
        """Modulus of elasticity of the concrete, ksc: from `wc` if that is given (8.5.1)."""
        return work.step(_("Modulus of elasticity of the concrete"), "E_c", self.code.Ec(self.fc, self.wc), "ksc")

    def fr(self, work: Work = UNRECORDED) -> Quantity:
        """Modulus of rupture of normal-weight concrete, ksc (9.5.2.3)."""
        return work.step(_("Modulus of rupture"), "f_r", self.code.fr(self.fc), "ksc")

    def modular_ratio(self, work: Work = UNRECORDED, *, symbol: str = "n") -> Quantity:
        """n = Es/Ec, unrounded. Give another `symbol` on a sheet where n counts bars."""
        return work.step(_("Modular ratio"), symbol, self.code.Es / self.Ec(work))

    def yield_strain(self, work: Work = UNRECORDED) -> Quantity:
        """Strain at which the steel yields."""
        return work.step(_("Yield strain"), r"\varepsilon_y", self.fy / self.code.Es)
