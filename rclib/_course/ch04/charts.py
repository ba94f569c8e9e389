"""The table and the chart of two-way slab thickness, which figures and a calculator share."""

from __future__ import annotations

from collections.abc import Sequence

from ... import slabs
from ..._core.figures import Chart, Series, Table
from ..._core.messages import _, untranslated
from ..._core.terms import Quantity
from ..._drawings.canvas import tag, words
from ...codes import EIT_1008_38 as CODE
from ...materials import FC_RANGE, Materials

FLAT_SLABS = {
    (True, False): _("Free edge"),
    (False, False): _("Interior, or edge beam"),
    (True, True): _("Free edge, drops"),
    (False, True): _("Interior or edge beam, drops"),
}


def divisor_table() -> Table:
    """ln/h of slabs without interior beams, for each grade of steel."""
    grades = (3000, 4000, 5000)
    rows = [
        (name, *(CODE.flat_slab_divisor(fy, free_edge=free, drops=drops) for fy in grades))
        for (free, drops), name in FLAT_SLABS.items()
    ]
    return Table((_("Panel"), *map(words, grades)), rows)


def slenderness_chart(fy: float, betas: Sequence[float], stiffest: float = 3) -> Chart:
    """ln/h of an interior panel so large that the least thickness at any span does not govern."""
    mat, ln = Materials(FC_RANGE[0], fy), 1000
    low, high = float(CODE.negligible_beams), float(CODE.stiff_beams)
    alphas = [*([0, low] if fy <= CODE.flat_slab_highest_fy else []), low + 1e-6, high, stiffest]
    series = [
        Series(
            tag(Quantity(beta, r"\beta")),
            alphas,
            [ln / float(slabs.minimum_thickness(mat, ln1=ln, ln2=ln / beta, alpha_m=alpha).h_min) for alpha in alphas],
        )
        for beta in betas
    ]
    return Chart(untranslated(r"$\alpha_m$"), untranslated("$l_n/h$"), series)
