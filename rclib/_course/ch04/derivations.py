"""The algebra behind the deflection formulas. The reader can open each function, so each stands alone."""

from sympy import Rational, Symbol, collect, diff, expand, factor, integrate, solve, symbols

from ..._core.messages import _
from ..exhibits import Proof, derivation

x, L, EI, w, Ma, Mo = symbols("x L EI w M_a M_o", positive=True)


@derivation("cracked-neutral-axis", _("The neutral axis of a cracked section"))
def cracked_neutral_axis(proof: Proof) -> None:
    kd, b, bw, hf, d, d_prime, n, As, top, At, Qt = symbols("kd b b_w h_f d d' n A_s A'_s A_t Q_t", positive=True)
    above, below = b * kd**2 / 2 + (n - 1) * top * (kd - d_prime), n * As * (d - kd)
    proof.show(
        _("The neutral axis passes through the centroid, so the first moments about it balance."),
        above.subs(b * kd**2, Symbol(r"b\,(kd)^{2}")),
        below,
    )
    rest = expand(above - below - b * kd**2 / 2)
    proof.show(_("Gather the areas that multiply $kd$."), At, collect(rest.coeff(kd), top))
    proof.show(_("Gather their moments about the compressed face."), Qt, collect(-rest.subs(kd, 0), top * d_prime))
    root = max(solve(b * x**2 / 2 + At * x - Qt, x), key=lambda found: found.subs({b: 1, At: 1, Qt: 1}))
    proof.result("rectangle", _("The positive root of the quadratic is"), kd, root)
    overhangs = Symbol("A_f", positive=True)
    tee = root.subs({b: bw, At: At + overhangs, Qt: Qt + overhangs * hf / 2}, simultaneous=True)
    proof.result("tee", _("In a T the rectangle is the web, and the overhangs are one more area."), kd, tee)


@derivation("deflection-coefficient", _("Where $K$ comes from"))
def deflection_coefficient(proof: Proof) -> None:
    M1, M2 = symbols("M_1 M_2", positive=True)
    moment = 4 * Mo * x * (L - x) / L**2 - M1 * (1 - x / L) - M2 * x / L
    proof.show(_("A uniform load, with hogging moments at the ends, gives"), "M", moment)
    curve = -integrate(expand(moment), x, x) / EI
    sag = factor((curve - curve.subs(x, L) * x / L).subs(x, L / 2))
    scale = L**2 / (48 * EI)
    sag = scale * expand(sag / scale)
    proof.show(_("Integrate $EI y'' = -M$ twice, with $y = 0$ at both supports. At midspan,"), r"\Delta", sag)
    sag = factor(sag.subs(M1, solve(moment.subs(x, L / 2) - Ma, M1)[0]))
    proof.show(_("Only the sum of the end moments matters, and the midspan moment fixes it."), r"\Delta", sag)
    unit = 5 * Ma * L**2 / (48 * EI)
    proof.result("K", _("Divide by the deflection of a simple span with the same $M_a$."), "K", expand(sag / unit))
    tip = integrate(w * (L - x) ** 2 / 2 * (L - x), (x, 0, L)) / EI
    proof.show(_("The tip of a cantilever drops by"), r"\Delta", tip)
    proof.result("cantilever", _("With $M_a = wL^2/2$ that gives"), "K", tip / unit.subs(Ma, w * L**2 / 2))


@derivation("shrinkage-curvature", _("From a uniform curvature to $K_{sh}$"))
def shrinkage_curvature(proof: Proof) -> None:
    phi = Symbol(r"\phi_{sh}", positive=True)
    tip = integrate(phi * (L - x), (x, 0, L))
    reason = _(r"With a curvature $\phi_{sh}$, each short length of a cantilever turns all that lies beyond it.")
    proof.show(reason, r"\Delta", tip)
    proof.result("cantilever", _("So for a cantilever"), "K_{sh}", tip / (phi * L**2))
    proof.result(
        "simple", _("A simple span is two cantilevers from its middle."), "K_{sh}", tip.subs(L, L / 2) / (phi * L**2)
    )
    both = integrate(phi * x, (x, L / 4, L / 2)) - integrate(phi * x, (x, 0, L / 4))
    proof.show(
        _("For two continuous ends, reverse the curvature outside the quarter points. The table has a little more."),
        "K_{sh}",
        both / (phi * L**2),
    )


@derivation("thickness-formulas-meet", _("The two thickness formulas meet"))
def formulas_meet(proof: Proof) -> None:
    ln, fy, beta, alpha = symbols(r"l_n f_y \beta \alpha_m", positive=True)
    base, least = symbols("0.8 0.2")
    flexible = ln * (base + fy / 14000) / (36 + 5 * beta * (alpha - least))
    proof.show(_("With flexible beams,"), "h", flexible)
    proof.result(
        "stiff",
        _(r"At $\alpha_m$ = 2 this is the formula for stiff beams, so there is no jump."),
        "h",
        flexible.subs({alpha: 2, least: Rational(least.name)}),
    )


@derivation("end-rotation", _("The sag that one turning end causes"))
def end_rotation(proof: Proof) -> None:
    theta, a, b = symbols(r"\theta a b")
    shape = theta * x + a * x**2 + b * x**3
    proof.show(_(r"An unloaded span bends in a cubic. Its near end stays put and turns by $\theta$."), "y", shape)
    shape = factor(shape.subs(solve([shape.subs(x, L), diff(shape, x).subs(x, L)], [a, b])))
    proof.show(_("Its far end neither moves nor turns."), "y", shape)
    proof.result("sag", _("At midspan,"), r"\Delta_\theta", shape.subs(x, L / 2))


@derivation("harped-camber", _("Camber from a tendon held down at midspan, and its growth"))
def harped_camber(proof: Proof) -> None:
    Po, lost, end, mid, Cu, first, last = symbols(r"P_o k_p e_e e_m C_u \Delta_{po} \Delta_{pe}", positive=True)
    moment = Po * (end + (mid - end) * x / L * 2)
    proof.show(_("Over half the span the prestress bends the beam by"), "M", moment)
    camber = factor(integrate(moment * x, (x, 0, L / 2)) / EI)
    proof.result("camber", _("Midspan stays level, so take the moment of $M/EI$ about the support."), first, camber)
    lasting = first + (Cu * (1 - lost / 2) - lost) * first
    proof.show(_("With no unstressed steel, terms 1 and 3 together lift the beam by"), r"\Delta", lasting)
    tidy = collect(expand(lasting.subs(lost, 1 - last / first)), Cu)
    proof.result(
        "lasting",
        _(r"That is the final elastic camber, $\Delta_{pe} = (1 - k_p)\Delta_{po}$, plus creep under mean force."),
        r"\Delta",
        tidy,
    )


@derivation("composite-multipliers", _("The composite terms, gathered"))
def composite_multipliers(proof: Proof) -> None:
    both, own, slab, shrunk, r, kr = symbols(r"\Delta_{1+2} \Delta_2 \Delta_1 \Delta_{sh} r_I k_r", positive=True)
    shored = both + 1.80 * kr * both + 0.63 * shrunk * r + both
    proof.show(_("With shores, dead load, creep and shrinkage give"), r"\Delta", shored)
    proof.result("shored", _("With no compression steel $k_r$ = 0.85."), r"\Delta", shored.subs(kr, 0.85))
    terms = [own * (1 + 0.77 * kr + 0.83 * kr * r), shrunk * (0.36 + 0.64 * r), slab * (1 + 1.22 * kr * r + 0.5)]
    proof.show(_("Without shores, the first eight terms are"), r"\Delta", sum(terms))
    proof.result("unshored", _("With no compression steel $k_r$ = 0.85."), r"\Delta", sum(terms).subs(kr, 0.85))
