"""Punching shear: the section's properties by integration, and equilibrium of its stresses."""

import math
from itertools import pairwise

import numpy as np
import pytest

from rclib import InputError, Materials, punching
from rclib.codes import EIT_1008_38 as CODE

each = pytest.mark.parametrize("position", ["interior", "edge", "edge-parallel", "corner"])


def along_perimeter(section, values):
    """Length, x and a linearly varying value of many short pieces."""
    t = (np.arange(2000) + 0.5) / 2000
    sides = pairwise(zip(section.corners, values, strict=True))
    pieces = [(math.dist(a, b) / 2000 + 0 * t, a[0] + t * (b[0] - a[0]), u + t * (v - u)) for (a, u), (b, v) in sides]
    return np.concatenate(pieces, axis=1)


@each
def test_the_stresses_balance_the_shear_and_their_share_of_the_moment(position):
    section = punching.critical_section(position, c1=60, c2=35, d=18)
    found = punching.shear_stresses(CODE, section, 20_000, 5e5)
    ds, x, v = along_perimeter(section, found.at_corners)
    arm = x - np.average(x, weights=ds)
    twist = sum(abs(a[0] - b[0]) for a, b in pairwise(section.corners)) * 18**3 / 12
    J = 18 * (ds * arm**2).sum() + twist
    assert ds.sum() == pytest.approx(section.b0) and 18 * (ds * v).sum() == pytest.approx(20_000)
    assert found.transfer.J_over_c * found.transfer.c == pytest.approx(J, rel=1e-5)
    assert 18 * (ds * v * arm).sum() == pytest.approx(found.transfer.gamma_v * 5e5 * (1 - twist / J), rel=1e-5)


@each
def test_a_moment_across_acts_as_one_along_the_turned_section(position):
    section = punching.critical_section(position, c1=60, c2=35, d=18)
    across = punching.shear_stresses(CODE, section, 9000, 2e5, Mu_across=-4e5)
    along = punching.shear_stresses(CODE, section.turned(), 9000, -4e5, Mu_across=2e5)
    assert across.vu == pytest.approx(along.vu)


def test_the_free_ends_govern_under_a_large_moment():
    found = punching.shear_stresses(CODE, punching.critical_section("edge", c1=40, c2=40, d=14), 1000, 5e5)
    assert found.vu == pytest.approx(-found.at_corners[0]) and found.vu > found.at_corners[1]


@pytest.mark.parametrize(
    ("position", "c1", "c2", "k"),
    [("interior", 40, 40, 1.06), ("interior", 20, 80, 0.81), ("interior", 180, 180, 0.81), ("corner", 190, 190, 0.81)],
)
def test_each_limit_can_govern(position, c1, c2, k):
    limits = punching.critical_section(position, c1=c1, c2=c2, d=20).limits(Materials(256, 4000))
    assert limits.phi_vc == pytest.approx(0.85 * k * 16)


def test_an_overhang_lengthens_only_the_open_sides():
    section = punching.critical_section("edge", c1=40, c2=30, d=20, overhang=5)
    assert (section.b1, section.b2, section.b0) == (55, 50, 160)
    with pytest.raises(InputError, match="position"):
        punching.critical_section("middle", c1=40, c2=30, d=20)
