"""Splits lines into cells, finds the separator, and tells data from text."""

import csv
import re
from typing import NamedTuple

from assess.labfiles.clock import is_stamp
from assess.labfiles.numbers import MISSING, is_number

BLANKS = " "
SEPARATORS = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma", BLANKS: "blanks"}
_BETWEEN_BLANKS = re.compile(r'"([^"]*)"|(\S+)')
_HEADING_AND_NUMBERS = re.compile(r"(?:[^\n]*\n){1,2}[-0-9.,\n]{400,}")
_PLAIN_ROW = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]{1,30})?(?:,-?[0-9]{1,20}(?:\.[0-9]{1,30})?)+")
_SAMPLED_LINES = 5


class Layout(NamedTuple):
    separator: str
    labelled: bool  # data rows begin with text, such as the specimen's name


def split(line: str, separator: str) -> list[str]:
    if '"' not in line:
        return line.split() if separator == BLANKS else [cell.strip() for cell in line.split(separator)]
    if separator == BLANKS:
        return [inside or bare for inside, bare in _BETWEEN_BLANKS.findall(line)]
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    return [cell.strip() for cell in cells]


def width(cells: list[str]) -> int:
    """The number of cells up to the last one that is filled."""
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return end


def is_value(cell: str) -> bool:
    return is_number(cell) or is_stamp(cell)


def values_in(cells: list[str]) -> list[bool]:
    """For each filled cell, whether it is a number or a time."""
    return [is_value(cell) for cell in cells if cell.lower() not in MISSING]


def is_data(cells: list[str], labelled: bool) -> bool:
    values = values_in(cells)
    if labelled:
        return sum(values) >= 2
    return bool(values) and values[0] and (2 * sum(values) >= len(values) or sum(values) >= 3)


def find_layout(text: str) -> Layout | None:
    """The separator under which lines from the bulk of the text fall into the most numbers."""
    if len(text) > 4000 or _HEADING_AND_NUMBERS.fullmatch(text):  # no block of results can mislead a sample
        spots = (len(text) * (n + 3) // (_SAMPLED_LINES + 3) for n in range(_SAMPLED_LINES))
        sample = [_line_at(text, spot) for spot in spots]
        if all(map(_PLAIN_ROW.fullmatch, sample)):
            return Layout(",", False)
        layout, score = _best_layout(sample)
        if score > 0.7 * len(sample):
            return layout
    return _best_layout(text[-60_000:].split("\n")[-300:] + text[:60_000].split("\n")[:300])[0]


def _line_at(text: str, position: int) -> str:
    end = text.find("\n", position)
    return text[text.rfind("\n", 0, position) + 1 : end if end >= 0 else len(text)]


def _best_layout(lines: list[str]) -> tuple[Layout | None, float]:
    best, best_score = None, 0.0
    for separator in SEPARATORS:
        rows = [values_in(split(line, separator)) for line in lines if separator in line]
        rows = [values for values in rows if sum(values) >= 2]
        score = sum(sum(values) / len(values) for values in rows)
        # Commas and blanks also stand inside cells, so they have to do clearly better than a tab or semicolon.
        if score > best_score * (1.5 if best and best.separator != "," else 1.0):
            best, best_score = Layout(separator, 2 * sum(values[0] for values in rows) < len(rows)), score
    return best, best_score
