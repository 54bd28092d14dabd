"""Opens the file, and settles the sheet or the separator by where a header is found."""

from collections.abc import Collection
from pathlib import Path

from assess.design.case.load_table import LoadTable
from assess.design.loads.grid import SEPARATORS, first_rows, sheet_grid, text_grid, text_of, tidy
from assess.design.loads.header import TITLE_ROWS, Header, find_headings, read_header
from assess.inputs import limits
from assess.inputs.problems import in_yaml, quoted, refusal
from assess.inputs.text import fold, read_bytes
from assess.inputs.workbook import is_workbook, read_sheets

_NO_HEADER = (
    "no row has the headings of forces",
    "Head the columns name, N, Mx, My, Vx and Vy, or give yours as in `columns: {name: Load case, N: Axial}`. "
    "Separate the cells of a text file by semicolons, commas or tabs",
)


def open_table(table: LoadTable, folder: Path, mapped: Collection[str], notes: list[str]) -> Header:
    name = table.file
    data = read_bytes(folder / name.replace("\\", "/"), name, limits.LOAD_TABLE_BYTES)
    if is_workbook(data):
        sheets = read_sheets(data, name)
        title = _title(sheets, table, mapped)
        grid = sheet_grid(data, name, title, sheets[title])
        if others := [quoted(other) for other, rows in sheets.items() if other != title and rows]:
            notes.append(f"Sheets that were not read: {', '.join(others)}.")
    elif table.sheet:
        raise refusal(name, "the file is text, and has no sheets", "Leave out `sheet`, or name the workbook")
    else:
        text = text_of(data, name)
        separator = max(SEPARATORS, key=lambda each: _fit(first_rows(text, each, TITLE_ROWS), mapped))
        grid = text_grid(text, name, separator)
    found = find_headings(grid.rows, mapped)
    if not found:
        raise grid.refusal(*_NO_HEADER)
    return read_header(grid, found[1])


def _fit(rows: list[list[str]], mapped: Collection[str]) -> tuple[int, int]:
    found = find_headings(rows, mapped)
    return (found[0], len(rows[found[1]])) if found else (0, 0)


def _title(sheets: dict[str, list[list[str]]], table: LoadTable, mapped: Collection[str]) -> str:
    if table.sheet:
        titles = [title for title in sheets if title == table.sheet]
        titles = titles or [title for title in sheets if fold(title.strip()) == fold(table.sheet)]
        if len(titles) != 1:
            remedy = f"Give `sheet` one of {', '.join(map(quoted, sheets))}"
            raise refusal(table.file, f"the workbook has no sheet {quoted(table.sheet)}", remedy)
        return titles[0]
    heads = {title: [list(map(tidy, cells)) for cells in rows[:TITLE_ROWS]] for title, rows in sheets.items()}
    titles = [title for title, rows in heads.items() if find_headings(rows, mapped)]
    if len(titles) > 1:
        message = f"the sheets {', '.join(map(quoted, titles))} may each hold loads"
        raise refusal(table.file, message, f"Name one, as in `sheet: {in_yaml(titles[0])}`")
    if not titles:
        raise refusal(table.file, *_NO_HEADER)
    return titles[0]
