"""Nominal strengths against the `concreteproperties` package, which shares no code or method with ours.

It cuts each bar out of the concrete, where we deduct a bar wholly
once its centre is inside the block; that, and its polygonal circles, are what is left between the two.
"""

import math
import random

import pytest
from support.outside import outside_section

from rclib import Materials, columns
from rclib.columns import Column


def drawn(seed, circle=False):
    rng = random.Random(seed)
    mat, b, h = (
        Materials(rng.uniform(210, 490), rng.choice([3000, 4000, 5000])),
        rng.uniform(30, 50),
        rng.uniform(45, 75),
    )
    if circle:
        column = Column.ring(h=h, Ds=h - 12, n_bars=rng.choice([7, 8, 10]), Ast=rng.uniform(0.01, 0.03) * h * h)
    else:
        column = Column.four_faces(
            b=b, h=h, d_prime=6, n_bars=rng.choice([4, 8, 10]), Ast=rng.uniform(0.01, 0.035) * b * h
        )
    return rng, mat, column, rng.uniform(0, 0.7) * float(columns.axial_limit(mat, column).Po)


@pytest.mark.parametrize("seed", range(8))
def test_bending_about_one_axis(seed):
    _rng, mat, column, Pn = drawn(seed, circle=seed % 3 == 2)
    section = column.section(mat)
    found = outside_section(mat, column).ultimate_bending_capacity(n=Pn)
    assert section.strength(section.depth_at_load(Pn))[1] == pytest.approx(found.m_x, rel=0.01)


@pytest.mark.parametrize("seed", range(8, 14))
def test_bending_about_both_axes(seed):
    rng, mat, column, Pn = drawn(seed)
    Pu = Pn * columns.nominal_phi(mat, column, Pn)
    state = columns.check_biaxial(mat, column, Pu, rng.uniform(1, 3), rng.uniform(1, 3)).state
    found = outside_section(mat, column).ultimate_bending_capacity(theta=-state.angle, n=state.Pn)
    assert math.dist((state.Mx, state.My), (abs(found.m_x), abs(found.m_y))) < 0.01 * found.m_xy
