"""What the note's figures, examples and calculators draw from their results."""

from __future__ import annotations

import math
from itertools import pairwise

from ... import piles
from ..._core.figures import Chart, Drawing, Panel, Point, Series
from ..._core.messages import _, untranslated
from ..._core.roots import samples
from ..._core.work import UNRECORDED
from ..._drawings.soil import against_depth, pile_in_layers
from . import fields

_TONNE, _METRE = 1000, 100


def _reach(soil: piles.SoilProfile, L: float) -> float:
    return min(1.25 * float(L), soil.bottoms[-1])


def _depths(soil: piles.SoilProfile, L: float) -> list[float]:
    """Depths down to `L` that include every kink."""
    kinks = (z for z in (*soil.bottoms, float(soil.zw)) if 0 < z < L)
    return sorted({*kinks, *samples(0, L, 8)[1:]})


def _axial_force(soil: piles.SoilProfile, section: piles.PileSection, L: float, Qu: float, depth: float) -> Panel:
    shed = ((sum(float(part.Qf) for part in piles.shaft_friction(soil, section, z)), z) for z in _depths(soil, L))
    points = [(float(Qu), 0.0), *((float(Qu) - friction, z) for friction, z in shed)]
    marked = [point for point in points[:-1] if point[1] in (0, *soil.bottoms) and point[1] < 0.9 * L]
    return against_depth(points, [*marked, points[-1]], depth, "N(z)", "t")


def effective_stresses(soil: piles.SoilProfile, section: piles.PileSection, L: float) -> list[Point]:
    """(stress, depth) down a pile."""
    return [(0, 0), *((piles.shaft_friction(soil, section, z)[-1].foot_stress or 0, z) for z in _depths(soil, L))]


def at_failure(soil: piles.SoilProfile, section: piles.PileSection, L: float, Qu: float) -> Drawing:
    """The pile, the strength or effective stress that gives its friction, and the force in it."""
    depth, drained = _reach(soil, L), soil.layers[0].beta is not None
    if drained:
        points = effective_stresses(soil, section, L)
        cause = against_depth(points, points[-1:], depth, r"\sigma'_v", "t/m2")
    else:
        spans = zip(soil.layers, pairwise([0, *soil.bottoms]), strict=True)
        shown = [(layer.Su, top, min(bottom, depth)) for layer, (top, bottom) in spans if top < depth]
        points = [(Su, z) for Su, *ends in shown for z in ends]
        cause = against_depth(points, [(Su, (top + bottom) / 2) for Su, top, bottom in shown], depth, "S_u", "t/m2")
    pile = pile_in_layers(soil.bottoms, L, depth, zw=soil.zw if drained else None)
    return Drawing((pile, cause, _axial_force(soil, section, L, Qu, depth)))


def capacity_chart(soil: piles.SoilProfile, section: piles.PileSection, L: float, Nc: float, FS: float) -> Chart:
    """Allowable load against length. It jumps where the tip enters a new layer."""
    reach = float(L) if section.soil_on_soil else soil.bottoms[-1]
    lengths = sorted({*_depths(soil, reach), *(z + 0.1 for z in soil.bottoms if z + 0.1 < reach), float(L)})
    found = [piles.capacity(soil, section, z, Nc=Nc, FS=FS) for z in lengths]
    metres, here = [z / _METRE for z in lengths], found[lengths.index(L)]
    series = [
        Series(untranslated("$Q_a$"), [each.Qa.shown for each in found], metres),
        Series(_("shaft alone"), [each.Qf.shown / float(FS) for each in found], metres, "dashed"),
        Series(_("this pile"), [here.Qa.shown], [L / _METRE], "points", 4),
    ]
    return Chart(_("Allowable load (t)"), _("Length of the pile (m)"), series, y_down=True)


def scallops(top: float, here: piles.Buckling | None = None) -> Chart:
    """Pcr/PE for beta up to `top`, between its two bounds."""
    cusps = (float(n * n * (n + 1) ** 2) for n in range(1, 12))
    betas = sorted({*(root**2 for root in samples(0, math.sqrt(top), 40)), *(cusp for cusp in cusps if cusp < top)})
    # With EI = 1 and L = pi, Euler's load is 1 and beta is K.
    exact = [float(piles.pinned_buckling(1, beta, math.pi).Pcr) for beta in betas]
    lower = [float(piles.long_pile_load(1, beta)) if beta else 0 for beta in betas]
    series = [
        Series(_("whole $n$"), betas, exact),
        Series(untranslated(r"$2\sqrt{\beta}$"), betas, lower, "dashed"),
        Series(untranslated(r"$2\sqrt{\beta} + 1$"), betas, [bound + 1 for bound in lower], "dashed"),
    ]
    if here:
        series.append(Series(_("this pile"), [here.beta], [here.Pcr / here.PE], "points", 4))
    return Chart(untranslated(r"$\beta$"), untranslated("$P_{cr}/P_E$"), series)


def bend_chart(g: fields.BentPile, here: piles.BentPile) -> Chart:
    """Allowable load against the radius of the bend."""
    pile = {key: float(getattr(g, key)) for key in ("A", "Iy", "y", "E", "K", "sigma_allow")}
    first, last = float(here.R_limit), max(10 * float(here.R_limit), 1.1 * float(g.R_min))
    radii = [first * (last / first) ** share for share in samples(0, 1, 24)]
    loads = [piles.bent_pile(**pile, R_min=R, work=UNRECORDED).P.shown for R in radii]
    series = [
        Series(_("bent pile"), [0, *(R / _METRE for R in radii)], [0, *loads]),
        Series(untranslated(r"$A\,\sigma_a$"), [0, last / _METRE], [here.P_straight / _TONNE] * 2, "dashed"),
        Series(_("this pile"), [g.R_min.shown], [here.P.shown], "points", 4),
    ]
    return Chart(_("Least radius of curvature (m)"), _("$P_a$ (t)"), series)
