"""Building the book, in a copy of the sources with a cache of its own."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from rclib._paths import BOOK, cache_folder
from rclib._site.assets import third_party

from .figure import Figure, seconds

_PAGE = "05-flexural-design/index"


def builds(scratch: Path) -> Iterator[Figure]:
    """Leaves the site in ``scratch/site``."""
    source, vendor = scratch / "source", third_party(cache_folder())
    shutil.copytree(vendor, scratch / "cache" / vendor.name)
    for name in ("rclib", "chapters", "exercises"):
        shutil.copytree(BOOK / name, source / name)
    for name in ("_config.yml", "_toc.yml"):
        shutil.copy(BOOK / name, source)

    def build(*options: str) -> None:
        command, cache = (
            [sys.executable, "-m", "rclib", "build", "--out", *options],
            {"RCLIB_CACHE": str(scratch / "cache")},
        )
        subprocess.run(command, cwd=source, env=os.environ | cache, check=True, stdout=subprocess.DEVNULL)

    def edit(path: str, old: str, new: str) -> None:
        (source / path).write_text((source / path).read_text("utf-8").replace(old, new, 1), "utf-8")

    yield Figure("Both editions from clean", seconds(lambda: build("../site")), 240, "s", f"on {os.cpu_count()} cores")
    edit(f"chapters/en/{_PAGE}.md", "(sec-5-2)=", "A new sentence.\n\n(sec-5-2)=")
    again = seconds(lambda: build("../site"))
    if "A new sentence." not in (scratch / f"site/en/{_PAGE}.html").read_text("utf-8"):
        raise RuntimeError("the edit did not reach the site")
    yield Figure(
        "Again, after editing one page", again, 15, "s", f"{seconds(lambda: build('../site')):.1f} s with no edit"
    )

    pages = []
    for phi in ("0.90", "0.80"):
        edit(
            "rclib/codes/_eit1008_38/basis.py",
            "phi_flexure: float = Quantity(0.90",
            f"phi_flexure: float = Quantity({phi}",
        )
        build("../preview", "--chapter", "5")
        pages.append(
            [
                (scratch / f"preview/{lang}/{_PAGE}.html").read_text("utf-8").partition("<main")[2]
                for lang in ("en", "th")
            ]
        )
    stale = sum(before == after for before, after in zip(*pages, strict=True))
    yield Figure("Stale pages after a change to phi in rclib", stale, 0, "", "of chapter 5's two theory pages")
