"""Prestressed flexure against hand formulas, and the properties that it must have."""

import math
import random

import pytest
from pytest import approx

import rclib
from rclib import InputError, Materials, prestress
from rclib.codes import EIT_1008_38 as CODE
from rclib.flexure import Section
from rclib.prestress import Demands, PrestressedSection, StrandLayer, StrandSection, TendonSteel

MAT, STEEL = Materials(350, 4000), TendonSteel()


def test_losses_at_other_givens():
    sheet = rclib.example("11.1", strand="stress_relieved", jack_ratio=0.715, RH=60, wsd=900, fci=280)
    P, Eci, Ec = 0.715 * 19_000 * 8, 15_100 * 280**0.5, 15_100 * 350**0.5
    fcir = 0.9 * P * (1 / 2900 + 625 / 935_230) - 6.9 * 1500**2 / 8 * 25 / 935_230
    ES, SH = 1.97e6 * fcir / Eci, 8.2e-6 * 1.97e6 * (1 - 0.06 * 3.43 / 2.54) * 40
    assert 2 * 1.97e6 / Ec * (fcir - sheet["fcds"]) < 0 == sheet["CR"]
    RE = (1400 - 0.15 * (ES + SH)) * 1.135
    assert [sheet[key] for key in ("ES", "SH", "RE", "Pe")] == approx([ES, SH, RE, P - 8 * (ES + SH + RE)])
    assert sheet["Pp"] == approx(P - 8 * (ES + RE / 2))


def test_post_tensioned_losses_in_lightweight_concrete():
    sheet = rclib.calculator("prestress-losses", method="unbonded", fcpa=20, days=15, light=True, wc=1900)
    n_i, n = (1.97e6 / (4270 * 1.9**1.5 * fc**0.5) for fc in (280, 350))
    SH = 8.2e-6 * 0.685 * 1.97e6 * (1 - 0.06 * 10.5 / 2.54) * 30
    assert [sheet[key] for key in ("ES", "CR", "SH")] == approx([0.5 * n_i * 20, 1.28 * n * 20, SH])
    assert sheet["fp"] == approx(0.72 * 18_980 - sheet["ES"])


def test_friction_over_three_spans():
    sheet = rclib.calculator("tendon-friction", spans=3)
    assert sheet["Px"] == approx(13.8 * 9.87 * math.exp(-0.003 * 60 - 0.2 * 5 * 0.2))
    assert "Px_linear" not in sheet.results and sheet["seating"] == approx(1.97e6 * 0.6 / 6000)


@pytest.mark.parametrize(
    ("givens", "first", "release", "ok"),
    [({"fci": 280}, True, "280", True), ({"Pp": 120_000}, False, "290", True), ({"Pp": 160_000}, False, None, False)],
)
def test_the_release_strength_is_revised_only_as_far_as_needed(givens, first, release, ok):
    sheet = rclib.example("11.2", **givens)
    P = givens.get("Pp", 108_000)
    assert sheet["f_bot_end"] == approx(P / 2900 + (P * 25 - 6.9 * 55 * 1445 / 2) * 45.14 / 935_230)
    assert (sheet["transfer_ok"], sheet.ok) == (first, ok)
    if release:
        assert [check.capacity for check in sheet.checks if check.key == "compression_transfer"][-1] == approx(
            0.6 * float(release)
        )


def test_a_point_is_inside_the_magnel_region_exactly_when_its_stresses_pass():
    rng, verdicts = random.Random(11), set()
    section = prestress.properties(Section(b=70, bw=25, hf=12, d=70), 80)
    for _ in range(300):
        Md = rng.uniform(0, 2e6)
        Ms = Md + rng.uniform(0, 2e6)
        demands = Demands(Md=Md, Ms=Ms, MT=Ms + rng.uniform(0, 2e6), R=0.85, fci=rng.uniform(250, 350), fc=350)
        Pp, e, bounds = rng.uniform(2e4, 3e5), rng.uniform(-10, 40), demands.bounds(section)
        stages = (
            ("transfer", demands.fci, Pp, Md),
            ("sustained", 350, 0.85 * Pp, Ms),
            ("total", 350, 0.85 * Pp, demands.MT),
        )
        passes = all(
            all(prestress.check_stresses(CODE, prestress.fibre_stresses(section, P=P, e=e, M=M), stage, fc))
            for stage, fc, P, M in stages
        )
        low, high = prestress.cable_zone(bounds, Pp)
        least, most = prestress.force_range(bounds, e) or (0, 0)
        assert passes == (low <= e <= high) == (least <= Pp <= most)
        assert demands.greatest_force(section, e) == (pytest.approx(most) if 0 < most < float("inf") else None)
        verdicts.add(passes)
    assert verdicts == {True, False}


def test_the_least_force_and_the_cracking_moment_bring_the_soffit_to_their_stresses():
    section = prestress.properties(Section(b=70, bw=25, hf=12, d=70), 80)
    Pe = Demands(Md=1e6, Ms=2e6, MT=5e6, R=0.85, fci=280, fc=350).least_force(section, 30)
    assert prestress.fibre_stresses(section, P=Pe, e=30, M=5e6).bottom == approx(-1.6 * 350**0.5)
    found = prestress.fibre_stresses(section, P=Pe, e=30, M=prestress.cracking_moment(section, fr=37, Pe=Pe, e=30))
    assert [sum(side) for side in zip(*found.parts, strict=True)] == approx([found.top, -37])


@pytest.mark.parametrize(("hf", "index", "Mn"), [(7, 0.266, 95.40), (6, 0.309, 90.54)])
def test_flanged_sections_on_both_sides_of_the_limit(hf, index, Mn):
    sheet = rclib.calculator("prestressed-strength", hf=hf)
    assert [sheet["fps"], sheet["omega_p"], sheet["Mn"]] == approx([17_992, index, Mn], rel=2e-3)
    assert sheet["under_reinforced"] == (index < 0.288)


def test_example_11_3_over_reinforced_with_deformed_bars():
    sheet = rclib.example("11.3", n_strands=12, fpy_ratio=0.8, fc=280)
    assert sheet["fps"] == approx(18_980 * (1 - 0.55 / 0.85 * 12 * 0.9871 / 1650 * 18_980 / 280))
    assert sheet["Mn"] * 100 == approx(280 * 30 * 55**2 * (0.36 * 0.85 - 0.08 * 0.85**2))
    assert sheet.conclusion.verdict == "caution"


@pytest.mark.parametrize(("d_prime", "counted"), [(5, 4), (10, 0)])
def test_bars_join_the_tendons(d_prime, counted):
    section = PrestressedSection(b=30, dp=55, Aps=5, As=6, d=60, As_comp=4, d_prime=d_prime)
    fps = prestress.bonded_stress(MAT, STEEL, section, fse=11_000)
    assert fps == approx(18_980 * (1 - 0.35 * (5 * 18_980 + (6 - counted) * 4000) / (1650 * 350)))
    C = 5 * fps + (6 - counted) * 4000
    about_the_top = 5 * fps * 55 + 24_000 * 60 - counted * 4000 * d_prime - C * C / (0.85 * 350 * 30) / 2
    assert prestress.strength(MAT, section, fps).Mn == approx(about_the_top)


def test_compression_bars_put_a_floor_under_the_index():
    section = PrestressedSection(b=30, dp=55, Aps=2, As_comp=12, d_prime=5)
    fps = prestress.bonded_stress(MAT, STEEL, section, fse=11_000)
    assert fps == approx(18_980 * (1 - 0.35 * 0.17))
    assert approx(2 * fps) == prestress.strength(MAT, section, fps).T


@pytest.mark.parametrize(
    ("Aps", "ratio", "fse", "fps"),
    [(7, 35, 11_000, 12_200), (1.4, 36, 11_000, 11_700 + 2500 / 3), (0.5, 20, 11_000, 15_000),
     (0.5, 45, 11_000, 13_000), (0.5, 20, 13_500, 0.9 * 18_980)],
)  # fmt: skip
def test_unbonded_stress_and_its_caps(Aps, ratio, fse, fps):
    section = PrestressedSection(b=100, dp=10, Aps=Aps)
    assert prestress.unbonded_stress(MAT, STEEL, section, fse=fse, span_to_depth=ratio) == approx(fps)


def test_strain_compatibility_balances_and_agrees_with_the_bonded_formula():
    rng = random.Random(4)
    for _ in range(20):
        Aps, fse = rng.uniform(1, 8), rng.uniform(10_000, 12_500)
        section = StrandSection(MAT, STEEL, 30, [StrandLayer(55, Aps, fse / 1.97e6)])
        state = section.state(section.neutral_axis())
        formula = prestress.bonded_stress(MAT, STEEL, PrestressedSection(b=30, dp=55, Aps=Aps), fse=fse)
        assert float(state.C) == approx(state.T) and state.stresses[0] == approx(formula, rel=0.04)


def test_example_11_4_with_real_strands():
    assert rclib.example("11.4", A1=2 * 0.9871, A2=4 * 0.9871)["Mn"] == approx(47.69, rel=1e-3)


def test_least_steel():
    sheet = rclib.calculator("prestressed-strength", shape="rectangle", b=30, bonded=False, As=4, Mu=40)
    assert sheet["As_min"] == approx(0.004 * 30 * 35)
    assert [check.key for check in sheet.checks if not check.ok] == ["bonded_steel"]
    light = {"Aps": 0.5, "Mu": 2, "shape": "rectangle"}
    assert not rclib.calculator("prestressed-strength", **light).ok
    assert rclib.calculator("prestressed-strength", **light, waiver=True).ok
    assert prestress.tensile_force(tension=10, compression=30, h=20, b=100) == approx(2500)


@pytest.mark.parametrize(
    ("field", "run"),
    [
        ("jack_ratio", lambda: rclib.example("11.1", strand="stress_relieved", jack_ratio=0.78)),
        ("n_strands", lambda: rclib.example("11.3", n_strands=40)),
        ("A2", lambda: rclib.example("11.4", A2=60)),
        ("fse", lambda: prestress.bonded_stress(MAT, STEEL, PrestressedSection(b=30, dp=55, Aps=5), fse=9000)),
        ("exponent", lambda: prestress.force_after_friction(CODE, 1e5, 0.31, linear=True)),
    ],
)
def test_input_beyond_a_methods_limits_is_refused(field, run):
    with pytest.raises(InputError) as caught:
        run()
    assert caught.value.field == field


def test_straight_strands_may_crush_the_ends_in_service():
    sheet = rclib.example("11.2", fci=350, Pp=130_000, Pe=120_000)
    [failure] = [check for check in sheet.checks if not check]
    assert failure.demand == approx(120_000 / 2900 + (120_000 * 25 - 9.9 * 55 * 1445 / 2) * 45.14 / 935_230)
    assert failure.capacity == approx(0.45 * 350) and not sheet.ok and not sheet["service_ok"]


def test_a_post_tensioned_design_is_held_to_the_limit_at_its_anchorages():
    sheet = rclib.calculator("magnel-design", fp=14_000, n=9)
    assert [(check.key, check.capacity) for check in sheet.checks if not check] == [
        ("tendon_anchorage", approx(0.7 * 18_980))
    ]


@pytest.mark.parametrize(("e", "verdict"), [(16, "pass"), (18, "caution"), (20, "fail")])
def test_a_straight_tendon_may_use_the_doubled_tension_only_at_the_ends(e, verdict):
    assert rclib.calculator("fibre-stresses", profile="straight", e=e, wl=600).conclusion.verdict == verdict
