"""The generated reference pages: lists of blocks, the formula summary and the bar tables."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from typing import Any

from sphinx.application import Sphinx

from .._core.figures import Figure, Table
from .._core.messages import _
from .._drawings.canvas import words
from .._views import figures
from .._views.markup import math, say
from ..bars import BARS
from ..detailing import STRIP
from .editions import chapter_of_page, chapter_titles
from .numbering import address, equation_number, labels, reading_order

_LISTS = {
    "example": _("Worked examples"),
    "calculator": _("Calculators"),
    "flowchart": _("Flowcharts"),
    "derivation": _("Derivations"),
    "figure": _("Figures"),
    "table": _("Tables"),
}


def _items(app: Sphinx, kind: str) -> Iterator[tuple[str, Any]]:
    for page in reading_order(app.env):
        yield from ((page, item) for item in app.env.metadata[page].get("rclib_items", []) if item.kind == kind)


def _folded(title: str, id: str, body: str) -> str:
    return f'<details class="rc-fold" id="{id}"><summary>{title}</summary>{body}</details>'


def lists(app: Sphinx, docname: str) -> str:
    """Every numbered block, by kind."""
    known, parts = labels(app.env), []
    for kind, title in _LISTS.items():
        rows = [
            f'<li><a href="{address(app, docname, item.label)}">{known[item.label][2]}</a> {item.title}</li>'
            for _page, item in _items(app, kind)
        ]
        parts.append(
            _folded(
                f"{say(title, app.config.language)} ({len(rows)})",
                f"list-{kind}",
                f'<ul class="rc-list">{"".join(rows)}</ul>',
            )
        )
    return "".join(parts)


def formulas(app: Sphinx, docname: str) -> str:
    """Each chapter's numbered equations, under the headings of their sections."""
    parts = []
    for folder, title in chapter_titles(app.config.language, app.config.rclib_preview).items():
        rows, last = [], ""
        for page, item in _items(app, "equation"):
            if chapter_of_page(page) == chapter_of_page(folder):
                link = f"{app.builder.get_relative_uri(docname, page)}#equation-{item.label}"
                rows.append("" if item.section == last else f'<p class="rc-what">{escape(item.section)}</p>')
                rows.append(
                    equation(
                        item.title,
                        f'<a class="rc-equation-number" href="{link}">({equation_number(app.env, item.label)})</a>',
                    )
                )
                last = item.section
        parts.append(_folded(escape(title), f"formulas-{chapter_of_page(folder).lower()}", "".join(rows)))
    return "".join(parts)


def equation(tex: str, number: str, attributes: str = "") -> str:
    """Parts separated by ``\\qquad`` wrap on a narrow screen."""
    parts = "".join(math(part.strip(), display=True) for part in tex.split("\\qquad"))
    return f'<div class="rc-equation"{attributes}><div>{parts}</div>{number}</div>'


def bar_tables(app: Sphinx, docname: str) -> str:
    """Areas and masses of Thai bars, in groups and at slab spacings."""
    counts, spacings = (1, 2, 3, 4, 5, 6, 8), (10, 12.5, 15, 20, 25, 30)
    groups = [(size.name, f"{100 * size.mass:.3f}", *(f"{n * size.area:.2f}" for n in counts)) for size in BARS]
    spread = [(size.name, *(f"{STRIP * size.area / s:.2f}" for s in spacings)) for size in BARS if size.diameter <= 2.5]
    tables = (
        Figure(
            _("Mass in kg/m, and the area of a group of bars in cm²"),
            Table([_("Bar"), _("kg/m"), *map(words, counts)], groups),
        ),
        Figure(
            _("Area in cm² for each metre of slab, by spacing in cm"), Table([_("Bar"), *map(words, spacings)], spread)
        ),
    )
    return "".join(figures.captioned(table, app.config.language) for table in tables)
