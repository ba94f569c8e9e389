"""Every worked example against the syllabus's figures in tests/data/examples."""

import json
from pathlib import Path

import pytest

import rclib
from rclib import _course
from rclib._views.records import sheet_record

FILES = sorted((Path(__file__).parent / "data" / "examples").glob("*.json"))
EXPECTED = {id: example for path in FILES for id, example in json.loads(path.read_bytes()).items()}


def test_every_example_has_figures_to_meet():
    assert {example.id for example in _course.everything("example")} == set(EXPECTED)


@pytest.mark.parametrize("id", EXPECTED)
def test_givens_are_those_of_the_syllabus(id):
    assert {key: list(given) for key, given in rclib.example(id).given.items()} == EXPECTED[id]["given"]


@pytest.mark.parametrize("id", EXPECTED)
def test_results_are_within_half_a_percent(id):
    found = sheet_record(rclib.example(id), "en")["results"]
    for key, (value, unit) in EXPECTED[id]["results"].items():
        assert found[key]["unit"] == unit, key
        if isinstance(value, bool | str):
            assert (found[key]["value"], type(found[key]["value"])) == (value, type(value)), key
        else:
            assert found[key]["value"] == pytest.approx(value, rel=0.005, abs=1e-9), key


@pytest.mark.parametrize("id", EXPECTED)
def test_no_example_ends_on_a_failed_design(id):
    assert rclib.example(id).ok
