"""Effective length, the magnifiers at their limits, and the frame examples on their other branches."""

import math

import pytest

import rclib
from rclib import InputError, Work, slenderness
from rclib.codes import EIT_1008_38 as CODE


@pytest.mark.parametrize(
    ("ends", "braced", "sway"),
    [
        ((0, 0), 0.5, 1),
        ((1, 1), 0.774, 1.317),
        ((5, 5), 0.930, 2.228),
        ((1, 10), 0.860, 1.903),
        ((0, math.inf), 0.699, 2),
    ],
)
def test_effective_length_factors(ends, braced, sway):
    for swaying, expected in ((False, braced), (True, sway)):
        assert slenderness.effective_length_factor(*ends, sway=swaying) == pytest.approx(expected, abs=6e-4)
        assert slenderness.approximate_length_factor(*ends, sway=swaying) > 0.97 * expected


def test_a_sway_column_with_two_pins_is_refused():
    with pytest.raises(InputError, match="mechanism"):
        slenderness.effective_length_factor(math.inf, math.inf, sway=True)


@pytest.mark.parametrize("Pu", [750_000, 750_001, 2e6])
def test_at_or_above_three_quarters_of_the_critical_load_there_is_no_magnifier(Pu):
    work = Work()
    found = slenderness.magnify_braced(CODE, Pu=Pu, M2=1e6, moment_ratio=1, Pc=1e6, h=40, work=work)
    assert found.delta is found.Mc is slenderness.magnifier_by_critical_loads(CODE, Pu, 1e6, work=work) is None
    assert ["unstable" in check.hint.text for check in work.failures] == [True, True]


def test_the_least_moment_is_magnified_as_a_uniform_one():
    sheet = rclib.example("9.1", M1_A3=2, M2_A3=6, EI_formula="9-12")
    Pc = math.pi**2 * sheet["EI_9_12"] / (sheet["k_A3"] * 650) ** 2
    assert (sheet["Cm"], sheet["Pc"], sheet["Mc"]) == pytest.approx((1, Pc, 15 / (1 - 500 / (0.75 * Pc))))


def test_a_short_column_is_not_magnified():
    sheet = rclib.example("9.1", M1_A3=-3, M2_A3=6)
    assert (sheet["delta_ns"], sheet["Mc"], sheet["ok_A3"]) == (1, 6, True)


def test_the_frame_examples_give_no_magnifier_outside_their_limits():
    for sheet in (
        rclib.example("9.1", delta_o=0.5),
        rclib.example("9.1", h_A3=35),
        rclib.example("9.2", lu=10, lc=10.25),
    ):
        assert not sheet.ok and not {"delta_ns", "delta_s_Q", "delta_s_Pc"} & sheet.results.keys()


def test_above_one_and_a_half_the_critical_loads_decide():
    sheet = rclib.example("9.2", delta_o=1.6)
    assert "delta_s_Q" not in sheet.results and "delta_s_Pc" in sheet.results and not sheet.ok


def test_the_sway_frame_with_one_concrete():
    sheet = rclib.example("9.2", fc_beam=420)
    assert [sheet[key] for key in ("k_C1", "k_edge2", "k_C2", "sum_Pc")] == pytest.approx(
        [1.765, 1.561, 1.775, 44_992], rel=1e-3
    )


def test_a_long_sway_column_is_magnified_between_its_ends_too():
    sheet = rclib.calculator("sway-magnifier", lu=7.5, k=1.1, Pu=160, M1ns=3, M1s=5, method="index")
    assert next(check for check in sheet.checks if check.key == "strength").demand.shown > 1.5 * sheet["M2"]


@pytest.mark.parametrize("id", ["braced-magnifier", "sway-magnifier"])
def test_a_magnifier_does_not_pass_a_column_with_too_much_steel(id):
    sheet = rclib.calculator(id, n_bars=20, bar="DB32")
    assert "max_steel" in {check.key for check in sheet.checks if not check.ok}
