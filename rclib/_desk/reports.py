"""The class report and each student's feedback, as pages that need no other file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from html import escape
from statistics import fmean, median, pstdev

from .._core.figures import Drawing
from .._core.messages import Message, _, placeholders
from .._core.prose import plain
from .._drawings.canvas import Canvas, words
from .._homework.assignment import Assignment
from .._views import svg
from .._views.document import document, table
from .._views.markup import untypeset
from .grading import KINDS, Grades, Student

_MOST_BARS = 10
_SIGNS = {"correct": "✓", "partial": "↻", "wrong": "✗", "unreadable": "?", "blank": "–"}


def _for_anyone(text: str) -> Message:
    """Words of a file, with dots in place of any one student's numbers."""
    return Message(text, dict.fromkeys(placeholders(text), "…"))


def title_of(assignment: Assignment, lang: str) -> str:
    return plain(_for_anyone(assignment.title[lang]), lang)


def feedback_page(assignment: Assignment, student: Student, lang: str) -> str:
    """Every answer with its verdict, its key and its marks."""
    out_of = sum(task.points for task in assignment.tasks)
    total = (
        _("Not complete: see your lecturer.")
        if student.total is None
        else _("{marks} of {points}", marks=f"{student.total:.4g}", points=f"{out_of:g}")
    )
    body = [f"<p>{escape(student.id)} {escape(student.name)} · <b>{untypeset(total, lang)}</b></p>"]
    header = [untypeset(text, lang) for text in (_("Question"), _("Your answer"), _("Comment"), _("Key"), _("Marks"))]
    for task, marked in zip(assignment.tasks, student.problems, strict=True):
        body.append(f"<h2>{escape(task.problem.id)}</h2>")
        if marked is None:
            changed = _("This problem changed after your file was made, so it is marked by hand.")
            body.append(f"<p>{untypeset(changed, lang)}</p>")
            continue
        rows = [
            (
                f"({part.id}) {part.question}",
                escape(part.typed),
                f"{_SIGNS[part.verdict]} {part.feedback}",
                part.key,
                f"{part.marks:.3g}",
            )
            for part in marked.parts
        ]
        body.append(f"<p>{marked.statement}</p>{table(header, rows)}")
    return document(title_of(assignment, lang), "".join(body), lang)


def notice_rows(grades: Grades) -> list[list[Message]]:
    """The list of things to look at, under its header."""
    rows = [[KINDS[notice.kind], words(notice.student), words(notice.file), notice.detail] for notice in grades.notices]
    return [[_("Status"), _("Student id"), _("File"), _("Comment")], *rows]


def _bars(title: Message, bars: Sequence[tuple[str, float, str]], lang: str) -> str:
    """A plot of (name, value, value in words)."""
    if not bars:
        return ""
    canvas = Canvas(300 / (max(value for _name, value, _text in bars) or 1), 24)
    for row, (name, value, text) in enumerate(bars):
        canvas.box(0, row + 0.15, value, 0.7, "tensioned")
        canvas.text((0, row + 0.5), words(name), "end", -8)
        canvas.text((value, row + 0.5), words(text), "start", 6)
    return f"<h2>{untypeset(title, lang)}</h2>{svg.drawing(Drawing((canvas.panel(),)), plain(title, lang), lang)}"


def class_report(grades: Grades, lang: str) -> str:
    """The spread of scores, the hardest parts, the commonest mistakes, and what needs looking at."""
    tasks, body = grades.assignment.tasks, []
    out_of = sum(task.points for task in tasks)
    if totals := [total for student in grades.students if (total := student.total) is not None]:
        figures = {"mean": fmean(totals), "median": median(totals), "spread": pstdev(totals), "points": out_of}
        summary = _(
            "{count} students were marked, out of {points}. Mean {mean}, median {median}, standard deviation {spread}.",
            count=len(totals),
            **{key: f"{value:.3g}" for key, value in figures.items()},
        )
        tenths = Counter(min(int(round(10 * total / out_of, 7)), 9) for total in totals)
        body += [
            f"<p>{untypeset(summary, lang)}</p>",
            _bars(
                _("Spread of scores"),
                [(f"{10 * n}–{10 * n + 10} %", tenths[n], str(tenths[n])) for n in range(10)],
                lang,
            ),
        ]
    tried, lost, mistakes = Counter[str](), Counter[str](), Counter[tuple[str, str]]()
    for student in grades.students:
        for task, marked in zip(tasks, student.problems, strict=True):
            for part, result in zip(task.problem.parts, marked.parts if marked else (), strict=False):
                tried[name := f"{task.problem.id} ({part.id})"] += 1
                lost[name] += not result.marks
                if result.mistake:
                    mistakes[name, part.mistakes[result.mistake - 1].say[lang]] += 1
    hardest = sorted(((name, lost[name] / tried[name]) for name in tried), key=lambda item: -item[1])[:_MOST_BARS]
    body.append(
        _bars(
            _("Hardest parts: students who lost the marks"),
            [(name, share, f"{share:.0%}") for name, share in hardest],
            lang,
        )
    )
    commonest = list(enumerate(mistakes.most_common(_MOST_BARS), start=1))
    body.append(
        _bars(
            _("Commonest mistakes"),
            [(f"{rank}. {name}", count, str(count)) for rank, ((name, _say), count) in commonest],
            lang,
        )
    )
    body.append(
        "<ol>"
        + "".join(f"<li>{untypeset(_for_anyone(say), lang)}</li>" for _rank, ((_name, say), _count) in commonest)
        + "</ol>"
    )
    header, *rows = ([untypeset(cell, lang) for cell in row] for row in notice_rows(grades))
    body.append(
        f"<h2>{untypeset(_('To look at'), lang)}</h2>{table(header, rows) if rows else untypeset(_('Nothing.'), lang)}"
    )
    return document(title_of(grades.assignment, lang), "".join(body), lang)
