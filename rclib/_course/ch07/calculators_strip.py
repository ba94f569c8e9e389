"""The calculator that takes one design strip through the direct design method."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ... import direct_design, punching, slabs
from ..._core.calculation import calculator
from ..._core.fields import Choice, Count, Givens
from ..._core.messages import Message, _
from ..._core.terms import titled
from ..._core.work import Work
from ...codes import Code, SlabEdge
from ...materials import CONCRETE_WEIGHT, Materials
from ...punching import Position
from .. import inputs
from . import fields, flowcharts
from .floor import Beams, Floor

EDGES: dict[SlabEdge, Message] = {
    "flat": _("No beams"),
    "edge-beam": _("Edge beam only"),
    "beams": _("Beams on all lines"),
    "unrestrained": _("Edge rests on a wall"),
    "restrained": _("Edge cast with a wall"),
}


class Strip(Givens):
    edge = Choice(_("Beams and edge"), EDGES, "flat")
    l1 = fields.l1(6, slider=(3, 9, 0.1))
    l2 = fields.l2(5, slider=(3, 9, 0.1))
    n_spans = Count("n", _("Fewest spans in either direction"), 3, (1, 20))
    h = fields.thickness(20, slider=(10, 32, 1))
    wL = fields.live(300, slider=(100, 1500, 50))
    wSD = fields.superimposed(150)
    c1 = fields.c1(45)
    c2 = fields.c2(45)
    bw = inputs.web_width(30).only_when("edge", "beams", "edge-beam")
    hb = fields.beam_depth(55, slider=(25, 90, 5)).only_when("edge", "beams", "edge-beam")
    d_offset = inputs.depth_offset(3.5)
    fc = inputs.fc()
    fy = inputs.fy()
    bar = inputs.slab_bar(_("Slab bar"), "DB12")


@calculator("direct-design-strip", _("An interior strip by the direct design method"), Strip)
def strip(g: Strip, work: Work) -> None:
    answers = dict.fromkeys(("limits", "thickness", "shear", "joints"), False) | {"beams": g.edge == "beams"}
    for stage in _stages(g, work):
        if work.failures:
            break
        answers[stage] = True
    work.route(flowcharts.DIRECT_DESIGN, **answers)


def _stages(g: Strip, work: Work) -> Iterator[str]:
    """Do the design, pausing after the checks that answer each question of the flowchart."""
    mat = Materials(g.fc, g.fy)
    code, floor = mat.code, Floor(mat, g.l1, g.l2, g.c1, g.c2, g.h)
    work.show_in("t-m")
    d = floor.depth(g.d_offset, work)
    edge_beams = (
        floor.beams(g.bw, g.hb, g.hb, work, interior=g.edge == "beams") if g.edge in ("beams", "edge-beam") else None
    )
    beams = edge_beams if g.edge == "beams" else None
    work.heading(_("Loads"))
    weight = CONCRETE_WEIGHT * (g.h + g.bw * (g.hb - g.h) / g.l2 if beams else g.h)
    wD = work.step(_("Service dead load, with self-weight"), "w_D", weight + g.wSD, "kg/m2")
    wu = work.step(_("Factored load"), "w_u", code.factored(wD, g.wL), "kg/m2")
    floor.within_limits(wD, g.wL, work, beams=beams, count=int(g.n_spans))
    yield "limits"

    work.heading(_("Thickness"))
    if beams:
        floor.thickness_on_beams(beams, work)
    else:
        # Whatever holds the ends of this strip, walls need not run along the other edges of the floor.
        alpha_edge = min(edge_beams.edge_1, edge_beams.edge_2) if edge_beams else 0
        floor.check_thickness(floor.thickness(work, alpha_edge=alpha_edge).h_min, work)
    yield "thickness"

    work.heading(_("Shear"))
    if beams:
        ends = floor.shear_on_beams(wu, wu, d, beams, work)[0]
    else:
        floor.one_way_shear(wu, d, work)
        inner = floor.critical("interior", d, work)
        Vu = floor.punching_load(wu, inner, work)
        punching.check_punching(Vu, inner.limits(mat, work=work).phi_vc, b0=inner.b0, d=d, work=work)
    yield "shear"

    work.heading(_("Moments"))
    ln, Mo = direct_design.static_moment(code, wu, l1=g.l1, l2=g.l2, c1=g.c1, work=work)
    shares = slabs.column_strip_shares(
        code,
        l1=g.l1,
        l2=g.l2,
        alpha1=beams.alpha_1 if beams else 0,
        beta_t=_torsion(g, code, edge_beams, work),
        work=work,
    )
    M, bw = direct_design.strip_moments(code, Mo, g.edge, shares, work=work), g.bw if beams else 0
    floor.show_moments(M, Mo, work, bw=bw)
    unbalanced, each = floor.column_moments(wD, g.wL, ln, M["ext_neg"].total, work)
    first = M["first_neg"]
    work.report(
        Mo=Mo,
        wu=wu,
        Mcs_ext_neg=M["ext_neg"].column,
        Mcs_end_pos=M["end_pos"].column,
        Mcs_first_neg=first.column,
        Mms_first_neg=first.middle,
        Mbeam_first_neg=first.beam if beams else None,
        Mcol_int=each,
    )

    def joint(position: Position, Vu: float, for_shear: float, for_bars: float) -> None:
        section = floor.critical(position, d, work)
        floor.check_joint(section, Vu, for_shear, work)
        band = direct_design.transfer_band(mat, section, for_bars, h=g.h, bar=g.bar, work=work)
        label = _("Bars in the band, edge column") if position == "edge" else _("Bars in the band, interior column")
        work.report(**{f"n_band_{position}": titled(label, band.n_bars)})

    if beams:
        floor.joints_on_beams(wu, ends, d, Mo, unbalanced, work)
    else:
        work.heading(_("The interior joint"))
        joint("interior", Vu, unbalanced, unbalanced)
    flexible = not beams and edge_beams and code.counted_beam_stiffness(edge_beams.edge_2, g.l1 / g.l2) < 1
    if g.edge == "flat" or flexible:
        work.heading(_("The edge joint"))
        if flexible:
            work.note(_("The edge beam is too flexible to take all its load, so the joint is checked without it."))
        joint("edge", floor.edge_load(wu, work), floor.edge_moment(Mo, work), M["ext_neg"].total)
    yield "joints"

    floor.show_bars(M, d, g.bar, work, bw=bw)
    if edge_beams:
        work.note(
            _("The beams still need their own bars and stirrups, and the edge beam must be designed for torsion.")
        )
    work.conclude(
        _("The slab of this strip is adequate, with {Mo=}. Design the other direction for the full load too.", Mo=Mo)
    )


def _torsion(g: Strip, code: Code, beams: Beams | None, work: Work) -> float:
    if beams:
        return slabs.torsion_ratio(slabs.beam_torsion(code, beams.edge, work=work).C, l2=g.l2, h=g.h, work=work)
    return float(code.counted_torsion(math.inf)) if g.edge == "restrained" else 0
