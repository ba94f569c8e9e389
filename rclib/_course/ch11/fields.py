"""Inputs that the prestressed chapters share."""

from __future__ import annotations

from ..._core.fields import Count, Number
from ..._core.messages import _
from ...codes import EIT_1008_38 as CODE
from ...materials import FC_RANGE
from .. import inputs
from ..inputs import Slider

STRAND_KINDS = {
    "low_relaxation": _("Low-relaxation strand, grade 270"),
    "stress_relieved": _("Stress-relieved strand, grade 270"),
}
STEEL_KINDS = STRAND_KINDS | {
    "low_relaxation_250": _("Low-relaxation wire, grade 250"),
    "low_relaxation_240": _("Low-relaxation wire, grade 240 or 235"),
    "stress_relieved_250": _("Stress-relieved strand or wire, grade 250"),
    "stress_relieved_240": _("Stress-relieved wire, grade 240 or 235"),
    "bar": _("Stress-relieved bar, grade 145 or 160"),
}


def span(default: float, slider: Slider = None) -> Number:
    return inputs.span("L", _("Span"), default, slider)


def self_weight(default: float) -> Number:
    return inputs.line_load("w_d", _("Self-weight"), "kg/m", default)


def added_dead(default: float, slider: Slider = None) -> Number:
    return inputs.line_load("w_{sd}", _("Superimposed dead load"), "kg/m", default, slider)


def live(default: float, slider: Slider = None) -> Number:
    return inputs.line_load("w_l", _("Live load"), "kg/m", default, slider)


def fci(default: float, slider: Slider = None) -> Number:
    return Number("f'_{ci}", _("Concrete strength at transfer"), "ksc", default, FC_RANGE, slider)


def area(default: float) -> Number:
    return Number("A_c", _("Area of the section"), "cm2", default, (100, 100_000))


def inertia(default: float) -> Number:
    return Number("I_c", _("Gross moment of inertia"), "cm4", default, (1000, 1e9))


def to_bottom(default: float) -> Number:
    return inputs.size("y_b", _("Centroid to the bottom fibre"), default, limits=(3, 250))


def to_top(default: float) -> Number:
    return inputs.size("y_t", _("Centroid to the top fibre"), default, limits=(3, 250))


def eccentricity(default: float, slider: Slider = None) -> Number:
    return inputs.size("e", _("Eccentricity at midspan"), default, slider, (0, 200))


def end_eccentricity(default: float, slider: Slider = None) -> Number:
    return inputs.size("e_0", _("Eccentricity at the supports"), default, slider, (-100, 200))


def tendon_area(default: float, slider: Slider = None) -> Number:
    return Number("A_{ps}", _("Area of the tendons"), "cm2", default, (0.1, 300), slider)


def tendon_depth(default: float, slider: Slider = None) -> Number:
    return inputs.size("d_p", _("Depth of the tendons"), default, slider)


def strands(default: int) -> Count:
    return Count("n", _("Number of strands"), default, (1, 100))


def strand_area(default: float) -> Number:
    return Number("A_{p1}", _("Area of one strand"), "cm2", default, (0.1, 2))


def fpu(default: float, limits: tuple[float, float] = (9000, 22_000)) -> Number:
    return Number("f_{pu}", _("Tensile strength of the tendon"), "ksc", default, limits)


def fpy_ratio(default: float) -> Number:
    return Number("f_{py}/f_{pu}", _("Yield ratio of the tendon"), "", default, (0.80, 0.95))


def fse(default: float, slider: Slider = None) -> Number:
    return Number("f_{se}", _("Effective tendon stress"), "ksc", default, (1000, 16_000), slider)


def modulus() -> Number:
    return Number("E_{ps}", _("Modulus of the tendon"), "ksc", float(CODE.Eps), (1.7e6, 2.2e6))


def jack_ratio(default: float, slider: Slider = None, lowest: float = 0.6) -> Number:
    return Number("f_{pi}/f_{pu}", _("Initial stress ratio"), "", default, (lowest, 0.80), slider)


def volume_to_surface(default: float) -> Number:
    return inputs.size("(V/S)", _("Volume over surface"), default, limits=(1, 40))


def humidity(default: float, slider: Slider = None) -> Number:
    return Number("RH", _("Mean relative humidity, per cent"), "", default, (10, 100), slider)


def transfer_force(default: float, unit: str, slider: Slider = None) -> Number:
    return inputs.force("P_p", _("Prestress force just after transfer"), unit, default, slider)


def effective_force(default: float, unit: str) -> Number:
    return inputs.force("P_e", _("Effective prestress force"), unit, default)


def share_left(default: float) -> Number:
    return Number("R", _("Share left after the losses, $P_e/P_p$"), "", default, (0.6, 1))


def transfer_end(default: float) -> Number:
    return Number("x_t", _("Support to the end of the transfer length"), "m", default, (0, 3))
