"""Ties between the derivations of note A and the library."""

from rclib import Materials, bar, footings, shear
from rclib._core.roots import find_root

MAT = Materials(240, 4000)


def wall(rng):
    wu, B = rng.uniform(300, 600), rng.uniform(150, 250)

    def design(h):
        return footings.design_wall(MAT, wu, bar("DB12"), B=B, h=h, t=30, cover=7.5, spacing=15)

    h = find_root(lambda h: design(h).shear.ratio - 1, 12, 80, halvings=26)
    return {"q_u": wu / B, "p": (B - 30) / 2, "v": shear.concrete_strength(MAT, bw=1, d=1)}, design(h).d


def width(index):
    def tie(rng):
        A, xc = rng.uniform(8e4, 2e5), rng.uniform(180, 245)
        return {"A": A, "L": 500, "x_c": xc}, footings.trapezoid(A, L=500, xc=xc)[index]

    return tie


def combined(pick):
    def tie(rng):
        P1, P2, x1 = rng.uniform(8e4, 1e5), rng.uniform(1.1e5, 1.5e5), rng.uniform(20, 60)
        L = 2 * (x1 + footings.resultant(P1, P2, 500))
        design = footings.design_combined(MAT, footings.Combined(L=L, B=250, h=90, d=80, c=40, x1=x1, S=500), P1, P2)
        return {"P_{u1}": P1, "w_u": design.wu, "x_1": x1}, pick(design)

    return tie


def overhang(rng):
    S = rng.uniform(300, 600)

    def unbalance(x1):
        L = S + 2 * x1
        beam = footings.Beam(L=L, columns=[(x1, L / 2), (x1 + S, L / 2)], upward=[1])
        return beam.moment(x1) + beam.moment(L / 2)

    return {"S": S}, find_root(unbalance, 1, S)


def strap(pick):
    def tie(rng):
        P, lever = rng.uniform(5e4, 1e5), footings.Strap(L1=rng.uniform(120, 220), c=40, S=rng.uniform(400, 700))
        design = footings.design_strap(MAT, lever, P, b=50, d=80, stirrup=bar("DB10"))
        values = {"P_1": P, "S": lever.S, "e": lever.eccentricity(), "c": 40, "x_0": design.x0}
        return values, pick(lever.reactions(P, 1e5)[0], design)

    return tie


TIES = {
    "wall-footing-depth": {"d": wall},
    "trapezoid-widths": {"wide": width(0), "narrow": width(1)},
    "combined-footing-moment": {
        "x0": combined(lambda design: design.x_top),
        "top": combined(lambda design: design.top.Mu),
        "overhang": overhang,
    },
    "strap-statics": {
        "R1": strap(lambda R1, _design: R1),
        "V": strap(lambda _R1, design: design.V),
        "M": strap(lambda _R1, design: -design.beam.moment(design.x0)),
    },
}
