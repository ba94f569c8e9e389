"""The bars of any footing or cap: how much steel, how it is spread, and how it is anchored."""

from __future__ import annotations

import math
from typing import NamedTuple

from .. import development, flexure
from .._core.errors import InputError, require_less, require_positive
from .._core.messages import _
from .._core.sheet import Check, Decision
from .._core.terms import Quantity, greatest, named
from .._core.work import UNRECORDED, Work
from ..bars import Bar
from ..codes import Code
from ..flexure import Section
from ..materials import Materials
from ._shear import DEEPEN, section_width


class Steel(NamedTuple):
    """Steel for the moment `Mu`, in cm2. `for_moment` and `As` are None if no amount of it is enough."""

    Mu: Quantity
    Rn: Quantity
    As_min: Quantity
    for_moment: Quantity | None
    As: Quantity | None


class Bars(NamedTuple):
    """One layer of `number` bars, `spacing` apart. With a central band, `each_end` of them lie in each end strip."""

    bar: Bar
    number: int
    spacing: Quantity
    each_end: int = 0

    def __str__(self) -> str:
        ends = self.each_end
        return f"{self.number}-{self.bar}" + (f" ({ends} + {self.number - 2 * ends} + {ends})" if ends else "")


class Anchorage(NamedTuple):
    """The development length, the straight length available (cm), and whether the bars need hooks."""

    ld: Quantity
    available: Quantity
    hooked: Decision


def check_depth(code: Code, *, d: float, bar: Bar, on_piles: bool = False, work: Work = UNRECORDED) -> Check:
    """Check the concrete above bars of effective depth `d` (15.7)."""
    above = work.step(_("Concrete above the bars"), "h_a", named(d, "d", "cm") - bar.db() / 2, "cm")
    return work.check("depth", _("Least depth"), code.least_footing_depth(on_piles=on_piles), above, hint=DEEPEN)


def mat_depth(*, h: float, cover: float, bar: Bar, upper: bool = False, work: Work = UNRECORDED) -> Quantity:
    """The mean effective depth of two crossing layers of `bar`, or that of the `upper` one, cm."""
    d = named(h, "h", "cm") - named(cover, "c_c", "cm") - (1.5 * bar.db() if upper else bar.db())
    if d <= 0:
        raise InputError("h", _("The cover and the bars take up the whole thickness."))
    label = _("Effective depth of the upper layer") if upper else _("Mean effective depth of the two layers")
    return work.step(label, "d", d, "cm")


def minimum_steel(mat: Materials, *, b: float, h: float, work: Work = UNRECORDED) -> Quantity:
    """Least steel on a width `b`: the shrinkage amount, on the gross section (10.5.4)."""
    require_positive(b=b, h=h)
    ratio = work.step(_("Shrinkage and temperature ratio"), r"\rho_t", mat.code.shrinkage_ratio(mat.fy))
    return work.step(_("Least tension steel"), r"A_{s,\min}", ratio * section_width(b) * named(h, "h", "cm"), "cm2")


def required_steel(mat: Materials, Mu: float, *, b: float, d: float, h: float, work: Work = UNRECORDED) -> Steel:
    """Steel for `Mu` on a width `b`, raised to the minimum for footings and checked against the maximum."""
    section, Mu = Section(b=section_width(b), d=d), named(Mu, "M_u", "t-m")
    require_less("d", named(d, "d", "cm"), named(h, "h", "cm"))
    design = flexure.design_singly(mat, section, Mu, work=work if Mu else UNRECORDED)
    As_min = minimum_steel(mat, b=b, h=h, work=work)
    if design.As is None:
        return Steel(Mu, design.Rn, As_min, None, None)
    needed = greatest(design.As, As_min) if Mu else As_min
    As = work.step(_("Steel to provide, at least the minimum"), "A_s", needed, "cm2")
    if not flexure.check_maximum_steel(mat, section, As).check:
        flexure.check_maximum_steel(mat, section, As, work=work)
    return Steel(Mu, design.Rn, As_min, design.As, As)


def band_steel(
    code: Code, As: float, *, long: float, short: float, work: Work = UNRECORDED
) -> tuple[Quantity, Quantity]:
    """Of the short bars `As` of an oblong footing, the area in the central band and in each end strip (15.4.4)."""
    require_positive(As=As, long=long, short=short)
    long, short, As = named(long, "L", "m"), named(short, "B", "m"), named(As, "A_s", "cm2")
    require_less("short", short, long, or_equal=True)
    beta = work.step(_("Long side over short side"), r"\beta", long / short)
    band = work.step(_("Steel in the central band"), "A_{s1}", code.band_share(beta) * As, "cm2")
    return band, work.step(_("Steel in each end strip"), "A_{s2}", (As - band) / 2, "cm2")


def check_spacing(code: Code, bar: Bar, spacing: float, *, h: float, work: Work = UNRECORDED) -> Check:
    """Check the spacing of main bars against the widest (7.6.5) or, if they are too close, the closest (7.6.1)."""
    if spacing < (closest := bar.db() + code.clear_spacing(bar.db())):
        return work.check("spacing", _("Clear spacing"), closest, spacing, hint=_("Use fewer, larger bars."))
    hint = _("Use more, smaller bars.")
    return work.check("spacing", _("Bar spacing"), spacing, code.slab_bar_spacing(named(h, "h", "cm")), hint=hint)


def check_provided(As: float, provided: float, *, work: Work = UNRECORDED) -> Check:
    """Check an area of bars, in cm2, against the area required. The check's capacity is the area provided."""
    provided = work.step(_("Steel provided"), "A_{s,prov}", provided, "cm2")
    return work.check("steel", _("Steel area"), named(As, "A_s", "cm2"), provided, hint=_("Use more or larger bars."))


def place_bars(
    code: Code,
    As: float,
    bar: Bar,
    *,
    width: float,
    h: float,
    cover: float,
    count: int | None = None,
    band: float | None = None,
    work: Work = UNRECORDED,
) -> Bars:
    """Spread bars for `As` across `width`: `count` of them evenly, or else the fewest that serve.

    `band`, the short side of an oblong footing, crowds the bars into a central band that wide.
    """
    require_positive(As=As, width=width, h=h, cover=cover)
    run = section_width(width) - 2 * named(cover, "c_c", "cm") - bar.db()
    if run <= 0:
        raise InputError("cover", _("The cover leaves no room for the bars."))
    if count is not None and count < 2:
        raise InputError("count", _("A layer needs at least two bars."))
    widest, one, ends = float(code.slab_bar_spacing(h)), float(bar.area), 0
    if band is not None and band < width:
        central, outer = band_steel(code, As, long=Quantity(width, "L", "m"), short=Quantity(band, "B", "m"), work=work)
        inside = math.ceil(max(central / one, band / widest))
        reach = (run - band + band / inside) / 2  # from the last bar of the band to the bar at the edge
        ends = math.ceil(max(outer / one, reach / widest))
        if count is None and reach / ends >= band / inside:
            check_provided(As, Quantity(inside + 2 * ends, "n") * bar.area, work=work)
            pitch = Quantity(band, "B", "cm") / Quantity(inside, "n_1")
            spacing = work.step(_("Spacing in the central band"), "s_b", pitch, "cm")
            check_spacing(code, bar, spacing, h=h, work=work)
            return Bars(bar, inside + 2 * ends, spacing, ends)
        As = work.step(_("Steel if the whole length is as dense as the band"), "A_s", central * (width / band), "cm2")
    count = count or math.ceil(max(As / one, run / widest + 1) - 1e-9)
    n = Quantity(count, "n")
    check_provided(As, n * bar.area, work=work)
    spacing = work.step(_("Spacing of {bars}", bars=f"{count}-{bar}"), "s_b", run / (n - 1), "cm")
    check_spacing(code, bar, spacing, h=h, work=work)
    return Bars(bar, count, spacing)


def anchor(
    mat: Materials,
    bar: Bar,
    *,
    spacing: float,
    overhang: float,
    cover: float,
    top: bool = False,
    simplified: bool = False,
    work: Work = UNRECORDED,
) -> Anchorage:
    """Develop bars in the `overhang` beyond the moment section: straight if they fit, or else hooked (15.6)."""
    cover = named(cover, "c_c", "cm")
    if simplified:
        ld = development.simplified_length(mat, bar, cover=cover, spacing=spacing, top=top, work=work)
    else:
        c = development.cover_dimension(bar, cover=cover, spacing=spacing, work=work)
        ld = development.tension_length(mat, bar, c=c, top=top, work=work)
    available = work.step(_("Straight length available"), "l_a", overhang - cover, "cm")
    hooked = work.decide(
        _("Do the bars need hooks?"),
        ld,
        ">",
        available,
        yes=_("Turn the ends through 90°."),
        no=_("Straight bars will do."),
    )
    if hooked:
        ldh = development.hook_length(mat, bar, cover=cover, work=work)
        work.check("hook", _("Room for the hook"), ldh, available, hint=_("Use smaller bars, or a longer footing."))
    return Anchorage(ld, available, hooked)


class Layer(NamedTuple):
    """The bars that run one way. `bars` and `anchorage` are None if the section is too shallow for any."""

    steel: Steel
    bars: Bars | None = None
    anchorage: Anchorage | None = None


def design_layer(
    mat: Materials,
    Mu: float,
    bar: Bar,
    *,
    b: float,
    d: float,
    h: float,
    cover: float,
    overhang: float,
    count: int | None = None,
    band: float | None = None,
    top: bool = False,
    simplified: bool = False,
    work: Work = UNRECORDED,
) -> Layer:
    """`required_steel`, `place_bars` and `anchor` in turn. Bars that carry no moment are not anchored."""
    steel = required_steel(mat, Mu, b=b, d=d, h=h, work=work)
    if steel.As is None:
        return Layer(steel)
    bars = place_bars(mat.code, steel.As, bar, width=b, h=h, cover=cover, count=count, band=band, work=work)
    if not Mu:
        return Layer(steel, bars)
    ends = anchor(
        mat, bar, spacing=bars.spacing, overhang=overhang, cover=cover, top=top, simplified=simplified, work=work
    )
    return Layer(steel, bars, ends)
