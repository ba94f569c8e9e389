"""From the soil profile to a pile's safe load."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

SAFE_LOAD = Flowchart("pile-safe-load", _("The safe load of a pile"), (
    Box(_("Given the layers and a trial pile"), "start"),
    Box(_("Find the perimeter $p$ and the tip area $A_p$")),
    Fork("drained", _("Is the loading drained?"), False,
         (Box(untranslated(r"$f = \beta\,\sigma'_v$")),), (Box(untranslated(r"$f = \alpha\,S_u$")),)),
    Box(_("Find $Q_f$, $Q_p$ and $Q_a = Q_u/FS$")),
    Fork("steel", _("Is it a steel pile?"), False,
         (Box(_("Next, apply Bjerrum's criterion")), Box(_("If a bend is measured, find the bent pile's load")))),
    Box(_("Take the lesser of $Q_a$ and what the pile itself may carry")),
    Box(_("Wait for set-up, then confirm by a load test"), "stop"),
))  # fmt: skip

BENT_PILE = Flowchart("bent-pile-load", _("The load on a bent pile"), (
    Box(_(r"Given the section, $K$ and the measured $R_{\min}$"), "start"),
    Box(untranslated(r"$f_{b0} = E\,y/R_{\min}$")),
    Fork("usable", untranslated(r"$f_{b0} < \sigma_a$ ?"), True, (Box(_("Replace the pile"), "stop"),)),
    Box(_("Find $b$, $c$ and the smaller root $P_a$")),
    Box(_(r"Use the least of $P_a$, $P_\infty/FS$ and $Q_a$"), "stop"),
))  # fmt: skip
