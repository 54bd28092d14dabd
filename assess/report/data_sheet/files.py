"""Both files of a data sheet."""

from collections.abc import Callable

from assess.design.data_sheet.sheet import DataSheet
from assess.report.data_sheet.printed import document
from assess.report.data_sheet.workbook import render_workbook
from assess.report.writers.pdf import typesetting


def sheet_files(sheet: DataSheet, on_notice: Callable[[str], None]) -> dict[str, bytes]:
    with typesetting(document(sheet), {}, on_notice) as pdf:
        return {"tables.xlsx": render_workbook(sheet), "tables.pdf": pdf()}
