"""Examples 5.4 and 5.5: one T-beam under two moments."""

from __future__ import annotations

from ... import flexure
from ..._core.calculation import example
from ..._core.fields import Givens, Number
from ..._core.messages import _
from ..._core.terms import Quantity
from ..._core.work import Work
from ...detailing import Cage, Layout
from ...flexure import BarCheck, FlangedDesign, Section
from ...materials import Materials
from .. import inputs
from . import beams


class TBeam(Givens):
    fc = inputs.fc()
    fy = inputs.fy()
    b = Number("b", _("Effective flange width"), "cm", 75, (10, 600))
    bw = inputs.web_width(25)
    hf = inputs.flange_thickness(6.25)
    d = inputs.effective_depth(47.5)

    def section(self) -> Section:
        return Section(b=self.b, bw=self.bw, hf=self.hf, d=self.d)


def _design(g: TBeam, Mu: float, bars: Layout, work: Work) -> FlangedDesign:
    work.state(
        _(
            "A T-beam has {b=}, {bw=}, {hf=} and {d=}. Find the tension steel for a positive moment {Mu=}, "
            "and check {bars}.",
            b=g.b,
            bw=g.bw,
            hf=g.hf,
            d=g.d,
            Mu=Mu,
            bars=str(bars),
        )
    )
    work.note(_("Begin as if the section were a rectangle as wide as the flange."))
    design = flexure.design_flanged(Materials(g.fc, g.fy), g.section(), Mu, work=work)
    work.report(a_trial=design.a_trial, T_action=design.enters_web)
    return design


def _try(g: TBeam, Mu: float, bars: Layout, z_limit: Quantity, work: Work) -> BarCheck:
    work.trial(_("First trial: {bars}", bars=str(bars)))
    trial = flexure.check_bars(Materials(g.fc, g.fy), g.section(), Mu, bars, z_limit=z_limit, work=work)
    work.report(phiMn=trial.strength.phiMn, z=trial.cracking.z, crack_ok=trial.cracking.check, bw_min=trial.b_min)
    return trial


class InFlange(TBeam):
    MD = inputs.moment("M_D", _("Service dead-load moment"), "kg-m", 9950)
    ML = inputs.moment("M_L", _("Service live-load moment"), "kg-m", 12_170)
    n_bars = inputs.bar_count("n", _("Number of tension bars"), 3)
    bar = inputs.main_bar(_("Tension bar"), "DB32")
    cover = inputs.cover(3)
    stirrup = inputs.stirrup("DB12")
    z_limit = inputs.z_limit(26_000)


@example("5.4", _("T-beam with the stress block in the flange"), InFlange)
def block_in_flange(g: InFlange, work: Work) -> None:
    mat = Materials(g.fc, g.fy)
    bars = Layout(g.bar, int(g.n_bars), int(g.n_bars), Cage(g.cover, g.stirrup, mat.code.layer_gap))
    work.heading(_("The steel required"))
    Mu = work.step(_("Factored moment"), "M_u", mat.code.factored(g.MD, g.ML), "kg-m")
    work.report(Mu=Mu)
    design = _design(g, Mu, bars, work)
    work.report(omega=design.omega, As_req=design.As)
    trial = _try(g, Mu, bars, g.z_limit, work)
    rho_w = work.step(_("Steel ratio on the web"), r"\rho_w", trial.As / (g.bw * g.d))
    work.report(rho_w=rho_w, rho_min=trial.minimum.ratio)
    beams.settle(work, mat, g.section(), Mu, trial, g.z_limit)


class InWeb(TBeam):
    Mu = inputs.moment("M_u", _("Factored moment"), "kg-m", 55_300)
    n_bars = inputs.bar_count("n", _("Number of tension bars"), 5)
    bar = inputs.main_bar(_("Tension bar"), "DB32")
    n_per_layer = inputs.bar_count("n_1", _("Bars in a full layer"), 3)
    layer_gap = inputs.layer_gap(3.2)
    cover = inputs.cover(3)
    stirrup = inputs.stirrup("DB12")
    z_limit = inputs.z_limit(26_000)


@example("5.5", _("T-beam with the stress block in the web"), InWeb)
def block_in_web(g: InWeb, work: Work) -> None:
    mat = Materials(g.fc, g.fy)
    bars = Layout(g.bar, int(g.n_bars), int(g.n_per_layer), Cage(g.cover, g.stirrup, g.layer_gap))
    work.heading(_("The steel required"))
    design = _design(g, g.Mu, bars, work)
    work.report(Asf=design.Asf, phiMnf=design.phiMnf, Mu_web=design.Mu_web, Asw=design.Asw, As_req=design.As)
    if design.As is not None:
        work.report(rho_req=work.step(_("Required ratio on the flange width"), r"\rho_{req}", design.As / (g.b * g.d)))
    work.report(rho_max=flexure.maximum_ratio(mat, g.section(), work=work))
    trial = _try(g, g.Mu, bars, g.z_limit, work)
    work.report(max_steel_ok=trial.maximum.check)
    beams.settle(work, mat, g.section(), g.Mu, trial, g.z_limit)
