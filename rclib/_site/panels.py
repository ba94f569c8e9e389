"""The parts of a page that the build writes, placed with the ``panel`` directive."""

from __future__ import annotations

from collections.abc import Callable

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from .._core.messages import _
from .._views.markup import say
from . import glossary, homework, reference, symbols


def _search(app: Sphinx, docname: str) -> str:
    label = say(_("Search"), app.config.language)
    return (
        '<div data-search="search.json"><form role="search" class="rc-block rc-sheet-head"><div '
        'class="rc-answer rc-long">'
        f'<span class="rc-box"><input type="search" name="q" aria-label="{label}"></span>'
        f'<button class="rc-primary">{label}</button></div></form><p role="status"></p><ol class="rc-found"></ol></div>'
    )


def _offline(app: Sphinx, docname: str) -> str:
    keep, remove = (
        say(text, app.config.language) for text in (_("Keep the book on this device"), _("Remove the copy"))
    )
    return (
        '<div data-offline class="rc-block rc-sheet-head"><div class="rc-tools"><button type="button" '
        f'class="rc-primary" data-action="keep">{keep}</button>'
        f'<button type="button" data-action="remove" hidden>{remove}</button><progress hidden '
        f'aria-label="{keep}"></progress></div><p role="status"></p></div>'
    )


_PANELS: dict[str, Callable[[Sphinx, str], str]] = {
    "homework": lambda app, docname: homework.desk(app.config.language),
    "progress": lambda app, docname: homework.progress(app.config.language, app.config.rclib_preview),
    "search": _search,
    "offline": _offline,
    "glossary": glossary.page,
    "lists": reference.lists,
    "formulas": reference.formulas,
    "notation": symbols.notation,
    "bars": reference.bar_tables,
}


class Panel(SphinxDirective):
    """Holds a panel's place until every page has been read and numbered."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        if self.arguments[0] not in _PANELS:
            raise self.error(f"there is no panel called {self.arguments[0]}")
        return [nodes.raw("", "", format="html", panel=self.arguments[0])]


def fill_in(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    for node in [node for node in doctree.findall(nodes.raw) if "panel" in node]:
        node.parent.replace(node, nodes.raw("", _PANELS[node["panel"]](app, docname), format="html"))
