"""Reading what people type."""

import random

import pytest

import rclib
from rclib import InputError
from rclib._core.notation import number
from rclib._core.prose import unit_text
from rclib._core.reading import read_number
from rclib._core.units import UNITS, find_unit


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        (" 12,500 ", "kg", 12_500),
        ("1.25e4", "kg", 12_500),
        ("1.25x10^4", "kg", 12_500),
        ("1.25 × 10⁴ kg", "kg", 12_500),
        ("๑๒.๕", "cm", 12.5),
        ("−.5", "cm", -0.5),
        ("12.5", "t-m", 12.5e5),
        ("12.5 ตัน-เมตร", "kg-m", 12.5e5),
        ("122.583125 kN·m", "t-m", 12.5e5),
        ("28 MPa", "ksc", 285.52054),
        ("28 N/mm²", "ksc", 285.52054),
        ("280 กก./ตร.ซม.", "ksc", 280),
        ("3 ซม.2", "cm2", 3),
        ("300mm", "m", 30),
        ("2.4 kPa", "kg/m2", 0.024473189),
        ("2 %", "", 0.02),
    ],
)
def test_numbers_are_read_as_people_type_them(typed, unit, value):
    assert read_number("x", typed, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("12,5", "ambiguous"),
        ("0,500", "ambiguous"),
        ("1.2.3", "known unit"),
        ("10²", "known unit"),
        ("12 500", "known unit"),
        ("30x", "known unit"),
        ("9^9^9^9", "known unit"),
        ("5 kg", "cannot be converted"),
        ("1e999", "too large"),
        ("__import__('os')", "not a number"),
    ],
)
def test_what_is_unclear_is_refused_with_the_reason(typed, reason):
    with pytest.raises(InputError, match=reason):
        read_number("x", typed, "cm")


def test_the_reader_raises_nothing_else():
    rng, read = random.Random(1), 0
    for _ in range(5000):
        typed = "".join(rng.choices("0123456789.,-+eEx^ ๑²⁻cmkgt/%\0😀", k=rng.randint(0, 7)))
        try:
            assert abs(read_number("x", typed, "cm")) < 1e15
            read += 1
        except InputError as error:
            assert error.field == "x"
    assert read > 100


@pytest.mark.parametrize("lang", ["en", "th"])
def test_every_unit_is_read_back_as_it_is_printed(lang):
    assert [name for name in UNITS if name and find_unit(unit_text(name, lang)) != name] == []


def test_a_strength_meant_in_mpa_is_recognised():
    with pytest.raises(InputError, match=r"fc: 28 ksc is outside the range 100 ksc to 800 ksc\. If you mean 28 MPa"):
        rclib.example("5.1", fc=28)
    assert rclib.example("5.1", fc="28 MPa").given["fc"].value == pytest.approx(285.52, abs=0.01)


@pytest.mark.parametrize(
    ("id", "givens", "field"),
    [
        ("5.1", {"d_offset": 30, "h": 25}, "d_offset"),
        ("5.3", {"d_prime": 50, "d": 40}, "d_prime"),
        ("5.1", {"x": 1}, "x"),
    ],
)
def test_givens_that_contradict_each_other_or_do_not_exist(id, givens, field):
    with pytest.raises(InputError) as caught:
        rclib.example(id, **givens)
    assert caught.value.field == field


def test_an_input_that_would_be_ignored_is_refused():
    with pytest.raises(InputError, match="only with task=analyse"):
        rclib.calculator("flanged-beam", As=30)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (19033.4, "19,033"),
        (6120.0, "6120"),
        (0.020953, "0.02095"),
        (-2.5, "-2.5"),
        (1.075e-5, "1.075e-5"),
        (9.9999, "10"),
    ],
)
def test_numbers_are_printed_to_four_figures(value, text):
    assert number(value) == text
