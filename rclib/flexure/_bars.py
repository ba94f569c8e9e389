"""Real bars in a beam: every check on them, and the search for bars that pass."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from .._core.errors import InputError
from .._core.messages import _
from .._core.sheet import Check
from .._core.terms import Quantity, amount, named, round_up
from .._core.work import UNRECORDED, Work
from ..bars import BARS, Bar
from ..cracking import CrackControl, check_cracking
from ..detailing import Cage, Layout, bars_per_layer, width_needed
from ..materials import Materials
from ._analysis import Strength, analyse
from ._design import design_flanged, design_singly
from ._limits import (
    Limit,
    check_maximum_steel,
    check_minimum_steel,
    check_strength,
    maximum_ratio,
    minimum_steel,
)
from ._section import Section

_MAIN_BARS = tuple(bar for bar in BARS if bar.deformed and 1.2 <= bar.diameter <= 3.2)
_MOST_LAYERS = 3
_EVERY_COUNT_UP_TO = 25  # bars; beyond this the search takes longer strides, to stay quick


class BarCheck(NamedTuple):
    """A beam with real bars, checked. `section` has the depths at which the bars were taken to lie."""

    section: Section
    h: float
    bars: Layout
    comp: Layout | None
    As: Quantity
    As_comp: float
    strength: Strength
    minimum: Limit
    maximum: Limit
    cracking: CrackControl
    b_min: Quantity
    s_tie: Quantity | None
    checks: tuple[Check, ...]

    @property
    def ok(self) -> bool:
        """Whether every check passes."""
        return all(self.checks)


def check_bars(
    mat: Materials,
    section: Section,
    Mu: float,
    bars: Layout,
    *,
    z_limit: float,
    comp: Layout | None = None,
    h: float | None = None,
    relax_minimum: bool = False,
    work: Work = UNRECORDED,
) -> BarCheck:
    """Check strength, steel limits, crack control and fit for tension `bars` and any `comp` bars.

    With the overall depth `h`, d and d' are recomputed from the layouts. Without it they stay as given
    and the depth follows from them. `relax_minimum` accepts a third more steel than analysis needs (10.5.3).
    """
    As = work.step(_("Tension steel provided"), "A_s", bars.area, "cm2")
    As_comp = work.step(_("Compression steel provided"), "A'_s", comp.area, "cm2") if comp else 0.0
    section = _as_built(section, h, bars, comp, work)
    strength = analyse(mat, section, As, As_comp=As_comp, work=work)
    checks = [check_strength(Mu, strength.phiMn, work=work)]
    short = relax_minimum and As < minimum_steel(mat, section)
    by_analysis = _steel_by_analysis(mat, section, Mu, work) if short else None
    minimum = check_minimum_steel(mat, section, As, As_by_analysis=by_analysis, work=work)
    maximum = check_maximum_steel(mat, section, As, As_comp=As_comp, work=work)
    dc, dcg = bars.outer_centre(work), bars.centroid(work)
    cracking = check_cracking(mat, width=section.web, dc=dc, dcg=dcg, count=bars.count, z_limit=z_limit, work=work)
    b_min, fit = check_fit(mat, bars, section.web, work=work)
    checks += [minimum.check, maximum.check, cracking.check, fit]
    if len(bars.layers) > 1:
        gap, hint = named(bars.cage.gap, "s_v", "cm"), _("Leave room for the concrete between the layers.")
        checks.append(work.check("layer_gap", _("Gap between layers"), mat.code.layer_gap, gap, hint=hint))
    h = section.d + dcg if h is None else h
    s_tie = None
    if comp:
        if comp.cage.stirrup is None:
            raise InputError("stirrup", _("Compression bars need ties."))
        checks.append(check_fit(mat, comp, section.web, compression=True, work=work)[1])
        side = section.web if section.web <= h else named(h, "h", "cm")
        widest = mat.code.compression_tie_spacing(comp.bar.db("d'_b"), comp.cage.stirrup.db("d_t"), side)
        s_tie = work.step(_("Widest spacing of the ties round the compression bars"), r"s_{\max}", widest, "cm")
    return BarCheck(
        section, h, bars, comp, As, As_comp, strength, minimum, maximum, cracking, b_min, s_tie, tuple(checks)
    )


def check_fit(
    mat: Materials, bars: Layout, width: float, *, compression: bool = False, work: Work = UNRECORDED
) -> tuple[Quantity, Check]:
    """The width that the fullest layer needs, cm, and its check against `width` (7.6.1)."""
    needed, width = width_needed(mat.code, bars.cage, bars.bar, bars.layers[0]), named(width, "b", "cm")
    hint = _("Put fewer bars in a layer, or widen the beam.")
    if compression:
        b_min = work.step(_("Width that the compression bars need"), r"b'_{\min}", needed, "cm")
        return b_min, work.check("comp_fit", _("Fit of the compression bars"), b_min, width, hint=hint)
    b_min = work.step(_("Width that one layer of bars needs"), r"b_{\min}", needed, "cm")
    return b_min, work.check("fit", _("Fit of the bars"), b_min, width, hint=hint)


def _shortfall(section: Section, h: float | None, bars: Layout, comp: Layout | None) -> float:
    """How much deeper the section would have to be merely to hold these bars."""
    stack = bars.cage.inset + len(bars.layers) * bars.pitch
    above = comp.cage.inset + comp.bar.diameter if comp else bars.cage.inset
    depth = section.d + bars.centroid() if h is None else h
    return max(stack + max(above, section.hf or 0) - depth, 0)


def _as_built(section: Section, h: float | None, bars: Layout, comp: Layout | None, work: Work) -> Section:
    if short := _shortfall(section, h, bars, comp):
        field, needed = ("d", section.d + short) if h is None else ("h", h + short)
        message = _("The bars and their cover alone need a depth of {needed}.", needed=amount(needed, "cm"))
        raise InputError(field, message)
    if h is None:
        return section
    d = work.step(_("Effective depth of the real bars"), "d", named(h, "h", "cm") - bars.centroid(work), "cm")
    d_prime = None
    if comp:
        d_prime = work.step(_("Depth of the compression bars"), "d'", comp.cage.inset + comp.bar.db("d'_b") / 2, "cm")
    return replace(section, d=d, d_prime=d_prime)


def _compression_bars(
    mat: Materials, section: Section, bars: Layout, h: float | None, offered: Sequence[Layout] | None
) -> Layout | None:
    """The fewest bars that bring `bars` within the steel limit: of those `offered`, or none larger than `bars`."""
    if offered is not None:
        comp = None
        for comp in (comp for comp in offered if not _shortfall(section, h, bars, comp)):
            built = _as_built(section, h, bars, comp, UNRECORDED)
            if check_maximum_steel(mat, built, bars.area, As_comp=comp.area).check:
                break
        return comp
    fitting = []
    for size in (bar for bar in _MAIN_BARS if bar.diameter <= bars.bar.diameter):
        pair = Layout(size, 2, 2, bars.cage)
        if _shortfall(section, h, bars, pair):
            break
        built = _as_built(section, h, bars, pair, UNRECORDED)
        alone, helped = (check_maximum_steel(mat, built, 0, As_comp=area).area for area in (0, size.area))
        if helped > alone:
            count = max(2, int(round_up((bars.area - alone) / (helped - alone))))
            if count <= bars_per_layer(mat.code, bars.cage, size, section.web):
                fitting.append(Layout(size, count, count, bars.cage))
    return min(fitting, key=lambda comp: comp.count, default=None)


def _steel_by_analysis(mat: Materials, section: Section, Mu: float, work: Work) -> Quantity | None:
    return (design_singly if section.hf is None else design_flanged)(mat, section, Mu, work=work).As


def bar_options(
    mat: Materials,
    section: Section,
    Mu: float,
    cage: Cage,
    *,
    z_limit: float,
    h: float | None = None,
    sizes: Iterable[Bar] = _MAIN_BARS,
    relax_minimum: bool = False,
    count: int | None = None,
    comp: Sequence[Layout] | None = None,
    also: Callable[[BarCheck], bool] | None = None,
) -> list[BarCheck]:
    """For each size, the fewest bars that pass `check_bars`, or else the nearest attempt.

    Bars go in at most three layers. A size of which two do not fit side by side is left out.
    Compression bars are added where they are needed, if the section has a `d_prime`: the first of `comp` that
    suffices, if those are given. `count` fixes the number of bars, in any number of layers. `also` is a further
    test that the bars must pass.
    """
    by_analysis = _steel_by_analysis(mat, section, Mu, UNRECORDED)
    ceiling = maximum_ratio(mat, section) * section.b * section.d
    start = min(by_analysis, ceiling) if by_analysis is not None else ceiling
    if not relax_minimum:
        start = max(start, minimum_steel(mat, section))
    options = []
    for size in sizes:
        per_layer = bars_per_layer(mat.code, cage, size, section.web)
        most = per_layer * _MOST_LAYERS if per_layer > 1 else 0
        most, attempt = count or most, None
        # The real d may exceed the assumed one, so begin a little below the estimate.
        n = count or max(2, min(most, math.floor(0.9 * start / size.area)))
        while n <= most:
            bars = Layout(size, n, max(per_layer, 2), cage)
            if _shortfall(section, h, bars, None):
                break
            built = _as_built(section, h, bars, None, UNRECORDED)
            over = not check_maximum_steel(mat, built, bars.area).check
            top = _compression_bars(mat, section, bars, h, comp) if over and section.d_prime is not None else None
            attempt = check_bars(mat, section, Mu, bars, comp=top, h=h, z_limit=z_limit, relax_minimum=relax_minimum)
            if (attempt.ok and (also is None or also(attempt))) or not attempt.maximum.check:
                break
            n += 1 + n // _EVERY_COUNT_UP_TO
        if attempt:
            options.append(attempt)
    return options
