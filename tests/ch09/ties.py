"""Ties between the derivations of chapter 9 and the library."""

import math

from rclib import slenderness
from rclib.codes import EIT_1008_38 as CODE
from rclib.columns import Column


def euler(top, foot, sway):
    def draw(rng):
        EI, lu = rng.uniform(1e9, 5e10), rng.uniform(300, 700)
        k = slenderness.effective_length_factor(top, foot, sway=sway)
        return {"EI": EI, "l_u": lu}, slenderness.critical_load(EI, k=k, lu=lu)

    return draw


def radius(build):
    def draw(rng):
        column = build(h := rng.uniform(30, 80))
        return {"h": h}, math.sqrt(column.Ig / column.Ag)

    return draw


def equal_ends(sway):
    def draw(rng):
        psi = rng.uniform(0.2, 10)
        return {"x": math.pi / slenderness.effective_length_factor(psi, psi, sway=sway)}, psi

    return draw


def braced(low):
    def draw(rng):
        share, ends = rng.uniform(0.45, 0.9), rng.uniform(low, 1)
        found = slenderness.magnify_braced(CODE, Pu=share * 0.75e6, M2=1e8, moment_ratio=ends, Pc=1e6, h=40)
        return {r"\alpha": share, "r_M": ends}, found.delta

    return draw


def sway(rng):
    Q = rng.uniform(0, 0.33)
    return {"Q": Q}, slenderness.magnifier_by_index(CODE, Q)


TIES = {
    "euler-load": {
        "pinned": euler(math.inf, math.inf, False),
        "cantilever": euler(math.inf, 0, True),
        "fixed": euler(0, 0, False),
    },
    "radius-of-gyration": {
        "rectangle": radius(lambda h: Column.two_faces(b=30, h=h, d_prime=5, n_bars=4, Ast=10)),
        "circle": radius(lambda h: Column.ring(h=h, Ds=20, n_bars=6, Ast=10)),
    },
    "equal-restraints": {"braced": equal_ends(False), "sway": equal_ends(True)},
    "magnifier": {"delta": braced(1)},
    "unequal-ends": {"delta": braced(0)},
    "p-delta": {"delta": sway},
}
