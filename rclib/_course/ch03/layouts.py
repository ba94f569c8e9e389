"""Judging one layout of bars, for the example and the calculator that compare several."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ... import cracking, flexure
from ..._core.figures import Table
from ..._core.messages import Message, _, untranslated
from ..._core.sheet import Check
from ..._core.terms import Quantity, amount
from ..._core.work import Work
from ..._drawings.canvas import words
from ...detailing import Layout
from ...materials import FC_RANGE, Materials

ZONE = _("The bars, with the concrete that shares their centroid shaded")
OUTER_STRIP = _("The outer flange gets the shrinkage steel of a slab, for which $b$ is a strip 100 cm wide.")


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
    return Trial(bars, enough, cracks, flexure.check_fit(mat, bars, width, work=work)[1])


def comparison(trials: Mapping[str, Trial], best: Trial) -> Table:
    """The layouts side by side under their names, with the best one marked."""
    header = [_("Bars"), untranslated("$A_s$"), untranslated("$z$"), _("Fit of the bars"), _("Crack control")]
    rows = [[words(name), t.enough.capacity, t.cracks.z, t.fit.ok, t.cracks.check.ok] for name, t in trials.items()]
    return Table(header, rows, list(trials.values()).index(best))


def within_limit(z: Quantity, w: Quantity) -> Message:
    """The verdict on a passing z. The width is an estimate, so it is given to a hundredth of a millimetre."""
    return _("{z=} is within its limit. Expect cracks about {w} wide.", z=z, w=amount(round(w, 3), "mm"))
