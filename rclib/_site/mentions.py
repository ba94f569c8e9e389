"""Make "chapter 6", "section 5.2", "example 9.2" and "note B" links wherever the text mentions them."""

from __future__ import annotations

import re

from docutils import nodes
from sphinx.application import Sphinx

from .numbering import address, labels

# The words before a number, and the start of the label that they name.
_KINDS = {
    "chapter": "[Cc]hapters?|บทที่",
    "sec": "[Ss]ections?|หัวข้อ",
    "example": "[Ee]xamples?|ตัวอย่างที่",
    "exercise": "[Ee]xercises?|แบบฝึกหัดที่",
    "note": "[Nn]otes?|เอกสารเสริม",
}
_NUMBER = r"(?:\d+|[A-D])(?:\.\d+)?(?![0-9A-Za-z]|\.\d)"
_MENTION = re.compile(
    rf"(?<![A-Za-z])(?:{'|'.join(f'(?P<{kind}>{words})' for kind, words in _KINDS.items())})\s{_NUMBER}"
    rf"(?:(?:,| and| to| และ| ถึง) {_NUMBER}(?! ?(?:%|[ck]?m\b)))*"
)
_LEFT_ALONE = (
    nodes.reference,
    nodes.title,
    nodes.raw,
    nodes.math,
    nodes.math_block,
    nodes.literal,
    nodes.literal_block,
)


def linkable(node: nodes.Node) -> bool:
    """Whether this is running text, outside any link, heading, formula or block."""
    return node.parent is None or (not isinstance(node.parent, _LEFT_ALONE) and linkable(node.parent))


def link(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    """A mention of something that the book does not have, such as a chapter of the code, stays plain text."""
    known = labels(app.env)
    for node in [node for node in doctree.findall(nodes.Text) if _MENTION.search(node) and linkable(node)]:
        text, done = node.astext(), 0
        pieces: list[nodes.Node] = []
        for mention in _MENTION.finditer(text):
            for index, number in enumerate(re.compile(rf"(?<=\s){_NUMBER}").finditer(text, *mention.span())):
                label = f"{mention.lastgroup}-{number[0]}".lower().replace(".", "-")
                if label in known:
                    start = number.start() if index else mention.start()
                    words = text[start : number.end()]
                    pieces += [
                        nodes.Text(text[done:start]),
                        nodes.reference("", words, refuri=address(app, docname, label), internal=True),
                    ]
                    done = number.end()
        node.parent.replace(node, [*pieces, nodes.Text(text[done:])])
