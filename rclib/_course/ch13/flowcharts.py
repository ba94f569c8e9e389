"""The design of a post-tensioned flat plate."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

DESIGN = Flowchart("post-tensioned-plate", _("Design of a post-tensioned flat plate"), (
    Box(_("Choose $h$ and find the loads"), "start"),
    Box(_("Choose $f_{pc}$, the tendons and their profile. Find $w_{bal}$")),
    Box(_("Analyse the frame under $w_{net}$")),
    Fork("stresses", _("Do the layout and the stresses pass?"), True,
         (Box(_("Change the force, the drape or $h$"), "stop"),)),
    Fork("bottom_bars", _(r"Sagging tension above $0.53\sqrt{f'_c}$?"), False, (Box(_("Add bottom bars for $N_c$")),)),
    Box(_("Analyse under $w_{bal}$ for $M_2$, and under $w_u$. Combine")),
    Fork("strength", _(r"Least top bars, $\phi M_n \ge M_u$ and $\omega_p \le 0.36\beta_1$?"), True,
         (Box(_("Add bars, tendons or depth."), "stop"),)),
    Fork("punching", untranslated(r"$v_u \le \phi v_c$ ?"), True,
         (Box(_("Thicken, enlarge the column, or add drop panels or shear steel"), "stop"),)),
    Fork("band", _(r"Does the band carry $\gamma_f M_u$?"), True, (Box(_("Add bars in the band"), "stop"),)),
    Box(_("Lay out the tendons. Repeat for the other direction"), "stop"),
))  # fmt: skip
