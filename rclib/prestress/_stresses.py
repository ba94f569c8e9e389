"""Stresses in the uncracked gross section, and their limits (18.4)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

from .. import elastic
from .._core.errors import require_not_negative, require_positive
from .._core.messages import _
from .._core.sheet import Check
from .._core.terms import Quantity, named
from .._core.work import UNRECORDED, Work
from ..codes import Code
from ..compatibility import Flanged, Rectangle
from ..flexure import Section

Stage = Literal["transfer", "transfer_end", "sustained", "total"]

_SYMBOLS = {"A": ("A_c", "cm2"), "Ic": ("I_c", "cm4"), "yb": ("y_b", "cm"), "yt": ("y_t", "cm")}


@dataclass(frozen=True, kw_only=True)
class Properties:
    """A gross section: area, moment of inertia, and distances from the centroid to the bottom and the top fibre."""

    A: float
    Ic: float
    yb: float
    yt: float

    def __post_init__(self) -> None:
        for field, (symbol, unit) in _SYMBOLS.items():
            require_positive(**{field: getattr(self, field)})
            object.__setattr__(self, field, named(getattr(self, field), symbol, unit))

    def bottom_modulus(self, work: Work = UNRECORDED) -> Quantity:
        """Section modulus for the bottom fibre, cm3."""
        return work.step(_("Section modulus for the bottom fibre"), "S_b", self.Ic / self.yb, "cm3")

    def top_modulus(self, work: Work = UNRECORDED) -> Quantity:
        """Section modulus for the top fibre, cm3."""
        return work.step(_("Section modulus for the top fibre"), "S_t", self.Ic / self.yt, "cm3")

    @property
    def Sb(self) -> Quantity:
        """`bottom_modulus`, off the sheet."""
        return self.bottom_modulus()

    @property
    def St(self) -> Quantity:
        """`top_modulus`, off the sheet."""
        return self.top_modulus()

    def stress(self, y: float, *, P: float, e: float, M: float) -> float:
        """Stress at `y` above the centroid, from the force `P` at `e` below it and the sagging moment `M`."""
        return P / self.A - P * e * y / self.Ic + M * y / self.Ic

    def soffit_prestress(self, P: float, e: float) -> float:
        """Stress at the bottom fibre from the force `P` alone, at `e` below the centroid."""
        return P / self.A + P * e * self.yb / self.Ic


def _shape(section: Section, h: float) -> Flanged | Rectangle:
    return Rectangle(section.b, h) if section.hf is None else Flanged(section.b, section.web, section.hf, h)


def properties(section: Section, h: float, *, inertia: str = "I_c", work: Work = UNRECORDED) -> Properties:
    """The gross properties of a rectangle or T of overall depth `h`. `inertia` is the symbol of `Ic`."""
    require_positive(h=h)
    h = named(h, "h", "cm")
    A = work.step(_("Area of the section"), "A_c", _shape(section, h).above(h)[0], "cm2")
    yb, Ic = elastic.gross(section, h, inertia=inertia, soffit=True, work=work)
    yt = work.step(_("Centroid to the top fibre"), "y_t", h - yb, "cm")
    return Properties(A=A, Ic=Ic, yb=yb, yt=yt)


def area_below_centroid(section: Section, h: float) -> Quantity:
    """The part of a rectangle or T, in cm2, between its soffit and its centroid: the A of 18.9.2."""
    shape = _shape(section, h)
    whole, centroid = shape.above(h)
    return Quantity(whole - shape.above(centroid)[0], "A", "cm2")


class FibreStresses(NamedTuple):
    """Stress at the top and bottom fibres, in ksc, with the (top, bottom) parts from P/A, from P e and from M."""

    top: Quantity
    bottom: Quantity
    parts: tuple[tuple[float, float], ...]


def fibre_stresses(section: Properties, *, P: float, e: float, M: float, work: Work = UNRECORDED) -> FibreStresses:
    """Stresses from the prestress force `P`, at `e` below the centroid, and the unfactored sagging moment `M`."""
    require_not_negative(P=P, e=abs(e), M=abs(M))
    P, e, M, s = named(P, "P", "kg"), named(e, "e", "cm"), named(M, "M", "kg-m"), section
    axial, squeeze, bending = P / s.A, s.soffit_prestress(P, e), M * s.yb / s.Ic
    top = work.step(_("Stress at the top fibre"), "f_{top}", s.stress(s.yt, P=P, e=e, M=M), "ksc")
    bottom = work.step(_("Stress at the bottom fibre"), "f_{bot}", squeeze - bending, "ksc")
    eccentric, ratio = squeeze - axial, s.yt / s.yb
    parts = ((axial, axial), (-eccentric * ratio, eccentric), (bending * ratio, -bending))
    return FibreStresses(top, bottom, tuple((float(above), float(below)) for above, below in parts))


def stress_limits(code: Code, stage: Stage, fc: float, *, cracked: bool = False) -> tuple[float, float]:
    """Permissible compression and tension, as sizes. `fc` is the strength at that stage: f'ci at transfer.

    `cracked` admits the higher service tension, for members whose deflection is checked as cracked (18.4.2).
    """
    require_positive(fc=fc)
    if stage in ("transfer", "transfer_end"):
        fci = named(fc, "f'_{ci}", "ksc")
        return code.transfer_compression(fci), code.transfer_tension(fci, end=stage == "transfer_end")
    fc = named(fc, "f'_c", "ksc")
    return code.service_compression(fc, sustained=stage == "sustained"), code.service_tension(fc, cracked=cracked)


def check_stresses(
    code: Code, stresses: FibreStresses, stage: Stage, fc: float, *, cracked: bool = False, work: Work = UNRECORDED
) -> list[Check]:
    """Check the larger compression and, if there is any, the tension against `stress_limits`."""
    compression, tension = stress_limits(code, stage, fc, cracked=cracked)
    low, high = sorted((stresses.top, stresses.bottom))
    when = {
        "transfer": _("at transfer"),
        "transfer_end": _("near the end at transfer"),
        "sustained": _("under sustained load"),
        "total": _("under total load"),
    }[stage]
    if stage.startswith("transfer"):
        hint = _("Raise $f'_{ci}$, drape or debond strands, or enlarge the section.")
    else:
        hint = _("Change the force or its eccentricity, or enlarge the section.")
    checks = [work.check(f"compression_{stage}", _("Compression {when}", when=when), high, compression, hint=hint)]
    if low < 0:
        pull = Quantity(-low, f"|{low.symbol}|", "ksc")
        checks.append(work.check(f"tension_{stage}", _("Tension {when}", when=when), pull, tension, hint=hint))
    return checks


def tensile_force(*, tension: float, compression: float, h: float, b: float, work: Work = UNRECORDED) -> Quantity:
    """The force, in kgf, in the tension triangle of a rectangle whose faces are at these stresses, given as sizes."""
    require_positive(tension=tension, h=h, b=b)
    require_not_negative(compression=compression)
    y = work.step(_("Depth of the zone in tension"), "y", h * tension / (tension + compression), "cm")
    return work.step(_("Tensile force in the concrete"), "N_c", tension * y * b / 2, "kg")
