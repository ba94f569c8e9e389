"""The bars of a combined footing or cap."""

from __future__ import annotations

from typing import NamedTuple

from .. import flexure, slabs
from .._core.messages import Message, _
from .._core.terms import Quantity, least, named
from .._core.work import UNRECORDED, Work
from ..bars import Bar
from ..materials import Materials
from ._bars import Bars, Layer, Steel, anchor, place_bars
from ._combined import Combined, CombinedDesign


class CombinedBars(NamedTuple):
    """The lengthwise bars, the transverse bars in each band, and the spacing (cm) of transverse bars elsewhere."""

    top: Layer
    bottom: Layer
    bands: tuple[Layer, ...]
    elsewhere: Quantity


def _top_reach(mat: Materials, footing: Combined, design: CombinedDesign, bars: Bars, work: Work) -> float:
    """Near a column the moment grows faster than straight bars gain strength, which limits their ld."""
    section = flexure.Section(b=footing.width(design.x_top), d=footing.d)
    Mn = float(flexure.analyse(mat, section, bars.number * bars.bar.area).Mn)
    Mn = work.step(_("Nominal moment strength"), "M_n", Mn, "t-m")
    beam, (first, second) = design.beam.plain(), map(float, footing.centres)
    x1, x2 = footing.centres
    ends = {1: (abs(beam.shear(first + 1e-6)), x1), 2: (abs(beam.shear(second)), named(footing.L, "L", "m") - x2)}
    n = min(ends, key=lambda n: mat.code.longest_development(Mn, *ends[n]))
    Vu = work.step(_("Shear at the centre of column {n}, on the side of the span", n=n), "V_u", ends[n][0], "t")
    limit = mat.code.longest_development(Mn, Vu, ends[n][1])
    return work.step(_("Length in which the bars must develop, to keep up with the moment"), "l_m", limit, "cm")


def combined_bars(
    mat: Materials,
    footing: Combined,
    design: CombinedDesign,
    *,
    top: Bar,
    bottom: Bar,
    across: Bar,
    cover: float,
    simplified: bool = False,
    work: Work = UNRECORDED,
) -> CombinedBars:
    """Choose and anchor bars for the steel of `design`. `simplified` selects the form of ld.

    The transverse bars outside the bands are of the size `bottom`.
    """
    code, h = mat.code, footing.h

    def layer(
        heading: Message, steel: Steel, bar: Bar, width: float, overhang: float, *, on_top: bool = False
    ) -> Layer:
        if steel.As is None:
            return Layer(steel)
        work.heading(heading)
        bars = place_bars(code, steel.As, bar, width=width, h=h, cover=cover, work=work)
        if not steel.Mu or overhang <= footing.d / 2:  # so short an overhang bears straight on the column
            return Layer(steel, bars)
        raised = on_top and code.is_top_bar(footing.d)
        reach = work.step(_("Section of largest moment to the nearer edge"), "l", overhang, "cm")
        room = least(reach, _top_reach(mat, footing, design, bars, work)) if on_top else reach
        ends = anchor(
            mat, bar, spacing=bars.spacing, overhang=room, cover=cover, top=raised, simplified=simplified, work=work
        )
        return Layer(steel, bars, ends)

    def lengthwise(heading: Message, steel: Steel, bar: Bar, x: float, *, on_top: bool = False) -> Layer:
        return layer(heading, steel, bar, footing.width(x), min(x, named(footing.L, "L", "m") - x), on_top=on_top)

    upper = lengthwise(_("Top bars"), design.top, top, design.x_top, on_top=True)
    lower = lengthwise(_("Bottom bars"), design.bottom, bottom, design.x_bottom)
    bands = tuple(
        layer(
            _("Transverse bars under column {n}", n=n),
            band.steel,
            across,
            band.width,
            (footing.width(x) - Quantity(footing.c, "c", "m")) / 2,
        )
        for n, band, x in zip((1, 2), design.bands, footing.centres, strict=True)
    )
    work.heading(_("Transverse bars elsewhere"))
    As = slabs.shrinkage_steel(mat, h, work=work)
    return CombinedBars(
        upper, lower, bands, slabs.shrinkage_bar_spacing(code, bottom, As, h=h, step=2.5, work=work).used
    )
