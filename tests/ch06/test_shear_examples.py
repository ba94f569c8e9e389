"""The examples of chapter 6 on their other branches, against hand formulas."""

import math

import pytest
from pytest import approx

from rclib import InputError, calculator, example


def test_a_heavy_load_halves_the_spacing_and_delays_the_wide_zone():
    sheet, unit = example("6.1", wu=9000, bar="DB16", n_legs=4), 0.85 * math.sqrt(210) * 1500
    assert sheet.ok and (sheet["s_max"], sheet["s_use"]) == (12.5, 12.5)
    assert sheet["x_wide"] == approx(4.5 - 1.63 * unit / 9000)


def test_a_light_load_needs_the_minimum_or_nothing():
    light, bare = example("6.1", wu=2000), example("6.1", wu=1000)
    assert (light["x_c"], light["s_use"]) == (0, 25) and "s_req" not in light.results
    assert bare.ok and bare["x_m"] == 0 and "s_use" not in bare.results


def test_a_crushing_web_and_a_deep_beam_get_no_stirrups():
    sheet = example("6.1", wu=13_000)
    assert not sheet.ok and not sheet["section_ok"] and "s_use" not in sheet.results
    with pytest.raises(InputError, match="deep beam"):
        example("6.1", L=2.4)


def test_high_tension_leaves_everything_to_revised_stirrups():
    sheet = example("6.2", NL=-30_000)
    assert (sheet["phiVc"], sheet["s_max"], sheet["design_ok"], sheet.ok) == (0, 10, False, True)
    assert sheet["s_req"] == approx(0.85 * 2 * math.pi * 0.81 / 4 * 2400 * 40 / 15_090)


def test_wide_ties_pass_only_below_half_the_concretes_strength():
    sheet = example("6.3", Vu=4000)
    assert (sheet["old_ok_1"], sheet["old_ok_2"]) == (True, False)


def test_a_sagging_joist_counts_its_bottom_bars():
    sheet = example("6.4", M_divisor=60)
    assert sheet["Mu_d"] > 0 and sheet["Vd_over_M"] == 1 and sheet["rho_w"] == approx(2 * math.pi * 0.64 / 300)


def test_a_short_taper_passes_at_d_but_is_revised():
    sheet = example("6.4", L_taper=60)
    assert sheet["bw_d"] == 15 and sheet["widened_ok"] and sheet.ok
    assert [check.ok for check in sheet.checks if check.key == "along_taper"] == [False, True]


def test_ribs_too_far_apart_are_not_joists():
    sheet = example("6.4", spacing=100)
    assert not sheet.ok and not sheet.results


def test_a_heavily_loaded_chord_has_closer_stirrups():
    sheet = example("6.5", Vu_t=9000, Vu_c=8000)
    phiVc = 0.4505 * (1 - 0.029 * 4900 / 375) * math.sqrt(420) * 300
    assert sheet["s_t"] == 11.25 and sheet["Av_t"] == approx((9000 - phiVc) * 11.25 / (3400 * 24))
    assert sheet["top_needs_stirrups"] and sheet.conclusion.verdict == "caution"


def test_an_overloaded_interface_fails():
    sheet = example("6.6", wL_1=1500, wL_2=4500, wL_3=6500)
    assert [sheet[f"regime_{n}"] for n in (1, 2, 3)] == [2, 2, 3]
    assert not sheet["friction_cap_ok"] and not sheet.ok


def test_the_designers_envelope():
    sheet = calculator("stirrup-designer", pattern=True, PL=2000)
    V0, Vm = 6560 * 3.5 + 1700, 3060 * 7 / 8 + 1700
    assert sheet["Vu"] == approx(V0 - (V0 - Vm) * 0.54 / 3.5)


def test_a_measured_splitting_strength_replaces_the_root():
    sheet = calculator("concrete-shear", Nu=0, tested=True, fct=24)
    assert sheet["phiVc"] == approx(0.4505 * 24 / 1.8 * 30 * 49)


def test_a_rib_too_deep_to_be_a_joist_gets_no_joist_strength():
    deepest, deeper = (calculator("joist-end", d=d, hf=8) for d in (40, 41))
    assert deepest.ok and [check.key for check in deeper.checks if not check] == ["rib_depth"]
    assert "phiVc_simple" not in deeper.results and not example("6.4", d=41).ok
