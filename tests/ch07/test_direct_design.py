"""The direct design method: its limits, equilibrium, and the tabulated coefficients."""

import pytest

from rclib import Materials, Work, bar, direct_design, slabs
from rclib.codes import EIT_1008_38 as CODE

GRID = {"spans1": [600] * 3, "spans2": [500] * 3, "wD": 0.05, "wL": 0.03}


@pytest.mark.parametrize(
    ("change", "broken"),
    [
        ({}, []),
        ({"spans1": [600, 400, 600], "wL": 0.1, "offset": 0.1, "alphas": (2, 2)}, []),
        ({"spans2": [500] * 2}, ["panels"]),
        ({"spans2": [290] * 3}, ["panel_shape"]),
        ({"spans1": [600, 390, 600]}, ["span_change"]),
        ({"offset": 0.11}, ["column_offset"]),
        ({"wL": 0.101}, ["live_to_dead"]),
        ({"alphas": (7.3, 1)}, ["beam_contrast"]),
        ({"alphas": (1, 3.5)}, ["beam_contrast"]),
    ],
)
def test_each_limit_is_named(change, broken):
    work = Work()
    assert direct_design.check_limits(CODE, **GRID | change, work=work) == (not broken)
    assert [check.key for check in work.failures] == broken


@pytest.mark.parametrize("edge", ["unrestrained", "beams", "flat", "edge-beam", "restrained"])
def test_every_span_carries_the_static_moment(edge):
    shares = slabs.column_strip_shares(CODE, l1=600, l2=500, alpha1=0.7, beta_t=1)
    M = {at: m.beam + m.slab + m.middle for at, m in direct_design.strip_moments(CODE, 1, edge, shares).items()}
    assert M["end_pos"] + (M["ext_neg"] + M["first_neg"]) / 2 == pytest.approx(1.005 if edge == "unrestrained" else 1)
    assert M["int_pos"] + M["int_neg"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("l2", "beam"),
    [
        (300, (0.12, 0.43, 0.54, 0.27, 0.50)),
        (600, (0.10, 0.37, 0.45, 0.22, 0.42)),
        (1200, (0.06, 0.22, 0.27, 0.14, 0.25)),
    ],
)
def test_the_published_beam_coefficients(l2, beam):
    shares = slabs.column_strip_shares(CODE, l1=600, l2=l2, alpha1=5, beta_t=3)
    found = [m.beam for m in direct_design.strip_moments(CODE, 1, "beams", shares).values()]
    assert found == pytest.approx(beam, abs=0.0075)


@pytest.mark.parametrize(("l1", "l2"), [(400, 700), (700, 400), (500, 500)])
def test_four_stiff_beams_bring_a_whole_panel_to_the_column(l1, l2):
    stiff = direct_design.beam_shears(CODE, 0.1, l1=l1, l2=l2, alpha1=3, alpha2=3)
    assert 2 * sum(stiff) == pytest.approx(0.1 * l1 * l2)
    soft = direct_design.beam_shears(CODE, 0.1, l1=l1, l2=l2, alpha1=0.5 * l1 / l2, alpha2=0)
    assert soft == pytest.approx((stiff.along_l1 / 2, 0))


def test_a_wide_support_and_unequal_spans():
    assert direct_design.static_moment(CODE, 0.1, l1=400, l2=400, c1=200).ln == 260
    moment = direct_design.interior_column_moment(CODE, wD=0.05, wL=0.02, l2=500, ln=600, ln_short=500)
    assert moment == pytest.approx(0.07 * 500 * (0.087 * 600**2 - 0.07 * 500**2))


@pytest.mark.parametrize(("Mu", "count"), [(0, 7), (3e6, None), (9e6, None)])
def test_strip_bars_keep_their_limits(Mu, count):
    found = direct_design.strip_bars(Materials(280, 4000), Mu, b=200, h=15, d=12, bar=bar("DB16"))
    assert (found and found.n_bars) == count
