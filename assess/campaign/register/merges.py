"""A merged cell holds for all its rows. A workbook stores its value in the first alone."""

from collections.abc import Sequence

from assess.campaign.register.grid import Form, Rows
from assess.inputs.numbers import MISSING
from assess.inputs.problems import Problem, quoted
from assess.inputs.sheet_features import Merge


def spread(
    rows: Rows, merges: Sequence[Merge], columns: Sequence[str], name: str, form: Form
) -> tuple[Rows, list[Problem]]:
    """The rows with each merged value written out, and without captions. Empty rows are not among them."""
    cells_by_row = {row - 1: list(cells) for row, cells in rows}
    problems = []
    captions = {merge.first.row for merge in merges if _is_caption(merge, cells_by_row, columns, form)}
    last_row = max(cells_by_row, default=0)
    for merge in merges:
        (top, left), (bottom, right) = merge
        if top not in cells_by_row or top in captions or left >= len(columns):
            continue
        value = cells_by_row[top][left]
        covered = [cells_by_row[row] for row in range(top, min(bottom, last_row) + 1) if row in cells_by_row]
        crossed = [column for column in columns[left + 1 : right + 1] if form.column(column)]
        if hidden := {cell for cells in covered for cell in cells[left : right + 1]} - {value, ""}:
            message = f"the merged cell {merge} hides the value {quoted(min(hidden))}"
            problems.append(Problem(name, message, "Unmerge it, and check each cell", top + 1, columns[left]))
        elif crossed and value.lower() not in MISSING:
            message = f"the merged cell {merge} also covers `{crossed[0]}`, for which it may or may not be meant"
            problems.append(Problem(name, message, "Unmerge it, and fill in each column", top + 1, columns[left]))
        for cells in covered:
            cells[left] = value
    return [(row + 1, cells) for row, cells in cells_by_row.items() if row not in captions], problems


def _is_caption(merge: Merge, cells_by_row: dict[int, list[str]], columns: Sequence[str], form: Form) -> bool:
    """Such as `Series 7, dry concrete` across the table, with nothing beside it."""
    cells, spanned = cells_by_row.get(merge.first.row, []), columns[merge.first.column : merge.last.column + 1]
    is_alone = sum(map(bool, cells)) == 1 and any(cells[merge.first.column : merge.first.column + 1])
    return is_alone and len(spanned) > 1 and not set(form.others).isdisjoint(spanned)
