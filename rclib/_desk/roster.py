"""Read a class list as a registrar or Excel saves it."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from .._core.errors import InputError
from .._core.messages import Message, _
from .._homework.submission import printable
from .._homework.variant import student_id

MAX_BYTES = 5_000_000
_MAX_UNPACKED = 50_000_000
_HEADER_WITHIN = 40  # rows
_MOST_ROWS, _MOST_COLUMNS = 20_000, 100

# Headers are compared in lower case, without spaces or punctuation. Earlier ones are preferred.
_ID = (
    "รหัสนักศึกษา รหัสนิสิต รหัสประจำตัวนักศึกษา รหัสประจำตัวนิสิต รหัสประจำตัว เลขประจำตัวนักศึกษา "
    "เลขประจำตัวนิสิต เลขประจำตัว รหัสนศ เลขทะเบียน studentid studentno studentnumber studentcode idnumber รหัส "
    "id code student"
)
_NAMES = (
    "คำนำหน้า คำนำหน้าชื่อ title prefix",
    "ชื่อนามสกุล ชื่อสกุล ชื่อนักศึกษา ชื่อนิสิต ชื่อ fullname studentname namesurname name firstname givenname",
    "นามสกุล สกุล lastname surname familyname",
)
_MANGLED = re.compile(r"\d+([.,]\d+)?E\+?\d+|\d{1,3}(,\d{3})+|#+", re.IGNORECASE)


class Roster(NamedTuple):
    """Each student's id as written and name, by the id as it is compared; and the rows that could not be used."""

    students: dict[str, tuple[str, str]]
    faults: list[Message]


def _refuse(message: Message) -> InputError:
    return InputError("--roster", message)


def _decode(content: bytes) -> str:
    if content[:2] in (b"\xff\xfe", b"\xfe\xff"):
        encodings = ["utf-16"]
    elif b"\0" in content:
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8-sig", "cp874"]
    for encoding in encodings:
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise _refuse(_("Its text cannot be read. Save it as CSV UTF-8 or as xlsx."))


def _text_tables(content: bytes) -> Iterator[list[list[str]]]:
    text = _decode(content).replace("\0", "")
    for delimiter in ",;\t|":
        try:
            yield list(csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            continue


def _cell(cell: Any) -> str:
    """A number formatted as 00000 shows its leading zeros, so it keeps them."""
    value = cell.value
    if isinstance(value, int | float) and value == int(value):
        return (
            f"{value:.5E}"
            if value >= 1e15
            else str(int(value)).zfill(len(cell.number_format) if set(cell.number_format) == {"0"} else 0)
        )
    return "" if value is None else str(value)


def _sheets(content: bytes) -> list[list[list[str]]]:
    from openpyxl import load_workbook

    try:
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(content)).infolist()) > _MAX_UNPACKED:
            raise ValueError
        book = load_workbook(io.BytesIO(content), data_only=True)
        sizes = [
            (sheet, min(sheet.max_row, _MOST_ROWS), min(sheet.max_column, _MOST_COLUMNS)) for sheet in book.worksheets
        ]
        return [
            [list(map(_cell, row)) for row in sheet.iter_rows(max_row=rows, max_col=columns)]
            for sheet, rows, columns in sizes
        ]
    except Exception:  # a damaged workbook can fail anywhere inside the reader
        raise _refuse(_("It is damaged, or is not an xlsx workbook.")) from None


def _column(header: Sequence[str], names: str) -> int | None:
    def bare(text: str) -> str:
        return re.sub(r"\(.*?\)|[\s._/:*#\-–\u200b\ufeff]", "", unicodedata.normalize("NFKC", text).lower())

    cells = list(map(bare, header))
    return next((cells.index(bare(name)) for name in names.split() if bare(name) in cells), None)


def _students(rows: Sequence[Sequence[str]], start: int, id_at: int, names_at: Sequence[int]) -> Roster:
    roster = Roster({}, [])
    for number, row in enumerate(rows[start:], start=start + 1):
        cells = [" ".join(printable(cell).split()) for cell in (*row, *[""] * len(rows[start - 1]))]
        written, name = (
            re.sub(r"""^'|^="|"$|(?<=\d)\.0+$""", "", cells[id_at]),
            " ".join(filter(None, (cells[at] for at in names_at))),
        )
        where, id = {"row": number, "text": written, "name": name}, student_id(written)
        if not (written or name) or _column([written], _ID) is not None:
            continue
        if _MANGLED.fullmatch(written):
            roster.faults.append(
                _(
                    "Row {row} ({name}): Excel has turned the id into “{text}”. Format the column as text and copy "
                    "the ids again.",
                    **where,
                )
            )
        elif not re.fullmatch(r"[A-Z0-9._/@]+", id):
            roster.faults.append(_("Row {row} ({name}): “{text}” is not a student id.", **where))
        elif id in roster.students:
            roster.faults.append(_("Row {row} ({name}): the id “{text}” is on the roster twice.", **where))
        else:
            roster.students[id] = (written, name)
    return roster


def read_roster(path: Path) -> Roster:
    """The students below the first row that has a header for their ids, on every sheet that has one."""
    if not path.is_file():
        raise _refuse(_("{path} is not a file.", path=str(path)))
    if path.stat().st_size > MAX_BYTES:
        raise _refuse(_("It is larger than {limit} kB.", limit=MAX_BYTES // 1000))
    content, found = path.read_bytes(), []
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise _refuse(_("Its text cannot be read. Save it as CSV UTF-8 or as xlsx."))
    workbook = content.startswith(b"PK")
    for rows in _sheets(content) if workbook else _text_tables(content):
        for index, header in enumerate(rows[:_HEADER_WITHIN]):
            if (id_at := _column(header, _ID)) is not None:
                names_at = [at for names in _NAMES if (at := _column(header, names)) is not None]
                found.append(_students(rows, index + 1, id_at, names_at))
                break
    if not found:
        raise _refuse(_("No column is headed {names}.", names="“student id”, “id”, “รหัสนักศึกษา”"))
    found = found if workbook else [max(found, key=lambda roster: len(roster.students))]
    roster = Roster(
        {id: student for each in found for id, student in each.students.items()},
        [fault for each in found for fault in each.faults],
    )
    if not roster.students:
        raise _refuse(roster.faults[0] if roster.faults else _("It lists no students."))
    return roster
