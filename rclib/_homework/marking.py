"""Mark one answer, and name the mistake behind it where that can be told."""

from __future__ import annotations

from typing import Literal, NamedTuple

from .._core.errors import InputError
from .._core.messages import Message, _, listed
from .._core.reading import read_number
from .._core.units import UNITS
from .arithmetic import FormulaError, evaluate
from .problem import Mistake, Part
from .variant import Variant

_UNIT_SLIPS = (10, 100, 1000, 10_000, 100_000)


class Mark(NamedTuple):
    """`section` is the label of the section that teaches a recognised mistake."""

    verdict: Literal["correct", "wrong", "unreadable"]
    feedback: Message
    section: str = ""


def mistaken_value(variant: Variant, part: Part, mistake: Mistake) -> float | None:
    """The answer that this mistake leads to, in the part's unit; None if it leads to none."""
    values = variant.values()
    try:
        if mistake.formula:
            return float(evaluate(mistake.formula, values))
        changed = {key: evaluate(formula, values) for key, formula in mistake.using.items()}
        return float(variant.problem.calculation.run({**variant.drawn, **changed})[part.result])
    except (FormulaError, InputError, KeyError):
        return None


def mark(variant: Variant, part: Part, typed: str, lang: str) -> Mark:
    """Judge what a student typed or chose for one part."""
    if part.kind == "choice":
        return _mark_choice(variant, part, typed, lang)
    key = variant.quantity(part)
    try:
        answer = read_number(part.id, typed, key.unit) / UNITS[key.unit].size
    except InputError as error:
        return Mark("unreadable", error.message)

    def near(target: float | None) -> bool:
        return target is not None and abs(answer - target) <= part.tolerance * abs(target) + 1e-12

    if near(key.shown):
        return Mark("correct", _("Correct: {key=}.", key=key))
    for mistake in part.mistakes:
        if near(mistaken_value(variant, part, mistake)):
            return Mark("wrong", variant.say(mistake.say, lang), mistake.section)
    for factor in _UNIT_SLIPS:
        if near(key.shown * factor):
            return Mark("wrong", _("This is {factor} times too large. Check the units.", factor=f"{factor:,}"))
        if near(key.shown / factor):
            return Mark("wrong", _("This is {factor} times too small. Check the units.", factor=f"{factor:,}"))
    if near(-key.shown):
        return Mark("wrong", _("The size is right, but not the sign."))
    if abs(answer - key.shown) <= 3 * part.tolerance * abs(key.shown):
        return Mark("wrong", _("Close, but not within the tolerance. Keep more digits between steps."))
    return Mark("wrong", _("That is not right. Go through your steps again, or open a hint."))


def _mark_choice(variant: Variant, part: Part, typed: str, lang: str) -> Mark:
    chosen = next((option for option in part.options if option.id.lower() == typed.strip().lower()), None)
    if chosen is None:
        names = ", ".join(option.id for option in part.options)
        return Mark("unreadable", _("“{text}” is not one of: {names}.", text=typed[:40], names=names))
    right = chosen is variant.right_option(part)
    opening = _("Correct.") if right else _("Not for these numbers.")
    return Mark("correct" if right else "wrong", listed([opening, variant.say(chosen.explain, lang)], " "))
