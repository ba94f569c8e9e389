"""The inputs that each example of note A shares with its calculator."""

from __future__ import annotations

from typing import Literal

from ..._core.fields import Choice, Givens, Number
from ..._core.messages import _
from .. import inputs
from ..ch10 import fields


def column_load(kind: Literal["D", "L"], number: int, default: float) -> Number:
    label = (
        _("Service dead load, column {n}", n=number) if kind == "D" else _("Service live load, column {n}", n=number)
    )
    return fields.load(
        f"P_{{{kind}{number}}}", label, default, (5 if kind == "D" else 0, 300, 5), 0.1 if kind == "D" else 0
    )


def column_spacing(default: float) -> Number:
    return fields.side("S", _("Column spacing, centre to centre"), default, (2, 9, 0.1))


class Wall(Givens):
    wD = Number("w_D", _("Service dead load"), "t/m", 8, (0.1, 200), (1, 40, 1))
    wL = Number("w_L", _("Service live load"), "t/m", 12, (0, 200), (0, 40, 1))
    t_wall = inputs.size("t", _("Wall thickness"), 30)
    wall = Choice(_("Wall"), {"concrete": _("Concrete wall"), "masonry": _("Masonry wall")}, "concrete")
    qa = fields.allowable(18)
    Df = fields.base_depth(1)
    gamma_s = fields.soil_weight()
    fc = inputs.fc(210)
    fy = inputs.fy()
    B = fields.side("B", _("Width of the footing"), 1.3, (0.6, 4, 0.05))
    h = fields.thickness(25, (20, 80, 1))
    cover = fields.cover()
    bar = fields.mat_bar("DB12")
    s_bars = inputs.size("s", _("Spacing of the main bars"), 20, (7.5, 45, 2.5), (4, 100))


class Strapped(Givens):
    PD1 = column_load("D", 1, 50)
    PL1 = column_load("L", 1, 25)
    PD2 = column_load("D", 2, 80)
    PL2 = column_load("L", 2, 40)
    L1 = fields.side("L_1", _("Exterior pad, along the strap"), 1.8, (0.8, 4, 0.05))
    B1 = fields.side("B_1", _("Exterior pad, across the strap"), 2.75, (1, 5, 0.05))
    B2 = fields.side("B_2", _("Side of the interior pad"), 2.5, (1, 5, 0.05))
    S = column_spacing(5.4)
    c = fields.square_column(40)
    q_net = Number("q_{net}", _("Net allowable soil pressure"), "t/m2", 18, (1, 200))
    fc = inputs.fc(240)
    fy = inputs.fy()
    b = inputs.size("b", _("Width of the strap"), 50, limits=(20, 300))
    d = inputs.effective_depth(72)
