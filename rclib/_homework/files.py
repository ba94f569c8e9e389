"""Problem and assignment files: the book's, and a lecturer's own. Pages never import this: it needs a YAML reader."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import yaml

from .._core.errors import InputError
from .._core.messages import _, untranslated
from .._course import book_order
from .._paths import BOOK
from . import ProblemError
from .assignment import Assignment, read_assignment
from .problem import Located, Problem, read_problem

MAX_BYTES = 200_000
_SHIPPED = BOOK / "exercises"


class _Loader(yaml.SafeLoader):
    """Keeps keys and dates as they were written, so that 5.10 is not 5.1, and notes the line of each key."""

    def compose_node(self, parent: Any, index: Any) -> Any:
        if self.check_event(yaml.AliasEvent):
            raise ProblemError("aliases (*name) are not supported: write the text out", self.line + 1)
        return super().compose_node(parent, index)

    def located(self, node: yaml.MappingNode) -> Located:
        found = Located(node.start_mark.line + 1)
        for key, value in node.value:
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode) or key.value in found:
                raise ProblemError("this key is repeated, or is not plain text", line)
            found[key.value], found.lines[key.value] = self.construct_object(value, deep=True), line
        return found


_Loader.add_constructor("tag:yaml.org,2002:map", _Loader.located)
_Loader.add_constructor("tag:yaml.org,2002:timestamp", lambda loader, node: node.value)
for _tag in ("binary", "set", "omap", "pairs"):
    del _Loader.yaml_constructors[f"tag:yaml.org,2002:{_tag}"]


@contextmanager
def blaming(path: Path) -> Iterator[None]:
    """Turn whatever is wrong with a file into one error that starts with its name and line."""
    try:
        yield
    except ProblemError as error:
        raise InputError(f"{path}:{error.line or 1}", untranslated("{text}", text=str(error))) from None


def content(path: Path) -> Any:
    """What a YAML file holds."""
    with blaming(path):
        try:
            if path.stat().st_size > MAX_BYTES:
                raise ProblemError(f"the file is larger than {MAX_BYTES // 1000} kB")
            return yaml.load(path.read_bytes(), _Loader)
        except yaml.MarkedYAMLError as error:
            raise ProblemError(
                f"this is not valid YAML: {error.problem}", error.problem_mark.line + 1 if error.problem_mark else 1
            ) from None
        except (yaml.YAMLError, RecursionError):
            raise ProblemError("this cannot be read as text: save it as UTF-8") from None
        except OSError as error:
            raise ProblemError(str(error.strerror)) from None


def load_file(path: Path) -> Problem:
    """Read a problem file, whose name is the problem's id."""
    with blaming(path):
        return read_problem(path.stem, content(path))


def yaml_files(folder: Path) -> list[Path]:
    """The YAML files in a folder and below it, in the order of the book."""
    if not folder.is_dir():
        raise InputError("folder", _("{path} is not a folder.", path=str(folder)))
    paths = (
        path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".")
    )
    return sorted(paths, key=lambda path: book_order(path.stem.removeprefix("hw")))


def is_assignment(path: Path) -> bool:
    data = content(path)
    return isinstance(data, dict) and "problems" in data


def _shipped(assignments: bool) -> dict[str, Path]:
    return {path.stem: path for path in yaml_files(_SHIPPED) if (path.parent.name == "assignments") == assignments}


def problem_ids() -> list[str]:
    """The id of every problem, in the order of the book."""
    return list(_shipped(False))


def assignment_ids() -> list[str]:
    """The id of every assignment that comes with the book."""
    return list(_shipped(True))


def load(id: str) -> Problem:
    """A problem of the book, or an `InputError` that lists those there are."""
    files = _shipped(False)
    if id not in files:
        raise InputError("exercise", _("“{text}” is not one of: {names}.", text=id[:40], names=", ".join(files)))
    return load_file(files[id])


def load_assignment(name: str | Path) -> Assignment:
    """An assignment of the book by its id, or the one in a file. Problems beside that file come before the book's."""
    path, shipped = Path(name), _shipped(True)
    if not path.is_file():
        if str(name) not in shipped:
            raise InputError(
                "assignment",
                _("“{text}” is not a file, nor one of: {names}.", text=str(name)[:80], names=", ".join(shipped)),
            )
        path = shipped[str(name)]
    own, book = [other for other in yaml_files(path.parent) if other != path], _shipped(False)

    def find(id: str) -> Problem:
        found = [other for other in own if other.stem == id] or ([book[id]] if id in book else [])
        if len(found) != 1:
            raise ProblemError(f"there are two files for the problem {id}" if found else f"there is no problem {id}")
        return load_file(found[0])

    with blaming(path):
        return read_assignment(path.stem, content(path), find)
