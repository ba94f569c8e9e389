"""The inputs that the note's examples and calculators share."""

from __future__ import annotations

from ... import steel
from ..._core.fields import Givens, Number
from ..._core.messages import Message, _
from .. import inputs


def yield_stress(default: float = 2500) -> Number:
    return Number("F_y", _("Yield stress of the steel"), "ksc", default, (2000, 5000))


def modulus() -> Number:
    return Number("E", _("Modulus of structural steel"), "ksc", 2.1e6, (1.9e6, 2.2e6))


def load(default: float, slider: inputs.Slider = None) -> Number:
    return Number("P", _("Service load on the column"), "t", default, (0.5, 5000), slider)


def length(default: float, slider: inputs.Slider = None, symbol: str = "L", label: Message | None = None) -> Number:
    return Number(symbol, label or _("Length of the column"), "cm", default, (50, 4000), slider)


def length_factor(symbol: str = "K", label: Message | None = None) -> Number:
    return Number(symbol, label or _("Effective length factor"), "", 1, (0.5, 10))


def area(symbol: str, label: Message, default: float) -> Number:
    return Number(symbol, label, "cm2", default, (1, 2000))


def inertia(symbol: str, label: Message, default: float) -> Number:
    return Number(symbol, label, "cm4", default, (0.5, 2e6))


def small(symbol: str, label: Message, default: float) -> Number:
    """A radius of gyration, or the distance to a centroid."""
    return inputs.size(symbol, label, default, limits=(0.3, 60))


def overall(default: float, slider: inputs.Slider = None) -> Number:
    return inputs.size("h", _("Width over the backs of the parts"), default, slider, (10, 200))


def gauge(default: float, slider: inputs.Slider = None) -> Number:
    return inputs.size("g", _("Distance between the fastener lines"), default, slider, (5, 200))


def lacing_angle(slider: inputs.Slider = None) -> Number:
    return Number(r"\theta", _("Angle of the lacing to the column's axis"), "deg", 60, (30, 80), slider)


def lacing_thickness(default: float) -> Number:
    return inputs.size("t", _("Thickness of a lacing bar"), default, limits=(0.2, 5))


def angle() -> tuple[Number, Number, Number, Number]:
    """A1, I1, c and rv of L 75x75x12."""
    return (
        area("A_1", _("One angle: area"), 16.7),
        inertia("I_1", _("One angle: moment of inertia"), 82.4),
        small("c", _("One angle: back to centroid"), 2.29),
        small("r_v", _("One angle: least radius of gyration"), 1.44),
    )


def channel() -> tuple[Number, Number, Number, Number]:
    """A1, Ix1, Iy1 and cy of a channel 300x90x43.8."""
    return (
        area("A_1", _("One channel: area"), 55.74),
        inertia("I_{x1}", _("One channel: strong-axis inertia"), 7440),
        inertia("I_{y1}", _("One channel: weak-axis inertia"), 373),
        small("c_y", _("One channel: back to centroid"), 2.33),
    )


def column_depth(default: float) -> Number:
    return inputs.size("d", _("Depth of the steel section"), default, limits=(10, 120))


def flange(default: float) -> Number:
    return inputs.size("b_f", _("Flange width"), default, limits=(5, 60))


def support(default: float) -> tuple[Number, Number]:
    return (
        inputs.size("N_2", _("Length of the concrete support"), default, limits=(10, 1000)),
        inputs.size("B_2", _("Width of the concrete support"), default, limits=(10, 1000)),
    )


def plate(N: float, B: float) -> tuple[Number, Number]:
    return inputs.size("N", _("Length of the plate"), N), inputs.size("B", _("Width of the plate"), B, limits=(5, 300))


class OnFooting(Givens):
    P = load(160, (10, 300, 5))
    d = column_depth(30)
    bf = flange(30)
    fc = inputs.fc(210)
    Fy = yield_stress()
    N2, B2 = support(250)

    @property
    def base(self) -> steel.Base:
        return steel.Base(P=self.P, d=self.d, bf=self.bf, fc=self.fc, N2=self.N2, B2=self.B2)
