"""Wall, combined and strap footings: diagrams that close, and the examples at other givens."""

import random
from itertools import pairwise
from math import sqrt

import pytest
from pytest import approx

import rclib
from rclib import Materials, Work, bar, footings

MAT = Materials(240, 4000)


@pytest.mark.parametrize("seed", range(30))
def test_a_combined_footings_diagrams_close_and_hold_its_design_moments(seed):
    rng = random.Random(seed)
    x1, S, P1, P2 = rng.uniform(20, 120), rng.uniform(350, 600), rng.uniform(1e5, 1.5e5), rng.uniform(1e5, 1.5e5)
    L, right = x1 + S + rng.uniform(20, 120), rng.choice([None, rng.uniform(180, 320)])
    footing = footings.Combined(L=L, B=250, B_right=right, h=90, d=80, c=40, x1=x1, S=S)
    design = footings.design_combined(MAT, footing, P1, P2)
    points = design.beam.diagrams(600)
    assert points[-1] == approx((L, 0, 0), abs=1e-2)
    assert design.top.Mu == approx(-min(M for _x, _V, M in points), rel=1e-4)
    area = sum((b[0] - a[0]) * (a[1] + b[1]) / 2 for a, b in pairwise(points) if b[0] <= L / 2)
    assert area == approx(design.beam.moment(max(x for x, _V, _M in points if x <= L / 2)), rel=1e-4)


def test_a_trapezoid_on_the_resultant_has_uniform_pressure():
    xc = 20 + footings.resultant(1.2e5, 8e4, 450)
    left, right = footings.trapezoid(1e5, L=500, xc=xc)
    footing = footings.Combined(L=500, B=left, B_right=right, h=90, d=80, c=40, x1=20, S=450)
    assert footing.pressure(1.2e5, 8e4) == approx((2, 2))


@pytest.mark.parametrize(("S", "P2", "key"), [(100, 1e5, "apart"), (500, 1e3, "uplift")])
def test_a_combined_footing_outside_the_method_names_the_limit(S, P2, key):
    work, footing = Work(), footings.Combined(L=S + 40, B=250, h=90, d=80, c=40, x1=20, S=S)
    assert footings.design_combined(MAT, footing, 1e5, P2, work=work) is None
    assert [check.key for check in work.failures] == [key]


@pytest.mark.parametrize("L1", [100, 180, 300])
def test_a_straps_diagrams_close(L1):
    design = footings.design_strap(MAT, footings.Strap(L1=L1, c=40, S=540), 1e5, b=50, d=90, stirrup=bar("DB10"))
    points = design.beam.diagrams(600)
    assert points[-1][1:] == approx((0, 0), abs=1e-2)
    assert design.Mu == approx(-min(M for _x, _V, M in points), rel=1e-4)


def test_example_a_1_under_masonry_with_sd30():
    sheet, qu = rclib.example("A.1", wall="masonry", fy=3000, h=40, B=1.4), 31.6 / 1.4
    assert (sheet["Mu"], sheet["Vu"]) == approx((qu * 0.625**2 / 2, qu * (0.55 - 0.319)))
    assert (sheet["As_req"], sheet["As_long"], sheet["ld_avail"]) == approx((8, 11.2, 55))


def test_example_a_2_with_column_2_near_the_end():
    sheet = rclib.example("A.2", PD1=300, PL1=330, L=6.4, B=5.4)
    x1, qu = 3.2 - 1.8, 2.5 * 654 / (6.4 * 5.4)
    band = 0.6 + 0.425 + 0.2
    assert (sheet["x1"], sheet["b_band"]) == approx((x1, 100 * band))
    assert sheet["Vu2"] == approx(654 - qu * band * 1.45)
    assert sheet["phiVc2"] == approx(0.85 * 1.06 * sqrt(210) * (200 * band + 145) * 85 / 1000)
    assert sheet["Mu_top"] == approx(981**2 / (2 * qu * 5.4) - 981 * x1)


def test_example_a_2_is_too_shallow_at_80_cm():
    sheet = rclib.example("A.2", d=80)
    assert (sheet["Vu1"], sheet["phiVc1"]) == approx((203.3, 193.2), rel=1e-3) and not sheet["shear_ok"]


def test_example_a_3_with_unequal_pressures_and_with_uplift():
    sheet = rclib.example("A.3", S=4, d=150)
    assert (sheet["wu"], sheet["Vu"]) == approx((112.5 * 4 / 3.3 / 1.8, 112.5 * 0.7 / 3.3))
    assert sheet["As_req"] == approx(14 / 4000 * 50 * 150) and not sheet["soil_ok"]
    lifted = rclib.example("A.3", PD2=5, PL2=0)
    assert not lifted.ok and "q2" not in lifted.results


@pytest.mark.parametrize("flush", [1, 2])
def test_a_flush_column_punches_with_its_moment_about_the_open_perimeter(flush):
    loads = (307e3, 460.5e3) if flush == 1 else (460.5e3, 307e3)
    footing = footings.Combined(L=520, B=330, h=100, d=90, c=40, x1=20 if flush == 1 else 100, S=400)
    checks = {check.key: check for check in footings.design_combined(MAT, footing, *loads).shear_checks}
    R, inner = 767.5e3 / (520 * 330) * 85 * 130, 85**2 / 300
    J = 2 * (85 * 90**3 / 12 + 90 * 85**3 / 12 + 85 * 90 * (42.5 - inner) ** 2) + 130 * 90 * inner**2
    M, share = 307e3 * (65 - inner) - R * (42.5 - inner), 1 - 1 / (1 + 2 / 3 * sqrt(85 / 130))
    tilted = checks[f"punching_{flush}_eccentric"]
    assert tilted.demand == approx((307e3 - R) / (300 * 90) + share * M * (85 - inner) / J)
    assert checks[f"punching_{flush}_open"].ok and not tilted.ok


def test_top_bars_that_lag_behind_the_moment_are_hooked():
    footing = footings.Combined(L=520, B=330, h=120, d=110, c=40, x1=20, S=400)
    design, size = footings.design_combined(MAT, footing, 307e3, 460.5e3), bar("DB28")
    top = footings.combined_bars(
        MAT, footing, design, top=size, bottom=size, across=size, cover=7.5, simplified=True
    ).top
    force = top.bars.number * size.area * 4000
    Mn, Vu = force * (110 - force / (1.7 * 240 * 330)), 307e3 - 767.5e3 / 520 * 20
    assert top.anchorage.available == approx(1.3 * Mn / Vu + 20 - 7.5)
    assert top.anchorage.ld < design.x_top - 7.5 and top.anchorage.hooked
