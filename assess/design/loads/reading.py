"""Reads the combinations of a `load_table`, and says for the calculation note how."""

from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from assess.design.case.combination import Combination
from assess.design.case.load_table import LoadTable
from assess.design.loads.actions import Actions, action_columns
from assess.design.loads.figures import decimal_mark, read_forces, read_share
from assess.design.loads.header import Header
from assess.design.loads.layout import Layout, check_stated_sign, lay_out, mapped_headings
from assess.design.loads.leftovers import account_for_columns
from assess.design.loads.names import distinct_names
from assess.design.loads.rows import Row, listed_rows, read_body
from assess.design.loads.scales import scales_of
from assess.design.loads.selection import filters_of, select
from assess.design.loads.source import open_table
from assess.inputs.problems import quoted


class Loads(NamedTuple):
    combinations: tuple[Combination, ...]
    notes: list[str]


def read_combinations(table: LoadTable, folder: Path, per_metre: bool) -> Loads:
    """`per_metre` says that the case takes kN/m and kNm/m. Raises InputError."""
    notes: list[str] = []
    omissions: list[str] = []
    header = open_table(table, folder, mapped_headings(table).values(), omissions)
    layout = lay_out(header, table, action_columns(header))
    body = read_body(header, layout, omissions)
    headings = [column.heading for column in header.columns if not column.is_force]
    remarks = [*header.titles, *body.captions.values(), *headings]
    check_stated_sign(header, layout, remarks)
    scales = scales_of(header, layout, table.units, per_metre, remarks, notes)
    filters = filters_of(header, table)
    rows = select(header, layout, filters, body.rows, omissions)
    mark = decimal_mark(header, layout, table, body.rows)
    forces = read_forces(header, scales, table, rows, mark, notes)
    account_for_columns(header, layout, [each.column for each in filters], rows, omissions)
    names = distinct_names(header, layout, rows, notes)
    actions = Actions(header, layout, table, body.captions).of(rows, notes)
    if layout.sustained:
        notes.append(f"The sustained share is {layout.sustained}, and that of the case where the cell is empty.")
    combinations = tuple(
        _combination(header, layout, row, mark, {"name": name, "action": action, **figures})
        for row, name, action, figures in zip(rows, names, actions, forces, strict=True)
    )
    sheet = f", sheet {quoted(header.grid.sheet)}" * bool(header.grid.sheet)
    count = f"{len(rows)} combinations were" if len(rows) > 1 else "1 combination was"
    source = f"{count} read from {table.file}{sheet}, {listed_rows(row.number for row in rows)}."
    return Loads(combinations, [source, *notes, *omissions])


def _combination(header: Header, layout: Layout, row: Row, mark: str | None, keys: dict[str, Any]) -> Combination:
    try:
        return Combination.model_validate(keys | {"sustained_ratio": read_share(header, row, layout.sustained, mark)})
    except ValidationError as error:
        detail = error.errors()[0]
    key = str(detail["loc"][0]) if detail["loc"] else "V"
    column = layout.forces[key].column if key in layout.forces else layout.sustained
    if detail["type"] == "value_error":
        message, _, remedy = detail["msg"].removeprefix("Value error, ").partition(" | ")
    elif key in layout.forces:
        message, remedy = f"{key} comes to {keys[key]:g}, more than any connection carries", "Check the unit"
    else:
        message, remedy = "the sustained share is not between 0 and 1", "Write a share such as 0.6, or 60 %"
    raise header.grid.refusal(message, remedy, row.number, str(column))
