"""Note D against the syllabus's tables, and at other givens against hand formulas."""

import math
import random

import pytest
from pytest import approx

import rclib
from rclib import InputError, steel
from rclib._core.figures import Label
from rclib._course.note_d.procedures import sway_frame

A36 = steel.Steel()


def Fa(s, Fy=2500):
    q = s / math.sqrt(2 * math.pi**2 * 2.1e6 / Fy)
    return Fy * (1 - q * q / 2) / (5 / 3 + 3 * q / 8 - q**3 / 8) if q <= 1 else 12 * math.pi**2 * 2.1e6 / (23 * s * s)


def failed(sheet):
    return {check.key for check in sheet.checks if not check.ok and check not in sheet.superseded}


def test_the_tables_of_allowable_stress_and_stiffness_reduction():
    stresses = [1500, 1432, 1337, 1219, 1079, 919.3, 738.6, 551.7, 422.4, 333.8, 270.3]
    assert [steel.allowable_stress(A36, s) for s in range(0, 201, 20)] == approx(stresses, rel=5e-4)
    factors = [1, 0.995, 0.953, 0.870, 0.753, 0.606, 0.438, 0.262, 0.097, 0, 0]
    assert [steel.stiffness_reduction(A36, fa) for fa in range(600, 1601, 100)] == approx(factors, abs=6e-4)


@pytest.mark.parametrize(("PL", "Lc", "Fy"), [(0, 900, 2500), (50, 450, 2500), (120, 350, 3500), (110, 350, 2500)])
def test_the_sway_column_satisfies_the_charts_equation(PL, Lc, Fy):
    sheet = rclib.example("D.1", PL=PL, Lc=Lc, Fy=Fy)
    G, u = sheet["SRF"] * (18_800 / Lc) / (20_000 / 900), math.pi / sheet["K_b"]
    assert G * u * math.sin(u / 2) == approx(6 * math.cos(u / 2), abs=1e-5)
    assert sheet["Pa_b"] == approx(Fa(sheet["K_b"] * Lc / 13, Fy) * 0.1108)
    assert sheet["ok_b"] == (sheet["Pa_b"] >= 65 + PL)


def test_the_heavier_section_is_kept_when_the_lighter_fails():
    kept, neither = rclib.example("D.1", PL=100), rclib.example("D.1", PL=130)
    assert kept.ok and not kept["ok_b"] and failed(neither) == {"load"}


def test_a_base_keeps_its_conventional_G():
    sheet = rclib.calculator("steel-column", foot="pinned")
    assert sheet["G_foot"] == 10 and sheet["G_top"] == approx(3 * sheet["SRF"]) and sheet["SRF"] < 1


def test_a_column_beyond_the_slenderness_limit_gets_no_load():
    sheet = rclib.calculator("steel-column", Ly=1510)
    assert failed(sheet) == {"slenderness"} and "Pa" not in sheet.results


@pytest.mark.parametrize(("h", "L"), [(25, 1500), (60, 900)])
def test_four_angles(h, L):
    s, sheet = L / math.sqrt(82.4 / 16.7 + (h / 2 - 2.29) ** 2), rclib.example("D.2", h=h, L=L)
    assert (sheet["Pa"], sheet["L1_max"]) == approx((Fa(s) * 0.0668, 0.75 * s * 1.44))


@pytest.mark.parametrize(("h", "g", "theta", "double"), [(22, 14, 65, False), (47, 38, 60, False), (50, 41, 45, True)])
def test_single_and_double_lacing(h, g, theta, double):
    sheet, angle = rclib.example("D.3", P=90, h=h, g=g, theta=theta, t_lace=1.2), math.radians(theta)
    r = math.sqrt(min(7440 / 55.74, 373 / 55.74 + (h / 2 - 2.33) ** 2))
    k, bars, pitch, limit = (0.7, 4, g, 200) if double else (1, 2, 2 * g, 140)
    slender = k * g / math.sin(angle) * math.sqrt(12)
    assert sheet.ok and sheet["double_lacing"] is double and sheet["Pa"] == approx(Fa(750 / r) * 0.11148)
    assert sheet["t_lace_req"] == approx(slender / limit)
    assert sheet["b_lace_req"] == approx(1800 / (bars * math.sin(angle)) / Fa(slender / 1.2) / 1.2)
    assert sheet["Lr_component"] == approx(pitch / math.tan(angle) / math.sqrt(373 / 55.74))


@pytest.mark.parametrize("t", [0.3, 0.5])
def test_a_thin_lacing_bar_is_revised(t):
    sheet = rclib.example("D.3", t_lace=t)
    assert sheet.ok and sheet["lr_lace"] > 140 and sheet["b_lace"] == 4.5 and ("Fa_lace" in sheet.results) == (t == 0.5)


@pytest.mark.parametrize(
    ("givens", "key"),
    [
        ({"P": 135}, "load"),
        ({"theta": 55}, "lacing_angle"),
        ({"t_lace": 0.55}, "lacing_slenderness"),
        ({"b_lace": 1}, "lacing_width"),
        ({"parts": "angles", "L": 250}, "part"),
    ],
)
def test_each_check_of_a_laced_column_can_fail_alone(givens, key):
    assert failed(rclib.calculator("laced-column", **givens)) == {key}


@pytest.mark.parametrize(("P", "N", "B", "governs"), [(30, 31, 30, "inner"), (160, 60, 34, "m"), (160, 36, 50, "n")])
def test_the_combined_method_on_each_branch(P, N, B, governs):
    sheet, fp = rclib.example("D.4", P=P, N=N, B=B), 1000 * P / (N * B)
    lam = min(2 * math.sqrt(fp / 147) / (1 + math.sqrt(1 - fp / 147)), 1)
    assert sheet["t_req"] == approx(2 * max((N - 28.5) / 2, (B - 24) / 2, 7.5 * lam) * math.sqrt(fp / 2500))
    assert sheet["governs"] == governs


def test_a_light_load_gives_the_thickness_of_murray_and_stockwell():
    sheet = rclib.calculator("base-plate", P=50, chosen=True, N=30, B=30)
    assert sheet["lam"] < 1 and sheet["t_req"] == approx(sheet["t_murray"]) and sheet["t_req"] < sheet["t_thornton"]


@pytest.mark.parametrize("seed", range(25))
def test_a_sized_plate_passes_and_a_narrower_one_does_not(seed):
    rng = random.Random(seed)
    N2, B2 = rng.uniform(35, 120), rng.uniform(35, 120)
    base = steel.Base(P=rng.uniform(0.1, 1) * 73.5 * N2 * B2, d=30, bf=20, fc=210, N2=N2, B2=B2)
    N, B = steel.plate_size(A36, base, steel.plate_area(A36, base).N)
    assert 73.5 * min(N2 / N, B2 / B, 2) * N * B >= base.P
    assert B == 20 or not steel.check_bearing(A36, base, N, math.ceil(B) - 1).check


def test_the_pedestal_example_widens_its_plate_and_a_small_support_gets_none():
    sheet, small = rclib.example("D.5"), rclib.calculator("base-plate", N2=40, B2=40)
    assert (sheet["N_final"], sheet["B_final"], sheet["t"]) == (32, 30, 3)
    assert failed(small) == {"support"} and "t" not in small.results


@pytest.mark.parametrize(
    ("id", "givens", "field"),
    [
        ("D.5", {"N": 24}, "N"),
        ("D.5", {"B": 51}, "B"),
        ("D.5", {"N2": 20}, "N2"),
        ("D.3", {"g": 30}, "g"),
        ("D.2", {"c": 23}, "c"),
    ],
)
def test_impossible_geometry_is_refused(id, givens, field):
    with pytest.raises(InputError) as caught:
        rclib.example(id, **givens)
    assert caught.value.field == field


def test_a_plate_on_a_narrow_wall_takes_lambda_from_the_similar_area():
    sheet, fp = rclib.example("D.4", P=45, N2=250, B2=32, N=32, B=32), 45_000 / 32**2
    lam = 2 * math.sqrt(fp / 73.5) / (1 + math.sqrt(1 - fp / 73.5))
    assert sheet["t_req"] == approx(2 * lam * 7.5 * math.sqrt(fp / 2500)) and sheet["t"] == 2


def test_the_alignment_chart_is_lettered_as_its_caption_says():
    letters = {mark.text.text for mark in sway_frame(3).panels[1] if isinstance(mark, Label)}
    assert {"$G_A$", "$K$", "$G_B$"} <= letters
    assert not any("psi" in letter for letter in letters)


def test_a_lacing_bar_has_its_own_allowable_stress():
    grade = steel.Steel()
    column, bar = (steel.allowable_stress(grade, 100, lacing=lacing) for lacing in (False, True))
    assert bar == column
    assert bar.symbol != column.symbol and bar.label != column.label
