"""Splits lines into cells, finds the separator, and tells data from text."""

import csv
import re
from typing import NamedTuple

from assess.inputs.numbers import MISSING, is_number
from assess.labfiles.clock import is_stamp, without_inner_blanks
from assess.labfiles.headings import record_unit
from assess.labfiles.marks import is_overflow_word

BLANKS = " "
SEPARATORS = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma", BLANKS: "blanks"}
_BETWEEN_BLANKS = re.compile(r'"([^"]*)"|(\S+)')
_HEADING_AND_NUMBERS = re.compile(r"(?:[^\n]*\n){1,2}[-0-9.,\n]{400,}")
_PLAIN_ROW = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]{1,30})?(?:,-?[0-9]{1,20}(?:\.[0-9]{1,30})?)+")
_SAMPLED_LINES = 5
_QUANTITY = re.compile(
    r"(?:[^\W\d]\w{0,11} ?= ?)?([-+−]?[\d.,][\d.,'’ \xa0\u202f]*(?:[eE][-+]?\d+)?)\s*([^\d\s.,][^\d\s]{0,11})"
)
_LOOSE_SIGN = re.compile(r"^([-+]) +(?=[\d.,]+(?:[eE][-+]?\d+)?(?: ?[^\d\s]+)?$)")
_LOOSE_SIGNS = re.compile(r"(?<!\S)([-+]) +(?=\d)")


class Layout(NamedTuple):
    separator: str
    labelled: bool  # data rows begin with text, such as the specimen's name
    has_units: bool = False  # in the cells


def split(line: str, separator: str) -> list[str]:
    if separator == BLANKS:
        return _between_blanks(line)
    if '"' in line:
        cells = [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])]
    else:
        cells = [cell.strip() for cell in line.split(separator)]
    return with_signs_attached(cells, line)


def with_signs_attached(cells: list[str], text: str) -> list[str]:
    """`+ 10.13`, as loggers pad their numbers. `text` is what the cells were cut from."""
    if "+ " not in text and "- " not in text:
        return cells
    return [_LOOSE_SIGN.sub(r"\1", cell) if cell[1:2] == " " else cell for cell in cells]


def _between_blanks(line: str) -> list[str]:
    """Blanks also stand within a date, before AM and PM, after a sign and before a unit."""
    if ":" in line:
        line = without_inner_blanks(line)
    if "+ " in line:  # without a plus, a lone minus is a missing value
        line = _LOOSE_SIGNS.sub(r"\1", line)
    if '"' in line:
        return [inside or bare for inside, bare in _BETWEEN_BLANKS.findall(line)]
    cells = line.split()
    if len(cells) < 4 or cells[-1][-1].isdigit() + cells[-2][-1].isdigit() + cells[1][-1].isdigit() == 3:
        return cells
    joined = cells[:1]
    for cell in cells[1:]:
        if not cell[-1].isdigit() and record_unit(cell) and is_number(joined[-1]):
            joined[-1] += f" {cell}"
        else:
            joined.append(cell)
    is_data_row = len(joined) <= len(cells) - 2 and all(is_value(c) or quantity(c) or is_gap(c) for c in joined)
    return joined if is_data_row else cells


def width(cells: list[str]) -> int:
    """The number of cells up to the last one that is filled."""
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return end


def filled_width(line: str, separator: str) -> int:
    if separator != BLANKS and line[-1:].isdigit() and '"' not in line:
        return line.count(separator) + 1
    return width(split(line, separator))


def is_value(cell: str) -> bool:
    return is_number(cell) or is_stamp(cell)


def is_gap(cell: str) -> bool:
    """Whether it stands in place of a reading."""
    return cell.lower() in MISSING or is_overflow_word(cell)


def quantity(cell: str) -> tuple[str, str] | None:
    """`10,13 kN` as its number and its unit."""
    found = _QUANTITY.fullmatch(cell) if len(cell) < 60 else None
    return (number, found[2]) if found and record_unit(found[2]) and is_number(number := found[1].strip()) else None


def values_in(cells: list[str], has_units: bool = False) -> list[bool]:
    """For each cell that is no gap, whether it is a number or a time."""
    values = [is_value(cell) or (has_units and quantity(cell) is not None) for cell in cells]
    return [value for value, cell in zip(values, cells, strict=True) if value or not is_gap(cell)]


def is_data(cells: list[str], layout: Layout) -> bool:
    values = values_in(cells, layout.has_units)
    if layout.labelled:
        return sum(values) >= 2
    return bool(values) and values[0] and (2 * sum(values) >= len(values) or sum(values) >= 3)


def find_layout(text: str) -> Layout | None:
    """The separator under which lines from the bulk of the text fall into the most numbers."""
    if len(text) > 4000 or _HEADING_AND_NUMBERS.fullmatch(text):  # no block of results can mislead a sample
        spots = (len(text) * (n + 3) // (_SAMPLED_LINES + 3) for n in range(_SAMPLED_LINES))
        sample = [line_at(text, spot) for spot in spots]
        if all(map(_PLAIN_ROW.fullmatch, sample)):
            return Layout(",", False)
        layout, score = best_layout(sample)
        if score > 0.7 * len(sample):
            return layout
    return best_layout(text[-60_000:].split("\n")[-300:] + text[:60_000].split("\n")[:300])[0]


def line_at(text: str, position: int) -> str:
    end = text.find("\n", position)
    return text[text.rfind("\n", 0, position) + 1 : end if end >= 0 else len(text)]


def best_layout(lines: list[str]) -> tuple[Layout | None, float]:
    best, best_score = None, 0.0
    for separator in SEPARATORS:
        cells = [split(line, separator) for line in lines if separator in line]
        rows = [values for each in cells if sum(values := values_in(each)) >= 2]
        has_units = False
        if sum(map(all, rows)) <= len(cells) / 2 < sum(any(map(quantity, each)) for each in cells):
            rows, has_units = [values for each in cells if sum(values := values_in(each, True)) >= 2], True
        score = sum(sum(values) / len(values) for values in rows)
        # Commas and blanks also stand inside cells, so they have to do clearly better than a tab or semicolon.
        if score > best_score * (1.5 if best and best.separator != "," else 1.0):
            best, best_score = Layout(separator, 2 * sum(values[0] for values in rows) < len(rows), has_units), score
    return best, best_score
