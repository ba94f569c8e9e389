"""Mark a class one problem at a time, so that students with the same numbers share the work, and on every core."""

from __future__ import annotations

import gc
import os
from collections.abc import Mapping, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import suppress
from functools import partial
from multiprocessing import get_context
from sys import intern
from typing import NamedTuple

from .._core.messages import _
from .._homework.assignment import Task
from .._homework.marking import mark_all
from .._homework.variant import variant
from .._views.exercise import asked, key_text
from .._views.markup import untypeset

_WORTH_A_PROCESS = 300  # scripts, which take about as long to mark as a process takes to start
_MOST_PROCESSES = 4  # each takes memory of its own


class Script(NamedTuple):
    """What one student typed for one problem, by part."""

    student: str
    typed: Mapping[str, str]


class Pile(NamedTuple):
    """The class's scripts for one problem. None holds the place of a student who has none."""

    assignment: str
    task: Task
    scripts: Sequence[Script | None]
    lang: str


class MarkedPart(NamedTuple):
    """One part, with its texts as HTML. A `verdict` of ``blank`` is no answer. `mistake` counts from 1, or is 0."""

    id: str
    question: str
    typed: str
    verdict: str
    feedback: str
    key: str
    marks: float
    mistake: int


class MarkedProblem(NamedTuple):
    statement: str
    parts: tuple[MarkedPart, ...]

    @property
    def marks(self) -> float:
        return sum(part.marks for part in self.parts)


def _marked(pile: Pile, script: Script) -> MarkedProblem:
    (problem, points), lang = pile.task, pile.lang
    drawn = variant(problem, script.student, pile.assignment)
    typed = {id: text for id, text in script.typed.items() if text.strip()}
    marks, parts = mark_all(drawn, typed, lang), []
    for part in problem.parts:
        mark = marks.get(part.id)
        parts.append(
            MarkedPart(
                part.id,
                intern(untypeset(asked(drawn, part, lang), lang)),
                typed.get(part.id, ""),
                mark.verdict if mark else "blank",
                intern(untypeset(mark.feedback if mark else _("No answer."), lang)),
                intern(untypeset(key_text(drawn, part, lang), lang)),
                points / len(problem.parts) if mark and mark.earned else 0,
                part.mistakes.index(mark.mistake) + 1 if mark and mark.mistake else 0,
            )
        )
    return MarkedProblem(untypeset(drawn.say(problem.statement, lang), lang), tuple(parts))


def _mark_pile(pile: Pile) -> list[MarkedProblem | None]:
    return [script and _marked(pile, script) for script in pile.scripts]


def _effort(pile: Pile) -> tuple[bool, int]:
    """A guess, by which long piles start first: a design is a search, and each condition costs further draws."""
    problem = pile.task.problem
    return any(part.kind == "design" for part in problem.parts), len(problem.require)


def _shared_out(piles: Sequence[Pile], processes: int) -> list[list[MarkedProblem | None]]:
    # Marking makes millions of small objects and few cycles, so the collector is asked to look less often.
    pool = ProcessPoolExecutor(processes, get_context("spawn"), partial(gc.set_threshold, 200_000))
    try:
        started = {id(pile): pool.submit(_mark_pile, pile) for pile in sorted(piles, key=_effort, reverse=True)}
        return [started[id(pile)].result() for pile in piles]
    finally:
        pool.shutdown(wait=False, cancel_futures=True)  # they tidy up while the gradebook is written


def mark_piles(piles: Sequence[Pile]) -> list[list[MarkedProblem | None]]:
    """The marks, in the order of the piles and their scripts."""
    scripts = sum(len(pile.scripts) for pile in piles)
    processes = min(os.cpu_count() or 1, _MOST_PROCESSES, len(piles), scripts // _WORTH_A_PROCESS)
    if processes > 1:
        with suppress(BrokenExecutor, NotImplementedError, OSError):  # a system that allows no more processes
            return _shared_out(piles, processes)
    return list(map(_mark_pile, piles))
