"""Ties between the derivations of chapter 2 and the library."""

from rclib import Materials, elastic, flexure
from rclib.curvature import Beam
from rclib.flexure import Section


def beam(rng):
    mat, section = (
        Materials(rng.uniform(210, 420), 4000),
        Section(b=30, d=rng.uniform(40, 50), d_prime=rng.uniform(12, 15)),
    )
    beta1 = mat.beta1()
    values = {"f'_c": mat.fc, "f_y": 4000, "b": 30, "d": section.d, "d'": section.d_prime, "A_s": 15, "A'_s": 6}
    strains = {r"\varepsilon_{cu}": 0.003, r"\varepsilon_y": mat.yield_strain()}
    return mat, section, values | strains | {r"\beta_1": beta1, "k_1": beta1, "k_2": beta1 / 2, "k_3": 0.85}


def tie(number):
    def draw(rng):
        mat, section, values = beam(rng)
        return values, number(mat, section)

    return draw


def pca(index):
    def draw(rng):
        curve = Beam(beam(rng)[0], b=30, h=55, d=49, As=10)
        return {"r": curve.eps_0 / 0.003}, curve.block(0.003)[index]

    return draw


def balanced_stress(mat, section):
    alone, helped = (flexure.check_maximum_steel(mat, section, 1, As_comp=area).area for area in (0, 1))
    return (helped - alone) * mat.fy


def strain(mat, section):
    return flexure.analyse(mat, section, flexure.maximum_ratio(mat) * 30 * section.d).eps_s


def cracking_ratio(mat, section):
    gross = elastic.gross(section, 1.1 * section.d)
    return elastic.cracking_moment(fr=mat.fr(), Ig=gross.Ig, yt=gross.yt) / (0.95 * 4000 * 30 * section.d**2)


TIES = {
    "general-block": {
        "Mn": tie(lambda mat, section: flexure.analyse(mat, section, 15).Mn),
        "shape": tie(lambda mat, section: flexure.analyse(mat, section, 15).a / 2 * mat.fc * 30 / (15 * 4000)),
    },
    "parabola-rectangle": {"k1": pca(0), "k2": pca(1)},
    "doubly-quadratic": {
        "test": tie(lambda mat, section: flexure.analyse(mat, section, 15, As_comp=6).comp_yields.right),
        "p": tie(lambda mat, section: flexure.quadratic_coefficients(mat, section, 15, 6)[0]),
        "q": tie(lambda mat, section: flexure.quadratic_coefficients(mat, section, 15, 6)[1]),
    },
    "balanced-ratio": {"rho_b": tie(lambda mat, section: flexure.balanced_ratio(mat)), "fsb": tie(balanced_stress)},
    "strain-at-maximum": {"strain": tie(strain)},
    "minimum-from-cracking": {"rho": tie(cracking_ratio)},
}
