"""The plan as a workbook that serves as the campaign's register."""

import datetime as dt
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from assess.campaign.lab_tables.kinds import DATE_COLUMNS, KINDS, TO_FILL_IN, Kind
from assess.campaign.lab_tables.table import Value
from assess.campaign.names import REGISTERS
from assess.campaign.register.columns import COLUMNS, FAILURE_MODES, Column, headings_for
from assess.campaign.register.particulars import PARTICULARS, particular_headings
from assess.report.document.blocks import Block, Bullets, Heading, Paragraph, Table, plain
from assess.report.evaluation.summary import SYNTHETIC
from assess.report.messages import plan as described
from assess.report.writers.excel import add_sheet, new_workbook, put_row, saved
from assess.studies.plan import Plan

_SPARE_ROWS = 500
_YEAR_1970 = "25568"  # as Excel counts days
_WIDE = {"test_id": 20, "file": 32, "history_file": 32, "exclude": 24, "operator": 18}
_Rows = Sequence[Sequence[Value]]


def render_register(plan: Plan) -> bytes:
    product = plan.assessment.product
    own = particular_headings(headings_for(plan.register))
    headings = headings_for(plan.register, (name for name in PARTICULARS if name not in own))
    columns = COLUMNS | {own.get(name, name): Column(name, meaning) for name, meaning in PARTICULARS.items()}
    columns["drilling"] = columns["drilling"]._replace(choices=product.drilling)
    columns["failure_mode"] = columns["failure_mode"]._replace(choices=FAILURE_MODES)
    book = new_workbook()
    book.properties.title = f"Test register: {product.name}. {SYNTHETIC * product.synthetic}".strip()
    rows = [[_typed(row.get(name, ""), name == own.get("date")) for name in headings] for row in plan.register]
    _put_table(book, "Register", headings, rows, columns.get)
    tables = {table.kind: table for table in plan.assessment.campaign.surroundings.tables}
    for kind in KINDS:
        if kind in tables and tables[kind].file.lower() in REGISTERS:  # it would be lost with the old workbook
            _put_lab_table(book, kind, tables[kind].headings, [line.cells for line in tables[kind].lines])
        elif kind in TO_FILL_IN and kind not in tables:
            _put_lab_table(book, kind, kind.offered, [])
    _put_blocks(add_sheet(book, "Plan", [12, 14, 38, 12, 12, 14, 16, 26, 12]), described.blocks(plan))
    return saved(book)


def _typed(cell: str | float, is_date: bool) -> Value:
    with suppress(ValueError):
        return dt.date.fromisoformat(str(cell)) if is_date else cell
    return cell


def _put_lab_table(book: Any, kind: Kind, headings: Sequence[str], rows: _Rows) -> None:
    _put_table(book, kind.title, headings, rows, lambda heading: kind.by_name.get(kind.form.column(heading)))


def _put_table(
    book: Any, title: str, headings: Sequence[str], rows: _Rows, column_of: Callable[[str], Column | None]
) -> None:
    sheet = add_sheet(book, title, [_WIDE.get(name, max(len(name) + 5, 12)) for name in headings], "B2")
    put_row(sheet, 1, headings, "Head")
    for number, row in enumerate(rows, 2):
        cells: list[Any] = [None if cell == "" else cell for cell in row]
        put_row(sheet, number, cells)
    sheet.auto_filter.ref = sheet.dimensions
    for number, heading in enumerate(headings, 1):
        if not (column := column_of(heading)):
            continue
        letter = get_column_letter(number)
        if not column.limits:  # as text, or Excel makes a date of batch 1-3
            shown = "yyyy-mm-dd" if column.name in DATE_COLUMNS else "@"
            for each in (sheet.column_dimensions[letter], *sheet[letter][1:]):
                each.number_format = shown
        rule = _rule(column)
        rule.add(f"{letter}2:{letter}{len(rows) + _SPARE_ROWS}")
        sheet.add_data_validation(rule)


def _rule(column: Column) -> DataValidation:
    """Failure modes may be joined with +, so their list suggests and does not insist."""
    rule = DataValidation(allow_blank=True, showInputMessage=True, prompt=column.meaning)
    rule.showErrorMessage = column.name not in {"failure_mode", "drilling"}
    if listed := ",".join(column.choices):
        rule.type, rule.formula1 = "list", f'"{listed}"'
    elif column.limits:
        rule.type, rule.operator, (rule.formula1, rule.formula2) = "decimal", "between", map(str, column.limits)
        rule.error = "Enter a number from {:g} to {:g}.".format(*column.limits)
    elif column.name in DATE_COLUMNS:
        rule.type, rule.operator, rule.formula1 = "date", "greaterThan", _YEAR_1970
        rule.error = "Enter a date."
    return rule


def _put_blocks(sheet: Any, blocks: Iterable[Block]) -> None:
    lines: list[tuple[list[str], str]] = []
    for block in blocks:
        if isinstance(block, Heading):
            lines += [([], "Text"), ([plain(block.text)], "Lead")]
        elif isinstance(block, Paragraph | Bullets):
            lines += [([plain(t)], "Text") for t in (block.items if isinstance(block, Bullets) else [block.text])]
        elif isinstance(block, Table):
            lines += [([plain(block.caption)], "Text")] * bool(block.caption)
            lines += [(list(map(plain, block.header)), "Head")]
            lines += [*((list(map(plain, row)), "Centred") for row in block.rows), ([], "Text")]
    for number, (cells, style) in enumerate(lines, 1):
        is_figure = [style == "Centred" and text.replace(".", "", 1).isdigit() for text in cells]
        put_row(sheet, number, [float(t) if figure else t for t, figure in zip(cells, is_figure, strict=True)], style)
