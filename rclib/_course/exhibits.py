"""The parts of a chapter that are fixed when the book is built: figures, tables and derivations."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from .._core.figures import Chart, Drawing, Figure, Table
from .._core.messages import Message


class Illustration(NamedTuple):
    """A numbered figure or table."""

    id: str
    caption: Message
    make: Callable[[], Drawing | Chart | Table]

    def figure(self) -> Figure:
        return Figure(self.caption, self.make())


def illustration(id: str, caption: Message) -> Callable[[Callable[[], Drawing | Chart | Table]], Illustration]:
    """Declare a figure or table."""
    return lambda make: Illustration(id, caption, make)


def _tex(expression: Any) -> str:
    """TeX as an engineer writes it: ``d - a/2``, not ``-a/2 + d``."""
    from sympy.printing.latex import LatexPrinter

    def positive_first(sum: Any, order: object = None) -> list[Any]:
        return sorted(sum.args, key=lambda term: term.could_extract_minus_sign())

    printer = LatexPrinter({"order": "none"})
    printer._as_ordered_terms = positive_first
    return str(printer.doprint(expression))


class Proof:
    """The lines of a derivation, written as sympy carries it out."""

    def __init__(self) -> None:
        self.lines: list[tuple[Message, str]] = []
        self.results: dict[str, Any] = {}

    def show(self, reason: Message, left: Any, right: Any, relation: str = "=") -> None:
        """Add a line. Either side is a sympy expression, or TeX if it only names something."""
        sides = [side if isinstance(side, str) else _tex(side) for side in (left, right)]
        self.lines.append((reason, f" {relation} ".join(sides)))

    def result(self, key: str, reason: Message, left: Any, right: Any, relation: str = "=") -> None:
        """Add a line whose right side a test must tie to the library's number."""
        self.show(reason, left, right, relation)
        self.results[key] = right


class Derivation(NamedTuple):
    """A piece of algebra, done by sympy when the book is built."""

    id: str
    title: Message
    derive: Callable[[Proof], None]

    def run(self) -> Proof:
        proof = Proof()
        self.derive(proof)
        return proof


def derivation(id: str, title: Message) -> Callable[[Callable[[Proof], None]], Derivation]:
    """Declare a derivation."""
    return lambda derive: Derivation(id, title, derive)
