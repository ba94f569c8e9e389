"""How live blocks and the page's frame behave, shown on chapter 5."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect
from support.site import CHAPTERS, assert_shows, settled

import rclib
from rclib._homework import files
from rclib._homework.variant import variant

pytestmark = pytest.mark.skipif(bool(CHAPTERS) and "5" not in CHAPTERS, reason="chapter 5 is not in this preview")

THEORY = "05-flexural-design/index.html"
NAME = "rectangular-analysis"
BLOCK = f"[data-calculator={NAME}]"


def test_the_default_result_is_there_without_javascript(browser, address):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{address}en/{THEORY}")
        shown = page.locator(f"{BLOCK} [data-result=phiMn]").get_attribute("data-value")
        assert float(shown) == rclib.calculator(NAME)["phiMn"]


def test_input_typed_during_start_up_is_kept(reader):
    held = []
    reader.context.route("**/python.bin", lambda route: held.append(route))
    block = reader.open(f"en/{THEORY}").locator(BLOCK)
    block.locator("[name=As]").fill("20")
    block.locator("[name=d]").fill("50")
    expect(block.locator(".rc-status")).to_contain_text("Python is starting")
    expect(block).to_have_attribute("data-stale", "")
    while not held:
        reader.page.wait_for_timeout(50)
    held[0].continue_()
    settled(block)
    assert_shows(block, rclib.calculator(NAME, As=20, d=50))
    expect(block).not_to_have_attribute("data-stale", "")


@pytest.mark.parametrize("file", ["*.wasm", "worker.js"])
def test_a_failed_start_says_so_and_can_be_retried(reader, file):
    reader.context.route(f"**/{file}", lambda route: route.abort())
    block = reader.open("th/05-flexural-design/floors.html").locator("[data-calculator=one-way-slab]")
    block.locator("[name=h]").fill("18")
    expect(block.locator(".rc-status")).to_contain_text("เริ่ม Python ไม่สำเร็จ")
    reader.context.unroute(f"**/{file}")
    block.locator("[data-action=retry]").click()
    settled(block)
    assert_shows(block, rclib.calculator("one-way-slab", h=18))
    reader.trouble.clear()


def test_python_starts_from_its_snapshot(reader):
    asked = []
    reader.context.on("request", lambda request: asked.append(request.url.rpartition("/")[2]))
    reader.open(f"en/{THEORY}").wait_for_selector("html[data-python=ready]")
    assert "python.bin" in asked and "python_stdlib.zip" not in asked


def test_python_starts_without_its_snapshot_too(reader):
    reader.context.route("**/python.bin", lambda route: route.fulfill(body="not a snapshot"))
    block = reader.open(f"en/{THEORY}").locator(BLOCK)
    block.locator("[name=As]").fill("20")
    settled(block)
    assert_shows(block, rclib.calculator(NAME, As=20))
    reader.trouble.clear()


def test_a_mention_of_a_chapter_is_a_link(reader):
    page = reader.open(f"th/{THEORY}")
    page.locator("main").get_by_role("link", name="บทที่ 3", exact=True).first.click()
    expect(page).to_have_url(f"{reader.address}th/03-bar-distribution/index.html#chapter-3")


def test_bad_input_is_explained_beside_the_field_and_nothing_is_lost(reader):
    block = reader.open(f"th/{THEORY}").locator(BLOCK)
    field, error = block.locator("[name=fc]"), block.locator("[data-field=fc] .rc-error")
    bad = {"": "ยังว่าง", "<b>$x$": "“<b>$x$”", "-5": "นอกช่วง", "NaN": "ไม่ใช่ตัวเลข", "1e308": "มากเกินไป", "28": "28 MPa"}
    for text, said in bad.items():
        field.fill(text)
        expect(error).to_contain_text(said)
        expect(field).to_have_value(text)
        expect(field).to_have_attribute("aria-invalid", "true")
        expect(block).to_have_attribute("data-stale", "")
        assert_shows(block, rclib.calculator(NAME))
    field.fill("28 MPa")
    expect(error).to_be_empty()
    assert_shows(block, rclib.calculator(NAME, fc="28 MPa"))


def test_a_result_changed_in_place_is_the_same_as_one_made_afresh(reader):
    content = """block => [...block.querySelectorAll("[data-slot], [data-slot] *:not(.rc-chart *)")].map(part => [
        part.nodeName,
        [...part.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
        part.matches(":has(.rc-chart), .rc-chart") || part.textContent,
    ])"""
    block = reader.open(f"en/{THEORY}").locator(BLOCK)
    for key, text in [("As", "70"), ("As", "2"), ("b", "35"), ("As", "20")]:
        block.locator(f"[name={key}]").fill(text)
        settled(block)
    label = block.locator(".rc-results dt").first.element_handle()
    block.locator("[name=As]").fill("21")
    settled(block)
    assert label.evaluate("label => label.isConnected")
    changed = block.evaluate(content)
    block = reader.open(f"en/{THEORY}?v=1&{NAME}.b=35&{NAME}.As=21").locator(BLOCK)
    settled(block)
    assert block.evaluate(content) == changed


def test_slider_drawing_flowchart_si_link_and_reset(reader):
    page = reader.open(f"en/{THEORY}")
    block = page.locator(BLOCK)
    drawing = block.locator(".rc-drawing").inner_html()
    block.locator("[data-field=As] [type=range]").press("End")
    settled(block)
    assert_shows(block, rclib.calculator(NAME, As=70))
    assert block.locator(".rc-drawing").inner_html() != drawing
    expect(block.locator(".rc-stop.rc-lit")).to_contain_text("Enlarge the section")
    expect(block.locator(".rc-check.rc-fail")).to_contain_text("✗ Fail")

    strength = block.locator("[data-result=phiMn]")
    assert "kN·m" not in strength.inner_text()
    block.locator("[data-action=si]").check()
    assert f"{float(strength.get_attribute('data-value')) * 9.80665:.1f}\u00a0kN·m" in strength.inner_text()

    block.locator("[data-action=link]").click()
    expect(block.locator(".rc-status")).to_contain_text("copied")
    assert page.evaluate("navigator.clipboard.readText()").endswith(f"?v=1&{NAME}.As=70#calculator-{NAME}")
    block.locator("[data-action=reset]").click()
    settled(block)
    assert_shows(block, rclib.calculator(NAME))
    expect(page).not_to_have_url(re.compile(r"\?"))

    beam = page.locator("[data-calculator=flanged-beam]")
    beam.locator("[name=task]").select_option("analyse")
    expect(beam.locator("[name=As]")).to_be_visible()
    expect(beam.locator("[name=Mu]")).to_be_hidden()


def test_a_format_1_link_restores_its_inputs_in_either_language(reader):
    page = reader.open((Path(__file__).parent.parent / "data/formats/link-1.txt").read_text().strip())
    for _edition in range(2):
        block = page.locator("[data-example='5.1']")
        settled(block)
        assert_shows(block, rclib.example("5.1", fc="28 MPa", bar="DB25", n_bars=4))
        expect(block.locator(".rc-title")).to_be_in_viewport()
        page.locator("#language").click()


def test_a_damaged_or_newer_link_says_what_is_wrong(reader):
    page = reader.open("en/05-flexural-design/examples.html?v=1&5.1.bar=DB99&5.2.%3Cb%3E=1#%")
    expect(page.locator("[data-example='5.1'] [data-field=bar] .rc-error")).to_contain_text("“DB99” is not one of")
    expect(page.locator("[data-example='5.2'] form > .rc-error")).to_contain_text("<b>: There is no such input")
    page.locator("#language").focus()
    page = reader.open(f"en/{THEORY}?v=2&{NAME}.b=40")
    expect(page.locator(f"{BLOCK} .rc-status")).to_contain_text("newer edition")
    expect(page.locator(f"{BLOCK} [name=b]")).to_have_value("30")


def test_the_language_switch_keeps_the_section(reader):
    page = reader.open(f"en/{THEORY}")
    page.evaluate("document.fonts.ready")
    page.evaluate("document.getElementById('sec-5-4').scrollIntoView(); scrollBy(0, 150)")
    page.locator("#language").click()
    expect(page).to_have_url(f"{reader.address}th/{THEORY}#sec-5-4")
    expect(page.locator("#sec-5-4 > h2")).to_be_in_viewport()


def test_a_recognised_mistake_links_to_its_section(reader):
    block = reader.open("en/05-flexural-design/exercises.html").locator("[data-exercise='5.1']")
    block.locator("[name=c]").fill(f"{variant(files.load('5.1')).sheet['phiMn'] / 0.9:.4g}")
    block.locator("[name=c]").press("Enter")
    expect(block.locator("[data-part=c] [data-verdict=wrong]")).to_contain_text("is missing")
    block.get_by_text("Read about it").click()
    expect(reader.page).to_have_url(f"{reader.address}en/{THEORY}#sec-5-1")


def test_theme_and_contents_by_keyboard_and_the_bundled_font(reader):
    page = reader.open("")
    with page.expect_navigation():
        page.locator("a[lang=th]").press("Enter")
    page.locator("#theme").press("Enter")
    page.locator("#menu").press("Enter")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    loaded = page.evaluate(
        "document.fonts.ready.then(all => [...all].filter(f => f.status == 'loaded').map(f => f.family))"
    )
    assert "Sarabun" in loaded
