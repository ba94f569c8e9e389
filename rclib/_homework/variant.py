"""One student's numbers for a problem.

The draw is a stored format: it depends only on the assignment, the problem and the student, through
SHA-256, so it is the same on every machine and Python version. Never change it.
"""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from .._core.errors import InputError
from .._core.fields import as_typed
from .._core.messages import Message, placeholders
from .._core.reading import plain_digits
from .._core.sheet import Sheet
from .._core.terms import Quantity
from . import ProblemError, algebra, keys
from .arithmetic import evaluate
from .problem import Option, Part, Problem, Text, at_key, choices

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
        if not placeholders(text[lang]):
            return Message(text[lang], {})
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

    def formula(self, part: Part) -> keys.Formula:
        """The key to a formula part."""
        return keys.formula(self.sheet, self.quantity(part))

    def design(self, part: Part) -> keys.Design:
        """The leanest of the listed answers to a design part."""
        if (found := keys.leanest(self.problem.calculation, self.drawn, part)) is None:
            raise ProblemError(f"problem {self.problem.id}, part {part.id}: no listed design passes")
        return found

    def key(self, part: Part) -> float | str:
        """An answer that earns full marks, as it would be typed."""
        if part.kind == "formula":
            return algebra.as_typed(self.formula(part).expression)
        if part.kind == "design":
            return str(self.design(part))
        return self.right_option(part).id if part.kind == "choice" else self.quantity(part).shown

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
        if isinstance(rule, dict) and "formula" in rule:
            with at_key(given, key):
                value = evaluate(str(rule["formula"]), drawn)
            drawn[key] = value if isinstance(value, str) else round(value, 9)
        else:
            values = choices(rule)
            drawn[key] = values[_pick(len(values), *seed, key)]
    return drawn


def student_id(typed: str) -> str:
    """An id as it is compared and drawn from: in Arabic digits and capitals, without spaces or dashes."""
    return re.sub(r"[\s-]", "", plain_digits(typed)).upper()


def variant(problem: Problem, student: str = "", assignment: str = "") -> Variant:
    """The first draw for this student that the calculation accepts and that meets the problem's conditions."""
    student, reason = student_id(student), ""
    for attempt in range(_MOST_DRAWS):
        drawn = _draw(problem.given, assignment, problem.id, student, attempt)
        try:
            candidate = Variant(problem, student, drawn, keys.run(problem.calculation, drawn))
        except InputError as error:
            reason = str(error)
            continue
        values = candidate.values()
        missing = (f"no result {part.result}" for part in problem.parts if part.result and part.result not in values)
        unmet = (f"not {condition}" for condition in problem.require if not evaluate(condition, values))
        designs = (part for part in problem.parts if part.kind == "design")
        unsolvable = (
            "no listed design passes" for part in designs if not keys.leanest(problem.calculation, drawn, part)
        )
        with at_key(problem.source, "require"):
            reason = next(missing, "") or next(unmet, "") or next(unsolvable, "")
        if not reason:
            return candidate
    with at_key(problem.source, "given"):
        raise ProblemError(f"problem {problem.id}: none of {_MOST_DRAWS} draws is acceptable (the last: {reason})")
