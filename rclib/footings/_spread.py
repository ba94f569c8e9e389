"""An isolated footing on soil, under a central column."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

from .. import punching
from .._core.errors import require_less, require_positive
from .._core.messages import _
from .._core.roots import find_root
from .._core.sheet import Check
from .._core.terms import Quantity, cited, named
from .._core.work import UNRECORDED, Work
from ..bars import Bar
from ..materials import Materials
from ._bars import Layer, check_depth, design_layer
from ._shear import check_column_punching, check_one_way, note_no_punching
from ._soil import Contact, contact_pressure


@dataclass(frozen=True, kw_only=True)
class Pad:
    """An `L` by `B` footing, `h` thick, under a column whose side `c1` lies along L. One `d` serves both ways."""

    L: float
    B: float
    h: float
    d: float
    c1: float
    c2: float

    def __post_init__(self) -> None:
        sizes = {}
        for field, symbol in {"L": "L", "B": "B", "h": "h", "d": "d", "c1": "c_1", "c2": "c_2"}.items():
            require_positive(**{field: getattr(self, field)})
            sizes[field] = named(getattr(self, field), symbol, "m" if field in ("L", "B") else "cm")
            object.__setattr__(self, field, sizes[field])
        for field, bound in (("c1", "L"), ("c2", "B"), ("d", "h")):
            require_less(field, sizes[field], sizes[bound])

    @property
    def margin(self) -> float:
        """From the column to the nearest edge."""
        return min(Quantity(self.L, "L", "cm") - self.c1, Quantity(self.B, "B", "cm") - self.c2) / 2


class Cantilever(NamedTuple):
    """One direction of a pad: its overhang (cm), its check in one-way shear, and its bars."""

    overhang: Quantity
    shear: Check
    layer: Layer


class PadDesign(NamedTuple):
    """The factored pressure, punching (None if its perimeter is off the pad), and the cantilevers along L and B."""

    contact: Contact
    b0: Quantity
    punching: Check | None
    along: Cantilever
    across: Cantilever


class _Slope(NamedTuple):
    """Pressure along one axis, averaged across it: from `edge` it falls by `drop` in the length `over`."""

    edge: float
    drop: float
    over: float

    def at(self, distance: float, work: Work = UNRECORDED) -> float:
        pressure = self.edge - self.drop * (distance / self.over)
        return work.step(_("Pressure at the section"), "q_x", pressure, "t/m2")

    def force(self, width: float, length: float, work: Work) -> float:
        """On the `length` next to the edge."""
        if not self.drop:
            return self.edge * width * length
        loaded = length if length < self.over else self.over
        return (self.edge + self.at(loaded, work)) / 2 * width * loaded

    def moment(self, width: float, length: float, work: Work) -> float:
        """Of that force, about the inner end of the length."""
        if not self.drop:
            return self.edge * width * length**2 / 2
        if length > self.over:
            return self.force(width, length, work) * (length - self.over / 3)
        return (2 * self.edge + self.at(length, work)) * width * length**2 / 6


def _slopes(pad: Pad, Pu: float, Mu: float, Mu_across: float, contact: Contact) -> tuple[float, _Slope, _Slope]:
    """The pressure under the column, and its slopes along L and B."""
    mean = Quantity(Pu / (pad.L * pad.B), "q_u", "t/m2")

    def slope(M: float, side: float) -> _Slope:
        rise = mean * 6 * M / (Pu * side)
        edge = Quantity(mean + rise, "q_e", "t/m2") if M else mean
        return _Slope(edge, Quantity(2 * rise, r"\Delta_q", "t/m2"), side)

    if not contact.lifts:
        return mean, slope(Mu, pad.L), slope(Mu_across, pad.B)
    along = _Slope(contact.q_max, contact.q_max, contact.length)
    return Quantity(max(along.at(pad.L / 2), 0), "q_c", "t/m2"), along, slope(0, pad.B)


def _shears(
    mat: Materials, pad: Pad, Pu: float, Mu: float, Mu_across: float, contact: Contact, work: Work
) -> tuple[Quantity, Check | None, list[tuple[Quantity, Check, _Slope]]]:
    centre, *slopes = _slopes(pad, Pu, Mu, Mu_across, contact)
    work.heading(_("Punching round the column"))
    section, punched = punching.critical_section("interior", c1=pad.c1, c2=pad.c2, d=pad.d, work=work), None
    if section.b1 < pad.L and section.b2 < pad.B:
        Vu = named(Pu, "P_u", "t") - centre * section.area_inside
        punched = check_column_punching(mat, section, Vu if Vu > 0 else 0, Mu=Mu, Mu_across=Mu_across, work=work)
    else:
        note_no_punching(work)
    found = []
    for slope, side, c, width, mark in zip(slopes, (pad.L, pad.B), (pad.c1, pad.c2), (pad.B, pad.L), "12", strict=True):
        work.heading(
            _("One-way shear of the overhang along $c_1$")
            if mark == "1"
            else _("One-way shear of the overhang along $c_2$")
        )
        overhang = work.step(_("Overhang"), f"l_{mark}", (side - Quantity(c, f"c_{mark}", "m")) / 2, "m")
        if slope.drop and slope.edge is not contact.q_max:
            work.note(
                _(
                    "Averaged across the width, the pressure is {q=} at the edge and falls by {drop=}.",
                    q=slope.edge,
                    drop=slope.drop,
                )
            )
        Vu = slope.force(width, overhang - Quantity(pad.d, "d", "m"), work) if overhang > pad.d else 0
        label = _("One-way shear, side {n}", n=mark)
        check = check_one_way(mat, Vu, b=width, d=pad.d, key=f"one_way_{mark}", label=label, work=work)
        found.append((overhang, check, slope))
    return section.b0, punched, found


def least_depth(mat: Materials, pad: Pad, Pu: float, *, Mu: float = 0, Mu_across: float = 0) -> Quantity | None:
    """The least effective depth, in cm, at which this plan passes both shear checks. None if it cannot stand."""
    contact = contact_pressure(Pu, L=pad.L, B=pad.B, M=Mu, M_across=Mu_across)
    if contact is None:
        return None

    def spare(d: float) -> float:
        _b0, punched, sides = _shears(mat, replace(pad, d=d, h=2 * d), Pu, Mu, Mu_across, contact, UNRECORDED)
        return 1 if (punched is not None and not punched.ok) or not all(side[1] for side in sides) else -1

    low = 0.1
    d = find_root(spare, low, max(pad.L, pad.B), halvings=15) if spare(low) > 0 else low
    return UNRECORDED.step(_("Least depth for shear"), "d_{req}", d, "cm")


def design_pad(
    mat: Materials,
    pad: Pad,
    Pu: float,
    bar: Bar,
    *,
    cover: float,
    Mu: float = 0,
    Mu_across: float = 0,
    count: int | None = None,
    work: Work = UNRECORDED,
) -> PadDesign | None:
    """Check a pad in shear and reinforce it, for the column's factored load and moments as in `contact_pressure`.

    `count` fixes the number of bars each way. None, with a failed check, if no pressure can hold the load.
    """
    contact = contact_pressure(
        named(Pu, "P_u", "t"), L=pad.L, B=pad.B, M=Mu, M_across=Mu_across, factored=True, work=work
    )
    if contact is None:
        return None
    if contact.lifts:
        work.note(_("The lifted end hangs from the column with its fill: check it for top steel."), warning=True)
    check_depth(mat.code, d=pad.d, bar=bar, work=work)
    b0, punched, sides = _shears(mat, pad, Pu, Mu, Mu_across, contact, work)
    headings, arms = (_("Bars parallel to $c_1$"), _("Bars parallel to $c_2$")), []
    for (overhang, sheared, slope), heading, width, side in zip(
        sides, headings, (pad.B, pad.L), (pad.L, pad.B), strict=True
    ):
        work.heading(heading)
        moment = work.step(
            _("Moment at the column face"), "M_u", cited("15.4.2", slope.moment(width, overhang, work)), "t-m"
        )
        layer = design_layer(
            mat,
            moment,
            bar,
            b=width,
            d=pad.d,
            h=pad.h,
            cover=cover,
            overhang=overhang,
            count=count,
            band=side,
            work=work,
        )
        arms.append(Cantilever(overhang, sheared, layer))
    return PadDesign(contact, b0, punched, *arms)
