"""Calculations and exercises as ipywidgets, from the same declarations as the book's forms."""

from __future__ import annotations

import secrets
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import ipywidgets as w

from .._core.calculation import Calculation
from .._core.errors import InputError
from .._core.fields import Choice, Field, Flag, Number, as_typed
from .._core.figures import Chart, Figure
from .._core.messages import _
from .._core.prose import plain, unit_text
from .._core.sheet import Entry, Sheet
from .._homework.marking import mark_all
from .._homework.problem import Part, Problem
from .._homework.variant import variant
from . import exercise, forms, working
from .bridge import attempt
from .markup import say
from .plots import plotly_figure


def _plots(entries: Iterable[Entry], lang: str) -> tuple[dict[str, Any], ...]:
    """The charts among these entries, as outputs that plotly's Jupyter extension draws."""
    charts = (entry.content for entry in entries if isinstance(entry, Figure) and isinstance(entry.content, Chart))
    bundles = ({"application/vnd.plotly.v1+json": plotly_figure(chart, lang)} for chart in charts)
    return tuple({"output_type": "display_data", "data": bundle, "metadata": {}} for bundle in bundles)


class ChartView:
    """A chart of the text, with its caption."""

    def __init__(self, figure: Figure, lang: str) -> None:
        self.widget = w.VBox([w.Output(outputs=_plots([figure], lang)), w.HTMLMath(say(figure.caption, lang))])


def _control(field: Field[object], lang: str) -> Any:
    if isinstance(field, Flag):
        return w.Checkbox(value=field.default == "true", indent=False)
    if isinstance(field, Choice):
        options = [(plain(label, lang), str(option)) for option, label in field.options.items()]
        return w.Dropdown(options=options, value=field.default, layout={"width": "14em"})
    return w.Text(value=field.default, layout={"width": "9em"})


def _slider(field: object, box: Any) -> list[Any]:
    if not isinstance(field, Number) or not field.slider:
        return []
    low, high, step = field.slider
    slider = w.FloatSlider(value=float(field.default), min=low, max=high, step=step, readout=False)
    following = False

    def dragged(change: Any) -> None:
        if not following:
            box.value = f"{change['new']:.10g}"

    def typed(change: Any) -> None:
        nonlocal following
        following = True
        with suppress(InputError):
            slider.value = field.read(change["new"]).shown
        following = False

    slider.observe(dragged, "value")
    box.observe(typed, "value")
    return [slider]


class CalculationForm:
    """A live example or calculator. `controls` holds the widget of each input, `sheet` the last good result."""

    def __init__(self, item: Calculation, lang: str) -> None:
        self._item, self._lang = item, lang
        fields = item.givens.fields
        self.controls = {key: _control(field, lang) for key, field in fields.items()}
        self.errors = {key: w.HTMLMath().add_class("rc-error") for key in (*fields, "")}
        self.sheet: Sheet | None = None
        self._rows = {
            key: w.HBox(
                [
                    w.HTMLMath(forms.caption(field, lang), layout={"width": "18em"}),
                    self.controls[key],
                    w.Label(unit_text(field.unit, lang), layout={"width": "5em"}),
                    *_slider(field, self.controls[key]),
                    self.errors[key],
                ],
                layout={"flex_flow": "row wrap"},
            )
            for key, field in fields.items()
        }
        self.output, self._charts = w.HTMLMath(), w.Output()
        reset = w.Button(description=plain(_("Reset"), lang))
        si = w.Checkbox(description=plain(_("Show SI units"), lang), indent=False)
        title = w.HTMLMath(f"<h4>{say(item.title, lang)}</h4>")
        parts = [title, *self._rows.values(), w.HBox([reset, si]), self.errors[""], self.output, self._charts]
        self.widget = w.VBox(parts).add_class("rc-notebook")
        reset.on_click(lambda _button: self.reset())
        si.observe(lambda change: _toggle(self.widget, "rc-show-si", change["new"]), "value")
        for control in self.controls.values():
            control.observe(lambda _change: self._update(), "value")
        self._update()

    def reset(self) -> None:
        for key, field in self._item.givens.fields.items():
            self.controls[key].value = field.default == "true" if isinstance(field, Flag) else field.default

    def _update(self) -> None:
        lang = self._lang
        in_use, sheet, errors = attempt(self._item, {key: as_typed(c.value) for key, c in self.controls.items()})
        found = {error.field if error.field in in_use else "": say(error.message, lang) for error in errors}
        for key, place in self.errors.items():
            place.value = found.get(key, "")
        for key, row in self._rows.items():
            row.layout.display = None if key in in_use else "none"
        _toggle(self.output, "rc-outdated", sheet is None)
        if sheet:
            self.sheet = sheet
            self.output.value = "".join(working.slots(sheet, self._item.kind, lang).values())
            self._charts.outputs = _plots(sheet.entries, lang)


def _toggle(widget: Any, style: str, on: bool) -> None:
    (widget.add_class if on else widget.remove_class)(style)


class ExerciseForm:
    """An exercise for practice. `controls` and `feedback` hold the widgets of each part."""

    def __init__(self, problem: Problem, lang: str) -> None:
        self._problem, self._lang = problem, lang
        self.widget = w.VBox().add_class("rc-notebook")
        self._deal("")

    def _answer_box(self, part: Part) -> Any:
        if part.kind != "choice":
            return w.Text(
                placeholder=unit_text(self.variant.quantity(part).unit if part.kind == "number" else "", self._lang)
            )
        options = [(plain(self.variant.say(o.text, self._lang), self._lang), o.id) for o in part.options]
        return w.RadioButtons(options=options, value=None, layout={"width": "auto"})

    def _deal(self, student: str) -> None:
        lang, problem = self._lang, self._problem
        self.variant = drawn = variant(problem, student)
        self.controls = {part.id: self._answer_box(part) for part in problem.parts}
        self.feedback = {part.id: w.HTMLMath().add_class("rc-feedback") for part in problem.parts}
        title, statement = (say(drawn.say(text, lang), lang) for text in (problem.title, problem.statement))
        rows = [w.HTMLMath(f"<h4>{problem.id} {title}</h4><p>{statement}</p>")]
        for part in problem.parts:
            ask = w.HTMLMath(say(exercise.asked(drawn, part, lang), lang) + exercise.hints(drawn, part, lang))
            rows += [ask, self.controls[part.id], self.feedback[part.id]]
        check, fresh = (w.Button(description=plain(text, lang)) for text in (_("Check my answers"), _("New numbers")))
        check.on_click(lambda _button: self.check())
        fresh.on_click(lambda _button: self._deal(secrets.token_hex(4)))
        solution = w.Accordion([w.HTMLMath(exercise.solution(drawn, lang))], titles=[plain(_("Worked solution"), lang)])
        self.widget.children = [*rows, w.HBox([check, fresh]), solution]

    def check(self) -> None:
        marks = mark_all(self.variant, {id: box.value for id, box in self.controls.items() if box.value}, self._lang)
        for id, place in self.feedback.items():
            place.value = exercise.feedback(marks[id], self._lang) if id in marks else ""
