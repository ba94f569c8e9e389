"""Inputs that the shear calculations share."""

from __future__ import annotations

from ..._core.fields import Count, Number
from ..._core.messages import Message, _
from ...codes import EIT_1008_38 as CODE
from .. import inputs
from ..inputs import Slider

STIRRUPS = _("The section and its stirrups")


def legs() -> Count:
    return Count("n", _("Legs of each stirrup"), 2, (1, 8))


def lightweight(default: float = 1) -> Number:
    return Number(
        r"\lambda",
        _("Lightweight factor (1, {sand} or {light})", sand=CODE.sand_lightweight, light=CODE.all_lightweight),
        "",
        default,
        (0.5, 1),
    )


def factored_shear(default: float, slider: Slider = None) -> Number:
    return inputs.force("V_u", _("Factored shear"), "kg", default, slider)


def axial(symbol: str, label: Message, default: float, slider: Slider = None) -> Number:
    return Number(symbol, label, "kg", default, (-1e7, 1e7), slider)


def factored_axial(default: float, slider: Slider = None) -> Number:
    return axial("N_u", _("Factored axial force, tension negative"), default, slider)


def spacing(symbol: str, label: Message, default: float, slider: Slider = None) -> Number:
    return inputs.size(symbol, label, default, slider, (2, 150))


def rounding() -> Number:
    return Number(r"\Delta s", _("Step for rounding spacings"), "cm", 2.5, (0.5, 5))


def beam_load(symbol: str, label: Message, default: float, slider: Slider = None) -> Number:
    """A load that includes the beam's weight, and so is never zero."""
    return Number(symbol, label, "kg/m", default, (10, 200_000), slider)


def contact_width(default: float) -> Number:
    return inputs.size("b_v", _("Width of the contact surface"), default)
