"""A rolled column, a laced column and a base plate."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

_LARGER = (Box(_("Choose a larger section"), "stop"),)
_COMPLETE = Box(_("The design is complete"), "stop")

COLUMN = Flowchart("steel-column-check", _("Checking a steel column"), (
    Box(_("Choose a trial section, and find $f_a = P/A$"), "start"),
    Fork("known", _("Is $K$ known?"), True,
         (Box(_("Find SRF. If it is 0, the section is too small")), Box(_("Find $G$ at each end, then $K$")))),
    Box(_("Find $KL/r$ about both axes, and take the greater")),
    Fork("within", untranslated(r"$KL/r \le 200$ ?"), True, (Box(_("Brace the column, or increase $r$"), "stop"),)),
    Fork("carries", untranslated(r"$f_a \le F_a$ ?"), True, _LARGER),
    _COMPLETE,
))  # fmt: skip

LACED = Flowchart("laced-column-design", _("Design of a laced column"), (
    Box(_("Choose the parts and their spacing. Find $A$, $I$ and $r$"), "start"),
    Fork("carries", untranslated(r"$P \le P_a$ ?"), True, _LARGER),
    Box(_("Size the tie plates")),
    Fork("double", _("Is $g$ over 38 cm, or double lacing preferred?"), False,
         (Box(_("Double lacing")),), (Box(_("Single lacing")),)),
    Box(_("Find the bar's thickness from its slenderness, and its width from its force")),
    Fork("lacing", _("Do the angle, the bar and each part pass?"), True, (Box(_("Change the lacing"), "stop"),)),
    _COMPLETE,
))  # fmt: skip

PLATE = Flowchart("base-plate-design", _("Design of a base plate"), (
    Box(_("Given $P$, the column and the support"), "start"),
    Fork("support", untranslated(r"$A_2 \ge \dfrac{P}{0.35 f'_c}$ ?"), True, (Box(_("Enlarge the support"), "stop"),)),
    Box(_("Find $A_1$, and choose $N$ and $B$")),
    Fork("bearing", untranslated(r"$f_p \le F_p$ ?"), True, (Box(_("Enlarge the plate"), "stop"),)),
    Box(untranslated(r"$\ell = \max(m, n, \lambda n')$")),
    Box(untranslated(r"$t = 2\ell\sqrt{f_p/F_y}$"), "stop"),
))  # fmt: skip
