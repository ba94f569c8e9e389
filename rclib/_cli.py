"""The `rclib` command. Each subcommand imports only what it needs, so that it starts quickly."""

from __future__ import annotations

import argparse
import io
import json
import os
import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any, NoReturn

from . import _course
from ._core.errors import InputError
from ._core.messages import LANGUAGES, _, untranslated
from ._core.prose import plain
from ._homework import ProblemError
from ._site import BuildError


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message} (see {self.prog} --help)\n")


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")
    return int(text)


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 1000:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from 1 to 1000")
    return int(text)


def _at_the_desk(name: str) -> Callable[[argparse.Namespace], None]:
    return lambda options: getattr(import_module("._desk.commands", __package__), name)(options)


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="rclib", description="Reinforced Concrete Design II: the book and its calculations.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, help: str, run: Any) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=help, description=help)
        sub.set_defaults(run=run)
        return sub

    serve = command("serve", "build what is stale and serve the book on this computer", _serve)
    serve.add_argument("--port", type=_port, default=8000, help="default 8000; 0 takes any free port")
    serve.add_argument("--lan", action="store_true", help="let other devices on this network open the book")
    build = command("build", "write the book as static files", _build)
    build.add_argument("--out", required=True, metavar="DIR", help="a new or empty folder, or an earlier build")
    for sub in (serve, build):
        sub.add_argument("--chapter", action="append", default=[], metavar="N", help="only this chapter, as a preview")
        sub.add_argument("--exercises", type=Path, metavar="DIR", help="add your own problems and assignments")

    example = command("example", "work through an example, or list them", _calculate)
    calc = command("calc", "run a calculator, or list them", _calculate)
    exercise = command("exercise", "show one student's exercise with its key, mark answers, or list them", _exercise)
    for sub, name in ((example, "ID"), (calc, "NAME"), (exercise, "ID")):
        sub.add_argument("id", nargs="?", metavar=name)
        sub.add_argument("--lang", choices=LANGUAGES, default="en")
        sub.add_argument("--json", action="store_true", help="print JSON")
    for sub in (example, calc):
        sub.add_argument("--set", action="extend", nargs="+", default=[], metavar="KEY=VALUE", help="change a given")
    example.set_defaults(open=None, save=None, report=None)
    calc.add_argument("--open", type=Path, metavar="FILE", help="start a designer from a saved design")
    calc.add_argument("--save", type=Path, metavar="FILE", help="save a designer's inputs, as JSON")
    calc.add_argument("--report", type=Path, metavar="FILE", help="write a designer's calculation sheet, as HTML")
    exercise.add_argument("--student", default="", help="the student's id, which fixes the numbers")
    exercise.add_argument("--assignment", default="", metavar="NAME", help="draw the numbers of this assignment")
    exercise.add_argument("--answer", action="extend", nargs="+", default=[], metavar="PART=TEXT", help="mark this")

    check = command("check", "validate a folder of problems and assignments", _at_the_desk("check"))
    check.add_argument("folder", nargs="?", default=".", metavar="FOLDER")
    check.add_argument("--variants", type=_count, default=200, metavar="N", help="to try for each problem; default 200")
    grade = command("grade", "mark submissions and write the gradebook", _at_the_desk("grade_class"))
    export = command("export", "write an assignment for Moodle or for printing", _at_the_desk("export_assignment"))
    for sub, out in ((grade, ".csv or .xlsx"), (export, ".xml for Moodle, or .html to print")):
        sub.add_argument("assignment", metavar="ASSIGNMENT", help="an assignment file, or one of the book's: hw5")
        sub.add_argument("--roster", metavar="FILE", help="the class list, as CSV or xlsx")
        sub.add_argument("--out", required=True, metavar="FILE", help=out)
    grade.add_argument("paths", nargs="+", metavar="PATH", help="folders, files or zip archives")
    export.add_argument(
        "--variants", type=_count, default=30, metavar="N", help="of each problem for Moodle; default 30"
    )
    for sub in (check, grade, export):
        sub.add_argument("--lang", choices=LANGUAGES, default="en")
    return parser


def _pairs(items: Sequence[str], flag: str) -> dict[str, str]:
    for item in items:
        if "=" not in item:
            raise InputError(flag, _("“{text}” needs an equals sign, as in fc=280.", text=item[:40]))
    return {key.strip(): text for key, _equals, text in (item.partition("=") for item in items)}


def _show(options: argparse.Namespace, record: object, text: str) -> None:
    output = json.dumps(record, ensure_ascii=False, indent=2, allow_nan=False) if options.json else text
    print(output.replace("\u00a0", " "))


def _list(options: argparse.Namespace, titles: dict[str, str], needs_one: bool) -> None:
    if needs_one:
        raise InputError(options.command, _("Say which one: {names}.", names=", ".join(titles)))
    width = max(map(len, titles))
    text = "\n".join(f"{id:{width}}  {title}" for id, title in titles.items())
    _show(options, [{"id": id, "title": title} for id, title in titles.items()], text)


def _calculate(options: argparse.Namespace) -> None:
    from ._views.records import sheet_record
    from ._views.terminal import sheet_text

    kind: Any = "example" if options.command == "example" else "calculator"
    if options.id is None and not options.open:
        titles = {item.id: plain(item.title, options.lang) for item in _course.everything(kind)}
        return _list(options, titles, bool(options.set or options.save or options.report))
    files = import_module("._desk.designs", __package__) if options.open or options.save or options.report else None
    item, saved = (
        files.read(options.open, options.id) if files and options.open else (_course.find(kind, options.id), {})
    )
    changes = _pairs(options.set, "--set")
    sheet = item.run(item.givens.used(saved | changes) | changes)
    if files and (options.save or options.report):
        files.write(item, saved | changes, sheet, save=options.save, report=options.report, lang=options.lang)
    _show(options, sheet_record(sheet, options.lang), "" if options.json else sheet_text(sheet, options.lang))


def _exercise(options: argparse.Namespace) -> None:
    from ._homework import files
    from ._homework.variant import variant
    from ._views.records import exercise_record
    from ._views.terminal import exercise_text

    if options.id is None:
        titles = {id: plain(untranslated(files.load(id).title[options.lang]), "en") for id in files.problem_ids()}
        return _list(options, titles, bool(options.answer))
    if Path(options.id).suffix in (".yaml", ".yml"):
        problem = files.load_file(Path(options.id))
    else:
        problem = files.load(options.id)
    assignment = Path(options.assignment).name.removesuffix(".yaml").removesuffix(".yml")
    drawn, answers = variant(problem, options.student, assignment), _pairs(options.answer, "--answer")
    parts = [part.id for part in drawn.problem.parts]
    if unknown := [part for part in answers if part not in parts]:
        raise InputError(
            "--answer", _("“{text}” is not one of: {names}.", text=unknown[0][:40], names=", ".join(parts))
        )
    record = exercise_record(drawn, answers, options.lang)
    _show(options, record, exercise_text(record))


def _build(options: argparse.Namespace) -> None:
    from ._site.build import publish

    print(f"The book is in {publish(options.out, options.chapter, options.exercises)}")


def _serve(options: argparse.Namespace) -> None:
    from ._site.serve import serve

    serve(options.port, options.chapter, options.exercises, lan=options.lan)


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status: 0 if it ran, even when a check fails; 2 for bad input; 1 if the book could not be built."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Thai and Greek must survive a pipe on Windows
            stream.reconfigure(encoding="utf-8", errors="replace", line_buffering=True)
    options = _parser().parse_args(arguments)
    try:
        options.run(options)
    except InputError as error:
        print(f"rclib: {error.text(getattr(options, 'lang', 'en'))}", file=sys.stderr)
        return 2
    except ProblemError as error:
        print(f"rclib: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (BuildError, OSError) as error:
        print(f"rclib: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0
