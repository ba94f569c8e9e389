"""What the examples and the calculator of a column's base share."""

from __future__ import annotations

import math

from ... import development
from ..._core.errors import InputError, require_less
from ..._core.messages import _
from ..._core.terms import Quantity
from ..._core.work import Work
from ...bars import Bar

DETAIL = _("The dowels, with the lengths that they need")


def dowel_cover(dowel: Bar, count: float, *, c: float, cover: float, column_bar: Bar, work: Work) -> Quantity:
    """c of 12.2.3 for dowels spread round a square column, just inside its bars."""
    clear = work.step(_("Clear cover to the dowels"), "c_{cd}", cover + column_bar.db("d_{bc}"), "cm")
    pitch = 4 * (c - 2 * clear - dowel.db()) / count
    if pitch <= dowel.diameter:
        raise InputError("n_dowels", _("The dowels do not fit inside the column's bars."))
    spacing = work.step(_("Spacing of the dowels"), "s", pitch, "cm")
    return development.cover_dimension(dowel, cover=clear, spacing=spacing, work=work)


def margin(B: Quantity, *sides: Quantity) -> float:
    """From a centred column to the nearest edge of a square footing."""
    require_less("B", max(sides), B, or_equal=True)
    return (Quantity(B, "B", "cm") - max(sides)) / 2


def dowels_needed(As: float, dowel: Bar) -> int:
    """An even number, and one at least for each corner."""
    return max(4, 2 * math.ceil(As / dowel.area / 2))
