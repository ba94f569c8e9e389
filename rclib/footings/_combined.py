"""A footing under two columns in line (15.10)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

from .. import punching
from .._core.errors import InputError, require_less, require_positive
from .._core.messages import _
from .._core.sheet import Check, at_most
from .._core.terms import Quantity, amount, named
from .._core.work import UNRECORDED, Work
from ..materials import Materials
from ._bars import Steel, required_steel
from ._beam import Beam
from ._shear import check_column_punching, check_end_punching, check_one_way, note_no_punching


@dataclass(frozen=True, kw_only=True)
class Combined:
    """A footing `L` long under two square columns of side `c`, `S` apart, the first centred `x1` from the left end.

    It is `B` wide or, with `B_right`, a trapezoid that is `B` wide at the left end. One `d` serves everywhere.
    """

    L: float
    B: float
    h: float
    d: float
    c: float
    x1: float
    S: float
    B_right: float | None = None

    def __post_init__(self) -> None:
        require_positive(L=self.L, B=self.B, h=self.h, d=self.d, c=self.c, S=self.S, B_right=self.width(self.L or 1))
        require_less("d", named(self.d, "d", "cm"), named(self.h, "h", "cm"))
        require_less("S", c := named(self.c, "c", "cm"), named(self.S, "S", "m"))
        if not (at_most(c / 2, self.x1) and at_most(self.x1 + self.S + c / 2, self.L)):
            raise InputError("L", _("Both columns must stand wholly on the footing."))
        require_less("c", c, Quantity(min(map(self.width, self.centres)), "B", "m"))

    @property
    def centres(self) -> tuple[Quantity, Quantity]:
        """x of each column."""
        return Quantity(self.x1, "x_1", "m"), Quantity(self.x1 + self.S, "x_2", "m")

    @property
    def overhangs(self) -> tuple[float, float]:
        """From the outer face of each column to its end of the footing."""
        left, right = float(self.x1 - self.c / 2), float(self.L - self.x1 - self.S - self.c / 2)
        return max(round(left, 9), 0), max(round(right, 9), 0)

    def width(self, x: float) -> Quantity:
        """Width at `x`."""
        return Quantity(self.B if self.B_right is None else self.B + (self.B_right - self.B) * x / self.L, "B", "m")

    def band(self, index: int) -> float:
        """Width of the transverse band under column `index`, 0 or 1: d/2 beyond each face, as far as there is room."""
        d = named(self.d, "d", "cm")
        c, overhang = Quantity(self.c, "c", "cm"), self.overhangs[index]
        if overhang >= d / 2:
            return c + d
        return c + d / 2 + Quantity(overhang, "o", "cm") if overhang else c + d / 2

    def pressure(self, P1: float, P2: float) -> tuple[float, float]:
        """The linear pressure, in ksc at the left and right ends, that holds these column loads."""
        L, left, right = float(self.L), float(self.B), float(self.width(self.L))
        area, centroid = L * (left + right) / 2, L * (left + 2 * right) / (3 * (left + right))
        inertia = L**3 * (left**2 + 4 * left * right + right**2) / (36 * (left + right))
        P = float(P1 + P2)
        e = float(self.x1 + P2 * self.S / P) - centroid
        slope = P * e / inertia if abs(e) > 1e-9 * L else 0
        return P / area - slope * centroid, P / area + slope * (L - centroid)


class Band(NamedTuple):
    """Under one column: punching (None if its perimeter is off the footing), and the band of transverse steel."""

    punching: Check | None
    width: Quantity
    steel: Steel


class CombinedDesign(NamedTuple):
    """The factored pressure and line load (at the left end, if they vary), the checks in shear, and the steel.

    `x_top` and `x_bottom` are where the two lengthwise moments peak.
    """

    qu: Quantity
    wu: Quantity
    beam: Beam
    lengthwise: Check
    crosswise: Check
    top: Steel
    bottom: Steel
    bands: tuple[Band, ...]
    shear_checks: tuple[Check, ...]
    x_top: Quantity
    x_bottom: Quantity


def resultant(P1: float, P2: float, S: float, *, work: Work = UNRECORDED) -> Quantity:
    """Distance, in cm, from column 1 to the resultant of two loads `S` apart."""
    require_positive(P1=P1, P2=P2, S=S)
    P1, P2 = named(P1, "P_1", "t"), named(P2, "P_2", "t")
    return work.step(_("Column 1 to the resultant"), "x_r", P2 * named(S, "S", "m") / (P1 + P2), "m")


def trapezoid(A: float, *, L: float, xc: float, work: Work = UNRECORDED) -> tuple[Quantity, Quantity] | None:
    """Left and right widths for the area `A` with its centroid `xc` from the left end.

    None, with a failed check, unless the centroid lies within the middle third of `L`.
    """
    require_positive(A=A, L=L, xc=xc)
    A, L, xc = named(A, "A", "m2"), named(L, "L", "m"), named(xc, "x_c", "m")
    off = work.step(_("Resultant to the middle of the length"), "e", abs(xc - L / 2), "m")
    hint = _("No trapezoid has its centroid there: change the length, or use a strap.")
    if not work.check(
        "trapezoid", _("Resultant within the middle third"), off, Quantity(L / 6 * (1 - 1e-6), "L/6"), hint=hint
    ):
        return None
    right = work.step(_("Width at the right end"), "B_2", 2 * A / L * (3 * xc / L - 1), "m")
    return work.step(_("Width at the left end"), "B_1", 2 * A / L - right, "m"), right


def _load(footing: Combined, Pu: tuple[float, float], work: Work) -> tuple[Quantity, Quantity, Beam] | None:
    (left, right), L, B = footing.pressure(*Pu), named(footing.L, "L", "m"), footing.width(0)
    taper, upward = Quantity(footing.width(L) - B, r"\Delta_B", "m"), []
    if left == right and not taper:
        qu = work.step(_("Factored net pressure"), "q_u", (Pu[0] + Pu[1]) / (B * L), "t/m2")
        upward = [work.step(_("Upward load on each metre of length"), "w_u", qu * B, "t/m")]
    else:
        work.note(_("The pressure that holds the factored loads is linear, from $P/A \\pm P\\,e\\,x/I$ of the base."))
        qu = work.step(_("Factored pressure at the left end"), "q_{u1}", left, "t/m2")
        rise = work.step(_("Factored pressure at the right end"), "q_{u2}", right, "t/m2") - qu
        if min(left, right) < 0:
            hint = _("One end lifts: bring the centroid of the base nearer to the resultant.")
            work.check("uplift", _("Whole base in contact"), 0, amount(min(left, right), "t/m2"), hint=hint)
            return None
        parts = [qu * B, qu * taper + rise * B, rise * taper] if taper else [qu * B, rise * B]
        label = _("Term of the upward load $w_0 + w_1 (x/L) + w_2 (x/L)^2$")
        upward = [work.step(label, f"w_{k}", part, "t/m") for k, part in enumerate(parts)]
    return qu, upward[0], Beam(L=L, columns=list(zip(footing.centres, Pu, strict=True)), upward=upward)


def _lengthwise_shear(mat: Materials, footing: Combined, beam: Beam, work: Work) -> Check:
    half, d, plain = Quantity(footing.c, "c", "m") / 2, Quantity(footing.d, "d", "m"), beam.plain()
    first, second = footing.centres
    sections = [x for x in (first - half - d, second + half + d) if 0 < x < footing.L]
    sections += [x for x in (first + half + d, second - half - d) if first < x < second]
    if not sections:
        return check_one_way(mat, 0, b=footing.B, d=footing.d, work=work)
    worst = max(sections, key=lambda x: abs(plain.shear(float(x))) / footing.width(x))
    x = work.step(_("Worst of the sections at $d$ from a face"), "x", worst, "m")
    return check_one_way(mat, abs(beam.shear(x)), b=footing.width(x), d=footing.d, work=work)


def _punching(
    mat: Materials, footing: Combined, index: int, Pu: float, ends: tuple[float, float], work: Work
) -> list[Check]:
    """The closed perimeter if it fits, then the one that runs out to the end, without and with its moment."""
    c, d, x, overhang = float(footing.c), footing.d, footing.centres[index], footing.overhangs[index]
    if c + d >= footing.width(x):
        note_no_punching(work)
        return []
    checks: list[Check] = []
    positions: list[punching.Position] = ["interior", "edge"] if overhang >= d / 2 else ["edge"]
    for position in positions:
        steps = UNRECORDED if checks else work
        section = punching.critical_section(position, c1=c, c2=c, d=d, overhang=overhang, work=steps)
        middle = x + (section.b1 - c - d) / 2 * (1 if index else -1)
        qu = Quantity(ends[0] + (ends[1] - ends[0]) * middle / footing.L, "q_u", "t/m2")
        Vu = Pu - qu * section.area_inside
        key = f"punching_{index + 1}" + "_open" * (position == "edge")
        checks.append(check_column_punching(mat, section, Vu if Vu > 0 else 0, key=key, work=steps))
        if steps is not work:
            work.note(
                _(
                    "The three-sided perimeter that runs out to the end, {b0=}, is checked in the same way.",
                    b0=section.b0,
                )
            )
            work.include(replace(checks[-1], label=_("Punching on the open perimeter")))
    tilted = check_end_punching(
        mat,
        section,
        Pu,
        R=qu * section.area_inside,
        at=section.b1 / 2,
        key=f"punching_{index + 1}_eccentric",
        work=steps,
    )
    if tilted is None:
        return checks
    if steps is not work:
        work.note(_("So is its stress, with the moment of the column about its centroid."))
        work.include(replace(tilted, label=_("Punching stress on the open perimeter")))
    return [*checks, tilted]


def design_combined(
    mat: Materials, footing: Combined, Pu1: float, Pu2: float, *, work: Work = UNRECORDED
) -> CombinedDesign | None:
    """Check a combined footing in shear and find its steel, with the factored loads at the columns' centres.

    None, with a failed check, if an end lifts or the two punching perimeters overlap.
    """
    require_positive(Pu1=Pu1, Pu2=Pu2)
    Pu, d, h = (named(Pu1, "P_{u1}", "t"), named(Pu2, "P_{u2}", "t")), named(footing.d, "d", "cm"), footing.h
    c = Quantity(footing.c, "c", "m")
    if c + d > footing.S:
        hint = _("The punching perimeters overlap: design for one long column instead.")
        work.check("apart", _("Distance between the columns"), c + d, named(footing.S, "S", "m"), hint=hint)
        return None
    if (load := _load(footing, Pu, work)) is None:
        return None
    qu, wu, beam = load
    ends = footing.pressure(*Pu)

    work.heading(_("One-way shear along the length"))
    x1, x2 = footing.centres
    work.note(_("The columns are centred at {x1=} and {x2=} from the left end.", x1=x1, x2=x2))
    lengthwise = _lengthwise_shear(mat, footing, beam, work)
    work.heading(_("One-way shear across the width"))
    L, B, metres = named(footing.L, "L", "m"), max(footing.width(0), footing.width(footing.L)), Quantity(d, "d", "m")
    beyond = (B - c) / 2 - metres
    Vu = Quantity(max(ends), "q_u", "t/m2") * L * beyond if beyond > 0 else 0
    crosswise = check_one_way(mat, Vu, b=L, d=d, key="one_way_across", work=work)

    work.heading(_("Top steel, between the columns"))
    peak = beam.hogging_peak()
    at = (
        (footing.centres[0] + footing.centres[1]) / 2 if peak is None else Pu[0] / wu if len(beam.upward) == 1 else peak
    )
    x0 = (UNRECORDED if peak is None else work).step(_("Left end to the point of zero shear"), "x_0", at, "m")
    hogging = -beam.moment(x0) if peak is not None and beam.moment(x0) < 0 else 0
    Mu = work.step(_("Largest moment with the top in tension"), "M_{u,top}", hogging, "t-m")
    top = required_steel(mat, Mu, b=footing.width(x0), d=d, h=h, work=work)

    work.heading(_("Bottom steel, at the column faces"))
    faces = [face for x in footing.centres for face in (x - c / 2, x + c / 2)]
    face = work.step(_("Face with the largest moment"), "x", max(faces, key=beam.plain().moment), "m")
    sagging = beam.moment(face) if beam.moment(face) > 0 else 0
    Mu = work.step(_("Largest moment with the bottom in tension"), "M_{u,bot}", sagging, "t-m")
    bottom = required_steel(mat, Mu, b=footing.width(face), d=d, h=h, work=work)

    bands: list[Band] = []
    checks = [lengthwise, crosswise]
    for index, (P, x) in enumerate(zip(Pu, footing.centres, strict=True)):
        work.heading(_("Column {n}: punching and transverse steel", n=index + 1))
        punched = _punching(mat, footing, index, P, ends, work)
        width = work.step(_("Width of the transverse band"), "b_t", footing.band(index), "cm")
        B = footing.width(x)
        if footing.B_right is not None:
            B = work.step(_("Width at this column"), "B", float(B), "m")
        arm = work.step(_("Overhang"), "l", (B - c) / 2, "m")
        Mu = work.step(_("Transverse moment at the column face"), "M_u", P * arm**2 / (2 * B), "t-m")
        bands.append(
            Band(punched[0] if punched else None, width, required_steel(mat, Mu, b=width, d=d, h=h, work=work))
        )
        if index and bands[1].steel.As is bands[0].steel.As is not None:
            work.note(_("The transverse steel is the same as under column 1."))
        checks += punched
    return CombinedDesign(qu, wu, beam, lengthwise, crosswise, top, bottom, tuple(bands), tuple(checks), x0, face)
