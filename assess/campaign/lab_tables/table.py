"""Reads one table beside the register, with the register's tolerance for the ways of spreadsheets."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from assess.campaign.lab_tables.kinds import CONCRETE, DATE_COLUMNS, Kind
from assess.campaign.register import summaries
from assess.campaign.register.columns import STRENGTH_COLUMNS, Column
from assess.campaign.register.grid import Rows, headings_and_body, unshifted
from assess.campaign.register.merges import spread
from assess.campaign.register.parsing import decimal_marks, number_in
from assess.campaign.register.sheet import misspelt
from assess.campaign.register.spellings import as_text, is_error, tidy_text
from assess.inputs.dates import DateColumn, DateError, Order
from assess.inputs.numbers import MISSING
from assess.inputs.problems import Problem, in_ranges, quoted
from assess.inputs.sheet_features import Merge

Value = str | float | dt.date


class NotFound(LookupError):
    """A table has no value for a test. The arguments are the register's column, a message and a remedy."""


@dataclass
class Line:
    """One row. Only strengths can have several `numbers`. `cells` are as understood, to write the table again."""

    row: int
    texts: dict[str, str] = field(default_factory=dict)
    numbers: dict[str, list[float]] = field(default_factory=dict)
    dates: dict[str, dt.date] = field(default_factory=dict)
    cells: list[Value] = field(default_factory=list)

    def number(self, column: str) -> float | None:
        return self.numbers[column][0] if column in self.numbers else None


@dataclass
class Table:
    """`name` is what messages call it: its file, and its sheet if that is the register's workbook."""

    kind: Kind
    file: str
    name: str
    headings: list[str] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def refuse(self, row: int | None, column: str, message: str, remedy: str) -> None:
        self.problems.append(Problem(self.name, message, remedy, row, column))

    def source(self, lines: Iterable[Line]) -> str:
        rows = {line.row for line in lines}
        return f"{self.name}, row{'s' * (len(rows) > 1)} {', '.join(in_ranges(rows))}"

    def by_key(self) -> dict[str, list[Line]]:
        """By batch, lot or test."""
        found = defaultdict(list)
        for line in self.lines:
            if key := line.texts.get(self.kind.form.first):
                found[name_key(key)].append(line)
        return dict(found)

    @property
    def unread(self) -> list[str]:
        return [heading for heading in self.headings if heading and not self.kind.form.column(heading)]


def name_key(name: str) -> str:
    return " ".join(name.casefold().split())


def fill(table: Table, rows: Rows, merges: list[Merge], separator: str | None, order: Order | None) -> None:
    """`rows` hold the table's header. A sheet has no `separator`."""
    form = table.kind.form
    start = form.header_index(rows) or 0
    table.headings, body = headings_and_body(rows, start, merges, form)
    columns = [form.column(heading) or heading for heading in table.headings]
    _check_columns(table, columns, rows[start][0])
    _check_side_by_side(table, columns, rows[start][0])
    body, of_merges = spread(body, merges, columns, table.name, form)
    if separator:
        body = unshifted(body, len(columns), table.name, table.problems)
    body = [(row, cells) for row, cells in body if not _is_aside(dict(zip(columns, cells, strict=False)), table.kind)]
    table.problems += [problem for problem in of_merges if problem.row in dict(body)]
    marks = decimal_marks(columns, body, "." if separator == "," else None, table.kind.by_name)
    dated = [index for index, column in enumerate(columns) if column in DATE_COLUMNS]
    dates = dict.fromkeys(dated, DateColumn((cells[i] for _, cells in body for i in dated if i < len(cells)), order))
    table.lines = [_line(table, row, cells[: len(columns)], columns, marks, dates) for row, cells in body]


def _check_columns(table: Table, columns: list[str], row: int) -> None:
    absent = [name for name in table.kind.by_name if name not in columns]
    for index, column in enumerate(columns):
        if column in table.kind.by_name and column in columns[:index] and column not in STRENGTH_COLUMNS:
            table.refuse(row, table.headings[index], f"a second column stands for `{column}`", "Keep one of them")
        elif column and column not in table.kind.by_name and (match := misspelt(column, absent)):
            remedy = f"Call it `{match}`, with values in that unit, or give it a name that is clearly different"
            table.refuse(row, column, f"the heading is nearly `{match}`", remedy)


def _check_side_by_side(table: Table, columns: list[str], row: int) -> None:
    """Beside numbered specimens, a column with no number may be their mean, and one called 7 may be an age."""
    for kind in STRENGTH_COLUMNS:
        headings = [heading for heading, column in zip(table.headings, columns, strict=True) if column == kind]
        numbers = [[int(n) for n in re.findall(r"\d+", heading) if int(n) < 100] for heading in headings]
        if any(numbers) and sorted(numbers) != [[n] for n in range(1, len(numbers) + 1)]:
            message = f"the specimens side by side are not numbered from 1 on: {', '.join(headings)}"
            remedy = "Number those of one day 1, 2, 3. Give a mean another heading, and another age a row of its own"
            table.refuse(row, headings[-1], message, remedy)


def _is_aside(cells: Mapping[str, str], kind: Kind) -> bool:
    """A total or a mean under the rows, or a line of words such as a signature."""
    filled = {column: cell for column, cell in cells.items() if cell}
    known = [cell for column, cell in filled.items() if column in kind.by_name and column != kind.form.first]
    if any(summaries.is_label(cell) for column, cell in filled.items() if column in (kind.form.first, *DATE_COLUMNS)):
        return True
    if kind is CONCRETE and "mean_of" not in filled and any(map(summaries.is_label, filled.values())):
        return True
    return "operator" not in filled and not any(map(str.isdigit, "".join(known))) and not any(map(is_error, known))


def _line(
    table: Table, row: int, cells: list[str], columns: list[str], marks: list[str | None], dates: dict[int, DateColumn]
) -> Line:
    line = Line(row, cells=list(map(as_text, cells)))
    for index, (name, cell) in enumerate(zip(columns, cells, strict=False)):
        column = table.kind.by_name.get(name)
        if column is None or not cell or (cell.lower() in MISSING and not is_error(cell)):
            continue
        try:
            line.cells[index] = value = _value(column, cell, marks[index], dates.get(index))
        except ValueError as error:
            table.refuse(row, table.headings[index], *error.args)
            continue
        if isinstance(value, dt.date):
            line.dates[name] = value
        elif isinstance(value, str):
            line.texts[name] = value
        else:
            line.numbers.setdefault(name, []).append(value)
    key = table.kind.form.first
    if key not in line.texts and not any(problem.row == row for problem in table.problems):
        table.refuse(row, key, "the cell is empty", "Every row needs it")
    return line


def _value(column: Column, cell: str, decimal: str | None, dates: DateColumn | None) -> Value:
    """The arguments of its ValueError are a message and a remedy."""
    if is_error(cell):
        raise ValueError(f"{quoted(cell)} is a spreadsheet error", "Mend or empty the cell")
    if dates:
        try:
            return dates.read(cell)
        except DateError as error:
            raise ValueError(f"{quoted(cell)} {error.args[0]}", error.args[1]) from None
    if not column.limits:
        text = tidy_text(column.name, cell)
        if column.choices and text not in column.choices:
            raise ValueError(f"{quoted(cell)} is unknown", f"Use one of {', '.join(column.choices)}")
        return text
    number, (low, high) = number_in(column.name, cell, decimal), column.limits
    if not low <= number <= high:
        raise ValueError(f"{number:g} is outside {low:g} to {high:g}", "Check the value and its unit")
    return number
