"""The shape of a beam section."""

from __future__ import annotations

from dataclasses import dataclass

from .._core.errors import InputError, require_less, require_positive
from .._core.messages import _
from .._core.terms import Quantity, named
from .._core.work import UNRECORDED, Work
from ..codes import Code

_SYMBOLS = {"b": "b", "d": "d", "bw": "b_w", "hf": "h_f", "d_prime": "d'"}


@dataclass(frozen=True, kw_only=True)
class Section:
    """A rectangle of width `b`; or, with `bw` and `hf`, a T or L whose flange of width `b` is compressed.

    `d` and `d_prime` run from the compression face to the centroids of the tension and compression bars.
    """

    b: float
    d: float
    bw: float | None = None
    hf: float | None = None
    d_prime: float | None = None

    def __post_init__(self) -> None:
        if (self.bw is None) != (self.hf is None):
            raise InputError("hf" if self.hf is None else "bw", _("A flanged section needs both $b_w$ and $h_f$."))
        sizes = {}
        for field, symbol in _SYMBOLS.items():
            if (value := getattr(self, field)) is not None or field in ("b", "d"):
                require_positive(**{field: value})
                sizes[field] = named(value, symbol, "cm")
                object.__setattr__(self, field, sizes[field])
        for field, bound in (("bw", "b"), ("hf", "d"), ("d_prime", "d")):
            if field in sizes:
                require_less(field, sizes[field], sizes[bound], or_equal=field == "bw")

    @property
    def web(self) -> float:
        """Width at the level of the tension bars."""
        return self.b if self.bw is None else self.bw

    @property
    def compression_depth(self) -> float:
        """`d_prime`, which a section with compression steel must have."""
        if self.d_prime is None:
            raise InputError("d_prime", _("Compression steel needs its depth $d'$."))
        return self.d_prime


def effective_width(
    code: Code,
    *,
    span: float,
    bw: float,
    hf: float,
    spacing: float,
    one_side: bool = False,
    work: Work = UNRECORDED,
) -> Quantity:
    """Width of slab that acts with a T-beam, or with an L-beam if `one_side` (8.10).

    `spacing` is the distance between the centres of neighbouring webs.
    """
    require_positive(span=span, bw=bw, hf=hf, spacing=spacing)
    require_less("spacing", named(bw, "b_w", "cm"), named(spacing, "s", "cm"))
    rule = code.l_flange_width if one_side else code.t_flange_width
    width = work.step(_("Effective flange width"), "b", rule(span, bw, hf, spacing), "cm")
    require_less("span", named(bw, "b_w", "cm"), width, or_equal=True)
    return width
