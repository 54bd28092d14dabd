"""The cells of a CSV file or of a workbook's sheets, as text."""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from assess.inputs import limits
from assess.inputs.numbers import STORED
from assess.inputs.problems import InputError, quoted, refusal
from assess.inputs.sheet_features import Merge, features_of
from assess.inputs.text import decode, without_line_quotes

SEPARATORS = ";\t,|"
_NO_VALUE = "#VALUE!"
_ERROR = re.compile(r"#(?:[^\W\d]+[/0]*[!?]|N/[AD]|NV|#+)|Err:\d+")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\xad"))


class Grid(NamedTuple):
    """`separator` is that of a text file, `sheet` the title in a workbook."""

    file: str
    rows: list[list[str]]
    separator: str = ""
    sheet: str = ""

    def refusal(self, message: str, remedy: str, row: int | None = None, column: str = "") -> InputError:
        place = f"{self.file}, sheet {quoted(self.sheet)}" if self.sheet else self.file
        return refusal(place, message, remedy, row, column)


def is_error(cell: str) -> bool:
    return bool(_ERROR.fullmatch(cell))


def shown(cell: str) -> str:
    """Without the mark of a number that a workbook stored."""
    return cell.removesuffix(STORED) if re.fullmatch(rf"-?\d+\.\d+{STORED}", cell) else cell


def tidy(cell: str) -> str:
    return " ".join(cell.translate(_INVISIBLE).split())


def text_of(data: bytes, name: str) -> str:
    return without_line_quotes(decode(data, name)[0])


def text_grid(text: str, name: str, separator: str) -> Grid:
    return Grid(name, list(_records(text, name, separator)), separator)


def first_rows(text: str, separator: str, most: int) -> list[list[str]]:
    """Enough to try a separator on."""
    head = "\n".join(line[: limits.LINE_CHARACTERS] for line in text.split("\n", most)[:most])
    try:
        return [list(map(tidy, cells)) for cells in _reader(head, separator)]
    except csv.Error:
        return []


def _reader(text: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)


def _records(text: str, name: str, separator: str) -> Iterator[list[str]]:
    swallowed_row = re.compile(rf"\n.*{re.escape(separator)} *[-+−]?\d")
    row = 0
    try:
        for row, cells in enumerate(_reader(text, separator), 1):
            if any(swallowed_row.search(cell) for cell in cells if "\n" in cell):
                raise _open_quote(name, row)
            yield list(map(tidy, cells))
    except csv.Error:
        raise _open_quote(name, row + 1) from None


def _open_quote(name: str, row: int) -> InputError:
    return refusal(name, "a quotation mark is not closed", "Remove it, or save the table from Excel", row)


def sheet_grid(data: bytes, name: str, title: str, cells: list[list[str]]) -> Grid:
    """As the screen shows it: an error is not empty, and a merged cell stands in each of its rows."""
    rows = [list(map(tidy, row)) for row in cells]
    features = features_of(data, title, name)
    for cell in features.without_value:
        rows += [[] for _ in range(cell.row + 1 - len(rows))]
        rows[cell.row] += [""] * (cell.column + 1 - len(rows[cell.row]))
        rows[cell.row][cell.column] = _NO_VALUE
    width = max(map(len, rows), default=0)
    rows = [row + [""] * (width - len(row)) for row in rows]
    for merge in features.merges:
        if merge.first.row < len(rows) and merge.first.column < width:
            _spread_down(merge, rows)
    return Grid(name, rows, sheet=title)


def _spread_down(merge: Merge, rows: list[list[str]]) -> None:
    for row in rows[merge.first.row + 1 : merge.last.row + 1]:
        row[merge.first.column] = rows[merge.first.row][merge.first.column]
