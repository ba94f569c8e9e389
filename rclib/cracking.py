"""Crack control by the distribution of tension bars (10.6). Lengths in cm, stresses in ksc, z in kg/cm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ._core.errors import require_positive
from ._core.messages import _
from ._core.sheet import Check, Decision
from ._core.terms import Quantity, cbrt, cited, named, round_up, total
from ._core.work import UNRECORDED, Work
from .bars import Bar
from .codes import Code
from .detailing import Layout
from .materials import Materials

__all__ = [
    "BarRow",
    "CrackControl",
    "Skin",
    "TensionZone",
    "check_cracking",
    "crack_width",
    "rows_of",
    "skin_steel",
    "steel_centroid",
    "tension_zone",
    "widest_spacing",
    "z_factor",
]


class CrackControl(NamedTuple):
    """Concrete area round each bar (cm2), steel stress (ksc), z (kg/cm) and the check on z."""

    A: Quantity
    fs: Quantity
    z: Quantity
    check: Check


class BarRow(NamedTuple):
    """Equal bars whose centres are `y` from the tension face."""

    bar: Bar
    n: float
    y: float


class TensionZone(NamedTuple):
    """Steel area (cm2), distances to the nearest bars and to the centroid (cm), and the equivalent bar count."""

    As: Quantity
    dc: Quantity
    dcg: Quantity
    n: Quantity


class Skin(NamedTuple):
    """Skin steel: cm2 per metre of height on each face, its widest spacing, and the bars on both faces."""

    required: Decision
    Ask: Quantity
    widest: Quantity
    bars: Quantity
    area: Quantity


def z_factor(*, fs: float, dc: float, A: float) -> float:
    """z, to which the width of flexural cracks is proportional (10.6.4)."""
    require_positive(fs=fs, dc=dc, A=A)
    return cited("10.6.4", fs * cbrt(dc * A))


def check_cracking(
    mat: Materials,
    *,
    width: float,
    dc: float,
    dcg: float,
    count: float,
    z_limit: float,
    fs: float | None = None,
    work: Work = UNRECORDED,
) -> CrackControl:
    """Check z for `count` bars spread over `width` of the tension face.

    `dc` and `dcg` run from that face to the nearest bar's centre and to the centroid of all the bars.
    Without `fs`, the service stress is the code's fraction of fy.
    """
    require_positive(width=width, dc=dc, dcg=dcg, count=count, z_limit=z_limit)
    if not isinstance(fs, Quantity):
        stress = mat.code.service_stress(mat.fy) if fs is None else fs
        fs = work.step(_("Steel stress under service load"), "f_s", stress, "ksc")
    share = 2 * dcg * width if count == 1 else 2 * dcg * width / named(count, "n")
    A = work.step(_("Concrete in tension round each bar"), "A", share, "cm2")
    z = work.step(_("Crack-control factor"), "z", z_factor(fs=fs, dc=dc, A=A), "kg/cm")
    limit = named(z_limit, r"z_{\max}", "kg/cm")
    check = work.check("crack", _("Crack control"), z, limit, hint=_("Use more bars of a smaller size."))
    return CrackControl(A, fs, z, check)


def rows_of(layout: Layout) -> list[BarRow]:
    """The layers of a layout, each at its real distance from the face."""
    first, pitch = float(layout.outer_centre()), float(layout.pitch)
    return [BarRow(layout.bar, count, first + index * pitch) for index, count in enumerate(layout.layers)]


def steel_centroid(rows: Sequence[BarRow], *, work: Work = UNRECORDED) -> tuple[Quantity, Quantity]:
    """The area of bars of mixed sizes (cm2), and the distance from the tension face to their centroid (cm)."""
    require_positive(
        rows=len(rows), n=min((row.n for row in rows), default=0), y=min((row.y for row in rows), default=0)
    )
    areas, depths = [], []
    for index, row in enumerate(rows, start=1):
        area = named(row.n, f"n_{index}") * row.bar.area
        if len(rows) > 1:
            area = work.step(_("Steel in {bars}", bars=f"{row.n:g}-{row.bar}"), f"A_{{s{index}}}", area, "cm2")
        areas.append(area)
        depths.append(named(row.y, f"y_{index}", "cm"))
    As = work.step(_("Tension steel provided"), "A_s", total(areas), "cm2")
    moment = total([area * depth for area, depth in zip(areas, depths, strict=True)])
    return As, work.step(
        _("Face to the centroid of the bars"), "d_{cg}", moment / As if len(rows) > 1 else depths[0], "cm"
    )


def tension_zone(rows: Sequence[BarRow], *, work: Work = UNRECORDED) -> TensionZone:
    """What z needs to know of bars of mixed sizes. They count as so many of the largest, unrounded (10.6.4)."""
    As, dcg = steel_centroid(rows, work=work)
    nearest = min(named(row.y, f"y_{index}", "cm") for index, row in enumerate(rows, start=1))
    dc = work.step(_("Face to the centre of the outer bars"), "d_c", nearest, "cm")
    largest = Quantity(max(row.bar.area for row in rows), r"A_{b,\max}", "cm2")
    count = As / largest if len(rows) > 1 else named(rows[0].n, "n_1")
    return TensionZone(As, dc, dcg, work.step(_("Equivalent number of the largest bar"), "n", count))


def crack_width(code: Code, z: float, *, slab: bool = False, work: Work = UNRECORDED) -> Quantity:
    """The likely width of the widest crack, in cm. It is a statistical fit, with wide scatter."""
    require_positive(z=z)
    return work.step(_("Estimated crack width"), "w", code.crack_width(z, slab=slab), "mm")


def widest_spacing(*, z_limit: float, fs: float, dc: float) -> float:
    """The spacing of one layer of bars at which z reaches its limit."""
    require_positive(z_limit=z_limit, fs=fs, dc=dc)
    return (z_limit / fs) ** 3 / (2 * dc**2)


def skin_steel(code: Code, d: float, bar: Bar, spacing: float, *, work: Work = UNRECORDED) -> Skin:
    """Check skin bars at `spacing` on both faces of a web (10.6.7). Where none are required, there are none."""
    require_positive(d=d, spacing=spacing)
    d, spacing = named(d, "d", "cm"), named(spacing, "s_{sk}", "cm")
    required = work.decide(
        _("Is skin steel required?"),
        d,
        ">",
        code.skin_depth,
        yes=_("Cracks in so deep a web can be wider than at the main bars."),
        no=_("The main bars are near enough to control the whole web."),
    )
    steps = work if required else UNRECORDED
    Ask = steps.step(_("Skin steel on each face"), "A_{sk}", code.skin_steel(d) if required else 0, "cm2/m")
    widest = steps.step(_("Widest spacing of skin bars"), r"s_{sk,\max}", code.skin_spacing(d), "cm")
    height = steps.step(_("Height that the skin bars cover"), "h_{sk}", code.skin_height(d), "cm")
    bars = steps.step(_("Skin bars on both faces"), "n_{sk}", 2 * round_up(height / spacing) if required else 0)
    one = steps.step(_("Area of one skin bar"), "A_{b,sk}", bar.area, "cm2")
    area = steps.step(_("Area of the skin bars"), "A_{s,sk}", bars * one, "cm2")
    supplied = steps.step(_("Skin steel provided on each face"), "A_{sk,p}", 100 * one / spacing, "cm2/m")
    hint = _("Put the skin bars closer together.")
    steps.check("skin_area", _("Skin steel"), Ask, supplied, hint=hint)
    steps.check("skin_spacing", _("Spacing of skin bars"), spacing, widest, hint=hint)
    return Skin(required, Ask, widest, bars, area)
