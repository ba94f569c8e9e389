"""What a page asks of the library. The worker passes JSON in and out, and does nothing else."""

from __future__ import annotations

import json
from collections.abc import Mapping
from importlib import import_module
from typing import Any

from .._core.calculation import Calculation
from .._core.errors import InputError
from .._core.messages import LANGUAGES, catalogue
from .._core.sheet import Sheet
from .._course import everything, find
from . import working
from .markup import say


def attempt(item: Calculation, typed: Mapping[str, str]) -> tuple[list[str], Sheet | None, list[InputError]]:
    """Run a form: the fields in use, and either the sheet or everything that is wrong.

    A form keeps what was typed in fields that the current choices hide, so those are passed over.
    """
    in_use = item.givens.in_use(typed)
    typed = {key: text for key, text in typed.items() if key in in_use or key not in item.givens.fields}
    if errors := item.givens.errors(typed):
        return in_use, None, errors
    try:
        return in_use, item.run(typed), []
    except InputError as error:
        return in_use, None, [error]


def _calculate(request: Mapping[str, Any], lang: str) -> dict[str, Any]:
    item = find(request["kind"], request["id"], request["chapter"])
    in_use, sheet, errors = attempt(item, request["typed"])
    return {
        "inUse": in_use,
        "errors": {error.field: say(error.message, lang) for error in errors},
        "slots": working.slots(sheet, item.kind, lang) if sheet else {},
    }


def _exercise(request: Mapping[str, Any], lang: str) -> dict[str, Any]:
    from .._homework.marking import mark
    from .._homework.problem import read_problem
    from .._homework.variant import variant
    from . import exercise

    drawn = variant(read_problem(request["id"], request["problem"]), request["student"])
    answers = request["answers"]
    answered = (part for part in drawn.problem.parts if part.id in answers)
    return {
        "slots": {"question": exercise.question(drawn, lang), "solution": exercise.solution(drawn, lang)},
        "feedback": {part.id: exercise.feedback(mark(drawn, part, answers[part.id], lang), lang) for part in answered},
    }


def preload() -> None:
    """Load all that a page may ask for. A page that starts from a memory snapshot has no files to import from."""
    for kind in ("example", "calculator"):
        everything(kind)
    for lang in LANGUAGES:
        catalogue(lang)
    import_module(".exercise", __package__)


def handle(text: str) -> str:
    """Answer one request from a page."""
    request = json.loads(text)
    reply = (_exercise if request["kind"] == "exercise" else _calculate)(request, request["lang"])
    return json.dumps(reply, ensure_ascii=False)
