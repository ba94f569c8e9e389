"""The longitudinal bars of a beam: the options, the choice, every check on them, and their anchorage."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from ... import cracking, development, flexure
from ..._core.errors import InputError, require_less
from ..._core.figures import Table
from ..._core.messages import Message, _, listed, untranslated
from ..._core.terms import Quantity, amount, greatest, least, named, round_up
from ..._core.work import UNRECORDED, Work
from ..._drawings.canvas import words
from ...bars import Bar, bar
from ...compatibility import Flanged, Layer, Rectangle, ReinforcedSection
from ...detailing import Layout, bars_per_layer
from ...flexure import BarCheck, Section
from . import frame
from .beam_actions import Actions
from .beam_givens import Beam

HANGER = bar("DB12")
_SIZES = frame.deformed(1.2, 3.2)


class Place(NamedTuple):
    """A critical section. `facing` are the bars on its other face, of which as many count as the steel limit needs."""

    Mu: float
    hogging: bool
    fixed: int | None
    facing: tuple[Layout, ...]
    anchor: Callable[[BarCheck, Work], object]


def layout(g: Beam, size: Bar, count: int) -> Layout:
    return Layout(size, count, max(bars_per_layer(g.mat.code, g.cage, size, g.b), 2), g.cage)


def hangers(g: Beam) -> tuple[Layout, ...]:
    """The top bars that may run through a span, lightest first. The first pair is always there."""
    sizes = [g.top_bar] if isinstance(g.top_bar, Bar) else _SIZES
    sets = (layout(g, size, count) for size in sizes for count in range(2, min(layout(g, size, 2).per_layer, 12) + 1))
    return tuple(sorted(sets, key=lambda bars: float(bars.area) + bars.count))


def _section(g: Beam, hogging: bool) -> Section:
    """With depths that the real bars will replace."""
    d_prime = float(g.cage.inset) + 1
    if g.h <= 2 * d_prime + 3:
        raise InputError("h", _("The cover and the bars take up the whole thickness."))
    if g.shape == "tee":
        require_less("bf", g.b, g.bf, or_equal=True)
    if g.shape == "tee" and not hogging:
        return Section(
            b=Quantity(g.bf, "b_f", "cm"), bw=Quantity(g.b, "b_w", "cm"), hf=g.hf, d=g.h - d_prime, d_prime=d_prime
        )
    return Section(b=g.b, d=g.h - d_prime, d_prime=d_prime)


def _check_layers(g: Beam, Mu: float, found: BarCheck, work: Work) -> None:
    """The closed forms put all the bars at their centroid, which holds only while the innermost layer yields."""
    section, mat, h = found.section, g.mat, float(g.h)
    layers = [Layer(h - row.y, row.n * float(row.bar.area)) for row in cracking.rows_of(found.bars)]
    if len(layers) == 1 or mat.crushing_stress * (layers[-1].depth / found.strength.c - 1) >= mat.fy:
        return
    shape = Rectangle(section.b, h) if section.hf is None else Flanged(section.b, section.web, section.hf, h)
    top = [Layer(section.compression_depth, found.As_comp)] if found.comp else []
    real = ReinforcedSection(mat, shape, layers + top, deduct=False)
    Mn = work.step(_("Nominal moment, layer by layer"), "M_{nl}", real.strength(real.depth_at_load() or h)[1], "kg-m")
    label, hint = _("Moment strength, layer by layer"), _("The inner bars do not yield: deepen or widen the beam.")
    work.check("layers", label, named(Mu, "M_u", "kg-m"), mat.code.phi_flexure * Mn, hint=hint)


def _further(g: Beam, place: Place, found: BarCheck, work: Work) -> None:
    _check_layers(g, place.Mu, found, work)
    if g.shape == "tee" and g.support == "cantilever":
        web = Section(b=work.step(_("Width for the least steel"), "b_m", least(2 * g.b, g.bf), "cm"), d=found.section.d)
        hint = _("Add tension steel, or the first crack will break the beam.")
        work.check(
            "flange_steel",
            _("Minimum steel, flange in tension"),
            flexure.minimum_steel(g.mat, web, work=work),
            found.As,
            hint=hint,
        )
    place.anchor(found, work)


def _options(g: Beam, place: Place, sizes: Sequence[Bar], count: int | None) -> list[tuple[BarCheck, bool]]:
    def sound(found: BarCheck) -> bool:
        return frame.passes(partial(_further, g, place, found))

    section, z_limit = _section(g, place.hogging), g.mat.code.z_limit(g.exposure)
    options = flexure.bar_options(
        g.mat,
        section,
        place.Mu,
        g.cage,
        z_limit=z_limit,
        h=g.h,
        sizes=sizes,
        count=count,
        comp=place.facing,
        also=sound,
    )
    return [(found, found.ok and sound(found)) for found in options]


def _cost(places: Sequence[Place], option: tuple[BarCheck, bool]) -> tuple[bool, float]:
    """Least steel in all the places, with a little added for each bar to fix and for each further layer."""
    found, ok = option
    if not ok:
        return True, max(check.severity for check in found.checks)
    bars, one = found.bars, float(found.bars.bar.area)
    needs = (max(place.Mu / found.strength.phiMn * bars.count, found.minimum.area / one, 2) for place in places)
    count = sum(min(math.ceil(need), bars.count) for need in needs)
    return False, count * (one + 0.15) * (0.9 + 0.1 * len(bars.layers)) + float(found.As_comp)


def choose_size(g: Beam, places: Sequence[Place], choice: Bar | str, caption: Message, work: Work) -> Bar:
    """One size for all these places, from the options at the one with the largest moment."""
    place = max(places, key=lambda place: place.Mu)
    options = _options(g, place, frame.offered(_SIZES, choice), None)
    ranked, others = sorted(options, key=partial(_cost, places)), [other for other in places if other is not place]
    serving = (
        found.bars.bar
        for found, ok in ranked
        if ok and all(any(ok for _found, ok in _options(g, other, [found.bars.bar], None)) for other in others)
    )
    size = choice if isinstance(choice, Bar) else next(serving, ranked[0][0].bars.bar if ranked else HANGER)
    rows = [
        (
            listed([words(bars) for bars in (found.bars, found.comp) if bars], " / "),
            found.section.d,
            found.strength.phiMn,
            ok,
        )
        for found, ok in options
    ]
    if rows:
        chosen = next((row for row, (found, _ok) in enumerate(options) if found.bars.bar == size), None)
        header = [frame.BARS_GROUP, untranslated("$d$"), untranslated(r"$\phi M_n$"), _("Verdict")]
        work.figure(caption, Table(header, rows, None if place.fixed else chosen))
    return size


def reinforce(g: Beam, place: Place, size: Bar) -> BarCheck:
    """The bars of one place: the fewest that pass, the nearest attempt, or the user's own."""
    if options := _options(g, place, [size], place.fixed):
        return options[0][0]
    bars, section = layout(g, size, place.fixed or 2), _section(g, place.hogging)
    return flexure.check_bars(g.mat, section, place.Mu, bars, h=g.h, z_limit=g.mat.code.z_limit(g.exposure))


def record(g: Beam, place: Place, found: BarCheck, work: Work) -> None:
    """Write out every check of the bars as they are drawn."""
    Mu = work.step(_("Factored moment, from the envelope"), "M_u", place.Mu, "kg-m")
    z_limit, section = g.mat.code.z_limit(g.exposure), _section(g, place.hogging)
    flexure.check_bars(g.mat, section, Mu, found.bars, comp=found.comp, h=g.h, z_limit=z_limit, work=work)
    facing = found.comp or place.facing[0]
    stacked = 2 * g.cage.inset + len(found.bars.layers) * found.bars.pitch + facing.bar.db("d'_b")
    if stacked > g.h:
        work.check(
            "room",
            _("Room for the bars of both faces"),
            amount(stacked, "cm"),
            g.h,
            hint=_("Deepen the section or add steel."),
        )
    _further(g, place, found, work)


def straight_length(g: Beam, bars: Layout, *, top: bool, used: float = 1, work: Work = UNRECORDED) -> Quantity:
    """ld of a layout's bars, taking no credit for the stirrups."""
    across = max(float(g.b - 2 * bars.outer_centre()) / (bars.layers[0] - 1), bars.bar.diameter)
    spacing = min(across, float(bars.pitch)) if len(bars.layers) > 1 else across
    c = frame.cover_dimension(bars.bar, g.cover, g.stirrup, spacing, work)
    top = top and g.mat.code.is_top_bar(g.h - bars.outer_centre())
    return development.tension_length(g.mat, bars.bar, c=c, top=top, used=used, work=work)


_SMALLER = _("Use more bars of a smaller size, or give them more room.")


def anchor_bottom(g: Beam, span: Actions, pinned: Sequence[bool], found: BarCheck, work: Work) -> None:
    """Every bottom bar runs into both supports, and is hooked beyond the centre of an outer one (12.11)."""
    code = g.mat.code
    if any(pinned):
        room = work.step(_("Length of the bars within an outer support"), "l_e", g.c - g.cover, "cm")
        work.check(
            "embedment", _("Bottom bars in the support"), code.support_embedment, room, hint=_("Widen the supports.")
        )
        work.note(_("A standard hook beyond the centre of an outer support anchors the bottom bars there (12.11.3)."))
    if span.sagging and not all(pinned):
        ld = straight_length(g, found.bars, top=False, work=work)
        la = work.step(
            _("Length that counts past the point of inflection"),
            "l_a",
            code.bar_extension(found.section.d, found.bars.bar.db()),
            "cm",
        )
        most = code.longest_development(
            found.strength.Mn, Quantity(max(span.sagging_shear, 1), "V_u", "kg"), la, pressed=False
        )
        most = work.step(_("Longest development length that the moment allows"), r"l_{d,\max}", most, "cm")
        work.check("anchorage", _("Anchorage"), ld, most, hint=_SMALLER)


def anchor_top(g: Beam, Mu: float, outer: bool, found: BarCheck, work: Work) -> None:
    """Top bars pass through an inner support, and are developed in an outer one (12.12.1)."""
    share = least(Quantity(Mu, "M_u", "kg-m") / found.strength.phiMn, 1)
    used = work.step(_("Share of the strength that is needed"), "k_A", share)
    ld = straight_length(g, found.bars, top=True, used=used, work=work)
    rooms = [g.la] if outer else []
    if g.support == "cantilever":
        rooms.append(Quantity(g.L - g.cover, "l_c", "cm"))
    for room in rooms:
        yes, no = _("Turn the ends through 90°."), _("Straight bars will do.")
        hooked = work.decide(_("Do the bars need hooks?"), ld, ">", room, yes=yes, no=no)
        length = (
            development.hook_length(g.mat, found.bars.bar, cover=g.cage.inset, used=used, work=work) if hooked else ld
        )
        work.check("anchorage", _("Anchorage"), length, room, hint=_SMALLER)


def top_reach(g: Beam, span: Actions, side: int, support: str, found: BarCheck, work: Work) -> Quantity:
    """How far top bars run from the centre of a `support`: past the hogging, or lapped where it is least (12.12.3)."""
    reach, whole = _("Length of the top bars from support {name}", name=support), Quantity(span.length, "L", "cm")
    if g.support == "cantilever":
        return work.step(reach, "l_t", whole, "cm")
    code, (x, ends) = g.mat.code, span.hogs_for(side)
    label = (
        _("Support {name} to the end of the hogging", name=support)
        if ends
        else _("Support {name} to the least hogging", name=support)
    )
    x0, ln = work.step(label, "x_0", x, "cm"), Quantity(span.length - 2 * g.face, "l_n", "cm")
    past = code.bar_extension(found.section.d, found.bars.bar.db(), ln)
    past = work.step(_("Extension beyond that point"), "l_x", past, "cm")
    ld = float(straight_length(g, found.bars, top=True))
    ld = work.step(_("Development length of the top bars at full strength"), "l_{d0}", ld, "cm")
    needed = greatest(x0 + (past if ends else greatest(past, ld)), g.c / 2 + ld)
    needed = work.step(_("Length that the top bars need"), r"l_{t,\min}", needed, "cm")
    if needed > whole:
        work.note(_("That is more than the span, so the bars run its whole length."))
    return work.step(reach, "l_t", least(5 * round_up(needed / 5), whole), "cm")
