"""The flowchart for a slender column."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

SLENDER_COLUMN = Flowchart("slender-column", _("Design of a column that may be slender"), (
    Box(_("Given the section, $l_u$, $P_u$ and the end moments"), "start"),
    Box(_(r"Classify the storey by $Q$. Find $\psi$, $k$ and $r$")),
    Fork("short", _("Is the column short?"), False, (Box(_("Design it for the unmagnified moments"), "stop"),)),
    Fork("method", untranslated(r"$k\,l_u/r \le 100$ ?"), True, (Box(_("Use a second-order analysis"), "stop"),)),
    Box(_(r"Find $\beta_d$, $EI$ and $P_c$")),
    Fork("stable", _("Is it stable?"), True, (Box(_("Enlarge the columns and start again"), "stop"),)),
    Fork("sway", _("Does the storey sway?"), False,
         (Box(_(r"Find $\delta_s$, and add $\delta_s M_s$ to $M_{ns}$")),
          Box(_("Check between the ends, and under gravity alone"))),
         (Box(_(r"Find $M_{2,\min}$, $C_m$ and $M_c = \delta_{ns} M_2$")),)),
    Box(_("Check the section for $P_u$ and the magnified moment"), "stop"),
))  # fmt: skip
