"""The notation page, gathered from the inputs and steps of every calculation."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby
from typing import NamedTuple

from sphinx.application import Sphinx

from .. import _course
from .._core.messages import Message
from .._core.prose import tex_runs, unit_text
from .._core.sheet import Step
from .._views.markup import math, say
from .numbering import address

_NEEDS_CONTEXT = re.compile(r"\b(its?|them|this|these|there)\b", re.IGNORECASE)


class _Sense(NamedTuple):
    """One meaning of a symbol, with the chapter of each calculation that uses it so."""

    label: Message
    unit: str
    chapters: list[str]


def _uses(chapter: str) -> Iterator[tuple[str, Message, str]]:
    """The symbol, label and unit of each quantity, once for each calculation of a chapter."""
    for kind in ("example", "calculator"):
        for calculation in _course.contents(kind, chapter).values():
            steps = (entry for entry in calculation.run().entries if isinstance(entry, Step))
            found = [(field.symbol, field.label, field.unit) for field in calculation.givens.fields.values()]
            found += [(step.value.symbol, step.label, step.value.unit) for step in steps]
            yield from {(symbol, label.text): (symbol, label, unit) for symbol, label, unit in found}.values()


def _shared(chapters: Sequence[str]) -> dict[str, list[_Sense]]:
    """The senses that two or more calculations give to each symbol, the commonest first.

    A rarer sense is kept only if it adds a chapter. Otherwise it is mostly the same thing in other words.
    """
    senses: dict[tuple[str, str], _Sense] = {}
    for chapter in chapters:
        for symbol, label, unit in _uses(chapter):
            if symbol and not label.params and not _NEEDS_CONTEXT.search(label.text):
                senses.setdefault((symbol, label.text), _Sense(label, unit, [])).chapters.append(chapter)
    symbols: dict[str, list[_Sense]] = {}
    for (symbol, _text), sense in sorted(senses.items(), key=lambda item: -len(item[1].chapters)):
        covered = {chapter for commoner in symbols.get(symbol, ()) for chapter in commoner.chapters}
        if len(sense.chapters) > 1 and not covered.issuperset(sense.chapters):
            symbols.setdefault(symbol, []).append(sense)
    return symbols


def _spelling(symbol: str) -> str:
    return re.sub(r"^[\W\d]+", "", "".join(run.text for run in tex_runs(symbol))).casefold() or symbol


def notation(app: Sphinx, docname: str) -> str:
    """The symbols in alphabetical order, Latin and then Greek, under a row of links to their letters."""
    lang, order = app.config.language, list(_course.chapters())
    symbols = _shared([name for name in order if name in (app.config.rclib_preview or order)])

    def link(chapter: str) -> str:
        label = f"chapter-{chapter}" if chapter.isdigit() else f"note-{chapter.lower()}"
        return f'<a href="{address(app, docname, label)}">{chapter}</a>'

    def places(chapters: list[str]) -> Iterator[str]:
        """Three or more chapters in a row are written as a range."""
        numbered = enumerate(dict.fromkeys(chapters))
        for _gap, pairs in groupby(numbered, key=lambda pair: (order.index(pair[1]) - pair[0], pair[1].isdigit())):
            run = [link(chapter) for _index, chapter in pairs]
            yield from [f"{run[0]}–{run[-1]}"] if len(run) > 2 else run

    def meaning(sense: _Sense) -> str:
        unit = f' <span class="rc-per">({escape(unit_text(sense.unit, lang))})</span>' if sense.unit else ""
        return f"<dd>{say(sense.label, lang)}{unit} <small>{', '.join(places(sense.chapters))}</small></dd>"

    index, lists = [], []
    in_order = sorted(symbols, key=lambda symbol: (_spelling(symbol), symbol))
    for letter, group in groupby(in_order, key=lambda symbol: _spelling(symbol)[0]):
        rows = "".join(f"<div><dt>{math(each)}</dt>{''.join(map(meaning, symbols[each]))}</div>" for each in group)
        index.append(f'<a href="#symbols-{ord(letter)}">{letter.upper() if letter.isascii() else letter}</a>')
        lists.append(f'<dl class="rc-notation" id="symbols-{ord(letter)}">{rows}</dl>')
    return f'<p class="rc-letters">{" ".join(index)}</p>{"".join(lists)}'
