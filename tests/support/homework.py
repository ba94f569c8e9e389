"""The sample assignment, and submissions for it."""

import json
from pathlib import Path

from rclib._homework import files
from rclib._homework.variant import variant

SAMPLES = Path(__file__).parent.parent / "data" / "formats" / "homework-1"
WEEK = SAMPLES / "week-3.yaml"


def submission(student, assignment=None, **changes):
    """A file with every answer right."""
    assignment = assignment or files.load_assignment(WEEK)
    problems = {}
    for problem, _points in assignment.tasks:
        drawn = variant(problem, student, assignment.id)
        problems[problem.id] = {
            "edition": problem.edition,
            "answers": {part.id: str(drawn.key(part)) for part in problem.parts},
        }
    head = {"format": "rclib-submission", "version": 1, "assignment": assignment.id, "student": student}
    return json.dumps(head | {"saved": "2027-01-30T03:00:00Z", "problems": problems} | changes).encode()
