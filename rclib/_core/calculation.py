"""A calculation: declared inputs, and a function that writes the working."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, Literal, NamedTuple, TypeVar

from .fields import Givens, as_typed
from .messages import Message
from .sheet import Sheet
from .work import Enough, Work

G = TypeVar("G", bound=Givens)
Kind = Literal["example", "calculator"]


class Calculation(NamedTuple):
    """A worked example or a calculator."""

    kind: Kind
    id: str
    title: Message
    givens: type[Givens]
    solve: Callable[[Any, Work], None]

    def __hash__(self) -> int:
        return hash(self.solve)

    def run(self, changes: Mapping[str, object] | None = None) -> Sheet:
        """Work it through, with any givens changed."""
        return self.worked(self.read(changes or {}), Work())

    def read(self, changes: Mapping[str, object]) -> Givens:
        """The givens, with any of them changed."""
        return self.givens({key: as_typed(value) for key, value in changes.items()})

    def worked(self, givens: Givens, work: Work) -> Sheet:
        """The sheet, as far as this pad lets the working go."""
        with suppress(Enough):
            self.solve(givens, work)
        return work.sheet(self.id, self.title, givens.stored)


def example(id: str, title: Message, givens: type[G]) -> Callable[[Callable[[G, Work], None]], Calculation]:
    """Declare a worked example."""
    return lambda solve: Calculation("example", id, title, givens, solve)


def calculator(id: str, title: Message, givens: type[G]) -> Callable[[Callable[[G, Work], None]], Calculation]:
    """Declare a calculator."""
    return lambda solve: Calculation("calculator", id, title, givens, solve)
