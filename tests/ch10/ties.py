"""Ties between the derivations of chapter 10 and the library."""

from rclib import Materials, bar, footings, punching, shear
from rclib._core.roots import find_root
from rclib.codes import EIT_1008_38 as CODE

MAT = Materials(225, 4000)


def pressure(low, high, pick):
    def tie(rng):
        P, L, B = rng.uniform(1e4, 2e5), rng.uniform(200, 400), rng.uniform(150, 300)
        e = rng.uniform(low, high) * L
        contact = footings.contact_pressure(P, L=L, B=B, M=P * e)
        return {"P": P, "L": L, "B": B, "e": e, "L_c": contact.length}, getattr(contact, pick)

    return tie


def kern(rng):
    L = rng.uniform(200, 400)
    return {"L": L}, find_root(lambda e: 0.5 - bool(footings.contact_pressure(1, L=L, B=200, M=e).lifts), 0, L / 3)


def band(rng):
    beta = rng.uniform(1, 3)
    return {r"\beta": beta}, footings.band_steel(CODE, 1, long=200 * beta, short=200)[0]


def one_way(rng):
    qu, overhang = rng.uniform(1, 4), rng.uniform(80, 200)
    d = find_root(lambda d: footings.check_one_way(MAT, qu * (overhang - d), b=1, d=d).ratio - 1, 1, overhang)
    return {"q_u": qu, "l": overhang, "v": shear.concrete_strength(MAT, bw=1, d=1)}, d


def two_way(rng):
    qu, c = rng.uniform(2, 4), rng.uniform(30, 50)

    def ratio(d):
        pad = footings.Pad(L=400, B=400, h=2 * d, d=d, c1=c, c2=40)
        return footings.design_pad(MAT, pad, qu * 400**2, bar("DB20"), cover=7.5).punching.ratio

    d = find_root(lambda d: ratio(d) - 1, 30, 150, halvings=24)
    return {"q_u": qu, "A": 400**2, "c_1": c, "c_2": 40, "v": 0.85 * 1.06 * 15}, d


def shape(rng):
    def gap(beta_c):
        limits = punching.stress_limits(MAT, b0=400, d=50, beta_c=beta_c)
        return limits.by_shape - limits.basic

    return {}, find_root(gap, 1, 5)


def size(rng):
    position, alpha_s = rng.choice([("interior", 40), ("edge", 30), ("corner", 20)])

    def gap(b0):
        limits = punching.stress_limits(MAT, b0=b0, d=1, position=position)
        return limits.by_size - limits.basic

    return {r"\alpha_s": alpha_s}, find_root(gap, 1, 50)


def constant(rng):
    fc = rng.uniform(150, 500)
    return {"f'_c": fc}, CODE.one_way_stress(fc**0.5)


TIES = {
    "linear-soil-pressure": {
        "peak": pressure(0, 0.16, "q_max"),
        "kern": kern,
        "length": pressure(0.17, 0.45, "length"),
        "triangle": pressure(0.17, 0.45, "q_max"),
    },
    "central-band": {"share": band},
    "footing-depth": {"one_way": one_way, "punching": two_way},
    "punching-crossovers": {"shape": shape, "size": size},
    "footing-constants": {"one_way": constant},
}
