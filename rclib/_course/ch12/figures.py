"""The figures and the table of chapter 12."""

from __future__ import annotations

from ... import prestress
from ..._core.figures import Chart, Drawing, Series, Table
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._drawings.canvas import Canvas, words
from ..._drawings.girders import mohr_circle
from ..._drawings.prestress import draw_supports
from ...codes import EIT_1008_38 as CODE
from ..exhibits import illustration


@illustration("prestressed-cracks", _("The two kinds of diagonal crack, in half of a prestressed beam."))
def cracks() -> Drawing:
    canvas = Canvas(1)
    canvas.box(0, 0, 290, 72)
    for y in (12, 60):
        canvas.line((0, y), (290, y), style="thin")
    canvas.line((0, 48), (290, 65), style="rebar")
    for x in (18, 40, 62):
        canvas.line((x, 47), (x + 20, 35), (x + 44, 22), style="force")
    for x in (130, 162, 194):
        canvas.line((x, 72), (x + 2, 54), (x + 13, 37), (x + 36, 22), style="force")
    for x in (240, 270):
        canvas.line((x, 72), (x + 1, 40), style="force")
    canvas.line((290, -8), (290, 80), style="axis")
    draw_supports(canvas, 72, 8)
    canvas.callout((66, 31), _("Web-shear"), 0, -42)
    canvas.callout((163, 66), _("Flexure-shear"), 0, 18)
    canvas.callout((241, 44), _("Flexural"), 0, -55)
    return Drawing((canvas.panel(),))


@illustration(
    "mohr-circles",
    _("Mohr's circle for a shear of 25 ksc, without and with 60 ksc of precompression. Tension is to the left."),
)
def mohr_circles() -> Drawing:
    v = 25
    return Drawing(
        tuple(mohr_circle(1.6, v=v, fpc=fpc, ft=prestress.principal_tension(v=v, fpc=fpc)[0]) for fpc in (0, 60))
    )


@illustration("web-shear-line", _("The shear stress that cracks the web, for $f'_c$ = 350 ksc."))
def web_shear_line() -> Chart:
    root, stresses = CODE.shear_root(350), samples(0, 80, 20)
    exact = [prestress.cracking_shear(CODE.web_cracking_tension(root), fpc) for fpc in stresses]
    series = [
        Series(_("From principal tension"), stresses, exact),
        Series(_("The code's line"), stresses, [CODE.web_shear_stress(root, fpc) for fpc in stresses], "dashed"),
    ]
    return Chart(_("$f_{pc}$ (ksc)"), _("Shear stress (ksc)"), series)


@illustration("tendon-lift", _("A sloping tendon pushes the concrete at a cut against the shear from the load."))
def tendon_lift() -> Drawing:
    canvas = Canvas(1)
    canvas.box(0, 0, 150, 80)
    canvas.line((0, 22), (150, 58), style="rebar")
    draw_supports(canvas, 80, 8)
    canvas.arrow((246, 81), (152, 58.5))
    canvas.line((246, 58.5), (152, 58.5), style="axis")
    canvas.arrow((246, 81), (246, 58.5))
    canvas.arrow((160, 2), (160, 40))
    canvas.text((198, 70), untranslated("$P$"), dy=14)
    canvas.text((246, 70), untranslated("$V_p$"), "start", 7)
    canvas.text((160, 18), untranslated("$V$"), "start", 7)
    return Drawing((canvas.panel(),))


@illustration(
    "transfer-length",
    _("The force in a 12.7 mm strand near the end of a beam 80 cm deep, with its bearing at the end."),
)
def transfer_ramp() -> Chart:
    length, sleeve = float(CODE.transfer_length(1.27)), 100

    def ramp(name: Message, start: float) -> Series:
        xs = [0, start, start + length, 220]
        return Series(name, xs, [prestress.developed_force(1, x - start, transfer_length=length) for x in xs])

    critical = Series(untranslated("$h/2$"), [CODE.prestressed_critical_section(80)] * 2, [0, 1], "dashed", 5)
    series = [ramp(_("Bonded"), 0), ramp(_("Debonded for 1 m"), sleeve), critical]
    return Chart(_("Distance from the end (cm)"), untranslated("$P/P_e$"), series)


@illustration("shear-rules-compared", _("What prestress changes in shear design."))
def rules_compared() -> Table:
    def tex(text: str) -> Message:
        return untranslated(f"${text}$")

    rows = [
        (_("Critical section, from the face"), tex("d"), tex("h/2")),
        (_("Depth for shear"), tex("d"), tex(r"\max(d_p,\ 0.8h)")),
        (tex(r"V_c/(b_w d\sqrt{f'_c})"), words("0.53"), _("0.53 to 1.33, or from $V_{ci}$ and $V_{cw}$")),
        (_("Least shear steel"), tex(r"3.5\,b_w s/f_y"), _("The smaller of two formulas")),
        (_("Widest spacing, up to 60 cm"), tex("d/2"), tex("0.75h")),
    ]
    return Table([_("Rule"), _("Reinforced"), _("Prestressed")], rows)
