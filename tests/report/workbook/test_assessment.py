import openpyxl
import pytest

import assess
from assess.concrete import CLASSES
from assess.ead330087.declaration import BOND_SYMBOLS
from tests.builder import CRACKED
from tests.report.conftest import HOSTILE


def assert_values(book, result):
    """Every quantity of assessment.json, and the ETA tables."""
    cells = {
        (symbol, row[0]): value
        for sheet in book
        if sheet["A2"].value == "Unit"
        for header, *rows in [list(sheet.values)]
        for row in rows[3:]
        for symbol, value in zip(header, row, strict=True)
    }
    cells |= {(row[0], row[1] or ""): row[2] for row in book["Constants"].values}
    for row in result.details["trace"]:
        assert cells[row["symbol"], row["of"]] == pytest.approx(row["value"], rel=1e-9, abs=1e-12), row
    tables = {(row[0].split()[0], *row[1:4]): row[4:13] for row in book["ETA tables"].values}
    for row in result.details["bond"]:
        for key, symbol in BOND_SYMBOLS.items():
            if row[key]:
                line = tables[symbol, row["drilling"], row["working_life"], row["diameter"]]
                assert line[[c.name for c in CLASSES].index(row["concrete"])] == pytest.approx(row[key])


def test_libreoffice_calculates_the_values_of_the_assessment(example, recalculated):
    result, folder = example
    assert_values(recalculated(openpyxl.load_workbook(folder / "assessment.xlsx")), result)


def test_the_stored_values_are_there_for_protected_view(example):
    assert_values(openpyxl.load_workbook(example[1] / "assessment.xlsx", data_only=True), example[0])


def test_a_changed_load_gives_what_a_new_assessment_gives(campaign, recalculated, tmp_path):
    before = campaign.remake(CRACKED).run()
    assess.write(before, tmp_path / "out", ["xlsx"])
    book = openpyxl.load_workbook(tmp_path / "out/assessment.xlsx")
    specimen = campaign.where("2", diameter_mm=20)[0]
    specimen["peak_load_kN"] = round(specimen["peak_load_kN"] * 0.6, 2)
    sheet = book["Tension tests"]
    column = [cell.value for cell in sheet[1]].index("N_u")
    next(row for row in sheet.rows if row[0].value == specimen["test_id"])[column].value = (
        specimen["peak_load_kN"] * 1000
    )

    after = campaign.run()
    assert after.eta["bond"] != before.eta["bond"]
    assert_values(recalculated(book), after)


def test_users_text_stays_text_in_the_workbook(hostile):
    book = openpyxl.load_workbook(hostile[1] / "assessment.xlsx")
    cells = [cell for sheet in book for row in sheet.rows for cell in row if isinstance(cell.value, str)]
    assert set(HOSTILE) <= {cell.value for cell in cells if cell.data_type == "s"}
    assert not [cell for cell in cells if cell.data_type != "s" and cell.value.startswith(("=1+1", "=A1", "#"))]
    assert all(sheet.freeze_panes for sheet in book.worksheets[1:])
