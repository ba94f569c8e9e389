"""Ties between the derivations of chapter 12 and the library."""

from rclib import Materials, frames, prestress
from rclib._core.roots import find_root
from rclib.codes import EIT_1008_38 as CODE
from rclib.shear import Web

MAT, WEB = Materials(350, 4000), Web(20, 70)


def tension(rng):
    v, fpc = rng.uniform(5, 50), rng.uniform(0, 80)
    return {"v": v, "f_{pc}": fpc}, prestress.principal_tension(v=v, fpc=fpc)[0]


def cracking_shear(rng):
    ft, fpc = rng.uniform(15, 25), rng.uniform(0, 80)
    return {"f_t": ft, "f_{pc}": fpc}, prestress.cracking_shear(ft, fpc)


def flexure(key):
    def tie(rng):
        fpe, fd = rng.uniform(100, 150), rng.uniform(20, 60)
        Mcr, Vci = prestress.flexure_shear(MAT, WEB, S=4e4, fpe=fpe, fd=fd, Vd=5000, Vi=15_000, Mmax=4e6)
        values = {"I": 2e6, "y_t": 50, "f'_c": 350, "f_{pe}": fpe, "f_d": fd, "M_{cr}": Mcr}
        added = Vci - 5000 - 0.16 * 350**0.5 * 1400
        return values | {"V_i": 15_000, r"M_{\max}": 4e6}, Mcr if key == "Mcr" else added

    return tie


def ratio_at(x):
    """The ratio that the library's Vc implies, at a section where neither bound governs."""
    Vc = prestress.simple_shear(MAT, WEB, dp=60, Vu=10 * (750 - x), Mu=frames.span_moment(10, 1500, x))
    return (Vc / 1400 - 0.16 * 350**0.5) / 49


def ratio(rng):
    x = rng.uniform(130, 300)
    return {"x": x, "L": 1500, "d_p": 60}, ratio_at(x)


def place(rng):
    x = rng.uniform(130, 300)
    return {"r": ratio_at(x), "L": 1500, "d_p": 60}, x


def bound(side):
    def tie(rng):
        root = rng.uniform(16, 24)
        stress = CODE.simple_prestressed_bounds(root)[side]
        return {r"\sqrt{f'_c}": root}, find_root(lambda r: CODE.simple_prestressed_stress(root, r) - stress, 0, 1)

    return tie


TIES = {
    "web-cracking": {"ft": tension, "v": cracking_shear},
    "flexure-shear-cracking": {"Mcr": flexure("Mcr"), "V": flexure("V")},
    "shear-span-ratio": {"ratio": ratio, "x": place, "lower": bound(0), "upper": bound(1)},
    "shear-units": {"stress": lambda rng: ({}, CODE.simple_prestressed_stress(0, 1))},
}
