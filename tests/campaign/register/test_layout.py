"""Registers as people lay them out in Excel: merged cells, totals, error cells and columns of their own."""

import io

import pytest
import xlwt
from openpyxl import Workbook
from openpyxl.chart import BarChart

from assess.campaign.register.parsing import parse_register

HEAD = ["test_id", "series", "diameter_mm", "batch", "peak_load_kN", "exclude", "Remark"]
ERROR = "#REF!"


def xlsx(rows, merges=(), prepare=lambda book: None):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    for top, bottom, left, right in merges:
        book.active.merge_cells(start_row=top + 1, end_row=bottom + 1, start_column=left + 1, end_column=right + 1)
    prepare(book)
    book.save(data := io.BytesIO())
    return data.getvalue()


def xls(rows, merges=()):
    book = xlwt.Workbook()
    book.add_sheet("Title").write(0, 0, "Synthetic data")
    sheet = book.add_sheet("Tests", cell_overwrite_ok=True)
    for top, row in enumerate(rows):
        for left, cell in enumerate(row):
            sheet.row(top).set_cell_error(left, cell) if cell == ERROR else sheet.write(top, left, cell)
    for merge in merges:
        sheet.merge(*merge)
    book.save(data := io.BytesIO())
    return data.getvalue()


def csv(rows):
    return "\n".join(";".join("" if cell is None else str(cell) for cell in row) for row in rows).encode()


def read(data):
    specimens, problems = parse_register(data, "tests", "HD")
    return specimens, [f"{p.row}: {p.message}" for p in problems if p.message != "the column is missing"]


def column(data, name):
    specimens, problems = read(data)
    assert problems == []
    return [specimen.text(name) for specimen in specimens]


both = pytest.mark.parametrize("form", [xlsx, xls])
ROWS = [HEAD, ["A", 1, 12, "B1", 50], ["B", 1, 12, "B1", 51], ["C", 1, 12, "B1", 52]]


@both
def test_a_merged_cell_holds_for_all_its_rows(form):
    rows = [
        ["Title"],
        HEAD,
        ["A", 1, 12, "B1", 50],
        ["B", None, None, None, 51, "cracked"],
        [],
        ["C", None, 16, None, 52],
    ]
    data = form(rows, [(0, 0, 0, 6), (2, 5, 1, 1), (2, 3, 2, 2), (2, 40, 3, 3), (3, 5, 5, 6)])
    assert [(s.row, s.series, s.diameter, s.text("batch"), s.text("exclude")) for s in read(data)[0]] == [
        (3, "1", 12, "B1", ""),
        (4, "1", 12, "B1", "cracked"),
        (6, "1", 16, "B1", "cracked"),
    ]
    assert read(data)[1] == []


@both
def test_headings_of_two_rows_and_captions(form):
    rows = [["test_id", "series", "diameter", "Specimen", None, "exclude"], [None, None, "mm", "batch", "peak_load_kN"]]
    rows += [["Series 1, reference tests"], ["A", 1, 12, "B1", 50, "lost"]]
    (specimen,), problems = read(form(rows, [(0, 1, 0, 0), (0, 1, 1, 1), (0, 0, 3, 4), (0, 1, 5, 5), (2, 2, 0, 5)]))
    assert (specimen.numbers, specimen.text("exclude"), problems) == (
        {"diameter_mm": 12, "peak_load_kN": 50},
        "lost",
        [],
    )


@both
def test_a_cell_merged_across_the_registers_columns_is_refused(form):
    (problem,) = read(form([*ROWS[:3], ["C", 1, 12, "broke in transit"]], [(3, 3, 3, 5)]))[1]
    assert problem.startswith("4: the merged cell D4:F4 also covers `peak_load_kN`")


def test_a_value_hidden_under_a_merged_cell_is_refused():
    def merge_and_keep(book):
        book.active.merged_cells.add("E2:E3")

    assert read(xlsx(ROWS, prepare=merge_and_keep))[1] == ["2: the merged cell E2:E3 hides the value '51'"]


def chart_in_front(book):
    book.create_chartsheet("Chart", 0).add_chart(BarChart())


def moved_behind(book):
    book.create_sheet("Notes", 0).append([ERROR])


@pytest.mark.parametrize(
    "form", [xls, xlsx, *(lambda rows, way=way: xlsx(rows, prepare=way) for way in (chart_in_front, moved_behind))]
)
def test_an_error_is_no_empty_cell(form):
    assert read(form(ROWS))[1] == []
    (problem,) = read(form([*ROWS, ["D", 1, 12, "B1", 50, ERROR]]))[1]
    assert problem.startswith("5: cell F5 holds an error")


@pytest.mark.parametrize("error", [ERROR, "#N/A", "#DIV/0!", "#¡VALOR!", "#NÁZEV?", "#ССЫЛКА!", "Err:502", "#####"])
@pytest.mark.parametrize("place", [3, 4, 5])
def test_nor_is_an_error_that_was_saved_as_text(error, place):
    row = ["D", 1, 12, "#B2", 50, "#3 broke"]
    assert read(csv([HEAD, row]))[1] == []
    row[place] = error
    assert read(csv([HEAD, row]))[1] == [f"2: '{error}' is a spreadsheet error"]


@pytest.mark.parametrize("form", [csv, xlsx])
def test_columns_of_the_same_name_are_all_kept(form):
    (specimen,), _ = read(
        form([[*HEAD, "Remark (2)", "Remark", "Remark"], ["A", 1, 12, "", 50, "", "a", "b", "c", "d"]])
    )
    assert specimen.remarks == {"Remark": "a", "Remark (2)": "b", "Remark (3)": "c", "Remark (4)": "d"}


def test_a_column_that_came_later_takes_no_heading_from_the_lab():
    data = csv([[*HEAD[:3], "temperature_C", "temperature_final", "time_offset"], ["A", 1, 12, 21, 23, 5]])
    assert (read(data)[0][0].remarks, read(data)[1]) == ({"temperature_final": "23", "time_offset": "5"}, [])


@pytest.mark.parametrize("place", [2, 4])
@pytest.mark.parametrize(
    "row",
    [
        ["Total", None, None, None, 153],
        ["Total:", 3, 36, 3, 153],
        ["Total (3 tests)", None, 36, None, 153, None, "checked"],
        [None, "1 Ergebnis", None, None, 153],
        [None, None, None, "Summe", 153],
        ["Mean value", 1, 12, "B1", 51],
        ["Moyenne série 1", None, 12, None, 51],
        ["Max.", None, None, None, 52],
    ],
)
def test_a_row_that_sums_up_is_no_specimen(row, place):
    assert column(csv([*ROWS[:place], row, *ROWS[place:]]), "test_id") == ["A", "B", "C"]


def test_a_total_in_a_merged_cell():
    assert column(xlsx([*ROWS, ["Total", None, None, None, 153]], [(4, 4, 0, 3)]), "test_id") == ["A", "B", "C"]


@pytest.mark.parametrize("name", ["MAX-1", "Min 5", "CV 12", "STD 1", "Total-3"])
def test_a_test_may_have_such_a_word_in_its_id(name):
    assert column(csv([*ROWS, [name, 1, 12, "B1", 50]]), "test_id")[-1] == name


@pytest.mark.parametrize("name", ["Max", "Mean of d12", "Ø", "x̄", "MW 1", "Átlag"])
def test_a_row_that_may_be_either_is_refused(name):
    rows = [HEAD, *([f"T-{n}", 1, 12, "B1", load] for n, load in enumerate((50, 47, 55.5)))]
    assert read(csv([*rows, [name, 1, 12, "B1", 50.8]]))[1] == ["5: the row may be a test or sum up others"]
    assert column(csv([*rows, ["T-3b", 1, 12, "B1", 50.8], ["extra", 1, 12, "B1", 53]]), "test_id")[3:] == [
        "T-3b",
        "extra",
    ]


@pytest.mark.parametrize(
    "row", [["drilled to max depth", None, 1, 12, "B1", 50], [None, "T max 1", None, 12, "B1", 50]]
)
def test_a_test_with_an_empty_cell_is_not_taken_for_a_summary(row):
    assert read(csv([["Note", *HEAD], row]))[1] == ["2: the cell is empty"]
