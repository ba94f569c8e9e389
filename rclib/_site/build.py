"""Build both editions and lay out the site."""

from __future__ import annotations

import hashlib
import json
import shutil
import time
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from filelock import FileLock

from .. import _course
from .._core.errors import InputError
from .._core.messages import LANGUAGES, _
from .._paths import BOOK, cache_folder
from . import assets, homework
from .editions import build_edition

_THEME = Path(__file__).parent / "theme"
_MARKER = ".rclib-site"
_OURS = ("index.html", "service-worker.js", "release.json", "assets", *LANGUAGES)


def working_folder(chapters: Sequence[str]) -> Path:
    """One for each installation and each selection of chapters."""
    return cache_folder() / f"book-{hashlib.sha256(repr((BOOK, sorted(chapters))).encode()).hexdigest()[:12]}"


def _check_destination(out: Path) -> None:
    if any(path.is_file() for path in (out, *out.parents)):
        raise InputError("--out", _("{path} is not a folder.", path=str(out)))
    if not (out / _MARKER).exists() and (taken := [name for name in _OURS if (out / name).exists()]):
        message = _(
            "{path} already holds {names}, which the book would replace. Choose another folder.",
            path=str(out),
            names=", ".join(taken),
        )
        raise InputError("--out", message)


def list_release(site: Path) -> None:
    """Every file with its size and digest, by which a device keeps one whole release."""
    files = {}
    for path in sorted([site / "index.html", *(path for path in site.glob("*/**/*") if path.is_file())]):
        files[path.relative_to(site).as_posix()] = {
            "size": path.stat().st_size,
            "digest": hashlib.sha256(path.read_bytes()).hexdigest()[:16],
        }
    version = hashlib.sha256(json.dumps(files).encode()).hexdigest()[:12]
    size = sum((site / name).stat().st_size for name in files)
    (site / "release.json").write_text(json.dumps({"version": version, "size": size, "files": files}), "utf-8")


def _lay_out(pages: dict[str, Path], vendor: Path, snapshot: Path, data: Mapping[str, str], site: Path) -> None:
    """Assets sit in folders named after their content, so a browser never mixes two releases."""
    data = {**data, "sections.json": (pages["en"] / "sections.json").read_text("utf-8")}
    files = assets.fingerprint([*(_THEME / "static").iterdir(), *assets.page_sources(), snapshot])
    own = f"book-{hashlib.sha256(repr((files, data)).encode()).hexdigest()[:12]}"

    def place(source: Path, target: Path) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(
            source.read_bytes().replace(b"@OWN@", own.encode()).replace(b"@VENDOR@", vendor.name.encode())
        )

    shutil.copytree(vendor, site / "assets" / vendor.name)
    for path in (_THEME / "static").iterdir():
        place(path, site / "assets" / own / path.name)
    (site / "assets" / own / "rclib.zip").write_bytes(assets.library_archive())
    (site / "assets" / own / "homework").mkdir()
    for name, text in data.items():
        (site / "assets" / own / "homework" / name).write_text(text, "utf-8")
    shutil.copyfile(snapshot, site / "assets" / own / "python.bin")
    place(_THEME / "entrance.html", site / "index.html")
    for lang, folder in pages.items():
        for page in (folder / "search.json", *folder.rglob("*.html"), *folder.glob("[!_]*/*.ipynb")):
            place(page, site / lang / page.relative_to(folder))
    list_release(site)
    place(_THEME / "service-worker.js", site / "service-worker.js")


def publish(destination: str | Path, chapters: Sequence[str] = (), exercises: Path | None = None) -> Path:
    """Write the site. An earlier build there is replaced only once the new one is whole; other files stay."""
    out = Path(destination).expanduser().resolve()
    for chapter in chapters:
        if chapter not in _course.parts():
            names = ", ".join(_course.parts())
            raise InputError("--chapter", _("“{text}” is not one of: {names}.", text=chapter[:40], names=names))
    _check_destination(out)
    data = homework.data_files(homework.assignments(exercises, chapters))
    started, folder = time.monotonic(), working_folder(chapters)
    vendor = assets.third_party(cache_folder())
    with FileLock(f"{folder}.lock"), ThreadPoolExecutor() as pool:
        print("Building the English and Thai editions")
        jobs = {lang: pool.submit(build_edition, lang, chapters, folder / lang) for lang in LANGUAGES}
        snapshot = pool.submit(assets.memory_snapshot, vendor, folder)
        pages = {lang: job.result() for lang, job in jobs.items()}
        fresh = out / ".rclib-new"
        shutil.rmtree(fresh, ignore_errors=True)
        _lay_out(pages, vendor, snapshot.result(), data, fresh)
        for marker in (_MARKER, ".nojekyll"):
            (out / marker).touch()
        for name in _OURS:
            if (out / name).exists():
                (out / name).rename(fresh / f"old-{name}")
            (fresh / name).rename(out / name)
        shutil.rmtree(fresh)
    print(f"Built in {time.monotonic() - started:.0f} s")
    return out
