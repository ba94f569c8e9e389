"""Ways to fix the strain state of a column."""

from __future__ import annotations

from ..._core.messages import _
from ..._core.terms import Quantity
from ..._core.work import Work
from ...compatibility import ReinforcedSection


def at_eccentricity(section: ReinforcedSection, share: float, work: Work) -> Quantity:
    e = work.step(_("Eccentricity"), "e", share * section.shape.h, "cm")
    depth = section.depth_at_eccentricity(e) or section.squash_depth
    return work.step(_("Neutral axis at which $M_n/P_n = e$, by iteration"), "c", depth, "cm")


def at_stress(section: ReinforcedSection, share: float, work: Work) -> Quantity:
    fs = work.step(_("Tension in the far bars"), "f_s", share * section.mat.fy, "ksc")
    work.step(_("Depth of the far bars"), "d", section.layers[-1].depth, "cm")
    return work.step(_("Depth of the neutral axis"), "c", section.depth_at_stress(fs), "cm")
