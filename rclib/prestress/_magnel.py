"""The stress limits turned round: the section, the force and the eccentricity that they allow."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .._core.errors import require_not_negative, require_positive, require_within
from .._core.messages import Message, _
from .._core.terms import Quantity, greatest
from .._core.work import UNRECORDED, Work
from ..codes import EIT_1008_38, Code
from ._stresses import Properties, stress_limits


class Bound(NamedTuple):
    """One stress limit as a limit on the eccentricity, ``kern + moment / Pp``: a straight line against 1/Pp."""

    name: Message
    kern: float
    moment: float
    upper: bool

    @property
    def sign(self) -> int:
        """1 if the line caps the eccentricity, and -1 if it is a floor."""
        return 1 if self.upper else -1

    def eccentricity(self, Pp: float) -> float:
        """The limit on e, in cm, for the force `Pp` just after transfer."""
        return self.kern + self.moment / float(Pp)


@dataclass(frozen=True, kw_only=True)
class Demands:
    """What one section of a simple span must meet.

    Unfactored moments at transfer (`Md`), under sustained load (`Ms`) and under total load (`MT`); `R` = Pe/Pp;
    and the concrete strengths. Tension is held to the lower limits, at transfer and in service.
    """

    Md: float
    Ms: float
    MT: float
    R: float
    fci: float
    fc: float
    code: Code = EIT_1008_38

    def __post_init__(self) -> None:
        require_not_negative(Md=self.Md, Ms=self.Ms, MT=self.MT)
        require_positive(fci=self.fci, fc=self.fc)
        require_within("R", self.R, 0.5, 1, "")

    def _limits(self, work: Work = UNRECORDED) -> tuple[Quantity, Quantity, Quantity, Quantity]:
        ci, ti = stress_limits(self.code, "transfer", self.fci)
        cs, ts = stress_limits(self.code, "total", self.fc)
        return (
            work.step(_("Permissible compression at transfer"), r"\sigma_{ci}", ci, "ksc"),
            work.step(_("Permissible tension at transfer"), r"\sigma_{ti}", ti, "ksc"),
            work.step(_("Permissible compression in service"), r"\sigma_{cs}", cs, "ksc"),
            work.step(_("Permissible tension in service"), r"\sigma_{ts}", ts, "ksc"),
        )

    def moduli(self, *, straight: bool = False, work: Work = UNRECORDED) -> tuple[Quantity, Quantity]:
        """The least St and Sb, in cm3. Self-weight does not help a `straight` tendon, whose ends govern."""
        ci, ti, cs, ts = self._limits(work)
        swing = self.MT if straight else self.MT - self.R * self.Md
        return (
            work.step(_("Top section modulus required"), "S_{t,req}", swing / (cs + self.R * ti), "cm3"),
            work.step(_("Bottom section modulus required"), "S_{b,req}", swing / (ts + self.R * ci), "cm3"),
        )

    def least_force(self, section: Properties, e: float, *, work: Work = UNRECORDED) -> Quantity:
        """The effective force, in kgf, that holds the soffit to its permissible tension under the total load."""
        require_not_negative(e=e)
        needed = (self.MT / section.Sb - self._limits(work)[3]) / (1 / section.A + e / section.Sb)
        return work.step(_("Least effective force"), r"P_{e,\min}", greatest(needed, 0), "kg")

    def greatest_force(self, section: Properties, e: float, *, work: Work = UNRECORDED) -> Quantity | None:
        """The top of `force_range`, worked from the limit that sets it. None if the range is empty or has no top."""
        lines = self._lines(section, lambda value: value)
        forces = force_range(lines, e)
        if forces is None or math.isinf(forces[1]):
            return None
        tops = [line.moment / (e - line.kern) for line in lines if (e - line.kern) * line.sign > 0]
        return work.step(_("Greatest force at this eccentricity"), r"P_{p,\max}", min(tops), "t")

    def bounds(self, section: Properties) -> tuple[Bound, ...]:
        """The lines of the Magnel diagram. Where several limits bound a fibre from below, the strictest stands."""
        return self._lines(section, float)

    def _lines(self, section: Properties, number: Callable[[float], float]) -> tuple[Bound, ...]:
        """With `float` for `number` they carry no expression, which a chart that draws many has no use for."""
        ci, ti, cs, ts = map(number, self._limits())
        sustained = number(stress_limits(self.code, "sustained", self.fc)[0])
        Md, Ms, MT, R, St, Sb, A = map(number, (self.Md, self.Ms, self.MT, self.R, section.St, section.Sb, section.A))
        return (
            Bound(_("Top, transfer"), St / A, Md + ti * St, True),
            Bound(_("Bottom, transfer"), -Sb / A, Md + ci * Sb, True),
            Bound(_("Top, service"), St / A, max((MT - cs * St) / R, (Ms - sustained * St) / R, Md - ci * St), False),
            Bound(_("Bottom, service"), -Sb / A, max((MT - ts * Sb) / R, Md - ti * Sb), False),
            Bound(_("Bottom, sustained"), -Sb / A, (Ms + sustained * Sb) / R, True),
        )


def cable_zone(bounds: Sequence[Bound], Pp: float) -> tuple[float, float]:
    """The least and the greatest eccentricity, in cm, for the force `Pp`. If they cross, no position serves."""
    require_positive(Pp=Pp)
    return (
        max(bound.eccentricity(Pp) for bound in bounds if not bound.upper),
        min(bound.eccentricity(Pp) for bound in bounds if bound.upper),
    )


def force_range(bounds: Sequence[Bound], e: float) -> tuple[float, float] | None:
    """The least and the greatest Pp, in kgf, that serve at the eccentricity `e`, or None if no force does."""
    low, high = 0.0, math.inf
    for bound in bounds:
        lever, moment = bound.sign * (float(e) - bound.kern), bound.sign * bound.moment  # lever Pp <= moment
        if lever > 0:
            high = min(high, moment / lever)
        elif lever < 0:
            low = max(low, moment / lever)
        elif moment < 0:
            return None
    return (low, high) if low <= high else None
