"""The book's style sheets, for a sheet that is shown outside the book."""

from __future__ import annotations

from .._paths import PACKAGE


def sheet_styles(*more: str) -> str:
    """The styles of a sheet and its figures, and any others by name."""
    folder = PACKAGE / "_site" / "theme" / "static"
    return "".join((folder / f"{name}.css").read_text("utf-8") for name in ("colours", "sheet", "figures", *more))
