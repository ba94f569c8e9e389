"""The flowchart for an isolated footing."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

SPREAD_FOOTING = Flowchart("spread-footing-design", _("Design of an isolated footing"), (
    Box(_("Given $q_{net}$ and the service $P$ and $M$, choose $B$ and $L$"), "start"),
    Fork("soil", untranslated(r"$q_{\max} \le q_{net}$, $e \le L/6$ ?"), True,
         (Box(_("Enlarge the base and start again"), "stop"),)),
    Box(_("Find $P_u$, $M_u$ and the factored pressure. Try $d$")),
    Fork("shear", _("Do one-way shear and punching pass?"), True, (Box(_("Deepen the footing and repeat"), "stop"),)),
    Box(_(r"Each way: $M_u$ at the face, and $A_s \ge \rho_t\,b\,h$")),
    Fork("oblong", _("Is the footing oblong?"), False, (Box(_("Crowd the short bars into the central band")),),
         (Box(_("Space the bars evenly")),)),
    Fork("straight", _("Does $l_d$ fit?"), True, (Box(_("Use hooks or smaller bars")),)),
    Fork("bearing", _("Can bearing alone carry the load?"), True, (Box(_("Dowels take the excess")),)),
    Box(_("Provide dowels of at least $0.005A_g$")),
    Fork("embedment", _("Can the dowels be developed?"), True, (Box(_("Use smaller dowels, or deepen"), "stop"),)),
    Box(_("Draw the footing"), "stop"),
))  # fmt: skip
