"""The command line's outside interface."""

import json
import os
import subprocess
import sys

import pytest

from rclib._cli import main


@pytest.fixture
def run(capsys):
    def run(*arguments):
        try:
            status = main(arguments)
        except SystemExit as exit:
            status = exit.code
        return status, *capsys.readouterr()

    return run


@pytest.mark.parametrize(("command", "id"), [("example", "5.7"), ("calc", "flanged-beam"), ("exercise", "5.3")])
def test_lists(run, command, id):
    assert id in [item["id"] for item in json.loads(run(command, "--json")[1])]
    assert id in run(command)[1]


def test_json_has_givens_results_and_checks_in_their_own_units(run):
    status, out, _ = run("example", "5.3", "--set", "Mu=1000 kN-m", "bar=db28", "--set", "n_bars=9", "--json")
    record = json.loads(out)
    assert status == 0 and record["id"] == "5.3"
    assert record["given"]["Mu"] == {"value": pytest.approx(101.97, abs=0.01), "unit": "t-m"}
    assert (record["given"]["bar"]["value"], record["given"]["n_bars"]["value"]) == ("DB28", 9)
    assert record["results"]["needs_comp_steel"] == {"value": False, "unit": ""}
    strength = next(check for check in record["checks"] if check["id"] == "strength")
    assert strength["ratio"] == pytest.approx(strength["demand"] / record["results"]["phiMn"]["value"])


def test_a_list_is_comma_separated(run):
    record = json.loads(run("calc", "moment-coefficients", "--set", "spans=5,550 cm,5", "--json")[1])
    assert record["given"]["spans"] == {"value": [5, 5.5, 5], "unit": "m"}


def test_a_failed_check_is_not_an_error(run):
    status, out, err = run("calc", "rectangular-analysis", "--set", "As=60", "--lang", "th")
    assert (status, err) == (0, "") and "ไม่ผ่าน" in out


def test_exercise_answers_get_verdicts(run):
    student = ("exercise", "5.9", "--student", "6401", "--json")
    parts = json.loads(run(*student)[1])["parts"]
    answers = [f"a={parts['a']['value']}", f"b={parts['b']['value']}", "c=12,5"]
    marked = json.loads(run(*student, *(word for answer in answers for word in ("--answer", answer)))[1])["parts"]
    assert [part.get("verdict") for part in marked.values()] == ["correct", "correct", "unreadable", None]
    assert [part["kind"] for part in marked.values()] == ["number", "choice", "number", "number"]
    assert "wrong: " in run("exercise", "5.9", "--answer", "a=1")[1]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("example 99.1", "5.1, 5.2"),
        ("calc nothing", "rectangular-beam"),
        ("exercise ../x", "5.1"),
        ("example 5.1 --set fc=28", "28 MPa"),
        ("example 5.1 --set fc=28 --lang th", "ให้พิมพ์หน่วยด้วย"),
        ("example 5.1 --set fc", "equals sign"),
        ("example 5.1 --set depth=3", "no such input"),
        ("example 5.1 --set bar=DB99", "DB25"),
        ("example --set fc=240", "which one"),
        ("example 5.1 --lang fr", "--lang"),
        ("exercise 5.1 --answer z=1", "a, b, c"),
        ("serve --port 70000", "port"),
        ("build --out x --chapter 99", "--chapter"),
        ("build", "--out"),
    ],
)
def test_bad_input_is_one_line_and_status_2(run, arguments, said):
    status, out, err = run(*arguments.split())
    assert (status, out, err.count("\n")) == (2, "", 1) and said in err


def test_thai_survives_a_legacy_console_and_nothing_heavy_is_imported():
    command = [sys.executable, "-X", "importtime", "-m", "rclib", "example", "5.1", "--lang", "th"]
    done = subprocess.run(command, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, capture_output=True, check=True)
    assert "โมเมนต์ประลัย" in done.stdout.decode()
    imported = {line.split("|")[-1].strip() for line in done.stderr.decode().splitlines()}
    assert "rclib.flexure._design" in imported and not imported & {"sympy", "numpy", "plotly", "yaml", "sphinx"}
