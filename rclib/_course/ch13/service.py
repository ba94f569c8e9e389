"""The three-span strip under service load: stresses at every face and in every span, and the bottom bars."""

from __future__ import annotations

from collections.abc import Sequence

from ... import frames, post_tensioning, prestress
from ..._core.figures import Table
from ..._core.messages import Message, _
from ..._core.terms import Quantity, amount, titled
from ..._core.work import UNRECORDED, Work
from ...codes import EIT_1008_38 as CODE
from ...detailing import STRIP
from ...materials import Materials
from ...prestress import Stage
from .strip import ENDS, SPANS, Slab, Solved, moment_chart, solve

PLACES = (_("Face of A"), _("End span"), _("Face of B1"), _("Face of B2"), _("Middle span"))


def face_moments(
    slab: Slab, moments: Sequence[float], shears: Sequence[float], mark: str, work: Work
) -> list[Quantity]:
    sides = (slab.g.c1_ext, slab.g.c1_int, slab.g.c1_int)
    return [
        work.step(
            _("Moment at the face of {end}", end=end),
            f"M_{{{mark},{end}}}",
            post_tensioning.face_moment(CODE, M, V, c1),
            "kg-m/m",
        )
        for end, M, V, c1 in zip(ENDS, moments, shears, sides, strict=True)
    ]


def turning_point(span: frames.SpanForces) -> float:
    """Where the shear is zero, or midspan if it never is."""
    x = span.V_left / span.span.w if span.span.w else 0
    return x if 0 < x < span.span.length else span.span.length / 2


def _along(slab: Slab, solved: Solved, work: Work) -> list[Quantity]:
    """The moments at `PLACES`."""
    A, B1, B2 = face_moments(slab, solved.M, solved.V, "f", work)
    first, second = (
        work.step(
            _("Moment there: {place}", place=SPANS[index]),
            f"M_{{s{index + 1}}}",
            solved.moment_in_span(index, turning_point(span), work),
            "kg-m/m",
        )
        for index, span in enumerate(solved.spans[:2])
    )
    return [A, first, B1, B2, second]


def check_service(slab: Slab, work: Work) -> list[Quantity]:
    """Check the stresses, and return the bonded bottom steel of an end span and of the middle span."""
    g, h = slab.g, slab.design.h
    work.heading(_("Service stresses under the net load"))
    net = [
        work.step(
            _("Net load: {place}", place=SPANS[index]), f"w_{{net{index + 1}}}", slab.dead + g.q_live - lift, "kg/m2"
        )
        for index, lift in enumerate(slab.lifts)
    ]
    full = solve(slab, net, "net", work)
    lasting = solve(slab, [slab.dead - lift for lift in slab.lifts], "sus", UNRECORDED)
    moments = _along(slab, full, work)
    stresses = [prestress.fibre_stresses(slab.section, P=slab.Fe, e=0, M=M) for M in moments]
    rows = [
        (place, M, amount(-found.top, "ksc"), amount(-found.bottom, "ksc"))
        for place, M, found in zip(PLACES, moments, stresses, strict=True)
    ]
    work.figure(
        _("Service stresses, with tension positive"), Table((_("Section"), _("Moment"), _("Top"), _("Bottom")), rows)
    )
    if work is not UNRECORDED:
        curves = (
            (_("Dead load less balanced load"), lambda i, x: lasting.spans[i].moment(x)),
            (_("Net load"), lambda i, x: full.spans[i].moment(x)),
        )
        work.figure(_("Moments under service load"), lambda: moment_chart(slab.frame.spans, *curves))

    S = work.step(_("Section modulus"), "S", STRIP * h**2 / 6, "cm3")
    cases: tuple[tuple[Stage, list[Quantity], Message], ...] = (
        ("total", moments, _("Largest moment under the net load")),
        ("sustained", _along(slab, lasting, UNRECORDED), _("The same without live load")),
    )
    for stage, found, label in cases:
        M = work.step(label, "M", float(max(map(abs, found))), "kg-m/m")
        squeeze = work.step(_("Largest compression"), "f_{c}", slab.fpc + M / S, "ksc")
        pull = work.step(_("Largest tension"), "f_t", M / S - slab.fpc, "ksc")
        extremes = prestress.FibreStresses(squeeze, Quantity(-pull, "f_t", "ksc"), ())
        prestress.check_stresses(CODE, extremes, stage, g.fc, work=work)

    steel, mat = [], Materials(g.fc, g.fy)
    for name, index in ((_("Bottom bars in the end spans"), 1), (_("Bottom bars in the middle span"), 4)):
        work.heading(name)
        pull = work.step(_("Tension at the soffit"), "f_t", moments[index] / S - slab.fpc, "ksc")
        steel.append(
            post_tensioning.sagging_steel(
                mat, tension=pull, compression=Quantity(stresses[index].top, "f_c", "ksc"), h=h, work=work
            )
        )
    work.report(
        M_net_B2=Quantity(-full.M[2], "-M_{net,B2}", "kg-m/m", label=_("Net-load hogging moment at the centre of B2")),
        ft_face=Quantity(-stresses[3].top, "f_t", "ksc", label=_("Tension on top at the face of B2")),
        ft_mid=titled(_("Tension at the soffit of the middle span"), pull),
        As_pos_1=titled(_("Bottom bars in the end spans"), steel[0]),
        As_pos=titled(_("Bottom bars in the middle span"), steel[1]),
    )
    return steel
