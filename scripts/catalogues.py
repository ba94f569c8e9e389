"""Bring the Thai catalogues into line with the messages in the code: ``python scripts/catalogues.py``.

A new message goes into the catalogue named after the package or module that uses it, with an empty
translation. A translation whose message is gone is dropped.
"""

from __future__ import annotations

import ast
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

PACKAGE = Path(__file__).resolve().parent.parent / "rclib"
THAI = PACKAGE / "locale" / "th"


def _subject(path: Path) -> str:
    parts = path.relative_to(PACKAGE).with_suffix("").parts
    return (parts[1] if parts[0] == "_course" and len(parts) > 2 else parts[0]).strip("_")


def messages() -> dict[str, list[str]]:
    """Every English message, with the subjects that use it."""
    found: dict[str, list[str]] = {}
    for path in sorted(PACKAGE.rglob("*.py")):
        # Babel's own extractor misses calls that stand inside an f-string.
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "_":
                if not isinstance(text := node.args[0], ast.Constant):
                    raise ValueError(f"{path}:{node.lineno}: a message must be a literal string")
                found.setdefault(str(text.value), []).append(_subject(path))
    return found


def translations() -> dict[str, dict[str, str]]:
    """The content of each catalogue, by subject."""
    found = {}
    for path in sorted(THAI.glob("*.po")):
        with path.open("rb") as file:
            found[path.stem] = {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id}
    return found


def update(added: dict[str, str] | None = None) -> list[str]:
    """Rewrite the catalogues, with any `added` translations, and return the messages that still lack one."""
    existing = translations()
    thai = {text: words for entries in existing.values() for text, words in entries.items() if words} | (added or {})
    catalogues: dict[str, Catalog] = {}
    wanted = messages()
    for text, subjects in wanted.items():
        home = next((subject for subject in subjects if text in existing.get(subject, {})), subjects[0])
        catalogues.setdefault(home, Catalog(locale="th")).add(text, thai.get(text, "")).flags.clear()
    for subject in existing.keys() - catalogues.keys():
        (THAI / f"{subject}.po").unlink()
    for subject, catalogue in catalogues.items():
        with (THAI / f"{subject}.po").open("wb") as file:
            file.write(b'msgid ""\nmsgstr "Language: th\\nContent-Type: text/plain; charset=UTF-8\\n"\n\n')
            write_po(file, catalogue, width=0, omit_header=True, sort_output=True)
    return [text for text in wanted if not thai.get(text)]


if __name__ == "__main__":
    for missing in update():
        print(f"No Thai yet: {missing}")
