"""What the ground may carry, and how a rigid base presses on it."""

from __future__ import annotations

from typing import NamedTuple

from .._core.errors import InputError, require_less, require_not_negative, require_positive
from .._core.messages import _
from .._core.sheet import Check, Decision
from .._core.terms import Quantity, named
from .._core.work import UNRECORDED, Work
from ..materials import CONCRETE_WEIGHT


class Contact(NamedTuple):
    """Pressure under a rigid rectangle, in ksc.

    `e` is the eccentricity along L, and `length` the part of L that still bears. `q_max` and `q_min` are at corners.
    """

    e: Quantity
    q_max: Quantity
    q_min: Quantity
    length: Quantity
    lifts: Decision


def net_pressure(
    *, qa: float, Df: float, gamma: float, h: float = 0, surcharge: float = 0, work: Work = UNRECORDED
) -> Quantity:
    """What is left of the allowable pressure `qa` for the column, with the base `Df` below ground.

    `gamma` is the unit weight of the fill over a footing `h` thick or, without `h`, the mean of fill and concrete.
    """
    require_positive(qa=qa, Df=Df, gamma=gamma)
    require_not_negative(h=h, surcharge=surcharge)
    left = named(qa, "q_a", "t/m2") - overburden(Df=Df, gamma=gamma, h=h)
    if surcharge:
        left = left - named(surcharge, "q_s", "t/m2")
    if left <= 0:
        raise InputError("qa", _("The footing and what lies on it already use up the allowable pressure."))
    return work.step(_("Net allowable soil pressure"), "q_{net}", left, "t/m2")


def overburden(*, Df: float, gamma: float, h: float = 0) -> float:
    """Weight of footing and fill on each cm2 of base, in ksc. The arguments are those of `net_pressure`."""
    Df, gamma, h = named(Df, "D_f", "m"), named(gamma, r"\gamma_s", "t/m3"), Quantity(h, "h", "m")
    require_less("Df", h, Df, or_equal=True)
    return Quantity(CONCRETE_WEIGHT, r"\gamma_c", "t/m3") * h + gamma * (Df - h) if h else gamma * Df


def contact_pressure(
    P: float, *, L: float, B: float, M: float = 0, M_across: float = 0, factored: bool = False, work: Work = UNRECORDED
) -> Contact | None:
    """Pressure under an `L` by `B` base. `M` tilts it along L and `M_across` along B; both are sizes.

    None, with a failed check, if the base overturns, or if a corner lifts under both moments together.
    """
    require_positive(P=P, L=L, B=B)
    require_not_negative(M=M, M_across=M_across)
    P, L, B, q = named(P, "P", "t"), named(L, "L", "m"), named(B, "B", "m"), "q_{u," if factored else "q_{"
    label = _("Factored net pressure") if factored and not (M or M_across) else _("Mean net pressure")
    mean = work.step(label, "q_u" if factored else "q", P / (B**2 if B is L else B * L), "t/m2")
    steps = work if M or M_across else UNRECORDED
    e = steps.step(_("Eccentricity"), "e", named(M, "M", "t-m") / P, "m")
    tilt = 6 * e / L
    if M_across:
        tilt = tilt + 6 * work.step(_("Eccentricity across"), "e_B", named(M_across, "M_B", "t-m") / P, "m") / B
    lifts = steps.decide(
        _("Is the load outside the kern?"),
        steps.step(_("Eccentricity as a fraction of the kern"), "k_e", tilt),
        ">",
        1,
        yes=_("Soil takes no tension, so part of the base lifts."),
        no=_("The whole base bears."),
    )
    highest, lowest, bearing = _("Highest pressure"), _("Lowest pressure"), _("Length in contact")
    if not lifts:
        q_max = steps.step(highest, q + r"\max}", mean * (1 + lifts.left), "t/m2")
        q_min = steps.step(lowest, q + r"\min}", mean * (1 - lifts.left), "t/m2")
        return Contact(e, q_max, q_min, UNRECORDED.step(bearing, "L_c", L, "m"), lifts)
    if M_across:
        hint = _("Partial contact is handled only under a moment along $L$ alone: enlarge the footing.")
        work.check("kern", _("Load within the kern"), lifts.left, 1, hint=hint)
        return None
    if e >= L / 2:
        hint = _("The load lies beyond the edge, so the footing overturns: lengthen it.")
        work.check("overturning", _("Load within the base"), e, Quantity(L / 2 * (1 - 1e-6), "L/2"), hint=hint)
        return None
    length = work.step(bearing, "L_c", 3 * (L / 2 - e), "m")
    q_max = work.step(highest, q + r"\max}", 2 * P / (B * length), "t/m2")
    return Contact(e, q_max, UNRECORDED.step(lowest, q + r"\min}", 0, "t/m2"), length, lifts)


def check_pressure(q: float, q_net: float, *, work: Work = UNRECORDED) -> Check:
    """Check the highest net pressure under service load against the net allowable."""
    demand, allowed = named(q, "q", "t/m2"), named(q_net, "q_{net}", "t/m2")
    return work.check("soil", _("Soil pressure"), demand, allowed, hint=_("Enlarge the base."))
