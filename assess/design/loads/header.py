"""Finds the header below the titles, and gives each column its heading and unit."""

from collections.abc import Collection
from typing import NamedTuple

from assess.design.loads.grid import Grid, is_error, shown
from assess.design.loads.words import vocabulary
from assess.design.loads.words.units import is_load_unit, is_unit_row, parse_unit, split_unit, unit_in_cell
from assess.design.loads.words.vocabulary import key
from assess.inputs import limits
from assess.inputs.numbers import is_number
from assess.inputs.problems import nearest, quoted
from assess.inputs.sheet_features import Cell

TITLE_ROWS = 200


class Column(NamedTuple):
    """`label` is the heading without its unit. `units` has all that the header states, the nearest first."""

    place: int
    heading: str
    label: str
    units: tuple[str, ...]
    aliases: tuple[str, ...]

    @property
    def letter(self) -> str:
        return str(Cell(0, self.place)).removesuffix("1")

    @property
    def is_force(self) -> bool:
        return vocabulary.names_a_force(self.label) or any(map(is_load_unit, self.units))

    @property
    def is_place(self) -> bool:
        return not self.is_force and any(map(vocabulary.names_a_place, self.aliases))

    @property
    def reference(self) -> str:
        """What to call it in the case."""
        return self.label or f"column {self.letter}"

    def __str__(self) -> str:
        return f"column {self.letter} {quoted(self.heading)}" if self.heading else f"column {self.letter}"


class Header(NamedTuple):
    """It takes up `grid.rows[start:end]`. `row` is that of the headings, as Excel counts."""

    grid: Grid
    start: int
    end: int
    row: int
    columns: list[Column]

    @property
    def titles(self) -> list[str]:
        return [" ".join(map(shown, filter(None, cells))) for cells in self.grid.rows[: self.row - 1] if any(cells)]

    def known_as(self, keys: Collection[str]) -> list[Column]:
        """In the order of the keys."""
        found = (column for each in keys for column in self.columns if each in map(key, column.aliases))
        return [column for column in dict.fromkeys(found) if not column.is_force]

    def column(self, reference: str, setting: str) -> Column:
        found = (
            [column for column in self.columns if reference in (column.heading, *column.aliases)]
            or [column for column in self.columns if key(reference) in filter(None, map(key, column.aliases))]
            or [column for column in self.columns if key(reference) == key(f"column {column.letter}")]
        )
        if len(found) > 1:
            message = f"{quoted(reference)} in `{setting}` fits {' and '.join(map(str, found[:5]))}"
            raise self.grid.refusal(message, f"Write `column {found[0].letter}` or the other letter", self.row)
        if not found:
            labels = [column.label for column in self.columns if column.label]
            match = nearest(reference, labels)
            remedy = f"Did you mean {quoted(match)}? " * bool(match) + f"Use {', '.join(map(quoted, labels[:30]))}"
            raise self.grid.refusal(f"no column is headed {quoted(reference)}, as `{setting}` has it", remedy, self.row)
        return found[0]


def find_headings(rows: list[list[str]], mapped: Collection[str]) -> tuple[int, int] | None:
    """How well the best row above the first figures names forces, and its index."""
    wanted = {key(reference) for reference in mapped}
    best: tuple[int, int] | None = None
    places: list[int] = []
    for index, cells in enumerate(rows[:TITLE_ROWS]):
        if any(is_number(cells[place]) for place in places if place < len(cells)):
            break
        if best and is_unit_row(cells):
            continue
        scores = [_score(cell, wanted) for cell in cells[: limits.COLUMNS]]
        score = sum(scores) - 2 * sum(map(is_number, cells))
        if any(each > 1 for each in scores) and score > (best[0] if best else 0):
            best, places = (score, index), [place for place, each in enumerate(scores) if each > 1]
    return best


def _score(cell: str, wanted: set[str]) -> int:
    if not cell or len(cell) > 200:
        return 0
    label, unit = split_unit(cell)
    if vocabulary.is_symbol(label):
        return 5
    if {key(cell), key(label)} & wanted:
        return 4
    if label and (vocabulary.names_a_force(label) or is_load_unit(unit)):
        return 2
    return int(vocabulary.names_a_counter(label) or vocabulary.names_a_place(label))


def read_header(grid: Grid, index: int) -> Header:
    main = grid.rows[index]
    has_upper = index > 0 and _is_upper_row(grid.rows[index - 1], main)
    below = next((each for each in range(index + 1, len(grid.rows)) if any(grid.rows[each])), index)
    has_lower = below > index and _is_lower_row(grid.rows[below], main)
    width = max(map(len, grid.rows[index:]))
    if width > limits.COLUMNS:
        raise grid.refusal(f"the table has more than {limits.COLUMNS} columns", "Export fewer columns")
    upper, main, lower = (
        cells + [""] * (width - len(cells))
        for cells in (grid.rows[index - 1] * has_upper, main, grid.rows[below] * has_lower)
    )
    columns, group = [], ""
    for place in range(width):
        group = upper[place] or group
        columns.append(_column(place, upper[place], group, main[place], lower[place]))
    if {"dx", "case"} <= {key(column.label) for column in columns}:  # as in SCIA, where `Name` is the member's
        columns = [each._replace(aliases=("Member",)) if each.label == "Name" else each for each in columns]
    return Header(grid, index - has_upper, (below if has_lower else index) + 1, index + 1, columns)


def _is_upper_row(cells: list[str], main: list[str]) -> bool:
    """Titles of groups, such as `Forces [kN]`. A title of the table begins in its first column and stands alone."""
    filled = [place for place, cell in enumerate(cells) if cell]
    first = next(place for place, cell in enumerate(main) if cell)
    return any(place > first for place in filled) and not any(map(is_number, cells))


def _is_lower_row(cells: list[str], main: list[str]) -> bool:
    """Units, known or not, under the forces."""
    if any(is_number(cell) or is_error(cell) for cell in cells):
        return False
    under_forces = [cell for cell, above in zip(cells, main, strict=False) if _score(above, set()) > 1]
    return is_unit_row(cells) or any(is_load_unit(unit_in_cell(cell)) for cell in under_forces)


def _column(place: int, upper: str, group: str, main: str, lower: str) -> Column:
    heading = main or upper
    label, unit = split_unit(heading)
    units = [unit, "" if lower == main != "N" else unit_in_cell(lower)]
    if main and vocabulary.names_a_force(label):
        above = unit_in_cell(upper) if upper != main and is_load_unit(unit_in_cell(upper)) else split_unit(upper)[1]
        units.append(above if is_load_unit(above) else "")
        if not any(units) and _spans(split_unit(group)[1], label):
            units.append(split_unit(group)[1])
    aliases = [heading, label]
    if main and upper and upper != main:
        aliases += [f"{upper} {main}", f"{upper} {label}", upper]
        if key(label) in {"no", "nr", "name"} and (vocabulary.names_a_place(upper) or key(upper) in vocabulary.NAMES):
            heading = label = f"{upper} {main}"
            aliases = [heading, upper]
    return Column(place, heading, label, tuple(filter(None, units)), tuple(filter(None, aliases)))


def _spans(unit: str, label: str) -> bool:
    """Whether a group's unit, stated further left, is meant for this column too."""
    known = parse_unit(unit)
    is_moment = "moment" in key(label) or key(label).startswith(("m", "t"))
    return known.is_moment == is_moment if known else is_load_unit(unit)
