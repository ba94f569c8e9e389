"""The homework and progress pages: their forms, and the assignments that the site carries."""

from __future__ import annotations

import json
from collections.abc import Sequence
from html import escape
from pathlib import Path

from .._core.errors import InputError
from .._core.messages import Message, _
from .._desk.checking import check_problem
from .._homework import ProblemError, files
from .._homework.assignment import Assignment
from .._views.markup import say
from .editions import chapter_of_page, chapter_titles


def assignments(own: Path | None, chapters: Sequence[str]) -> list[Assignment]:
    """A lecturer's own assignments, tried on a few students, and then the book's that they do not replace."""
    found: dict[str, Assignment] = {}
    for path in (path for path in (files.yaml_files(own) if own else ()) if files.is_assignment(path)):
        with files.blaming(path):
            if path.stem in found:
                raise ProblemError(f"another assignment is called {path.stem}")
            found[path.stem] = files.load_assignment(path)
            for task in found[path.stem].tasks:
                try:
                    check_problem(task.problem, 20)
                except ProblemError as error:
                    raise ProblemError(
                        f"problem {task.problem.id} is faulty; rclib check says where: {error}"
                    ) from None
    if own and not found:
        raise InputError("--exercises", _("{path} holds no assignment.", path=str(own)))
    shipped = (id for id in files.assignment_ids() if not chapters or id.removeprefix("hw") in chapters)
    return [*found.values(), *(files.load_assignment(id) for id in shipped if id not in found)]


def data_files(listed: Sequence[Assignment]) -> dict[str, str]:
    """The JSON that the pages fetch: an index, and each assignment's problems."""
    index, written = [], {}
    for number, assignment in enumerate(listed):
        written[f"{number}.json"] = json.dumps(
            {task.problem.id: task.problem.source for task in assignment.tasks}, ensure_ascii=False
        )
        problems = [
            {"id": task.problem.id, "points": task.points, "parts": len(task.problem.parts)}
            for task in assignment.tasks
        ]
        due = assignment.due and assignment.due.isoformat()
        index.append(assignment._asdict() | {"due": due, "tasks": problems, "file": f"{number}.json"})
    return written | {"index.json": json.dumps(index, ensure_ascii=False)}


def desk(lang: str) -> str:
    """The form on which a student opens, hands in and loads an assignment."""

    def field(label: Message, control: str) -> str:
        return f'<label class="rc-field"><span>{say(label, lang)}</span>{control}</label>'

    def box(name: str) -> str:
        return f'<span class="rc-box"><input type="text" name="{name}" maxlength="80" spellcheck="false"></span>'

    fields = (
        field(_("Assignment"), '<select name="assignment"></select>')
        + field(_("Student id"), box("student"))
        + field(_("Name"), box("name"))
    )
    return (
        f'<div data-homework><form class="rc-block rc-sheet-head" novalidate><div class="rc-fields">{fields}</div>'
        f'<div class="rc-tools"><button type="submit" class="rc-primary">{say(_("Open my problems"), lang)}</button>'
        f'<label class="rc-file">{say(_("Load a saved file"), lang)}<input type="file" name="file"></label></div>'
        '<div class="rc-status" role="status"></div></form><p data-terms></p><div data-problems></div>'
        '<div class="rc-block rc-sheet-head" data-hand-in hidden><p data-count></p><button type="button" '
        'class="rc-primary" '
        f'data-action="hand-in">{say(_("Save the file to hand in"), lang)}</button><p role="status"></p></div></div>'
    )


def progress(lang: str, chapters: Sequence[str]) -> str:
    """A row for each chapter, which the page fills from the browser's storage."""
    rows = []
    for folder, title in chapter_titles(lang, chapters).items():
        chapter = chapter_of_page(folder)
        ids = [id for id in files.problem_ids() if id.partition(".")[0] == chapter]
        rows.append(
            f'<tr data-chapter="{chapter}" data-exercises="{" ".join(ids)}"><td><a '
            f'href="{folder}/exercises.html">{escape(title)}</a></td>'
            f'<td><progress max="{len(ids)}" value="0" aria-label="{escape(title)}"></progress> <span></span>'
            "</td><td></td></tr>"
        )
    header = "".join(
        f"<th>{say(text, lang)}</th>" for text in (_("Chapter"), _("Exercises solved"), _("Homework parts answered"))
    )
    return (
        f'<div class="rc-table" data-progress><table><thead><tr>{header}</tr></thead><tbody>'
        f"{''.join(rows)}</tbody></table></div>"
    )
