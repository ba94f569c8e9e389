"""Ties between the derivations of chapter 5 and the library."""

from rclib import Materials, flexure
from rclib._core.roots import find_root
from rclib.flexure import Section


def rectangle(rng):
    mat = Materials(rng.uniform(180, 450), rng.uniform(3000, 5000))
    section, rho = Section(b=rng.uniform(20, 50), d=rng.uniform(30, 80)), rng.uniform(0.003, 0.01)
    state = flexure.analyse(mat, section, rho * section.b * section.d)
    Rn = state.Mn / (section.b * section.d**2)
    values = {"f'_c": mat.fc, "f_y": mat.fy, "d": section.d, r"\rho": rho, "R_n": Rn, r"\omega": rho * mat.fy / mat.fc}
    return mat, state, values


def from_rectangle(number):
    def tie(rng):
        mat, state, values = rectangle(rng)
        return values, number(mat, state, values)

    return tie


def slope(mat, state, values):
    return (flexure.coefficient_of_resistance(mat, 0.011) / 0.011 - values["R_n"] / values[r"\rho"]) / (
        0.011 - values[r"\rho"]
    )


def estimate_error(rng):
    mat, _state, values = rectangle(rng)
    estimate = 0.012 * values["R_n"] / flexure.coefficient_of_resistance(mat, 0.012)
    return values | {r"\rho_0": 0.012}, estimate - flexure.steel_ratio(mat, values["R_n"])


def yield_limit(rng):
    mat = Materials(280, rng.uniform(3000, 5000))

    def yields(d_prime):
        return 1 if flexure.design_doubly(mat, Section(b=30, d=50, d_prime=d_prime), 2e7).comp_yields else -1

    return {"f_y": mat.fy}, find_root(yields, 1, 16) / 50


def tee(rng, As=None):
    mat = Materials(rng.uniform(240, 300), 4000)
    section = Section(b=rng.uniform(70, 80), bw=30, hf=rng.uniform(6, 8), d=rng.uniform(55, 70))
    As = As or 0.85 * mat.fc * section.b * section.hf / mat.fy * (1 + 1e-7)
    state = flexure.analyse(mat, section, As)
    sizes = {"b": section.b, "b_w": 30, "h_f": section.hf, "d": section.d}
    return mat, section, state, sizes | {"f'_c": mat.fc, "f_y": 4000, "A_s": As, "A_{sf}": state.Asf, "a": state.a}


def from_tee(name):
    def tie(rng):
        _mat, _section, state, values = tee(rng, 50)
        return values, getattr(state, name)

    return tie


def meeting(rng):
    mat, section, _state, values = tee(rng)
    return values, flexure.analyse(mat, Section(b=section.b, d=section.d), values["A_s"]).Mn


def balanced(rng):
    mat, section, state, values = tee(rng, 50)
    ratios = {r"\rho_b": flexure.balanced_ratio(mat), r"\rho_f": state.Asf / (30 * section.d)}
    return values | ratios, flexure.maximum_ratio(mat, section) / 0.75


TIES = {
    "steel-ratio": {
        "Rn": from_rectangle(lambda mat, state, v: flexure.coefficient_of_resistance(mat, v[r"\rho"])),
        "rho": from_rectangle(lambda mat, state, v: flexure.steel_ratio(mat, v["R_n"])),
    },
    "reinforcement-index": {
        "a": from_rectangle(lambda mat, state, v: state.a),
        "moment": from_rectangle(lambda mat, state, v: v["R_n"] / mat.fc),
        "omega": from_rectangle(lambda mat, state, v: flexure.steel_ratio(mat, v["R_n"]) * mat.fy / mat.fc),
    },
    "proportional-estimate": {"slope": from_rectangle(slope), "error": estimate_error},
    "compression-yield": {"limit": yield_limit},
    "flanged-section": {"a": from_tee("a"), "Mn": from_tee("Mn"), "meeting": meeting, "balanced": balanced},
}
