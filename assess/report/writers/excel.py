"""Writing cells so that text stays text, and a workbook so that its bytes are reproducible."""

import io
import re
from collections.abc import Mapping, Sequence
from typing import Any

from lxml.etree import SerialisationError
from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, NamedStyle, PatternFill
from openpyxl.utils import get_column_letter

from assess.inputs.breakdowns import Breakdown, no_temporary_space
from assess.report.document.blocks import printable
from assess.report.writers.office_zip import repacked

_GREY = PatternFill("solid", fgColor="EEF1F5")
_STYLES: dict[str, dict[str, Any]] = {
    "Text": {"alignment": Alignment("left", "top", indent=1)},
    "Centred": {"alignment": Alignment("center", "top", wrap_text=True)},
    "Wrapped": {"alignment": Alignment(vertical="top", wrap_text=True)},
    "Lead": {"font": Font(name="Calibri", size=14, bold=True)},
    "Head": {
        "font": Font(name="Calibri", size=11, bold=True),
        "fill": _GREY,
        "alignment": Alignment("center", "center", wrap_text=True),
    },
    "Subhead": {
        "font": Font(name="Calibri", size=8, color="505A66"),
        "fill": _GREY,
        "alignment": Alignment("center", "top", wrap_text=True),
    },
    "Given": {"font": Font(name="Calibri", size=11, color="14508C"), "fill": PatternFill("solid", fgColor="FFF9E5")},
    "Computed": {"alignment": Alignment("right")},
}
_FORMULA_CELL = re.compile(rb'<c r="([A-Z]+\d+)"([^>]*)>(<f>[^<]*</f>)<v ?(?:/>|></v>)')


def new_workbook() -> Workbook:
    book = Workbook()
    book.remove(book.active)
    book.properties.creator = "assess"
    for name, look in _STYLES.items():
        book.add_named_style(NamedStyle(name, **{"font": Font(name="Calibri", size=11)} | look))
    return book


def add_sheet(book: Workbook, title: str, widths: Sequence[float], frozen: str | None = None) -> Any:
    sheet = book.create_sheet(title)
    sheet.freeze_panes = frozen
    for number, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.page_setup.orientation, sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = "landscape", 9, 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    if frozen:
        sheet.print_title_rows = f"1:{int(frozen[1:]) - 1}"
    return sheet


def put_row(sheet: Any, row: int, values: Sequence[str | float | None], style: str = "Text", start: int = 1) -> None:
    for column, value in enumerate(values, start):
        cell = sheet.cell(row, column, printable(value) if isinstance(value, str) else value)
        cell.style = style
        if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "#")):
            cell.data_type, cell.quotePrefix = "s", True


def saved(book: Workbook, results: Mapping[tuple[str, str], float | str] | None = None) -> bytes:
    """`results` are the values of the formulas, by sheet and cell. Excel's protected view needs them."""
    content = io.BytesIO()
    try:
        book.save(content)  # openpyxl passes each sheet through a temporary file
    except (OSError, SerialisationError):
        raise Breakdown(no_temporary_space("the workbook")) from None
    titles = {f"xl/worksheets/sheet{number}.xml": title for number, title in enumerate(book.sheetnames, 1)}

    def with_results(name: str, part: bytes) -> bytes:
        def filled(match: re.Match[bytes]) -> bytes:
            value = (results or {})[titles[name], match[1].decode()]
            kind = b' t="str"' if isinstance(value, str) else b""
            return b'<c r="%s"%s%s>%s<v>%s</v>' % (match[1], match[2], kind, match[3], str(value).encode())

        return _FORMULA_CELL.sub(filled, part) if name in titles else part

    return repacked(content.getvalue(), with_results)
