"""The statics and geometry of pile caps. Each function stands alone."""

from sympy import Symbol, cos, expand, factor, integrate, pi, sin, solve, summation, symbols, tan, together

from ..._core.messages import _
from ..exhibits import Proof, derivation

s, C, D, Dp, d, a, b, z, cover = symbols("s C D D_p d a b z c_c", positive=True)


@derivation("pile-group-reactions", _("Reactions under a rigid cap"))
def group_reactions(proof: Proof) -> None:
    alpha, beta, x, P, M, n, Sx = symbols(r"\alpha \beta x_i P M n S_x")
    proof.show(
        _("The cap stays plane and the piles are equal springs, so the reactions are linear in $x$."),
        "R_i",
        alpha + beta * x,
    )
    proof.show(_(r"Add them. With $x$ measured from the centroid, $\sum x$ is zero."), P, n * alpha)
    proof.show(_(r"Take their moments, with $S_x = \sum x^2$."), M, beta * Sx)
    found = solve([n * alpha - P, beta * Sx - M], [alpha, beta])
    proof.result("R", _("Put the two constants back."), "R_i", (alpha + beta * x).subs(found))


@derivation("pile-layout-sum", _("The sum of squares of a row, and the closest that piles can be staggered"))
def layout_sum(proof: Proof) -> None:
    i, n = symbols("i n", integer=True, positive=True)
    x = (i - (n + 1) / 2) * s
    proof.show(_("In a row of $n$ piles, pile $i$ lies at"), "x_i", x)
    proof.result(
        "row",
        _("Sum the squares. For a grid, multiply by the number of rows."),
        r"\sum x^2",
        factor(summation(expand(x**2), (i, 1, n))),
    )
    q = Symbol("q", positive=True)
    proof.result(
        "rows",
        _("Rows offset by half a space keep the spacing $s$ when they are this far apart."),
        q,
        solve((s / 2) ** 2 + q**2 - s**2, q)[0],
    )
    proof.result(
        "diagonal",
        _("So do corner piles round a central one, at this distance along each axis."),
        "r",
        solve(2 * q**2 - s**2, q)[0],
    )


@derivation("pile-share", _("The share of a pile that straddles a section"))
def pile_share(proof: Proof) -> None:
    x, u, R = symbols("x u R")
    beyond = integrate(R / D, (u, 0, x + D / 2))
    proof.show(
        _("Spread the reaction evenly over a square head, and add up the part beyond the section."), "V", factor(beyond)
    )
    proof.result("f", _("Divide by the whole reaction."), "f", expand(beyond / R))


@derivation("three-pile-geometry", _("The geometry of the three-pile cap"))
def three_piles(proof: Proof) -> None:
    radius, half_angle = s / 2 / cos(pi / 6), pi / 6
    proof.show(_("Each pile lies this far from the centre."), "r", radius)
    apex = radius + C / sin(half_angle)
    width = 2 * (apex - z) * tan(half_angle)
    proof.result(
        "W", _("Moving the sides out by $C$ moves each apex out by $2C$. The width at $z$ is then"), "W", expand(width)
    )
    whole, tip = (width.subs(z, at) * (apex - at) / 2 for at in (-apex / 2, radius + C))
    proof.result("A", _("Take the three tips from the whole triangle."), "A", expand(whole - 3 * tip))
    proof.result("Dp", _("The round column has the area of the real one."), Dp, solve(pi * Dp**2 / 4 - a * b, Dp)[0])
    spacing = solve(apex / 2 - (Dp + d) / 2 - cover, s)[0]
    proof.result("s", _("Its punching circle must stay inside the sides by the cover."), r"s_{\min}", spacing)


@derivation("four-pile-depth", _("The depth of a four-pile cap"))
def four_pile_depth(proof: Proof) -> None:
    K, t = symbols("K t", positive=True)
    area = 2 * (a + b + 2 * d) * d
    proof.show(_(r"The critical section must have the area $K = V_u/(\phi\,1.06\sqrt{f'_c})$."), K, area)
    roots = solve(area.subs(a, t - b) - K, d)
    root = max(roots, key=lambda found: found.subs({t: 1, K: 1}))
    proof.result("d", _("Keep the positive root of the quadratic."), d, together(root.subs(t, a + b)))
