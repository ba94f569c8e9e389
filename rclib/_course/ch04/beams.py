"""The steps and pictures that the beam examples and the beam calculator share."""

from __future__ import annotations

from collections.abc import Sequence

from ... import deflection
from ..._core.figures import Chart, Series
from ..._core.messages import _, untranslated
from ..._core.roots import samples
from ..._core.terms import Quantity, titled
from ..._core.work import UNRECORDED, Work
from ...bars import Bar
from ...codes import EIT_1008_38 as CODE
from ...codes import Location, Support
from ...deflection import Immediate, Levels, Stiffness
from ...flexure import Section
from ...frames import span_moment
from ...materials import Materials

_LOCATIONS: dict[Support, tuple[Location, Location]] = {
    "one-end": ("end_pos", "first_neg"),
    "both-ends": ("int_pos", "int_neg"),
}
DEFLECTION_AXIS = _("Deflection (cm)")
MEMBER = _("The member, its service load and its cracked section")
GROWTH = _("Deflection against time, with the live load on top of the sustained load")


def divisors(support: Support) -> tuple[float, ...]:
    """k in w L^2/k: at the section that governs, then at a continuous end if there is one."""
    if support not in _LOCATIONS:
        return (8 if support == "simple" else 2,)
    return tuple(k for place in _LOCATIONS[support] if (k := CODE.moment_divisor(place, "spandrel")))


def moments(work: Work, dead: float, live: float, sustained: float, span: float, k: float, sign: str = "") -> Levels:
    mark = f"^{sign}" if sign else ""
    Md = work.step(_("Dead-load moment"), f"M_d{mark}", dead * span**2 / k, "kg-m")
    Ml = work.step(_("Live-load moment"), f"M_l{mark}", live * span**2 / k, "kg-m")
    return Levels(
        Md,
        work.step(_("Sustained moment"), f"M_{{sus}}{mark}", Md + sustained * Ml, "kg-m"),
        work.step(_("Full service moment"), f"M_{{d+l}}{mark}", Md + Ml, "kg-m"),
    )


def continuity_factor(work: Work, load: float, span: float, midspan: Levels) -> Quantity:
    Mo = work.step(_("Moment of a simple span under dead load"), "M_o", span_moment(load, span), "kg-m")
    return deflection.span_factor(Mo=Mo, Ma=midspan.dead, work=work)


def bar_area(work: Work, count: float, size: Bar, *, compression: bool = False) -> Quantity:
    label, symbol = (_("Compression steel"), "A'_s") if compression else (_("Tension steel"), "A_s")
    return work.step(label, symbol, count * size.area, "cm2")


def compression_ratio(work: Work, section: Section, As_comp: float) -> Quantity:
    return work.step(_("Compression steel ratio"), r"\rho'", As_comp / (section.b * section.d))


def multiplied(
    work: Work, sags: Immediate, xi: float, rho_comp: float = 0, xi_live: float | None = None
) -> deflection.LongTerm:
    return deflection.long_term(
        CODE,
        dead=sags.dead,
        sustained=sags.sustained,
        live=sags.live,
        xi=xi,
        xi_live=xi_live,
        rho_comp=rho_comp,
        work=work,
    )


def inertias(sags: Immediate) -> list[Quantity | None]:
    """Each Ie, named after its load."""
    loads = (_("dead load"), _("sustained load"), _("dead and live load"))
    return [titled(_("$I_e$ under {load}", load=load), Ie) for load, Ie in zip(loads, sags.Ie, strict=True)]


def separate_total(work: Work, creep: float, shrinkage: float, live: float) -> Quantity:
    return work.step(_("Creep, shrinkage and live-load deflection"), r"\Delta_{sep}", creep + shrinkage + live, "cm")


def growth_chart(sags: Immediate, rho_comp: float, creep: float, shrinkage: float) -> Chart:
    """Both long-term methods over five years, for a sustained load that stays throughout."""
    months = [60 * x**3 for x in samples(0, 1, 30)]
    shares = [deflection.progress(month * 365 / 12) for month in months]
    lasting = [float(sags.sustained) + float(creep) * crept + float(shrinkage) * shrunk for crept, shrunk in shares]
    rest = float(sags.total - sags.sustained)
    by_code = [
        float(sags.total + multiplied(UNRECORDED, sags, xi, rho_comp).added) for xi in CODE.time_factors.values()
    ]
    series = [
        Series(_("Sustained load"), months, lasting, "dashed", 0),
        Series(_("Full load, separate terms"), months, [sag + rest for sag in lasting], colour=0),
        Series(_("Full load, code multiplier"), list(CODE.time_factors), by_code, "points", 1),
        Series(None, [0, 0], [0, float(sags.total)], colour=5),
    ]
    return Chart(_("Time under load (months)"), DEFLECTION_AXIS, series, y_down=True)


def response_chart(
    mat: Materials,
    section: Stiffness,
    levels: Levels,
    sags: Immediate,
    *,
    span: float,
    K: float = 1,
    ends: Sequence[tuple[Stiffness, Levels]] = (),
) -> Chart:
    """Moment against immediate deflection, between the uncracked and the fully cracked line."""
    full, Ec = float(levels.total), float(mat.Ec())

    def sag(M: float, Ie: float) -> float:
        return deflection.elastic_deflection(M, span=float(span), Ec=Ec, Ie=float(Ie), K=float(K))

    def inertia(M: float) -> float:
        places = [(section, levels), *ends]
        return deflection.averaged_inertia(
            *(
                CODE.effective_inertia(float(s.Mcr), M * float(at.total) / full, float(s.Ig), float(s.Icr))
                for s, at in places
            )
        )

    top, dead = 1.2 * full, float(levels.dead)
    path = sorted([*samples(0, top, 30), min(float(section.Mcr), top)])
    gross, cracked = (
        deflection.averaged_inertia(*(s[field] for s in (section, *(end for end, _M in ends)))) for field in (1, 4)
    )
    d, dl = float(sags.dead), float(sags.total)
    series = [
        Series(_("The real beam"), [sag(M, inertia(M)) for M in path], [M / 100 for M in path]),
        Series(untranslated("$I_g$"), [0, sag(top, gross)], [0, top / 100], "dashed", 2),
        Series(untranslated("$I_{cr}$"), [0, sag(full, cracked)], [0, full / 100], "dashed", 4),
        Series(untranslated("$I_e$"), [d, 0, dl], [dead / 100, 0, full / 100], "dashed", 5),
        Series(untranslated(r"$\Delta_l$"), [d, dl, dl], [dead / 100, dead / 100, full / 100], colour=1),
        Series(untranslated("$M_d$, $M_{d+l}$"), [d, dl], [dead / 100, full / 100], "points", 0),
    ]
    if section.Mcr < top:
        Mcr = float(section.Mcr)
        series.append(Series(untranslated("$M_{cr}$"), [sag(Mcr, inertia(Mcr))], [Mcr / 100], "points", 3))
    return Chart(DEFLECTION_AXIS, _("Moment (kg-m)"), series)


def inertia_curve(cracked_share: float, end: float = 4) -> tuple[list[float], list[float]]:
    """Ie/Ig against Ma/Mcr."""
    ratios = [0, *samples(1, end, 45)]
    return ratios, [float(CODE.effective_inertia(1, ratio, 1, cracked_share)) for ratio in ratios]
