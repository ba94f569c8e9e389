"""The general solver, the moment-curvature model and bearing."""

import math
import random

import pytest
from support import by_hand

import rclib
from rclib import Materials, elastic, flexure
from rclib.compatibility import Circle, Flanged, Layer, Rectangle, ReinforcedSection
from rclib.curvature import Beam


@pytest.mark.parametrize("kind", ["singly", "doubly", "flanged"])
def test_the_general_solver_agrees_with_the_closed_forms(kind):
    rng = random.Random(kind)
    for _ in range(60):
        mat, b, d = Materials(rng.uniform(180, 560), rng.uniform(2400, 5000)), rng.uniform(25, 90), rng.uniform(35, 90)
        flange = {"bw": b * rng.uniform(0.3, 0.8), "hf": rng.uniform(5, 12)} if kind == "flanged" else {}
        section = flexure.Section(b=b, d=d, d_prime=rng.uniform(4, 9), **flange)
        As = flexure.maximum_ratio(mat, section) * b * d * rng.uniform(0.3, 1)
        As_comp = As * rng.uniform(0.1, 0.5) if kind == "doubly" else 0
        closed = flexure.analyse(mat, section, As, As_comp=As_comp)
        shape = Flanged(b, h=d + 6, **flange) if flange else Rectangle(b, d + 6)
        general = ReinforcedSection(mat, shape, [Layer(d, As), Layer(section.d_prime, As_comp)], deduct=False)
        c = general.depth_at_load()
        assert (c, general.strength(c)[1]) == pytest.approx((closed.c, closed.Mn), rel=1e-9)


@pytest.mark.parametrize("shape", [Rectangle(30, 50), Flanged(80, 30, 10, 50), Circle(50)])
def test_the_written_working_equals_the_search_and_the_curve_ends_on_the_squash_load(shape):
    layers = [Layer(6, 10), Layer(20, 5), Layer(30, 5), Layer(44, 12)]
    for count in (2, 4):
        section = ReinforcedSection(Materials(350, 5000), shape, layers[:count])
        for c in (3, 12, 30, 49, 70, 400):
            assert section.state(c)[-2:] == pytest.approx(section.strength(c))
    Po = 0.85 * 350 * (shape.above(50)[0] - 32) + 5000 * 32
    assert (section.curve()[0][0], section.curve()[-1][0]) == pytest.approx((0, Po), abs=1e-3)
    assert section.depth_at_load(1.001 * Po) is None


def test_half_a_circle():
    assert Circle(50).above(25) == pytest.approx((math.pi * 25**2 / 2, 25 - 100 / (3 * math.pi)))


def test_the_moment_curvature_curve_joins_the_elastic_section_to_the_stress_block():
    mat, section = Materials(280, 4000), flexure.Section(b=30, d=49)
    beam = Beam(mat, b=30, h=55, d=49, As=15)
    service = beam.stage(0.0004)
    cracked = elastic.cracked(section, 15, n=mat.modular_ratio())
    assert service.M / service.curvature == pytest.approx(mat.Ec() * cracked.Icr, rel=0.04)
    assert pytest.approx(flexure.analyse(mat, section, 15).Mn, rel=0.01) == beam.stage(0.003).M
    assert beam.cracking().eps_c < beam.yielding().eps_c < 0.003


@pytest.mark.parametrize(("As", "said"), [(1, "first crack"), (15, "Ductile"), (60, "crushes before")])
def test_the_explorer_tells_ductile_from_brittle(As, said):
    assert said in rclib.calculator("moment-curvature", As=As).conclusion.text.text


@pytest.mark.parametrize("n_bars", [3, 5, 8, 14])
def test_doubly_reinforced_examples_on_every_branch(n_bars):
    area = by_hand.area("DB25")
    sheet = rclib.example("2.5", n_bars=n_bars, fc=320)
    assert sheet["Mn"] * 1e5 == pytest.approx(
        by_hand.nominal_moment(320, 4000, 30, [(50, n_bars * area), (6, 2 * area)])
    )
    assert sheet["Cc"] + sheet["Cs"] == pytest.approx(sheet["T"])


def test_the_eccentricity_asked_for_is_the_one_found():
    for share in (0.02, 0.3, 2):
        assert rclib.calculator("column-strains", by="e", e_over_h=share)["e"] == pytest.approx(40 * share)
    assert rclib.example("2.3", e_over_h=0)["Pn_e_over_Po"] == pytest.approx(1)


@pytest.mark.parametrize(("B", "h", "gain"), [(40, 45, 1), (60, 45, 1.5), (300, 45, 2), (300, 5, 1.5)])
def test_bearing_gain_is_bounded_by_the_edge_the_thickness_and_two(B, h, gain):
    assert rclib.calculator("bearing", B=B, h=h)["phiPnb_support"] == pytest.approx(0.7 * 0.85 * 210 * 1.6 * gain)


def test_steel_that_yields_but_exceeds_the_maximum_is_not_called_ductile():
    most = 0.75 * 0.85 * 0.85 * 280 / 4000 * 6120 / 10_120 * 30 * 49
    within, over = (rclib.calculator("moment-curvature", As=share * most) for share in (0.99, 1.1))
    assert over["ductility"] > 1 and (within.conclusion.verdict, over.conclusion.verdict) == ("info", "caution")


def test_the_one_layer_of_example_2_1_must_fit():
    needed = 2 * (3.75 + 1.2) + 5 * 1.6 + 4 * 2.5
    narrow, wide = (rclib.example("2.1", b=needed + spare, n1=5, bar1="DB16", n2=0) for spare in (-0.1, 0.1))
    assert wide.ok and [check.key for check in narrow.checks if not check] == ["fit"]


@pytest.mark.parametrize(
    "shape", [Rectangle(30, 55), Flanged(80, 25, 8, 55), Circle(55)], ids=lambda s: type(s).__name__
)
def test_a_section_in_pure_bending_shows_no_axial_force(shape):
    for As in range(5, 60, 3):
        section = ReinforcedSection(Materials(280, 4000), shape, [Layer(6, 4), Layer(49, As)], deduct=False)
        assert section.state(section.depth_at_load()).Pn == 0
