"""The column curve, and the stiffness that an inelastic column has left."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .._core.errors import require_not_negative, require_positive, require_within
from .._core.messages import _
from .._core.roots import find_root
from .._core.sheet import Check
from .._core.terms import Quantity, named
from .._core.work import UNRECORDED, Work
from ..codes import AISC_ASD_1989, SteelCode


@dataclass(frozen=True)
class Steel:
    """Structural steel, A36 by default. Its modulus is not that of reinforcing bars."""

    Fy: float = 2500
    E: float = 2.1e6
    code: SteelCode = AISC_ASD_1989

    def __post_init__(self) -> None:
        require_within("Fy", self.Fy, 2000, 5000, "ksc")
        require_within("E", self.E, 1.9e6, 2.2e6, "ksc")
        object.__setattr__(self, "Fy", named(self.Fy, "F_y", "ksc"))
        object.__setattr__(self, "E", named(self.E, "E", "ksc"))


class ColumnLoad(NamedTuple):
    """The allowable stress and load. Both are None if the column is too slender for the code."""

    within_limit: Check
    Fa: Quantity | None = None
    Pa: Quantity | None = None


def transition_slenderness(steel: Steel, *, work: Work = UNRECORDED) -> Quantity:
    """Cc, which divides inelastic from elastic buckling."""
    return work.step(
        _("Slenderness at which buckling becomes elastic"), "C_c", steel.code.transition_slenderness(steel.E, steel.Fy)
    )


def slenderness_ratio(*, K: float, L: float, r: float, axis: str = "", work: Work = UNRECORDED) -> Quantity:
    """KL/r. `axis` is a subscript for its symbol."""
    require_positive(K=K, L=L, r=r)
    ratio = named(K, "K") * named(L, "L", "cm") / named(r, "r", "cm")
    if axis:
        return work.step(_("Slenderness about {axis}", axis=axis), f"s_{{{axis}}}", ratio)
    return work.step(_("Slenderness ratio"), "s", ratio)


def allowable_stress(steel: Steel, KLr: float, *, lacing: bool = False, work: Work = UNRECORDED) -> Quantity:
    """Fa in compression, for KL/r from 0 to the code's limit. A `lacing` bar's steps are marked as its own."""
    code, label = steel.code, _("Allowable stress of a lacing bar") if lacing else _("Allowable compressive stress")
    Fa_symbol, q_symbol, safety_symbol = ("F_{al}", "q_l", "FS_l") if lacing else ("F_a", "q", "FS")
    require_within("KLr", KLr, 0, code.most_slender, "")
    s, Cc = named(KLr, "s"), transition_slenderness(steel, work=work)
    yes, no = _("Euler's formula applies."), _("Part of the section yields before it buckles.")
    if work.decide(_("Is the buckling elastic?"), s, ">", Cc, yes=yes, no=no):
        return work.step(label, Fa_symbol, code.euler_stress(steel.E, s), "ksc")
    q = work.step(_("Relative slenderness"), q_symbol, s / Cc)
    safety = work.step(_("Factor of safety"), safety_symbol, code.column_safety(q))
    return work.step(label, Fa_symbol, code.inelastic_stress(q, steel.Fy, safety), "ksc")


def allowable_load(steel: Steel, *, A: float, KLr: float, work: Work = UNRECORDED) -> ColumnLoad:
    """Pa of a column of area `A`, whose greater slenderness ratio is `KLr`."""
    require_positive(A=A, KLr=KLr)
    hint = _("A column may not be this slender: brace it, or choose a section with a larger $r$.")
    within = work.check(
        "slenderness", _("Slenderness limit of the column"), named(KLr, "s"), steel.code.most_slender, hint=hint
    )
    if not within:
        return ColumnLoad(within)
    Fa = allowable_stress(steel, KLr, work=work)
    return ColumnLoad(within, Fa, work.step(_("Allowable load of the column"), "P_a", Fa * named(A, "A", "cm2"), "t"))


def check_load(P: float, Pa: float, *, work: Work = UNRECORDED) -> Check:
    """Check a service load against the allowable load."""
    require_not_negative(P=P, Pa=Pa)
    hint = _("Choose a larger section, or shorten the unbraced length.")
    return work.check("load", _("Load on the column"), named(P, "P", "t"), named(Pa, "P_a", "t"), hint=hint)


def stiffness_reduction(steel: Steel, fa: float, *, work: Work = UNRECORDED) -> Quantity:
    """SRF under the axial stress `fa`: 1 while the column is elastic, and 0 where no length could carry it."""
    require_not_negative(fa=fa)
    code, fa, label = steel.code, named(fa, "f_a", "ksc"), _("Stiffness reduction factor")
    Fy, stress = float(steel.Fy), float(fa)

    def spare(q: float) -> float:
        return float(code.inelastic_stress(q, Fy, float(code.column_safety(q)))) - stress

    if spare(1) >= 0:
        work.note(_("At this stress the column buckles elastically, and keeps all its stiffness."))
        return work.step(label, "SRF", 1)
    if spare(0) <= 0:
        work.note(_("This stress is allowed at no length: the section is too small."), warning=True)
        return work.step(label, "SRF", 0)
    Cc = transition_slenderness(steel, work=work)
    s = work.step(
        _("Slenderness at which $F_a = f_a$, by trial"), "s_0", find_root(spare, 0, 1, halvings=45) * float(Cc)
    )
    Fe = work.step(_("Euler's allowable stress at that slenderness"), "F'_e", code.euler_stress(steel.E, s), "ksc")
    return work.step(label, "SRF", fa / Fe)


def joint_ratio(columns: float, girders: float, SRF: float | None = None, *, work: Work = UNRECORDED) -> Quantity:
    """G at a joint, from the sums of I/L of its `columns` and `girders`. Without `SRF` the columns are elastic."""
    require_positive(columns=columns, girders=girders)
    ratio = columns / girders
    if SRF is not None:
        require_within("SRF", SRF, 0, 1, "")
        ratio = named(SRF, "SRF") * ratio
    return work.step(_("Stiffness ratio of the joint"), "G", ratio)
