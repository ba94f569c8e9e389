"""Every page of both editions. A new chapter is covered as soon as its pages exist."""

import html
import re
from pathlib import Path
from urllib.parse import urldefrag

import pytest
from playwright.sync_api import expect
from support.sampling import CALCULATIONS, random_sheets, telling_change
from support.site import CHAPTERS, PAGES, assert_shows, settled

from rclib import _course
from rclib._homework import files
from rclib._homework.variant import variant
from rclib._views import working

FAULTS = (Path(__file__).parent / "faults.js").read_text("utf-8")


def drive_calculation(block):
    kind = block.get_attribute("data-block")
    calculation = _course.find(kind, block.get_attribute(f"data-{kind}"))
    assert_shows(block, calculation.run())
    key, text = telling_change(calculation)
    block.locator(f"[name={key}]").fill(text)
    settled(block)
    assert_shows(block, calculation.run({key: text}))


def drive_exercise(block):
    block.locator("[data-action=fresh]").click()
    expect(block).to_have_attribute("data-student", re.compile("practice"))
    drawn = variant(files.load(block.get_attribute("data-exercise")), block.get_attribute("data-student"))
    for part in drawn.problem.parts:
        if part.kind == "choice":
            block.locator(f"[name={part.id}][value={drawn.right_option(part).id}]").check()
        else:
            block.locator(f"[name={part.id}]").fill(str(drawn.key(part)))
    block.locator("[type=submit]").click()
    expect(block.locator(".rc-feedback [data-verdict=correct]")).to_have_count(len(drawn.problem.parts))
    block.locator("[data-solution] summary").click()
    expect(block.locator(".rc-key li")).to_have_count(len(drawn.problem.parts))


@pytest.mark.parametrize("lang", ["en", "th"])
@pytest.mark.parametrize("name", PAGES)
def test_the_page_works_on_a_phone(reader, lang, name):
    # Only a start without the snapshot, which is four times as slow, fetches the standard library.
    reader.context.on("request", lambda request: "python_stdlib" in request.url and reader.trouble.append(request.url))
    page = reader.open(f"{lang}/{name}.html")
    page.evaluate("document.fonts.ready")
    assert page.evaluate(FAULTS) == []
    # Every block is driven once: half of them in each edition, which keeps the run short.
    half = slice(lang == "th", None, 2)
    for block in page.locator("[data-example], [data-calculator]").all()[half]:
        drive_calculation(block)
    for block in page.locator("[data-exercise]").all()[half]:
        drive_exercise(block)
    page.wait_for_function("[...document.querySelectorAll('[data-chart]')].every(c => c.querySelector('.trace'))")
    page.evaluate("document.querySelectorAll('details:not([data-solution])').forEach(fold => fold.open = true)")
    page.wait_for_function("[...document.querySelectorAll('.math:not(.set)')].every(m => !m.checkVisibility())")
    page.evaluate("document.body.classList.add('rc-show-si')")
    assert page.evaluate(FAULTS) == []
    assert bool(page.workers) == bool(page.locator("[data-slot], [data-homework]").count())


def test_the_maths_of_every_branch_typesets(reader):
    formulas = set()
    for calculation in CALCULATIONS:
        if not CHAPTERS or _course.chapter_of(calculation.kind, calculation.id) in CHAPTERS:
            for index, sheet in enumerate(random_sheets(calculation, 12)):
                page = "".join(working.slots(sheet, calculation.kind, ("en", "th")[index % 2]).values())
                # Formulas that differ only in their digits typeset alike.
                formulas |= {html.unescape(re.sub(r"\d+", "1", tex)) for tex in re.findall(r"\\\((.*?)\\\)<", page)}
    failing = """all => all.filter(tex => {
        try { katex.renderToString(tex, { strict: "error" }); } catch { return true; }
    })"""
    assert formulas and reader.open("en/index.html").evaluate(failing, sorted(formulas)) == []


def test_no_link_is_dead_and_both_editions_have_the_same_anchors(site):
    pages = {path: path.read_text("utf-8") for path in site.rglob("*.html")}
    ids = {path: set(re.findall(r' id="([^"]+)"', text)) for path, text in pages.items()}
    for path, text in pages.items():
        for link in re.findall(r' (?:href|src)="([^"]+)"', text):
            file, anchor = urldefrag(html.unescape(link).removeprefix("?present"))
            target = (path.parent / file).resolve() if file else path
            assert target.is_file() and (not anchor or anchor in ids[target]), f"{path.name}: {link}"
    for name in PAGES:
        assert ids[site / "en" / f"{name}.html"] == ids[site / "th" / f"{name}.html"]
