"""The algebra behind the direct design method and moment transfer."""

from sympy import Rational, Symbol, expand, factor, integrate, solve, sqrt, symbols

from ..._core.messages import _
from ..exhibits import Proof, derivation

wu, l1, l2, ln, x, b1, b2, d = symbols("w_u l_1 l_2 l_n x b_1 b_2 d", positive=True)


@derivation("static-moment", _("The moment that statics demands"))
def static_moment(proof: Proof) -> None:
    left, right, middle = symbols("M_L M_R M_{pos}", positive=True)
    reaction = wu * l2 * ln / 2 + (left - right) / ln
    proof.show(
        _("Take one span of the strip, with hogging moments at its ends. The shear at its left end is"), "V_L", reaction
    )
    at_middle = expand(reaction * ln / 2 - left - integrate(wu * l2 * (ln / 2 - x), (x, 0, ln / 2)))
    proof.show(_("Cut it at midspan and take moments."), middle, at_middle)
    Mo = expand(at_middle + (left + right) / 2)
    proof.result("Mo", _("However the end moments fall out, this sum is fixed."), middle + left / 2 + right / 2, Mo)
    check = Rational("0.52") + (Rational("0.26") + Rational("0.70")) / 2
    proof.result(
        "sum", _("The coefficients of a flat plate's end span respect it."), r"0.52 + \frac{0.26 + 0.70}{2}", check
    )


@derivation("column-strip-shares", _("Three tables in three lines"))
def shares(proof: Proof) -> None:
    r, k, t = symbols("r k t", positive=True)
    stiff = 90 + (45 - 90) * (r - Rational(1, 2)) / Rational(3, 2)
    proof.show(
        _("With stiff beams the code gives 90, 75 and 45 % at $r$ = 0.5, 1 and 2, which lie on one line."), "p", stiff
    )
    interior, positive = (start + 30 * k * expand((stiff - start) / 30) for start in (75, 60))
    proof.result(
        "interior", _("Interior negative moment: interpolate in $k$ from 75 % with no beams."), "p_{int}", interior
    )
    proof.result("positive", _("Positive moment: the same, from 60 %."), "p_{pos}", positive)
    exterior = 100 + sum(rise * t / Rational(5, 2) for rise in (75 - 100, interior - 75))
    proof.result(
        "exterior",
        _("Exterior negative moment: from 100 % with no edge beam to the interior value at $t$ = 2.5."),
        "p_{ext}",
        exterior,
    )


@derivation("flange-factor", _("What the flange adds to a beam"))
def flange_factor(proof: Proof) -> None:
    m, q, bw, hb, h, width = symbols("m q b_w h_b h l_s", positive=True)
    extra = Symbol("u", positive=True)
    proof.show(
        _("With $m = b_f/b_w$ and $q = h/h_b$, the overhangs have this area, as a fraction of the web's."),
        extra,
        (m - 1) * q,
    )
    centroid = (1 + extra * q) / (2 * (1 + extra))
    proof.show(_("The centroid lies this far below the top."), r"\bar{y}/h_b", centroid)
    f = 12 * ((1 + extra * q**2) / 3 - (1 + extra) * centroid**2)
    f = 1 + factor(f - 1)
    proof.result("f", _("Take the moment of inertia about it, and divide by that of the web alone."), "f", f)
    gain = Symbol("f", positive=True)
    alpha = (gain * bw * hb**3 / 12) / (width * h**3 / 12)
    proof.show(_("Compare that with a slab of width $l_s$."), r"\alpha", alpha)


@derivation("edge-section-modulus", _("$J/c$ at an edge column"))
def edge_modulus(proof: Proof) -> None:
    c = Symbol("c", positive=True)
    arm = solve(2 * b1 * d * (b1 / 2 - c) - b2 * d * c, c)[0]
    proof.result("c", _("Balance the two side faces against the inner face to find the centroid."), c, arm)
    J = 2 * (b1 * d**3 / 12 + d * b1**3 / 12 + b1 * d * (b1 / 2 - c) ** 2) + b2 * d * c**2
    proof.show(_("Each side face twists about its own centre and moves with it. The inner face only moves."), "J", J)
    modulus = sum(factor(part * d**power) for power in (1, 3) if (part := expand(J).coeff(d, power).subs(c, arm) / arm))
    proof.result("modulus", _("Put in $c$, and divide by it."), "J/c", modulus)


@derivation("punching-landmarks", _("Three numbers worth remembering"))
def landmarks(proof: Proof) -> None:
    beta, alpha, ratio = symbols(r"\beta_c \alpha_s \rho_0", positive=True)
    factor_, basic = Rational("0.27"), Rational("1.06")
    longest = solve(factor_ * (2 + 4 / beta) - basic, beta)[0]
    reason = _("The basic limit governs until the column is about twice as long as it is wide.")
    proof.show(reason, beta, longest.evalf(3), r"\le")
    largest = solve(factor_ * (2 + alpha / ratio) - basic, ratio)[0]
    reason = _("It also governs until the perimeter is about 21 depths long, at an interior column.")
    proof.show(reason, "b_0/d", largest.evalf(3), r"\le")
    proof.results |= {"shape": longest, "size": largest}
    share = 1 / (1 + Rational(2, 3) * sqrt(b1 / b2))
    reason = _("And on a square critical section, flexure transfers 60 % of the moment.")
    proof.result("share", reason, r"\gamma_f", share.subs(b1, b2).evalf())


@derivation("tributary-shears", _("Triangles and trapezoids"))
def tributary(proof: Proof) -> None:
    short = 2 * integrate(wu * x, (x, 0, l1 / 2))
    proof.result(
        "short", _("The short beam carries a triangle on each side. Half of each goes to one end."), "V_{u1}", short
    )
    long = short + 2 * integrate(wu * l1 / 2, (x, l1 / 2, l2 / 2))
    proof.result(
        "long",
        _("The long beam carries the same, and a rectangle in its middle."),
        "V_{u2}",
        wu * l1 * expand(4 * long / (wu * l1)) / 4,
    )
    proof.result(
        "column",
        _("Four beam ends bring exactly one panel to the column."),
        "2V_{u1} + 2V_{u2}",
        expand(2 * short + 2 * long),
    )
