"""The inputs that the note's examples and calculators share."""

from __future__ import annotations

from ... import piles
from ..._core.fields import Choice, Givens, Number
from ..._core.messages import Message, _
from .. import inputs
from ..note_d.fields import modulus, yield_stress

RULES: dict[piles.PressureRule, Message] = {
    "jaky": _("At rest (Jaky)"),
    "nc_clay": _("At rest, normally consolidated clay"),
    "active": _("Active"),
}
SAFETY = 2.5
SHAPES = {"square": _("Square"), "round": _("Round"), "H": _("H-pile")}


def shape() -> Choice[str]:
    return Choice(_("Section of the pile"), SHAPES, "square")


def width(default: float) -> Number:
    return Number("D", _("Width or diameter of the pile"), "m", default, (0.1, 2.5))


def length(default: float, slider: inputs.Slider = None) -> Number:
    return Number("L", _("Embedded length"), "m", default, (1, 80), slider)


def thickness(label: Message, default: float, symbol: str = "H") -> Number:
    return Number(symbol, label, "m", default, (0.1, 100))


def strength(label: Message, default: float, symbol: str = "S_u") -> Number:
    return Number(symbol, label, "t/m2", default, (0.2, 50))


def adhesion(label: Message, default: float, symbol: str = r"\alpha") -> Number:
    return Number(symbol, label, "", default, (0.1, 1.5))


def unit_weight(label: Message) -> Number:
    return Number(r"\gamma", label, "t/m3", 1.6, (1.1, 2.4))


def friction_angle(label: Message) -> Number:
    return Number(r"\phi", label, "deg", 23, (10, 40))


def delta_ratio() -> Number:
    return Number(r"r_\delta", _(r"Ratio $\delta/\phi$"), "", 1, (0.3, 1))


def water_table(slider: inputs.Slider = None) -> Number:
    return Number("z_w", _("Depth of the water table"), "m", 1, (0, 100), slider)


def tip_factor() -> Number:
    return Number("N_c", _("Bearing factor at the tip"), "", 9, (5, 15))


def safety() -> Number:
    return Number("FS", _("Factor of safety"), "", SAFETY, (2, 5))


def group_load() -> Number:
    return Number("P", _("Service load on the group, cap included"), "t", 150, (1, 10_000))


class SteelPile(Givens):
    """H 300x300x10x15 about its weak axis, in very soft clay."""

    A = Number("A", _("Area of the steel"), "cm2", 119.8, (5, 2000))
    Iy = Number("I_y", _("Least moment of inertia"), "cm4", 6750, (2, 1e6))
    E = modulus()
    K = Number("K", _("Lateral stiffness of the soil, $k_h$ times the width"), "ksc", 5.3, (0.1, 2000), (0.5, 30, 0.1))


class StraightPile(SteelPile):
    L = length(20, (2, 50, 0.5))
    Fy = yield_stress(3600)


class BentPile(SteelPile):
    y = Number("y", _("Axis to the extreme fibre"), "cm", 15, (1, 100))
    sigma_allow = Number(r"\sigma_a", _("Allowable stress of the pile"), "ksc", 845, (200, 2500))
    R_min = Number(r"R_{\min}", _("Least radius of curvature"), "m", 800, (20, 100_000), (200, 4000, 20))
