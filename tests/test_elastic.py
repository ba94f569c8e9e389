"""Gross and cracked sections, against a sum over thin slices."""

import random

import pytest

from rclib import InputError, Materials, elastic
from rclib.flexure import Section


def slices(section, depth, count=2000):
    for top, bottom, width in ((0, min(section.hf or 0, depth), section.b), (section.hf or 0, depth, section.web)):
        step = float(max(bottom - top, 0)) / count
        yield from ((float(width) * step, float(top) + (index + 0.5) * step) for index in range(count))


@pytest.mark.parametrize("seed", range(12))
def test_properties_match_a_sum_over_slices(seed):
    rng = random.Random(seed)
    flange = {"b": rng.uniform(60, 150), "bw": 30, "hf": rng.uniform(5, 16)} if seed % 3 else {"b": 30}
    section, As, As_comp = Section(**flange, d=52, d_prime=5), rng.uniform(8, 45), seed % 2 * 8
    whole = elastic.gross(section, 60)
    assert sum(area * (y - 60 + whole.yt) for area, y in slices(section, 60)) == pytest.approx(0, abs=1e-4)
    assert sum(area * (y - 60 + whole.yt) ** 2 for area, y in slices(section, 60)) == pytest.approx(whole.Ig, rel=1e-5)

    state = elastic.cracked(section, As, n=8, As_comp=As_comp)
    kd = float(state.kd)
    parts = [*slices(section, kd), (8 * As, 52), (7 * As_comp, 5)]
    assert sum(area * (y - kd) for area, y in parts) == pytest.approx(0, abs=1e-4)
    assert sum(area * (y - kd) ** 2 for area, y in parts) == pytest.approx(state.Icr, rel=1e-5)


def test_service_stresses_and_cracking_of_a_rectangle():
    mat, section = Materials(280, 4000), Section(b=30, d=44)
    n = mat.modular_ratio()
    state = elastic.cracked(section, 14.73, n=n)
    stress = elastic.service_stresses(section, state, 12e5, n=n)
    assert (n, mat.fr()) == pytest.approx((8.074, 33.47), rel=1e-3)
    assert stress.steel == pytest.approx(12e5 / (14.73 * (44 - state.kd / 3)))
    assert stress.concrete * 30 * state.kd / 2 == pytest.approx(14.73 * stress.steel)
    assert elastic.cracking_moment(fr=33, **elastic.gross(section, 50)._asdict()) == pytest.approx(33 * 30 * 50**2 / 6)


def test_d_greater_than_h_is_refused():
    with pytest.raises(InputError, match="must be less than h"):
        elastic.gross(Section(b=30, d=55), 50)
