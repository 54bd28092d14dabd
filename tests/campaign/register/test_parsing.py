import csv
import io

import openpyxl
import pytest

import assess
from assess.campaign.register.parsing import parse_register
from assess.validation.cases.records.registers import HEADER, ROW
from tests.builder import row_of


def read(text, encoding="utf-8"):
    specimens, problems = parse_register(text.encode(encoding), "tests.csv", None)
    return [(specimen.texts, specimen.numbers) for specimen in specimens], problems


def workbook(rows):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Tests")
    for row in rows:
        sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def test_central_european_text():
    assert read(HEADER + ROW[:-1] + "pęknięta płyta\n", "cp1250")[0][0][0]["exclude"] == "pęknięta płyta"


def test_all_problems_come_at_once_with_row_and_column():
    rows = [
        ROW,
        ROW,
        "B;19;HD;12;;;;;;;\n",
        "C;1;HD;12;long;C20/25;300;;61;;\n",
        "D;1;HD;12;120;C20/25;30;0.07;61;;;5\n",
    ]
    assert [(problem.row, problem.column) for problem in read(HEADER + "".join(rows))[1]] == [
        (3, "test_id"),
        (4, "series"),
        (5, "embedment_mm"),
        (5, "fc_cube_MPa"),
        (5, "rib_area"),
        (6, ""),
    ]


@pytest.mark.parametrize(
    "heading", ["exlude", "batch_no", "Exclusion", "temperature", "temperature_F", "sustained_load_N"]
)
def test_a_heading_that_is_nearly_known_is_refused(heading):
    assert "nearly" in read(HEADER.replace("exclude", heading) + ROW)[1][0].message


def test_a_spreadsheet_error_excludes_nothing():
    assert "spreadsheet error" in read(HEADER + ROW[:-1] + "#N/A\n")[1][0].message


def test_an_ambiguous_number_is_not_guessed():
    assert "thousands" in read(HEADER + "A;9;HD;12;1.000;C20/25;;;;pass;\n")[1][0].message
    assert read(HEADER + "A;9;HD;12;1.000;C20/25;30,5;;;pass;\n")[0][0][1]["embedment_mm"] == 1000


def test_an_unclosed_quote_cannot_swallow_rows():
    with pytest.raises(assess.InputError, match=r"row 2.*quotation"):
        read(HEADER + ROW[:-1] + '"cracked\n' + ROW.replace("A", "B"))


def test_a_workbook_gives_the_same_result_and_keeps_remarks(campaign):
    campaign.rows[0]["Operator"] = "N.N."
    expected = campaign.run()
    register = campaign.folder / "tests.csv"
    rows = csv.reader(io.StringIO(register.read_text(encoding="utf-8")))
    typed = [[float(cell) if cell.lstrip("-").replace(".", "").isdigit() else cell for cell in row] for row in rows]
    (campaign.folder / "Tests.XLSX").write_bytes(workbook(typed))
    with pytest.raises(assess.InputError, match="Keep one"):
        assess.run(campaign.folder)
    register.unlink()
    result = assess.run(campaign.folder)
    assert result.details["tests"] == expected.details["tests"]
    assert row_of(result.details, "tests", test_id=campaign.rows[0]["test_id"])["remarks"] == "Operator: N.N."


@pytest.mark.parametrize("cell", ["=1+1", "#DIV/0!"])
def test_a_workbook_cell_without_a_value_is_not_taken_for_empty(cell):
    data = workbook([["test_id", "series", "drilling", "diameter_mm", "temperature_C"], ["A", 1, "HD", 12, cell]])
    assert "E2" in parse_register(data, "tests.xlsx", None)[1][0].message


def test_problems_of_product_register_and_records_come_together(campaign):
    campaign.product["fier"] = True
    campaign.rows[0]["rib_area"] = "n.d."
    campaign.rows[1]["file"] = "absent.csv"
    campaign.rows[2]["file"] = "empty.csv"
    campaign.records["empty.csv"] = b""
    problems = campaign.problems()
    assert [problem.file for problem in problems] == ["product.yaml", "tests.csv", "tests.csv", "empty.csv"]
    assert [problem.test_id for problem in problems[1:]] == [row["test_id"] for row in campaign.rows[:3]]
