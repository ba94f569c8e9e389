"""The tables of allowable stress and stiffness reduction, for any yield stress."""

from __future__ import annotations

import math

from ... import steel
from ..._core.calculation import calculator
from ..._core.fields import Givens
from ..._core.figures import Table
from ..._core.messages import _, untranslated
from ..._core.terms import amount
from ..._core.work import Work
from ..._drawings.canvas import words
from . import fields


class Grade(Givens):
    Fy = fields.yield_stress()
    E = fields.modulus()


@calculator("steel-column-tables", _("Tables of $F_a$ and SRF for any steel"), Grade)
def tables(g: Grade, work: Work) -> None:
    grade = steel.Steel(g.Fy, g.E)
    Cc = steel.transition_slenderness(grade, work=work)
    elastic, most = (steel.allowable_stress(grade, s) for s in (Cc, 0))
    stresses = [(s, amount(steel.allowable_stress(grade, s), "ksc")) for s in range(0, 201, 20)]
    work.figure(_("Allowable compressive stress"), Table((untranslated("$KL/r$"), untranslated("$F_a$")), stresses))
    inelastic = range(100 * math.ceil(elastic / 100), math.ceil(most - 1e-6), 100)
    factors = [(amount(fa, "ksc"), f"{steel.stiffness_reduction(grade, fa):.3f}") for fa in inelastic]
    work.figure(_("Stiffness reduction factor"), Table((untranslated("$f_a$"), words("SRF")), factors))
    work.report(Cc=Cc)
    work.conclude(_("SRF is 1 up to a stress of {elastic}, and falls to 0 at {most}.", elastic=elastic, most=most))
