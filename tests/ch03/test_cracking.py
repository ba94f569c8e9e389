"""Crack control with other givens, against hand calculations."""

import math
import random

import pytest
from support.by_hand import area, steel_for

import rclib
from rclib._core.prose import plain
from rclib._core.sheet import Step
from rclib._course.ch03 import figures


@pytest.mark.parametrize(
    ("table", "row", "expected"),
    [
        (figures.beam_bar_spacing, 3, "DB25 23.1 / 39.1 16.3 / 27.6 8.3 / 14.1"),
        (figures.slab_bar_spacing, 1, "DB16 84.4 / 143.1 56.9 / 96.5 19.4 / 32.8 13.3 / 22.5"),
    ],
    ids=["beam", "slab"],
)
def test_the_spacing_tables_match_the_syllabus(table, row, expected):
    assert " ".join(plain(cell, "en") for cell in table.make().rows[row]) == expected


@pytest.mark.parametrize("seed", range(15))
def test_examples_3_1_and_3_2(seed):
    rng = random.Random(seed)
    b, fy, outer = rng.uniform(30, 60), rng.choice([3000, 5000]), rng.randint(4, 6)
    dcg = 5.2 + 4.5 * (7 - outer) / 7
    sheet = rclib.example("3.1", b=b, fy=fy, n_per_layer_d=outer)
    assert sheet["z_d"] == pytest.approx(0.6 * fy * (5.2 * 2 * dcg * b / 7) ** (1 / 3))
    assert sheet["all_crack_ok"] == (sheet["z_a"] <= 26_000)

    names = rng.sample(["DB20", "DB25", "DB32"], 2)
    A1, A2 = 3 * area(names[0]), 2 * area(names[1])
    A = 2 * (7.8 * A1 + 13.3 * A2) * b * max(map(area, names)) / (A1 + A2) ** 2
    sheet = rclib.example("3.2", b=b, fy=fy, bar1=names[0], bar2=names[1])
    assert sheet["w"] == pytest.approx(12.9e-6 * 0.6 * fy * (7.8 * A) ** (1 / 3))


@pytest.mark.parametrize(("h", "span", "s_skin"), [(95, 8, 12), (110, 12, 20), (140, 30, 10)])
def test_example_3_3(h, span, s_skin):
    sheet = rclib.example("3.3", h=h, span=span, s_skin=s_skin, ML_pos=50, ML_neg=60)
    d, b = h - 9.08, min(25 * span, 270)
    expected = {
        "As_pos_req": steel_for(127e5, b, d, 280, 4000),
        "As_neg_req": steel_for(151e5, 30, h - 6.4, 280, 4000),
        "fs_pos": 80e5 / (5 * area("DB32") * 0.98 * d),
        "b_spread": min(b, 10 * span),
        "Ask_req": 0.1 * (d - 75) * (d > 90),
        "n_skin": 2 * math.ceil(d / 2 / s_skin) * (d > 90),
        "s_skin_max": d / 6,
    }
    assert {key: sheet[key] for key in expected} == pytest.approx(expected)


def test_example_3_3_ends_with_the_bars_of_the_syllabus():
    sheet = rclib.example("3.3")
    text = plain(sheet.conclusion.text, "en")
    assert "5-DB36 (3 + 2)" in text and "11-DB28 @ 0.12 m" in text
    assert 20_142 in [round(entry.value) for entry in sheet.entries if isinstance(entry, Step)]


def test_a_slab_at_its_widest_spacing_is_at_its_limit():
    s = rclib.calculator("crack-spacing", member="slab", bar="DB16", h=30)["s_max"]
    assert rclib.calculator("crack-control", member="slab", bar1="DB16", spacing=s)["z"] == pytest.approx(23_111, abs=1)


def test_the_top_bars_of_example_3_3_must_lie_in_the_flange():
    with pytest.raises(rclib.InputError) as refused:
        rclib.example("3.3", hf=7)
    assert refused.value.field == "hf" and rclib.example("3.3", hf=10).ok


def test_example_3_3_gives_skin_bars_when_only_the_support_is_deep_enough():
    sheet = rclib.example("3.3", h=98, ML_pos=40, ML_neg=40)
    assert sheet["d_pos"] < 90 < 98 - 6.4
    assert sheet.ok and "on each side face" in plain(sheet.conclusion.text, "en")


def test_example_3_3_closes_up_the_skin_bars_for_the_depth_at_the_support():
    sheet = rclib.example("3.3", h=135, s_skin=15)
    assert 0.1 * (sheet["d_pos"] - 75) < 100 * area("DB10") / 15 < 0.1 * (135 - 6.4 - 75)
    assert sheet.ok and "DB10 @ 0.14 m" in plain(sheet.conclusion.text, "en")


@pytest.mark.parametrize("number", ["3.1", "3.3"])
def test_no_two_results_share_a_label(number):
    labels = [plain(result.label, "en") for result in rclib.example(number).results.values()]
    assert len(set(labels)) == len(labels)


def test_the_modular_ratio_and_the_bar_count_have_different_symbols():
    entries = rclib.calculator("crack-control", stress="moment").entries
    symbols = [entry.value.symbol for entry in entries if isinstance(entry, Step)]
    assert len(set(symbols)) == len(symbols)
