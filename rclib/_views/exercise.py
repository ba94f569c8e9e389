"""An exercise's question, feedback and worked solution as HTML."""

from __future__ import annotations

import re
from html import escape

from .._core.figures import Figure
from .._core.messages import _
from .._core.prose import unit_text
from .._core.sheet import Entry, Result, Step
from .._core.terms import Quantity
from .._homework.marking import Mark
from .._homework.problem import Part
from .._homework.variant import Variant
from .markup import equated, math, say
from .working import working

_SIGNS = {"correct": "✓", "wrong": "✗", "unreadable": "?"}


def _answer_box(variant: Variant, part: Part, id: str, lang: str) -> str:
    if part.kind == "choice":
        return "".join(
            f'<label class="rc-option"><input type="radio" name="{escape(part.id)}" value="{escape(option.id)}"> '
            f"<span>{say(variant.say(option.text, lang), lang)}</span></label>"
            for option in part.options
        )
    key = variant.quantity(part)
    unit = f'<span class="rc-unit">{escape(unit_text(key.unit, lang))}</span>' if key.unit else ""
    return (
        f'<div class="rc-answer">{math(key.symbol + " =")}<span class="rc-box"><input type="text" '
        f'name="{escape(part.id)}" aria-labelledby="{id}" spellcheck="false">{unit}</span></div>'
    )


def hints(variant: Variant, part: Part, lang: str) -> str:
    """Each hint is folded inside the one before, so they come one at a time."""
    html = ""
    for number, hint in reversed(list(enumerate(part.hints, start=1))):
        title = _("Hint") if number == 1 else _("Another hint")
        text = say(variant.say(hint, lang), lang)
        html = f'<details class="rc-help"><summary>{say(title, lang)}</summary><p>{text}</p>{html}</details>'
    return html


def question(variant: Variant, lang: str) -> str:
    """The statement and the parts, with this variant's numbers."""
    parts = []
    for part in variant.problem.parts:
        id = escape(f"exercise-{variant.problem.id}-{part.id}".replace(".", "-"))
        parts.append(
            f'<fieldset class="rc-part" data-part="{escape(part.id)}"><legend id="{id}"><b>({escape(part.id)})</b> '
            f"{say(variant.say(part.ask, lang), lang)}</legend>{_answer_box(variant, part, id, lang)}"
            f'<div class="rc-feedback" aria-live="polite"></div>{hints(variant, part, lang)}</fieldset>'
        )
    return f"<p>{say(variant.say(variant.problem.statement, lang), lang)}</p>{''.join(parts)}"


def feedback(mark: Mark, lang: str) -> str:
    """A verdict. The page turns `data-section` into the address of that section."""
    link = f' <a data-section="{escape(mark.section)}">{say(_("Read about it"), lang)}</a>' if mark.section else ""
    sign = f'<span class="rc-sign" aria-hidden="true">{_SIGNS[mark.verdict]}</span>'
    return f'<p data-verdict="{mark.verdict}">{sign}<span>{say(mark.feedback, lang)}{link}</span></p>'


def _gives(entry: Entry, result: Result) -> bool:
    if isinstance(entry, Step) and isinstance(result, Quantity):
        return entry.value == result and entry.value.symbol == result.symbol
    return entry is result


def solution_entries(variant: Variant) -> list[Entry]:
    """The working as far as the last thing that is asked, without its figures."""
    entries: list[Entry] = [entry for entry in variant.sheet.entries if not isinstance(entry, Figure)]
    conditions = " ".join(option.when for part in variant.problem.parts for option in part.options)
    asked = {part.result for part in variant.problem.parts} | set(re.findall(r"\w+", conditions))
    end = 0
    for result in (result for key, result in variant.sheet.results.items() if key in asked):
        places = (index for index, entry in enumerate(entries) if _gives(entry, result))
        end = max(end, next(places, len(entries)) + 1)
    return entries if "ok" in asked else entries[:end]


def solution(variant: Variant, lang: str) -> str:
    """The worked solution for this variant's own numbers."""
    answers = "".join(
        f"<li><b>({escape(part.id)})</b> "
        + (
            say(variant.say(variant.right_option(part).text, lang), lang)
            if part.kind == "choice"
            else equated(variant.quantity(part), lang)
        )
        + "</li>"
        for part in variant.problem.parts
    )
    return f'{working(solution_entries(variant), lang)}<ul class="rc-key">{answers}</ul>'
