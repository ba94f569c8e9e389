"""Write the gradebook, the feedback pages and the class report, each whole or not at all."""

from __future__ import annotations

import csv
import hashlib
import io
import re
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from .._core.errors import InputError
from .._core.messages import _
from .._core.prose import plain
from .._homework.variant import student_id
from . import reports
from .files import replace_file
from .grading import KINDS, Grades

_MARKER = ".rclib-feedback"
Row = list[str | float | None]


def companions(out: Path) -> tuple[Path, Path]:
    """Where the class report and the folder of feedback pages go."""
    return out.with_name(f"{out.stem}-report.html"), out.with_name(f"{out.stem}-feedback")


def check_destination(out: Path, inputs: Iterable[Path]) -> None:
    """Refuse, before any work is done, a destination that is no gradebook or that would replace something else."""
    if out.suffix.lower() not in (".csv", ".xlsx") or out.is_dir():
        raise InputError("--out", _("The file's name must end in {endings}.", endings=".csv, .xlsx"))
    feedback = companions(out)[1]
    foreign = [feedback] if feedback.exists() and not (feedback / _MARKER).exists() else []
    for path in (*foreign, *(path for path in inputs if path.resolve() == out.resolve())):
        raise InputError("--out", _("{path} would be replaced. Choose another name.", path=str(path)))


def _rows(grades: Grades, lang: str) -> list[Row]:
    def rounded(marks: float | None) -> float | None:
        return None if marks is None else round(marks, 2)

    tasks = grades.assignment.tasks
    kinds: dict[str, dict[str, None]] = {}
    for notice in grades.notices:
        kinds.setdefault(student_id(notice.student), {})[plain(KINDS[notice.kind], lang)] = None
    id, name, total, out_of, status, file = (
        plain(text, lang) for text in (_("Student id"), _("Name"), _("Total"), _("Out of"), _("Status"), _("File"))
    )
    rows: list[Row] = [
        [id, name, *(f"{task.problem.id} ({task.points:g})" for task in tasks), total, out_of, status, file]
    ]
    for student in grades.students:
        marks = [rounded(problem.marks if problem else None) for problem in student.problems]
        remarks = "; ".join(kinds.get(student_id(student.id), ())) or plain(_("marked"), lang)
        rows.append(
            [
                student.id,
                student.name,
                *marks,
                rounded(student.total),
                sum(task.points for task in tasks),
                remarks,
                student.file,
            ]
        )
    return rows


def _csv(rows: list[Row]) -> bytes:
    """With a byte-order mark, by which Excel knows UTF-8, and an apostrophe before text that it would calculate."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(tuple("=+-@")) else cell for cell in row]
        for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


def _workbook(sheets: Mapping[str, list[Row]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    def as_text(sheet: Any, value: str) -> object:
        cell = WriteOnlyCell(sheet, value)
        cell.data_type = "s"
        return cell

    book, content = Workbook(write_only=True), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 18, 30
        for row in rows:
            sheet.append([as_text(sheet, value) if isinstance(value, str) else value for value in row])
    book.save(content)
    return content.getvalue()


def write(grades: Grades, out: Path, lang: str) -> None:
    """Everything is prepared first. The gradebook, which Excel may have locked, is then the first to be swapped."""
    rows, (report, feedback) = _rows(grades, lang), companions(out)
    notices: list[Row] = [[plain(cell, lang) for cell in row] for row in reports.notice_rows(grades)]
    sheets = {plain(_("Marks"), lang): rows, plain(_("To look at"), lang): notices}
    book, summary = (
        _csv(rows) if out.suffix.lower() == ".csv" else _workbook(sheets),
        reports.class_report(grades, lang),
    )
    out.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".rclib-", dir=out.parent) as scratch:
        (pages := Path(scratch) / "new").mkdir()
        (pages / _MARKER).touch()
        for student in (student for student in grades.students if student.submission):
            id = student_id(student.id)
            safe = re.fullmatch(r"(?!(CON|PRN|AUX|NUL|COM\d|LPT\d)$)[A-Z0-9]{1,40}", id)
            name = id if safe else f"id-{hashlib.sha256(id.encode()).hexdigest()[:12]}"
            (pages / f"{name}.html").write_text(reports.feedback_page(grades.assignment, student, lang), "utf-8")
        replace_file(out, book)
        replace_file(report, summary.encode())
        if feedback.exists():
            feedback.rename(Path(scratch) / "old")
        pages.rename(feedback)
