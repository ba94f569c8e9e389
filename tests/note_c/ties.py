"""Ties between the derivations of note C and the library."""

import math

from rclib import piles

EI = 1.4e10


def friction(rng):
    beta, L = rng.uniform(0.2, 0.4), rng.uniform(500, 3000)
    soil = piles.SoilProfile([piles.SoilLayer(thickness=math.inf, Su=0.2, beta=beta, gamma=1.7e-3)])
    found = piles.capacity(soil, piles.solid_section("square", 30), L)
    return {r"\beta": beta, "L": L, r"\gamma'": 0.7e-3, "p": 120}, found.Qf


def mode(rng):
    K, L = rng.uniform(2, 30), rng.uniform(500, 4000)
    found = piles.pinned_buckling(EI, K, L)
    return {"EI": EI, "K": K, "L": L, "n": found.n}, found.Pcr


def waves(rng):
    K = rng.uniform(2, 30)
    return {"EI": EI, "K": K, "L": 2000}, 2000 / piles.half_wave(EI, K)


def long(rng):
    K = rng.uniform(2, 30)
    return {"EI": EI, "K": K}, piles.long_pile_load(EI, K)


def cusp(rng):
    n = rng.randint(1, 9)
    return {"n": n}, piles.pinned_buckling(1, (n * (n + 1)) ** 2, math.pi).Pcr


def limit(rng):
    K, Fy = rng.uniform(2, 30), rng.uniform(2400, 4000)
    return {"K": K, "F_y": Fy, "E": 2.1e6}, piles.bjerrum_criterion(A=120, Iy=6750, E=2.1e6, Fy=Fy, K=K).limit


def coefficient(name):
    def tie(rng):
        found = piles.bent_pile(A=120, Iy=6750, y=15, E=2.1e6, K=5, sigma_allow=845, R_min=rng.uniform(4e4, 3e5))
        return {"A": 120, r"\sigma_a": 845, r"P_\infty": found.Pcr, "f_{b0}": found.fb0}, getattr(found, name)

    return tie


TIES = {
    "pile-friction": {"Qf": friction},
    "pile-on-springs": {"mode": mode, "waves": waves, "long": long},
    "pile-mode-change": {"cusp": cusp},
    "bjerrum-criterion": {"limit": limit},
    "bent-pile-quadratic": {"b": coefficient("b"), "c": coefficient("c")},
}
