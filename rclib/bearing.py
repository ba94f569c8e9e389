"""Bearing on concrete (10.17). Lengths are in cm, stresses in ksc and forces in kgf."""

from __future__ import annotations

from ._core.errors import require_less, require_not_negative, require_positive
from ._core.messages import _
from ._core.terms import Quantity, least, named
from ._core.work import UNRECORDED, Work
from .codes import Code

__all__ = ["loaded_member", "support", "supporting_area"]


def supporting_area(
    code: Code, *, c1: float, c2: float, margin: float, depth: float, work: Work = UNRECORDED
) -> Quantity:
    """A2 under a `c1` by `c2` area whose nearest free edge is `margin` away, on a support `depth` thick."""
    require_positive(c1=c1, c2=c2, depth=depth)
    require_not_negative(margin=margin)
    margin = work.step(_("Column face to the nearest edge"), "x_e", margin, "cm")
    x = work.step(_("Spread of the frustum on each side"), "x", least(margin, code.bearing_spread(depth)), "cm")
    area = (c1 + 2 * x) ** 2 if c1 is c2 else (c1 + 2 * x) * (c2 + 2 * x)
    return work.step(_("Base of the frustum"), "A_2", area, "cm2")


def loaded_member(code: Code, fc: float, A1: float, *, work: Work = UNRECORDED) -> Quantity:
    """Design bearing strength at the foot of a column or pedestal of area `A1`."""
    require_positive(fc=fc, A1=A1)
    strength = code.phi_bearing * code.bearing_strength(fc, named(A1, "A_1", "cm2"))
    return work.step(_("Bearing strength of the loaded member"), r"\phi P_{nb,c}", strength, "t")


def support(code: Code, fc: float, A1: float, A2: float, *, work: Work = UNRECORDED) -> Quantity:
    """Design bearing strength of a support, of its own `fc`, that is wider than the loaded area `A1`."""
    require_positive(fc=fc, A1=A1, A2=A2)
    A1, A2 = named(A1, "A_1", "cm2"), named(A2, "A_2", "cm2")
    require_less("A2", A1, A2, or_equal=True)
    gain = work.step(_("Gain from confinement"), "k_b", code.bearing_gain(A1, A2))
    strength = gain * (code.phi_bearing * code.bearing_strength(fc, A1))
    return work.step(_("Bearing strength of the support"), r"\phi P_{nb,s}", strength, "t")
