"""Inputs that the calculations of chapter 4 share."""

from __future__ import annotations

from ..._core.fields import Number
from ..._core.messages import Message, _
from ...codes import EIT_1008_38 as CODE
from ...codes import Support
from .. import inputs
from ..inputs import Slider

SUPPORTS: dict[Support, Message] = {
    "simple": _("Simply supported"),
    "one-end": _("One end continuous"),
    "both-ends": _("Both ends continuous"),
    "cantilever": _("Cantilever"),
}


def unit_weight(default: float) -> Number:
    low, high = (1000 * limit for limit in CODE.unit_weights)
    return Number("w_c", _("Unit weight of the concrete"), "t/m3", default, (low, high))


def rupture_factor() -> Number:
    return Number("k_f", _("Lightweight factor on $f_r$"), "", 0.85, (0.75, 1))


def span(default: float, slider: Slider = None) -> Number:
    return inputs.span("L", _("Span"), default, slider)


def beam_depth(default: float, slider: Slider = None) -> Number:
    return inputs.size("h_b", _("Overall depth of the beams"), default, slider, (15, 300))


def spacing(default: float) -> Number:
    return Number("s", _("Web spacing, centre to centre"), "m", default, (0.2, 20))


def dead_line(default: float) -> Number:
    return inputs.line_load("w_{sd}", _("Superimposed dead load"), "kg/m", default)


def live_line(default: float, slider: Slider = None) -> Number:
    return inputs.line_load("w_l", _("Live load"), "kg/m", default, slider)


def dead_area(default: float) -> Number:
    return inputs.floor_load("q_{sd}", _("Superimposed dead load"), default)


def live_area(default: float, slider: Slider = None) -> Number:
    return inputs.floor_load("q_l", _("Live load"), default, slider=slider)


def sustained(default: float) -> Number:
    return inputs.fraction("k_s", _("Sustained fraction of the live load"), default)


def time_factor(default: float) -> Number:
    return Number(r"\xi", _("Time-dependent factor"), "", default, (0, 4))


def creep(default: float) -> Number:
    return Number("C_u", _("Ultimate creep coefficient"), "", default, (0, 5))


def shrinkage() -> Number:
    return Number(r"\varepsilon_{sh}", _("Ultimate shrinkage strain"), "", 0.0004, (0, 0.0015))


def compression_steel(default: float, slider: Slider = None) -> Number:
    return Number("A'_s", _("Compression steel"), "cm2", default, (0, 1000), slider)
