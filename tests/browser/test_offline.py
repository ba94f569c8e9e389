"""Keeping the book on the device, and replacing it with a new release."""

import shutil
import threading

from playwright.sync_api import expect
from support.site import Reader, assert_shows, settled

import rclib
from rclib._site.build import list_release
from rclib._site.serve import open_server

THEORY = "05-flexural-design/index.html"


def test_the_book_works_with_no_server_and_is_replaced_only_whole(browser, site, tmp_path):
    folder = shutil.copytree(site, tmp_path / "book")
    server = open_server(tmp_path, 0)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with browser.new_context() as context:
        reader = Reader(context, f"http://127.0.0.1:{server.server_port}/book/")
        page = reader.open("en/offline.html")
        expect(page.locator("[data-offline] [role=status]")).to_contain_text("MB")
        page.locator("[data-action=keep]").click()
        expect(page.locator("[data-offline]")).to_have_attribute("data-offline", "kept", timeout=120_000)
        reader.open("en/05-flexural-design/exercises.html").locator("[data-exercise='5.1'] [name=a]").fill("8.25")

        def update():
            reader.open("en/errata.html").evaluate(
                "import(document.querySelector('[src$=\"book.js\"]').src.replace(/book.js$/, 'offline.js'))"
                ".then(offline => offline.refresh())"
            )
            return ["Second release" in reader.open(f"{lang}/index.html").content() for lang in ("en", "th")]

        for lang in ("en", "th"):
            with (folder / lang / "index.html").open("a", encoding="utf-8") as file:
                file.write("<p>Second release</p>")
        list_release(folder)
        (folder / "th" / "index.html").rename(tmp_path / "held back")
        assert update() == [False, False]
        (tmp_path / "held back").rename(folder / "th" / "index.html")
        assert update() == [True, True]

        server.shutdown()
        server.server_close()
        block = reader.open(f"th/{THEORY}?v=1&rectangular-analysis.As=20").locator(
            "[data-calculator=rectangular-analysis]"
        )
        settled(block)
        assert_shows(block, rclib.calculator("rectangular-analysis", As=20))
        expect(block.locator(".trace").first).to_be_attached()
        exercise = reader.open("th/05-flexural-design/exercises.html").locator("[data-exercise='5.1']")
        expect(exercise.locator("[name=a]")).to_have_value("8.25")
        exercise.locator("[type=submit]").click()
        expect(exercise.locator("[data-verdict]")).to_be_visible()
        expect(reader.open("th/search.html?q=คาน").locator(".rc-found li").first).to_be_visible()
