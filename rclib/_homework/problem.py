"""A problem as its file describes it. The format is in docs/formats.md."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from .._core.calculation import Calculation
from .._core.messages import LANGUAGES
from .._course import find

FORMAT = 1
DEFAULT_TOLERANCE = 0.01

Text = Mapping[str, str]
"""The same words in each language."""


class ProblemError(ValueError):
    """Something wrong in a problem file."""


class Mistake(NamedTuple):
    """A wrong answer worth naming: a `formula`, or the calculation run `using` other givens."""

    say: Text
    section: str
    formula: str
    using: Mapping[str, str]


class Option(NamedTuple):
    """One option of a choice, right when the condition `when` holds."""

    id: str
    text: Text
    when: str
    explain: Text


class Part(NamedTuple):
    id: str
    kind: str
    ask: Text
    result: str
    tolerance: float
    hints: tuple[Text, ...]
    mistakes: tuple[Mistake, ...]
    options: tuple[Option, ...]


class Problem(NamedTuple):
    """`source` is the file's content, which a page carries so that it needs no YAML reader."""

    id: str
    title: Text
    calculation: Calculation
    given: Mapping[str, Any]
    require: tuple[str, ...]
    statement: Text
    parts: tuple[Part, ...]
    source: Mapping[str, Any]


def _mapping(data: Any, where: str, required: str, optional: str = "") -> Mapping[str, Any]:
    if not isinstance(data, dict):
        raise ProblemError(f"{where} must be a mapping with the keys: {required}")
    if missing := [key for key in required.split() if key not in data]:
        raise ProblemError(f"{where} lacks: {', '.join(missing)}")
    if unknown := [str(key) for key in data if key not in f"{required} {optional}".split()]:
        raise ProblemError(f"{where} has unknown keys: {', '.join(unknown)}")
    return data


def _list(data: Mapping[str, Any], key: str, where: str) -> list[Any]:
    items = data.get(key, [])
    if not isinstance(items, list):
        raise ProblemError(f"{where}: {key} must be a list")
    return items


def _text(data: Any, where: str) -> Text:
    text = _mapping(data, where, " ".join(LANGUAGES))
    for lang, words in text.items():
        if not isinstance(words, str) or not words.strip():
            raise ProblemError(f"{where}: {lang} must be text, in quotes if need be; YAML reads it as {words!r}")
    return {lang: " ".join(words.split()) for lang, words in text.items()}


def _mistake(data: Any, where: str) -> Mistake:
    data = _mapping(data, where, "say section", "formula using")
    if ("formula" in data) == ("using" in data) or not isinstance(data.get("using", {}), dict):
        raise ProblemError(f"{where} needs either a formula or a mapping under using")
    using = {key: str(formula) for key, formula in data.get("using", {}).items()}
    return Mistake(_text(data["say"], f"{where}: say"), str(data["section"]), str(data.get("formula", "")), using)


def _option(data: Any, where: str) -> Option:
    data = _mapping(data, where, "id text when explain")
    if not isinstance(data["id"], str):
        raise ProblemError(f"{where}: put the id in quotes, as YAML reads it as {data['id']!r}")
    return Option(data["id"], _text(data["text"], where), str(data["when"]), _text(data["explain"], where))


def _part(data: Any, where: str) -> Part:
    kind = _mapping(data, where, "id kind ask", "result tolerance hints mistakes options")["kind"]
    if kind == "number":
        _mapping(data, where, "id kind ask result", "tolerance hints mistakes")
    elif kind == "choice":
        _mapping(data, where, "id kind ask options", "hints")
    else:
        raise ProblemError(f"{where}: the kind must be number or choice, not {kind!r}")
    tolerance = data.get("tolerance", DEFAULT_TOLERANCE)
    if not isinstance(tolerance, int | float) or not 0 <= tolerance < 1:
        raise ProblemError(f"{where}: the tolerance must be a fraction, such as 0.01")
    return Part(
        id=str(data["id"]),
        kind=kind,
        ask=_text(data["ask"], f"{where}: ask"),
        result=str(data.get("result", "")),
        tolerance=tolerance,
        hints=tuple(_text(hint, f"{where}: a hint") for hint in _list(data, "hints", where)),
        mistakes=tuple(_mistake(item, f"{where}: a mistake") for item in _list(data, "mistakes", where)),
        options=tuple(_option(item, f"{where}: an option") for item in _list(data, "options", where)),
    )


def _check_givens(given: Any, calculation: Calculation, where: str) -> None:
    for key, rule in _mapping(given, where, "", " ".join(calculation.givens.fields)).items():
        if isinstance(rule, dict) and "formula" in rule:
            _mapping(rule, f"{where}: {key}", "formula")
        elif isinstance(rule, dict):
            numbers = all(
                isinstance(n, int | float) for n in _mapping(rule, f"{where}: {key}", "from to step").values()
            )
            if not numbers or rule["step"] <= 0 or rule["to"] < rule["from"]:
                raise ProblemError(f"{where}: {key} needs numbers, with from <= to and a positive step")
        elif rule == []:
            raise ProblemError(f"{where}: {key} has nothing to choose from")


def read_problem(id: str, data: Any) -> Problem:
    """Check the content of a problem file and look up its calculation."""
    where = f"problem {id}"
    data = _mapping(data, where, "format title given statement parts", "example calculator require")
    if str(data["format"]) != str(FORMAT):
        raise ProblemError(f"{where} is in format {data['format']!r}; this release reads format {FORMAT}")
    if ("example" in data) == ("calculator" in data):
        raise ProblemError(f"{where} must name either an example or a calculator")
    if "example" in data:
        calculation = find("example", str(data["example"]))
    else:
        calculation = find("calculator", str(data["calculator"]), id.partition(".")[0])
    _check_givens(data["given"], calculation, f"{where}: given")
    parts = tuple(_part(part, f"{where}, part {index + 1}") for index, part in enumerate(_list(data, "parts", where)))
    if not parts or len({part.id for part in parts}) < len(parts):
        raise ProblemError(f"{where} needs at least one part, and each part its own id")
    return Problem(
        id=id,
        title=_text(data["title"], f"{where}: title"),
        calculation=calculation,
        given=data["given"],
        require=tuple(map(str, _list(data, "require", where))),
        statement=_text(data["statement"], f"{where}: statement"),
        parts=parts,
        source=data,
    )
