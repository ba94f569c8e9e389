"""The algebra behind post-tensioned slabs. The reader can open each function, so each stands alone."""

from sympy import collect, diff, factor, integrate, simplify, solve, symbols

from ..._core.messages import _
from ..exhibits import Proof, derivation

x, L, F, a, h, b, d = symbols("x L F_e a h b d", positive=True)


@derivation("balanced-load", _("The load that a parabolic tendon balances"))
def balanced_load(proof: Proof) -> None:
    z = 4 * a * x * (L - x) / L**2
    proof.show(_("Measure the tendon downwards from its chord."), "z", z)
    proof.show(
        _("The slopes are small, so its vertical force is $F_e$ times the slope."), "V_p", simplify(F * diff(z, x))
    )
    proof.result(
        "w", _("What that force loses along each unit of length, the concrete receives."), "w_{bal}", -F * diff(z, x, 2)
    )


@derivation("two-span-secondary", _("The secondary moment of two equal spans"))
def two_span_secondary(proof: Proof) -> None:
    R, EI = symbols("R EI", positive=True)
    primary = -4 * F * a * x * (L - x) / L**2
    proof.show(_("Let the tendon be at mid-depth over all three supports. In each span,"), "M_1", primary)
    rise = factor(-integrate(primary * x, (x, 0, L)) / EI)
    proof.show(_("Take the middle support away, and the slab rises there by"), r"\Delta", rise)
    hold = solve(R * (2 * L) ** 3 / (48 * EI) - rise, R)[0]
    proof.show(_("The support must pull it back down with a force"), R, hold)
    proof.show(_("That force alone causes the secondary moment, which is therefore linear."), "M_2", hold * x / 2)
    proof.result("M2", _("Over the middle support it sags, and equals $w_{bal}L^2/8$."), "M_2", hold * L / 2)


@derivation("frame-equations", _("The equivalent column, and the equations of a symmetric frame"))
def frame_equations(proof: Proof) -> None:
    M, Kc, Kt = symbols(r"M K_c K_t", positive=True)
    turn = M / Kc + M / Kt
    proof.show(_("The columns and the arms carry the same moment, so their rotations add."), r"\theta", turn)
    proof.result("Kec", _("Stiffness is moment over rotation."), "K_{ec}", simplify(M / turn))
    KA, KB, K2, edge, inner, F1, F2, tA, tB = symbols(r"K_A K_{B1} K_{B2} K_{ecA} K_{ecB} F_1 F_2 \theta_A \theta_B")
    MA, MB1, MB2 = -F1 + KA * tA + KB * tB / 2, -F1 - KB * tB - KA * tA / 2, -F2 + K2 * tB / 2
    proof.result("MA", _("With fixed-end moments $F = wL^2/12$ and clockwise rotations,"), "M_A", MA)
    proof.result("MB1", _("At the other end of the first span,"), "M_{B1}", MB1)
    proof.result("MB2", _("By symmetry, the far end of the middle span turns as much the other way."), "M_{B2}", MB2)
    proof.result("A", _("At joint A the slab and the column are in equilibrium."), F1, collect(MA + edge * tA + F1, tA))
    proof.result(
        "B",
        _("So they are at joint B. That makes two equations for two rotations."),
        F2 - F1,
        collect(MB2 - MB1 + inner * tB + F2 - F1, tB),
    )


@derivation("tension-triangle", _("The force in the tension triangle"))
def tension_triangle(proof: Proof) -> None:
    ft, fc = symbols("f_t f_c", positive=True)
    stress = ft - (ft + fc) * x / h
    proof.show(_("At a height $x$ above the soffit the tension is"), "f", stress)
    y = solve(stress, x)[0]
    proof.show(_("It falls to zero at"), "y", y)
    proof.result(
        "Nc", _("Add it up over that depth, to get $f_t\\,y\\,b/2$."), "N_c", factor(integrate(stress * b, (x, 0, y)))
    )


@derivation("joint-section-moduli", _("$J/c$ of the interior and edge sections"))
def joint_section_moduli(proof: Proof) -> None:
    b1, b2, c = symbols("b_1 b_2 c", positive=True)
    side = b1 * d**3 / 12 + d * b1**3 / 12 + b1 * d * (b1 / 2 - c) ** 2
    proof.show(_("A face along the span twists about the centroid, which lies $c$ from the inner face."), "J_1", side)
    across = b2 * d * c**2
    proof.show(_("A face across the span only slides."), "J_2", across)
    proof.result(
        "interior",
        _("An interior column has two of each, and $c = b_1/2$."),
        "J/c",
        factor(((2 * side + 2 * across) / c).subs(c, b1 / 2)),
    )
    centroid = 2 * b1 * (b1 / 2) / (2 * b1 + b2)
    proof.show(_("An edge column lacks the outer face, which moves the centroid inwards."), c, centroid)
    proof.result("edge", _("Add its three faces."), "J/c", factor(((2 * side + across) / c).subs(c, centroid)))
