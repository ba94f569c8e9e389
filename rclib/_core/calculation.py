"""A calculation: declared inputs, and a function that writes the working."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, Literal, NamedTuple, TypeVar

from .fields import Givens, as_typed
from .messages import Message
from .sheet import Given, Sheet
from .work import Work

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
        givens = self.givens({key: as_typed(value) for key, value in (changes or {}).items()})
        work = Work()
        self.solve(givens, work)
        fields = self.givens.fields
        given = {key: Given(fields[key].stored(value), fields[key].unit) for key, value in givens.values.items()}
        return work.sheet(self.id, self.title, given)


def example(id: str, title: Message, givens: type[G]) -> Callable[[Callable[[G, Work], None]], Calculation]:
    """Declare a worked example."""
    return lambda solve: Calculation("example", id, title, givens, solve)


def calculator(id: str, title: Message, givens: type[G]) -> Callable[[Callable[[G, Work], None]], Calculation]:
    """Declare a calculator."""
    return lambda solve: Calculation("calculator", id, title, givens, solve)
