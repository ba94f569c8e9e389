"""Find a Chromium for the browser tests, installing one if there is none: ``python scripts/chromium.py``."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys

from playwright.sync_api import sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def on_path() -> str | None:
    """The browser on PATH. Where there is none, Playwright launches its own."""
    return next(filter(None, map(shutil.which, _NAMES)), None)


def _found() -> str | None:
    if path := on_path():
        return path
    with sync_playwright() as playwright:
        path = playwright.chromium.executable_path
    return path if os.path.exists(path) else None


def _install() -> None:
    """The system's package brings the libraries it needs, but takes root. Playwright's download does not."""
    if shutil.which("apt-get") and os.geteuid() == 0:
        quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        for command in (["update"], ["install", "--yes", "chromium"]):
            subprocess.run(["apt-get", "-qq", *command], env=quiet, stdout=subprocess.DEVNULL, check=False)
    if not on_path():
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=False)


if __name__ == "__main__":
    if not _found():
        print("Installing Chromium for the browser tests", flush=True)
        _install()
    if not (browser := _found()):
        sys.exit("Chromium could not be installed. Install it by hand and put it on PATH.")
    print(f"Browser tests use {browser}")
