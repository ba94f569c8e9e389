"""What a chapter's cells call. The same cell is an ipywidget in Jupyter and ready HTML in the built book."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Any

from . import _course
from ._core.figures import Chart, Figure
from ._core.messages import catalogue
from ._homework import files
from ._homework.variant import variant
from ._views import blocks
from ._views.styles import sheet_styles

__all__ = ["Block", "Book"]

_BUILDING = "RCLIB_BUILDING"  # set by the build, whose pages have no kernel for a widget to talk to


class Block:
    """The output of one cell."""

    def __init__(self, html: Callable[[], str], form: Callable[[Any], Any] | None = None) -> None:
        self._html, self._make_form = html, form
        self._form: Any = None

    @property
    def form(self) -> Any:
        """The live form of an example, calculator or exercise: `.widget` shows it, `.controls` are its inputs."""
        if self._form is None and self._make_form:
            from ._views import widgets

            self._form = self._make_form(widgets)
        return self._form

    def _repr_mimebundle_(self, **options: object) -> dict[str, Any]:
        if os.environ.get(_BUILDING):
            return {"text/html": self._html()}
        if self.form is None:
            return {"text/html": f'<div class="rc-notebook">{self._html()}</div>'}
        return dict(self.form.widget._repr_mimebundle_())


class Book:
    """The book's examples, calculators, figures, derivations and exercises, in ``en`` or ``th``."""

    def __init__(self, lang: str = "en") -> None:
        catalogue(lang)
        self._lang = lang
        if not os.environ.get(_BUILDING):
            from IPython.display import publish_display_data

            publish: Any = publish_display_data
            publish({"text/html": f"<style>{sheet_styles()}</style>"})

    def _item(self, kind: _course.Kind, id: str) -> tuple[Any, str]:
        chapter = _course.chapter_of(kind, id)
        return _course.contents(kind, chapter)[id], chapter

    def _calculation(self, kind: _course.Kind, id: str) -> Block:
        item, chapter = self._item(kind, id)
        lang = self._lang
        return Block(lambda: blocks.calculation(item, chapter, lang), lambda views: views.CalculationForm(item, lang))

    def example(self, id: str) -> Block:
        """A worked example, such as ``"5.1"``."""
        return self._calculation("example", id)

    def calculator(self, name: str) -> Block:
        """A calculator, such as ``"rectangular-beam"``."""
        return self._calculation("calculator", name)

    def exercise(self, id: str) -> Block:
        """An exercise, such as ``"5.3"``."""
        problem, lang = files.load(id), self._lang
        return Block(lambda: blocks.problem(variant(problem), lang), lambda views: views.ExerciseForm(problem, lang))

    def figure(self, name: str) -> Block:
        """A numbered drawing, chart or table."""
        item, lang = self._item("figure", name)[0], self._lang
        figure = item.figure()
        form = (lambda views: views.ChartView(figure, lang)) if isinstance(figure.content, Chart) else None
        return Block(lambda: blocks.numbered(item.id, figure, lang), form)

    def flowchart(self, name: str) -> Block:
        """A numbered flowchart."""
        chart = self._item("flowchart", name)[0]
        return Block(lambda: blocks.numbered(chart.id, Figure(chart.title, chart), self._lang))

    def derivation(self, name: str) -> Block:
        """A derivation, which sympy carries out when the cell runs."""
        item = self._item("derivation", name)[0]
        return Block(lambda: blocks.derivation(item, self._lang))
