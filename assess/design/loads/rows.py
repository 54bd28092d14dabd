"""The rows below the header: those with forces, and the captions and repeated headers between them."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from assess.design.loads.grid import is_error, shown
from assess.design.loads.header import Column, Header
from assess.design.loads.layout import Layout
from assess.inputs.numbers import is_number
from assess.inputs.problems import in_ranges, quoted
from assess.inputs.text import fold

_UNSPLIT_FIGURES = re.compile(r"[;,|] *[-+−]?\d|(?: [-+−]?\d[\d.,]*){2,}$")


class Row(NamedTuple):
    """`number` counts as Excel does. `is_continued` says that a name or a place comes from a row above."""

    number: int
    cells: list[str]
    is_continued: bool

    def text(self, column: Column) -> str:
        return shown(self.cells[column.place])


class Body(NamedTuple):
    rows: list[Row]
    captions: dict[int, str]


def read_body(header: Header, layout: Layout, notes: list[str]) -> Body:
    grid = header.grid
    _check_nothing_above(header, layout)
    head = {_filled(cells) for cells in grid.rows[header.start : header.end]}
    lines = [(number, cells) for number, cells in enumerate(grid.rows[header.end :], header.end + 1) if any(cells)]
    repeated = {number for number, cells in lines if _filled(cells) in head}
    lines = [(number, cells) for number, cells in lines if number not in repeated]
    captions = _captions(header, layout, lines)
    if grid.separator:
        _check_widths(header, layout, [(number, cells) for number, cells in lines if number not in captions])
    if titles := [number for number, cells in enumerate(grid.rows[: header.start], 1) if any(cells)]:
        notes.append(f"Left out as titles above the header: {listed_rows(titles)}.")
    if repeated:
        notes.append(f"Left out as repeats of the header: {listed_rows(repeated)}.")
    if captions:
        texts = [f"row {number} {quoted(text)}" for number, text in captions.items()]
        notes.append(f"Left out as text without forces: {', '.join(texts[:20])}{' and more' * (len(texts) > 20)}.")
    return Body(_continued(header, layout, lines, captions), captions)


def listed_rows(numbers: Iterable[int]) -> str:
    """As in `rows 3 to 7, 9`."""
    ranges = in_ranges(ordered := list(numbers))
    more = f" and more, {len(ordered)} in all" * (len(ranges) > 12)
    return f"row{'s' * (len(ordered) > 1)} {', '.join(ranges[:12])}{more}"


def _filled(cells: list[str]) -> tuple[tuple[int, str], ...]:
    return tuple((place, cell) for place, cell in enumerate(cells) if cell)


def _at(cells: list[str], column: Column) -> str:
    return cells[column.place] if column.place < len(cells) else ""


def _check_nothing_above(header: Header, layout: Layout) -> None:
    for number, cells in enumerate(header.grid.rows[: header.start], 1):
        if len(layout.forces) > 1 and all(is_number(_at(cells, source.column)) for source in layout.forces.values()):
            message = f"the row has figures in the columns of the forces, above the header in row {header.row}"
            raise header.grid.refusal(message, "Move it below the header, or delete it", number)


def _captions(header: Header, layout: Layout, lines: list[tuple[int, list[str]]]) -> dict[int, str]:
    """Rows without forces, except those that read like a combination whose forces are missing."""
    forces = [column for column in header.columns if column.is_force or column in layout.used[: len(layout.forces)]]
    titles = {_filled(cells) for cells in header.grid.rows[: header.start]}

    def stem(cells: list[str]) -> str:
        name = " ".join(_at(cells, column) for column in layout.names)
        return re.split(r"[\W\d_]", fold(name).strip("# "), maxsplit=1)[0] if name.strip() else "?"

    bare = {number for number, cells in lines if not any(_at(cells, column) for column in forces)}
    stems = {stem(cells) for number, cells in lines if number not in bare} - {"?"}
    captions = {}
    for (number, cells), (_, following) in zip(lines, [*lines[1:], (0, [])], strict=False):
        if number not in bare and _filled(cells) not in titles:
            continue
        filled = [shown(cell) for cell in cells if cell]
        heads_a_group = bool(following) and stem(following) == "?" and bool(layout.names)
        is_like_others = (stem(cells) in stems and not heads_a_group) or any(map(is_error, filled))
        is_unsplit = len(filled) == 1 and bool(_UNSPLIT_FIGURES.search(filled[0]))
        is_remark = _filled(cells) in titles or (filled[0].startswith("#") and not is_error(filled[0]))
        if is_remark or not (is_like_others or is_unsplit):
            captions[number] = " ".join(filled)
    return captions


def _check_widths(header: Header, layout: Layout, lines: list[tuple[int, list[str]]]) -> None:
    """One separator too many or too few moves every later cell of a row under the wrong heading."""
    headed = max(map(len, header.grid.rows[header.start : header.end]))
    usual = max(Counter(len(cells) for _, cells in lines).most_common(1), default=(0, 0))[0]
    needed = max(source.column.place for source in layout.forces.values()) + 1
    for number, cells in lines:
        if any(cells[headed:]) or not needed <= len(cells) <= max(headed, usual):
            remedy = "Give each heading one cell, and put text and numbers that contain the separator in quotes"
            raise header.grid.refusal(f"the row has {len(cells)} cells under {headed} headings", remedy, number)


def _continued(
    header: Header, layout: Layout, lines: list[tuple[int, list[str]]], captions: dict[int, str]
) -> list[Row]:
    """Programs write a member or a combination once, and leave the cell empty in its further rows."""
    names = [column.place for column in layout.names]
    carried = [column.place for column in header.columns if column.is_place or column in layout.names]
    places = [at for at in carried if at not in names]
    above: dict[int, str] = {}
    rows: list[Row] = []
    for number, given in lines:
        cells = given + [""] * (len(header.columns) - len(given))
        if number in captions:  # words among the numbers of the members end a member, and begin none
            above |= {at: cells[at] if at in names or is_number(cells[at]) else "" for at in carried if cells[at]}
            continue
        moved = next((at for at in places if cells[at] not in {"", above.get(at)}), len(cells))
        above |= {at: "" for at in places if at > moved}  # a new member does not begin at the last one's station
        is_continued = any(above.get(at) and not cells[at] for at in carried)
        has_no_name = bool(names) and not any(cells[at] for at in names)
        if layout.action and has_no_name and rows and not cells[layout.action.place] and number - 1 not in captions:
            cells[layout.action.place] = rows[-1].cells[layout.action.place]
        for at in carried:
            cells[at] = above[at] = cells[at] or above.get(at, "")
        rows.append(Row(number, cells, is_continued))
    return rows
