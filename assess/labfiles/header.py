"""Finds the names and units among the lines above a block of numbers."""

import re
from functools import lru_cache

from assess.labfiles.lines import BLANKS, SEPARATORS, is_value, split, width
from assess.labfiles.table import Heading
from assess.labfiles.units import parse_unit, split_unit
from assess.labfiles.vocabulary import kinds

Header = tuple[Heading, ...]

_UNIT_ROW_LABELS = {"y_unit_label", "unit", "units", "einheit", "unité", "unità", "unidad", "jednostka", "eenheid"}
_CHANNEL_KINDS = {"time", "load", "displacement", "slip", "machine", "position", "cycle", "current", "potential"}
_KINDS_OF = {"force": {"load"}, "length": {"displacement", "slip", "machine", "position"}, "current": {"current"}}


@lru_cache(maxsize=256)
def find_header(lines: tuple[str, ...], separator: str, columns: int) -> Header | None:
    """The row that looks most like channel names, with its units; among equals the one nearest to the data.

    `columns` is the number of filled columns in the data.
    """
    rows = [cells for line in lines if width(cells := _cells(line, separator, columns))]
    best, best_score = None, 0.0
    for index, cells in enumerate(rows):
        if not _is_name_row(cells):
            continue
        units = next((row for row in rows[index + 1 : index + 3] if _is_unit_row(row)), None)
        if units and index + 1 < len(rows) and units is not rows[index + 1] and _names_channels(rows[index + 1]):
            units = None  # they belong to the row in between
        header = _headings(cells, units or _stray_units(rows, columns))
        known = {heading.name for heading in header if kinds(heading.name) & _CHANNEL_KINDS}
        with_unit = sum(bool(heading.unit) for heading in header)
        fits = width(cells) >= columns
        if not fits and len(known) < 2:
            continue
        score = (1 + min(len(known), 2) + min(with_unit, 2) + min(sum(map(_is_consistent, header)), 2)) * (
            1 if fits else 0.6
        )
        if score >= best_score and (score > 1 or index == len(rows) - 1):
            best, best_score = header, score
    return best


def names_channels(header: Header | None) -> bool:
    return header is not None and _names_channels([heading.name for heading in header])


def _is_consistent(heading: Heading) -> bool:
    """A force in kN, not a force transducer in mV/V."""
    unit = parse_unit(heading.unit)
    return unit is not None and bool(kinds(heading.name) & _KINDS_OF.get(unit.dimension, set()))


def _cells(line: str, separator: str, columns: int) -> list[str]:
    line = re.sub(r"^\s*[#%!] ?(?![\t;,])", "", line)
    cells = split(line, separator)
    if separator != BLANKS and width(cells) > 1:
        return cells
    # Names with blanks in them, or a header with another separator than its data.
    ways = [
        *(split(line, other) for other in SEPARATORS if other != BLANKS),
        re.split(r"\s{2,}", line.strip()),
        re.findall(r"[^\s\[(][^\[(]{0,80}[\[(][^\])]{0,20}[\])]", line),
        re.split(r"\s+(?![\[(])", line.strip()),
    ]
    if separator != BLANKS:
        ways = ways[:4]
    return cells if len(cells) == columns and '"' in line else next((w for w in ways if width(w) == columns), cells)


def _names_channels(cells: list[str]) -> bool:
    return sum(bool(kinds(cell) & _CHANNEL_KINDS) for cell in cells) >= 2


def _is_name_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    words = sum(not is_value(cell) for cell in filled)
    return words >= 2 and not _is_unit_row(cells) and (2 * words > len(filled) or _names_channels(cells))


def _is_unit_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell and cell.lower() not in _UNIT_ROW_LABELS]
    units = sum(parse_unit(cell) is not None for cell in filled)
    return units > 0 and 2 * units >= len(filled) and not any(map(is_value, filled)) and not _names_channels(cells)


def _stray_units(rows: list[list[str]], columns: int) -> list[str]:
    """A labelled row of units elsewhere in the header, as LabVIEW writes it, or one on top of the names."""
    for cells in rows:
        if cells[0].lower() in _UNIT_ROW_LABELS and len(cells) >= columns:
            return ["s" if cells[0] == "Y_Unit_Label" else "", *cells[1:]]
    return rows[0] if len(rows) == 2 and _is_unit_row(rows[0]) else []


def _headings(names: list[str], units: list[str]) -> Header:
    headings = []
    for index, text in enumerate(names[: width(names)]):
        below = units[index].strip("[]() ") if index < len(units) else ""
        name, unit = split_unit(text)
        if below.strip("-") and below.lower() not in _UNIT_ROW_LABELS:
            name, unit = (name if parse_unit(unit) == parse_unit(below) else text), below
        headings.append(Heading(text, name, unit))
    return tuple(headings)
