"""What the browser tests share."""

import json
import os

import pytest
from playwright.sync_api import expect

from rclib._paths import BOOK
from rclib._site.editions import chapter_of_page

CHAPTERS = os.environ.get("RCLIB_TEST_CHAPTERS", "").split()
_ALL = sorted(
    path.relative_to(BOOK / "chapters/en").with_suffix("").as_posix() for path in (BOOK / "chapters/en").rglob("*.md")
)
PAGES = [page for page in _ALL if not CHAPTERS or chapter_of_page(page) in ("", *CHAPTERS)]


class Reader:
    def __init__(self, context, address):
        self.context, self.address, self.trouble = context, address, []
        context.set_default_timeout(60_000)
        context.on("request", lambda r: r.url.startswith((address, "data:", "blob:")) or self.trouble.append(r.url))
        context.on("response", lambda r: r.status < 400 or self.trouble.append(f"{r.status} {r.url}"))
        self.page = context.new_page()
        self.page.on("console", lambda m: m.type not in ("error", "warning") or self.trouble.append(m.text))
        self.page.on("pageerror", lambda error: self.trouble.append(str(error)))

    def open(self, path):
        self.page.goto(self.address + path)
        return self.page


def settled(block):
    expect(block).to_have_attribute("aria-busy", "false")


def assert_shows(block, sheet):
    """The block holds exactly this sheet's results, as CPython computed them."""
    results = block.locator("[data-result]")
    assert_results(results.evaluate_all("all => all.map(e => [e.dataset.result, e.dataset.value])"), sheet)


def assert_results(pairs, sheet):
    shown = dict(pairs)
    assert shown.keys() == sheet.results.keys()
    for key, text in shown.items():
        if isinstance(sheet[key], str):
            assert text == sheet[key], key
        else:
            assert json.loads(text) == pytest.approx(sheet[key], rel=1e-7, abs=1e-7), key
