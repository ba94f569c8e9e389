"""One measured figure."""

from __future__ import annotations

import statistics
import time
from collections.abc import Callable
from typing import NamedTuple


class Figure(NamedTuple):
    """`value` meets its target if it is at most `limit`. `beside` is the baseline, or what else explains it."""

    name: str
    value: float
    limit: float
    unit: str
    beside: str = ""

    def __str__(self) -> str:
        verdict = "ok  " if self.value <= self.limit else "MISS"
        return f"{verdict} {self.name:58} {self.value:8.4g} {self.unit:3} limit {self.limit:<7.4g} {self.beside}"


def seconds(action: Callable[[], object], repeats: int = 1) -> float:
    """The median time of some runs."""
    times = []
    for _run in range(repeats):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return statistics.median(times)
