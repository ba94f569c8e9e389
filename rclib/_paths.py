"""Where the book's sources are: inside an installed package, or beside it in a checkout; and its cache."""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
BOOK = PACKAGE / "_book" if (PACKAGE / "_book").is_dir() else PACKAGE.parent


def cache_folder() -> Path:
    """Where downloads and working files go: ``RCLIB_CACHE``, or the user's cache folder."""
    import platformdirs

    folder = Path(os.environ.get("RCLIB_CACHE") or platformdirs.user_cache_dir("rclib")).resolve()
    folder.mkdir(parents=True, exist_ok=True)
    return folder
