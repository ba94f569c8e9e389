"""The design of a prestressed beam for flexure, and the strength of its section."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

DESIGN = Flowchart("prestressed-design", _("Design of a prestressed beam for flexure"), (
    Box(_("Given span, loads, $f'_c$, $f'_{ci}$ and the type of tendon"), "start"),
    Box(_("Assume the self-weight and $R$. Find $M_d$, $M_T$ and the four permissible stresses")),
    Box(_("Find the $S_t$ and $S_b$ required. Choose a section, and update the self-weight")),
    Fork("moduli", _("Are both moduli large enough?"), True, (Box(_("Enlarge the section"), "stop"),)),
    Box(_("Choose $e$. Find the least $P_e$, and round up to whole strands")),
    Fork("tendon", _("The tendon fits, and its stress is allowed?"), True,
         (Box(_("Reduce $e$ or the stress, and add strands"), "stop"),)),
    Box(_("Find the losses, $P_p$ and $P_e$. If $R$ has changed much, start again")),
    Fork("transfer", _("Transfer passes at midspan and at the ends?"), True,
         (Box(_("Drape or debond, raise $f'_{ci}$, add top bars, or enlarge"), "stop"),)),
    Fork("service", _("Sustained and total load pass?"), True, (Box(_("Change $P$, $e$ or the section"), "stop"),)),
    Fork("unbonded", _("Are the tendons unbonded?"), False, (Box(_("Add the least bonded steel")),)),
    Fork("strength", _(r"$\phi M_n \ge M_u$, and the steel is within its limits?"), True,
         (Box(_("Add bars, tendons or depth"), "stop"),)),
    Box(_("Go on to shear, camber, deflection and the anchorage zones"), "stop"),
))  # fmt: skip

STRENGTH = Flowchart("prestressed-analysis", _("Strength of a rectangular or T prestressed section"), (
    Box(_(r"Given the section, its steel and $f_{se}$. Find $\beta_1$, $\gamma_p$, $\rho_p$"), "start"),
    Fork("prestress", _(r"$f_{se} \ge 0.5f_{pu}$, and all tendons in the tension zone?"), True,
         (Box(_("Use strain compatibility; if unbonded, a special analysis"), "stop"),)),
    Fork("bonded", _("Are the tendons bonded?"), True,
         (Box(_("$f_{ps}$ by the formula for beams or, if $L/h > 35$, for slabs; apply its caps")),),
         (Box(_("$f_{ps}$ by the bonded formula, with $A'_s = 0$ if $d' > 0.15d_p$")),)),
    Box(untranslated(r"$T = A_{ps} f_{ps} + (A_s - A'_s) f_y$, $a = \dfrac{T}{0.85 f'_c b}$")),
    Fork("enters_web", _("A T with $a > h_f$ ?"), True, (Box(untranslated("$C_f = 0$, $b_w = b$")),),
         (Box(untranslated(r"$C_f = 0.85 f'_c (b - b_w) h_f$, $a = \dfrac{T - C_f}{0.85 f'_c b_w}$")),)),
    Fork("under", untranslated(r"$\dfrac{T - C_f}{b_w d_p f'_c} \le 0.36\beta_1$ ?"), True,
         (Box(_("$M_n$ from the compression side")),), (Box(_("$M_n$ from the forces in the steel")),)),
    Fork("least_steel", _(r"$\phi M_n \ge 1.2M_{cr}$ or its waiver, and enough bonded steel?"), True,
         (Box(_("Add ordinary bars"), "stop"),)),
    Fork("strength", untranslated(r"$\phi M_n \ge M_u$ ?"), True, (Box(_("Add bars, tendons or depth"), "stop"),)),
    Box(_("The section is adequate"), "stop"),
))  # fmt: skip
