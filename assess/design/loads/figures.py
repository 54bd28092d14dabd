"""From the cells of a row to its forces and its sustained share."""

from assess.design.case.load_table import LoadTable
from assess.design.loads.grid import is_error
from assess.design.loads.header import Column, Header
from assess.design.loads.layout import Layout
from assess.design.loads.rows import Row, listed_rows
from assess.design.loads.scales import Scale
from assess.inputs.numbers import AmbiguousNumber, parse_number, proven_marks
from assess.inputs.problems import quoted

_MARKS = {"point": ".", "comma": ","}
_EMPTY = frozenset({"", "-", "–", "—"})


def decimal_mark(header: Header, layout: Layout, table: LoadTable, rows: list[Row]) -> str | None:
    """As the case states it or the forces prove it. One table has one."""
    columns = dict.fromkeys([*(c for c in header.columns if c.is_force), *(s.column for s in layout.forces.values())])
    mark, witness = _MARKS.get(table.decimal or ""), f"`decimal: {table.decimal}`"
    for row in rows:
        for column in (column for column in columns if column not in layout.ignored):
            for proven in proven_marks([row.cells[column.place]]) - {mark}:
                if mark:
                    message = f"{quoted(row.text(column))} has another decimal mark than {witness}"
                    raise header.grid.refusal(message, "Use one mark in the whole table", row.number, str(column))
                mark, witness = proven, f"{quoted(row.text(column))} in row {row.number}"
    # Among commas a number with a comma stands in quotes, and may be either.
    has_comma = any("," in row.cells[column.place] for row in rows for column in columns)
    return mark or ("." if header.grid.separator == "," and not has_comma else None)


def read_forces(
    header: Header, scales: dict[str, Scale], table: LoadTable, rows: list[Row], mark: str | None, notes: list[str]
) -> list[dict[str, float]]:
    forces: list[dict[str, float]] = []
    with_gaps = []
    for row in rows:
        empty = [scale.column for scale in scales.values() if row.text(scale.column) in _EMPTY]
        if len(empty) == len(scales):
            remedy = "Fill them in, delete the row, or leave it out with `where_not`"
            raise header.grid.refusal("the row has no forces", remedy, row.number, str(empty[0]))
        if empty and not table.empty_is_zero:
            remedy = "Write the force or 0, or give `empty_is_zero: true`"
            raise header.grid.refusal("the cell has no value", remedy, row.number, str(empty[0]))
        with_gaps += [row.number] * bool(empty)
        forces.append(
            {
                force: _rounded(factor * _number(header, row, column, row.cells[column.place], mark))
                for force, (column, factor) in scales.items()
                if column not in empty
            }
        )
    if not any(value for each in forces for value in each.values()):
        raise header.grid.refusal("every force is zero", "Calculate the model or the workbook, and save it again")
    if with_gaps:
        notes.append(f"Empty cells were taken as zero, as the case asks, in {listed_rows(with_gaps)}.")
    return forces


def read_share(header: Header, row: Row, column: Column | None, mark: str | None) -> float | None:
    if column is None or row.text(column) in _EMPTY:
        return None
    cell = row.cells[column.place]
    share = _number(header, row, column, cell.removesuffix("%").strip(), mark)
    if "%" in column.units and header.grid.sheet and 0 < share <= 1 and not cell.endswith("%"):
        message = f"{quoted(row.text(column))} may be a percentage, or a share that Excel shows as one"
        raise header.grid.refusal(message, "Give shares from 0 to 1, with no % in the heading", row.number, str(column))
    return _rounded(share / 100) if cell.endswith("%") or "%" in column.units else share


def _rounded(value: float) -> float:
    """Without the dust of a conversion, and without -0."""
    return float(f"{value:.14g}") + 0.0


def _number(header: Header, row: Row, column: Column, cell: str, mark: str | None) -> float:
    try:
        return parse_number(cell, mark)
    except AmbiguousNumber:
        message = f"{quoted(cell)} may have a decimal mark or a thousands mark"
        remedy = "Give `decimal: point` or `decimal: comma`"
    except ValueError:
        message, remedy = f"{quoted(cell)} is not a number", "Write a number alone, and keep one table in a sheet"
        if is_error(cell):
            message = "the cell holds an error, or a formula that was never calculated"
            remedy = "Mend it in Excel and save"
    raise header.grid.refusal(message, remedy, row.number, str(column))
