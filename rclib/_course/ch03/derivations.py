"""What follows from z. The reader can open each function, so each stands alone."""

from sympy import Mul, Rational, cbrt, diff, simplify, solve, symbols

from ..._core.messages import _
from ..exhibits import Proof, derivation

z, fs, fy, dc, s, n, bw, A, r, beta, phi = symbols(r"z f_s f_y d_c s n b_w A r \beta \phi", positive=True)
# Constants of the code are carried as symbols that print as their values, so they stay recognisable.
dead, live = symbols("1.4 1.7", positive=True)


@derivation("spacing-from-z", _("From $z$ to a bar spacing"))
def spacing_from_z(proof: Proof) -> None:
    proof.show(_("In one layer, each bar has a rectangle of concrete to itself."), A, 2 * dc * s)
    factor = Mul(fs, cbrt(dc * 2 * dc * s, evaluate=False), evaluate=False)
    proof.show(_("Put that into $z$."), z, factor)
    proof.result("s", _("Cube both sides and solve for the spacing."), s, solve(factor**3 - z**3, s)[0])


@derivation("bars-from-z", _("How many bars a beam needs"))
def bars_from_z(proof: Proof) -> None:
    factor = Mul(fs, cbrt(dc * 2 * dc * bw / n, evaluate=False), evaluate=False)
    proof.show(_("With $n$ bars in one layer across the web,"), z, factor)
    proof.result("n", _("To keep $z$ within a limit,"), n, solve(factor**3 - z**3, n)[0], r"\ge")
    by_bars, by_cover = (simplify(diff(factor, x) * x / factor) for x in (n, dc))
    reason = _("Cover matters twice as much as the number of bars, and in the opposite sense.")
    proof.show(reason, z, f"d_c^{{{by_cover}}}\\,n^{{{by_bars}}}", r"\propto")


@derivation("service-stress", _("Why $0.6f_y$ is a fair guess"))
def service_stress(proof: Proof) -> None:
    As, jd, D, L = symbols("A_s jd D L", positive=True)
    proof.show(_("The steel is chosen for the factored moment."), phi * As * fy * jd, dead * D + live * L)
    proof.show(_("It then carries the service moment, on nearly the same lever arm."), As * fs * jd, D + L)
    steel = solve(phi * As * fy * jd - dead * D - live * L, As)[0]
    share = simplify((solve(steel * fs * jd - D - L, fs)[0] / fy).subs(L, r * D))
    proof.result("share", _("Divide one by the other, with $r = L/D$."), fs / fy, share)
    numbers = share.subs({dead: Rational("1.4"), live: Rational("1.7"), phi: Rational("0.9")})
    for ratio in (Rational(1, 2), 2):
        proof.show(_("For $r$ = {r},", r=float(ratio)), fs / fy, numbers.subs(r, ratio).evalf(4))


@derivation("crack-width-units", _("The crack-width formula in metric units"))
def crack_width_units(proof: Proof) -> None:
    original = Rational("0.076e-3")
    proof.show(_("Gergely and Lutz fitted their tests in inches and ksi."), "w", original.evalf(2) * beta * z)
    mm_per_inch, ksc_per_ksi = Rational("25.4"), Rational("70.307")
    metric = original * mm_per_inch / (ksc_per_ksi * mm_per_inch / 10)
    proof.show(_("For $w$ in mm and $z$ in kg/cm this becomes"), "w", metric.evalf(4) * beta * z)
    rounded = solve(A * Rational("1.2") * 31_000 - Rational("0.40"), A)[0].evalf(4).round(8)
    reason = _("The course adjusts it by half a percent, so that the interior limit means 0.40 mm.")
    proof.result("w", reason, "w", Rational(str(rounded)).evalf(4) * beta * z)
