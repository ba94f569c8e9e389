"""The algebra of soil pressure, depth and the code's constants. Each function stands alone."""

from sympy import Expr, Rational, S, collect, expand, factor, integrate, simplify, solve, sqrt, symbols

from ..._core.messages import _, untranslated
from ..exhibits import Proof, derivation

P, B, L, e, x, qu, v, d, overhang, c1, c2, A = symbols("P B L e x q_u v d l c_1 c_2 A", positive=True)


@derivation("linear-soil-pressure", _("The pressure under a rigid base"))
def linear_pressure(proof: Proof) -> None:
    q0, k = symbols("q_0 k")
    q = q0 + k * x
    proof.show(_("A rigid base on elastic soil presses on it linearly, with $x$ measured from the centre."), "q", q)
    force, moment = (integrate(B * q * arm, (x, -L / 2, L / 2)) for arm in (1, x))
    proof.show(_("The pressure balances the load"), P, force)
    proof.show(_("and its moment."), P * e, moment)
    q = q.subs(solve([force - P, moment - P * e], [q0, k]))
    proof.result("peak", _("Solve, and go to the edge nearer the load."), r"q_{\max}", expand(q.subs(x, L / 2)))
    proof.result("kern", _("The pressure at the other edge vanishes when"), e, solve(q.subs(x, -L / 2), e)[0])
    peak, length = symbols("q_m L_c", positive=True)
    contact = solve(length / 3 - (L / 2 - e), length)[0]
    proof.result(
        "length", _("Beyond that the block is a triangle, whose centroid must lie under the load."), length, contact
    )
    proof.result(
        "triangle",
        _("Its volume must equal the load."),
        r"q_{\max}",
        solve(peak * B * length / 2 - P, peak)[0],
    )


@derivation("central-band", _("What the band rule means"))
def central_band(proof: Proof) -> None:
    density, beta = symbols(r"a_s \beta", positive=True)
    band, ends = 2 * density * B, density * (L - B)
    proof.show(
        _("Put the steel $a_s$ in each unit of length of the end strips, and twice that in a band of width $B$."),
        "A_s",
        band + ends,
    )
    share = simplify(band / (band + ends))
    proof.show(_("The band's share is"), r"\frac{A_{s1}}{A_s}", share)
    proof.result(
        "share",
        _(r"With $\beta = L/B$ this is the code's rule."),
        r"\frac{A_{s1}}{A_s}",
        simplify(share.subs(L, beta * B)),
    )


@derivation("footing-depth", _("The depth that shear requires, without trial and error"))
def footing_depth(proof: Proof) -> None:
    proof.show(
        _("One-way: the pressure beyond the section equals the strength, with $v$ the design stress."),
        qu * (overhang - d),
        v * d,
    )
    proof.result("one_way", _("Solve for the depth."), d, solve(qu * (overhang - d) - v * d, d)[0])
    demand, strength = qu * (A - (c1 + d) * (c2 + d)), v * 2 * (c1 + c2 + 2 * d) * d
    proof.show(
        _("Punching: the pressure outside the perimeter equals its strength, with the two-way $v$."), demand, strength
    )
    terms = collect(expand(strength - demand), d, evaluate=False)
    a, b, c = (factor(terms[power]) for power in (d**2, d, S.One))
    k1, k2, k3 = symbols("k_1 k_2 k_3")
    proof.show(_("This is a quadratic in $d$."), k1 * d**2 + k2 * d - k3, "0")
    proof.show(_("Its coefficients are"), k1, a)
    proof.show(untranslated(""), k2, b)
    proof.show(untranslated(""), k3, -c)
    root = (sqrt(k2**2 + 4 * k1 * k3) - k2) / (2 * k1)
    proof.show(_("Its positive root is the depth."), d, root)
    proof.results["punching"] = root.subs({k1: a, k2: b, k3: -c})


@derivation("punching-crossovers", _("Where the three limits cross"))
def crossovers(proof: Proof) -> None:
    beta_c, alpha_s, ratio = symbols(r"\beta_c \alpha_s r", positive=True)
    k, basic = Rational(27, 100), Rational(106, 100)
    proof.show(_("The limit for a long column meets the basic one when"), r"0.27\,(2 + 4/\beta_c)", "1.06")
    shape = solve(k * (2 + 4 / beta_c) - basic, beta_c)[0]
    proof.result("shape", _("So it governs above"), beta_c, shape)
    proof.show(_("That is about"), beta_c, shape.evalf(3))
    size = solve(k * (2 + alpha_s / ratio) - basic, ratio)[0]
    proof.result("size", _("In the same way the limit for a large perimeter governs above"), "b_0/d", size)
    proof.show(_("For an interior column that is"), "b_0/d", size.subs(alpha_s, 40).evalf(3))


@derivation("footing-constants", _("The constants, from psi to ksc"))
def constants(proof: Proof) -> None:
    psi = Rational(14223, 1000)
    fc, fy = symbols("f'_c f_y", positive=True)

    def rounded(formula: Expr, places: int) -> Expr:
        number, rest = formula.as_independent(fc, fy)
        return round(float(number), places) * rest

    proof.show(
        _("The code was written in psi. Put in each stress in those units, and convert a resulting stress back."),
        r"1\ \text{ksc}",
        r"14.223\ \text{psi}",
    )
    proof.result("one_way", _(r"One-way shear, $2\sqrt{f'_c}$:"), "v_c", rounded(2 * sqrt(psi * fc) / psi, 2))
    proof.show(_(r"Punching, $4\sqrt{f'_c}$:"), "v_c", rounded(4 * sqrt(psi * fc) / psi, 2))
    bond = psi * fy / sqrt(psi * fc)
    proof.show(_("Development in tension, with the factor 3/40:"), "l_d/d_b", rounded(3 * bond / 40, 3), r"\propto")
    proof.show(_("Development in compression, with the factor 0.02:"), "l_{dc}/d_b", rounded(bond / 50, 3))
    proof.show(_("Its lower limit, $0.0003f_y$:"), "l_{dc}/d_b", rounded(3 * psi * fy / 10_000, 4), r"\ge")
    proof.show(_("The limit on shear friction, 800 psi:"), "V_n/A_c", round(800 / psi), r"\le")
    proof.show(_("The tie under a precast column, 200 psi:"), "A_s f_y/A_g", round(200 / psi), r"\ge")
