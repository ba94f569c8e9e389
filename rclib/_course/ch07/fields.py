"""Inputs that the two-way slab calculations share."""

from __future__ import annotations

from ..._core.fields import Number
from ..._core.messages import _
from .. import inputs
from ..inputs import Slider


def l1(default: float, slider: Slider = None) -> Number:
    return Number("l_1", _("Span analysed, centre to centre"), "m", default, (2, 20), slider)


def l2(default: float, slider: Slider = None) -> Number:
    return Number("l_2", _("Span across it"), "m", default, (2, 20), slider)


def c1(default: float, slider: Slider = None) -> Number:
    return inputs.size("c_1", _("Column side along the span"), default, slider)


def c2(default: float, slider: Slider = None) -> Number:
    return inputs.size("c_2", _("Column side across the span"), default, slider)


def square_column(default: float) -> Number:
    return inputs.size("c", _("Side of the square columns"), default)


def thickness(default: float, slider: Slider = None) -> Number:
    return inputs.size("h", _("Slab thickness"), default, slider, (6, 60))


def beam_depth(default: float, slider: Slider = None) -> Number:
    return inputs.size("h_b", _("Overall depth of the beams"), default, slider)


def superimposed(default: float) -> Number:
    return inputs.floor_load("w_{SD}", _("Dead load besides self-weight"), default)


def live(default: float, slider: Slider = None) -> Number:
    return inputs.floor_load("w_L", _("Service live load"), default, slider=slider)
