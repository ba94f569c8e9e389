"""What runs in CPython: the interaction diagram, the command's start, and grading."""

from __future__ import annotations

import json
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

import psutil
import yaml
from support.homework import submission
from support.outside import outside_section

from rclib import Materials, bar
from rclib._homework import files
from rclib.columns import Column

from .figure import Figure, seconds

_PROBLEMS = [f"5.{n}" for n in range(1, 11)]  # every kind of part is among them


def diagram(scratch: Path) -> Iterator[Figure]:
    mat = Materials(280, 4000)

    def column() -> Column:
        return Column.four_faces(b=50, h=50, d_prime=6, n_bars=12, Ast=12 * float(bar("DB25").area))

    theirs, section = outside_section(mat, column()), column().section(mat)
    baseline = seconds(lambda: theirs.moment_interaction_diagram(n_points=50, progress_bar=False), 3)
    ours = seconds(lambda: column().section(mat).curve(50), 200)
    beside = f"concreteproperties {baseline:.2f} s: {baseline / ours:.0f} times as long"
    yield Figure("Interaction diagram of 50 points", 1000 * ours, 1000 * baseline / 300, "ms", beside)
    curve = section.curve(50)[:-1]
    gap = max(abs(theirs.ultimate_bending_capacity(n=Pn).m_x / Mn - 1) for Pn, Mn in curve)
    yield Figure("Its largest difference in moment", 100 * gap, 1, "%", "at the same axial loads")


def command(scratch: Path) -> Iterator[Figure]:
    def run(*arguments: str) -> float:
        return seconds(lambda: subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL), 15)

    bare = run("-c", "pass")
    ours = run("-m", "rclib", "example", "5.1", "--json")
    yield Figure("rclib example 5.1 --json", ours, max(5 * bare, 0.25), "s", f"python -c pass {bare:.3f} s")


def _watched(arguments: list[str], peaks: list[float]) -> None:
    """Run a command, noting five times a second the resident megabytes of it and its children."""
    process = psutil.Popen(arguments, stdout=subprocess.DEVNULL)
    while True:
        with suppress(psutil.NoSuchProcess):
            peaks.append(sum(each.memory_info().rss for each in (process, *process.children())) / 1e6)
        with suppress(psutil.TimeoutExpired):
            if process.wait(0.2):
                raise RuntimeError("grading failed")
            return


def grading(scratch: Path) -> Iterator[Figure]:
    """A third of the answers are wrong, since those are tried against every recognised mistake."""
    record = {"format": 1, "title": {"en": "Ten problems", "th": "สิบข้อ"}, "problems": dict.fromkeys(_PROBLEMS, 10)}
    (path := scratch / "ten.yaml").write_text(yaml.safe_dump(record), "utf-8")
    assignment, times = files.load_assignment(path), []
    (inbox := scratch / "inbox").mkdir()
    for students in (range(500), range(500, 5000)):
        for n in students:
            handed = json.loads(submission(f"64{n:08}", assignment))
            for index, problem in enumerate(handed["problems"].values()):
                answers = problem["answers"]
                for part, text in answers.items():
                    if (n + index) % 3 == 0 and text.replace(".", "").isdigit():
                        answers[part] = str(1.2 * float(text))
            (inbox / f"{n}.json").write_text(json.dumps(handed), "utf-8")
        out = scratch / f"marks-{students.stop}.xlsx"
        arguments = [sys.executable, "-m", "rclib", "grade", str(path), str(inbox), "--out", str(out)]
        peaks: list[float] = []
        times.append(seconds(partial(_watched, arguments, peaks), 3 if students.stop == 500 else 1))
    yield Figure("Grading 500 students of 10 problems", times[0], 10, "s")
    yield Figure("Grading 5000", times[1], 12 * times[0], "s", f"{times[1] / times[0]:.1f} times as long")
    yield Figure("Its peak memory", max(peaks), 500, "MB", "all its processes together")


PARTS = {"diagram": diagram, "command": command, "grading": grading}
