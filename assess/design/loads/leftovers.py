"""The columns that give nothing. No force may go missing unseen."""

import re

from assess.design.loads.header import Column, Header
from assess.design.loads.layout import Layout, in_braces
from assess.design.loads.rows import Row
from assess.design.loads.words import vocabulary
from assess.design.loads.words.units import is_other_unit
from assess.inputs.numbers import is_number
from assess.inputs.problems import quoted

_ZERO = re.compile(r"[-+−–]?0*[.,]?0*(?:(?<=0)[eE][-+]?\d+)?")
_FIGURE_WITH_UNIT = re.compile(r"[-+−]?\d[\d.,]* ?(?:[kM]?N|%)\S*")


def account_for_columns(
    header: Header, layout: Layout, filtered: list[Column], rows: list[Row], notes: list[str]
) -> None:
    idle = []
    for column in header.columns:
        if column in layout.used:
            continue
        loaded = [row for row in rows if not _ZERO.fullmatch(row.text(column))]
        if column in layout.ignored:
            notes.append(_ignored(header, column, bool(loaded)))
        elif column.is_force and not loaded:
            notes.append(f"Left out because it is zero or empty in every row that counts: {column}.")
        elif column.is_force:
            raise _unaccounted(header, column, loaded[0], "a force that would go unverified")
        elif column not in filtered:
            figures = [row for row in rows if _is_figure(row.text(column))]
            if figures and not _is_harmless(column):
                raise _unaccounted(header, column, figures[0], "a figure that may be a load or a factor")
            if any(row.text(column) for row in rows):
                idle.append(str(column))
    if idle:
        notes.append(f"Left out because they give no force: {', '.join(idle)}.")


def _is_figure(cell: str) -> bool:
    return is_number(cell) or bool(_FIGURE_WITH_UNIT.fullmatch(cell))


def _is_harmless(column: Column) -> bool:
    has_other_unit = any(is_other_unit(unit) and unit != "%" for unit in column.units)
    return column.is_place or has_other_unit or any(map(vocabulary.names_a_counter, column.aliases))


def _is_torsion(header: Header, column: Column) -> bool:
    """Among three moments, that about x is as a rule the one about the member's axis."""
    keys = {vocabulary.key(each.label) for each in header.columns}
    return vocabulary.names_torsion(column.label) or (vocabulary.key(column.label) == "mx" and {"my", "mz"} <= keys)


def _ignored(header: Header, column: Column, is_loaded: bool) -> str:
    note = f"Left out as the case asks: {column}."
    if _is_torsion(header, column):
        return f"{note} Torsion is not verified."
    return note + " Its forces are not zero, and are not verified." * (column.is_force and is_loaded)


def _unaccounted(header: Header, column: Column, row: Row, what: str) -> Exception:
    remedy = f"Name the column in `columns`, or leave it out with `ignore: [{in_braces(column.reference)}]`"
    remedy += ". Torsion is not verified" * _is_torsion(header, column)
    return header.grid.refusal(f"{quoted(row.text(column))} is {what}", remedy, row.number, str(column))
