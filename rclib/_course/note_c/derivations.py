"""The algebra of friction, buckling and bent piles."""

from sympy import Mul, cancel, expand, factor, integrate, pi, prod, simplify, sin, solve, sqrt, symbols

from ..._core.messages import _
from ..exhibits import Proof, derivation

z, L, K, EI, P, n, A, beta = symbols(r"z L K EI P n A \beta", positive=True)


@derivation("pile-friction", _("Friction with the water table at the surface"))
def friction(proof: Proof) -> None:
    gamma, p = symbols(r"\gamma' p", positive=True)
    f = beta * gamma * z
    proof.show(
        _(
            r"The effective stress grows with the buoyant weight $\gamma' = \gamma - \gamma_w$, and so does the "
            r"friction."
        ),
        "f",
        f,
    )
    proof.result(
        "Qf", _("Summed over the shaft, it grows with the square of the length."), "Q_f", integrate(p * f, (z, 0, L))
    )


@derivation("pile-on-springs", _("The buckling load of a pile on springs"))
def on_springs(proof: Proof) -> None:
    y = sin(n * pi * z / L)
    proof.show(_("A sine wave meets the conditions at both pinned ends."), "y", y)
    load = expand(solve(EI * y.diff(z, 4) + P * y.diff(z, 2) + K * y, P)[0])
    proof.result("mode", _("It satisfies the differential equation at one load only."), "P", load)
    best = solve(load.diff(n), n)[0]
    proof.result("waves", _("Treat $n$ as continuous, and set $dP/dn = 0$."), "n", best)
    half = simplify(load.subs(n, best)) / 2
    proof.result("long", _("The length drops out."), r"P_\infty", Mul(2, sqrt(half**2, evaluate=False), evaluate=False))


@derivation("pile-mode-change", _("Where the mode changes"))
def mode_change(proof: Proof) -> None:
    load = n**2 + beta / n**2
    cusp = factor(solve(load - load.subs(n, n + 1), beta)[0])
    proof.show(_("The modes $n$ and $n + 1$ need the same load when"), beta, cusp)
    proof.result("cusp", _("The load there is Cummings's formula."), "P_{cr}/P_E", expand(load.subs(beta, cusp)))


@derivation("bjerrum-criterion", _("Bjerrum's criterion"))
def bjerrum(proof: Proof) -> None:
    E, Iy, Fy = symbols("E I_y F_y", positive=True)
    buckling, squash = Mul(2, sqrt(K * E * Iy, evaluate=False), evaluate=False), A * Fy
    proof.show(_("A long pile buckles first if"), buckling, squash, r"\le")
    limit = solve(buckling.doit() - squash, Iy)[0] / A**2
    proof.result(
        "limit", _("Square both sides, and gather the section's properties on the left."), Iy / A**2, limit, r"\le"
    )


@derivation("bent-pile-quadratic", _("The quadratic for a bent pile"))
def bent(proof: Proof) -> None:
    Pcr, allowed, locked = symbols(r"P_\infty \sigma_a f_{b0}", positive=True)
    stress = P / A + locked / (1 - P / Pcr)
    proof.show(_("The axial stress and the amplified bending stress together reach the limit."), stress, allowed)
    quadratic = expand(cancel((stress - allowed) * A * (P - Pcr)))
    b, c = -quadratic.coeff(P, 1), factor(quadratic.coeff(P, 0))
    proof.result("b", _(r"Clearing the fractions leaves $P^2 - b\,P + c = 0$, with"), "b", b)
    proof.result("c", _("and the constant term"), "c", c)
    proof.show(
        _("For a straight pile it factorises, so the smaller root is the lesser of the two simple limits."),
        prod(P - root for root in solve(quadratic.subs(locked, 0), P)),
        "0",
    )
