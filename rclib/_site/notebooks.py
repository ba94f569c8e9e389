"""Each chapter as one Jupyter notebook, in plain Markdown with its references written out."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from .._core.messages import Message
from .._core.prose import plain
from .editions import chapter_of_page
from .numbering import equation_number, labels, reading_order

_CELL = re.compile(r"^```\{code-cell\}\n(.*?)\n```$", re.M | re.S)


def notebook_of(docname: str) -> str:
    """The notebook of the chapter that a page belongs to, relative to the edition."""
    folder = docname.partition("/")[0]
    return f"{folder}/{folder}.ipynb"


def _markdown(app: Sphinx, text: str, callouts: Mapping[str, Message]) -> str:
    def callout(match: re.Match[str]) -> str:
        return "> " + f"**{plain(callouts[match[1]], app.config.language)}** {match[2]}".replace("\n", "\n> ")

    known, equations = labels(app.env), app.env.get_domain("math").data["objects"]
    text = re.sub(r"\A---\n.*?\n---\n|^\([a-z0-9-]+\)=\n", "", text, flags=re.M | re.S)
    text = re.sub(r"^:::\{(\w+)\}\n(.*?)\n:::$", callout, text, flags=re.M | re.S)
    text = re.sub(
        r"^\$\$ \(([a-z0-9-]+)\)$", lambda match: f"\\tag{{{equation_number(app.env, match[1])}}}\n$$", text, flags=re.M
    )
    text = re.sub(
        r"\{eq\}`([^`]+)`", lambda match: f"({equations[match[1]][1]})" if match[1] in equations else "", text
    )
    return re.sub(
        r"\{ref\}`([^`<]*?) ?(<[^`]+>)?`",
        lambda match: match[1] if match[2] or match[1] not in known else known[match[1]][2],
        text,
    ).strip()


def write(app: Sphinx, callouts: Mapping[str, Message]) -> None:
    """One notebook beside each chapter's pages."""
    from nbformat import v4, writes

    new: Any = v4
    chapters: dict[str, list[Any]] = {}
    for docname in filter(chapter_of_page, reading_order(app.env)):
        cells = chapters.setdefault(notebook_of(docname), [])
        for index, piece in enumerate(_CELL.split(Path(app.env.doc2path(docname)).read_text("utf-8"))):
            source = piece if index % 2 else _markdown(app, piece, callouts)
            if source and not (index % 2 and any(cell.source == source for cell in cells)):
                cells.append((new.new_code_cell if index % 2 else new.new_markdown_cell)(source))
                cells[-1].id = f"cell-{len(cells)}"
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
    for name, cells in chapters.items():
        (Path(app.outdir) / name).write_text(writes(new.new_notebook(cells=cells, metadata=kernel)), "utf-8")  # type: ignore[no-untyped-call]
