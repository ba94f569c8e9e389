"""The algebra behind the column formulas. The reader can open each function, so each stands alone."""

from sympy import (
    Mul,
    Rational,
    Symbol,
    UnevaluatedExpr,
    cos,
    expand,
    factor,
    integrate,
    pi,
    simplify,
    sin,
    solve,
    symbols,
)

from ..._core.messages import _
from ..exhibits import Proof, derivation

fc, fy, As, Ast, Ag, b, h, d, d_prime, e, Pn, Ds = symbols("f'_c f_y A_s A_{st} A_g b h d d' e P_n D_s", positive=True)
k, E, K = symbols("0.85 6120 1.18", positive=True)


@derivation("balanced-column", _("The balanced load of a symmetric column"))
def balanced_column(proof: Proof) -> None:
    c, beta1 = symbols(r"c \beta_1", positive=True)
    depth = solve(E * (d - c) / c - fy, c)[0]
    proof.show(_("At balanced strain the tension steel just yields."), "c_b", depth)
    load = k * fc * b * beta1 * depth + As * fy - As * fy
    proof.result(
        "Pnb", _("If the near bars yield too, the steel forces cancel, however much steel there is."), "P_b", load
    )


@derivation("whitney", _("Whitney's formula"))
def whitney(proof: Proof) -> None:
    a = Rational(54, 100) * d
    proof.show(
        _("With $a = 0.54d$, the concrete's moment about the far bars is nearly $f'_c b\\,d^2/3$."),
        "C_c (d - a/2)",
        (Rational(k.name) * a * (d - a / 2) / d**2).evalf(3) * fc * b * d**2,
    )
    lever, concrete, steel = e + (d - d_prime) / 2, fc * b * d**2 / 3, As * fy * (d - d_prime)
    proof.show(_("Take moments about those bars."), Pn * lever, concrete + steel)
    constant = factor((fc * b * h * lever / concrete).subs(e, 0))
    divisor = expand(fc * b * h * lever / concrete - constant)
    by_steel = As * fy / (e / (d - d_prime) + simplify(As * fy * lever / steel - e / (d - d_prime)))
    proof.show(_("Solve for the load."), Pn, fc * b * h / (divisor + constant) + by_steel)
    reason = _(
        "At $e = 0$ the concrete should give $0.85 f'_c b\\,h$, so the constant is replaced by 1/0.85. That is a "
        "calibration, not an identity."
    )
    proof.result("Pn", reason, Pn, fc * b * h / (divisor + K) + by_steel)


@derivation("yielding-column", _("The strength when both faces yield"))
def yielding_column(proof: Proof) -> None:
    a = solve(k * fc * Symbol("a") * b - Pn, Symbol("a"))[0]
    proof.show(_("The steel forces cancel, so the load alone sets the block."), "a", a)
    moment = Pn * (h - a) / 2 + As * fy * (d - d_prime)
    proof.result("Mn", _("Take moments about mid-depth."), Pn * e, moment)
    p, q, w = Symbol("p"), Symbol("q"), Symbol("w", positive=True)
    scaled = {Pn: p * k * fc * b * d, e: h / 2 - q * d, As: w * k * fc * b * d**2 / (fy * (d - d_prime))}
    quadratic = expand(simplify(2 * (Pn * e - moment).subs(scaled) / (k * fc * b * d**2)))
    reason = _(r"Write $p = P_n/(0.85 f'_c b\,d)$, $q = (h - 2e)/(2d)$ and $w = \rho\,f_y (1 - d'/d)/(0.85 f'_c)$.")
    proof.show(reason, quadratic, "0")
    proof.result(
        "p", _("Keep the positive root."), p, max(solve(quadratic, p), key=lambda root: root.subs({q: 0, w: 1}))
    )


@derivation("circle-in-compression", _("Whitney's formula for a circle"))
def circle_in_compression(proof: Proof) -> None:
    depth, apart = 0.8 * h, 2 * Ds / 3
    proof.show(_("The equivalent rectangle has the circle's area, and its far bars at"), d, (depth + apart) / 2)
    concrete = fc * Ag / (3 * depth * e / d**2 + K)
    steel = fy * Ast / expand(2 * (e / apart + Rational(1, 2)))
    proof.result("Pn", _("Put these, and half the steel, into the formula for a rectangle."), Pn, concrete + steel)


@derivation("circle-in-tension", _("The segment of a circle, and the tension formula"))
def circle_in_tension(proof: Proof) -> None:
    t, theta, p = Symbol("t"), Symbol(r"\theta", positive=True), Symbol("p")
    strip = h**2 * sin(t) ** 2 / 2
    area = factor(integrate(strip, (t, 0, theta)))
    proof.result("area", _(r"Add up the strips of a segment of half-angle $\theta$."), "A", area)
    proof.result(
        "arm",
        _("Their moment about the centre gives the lever arm."),
        r"\bar{y}",
        integrate(strip * h * cos(t) / 2, (t, 0, theta)) / Symbol("A"),
    )
    arm = 0.447 * h - 0.588 * p * h
    proof.show(
        _("A straight line fits that well. With $p = P_n/(0.85 f'_c h^2) = A/h^2$,"), r"\bar{y}", arm, r"\approx"
    )
    steel = solve(p * k * fc * h**2 * (e - arm) - Rational(3, 10) * Ast * fy * Ds, Ast, rational=False)[0]
    scaled = expand(steel * fy * Ds / (k * fc * h * pi * h**2 / 4)).evalf()
    lead = scaled.coeff(p, 2)
    x = expand(scaled.coeff(p, 1) / (2 * lead))
    proof.show(
        _(
            "Two yielding layers of $0.4A_{st}$, $0.75D_s$ apart, carry the rest of the moment. To rounding, this "
            "is the tension formula."
        ),
        r"\frac{A_{st}\,f_y\,D_s}{0.85 f'_c\,A_g\,h}",
        Mul(lead.evalf(2), p**2 + 2 * p * x.evalf(2), evaluate=False),
    )


@derivation("spiral-ratio", _("How much spiral replaces the shell"))
def spiral_ratio(proof: Proof) -> None:
    rho, Ac, fys, gain = symbols(r"\rho_s A_c f_{ys} 4.1", positive=True)
    pressure = rho * fys / 2
    proof.show(_("A yielding spiral presses on the core as hoops do on a barrel."), "f_2", pressure)
    core, shell = gain * pressure * Ac, k * fc * (Ag - Ac)
    proof.show(_("The core gains 4.1 times that pressure. Let the gain replace the lost shell."), core, shell)
    ratio = proof.results["rho"] = solve(core - shell, rho)[0]
    number = simplify(ratio / ((Ag / Ac - 1) * fc / fys)).subs({k: 0.85, gain: 4.1})
    form = Mul(number.evalf(3), Ag / Ac - 1, UnevaluatedExpr(fc / fys), evaluate=False)
    proof.show(_("The code rounds this factor up to 0.45."), rho, form)
