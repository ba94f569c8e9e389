"""An assignment as its file describes it. The format is in docs/formats.md."""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import date, datetime, time, timedelta, timezone
from typing import Any, NamedTuple

from . import ProblemError
from .problem import Problem, Text, at_key, mapping, require_format, text_of

FEEDBACK = ("full", "verdict", "none")
THAILAND = timezone(timedelta(hours=7))


class Task(NamedTuple):
    """A problem and its points, which its parts share equally."""

    problem: Problem
    points: float


class Assignment(NamedTuple):
    """`attempts` limits how often the page checks one part; 0 is no limit."""

    id: str
    title: Text
    due: datetime | None
    feedback: str
    attempts: int
    tasks: tuple[Task, ...]


def _due(value: object) -> datetime:
    """Thai time unless another zone is given. A date alone means the end of that day."""
    written = str(value).strip()
    if re.fullmatch(r"2[5-9]\d\d-.*", written):
        raise ProblemError(f"due: {written} looks like a Buddhist year; subtract 543")
    try:
        moment = (
            datetime.combine(date.fromisoformat(written), time.max)
            if len(written) == 10
            else datetime.fromisoformat(written)
        )
    except ValueError:
        raise ProblemError(f"due: write {written!r} as 2027-01-31 or 2027-01-31 16:30") from None
    return moment.replace(tzinfo=moment.tzinfo or THAILAND, microsecond=0)


def read_assignment(id: str, data: Any, find: Callable[[str], Problem]) -> Assignment:
    """Check the content of an assignment file, and `find` its problems."""
    data = mapping(data, f"assignment {id}", "format title problems", "due feedback attempts")
    require_format(data, f"assignment {id}")
    with at_key(data, "title"):
        title = text_of(data["title"], "title")
    with at_key(data, "due"):
        due = None if data.get("due") is None else _due(data["due"])
    with at_key(data, "feedback"):
        if (feedback := data.get("feedback", "full")) not in FEEDBACK:
            raise ProblemError(f"feedback must be one of: {', '.join(FEEDBACK)}")
    with at_key(data, "attempts"):
        if type(attempts := data.get("attempts", 0)) is not int or attempts < 0:
            raise ProblemError("attempts must be a whole number, or 0 for no limit")
    with at_key(data, "problems"):
        if not isinstance(data["problems"], dict) or not data["problems"]:
            raise ProblemError('problems must give the points of each problem, as in {"5.1": 10}')
    tasks = []
    for name, points in data["problems"].items():
        with at_key(data["problems"], name):
            if type(points) not in (int, float) or not 0 < points <= 1000:
                raise ProblemError(f"the points of {name} must be a number above 0, and at most 1000")
            tasks.append(Task(find(name), points))
    return Assignment(id, title, due, feedback, attempts, tuple(tasks))
