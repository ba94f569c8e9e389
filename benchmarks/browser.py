"""What a reader waits for, in Chromium, with the site served from this computer."""

from __future__ import annotations

import gzip
import re
import statistics
import threading
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import urlsplit

import chromium
from playwright.sync_api import Browser, sync_playwright

from rclib._site.serve import open_server

from .figure import Figure

_SCRIPT = (Path(__file__).parent / "browser.js").read_text("utf-8")
_THEORY = "th/05-flexural-design/index.html"
# Member designers, frames and biaxial columns. Every other calculator is held to the limit for a section.
_HEAVY = re.compile(r"^(beam|slab|column|footing|pile-cap)$|frame|biaxial")
_SCREEN = {"width": 1280, "height": 900}


def _launching() -> dict[str, Any]:
    return {"executable_path": chromium.on_path(), "args": ["--no-proxy-server"]}


def _start(browser: Browser, address: str, site: Path) -> Iterator[Figure]:
    page, runtime = browser.new_page(), next(site.glob("assets/vendor-*/pyodide")).relative_to(site).as_posix()
    page.add_init_script(_SCRIPT)
    ours, stock = [], []
    for run in range(6):
        page.goto(f"{address}{_THEORY}?v=1&rectangular-analysis.As={20 + run}")
        ours.append(page.evaluate("bench.firstResult"))
        page.goto(f"{address}en/errata.html")
        stock.append(page.evaluate("bench.stockStart", f"{address}{runtime}/"))
    baseline = statistics.median(stock[1:])
    beside = f"stock Pyodide starts in {baseline:.0f} ms"
    yield Figure(
        "Opening chapter 5 to its first recomputed result", statistics.median(ours[1:]), baseline / 2, "ms", beside
    )


def _percentile(times: list[float]) -> float:
    return sorted(times)[int(0.95 * (len(times) - 1))]


def _input(browser: Browser, address: str, site: Path) -> Iterator[Figure]:
    """With a profile on disk, as a student has. A private window, Playwright's default, is a little slower."""
    launch, times, drags = browser.browser_type.launch_persistent_context, {}, []
    with TemporaryDirectory() as profile, launch(profile, viewport=_SCREEN, **_launching()) as context:
        (page := context.new_page()).add_init_script(_SCRIPT)
        for path in sorted(site.glob("th/*/*.html")):
            if "data-calculator" in path.read_text("utf-8"):
                page.goto(address + path.relative_to(site).as_posix())
                page.wait_for_selector("html[data-python=ready]")
                times |= page.evaluate("bench.changes()")
                drags += page.evaluate("bench.drag()")
    for name, heavy, limit in (("section calculators", False, 50), ("designers, frames, biaxial", True, 300)):
        group = {id: found for id, found in times.items() if bool(_HEAVY.search(id)) == heavy}
        medians = {id: statistics.median(pair[0] for pair in found) for id, found in group.items()}
        slowest = ", ".join(f"{id} {medians[id]:.0f}" for id in sorted(medians, key=medians.__getitem__)[:-5:-1])
        result, whole = (_percentile([pair[n] for found in group.values() for pair in found]) for n in (0, 1))
        typical = statistics.median(pair[0] for found in group.values() for pair in found)
        beside = f"median {typical:.0f} ms; {whole:.0f} ms with steps and charts; {len(group)} calculators"
        beside += f"; slowest medians: {slowest}"
        yield Figure(f"Input to painted result, 95 %: {name}", result, limit, "ms", beside)
    yield Figure(
        "Results still to come when a dragged slider stops", max(drags), 2, "", f"the most in {len(drags)} drags"
    )


def _compressed(path: Path) -> int:
    """As a host sends it with gzip. Fonts and the snapshot are compressed already."""
    return min(len(content := path.read_bytes()), len(gzip.compress(content, 6)))


def _visit(browser: Browser, address: str, site: Path) -> Iterator[Figure]:
    """Python and the charts follow once a page can be read, so they are counted apart."""
    sizes, runtime, shifts = {}, set[Path](), []
    for path in [*sorted(site.glob("*/[0-9A-D]*/index.html")), site / "en/index.html", site / "th/glossary.html"]:
        with browser.new_context(viewport={"width": 375, "height": 740}) as context:
            asked = set[Path]()
            context.on("request", lambda request, asked=asked: asked.add(site / urlsplit(request.url).path[1:]))
            (page := context.new_page()).add_init_script(_SCRIPT)
            page.goto(address + (name := path.relative_to(site).as_posix()))
            live = "data-slot" in path.read_text("utf-8")
            shifts.append(page.evaluate("bench.shiftWhilePythonStarts", live))
            later = {file for file in asked if file.is_file() and re.search("pyodide|python.bin|worker.js", str(file))}
            if later and not live:
                raise RuntimeError(f"{name} has nothing live, and loads Python")
            runtime |= later
            sizes[name] = sum(
                _compressed(file) for file in asked - later if file.is_file() and "plotly" not in file.name
            )
    largest = max(sizes, key=sizes.__getitem__)
    yield Figure(
        "First visit to a theory page, until readable", sizes[largest] / 1e3, 600, "kB", f"the largest, {largest}"
    )
    yield Figure("Layout shift while Python starts", max(shifts), 0, "", "pages with nothing live load no Python")
    parts = ", ".join(
        f"{file.name} {_compressed(file) / 1e6:.2f}" for file in sorted(runtime) if file.stat().st_size > 1e5
    )
    yield Figure("Python and the library, compressed", sum(map(_compressed, runtime)) / 1e6, 11, "MB", parts)


PARTS = {"start": _start, "input": _input, "visit": _visit}


def measure(part: str, site: Path) -> Iterator[Figure]:
    with open_server(site, 0) as server, sync_playwright() as playwright:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        browser = playwright.chromium.launch(**_launching())
        yield from PARTS[part](browser, f"http://127.0.0.1:{server.server_port}/", site)
        server.shutdown()
