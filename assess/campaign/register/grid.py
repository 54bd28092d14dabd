"""Finds a table's header and rows in a CSV file or a sheet. The register and the tables beside it share this."""

import csv
import io
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from assess.inputs.problems import Problem, refusal
from assess.inputs.sheet_features import Cell, Merge, features_of
from assess.inputs.text import decode, fold, without_line_quotes
from assess.labfiles.text.lines import width
from assess.labfiles.units import parse_unit

Rows = list[tuple[int, list[str]]]

_TITLE_LINES = 100


@lru_cache(maxsize=1024)
def heading_key(heading: str) -> str:
    return re.sub(r"[^a-z0-9]", "", fold(heading).replace("μ", "u").replace("n/mm2", "mpa"))


class Form(NamedTuple):
    """`by_key` gives the column of each known heading. The header is the row with `first` and one of `others`."""

    by_key: Mapping[str, str]
    first: str
    others: tuple[str, ...]

    def column(self, heading: str) -> str:
        return self.by_key.get(heading_key(heading), "")

    def is_header(self, columns: set[str]) -> bool:
        return self.first in columns and not columns.isdisjoint(self.others)

    def header_index(self, rows: Rows) -> int | None:
        found = (i for i, (_, cells) in enumerate(rows[:_TITLE_LINES]) if self.is_header(set(map(self.column, cells))))
        return next(found, None)


def merges_of(data: bytes, title: str, name: str, problems: list[Problem]) -> list[Merge]:
    """Of one sheet. Its cells without a value are problems."""
    features = features_of(data, title, name)
    for cell in features.without_value[:20]:
        message = f"cell {cell} holds an error, or a formula that was never calculated"
        problems.append(Problem(name, message, "Mend it in Excel and save", cell.row + 1))
    return features.merges


def text_rows(data: bytes, name: str, form: Form) -> tuple[Rows, str]:
    """From the header on, and the separator."""
    text = without_line_quotes(decode(data, name)[0])
    lines = text.split("\n", _TITLE_LINES)[:_TITLE_LINES]
    mentions = {i: found for i, line in enumerate(lines) if form.is_header(found := _mentioned(line, form))}
    start = max(mentions, key=lambda i: (_is_header_line(lines[i], form), len(mentions[i])), default=0)
    separator = max("\t;,|", key=lines[start].count)
    if separator not in lines[start]:
        separator = " "
    lines = text.split("\n", start)
    reader = csv.reader(io.StringIO(lines[-1]), delimiter=separator, skipinitialspace=True)
    try:
        rows = [(row, [cell.strip() for cell in cells]) for row, cells in enumerate(reader, start + 1)]
    except csv.Error:
        rows = [(start + reader.line_num, ["\n" * 99])]
    for row, cells in rows:
        if "\n" not in "".join(cells):
            continue
        # An unclosed quote swallows the rows after it.
        if any("\n" in cell and cell.count("\n") + cell.count(separator) >= max(len(rows[0][1]), 8) for cell in cells):
            raise refusal(name, "a quotation mark is not closed", "Remove it, or save the file from Excel", row)
    return rows, separator


def _mentioned(line: str, form: Form) -> set[str]:
    letters = heading_key(line)
    return {column for key, column in form.by_key.items() if key in letters}


def _is_header_line(line: str, form: Form) -> bool:
    """A title may name the columns too, but not in cells of their own."""
    return form.is_header(set(map(form.column, re.split(r"[\t;,|]", line))))


def headings_and_body(rows: Rows, start: int, merges: list[Merge], form: Form) -> tuple[list[str], Rows]:
    """The headings may stand in two rows. The body has no empty rows, nor the header again."""
    headings = rows[start][1]
    body = [(row, cells) for row, cells in rows[start + 1 :] if any(cells) and cells != headings]
    first = Cell(start, list(map(form.column, headings)).index(form.first))
    if body and (_is_unit_row(body[0][1]) or any(m.first == first and m.last.row >= body[0][0] - 1 for m in merges)):
        below = body.pop(0)[1] + [""] * len(headings)
        headings = [_in_two_rows(upper, lower, form) for upper, lower in zip(headings, below, strict=False)]
    return headings[: width(headings)], body


def _in_two_rows(upper: str, lower: str, form: Form) -> str:
    """A name above its unit, or the title of a group above a name."""
    return upper if form.column(upper) else lower if form.column(lower) else f"{upper} {lower}".strip()


def _is_unit_row(cells: list[str]) -> bool:
    return all(parse_unit(cell) or not cell.strip("[]()- ") for cell in cells)


def unshifted(rows: Rows, columns: int, name: str, problems: list[Problem]) -> Rows:
    """In a text file one separator too many moves every later cell of its row under the wrong heading."""
    lengths = [len(cells) for _, cells in rows]
    usual = max(set(lengths), key=lengths.count, default=0)
    kept = []
    for row, cells in rows:
        if width(cells) > columns or len(cells) > max(usual, columns):
            remedy = "Put text and numbers that contain the separator in quotes, or add the missing heading"
            problems.append(Problem(name, f"the row has {len(cells)} cells under {columns} headings", remedy, row))
        else:
            kept.append((row, cells))
    return kept
