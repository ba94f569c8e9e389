"""Nominal strengths against the `concreteproperties` package, which shares no code or method with ours.

It is given our material laws, in kgf and cm. It cuts each bar out of the concrete, where we deduct a bar wholly
once its centre is inside the block; that, and its polygonal circles, are what is left between the two.
"""

import math
import random
import warnings

import pytest

from rclib import Materials, columns
from rclib.columns import Column
from rclib.compatibility import Circle


def theirs(mat, column):
    from concreteproperties import stress_strain_profile as law
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.library import circular_section_by_area, rectangular_section

    block = law.RectangularStressBlock(float(mat.fc), 0.85, float(mat.beta1()), 0.003)
    concrete = Concrete("concrete", 1, law.ConcreteLinear(float(mat.Ec())), "grey", block, 0)
    steel = SteelBar("steel", 1, law.SteelElasticPlastic(float(mat.fy), 2.04e6, 1), "black")
    b, h = float(column.b), float(column.h)
    if isinstance(column.shape, Circle):
        geometry = circular_section_by_area(float(column.Ag), 48, concrete)
    else:
        geometry = rectangular_section(h, b, concrete).shift_section(-b / 2, -h / 2)
    for x, y in column.places:
        geometry = add_bar(geometry, column.Ast / len(column.places), steel, x, -y, 8)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return ConcreteSection(geometry, moment_centroid=(0, 0))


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
    found = theirs(mat, column).ultimate_bending_capacity(n=Pn)
    assert section.strength(section.depth_at_load(Pn))[1] == pytest.approx(found.m_x, rel=0.01)


@pytest.mark.parametrize("seed", range(8, 14))
def test_bending_about_both_axes(seed):
    rng, mat, column, Pn = drawn(seed)
    Pu = Pn * columns.nominal_phi(mat, column, Pn)
    state = columns.check_biaxial(mat, column, Pu, rng.uniform(1, 3), rng.uniform(1, 3)).state
    found = theirs(mat, column).ultimate_bending_capacity(theta=-state.angle, n=state.Pn)
    assert math.dist((state.Mx, state.My), (abs(found.m_x), abs(found.m_y))) < 0.01 * found.m_xy
