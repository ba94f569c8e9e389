"""The explorer that loads one section from nothing to crushing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ... import flexure
from ..._core.calculation import calculator
from ..._core.fields import Givens, Number
from ..._core.figures import Chart, Drawing, Series
from ..._core.messages import Message, _
from ..._core.roots import samples
from ..._core.sheet import Finding, at_most
from ..._core.terms import Quantity, least
from ..._core.work import Work
from ..._drawings.canvas import Canvas, tag
from ...curvature import Beam, Stage
from ...materials import Materials
from .. import inputs

CURVATURE_AXIS = _("Curvature (1/m)")


def history_trace(name: Message, stages: Sequence[Stage], kind: Any = "line", colour: int | None = None) -> Series:
    start = [] if kind == "points" else [0.0]
    return Series(name, start + [100 * s.curvature for s in stages], start + [s.M / 1e5 for s in stages], kind, colour)


def stage_drawing(beam: Beam, stage: Stage) -> Drawing:
    """A slice of the beam with its crack, the strains, and the true stresses."""
    scale, h, c = 170 / beam.h, beam.h, stage.c
    side = Canvas(1, scale)
    side.box(0, 0, 80, h)
    side.box(0, 0, 80, c, "compressed")
    if stage.intact < h * (1 - 1e-6):
        gape = min(1 + 500 * stage.eps_s, 14)
        side.shape((40 - gape, h), (40, stage.intact), (40 + gape, h), style="fault")
    side.line((0, beam.d), (80, beam.d), style="rebar")
    side.depth(0, c, 0, -10, tag(Quantity(c, "c", "cm")))
    bottom = stage.curvature * (c - h)
    strain = Canvas(90 / max(stage.eps_c - bottom, 0.002), scale)
    strain.shape((0, 0), (stage.eps_c, 0), (0, c), style="compressed")
    strain.shape((0, c), (bottom, h), (0, h), style="tensioned")
    strain.line((0, beam.d), (-stage.eps_s, beam.d), style="rebar")
    strain.text((0, 0), tag(Quantity(stage.eps_c, r"\varepsilon_c")), dy=-13)
    strain.text((-stage.eps_s / 2, h), tag(Quantity(round(stage.eps_s, 6), r"\varepsilon_s")), dy=14)
    stress = Canvas(60 / beam.mat.block_stress, scale)
    for low, high, style in ((0.0, c, "compressed"), (c, stage.intact, "tensioned")):
        edge = [(beam.concrete_stress(stage.curvature * (c - y)), y) for y in samples(low, high, 16)]
        stress.shape((0, low), *edge, (0, high), style=style)
    stress.line((0, 0), (0, h))
    stress.arrow((0, beam.d), ((10 + 50 * stage.fs / beam.mat.fy) / -stress.scale, beam.d))
    stress.text((0, 0), tag(Quantity(beam.concrete_stress(stage.eps_c), "f_c", "ksc")), dy=-13)
    stress.text((0, h), tag(Quantity(stage.fs, "f_s", "ksc")), dy=14)
    return Drawing((side.panel(), strain.panel(), stress.panel()))


class Loading(Givens):
    eps_c = Number(
        r"\varepsilon_c", _("Strain of the top face"), "", 0.0008, (0.00002, 0.003), (0.00002, 0.003, 0.00002)
    )
    As = inputs.tension_steel(15, slider=(1, 80, 0.5))
    b = inputs.width(30)
    h = inputs.overall_depth(55)
    d = inputs.effective_depth(49)
    fc = inputs.fc(slider=(180, 560, 10))
    fy = inputs.fy()


@calculator("moment-curvature", _("Load a beam until it breaks"), Loading)
def moment_curvature(g: Loading, work: Work) -> None:
    mat = Materials(g.fc, g.fy)
    beam = Beam(mat, b=g.b, h=g.h, d=g.d, As=g.As)
    now, history, cracks, yields = beam.stage(g.eps_c), beam.history(), beam.cracking(), beam.yielding()
    c = work.step(_("Depth of the neutral axis at which $C = T$, found by iteration"), "c", now.c, "cm")
    curvature = work.step(_("Curvature"), r"\kappa", g.eps_c / c, "1/m")
    eps_s = work.step(_("Strain in the tension steel"), r"\varepsilon_s", curvature * (g.d - c))
    fs = work.step(_("Stress in the tension steel"), "f_s", least(mat.code.Es * eps_s, mat.fy), "ksc")
    M = work.step(_("Moment of all the stresses"), "M", now.M, "t-m")
    last = work.step(_("Moment at crushing"), "M_{cu}", history[-1].M, "t-m")
    stages = {
        "crushing": (at_most(mat.code.eps_cu, g.eps_c), _("The concrete crushes")),
        "yielding": (at_most(mat.fy, fs), _("The steel is yielding")),
        "cracked": (cracks is not None and g.eps_c > cracks.eps_c, _("Cracked, with elastic steel")),
        "uncracked": (True, _("Uncracked")),
    }
    stage = next(Finding(_("Stage"), name, text) for name, (reached, text) in stages.items() if reached)
    work.report(stage=stage, M=M, curvature=curvature, fs=fs, M_crush=last)
    work.figure(_("A slice of the beam, its strains and its stresses"), stage_drawing(beam, now))
    marks = history_trace(_("Cracks, yields, crushes"), [*filter(None, (cracks, yields)), history[-1]], "points", 5)
    traces = [history_trace(_("This beam"), history), marks, history_trace(_("Now"), [now], "points", 1)]
    work.figure(_("Moment against curvature"), Chart(CURVATURE_AXIS, _("Moment (t-m)"), traces))
    if cracks and last < cracks.M:
        work.conclude(
            _("Brittle: the cracked beam is weaker than the uncracked one, so the first crack breaks it."), caution=True
        )
    elif yields is None:
        work.conclude(_("Brittle: the concrete crushes before the steel yields, with little warning."), caution=True)
    else:
        at_yield = work.step(_("Curvature at which the steel yields"), r"\kappa_y", yields.curvature, "1/m")
        at_end = work.step(_("Curvature at crushing"), r"\kappa_{cu}", history[-1].curvature, "1/m")
        ratio = work.step(_("Curvature at crushing over that at yield"), r"\mu", at_end / at_yield)
        work.report(ductility=ratio)
        if flexure.check_maximum_steel(mat, flexure.Section(b=g.b, d=g.d), g.As).check:
            text = _(
                "Ductile: the steel yields first, and the beam bends {ratio} times as far before it crushes.",
                ratio=round(ratio, 1),
            )
            work.conclude(text)
        else:
            text = _(
                "Too little warning: there is more steel than the code allows, and after it yields the beam bends "
                "only {ratio} times as far.",
                ratio=round(ratio, 1),
            )
            work.conclude(text, caution=True)
