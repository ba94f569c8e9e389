"""Whether the method applies, and the moments and shears that it gives."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, get_args

from .._core.errors import InputError, require_less, require_not_negative, require_positive
from .._core.messages import Message, _
from .._core.sheet import Check
from .._core.terms import Quantity, cited, named
from .._core.work import UNRECORDED, Work
from ..codes import Code, Location, SlabEdge
from ..frames import span_moment
from ..slabs import StripShares


class StaticMoment(NamedTuple):
    """The clear span, and the total static moment of one span of a design strip."""

    ln: Quantity
    Mo: Quantity


class StripMoment(NamedTuple):
    """The moment at one section: in all, in the column strip, in both half middle strips, and in the beam.

    `column` includes `beam`; `slab` is the rest of it.
    """

    total: Quantity
    column: Quantity
    middle: Quantity
    beam: Quantity
    slab: Quantity


class BeamShears(NamedTuple):
    """End shears, kgf, of the interior beams along `l1` and along `l2`."""

    along_l1: Quantity
    along_l2: Quantity


def check_limits(
    code: Code,
    *,
    spans1: Sequence[float],
    spans2: Sequence[float],
    wD: float,
    wL: float,
    offset: float = 0,
    alphas: tuple[float, float] | None = None,
    work: Work = UNRECORDED,
) -> bool:
    """Check the limits of 13.6.1 on a grid with these spans each way, under service loads `wD` and `wL`.

    `offset` is the largest offset of a column as a fraction of the span. `alphas` are those of the beams along
    the two directions, if there are beams on all sides.
    """
    require_positive(spans1=min(spans1, default=0), spans2=min(spans2, default=0), wD=wD)
    require_not_negative(wL=wL, offset=offset)
    hint = _("The direct design method does not apply: use the equivalent frame method.")

    def limit(key: str, label: Message, symbol: str, value: float, most: float) -> Check:
        return work.check(key, label, Quantity(value, symbol), most, hint=hint)

    shapes = (max(spans1) / min(spans2), max(spans2) / min(spans1))
    change = max((abs(a - b) / max(a, b) for spans in (spans1, spans2) for a, b in pairwise(spans)), default=0)
    fewest = Quantity(min(len(spans1), len(spans2)), "n")
    checks = [
        work.check("panels", _("Number of spans each way"), code.fewest_panels, fewest, hint=hint),
        limit(
            "panel_shape", _("Long span over short span"), r"l_{\max}/l_{\min}", max(shapes), code.longest_direct_panel
        ),
        limit("span_change", _("Difference between adjacent spans"), r"\Delta l/l", change, code.span_difference),
        limit("column_offset", _("Offset of the columns"), "e/l", offset, code.column_offset),
        limit("live_to_dead", _("Service live load over dead load"), "w_L/w_D", wL / wD, code.slab_live_to_dead),
    ]
    if alphas is not None:
        require_positive(alphas=min(alphas))
        contrast = max(alphas[0] / alphas[1] * shapes[1] ** 2, alphas[1] / alphas[0] * shapes[0] ** 2)
        label = _("Stiffer beams over the more flexible")
        checks.append(limit("beam_contrast", label, r"r_\alpha", contrast, code.beam_stiffness_contrast))
    return all(checks)


def static_moment(code: Code, wu: float, *, l1: float, l2: float, c1: float, work: Work = UNRECORDED) -> StaticMoment:
    """Mo of a design strip `l2` wide (13.6.2). A round support counts as the square of equal area."""
    require_positive(l1=l1, l2=l2, c1=c1)
    require_not_negative(wu=wu)
    l1, c1 = named(l1, "l_1", "m"), named(c1, "c_1", "cm")
    require_less("c1", c1, l1)
    ln = work.step(_("Clear span"), "l_n", code.slab_clear_span(l1, c1), "m")
    moment = cited("13.6.2.2", span_moment(named(wu, "w_u", "kg/m2") * named(l2, "l_2", "m"), ln))
    return StaticMoment(ln, work.step(_("Total static moment"), "M_o", moment, "kg-m"))


def strip_moments(
    code: Code, Mo: float, edge: SlabEdge, shares: StripShares, *, work: Work = UNRECORDED
) -> dict[Location, StripMoment]:
    """Share `Mo` along the span (13.6.3) and across the strip (13.6.4 to 13.6.6).

    `edge` is unrestrained (resting on a wall), beams (on every column line), flat (no beams), edge-beam (that
    beam only) or restrained (cast with a wall). Loads applied directly to a beam are not included.
    """
    require_not_negative(Mo=Mo)
    if edge not in get_args(SlabEdge):
        names = ", ".join(get_args(SlabEdge))
        raise InputError("edge", _("“{text}” is not one of: {names}.", text=str(edge)[:40], names=names))
    sections: dict[Location, tuple[Message, Quantity]] = {
        "ext_neg": (_("exterior negative"), shares.ext_neg),
        "end_pos": (_("end-span positive"), shares.pos),
        "first_neg": (_("first interior negative"), shares.int_neg),
        "int_pos": (_("interior positive"), shares.pos),
        "int_neg": (_("interior negative"), shares.int_neg),
    }
    found = {}
    for n, (location, fraction) in enumerate(code.static_moment_shares(edge).items(), 1):
        at, share = sections[location]
        whole = work.step(_("Design strip, {at}", at=at), f"M_{n}", fraction * named(Mo, "M_o", "kg-m"), "kg-m")
        column = work.step(
            _("Column strip, {at}", at=at), f"M_{{cs{n}}}", Quantity(share, share.symbol) * whole, "kg-m"
        )
        middle = work.step(_("Middle strip, {at}", at=at), f"M_{{ms{n}}}", whole - column, "kg-m")
        steps = work if shares.k else UNRECORDED
        beam = steps.step(_("Beam, {at}", at=at), f"M_{{b{n}}}", code.stiff_beam_share * shares.k * column, "kg-m")
        slab = Quantity(column - beam, f"M_{{s{n}}}", column.unit, label=_("Slab of the column strip, {at}", at=at))
        found[location] = StripMoment(whole, column, middle, beam, slab)
    return found


def interior_column_moment(
    code: Code, *, wD: float, wL: float, l2: float, ln: float, ln_short: float | None = None, work: Work = UNRECORDED
) -> Quantity:
    """The moment that the columns above and below an interior joint share, from service loads (13.6.9.2).

    `ln` is the longer of the clear spans that meet there, and `ln_short` the other if they differ.
    """
    require_not_negative(wD=wD, wL=wL)
    require_positive(l2=l2, ln=ln)
    ln = named(ln, "l_n", "m")
    if ln_short is not None:
        require_positive(ln_short=ln_short)
        require_less("ln_short", ln_short := named(ln_short, "l'_n", "m"), ln, or_equal=True)
    wd, wl = code.dead_factor * named(wD, "w_D", "kg/m2"), code.live_factor * named(wL, "w_L", "kg/m2")
    moment = code.pattern_moment(wd, wl, named(l2, "l_2", "m"), ln, ln_short)
    return work.step(_("Unbalanced moment at an interior joint"), "M_{ui}", moment, "kg-m")


def beam_shears(
    code: Code, wu: float, *, l1: float, l2: float, alpha1: float, alpha2: float, work: Work = UNRECORDED
) -> BeamShears:
    """Shears from the areas within lines at 45 degrees from the corners of equal panels (13.6.8)."""
    require_positive(l1=l1, l2=l2)
    require_not_negative(wu=wu, alpha1=alpha1, alpha2=alpha2)
    wu, l1, l2 = named(wu, "w_u", "kg/m2"), named(l1, "l_1", "m"), named(l2, "l_2", "m")

    def end_shear(n: int, span: float, across: float, alpha: float) -> Quantity:
        counted = code.counted_beam_stiffness(named(alpha, rf"\alpha_{n}"), across / span)
        k = work.step(_("Share of its tributary load that the beam takes"), f"k_{n}", counted)
        load = wu * span**2 / 4 if span <= across else wu * across * (2 * span - across) / 4
        return work.step(
            _("End shear of the beam along {span=}", span=span), f"V_{{u{n}}}", cited("13.6.8", k * load), "kg"
        )

    return BeamShears(end_shear(1, l1, l2, alpha1), end_shear(2, l2, l1, alpha2))
