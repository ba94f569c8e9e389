"""The choice of a type of footing."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _

FOOTING_TYPE = Flowchart("footing-type", _("Choosing the type of footing"), (
    Box(_("Given the loads, the site and the ground"), "start"),
    Fork("firm", _("Is there firm ground near the surface?"), True, (Box(_("Piles (note B)"), "stop"),)),
    Fork("wall", _("Is the load a wall?"), False, (Box(_("Wall footing"), "stop"),)),
    Fork("room", _("Is there room all round the column?"), False, (Box(_("Isolated footing (chapter 10)"), "stop"),)),
    Fork("near", _("Is the next column near?"), True, (Box(_("Strap footing"), "stop"),)),
    Fork("length", _("Can a rectangle be centred on the resultant?"), True,
         (Box(_("Trapezoid if $L/3 < x_c < L/2$, or else a strap"), "stop"),)),
    Box(_("Rectangular combined footing"), "stop"),
))  # fmt: skip
