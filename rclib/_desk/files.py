"""Writing a file so that nothing is lost."""

from __future__ import annotations

import tempfile
from pathlib import Path


def replace_file(path: Path, content: bytes) -> None:
    """Write beside the file and then swap, so that a failure leaves the earlier one whole."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".rclib-", dir=path.parent) as scratch:
        (fresh := Path(scratch) / "new").write_bytes(content)
        fresh.replace(path)
