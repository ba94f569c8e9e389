"""What must hold for every example and calculator of every chapter, at any input."""

import json
import re
from collections import Counter

import plotly.graph_objects as go
import pytest
from support.sampling import CALCULATIONS, by_id, random_sheets
from support.tex import tex_value

from rclib import InputError, _course
from rclib._core import notation
from rclib._core.fields import Choice, Flag, Number, Text
from rclib._core.figures import Chart, Figure, Flowchart
from rclib._core.sheet import Step
from rclib._core.terms import Quantity, walk
from rclib._core.units import UNITS
from rclib._views import lines, working
from rclib._views.plots import plotly_figure
from rclib._views.records import sheet_record
from rclib._views.terminal import sheet_text

each = pytest.mark.parametrize("calculation", CALCULATIONS, ids=by_id)
THAI = re.compile("[ก-๙]")


def figures(sheet, kind):
    return [entry.content for entry in sheet.entries if isinstance(entry, Figure) and isinstance(entry.content, kind)]


@pytest.mark.parametrize("kind", ["example", "calculator", "figure", "flowchart", "derivation"])
def test_ids_are_unique_across_chapters(kind):
    counts = Counter(item.id for item in _course.everything(kind))
    assert counts and max(counts.values()) == 1


@each
@pytest.mark.parametrize("wild", [False, True], ids=["mild", "wild"])
def test_any_input_gives_a_sheet_in_every_view_or_an_input_error(calculation, wild):
    for index, sheet in enumerate(random_sheets(calculation, 24, wild=wild)):
        lang = ("en", "th")[index % 2]
        html = "".join(working.slots(sheet, calculation.kind, lang).values())
        text = sheet_text(sheet, lang)
        json.dumps(sheet_record(sheet, lang), allow_nan=False)
        assert not re.search(r"\b(nan|inf|None)\b", html + text), sheet.given
        assert "\\" not in text and bool(THAI.search(text)) == (lang == "th")
        assert sheet.ok == all(check.ok for check in sheet.checks if check not in sheet.superseded)


@each
def test_every_printed_substitution_gives_the_printed_value(calculation, monkeypatch):
    rounded = notation.number
    monkeypatch.setattr(notation, "number", lambda value, digits=0: rounded(value, 15))
    for sheet in random_sheets(calculation, 8):
        for step in (entry for entry in sheet.entries if isinstance(entry, Step)):
            if any(isinstance(part, Quantity) for part in walk(step.expression)):
                tex, unit = notation.substitution(step.expression, step.value.unit)
                assert tex_value(tex) * UNITS[unit].size == pytest.approx(step.value, rel=1e-7, abs=1e-7), tex
                assert lines.chain(step).values[-1] is step.value


@each
def test_charts_are_valid_plotly_and_lit_paths_reach_an_end(calculation):
    for sheet in random_sheets(calculation, 3):
        for chart in figures(sheet, Chart):
            assert len(go.Figure(plotly_figure(chart, "th")).data) == len(chart.series)
        for flowchart in figures(sheet, Flowchart):
            assert list(flowchart.path())[-1].kind == "stop"


@pytest.mark.parametrize("calculator", _course.everything("calculator"), ids=by_id)
def test_a_calculator_opens_on_a_passing_case_with_a_picture(calculator):
    sheet = calculator.run()
    assert sheet.ok and sheet.results and figures(sheet, object)


@each
def test_bad_input_names_its_field_in_both_languages(calculation):
    for key in calculation.givens.in_use({}):
        field = calculation.givens.fields[key]
        bad = ["", "abc", "NaN", "inf", "1e308", "-1e308", "5 furlongs", "9" * 300]
        if isinstance(field, Text):
            bad = ["9" * 300, "two\nlines", "\ud83d"]
        if isinstance(field, Number) and field.limits[0] >= 0:
            bad.append("-5")
        if isinstance(field, Choice | Flag):
            bad.append("DB99")
        for text in bad:
            with pytest.raises(InputError) as caught:
                calculation.run({key: text})
            assert caught.value.field == key and THAI.search(caught.value.text("th"))


@each
def test_sliders_stay_within_their_fields_and_hold_the_default(calculation):
    for field in calculation.givens.fields.values():
        if isinstance(field, Number):
            low, high, _step = field.slider or (*field.limits, 0)
            assert field.limits[0] <= low <= float(field.default) <= high <= field.limits[1], field.key
