"""A column's two layers of bars, and ways to fix its strain state."""

from __future__ import annotations

from ..._core.messages import _
from ..._core.terms import Quantity
from ..._core.work import Work
from ...columns import Column
from ...compatibility import Layer, ReinforcedSection
from ...materials import Materials


def two_layers(mat: Materials, column: Column, d_prime: float, work: Work) -> ReinforcedSection:
    """The section of a column with bars on two faces, with the area and depth of its layers worked out."""
    half = work.step(_("Steel in each of the two layers"), "A_{si}", column.Ast / 2, "cm2")
    d = work.step(_("Depth of the far bars"), "d", column.h - d_prime, "cm")
    return ReinforcedSection(mat, column.shape, [Layer(d_prime, half), Layer(d, half)])


def at_eccentricity(section: ReinforcedSection, share: float, work: Work) -> Quantity:
    e = work.step(_("Eccentricity"), "e", share * section.shape.h, "cm")
    depth = section.depth_at_eccentricity(e) or section.squash_depth
    return work.step(_("Neutral axis at which $M_n/P_n = e$, by iteration"), "c", depth, "cm")


def at_stress(section: ReinforcedSection, share: float, work: Work) -> Quantity:
    fs = work.step(_("Tension in the far bars"), "f_s", share * section.mat.fy, "ksc")
    return work.step(_("Depth of the neutral axis"), "c", section.depth_at_stress(fs), "cm")
