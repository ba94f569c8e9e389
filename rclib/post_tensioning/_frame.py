"""One floor of an equivalent frame (13.7), with approximate stiffnesses that allow for the size of the joints."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .. import frames, slabs
from .._core.errors import InputError, require_less, require_positive
from .._core.geometry import rectangle_inertia
from .._core.messages import _
from .._core.terms import Quantity, named
from .._core.work import UNRECORDED, Work
from ..codes import Code
from ..detailing import STRIP
from ._balancing import Profile, balanced_load


def joint_stiffness(
    code: Code, *, c1: float, c2: float, h: float, l2: float, storey: float, work: Work = UNRECORDED
) -> Quantity:
    """Kec/E, cm3, of equal columns above and below, with slab on both sides to twist."""
    require_positive(h=h, storey=storey)
    h, storey = named(h, "h", "cm"), named(storey, "H", "m")
    require_less("storey", Quantity(2 * h, "2h", "cm"), storey)
    height = work.step(_("Length of column that bends"), "l_c", storey - 2 * h, "cm")
    C = slabs.torsion_constant(code, (h, c1), work=work)
    return slabs.equivalent_column(code, c1=c1, c2=c2, height=height, l2=l2, C=C, work=work).Kec


def slab_stiffness(
    *, span: float, c1: float, h: float, l2: float, symbol: str = "K_s", end: str = "", work: Work = UNRECORDED
) -> Quantity:
    """Ks/E, cm3, at the end of a span that meets a column `c1` long. `end` names it in the step."""
    require_positive(span=span, c1=c1, h=h, l2=l2)
    require_less("c1", named(c1, "c_1", "cm"), named(span, "L", "m"))
    label = _("Stiffness of the slab at {end}", end=end) if end else _("Stiffness of the slab")
    return work.step(label, symbol, 4 / (span - c1 / 2) * rectangle_inertia(l2, h), "cm3")


def face_moment(code: Code, M: float, V: float, c1: float) -> float:
    """The moment at a column's face, from `M` at its centre and the upward force `V` that it puts on that span."""
    require_positive(c1=c1)
    return M + V * code.equivalent_frame_face(c1)


@dataclass(frozen=True)
class EquivalentFrame:
    """Spans between column centres, the slab's stiffness at both ends of each, and the stiffness of each joint."""

    spans: Sequence[float]
    ends: Sequence[tuple[float, float]]
    joints: Sequence[float]

    def __post_init__(self) -> None:
        for field, count in (("ends", len(self.spans)), ("joints", len(self.spans) + 1)):
            if len(getattr(self, field)) != count:
                raise InputError(field, _("Give {count} values.", count=count))

    def _members(self, loads: Sequence[float]) -> list[frames.Span]:
        if len(loads) != len(self.spans):
            raise InputError("loads", _("Give {count} values.", count=len(self.spans)))
        return [
            frames.Span(span, w=load * STRIP, end_stiffness=ends)
            for span, ends, load in zip(self.spans, self.ends, loads, strict=True)
        ]

    def solve(self, loads: Sequence[float]) -> frames.Solution:
        """Moments and shears under one downward area load on each span. Its deflections have no meaning."""
        return frames.solve(self._members(loads), self.joints)

    def secondary_moments(self, Fe: float, profiles: Sequence[Profile]) -> list[tuple[float, float]]:
        """M2 at both ends of each span, between which it is linear: the balanced-load moment less the primary."""
        heights = [
            profiles[0].h / 2,
            *(y for profile in profiles for y in (profile.left, profile.right)),
            profiles[-1].h / 2,
        ]
        if not all(map(math.isclose, heights[::2], heights[1::2])):
            raise InputError("profiles", _("The tendon must be continuous, and anchored at mid-depth."))
        balanced = self.solve([-balanced_load(Fe, profile)[1] for profile in profiles])
        return [
            (
                span.M_left - float(profile.primary_moment(Fe, 0)),
                span.M_right - float(profile.primary_moment(Fe, profile.span)),
            )
            for span, profile in zip(balanced.spans, profiles, strict=True)
        ]

    @property
    def distribution_factors(self) -> list[float]:
        """Each span end's share of its joint's stiffness, from left to right."""
        ends = [0, *(float(K) for pair in self.ends for K in pair), 0]
        totals = [float(joint) + ends[2 * index] + ends[2 * index + 1] for index, joint in enumerate(self.joints)]
        return [K / totals[(index + 1) // 2] for index, K in enumerate(ends[1:-1])]

    def distribute(self, loads: Sequence[float], cycles: int) -> list[list[float]]:
        """Moment distribution, as rows of bending moments at the span ends: fixed, then balanced and carried in turn.

        The rows add up towards the moments of `solve`.
        """
        rows = [[moment for span in self._members(loads) for moment in span.fixed_end_moments]]
        factors = self.distribution_factors
        for _cycle in range(cycles):
            last = [0, *rows[-1], 0]
            balance = [factor * (last[(end + 1) ^ 1] - last[end + 1]) for end, factor in enumerate(factors)]
            rows += [balance, [-balance[end ^ 1] / 2 for end in range(len(factors))]]
        return rows
