"""Ties between the derivations of chapter 13 and the library."""

from functools import partial

from rclib import post_tensioning, prestress, punching, slabs
from rclib.codes import EIT_1008_38 as CODE
from rclib.post_tensioning import EquivalentFrame, Profile


def balanced(rng):
    a, L = rng.uniform(2, 8), rng.uniform(400, 900)
    return {"F_e": 2e4, "a": a, "L": L}, 100 * post_tensioning.balanced_load(2e4, Profile(L, 20, 10, 10 - a, 10))[1]


def secondary(rng):
    a, frame = rng.uniform(2, 8), EquivalentFrame([700] * 2, [(1, 1)] * 2, [0] * 3)
    return {"F_e": 2e4, "a": a}, frame.secondary_moments(2e4, [Profile(700, 20, 10, 10 - a, 10)] * 2)[0][1]


def series(rng):
    found = slabs.equivalent_column(CODE, c1=rng.uniform(30, 60), c2=40, height=250, l2=600, C=5e4)
    return {"K_c": found.Kc, "K_t": found.Kt}, found.Kec


def joint(key, rng):
    KA, KB, K2, edge, inner = (rng.uniform(500, 3000) for _ in range(5))
    frame = EquivalentFrame([500, 700, 500], [(KA, KB), (K2, K2), (KB, KA)], [edge, inner, inner, edge])
    found = frame.solve([0.05, 0.08, 0.05])
    F1, F2, (first, second, _third) = 5 * 500**2 / 12, 8 * 700**2 / 12, found.spans
    values = {"K_A": KA, "K_{B1}": KB, "K_{B2}": K2, "K_{ecA}": edge, "K_{ecB}": inner, "F_1": F1, "F_2": F2}
    values |= {r"\theta_A": found.rotations[0], r"\theta_B": found.rotations[1]}
    return values, {"MA": first.M_left, "MB1": first.M_right, "MB2": second.M_left, "A": F1, "B": F2 - F1}[key]


def triangle(rng):
    ft = rng.uniform(5, 25)
    return {"f_t": ft, "f_c": 45, "h": 18, "b": 100}, prestress.tensile_force(tension=ft, compression=45, h=18, b=100)


def modulus(position, rng):
    section = punching.critical_section(position, c1=rng.uniform(25, 70), c2=40, d=15)
    return {"b_1": section.b1, "b_2": section.b2, "d": 15}, punching.moment_transfer(CODE, section).J_over_c


TIES = {
    "balanced-load": {"w": balanced},
    "two-span-secondary": {"M2": secondary},
    "frame-equations": {"Kec": series, **{key: partial(joint, key) for key in ("MA", "MB1", "MB2", "A", "B")}},
    "tension-triangle": {"Nc": triangle},
    "joint-section-moduli": {position: partial(modulus, position) for position in ("interior", "edge")},
}
