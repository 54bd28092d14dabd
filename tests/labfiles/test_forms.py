import io
import zipfile

import numpy as np
import openpyxl
import pytest
import xlwt

from assess.inputs import limits
from assess.validation.cases.records.exports.forms import BODY, FORMS, HEAD, PLAIN
from assess.validation.cases.records.exports.sample import LOAD, SLIP, TIME, commas, read, rows
from tests.labfiles.sample import assert_known_curve, refused


def test_the_clock_passes_midnight_and_the_month():
    body = "Time;Load [kN];Slip [mm]\n{};1;0.1\n{};2;0.2\n{};3;0.3\n".format
    assert np.diff(read(body("23:59:59", "00:00:01", "00:00:02")).channels["time"]).tolist() == [2, 1]
    assert np.diff(read(body("28/02/2023", "01/03/2023", "02/03/2023")).channels["time"]).tolist() == [86400] * 2
    ambiguous = body("01/03/2023", "02/03/2023", "03/03/2023")
    assert "dates: dmy" in refused(ambiguous, kind="creep")
    assert np.diff(read(ambiguous, "creep", dates="mdy").channels["time"]).tolist() == [31 * 86400, 28 * 86400]


def workbook_rows(as_text):
    cell = (lambda value: commas(str(value))) if as_text else float
    return [
        ["Pull-out"],
        [],
        ["Time", "Force", "Slip"],
        ["s", "kN", "mm"],
        *([*map(cell, row)] for row in zip(TIME, LOAD, SLIP, strict=True)),
    ]


def xlsx(*sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for number, sheet in enumerate(sheets):
        target = book.create_sheet(f"S{number}")
        for row in sheet:
            target.append(row)
    book.save(content)
    return content.getvalue()


def test_xlsx_with_its_numbers_as_text():
    assert_known_curve(read(xlsx([["Force [N]", "Slip [mm]"], [61700, 1.0]], workbook_rows(True))))


def test_xls_with_its_numbers_as_text():
    book, content = xlwt.Workbook(), io.BytesIO()
    book.add_sheet("Notes").write(0, 0, "nothing")
    sheet = book.add_sheet("Values")
    for row, cells in enumerate(workbook_rows(True)):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    book.save(content)
    assert_known_curve(read(content.getvalue()))


def test_two_sheets_with_curves_need_a_choice():
    content = xlsx(workbook_rows(False)[:30], workbook_rows(False))
    assert "sheet: 'S1'" in refused(content)
    assert_known_curve(read(content, sheet="s1"))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "empty"),
        (HEAD, "no table of numbers"),
        (b"\x89PNG\0\0\0\x01\x02abc" * 9, "not text"),
        (b"PK\x03\x04 broken", "damaged"),
        ("Load;Slip [mm]\n" + rows("{f};{s}"), "load: {column: 'Load', unit: UNIT}"),
        (rows("{t};{f};{s}"), "no header"),
        ("Load [N];Slip [µm]\n1.234;100\n2.345;200\n3.456;300\n", 'decimal: ","'),
        (HEAD + rows("{i};{t};{f};{s}"), "3 names for 4 columns"),
        ("Time [s];Load [kN];Slip [mm];Note\n" + rows(";{t};{f};{s}"), "rows seem shifted"),
        (HEAD.replace(";", ",") + commas(rows("{t};{f};{s}")).replace(";", ","), "3 names for 6 columns"),
        (PLAIN.replace(";", ",").replace("\n2.5,", "\n2,5,"), "row 12: the row has 4 cells"),
        (PLAIN.replace(f";{LOAD[7]};", ";see note;"), "row 9, Load: 'see note' is not a number"),
        (PLAIN.replace("\n0.0;", "\nabout 0;"), "row 2, Time: 'about 0'"),
        ("Id;Force [N];Slip [µm]\nA;61700;1000\n\nTime;Load;Slip\n" + BODY, "the load has no unit"),
        (FORMS["results with the same separator"].replace("\n0.5;", "\nx;"), "'x' is not a number"),
        ("Time [s];Load [mm];Slip [kN]\n" + BODY, "swapped"),
        (PLAIN + PLAIN, "second test"),
    ],
)
def test_a_doubtful_file_is_refused_with_its_cause(content, words):
    assert words in refused(content)


def test_text_in_one_column_does_not_hide_that_in_another():
    message = refused(PLAIN.replace(f";{LOAD[7]};", ";see note;").replace(f";{SLIP[20]}\n", ";ask\n"))
    assert "'see note'" in message
    assert "'ask'" in message


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (PLAIN.replace(f";{LOAD[7]};", ";NaN;").replace(f";{LOAD[8]};", ";;"), "gaps: 2 rows"),
        (PLAIN.replace("\n2.5;", "\nTest paused\n2.5;"), "'Test paused'"),
        (HEAD + rows("day one {i};{f};{s}"), "the time was not read"),
        (PLAIN.replace("\n8.5;", "\nTime;Load;Slip\n8.5;"), "6 rows that seem to belong"),
        (PLAIN + "10.0;4", "incomplete"),
        (PLAIN.replace(f";{LOAD[7]};", ";-1000000;"), "gaps: 1 rows"),
    ],
)
def test_what_is_left_out_is_said(content, words):
    assert words in read(content).remarks[0]


def test_a_file_longer_than_one_slice(monkeypatch):
    monkeypatch.setattr("assess.labfiles.text.cells._SLICE_CHARACTERS", 100)
    for form in ("decimal commas", "thousands points", "iso stamps", "empty rows"):
        assert_known_curve(read(FORMS[form]))
    assert "row 32" in refused(PLAIN.replace(f";{LOAD[30]};", ";see note;"))


def test_limits(monkeypatch):
    assert "longer than" in refused("1;2" * 100_000)
    far_cell = openpyxl.Workbook()
    far_cell.active["A1"] = far_cell.active["XFD1048576"] = 1
    far_cell.save(content := io.BytesIO())
    assert "expands" in refused(content.getvalue())
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 100_000)
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 200_000)
    assert "expands" in refused(packed.getvalue())
    monkeypatch.setattr(limits, "RECORD_ROWS", 39)
    assert "more than 39 rows" in refused(PLAIN)
