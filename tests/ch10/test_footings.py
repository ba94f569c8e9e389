"""Isolated footings, development lengths and the column's joint, against hand formulas."""

import random
from dataclasses import replace
from math import pi, sqrt

import pytest
from pytest import approx

import rclib
from rclib import InputError, Materials, Work, bar, development, footings

MAT = Materials(240, 4000)
DB20, DB25 = bar("DB20"), bar("DB25")


def strips(contact, L, B, n=2000):
    """(x from the centre, force) of thin strips of the pressure block."""
    length, high, low = float(contact.length), float(contact.q_max), float(contact.q_min)
    return [(L / 2 - length * t, (high + (low - high) * t) * B * length / n) for t in ((i + 0.5) / n for i in range(n))]


@pytest.mark.parametrize("share", [0, 0.1, 1 / 6, 0.25, 0.4, 0.47])
def test_the_pressure_holds_the_load_and_gives_the_shear_and_moment(share):
    pad, Pu = footings.Pad(L=400, B=250, h=70, d=60, c1=60, c2=40), 1.5e5
    design = footings.design_pad(MAT, pad, Pu, DB20, cover=7.5, Mu=Pu * share * 400)
    forces = strips(design.contact, 400, 250)
    assert sum(F for _x, F in forces) == approx(Pu)
    assert sum(F * x for x, F in forces) == approx(Pu * share * 400, rel=1e-4, abs=1)
    assert design.along.shear.demand == approx(sum(F for x, F in forces if x > 90), rel=2e-3)
    assert design.along.layer.steel.Mu == approx(sum(F * (x - 30) for x, F in forces if x > 30), rel=1e-4)
    assert design.across.layer.steel.Mu == approx(Pu / 250 * 105**2 / 2)


def test_a_moment_adds_to_the_punching_stress():
    pad = footings.Pad(L=300, B=300, h=60, d=50, c1=50, c2=50)
    design = footings.design_pad(MAT, pad, 2e5, DB20, cover=7.5, Mu=2e6)
    J = 50 * 100**3 / 6 + 100 * 50**3 / 6 + 50 * 100**3 / 2
    assert design.punching.demand == approx(2e5 * (1 - 1 / 9) / (400 * 50) + 0.4 * 2e6 * 50 / J)


@pytest.mark.parametrize(("moments", "key"), [({"M": 1.5e7}, "overturning"), ({"M": 3e6, "M_across": 3e6}, "kern")])
def test_a_base_outside_the_method_gives_a_failed_check_and_no_pressure(moments, key):
    work = Work()
    assert footings.contact_pressure(1e5, L=300, B=300, work=work, **moments) is None
    assert [check.key for check in work.failures] == [key]


def test_moments_both_ways_add_at_a_corner():
    contact = footings.contact_pressure(1e5, L=300, B=200, M=2e6, M_across=1e6)
    assert contact.q_max == approx(1e5 / 6e4 + 2e6 / (200 * 300**2 / 6) + 1e6 / (300 * 200**2 / 6))


def test_the_least_depth_just_passes():
    pad = footings.Pad(L=400, B=400, h=80, d=70, c1=75, c2=30)
    assert footings.least_depth(Materials(210, 4000), pad, 436_500) == approx(68.6, abs=0.05)
    oblong = replace(pad, B=200)
    d = footings.least_depth(MAT, oblong, 2e5)
    assert d == approx(2.5 * 162.5 / (0.85 * 0.53 * sqrt(240) + 2.5), abs=0.05)


def test_bars_supply_the_band_and_the_ends_within_the_spacing_limit():
    assert footings.band_steel(MAT.code, 60, long=450, short=300) == approx((48, 6))
    rng = random.Random(10)
    for _ in range(200):
        B, As = rng.uniform(120, 300), rng.uniform(10, 90)
        L = B * rng.uniform(1.01, 2.5)
        bars = footings.place_bars(MAT.code, As, DB20, width=L, h=50, cover=7.5, band=B)
        assert bars.number * pi >= As and bars.spacing <= 45 + 1e-9
        assert (B / bars.spacing + (not bars.each_end)) * pi >= 2 * As / (L / B + 1) * (1 - 1e-9)


@pytest.mark.parametrize(
    ("length", "expected"),
    [
        (lambda: development.tension_length(MAT, DB20, c=3, top=True), 0.283 * 4000 / sqrt(240) * 1.3 * 0.8 / 1.5 * 2),
        (lambda: development.tension_length(MAT, DB25, c=3, Ktr=2), 0.283 * 4000 / sqrt(240) / 2 * 2.5),
        (lambda: development.tension_length(Materials(800, 4000), DB25, c=9), 0.283 * 4000 / 27),
        (lambda: development.tension_length(MAT, DB25, c=9, used=0.1), 30),
        (lambda: development.simplified_length(MAT, DB25, cover=7.5, spacing=7), 1.5 * 0.19 * 1e4 / sqrt(240)),
        (lambda: development.hook_length(MAT, DB25, cover=4), 800 / sqrt(240)),
        (lambda: development.hook_length(MAT, DB25, cover=7.5, used=0.2), 20),
        (lambda: development.compression_length(Materials(400, 4000), DB25), 43),
        (lambda: development.compression_lap(Materials(180, 5000), DB20), 41 * 2 * 4 / 3),
        (lambda: development.compression_lap(MAT, bar("DB12"), bar("DB32")), 0.075 * 3.2 * 4000 / sqrt(240)),
        (lambda: development.tension_lap(MAT.code, 50), 65),
    ],
)
def test_development_lengths(length, expected):
    assert length() == approx(expected)


def test_a_plain_bar_has_no_length_in_tension():
    with pytest.raises(InputError, match="deformed"):
        development.tension_length(MAT, bar("RB12"), c=5)


def test_example_10_1_with_the_column_turned_and_other_loads():
    sheet = rclib.example("10.1", c1=35, c2=105, PD=120, B=3.8, d=55, fy=3000, n_bars=20)
    qu = (1.4 * 120 + 1.7 * 125) / 3.8**2
    assert sheet["Mu"] == approx(qu * 3.8 * 1.725**2 / 2)
    assert sheet["phiVc2"] == approx(0.85 * 0.27 * (2 + 4 / 3) * sqrt(210) * 500 * 55 / 1000)
    assert (sheet["As_min"], sheet["ld_avail"]) == approx((0.002 * 380 * 80, 130))
    assert not sheet["shear_ok"] and not sheet.ok


def test_example_10_2_with_piles_on_the_sections():
    sheet = rclib.example("10.2", c=90, d=80, h=95)
    assert sheet["Vu1"] == 0 and sheet["Vu2"] == approx(8 * sheet["Ru"] * (0.5 + 5 / 30))


def test_the_joint_examples_on_their_other_branches():
    small = rclib.example("10.3", B=1, n_dowels=8)
    gain = sqrt(100 * 55 / (75 * 30))
    assert small["k_bearing"] == approx(gain) and small["bearing_ok"] is (gain * 0.595 * 210 * 2250 >= 436_500)
    assert rclib.example("10.3", Pu=520)["As_req"] == approx((520_000 - 0.595 * 350 * 2250) / 2800)
    light = rclib.example("10.4", PD=40)
    assert (light["As_req"], light["l_ftg"]) == approx((4.5, 20)) and not light.superseded
    assert rclib.example("10.5", Vu=30)["smooth_ok"] and not rclib.example("10.5", fc=210).ok
    assert rclib.example("10.5", fc=210)["phiVn_fc"] == approx(0.85 * 42 * 0.9)
    assert rclib.example("10.6", Pu=300)["Ab_req"] == approx(14 * 45**2 / 2400)


@pytest.mark.parametrize(("id", "d"), [("10.1", 75), ("10.2", 49), ("A.2", 94), ("B.2", 39), ("B.5", 99)])
def test_an_example_fails_a_depth_that_leaves_no_cover(id, d):
    sheet = rclib.example(id, d=d)
    assert not sheet.ok and "real_depth" in {check.key for check in sheet.checks if not check.ok}


def test_the_welded_bars_of_a_precast_column_develop_its_tie_in_tension():
    light = rclib.example("10.6", Pu=100, n_bars=4, bar="DB25")
    ld = 0.283 * 4000 * 2.5 / (350**0.5 * (3.5 + 1.25) / 2.5)
    assert (light["l_bar"], light["l_welded"]) == approx((20, 30))
    tight = rclib.example("10.6", Pu=100, n_bars=4, bar="DB25", c=60)
    assert tight["l_welded"] == approx(ld * (14 * 3600 / 4000) / 19.635, rel=1e-4)
