"""The glossary: its page, and the links to it from the text."""

from __future__ import annotations

import csv
import re
from collections.abc import Mapping
from functools import cache
from html import escape
from typing import NamedTuple

from docutils import nodes
from sphinx.application import Sphinx

from .._core.messages import _
from .._core.prose import plain
from .._paths import BOOK
from .editions import chapter_of_page
from .mentions import linkable
from .numbering import address

_SHORTEST_THAI = 6  # letters: a shorter term is too likely to be part of another word


class Term(NamedTuple):
    """`section` teaches it. `names` and `definition` are by language, and the course uses the first name.

    A word that means something else in other subjects is linked `only_in` the chapters listed.
    """

    section: str
    names: Mapping[str, list[str]]
    definition: Mapping[str, str]
    only_in: list[str]

    @property
    def chapter(self) -> str:
        return self.section.split("-")[1].upper()

    @property
    def anchor(self) -> str:
        return "term-" + re.sub(r"\W+", "-", self.names["en"][0].lower())


@cache
def terms() -> tuple[Term, ...]:
    """Every term of ``chapters/glossary.tsv``."""
    with (BOOK / "chapters" / "glossary.tsv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    return tuple(
        Term(
            row["section"],
            {lang: row[lang].split("; ") for lang in ("en", "th")},
            {lang: row[f"definition_{lang}"] for lang in ("en", "th")},
            (row["only_in"] or "").split(),
        )
        for row in rows
    )


def in_build(app: Sphinx) -> list[Term]:
    return [term for term in terms() if term.chapter in (app.config.rclib_preview or [term.chapter])]


def page(app: Sphinx, docname: str) -> str:
    """All the terms, in the order of the edition's own alphabet."""
    lang = app.config.language
    other, entries = "en" if lang == "th" else "th", []
    # Thai is ordered by its first consonant, although five vowels are written before it.
    for term in sorted(in_build(app), key=lambda term: re.sub("([เแโใไ])(.)", r"\2\1", term.names[lang][0].lower())):
        where = _("chapter {n}", n=term.chapter) if term.chapter.isdigit() else _("note {n}", n=term.chapter)
        entries.append(
            f'<div id="{term.anchor}"><dt>{escape("; ".join(term.names[lang]))} <span lang="{other}">'
            f"{escape('; '.join(term.names[other]))}</span></dt>"
            f'<dd>{escape(term.definition[lang])} <a href="{address(app, docname, term.section)}">'
            f"{plain(where, lang)}</a></dd></div>"
        )
    return f'<dl class="rc-glossary">{"".join(entries)}</dl>'


def link(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    """Link each term where a page first uses it."""
    if not (chapter := chapter_of_page(docname)) or not in_build(app):
        return
    lang, glossary = app.config.language, app.builder.get_relative_uri(docname, "glossary")
    by_name = {
        term.names[lang][0].lower(): term
        for term in in_build(app)
        if (lang == "en" or len(term.names[lang][0]) >= _SHORTEST_THAI) and chapter in (term.only_in or [chapter])
    }
    names = "|".join(map(re.escape, sorted(by_name, key=len, reverse=True)))
    pattern, seen = re.compile(rf"\b({names})s?\b(?!-)" if lang == "en" else f"({names})(?![ะ-ฺ็-๎])", re.I), set()
    for node in [node for node in doctree.findall(nodes.Text) if linkable(node)]:
        text, done = node.astext(), 0
        pieces: list[nodes.Node] = []
        for match in pattern.finditer(text):
            if (term := by_name[match[1].lower()]).anchor not in seen:
                seen.add(term.anchor)
                html = (
                    f'<a class="rc-term" href="{glossary}#{term.anchor}" '
                    f'data-definition="{escape(term.definition[lang])}">{escape(match[0])}</a>'
                )
                pieces += [nodes.Text(text[done : match.start()]), nodes.raw("", html, format="html")]
                done = match.end()
        if pieces:
            node.parent.replace(node, [*pieces, nodes.Text(text[done:])])
