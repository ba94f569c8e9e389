"""Examples 1.1 and 1.2."""

from ... import loads
from ..._core.calculation import example
from ..._core.fields import Givens
from ..._core.messages import _
from ..._core.work import Work
from ...codes import EIT_1008_38
from .procedures import SimpleBeam, check_beam, effect, sum_up


class BeamEnd(Givens):
    MD = effect("M_D", _("Service dead-load moment"), -6)
    ML = effect("M_L", _("Service live-load moment"), -3)
    MW = effect("M_W", _("Wind moment, either way"), 7.5, signed=False)


@example("1.1", _("Load combinations with wind reversal"), BeamEnd)
def wind_reversal(g: BeamEnd, work: Work) -> None:
    work.state(
        _(
            "The end of a frame beam has service moments {MD=} and {ML=}, with sagging positive. Wind adds {MW=} "
            "in either direction. Find the moments for which it must be designed.",
            MD=g.MD,
            ML=g.ML,
            MW=g.MW,
        )
    )
    envelope = loads.combine(EIT_1008_38, D=g.MD, L=g.ML, W=g.MW, work=work)
    work.report(**envelope.combinations)
    sum_up(work, envelope)


@example("1.2", _("Strength check of a simple beam"), SimpleBeam)
def simple_beam(g: SimpleBeam, work: Work) -> None:
    work.state(
        _(
            "A simple beam with {b=}, {h=} and {bars} spans {span}. Besides its own weight it carries {wSD=} and "
            "{wL=}. Is it strong enough, and by how much?",
            b=g.b,
            h=g.h,
            bars=f"{int(g.n_bars)}-{g.bar}",
            span=g.span,
            wSD=g.wSD,
            wL=g.wL,
        )
    )
    check_beam(g, work)
