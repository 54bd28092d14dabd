"""Keeps the rows of one connection, by `where` and `where_not`."""

from typing import NamedTuple

from assess.design.case.combination import MOST_COMBINATIONS
from assess.design.case.load_table import LoadTable
from assess.design.loads.grid import is_error
from assess.design.loads.header import Column, Header
from assess.design.loads.layout import Layout, in_braces
from assess.design.loads.rows import Row, listed_rows
from assess.design.loads.words.patterns import matches
from assess.inputs.problems import quoted


class Filter(NamedTuple):
    column: Column
    patterns: tuple[str, ...]
    keeps: bool

    def cannot_tell(self, row: Row) -> bool:
        cell = row.text(self.column)
        return is_error(cell) or (self.keeps and not cell and "*" not in self.patterns)

    def drops(self, row: Row) -> bool:
        fits = any(matches(row.text(self.column), pattern) for pattern in self.patterns)
        return fits != self.keeps and not self.cannot_tell(row)


def filters_of(header: Header, table: LoadTable) -> list[Filter]:
    return [
        Filter(header.column(reference, setting), patterns, setting == "where")
        for setting, given in (("where", table.where), ("where_not", table.where_not))
        for reference, patterns in given.items()
    ]


def select(header: Header, layout: Layout, filters: list[Filter], rows: list[Row], notes: list[str]) -> list[Row]:
    grid = header.grid
    if not rows:
        raise grid.refusal("no row with forces stands below the header", "Give a row for each combination", header.row)
    kept = rows
    for each in filters:
        if dropped := {row.number for row in kept if each.drops(row)}:
            values = " or ".join(map(quoted, each.patterns))
            notes.append(f"Left out because {each.column} is {'not ' * each.keeps}{values}: {listed_rows(dropped)}.")
            kept = [row for row in kept if row.number not in dropped]
    for each in filters:
        _check_filter(header, each, rows, kept)
    if not kept:
        raise grid.refusal("`where` and `where_not` leave no row", "Check that their values occur together")
    _check_one_place(header, layout, filters, kept, notes)
    if len(kept) > MOST_COMBINATIONS:
        message = f"the table has {len(kept)} combinations, over the limit of {MOST_COMBINATIONS}"
        raise grid.refusal(message, "Keep those of one connection with `where`, or split them among cases")
    if continued := [row.number for row in kept if row.is_continued]:
        notes.append(f"An empty name or place was taken from the row above in {listed_rows(continued)}.")
    return kept


def _values(column: Column, rows: list[Row]) -> list[str]:
    return list(dict.fromkeys(row.text(column) for row in rows if row.text(column)))


def _check_filter(header: Header, each: Filter, rows: list[Row], kept: list[Row]) -> None:
    for row in filter(each.cannot_tell, kept):
        message = "the cell is empty or holds an error, so it is not settled whether the row counts"
        raise header.grid.refusal(message, "Fill it in", row.number, str(each.column))
    values = _values(each.column, kept or rows)
    for pattern in each.patterns if each.keeps else ():
        if not any(matches(value, pattern) for value in values):
            remedy = f"Choose among {', '.join(map(quoted, _values(each.column, rows)[:12]))}"
            message = f"no row that counts has the value {quoted(pattern)} of `where`"
            raise header.grid.refusal(message, remedy, column=str(each.column))


def _check_one_place(header: Header, layout: Layout, filters: list[Filter], rows: list[Row], notes: list[str]) -> None:
    settled = {*layout.used, *layout.ignored, *(each.column for each in filters if each.keeps)}
    for column in (column for column in header.columns if column.is_place):
        first, *others = _values(column, rows) or [""]
        if all(matches(other, first) for other in others):
            continue
        values = ", ".join(map(quoted, [first, *others[:7]])) + " and more" * (len(others) > 7)
        if column not in settled:
            reference = in_braces(column.reference)
            remedy = (
                f"Keep those of the connection, as in `where: {{{reference}: {in_braces(first)}}}`, "
                f"or verify it for all with `where: {{{reference}: '*'}}`"
            )
            raise header.grid.refusal(f"the rows belong to several places ({values})", remedy, column=str(column))
        notes.append(f"The rows belong to several places, all read with the same signs: {column} is {values}.")
