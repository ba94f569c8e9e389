"""The book's style sheets and fonts, for a sheet that is shown outside the book."""

from __future__ import annotations

import base64
from collections.abc import Iterable
from contextlib import suppress

from .._paths import PACKAGE, cache_folder


def sheet_styles(*more: str) -> str:
    """The styles of a sheet and its figures, and any others by name."""
    folder = PACKAGE / "_site" / "theme" / "static"
    return "".join((folder / f"{name}.css").read_text("utf-8") for name in ("colours", "sheet", "figures", *more))


def cached_fonts(names: Iterable[str]) -> dict[str, str]:
    """Those of the book's fonts that a build has fetched on this computer, in base 64."""
    found = {}
    for name in names:
        with suppress(OSError, StopIteration):
            found[name] = base64.b64encode(next(cache_folder().glob(f"vendor-*/sarabun/{name}")).read_bytes()).decode()
    return found
