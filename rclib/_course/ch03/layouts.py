"""Judging one layout of bars, for the example and the calculator that compare several."""

from __future__ import annotations

from typing import NamedTuple

from ... import cracking, flexure
from ..._core.messages import _
from ..._core.sheet import Check
from ..._core.work import Work
from ...detailing import Layout
from ...materials import FC_RANGE, Materials

ZONE = _("The bars, with the concrete that shares their centroid shaded")


def steel(fy: float) -> Materials:
    """Materials for a check in which the concrete's strength plays no part."""
    return Materials(FC_RANGE[0], fy)


class Trial(NamedTuple):
    bars: Layout
    enough: Check
    cracks: cracking.CrackControl
    fit: Check

    @property
    def ok(self) -> bool:
        return all((self.enough, self.cracks.check, self.fit))


def try_layout(mat: Materials, bars: Layout, width: float, As_req: float, z_limit: float, work: Work) -> Trial:
    As = work.step(_("Tension steel provided"), "A_s", bars.area, "cm2")
    enough = work.check("area", _("Steel area"), As_req, As, hint=_("Use more bars, or larger ones."))
    dc, dcg = bars.outer_centre(work), bars.centroid(work)
    cracks = cracking.check_cracking(mat, width=width, dc=dc, dcg=dcg, count=bars.count, z_limit=z_limit, work=work)
    work.include(fit := flexure.check_fit(mat, bars, width)[1])
    return Trial(bars, enough, cracks, fit)
