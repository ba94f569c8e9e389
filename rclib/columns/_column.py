"""The section of a column and the places of its bars."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Self

from .._core.errors import InputError, require_less, require_not_negative, require_positive
from .._core.geometry import circle_area, rectangle_inertia
from .._core.messages import _
from .._core.roots import samples
from .._core.terms import PI, Quantity, named
from ..compatibility import Circle, Layer, Rectangle, ReinforcedSection
from ..materials import Materials


def _whole(field: str, count: float, multiple: int, fewest: int) -> int:
    require_positive(**{field: count})
    if count % multiple or count < fewest:
        text = _(
            "This layout takes {fewest} or more bars, in a multiple of {multiple}.", fewest=fewest, multiple=multiple
        )
        raise InputError(field, text)
    return int(count)


def _inner(b: float, h: float, d_prime: float) -> tuple[float, float]:
    require_positive(b=b, h=h, d_prime=d_prime)
    require_less("d_prime", named(d_prime, "d'", "cm"), Quantity(min(b, h) / 2, "b/2" if b < h else "h/2", "cm"))
    return float(b / 2 - d_prime), float(h / 2 - d_prime)


@dataclass(frozen=True)
class Column:
    """Equal bars, of total area `Ast`, at `places` (x, y) from the centre. Use one of the three constructors.

    Bending is in the plane of `h`, along y, with y positive away from the compressed face.
    """

    shape: Rectangle | Circle
    places: tuple[tuple[float, float], ...]
    Ast: float
    spiral: bool = False

    def __post_init__(self) -> None:
        require_not_negative(Ast=self.Ast)
        require_less("Ast", named(self.Ast, "A_{st}", "cm2"), Quantity(self.Ag, "A_g", "cm2"))

    @classmethod
    def two_faces(cls, *, b: float, h: float, d_prime: float, n_bars: float, Ast: float) -> Self:
        """A tied rectangle with half its bars on each of the faces of width `b`."""
        return cls._grid(b, h, d_prime, _whole("n_bars", n_bars, 2, 4) // 2, 2, Ast)

    @classmethod
    def four_faces(cls, *, b: float, h: float, d_prime: float, n_bars: float, Ast: float) -> Self:
        """A tied rectangle with as many bars on each face as on the others. An odd pair goes on the faces `b`."""
        both = _whole("n_bars", n_bars, 2, 4) // 2 + 2
        return cls._grid(b, h, d_prime, both - both // 2, both // 2, Ast)

    @classmethod
    def _grid(cls, b: float, h: float, d_prime: float, across: int, down: int, Ast: float) -> Self:
        x, y = _inner(b, h, d_prime)
        xs, ys = samples(-x, x, across - 1), samples(-y, y, down - 1)
        places = [(x, y) for y in ys for x in xs if x in (xs[0], xs[-1]) or y in (ys[0], ys[-1])]
        return cls(Rectangle(named(b, "b", "cm"), named(h, "h", "cm")), tuple(places), Ast)

    @classmethod
    def ring(cls, *, h: float, Ds: float, n_bars: float, Ast: float, spiral: bool = True) -> Self:
        """A circle with its bars on a ring of diameter `Ds`, one of them nearest the tension face."""
        require_positive(h=h, Ds=Ds)
        require_less("Ds", named(Ds, "D_s", "cm"), named(h, "h", "cm"))
        angles, radius = samples(0, 2 * math.pi, _whole("n_bars", n_bars, 1, 4))[:-1], float(Ds) / 2
        places = tuple((radius * math.sin(angle), radius * math.cos(angle)) for angle in angles)
        return cls(Circle(named(h, "h", "cm")), places, Ast, spiral)

    @property
    def h(self) -> float:
        """Depth in the plane of bending, or diameter."""
        return self.shape.h

    @property
    def b(self) -> float:
        """Width, or diameter."""
        return self.shape.b if isinstance(self.shape, Rectangle) else self.shape.h

    @property
    def Ag(self) -> float:
        """Gross area, cm2."""
        return self.b * self.h if isinstance(self.shape, Rectangle) else circle_area(self.h)

    @property
    def Ig(self) -> float:
        """Second moment of the gross section, cm4."""
        return rectangle_inertia(self.b, self.h) if isinstance(self.shape, Rectangle) else PI * self.h**4 / 64

    @property
    def Ise(self) -> float:
        """Second moment of the bars about the centre, cm4."""
        return float(self.Ast) * sum(y * y for _x, y in self.places) / len(self.places)

    def turned(self) -> Column:
        """The same column, for bending about its other axis."""
        shape = self.shape
        if isinstance(shape, Rectangle):
            shape = Rectangle(Quantity(self.h, "b", "cm"), Quantity(self.b, "h", "cm"))
        return replace(self, shape=shape, places=tuple((y, x) for x, y in self.places))

    def section(self, mat: Materials) -> ReinforcedSection:
        """The section, with bars at one depth gathered into a layer."""
        depths = [round(float(self.h) / 2 + y, 9) for _x, y in self.places]
        each = float(self.Ast) / len(depths)
        return ReinforcedSection(mat, self.shape, (Layer(depth, each * depths.count(depth)) for depth in set(depths)))
