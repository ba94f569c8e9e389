"""An exercise's question, feedback and worked solution as HTML."""

from __future__ import annotations

import re
from html import escape

from .._core.figures import Figure
from .._core.messages import Message, _, listed, untranslated
from .._core.prose import unit_text
from .._core.sheet import Entry, Result, Step
from .._core.terms import Quantity
from .._homework.marking import Mark
from .._homework.problem import Part
from .._homework.variant import Variant
from .markup import math, say
from .working import working

_SIGNS = {"correct": "✓", "partial": "↻", "noted": "✎", "wrong": "✗", "unreadable": "?"}


def _answer_box(variant: Variant, part: Part, id: str, lang: str) -> str:
    if part.kind == "choice":
        return "".join(
            f'<label class="rc-option"><input type="radio" name="{escape(part.id)}" value="{escape(option.id)}"> '
            f"<span>{say(variant.say(option.text, lang), lang)}</span></label>"
            for option in part.options
        )
    field = (
        f'<input type="text" name="{escape(part.id)}" aria-labelledby="{id}" spellcheck="false" autocapitalize="off"'
    )
    if part.kind == "design":
        pattern = escape("; ".join(f"{key}=" for key in part.choose))
        return f'<div class="rc-answer rc-long"><span class="rc-box">{field} placeholder="{pattern}"></span></div>'
    key = variant.quantity(part)
    unit = (
        f'<span class="rc-unit">{escape(unit_text(key.unit, lang))}</span>'
        if key.unit and part.kind == "number"
        else ""
    )
    style = "rc-answer" if part.kind == "number" else "rc-answer rc-long"
    return f'<div class="{style}">{math(key.symbol + " =")}<span class="rc-box">{field}>{unit}</span></div>'


def asked(variant: Variant, part: Part, lang: str) -> Message:
    """A part's question, with how to type a formula or a design."""
    text = variant.say(part.ask, lang)
    if part.kind == "formula":
        return _(
            "{question} Write it in terms of {names}, in kg and cm.",
            question=text,
            names=", ".join(variant.formula(part).variables),
        )
    if part.kind == "design":
        fields = {key: variant.problem.calculation.givens.fields[key] for key in part.choose}
        names = [
            listed(
                [
                    f"{key}=…",
                    untranslated("({what})", what=listed([field.label, *filter(None, [unit_text(field.unit, lang)])])),
                ],
                " ",
            )
            for key, field in fields.items()
        ]
        return _(
            "{question} Type {names}. Any design that passes every check is right.",
            question=text,
            names=listed(list(names), "; "),
        )
    return text


def key_text(variant: Variant, part: Part, lang: str) -> Message:
    """A part's key, for reading."""
    if part.kind == "choice":
        return variant.say(variant.right_option(part).text, lang)
    if part.kind == "number":
        return untranslated("{key=}", key=variant.quantity(part))
    return untranslated("{key}", key=variant.key(part))


def hints(variant: Variant, part: Part, lang: str) -> str:
    """Each hint is folded inside the one before, so they come one at a time."""
    html = ""
    for number, hint in reversed(list(enumerate(part.hints, start=1))):
        title = _("Hint") if number == 1 else _("Another hint")
        text = say(variant.say(hint, lang), lang)
        html = f'<details class="rc-help"><summary>{say(title, lang)}</summary><p>{text}</p>{html}</details>'
    return html


def question(variant: Variant, lang: str, *, with_hints: bool = True) -> str:
    """The statement and the parts, with this variant's numbers."""
    parts = []
    for part in variant.problem.parts:
        id = escape(f"exercise-{variant.problem.id}-{part.id}".replace(".", "-"))
        parts.append(
            f'<fieldset class="rc-part" data-part="{escape(part.id)}"><legend id="{id}"><b>({escape(part.id)})</b> '
            f"{say(asked(variant, part, lang), lang)}</legend>{_answer_box(variant, part, id, lang)}"
            '<div class="rc-feedback" aria-live="polite"></div>'
            f"{hints(variant, part, lang) if with_hints else ''}</fieldset>"
        )
    return f"<p>{say(variant.say(variant.problem.statement, lang), lang)}</p>{''.join(parts)}"


def feedback(mark: Mark, lang: str, level: str = "full") -> str:
    """As much of a verdict as an assignment's `level` allows. The page turns `data-section` into an address."""
    verdict, text, link = str(mark.verdict), mark.feedback, ""
    if level == "full" and mark.mistake and mark.mistake.section:
        link = f' <a data-section="{escape(mark.mistake.section)}">{say(_("Read about it"), lang)}</a>'
    elif level == "none" and verdict != "unreadable":
        verdict, text = "noted", _("Your answer can be read. It is marked after you hand in.")
    elif level == "verdict" and verdict in ("correct", "wrong"):
        text = _("Correct.") if mark.earned else _("Not correct.")
    sign = f'<span class="rc-sign" aria-hidden="true">{_SIGNS[verdict]}</span>'
    return f'<p data-verdict="{verdict}">{sign}<span>{say(text, lang)}{link}</span></p>'


def _gives(entry: Entry, result: Result) -> bool:
    if isinstance(entry, Step) and isinstance(result, Quantity):
        return entry.value == result and entry.value.symbol == result.symbol
    return entry is result


def solution_entries(variant: Variant) -> list[Entry]:
    """The working as far as the last thing that is asked, without its figures."""
    entries: list[Entry] = [entry for entry in variant.sheet.entries if not isinstance(entry, Figure)]
    conditions = " ".join(option.when for part in variant.problem.parts for option in part.options)
    wanted = {part.result for part in variant.problem.parts} | set(re.findall(r"\w+", conditions))
    end = 0
    for result in (result for key, result in variant.sheet.results.items() if key in wanted):
        places = (index for index, entry in enumerate(entries) if _gives(entry, result))
        end = max(end, next(places, len(entries)) + 1)
    return entries if "ok" in wanted else entries[:end]


def solution(variant: Variant, lang: str) -> str:
    """The worked solution for this variant's own numbers."""
    parts = variant.problem.parts
    answers = "".join(
        f"<li><b>({escape(part.id)})</b> {say(key_text(variant, part, lang), lang)}</li>" for part in parts
    )
    designs = [variant.whole_sheet(**design.chosen) for design in variant.designs.values()]
    entries = (
        [entry for entry in designs[0].entries if not isinstance(entry, Figure)]
        if designs
        else solution_entries(variant)
    )
    return f'{working(entries, lang)}<ul class="rc-key">{answers}</ul>'
