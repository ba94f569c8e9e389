"""An assignment for supervised marking: as Moodle questions, or as printed sheets with their keys."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape
from xml.etree import ElementTree

from .._core.messages import Message, _
from .._core.prose import plain, unit_text
from .._homework.assignment import Assignment
from .._homework.marking import mistaken_value
from .._homework.problem import Part
from .._homework.variant import Variant, variant
from .._views.document import document, table
from .._views.exercise import asked, key_text
from .._views.markup import untypeset
from .reports import title_of

MOODLE_KINDS = ("number", "choice")


def _embedded(message: Message, lang: str) -> str:
    """Text inside a Cloze field, where these signs would end it."""
    return re.sub(r'[}#~"\\]', lambda sign: "\\" + sign[0], escape(plain(message, lang), quote=False))


def _cloze(drawn: Variant, part: Part, lang: str) -> str:
    if part.kind == "choice":
        right = drawn.right_option(part)
        options = []
        for option in part.options:
            text, why = (_embedded(drawn.say(words, lang), lang) for words in (option.text, option.explain))
            options.append(f"%{100 * (option is right)}%{text}#{why}")
        return f"{{1:MULTICHOICE_V:{'~'.join(options)}}}"

    def within(value: float) -> str:
        return f"{value:.8g}:{abs(value) * part.tolerance:.4g}"

    key = drawn.quantity(part)
    wrong = ((mistaken_value(drawn, part, mistake), mistake) for mistake in part.mistakes)
    answers = [
        f"={within(key.shown)}",
        *(
            f"%0%{within(value)}#{_embedded(drawn.say(mistake.say, lang), lang)}"
            for value, mistake in wrong
            if value is not None
        ),
    ]
    return f"{{1:NUMERICAL:{'~'.join(answers)}}} {escape(unit_text(key.unit, lang))}"


def moodle_xml(assignment: Assignment, count: int, lang: str) -> bytes:
    """A category for each problem, holding up to `count` different variants as Cloze questions."""
    quiz = ElementTree.Element("quiz")

    def add(parent: ElementTree.Element, tag: str, text: str, **attributes: str) -> None:
        ElementTree.SubElement(ElementTree.SubElement(parent, tag, attributes), "text").text = text

    for problem in (task.problem for task in assignment.tasks):
        if not (parts := [part for part in problem.parts if part.kind in MOODLE_KINDS]):
            continue
        add(
            ElementTree.SubElement(quiz, "question", type="category"),
            "category",
            f"$course$/top/{assignment.id}/{problem.id}",
        )
        variants: dict[str, Variant] = {}
        for seed in range(5 * count):
            if len(variants) < count:
                drawn = variant(problem, f"moodle{seed}", assignment.id)
                variants.setdefault(repr(drawn.drawn), drawn)
        for number, drawn in enumerate(variants.values(), start=1):
            question = ElementTree.SubElement(quiz, "question", type="cloze")
            add(question, "name", f"{problem.id} {plain(drawn.say(problem.title, lang), lang)} ({number})")
            asks = (
                f"<p>({part.id}) {untypeset(asked(drawn, part, lang), lang)} {_cloze(drawn, part, lang)}</p>"
                for part in parts
            )
            add(
                question,
                "questiontext",
                f"<p>{untypeset(drawn.say(problem.statement, lang), lang)}</p>{''.join(asks)}",
                format="html",
            )
    ElementTree.indent(quiz)
    return bytes(ElementTree.tostring(quiz, "utf-8", xml_declaration=True))


def _blank(drawn: Variant, part: Part, lang: str) -> str:
    if part.kind == "choice":
        return "<br>".join(f"☐ {untypeset(drawn.say(option.text, lang), lang)}" for option in part.options)
    return "…" * 12 + (f" {escape(unit_text(drawn.quantity(part).unit, lang))}" if part.kind == "number" else "…" * 12)


def printed_sheets(assignment: Assignment, students: Iterable[tuple[str, str]], lang: str) -> tuple[str, str]:
    """A question sheet for each (id, name), each starting a page; and, apart from them, their keys."""
    title, sheets, keys = title_of(assignment, lang), [], []
    for id, name in students:
        who, problems, rows = f"{escape(id)} {escape(name)}", [], []
        for problem, points in assignment.tasks:
            drawn = variant(problem, id, assignment.id)
            parts = "".join(
                f"<p>({part.id}) {untypeset(asked(drawn, part, lang), lang)}<br>{_blank(drawn, part, lang)}</p>"
                for part in problem.parts
            )
            heading = f"{escape(problem.id)} {untypeset(drawn.say(problem.title, lang), lang)} [{points:g}]"
            problems.append(
                f"<section><h2>{heading}</h2><p>{untypeset(drawn.say(problem.statement, lang), lang)}</p>"
                f"{parts}</section>"
            )
            rows.append(
                (
                    escape(problem.id),
                    " · ".join(f"({part.id}) {untypeset(key_text(drawn, part, lang), lang)}" for part in problem.parts),
                )
            )
        sheets.append(f"<article><h1>{escape(title)}</h1><p><b>{who}</b></p>{''.join(problems)}</article>")
        keys.append(
            f"<section><h2>{who}</h2>"
            f"{table([untypeset(_('Question'), lang), untypeset(_('Key'), lang)], rows)}</section>"
        )
    return document(title, "".join(sheets), lang, heading=False), document(
        f"{title}: {plain(_('Key'), lang)}", "".join(keys), lang
    )
