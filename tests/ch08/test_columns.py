"""Properties of short columns, and the examples with other givens."""

import math
import random
from dataclasses import replace

import pytest

import rclib
from rclib import Materials, Work, bar, columns
from rclib.codes import EIT_1008_38 as CODE
from rclib.columns import Column

MAT = Materials(280, 4000)
OBLONG = Column.four_faces(b=30, h=70, d_prime=6, n_bars=12, Ast=50)


def random_column(rng):
    h, rho = rng.uniform(35, 80), rng.uniform(0.01, 0.06)
    if rng.random() < 0.3:
        return Column.ring(h=h, Ds=h - 12, n_bars=rng.randint(6, 14), Ast=rho * h * h * 0.785)
    return rng.choice([Column.two_faces, Column.four_faces])(
        b=40, h=h, d_prime=6, n_bars=rng.choice([4, 6, 12]), Ast=rho * 40 * h
    )


def test_the_design_curve_the_check_and_the_required_steel_agree():
    rng = random.Random(8)
    for _ in range(15):
        mat, column = Materials(rng.uniform(210, 490), rng.choice([3000, 4000, 5000])), random_column(rng)
        for Pu, Mu in rng.sample(columns.design_curve(mat, column)[1:-1], 2):
            # The deduction jumps as the block passes a bar, so near there two depths give the same load.
            assert columns.moment_strength(mat, column, Pu).phiMn == pytest.approx(Mu, rel=0.01)
            assert columns.required_steel(mat, replace(column, Ast=1), Pu, Mu) == pytest.approx(column.Ast, rel=0.03)


def test_a_load_beyond_capacity_is_a_failed_check_and_never_a_moment():
    Pu = 1.001 * columns.axial_limit(MAT, OBLONG).phiPn_max
    for capacity in (columns.check_column(MAT, OBLONG, Pu, 0), columns.check_biaxial(MAT, OBLONG, Pu, 1e5, 1e5)):
        assert not capacity.axial and capacity.phiMn is None
    sheet = rclib.calculator("interaction-diagram", Pu=500)
    assert not sheet.ok and "phiMn" not in sheet.results


def test_phi_rises_from_a_columns_to_a_beams():
    assert [columns.phi_for(MAT, OBLONG, Pu) for Pu in (0, 29_400, 58_800, 2e5)] == pytest.approx([0.9, 0.8, 0.7, 0.7])


@pytest.mark.parametrize("degrees", [5, 30, 45, 80])
def test_biaxial_strength_lies_along_the_applied_moment_and_the_neutral_axis_does_not(degrees):
    angle = math.radians(degrees)
    state = columns.check_biaxial(MAT, OBLONG, 1.2e5, 1e6 * math.cos(angle), 1e6 * math.sin(angle)).state
    assert math.atan2(state.My, state.Mx) == pytest.approx(angle, abs=1e-3)
    assert state.Pn == pytest.approx(1.2e5 / 0.7, rel=2e-3) and state.angle > angle + 0.1


def test_biaxial_bending_about_one_axis_is_the_ordinary_case():
    for moments, column in (((1e6, 0), OBLONG), ((0, 1e6), OBLONG.turned())):
        expected = columns.moment_strength(MAT, column, 1.5e5).phiMn
        assert columns.check_biaxial(MAT, OBLONG, 1.5e5, *moments).phiMn == pytest.approx(expected, rel=1e-6)


def test_bresler_is_near_the_exact_load_and_gives_none_below_its_limit():
    assert columns.bresler_load(MAT, OBLONG, 12, 6) == pytest.approx(columns.biaxial_load(MAT, OBLONG, 12, 6), rel=0.08)
    assert columns.bresler_load(MAT, OBLONG, 150, 60) is None


@pytest.mark.parametrize(("side", "n_bars", "held"), [(40, 4, 0), (40, 8, 0), (55, 8, 4), (55, 12, 4), (90, 12, 8)])
def test_cross_ties(side, n_bars, held):
    column = Column.four_faces(b=side, h=side, d_prime=5.65, n_bars=n_bars, Ast=40)
    assert len(columns.design_ties(CODE, column, bar("DB25"), bar("RB9")).held) == held


def test_the_detailing_checks_can_fail():
    work, column = Work(), Column.ring(h=30, Ds=9, n_bars=5, Ast=62)
    columns.check_bars(CODE, column, bar("DB40"), work=work)
    columns.design_ties(CODE, column, bar("DB40"), bar("RB9"), work=work)
    assert {check.key for check in work.failures} == {"max_steel", "bar_count", "bar_gap", "tie_size"}


def test_the_two_face_example_switches_formula_with_the_load():
    for Pu in (60, 200):
        sheet, Pn, Mn = rclib.example("8.5", Pu=Pu, Mu=20, b=30), Pu * 1000 / 0.7, 20e5 / 0.7
        e = Mn / Pn
        tension = (Pn**2 / (1.7 * 350 * 30) + Pn * (e - 25)) / (4000 * 40)
        whitney = (Pn - 350 * 1500 / (150 * e / 45**2 + 1.18)) * (e / 40 + 0.5) / 4000
        assert sheet["tension_controls"] == (Pu == 60)
        assert sheet["As_approx"] == pytest.approx(tension if Pu == 60 else whitney)


@pytest.mark.parametrize("id", ["8.1", "8.2", "8.3", "8.4", "8.6"])
def test_a_slender_column_is_not_passed_as_short(id):
    sheet = rclib.example(id, lu=9)
    assert not sheet.ok and "short" in [check.key for check in sheet.checks if not check.ok]


@pytest.mark.parametrize(("id", "givens"), [("8.5", {"Mu": 28}), ("8.4", {"Ds": 46})])
def test_bars_without_their_cover_are_revised(id, givens):
    sheet = rclib.example(id, **givens)
    assert sheet.ok and [check in sheet.superseded for check in sheet.checks if check.key == "cover"] == [True]


def test_the_block_of_the_yielding_formula_is_reported_only_where_tension_controls():
    keys = {"a", "eps_s_prime", "comp_steel_yields"}
    assert keys <= set(rclib.calculator("column-steel", Pu=20).results)
    assert not keys & set(rclib.calculator("column-steel", Pu=250).results)


def test_a_columns_ties_cite_the_clause_for_columns():
    assert CODE.column_tie_spacing(2.5, 0.9, 50).clause == "7.10.5.2"
