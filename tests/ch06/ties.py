"""Ties between the derivations of chapter 6 and the library."""

import math

import rclib
from rclib import Materials, shear
from rclib.codes import EIT_1008_38 as CODE

MAT = Materials(280, 4000)
BASE = {"f_y": 4000, "d": 50, "b_w": 30}
PHI_AV_FY, PHI_VC, PHI_VS = r"\phi A_{v} f_{y}", r"\phi V_{c}", r"\phi V_{s}"


def strength(angle):
    def tie(rng):
        Av, s = rng.uniform(1, 4), rng.uniform(8, 25)
        alpha = rng.uniform(0.8, 1.5) if angle == "any" else angle
        return BASE | {"A_{v} f_{y}": Av * 4000, "s": s, r"\alpha": alpha}, shear.stirrup_strength(
            MAT, Av=Av, d=50, s=s, angle=alpha
        ) / 0.85

    return tie


def spacing(rng):
    Vu = rng.uniform(12e3, 3e4)
    return BASE | {PHI_AV_FY: 0.85 * 2 * 4000, "V_u": Vu, PHI_VC: 8500}, shear.design_stirrups(
        MAT, shear.Web(30, 50), Vu, 8500, Av=2
    ).s_req


def shortcut(rng):
    n = rng.uniform(2, 4)
    return BASE | {PHI_AV_FY: 0.85 * 2 * 4000, "n": n}, shear.stirrup_strength(MAT, Av=2, d=50, s=50 / n)


def least(rng):
    Av = rng.uniform(1, 3)
    s = shear.design_stirrups(MAT, shear.Web(30, 50), 8000, 8500, Av=Av).s_Avmin
    return BASE, shear.stirrup_strength(MAT, Av=Av, d=50, s=s) / 0.85


def reach(key):
    def tie(rng):
        wu = rng.uniform(55, 75)
        sheet = rclib.example("6.1", wu=100 * wu)
        return BASE | {
            "L": 900,
            "w_u": wu,
            PHI_VC: sheet["phiVc"],
            PHI_VS: sheet["phiVs_wide"],
        }, 100 * sheet[key]

    return tie


def reduced(rng):
    Nu = rng.uniform(1e4, 9e4)
    return BASE | {"M_u": 3e6, "N_u": Nu, "h": 56}, CODE.moment_with_compression(3e6, Nu, 56, 50)


def stress(rng):
    Vu = rng.uniform(1e3, 5e4)
    return BASE | {"V_u": Vu, "b_v": 30}, shear.design_interface(MAT, Vu, bv=30, d=50, hf=10).vuh


def clamp(_rng):
    return {}, shear.design_interface(MAT, 0.85 * 35 * 1500, bv=30, d=50, hf=10).Av * 4000 / 3000


TIES = {
    "stirrups-across-crack": {"vertical": strength(None), "inclined": strength("any"), "best": strength(math.pi / 4)},
    "stirrup-spacing": {"s": spacing, "shortcut": shortcut, "least": least},
    "stirrup-zones": {"x_c": reach("x_c"), "x_m": reach("x_m"), "x_w": reach("x_wide")},
    "moment-with-compression": {"Mm": reduced},
    "interface-stress": {"stress": stress, "clamp": clamp},
    "shear-coefficients": {
        "simple": lambda _rng: ({}, CODE.one_way_stress(1)),
        "bound": lambda _rng: ({}, CODE.highest_detailed_stress(1)),
    },
}
