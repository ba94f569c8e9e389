"""What follows from the load factors and phi. The reader can open each function, so each stands alone."""

from sympy import Rational, limit, oo, simplify, solve, symbols

from ..._core.messages import _
from ..exhibits import Proof, derivation

D, L, W, r, Pn, Pt, phi, phi_c = symbols(r"D L W r P_n P_t \phi \phi_c", positive=True)
# Constants of the code are carried as symbols that print as their values, so they stay recognisable.
dead, live, joint, light, gust = symbols("1.4 1.7 0.75 0.9 1.3", positive=True)
VALUES = {factor: Rational(factor.name) for factor in (dead, live, joint, light, gust)}


@derivation("overall-safety", _("The overall factor of safety"))
def overall_safety(proof: Proof) -> None:
    Mn = (dead * D + live * L) / phi
    proof.show(_("A beam that just passes has"), "M_n", Mn)
    safety = simplify((Mn / (D + L)).subs(L, r * D))
    proof.result("safety", _("Divide by the service moment, with $r = L/D$."), "FS", safety)
    beam = safety.subs(VALUES).subs(phi, Rational(9, 10))
    proof.show(_("In flexure, under dead load alone,"), "FS", beam.subs(r, 0).evalf(4))
    proof.show(_("and as live load takes over,"), "FS", limit(beam, r, oo).evalf(4), r"\to")


@derivation("when-wind-governs", _("When wind governs"))
def when_wind_governs(proof: Proof) -> None:
    U = symbols("U_1", positive=True)
    with_wind = joint * (U + live * W)
    proof.show(_("Let all effects have one sign, and write $U_1 = 1.4D + 1.7L$. Wind governs if"), with_wind, U, ">")
    threshold = solve((with_wind - U).subs(VALUES), W)[0]
    proof.result("wind", _("Solve for $W$. About a fifth of $U_1$ is enough."), W, threshold, ">")


@derivation("when-wind-reverses", _("When wind reverses a moment"))
def when_wind_reverses(proof: Proof) -> None:
    alone, together = light * D - gust * W, joint * (dead * D - live * W)
    proof.show(_("With the dead load taken light, the sign changes if"), alone, "0", "<")
    first, second = (solve(moment.subs(VALUES), W)[0] for moment in (alone, together))
    proof.result("light", _("That takes a wind of {share}$D$.", share=round(float(first / D), 2)), W, first, ">")
    proof.show(_("In the other wind combination, without live load, it changes if"), together, "0", "<")
    reason = _("That takes {share}$D$, so $0.9D + 1.3W$ always reverses first.", share=round(float(second / D), 2))
    proof.result("together", reason, W, second, ">")


@derivation("phi-from-nominal-load", _(r"$\phi$ in terms of the nominal load"))
def phi_from_nominal_load(proof: Proof) -> None:
    rule = light - (light - phi_c) * phi * Pn / Pt
    proof.show(_(r"The rule is stated in terms of $\phi P_n$, so $\phi$ is on both sides."), phi, rule)
    solved = solve(rule - phi, phi)[0].collect(Pn)
    proof.result("phi", _("It is linear, so no iteration is needed."), phi, solved)
