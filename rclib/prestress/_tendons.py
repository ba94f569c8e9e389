"""Prestressing steel: its strengths, its stress-strain curve and the stresses allowed in it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from .._core.errors import require_positive, require_within
from .._core.messages import _
from .._core.sheet import Check
from .._core.terms import Quantity, amount, least, named
from .._core.work import UNRECORDED, Work
from ..codes import EIT_1008_38, Code

TendonStage = Literal["jacking", "transfer", "anchorage"]


class Strand(NamedTuple):
    """A seven-wire strand: nominal diameter (cm), steel area (cm2) and tensile strength (ksc)."""

    diameter: float
    area: float
    fpu: float


STRANDS: Mapping[str, Strand] = {"12.7": Strand(1.27, 0.9871, 18_980), "9.53": Strand(0.953, 0.5161, 17_575)}
"""Grade 270 strand of 12.7 mm, and grade 250 strand of 9.53 mm, by diameter."""


@dataclass(frozen=True)
class TendonSteel:
    """Tensile strength `fpu` and modulus `Eps`, in ksc, and fpy/fpu. The default is grade 270 low-relaxation strand."""

    fpu: float = STRANDS["12.7"].fpu
    fpy_ratio: float = 0.90
    Eps: float = EIT_1008_38.Eps

    def __post_init__(self) -> None:
        require_within("fpu", self.fpu, 9000, 22_000, "ksc")
        require_within("fpy_ratio", self.fpy_ratio, 0.80, 0.95, "")
        require_within("Eps", self.Eps, 1.7e6, 2.2e6, "ksc")
        object.__setattr__(self, "fpu", named(self.fpu, "f_{pu}", "ksc"))
        object.__setattr__(self, "Eps", named(self.Eps, "E_{ps}", "ksc"))

    def fpy(self, work: Work = UNRECORDED) -> Quantity:
        """Specified yield strength, ksc."""
        return work.step(_("Yield strength of the tendon"), "f_{py}", float(self.fpy_ratio) * self.fpu, "ksc")


def strand_stress(strain: float, *, Eps: float, fpu: float) -> float:
    """Stress, in ksc, on the curve of grade 270 low-relaxation strand. Tension is positive."""
    if strain < 0:
        return -strand_stress(-strain, Eps=Eps, fpu=fpu)
    twelfth = amount(1, "") / 12 if isinstance(strain, Quantity) else 1 / 12
    stress = Eps * strain * (0.0332 + 0.9668 / (1 + (114 * strain) ** 12) ** twelfth)
    return stress if stress <= fpu else least(stress, fpu)


def check_tendon_stress(
    code: Code, steel: TendonSteel, stress: float, stage: TendonStage, *, work: Work = UNRECORDED
) -> Check:
    """Check a tendon's stress at the jack, just after transfer, or at an anchorage after lock-off (18.5.1)."""
    require_positive(stress=stress)
    if stage == "anchorage":
        label, limit = _("Tendon stress at the anchorage"), code.anchorage_stress(steel.fpu)
    elif stage == "jacking":
        label, limit = _("Tendon stress at the jack"), code.jacking_stress(steel.fpu, steel.fpy(work))
    else:
        label = _("Tendon stress just after transfer")
        limit = code.tendon_stress_after_transfer(steel.fpu, steel.fpy(work))
    hint = _("Stress the tendons less, and use more of them.")
    return work.check(f"tendon_{stage}", label, named(stress, "f_p", "ksc"), limit, hint=hint)
