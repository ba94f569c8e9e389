"""An elastic pile on uniform springs, with no shaft friction.

`EI` is the least flexural stiffness, kg-cm2. `K`, in ksc, is the modulus of subgrade reaction times the pile's width.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from .._core.errors import require_less, require_not_negative, require_positive
from .._core.messages import _
from .._core.roots import find_root
from .._core.sheet import Check, Decision
from .._core.terms import PI, Quantity, named, sqrt
from .._core.work import UNRECORDED, Work


class Buckling(NamedTuple):
    """Euler's load without soil, the soil's relative stiffness, the number of half-waves and the buckling load."""

    PE: Quantity
    beta: Quantity
    n: Quantity
    Pcr: Quantity


class Bjerrum(NamedTuple):
    """I/A^2, its limit, and whether a long pile with held ends buckles before it yields."""

    ratio: Quantity
    limit: Quantity
    buckles_first: Decision


class BentPile(NamedTuple):
    """A bent pile's allowable load `P`, the smaller root of P^2 - b P + c, and its stresses under that load.

    `usable` fails, and `P` is 0, where the locked-in stress `fb0` takes all of the allowable stress.
    """

    Pcr: Quantity
    fb0: Quantity
    R_limit: Quantity
    usable: Check
    P_straight: Quantity
    b: Quantity
    c: Quantity
    P: Quantity
    amplification: Quantity
    fa: Quantity
    fb: Quantity


def mode_factor(n: float, beta: float) -> float:
    """The load that holds a pinned pile in `n` half-waves, over Euler's load."""
    require_positive(n=n)
    require_not_negative(beta=beta)
    return n**2 + beta / n**2


def pinned_buckling(EI: float, K: float, L: float, *, work: Work = UNRECORDED) -> Buckling:
    """The buckling load of a pile of length `L` whose ends are held in place but may turn."""
    require_positive(EI=EI, L=L)
    require_not_negative(K=K)
    PE = work.step(_("Euler's load, with no soil"), "P_E", PI**2 * EI / L**2, "t")
    beta = work.step(_("Relative stiffness of the soil"), r"\beta", K * L**4 / (PI**4 * EI))
    below = max(math.floor(work.step(_("Half-waves, before they are made whole"), "n_0", beta**0.25)), 1)
    best = min(below, below + 1, key=lambda n: mode_factor(n, float(beta)))
    n = work.step(_("Half-waves that give the least load"), "n", best)
    return Buckling(PE, beta, n, work.step(_("Buckling load, pinned ends"), "P_{cr}", PE * mode_factor(n, beta), "t"))


def long_pile_load(EI: float, K: float, *, free_end: bool = False, work: Work = UNRECORDED) -> Quantity:
    """The buckling load of a long pile. With held ends it is a lower bound for any length."""
    require_positive(EI=EI, K=K)
    if free_end:
        return work.step(_("Buckling load of a long pile with a free end"), r"P_{\infty,f}", sqrt(K * EI), "t")
    return work.step(_("Buckling load of a long pile"), r"P_\infty", 2 * sqrt(K * EI), "t")


def half_wave(EI: float, K: float, *, work: Work = UNRECORDED) -> Quantity:
    """The length of the half-wave in which a long pile buckles."""
    require_positive(EI=EI, K=K)
    return work.step(_("Natural half-wave"), "l'", PI * (EI / K) ** 0.25, "m")


def free_end_load(EI: float, K: float, L: float, *, work: Work = UNRECORDED) -> Quantity:
    """The buckling load of a pile of length `L` that only the soil holds: the lower of Hetenyi's two roots."""
    limit = float(long_pile_load(EI, K, free_end=True))
    require_positive(L=L)
    y = float(L) ** 2 * math.sqrt(float(K) / float(EI))

    def residual(share: float) -> float:
        u, v = math.sqrt(y * (2 + share)), math.sqrt(y * (2 - share))
        over_sinh = -2 * math.exp(-v / 2) / math.expm1(-v)  # sinh itself overflows for a long pile
        return abs(math.sin(u / 2)) * over_sinh * (1 + share) * v - (1 - share) * u

    return work.step(
        _("Buckling load, free ends, by Hetenyi's equation"), "P_{cr,f}", find_root(residual, 0, 1) * limit, "t"
    )


def bjerrum_criterion(*, A: float, Iy: float, E: float, Fy: float, K: float, work: Work = UNRECORDED) -> Bjerrum:
    """Whether a long steel pile of area `A` and least second moment `Iy` buckles before it yields."""
    require_positive(A=A, Iy=Iy, E=E, Fy=Fy, K=K)
    ratio = work.step(_("Shape ratio of the section"), r"\eta", Iy / A**2)
    limit = work.step(_("Bjerrum's limit"), r"\eta_{\lim}", Fy**2 / (4 * K * E))
    yes, no = _("Buckling can govern a long pile."), _("With its ends held, the pile yields first at any length.")
    return Bjerrum(ratio, limit, work.decide(_("Can it buckle before it yields?"), limit, ">=", ratio, yes=yes, no=no))


def bent_pile(
    *, A: float, Iy: float, y: float, E: float, K: float, sigma_allow: float, R_min: float, work: Work = UNRECORDED
) -> BentPile:
    """The stress limit of a long pile bent to a radius `R_min`, with its extreme fibre `y` from the axis (Broms)."""
    require_positive(A=A, Iy=Iy, y=y, E=E, sigma_allow=sigma_allow, R_min=R_min)
    require_less("y", Quantity(math.sqrt(Iy / A), "r", "cm"), named(y, "y", "cm"), or_equal=True)
    Pcr = long_pile_load(E * Iy, K, work=work)
    fb0 = work.step(_("Stress locked in by the bend"), "f_{b0}", E * y / R_min, "ksc")
    R_limit = work.step(_("Radius that leaves no capacity"), r"R_{\lim}", E * y / sigma_allow, "m")
    hint = _("The bend alone uses up the allowable stress: count on nothing from this pile, and replace it.")
    all_of_it = Quantity(float(sigma_allow) * (1 - 1e-8), r"\sigma_a", "ksc")
    usable = work.check("locked_in", _("Locked-in stress"), fb0, all_of_it, hint=hint)
    straight = work.step(_("Allowable load if it were straight"), "P_0", A * sigma_allow, "t")
    b = work.step(_("Sum of the roots"), "b", Pcr + straight, "t")
    c = work.step(_("Product of the roots"), "c", Pcr * A * (sigma_allow - fb0), "t2")
    P = work.step(_("Allowable load of the bent pile"), "P_a", 0.5 * (b - sqrt(b**2 - 4 * c)) if usable else 0, "t")
    amplification = work.step(_("Amplification of the bend"), r"\delta", 1 / (1 - P / Pcr))
    fa = work.step(_("Axial stress"), "f_a", P / A, "ksc")
    fb = work.step(_("Amplified bending stress"), "f_b", amplification * fb0, "ksc")
    return BentPile(Pcr, fb0, R_limit, usable, straight, b, c, P, amplification, fa, fb)
