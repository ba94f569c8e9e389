"""Ties between the derivations of chapter 1 and the library."""

import rclib
from rclib import Materials, loads
from rclib._core.roots import find_root
from rclib.codes import EIT_1008_38


def safety(rng):
    wSD = rng.uniform(0.5, 2)
    wL = rclib.example("1.2", wSD=wSD)["wL_max"]
    sheet = rclib.example("1.2", wSD=wSD, wL=wL)
    return {"r": wL / sheet["wD"], r"\phi": 0.9}, sheet["safety_factor"]


def wind_at_which(gap):
    def tie(rng):
        D, L = rng.uniform(1, 9), rng.uniform(1, 9)
        wind = find_root(lambda W: gap(loads.combine(EIT_1008_38, D=D, L=L, W=W).combinations), 0.01, 99)
        return {"D": D, "U_1": EIT_1008_38.factored(D, L)}, wind

    return tie


def phi(rng):
    Pn = rng.uniform(0, 40_000)
    return {"P_n": Pn, "P_t": 44_800, r"\phi_c": 0.7}, loads.compression_phi(Materials(280, 4000), Ag=1600, Pn=Pn)


TIES = {
    "overall-safety": {"safety": safety},
    "when-wind-governs": {"wind": wind_at_which(lambda U: U["U2_plus"] - U["U1"])},
    "when-wind-reverses": {
        "light": wind_at_which(lambda U: U["U3_minus"]),
        "together": wind_at_which(lambda U: U["U2_noL_minus"]),
    },
    "phi-from-nominal-load": {"phi": phi},
}
