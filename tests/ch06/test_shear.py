"""One-way shear, against hand formulas and on random envelopes."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest

from rclib import InputError, Materials, shear
from rclib.shear import Envelope, Web

MAT = Materials(256, 4000)  # sqrt(fc) = 16
WEB = Web(30, 50)


@pytest.mark.parametrize(
    ("more", "factor"),
    [
        ({}, 1),
        ({"lam": 0.75}, 0.75),
        ({"joist": True}, 1.1),
        ({"Nu": 90_000, "Ag": 1800}, 1.355),
        ({"Nu": -18_000, "Ag": 1800}, 0.71),
        ({"Nu": -90_000, "Ag": 1800}, 0),
    ],
)
def test_the_simple_equations(more, factor):
    assert shear.concrete_strength(MAT, bw=30, d=50, **more) == pytest.approx(10_812 * factor)


@pytest.mark.parametrize(
    ("more", "vc"),
    [
        ({"Mu": 2e6}, 8 + 3.52 * 0.5),
        ({"Mu": 1e5}, 8 + 3.52),
        ({"Mu": 0, "As": 90}, 0.93 * 16),
        ({"Mu": 2e6, "Nu": 54_000}, 8 + 3.52 * 1e6 / (2e6 - 54_000 * 23.75)),
        ({"Mu": 1e6, "Nu": 54_000}, 0.93 * 16 * math.sqrt(1.87)),
    ],
)
def test_the_detailed_equation_and_its_bounds(more, vc):
    found = shear.detailed_concrete_strength(
        MAT, **{"bw": 30, "d": 50, "h": 60, "Ag": 1800, "As": 30, "Vu": 2e4} | more
    )
    assert found.phiVc == pytest.approx(0.85 * vc * 1500)


def test_strong_materials_count_only_up_to_their_caps():
    strong = Materials(800, 5000)
    assert shear.root_fc(strong) == 27
    assert shear.stirrup_strength(strong, Av=2, d=50, s=10) == pytest.approx(0.85 * 2 * 4200 * 5)
    assert shear.shear_friction(strong, 8500, Ac=1000, surface="smooth").Avf == pytest.approx(1e4 / (4200 * 0.6))


def test_bent_bars_and_close_stirrups_are_capped():
    assert shear.bent_bar_strength(MAT, WEB, Av=4, angle=math.pi / 6) == pytest.approx(0.85 * 8000)
    assert shear.bent_bar_strength(MAT, WEB, Av=40, angle=math.pi / 4) == pytest.approx(0.85 * 0.8 * 16 * 1500)
    found = shear.check_stirrups(MAT, WEB, 60_000, 10_812, Av=8, s=5)
    assert found.phiVn == pytest.approx(10_812 + 0.85 * 2.1 * 16 * 1500) and not found.ok


def test_an_exempt_member_needs_no_stirrups_below_phi_vc():
    assert shear.steel_demand(MAT, WEB, 9000, 10_812).needed
    assert not shear.steel_demand(MAT, Web(30, 50, exempt=True), 9000, 10_812).needed


@pytest.mark.parametrize("seed", range(80))
def test_stepped_stirrups_cover_any_envelope_at_every_point(seed):
    rng = random.Random(seed)
    fc, fy, bw, d, Av = (rng.uniform(*span) for span in ((180, 400), (2400, 4000), (20, 50), (30, 90), (2.2, 4)))
    unit, length = 0.85 * math.sqrt(fc) * bw * d, rng.uniform(200, 900)
    xs = [0, *sorted(rng.uniform(0, length) for _ in range(rng.randrange(4))), length]
    xs = sorted(xs + xs[1:-1][:1])  # a point load
    top, most = rng.choice([0.3, 1, 2]) * unit, rng.randint(1, 3)
    Vs = [rng.uniform(-top, top) for _ in xs]
    envelope, throughout = Envelope(list(zip(xs, Vs, strict=True))), seed % 5 == 0
    layout = shear.stirrup_zones(
        Materials(fc, fy), Web(bw, d), envelope, 0.53 * unit, Av=Av, spacings=most, throughout=throughout
    )
    zones = layout.zones
    assert (zones[0].start, zones[-1].end) == (0, length) and all(a.end == b.start for a, b in pairwise(zones))
    assert len({zone.spacing for zone in zones} - {None}) <= most
    for start, end, s, _spaces, capacity in zones:
        Vu = abs(np.interp(np.linspace(start + 1e-6, end - 1e-6, 200), xs, Vs)).max() * (1 - 1e-9)
        assert Vu <= capacity
        if s is None:
            assert Vu <= 0.53 * unit / 2 and not throughout
            continue
        assert capacity <= (0.53 * unit + 0.85 * Av * fy * d / s) * (1 + 1e-9)
        assert s <= min(d / (4 if Vu > 1.63 * unit else 2), Av * fy / (3.5 * bw))
        bars = [x for x in layout.positions if start <= x <= end]
        assert all(b - a <= s + 1e-6 for a, b in pairwise(bars))
        assert max(bars[0] - start, end - bars[-1]) <= s / 2 + 1e-6


def test_no_layout_is_given_for_a_web_that_would_crush():
    assert shear.stirrup_zones(MAT, WEB, Envelope([(0, 60_000), (300, 0)]), 10_812, Av=8) is None


def test_an_envelope_is_level_near_both_supports():
    level = Envelope([(0, 300), (600, -300)]).flattened(50, 100)
    assert [level.peak(x, x) for x in (0, 50, 200, 500, 600)] == pytest.approx([250, 250, 100, 200, 200])


@pytest.mark.parametrize("lam", [1, 0.75])
@pytest.mark.parametrize("stress", [3, 10, 19, 25, 29])
def test_designed_ties_give_the_interface_its_strength(stress, lam):
    ties = shear.design_interface(MAT, stress * 1500, bv=30, d=50, hf=10, lam=lam)
    assert ties.regime == (1 if stress < 4.76 else 2)
    assert shear.horizontal_strength(MAT, bv=30, d=50, rho_v=ties.Av / 3000, lam=lam) >= stress * 1500 - 1e-6


def test_a_smooth_interface_needs_ties():
    assert shear.horizontal_strength(MAT, bv=30, d=50, roughened=False) == 0
    assert shear.design_interface(MAT, 1000, bv=30, d=50, hf=10, roughened=False).Av == pytest.approx(2.625)
    heavy = shear.design_interface(MAT, 15_000, bv=30, d=50, hf=10, roughened=False)
    assert (heavy.regime, heavy.Av) == (3, pytest.approx(30_000 / (0.85 * 4000 * 0.6)))


@pytest.mark.parametrize(
    ("field", "call"),
    [
        ("Ag", lambda: shear.concrete_strength(MAT, bw=30, d=50, Nu=100)),
        ("lam", lambda: shear.root_fc(MAT, 1.3)),
        ("Nu", lambda: shear.detailed_concrete_strength(MAT, bw=30, d=50, As=9, Vu=1, Mu=1, Nu=-1)),
        ("angle", lambda: shear.stirrup_strength(MAT, Av=1, d=50, s=10, angle=0.5)),
        ("points", lambda: Envelope([(0, 1), (9, 1), (5, 1)])),
        ("surface", lambda: shear.shear_friction(MAT, 1, Ac=1, surface="wet")),
    ],
)
def test_bad_input_names_its_field(field, call):
    with pytest.raises(InputError) as caught:
        call()
    assert caught.value.field == field


def test_a_web_that_would_crush_is_not_told_to_add_stirrups():
    found = shear.check_stirrups(MAT, WEB, 60_000, 10_812, Av=4, s=5)
    failed = [check for check in found.checks if not check]
    assert [check.key for check in failed] == ["web_size", "shear"]
    assert failed[1].hint == failed[0].hint
