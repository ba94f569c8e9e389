"""Ties between the derivations of chapter 4 and the library."""

from functools import partial
from math import inf

from rclib import Materials, deflection, elastic, frames, slabs
from rclib.flexure import Section

MAT = Materials(280, 4000)


def neutral_axis(rng, **flange):
    As, n = rng.uniform(25, 40), rng.uniform(7, 10)
    values = {"b": 60, "b_w": 25, "h_f": 6, "A_f": 35 * 6, "A_t": n * As, "Q_t": n * As * 50}
    return values, elastic.cracked(Section(b=60, d=50, **flange), As, n=n).kd


def span_factor(rng):
    Ma = rng.uniform(0.35, 1)
    return {"M_o": 1, "M_a": Ma}, deflection.span_factor(Mo=1, Ma=Ma)


def thickness(rng):
    beta = rng.uniform(1, 2)
    found = slabs.minimum_thickness(MAT, ln1=700, ln2=700 / beta, alpha_m=3)
    return {"l_n": 700, "f_y": 4000, r"\beta": beta}, found.h_min


def end_rotation(rng):
    L = rng.uniform(300, 800)
    found = frames.solve([frames.Span(L, 1e9)], [0, inf], left=frames.Span(100, 1e9, w=5))
    return {"L": L, r"\theta": found.rotations[0]}, found.spans[0].deflection(L / 2)


def camber(rng):
    e = rng.uniform(10, 50)
    values = {"P_o": 1e5, "e_e": 10, "e_m": e, "L": 2000, "EI": 5e11}
    return values, deflection.tendon_camber(1e5, e_end=10, e_mid=e, span=2000, EI=5e11)


def lasting(rng):
    loss = rng.uniform(0.1, 0.3)
    beam = deflection.PrestressedBeam(span=2000, b=200, h=90, Ag=3500, Ig=2.7e6, yt=65, e_end=20, e_mid=50, Aps=12)
    found = deflection.camber(beam, Po=1e5, Eci=2.5e5, Ec=3e5, Mo=0, Ms=0, loss=loss, Cu=2, Cu_s=1)
    first = found.prestress
    return {"C_u": 2, r"\Delta_{po}": first, r"\Delta_{pe}": (1 - loss) * first}, first + found.prestress_creep


def composite(method, rng):
    beam = deflection.composite_beam(MAT, Section(b=30, d=44), 18, h=50, hf=10, spacing=240, span=780, Ec_slab=2.2e5)
    found = method(beam, M1=rng.uniform(2e5, 6e5), M2=2.7e5, Ml=0)
    values = {r"\Delta_{1+2}": found.terms[0], r"\Delta_2": found.terms[0], r"\Delta_1": found.terms[5]}
    return values | {r"\Delta_{sh}": beam.shrinkage, "r_I": beam.ratio}, found.ultimate


TIES = {
    "cracked-neutral-axis": {"rectangle": neutral_axis, "tee": partial(neutral_axis, bw=25, hf=6)},
    "deflection-coefficient": {"K": span_factor, "cantilever": lambda _: ({}, deflection.CANTILEVER_FACTOR)},
    "shrinkage-curvature": {
        "cantilever": lambda _: ({}, deflection.SHRINKAGE_FACTORS["cantilever"]),
        "simple": lambda _: ({}, deflection.SHRINKAGE_FACTORS["simple"]),
    },
    "thickness-formulas-meet": {"stiff": thickness},
    "end-rotation": {"sag": end_rotation},
    "harped-camber": {"camber": camber, "lasting": lasting},
    "composite-multipliers": {
        "shored": partial(composite, deflection.shored),
        "unshored": partial(composite, deflection.unshored),
    },
}
