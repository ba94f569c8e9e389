"""The punching strength against the shape and the size of the loaded area."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ... import punching
from ..._core.figures import Chart, Series
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ...materials import Materials
from ...punching import Position

POSITIONS: dict[Position, Message] = {
    "interior": _("Interior column"),
    "edge": _("Edge column"),
    "corner": _("Corner column"),
}
_MAT = Materials(400, 4000)
_AXIS = untranslated(r"$v_c/\sqrt{f'_c}$")


def _coefficient(b0_over_d: float, beta_c: float, position: Position) -> float:
    limits = punching.stress_limits(_MAT, b0=b0_over_d, d=1, beta_c=beta_c, position=position)
    return float(limits.vc) / math.sqrt(_MAT.fc)


def by_shape() -> Chart:
    ratios = samples(0.001, 1, 50)
    curve = Series(_("Punching"), ratios, [_coefficient(4, 1 / ratio, "interior") for ratio in ratios])
    beam = Series(_("One-way shear"), [0, 1], [float(_MAT.code.one_way_stress(1))] * 2, "dashed")
    return Chart(_(r"Short side over long side, $1/\beta_c$"), _AXIS, [curve, beam])


def by_size(positions: Sequence[Position], beta_c: float = 1, at: float | None = None) -> Chart:
    """A curve for each position and, with `at`, the point for that b0/d on the first."""
    sizes = samples(1, max(40, 1.2 * (at or 0)), 117)
    series = [
        Series(POSITIONS[place], sizes, [_coefficient(size, beta_c, place) for size in sizes]) for place in positions
    ]
    if at is not None:
        series.append(Series(_("This column"), [at], [_coefficient(at, beta_c, positions[0])], "points"))
    return Chart(_("Perimeter over depth, $b_0/d$"), _AXIS, series)
