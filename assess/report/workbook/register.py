"""The plan as a workbook that serves as the campaign's register."""

from collections.abc import Iterable
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from assess.campaign.register.columns import COLUMNS, FAILURE_MODES, Column, headings_for
from assess.report.document.blocks import Block, Bullets, Heading, Paragraph, Table, plain
from assess.report.evaluation.summary import SYNTHETIC
from assess.report.messages import plan as described
from assess.report.writers.excel import add_sheet, new_workbook, put_row, saved
from assess.studies.plan import Plan

_SPARE_ROWS = 500


def render_register(plan: Plan) -> bytes:
    product, headings = plan.assessment.product, headings_for(plan.register)
    book = new_workbook()
    book.properties.title = f"Test register: {product.name}. {SYNTHETIC * product.synthetic}".strip()
    wide = {"test_id": 20, "file": 32, "history_file": 32, "exclude": 24}
    sheet = add_sheet(book, "Register", [wide.get(name, max(len(name) + 5, 11)) for name in headings], "B2")
    put_row(sheet, 1, headings, "Head")
    for number, row in enumerate(plan.register, 2):
        put_row(sheet, number, [None if row.get(name, "") == "" else row[name] for name in headings])
    sheet.auto_filter.ref = sheet.dimensions
    for number, name in enumerate(headings, 1):
        letter = get_column_letter(number)
        if name in COLUMNS and not COLUMNS[name].limits:  # or Excel makes a date of batch 1-3
            sheet.column_dimensions[letter].number_format = "@"
            for cell in sheet[letter][1:]:
                cell.number_format = "@"
        if name in COLUMNS:
            choices = {"drilling": product.drilling, "failure_mode": FAILURE_MODES}.get(name, COLUMNS[name].choices)
            rule = _rule(COLUMNS[name], choices)
            rule.add(f"{letter}2:{letter}{len(plan.register) + _SPARE_ROWS}")
            sheet.add_data_validation(rule)
    _put_blocks(add_sheet(book, "Plan", [12, 14, 38, 12, 12, 14, 16, 26, 12]), described.blocks(plan))
    return saved(book)


def _rule(column: Column, choices: Iterable[str]) -> DataValidation:
    """Failure modes may be joined with +, so their list suggests and does not insist."""
    rule = DataValidation(allow_blank=True, showInputMessage=True, prompt=column.meaning)
    rule.showErrorMessage = column.name not in {"failure_mode", "drilling"}
    if listed := ",".join(choices):
        rule.type, rule.formula1 = "list", f'"{listed}"'
    elif column.limits:
        rule.type, rule.operator, (rule.formula1, rule.formula2) = "decimal", "between", map(str, column.limits)
        rule.error = "Enter a number from {:g} to {:g}.".format(*column.limits)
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
