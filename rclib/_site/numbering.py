"""Number equations and blocks by chapter, across a chapter's pages, and make each block a label.

Sphinx's own numbering counts chapters by their place in the contents, which cannot give ``B.1``.
"""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterator
from html import escape
from typing import Any, NamedTuple

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

from .._core.prose import plain
from .._course import DESIGNERS
from .._views.blocks import NAMES, NUMBER
from .editions import chapter_of_page

_GATHERED = {"lists", "formulas", "glossary"}  # pages that quote the others
_LOG = logging.getLogger(__name__)
_BLOCK = re.compile(r'<[^>]* data-block="(\w+)" id="([^"]+)"(?: data-(?:example|exercise)="([^"]+)")?')


_TITLE = re.compile(r'<span class="rc-number"></span>(.*?)</(?:figcaption|header)>', re.DOTALL)


class Item(NamedTuple):
    """A block or an equation. `title` is HTML, or an equation's TeX; `number` is set only if the block has its own."""

    kind: str
    label: str
    number: str | None
    title: str
    section: str = ""


def reading_order(env: BuildEnvironment, docname: str = "index") -> Iterator[str]:
    """Every page, in the order of the contents."""
    yield docname
    for child in env.toctree_includes.get(docname, []):
        yield from reading_order(env, child)


def _domain(env: BuildEnvironment, name: str) -> dict[str, Any]:
    return env.get_domain(name).data


def labels(env: BuildEnvironment) -> dict[str, tuple[str, str, str]]:
    """Every label, with its page, its anchor and its title."""
    found: dict[str, tuple[str, str, str]] = _domain(env, "std")["labels"]
    return found


def address(app: Sphinx, docname: str, label: str) -> str:
    """Where a label is, as seen from a page."""
    page, anchor, _title = labels(app.env)[label]
    return f"{app.builder.get_relative_uri(docname, page)}#{anchor}"


def collect(app: Sphinx, doctree: nodes.document) -> None:
    """Note what a page holds, and give each section its label as its address, the same in both editions."""
    items: list[Item] = []
    heading = ""
    for node in doctree.findall(nodes.Element):
        if isinstance(node, nodes.math_block) and node.get("label"):
            items.append(Item("equation", node["label"], None, node.astext(), heading))
        elif isinstance(node, nodes.raw) and (match := _BLOCK.match(node.astext())):
            items.append(Item(match[1], match[2], match[3], _TITLE.findall(node.astext())[0]))
        elif isinstance(node, nodes.section):
            heading = node[0].astext()
            if ids := [doctree.nameids[name] for name in node["names"] if doctree.nametypes[name]]:
                node["ids"] = ids
            else:
                _LOG.warning("this heading needs a label, the same in both editions", location=node)
    app.env.metadata[app.env.docname]["rclib_items"] = items


def assign(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Number everything. Returns the pages to write again: all of them, if any number or title has moved."""
    counts: Counter[tuple[str, str]] = Counter()
    std, seen = _domain(env, "std"), set()
    for docname in reading_order(env):
        chapter = chapter_of_page(docname)
        for kind, label, own_number, *_texts in env.metadata[docname].get("rclib_items", []):
            if label in seen:
                _LOG.warning(f"{label} appears more than once", location=docname)
            seen.add(label)
            counts[chapter, kind] += 1
            number = own_number or f"{chapter.removeprefix(DESIGNERS)}.{counts[chapter, kind]}".lstrip(".")
            if kind == "equation":
                _domain(env, "math")["objects"][label] = (docname, number)
            else:
                std["labels"][label] = (
                    docname,
                    label,
                    f"{plain(NAMES[kind], app.config.language)}\u00a0{number}",
                )
                std["anonlabels"][label] = (docname, label)
    titles = {docname: title.astext() for docname, title in env.titles.items()}
    state = (sorted(std["labels"].items()), sorted(_domain(env, "math")["objects"].items()), sorted(titles.items()))
    moved, std["rclib_numbers"] = std.get("rclib_numbers") != state, state
    return sorted(env.found_docs if moved else env.found_docs & _GATHERED)


def equation_number(env: BuildEnvironment, label: str) -> str:
    return str(_domain(env, "math")["objects"][label][1])


def fill_in(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    """Write each block's number into it, and give it the addresses of the sections it cites."""
    known = labels(app.env)
    for node in list(doctree.findall(nodes.raw)):
        html = node.astext()
        if not (match := _BLOCK.match(html)):
            continue
        number = f'<a class="rc-number" href="#{match[2]}">{known[match[2]][2]}</a> '
        addresses = {}
        for label in (
            re.findall(r'"section":"([^"]+)"', html) + "".join(re.findall(' data-cites="(.*?)"', html)).split()
        ):
            if label in known:
                addresses[label] = address(app, docname, label)
            elif not outside_preview(app, label):
                _LOG.warning(f"{match[2]} cites the unknown section {label}", location=docname)
        attribute = f' data-sections="{escape(json.dumps(addresses))}"' if addresses else ""
        html = match[0] + attribute + html[match.end() :].replace(NUMBER, number, 1)
        node.parent.replace(node, nodes.raw("", html, format="html"))


def outside_preview(app: Sphinx, label: str) -> bool:
    """Whether a label may belong to a chapter that this preview leaves out. ``sec-2-1`` says; ``table-x`` cannot."""
    chapter = re.match(r"[a-z]+-(\d+|[a-d])(-|$)", label)
    return bool(app.config.rclib_preview) and not (chapter and chapter[1].upper() in app.config.rclib_preview)
