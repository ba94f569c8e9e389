"""Properties of load balancing and the equivalent frame, and example 13.1 at other givens against hand formulas."""

import random
from itertools import pairwise

import pytest
from pytest import approx

import rclib
from rclib import InputError, post_tensioning
from rclib._core.figures import Table
from rclib.post_tensioning import EquivalentFrame, Profile

FE, H = 22_000, 20
seeds = pytest.mark.parametrize("seed", range(12))


def random_frame(rng):
    spans = [rng.uniform(400, 900) for _ in range(rng.randint(2, 5))]
    ends = [(K * rng.uniform(1, 1.05), K) for K in (1.2e6 / span for span in spans)]
    return EquivalentFrame(spans, ends, [rng.uniform(0, 3000) for _ in range(len(spans) + 1)])


@seeds
def test_a_balanced_slab_is_left_with_its_precompression_alone(seed):
    rng = random.Random(seed)
    frame, load = random_frame(rng), rng.uniform(0.01, 0.02)
    profiles = [Profile(L, H, H / 2, H / 2 - 100 * load * L**2 / (8 * FE), H / 2) for L in frame.spans]
    net = frame.solve([load - post_tensioning.balanced_load(FE, profile)[1] for profile in profiles])
    assert all(span.moment(t * span.span.length) == approx(0, abs=1e-6) for span in net.spans for t in (0, 0.4, 1))
    for span, profile, M2 in zip(
        frame.solve([load] * len(profiles)).spans, profiles, frame.secondary_moments(FE, profiles), strict=True
    ):
        x = profile.span / 4
        assert profile.primary_moment(FE, x) + 0.75 * M2[0] + 0.25 * M2[1] == approx(-span.moment(x))


@seeds
def test_joints_are_in_equilibrium_and_distribution_converges_to_them(seed):
    rng = random.Random(seed)
    frame = random_frame(rng)
    loads = [rng.uniform(-0.05, 0.1) for _ in frame.spans]
    found = frame.solve(loads)
    ends = [M for span in found.spans for M in (span.M_left, span.M_right)]
    jumps = [left - right for left, right in list(pairwise([0, *ends, 0]))[::2]]
    assert jumps == approx([K * turn for K, turn in zip(frame.joints, found.rotations, strict=True)])
    assert [sum(column) for column in zip(*frame.distribute(loads, 40), strict=True)] == approx(ends)


def test_only_an_indeterminate_member_has_secondary_moments():
    profile = Profile(800, H, H / 2, 3, H / 2)
    simple, framed = (EquivalentFrame([800], [(1500, 1500)], [K, K]) for K in (0, 900))
    assert simple.secondary_moments(FE, [profile]) == [approx((0, 0), abs=1e-6)]
    [span] = simple.solve([-post_tensioning.balanced_load(FE, profile)[1]]).spans
    assert span.moment(250) == approx(profile.primary_moment(FE, 250))
    assert framed.secondary_moments(FE, [profile]) == [approx([2 * FE * 7 / 3 * 900 / (900 + 750)] * 2)]
    with pytest.raises(InputError, match="anchored"):
        simple.secondary_moments(FE, [Profile(800, H, 12, 3, 12)])


@pytest.mark.parametrize(
    ("L1", "L2", "h", "n", "live"), [(6, 8.5, 18, 12, 300), (5, 6, 20, 11, 150), (7, 7, 16, 14, 250)]
)
def test_the_example_at_other_givens(L1, L2, h, n, live):
    sheet = rclib.example("13.1", L1=L1, L2=L2, h=h, n_tendons=n, q_live=live)
    L1, L2, dead, Aps = 100 * L1, 100 * L2, 0.24 * h + 0.7, n * 0.9871 / 6
    Fe, S, dp = Aps * 11_186, 100 * h**2 / 6, h - 2.5
    lift1, lift2 = 8 * Fe * (0.75 * h - 5.25) / L1**2, 8 * Fe * (h - 5) / L2**2

    def Kec(c):
        C = (1 - 0.63 * h / c) * h**3 * c / 3
        return 1 / ((250 - 2 * h) / (8 * 35 * c**3 / 12) + 600 * (1 - 35 / 600) ** 3 / (18 * C))

    def hogging_B2(w1, w2):
        KA, KB, K2 = (200 * h**3 / length for length in (L1 - 15, L1 - 25, L2 - 25))
        F1, F2, first, second = w1 * L1**2 / 12, w2 * L2**2 / 12, KA + Kec(30), KB + K2 / 2 + Kec(50)
        return F2 - K2 / 2 * (first * (F2 - F1) - KA / 2 * F1) / (first * second - KA * KB / 4)

    net1, net2 = (dead + live / 100 - lift for lift in (lift1, lift2))
    wu = 1.4 * dead + 0.017 * live
    ft = (net2 * L2**2 / 8 - hogging_B2(net1, net2)) / S - Fe / (100 * h)
    As = 100 * ft**2 * h / (2 * ft + 2 * Fe / (100 * h)) / 2 / 2000 if ft > 0.53 * 280**0.5 else 0
    M2 = hogging_B2(lift1, lift2) - Fe * (h / 2 - 2.5)
    divisor, rise = (300, 2000) if L2 / h > 35 else (100, 4000)
    T = Aps * (11_186 + min(700 + 280 * 100 * dp / (divisor * Aps), rise)) + 4000 * As
    assert (sheet["ft_mid"], sheet["As_pos"], 100 * sheet["M2_B2"]) == approx((ft, As, M2))
    assert 100 * sheet["Mu_pos_2"] == approx(wu * L2**2 / 8 - hogging_B2(wu, wu) + M2)
    assert 100 * sheet["phi_Mn_pos"] == approx(0.9 * T * (dp - T / (2 * 238 * 100)))
    assert sheet.ok and bool(As) == (live == 300)


def test_a_failed_trial_is_revised_and_heavy_live_load_is_refused():
    revised = rclib.example("13.1", h=15)
    assert revised.ok and not all(revised.superseded)
    heavy = rclib.example("13.1", q_live=400)
    assert [check.key for check in heavy.checks if not check] == ["patterns"] and not heavy.results


@pytest.mark.parametrize(
    ("givens", "vc"),
    [
        ({}, 0.93 * 280**0.5 + 3.6),
        ({"fc": 450, "fpc": 45}, 0.93 * 350**0.5 + 10.5),
        ({"c1": 100, "c2": 100}, 0.27 * (40 * 14.4 / 457.6 + 1.5) * 280**0.5 + 3.6),
        ({"Vp": 2}, 0.93 * 280**0.5 + 3.6 + 2000 / (227.6 * 14.4)),
        ({"fpc": 8}, 1.06 * 280**0.5),
        ({"edge_distance": 0.7}, 1.06 * 280**0.5),
        ({"position": "edge"}, 1.06 * 280**0.5),
    ],
)
def test_punching_strength_on_each_branch(givens, vc):
    assert rclib.calculator("prestressed-punching", **givens)["phi_vc"] == approx(0.85 * vc)


def test_a_slab_below_its_cracking_margin_ends_on_a_caution():
    sheet, Aps = rclib.example("13.1"), 12 * 0.9871 / 6
    Mcr = (2 * 280**0.5 + Aps * 11_186 / 1800) * 5400 + Aps * 11_186 * 6.5
    T = Aps * sheet["fps"] + 2.6 * 4000  # with the bottom bars that the page quotes
    assert 100 * sheet["Mcr"] == approx(Mcr) and approx(1.2 * Mcr, rel=2e-3) == 0.9 * T * (15.5 - T / 47_600)
    assert sheet.conclusion.verdict == "caution"


def test_a_short_span_that_hogs_at_its_middle_fails():
    sheet = rclib.calculator(
        "post-tensioned-strip", L1=8.3, L2=3.1, h=24, n_tendons=22, q_live=150, cover_end=2.5,
        n_top_ext=16, n_top_int=16, c1_int=60, c2_int=60, c1_ext=50, c2_ext=50,
    )  # fmt: skip
    [failure] = [check for check in sheet.checks if not check]
    assert failure.key == "strength_hogging" and failure.demand == approx(-100 * sheet["Mu_pos_2"])
    assert failure.capacity == approx(0.9 * 280 * 100 * 2.5**2 * (0.36 * 0.85 - 0.08 * 0.85**2))


@pytest.mark.parametrize(
    ("givens", "key"), [({"jack_ratio": 0.8}, "tendon_anchorage"), ({"losses": 4000}, "prestress")]
)
def test_a_tendon_stress_outside_its_limits_gets_no_design(givens, key):
    sheet = rclib.example("13.1", **givens)
    assert [check.key for check in sheet.checks if not check] == [key] and not sheet.results


def test_the_shear_in_the_distribution_table_is_rounded_once():
    tables = [entry.content for entry in rclib.example("13.1").entries if hasattr(entry, "content")]
    factored = [table for table in tables if isinstance(table, Table) and table.chosen][-1]
    assert factored.rows[-1][1:] == (1999, 3275, 3879)
