"""The algebra of strength design. The reader can open each function, so each stands alone."""

from sympy import Rational, Symbol, expand, factor, integrate, simplify, solve, sqrt, symbols, together

from ..._core.messages import _
from ...codes import EIT_1008_38 as CODE
from ..exhibits import Proof, derivation

fc, fy, As, As_comp, b, d, d_prime, c, beta1 = symbols(r"f'_c f_y A_s A'_s b d d' c \beta_1", positive=True)
k1, k2, k3 = symbols("k_1 k_2 k_3", positive=True)
k, E = symbols("0.85 6120", positive=True)


@derivation("general-block", _("The moment with any shape of block"))
def general_block(proof: Proof) -> None:
    C, T = k1 * k3 * fc * b * c, As * fy
    proof.show(_("The compression in the block equals the tension in the steel."), C, T)
    depth = solve(C - T, c)[0]
    proof.show(_("Solve for the neutral axis."), c, depth)
    Mn = T * (d - k2 * depth)
    proof.result("Mn", _("The shape enters the couple only through $k_2/(k_1 k_3)$."), "M_n", Mn)
    shape = (k2 / (k1 * k3)).subs({k1: beta1, k2: beta1 / 2, k3: k})
    proof.result(
        "shape", _(r"For the rectangular block that is 1/1.7 = 0.59, whatever $\beta_1$ is."), k2 / (k1 * k3), shape
    )


@derivation("parabola-rectangle", _("The factors of the PCA curve"))
def parabola_rectangle(proof: Proof) -> None:
    y, r = symbols("y r", positive=True)
    parabola = 2 * y / r - (y / r) ** 2
    proof.show(
        _(
            r"At $y\,c$ above the neutral axis, with $r = \varepsilon_0/\varepsilon_{cu}$, the stress rises until "
            r"$y = r$."
        ),
        "f/(k_3 f'_c)",
        parabola,
    )
    mean = integrate(parabola, (y, 0, r)) + integrate(1, (y, r, 1))
    proof.result("k1", _("Its area is the mean stress."), k1, mean)
    depth = 1 - (integrate(parabola * y, (y, 0, r)) + integrate(y, (y, r, 1))) / mean
    proof.result("k2", _("Its first moment places the resultant."), k2, depth)
    number = (depth / (mean * Rational(k.name))).subs(r, Rational(2, 3))
    proof.show(
        _("For $r$ = 2/3 and $k_3$ = 0.85 this is close to the rectangle's 0.59."), k2 / (k1 * k3), number.evalf(3)
    )


@derivation("doubly-quadratic", _("The yield test and the quadratic"))
def doubly_quadratic(proof: Proof) -> None:
    stress = E * (c - d_prime) / c
    at_yield = solve(stress - fy, c)[0]
    proof.show(_("By similar triangles, the compression steel just yields when"), c, at_yield)
    net = k * fc * beta1 * at_yield * b / fy / (b * d)
    proof.result(
        "test",
        _("Equilibrium at that depth gives the least net steel that makes it yield."),
        (As - As_comp) / (b * d),
        net,
        r"\ge",
    )
    block = k * fc * beta1 * b
    proof.show(_("With less, its stress depends on $c$."), As * fy, block * c + As_comp * stress)
    quadratic = expand((block * c + As_comp * stress - As * fy) * c / block)
    reason = _(r"Multiply by $c$ and collect terms, to get $c^2 - p\,c - q = 0$ with")
    proof.result("p", reason, "p", together(-quadratic.coeff(c, 1)))
    proof.result("q", _("and"), "q", -quadratic.coeff(c, 0))
    (p, q), root = symbols("p q", positive=True), Symbol("x")
    positive = max(solve(root**2 - p * root - q, root), key=lambda found: found.subs({p: 1, q: 1}))
    proof.show(_("The roots multiply to $-q$, so exactly one is positive."), c, positive)


@derivation("balanced-ratio", _("The balanced steel ratio"))
def balanced_ratio(proof: Proof) -> None:
    depth = solve(E * (d - c) / c - fy, c)[0]
    proof.show(_("At balanced strain the tension steel just yields."), "c_b", depth)
    ratio = solve(k * fc * beta1 * depth * b - As * fy, As)[0] / (b * d)
    proof.result("rho_b", _("The block of that depth balances this much steel."), r"\rho_b", ratio)
    rho_b, bw, Asf, fsb = symbols(r"\rho_b b_w A_{sf} f'_{sb}", positive=True)
    flanged = solve(rho_b * bw * d * fy + Asf * fy - As * fy, As)[0]
    proof.show(
        _("At balanced strain the web is a balanced rectangle, and the overhangs add their steel."), "A_{sb}", flanged
    )
    proof.result(
        "fsb",
        _("Compression steel at the same strains has this stress, or $f_y$ if that is less."),
        fsb,
        E - factor(E * d_prime / depth),
    )
    proof.show(
        _("It balances more tension steel."),
        "A_{sb}",
        expand(solve(rho_b * b * d * fy + As_comp * fsb - As * fy, As)[0]),
    )


@derivation("strain-at-maximum", _("The strain that the steel limit guarantees"))
def strain_at_maximum(proof: Proof) -> None:
    crush, yields = symbols(r"\varepsilon_{cu} \varepsilon_y", positive=True)
    depth = Rational(3, 4) * solve(crush * (d - c) / c - yields, c)[0]
    proof.show(
        _("While the steel yields, $c$ is proportional to it. So three quarters of the balanced steel gives"), c, depth
    )
    strain = expand(simplify(crush * (d - depth) / depth))
    proof.result("strain", _("The steel strain follows by similar triangles."), r"\varepsilon_s", strain)
    number = strain.subs({crush: float(CODE.eps_cu), yields: 4000 / float(CODE.Es)})
    proof.show(_("For $f_y$ = 4000 ksc this is"), r"\varepsilon_s", number.evalf(3))


@derivation("minimum-from-cracking", _("Where the minimum steel comes from"))
def minimum_from_cracking(proof: Proof) -> None:
    rho, h = symbols(r"\rho h", positive=True)
    lever, fr = Rational(95, 100) * d, 2 * sqrt(fc)
    cracked, uncracked = rho * b * d * fy * lever, fr * b * h**2 / 6
    reason = _("Let the cracked beam, with a lever arm of $0.95d$, just carry the cracking moment $f_r b h^2/6$.")
    proof.show(reason, cracked.evalf(2), uncracked)
    ratio = solve((cracked - uncracked).subs(h, Rational(11, 10) * d), rho)[0]
    reason = _("Take $h = 1.1d$. The fraction comes to {number}.", number=round(float(ratio * fy / sqrt(fc)), 2))
    proof.result("rho", reason, rho, ratio)
    proof.show(
        _("The code's minimum has a margin over that."), r"\rho_{\min}/\rho", (0.8 * sqrt(fc) / fy / ratio).evalf(2)
    )
