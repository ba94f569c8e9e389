"""Thickness and stiffness of two-way slabs, against hand calculations and the code's tables."""

import pytest
from pytest import approx

from rclib import InputError, Materials, slabs
from rclib.codes import EIT_1008_38 as CODE


@pytest.mark.parametrize(
    ("fy", "panel", "expected", "rule"),
    [
        (2400, {"alpha_edge": 0}, 600 / 33, "table"),
        (3500, {"alpha_edge": 0.79}, (600 / 33 + 600 / 30) / 2, "table"),
        (4000, {"alpha_edge": 0.8}, 600 / 33, "table"),
        (5000, {"drops": True}, 600 / 34, "table"),
        (4200, {"alpha_m": 1.2}, 660 / (36 + 5 * 1.5), "flexible"),
        (4200, {"alpha_m": 3, "alpha_edge": 0.5}, 1.1 * 660 / (36 + 9 * 1.5), "stiff"),
        (4000, {"ln2": 250, "ln1": 250}, 12, "least"),
        (4000, {"ln2": 250, "ln1": 250, "drops": True}, 10, "least"),
        (4000, {"ln2": 250, "ln1": 250, "alpha_m": 3}, 9, "least"),
    ],
)
def test_minimum_thickness(fy, panel, expected, rule):
    found = slabs.minimum_thickness(Materials(280, fy), **{"ln1": 400, "ln2": 600} | panel)
    assert (found.h_min, found.rule.value) == (approx(expected), rule)


@pytest.mark.parametrize(("fy", "ln1", "said"), [(5500, 600, "ends at"), (4000, 290, "one-way")])
def test_outside_the_thickness_rules(fy, ln1, said):
    with pytest.raises(InputError, match=said):
        slabs.minimum_thickness(Materials(280, fy), ln1=ln1, ln2=600)


def test_torsion_of_an_edge_beam():
    beam = slabs.effective_beam(CODE, bw=30, hb=60, h=15, edge=True)
    found = slabs.beam_torsion(CODE, beam)
    assert found.web_whole == found.C == approx(0.685 * 30**3 * 20 + 39_994, rel=1e-5)
    assert found.flange_whole == approx(0.58 * 30**3 * 15 + 0.874 * 15**3 * 25)
    assert slabs.torsion_ratio(found.C, l2=600, h=15) == approx(found.C / (100 * 15**3))


@pytest.mark.parametrize(("l2", "share"), [(250, 0.90), (500, 0.75), (1000, 0.45)])
def test_column_strip_shares_meet_the_codes_tables(l2, share):
    assert slabs.column_strip_shares(CODE, l1=500, l2=l2, alpha1=9, beta_t=9)[2:] == approx([share] * 3)
    assert slabs.column_strip_shares(CODE, l1=500, l2=l2)[2:] == approx((1, 0.6, 0.75))


def test_equivalent_column():
    C = slabs.torsion_constant(CODE, (30, 18))
    assert slabs.equivalent_column(CODE, c1=30, c2=35, height=214, l2=600, C=C).Kec == approx(903.36, rel=1e-4)
