"""The file that a student hands in. The format is in docs/formats.md."""

from __future__ import annotations

import json
import re
from datetime import datetime
from typing import NamedTuple

from .._core.errors import InputError
from .._core.messages import _
from .variant import student_id

KIND, VERSION = "rclib-submission", 1
MAX_BYTES = 256_000
_LONGEST_TEXT = 300


class Answers(NamedTuple):
    """What was typed for one problem, and the edition of the problem at the time."""

    edition: str
    typed: dict[str, str]


class Submission(NamedTuple):
    assignment: str
    student: str
    name: str
    saved: datetime
    problems: dict[str, Answers]


def printable(text: str) -> str:
    """Text that any file can hold: without control characters or half characters."""
    return re.sub("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]", " ", text[:_LONGEST_TEXT])


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError
    return printable(value)


def read_submission(content: bytes) -> Submission:
    """The answers in a file. Nothing else in it, such as a score, is read."""
    if len(content) > MAX_BYTES:
        raise InputError("file", _("It is larger than {limit} kB.", limit=MAX_BYTES // 1000))
    try:
        data = json.loads(content)
    except (ValueError, RecursionError):
        raise InputError("file", _("It is damaged, or is not a file saved by the homework page.")) from None
    if not isinstance(data, dict) or data.get("format") != KIND:
        raise InputError("file", _("It is not a file saved by the homework page."))
    if type(version := data.get("version")) is int and version > VERSION:
        raise InputError("file", _("It was saved by a newer edition of the book."))
    try:
        if version != VERSION:
            raise ValueError
        problems = {
            _text(id): Answers(_text(entry["edition"]), {part: _text(text) for part, text in entry["answers"].items()})
            for id, entry in data["problems"].items()
        }
        saved, student = datetime.fromisoformat(_text(data["saved"])), _text(data["student"]).strip()
        if saved.tzinfo is None or not 2000 < saved.year < 3000 or not student_id(student):
            raise ValueError
        return Submission(_text(data["assignment"]), student, _text(data.get("name", "")).strip(), saved, problems)
    except (AttributeError, KeyError, TypeError, ValueError):
        raise InputError("file", _("It is damaged: part of it is missing or has been changed.")) from None
