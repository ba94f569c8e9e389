"""Inputs that footings and pile caps share."""

from __future__ import annotations

from ..._core.fields import Choice, Count, Number
from ..._core.messages import Message, _
from ...bars import Bar
from ...materials import FC_RANGE
from .. import inputs


def load(symbol: str, label: Message, default: float, slider: inputs.Slider = None, lowest: float = 0.1) -> Number:
    return Number(symbol, label, "t", default, (lowest, 5000), slider)


def dead(default: float, slider: inputs.Slider = None) -> Number:
    return load("P_D", _("Service dead load"), default, slider)


def live(default: float, slider: inputs.Slider = None) -> Number:
    return load("P_L", _("Service live load"), default, slider, 0)


def factored(default: float, slider: inputs.Slider = None) -> Number:
    return load("P_u", _("Factored column load"), default, slider)


def side(symbol: str, label: Message, default: float, slider: inputs.Slider = None) -> Number:
    """A dimension in plan, in metres."""
    return Number(symbol, label, "m", default, (0.4, 25), slider)


def square_side(default: float) -> Number:
    return side("B", _("Side of the square footing"), default)


def thickness(default: float, slider: inputs.Slider = None) -> Number:
    return inputs.size("h", _("Thickness"), default, slider, (15, 400))


def square_column(default: float) -> Number:
    return inputs.size("c", _("Side of the square column"), default)


def column_side(number: int, default: float, slider: inputs.Slider = None) -> Number:
    return inputs.size(f"c_{number}", _("Column side {n}", n=number), default, slider)


def allowable(default: float, slider: inputs.Slider = None) -> Number:
    return Number("q_a", _("Allowable soil pressure"), "t/m2", default, (1, 200), slider)


def base_depth(default: float) -> Number:
    return Number("D_f", _("Depth of the base below ground"), "m", default, (0.2, 10))


def soil_weight(default: float = 2) -> Number:
    return Number(r"\gamma_s", _("Unit weight of the fill"), "t/m3", default, (1, 2.5))


def cover(default: float = 7.5) -> Number:
    return Number("c_c", _("Clear cover"), "cm", default, (4, 15))


def concrete(symbol: str, label: Message, default: float) -> Number:
    return Number(symbol, label, "ksc", default, FC_RANGE)


def column_concrete(default: float) -> Number:
    return concrete("f'_{cc}", _("Concrete strength of the column"), default)


def mat_bar(default: str) -> Choice[Bar]:
    return inputs.main_bar(_("Bars of the footing"), default)


def dowel(default: str) -> Choice[Bar]:
    return inputs.main_bar(_("Dowel"), default)


def dowel_count(default: int) -> Count:
    return inputs.bar_count("n", _("Number of dowels"), default, 4)


def column_bar(default: str) -> Choice[Bar]:
    return inputs.main_bar(_("Bars of the column"), default)


def pile_size(default: float, slider: inputs.Slider = None) -> Number:
    return inputs.size("D", _("Pile size"), default, slider, (15, 150))


def pile_spacing(default: float, slider: inputs.Slider = None) -> Number:
    return inputs.size("s", _("Pile spacing"), default, slider, (30, 600))


def pile_edge(default: float) -> Number:
    return inputs.size("C", _("Pile centre to the edge"), default)
