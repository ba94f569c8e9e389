"""Find the submissions in folders, files and zip archives. An archive is read in memory, never unpacked."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import IO

from .._core.errors import InputError
from .._core.messages import Message, _
from .._homework.submission import MAX_BYTES, Submission, printable, read_submission

MAX_ARCHIVE_BYTES = 500_000_000
MAX_INNER_BYTES = 5_000_000
MAX_MEMBERS = 20_000

Found = tuple[str, Submission | Message]
"""Where a file was, and its content or why it cannot be used."""

_LITTER = re.compile(r"(^|[/\\])(__MACOSX[/\\]|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)")


def _read(where: str, content: bytes) -> Found:
    try:
        return printable(where), read_submission(content)
    except InputError as error:
        return printable(where), error.message


def _archive(where: str, file: IO[bytes], *, inner: bool = False) -> Iterator[Found]:
    """A student's own zip inside the class's zip is opened too, but nothing deeper."""
    damaged = _("The archive is damaged or has a password.")
    failures = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, RuntimeError, ValueError)
    try:
        archive = zipfile.ZipFile(file)
    except failures:
        yield printable(where), damaged
        return
    members = [member for member in archive.infolist() if not member.is_dir() and not _LITTER.search(member.filename)]
    if len(members) > (limit := 20 if inner else MAX_MEMBERS):
        yield printable(where), _("The archive holds more than {limit} files.", limit=limit)
        return
    for member in members:
        name, nested = f"{where}/{member.filename}", member.filename.lower().endswith(".zip") and not inner
        try:
            with archive.open(member) as stream:
                content = stream.read((MAX_INNER_BYTES if nested else MAX_BYTES) + 1)
        except failures:
            yield printable(name), damaged
            continue
        if nested and len(content) <= MAX_INNER_BYTES:
            yield from _archive(name, io.BytesIO(content), inner=True)
        else:
            yield _read(name, content)


def _file(path: Path) -> Iterator[Found]:
    try:
        with path.open("rb") as file:
            if path.suffix.lower() != ".zip":
                yield _read(str(path), file.read(MAX_BYTES + 1))
            elif path.stat().st_size > MAX_ARCHIVE_BYTES:
                yield printable(str(path)), _("It is larger than {limit} kB.", limit=MAX_ARCHIVE_BYTES // 1000)
            else:
                yield from _archive(str(path), file)
    except OSError as error:
        yield printable(str(path)), _("It cannot be opened: {why}.", why=error.strerror)


def collect(paths: Sequence[Path], skip: Callable[[Path], bool]) -> Iterator[Found]:
    """Every file under `paths`, once, but for the operating system's litter and those to `skip`."""
    for path in paths:
        if not path.exists():
            raise InputError("PATH", _("{path} is not a file.", path=str(path)))
    inside = (each for path in paths for each in (sorted(path.rglob("*")) if path.is_dir() else [path]))
    for path in {each.resolve(): each for each in inside}.values():
        if path.is_file() and not _LITTER.search(path.name) and "__MACOSX" not in path.parts and not skip(path):
            yield from _file(path)
