"""The algebra behind the design formulas. The reader can open each function, so each stands alone."""

from sympy import Rational, Symbol, collect, diff, expand, factor, simplify, solve, sqrt, symbols

from ..._core.messages import _
from ..exhibits import Proof, derivation

fc, fy, As, Asf, b, bw, hf, d, d_prime = symbols("f'_c f_y A_s A_{sf} b b_w h_f d d'", positive=True)
a, c, Rn, rho, omega = symbols(r"a c R_n \rho \omega", positive=True)
# Constants of the code are carried as symbols that print as their values, so they stay recognisable.
k, E, share = symbols("0.85 6120 0.75", positive=True)


@derivation("steel-ratio", _(r"From equilibrium to $R_n$, and back to $\rho$"))
def steel_ratio(proof: Proof) -> None:
    C, T = k * fc * a * b, As * fy
    proof.show(_("The compression in the block equals the tension in the steel."), C, T)
    depth = solve(C - T, a)[0].subs(As, rho * b * d)
    proof.show(_(r"Solve for the depth of the block, with $A_s = \rho\,b\,d$."), a, depth)
    Mn = T * (d - a / 2)
    proof.show(_("The two forces are a couple."), "M_n", Mn)
    resistance = expand(Mn.subs({a: depth, As: rho * b * d}) / (b * d**2))
    proof.result("Rn", _(r"Put in $a$ and divide by $b\,d^2$. The size of the section drops out."), Rn, resistance)

    # Both roots share one square root. Solving in terms of it, x, keeps them short.
    x, root = Symbol("x", positive=True), sqrt(1 - 2 * Rn / (k * fc))
    roots = solve(resistance - solve(x - root, Rn)[0], rho)
    smaller, larger = sorted(roots, key=lambda found: diff(found, x).is_positive)
    proof.show(_(r"This is a quadratic in $\rho$. Its larger root is"), rho, larger.subs(x, root))
    too_deep = factor(depth.subs(rho, larger)).subs(x, root)
    proof.show(_("That would put the block below the steel, $a > d$, which is impossible."), a, too_deep)
    proof.result("rho", _("So the smaller root is the answer."), rho, smaller.subs(x, root))


@derivation("reinforcement-index", _(r"The same in terms of $\omega$"))
def reinforcement_index(proof: Proof) -> None:
    proof.show(_("Define the reinforcement index."), omega, rho * fy / fc)
    steel = solve(omega - rho * fy / fc, rho)[0] * b * d
    depth = solve(k * fc * a * b - steel * fy, a)[0]
    proof.result("a", _("Equilibrium then gives the block depth with no material strength in it."), a, depth)
    moment = expand(steel * fy * (d - depth / 2) / (fc * b * d**2))
    proof.result("moment", _("So does the couple: one curve serves every concrete and steel."), Rn / fc, moment)
    x, root = Symbol("x", positive=True), sqrt(1 - 2 * Rn / (k * fc))
    roots = solve(moment - solve(x - root, Rn)[0] / fc, omega)
    smaller = next(found for found in roots if diff(found, x).is_negative)
    proof.result("omega", _("Solve the quadratic and keep the smaller root."), omega, smaller.subs(x, root))


@derivation("proportional-estimate", _("When the estimate by proportion is safe"))
def proportional_estimate(proof: Proof) -> None:
    resistance = expand(As * fy * (d - a / 2) / (b * d**2)).subs(a, As * fy / (k * fc * b)).subs(As, rho * b * d)
    proof.show(_("The resistance that each unit of steel ratio buys is"), Rn / rho, expand(resistance / rho))
    slope = diff(expand(resistance / rho), rho)
    left = r"\frac{\mathrm{d}}{\mathrm{d}\rho}\left(\frac{R_n}{\rho}\right)"
    proof.result("slope", _("It always falls as steel is added, because the lever arm shortens."), left, slope)
    old = Symbol(r"\rho_0", positive=True)
    estimate = old * resistance / resistance.subs(rho, old)
    proof.show(_("The estimate scales a known pair in a straight line."), r"\rho_{approx}", r"\rho_0 R_n / R_{n0}")
    reason = _(r"Its error has the sign of $\rho_0 - \rho$: too much steel when $R_n$ falls, too little when it rises.")
    proof.result("error", reason, r"\rho_{approx} - \rho", simplify(estimate - rho))


@derivation("compression-yield", _("How near the face the compression steel must be to yield"))
def compression_yield(proof: Proof) -> None:
    balanced = solve(E * (d - c) / c - fy, c)[0]
    proof.show(_("At balanced strain the tension steel just yields."), "c_b", balanced)
    proof.show(_("The design holds the neutral axis at the code's fraction of that."), c, share * balanced)
    stress = E * (c - d_prime) / c
    proof.show(_("By similar triangles, the compression steel yields if"), stress, fy, r"\ge")
    limit = factor(solve(stress.subs(c, share * balanced) - fy, d_prime)[0] / d)
    proof.result("limit", _("Put in $c$ and solve for the position of the bars."), d_prime / d, limit, r"\le")
    number = limit.subs({share: Rational(share.name), E: Rational(E.name), fy: 4000})
    proof.show(_("For $f_y$ = 4000 ksc this is"), d_prime / d, number.evalf(3), r"\le")


@derivation("flanged-section", _("The strength and the balanced ratio of a true T"))
def flanged_section(proof: Proof) -> None:
    overhangs = solve(Asf * fy - k * fc * (b - bw) * hf, Asf)[0]
    proof.show(_("Part of the steel balances the overhangs."), Asf, overhangs)
    depth = solve((As - Asf) * fy - k * fc * bw * a, a)[0]
    proof.result("a", _("The rest balances a block in the web."), a, depth)
    Mn = (As - Asf) * fy * (d - a / 2) + Asf * fy * (d - hf / 2)
    proof.result("Mn", _("Add the two couples."), "M_n", Mn)
    at_flange = collect(factor(Mn.subs(a, hf)) / (As * fy), d)
    reason = _("At $a = h_f$ this is the formula for a rectangle, so the two cases meet without a jump.")
    proof.result("meeting", reason, "M_n", As * fy * at_flange)
    rho_b, rho_f = symbols(r"\rho_b \rho_f", positive=True)
    steel = rho_b * bw * d + rho_f * bw * d
    proof.show(
        _("At balanced strain the web is a balanced rectangle, and the overhangs add their steel."),
        "A_{sb}",
        steel,
    )
    proof.result("balanced", _("As a ratio on the flange width,"), r"\frac{A_{sb}}{b\,d}", factor(steel / (b * d)))
