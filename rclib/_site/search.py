"""The search index: the text of every section and block, in which the page looks for runs of letters.

Thai has no spaces between words. An index of words finds a term only where the indexer and the browser cut it
alike, and their dictionaries differ on such common words as "earthquake". Matching letters needs no cutting.
"""

from __future__ import annotations

import json
import re
from html import unescape
from pathlib import Path

from docutils import nodes
from sphinx.addnodes import pending_xref
from sphinx.application import Sphinx

from .._core.messages import _
from .._core.prose import plain, tex_runs
from . import glossary
from .numbering import labels, reading_order

_NOT_SEARCHED = ("search", "lists", "formulas", "notation", "progress")
# The working of a live block would drown the teaching, so only its statement is taken.
_STATEMENT = re.compile(r'<div data-slot="(?:statement|question)">(.*?)</(?:div|p)>', re.DOTALL)


def _tex(tex: str) -> str:
    return "".join(run.text for run in tex_runs(tex))


def _plain(html: str) -> str:
    html = re.sub(r'<span class="rc-si">.*?</span>|<[^>]*>', "", html)
    return re.sub(r"\\\((.*?)\\\)", lambda match: _tex(match[1]), unescape(html)).replace("\u00a0", " ")


def _prose(node: nodes.Node) -> str:
    if isinstance(node, nodes.Text):
        return str(node)
    if isinstance(node, nodes.math):
        return _tex(node.astext())
    if isinstance(node, nodes.section | nodes.raw | nodes.math_block | nodes.literal_block | pending_xref):
        return ""
    return "".join(map(_prose, node.children)) + " " * isinstance(node, nodes.paragraph)


def collect(app: Sphinx, doctree: nodes.document) -> None:
    """Note a page's sections and blocks, each as (anchor, title, text)."""
    page = app.env.metadata[app.env.docname]
    found = [
        (section["ids"][0], _prose(section[0]), "".join(map(_prose, section.children[1:])))
        for section in doctree.findall(nodes.section)
    ]
    html = [node.astext() for node in doctree.findall(nodes.raw)]
    for item in (item for item in page["rclib_items"] if item.kind != "equation"):
        statement = _STATEMENT.search(next(text for text in html if f'id="{item.label}"' in text[:300]))
        found.append((item.label, _plain(item.title), _plain(statement[1]) if statement else ""))
    page["rclib_text"] = found


def write(app: Sphinx) -> None:
    """Rows of address, page, title, text, and the names in both languages of the terms that are taught there."""
    known, lang, taught = labels(app.env), app.config.language, dict[str, list[str]]()
    rows: list[tuple[str, str, str, str, list[str]]] = []
    for term in glossary.in_build(app):
        names = [name for each in term.names.values() for name in each]
        taught.setdefault(term.section, []).extend(names)
        rows.append(
            (f"glossary.html#{term.anchor}", plain(_("Glossary"), lang), "; ".join(names), term.definition[lang], [])
        )
    for page in (page for page in reading_order(app.env) if page not in _NOT_SEARCHED):
        chapter = app.env.titles.get(f"{page.partition('/')[0]}/index", app.env.titles[page]).astext()
        for anchor, title, text in app.env.metadata[page]["rclib_text"]:
            numbered = anchor in known and "\u00a0" in known[anchor][2] and not anchor.startswith("sec-")
            heading = f"{known[anchor][2]} {title}".replace("\u00a0", " ") if numbered else title
            rows.append((f"{page}.html#{anchor}", chapter, heading, " ".join(text.split()), taught.get(anchor, [])))
    (Path(app.outdir) / "search.json").write_text(json.dumps(rows, ensure_ascii=False, separators=(",", ":")), "utf-8")
