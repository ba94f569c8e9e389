"""The algebra of prestressed flexure. The reader can open each function, so each stands alone."""

from sympy import (
    Eq,
    Function,
    Rational,
    Symbol,
    collect,
    diff,
    dsolve,
    exp,
    expand,
    limit,
    oo,
    series,
    simplify,
    solve,
    summation,
    symbols,
)

from ..._core.messages import _
from ..exhibits import Proof, derivation

P, A, e, St, Sb, Sc, Md, MT, R = symbols("P A_c e S_t S_b S_c M_d M_T R", positive=True)


@derivation("required-moduli", _("The section that any prestress needs"))
def required_moduli(proof: Proof) -> None:
    ci, ti, cs, ts = symbols(r"\sigma_{ci} \sigma_{ti} \sigma_{cs} \sigma_{ts}", positive=True)
    top, bottom = symbols("f_{pt} f_{pb}")
    proof.show(_("Let $f_{pb}$ be the soffit stress from $P_p$ alone. At transfer,"), bottom - Md / Sb, ci, r"\le")
    proof.show(_("In service only the share $R$ of it is left."), R * bottom - MT / Sb, -ts, r"\ge")
    found = solve([bottom - Md / Sb - ci, R * bottom - MT / Sb + ts], [bottom, Sb], dict=True)[0][Sb]
    proof.result("Sb", _("Eliminate $f_{pb}$. The force and its eccentricity go with it."), Sb, found, r"\ge")
    proof.show(
        _("The top fibre, with $f_{pt}$, is the other way round: tension at transfer,"), top + Md / St, -ti, r"\ge"
    )
    proof.show(_("and compression in service."), R * top + MT / St, cs, r"\le")
    found = solve([top + Md / St + ti, R * top + MT / St - cs], [top, St], dict=True)[0][St]
    proof.result("St", _("Eliminate $f_{pt}$."), St, found, r"\ge")


@derivation("elastic-shortening", _("The loss by elastic shortening"))
def elastic_shortening(proof: Proof) -> None:
    ES, Eps, Eci, fcir = symbols("ES E_{ps} E_{ci} f_{cir}", positive=True)
    proof.show(_("Bonded steel shortens as much as the concrete beside it."), ES / Eps, fcir / Eci)
    loss = solve(ES / Eps - fcir / Eci, ES)[0]
    proof.result("ES", _("So a pretensioned strand loses"), ES, loss)
    n, j = symbols("n j", positive=True, integer=True)
    mean = expand(summation((n - j) / n, (j, 1, n)) / n)
    reason = _("Of $n$ tendons stressed in turn, each is shortened only by those after it. The mean share is")
    proof.show(reason, "K_{es}", mean)
    proof.result("Kes", _("With many tendons this tends to"), "K_{es}", limit(mean, n, oo))


@derivation("friction-law", _("Why friction is exponential"))
def friction_law(proof: Proof) -> None:
    x, k, mu, r, alpha, Pj, z = symbols(r"x k \mu r \alpha P_j z", positive=True)
    force = Function("P")
    slope = -(k + mu / r) * force(x)
    reason = _("A tendon of radius $r$ presses on its duct with $P/r$. Wobble adds a loss in proportion to $P$.")
    proof.show(reason, r"\frac{\mathrm{d}P}{\mathrm{d}x}", slope.subs(force(x), P))
    solution = dsolve(Eq(diff(force(x), x), slope), ics={force(0): Pj}).rhs
    law = simplify(solution.subs(r, x / alpha))
    proof.result("exponential", _(r"Integrate from the jack. The angle turned is $\alpha = x/r$."), "P_x", law)
    growth = series(exp(z), z, 0, 3).removeO()
    proof.show(_(r"With $z = k\,x + \mu\,\alpha$, the series begins"), "P_j/P_x", growth, r"\approx")
    linear = Pj / series(exp(z), z, 0, 2).removeO()
    proof.result("linear", _("For a small $z$, drop its square."), "P_x", linear, r"\approx")


@derivation("prestressed-index", _("Strength in terms of the reinforcement index"))
def prestressed_index(proof: Proof) -> None:
    fc, b, dp, a, omega, beta1 = symbols(r"f'_c b d_p a \omega_p \beta_1", positive=True)
    k, T = Rational(85, 100), omega * fc * b * dp
    proof.show(_("By the definition of the index, the tendons pull with"), r"A_{ps} f_{ps}", T)
    depth = solve(k * fc * b * a - T, a)[0]
    proof.show(_("The stress block balances them."), a, depth.evalf(4))
    moment = expand(T * (dp - depth / 2) / (fc * b * dp**2))
    left = r"\frac{M_n}{f'_c\,b\,d_p^2}"
    proof.result("moment", _("The couple, without dimensions, is"), left, moment.evalf(6))
    at_limit = {omega: Rational(36, 100) * beta1}
    ratio = (depth / (beta1 * dp)).subs(at_limit)
    proof.result("depth", _("At the limit on the index, the neutral axis is at"), "c/d_p", ratio.evalf(6))
    proof.show(_("There the moment is as below; the commentary rounds it."), left, moment.subs(at_limit).evalf(2))


@derivation("prestressed-cracking", _("The cracking moment, with and without a topping"))
def prestressed_cracking(proof: Proof) -> None:
    fr, Pe, Mcr = Symbol("f_r"), Symbol("P_e"), Symbol("M_{cr}")
    soffit = Pe / A + Pe * e / Sb - Md / Sb - (Mcr - Md) / Sc
    reason = _("The precast beam carries the prestress and $M_d$, and the composite beam the rest, until it cracks.")
    proof.show(reason, soffit, -fr)
    found = collect(expand(solve(soffit + fr, Mcr)[0]), [Md, Sc])
    proof.result("composite", _("Solve for the total moment."), Mcr, found)
    alone = collect(expand(found.subs(Sc, Sb)), Sb)
    proof.result("plain", _("With no topping, $S_c = S_b$ and $M_d$ drops out."), Mcr, alone)
