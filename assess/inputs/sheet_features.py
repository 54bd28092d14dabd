"""What a workbook shows on the screen and its plain cells do not: merged cells and errors."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree import ElementTree

from assess.inputs.problems import refusal
from assess.inputs.workbook import column_number

_REMEDY = "Open it in Excel and save it again as xlsx, or export the sheet as CSV"
_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})\$?(\d{1,7})")


class Cell(NamedTuple):
    """Both count from 0."""

    row: int
    column: int

    def __str__(self) -> str:
        letters, rest = "", self.column + 1
        while rest:
            rest, digit = divmod(rest - 1, 26)
            letters = chr(ord("A") + digit) + letters
        return f"{letters}{self.row + 1}"


class Merge(NamedTuple):
    first: Cell
    last: Cell

    def __str__(self) -> str:
        return f"{self.first}:{self.last}"


class Features(NamedTuple):
    """`without_value` are the cells with an error or a formula that was never calculated. They would read as empty."""

    merges: list[Merge]
    without_value: list[Cell]


def features_of(data: bytes, title: str, name: str) -> Features:
    try:
        return _of_xlsx(data, title) if data.startswith(b"PK") else _of_xls(data, title)
    except MemoryError:
        raise
    except Exception:  # the libraries raise many kinds for a damaged file
        raise refusal(name, "the workbook cannot be searched for errors and merged cells", _REMEDY) from None


def _of_xls(data: bytes, title: str) -> Features:
    import xlrd

    with xlrd.open_workbook(file_contents=data, formatting_info=True, on_demand=True, logfile=io.StringIO()) as book:
        sheet = book.sheet_by_name(title)
        return Features(
            [Merge(Cell(top, left), Cell(end - 1, right - 1)) for top, end, left, right in sheet.merged_cells],
            [
                Cell(row, column)
                for row in range(sheet.nrows)
                for column, kind in enumerate(sheet.row_types(row))
                if kind == xlrd.XL_CELL_ERROR
            ],
        )


def _of_xlsx(data: bytes, title: str) -> Features:
    found = Features([], [])
    with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open(_part_of(archive, title)) as part:
        row = -1
        for _, element in ElementTree.iterparse(part):
            if element.tag.endswith("}mergeCell"):
                first, *others = map(_cell, element.attrib["ref"].split(":"))
                found.merges.extend(Merge(first, last) for last in others)
            elif element.tag.endswith("}row"):
                row = int(element.get("r", row + 2)) - 1
                found.without_value.extend(_without_value(element, row))
                element.clear()
    return found


def _without_value(cells: ElementTree.Element, row: int) -> Iterator[Cell]:
    column = -1
    for cell in cells:
        column = _cell(cell.attrib["r"]).column if "r" in cell.attrib else column + 1
        is_formula = len(cell) > 0 and cell[0].tag.endswith("}f")
        if cell.get("t") == "e" or (is_formula and not _has_result(cell)):
            yield Cell(row, column)


def _has_result(cell: ElementTree.Element) -> bool:
    """A formula's text may be empty, its number may not."""
    result = cell.findtext("{*}v")
    return bool(result) or cell.find("{*}is") is not None or cell.get("t") == "str"


def _part_of(archive: zipfile.ZipFile, title: str) -> str:
    """A sheet's file is named neither for its title nor for its place among the tabs."""
    paths = {path.lower(): path for path in archive.namelist()}
    book, links = (
        ElementTree.fromstring(archive.read(paths[p])) for p in ("xl/workbook.xml", "xl/_rels/workbook.xml.rels")
    )
    sheet = next(sheet for sheet in book.iterfind("{*}sheets/{*}sheet") if sheet.get("name") == title)
    link = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
    target = next(each.attrib["Target"] for each in links if each.get("Id") == link)
    return paths[posixpath.normpath(posixpath.join("/xl", target)).lstrip("/").lower()]


def _cell(address: str) -> Cell:
    match = _ADDRESS.fullmatch(address)
    if not match:
        raise ValueError(address)
    return Cell(int(match[2]) - 1, column_number(match[1]) - 1)
