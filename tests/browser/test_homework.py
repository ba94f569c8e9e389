"""From the student's page to the gradebook, on the sample assignment that the test site carries."""

import csv
import json

from playwright.sync_api import expect
from support.homework import SAMPLES, WEEK
from support.site import settled

from rclib._cli import main
from rclib._homework import files
from rclib._homework.variant import variant

ANSWERS = json.loads((SAMPLES / "submission.json").read_bytes())["problems"]["beam"]["answers"]


def opened(reader, lang="en"):
    page = reader.open(f"{lang}/homework.html?assignment=week-3")
    settled(page.locator("[data-homework]"))
    page.locator("[name=student]").fill("๖๔๐๑-0123")
    page.locator("[name=student]").press("Enter")
    return page, page.locator("[data-exercise=beam]")


def test_answer_reload_hand_in_and_grade(reader, tmp_path):
    page, block = opened(reader)
    for part, text in ANSWERS.items():
        block.locator(f"[name={part}]").fill(text)
    block.locator("[type=submit]").click()
    expect(block.locator(".rc-feedback [data-verdict]")).to_have_count(4)
    page.locator("#language").click()
    page.reload()
    expect(block.locator(".rc-feedback [data-verdict]")).to_have_count(4)
    verdicts = block.locator(".rc-feedback [data-verdict]").evaluate_all("all => all.map(e => e.dataset.verdict)")
    assert verdicts[0] == "wrong" and verdicts[1] in ("partial", "correct") and verdicts[2:] == ["correct", "correct"]
    expect(block.locator("[data-section]")).to_have_attribute("href", "05-flexural-design/index.html#sec-5-2")

    other = reader.context.new_page()
    other.goto(page.url)
    other.locator("[data-exercise=beam] [name=d]").fill("As=1")
    expect(block.locator("[name=d]")).to_have_value("As=1")
    with page.expect_download() as download:
        page.locator("[data-action=hand-in]").click()
    download.value.save_as(tmp_path / "work.json")
    assert main(["grade", str(WEEK), str(tmp_path / "work.json"), "--out", str(tmp_path / "marks.csv")]) == 0
    assert list(csv.reader((tmp_path / "marks.csv").read_text("utf-8-sig").splitlines()))[1][:4] == [
        "64010123",
        "",
        "6.0",
        "6.0",
    ]


def test_an_unreadable_answer_costs_no_attempt(reader):
    _page, block = opened(reader)
    for typed, left in (("12,5", 2), ("5 kg", 2), ("99", 1), ("98", 0)):
        block.locator("[name=a]").fill(typed)
        block.locator("[type=submit]").click()
        expect(block.locator("[data-part=a] [data-verdict]")).to_be_visible()
        expect(block.locator("[data-part=a]")).to_have_attribute("data-attempts", f"Checks left: {left}")
    expect(block.locator("[name=a]")).not_to_be_editable()


def test_a_file_loads_on_another_device_and_a_damaged_one_loses_nothing(reader):
    page = reader.open("en/homework.html")
    settled(page.locator("[data-homework]"))
    page.locator("[name=file]").set_input_files(SAMPLES / "submission.json")
    expect(page.locator("[data-exercise=beam] [name=c]")).to_have_value(ANSWERS["c"])
    settled(page.locator("[data-homework]"))
    page.locator("[name=file]").set_input_files(WEEK)
    expect(page.locator("[data-homework] > form .rc-status")).to_contain_text("damaged")
    expect(page.locator("[data-exercise=beam] [name=c]")).to_have_value(ANSWERS["c"])


def test_answers_stored_in_format_1_come_back(reader):
    reader.open("en/index.html").evaluate(
        "all => Object.assign(localStorage, all)", json.loads((SAMPLES / "storage.json").read_bytes())
    )
    block = reader.open("th/homework.html").locator("[data-exercise=beam]")
    expect(block.locator("[name=a]")).to_have_value(ANSWERS["a"])
    expect(block.locator("[data-part=a] [data-verdict=wrong]")).to_contain_text("ขาด 0.85")


def test_the_page_says_when_the_browser_will_not_store(reader):
    reader.context.add_init_script("Storage.prototype.setItem = () => { throw new Error('full'); }")
    page, block = opened(reader)
    expect(page.locator("[data-homework] > form .rc-status")).to_contain_text("will not store")
    block.locator("[name=a]").fill("7")
    expect(page.locator("[data-count]")).to_have_text("Parts answered: 1 / 4")


def test_progress_counts_a_solved_exercise(reader):
    block = reader.open("en/05-flexural-design/exercises.html").locator("[data-exercise='5.1']")
    drawn = variant(files.load("5.1"))
    for part in drawn.problem.parts:
        block.locator(f"[name={part.id}]").fill(str(drawn.key(part)))
    block.locator("[type=submit]").click()
    expect(block.locator("[data-verdict=correct]")).to_have_count(len(drawn.problem.parts))
    expect(reader.open("th/progress.html").locator("[data-chapter='5'] span")).to_contain_text("1 / ")
