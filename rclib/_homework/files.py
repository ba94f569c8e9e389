"""The problem files that come with the book. Pages never import this: it needs a YAML reader."""

from __future__ import annotations

from pathlib import Path

import yaml

from .._core.errors import InputError
from .._core.messages import _
from .._course import book_order
from .._paths import BOOK
from .problem import Problem, ProblemError, read_problem


def _files() -> dict[str, Path]:
    paths = sorted((BOOK / "exercises").glob("*/*.yaml"), key=lambda path: book_order(path.stem))
    return {path.stem: path for path in paths}


def problem_ids() -> list[str]:
    """The id of every problem, in the order of the book."""
    return list(_files())


def load_file(path: Path) -> Problem:
    """Read a problem file, whose name is the problem's id."""
    try:
        return read_problem(path.stem, yaml.safe_load(path.read_bytes()))
    except (yaml.YAMLError, ProblemError, InputError) as error:
        raise ProblemError(f"{path.name}: {error}") from None


def load(id: str) -> Problem:
    """A problem of the book, or an `InputError` that lists those there are."""
    files = _files()
    if id not in files:
        raise InputError("exercise", _("“{text}” is not one of: {names}.", text=id[:40], names=", ".join(files)))
    return load_file(files[id])
