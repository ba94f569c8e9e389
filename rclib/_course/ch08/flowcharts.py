"""The flowchart for a short column."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

_STRENGTHEN = Box(_("Enlarge the section or add steel."), "stop")

SHORT_COLUMN = Flowchart("short-column", _("Check of a short column"), (
    Box(_("Given $P_u$, $M_u$, $f'_c$, $f_y$. Confirm that the column is short"), "start"),
    Box(_("Assume the size, and bars of 1 to 8 %")),
    Fork("axial", untranslated(r"$P_u \le \phi P_{n,\max}$ ?"), True, (_STRENGTHEN,)),
    Box(_(r"Find $\phi$, $P_n = P_u/\phi$ and the balanced point")),
    Fork("compression", _("Does compression control?"), True,
         (Box(_("The far bars yield. Find $c$, and test whether the near bars do")),),
         (Box(_("The far bars are elastic. Find $c$ by trial")),)),
    Fork("moment", untranslated(r"$M_u \le \phi M_n$ ?"), True, (_STRENGTHEN,)),
    Box(_("Check the bar spacing and design the ties"), "stop"),
))  # fmt: skip
