"""Ties between the derivations of note D and the library."""

from rclib import steel


def transition(rng):
    grade = steel.Steel(rng.uniform(2400, 4000))
    return {"E": grade.E, "F_y": grade.Fy}, steel.transition_slenderness(grade)


def branch(side):
    def tie(rng):
        grade = steel.Steel(rng.uniform(2400, 4000))
        return {"F_y": grade.Fy}, steel.allowable_stress(grade, side * steel.transition_slenderness(grade))

    return tie


def reduction(rng):
    grade, q = steel.Steel(rng.uniform(2400, 4000)), rng.uniform(0.1, 0.95)
    fa = steel.allowable_stress(grade, q * steel.transition_slenderness(grade))
    return {"q": q, "FS": grade.code.column_safety(q)}, steel.stiffness_reduction(grade, fa)


def joined(rng):
    b, t = rng.uniform(10, 30), rng.uniform(1, 3)
    return {"b": b, "t": t}, steel.two_channels(A1=b * t, Ix1=t * b**3 / 12, Iy1=b * t**3 / 12, cy=t / 2, h=2 * t).Iy


def plate(pick):
    def tie(rng):
        grade, base = steel.Steel(), steel.Base(P=rng.uniform(3e4, 7e4), d=30, bf=20, fc=210, N2=50, B2=40)
        area, bearing = steel.plate_area(grade, base), steel.check_bearing(grade, base, 48, 30)
        found = steel.plate_thickness(grade, base, 48, 30, fp=bearing.fp, Fp=bearing.Fp)
        c, _t = steel.murray_stockwell(grade, base, fp=bearing.fp, Fp=bearing.Fp)
        values = {"P": base.P, "{f'_c}": 210, "A_2": 2000, "A_1": area.required, r"\Delta": area.Delta, "F_y": 2500}
        values |= {
            "m": found.m,
            "f_p": bearing.fp,
            "d": 30,
            "b_f": 20,
            "X": found.X,
            "A_H": 600 * bearing.fp / bearing.Fp,
        }
        return values, {"A1": area.confined, "N": area.N, "t": found.t_cantilever, "c": c, "lam": found.lam}[pick]

    return tie


TIES = {
    "steel-transition": {"Cc": transition, "inelastic": branch(1 - 1e-7), "elastic": branch(1 + 1e-7)},
    "stiffness-reduction": {"SRF": reduction},
    "joined-plates": {"joined": joined},
    "plate-area": {"A1": plate("A1")},
    "plate-proportions": {"N": plate("N")},
    "plate-cantilever": {"t": plate("t")},
    "plate-lambda": {"c": plate("c"), "lam": plate("lam")},
}
