"""The flowchart of stirrup design."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

STIRRUP_DESIGN = Flowchart("stirrup-design", _("Design of shear reinforcement"), (
    Box(_(r"Given $b_w$, $d$, $f'_c$, $f_y$, $\lambda$, the loads and any $N_u$"), "start"),
    Fork("at_d", _("Does the reaction compress the end, with no point load within $d$?"), True,
         (Box(_("Take $V_u$ at the face")),), (Box(_("Take $V_u$ at $d$ from the face")),)),
    Box(_(r"Find $\phi V_c$. Choose a bar and its legs: $A_v$")),
    Fork("needed", _(r"$V_u > \phi V_c/2$ ? (exempt members: $\phi V_c$)"), True,
         (Box(_("No stirrups are required"), "stop"),)),
    Fork("by_strength", untranslated(r"$V_u > \phi V_c$ ?"), True,
         (Box(_("Least stirrups: $s$ within $s_{Av}$, $d/2$ and 60 cm"), "stop"),)),
    Box(untranslated(r"$V_s = (V_u - \phi V_c)/\phi$, $s_{req} = A_v f_y d/V_s$")),
    Fork("web_size", untranslated(r"$V_s \le 2.1\sqrt{f'_c}\,b_w d$ ?"), True,
         (Box(_("Enlarge the section"), "stop"),)),
    Fork("halved", untranslated(r"$V_s > 1.1\sqrt{f'_c}\,b_w d$ ?"), False,
         (Box(_("$s$ within $s_{req}$, $s_{Av}$, $d/4$ and 30 cm")),),
         (Box(_("$s$ within $s_{req}$, $s_{Av}$, $d/2$ and 60 cm")),)),
    Fork("buildable", _("Is there room between the stirrups?"), True,
         (Box(_("Use a larger bar or more legs"), "stop"),)),
    Box(_("Round $s$ down. Repeat at other sections, group into zones and anchor the stirrups"), "stop"),
))  # fmt: skip
