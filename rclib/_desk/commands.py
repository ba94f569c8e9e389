"""`rclib check`, `rclib grade` and `rclib export`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from .._core.errors import InputError
from .._core.messages import Message, _, listed
from .._core.prose import plain
from .._homework import files
from . import export, gradebook
from .checking import check_folder
from .collecting import collect
from .files import replace_file
from .grading import KINDS, grade
from .roster import read_roster


def _print(message: Message, lang: str) -> None:
    print(plain(message, lang))


def check(options: argparse.Namespace) -> None:
    faults = 0
    for outcome in check_folder(Path(options.folder), options.variants):
        if isinstance(outcome, InputError):
            faults += 1
            print(outcome.text(options.lang), file=sys.stderr)
        else:
            _print(outcome, options.lang)
    if faults:
        raise InputError("check", _("Files to mend: {count}.", count=faults))


def grade_class(options: argparse.Namespace) -> None:
    out, paths, lang = Path(options.out), list(map(Path, options.paths)), options.lang
    rosters = [Path(options.roster)] if options.roster else []
    gradebook.check_destination(out, [*paths, *rosters])
    assignment, roster = files.load_assignment(options.assignment), read_roster(rosters[0]) if rosters else None
    ours = [path.resolve() for path in (out, *gradebook.companions(out), *rosters, Path(options.assignment))]
    grades = grade(assignment, collect(paths, lambda path: any(map(path.resolve().is_relative_to, ours))), roster, lang)
    for notice in grades.notices:
        _print(listed([KINDS[notice.kind], *filter(None, (notice.student, notice.file)), notice.detail], ": "), lang)
    marked = sum(student.submission is not None for student in grades.students)
    if not marked and out.exists():
        raise InputError("PATH", _("No file for this assignment was found, so the earlier gradebook was kept."))
    gradebook.write(grades, out, lang)
    report, feedback = map(str, gradebook.companions(out))
    _print(
        _(
            "Students marked: {count}. Wrote {out}, {report} and {feedback}.",
            count=marked,
            out=str(out),
            report=report,
            feedback=feedback,
        ),
        lang,
    )


def export_assignment(options: argparse.Namespace) -> None:
    assignment, out, lang = files.load_assignment(options.assignment), Path(options.out), options.lang
    if out.suffix.lower() == ".xml":
        written = {out: export.moodle_xml(assignment, options.variants, lang)}
        for problem in (task.problem for task in assignment.tasks):
            for part in (part for part in problem.parts if part.kind not in export.MOODLE_KINDS):
                _print(
                    _("Left out {id} ({part}): Moodle cannot mark a formula or a design.", id=problem.id, part=part.id),
                    lang,
                )
    elif out.suffix.lower() == ".html":
        if not options.roster:
            raise InputError("--roster", _("Printed sheets need the list of students."))
        roster = read_roster(Path(options.roster))
        for fault in roster.faults:
            _print(fault, lang)
        sheets, keys = export.printed_sheets(assignment, roster.students.values(), lang)
        written = {out: sheets.encode(), out.with_name(f"{out.stem}-key.html"): keys.encode()}
    else:
        raise InputError("--out", _("The file's name must end in {endings}.", endings=".xml, .html"))
    for path, content in written.items():
        replace_file(path, content)
        _print(_("Wrote {path}.", path=str(path)), lang)
