"""Properties of the deflection methods, and the examples at other givens against hand formulas."""

import math
import random

import pytest
from pytest import approx

import rclib
from rclib import InputError, Materials, deflection, frames
from rclib._core.prose import plain
from rclib.codes import EIT_1008_38 as CODE
from rclib.flexure import Section


def branson(Mcr, M, Ig, Icr):
    cube = min(Mcr / M, 1) ** 3
    return min(cube * Ig + (1 - cube) * Icr, Ig)


def cracked_rectangle(b, d, n, As, top=0, d_prime=0):
    B, r = b / (n * As), (n - 1) * top / (n * As)
    kd = (math.sqrt(2 * d * B * (1 + r * d_prime / d) + (1 + r) ** 2) - (1 + r)) / B
    return b * kd**3 / 3 + n * As * (d - kd) ** 2 + (n - 1) * top * (kd - d_prime) ** 2


@pytest.mark.parametrize("seed", range(25))
def test_effective_inertia_falls_from_gross_towards_cracked(seed):
    rng = random.Random(seed)
    bw, h = rng.uniform(20, 50), rng.uniform(35, 90)
    section = Section(b=bw * rng.uniform(1, 5), bw=bw, hf=rng.uniform(6, 15), d=0.88 * h)
    As = rng.uniform(0.004, 0.018) * bw * section.d
    found = deflection.section_stiffness(Materials(rng.uniform(210, 400), 4000), section, As, h=h)
    inertias = [deflection.effective_inertia(CODE, found, ratio * found.Mcr) for ratio in (0, 1, 1.1, 2, 5, 100)]
    assert found.Ig == inertias[0] == inertias[1] > inertias[2] > inertias[3] > inertias[4] > inertias[5] > found.Icr


def test_a_heavily_reinforced_section_is_no_stiffer_than_its_concrete():
    found = deflection.section_stiffness(Materials(150, 3000), Section(b=20, d=46), 45, h=50)
    assert found.Icr > found.Ig == deflection.effective_inertia(CODE, found, 3 * found.Mcr)


@pytest.mark.parametrize("springs", [(0, 0), (0, math.inf), (math.inf, math.inf), (3e7, 2e8)])
def test_the_coefficient_gives_the_solvers_deflection(springs):
    [span] = frames.solve([frames.Span(600, 2e10, w=15)], springs).spans
    K = deflection.span_factor(Mo=15 * 600**2 / 8, Ma=span.moment(300))
    assert deflection.elastic_deflection(span.moment(300), span=600, Ec=2e5, Ie=1e5, K=K) == approx(
        span.deflection(300)
    )


@pytest.mark.parametrize(("p", "top", "Ash"), [(1, 0, 0.7), (2, 1, 0.7 / math.sqrt(2)), (3.5, 0.2, 1), (1, 1.2, 0)])
def test_shrinkage_coefficient(p, top, Ash):
    assert deflection.shrinkage_coefficient(p, top) == approx(Ash)


@pytest.mark.parametrize(("wc", "factor"), [(1.5, 1.2), (2.0, 1.09), (2.01, 1)])
def test_lightweight_concrete_needs_more_depth(wc, factor):
    assert rclib.calculator("least-depth", L=8, wc=wc)["h_min"] == approx(50 * factor)


@pytest.mark.parametrize(("L", "w_sd", "top"), [(4, 100, 3), (7.5, 900, 0), (9, 400, 5)])
def test_simple_beam_at_other_givens(L, w_sd, top):
    sheet = rclib.example("4.1", L=L, w_sd=w_sd, n_bars_top=top)
    Ec, Ig, As_top = 4270 * 2.323**1.5 * 210**0.5, 30 * 55**3 / 12, top * math.pi * 0.36
    Icr = cracked_rectangle(30, 48.75, 2.04e6 / Ec, 3 * math.pi, As_top, 6.25)
    moments = [(w_sd + 396 + live) * L**2 / 8 * 100 for live in (0, 225, 450)]
    dead, lasting, full = (
        5 * M * (100 * L) ** 2 / (48 * Ec * branson(2 * 210**0.5 * Ig / 27.5, M, Ig, Icr)) for M in moments
    )
    assert sheet["delta_total_5yr"] == approx(2 * lasting / (1 + 50 * As_top / (30 * 48.75)) + full - dead)
    assert sheet.ok


def test_the_revision_is_the_first_depth_that_passes():
    assert [rclib.example("4.1", h=h, d=h - 6.25)["ok_480"] for h in (55, 57.5)] == [False, True]
    assert [check.ok for check in rclib.example("4.1").checks] == [True, False, True, True]


def test_t_beam_whose_neutral_axis_is_in_the_web():
    sheet = rclib.example("4.2", hf=5, n_bars_pos=6)
    nAs, wings = 2.04e6 / (4270 * 2**1.5 * 280**0.5) * 6 * math.pi * 2.5**2 / 4, 80 * 5
    C, f = 30 / nAs, wings / nAs
    kd = (math.sqrt(C * (2 * 56.25 + 5 * f) + (f + 1) ** 2) - (f + 1)) / C
    assert kd > 5
    assert sheet["Icr_pos"] == approx(wings * (25 / 12 + (kd - 2.5) ** 2) + 10 * kd**3 + nAs * (56.25 - kd) ** 2)


@pytest.mark.parametrize(("support", "k", "K"), [("cantilever", 2, 2.4), ("both-ends", 16, 0.8), ("one-end", 14, 0.85)])
def test_beam_calculator_on_each_support(support, k, K):
    L = 250 if k == 2 else 800
    sheet = rclib.calculator("beam-deflection", support=support, L=L / 100, months=6)
    Ec, Ig = 15_100 * 280**0.5, 25 * 50**3 / 12

    def Ie(w, divisor, *steel):
        return branson(
            2 * 280**0.5 * Ig / 25, w * L**2 / divisor, Ig, cracked_rectangle(25, 44, 2.04e6 / Ec, *steel, 5)
        )

    share, k_end = {2: (0, 1), 14: (0.15, 10), 16: (0.3, 11)}[k]
    dead, lasting, full = (
        K * 5 * w * L**4 / k / (48 * Ec * ((1 - share) * Ie(w, k, 14.73, 4.02) + share * Ie(w, k_end, 19.63, 9.82)))
        for w in (11, 13.4, 19)
    )
    assert sheet["delta_total"] == approx(full - dead + (2 * dead + 1.2 * (lasting - dead)) / (1 + 50 * 4.02 / 1100))


def test_an_uncracked_flat_plate_is_linear_and_a_cracked_one_is_not():
    light, heavy = (rclib.example("4.3", q_l=live) for live in (40, 600))
    assert light["Ie_col"] == approx(450 * 15**3 / 24)
    assert light["delta_l"] == approx(light["delta_d"] * 40 / 410)
    assert heavy["delta_l"] > 1.2 * heavy["delta_d"] * 600 / 410


def test_oblong_panels_on_shallow_beams():
    sheet = rclib.example("4.4", L2=5, h=24, hf=17)
    alpha_m = (sheet["Ib_int"] * (1 / 500 + 1 / 660) + sheet["Ib_edge"] * (2 / 500 + 2 / 660)) / 4 / (17**3 / 12)
    assert sheet["alpha_edge"] < 0.8 and sheet["alpha_m_corner"] == approx(alpha_m)
    assert sheet["h_min_corner"] == approx(1.1 * 630 * (0.8 + 2 / 7) / (36 + 5 * 630 / 470 * (alpha_m - 0.2)))
    assert not sheet["ok"] and sheet.ok


def test_prestressed_tee_uncracked_and_overstressed():
    light = rclib.example("4.5", w_l=300)
    assert not light["cracked"]
    assert light["delta_l"] == approx(5 * 3 * 2400**4 / (384 * 4270 * 2.4**1.5 * 350**0.5 * 2_692_187.5))
    heavy = rclib.example("4.5", w_l=800)
    assert not heavy["service_tension"] and "delta_l" not in heavy.results and heavy.ok
    with pytest.raises(InputError, match="n_unstressed"):
        rclib.example("4.5", n_unstressed=28)


def test_a_shored_beam_follows_the_gathered_formula():
    plain = rclib.example("4.6", L=6)
    stiffness = 48 * 4270 * 2.4**1.5 * 280**0.5 * plain["Ig_comp"]
    dead = 5 * (6.96 + 3.6) * 600**4 / 8 / stiffness
    expected = 3.53 * dead + 0.63 * plain["delta_sh"] * plain["I_ratio"] + plain["delta_l"] * (1 + 1.36 * 0.2)
    assert plain["delta_u_shored"] == approx(expected) and expected < plain["delta_u"]


@pytest.mark.parametrize("e_end", [0, 15, 27.88, 42, 55])
def test_a_prestressed_beam_is_checked_where_its_tension_is_greatest(e_end):
    Pe, S, M = 0.78 * 0.7 * 19_000 * 14 * 0.987, 2_692_187.5 / 65, 16.85 * 2400**2 / 8
    worst = max(
        (4 * x * (1 - x) * M - Pe * (e_end + 2 * x * (55 - e_end))) / S - Pe / 3562.5
        for x in (n / 200 for n in range(101))
    )
    sheet = rclib.calculator("prestressed-camber", e_end=e_end, e_mid=55, w_l=680)
    assert sheet["f_bot"] == approx(worst, abs=0.8) and not sheet.ok


@pytest.mark.parametrize("id", ["4.1", "4.2", "4.3", "4.4", "4.5", "4.6"])
def test_the_results_of_an_example_can_be_told_apart(id):
    results = rclib.example(id).results.values()
    names = [(plain(result.label, "en"), getattr(result, "symbol", "")) for result in results]
    assert len(set(names)) == len(names)
