"""What a draped tendon does to a slab: uniform compression, an upward load, and a primary moment."""

from __future__ import annotations

from dataclasses import dataclass

from .._core.errors import require_positive, require_within
from .._core.messages import Message, _, listed
from .._core.sheet import Check
from .._core.terms import Quantity, named
from .._core.work import UNRECORDED, Work
from ..codes import Code
from ..detailing import STRIP


@dataclass(frozen=True)
class Profile:
    """A tendon's parabola over one span of a slab `h` thick, through its heights at the ends and at midspan."""

    span: float
    h: float
    left: float
    middle: float
    right: float

    def __post_init__(self) -> None:
        require_positive(span=self.span, h=self.h)
        for field in ("left", "middle", "right"):
            require_within(field, getattr(self, field), 0, self.h, "cm")

    @property
    def drape(self) -> float:
        """How far the middle hangs below the chord that joins the ends."""
        return (self.left + self.right) / 2 - self.middle

    def height(self, x: float) -> float:
        """The tendon's height at `x` from the left end."""
        t, left = float(x) / float(self.span), float(self.left)
        return left + (float(self.right) - left) * t - 4 * float(self.drape) * t * (1 - t)

    def primary_moment(self, Fe: float, x: float) -> float:
        """M1: the force times its eccentricity. It sags where the tendon is above mid-depth."""
        return Fe * (Quantity(self.height(x), "y", "cm") - self.h / 2)


def precompression(Fe: float, h: float, *, work: Work = UNRECORDED) -> Quantity:
    """fpc, from the effective force on a strip 1 m wide."""
    require_positive(Fe=Fe, h=h)
    return work.step(
        _("Average precompression"), "f_{pc}", named(Fe, "F_e", "kg") / (STRIP * named(h, "h", "cm")), "ksc"
    )


def balanced_load(
    Fe: float, profile: Profile, *, mark: str = "", place: Message | None = None, work: Work = UNRECORDED
) -> tuple[Quantity, Quantity]:
    """The drape, and the upward area load that the tendons put on the span.

    `mark` is added to their subscripts, and `place` to their labels.
    """

    def label(text: Message) -> Message:
        return listed([text, place], ": ") if place else text

    require_positive(Fe=Fe)
    drape = work.step(label(_("Drape")), f"a_{{{mark}}}" if mark else "a", profile.drape, "cm")
    lift = 8 * named(Fe, "F_e", "kg") * drape / (STRIP * named(profile.span, "L", "m") ** 2)
    return drape, work.step(label(_("Load balanced by the tendons")), f"w_{{bal{mark}}}", lift, "kg/m2")


def check_layout(code: Code, *, fpc: float, spacing: float, h: float, work: Work = UNRECORDED) -> list[Check]:
    """Check the precompression, and the spacing of the tendons in the direction in which they are spread (18.12.4)."""
    require_positive(fpc=fpc, spacing=spacing, h=h)
    hint = _("Use more tendons.")
    return [
        work.check(
            "precompression",
            _("Least precompression"),
            code.least_precompression,
            named(fpc, "f_{pc}", "ksc"),
            hint=hint,
        ),
        work.check("tendon_spacing", _("Tendon spacing"), named(spacing, "s", "cm"), code.tendon_spacing(h), hint=hint),
    ]
