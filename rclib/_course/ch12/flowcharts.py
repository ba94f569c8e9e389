"""The shear design of a prestressed beam."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

SHEAR = Flowchart("prestressed-shear-design", _("Shear design of a prestressed beam"), (
    Box(_("Find $V_u$, $M_u$, $d_p$ and $d$ at sections from $h/2$ to midspan"), "start"),
    Fork("transfer", _("Within the transfer length?"), False,
         (Box(_("Reduce $P$; $V_{cw}$ caps either method")),)),
    Fork("simple", _(r"$f_{se} \ge 0.4f_{pu}$, and a quick result wanted?"), True,
         (Box(_("$V_c$ is the lesser of $V_{ci}$ and $V_{cw}$")),), (Box(_("$V_c$ by the simple method")),)),
    Fork("needed", untranslated(r"$V_u > \phi V_c/2$ ?"), True, (Box(_("Stirrups may be left out here")),),
         (Box(_("Provide at least the minimum.")),)),
    Fork("by_strength", untranslated(r"$V_u > \phi V_c$ ?"), False,
         (Box(_(r"Design stirrups for $V_u/\phi - V_c$")),)),
    Box(_("Apply the spacing limit. Repeat along the span")),
    Fork("fits", _("$V_s$ is within its limit, and the stirrups fit?"), True,
         (Box(_("Enlarge the web or the stirrups"), "stop"),)),
    Fork("composite", _("Is there a topping?"), False, (Box(_("Check the horizontal shear")),)),
    Box(_("The design is complete"), "stop"),
))  # fmt: skip
