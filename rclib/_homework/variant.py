"""One student's numbers for a problem.

The draw is a stored format: it depends only on the assignment, the problem and the student, through
SHA-256, so it is the same on every machine and Python version. Never change it.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from .._core.errors import InputError
from .._core.fields import as_typed
from .._core.messages import Message, placeholders
from .._core.sheet import Sheet
from .._core.terms import Quantity
from .arithmetic import evaluate
from .problem import Option, Part, Problem, ProblemError, Text

_MOST_DRAWS = 400


class Variant(NamedTuple):
    problem: Problem
    student: str
    drawn: Mapping[str, Any]
    sheet: Sheet

    def values(self) -> dict[str, object]:
        """What a formula in the problem file may use: givens and results, each in its own unit."""
        results = {key: self.sheet[key] for key in self.sheet.results}
        return results | {key: given.value for key, given in self.sheet.given.items()} | {"ok": self.sheet.ok}

    def say(self, text: Text, lang: str) -> Message:
        """Words of the problem file, with this variant's givens and results in their placeholders."""
        read = self.problem.calculation.givens({key: as_typed(value) for key, value in self.drawn.items()}).values
        known = dict(self.sheet.results) | read
        if unknown := placeholders(text[lang]) - known.keys():
            raise ProblemError(
                f"problem {self.problem.id} mentions {', '.join(sorted(unknown))}, which it does not have"
            )
        return Message(text[lang], known)

    def quantity(self, part: Part) -> Quantity:
        """The key to a number part."""
        result = self.sheet.results[part.result]
        if not isinstance(result, Quantity):
            raise ProblemError(f"problem {self.problem.id}: the result {part.result} is not a number")
        return result

    def right_option(self, part: Part) -> Option:
        """The key to a choice."""
        right = [option for option in part.options if evaluate(option.when, self.values())]
        if len(right) != 1:
            raise ProblemError(f"problem {self.problem.id}, part {part.id}: {len(right)} options are right, not one")
        return right[0]


def _pick(count: int, *seed: object) -> int:
    digest = hashlib.sha256(json.dumps(seed, ensure_ascii=True, separators=(",", ":")).encode()).digest()
    return int.from_bytes(digest[:8], "big") % count


def _draw(given: Mapping[str, Any], *seed: object) -> dict[str, Any]:
    drawn: dict[str, Any] = {}
    for key, rule in given.items():
        if isinstance(rule, list):
            drawn[key] = rule[_pick(len(rule), *seed, key)]
        elif isinstance(rule, dict) and "formula" in rule:
            drawn[key] = round(evaluate(str(rule["formula"]), drawn), 9)
        elif isinstance(rule, dict):
            count = int((rule["to"] - rule["from"]) / rule["step"] + 1e-9) + 1
            drawn[key] = round(rule["from"] + rule["step"] * _pick(count, *seed, key), 9)
        else:
            drawn[key] = rule
    return drawn


def variant(problem: Problem, student: str = "", assignment: str = "") -> Variant:
    """The first draw for this student that the calculation accepts and that meets the problem's conditions."""
    student, reason = student.strip(), ""
    for attempt in range(_MOST_DRAWS):
        drawn = _draw(problem.given, assignment, problem.id, student, attempt)
        try:
            candidate = Variant(problem, student, drawn, problem.calculation.run(drawn))
        except InputError as error:
            reason = str(error)
            continue
        values = candidate.values()
        missing = (f"no result {part.result}" for part in problem.parts if part.result and part.result not in values)
        unmet = (f"not {condition}" for condition in problem.require if not evaluate(condition, values))
        if not (reason := next(missing, "") or next(unmet, "")):
            return candidate
    raise ProblemError(f"problem {problem.id}: none of {_MOST_DRAWS} draws is acceptable (the last: {reason})")
