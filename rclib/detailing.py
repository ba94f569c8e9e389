"""Where real bars go: layers in a beam, and spacing in a slab. Lengths in cm."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ._core.errors import InputError, require_positive
from ._core.messages import _
from ._core.terms import Quantity, named, round_down, total
from ._core.work import UNRECORDED, Work
from .bars import Bar
from .codes import Code

__all__ = ["STRIP", "Cage", "Layout", "bars_per_layer", "spacing_for", "usable_spacing", "width_needed"]

STRIP: float = Quantity(100, "b", "cm")
ONE_METRE = Quantity(STRIP, "", "cm")  # the same with no symbol, where b is something else
"""Width of the strip in which a slab is designed."""


@dataclass(frozen=True)
class Cage:
    """What positions the bars of a beam: clear cover, the stirrup if any, and the clear gap between layers."""

    cover: float
    stirrup: Bar | None
    gap: float

    def __post_init__(self) -> None:
        require_positive(cover=self.cover, gap=self.gap)

    @cached_property
    def inset(self) -> float:
        """From the face of the concrete to the inside of the stirrup."""
        cover = named(self.cover, "c_c", "cm")
        return cover + self.stirrup.db("d_t") if self.stirrup else cover


@dataclass(frozen=True)
class Layout:
    """`count` equal bars in a cage, filled in layers of `per_layer` from the face of the beam."""

    bar: Bar
    count: int
    per_layer: int
    cage: Cage

    def __post_init__(self) -> None:
        require_positive(count=self.count, per_layer=self.per_layer)
        for field in ("count", "per_layer"):
            if not isinstance(value := getattr(self, field), int):
                raise InputError(field, _("{value} is not a whole number.", value=value))

    @property
    def layers(self) -> tuple[int, ...]:
        """Bars in each layer, outermost first."""
        full, rest = divmod(self.count, self.per_layer)
        return (self.per_layer,) * full + ((rest,) if rest else ())

    @property
    def area(self) -> float:
        """Steel area, cm2."""
        return Quantity(self.count, "n") * self.bar.area

    @property
    def pitch(self) -> float:
        """Distance between the centres of neighbouring layers."""
        return self.bar.db() + named(self.cage.gap, "s_v", "cm")

    def outer_centre(self, work: Work = UNRECORDED) -> Quantity:
        """dc: from the face to the centre of the outermost layer."""
        return work.step(_("Face to the centre of the outer bars"), "d_c", self.cage.inset + self.bar.db() / 2, "cm")

    def centroid(self, work: Work = UNRECORDED) -> Quantity:
        """dcg: from the face to the centroid of all the bars."""
        dc = self.outer_centre(work)
        if len(self.layers) == 1:
            return dc
        counts = [Quantity(count, f"n_{{{index + 1}}}") for index, count in enumerate(self.layers)]
        moment = total([counts[1], *(index * count for index, count in enumerate(counts) if index > 1)])
        shift = moment / Quantity(self.count, "n") * self.pitch
        return work.step(_("Face to the centroid of the bars"), "d_{cg}", dc + shift, "cm")

    def __str__(self) -> str:
        layers = f" ({' + '.join(map(str, self.layers))})" if len(self.layers) > 1 else ""
        return f"{self.count}-{self.bar}{layers}"


def width_needed(code: Code, cage: Cage, bar: Bar, count: int) -> float:
    """Least width of a beam with `count` bars in one layer (7.6.1)."""
    n = Quantity(count, "n_1")
    return 2 * cage.inset + n * bar.db() + (n - 1) * code.clear_spacing(bar.db())


def bars_per_layer(code: Code, cage: Cage, bar: Bar, width: float) -> int:
    """The most bars that fit in one layer: 0 if not even one does."""
    require_positive(width=width)
    one, two = (float(width_needed(code, cage, bar, count)) for count in (1, 2))
    return max(0, 1 + int(round_down((width - one) / (two - one))))


def spacing_for(bar: Bar, As: float) -> float:
    """The spacing at which `bar` supplies `As` cm2 in each metre of slab."""
    require_positive(As=As)
    return STRIP * Quantity(bar.area, "A_b", "cm2") / As


def usable_spacing(widest: float, step: float = 1) -> float:
    """A spacing rounded down to a multiple of `step`, as it goes on a drawing."""
    require_positive(widest=widest, step=step)
    return round_down(widest) if step == 1 else round_down(widest / step) * step
