"""The data sheet as a workbook: its notes, and for each part one flat list to filter and look up in."""

import math
import re
from collections.abc import Iterator
from typing import Any

from openpyxl.styles import Alignment, Font, NamedStyle
from openpyxl.utils import get_column_letter

from assess.design.data_sheet.rows import Row, Size
from assess.design.data_sheet.sheet import DataSheet, Part
from assess.report.data_sheet import wording
from assess.report.document.blocks import marked, plain
from assess.report.writers.excel import add_sheet, new_workbook, put_row, saved

# Heading, width and number format.
_COLUMNS = (
    ("Concrete", 12, "General"),
    ("Bond", 9, "General"),
    ("Joint", 12, "General"),
    ("Bar φ [mm]", 9, "General"),
    ("Drill d_0 [mm]", 9, "General"),
    ("f_bd [N/mm²]", 10, "0.00"),
    ("α_lb", 8, "0.0#"),
    ("Yield load N_Rd,s [kN]", 12, "0.0"),
    ("Length l_bd or l_0 [mm]", 12, "General"),
    ("Hole depth l_v [mm]", 12, "General"),
    ("N_Rd for α2 = 1.0 [kN]", 12, "0.0"),
    ("N_Rd for α2 = 0.7 [kN]", 12, "0.0"),
    ("c_d for α2 = 0.7 [mm]", 12, "General"),
    ("Mortar V [ml]", 10, "General"),
    ("c_min without aid [mm]", 13, "General"),
    ("c_min with aid [mm]", 12, "General"),
    ("Remark", 38, "General"),
)
_HEAD_ROW = 5
_NOTE_WIDTH = 130
Cells = list[str | float | None]


def render_workbook(sheet: DataSheet) -> bytes:
    book = new_workbook()
    book.properties.title = plain(f"{sheet.eta.product[:150]}. {wording.label(sheet)}").strip()
    for form in dict.fromkeys(form for *_, form in _COLUMNS):
        look = {"font": Font(name="Calibri", size=11), "alignment": Alignment("center"), "number_format": form}
        book.add_named_style(NamedStyle(f"Figure {form}", **look))
    names = [_name(n, part) for n, part in enumerate(sheet.parts, 1)]
    _put_notes(_headed(add_sheet(book, "Notes", [26, _NOTE_WIDTH]), sheet), sheet, names)
    for name, part in zip(names, sheet.parts, strict=True):
        page = add_sheet(book, name, [width for _, width, _ in _COLUMNS], f"E{_HEAD_ROW + 1}")
        _put_part(_headed(page, sheet), sheet, part)
    return saved(book)


def _name(n: int, part: Part) -> str:
    """Excel takes 31 characters, and not all signs."""
    methods, actions = (" ".join(dict.fromkeys(getattr(u, key) for u in part.uses)) for key in ("drilling", "action"))
    return " ".join(re.findall(r"\w+", f"{n} {methods[:12]} {actions}"))[:31]


def _headed(page: Any, sheet: DataSheet) -> Any:
    put_row(page, 1, [" ".join(filter(None, (wording.label(sheet), sheet.eta.product)))], "Lead")
    page.oddHeader.right.text = wording.label(sheet) or None
    page.oddFooter.left.text, page.oddFooter.right.text = "&A", "Page &P of &N"
    return page


def _put_notes(page: Any, sheet: DataSheet, names: list[str]) -> None:
    sections = {
        "Subject": [wording.SUBJECT],
        "Source": [sheet.eta.source] if sheet.eta.source else [],
        **{f"Sheet {name}": [wording.uses(part)] for name, part in zip(names, sheet.parts, strict=True)},
        "Assumptions": list(map(plain, wording.assumptions(sheet))),
        "The tables do not verify": list(wording.NOT_VERIFIED),
        "Responsibility": [wording.RESPONSIBILITY],
    }
    lines = [(title * (n == 0), text) for title, texts in sections.items() for n, text in enumerate(texts)]
    for number, (title, text) in enumerate(lines, 3):
        put_row(page, number, [title or None, text], "Wrapped")
        page.cell(number, 1).font = Font(name="Calibri", size=11, bold=True)
        page.row_dimensions[number].height = 15 * math.ceil(max(len(text) / _NOTE_WIDTH, len(title) / 26)) + 4


def _put_part(page: Any, sheet: DataSheet, part: Part) -> None:
    basis = f"f_yk = {sheet.basis.f_yk:g} N/mm². Laps: {plain(marked(wording.laps(sheet)))}."
    put_row(page, 2, [wording.uses(part)])
    put_row(page, 3, [f"{basis} The sheet Notes has the assumptions, and what is not verified."])
    put_row(page, 4, [wording.seismic_cover(part) or None])
    put_row(page, _HEAD_ROW, [heading for heading, *_ in _COLUMNS], "Head")
    page.row_dimensions[_HEAD_ROW].height = 62
    lines = list(_lines(part))
    for number, cells in enumerate(lines, _HEAD_ROW + 1):
        for column, (value, (*_, form)) in enumerate(zip(cells, _COLUMNS, strict=True), 1):
            if value is not None:  # none of it is a user's text
                page.cell(number, column, value).style = f"Figure {form}"
    page.auto_filter.ref = f"A{_HEAD_ROW}:{get_column_letter(len(_COLUMNS))}{_HEAD_ROW + len(lines)}"


def _lines(part: Part) -> Iterator[Cells]:
    for place, sizes in part.tables.items():
        for size in sizes:
            bar = size.bar
            about = bar.diameter, bar.hole_diameter, round(size.f_bd, 6), bar.alpha_lb, size.yield_load
            for row in size.rows:
                figures = row.length, row.depth, row.load, row.load_wide, size.c_d, row.mortar
                yield [*place, *about, *figures, row.cover, row.cover_with_aid, _remark(size, row)]


def _remark(size: Size, row: Row) -> str | None:
    first_to_yield = next((each for each in size.rows if each.load_wide == size.yield_load), None)
    remarks = {
        "minimum length": row is size.rows[0],
        "yields": row.length == size.yield_length,
        "yields for α2 = 0.7": row is first_to_yield and row.length != size.yield_length,
        "deepest embedment": row is size.rows[-1] and not size.yield_length,
    }
    return "; ".join(text for text, holds in remarks.items() if holds) or None
