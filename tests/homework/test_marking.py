"""Reading and marking each kind of answer."""

import random

import pytest
from support.homework import SAMPLES

from rclib._core.prose import plain
from rclib._homework import files
from rclib._homework.marking import mark, mark_all
from rclib._homework.variant import variant

DRAWN = variant(files.load_file(SAMPLES / "beam.yaml"), "6401")
NUMBER, MOMENT, FORMULA, DESIGN = DRAWN.problem.parts


@pytest.mark.parametrize(
    "typed",
    [
        "As*fy/(0.85*fc*b)",
        "a = A_s f_y / (0.85 f'_c b)",
        "Asfy/(0.85fc' b)",
        "1.176·fy·AS÷(f’c×b)",
        "(As/b)(fy/fc)/๐.๘๕",
        "As x fy x (0.85 fc b)^-1",
        "√(As²) fy/[0.85 fc b] − 0",
        "max(As fy/(0.85 fc b), 0)",
        "(As^3)^(1/3)*fy/0.85/fc/b",
    ],
)
def test_an_equivalent_formula_is_right(typed):
    assert mark(DRAWN, FORMULA, typed, "en").verdict == "correct"


@pytest.mark.parametrize(
    ("typed", "verdict", "said"),
    [
        ("As fy/(fc b)", "wrong", "0.85 is missing"),
        (f"{DRAWN.sheet['a']}", "wrong", "other values"),
        ("As*4000/(0.85*fc*b)", "wrong", "other values"),
        ("sqrt(-As)/0", "wrong", "other values"),
        ("As fy/0.85fc b", "unreadable", "brackets"),
        ("As fy/(0,85 fc b)", "unreadable", "ambiguous"),
        ("As fy/(0.85 fc h)", "unreadable", "“h” is not one of: As, fy, fc, b"),
        ("b2", "unreadable", "“b2”"),
        ("9^9^9^9", "unreadable", "exponent"),
        ("b^999", "unreadable", "exponent"),
        ("(" * 20 + "b" + ")" * 20, "unreadable", "nested"),
        ("b+" * 150, "unreadable", "longer"),
        ("(As", "unreadable", "complete"),
        ("", "unreadable", "complete"),
        ("__import__('os')", "unreadable", "not one of"),
    ],
)
def test_a_faulty_formula_is_explained(typed, verdict, said):
    marked = mark(DRAWN, FORMULA, typed, "en")
    assert marked.verdict == verdict and said in plain(marked.feedback, "en")


@pytest.mark.parametrize(
    ("typed", "verdict", "said"),
    [
        (DRAWN.key(DESIGN), "correct", "as economical"),
        ("as = 1500 mm2", "correct", "Can you trim"),
        ("15", "correct", "more material"),
        ("As=1", "wrong", "Minimum steel fails"),
        ("As=many", "unreadable", "As: “many” is not a number"),
        ("As=9; b=100", "unreadable", "As=…"),
    ],
)
def test_any_design_that_passes_is_right(typed, verdict, said):
    marked = mark(DRAWN, DESIGN, typed, "en")
    assert marked.verdict == verdict and said in plain(marked.feedback, "en")


def test_a_design_that_the_example_had_to_revise_is_wrong():
    drawn = variant(files.load("5.10"))
    assert mark(drawn, drawn.problem.parts[1], "b=25 h=45 n_bars=2 bar=DB16", "en").verdict == "wrong"


def test_an_error_costs_its_marks_once_however_many_steps_it_is_carried():
    drawn = variant(files.load("2.2"), "6401")
    values = drawn.values
    a = 1.6 * values["a"]
    answers = {
        "a": a,
        "b": 0.003 * (values["d"] - a / 0.85) / (a / 0.85),
        "c": values["As"] * 4000 * (values["d"] - a / 2) / 1e5,
    }

    def verdicts(**changes):
        return [
            marked.verdict
            for marked in mark_all(
                drawn, {id: f"{value:.5g}" for id, value in (answers | changes).items()}, "en"
            ).values()
        ]

    assert verdicts() == ["wrong", "partial", "partial"]
    assert verdicts(c=drawn.sheet["Mn"]) == ["wrong", "partial", "correct"]
    assert verdicts(a=values["a"]) == ["correct", "wrong", "wrong"]
    assert verdicts(c=1.5 * answers["c"]) == ["wrong", "partial", "wrong"]


def test_a_choice_may_follow_from_a_wrong_number():
    drawn = variant(files.load("9.1"), "6401")
    other = ("0.2", "sway") if drawn.sheet["nonsway"] else ("0.001", "braced")
    assert mark_all(drawn, dict(zip("ab", other, strict=True)), "en")["b"].verdict == "partial"


def test_no_text_crashes_a_reader():
    rng = random.Random(8)
    pieces = [
        *"0123456789()()+-*/^.,;= '²√๕−e×{}$\\_<\x00\u202e",
        "As",
        "fy",
        "fc",
        "b",
        "sqrt",
        "min",
        "exp",
        "1e99",
        "cm",
        "ตัน",
        "**",
        "9" * 40,
    ]
    seen = set()
    for _ in range(3000):
        typed = "".join(rng.choices(pieces, k=rng.choice([1, 2, 3, 5, 9, 40])))
        for part in (NUMBER, FORMULA, DESIGN):
            marked = mark(DRAWN, part, typed, "th")
            assert plain(marked.feedback, "th")
            seen.add(marked.verdict)
    assert seen >= {"wrong", "unreadable"}
