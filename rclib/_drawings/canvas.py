"""A drawing board. Positions are in the member's own units, y downwards; offsets are in pixels."""

from __future__ import annotations

import math

from .._core.figures import Anchor, Dot, Label, Line, Panel, Point
from .._core.messages import Message, untranslated
from .._core.prose import plain
from .._core.terms import Quantity

_LETTER = 6.6  # px, a generous mean width of a character
_TICK = 3.5


def tag(quantity: float, *, value: bool = True) -> Message:
    """``b = 25 cm``, or the symbol alone for a figure that teaches the notation."""
    if not value and isinstance(quantity, Quantity):
        return untranslated(f"${quantity.symbol}$")
    return untranslated("{q=}" if isinstance(quantity, Quantity) and quantity.symbol else "{q}", q=quantity)


def words(text: object) -> Message:
    """Text that needs no translation, such as a bar call-out."""
    return untranslated("{text}", text=str(text))


class Canvas:
    """Collects the marks of one panel. The panel's size follows from what is drawn, labels included.

    Styles are classes in ``figures.css``: concrete, compressed, tensioned, steel, stirrup, rebar,
    support, band, outline, thin, axis, force and fault; and strong for text.
    """

    def __init__(self, scale: float, y_scale: float | None = None) -> None:
        """`scale` is pixels to the unit; `y_scale` differs only where depths must be exaggerated."""
        self.scale, self.y_scale = float(scale), float(y_scale or scale)
        self._marks: list[Line | Dot | Label] = []

    def _px(self, point: Point, dx: float = 0, dy: float = 0) -> Point:
        return float(point[0]) * self.scale + dx, float(point[1]) * self.y_scale + dy

    def line(self, *points: Point, style: str = "outline") -> None:
        self._marks.append(Line(tuple(map(self._px, points)), style))

    def shape(self, *points: Point, style: str = "concrete") -> None:
        self._marks.append(Line(tuple(map(self._px, points)), style, closed=True))

    def box(self, x: float, y: float, width: float, height: float, style: str = "concrete") -> None:
        self.shape((x, y), (x + width, y), (x + width, y + height), (x, y + height), style=style)

    def circle(self, centre: Point, radius: float, style: str = "steel") -> None:
        self._marks.append(Dot(self._px(centre), max(float(radius) * self.scale, 1.6), style))

    def text(
        self,
        at: Point,
        text: Message,
        anchor: Anchor = "middle",
        dx: float = 0,
        dy: float = 0,
        style: str = "",
    ) -> None:
        self._marks.append(Label(self._px(at, dx, dy), text, anchor, style=style))

    def callout(self, at: Point, text: Message, dx: float, dy: float = 0) -> None:
        """A label at an offset, with a leader back to what it names."""
        self._marks.append(Line((self._px(at), self._px(at, dx, dy)), "thin"))
        if dx:
            self.text(at, text, "start" if dx > 0 else "end", dx + math.copysign(4, dx), dy)
        else:
            self.text(at, text, dy=dy + math.copysign(9, dy))

    def arrow(self, tail: Point, head: Point, style: str = "force") -> None:
        (x0, y0), (x1, y1) = self._px(tail), self._px(head)
        length = math.hypot(x1 - x0, y1 - y0) or 1
        ux, uy = (x1 - x0) / length, (y1 - y0) / length
        x, y = x1 - 8 * ux, y1 - 8 * uy
        self._marks.append(Line(((x0, y0), (x, y)), style))
        self._marks.append(Line(((x1, y1), (x - 3 * uy, y + 3 * ux), (x + 3 * uy, y - 3 * ux)), style, closed=True))

    def _dimension_line(self, start: Point, end: Point, dx: float, dy: float) -> Point:
        (x0, y0), (x1, y1) = self._px(start, dx, dy), self._px(end, dx, dy)
        ux, uy = (math.copysign(1, dx), 0) if dx else (0, math.copysign(1, dy))
        reach = min(abs(dx + dy) - 3, 14)
        self._marks.append(Line(((x0, y0), (x1, y1)), "thin"))
        for x, y in ((x0, y0), (x1, y1)):
            self._marks.append(Line(((x - reach * ux, y - reach * uy), (x + 3 * ux, y + 3 * uy)), "thin"))
            self._marks.append(Line(((x - _TICK, y + _TICK), (x + _TICK, y - _TICK)), "outline"))
        return (x0 + x1) / 2, (y0 + y1) / 2

    def width(self, x0: float, x1: float, y: float, offset: float, text: Message) -> None:
        """A horizontal dimension, `offset` pixels below `y` (above, if negative)."""
        x, level = self._dimension_line((x0, y), (x1, y), 0, offset)
        self._marks.append(Label((x, level + math.copysign(11, offset)), text))

    def depth(self, y0: float, y1: float, x: float, offset: float, text: Message) -> None:
        """A vertical dimension, `offset` pixels right of `x` (left, if negative). Long ones read upwards."""
        side, y = self._dimension_line((x, y0), (x, y1), offset, 0)
        letters = len(plain(text, "en"))
        if letters > 3 and letters * _LETTER < abs(y1 - y0) * self.y_scale:
            self._marks.append(Label((side + math.copysign(10, offset), y), text, turned=True))
        else:
            self._marks.append(Label((side + math.copysign(7, offset), y), text, "start" if offset > 0 else "end"))

    def panel(self) -> Panel:
        return tuple(self._marks)
