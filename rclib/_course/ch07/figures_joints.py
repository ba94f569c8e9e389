"""Figures of shear and moment transfer at a column."""

from __future__ import annotations

from ... import punching
from ..._core.figures import Drawing
from ..._core.messages import _, untranslated
from ..._drawings.canvas import Canvas
from ..._drawings.punching import perimeter_plan, stress_panel
from ...codes import EIT_1008_38 as CODE
from ..exhibits import illustration
from .calculators import POSITIONS


@illustration("slab-shear-areas", _("The load on the shaded area must cross the critical section"))
def shear_areas() -> Drawing:
    wide, round_ = Canvas(1), Canvas(1)
    wide.box(-75, -55, 150, 110, "thin")
    wide.box(28, -55, 47, 110, "tensioned")
    wide.line((28, -62), (28, 62), style="fault")
    wide.width(10, 28, 10, 10, untranslated("$d$"))
    round_.box(-75, -55, 150, 110, "tensioned")
    round_.box(-19, -19, 38, 38, "fault")
    round_.width(10, 19, 19, 8, untranslated("$d/2$"))
    for canvas, title in ((wide, _("One-way shear")), (round_, _("Punching shear"))):
        canvas.box(-10, -10, 20, 20, "steel")
        canvas.width(-75, 75, -55, -12, untranslated("$l_1$"))
        canvas.depth(-55, 55, -75, -8, untranslated("$l_2$"))
        canvas.text((0, 74), title)
    return Drawing((wide.panel(), round_.panel()))


@illustration(
    "slab-critical-perimeters", _("Critical sections, dashed, at $d/2$ from the column. The span runs across the page")
)
def perimeters() -> Drawing:
    return Drawing(
        tuple(
            perimeter_plan(punching.critical_section(position, c1=40, c2=40, d=24), values=False, title=title)
            for position, title in POSITIONS.items()
        )
    )


@illustration(
    "eccentric-shear-stresses", _("At an interior column the moment adds stress on one face and relieves the other")
)
def eccentric_shear() -> Drawing:
    section = punching.critical_section("interior", c1=40, c2=40, d=16)
    cases = ((_("shear"), 24_000, 0), (_("+ moment"), 0, 7e5), (_("= total"), 24_000, 7e5))
    found = [punching.shear_stresses(CODE, section, Vu, Mu) for _title, Vu, Mu in cases]
    return Drawing(
        tuple(
            stress_panel(section, stresses.at_corners, peak=found[-1].vu, title=case[0])
            for case, stresses in zip(cases, found, strict=True)
        )
    )


@illustration("transfer-band", _("Top bars at an edge column. Only those in the shaded band transfer moment"))
def band() -> Drawing:
    canvas, half = Canvas(1), CODE.transfer_band(36, 15) / 2
    canvas.box(0, -90, 150, 180)
    canvas.box(0, -half, 150, 2 * half, "compressed")
    canvas.box(0, -18, 36, 36, "support")
    for y in (-82, -58, -32, -14, 0, 14, 32, 58, 82):
        canvas.line((4, y), (125, y), style="rebar")
    canvas.depth(-half, half, 150, 10, untranslated("$c_2 + 3h$"))
    canvas.depth(-90, 90, 0, -12, _("Column strip"))
    return Drawing((canvas.panel(),))
