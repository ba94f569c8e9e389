"""The formulas of the rectangular stress block, each written once."""

from __future__ import annotations

from .._core.errors import InputError, require_not_negative
from .._core.messages import _
from .._core.sheet import at_most
from .._core.terms import Quantity, amount, sqrt
from .._core.work import Work
from ..materials import Materials


def block_depth(mat: Materials, force: float, width: float) -> float:
    """Depth of the block that balances a steel force."""
    return force / (mat.block_stress * width)


def couple(force: float, d: float, depth: float) -> float:
    """Moment about the tension steel of a force spread evenly over `depth` below the compression face."""
    return force * (d - depth / 2)


def elastic_stress(mat: Materials, lever: float, c: float) -> float:
    """Stress in unyielded steel at `lever` from a neutral axis of depth `c`, as the concrete crushes."""
    return mat.crushing_stress * (lever / c)


def balanced_depth_ratio(mat: Materials) -> float:
    """c/d when the steel yields just as the concrete crushes (10.3.2)."""
    return mat.crushing_stress / (mat.crushing_stress + mat.fy)


def overhang_steel(mat: Materials, b: float, bw: float, hf: float, work: Work) -> Quantity:
    """Tension steel that balances fully compressed flange overhangs."""
    area = mat.block_stress * (b - bw) * hf / mat.fy
    return work.step(_("Steel that balances the overhangs"), "A_{sf}", area, "cm2")


def highest_resistance(mat: Materials) -> float:
    """Rn when the block reaches down to the steel. No amount of tension steel gives more."""
    return mat.code.block_stress / 2 * mat.fc


def coefficient_of_resistance(mat: Materials, rho: float) -> float:
    """Rn = Mn/(b d^2), in ksc, of a rectangle whose tension steel, of ratio `rho`, yields."""
    require_not_negative(rho=rho)
    return rho * mat.fy * (1 - rho * mat.fy / (2 * mat.code.block_stress * mat.fc))


def steel_ratio(mat: Materials, Rn: float) -> float:
    """The ratio of yielding steel that gives `Rn` (ksc): the inverse of `coefficient_of_resistance`."""
    require_not_negative(Rn=Rn)
    if not at_most(Rn, highest_resistance(mat)):
        limit = amount(highest_resistance(mat), "ksc")
        raise InputError("Rn", _("No steel ratio gives more than {limit} in this concrete.", limit=limit))
    remainder = 1 - 2 * Rn / mat.block_stress
    return mat.block_stress / mat.fy * (1 - sqrt(remainder if remainder >= 0 else 0))
