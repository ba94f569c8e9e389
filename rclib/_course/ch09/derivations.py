"""The algebra of buckling. The reader can open each function, so each stands alone."""

from sympy import (
    Add,
    Function,
    Rational,
    Sum,
    Symbol,
    cos,
    dsolve,
    expand,
    factor,
    integrate,
    oo,
    pi,
    series,
    simplify,
    sin,
    solve,
    sqrt,
    summation,
    symbols,
    tan,
)

from ..._core.messages import _
from ..exhibits import Proof, derivation

x, P, EI, length, u, Q = symbols("x P EI l_u u Q", positive=True)
ratio = Symbol(r"\alpha", positive=True)


@derivation("euler-load", _("Euler's load, and the effective length"))
def euler_load(proof: Proof) -> None:
    y = Function("y")
    wave = dsolve(y(x).diff(x, 2) + u**2 * y(x), y(x)).rhs
    proof.show(_(r"Measured from the line of the load, $EI\,y'' + P\,y = 0$. With $u^2 = P/EI$,"), "y", wave)
    cases = (
        (
            "pinned",
            _("Pinned ends need $y = 0$ at both, so $\\sin u\\,l_u = 0$: half a wave, and $k = 1$."),
            sin(u * length),
        ),
        (
            "cantilever",
            _("A cantilever needs $y' = 0$ at its foot and $y = 0$ at its tip: a quarter wave, and $k = 2$."),
            cos(u * length),
        ),
        (
            "fixed",
            _("Fixed ends need the same $y$ and no slope at both: a whole wave, and $k = 0.5$."),
            sin(u * length / 2),
        ),
    )
    for key, reason, condition in cases:
        first = min(solve(condition, u), key=lambda root: root.subs(length, 1))
        proof.result(key, reason, "P_c", first**2 * EI)


@derivation("radius-of-gyration", _("The radius of gyration"))
def radius_of_gyration(proof: Proof) -> None:
    b, h, y = symbols("b h y", positive=True)
    rectangle = sqrt(integrate(b * y**2, (y, -h / 2, h / 2)) / (b * h))
    proof.result(
        "rectangle",
        _("For a rectangle, $\\sqrt{I_g/A_g}$ is $0.289h$, which the code rounds to $0.30h$."),
        "r",
        rectangle,
    )
    circle = sqrt(integrate(pi * y**3, (y, 0, h / 2)) / (pi * h**2 / 4))
    proof.result("circle", _("For a circle it is exact."), "r", circle)


@derivation("equal-restraints", _("The chart's equations when both ends are alike"))
def equal_restraints(proof: Proof) -> None:
    psi, t = Symbol(r"\psi", positive=True), Symbol("t")
    tangent = 2 * t / (1 - t**2)
    braced = psi**2 * x**2 / 4 + psi * (1 - x / tangent) + 2 * t / x - 1
    proof.show(_(r"Write $t = \tan(x/2)$. The non-sway equation then factorises."), factor(braced), "0")
    root = next(found for found in solve(braced, psi) if found.subs({t: -1, x: 1}) > 0)
    proof.result("braced", _("The lower load is the symmetric mode,"), psi, root.subs(t, tan(x / 2)))
    sway = (psi**2 * x**2 - 36) / (12 * psi) - x / tangent
    positive = next(found for found in solve(sway, psi) if found.subs({t: 1, x: 1}) > 0)
    proof.result("sway", _("and the sway equation gives"), psi, positive.subs(t, tan(x / 2)))


@derivation("magnifier", _("Where the magnifier comes from"))
def magnifier(proof: Proof) -> None:
    exact = 1 / cos(pi * sqrt(ratio) / 2)
    proof.show(_(r"With equal end moments and $\alpha = P/P_c$, the exact peak moment is"), r"M_{\max}/M", exact)
    y, first = symbols("y y_0")
    approximate = 1 / expand(first / solve(y - (first + ratio * y), y)[0])
    proof.result(
        "delta",
        _(r"If the deflection is a sine wave, the load adds $\alpha$ times the total: $y = y_0 + \alpha\,y$."),
        r"\delta",
        approximate,
    )
    terms = series(exact, ratio, 0, 3).removeO().evalf(3)
    rising = Add(1, *(terms.coeff(ratio, power) * ratio**power for power in (1, 2)), evaluate=False)
    proof.show(_("Their series agree closely. The exact one begins"), r"M_{\max}/M", rising, r"\approx")
    proof.show(_("and the simple one"), r"\delta", series(approximate, ratio, 0, 3).removeO(), r"\approx")


@derivation("unequal-ends", _("Unequal end moments, and $C_m$"))
def unequal_ends(proof: Proof) -> None:
    A, r = symbols("A r_M")
    moment = A * sin(u * x) + r * cos(u * x)
    proof.show(
        _(
            r"Let $x$ run from 0 to 1 along the column. With $u = \pi\sqrt{P/P_c}$, the moment is a sine wave that "
            r"starts at $r_M = M_1/M_2$."
        ),
        "M/M_2",
        moment,
    )
    amplitude = sqrt(simplify(expand(solve(moment.subs(x, 1) - 1, A)[0] ** 2 + r**2)))
    proof.show(
        _(r"It must reach 1 at the far end. If $r_M \ge \cos u$, its crest lies within the column."),
        r"M_{\max}/M_2",
        amplitude,
    )
    numbers = {r: Rational(1, 2), u: pi * sqrt(Rational(1, 2))}
    proof.show(
        _("For $r_M$ = 0.5 and half the critical load, this is"), r"M_{\max}/M_2", amplitude.subs(numbers).evalf(3)
    )
    code = (0.6 + 0.4 * r) / (1 - ratio)
    proof.result("delta", _("The code's form gives 1.6 there, before its factor of 0.75 on $P_c$."), r"\delta", code)


@derivation("p-delta", _("The sway magnifier"))
def p_delta(proof: Proof) -> None:
    n = Symbol("n", integer=True)
    proof.show(
        _("The load on the first drift acts like an extra shear $Q\\,V_u$, which adds more drift, and so on."),
        r"\Delta/\Delta_o",
        Sum(Q**n, (n, 0, oo)),
    )
    closed = summation(Q**n, (n, 0, oo)).args[0].expr
    proof.result("delta", _("For $Q < 1$ the series converges."), r"\delta_s", closed)
    values = r";\; ".join(
        str(closed.subs(Q, index).evalf(3)) for index in (Rational(1, 20), Rational(1, 3), Rational(3, 5))
    )
    proof.show(_("The code's limits of 0.05, 1/3 and 0.60 on $Q$ therefore mean"), r"\delta_s", values)
