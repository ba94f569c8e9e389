"""The five flowcharts of flexural analysis and design."""

from ..._core.figures import Box, Flowchart, Fork
from ..._core.messages import _, untranslated

_ENOUGH_STEEL = Fork(
    "min_steel",
    untranslated(r"$\rho \ge \rho_{\min}$ ?"),
    True,
    (Box(_("Too little steel: increase $A_s$"), "stop"),),
)
_DESIGN_STRENGTH = Box(_(r"Design strength $\phi M_n$"), "stop")

SINGLY_ANALYSIS = Flowchart("singly-analysis", _("Analysis of a singly reinforced rectangle"), (
    Box(_("Given $b$, $d$, $A_s$, $f'_c$, $f_y$"), "start"),
    Box(untranslated(r"$\rho = A_s/(b\,d)$")),
    _ENOUGH_STEEL,
    Box(_(r"Find $\beta_1$ and $\rho_b$")),
    Fork("max_steel", untranslated(r"$\rho \le 0.75\rho_b$ ?"), True,
         (Box(_("Enlarge the section or reduce $A_s$"), "stop"),)),
    Box(untranslated(r"$a = \dfrac{A_s f_y}{0.85 f'_c b}$")),
    Box(untranslated(r"$M_n = A_s f_y (d - a/2)$")),
    _DESIGN_STRENGTH,
))  # fmt: skip

SINGLY_DESIGN = Flowchart("singly-design", _("Design of a singly reinforced rectangle"), (
    Box(_("Given loads, span, supports, $f'_c$, $f_y$"), "start"),
    Box(_(r"Estimate the self-weight. Find $M_u$, $\rho_{\min}$, $\rho_b$")),
    Fork("fixed", _("Is the size fixed?"), True, (
        Box(_(r"Choose $\rho$. Find $R_n$ and $b\,d^2$")),
        Box(_(r"Choose $b$ and $h$; compare with $h_{\min}$. Update the self-weight and $M_u$")),
    )),
    Box(_(r"$R_n = M_u/(\phi\,b\,d^2)$, then $\rho$")),
    Fork("singly", _(r"A root exists and $\rho \le 0.75\rho_b$ ?"), True,
         (Box(_("Enlarge the section, or design it as doubly reinforced"), "stop"),)),
    Fork("min_steel", untranslated(r"$\rho \ge \rho_{\min}$ ?"), True,
         (Box(_(r"Use $\rho_{\min}$, or $\tfrac{4}{3}\rho$ if that is less")),)),
    Box(_(r"$A_s = \rho\,b\,d$. Choose bars and find the real $d$")),
    Fork("bars", _(r"Bars fit, $z$ passes and $\phi M_n \ge M_u$ ?"), True,
         (Box(_("Change the bars or the size, and check again"), "stop"),)),
    Box(_("The design is complete"), "stop"),
))  # fmt: skip

DOUBLY_ANALYSIS = Flowchart("doubly-analysis", _("Analysis of a doubly reinforced rectangle"), (
    Box(_("Given $b$, $d$, $d'$, $A_s$, $A'_s$, $f'_c$, $f_y$"), "start"),
    Box(_(r"Find $\rho$, $\rho'$, $\beta_1$, $\rho_b$, $f'_{sb}$")),
    _ENOUGH_STEEL,
    Fork("max_steel", untranslated(r"$\rho \le 0.75\rho_b + \rho' \dfrac{f'_{sb}}{f_y}$ ?"), True,
         (Box(_("Enlarge the section, add $A'_s$ or reduce $A_s$"), "stop"),)),
    Fork("yields", _("Does the compression steel yield?"), True,
         (Box(_(r"Solve the quadratic for $c$. Find $f'_s$ and $a = \beta_1 c$")),),
         (Box(untranslated(r"$f'_s = f_y$, $a = \dfrac{(A_s - A'_s) f_y}{0.85 f'_c b}$")),)),
    Box(untranslated(r"$M_n = 0.85 f'_c\,a\,b\,(d - a/2)$ ${} + A'_s f'_s (d - d')$")),
    _DESIGN_STRENGTH,
))  # fmt: skip

DOUBLY_DESIGN = Flowchart("doubly-design", _("Design of a doubly reinforced rectangle"), (
    Box(_("Given loads, span, supports, $b$, $d$, $d'$, $f'_c$, $f_y$"), "start"),
    Box(_(r"Find $M_u$, $A_{s1}$ and $\phi M_{n1}$")),
    Fork("needs_comp", untranslated(r"$M_u > \phi M_{n1}$ ?"), True,
         (Box(_("Design it as singly reinforced"), "stop"),)),
    Fork("yields", untranslated(r"$6120\,\dfrac{c_1 - d'}{c_1} \ge f_y$ ?"), True,
         (Box(_("$f'_s$ is that lower value")),), (Box(untranslated("$f'_s = f_y$")),)),
    Box(untranslated(r"$A'_s = \dfrac{M_u - \phi M_{n1}}{\phi f'_s (d - d')}$")),
    Box(untranslated(r"$A_s = A_{s1} + A'_s f'_s / f_y$")),
    Box(_("Choose bars and analyse them. Check the fit and $z$. Tie the compression bars"), "stop"),
))  # fmt: skip

FLANGED_ANALYSIS = Flowchart("flanged-analysis", _("Analysis of a T or L beam with its flange in compression"), (
    Box(_("Given $b_w$, $h_f$, $d$, $A_s$, $f'_c$, $f_y$, span and web spacing"), "start"),
    Box(_(r"Find the effective width $b$ and $\rho_{\max}$")),
    Fork("max_steel", untranslated(r"$A_s/(b\,d) \le \rho_{\max}$ ?"), True, (Box(_("Enlarge the section"), "stop"),)),
    _ENOUGH_STEEL._replace(text=untranslated(r"$A_s/(b_w d) \ge \rho_{\min}$ ?")),
    Box(untranslated(r"$a = \dfrac{A_s f_y}{0.85 f'_c b}$")),
    Fork("enters_web", untranslated("$a > h_f$ ?"), True,
         (Box(_("Find $M_n$ as for a rectangle of width $b$")),),
         (Box(_(r"Find $A_{sf}$, then $a = \dfrac{(A_s - A_{sf}) f_y}{0.85 f'_c b_w}$")),
          Box(untranslated(r"$M_n = {}$ $(A_s - A_{sf}) f_y (d - a/2)$ ${} + A_{sf} f_y (d - h_f/2)$")))),
    _DESIGN_STRENGTH,
))  # fmt: skip
