"""The flowchart for the deflection of a beam."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

BEAM = Flowchart("beam-deflection-steps", _("Deflection of a beam or one-way slab"), (
    Box(_("Given the section, bars, $f'_c$, span, supports and service loads"), "start"),
    Box(untranslated("$E_c$, $n$, $f_r$; $I_g$, $y_t$, $M_{cr}$; $kd$, $I_{cr}$")),
    Fork("cracked", untranslated("$M_{d+l} > M_{cr}$ ?"), True,
         (Box(_("$I_e = I_g$ at every load level")),),
         (Box(_("Find $I_e$ under dead, sustained and full load: $I_g$ wherever $M_a \\le M_{cr}$")),)),
    Fork("continuous", _("Is the span continuous?"), False,
         (Box(_("Find $I_e$ at each continuous end, and average")),)),
    Box(untranslated(r"$\Delta_d$, $\Delta_{sus}$, $\Delta_{d+l}$; $\Delta_l = \Delta_{d+l} - \Delta_d$")),
    Box(untranslated(r"$\Delta_{LT} = \Delta_l + \lambda \Delta_d$ ${} + \lambda_t (\Delta_{sus} - \Delta_d)$")),
    Fork("within", _("Within the limit?"), True, (Box(_("Enlarge the section and start again"), "stop"),)),
    Box(_("The deflection is acceptable"), "stop"),
))  # fmt: skip
