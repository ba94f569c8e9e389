"""Seeded properties of the flexure mechanics."""

import random
from dataclasses import replace

import pytest
from support import by_hand

from rclib import InputError, Materials, Work, bar, continuous, flexure
from rclib.codes import EIT_1008_38, Code
from rclib.detailing import Cage, Layout, bars_per_layer
from rclib.flexure import Section

SHAPES = ["singly", "doubly", "flanged", "flanged-doubly"]


def cases(shape, count=150):
    rng = random.Random(shape)
    for _ in range(count):
        mat = Materials(rng.uniform(150, 600), rng.choice([2400, 3000, 4000, 5000]))
        web, d = rng.uniform(20, 50), rng.uniform(30, 90)
        flange = {"b": web * rng.uniform(1, 5), "bw": web, "hf": rng.uniform(5, 15)} if "flanged" in shape else {}
        section = Section(**{"b": web} | flange, d=d, d_prime=rng.uniform(4, 9) if "doubly" in shape else None)
        yield rng, mat, section, float(flexure.maximum_ratio(mat, section) * section.b * d)


@pytest.mark.parametrize("shape", SHAPES)
def test_forces_balance_and_the_moment_matches_first_principles(shape):
    for rng, mat, s, limit in cases(shape):
        As = limit * rng.choice([0.02, 0.2, 0.6, 1, 1.5, 3])
        As_comp = As * rng.uniform(0.1, 1.2) if s.d_prime else 0
        state = flexure.analyse(mat, s, As, As_comp=As_comp)
        compressed = s.web * state.a + (s.b - s.web) * min(state.a, s.hf or 0)
        assert 0.85 * mat.fc * compressed + As_comp * (state.fs_comp or 0) == pytest.approx(As * state.fs)
        layers = [(float(s.d), As), (float(s.d_prime or 0), As_comp)]
        sizes = float(s.b), layers, float(s.web), float(s.hf or 0)
        assert state.Mn == pytest.approx(by_hand.nominal_moment(float(mat.fc), float(mat.fy), *sizes))
        assert bool(state.tension_yields) == (state.fs == mat.fy)


@pytest.mark.parametrize("shape", SHAPES[:3])
def test_design_then_analysis_gives_back_the_moment(shape):
    design = {"singly": flexure.design_singly, "doubly": flexure.design_doubly, "flanged": flexure.design_flanged}
    for rng, mat, section, limit in cases(shape):
        Mu = float(flexure.analyse(mat, section, limit).phiMn) * rng.uniform(0.05, 1.8 if shape == "doubly" else 1)
        found = design[shape](mat, section, Mu)
        As_comp = getattr(found, "As_comp", 0)
        assert flexure.analyse(mat, section, found.As, As_comp=As_comp).phiMn == pytest.approx(Mu)
        assert flexure.check_maximum_steel(mat, section, found.As, As_comp=As_comp).check.ok


@pytest.mark.parametrize("shape", SHAPES)
def test_more_steel_within_the_limit_never_lowers_strength(shape):
    for _rng, mat, section, limit in cases(shape, 30):
        As_comp = limit / 5 if section.d_prime else 0
        states = [flexure.analyse(mat, section, limit * n / 12, As_comp=As_comp) for n in range(1, 13)]
        assert [state.Mn for state in states] == sorted(state.Mn for state in states)
        assert all(state.tension_yields for state in states)


@pytest.mark.parametrize("shape", ["singly", "flanged"])
def test_the_balanced_steel_just_yields(shape):
    for _rng, mat, section, limit in cases(shape, 60):
        assert flexure.analyse(mat, section, limit / 0.75).eps_s == pytest.approx(mat.fy / 2.04e6)


def test_bars_that_pass_also_pass_a_layer_by_layer_analysis():
    passed = 0
    for rng, mat, section, limit in cases("doubly", 25):
        h, cage = float(section.d) + 7, Cage(3, bar("RB9"), 2.5)
        Mu = float(flexure.analyse(mat, section, limit).phiMn) * rng.uniform(0.2, 1.2)
        for option in flexure.bar_options(mat, section, Mu, cage, z_limit=31_000, h=h):
            if option.ok:
                db, one = option.bars.bar.diameter, by_hand.area(option.bars.bar.name)
                layers = [(h - 3.9 - db / 2 - i * (db + 2.5), n * one) for i, n in enumerate(option.bars.layers)]
                if option.comp:
                    layers.append((3.9 + option.comp.bar.diameter / 2, float(option.comp.area)))
                # An inner layer of a shallow beam may fall just short of yield, which the centroid hides.
                assert 0.9 * by_hand.nominal_moment(float(mat.fc), float(mat.fy), float(section.b), layers) > 0.995 * Mu
                assert 7.8 + option.bars.layers[0] * (db + max(db, 2.5)) - max(db, 2.5) <= section.b + 1e-9
                passed += 1
    assert passed > 50


@pytest.mark.parametrize(("fc", "beta1"), [(180, 0.85), (280, 0.85), (350, 0.80), (560, 0.65), (700, 0.65)])
def test_beta1(fc, beta1):
    assert Materials(fc, 4000).beta1() == pytest.approx(beta1)


@pytest.mark.parametrize(
    ("fy", "ratio"), [(2400, 0.0025), (3000, 0.002), (4000, 0.0018), (5000, 0.00144), (5600, 0.0014)]
)
def test_shrinkage_ratio(fy, ratio):
    assert EIT_1008_38.shrinkage_ratio(fy) == pytest.approx(ratio)


@pytest.mark.parametrize(
    ("span", "hf", "spacing", "tee", "ell"),
    [(400, 10, 300, 100, 30 + 400 / 12), (1200, 8, 300, 158, 78), (1200, 15, 120, 120, 75)],
)
def test_each_limit_on_effective_width_can_govern(span, hf, spacing, tee, ell):
    sizes = {"span": span, "bw": 30, "hf": hf, "spacing": spacing}
    assert flexure.effective_width(EIT_1008_38, **sizes) == tee
    assert flexure.effective_width(EIT_1008_38, **sizes, one_side=True) == pytest.approx(ell)


@pytest.mark.parametrize(
    ("spans", "end", "slab", "divisors"),
    [
        ([500] * 2, "unrestrained", False, [11, 9, 11]),
        ([500] * 3, "column", False, [16, 14, 10, 16, 10, 14, 16]),
        ([500] * 4, "spandrel", True, [24, 14, 10, 16, 11, 16, 10, 14, 24]),
        ([300] * 3, "spandrel", True, [12, 14, 12, 16, 12, 14, 12]),
        ([300, 310], "spandrel", True, [24, 14, 9, 14, 24]),
    ],
)
def test_moment_coefficients(spans, end, slab, divisors):
    moments = continuous.coefficient_moments(EIT_1008_38, 10, spans, end=end, short_slab_rule=slab)
    assert [moment.k for moment in moments] == divisors


def test_an_interior_support_takes_the_mean_of_its_spans():
    moments = continuous.coefficient_moments(EIT_1008_38, 10, [500, 600, 540], end="column")
    expected = [500**2 / 16, 500**2 / 14, 550**2 / 10, 600**2 / 16, 570**2 / 10, 540**2 / 14, 540**2 / 16]
    assert [moment.Mu / 10 for moment in moments] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("spans", "live", "failing"),
    [
        ([500], 1, ["span_count"]),
        ([500, 601], 1, ["span_ratio"]),
        ([500, 600], 3.01, ["load_ratio"]),
        ([500, 600], 3, []),
    ],
)
def test_the_limits_of_the_coefficient_method(spans, live, failing):
    work = Work()
    assert continuous.coefficients_apply(EIT_1008_38, spans, dead=1, live=live, work=work) == (not failing)
    assert [check.key for check in work.failures] == failing


def test_bars_that_exactly_fill_the_width_fit():
    cage = Cage(3, bar("DB12"), 2.5)
    assert [bars_per_layer(EIT_1008_38, cage, bar("DB28"), width) for width in (22.39, 22.4)] == [2, 3]


def test_another_edition_changes_only_its_own_results():
    class Cautious(Code):
        phi_flexure = 0.45

    mat, section = Materials(280, 4000), Section(b=30, d=44)
    halved = flexure.analyse(replace(mat, code=Cautious()), section, 15).phiMn
    assert flexure.analyse(mat, section, 15).phiMn == pytest.approx(2 * halved)


@pytest.mark.parametrize(
    ("field", "call"),
    [
        ("fc", lambda: Materials(28, 4000)),
        ("fy", lambda: Materials(280, float("nan"))),
        ("b", lambda: Section(b="30", d=44)),
        ("d", lambda: Section(b=30, d=-1)),
        ("bw", lambda: Section(b=30, bw=40, hf=8, d=44)),
        ("hf", lambda: Section(b=90, bw=30, d=44)),
        ("d_prime", lambda: Section(b=30, d=44, d_prime=50)),
        ("d_prime", lambda: flexure.analyse(Materials(280, 4000), Section(b=30, d=44), 15, As_comp=4)),
        ("As", lambda: flexure.analyse(Materials(280, 4000), Section(b=30, d=44), 1e308)),
        ("Mu", lambda: flexure.design_singly(Materials(280, 4000), Section(b=30, d=44), -1)),
        ("Rn", lambda: flexure.steel_ratio(Materials(280, 4000), 120)),
        ("bar", lambda: bar("DB99")),
        ("count", lambda: Layout(bar("DB20"), 2.5, 2, Cage(3, None, 2.5))),
    ],
)
def test_the_library_refuses_nonsense_by_name(field, call):
    with pytest.raises(InputError) as caught:
        call()
    assert caught.value.field == field
