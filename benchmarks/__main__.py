"""Measure each target and print it beside its baseline from the same run."""

from __future__ import annotations

import argparse
import tempfile
from collections.abc import Iterator
from pathlib import Path

from . import browser, building, desk
from .figure import Figure

PARTS = ("build", "start", "input", "visit", "diagram", "command", "grading")


def _measure(parts: list[str], site: Path | None, scratch: Path) -> Iterator[Figure]:
    if "build" in parts or (not site and {"start", "input", "visit"} & set(parts)):
        yield from building.builds(scratch)
    for part in parts:
        if part in browser.PARTS:
            yield from browser.measure(part, site or scratch / "site")
        elif part in desk.PARTS:
            yield from desk.PARTS[part](scratch)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; default all")
    parser.add_argument("--site", type=Path, help="a site that is built already")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"there is no part called {unknown.pop()}")
    with tempfile.TemporaryDirectory() as scratch:
        for figure in _measure(options.parts or list(PARTS), options.site, Path(scratch)):
            print(figure, flush=True)


main()
