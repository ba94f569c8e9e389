"""Moments in continuous beams and one-way slabs by the code's coefficients (8.3.3).

Lengths are in cm, loads in kgf/cm and moments in kg-cm. Moments are sizes.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ._core.errors import InputError, require_not_negative, require_positive
from ._core.messages import Message, _
from ._core.terms import Quantity, named
from ._core.work import UNRECORDED, Work
from .codes import Code, EndSupport, Location

__all__ = ["DesignMoment", "coefficient_moments", "coefficients_apply"]

_LABELS: dict[Location, Message] = {
    "ext_neg": _("Negative moment, exterior support"),
    "end_pos": _("Positive moment, end span"),
    "first_neg": _("Negative moment, first interior support"),
    "int_pos": _("Positive moment, interior span"),
    "int_neg": _("Negative moment, other interior supports"),
}


class DesignMoment(NamedTuple):
    """The moment at one critical section. `station` counts supports and midspans from 0 at the left end."""

    location: Location
    station: int
    k: float
    ln: float
    Mu: Quantity

    @property
    def negative(self) -> bool:
        """Whether it is over a support, with the top in tension."""
        return self.station % 2 == 0


def coefficients_apply(
    code: Code, spans: Sequence[float], *, dead: float, live: float, work: Work = UNRECORDED
) -> bool:
    """Check the limits on the number of spans, their ratio and the live load (8.3.3).

    That the members are prismatic and the load uniform is for the caller to know.
    """
    require_positive(dead=dead, spans=min(spans, default=0))
    require_not_negative(live=live)
    hint = _("The moment coefficients do not apply: the member needs an elastic analysis.")
    count = Quantity(len(spans), "n")
    checks = [work.check("span_count", _("Number of spans"), code.fewest_spans, count, hint=hint)]
    if len(spans) > 1:
        short, long = max((sorted(pair) for pair in pairwise(spans)), key=lambda pair: pair[1] / pair[0])
        ratio = Quantity(long, "l_{long}", "m") / Quantity(short, "l_{short}", "m")
        worst = work.step(_("Largest ratio of adjacent spans"), "r_l", ratio)
        checks.append(work.check("span_ratio", _("Ratio of spans"), worst, code.adjacent_span_ratio, hint=hint))
    share = work.step(_("Live load over dead load"), "r_w", live / dead)
    checks.append(work.check("load_ratio", _("Ratio of loads"), share, code.live_to_dead_ratio, hint=hint))
    return all(checks)


def coefficient_moments(
    code: Code,
    wu: float,
    clear_spans: Sequence[float],
    *,
    end: EndSupport,
    short_slab_rule: bool = False,
    work: Work = UNRECORDED,
) -> tuple[DesignMoment, ...]:
    """The design moment at every support and midspan. Check `coefficients_apply` first.

    An interior support takes the mean of its clear spans and the larger coefficient of its two faces.
    With `short_slab_rule`, a slab with no span over the code's limit takes one coefficient at all supports.
    """
    require_not_negative(wu=wu)
    require_positive(clear_spans=min(clear_spans, default=0))
    if len(clear_spans) < code.fewest_spans:
        raise InputError(
            "clear_spans", _("The moment coefficients do not apply: the member needs an elastic analysis.")
        )
    spans = [named(span, f"l_{{n{index + 1}}}", "m") for index, span in enumerate(clear_spans)]
    short_slab = short_slab_rule and max(spans) <= code.short_slab_span
    last = 2 * len(spans)
    places: tuple[Location, ...] = ("ext_neg", "end_pos", "first_neg")
    moments: list[DesignMoment] = []
    for station in range(last + 1):
        from_end = min(station, last - station)
        location = places[from_end] if from_end < len(places) else "int_pos" if station % 2 else "int_neg"
        k = code.moment_divisor(location, end, two_spans=len(spans) == 2, short_slab=short_slab)
        if k is None:
            continue
        left, right = spans[max(station - 1, 0) // 2], spans[min(station, last - 1) // 2]
        ln = left if left == right else (left + right) / 2
        twin = next((moment.Mu for moment in moments if (moment.location, moment.ln) == (location, ln)), None)
        symbol = f"M_{{u{station // 2 + 1}}}^{{+}}" if station % 2 else f"M_{{u{chr(65 + station // 2)}}}^{{-}}"
        Mu = twin if twin is not None else work.step(_LABELS[location], symbol, wu * ln**2 / k, "kg-m")
        moments.append(DesignMoment(location, station, k, ln, Mu))
    return tuple(moments)
