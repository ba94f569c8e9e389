"""Ties between the derivations of chapter 3 and the library."""

from rclib import Materials, cracking
from rclib.codes import EIT_1008_38 as CODE


def spacing(rng):
    z, fs, dc = rng.uniform(2e4, 3e4), rng.uniform(1500, 3000), rng.uniform(3, 8)
    return {"z": z, "f_s": fs, "d_c": dc}, cracking.widest_spacing(z_limit=z, fs=fs, dc=dc)


def bars(rng):
    n, dc = rng.uniform(2, 9), rng.uniform(3, 8)
    found = cracking.check_cracking(Materials(280, 4000), width=40, dc=dc, dcg=dc, count=n, z_limit=26_000)
    return {"z": found.z, "f_s": found.fs, "d_c": dc, "b_w": 40}, n


def share(rng):
    r = rng.uniform(0.3, 3)
    return {"r": r, r"\phi": 0.9}, CODE.phi_flexure * (r + 1) / CODE.factored(1, r)


def width(rng):
    z = rng.uniform(1e4, 3e4)
    return {"z": z, r"\beta": 1.2}, cracking.crack_width(CODE, z).shown


TIES = {
    "spacing-from-z": {"s": spacing},
    "bars-from-z": {"n": bars},
    "service-stress": {"share": share},
    "crack-width-units": {"w": width},
}
