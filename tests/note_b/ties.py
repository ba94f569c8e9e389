"""Ties between the derivations of note B and the library."""

from math import sqrt

from rclib import Materials, pile_caps
from rclib.codes import EIT_1008_38 as CODE


def reaction(rng):
    P, M, s = rng.uniform(1e5, 2e5), rng.uniform(1e5, 2e6), rng.uniform(80, 150)
    loads = pile_caps.reactions(pile_caps.standard_piles("6", s), P, My=M)
    return {"P": P, "M": M, "n": 6, "x_i": s, "S_x": 4 * s**2}, loads[-1]


def row(rng):
    (layout, n, rows), s = rng.choice([("4", 2, 2), ("9", 3, 3), ("12", 4, 3)]), rng.uniform(80, 150)
    return {"n": n, "s": s}, sum(x**2 for x, _y in pile_caps.standard_piles(layout, s)) / rows


def top_row(layout):
    def tie(rng):
        s = rng.uniform(80, 150)
        return {"s": s}, max(y for _x, y in pile_caps.standard_piles(layout, s))

    return tie


def share(rng):
    x = rng.uniform(-15, 15)
    return {"x": x, "D": 30}, pile_caps.share(CODE, x, 30)


def triangle(pick):
    def tie(rng):
        s, C, a, b = rng.uniform(110, 160), rng.uniform(30, 60), rng.uniform(30, 60), rng.uniform(30, 60)
        cap = pile_caps.Triangle(s=s, C=C, D=30, Dp=pile_caps.round_column(a, b), h=70, d=60)
        return {"s": s, "C": C, "a": a, "b": b, "D_p": cap.Dp, "d": 60, "c_c": 7.5, "z": 25}, pick(cap)

    return tie


def depth(rng):
    Vu, a = rng.uniform(1e5, 4e5), rng.uniform(30, 60)
    values = {"K": Vu / (0.85 * 1.06 * sqrt(240)), "a": a, "b": 40}
    return values, pile_caps.punching_depth(Materials(240, 4000), Vu, a=a, b=40)


TIES = {
    "pile-group-reactions": {"R": reaction},
    "pile-layout-sum": {"row": row, "rows": top_row("10"), "diagonal": top_row("5")},
    "pile-share": {"f": share},
    "three-pile-geometry": {
        "W": triangle(lambda cap: cap.width(25)),
        "A": triangle(lambda cap: cap.area()),
        "Dp": triangle(lambda cap: cap.Dp),
        "s": triangle(lambda cap: cap.least_spacing(7.5)),
    },
    "four-pile-depth": {"d": depth},
}
