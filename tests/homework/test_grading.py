"""`rclib grade`, `check` and `export`, as a lecturer runs them."""

import csv
import io
import json
import shutil
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from support.homework import SAMPLES, WEEK, submission

from rclib import InputError
from rclib._cli import main
from rclib._desk import piles
from rclib._desk.roster import read_roster
from rclib._homework import files
from rclib._homework.variant import variant


def run(*arguments):
    return main(list(map(str, arguments)))


def rows(path):
    return {row[0]: row[1:] for row in csv.reader(io.StringIO(path.read_bytes().decode("utf-8-sig")))}


def zipped(members):
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return content.getvalue()


def test_a_format_1_submission_keeps_its_marks(tmp_path):
    assert run("grade", WEEK, SAMPLES / "submission.json", "--out", tmp_path / "marks.csv") == 0
    assert rows(tmp_path / "marks.csv")["64010123"][:5] == ["ตัวอย่าง", "9.0", "9.0", "12", "marked"]
    assert "The 0.85 is missing" in (tmp_path / "marks-feedback" / "64010123.html").read_text("utf-8")
    assert (tmp_path / "marks-report.html").read_text("utf-8").count("<svg") == 3


def test_several_processes_give_the_marks_of_one(tmp_path, monkeypatch):
    (inbox := tmp_path / "inbox").mkdir()
    for n in range(4):
        handed = json.loads(submission(f"640{n}", files.load_assignment("hw5")))
        list(handed["problems"].values())[n]["answers"] = {"a": "1"}
        (inbox / f"{n}.json").write_text(json.dumps(handed))
    assert run("grade", "hw5", inbox, "--out", tmp_path / "one.csv") == 0
    monkeypatch.setattr(piles, "_WORTH_A_PROCESS", 1)
    monkeypatch.setattr("os.cpu_count", lambda: 2)
    monkeypatch.setattr(piles, "_marked", None)  # so this process cannot do the marking
    assert run("grade", "hw5", inbox, "--out", tmp_path / "two.csv") == 0
    assert rows(tmp_path / "one.csv") == rows(tmp_path / "two.csv")
    assert len({tuple(row) for row in rows(tmp_path / "one.csv").values()}) == 5
    pages = [(tmp_path / f"{name}-feedback" / "6402.html").read_bytes() for name in ("one", "two")]
    assert pages[0] == pages[1]


def test_nothing_in_a_messy_class_is_dropped_or_stops_the_run(tmp_path, capsys):
    beam = json.loads(submission("6"))["problems"]["beam"]
    members = {
        "สมชาย_1_assignsubmission_file_/work.json": submission("1", score=0),
        "2/old.json": submission("2", saved="2027-01-01T00:00:00Z", problems={"beam": beam | {"answers": {}}}),
        "2/new.json.txt": submission("2"),
        "3.json": submission("3")[:90],
        "4.json": submission("4").replace(b'"week-3"', b'"week-4"'),
        "5.json": submission("5", problems={"beam": beam | {"edition": "0.0"}}),
        "6.json": submission("6", problems={"beam": beam | {"edition": beam["edition"][:9]}}),
        "7.zip": zipped({"../../7.json": submission("๗", saved="2027-02-01T00:00:00Z")}),
        "8.json": submission(
            "8", name="=1+1 <b>\ud800", total=12, problems={"beam": beam | {"answers": {"a": "<b>$x"}}}
        ),
        "bomb.json": b" " * 10_000_000,
        "deep.json": b"[" * 100_000,
        "__MACOSX/._1.json": b"x",
    }
    (tmp_path / "moodle.zip").write_bytes(zipped(members))
    (tmp_path / "roster.csv").write_text("id,name\n" + "".join(f"{n},ชื่อ {n}\n" for n in range(1, 8)), "utf-8")
    for out in ("marks.xlsx", "marks.csv"):
        assert (
            run("grade", WEEK, tmp_path / "moodle.zip", "--roster", tmp_path / "roster.csv", "--out", tmp_path / out)
            == 0
        )
    book = rows(tmp_path / "marks.csv")
    assert [(book[id][2], book[id][4]) for id in "12345678"] == [
        ("12.0", "marked"),
        ("12.0", "duplicate"),
        ("", "missing"),
        ("", "missing; wrong assignment"),
        ("", "problem edited"),
        ("12.0", "problem edited"),
        ("12.0", "late"),
        ("0", "not on the roster"),
    ]
    assert book["8"][0] == "'=1+1 <b>" and capsys.readouterr().out.count("damaged: ") == 6
    cell = openpyxl.load_workbook(tmp_path / "marks.xlsx").active["B9"]
    assert (cell.value, cell.data_type) == ("=1+1 <b>", "s")
    page = (tmp_path / "marks-feedback" / "8.html").read_text("utf-8")
    assert "&lt;b&gt;$x" in page and "=1+1 &lt;b&gt;" in page
    assert not list(tmp_path.parent.glob("7.json"))


def test_a_failed_run_leaves_the_earlier_gradebook_whole(tmp_path, monkeypatch):
    out, empty = tmp_path / "marks.csv", tmp_path / "empty"
    empty.mkdir()
    run("grade", WEEK, SAMPLES / "submission.json", "--out", out)
    before = out.read_bytes()
    assert run("grade", WEEK, empty, "--out", out) == run("grade", WEEK, tmp_path / "absent", "--out", out) == 2
    assert run("grade", WEEK, empty, "--roster", out, "--out", out) == 2

    def full_disk(*_arguments):
        raise OSError("No space left on device")

    monkeypatch.setattr("rclib._desk.reports.feedback_page", full_disk)
    (empty / "1.json").write_bytes(submission("1"))
    assert run("grade", WEEK, empty, "--out", out) == 1
    assert out.read_bytes() == before and not list(tmp_path.glob(".rclib-*"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp874"])
@pytest.mark.parametrize(("delimiter", "header"), [(",", "รหัสนักศึกษา"), (";", "STUDENT ID"), ("\t", " รหัสประจำตัว ")])
def test_rosters_as_they_are_saved(tmp_path, encoding, delimiter, header):
    table = [
        ["รายชื่อ วิชา RC2"],
        [],
        ["ลำดับ", header, "ชื่อ", "นามสกุล"],
        ["1", "006401", "ก", "ข"],
        ["", "", "", ""],
        ["2", "๖๔-๐๒", "ค", "ง"],
        ["3", "6.40101E+09", "จ", "ฉ"],
    ]
    (path := tmp_path / "roster.csv").write_bytes("\r\n".join(map(delimiter.join, table)).encode(encoding))
    roster = read_roster(path)
    assert roster.students == {"006401": ("006401", "ก ข"), "6402": ("๖๔-๐๒", "ค ง")}
    assert [(fault.params["row"], "Excel" in fault.text) for fault in roster.faults] == [(7, True)]


def test_a_workbook_roster_and_ids_that_lost_their_zeros(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Class list"], ["ID", "Name"], [6401012345, "A"], [123, "B"], [45, "C"]):
        book.active.append(row)
    book.active["A5"].number_format = "0000"
    book.save(tmp_path / "roster.xlsx")
    assert list(read_roster(tmp_path / "roster.xlsx").students) == ["6401012345", "123", "0045"]
    (tmp_path / "b.json").write_bytes(submission("00123"))
    run("grade", WEEK, tmp_path, "--roster", tmp_path / "roster.xlsx", "--out", tmp_path / "marks.csv")
    assert rows(tmp_path / "marks.csv")["123"][2] == "12.0"


@pytest.mark.parametrize("content", [b"", b"name\nA\n", b"PK\x03\x04 broken", b"\xd0\xcf\x11\xe0", b"id\n"])
def test_an_unusable_roster_is_refused(tmp_path, content):
    (tmp_path / "roster").write_bytes(content)
    with pytest.raises(InputError, match="--roster"):
        read_roster(tmp_path / "roster")


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("beam", "calculator: rectangular-analysis", "calculator: rectangle", "beam.yaml:4: calculator: “rectangle”"),
        ("beam", "  d: {from", "  depth: {from", "beam.yaml:7: problem beam: given has unknown keys: depth"),
        ("beam", "  As: {from: 10", "  b: {from: 10", "beam.yaml:8: this key is repeated"),
        ("beam", "{d=} and", "{h=} and", "beam.yaml:9: problem beam mentions h"),
        ("beam", "formula: a*0.85", "formula: a*k", "beam.yaml:18: 'a*k' uses k"),
        ("beam", "formula: a*0.85", "formula: a", "beam.yaml:18: this mistake is never recognised"),
        ("beam", "kind: formula", "kind: essay", "beam.yaml:25: problem beam, part 3: the kind"),
        ("beam", "    cost: As", "\tcost: As", "beam.yaml:34: this is not valid YAML"),
        ("week-3", "2027-01-31", "2570-01-31", "week-3.yaml:4: due: 2570-01-31 16:30 looks like a Buddhist year"),
        ("week-3", "beam: 12", "5.100: 12", "week-3.yaml:8: there is no problem 5.100"),
    ],
)
def test_check_names_the_file_and_the_line(tmp_path, capsys, file, old, new, said):
    folder = shutil.copytree(SAMPLES, tmp_path / "mine")
    path = folder / f"{file}.yaml"
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    assert run("check", folder, "--variants", 5) == 2 and said in capsys.readouterr().err


def test_check_tries_200_variants(capsys):
    assert run("check", SAMPLES) == 0 and "of 200 variants differ" in capsys.readouterr().out


def test_moodle_questions_hold_each_variants_key(tmp_path, capsys):
    assert run("export", WEEK, "--out", tmp_path / "quiz.xml", "--variants", 7, "--lang", "th") == 0
    questions = [
        node.findtext("questiontext/text")
        for node in ElementTree.parse(tmp_path / "quiz.xml").iterfind("question[@type='cloze']")
    ]
    first = variant(files.load_file(SAMPLES / "beam.yaml"), "moodle0", "week-3")
    assert len(set(questions)) == 7 and f"{{1:NUMERICAL:={first.sheet['a']:.8g}:" in questions[0]
    assert "beam (c)" in capsys.readouterr().out


def test_printed_sheets_have_the_pages_numbers_and_their_keys_apart(tmp_path):
    (tmp_path / "roster.csv").write_text("id,name\n6401,<b>\n6402,B\n")
    assert run("export", WEEK, "--roster", tmp_path / "roster.csv", "--out", tmp_path / "sheets.html") == 0
    sheets, keys = ((tmp_path / name).read_text("utf-8") for name in ("sheets.html", "sheets-key.html"))
    key = f"{variant(files.load_file(SAMPLES / 'beam.yaml'), '6401', 'week-3').sheet['phiMn']:.4g}"
    assert sheets.count("<article>") == 2 and "&lt;b&gt;" in sheets and key in keys and key not in sheets
