"""Inputs that the column calculations share."""

from __future__ import annotations

from ..._core.fields import Choice, Number
from ..._core.messages import _
from ...bars import Bar
from .. import inputs

Slider = inputs.Slider


def dead_load(default: float) -> Number:
    return Number("P_D", _("Service dead load"), "t", default, (0.1, 10_000))


def live_load(default: float) -> Number:
    return inputs.force("P_L", _("Service live load"), "t", default)


def dead_moment(default: float) -> Number:
    return inputs.moment("M_D", _("Service dead-load moment"), "t-m", default)


def live_moment(default: float) -> Number:
    return inputs.moment("M_L", _("Service live-load moment"), "t-m", default)


def load(default: float, slider: Slider = None) -> Number:
    return Number("P_u", _("Factored axial load"), "t", default, (0.1, 20_000), slider)


def moment(default: float, slider: Slider = None) -> Number:
    return inputs.moment("M_u", _("Factored moment"), "t-m", default, slider)


def side(default: float, slider: Slider = None) -> Number:
    return inputs.size("b", _("Width"), default, slider, (15, 300))


def depth(default: float, slider: Slider = None) -> Number:
    return inputs.size("h", _("Depth or diameter"), default, slider, (15, 300))


def ring(default: float) -> Number:
    return inputs.size("D_s", _("Diameter of the ring of bars"), default, limits=(5, 300))


def length(default: float, slider: Slider = None) -> Number:
    return Number("l_u", _("Unsupported length"), "m", default, (0.5, 30), slider)


def length_factor(default: float, slider: Slider = None) -> Number:
    return Number("k", _("Effective length factor"), "", default, (0.5, 10), slider)


def moment_ratio(default: float) -> Number:
    return Number("r_M", _("$M_1/M_2$, positive in single curvature"), "", default, (-1, 1), (-1, 1, 0.05))


def longitudinal(default: str) -> Choice[Bar]:
    return inputs.main_bar(_("Longitudinal bar"), default)


def spiral(default: str) -> Choice[Bar]:
    return inputs.slab_bar(_("Spiral bar"), default)


def spiral_strength(default: float) -> Number:
    return Number("f_{ys}", _("Yield strength of the spiral"), "ksc", default, (2000, 5600))


def layout(default: str) -> Choice[str]:
    options = {"two": _("Tied, two faces"), "four": _("Tied, four faces"), "circle": _("Circle, spiral")}
    return Choice(_("Section"), options, default)
