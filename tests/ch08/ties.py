"""Ties between the derivations of chapter 8 and the library."""

import math

from rclib import Materials, columns
from rclib.codes import EIT_1008_38 as CODE
from rclib.compatibility import Circle

MAT = Materials(280, 4000)
SIZES = {"b": 40, "h": 50, "d_prime": 6}
VALUES = {"f'_c": 280, "f_y": 4000, "b": 40, "h": 50, "d": 44, "d'": 6, r"\beta_1": 0.85}


def balanced(rng):
    d = rng.uniform(30, 60)
    return VALUES | {"d": d}, MAT.block_stress * 40 * columns.balanced_block(MAT, d)


def whitney(rng):
    As, e = rng.uniform(10, 30), rng.uniform(2, 20)
    return VALUES | {"A_s": As, "e": e}, columns.whitney_load(MAT, As=As, e=e, **SIZES)


def yielding(rng):
    As, Pn = rng.uniform(10, 30), rng.uniform(5e4, 15e4)
    return VALUES | {"A_s": As, "P_n": Pn}, columns.yielding_moment(MAT, As=As, Pn=Pn, **SIZES)


def root(rng):
    values, Mn = yielding(rng)
    unit = MAT.block_stress * 40 * 44
    return {"q": (25 - Mn / values["P_n"]) / 44, "w": values["A_s"] * 4000 * 38 / 44 / unit}, values["P_n"] / unit


def ring(rng):
    """The library rounds 2/3 to 0.67, as the formula is printed: a ring of no size would hide that."""
    Pn, e, Ds = rng.uniform(5e5, 6e5), rng.uniform(5, 15), 1e-3
    Ast = columns.ring_steel(MAT, h=50, Ds=Ds, Pn=Pn, e=e, tension_controls=False)
    return VALUES | {"A_g": math.pi * 625, "A_{st}": Ast, "e": e, "D_s": Ds, "d": 0.4 * 50 + Ds / 3}, Pn


def segment(index):
    def draw(rng):
        angle = rng.uniform(0.3, 3)
        area, depth = Circle(50).above(25 * (1 - math.cos(angle)))
        return {"h": 50, r"\theta": angle, "A": area}, (area, 25 - depth)[index]

    return draw


def spiral(rng):
    Ac = rng.uniform(1000, 1600)
    return VALUES | {"A_g": 1963, "A_c": Ac, "f_{ys}": 4000}, CODE.spiral_ratio(1963, Ac, 280, 4000) / 0.45 * 1.7 / 4.1


TIES = {
    "balanced-column": {"Pnb": balanced},
    "whitney": {"Pn": whitney},
    "yielding-column": {"Mn": yielding, "p": root},
    "circle-in-compression": {"Pn": ring},
    "circle-in-tension": {"area": segment(0), "arm": segment(1)},
    "spiral-ratio": {"rho": spiral},
}
