"""Inputs that the calculations of note B share."""

from __future__ import annotations

import math
from itertools import combinations

from ... import pile_caps
from ..._core.errors import InputError, require_within
from ..._core.fields import Choice, Count, Givens, Number, Numbers
from ..._core.figures import Point
from ..._core.messages import Message, _, untranslated
from .. import inputs
from ..ch10 import fields
from ..note_a.givens import column_load, column_spacing


def pile_load(default: float) -> Number:
    return fields.load("R_a", _("Allowable load on each pile"), default, lowest=1)


def allowance(default: float) -> Number:
    return inputs.fraction("k_w", _("Guess at the cap's weight, as a fraction of the load"), default)


def column(symbol: str, axis: str, default: float) -> Number:
    return inputs.size(symbol, _("Column side along {axis}", axis=axis), default)


def trial_thickness(default: float) -> Number:
    return inputs.size("h", _("Thickness, first trial"), default, limits=(15, 400))


def trial_depth(default: float) -> Number:
    return inputs.size("d", _("Effective depth, first trial"), default)


def layout_name(key: str) -> Message:
    return _("8, staggered") if key == "8s" else untranslated(key)


class Group(Givens):
    """A standard layout or the reader's own, with one pile that may be driven out of position."""

    layout = Choice(
        _("Piles"), {**{key: layout_name(key) for key in pile_caps.LAYOUTS}, "own": _("My own coordinates")}, "6"
    )
    s = fields.pile_spacing(90, (75, 200, 5)).only_when("layout", *list(pile_caps.LAYOUTS)[1:])
    xs = Numbers(
        Number("x", _("$x$ of each pile, from the column"), "cm", 0, (-1000, 1000)), (-95, -90, 0, 5, 95, 100), 30
    ).only_when("layout", "own")
    ys = Numbers(
        Number("y", _("$y$ of each pile, from the column"), "cm", 0, (-1000, 1000)), (-50, 50, -55, 45, -45, 55), 30
    ).only_when("layout", "own")
    D = fields.pile_size(30)
    C = fields.pile_edge(45)
    moved = Count("i", _("Pile that is out of position"), 1, (1, 30))
    dx = Number(r"\Delta_x", _("Its offset along $x$"), "cm", 0, (-100, 100), (-30, 30, 1))
    dy = Number(r"\Delta_y", _("Its offset along $y$"), "cm", 0, (-100, 100), (-30, 30, 1))
    Mx = Number("M_x", _("Service moment that loads the $+y$ side"), "t-m", 0, (-2000, 2000), (-60, 60, 1))
    My = Number("M_y", _("Service moment that loads the $+x$ side"), "t-m", 0, (-2000, 2000), (-60, 60, 1))

    def piles(self) -> tuple[list[Point], list[Point]]:
        """The piles as drawn, and as driven."""
        if self.layout != "own":
            drawn = list(pile_caps.standard_piles(self.layout, self.D if self.layout == "1" else self.s))
        elif len(self.xs) != len(self.ys):
            raise InputError("ys", _("Give one value for each pile."))
        else:
            drawn = [(float(x), float(y)) for x, y in zip(self.xs, self.ys, strict=True)]
        driven = list(drawn)
        if self.dx or self.dy:
            require_within("moved", self.moved, 1, len(drawn), "")
            x, y = drawn[int(self.moved) - 1]
            driven[int(self.moved) - 1] = (x + float(self.dx), y + float(self.dy))
        if any(math.dist(p, q) < self.D for p, q in combinations(driven, 2)):
            raise InputError("D", _("Two piles overlap."))
        return drawn, driven


class TwoColumns(Givens):
    PD1 = column_load("D", 1, 110)
    PL1 = column_load("L", 1, 90)
    PD2 = column_load("D", 2, 165)
    PL2 = column_load("L", 2, 135)
    S = column_spacing(4)
    c = fields.square_column(40)
    Ra = pile_load(30)
    fc = inputs.fc(240)
    fy = inputs.fy()
    allowance = allowance(0.3)
    nx = Count("n_x", _("Piles in each row along the length"), 6, (2, 12))
    ny = Count("n_y", _("Rows of piles across the width"), 4, (2, 6))
    sy = inputs.size("s_y", _("Pile spacing across the width"), 90, limits=(30, 600))
    C = fields.pile_edge(30)
    h = fields.thickness(100)
    d = inputs.effective_depth(90)
