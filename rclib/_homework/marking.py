"""Mark answers, and name the mistake behind one where that can be told."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial
from typing import Literal, NamedTuple

from .._core.errors import InputError
from .._core.messages import Message, _, listed
from .._core.reading import MAX_LENGTH, read_number
from .._core.sheet import given_values
from .._core.units import UNITS
from .._core.work import UntilResults, reasons
from . import keys
from .algebra import read_formula
from .arithmetic import FormulaError, evaluate, names
from .problem import Mistake, Part
from .variant import Variant

_UNIT_SLIPS = (10, 100, 1000, 10_000, 100_000)
_LEAN, _GENEROUS = 1.03, 1.25  # cost over that of the leanest listed design


class Mark(NamedTuple):
    """``partial`` is right working from the student's own earlier error. `mistake` is one that was recognised."""

    verdict: Literal["correct", "partial", "wrong", "unreadable"]
    feedback: Message
    mistake: Mistake | None = None

    @property
    def earned(self) -> bool:
        """An error carried forward has cost its marks already."""
        return self.verdict in ("correct", "partial")


def _named(variant: Variant, mistake: Mistake, lang: str) -> Mark:
    return Mark("wrong", variant.say(mistake.say, lang), mistake)


def mistaken_value(variant: Variant, part: Part, mistake: Mistake) -> float | None:
    """The answer that this mistake leads to, in the part's unit; None if it leads to none."""
    values = variant.values
    try:
        if mistake.formula:
            return float(evaluate(mistake.formula, values))
        changed = {key: evaluate(formula, values) for key, formula in mistake.using.items()}
        calculation, until = variant.problem.calculation, UntilResults(lambda results: part.result in results)
        return float(calculation.worked(calculation.read({**variant.drawn, **changed}), until)[part.result])
    except (FormulaError, InputError, KeyError):
        return None


def mark_all(variant: Variant, answers: Mapping[str, str], lang: str) -> dict[str, Mark]:
    """Judge each part that has an answer, in order, carrying wrong numbers forward."""
    marks: dict[str, Mark] = {}
    errors: dict[str, float] = {}
    for part in (part for part in variant.problem.parts if part.id in answers):
        marked = mark(variant, part, answers[part.id], lang)
        if marked.verdict == "wrong" and errors and _follows(variant, part, answers[part.id], errors):
            marked = Mark("partial", _("This follows rightly from your earlier answer, so it keeps its marks."))
        if part.kind == "number" and marked.verdict in ("wrong", "partial"):
            errors[part.result] = read_number(part.id, answers[part.id], variant.quantity(part).unit)
        marks[part.id] = marked
    return marks


def _near(part: Part, answer: float, target: object) -> bool:
    return isinstance(target, int | float) and abs(answer - target) <= part.tolerance * abs(target) + 1e-12


def _follows(variant: Variant, part: Part, typed: str, errors: Mapping[str, float]) -> bool:
    wanted = {part.result}.union(names(part.carry), *(names(option.when) for option in part.options))
    values = variant.values | keys.carried(variant.sheet, errors, wanted)
    try:
        if part.kind == "choice":
            return any(
                option.id.lower() == typed.strip().lower() and evaluate(option.when, values) for option in part.options
            )
        target = evaluate(part.carry, values) if part.carry else values.get(part.result)
    except FormulaError:
        return False
    return part.kind == "number" and _near(part, _read(variant, part, typed), target)


def mark(variant: Variant, part: Part, typed: str, lang: str) -> Mark:
    """Judge what a student typed or chose for one part, by itself."""
    judges = {"number": _mark_number, "formula": _mark_formula, "choice": _mark_choice, "design": _mark_design}
    try:
        return judges[part.kind](variant, part, typed, lang)
    except InputError as error:
        named = error.field != part.id
        return Mark("unreadable", listed([error.field, error.message], ": ") if named else error.message)


def _read(variant: Variant, part: Part, typed: str) -> float:
    unit = variant.quantity(part).unit
    return read_number(part.id, typed, unit) / UNITS[unit].size


def _mark_number(variant: Variant, part: Part, typed: str, lang: str) -> Mark:
    key, answer = variant.quantity(part), _read(variant, part, typed)
    near = partial(_near, part, answer)
    if near(key.shown):
        return Mark("correct", _("Correct: {key=}.", key=key))
    for mistake in part.mistakes:
        if near(mistaken_value(variant, part, mistake)):
            return _named(variant, mistake, lang)
    for factor in _UNIT_SLIPS:
        mixed = _("Did you mix kg-cm, kg-m and t-m?") if UNITS[key.unit].measures == "moment" else _("Check the units.")
        if near(key.shown * factor):
            return Mark("wrong", _("This is {factor} times too large. {advice}", factor=f"{factor:,}", advice=mixed))
        if near(key.shown / factor):
            return Mark("wrong", _("This is {factor} times too small. {advice}", factor=f"{factor:,}", advice=mixed))
    if near(-key.shown):
        return Mark("wrong", _("The size is right, but not the sign."))
    if abs(answer - key.shown) <= 3 * part.tolerance * abs(key.shown):
        return Mark("wrong", _("Close, but not within the tolerance. Keep more digits between steps."))
    return Mark("wrong", _("That is not right. Go through your steps again, or open a hint."))


def _mark_formula(variant: Variant, part: Part, typed: str, lang: str) -> Mark:
    key = variant.formula(part)
    answer = read_formula(part.id, typed, key.variables)
    if key.matches(answer, part.tolerance):
        return Mark("correct", _("Correct."))
    for mistake in part.mistakes:
        if key._replace(expression=read_formula(part.id, mistake.formula, key.variables)).matches(
            answer, part.tolerance
        ):
            return _named(variant, mistake, lang)
    return Mark("wrong", _("That formula gives other values. Check each factor, and the units of each term."))


def _mark_choice(variant: Variant, part: Part, typed: str, lang: str) -> Mark:
    chosen = next((option for option in part.options if option.id.lower() == typed.strip().lower()), None)
    if chosen is None:
        ids = ", ".join(option.id for option in part.options)
        raise InputError(part.id, _("“{text}” is not one of: {names}.", text=typed[:40], names=ids))
    right = chosen is variant.right_option(part)
    opening = _("Correct.") if right else _("Not for these numbers.")
    return Mark("correct" if right else "wrong", listed([opening, variant.say(chosen.explain, lang)], " "))


def _proposal(part: Part, typed: str) -> dict[str, str]:
    """``b=25; bar=DB20``, or the values alone in their order."""
    inputs = {key.lower(): key for key in part.choose}
    items = [item.strip() for item in re.split(r";|,(?![0-9])|\s+(?=\w+\s*=)", typed[:MAX_LENGTH]) if item.strip()]
    pairs = [(key.strip().lower(), value) for key, sign, value in (item.partition("=") for item in items) if sign]
    if not pairs and len(items) == len(inputs):
        pairs = list(zip(inputs, items, strict=True))
    if len(typed) > MAX_LENGTH or len(items) != len(inputs) or {key for key, _value in pairs} != inputs.keys():
        raise InputError(
            part.id, _("Give each value once, as in {pattern}.", pattern="; ".join(f"{key}=…" for key in part.choose))
        )
    return {inputs[key]: value.strip() for key, value in pairs}


def _mark_design(variant: Variant, part: Part, typed: str, lang: str) -> Mark:
    sheet = keys.tried(variant.problem.calculation, {**variant.drawn, **_proposal(part, typed)})
    if not keys.passes(sheet):
        failed = [check for check in sheet.checks if not check]
        return Mark("wrong", reasons(failed[:1])[0] if failed else sheet.conclusion.text)
    ratio = evaluate(part.cost, given_values(sheet.given)) / variant.designs[part.id].cost
    excess = f"{ratio - 1:.0%}"
    if ratio <= _LEAN:
        economy = _("It is as economical as any that we found.")
    elif ratio <= _GENEROUS:
        economy = _(
            "It uses {excess} more material than the leanest that we found, which is reasonable.", excess=excess
        )
    else:
        economy = _("It uses {excess} more material than the leanest that we found. Can you trim it?", excess=excess)
    return Mark("correct", listed([_("Your design passes every check."), economy], " "))
