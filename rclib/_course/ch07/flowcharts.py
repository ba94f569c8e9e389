"""The flowchart of the direct design method."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

_STRENGTHEN = (Box(_("Thicken the slab, enlarge the columns, or add drop panels, capitals or shear steel"), "stop"),)

DIRECT_DESIGN = Flowchart("direct-design", _("A two-way slab by the direct design method"), (
    Box(_("Given spans, columns, beams, loads, $f'_c$, $f_y$"), "start"),
    Box(_(r"Try $h$. Find the loads, and $\alpha$ of any beams")),
    Fork("limits", _("Are the limits on spans, loads and beams met?"), True,
         (Box(_("Use the equivalent frame method"), "stop"),)),
    Fork("thickness", untranslated(r"$h \ge h_{\min}$ ?"), True, (Box(_("Increase $h$ and start again"), "stop"),)),
    Fork("shear", _("Is the slab strong enough in shear?"), True, _STRENGTHEN),
    Box(_("Find $M_o$. Share it along the span, then between the column and middle strips")),
    Box(_("Find the moments in the columns")),
    Fork("beams", _("Are there beams between the columns?"), False,
         (Box(_("Give the beam $0.85k$ of the column strip's moment")),),
         (Box(_(r"Put bars for $\gamma_f M_u$ in the band over each column. Find $v_u$")),)),
    Fork("joints", _("Do the joints pass?"), True, _STRENGTHEN),
    Box(_("Choose bars for every section, within the least steel and the widest spacing")),
    Box(_("Repeat for the other strips and the other direction. Detail the bars"), "stop"),
))  # fmt: skip
