"""What the book shows, chapter by chapter, and the index that finds it.

A chapter is a package (``ch05``, ``note_a``). Its modules are found by how their names start:
``example``, ``calculator``, ``figure``, ``flowchart`` or ``derivation``. Nothing needs registering.
The member designers are calculators in a package of their own, which is found like a chapter.
"""

from __future__ import annotations

import os
from functools import cache
from importlib import import_module
from typing import Any, Literal

from .._core.calculation import Calculation
from .._core.errors import InputError
from .._core.figures import Flowchart
from .._core.messages import _
from .exhibits import Derivation, Illustration

Kind = Literal["example", "calculator", "figure", "flowchart", "derivation"]

DESIGNERS = "designers"

_HERE = os.path.dirname(__file__)
_TYPES: dict[Kind, type] = {
    "example": Calculation,
    "calculator": Calculation,
    "figure": Illustration,
    "flowchart": Flowchart,
    "derivation": Derivation,
}


def book_order(id: str) -> list[str]:
    """A key that sorts ``5.2`` before ``5.10``, ``13.1`` and ``A.1``."""
    return [part.zfill(3) if part.isdigit() else part for part in id.split(".")]


def _package(chapter: str) -> str:
    if chapter == DESIGNERS:
        return chapter
    return f"ch{chapter.zfill(2)}" if chapter.isdigit() else f"note_{chapter.lower()}"


@cache
def chapters() -> tuple[str, ...]:
    """The chapters that exist: ``"5"``, ``"A"``."""
    names = (name for name in sorted(os.listdir(_HERE)) if name.startswith(("ch", "note_")))
    return tuple(name.removeprefix("ch").removeprefix("note_").lstrip("0").upper() for name in names)


def parts() -> tuple[str, ...]:
    """The chapters, and the member designers."""
    return (*chapters(), DESIGNERS)


@cache
def contents(kind: Kind, chapter: str) -> dict[str, Any]:
    """One chapter's items of one kind, by id."""
    found: dict[str, Any] = {}
    for name in sorted(os.listdir(os.path.join(_HERE, _package(chapter)))):
        if name.startswith(kind) and name.endswith(".py"):
            module = import_module(f"{__name__}.{_package(chapter)}.{name.removesuffix('.py')}")
            items: list[Any] = [item for item in vars(module).values() if isinstance(item, _TYPES[kind])]
            found |= {item.id: item for item in items}
    return {id: found[id] for id in sorted(found, key=book_order)} if kind == "example" else found


def everything(kind: Kind) -> list[Any]:
    """All the items of one kind, in the order of the book."""
    return [item for chapter in parts() for item in contents(kind, chapter).values()]


def chapter_of(kind: Kind, id: str, likely: str = "") -> str:
    """The chapter that holds an item. The `likely` one is tried first, to spare loading the others."""
    first = id.partition(".")[0] if kind == "example" else likely or DESIGNERS
    for chapter in sorted(parts(), key=lambda chapter: chapter != first):
        if id in contents(kind, chapter):
            return chapter
    names = ", ".join(item.id for item in everything(kind))
    raise InputError(kind, _("“{text}” is not one of: {names}.", text=id[:40], names=names))


def find(kind: Literal["example", "calculator"], id: str, likely: str = "") -> Calculation:
    """A worked example or calculator, or an `InputError` that lists those there are."""
    calculation: Calculation = contents(kind, chapter_of(kind, str(id), likely))[str(id)]
    return calculation
