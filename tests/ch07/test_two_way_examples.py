"""The examples of chapter 7 on their other branches, against hand formulas."""

import math

import pytest
from pytest import approx

from rclib import calculator, example


def failed(sheet):
    return [check.key for check in sheet.checks if not check.ok and check not in sheet.superseded]


def test_the_other_direction_of_the_flat_plate():
    sheet = example("7.1", l1=4.2, l2=5.5)
    assert sheet.ok and sheet["h_min"] == approx(17) and sheet["As_min"] == approx(0.0018 * 210 * 17)
    assert sheet["Mo"] == approx(1041.6 * 5.5 * 3.8**2 / 8)


def test_a_long_column_lowers_the_punching_stress_and_a_wide_one_the_span():
    sheet = example("7.1", c1=200, c2=40)
    assert sheet["Mo"] == approx(1041.6 * 4.2 * (0.65 * 5.5) ** 2 / 8)
    assert sheet["phiVc_punch"] == approx(0.85 * 0.27 * 2.8 * math.sqrt(280) * 536 * 14)


def test_the_band_is_revised_only_when_it_must_be():
    assert example("7.1").superseded and not example("7.1", n_band=5).superseded


def test_the_edge_column_fails_before_the_interior_one():
    assert failed(example("7.1", wL=500)) == ["edge_joint"]


@pytest.mark.parametrize(
    ("id", "change", "limit"),
    [
        ("7.1", {"wL": 1100}, "live_to_dead"),
        ("7.1", {"l1": 8.5}, "panel_shape"),
        ("7.2", {"hb_int": 25}, "beam_contrast"),
    ],
)
def test_outside_the_limits_there_are_no_moments(id, change, limit):
    sheet = example(id, **change)
    assert failed(sheet) == [limit] and "Mo" not in sheet.results


def test_flexible_beams_take_less_and_leave_punching_to_the_slab():
    sheet = example("7.2", hb_int=35, hb_edge=40, h=18)
    r, alpha_m = 6.5 / 5.5, (sheet["alpha_1"] + sheet["alpha_2"]) / 2
    k = sheet["alpha_1"] * r
    assert k < 1 and "punching" in [check.key for check in sheet.checks]
    assert sheet["h_min"] == approx(615 * (0.8 + 4 / 14) / (36 + 5 * 615 / 515 * (alpha_m - 0.2)))
    assert sheet["Mbeam_first_neg"] == approx(0.85 * k * (0.75 + 0.3 * k * (1 - r)) * 0.7 * sheet["Mo"])
    assert sheet["Vu_beam_1"] == approx(k * sheet["wu"] * 5.5**2 / 4000)


def test_a_very_stiff_edge_beam_counts_only_to_the_cap():
    sheet = example("7.2", hb_edge=85)
    assert sheet["beta_t"] > 2.5 and sheet["pct_ext_neg"] == approx(sheet["pct_int_neg"])


@pytest.mark.parametrize(("edge", "share"), [("flat", 0.26), ("unrestrained", 0), ("restrained", 0.65 * 0.75)])
def test_the_strips_edge_conditions(edge, share):
    sheet = calculator("direct-design-strip", edge=edge)
    assert sheet["Mcs_ext_neg"] == approx(share * 1.392 * 5 * 5.55**2 / 8)


def test_a_corner_adds_the_stresses_of_both_moments():
    b, d = 45 + 16.5 / 2, 16.5
    modulus = (5 * b**2 * d + 2 * d**3) / 6
    sheet = calculator("slab-column-joint", position="corner", Mu_across=5000)
    assert sheet["vu"] == approx(15_000 / (2 * b * d) + 2 * 0.4 * 5e5 / modulus) and not sheet.ok


def test_the_flat_plate_can_fail_by_moment_transfer_at_its_interior_column_alone():
    sheet = example("7.1", l1=4, l2=5.5, c1=60, c2=30, h=18, wL=900)
    wu, b1, b2 = 1.4 * (432 + 98) + 1.7 * 900, 75, 45
    moment, gamma_v = 3.5 * 1.7 * 900 * 5.5 * 3.4**2, 1 - 1 / (1 + 2 / 3 * math.sqrt(b1 / b2))
    vu = wu * (22 - b1 * b2 / 1e4) / (240 * 15) + gamma_v * moment * 3 / (b1 * 15 * (b1 + 3 * b2) + 15**3)
    assert failed(sheet) == ["interior_joint"]
    assert next(check.demand for check in sheet.checks if check.key == "interior_joint") == approx(vu)


@pytest.mark.parametrize("edge", ["edge-beam", "beams"])
def test_a_token_beam_does_not_save_a_joint_that_punches(edge):
    assert "edge_joint" in failed(calculator("direct-design-strip", edge="flat", wL=600))
    assert "edge_joint" in failed(calculator("direct-design-strip", edge=edge, hb=21, wL=600))
    assert "edge_joint" not in [check.key for check in calculator("direct-design-strip", edge=edge, wL=600).checks]
