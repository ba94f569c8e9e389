"""The algebra behind the shear rules."""

from sympy import Float, Rational, Symbol, cos, diff, expand, factor, pi, simplify, sin, solve, sqrt, symbols, together

from ..._core.messages import _
from ..exhibits import Proof, derivation

fy, d, s, bw, bv, h, n, z = symbols("f_y d s b_w b_v h n z", positive=True)
Vu, Mu, Nu, wu, L, x, V = symbols("V_u M_u N_u w_u L x V", positive=True)
alpha = Symbol(r"\alpha", positive=True)
# Products that an engineer reads as one quantity are one symbol each, so that sympy does not reorder them.
Avfy, phiAvfy, phiVc, phiVs = (
    Symbol(name, positive=True) for name in ("A_{v} f_{y}", r"\phi A_{v} f_{y}", r"\phi V_{c}", r"\phi V_{s}")
)


@derivation("stirrups-across-crack", _("Counting the stirrups that cross a crack"))
def across_crack(proof: Proof) -> None:
    proof.show(
        _("A crack at 45° runs a distance $d$ along the beam, so it cuts this many vertical stirrups."), n, d / s
    )
    proof.result("vertical", _("Each of them yields."), "V_s", Avfy * d / s)
    crossed = d * (1 + cos(alpha) / sin(alpha)) / s
    proof.show(_("Stirrups that lean across the crack are cut more often."), n, crossed)
    Vs = factor(crossed * Avfy * sin(alpha))
    proof.result("inclined", _("Only the vertical part of each force counts."), "V_s", Vs)
    best = next(angle for angle in solve(diff(Vs, alpha), alpha) if 0 < angle < pi / 2)
    proof.result(
        "best",
        _("This is greatest when the stirrups are square to the crack."),
        rf"V_s(\alpha = {best * 180 / pi}^\circ)",
        Vs.subs(alpha, best),
    )


@derivation("stirrup-spacing", _("The design spacing, and two shortcuts"))
def spacing(proof: Proof) -> None:
    stirrups = phiAvfy * d / s
    proof.show(_("Set the design strength equal to the demand."), phiVc + stirrups, Vu)
    top, bottom = solve(phiVc + stirrups - Vu, s)[0].as_numer_denom()
    proof.result(
        "s", _("Solve for the spacing."), s, -top / -bottom if top.could_extract_minus_sign() else top / bottom
    )
    proof.result("shortcut", _("With $s = d/n$, the size of the beam drops out."), phiVs, stirrups.subs(s, d / n))
    least = (Avfy * d / s).subs(Avfy, Symbol("3.5") * bw * s)
    proof.result("least", _("With the least steel, the spacing and the grade drop out instead."), "V_s", least)


@derivation("stirrup-zones", _("Where each zone ends"))
def zones(proof: Proof) -> None:
    line = wu * (L / 2 - x)
    proof.show(_("Under a uniform load the shear falls in a straight line."), Vu, line)
    reach = expand(solve(line - V, x)[0])
    proof.show(_("It reaches any value $V$ at"), x, reach)
    proof.result("x_c", _("Stirrups are needed for strength up to"), "x_c", reach.subs(V, phiVc))
    proof.result("x_m", _("The least stirrups are needed up to"), "x_m", reach.subs(V, phiVc / 2))
    proof.result("x_w", _("The wide spacing may start at"), "x_w", reach.subs(V, phiVc + phiVs))


@derivation("moment-with-compression", _("Why compression reduces the moment to $M_m$"))
def reduced_moment(proof: Proof) -> None:
    T, arm = Symbol("T"), 7 * d / 8
    lever = h / 2 - (d - arm)
    proof.show(
        _("Take the lever arm as $7d/8$. The axial force, at mid-depth, is this far from the compression resultant."),
        "e",
        lever,
    )
    proof.show(_("Take moments about that resultant."), T * arm + Nu * lever, Mu)
    felt = solve(T * arm + Nu * lever - Mu, T)[0] * arm
    proof.result(
        "Mm",
        _("The bars, and so the cracks, feel only what is left."),
        "M_m",
        Mu - Nu * together(expand((Mu - felt) / Nu)),
    )


@derivation("interface-stress", _("The shear stress on an interface"))
def interface_stress(proof: Proof) -> None:
    dx, clamp = Symbol(r"\Delta x", positive=True), Symbol(r"\rho_v") * fy
    change = diff(Vu * x / z, x) * dx
    proof.show(_("The slab carries $C = M/z$, and the moment changes at the rate $V_u$."), r"\Delta C", change)
    proof.show(_("Only the interface can supply that change."), "v_{uh}", change / (bv * dx))
    proof.result("stress", _("The code writes $d$ for the lever arm."), "v_{uh}", (change / (bv * dx)).subs(z, d))
    cohesion, friction, cap = symbols("18.2 0.6 35")
    proof.show(_("Ties add strength until the cap is reached."), cohesion + friction * clamp, cap)
    found = solve(cohesion + friction * clamp - cap, fy)[0] * clamp / fy
    proof.result(
        "clamp",
        _("In ksc, that happens at"),
        clamp,
        found.subs({k: Rational(k.name) for k in (cohesion, friction, cap)}),
    )


@derivation("shear-coefficients", _("Where 0.53 comes from"))
def coefficients(proof: Proof) -> None:
    k, fc = symbols("k f'_c", positive=True)
    psi = Rational("0.0703")
    proof.show(_("The tests were reported in psi, as a multiple of the root of the strength."), "v", k * sqrt(fc))
    metric = simplify(psi * k * sqrt(fc / psi))
    proof.show(
        _("One psi is 0.0703 ksc. Convert the strength to psi, and the answer back."),
        "v",
        (metric / sqrt(fc)).evalf(3) * sqrt(fc),
    )
    ratio = metric / sqrt(fc)
    proof.result("simple", _("So $k$ = 2, the simple equation, becomes"), "k'", Float(f"{float(ratio.subs(k, 2)):.2f}"))
    proof.result(
        "bound",
        _("The bound on the detailed equation, $k$ = 3.5, becomes"),
        "k'",
        Float(f"{float(ratio.subs(k, 3.5)):.2f}"),
    )
    proof.show(
        _("And $k$ = 4 and 8, which the stirrup limits round to 1.1 and 2.1, become"),
        "k'",
        r",\ ".join(f"{float(ratio.subs(k, value)):.2f}" for value in (4, 8)),
    )
