"""Finds the names and units among the lines above a block of numbers."""

import re
from functools import lru_cache

from assess.inputs.numbers import is_number
from assess.labfiles.headings import record_unit, split_unit, with_factor
from assess.labfiles.table import Heading
from assess.labfiles.text.channel_settings import channel_number, channel_settings
from assess.labfiles.text.lines import BLANKS, SEPARATORS, is_value, split, width
from assess.labfiles.units import parse_unit
from assess.labfiles.vocabulary import kinds

Header = tuple[Heading, ...]

_UNIT_ROW_LABELS = {"y_unit_label", "unit", "units", "einheit", "unité", "unità", "unidad", "jednostka", "eenheid"}
_CHANNEL_KINDS = {"time", "load", "displacement", "slip", "machine", "position", "cycle", "current", "potential"}
_KINDS_OF = {
    "time": {"time"},
    "force": {"load"},
    "weight": {"load"},
    "length": {"displacement", "slip", "machine", "position"},
    "current": {"current"},
}
_PROPERTY = re.compile(r"(?:: | =).*[^\])]$")  # "Sensor: U10M 250 kN" describes a channel and does not name it


@lru_cache(maxsize=256)
def find_header(lines: tuple[str, ...], separator: str, columns: int) -> Header | None:
    """The row that looks most like channel names, with its units; among equals the one nearest to the data.

    `columns` is the number of filled columns in the data.
    """
    rows = [cells for line in lines if width(cells := _cells(line, separator, columns))]
    if numbered := _numbered_channels(lines, rows, columns):
        return numbered
    best, best_score, best_index = None, 0.0, 0
    for index, cells in enumerate(rows):
        if not _is_name_row(cells):
            continue
        units = next((row for row in rows[index + 1 : index + 3] if _is_unit_row(row)), None)
        if units and index + 1 < len(rows) and units is not rows[index + 1] and cells_name_channels(rows[index + 1]):
            units = None  # they belong to the row in between
        is_last = index == len(rows) - 1 or (index == len(rows) - 2 and units is not None)
        if units and separator == BLANKS and len(units) < len(cells):
            units = _aligned(cells, units)
        header = _headings(cells, units or _stray_units(rows, columns))
        known = {heading.name for heading in header if kinds(heading.name) & _CHANNEL_KINDS}
        with_unit = sum(bool(heading.unit) for heading in header)
        fits = width(cells) >= columns
        if not fits and len(known) < 2:
            continue
        score = (1 + min(len(known), 2) + min(with_unit, 2) + min(sum(map(is_consistent, header)), 2)) * (
            1 if fits else 0.6
        )
        if 2 * sum(bool(_PROPERTY.search(cell)) for cell in cells) > len(header):
            score /= 2
        elif best and is_last and fits and _ends_results(header, rows[best_index + 1 : index]):
            return header
        if score >= best_score and (score > 1 or index == len(rows) - 1):
            best, best_score, best_index = header, score, index
    if rows and width(rows[-1]) == columns and _is_unit_row(rows[-1]) and best is None:
        return _headings(rows[-1], rows[-1])  # units alone
    return best


def _numbered_channels(lines: tuple[str, ...], rows: list[list[str]], columns: int) -> Header | None:
    """`CH1`, `CH2` on top of the data, perhaps over a row that holds their units among other words."""
    for names, *below in (rows[-n:] for n in (1, 2) if len(rows) >= n):
        numbers = [channel_number(cell) for cell in names[: width(names)]]
        units = [*(below[0] if below else ()), *[""] * len(names)]
        own_units = [unit for unit, number in zip(units, numbers, strict=False) if number and unit]
        if (
            not any(numbers)
            or len(numbers) < columns
            or 2 * sum(not record_unit(u) for u in own_units) > len(own_units)
        ):
            continue
        settings = channel_settings(lines[: -1 - len(below)])
        if any(any(settings.get(number or "", ())) for number in numbers) or (own_units and not _is_unit_row(units)):
            headings = _headings(names, [unit if record_unit(unit) else "" for unit in units])
            named = (settings.get(number or "", ("", "")) for number in numbers)
            return tuple(
                Heading(heading.text, name or heading.name, heading.unit or unit)
                for heading, (name, unit) in zip(headings, named, strict=True)
            )
    settings = channel_settings(lines)  # with no header, they have to name every column
    if list(settings) == [str(n + 1) for n in range(columns)] and all(map(all, settings.values())):
        has_header = any(width(cells) >= columns and not channel_number(cells[0]) for cells in rows[-2:])
        return None if has_header else tuple(Heading(name, name, unit) for name, unit in settings.values())
    return None


def _ends_results(header: Header, between: list[list[str]]) -> bool:
    """Whether the row on top of the data heads it, although a block of results above has more telling names."""
    if len({heading.name for heading in header}) < 2:
        return False
    dimensions = {unit.dimension for heading in header if (unit := record_unit(heading.unit))}
    has_figures = any(is_number(cell) for cells in between[:2] for cell in cells)
    return len(dimensions - {"other"}) >= 2 or (has_figures and names_channels(header))


def _aligned(names: list[str], units: list[str]) -> list[str]:
    """Between blanks a missing unit leaves no cell. The names have to show where the units belong, or none has one."""
    ways = [[""] * shift + units for shift in range(len(names) - len(units) + 1)]
    fitting = [way for way in ways if sum(map(is_consistent, _headings(names, way))) >= min(len(units), 2)]
    return fitting[0] if len(fitting) == 1 else []


def names_channels(header: Header | None) -> bool:
    return header is not None and cells_name_channels([heading.name for heading in header])


def is_consistent(heading: Heading) -> bool:
    """A force in kN, not a force transducer in mV/V."""
    unit = record_unit(heading.unit)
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
        _ending_in_units(line),
        _ending_in_brackets(line),
    ]
    if separator != BLANKS:
        ways = ways[:4]
    return cells if len(cells) == columns and '"' in line else next((w for w in ways if width(w) == columns), cells)


def _ending_in_units(line: str) -> list[str]:
    """`Test time s Load in kN` as two cells."""
    cells = [""]
    for word in line.split():
        cells[-1] = f"{cells[-1]} {word}".strip()
        if word not in {"in", cells[-1]} and parse_unit(word):
            cells.append("")
    return cells


def _ending_in_brackets(line: str) -> list[str]:
    """`Timestamp Axial load (kN) LVDT 1[mm]` as three cells: of all names, only a clock's needs no unit."""
    cells = [""]
    for word in line.split():
        if kinds(cells[-1]) == {"time"} and "time" not in kinds(word) and word[0].isalpha():
            cells.append("")
        cells[-1] = f"{cells[-1]} {word}".strip()
        if word[-1] in ")]":
            cells.append("")
    return cells


def cells_name_channels(cells: list[str]) -> bool:
    return sum(bool(kinds(cell) & _CHANNEL_KINDS) for cell in cells) >= 2


def _is_name_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    words = sum(not is_value(cell) for cell in filled)
    return (
        words >= 2
        and (len(set(filled)) > 1 or bool(kinds(filled[0])))
        and not _is_unit_row(cells)
        and (2 * words > len(filled) or cells_name_channels(cells))
    )


def _is_unit_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell and cell.lower() not in _UNIT_ROW_LABELS]
    units = sum(map(_is_unit, filled))
    units += units > filled.count("s") and "t" in filled  # beside s alone, t is the time
    return units > 0 and 2 * units >= len(filled) and not any(map(is_value, filled)) and not cells_name_channels(cells)


def _is_unit(cell: str) -> bool:
    """With a factor, but no figure such as `61.7 kN`."""
    is_figure = re.match(r"[-+]?[\d.,]+ ?[^\W\deE]", cell) and not re.match(r"(?:0[.,]0*1|10+) ?[^\d.,]", cell)
    return cell != "t" and not is_figure and record_unit(cell) is not None


def _stray_units(rows: list[list[str]], columns: int) -> list[str]:
    """A labelled row of units elsewhere in the header, as LabVIEW writes it, or one on top of the names."""
    for cells in rows:
        if cells[0].lower() in _UNIT_ROW_LABELS and len(cells) >= columns:
            return ["s" if cells[0] == "Y_Unit_Label" else "", *cells[1:]]
    return rows[0] if len(rows) == 2 and _is_unit_row(rows[0]) else []


def _headings(names: list[str], units: list[str]) -> Header:
    headings = []
    for index, text in enumerate(names[: width(names)]):
        below = units[index].strip("[] ") if index < len(units) else ""
        below = below if "^(" in below and below[0] != "(" else below.strip("() ")
        name, unit = split_unit(text)
        if below.strip("-") and below.lower() not in _UNIT_ROW_LABELS:
            factor_is_above = _is_unit(unit) and not parse_unit(unit) and unit.endswith(f" {below}")
            if not factor_is_above or re.match(r"[1-9]\d* ", unit):  # a whole number is the sensor's range
                name, unit = with_factor(name if not unit or record_unit(unit) == record_unit(below) else text, below)
        headings.append(Heading(text, name, unit))
    return tuple(headings)
