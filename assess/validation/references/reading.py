"""Reads expected values from CSV, a workbook or YAML. The cells stay text until the result shows what they are."""

import csv
import io
import re
from collections.abc import Iterator
from typing import Annotated, Any, NamedTuple

import yaml
from pydantic import Field

from assess.inputs.fields import FormatOne, Section, Text
from assess.inputs.numbers import only_mark, proven_marks
from assess.inputs.problems import InputError, Problem, quoted, refusal
from assess.inputs.text import decode, fold, without_line_quotes
from assess.inputs.workbook import is_workbook, read_sheets
from assess.inputs.yamlfile import parse_model

OWN_COLUMNS = ("table", "key", "value", "tolerance", "source", "remark")
_ALSO = {"expected": "value", "expectedvalue": "value", "remarks": "remark", "note": "remark", "comment": "remark"}
_HEADINGS = "Give the headings table, key, value, tolerance and source, and one for each key that picks a row"
_Rows = list[tuple[int, list[str]]]


class Expectation(NamedTuple):
    """`where` picks one row of `table`. With no table, `key` is one of the result itself."""

    row: int
    table: str
    where: dict[str, str]
    key: str
    value: str
    tolerance: str
    source: str
    decimal: str | None


class _File(Section):
    format: FormatOne = 1
    source: Text | None = None
    values: Annotated[list[dict[str, Any]], Field(min_length=1)]


def read_expectations(data: bytes, name: str, is_yaml: bool) -> list[Expectation]:
    rows, decimal = (_from_yaml(data, name), ".") if is_yaml else _from_sheet(data, name)
    figures = (cells.get(column, "").strip("±% ") for _, cells in rows for column in ("value", "tolerance"))
    decimal = only_mark(proven_marks(figures)) or decimal
    found, problems, source = [], [], ""
    for row, cells in rows:
        source = cells.get("source") or source
        lacking = {
            "key": "Name the column of the result, such as k_b",
            "value": "Give it, or write `not declared`",
            "source": "Say where the value is from, such as `Our spreadsheet of 2019`",
        }
        given = cells | {"source": source}
        problems += [
            Problem(name, "it is missing", how, row, key) for key, how in lacking.items() if not given.get(key)
        ]
        table, key, value, tolerance = (cells.get(column, "") for column in OWN_COLUMNS[:4])
        where = {column: cell for column, cell in cells.items() if cell and column not in OWN_COLUMNS}
        found.append(Expectation(row, table, where, key, value, tolerance, source, decimal))
    if problems or not found:
        raise InputError(*problems or [Problem(name, "no row stands under the headings", "Add the expected values")])
    return found


def simplified(name: str) -> str:
    return re.sub(r"[\s_-]", "", fold(name))


def _column(heading: str) -> str:
    plain = simplified(heading)
    return plain if plain in OWN_COLUMNS else _ALSO.get(plain, heading)


def _cells(headings: list[str], cells: list[str], name: str, row: int) -> dict[str, str]:
    columns = list(map(_column, headings))
    if twice := next((column for n, column in enumerate(columns) if column and column in columns[:n]), None):
        raise refusal(name, "it stands twice", "Keep one of them", row, twice)
    if any(cell for n, cell in enumerate(cells) if n >= len(columns) or not columns[n]):
        remedy = "Add the heading, or put text and numbers that contain the separator in quotes"
        raise refusal(name, "a cell stands under no heading", remedy, row)
    return dict(zip(columns, cells, strict=False))


def _from_yaml(data: bytes, name: str) -> list[tuple[int, dict[str, str]]]:
    content = parse_model(data, name, _File)
    root: Any = yaml.compose(decode(data, name)[0].replace("\xa0", " ").replace("\t", " "), Loader=yaml.SafeLoader)
    nodes = next(
        (node.value for key, node in root.value if key.value.strip() == "values"), [root] * len(content.values)
    )
    rows = []
    for node, entry in zip(nodes, content.values, strict=True):
        line = node.start_mark.line + 1
        for key, cell in entry.items():
            if isinstance(cell, list | dict) or (cell is None and _column(key) not in OWN_COLUMNS):
                remedy = "Give it one value, with a decimal point, and put text with a comma in 'quotes'"
                raise refusal(name, f"{quoted(key)} has no single value", remedy, line)
        cells = _cells(list(entry), ["" if cell is None else str(cell) for cell in entry.values()], name, line)
        rows.append((line, cells | {"source": cells.get("source") or content.source or ""}))
    return rows


def _from_sheet(data: bytes, name: str) -> tuple[list[tuple[int, dict[str, str]]], str | None]:
    sheets = dict(_workbook_rows(data, name)) if is_workbook(data) else _text_rows(data, name)
    starts = {title: start for title, rows in sheets.items() if (start := _header_index(rows)) is not None}
    if not starts:
        raise refusal(name, "no row has the headings key and value", _HEADINGS)
    if len(starts) > 1:
        raise refusal(name, f"the sheets {', '.join(map(quoted, starts))} each hold expected values", "Keep one")
    ((title, start),) = starts.items()
    (_, headings), *body = sheets[title][start:]
    filled = [(row, cells) for row, cells in body if any(cells) and cells != headings and not _is_comment(cells)]
    rows = [(row, _cells(headings, cells, name, row)) for row, cells in filled]
    return rows, "." if title == "," and not is_workbook(data) else None


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("# ") and not any(cells[1:])


def _header_index(rows: _Rows) -> int | None:
    return next((n for n, (_, cells) in enumerate(rows) if {"key", "value"} <= set(map(_column, cells))), None)


def _text_rows(data: bytes, name: str) -> dict[str, _Rows]:
    """As each separator parts them."""
    text = without_line_quotes(decode(data, name)[0])
    for separator in "\t;,|":
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
        except csv.Error as error:
            raise refusal(name, f"the file cannot be read ({error})", "Save it again as CSV", reader.line_num) from None
        if (start := _header_index(rows)) is None:
            continue
        for row, cells in rows[start:]:  # an unclosed quote swallows the rows after it
            if any(separator in cell.partition("\n")[2] for cell in cells):
                first = row - "".join(cells).count("\n")
                raise refusal(name, "a quotation mark is not closed", "Close it, or keep the cell on one line", first)
        return {separator: rows}
    return {}


def _workbook_rows(data: bytes, name: str) -> Iterator[tuple[str, _Rows]]:
    """Excel stores a typed `1 %` as 0.01, and only the cell's format tells it from a tolerance of 0.01."""
    from openpyxl import load_workbook

    sheets = read_sheets(data, name)
    try:
        book = load_workbook(io.BytesIO(data), data_only=True)
    except Exception:  # the library raises many kinds
        raise refusal(name, "the formats of its cells cannot be read", "Save it as xlsx or CSV") from None
    for sheet in book.worksheets:
        rows = sheets[sheet.title]
        for cell in (
            cell for line in sheet.iter_rows(max_row=len(rows) or 1) for cell in line if cell.value is not None
        ):
            if cell.data_type == "e":
                raise refusal(name, f"cell {cell.coordinate} holds an error", "Mend it in Excel and save", cell.row)
            if cell.data_type == "n" and "%" in cell.number_format:
                is_scaled = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format)
                rows[cell.row - 1][cell.column - 1] = f"{cell.value * (100 if is_scaled else 1):.12e} %"
        yield sheet.title, list(enumerate(rows, 1))
