"""The search index. Pagefind cuts Thai into words, which Sphinx's own search cannot."""

from __future__ import annotations

import shutil
import subprocess
import sys
from pathlib import Path

from . import BuildError
from .assets import fingerprint

# Formulas are TeX until a browser sets them, and the working of a live block would drown the teaching.
_LEFT_OUT = (
    ".math, .rc-equation, .rc-form, .rc-output, .rc-working, .rc-tools, .rc-fold, .rc-help, .headerlink, "
    ".rc-list, svg, footer, noscript"
)


def index(pages: Path, folder: Path) -> Path:
    """Index one edition into a folder of `folder`, named after the pages, unless that is there already."""
    out = folder / f"search-{fingerprint([*pages.rglob('*.html'), Path(__file__)])}"
    if not out.is_dir():
        for stale in folder.glob("search-*"):
            shutil.rmtree(stale)
        fresh = folder / "search-new"
        options = ["--site", str(pages), "--output-path", str(fresh), "--exclude-selectors", _LEFT_OUT, "--silent"]
        done = subprocess.run(
            [sys.executable, "-m", "pagefind", *options], capture_output=True, encoding="utf-8", check=False
        )
        if done.returncode or not (fresh / "pagefind.js").is_file():
            raise BuildError(f"the search index could not be made:\n{done.stderr}")
        for unused in (*fresh.glob("pagefind-*ui.*"), *fresh.glob("pagefind-highlight.js")):
            unused.unlink()
        fresh.rename(out)
    return out
