"""Try a folder of problems and assignments before students do."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from .._core.errors import InputError
from .._core.messages import LANGUAGES, Message, _
from .._core.prose import plain
from .._homework import ProblemError, files
from .._homework.algebra import read_formula
from .._homework.arithmetic import evaluate
from .._homework.marking import mark, mistaken_value
from .._homework.problem import Mistake, Part, Problem, at_key
from .._homework.variant import Variant, variant
from .._paths import BOOK

VARIANTS = 200


@cache
def _section_labels() -> set[str]:
    pages = (BOOK / "chapters" / "en").rglob("*.md")
    return {label for page in pages for label in re.findall(r"^\(([a-z0-9-]+)\)=$", page.read_text("utf-8"), re.M)}


def wrong_answer(drawn: Variant, part: Part, mistake: Mistake) -> str | None:
    """What a student who made this mistake would type, if it leads anywhere for these numbers."""
    if part.kind == "formula":
        read_formula(part.id, mistake.formula, drawn.formula(part).variables)
        return mistake.formula
    value = mistaken_value(drawn, part, mistake)
    return None if value is None else f"{value:.6g}"


def _check_mistake(variants: Sequence[Variant], part: Part, mistake: Mistake) -> None:
    if mistake.section and mistake.section not in _section_labels():
        raise ProblemError(f"the book has no section labelled {mistake.section}")
    for lang in LANGUAGES:
        variants[0].say(mistake.say, lang)
    answers = ((drawn, wrong_answer(drawn, part, mistake)) for drawn in variants)
    if not any(typed is not None and mark(drawn, part, typed, "en").mistake is mistake for drawn, typed in answers):
        if part.kind == "number" and mistake.formula:
            evaluate(mistake.formula, variants[0].values)
        raise ProblemError(
            "this mistake is never recognised: it always gives the right answer, an earlier mistake's, or none"
        )


def _check_part(variants: Sequence[Variant], part: Part, source: Mapping[str, Any]) -> None:
    for drawn in variants:
        if (marked := mark(drawn, part, str(drawn.key(part)), "en")).verdict != "correct":
            raise ProblemError(f"the key of part {part.id} is not marked correct: {plain(marked.feedback, 'en')}")
    for mistake, written in zip(part.mistakes, source.get("mistakes", []), strict=True):
        with at_key(written):
            _check_mistake(variants, part, mistake)
    for drawn, text, lang in product(variants[:20], part.texts, LANGUAGES):
        drawn.say(text, lang)
    if part.carry:
        evaluate(part.carry, variants[0].values)


def check_problem(problem: Problem, count: int = VARIANTS) -> list[Variant]:
    """Draw `count` students' variants and try every key and mistake. Returns those that differ."""
    drawn = (variant(problem, str(student)) for student in range(count))
    variants = list({repr(each.drawn): each for each in drawn}.values())
    with at_key(problem.source, "given"):
        for each in variants:
            each.whole_sheet()  # the calculation may refuse these numbers beyond the point at which marking stops
    for key, text in (("title", problem.title), ("statement", problem.statement)):
        with at_key(problem.source, key):
            for each, lang in product(variants, LANGUAGES):
                each.say(text, lang)
    for part, source in zip(problem.parts, problem.source["parts"], strict=True):
        with at_key(source):
            _check_part(variants, part, source)
    return variants


def check_folder(path: Path, count: int = VARIANTS) -> Iterator[Message | InputError]:
    """One outcome for each YAML file in a folder, or for one file. A faulty file does not stop the rest."""
    paths = [path] if path.is_file() else files.yaml_files(path)
    if not paths:
        raise InputError("folder", _("{path} holds no YAML files.", path=str(path)))
    for each in paths:
        try:
            if files.is_assignment(each):
                yield _(
                    "{path}: fine, with {count} problems", path=str(each), count=len(files.load_assignment(each).tasks)
                )
                continue
            with files.blaming(each):
                different = len(check_problem(files.load_file(each), count))
            yield _(
                "{path}: fine; {different} of {count} variants differ", path=str(each), different=different, count=count
            )
        except InputError as error:
            yield error
