"""The Sphinx extension: the theme, maths, call-outs and numbering."""

from __future__ import annotations

import json
from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util.docutils import SphinxDirective
from sphinx.writers.html5 import HTML5Translator

from .._core.messages import _
from .._core.prose import plain
from .._views.markup import math, unbroken
from . import glossary, mentions, navigation, notebooks, numbering, panels, reference, search

_CALLOUTS = {"keypoint": _("Key point"), "try": _("Try it"), "pitfall": _("Watch out")}


class _Callout(SphinxDirective):
    """``keypoint`` (what a slide would say), ``try`` (a task for a calculator) and ``pitfall``."""

    has_content = True

    def run(self) -> list[nodes.Node]:
        title = nodes.paragraph(text=plain(_CALLOUTS[self.name], self.config.language), classes=["rc-callout-title"])
        box = nodes.container("", title, classes=["rc-callout", f"rc-{self.name}"])
        self.state.nested_parse(self.content, self.content_offset, box)
        return [box]


def _write_sections(app: Sphinx, error: Exception | None) -> None:
    """The address of each section, for feedback on problems that the page fetches."""
    addresses = {
        label: f"{page}.html#{anchor}"
        for label, (page, anchor, _title) in numbering.labels(app.env).items()
        if label.startswith("sec-")
    }
    (Path(app.outdir) / "sections.json").write_text(json.dumps(addresses), "utf-8")


def _inline_math(writer: HTML5Translator, node: nodes.math) -> None:
    writer.body.append(math(node.astext()))
    raise nodes.SkipNode


def _display_math(writer: HTML5Translator, node: nodes.math_block) -> None:
    number = ""
    if node.get("label"):
        text = numbering.equation_number(writer.builder.env, node["label"])
        number = f'<a class="rc-equation-number" href="#{escape(node["ids"][0])}">({text})</a>'
    anchor = f' id="{escape(node["ids"][0])}"' if node["ids"] else ""
    writer.body.append(reference.equation(node.astext(), number, anchor))
    raise nodes.SkipNode


def _no_search_page(app: Sphinx) -> None:
    """Sphinx's search cuts Thai in the middle of words."""
    setattr(app.builder, "search", False)  # noqa: B010


def _preview_reference(app: Sphinx, env: BuildEnvironment, node: nodes.Element, text: nodes.Element) -> Any:
    return text if numbering.outside_preview(app, node["reftarget"]) else None


def _keep_together(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    """Running text breaks its lines where a block's text does."""
    for node in [node for node in doctree.findall(nodes.Text) if mentions.linkable(node)]:
        if (html := unbroken(node.astext())) != escape(node.astext(), quote=False):
            node.parent.replace(node, nodes.raw("", html, format="html"))


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_config_value("rclib_preview", [], "env")
    app.add_config_value("comments_config", {}, "env")  # Jupyter Book sets it for an extension we leave out
    app.add_html_theme("rclib", str(Path(__file__).parent / "theme"))
    app.add_html_math_renderer("rclib", (_inline_math, None), (_display_math, None))
    for name in _CALLOUTS:
        app.add_directive(name, _Callout)
    app.add_directive("panel", panels.Panel)
    app.connect("build-finished", _write_sections)
    app.connect("builder-inited", _no_search_page)
    app.connect("doctree-read", numbering.collect, priority=100)
    app.connect("doctree-read", search.collect, priority=110)
    app.connect("env-updated", numbering.assign)
    app.connect("doctree-resolved", numbering.fill_in)
    app.connect("doctree-resolved", mentions.link)
    app.connect("doctree-resolved", glossary.link, priority=600)
    app.connect("doctree-resolved", _keep_together, priority=650)
    app.connect("doctree-resolved", panels.fill_in, priority=700)
    app.connect("build-finished", lambda app, error: None if error else notebooks.write(app, _CALLOUTS))
    app.connect("build-finished", lambda app, error: None if error else search.write(app))
    app.connect("missing-reference", _preview_reference)
    app.connect("html-page-context", navigation.add_context)
    return {"parallel_read_safe": True}
