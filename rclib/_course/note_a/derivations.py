"""The statics of wall, combined and strap footings. Each function stands alone."""

from sympy import Symbol, cancel, diff, expand, factor, integrate, solve, symbols

from ..._core.messages import _
from ..exhibits import Proof, derivation

qu, v, d, p, A, L, xc, x, S, e, c, wu, x1 = symbols("q_u v d p A L x_c x S e c w_u x_1", positive=True)


@derivation("wall-footing-depth", _("The depth of a wall footing"))
def wall_depth(proof: Proof) -> None:
    proof.show(
        _(r"On a unit length, set the shear equal to the strength, with $v = \phi\,0.53\sqrt{f'_c}$."),
        qu * (p - d),
        v * d,
    )
    proof.result("d", _("Solve for the depth."), d, solve(qu * (p - d) - v * d, d)[0])


@derivation("trapezoid-widths", _("The widths of a trapezoid"))
def trapezoid_widths(proof: Proof) -> None:
    B1, B2 = symbols("B_1 B_2")
    width = B1 + (B2 - B1) * x / L
    area, moment = (factor(integrate(width * arm, (x, 0, L))) for arm in (1, x))
    proof.show(_("The base must have the area required"), A, area)
    proof.show(_("and its centroid must lie under the resultant."), xc, factor(moment / area))
    widths = solve([area - A, moment - A * xc], [B1, B2])
    proof.result("narrow", _("Solve for the narrow end"), B2, expand(widths[B2]))
    proof.result("wide", _("and the wide one."), B1, expand(widths[B1]))
    proof.show(_("The narrow end shrinks to a point when"), xc, solve(widths[B2], xc)[0])


@derivation("combined-footing-moment", _("The moment between the columns"))
def combined_moment(proof: Proof) -> None:
    P = Symbol("P_{u1}", positive=True)
    M = wu * x**2 / 2 - P * (x - x1)
    proof.show(_("Between the columns the moment is"), "M", M)
    x0 = solve(diff(M, x), x)[0]
    proof.result("x0", _("It peaks where its slope, the shear, is zero."), "x_0", x0)
    top = expand(-M.subs(x, x0))
    proof.result("top", _("There the top is in tension."), "M_{u,top}", top)
    equal = (top - wu * x1**2 / 2).subs(P, wu * (S / 2 + x1))
    proof.result(
        "overhang",
        _("With two equal loads, it matches the moment under the columns' centres when each overhang is"),
        x1,
        solve(equal, x1)[0],
    )


@derivation("strap-statics", _("The strap as a lever"))
def strap_statics(proof: Proof) -> None:
    P, R, x0 = symbols("P_1 R_1 x_0", positive=True)
    proof.show(_("Take moments about the interior column."), R * (S - e), P * S)
    reaction = solve(R * (S - e) - P * S, R)[0]
    proof.result("R1", _("So the exterior pad carries more than its column."), R, reaction)
    proof.result(
        "V",
        _("The difference is the shear in the strap, and it unloads the interior pad."),
        "V",
        cancel((reaction - P) * (S - e)) / (S - e),
    )
    moment = (P * (x0 - c / 2) - wu * x0**2 / 2).subs(wu, P / x0)
    proof.result(
        "M",
        _("The moment peaks at $x_0$, where the pressure passed equals the column's load."),
        "M",
        P * expand(2 * moment / P) / 2,
    )
