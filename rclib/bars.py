"""Thai reinforcing bars: RB is plain round (TIS 20), DB is deformed (TIS 24)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ._core.errors import InputError
from ._core.geometry import circle_area
from ._core.messages import _
from ._core.terms import Quantity

__all__ = ["BARS", "Bar", "bar"]


@dataclass(frozen=True)
class Bar:
    """A bar size. Get one from `bar`."""

    name: str
    diameter: float
    """cm"""

    @property
    def deformed(self) -> bool:
        """Whether it is a DB bar."""
        return self.name.startswith("DB")

    def db(self, symbol: str = "d_b") -> float:
        """The diameter in cm, under a symbol for use in formulas."""
        return Quantity(self.diameter, symbol, "cm")

    @cached_property
    def area(self) -> float:
        """Cross-section, cm2."""
        return circle_area(self.db())

    @property
    def mass(self) -> float:
        """Mass of 1 cm of bar, kg."""
        return 0.00785 * float(self.area)

    def __str__(self) -> str:
        return self.name


BARS: tuple[Bar, ...] = (
    *(Bar(f"RB{mm}", mm / 10) for mm in (6, 9, 12, 15, 19, 25)),
    *(Bar(f"DB{mm}", mm / 10) for mm in (10, 12, 16, 20, 25, 28, 32, 36, 40)),
)
"""The sizes usually stocked."""


def bar(name: str) -> Bar:
    """The bar with this name, such as ``"DB25"``."""
    for candidate in BARS:
        if candidate.name == str(name).replace(" ", "").upper():
            return candidate
    names = ", ".join(map(str, BARS))
    raise InputError("bar", _("“{text}” is not one of: {names}.", text=str(name)[:40], names=names))
