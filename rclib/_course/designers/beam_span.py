"""What is checked along a whole span: its stirrups, its deflection and its skin steel."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from ... import cracking, deflection, shear
from ..._core.errors import require_within
from ..._core.figures import Table
from ..._core.messages import _
from ..._core.terms import Quantity, greatest
from ..._core.work import UNRECORDED, Work
from ..._drawings.canvas import words
from ..._drawings.floors import spaced
from ...bars import BARS
from ...detailing import spacing_for, usable_spacing
from ...flexure import BarCheck
from . import frame
from .beam_actions import Actions
from .beam_bars import HANGER
from .beam_givens import Beam

_STEP = 2.5  # cm, to which spacings are rounded down
_ENDS = (_("the left end"), _("the right end"))
_LEVELS = (("d", _("dead load")), ("sus", _("sustained load")), ("d+l", _("dead and live load")))


class Web(NamedTuple):
    """A span's web for shear: its least d, and the design envelope from face to face."""

    web: shear.Web
    envelope: shear.Envelope

    @property
    def peak(self) -> Quantity:
        return Quantity(self.envelope.peak(0, self.envelope.length), "V_u", "kg", label=_("Design shear"))


def web_of(g: Beam, span: Actions, sections: Sequence[BarCheck]) -> Web:
    """The shear may be taken at d from a support only if no point load stands nearer (11.1.3)."""
    d = min(found.section.d for found in sections)
    left, right = (0 if span.loaded_near(side, g.face + d) else min(float(d), span.shear.length / 2) for side in (0, 1))
    return Web(shear.Web(g.b, d), span.shear.flattened(left, 0 if g.support == "cantilever" else right))


def stirrup_options(g: Beam, web: Web, work: Work) -> None:
    sizes, rows = [size for size in BARS if size.name in ("RB6", "RB9", "DB10", "DB12") or size == g.stirrup], []
    phiVc = shear.concrete_strength(g.mat, bw=g.b, d=web.web.d)
    for size in sizes:
        design = shear.design_stirrups(g.steel(size), web.web, web.peak, phiVc, Av=shear.stirrup_area(size, g.legs))
        s = design.s if design.demand.needed else usable_spacing(design.s_max, _STEP)
        rows.append((spaced(size, s) if s else words(size), bool(s)))
    caption = _("Stirrup options at the largest shear, {Vu=}", Vu=web.peak)
    work.figure(caption, Table([_("Stirrup"), _("Verdict")], rows, sizes.index(g.stirrup)))


def explain_shear(g: Beam, work: Work) -> None:
    """What holds for the stirrups of every span."""
    frame.note_grade(g, g.stirrup, work)
    if g.support != "forces":
        work.note(_("Near a support the shear is taken at $d$ from the face, unless a point load is nearer (11.1.3)."))


def stirrups(g: Beam, web: Web, sections: Sequence[BarCheck], work: Work) -> list[tuple[float, float, float]]:
    """Zones as (start, end, spacing) from the left face, each spacing checked at the worst shear in its zones."""
    mat, envelope = g.steel(g.stirrup), web.envelope
    phiVc = shear.concrete_strength(mat, bw=g.b, d=web.web.d, work=work)
    Av, tied = shear.stirrup_area(g.stirrup, g.legs, work=work), [found for found in sections if found.comp]
    s_tie = min((found.s_tie for found in tied if found.s_tie), default=None)
    zones = [(0.0, envelope.length, float(g.s))]
    if g.s:
        require_within("s", g.s, shear.CLOSEST_SPACING, 60, "cm")
    else:
        laid = shear.stirrup_zones(mat, web.web, envelope, phiVc, Av=Av, spacings=2, throughout=True)
        if laid is None:
            shear.design_stirrups(mat, web.web, max(web.peak, phiVc), phiVc, Av=Av, work=work)
            return []
        widest, zones = float(usable_spacing(s_tie, _STEP)) if s_tie else math.inf, []
        for s, alike in groupby(laid.zones, key=lambda zone: min(zone.spacing or widest, widest)):
            run = list(alike)
            zones.append((run[0].start, run[-1].end, s))
    for s in sorted({zone[2] for zone in zones}):
        work.note(spaced(g.stirrup, s))
        peak = max(envelope.peak(start + 1e-6, end - 1e-6) for start, end, spacing in zones if spacing == s)
        Vu = work.step(_("Largest shear at this spacing"), "V_u", peak, "kg")
        shear.check_stirrups(mat, web.web, Vu, phiVc, Av=Av, s=s, work=work)
    if s_tie:
        smallest = mat.code.smallest_tie(max(found.comp.bar.diameter for found in tied if found.comp))
        work.check("tie_size", _("Size of the ties"), smallest, g.stirrup.db("d_t"), hint=_("Use a larger tie."))
        widest_used = Quantity(max(zone[2] for zone in zones), "s", "cm")
        work.check(
            "tie_spacing",
            _("Ties round the compression bars"),
            widest_used,
            s_tie,
            hint=_("Bring the stirrups closer."),
        )
    return zones


def _at_end(end: deflection.Stiffness, main: deflection.Stiffness, side: int, work: Work) -> deflection.Stiffness:
    """The section at one end, with a step and a symbol for each property that differs from that at midspan."""

    def shown(value: Quantity, at_midspan: Quantity, subscript: str) -> Quantity:
        if value == at_midspan:
            return at_midspan
        label = _("{what}, at {end}", what=value.label, end=_ENDS[side])
        return work.step(label, f"{value.symbol[0]}_{{{subscript}{side + 1}}}", float(value), value.unit)

    return end._replace(
        Ig=shown(end.Ig, main.Ig, "g"), Mcr=shown(end.Mcr, main.Mcr, "cr"), Icr=shown(end.Icr, main.Icr, "cr")
    )


def sag(g: Beam, span: Actions, middle: BarCheck, ends: Sequence[BarCheck | None], work: Work) -> Quantity:
    """Check the deflection: that of the elastic analysis, with the effective stiffness of each load level.

    `middle` is the section at midspan, or at a cantilever's support. `ends` are those at continuous ends.
    """
    mat, code = g.mat, g.mat.code

    def stiffness(found: BarCheck, steps: Work) -> deflection.Stiffness:
        return deflection.section_stiffness(mat, found.section, found.As, h=g.h, As_comp=found.As_comp, work=steps)

    Ec, main = mat.Ec(work), stiffness(middle, work)
    held = [(side, _at_end(stiffness(found, UNRECORDED), main, side, work)) for side, found in enumerate(ends) if found]
    sags: list[Quantity] = []
    for level, (mark, name) in zip(span.service, _LEVELS, strict=True):
        moment = -level.left if g.support == "cantilever" else level.peak
        Ma = work.step(_("Service moment under {load}", load=name), "M_a", max(moment, 0), "kg-m")
        Ie = deflection.effective_inertia(code, main, Ma, work=work)
        at_ends = []
        for side, end in held:
            hogging, label = -(level.right if side else level.left), _("Service moment at {end}", end=_ENDS[side])
            Ma = work.step(label, f"M_{{a{side + 1}}}", max(hogging, 0), "kg-m")
            at_ends.append(deflection.effective_inertia(code, end, Ma, symbol=f"I_{{e{side + 1}}}", work=work))
        if at_ends:
            Ie = work.step(_("Averaged moment of inertia"), "I_{av}", deflection.averaged_inertia(Ie, *at_ends), "cm4")
        gross = work.step(
            _("Elastic deflection of the uncracked beam"), r"\Delta_g", max(level.sag, 0) / float(Ec * main.Ig), "cm"
        )
        found = gross * (main.Ig / Ie)
        label = _("Immediate deflection under {load}", load=name)
        sags.append(
            work.step(
                label, rf"\Delta_{{{mark}}}", greatest(found, sags[-1]) if sags and found < sags[-1] else found, "cm"
            )
        )
    live = work.step(_("Live-load deflection"), r"\Delta_l", sags[2] - sags[0], "cm")
    rho_comp = float(middle.As_comp / (middle.section.b * middle.section.d))
    xi = max(code.time_factors.values())
    lasting = deflection.long_term(
        code, dead=sags[0], sustained=sags[1], live=live, xi=xi, rho_comp=rho_comp, work=work
    )
    deflection.check_limit(
        code, g.carries, span=Quantity(span.length, "L", "m"), live=live, total=lasting.total, work=work
    )
    return lasting.total


def skin_spacing(g: Beam, d: float, work: Work) -> float | None:
    """The spacing of skin bars over the whole depth of both faces, if the web is deep enough to need them."""
    code = g.mat.code
    if d <= code.skin_depth:
        return None
    work.heading(_("Skin steel"))
    spacing = float(usable_spacing(min(code.skin_spacing(d), spacing_for(HANGER, code.skin_steel(d))), _STEP))
    cracking.skin_steel(code, d, HANGER, spacing, work=work)
    return spacing
