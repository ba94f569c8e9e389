"""Quantities of concrete and steel."""

from __future__ import annotations

from ..._core.figures import Table
from ..._core.messages import Message, _
from ..._core.terms import amount
from ..._core.work import Work
from ..._drawings.canvas import words
from ...bars import Bar


def hook(bar: Bar) -> float:
    """The length that a standard 90-degree hook adds: its tail and its bend."""
    return 16 * bar.diameter


def closed_tie(tie: Bar, width: float, depth: float) -> float:
    """The length of a closed tie of these outside sizes, with two 135-degree hooks."""
    return 2 * float(width + depth + max(6 * tie.diameter, 7.5))


class Takeoff:
    """The bars of one member, as they are drawn."""

    def __init__(self) -> None:
        self._lengths: dict[Bar, float] = {}

    def add(self, bar: Bar, count: float, length: float) -> None:
        self._lengths[bar] = self._lengths.get(bar, 0) + float(count) * float(length)

    def report(self, volume: float, caption: Message, work: Work) -> None:
        work.heading(_("Quantities"))
        work.show_in("kg")
        sizes = sorted(self._lengths.items(), key=lambda item: item[0].diameter)
        rows = [(words(size), amount(length, "m"), amount(length * size.mass, "kg")) for size, length in sizes]
        work.figure(caption, Table([_("Bar"), _("Length"), _("Weight")], rows))
        work.report(
            concrete=work.step(_("Volume of concrete"), "V", volume, "m3"),
            steel=work.step(_("Weight of steel, without waste"), "W_s", sum(float(row[2]) for row in rows), "kg"),
        )
