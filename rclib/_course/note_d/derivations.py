"""The algebra of the column curve, built-up sections and base plates."""

from sympy import Mul, Rational, Symbol, expand, integrate, pi, series, simplify, solve, sqrt, symbols

from ..._core.messages import _
from ..exhibits import Proof, derivation

E, Fy, s, q, t, fp, d, bf, A1 = symbols("E F_y s q t f_p d b_f A_1", positive=True)
euler = pi**2 * E / s**2
safety = Rational(5, 3) + 3 * q / 8 - q**3 / 8
inelastic = (1 - q**2 / 2) * Fy / safety


@derivation("steel-transition", _("Where the two branches meet"))
def transition(proof: Proof) -> None:
    Cc = solve(euler - Fy / 2, s)[0]
    proof.result(
        "Cc", _("Yielding begins when Euler's stress reaches half of $F_y$."), "C_c", sqrt(Cc**2, evaluate=False)
    )
    proof.result("inelastic", _("There $q = 1$, and the inelastic branch gives"), "F_a", inelastic.subs(q, 1))
    proof.result("elastic", _("The elastic branch gives the same."), "F'_e", (euler / Rational(23, 12)).subs(s, Cc))


@derivation("stiffness-reduction", _("The stiffness reduction factor"))
def reduction(proof: Proof) -> None:
    FS = Symbol("FS", positive=True)
    Fe = (euler / Rational(23, 12)).subs(s, q * solve(euler - Fy / 2, s)[0])
    proof.show(_(r"With $s = q\,C_c$, the modulus drops out of Euler's allowable stress."), "F'_e", Fe)
    proof.result(
        "SRF",
        _("The yield stress cancels in the ratio, which depends on $q$ alone."),
        "F_a/F'_e",
        inelastic.subs(safety, FS) / Fe,
    )


@derivation("joined-plates", _("Two plates, loose and joined"))
def joined_plates(proof: Proof) -> None:
    b, y = symbols("b y", positive=True)
    loose, joined = 2 * integrate(b * y**2, (y, -t / 2, t / 2)), integrate(b * y**2, (y, -t, t))
    proof.show(_("Each plate is $b$ wide and $t$ thick. Loose, it bends about its own axis."), "I_1", loose)
    proof.result(
        "joined", _(r"Joined, they bend about one axis. This is $\Sigma(I_0 + A\,e^2)$ with $e = t/2$."), "I_2", joined
    )
    proof.show(_("The same steel is four times as stiff."), "I_2/I_1", joined / loose)


@derivation("plate-area", _("The area that bearing needs"))
def plate_area(proof: Proof) -> None:
    P, fc, A2, share = symbols("P {f'_c} A_2 0.35", positive=True)
    allowed = Mul(share, fc, sqrt(A2 / A1, evaluate=False), evaluate=False)
    proof.show(_("Let the pressure just reach the allowable bearing stress."), P / A1, allowed)
    proof.result(
        "A1", _("The plate's area stands on both sides. Squaring frees it."), A1, solve(P / A1 - allowed.doit(), A1)[0]
    )


@derivation("plate-proportions", _("A plate with equal overhangs"))
def proportions(proof: Proof) -> None:
    N, Delta = symbols(r"N \Delta", positive=True)
    proof.show(_(r"$m = n$ means $B = N - 2\Delta$, so the area is"), A1, N * (N - 2 * Delta))
    exact = max(solve(N * (N - 2 * Delta) - A1, N), key=lambda root: root.subs({A1: 9, Delta: 1}))
    proof.show(_("Its positive root is"), N, exact)
    proof.result("N", _(r"$\Delta^2$ is small beside $A_1$."), N, series(exact, Delta, 0, 2).removeO(), r"\approx")


@derivation("plate-cantilever", _("The thickness of a cantilever strip"))
def cantilever(proof: Proof) -> None:
    m, x = symbols("m x", positive=True)
    stress = integrate(fp * x, (x, 0, m)) / (t**2 / 6)
    proof.show(_("A strip of unit width has $M = f_p m^2/2$ and $S = t^2/6$."), "M/S", stress)
    root = sqrt((solve(stress - 3 * Fy / 4, t)[0] / (2 * m)) ** 2, evaluate=False)
    proof.result(
        "t", _("Set this equal to the allowable bending stress, $0.75F_y$."), t, Mul(2, m, root, evaluate=False)
    )


@derivation("plate-lambda", _(r"Where $\lambda$ comes from"))
def plate_lambda(proof: Proof) -> None:
    c, X, AH = symbols("c X A_H", positive=True)
    area = 2 * c * (d + bf - 2 * c)
    proof.show(_("Along the flanges and the web, the H-shaped area is"), AH, area)
    both = Symbol("S", positive=True)  # d + b_f, kept whole while solving
    root = min(solve(area.subs(d, both - bf) - AH, c), key=lambda found: found.subs({both: 6, AH: 5}))
    proof.result("c", _("Take the smaller root."), c, root.subs(both, d + bf).together())
    in_X = simplify(root.subs(AH, X * both**2 / 4)).subs(both, d + bf)
    proof.show(_("With $X = 4A_H/(d + b_f)^2$ it becomes"), c, in_X)
    pressures = X * (d + bf) ** 2 / (4 * d * bf)
    lam = simplify(in_X / (sqrt(d * bf) / 4 * sqrt(pressures)))
    proof.show(_(r"Equal thickness needs $c\sqrt{F_p} = \lambda\,n'\sqrt{f_p}$."), r"\lambda", lam)
    conjugate = 1 + sqrt(1 - X)
    proof.result(
        "lam",
        _(r"Multiply above and below by $1 + \sqrt{1 - X}$ for the usual form."),
        r"\lambda",
        expand(lam * conjugate) / conjugate,
    )
