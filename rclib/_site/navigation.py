"""What the page template needs: the contents, and the interface's words in the page's language."""

from __future__ import annotations

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from .._core.messages import _
from .._core.prose import plain
from .editions import chapter_of_page
from .notebooks import notebook_of

_WORDS = {
    "book": _("Reinforced Concrete Design II"),
    "skip": _("Skip to the text"),
    "contents": _("Contents"),
    "search": _("Search"),
    "print": _("Print this page"),
    "notebook": _("Download the chapter as a Jupyter notebook"),
    "theme": _("Dark theme"),
    "notice": _("For learning. It does not replace an engineer's check."),
    "noscript": _("Formulas and calculators need JavaScript, which is switched off."),
}
_PARTS = (_("Chapters"), _("Notes from Thai practice"), _("Member designers"), _("Your work"), _("Reference"))
_SCRIPT_WORDS = {
    "previous": _("Previous"),
    "next": _("Next"),
    "present": _("Show as slides"),
    "overview": _("All the slides"),
    "blank": _("Blank the screen"),
    "share": _("QR code of this slide, with its inputs"),
    "fullScreen": _("Full screen"),
    "leave": _("Back to the text"),
    "onlyHere": _("This address works on this computer only. Publish the book, or serve it with --lan."),
    "found": _("Sections found: #"),
    "noSearch": _("The search index could not be loaded. Check your connection."),
    "offlineSize": _("The whole book, in both languages and with Python, takes # MB."),
    "offlineKept": _(
        "The book is on this device. It works with the network off, and updates itself when you are online."
    ),
    "offlineFailed": _(
        "The book could not be fetched whole. Check your connection and free space, and try again: what has "
        "arrived is kept."
    ),
    "offlineUnsupported": _(
        "This browser cannot keep the book from this address. It needs an https address, and a window that is not "
        "private."
    ),
    "starting": _("Python is starting in your browser. What you type is kept, and applied when it is ready."),
    "failed": _("Python could not start, so nothing can be recomputed. Check your connection."),
    "retry": _("Try again"),
    "stale": _("Out of date: this is the last valid result."),
    "invalid": _("Correct the marked input to update the result."),
    "broken": _("The calculation failed for these inputs. That is a fault in the book, not in what you typed."),
    "copied": _("The link is copied. It opens this page with your inputs."),
    "copyByHand": _("Copy the link from the address bar."),
    "newerLink": _("This link comes from a newer edition, so its inputs were not applied."),
    "unanswered": _("Answer at least one part first."),
    "notStored": _(
        "This browser will not store your answers. They are lost when you close the page, so save the file before "
        "you leave."
    ),
    "problemChanged": _("This problem has changed since you answered it. Work it again with the numbers shown."),
    "attemptsLeft": _("Checks left: #"),
    "answered": _("Parts answered: #"),
    "due": _("due #"),
    "needId": _("Type your student id first: your numbers depend on it."),
    "notLoaded": _("The assignment could not be loaded. Check your connection, and try again."),
    "otherAssignment": _("It is for an assignment that this site does not have."),
    "replaceAnswers": _("Some answers in this browser differ from those in the file. Replace them with the file's?"),
    "handedIn": _("The file is in your downloads. Upload it where your lecturer asks: this page sends nothing."),
    "correctFirst": _("Correct the marked input first."),
    "downloaded": _("The file is in your downloads."),
    "unchanged": _("Nothing on this page has changed."),
    "noFile": _("The file could not be read or written. Try again."),
    "noChart": _("The chart could not be loaded."),
}


def _entry(app: Sphinx, docname: str, current: str, doctree: nodes.document | None) -> dict[str, Any]:
    """One page of the contents. The current page lists its sections, and its chapter its other pages."""
    sections = []
    if docname == current and doctree and (top := doctree.next_node(nodes.section)):
        headings = (child for child in top.children if isinstance(child, nodes.section))
        sections = [{"href": f"#{node['ids'][0]}", "title": node[0].astext()} for node in headings]
    in_chapter = chapter_of_page(docname) == chapter_of_page(current) != ""
    children = app.env.toctree_includes.get(docname, []) if in_chapter else []
    return {
        "href": app.builder.get_relative_uri(current, docname) or f"{docname.rpartition('/')[2]}.html",
        "chapter": chapter_of_page(docname) if docname.endswith("/index") else "",
        "title": app.env.titles[docname].astext(),
        "current": docname == current,
        "sections": sections,
        "pages": [_entry(app, child, current, doctree) for child in children],
    }


def add_context(
    app: Sphinx, pagename: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    lang = app.config.language
    context["words"] = {key: plain(text, lang) for key, text in _WORDS.items()}
    context["script_words"] = {key: plain(text, lang) for key, text in _SCRIPT_WORDS.items()}
    context["site_root"] = "../" * (pagename.count("/") + 1)
    captions = {caption.text: plain(caption, lang) for caption in _PARTS}
    parts = app.config.external_site_map.root.subtrees
    context["contents"] = [
        (captions[part.caption], [_entry(app, page, pagename, doctree) for page in part.files()]) for part in parts
    ]
    first_page = f"{pagename.rpartition('/')[0]}/index"
    if chapter_of_page(pagename) and pagename != first_page and first_page in app.env.titles:
        context["chapter"] = _entry(app, first_page, pagename, None)
    context["notebook"] = notebook_of(pagename).partition("/")[2] if chapter_of_page(pagename) else ""
