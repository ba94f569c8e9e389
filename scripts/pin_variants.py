"""Record one student's numbers for each new problem: ``python scripts/pin_variants.py``.

A test holds every problem to its record, because students' numbers must not change between releases.
Records that exist are never rewritten.
"""

from __future__ import annotations

import json
from pathlib import Path

from rclib._homework import files
from rclib._homework.variant import variant

STUDENT = "64010123"
FOLDER = Path(__file__).resolve().parent.parent / "tests" / "data" / "formats" / "variants"


def record_of(id: str) -> Path:
    """The file that holds the records of a problem's chapter."""
    return FOLDER / f"{id.partition('.')[0]}.json"


if __name__ == "__main__":
    for id in files.problem_ids():
        path = record_of(id)
        pinned = json.loads(path.read_bytes()) if path.exists() else {}
        if id not in pinned:
            pinned[id] = variant(files.load(id), STUDENT).drawn
            rows = ",\n".join(f"  {json.dumps(key)}: {json.dumps(drawn)}" for key, drawn in pinned.items())
            path.write_text(f"{{\n{rows}\n}}\n", "utf-8")
