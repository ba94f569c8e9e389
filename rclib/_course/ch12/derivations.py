"""The algebra of prestressed shear. The reader can open each function, so each stands alone."""

from sympy import Matrix, Rational, Symbol, factor, simplify, solve, sqrt, symbols

from ..._core.messages import _
from ..exhibits import Proof, derivation


@derivation("web-cracking", _("The shear that cracks a precompressed web"))
def web_cracking(proof: Proof) -> None:
    v, fpc, ft = symbols("v f_{pc} f_t", positive=True)
    roots = Matrix([[-fpc, v], [v, 0]]).eigenvals()
    tension = next(root for root in roots if root.subs({fpc: 0, v: 1}) > 0)
    reason = _("At the centroid there is only the shear $v$ and the precompression. The principal tension is")
    proof.result("ft", reason, ft, tension)
    proof.result("v", _("Solve for the shear at which it reaches a given $f_t$."), v, solve(tension - ft, v)[0])


@derivation("flexure-shear-cracking", _("The shear that is present when the soffit cracks"))
def flexure_shear_cracking(proof: Proof) -> None:
    Mcr, inertia, yt, fc, fpe, fd, Vi, Mmax, V = symbols(r"M_{cr} I y_t f'_c f_{pe} f_d V_i M_{\max} V", positive=True)
    k = Symbol("1.6", positive=True)
    tension = fd + Mcr * yt / inertia - fpe
    proof.show(_("Dead load and a further moment pull on the soffit, against the prestress."), tension, k * sqrt(fc))
    proof.result(
        "Mcr", _("So the further moment that cracks it is"), Mcr, factor(solve(tension - k * sqrt(fc), Mcr)[0])
    )
    proof.show(_("As the further load grows, its shear and its moment keep their ratio."), V / Mcr, Vi / Mmax)
    proof.result("V", _("The shear that it has added by then is"), V, solve(V / Mcr - Vi / Mmax, V)[0])


@derivation("shear-span-ratio", _("The simple method on a uniformly loaded span"))
def shear_span_ratio(proof: Proof) -> None:
    w, L, x, dp, r = symbols("w L x d_p r", positive=True)
    V, M = w * (L / 2 - x), w * x * (L - x) / 2
    proof.show(_("The shear at $x$ is"), "V_u", V)
    proof.show(_("and the moment is"), "M_u", M)
    ratio = simplify(V * dp / M)
    proof.result("ratio", _("The load cancels from their ratio."), r"\frac{V_u d_p}{M_u}", ratio)
    nearer = min(solve(ratio - r, x), key=lambda root: root.subs({L: 20, dp: 1, r: 1}))
    proof.result("x", _("For level tendons, the ratio has fallen to a value $r$ at"), x, nearer)
    root = Symbol(r"\sqrt{f'_c}", positive=True)
    for key, bound, reason in (
        ("upper", "1.33", _("The upper bound governs nearer the support than the point where")),
        ("lower", "0.53", _("The lower bound governs beyond the point where")),
    ):
        proof.result(key, reason, r, solve(Rational("0.16") * root + 49 * r - Rational(bound) * root, r)[0].evalf(6))


@derivation("shear-units", _("Where the coefficients come from"))
def shear_units(proof: Proof) -> None:
    psi = Rational("0.45359237") / Rational("2.54") ** 2
    proof.show(
        _("The equations were fitted in psi. In ksc, one psi is"),
        r"1\ \mathrm{psi}",
        rf"{psi.evalf(4)}\ \mathrm{{ksc}}",
    )
    k, fc = Symbol("k", positive=True), Symbol("f'_c", positive=True)
    converted = (psi / sqrt(psi)).evalf(3) * k * sqrt(fc)
    proof.show(_("A root carries only half the conversion."), r"k\sqrt{f'_{c,\mathrm{psi}}}", converted)
    for reason, roots in (
        (_("Rounded, these are the coefficients of the simple method,"), ("0.6", "2", "5")),
        (_("and these are the further ones of the detailed method."), ("1.7", "3.5", "6")),
    ):
        found = r",\; ".join(str((Rational(root) * sqrt(psi)).evalf(3)) for root in roots)
        proof.show(reason, r",\; ".join(roots), found, r"\to")
    reason = _("A plain stress converts in full. Likewise 50 and 80 psi become 3.5 and 5.6 ksc.")
    proof.result("stress", reason, r"700\ \mathrm{psi}", (700 * psi).round(), r"\approx")
