"""Examples C.1 to C.4."""

from __future__ import annotations

import math

from ... import piles
from ..._core.calculation import example
from ..._core.fields import Choice, Givens, Number
from ..._core.messages import _, listed
from ..._core.terms import Quantity
from ..._core.work import Work
from . import fields, procedures


class Layered(Givens):
    shape = fields.shape()
    D = fields.width(0.35)
    L = fields.length(22, (5, 35, 0.5))
    H1 = fields.thickness(_("Soft clay: thickness"), 14, "H_1")
    Su1 = fields.strength(_("Soft clay: undrained strength"), 1.5, "S_{u1}")
    alpha1 = fields.adhesion(_("Soft clay: adhesion factor"), 1, r"\alpha_1")
    H2 = fields.thickness(_("Medium clay: thickness"), 4, "H_2")
    Su2 = fields.strength(_("Medium clay: undrained strength"), 4, "S_{u2}")
    alpha2 = fields.adhesion(_("Medium clay: adhesion factor"), 0.75, r"\alpha_2")
    Su3 = fields.strength(_("Stiff clay: undrained strength"), 12, "S_{u3}")
    alpha3 = fields.adhesion(_("Stiff clay: adhesion factor"), 0.45, r"\alpha_3")
    Nc = fields.tip_factor()
    FS = fields.safety()
    P = fields.group_load()

    @property
    def soil(self) -> piles.SoilProfile:
        rows = ((self.H1, self.Su1, self.alpha1), (self.H2, self.Su2, self.alpha2), (math.inf, self.Su3, self.alpha3))
        return piles.SoilProfile([piles.SoilLayer(thickness=H, Su=Su, alpha=alpha) for H, Su, alpha in rows])


@example("C.1", _("A driven pile in layered clay, by the alpha method"), Layered)
def layered(g: Layered, work: Work) -> None:
    work.state(
        _(
            "A pile with {D=} is driven {L} into {H1} of soft clay over {H2} of medium clay, with stiff clay "
            "below. Find its allowable load, and the number of piles for {P=}.",
            D=g.D,
            L=g.L,
            H1=g.H1,
            H2=g.H2,
            P=g.P,
        )
    )
    found = procedures.carry(g.soil, procedures.solid(g.shape, g.D, work), g.L, g.Nc, g.FS, work)
    procedures.count(g.soil, found, g.P, work)
    for i in (1, 2, 3):
        unreached = Quantity(0, f"Q_{{f{i}}}", "t", label=_("Shaft resistance in layer {i}", i=i))
        work.report(**{f"Qf{i}": found.layers[i - 1].Qf if i <= len(found.layers) else unreached})


class Drained(Givens):
    shape = fields.shape()
    D = fields.width(0.3)
    L = fields.length(14, (4, 25, 0.5))
    gamma = fields.unit_weight(_("Total unit weight of the clay"))
    gamma_w = Number(r"\gamma_w", _("Unit weight of water"), "t/m3", 1, (0.95, 1.05))
    zw = fields.water_table((0, 15, 0.5))
    phi = fields.friction_angle(_("Drained friction angle of the remoulded clay"))
    delta_ratio = fields.delta_ratio()
    K_rule = Choice(_("Earth pressure on the shaft"), fields.RULES, "jaky")
    Su_avg = fields.strength(_("Mean undrained strength along the shaft"), 1.5, "S_{u,m}")
    Su_tip = fields.strength(_("Undrained strength at the tip"), 2.2)
    Nc = fields.tip_factor()
    FS = fields.safety()

    def soil(self, beta: float) -> piles.SoilProfile:
        clay = piles.SoilLayer(thickness=math.inf, Su=self.Su_tip, beta=beta, gamma=self.gamma)
        return piles.SoilProfile([clay], self.zw, self.gamma_w)


@example("C.2", _("A friction pile in soft clay, by effective stress"), Drained)
def drained(g: Drained, work: Work) -> None:
    work.state(
        _(
            "A pile with {D=} and {L=} stands in uniform soft clay with {phi=}. The water table is {zw} down. Find "
            "the allowable load, and the adhesion factor that would give the same friction.",
            D=g.D,
            L=g.L,
            phi=g.phi,
            zw=g.zw,
        )
    )
    section = procedures.solid(g.shape, g.D, work)
    K = piles.earth_pressure(g.K_rule, g.phi, work=work)
    beta = piles.friction_factor(K, g.phi, g.delta_ratio, work=work)
    found = procedures.carry(g.soil(beta), section, g.L, g.Nc, g.FS, work)
    (shaft,) = found.layers
    alpha = work.step(_("Equivalent adhesion factor"), r"\alpha", shaft.f / g.Su_avg)
    work.report(
        K=K, beta=beta, sigma_v_tip=shaft.foot_stress, sigma_v_avg=shaft.mean_stress, f_avg=shaft.f, alpha_equiv=alpha
    )
    text = _("The pile may carry {Qa=}. The alpha method gives the same with {alpha=}.", Qa=found.Qa, alpha=alpha)
    if alpha > 1:
        text = listed([text, _("That is above 1, so the short-term capacity may be lower: check it too.")], " ")
    work.conclude(text, caution=alpha > 1)


@example("C.3", _("Buckling of an H-pile in very soft clay"), fields.StraightPile)
def straight(g: fields.StraightPile, work: Work) -> None:
    work.state(
        _(
            "A steel pile with {A=}, {Iy=} and {L=} is pinned at both ends, in clay with {K=}. Does it buckle "
            "before it yields?",
            A=g.A,
            Iy=g.Iy,
            L=g.L,
            K=g.K,
        )
    )
    procedures.buckle(g, work)


@example("C.4", _("An H-pile bent in driving"), fields.BentPile)
def bent(g: fields.BentPile, work: Work) -> None:
    work.state(
        _(
            "An inclinometer shows that a steel pile with {A=} has bent about its weak axis to {R=}. What may it "
            "carry, if its stress is not to exceed {sigma}?",
            A=g.A,
            R=g.R_min,
            sigma=g.sigma_allow,
        )
    )
    procedures.bend(g, work)
