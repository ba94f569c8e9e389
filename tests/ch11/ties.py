"""Ties between the derivations of chapter 11 and the library."""

from rclib import Materials, prestress
from rclib.codes import EIT_1008_38 as CODE
from rclib.prestress import Bonded, Demands, PrestressedSection, Properties, TendonSteel

MAT, GROSS = Materials(350, 4000), Properties(A=1800, Ic=540_000, yb=30, yt=30)


def modulus(index):
    def tie(rng):
        Md, MT, R = rng.uniform(5e5, 1e6), rng.uniform(2e6, 4e6), rng.uniform(0.8, 0.9)
        limits = (*prestress.stress_limits(CODE, "transfer", 280), *prestress.stress_limits(CODE, "total", 350))
        values = {rf"\sigma_{{{key}}}": limit for key, limit in zip(("ci", "ti", "cs", "ts"), limits, strict=True)}
        demands = Demands(Md=Md, Ms=Md, MT=MT, R=R, fci=280, fc=350)
        return values | {"M_d": Md, "M_T": MT, "R": R}, demands.moduli()[index]

    return tie


def lost(rng, days=None):
    at, kind = Bonded(1800, 540_000, rng.uniform(5, 20), 6e5, 4e5), prestress.RELAXATION["low_relaxation"]
    return prestress.losses(
        CODE, TendonSteel(), kind, at, Aps=6, jack_ratio=0.7, fci=280, fc=350, VS=9, RH=70, days=days
    )


def shortening(rng):
    found = lost(rng)
    return {"E_{ps}": CODE.Eps, "E_{ci}": CODE.Ec(280), "f_{cir}": found.fcir}, found.ES


def in_turn(rng):
    found = lost(rng, days=5)
    return {}, found.ES * CODE.Ec(280) / (CODE.Eps * found.fcir)


def friction(linear):
    def tie(rng):
        x, alpha = rng.uniform(500, 3000), rng.uniform(0, 0.8)
        z = prestress.friction_exponent(k=3e-5, x=x, mu=0.2, alpha=alpha)
        values = {"P_j": 1e5, "k": 3e-5, "x": x, r"\mu": 0.2, r"\alpha": alpha, "z": z}
        return values, prestress.force_after_friction(CODE, 1e5, z, linear=linear)

    return tie


def moment(rng):
    state = prestress.strength(MAT, PrestressedSection(b=30, dp=50, Aps=rng.uniform(1, 7)), 17_000)
    return {r"\omega_p": state.omega_p}, state.Mn / (350 * 30 * 50**2)


def depth(rng):
    fps = rng.uniform(14_000, 17_000)
    Aps = CODE.highest_index(MAT.beta1()) * 350 * 30 * 50 / fps
    return {}, prestress.strength(MAT, PrestressedSection(b=30, dp=50, Aps=Aps), fps).a / MAT.beta1() / 50


def cracking(Sc):
    def tie(rng):
        Pe, e = rng.uniform(5e4, 1e5), rng.uniform(5, 20)
        values = {"P_e": Pe, "e": e, "f_r": 37, "A_c": GROSS.A, "S_b": GROSS.Sb, "S_c": Sc, "M_d": 9e5}
        return values, prestress.cracking_moment(GROSS, fr=37, Pe=Pe, e=e, Sc=Sc, Md=9e5)

    return tie


TIES = {
    "required-moduli": {"St": modulus(0), "Sb": modulus(1)},
    "elastic-shortening": {"ES": shortening, "Kes": in_turn},
    "friction-law": {"exponential": friction(False), "linear": friction(True)},
    "prestressed-index": {"moment": moment, "depth": depth},
    "prestressed-cracking": {"composite": cracking(27_000), "plain": cracking(None)},
}
