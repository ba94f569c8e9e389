"""Note C at other givens, against hand formulas, numerical integration and a Rayleigh-Ritz solution."""

import math
import random

import numpy as np
import pytest
from numpy.polynomial import legendre
from pytest import approx

import rclib
from rclib import InputError, piles


@pytest.mark.parametrize(
    ("shape", "p", "Ap"), [("square", 1.6, 0.16), ("H", 1.6, 0.16), ("round", 0.4 * math.pi, 0.04 * math.pi)]
)
@pytest.mark.parametrize(
    ("L", "lengths", "Su"),
    [
        (9, (9, 0, 0), 1.5),
        (12.3, (12.3, 0, 0), 1.5),
        (15, (12.3, 2.7, 0), 4),
        (16.4, (12.3, 4.1, 0), 4),
        (25, (12.3, 4.1, 8.6), 12),
    ],
)
def test_alpha_method_with_the_tip_in_each_layer_and_on_each_boundary(shape, p, Ap, L, lengths, Su):
    sheet = rclib.example("C.1", shape=shape, D=0.4, L=L, H1=12.3, H2=4.1, FS=3)
    shaft = [f * p * length for f, length in zip((1.5, 3, 5.4), lengths, strict=True)]
    assert [sheet[f"Qf{i}"] for i in (1, 2, 3)] == approx(shaft)
    assert sheet["Qa"] == approx((sum(shaft) + 9 * Su * Ap) / 3)
    assert sheet["n_piles"] == math.ceil(150 / sheet["Qa"])


@pytest.mark.parametrize(("rule", "K"), [("jaky", 0.5), ("nc_clay", 0.45), ("active", 1 / 3)])
@pytest.mark.parametrize(("zw", "mean"), [(0, 3), (4, 6.2), (15, 8)])
def test_effective_stress_method_for_each_rule_and_water_table(rule, K, zw, mean):
    sheet = rclib.example("C.2", L=10, phi=30, delta_ratio=0.8, K_rule=rule, zw=zw)
    assert sheet["Qf"] == approx(K * math.tan(math.radians(24)) * mean * 12)


@pytest.mark.parametrize("seed", range(10))
def test_layered_friction_is_the_integral_of_unit_friction(seed):
    rng = random.Random(seed)
    layers = [
        piles.SoilLayer(
            thickness=rng.randint(100, 900),
            Su=rng.uniform(0.1, 1),
            gamma=rng.uniform(1.4e-3, 2e-3),
            **{rng.choice(["alpha", "beta"]): rng.uniform(0.2, 1)},
        )
        for _ in range(5)
    ]
    zw, slices = rng.randint(0, 1500), [layer for layer in layers for _ in range(layer.thickness)]
    L, stress, expected = rng.randint(50, len(slices)), 0, 0
    for z, layer in enumerate(slices[:L]):
        gain = layer.gamma - (1e-3 if z >= zw else 0)
        expected += 120 * (layer.alpha * layer.Su if layer.alpha else layer.beta * (stress + gain / 2))
        stress += gain
    assert piles.capacity(piles.SoilProfile(layers, zw), piles.solid_section("square", 30), L).Qf == approx(expected)


@pytest.mark.parametrize(
    ("model", "p", "Ap", "alpha"),
    [("plugged", 1.2, 0.09, 0.8), ("steel", 1.78, 0.0117, 0.8), ("flange_tips", 0.6, 0.0117, 1)],
)
def test_the_three_surfaces_of_an_h_pile(model, p, Ap, alpha):
    sheet = rclib.calculator("pile-capacity", shape="H", model=model, H=20, Su=2, alpha=0.8, L=10)
    assert sheet["Qu"] == approx(alpha * 2 * p * 10 + 18 * Ap)


@pytest.mark.parametrize(
    ("givens", "field"),
    [
        ({"L": 31}, "L"),
        ({"Su": "1,2"}, "Su"),
        ({"shape": "H", "model": "flange_tips"}, "model"),
        ({"shape": "H", "model": "flange_tips", "L": 10, "method": "beta"}, "model"),
        ({"shape": "H", "d": 10, "tf": 5}, "tf"),
    ],
)
def test_input_outside_the_method_is_refused(givens, field):
    with pytest.raises(InputError) as caught:
        rclib.calculator("pile-capacity", **givens)
    assert caught.value.field == field


def test_a_layer_needs_one_method_and_the_weight_of_the_soil_above():
    with pytest.raises(InputError, match="either"):
        piles.SoilLayer(thickness=100, Su=0.2)
    crust, clay = (
        piles.SoilLayer(thickness=100, Su=0.2, alpha=1),
        piles.SoilLayer(thickness=900, Su=0.2, beta=0.3, gamma=2e-3),
    )
    with pytest.raises(InputError, match="layer 1"):
        piles.SoilProfile([crust, clay])


def test_weaker_clay_below_the_tip_is_flagged():
    verdicts = [rclib.calculator("pile-capacity", Su="3,1.5,14,12", L=L).conclusion.verdict for L in (17, 22)]
    assert verdicts == ["caution", "info"]


def ritz_load(EI, K, L, held):
    """The least buckling load over polynomials times (1 - x^2)^held: 0 is free, 1 pinned and 2 fixed."""
    x, weights = legendre.leggauss(60)
    shapes = [legendre.Legendre.basis(i) * legendre.Legendre.fromroots([-1, 1]) ** held for i in range(24)]

    def energy(order):
        values = np.array([shape.deriv(order)(x) * (2 / L) ** order for shape in shapes])
        return (values * weights) @ values.T

    return 1 / np.linalg.eigvals(np.linalg.solve(EI * energy(2) + K * energy(0), energy(1))).real.max()


@pytest.mark.parametrize("L", [2, 5, 8, 11, 14, 20, 27, 40])
def test_buckling_loads_agree_with_an_energy_solution(L):
    sheet, EI = rclib.example("C.3", L=L, K=4), 2.1e6 * 6750
    assert 1000 * sheet["Pcr"] == approx(ritz_load(EI, 4, 100 * L, 1), rel=1e-5)
    assert 1000 * sheet["Pcr_free_exact"] == approx(ritz_load(EI, 4, 100 * L, 0), rel=1e-5)
    assert sheet["Pcr_long"] <= sheet["Pcr"]


@pytest.mark.parametrize(("K", "buckles"), [(3.2, True), (3.4, False)])
def test_bjerrums_criterion_compares_the_long_pile_load_with_the_squash_load(K, buckles):
    sheet = rclib.example("C.3", K=K)
    assert sheet["buckles_first"] == (sheet["Pcr_long"] <= sheet["Py"]) == buckles


@pytest.mark.parametrize("R", [400, 1500, 90_000])
@pytest.mark.parametrize("K", [0.1, 20])
def test_a_bent_pile_just_reaches_the_allowable_stress(R, K):
    P, Pcr = 1000 * rclib.example("C.4", R_min=R, K=K)["P_allow"], 2 * math.sqrt(K * 2.1e6 * 6750)
    assert 0 < P < Pcr and P / 119.8 + 2.1e6 * 15 / (100 * R) / (1 - P / Pcr) == approx(845)


def test_a_pile_bent_too_sharply_carries_nothing():
    sheet = rclib.example("C.4", R_min=300)
    assert not sheet.ok and sheet["P_allow"] == 0 and sheet["c"] < 0


@pytest.mark.parametrize(("K", "verdict"), [(0.1, "caution"), (5.3, "pass")])
def test_a_bent_pile_keeps_a_margin_against_buckling(K, verdict):
    sheet = rclib.example("C.4", K=K, R_min=50_000)
    assert sheet["P_stable"] == approx(2 * math.sqrt(K * 2.1e6 * 6750) / 2500)
    assert sheet.conclusion.verdict == verdict and (sheet["P_stable"] < sheet["P_allow"]) == (verdict == "caution")
