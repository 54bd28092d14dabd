"""The one table over all campaigns of an archive."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from assess.report.document.blocks import Block, Paragraph, Table, marked
from assess.report.document.numbers import counted, declared
from assess.report.writers.excel import add_sheet, new_workbook, put_row, saved
from assess.results.jsonfile import encode
from assess.results.reading import FORMAT

Rows = Sequence[Mapping[str, Any]]
# Key → heading, width in the workbook, decimals.
_COLUMNS = {
    "campaign": ("Campaign", 28, None),
    "status": ("Status", 11, None),
    "product": ("Product", 32, None),
    "synthetic": ("Synthetic data", 12, None),
    "specimens": ("Specimens", 13, 0),
    "blockers": ("Blockers", 12, 0),
    "deviations": ("Deviations", 13, 0),
    "reduction": ("Reduction", 13, 3),
    "k_b_min": ("min k_b", 11, 2),
    "alpha_lb_max": ("max α_lb", 12, 1),
    "k_b_seis_min": ("min k_b,seis", 15, 2),
    "theta_max": ("θ_max, °C", 13, 0),
    "remark": ("First blocker or problem, or what governs", 110, None),
}
_ON_TERMINAL = ("campaign", "status", "synthetic", "blockers", "deviations", "reduction", "k_b_min", "alpha_lb_max")


def overview_files(rows: Rows) -> dict[str, bytes]:
    book = new_workbook()
    sheet = add_sheet(book, "Overview", [width for _, width, _ in _COLUMNS.values()], "B2")
    put_row(sheet, 1, [heading for heading, _, _ in _COLUMNS.values()], "Head")
    for number, row in enumerate(rows, 2):
        put_row(
            sheet,
            number,
            [declared(key, row[key]) if key == "synthetic" and row["product"] else row[key] for key in _COLUMNS],
        )
        for cell, (_, _, decimals) in zip(sheet[number], _COLUMNS.values(), strict=True):
            cell.number_format = "General" if decimals is None else f"{0:.{decimals}f}"
    sheet.auto_filter.ref = sheet.dimensions
    return {"overview.xlsx": saved(book), "overview.json": encode({"format": FORMAT, "campaigns": list(rows)})}


def for_terminal(rows: Rows) -> Iterator[Block]:
    body = [[_text(row[key], _COLUMNS[key][2]) for key in _ON_TERMINAL] for row in rows]
    yield Table("", [marked(_COLUMNS[key][0]) for key in _ON_TERMINAL], body, "wllrrrrr")
    statuses = ", ".join(f"{count} {status}" for status, count in Counter(row["status"] for row in rows).items())
    yield Paragraph(f"{counted(len(rows), 'campaign')}: {statuses}.")


def _text(value: Any, decimals: int | None) -> str:
    return declared("", value) if value is None or decimals is None else f"{value:.{decimals}f}"
