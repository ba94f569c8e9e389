"""Examples D.4 and D.5: base plates on a footing and on a pedestal."""

from __future__ import annotations

from ... import steel
from ..._core.calculation import example
from ..._core.messages import _
from ..._core.terms import Quantity, titled
from ..._core.work import Work
from . import fields, procedures


class Footing(fields.OnFooting):
    N, B = fields.plate(35, 32)


class Pedestal(Footing):
    P = fields.load(110, (10, 300, 5))
    d = fields.column_depth(25)
    bf = fields.flange(25)
    N2, B2 = fields.support(50)
    N, B = fields.plate(32, 28)


def _design(g: Footing, work: Work) -> None:
    work.state(
        _(
            "A steel column with {d=} and {bf=} carries {P=} to concrete {N2} by {B2}, with {fc=}. Try a plate {N} by "
            "{B}, and find its thickness.",
            d=g.d,
            bf=g.bf,
            P=g.P,
            N2=g.N2,
            B2=g.B2,
            fc=g.fc,
            N=g.N,
            B=g.B,
        )
    )
    grade, base, N, B = steel.Steel(g.Fy), g.base, g.N, g.B
    area = procedures.trial_area(grade, base, work)
    work.report(B_req=work.step(_("Width that goes with the chosen length"), "B_0", area.required / N, "cm"))
    work.trial(_("The plate chosen"))
    bearing = steel.check_bearing(grade, base, N, B, work=work)
    if not bearing.check:
        work.note(_("This plate will not do. For comparison, here is its thickness if the whole support counted."))
    Fp = bearing.Fp if bearing.check else bearing.Fp_whole
    found = steel.plate_thickness(grade, base, N, B, fp=bearing.fp, Fp=Fp, work=work)
    results = {"fp": bearing.fp, "Fp": bearing.Fp_whole, "Fp_similar": bearing.Fp} | procedures.thicknesses(found)
    if not bearing.check:
        results = {key: titled(_("First plate: {result}", result=value.label), value) for key, value in results.items()}
    work.report(**results, bearing_ok_similar=bearing.check)
    if not area.support:
        return
    if not bearing.check:
        work.revise(_("A larger plate"))
        N, B = steel.plate_size(grade, base, Quantity(N, "N_1", "cm"), work=work)
        bearing = steel.check_bearing(grade, base, N, B, work=work)
        found = steel.plate_thickness(grade, base, N, B, fp=bearing.fp, Fp=bearing.Fp, work=work)
        work.report(N_final=N, B_final=B)
    procedures.finish_plate(base, N, B, found, work)


on_footing = example("D.4", _("A base plate on a large footing"), Footing)(_design)
on_pedestal = example("D.5", _("A base plate on a pedestal"), Pedestal)(_design)
