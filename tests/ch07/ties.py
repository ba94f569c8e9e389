"""Ties between the derivations of chapter 7 and the library."""

from rclib import Materials, direct_design, punching, slabs
from rclib._core.roots import find_root
from rclib.codes import EIT_1008_38 as CODE

MAT = Materials(280, 4000)


def static(rng):
    l1 = rng.uniform(400, 800)
    ln, Mo = direct_design.static_moment(CODE, 0.1, l1=l1, l2=500, c1=40)
    return {"w_u": 0.1, "l_2": 500, "l_n": ln}, Mo


def end_span(_rng):
    shares = CODE.static_moment_shares("flat")
    return {}, shares["end_pos"] + (shares["ext_neg"] + shares["first_neg"]) / 2


def share(name):
    def tie(rng):
        r = rng.uniform(0.5, 2)
        found = slabs.column_strip_shares(CODE, l1=500, l2=500 * r, alpha1=rng.uniform(0, 1), beta_t=rng.uniform(0, 3))
        return {"r": r, "k": found.k, "t": found.t}, 100 * getattr(found, name)

    return tie


def flange(rng):
    beam = slabs.effective_beam(CODE, bw=30, hb=rng.uniform(30, 90), h=14)
    q = beam.h / beam.hb
    return {"q": q, "u": (beam.bf / 30 - 1) * q}, beam.f


def edge(name):
    def tie(rng):
        section = punching.critical_section("edge", c1=rng.uniform(30, 80), c2=40, d=16)
        return {"b_1": section.b1, "b_2": section.b2, "d": 16}, getattr(punching.moment_transfer(CODE, section), name)

    return tie


def crossing(index, limits):
    def gap(x):
        found = limits(x)
        return found[index] - found.basic

    return lambda _rng: ({r"\alpha_s": 40}, find_root(gap, 1, 100))


def square(_rng):
    return {}, punching.moment_transfer(CODE, punching.critical_section("interior", c1=40, c2=40, d=15)).gamma_f


def shears(pick):
    def tie(rng):
        l2 = rng.uniform(500, 900)
        return {"w_u": 0.1, "l_1": 500, "l_2": l2}, pick(
            direct_design.beam_shears(CODE, 0.1, l1=500, l2=l2, alpha1=5, alpha2=5)
        )

    return tie


TIES = {
    "static-moment": {"Mo": static, "sum": end_span},
    "column-strip-shares": {"interior": share("int_neg"), "positive": share("pos"), "exterior": share("ext_neg")},
    "flange-factor": {"f": flange},
    "edge-section-modulus": {"c": edge("c"), "modulus": edge("J_over_c")},
    "punching-landmarks": {
        "shape": crossing(0, lambda x: punching.stress_limits(MAT, b0=200, d=15, beta_c=x)),
        "size": crossing(1, lambda x: punching.stress_limits(MAT, b0=15 * x, d=15)),
        "share": square,
    },
    "tributary-shears": {"short": shears(min), "long": shears(max), "column": shears(lambda ends: 2 * sum(ends))},
}
