"""Finds the register's header and rows in a CSV file or a workbook. The cells stay text."""

import csv
import io
import re
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from assess.campaign.register import summaries
from assess.campaign.register.columns import COLUMNS, CONDITION_COLUMNS
from assess.campaign.register.merges import Rows, spread
from assess.campaign.register.spellings import is_error
from assess.inputs import limits
from assess.inputs.problems import InputError, Problem, nearest, quoted, refusal
from assess.inputs.sheet_features import Cell, Merge, features_of
from assess.inputs.text import decode, fold, without_line_quotes
from assess.inputs.workbook import is_workbook, read_sheets
from assess.labfiles.text.lines import width
from assess.labfiles.units import parse_unit

_TITLE_LINES, _LARGEST_GROUP = 100, 30


class Sheet(NamedTuple):
    """`columns` are the register's own names where a heading is one, else the lab's heading."""

    columns: list[str]
    rows: Rows
    decimal: str | None
    problems: list[Problem]


@lru_cache(maxsize=1024)
def _key(heading: str) -> str:
    return re.sub(r"[^a-z0-9]", "", fold(heading).replace("μ", "u").replace("n/mm2", "mpa"))


# The optional columns whose absence changes a result.
_STEMS = {"batch": "batch", "exclu": "exclude", "temp": "temperature_C"}
_BY_KEY = {_key(name): name for name in COLUMNS}


def read_sheet(data: bytes, name: str) -> Sheet:
    problems: list[Problem] = []
    decimal, merges = None, list[Merge]()
    if is_workbook(data):
        rows, merges = _workbook_rows(data, name, problems)
    else:
        rows, separator = _text_rows(data, name)
        decimal = "." if separator == "," else None
    start = _header_index(rows)
    if start is None:
        raise refusal(name, "no row has the headings test_id and series", "Start from the register of `assess init`")
    if len(rows) > limits.REGISTER_ROWS:
        raise refusal(name, f"the register has more than {limits.REGISTER_ROWS} rows", "Split the campaign")
    header_row, headings = rows[start]
    body = [(row, cells) for row, cells in rows[start + 1 :] if any(cells) and cells != headings]
    if body and (_is_unit_row(body[0][1]) or _is_merged_down(headings, merges, start, body[0][0] - 1)):
        below = body.pop(0)[1] + [""] * len(headings)
        headings = [_in_two_rows(upper, lower) for upper, lower in zip(headings, below, strict=False)]
    columns = _columns(headings[: width(headings)], name, header_row, problems)
    body, of_merges = spread(body, merges, columns, name)
    body = _specimens_among(body, columns, name, problems)
    counted = {row for row, _ in body}
    problems += [problem for problem in of_merges if problem.row in counted]
    if not is_workbook(data):
        body = _unshifted(body, len(columns), name, problems)
    return Sheet(columns, body, decimal, problems)


def _is_merged_down(headings: list[str], merges: list[Merge], header: int, below: int) -> bool:
    cells = (Cell(header, column) for column, heading in enumerate(headings) if _key(heading) == "testid")
    first = next(cells)
    return any(merge.first == first and merge.last.row >= below for merge in merges)


def _in_two_rows(upper: str, lower: str) -> str:
    """A name above its unit, or the title of a group above a name."""
    return upper if _key(upper) in _BY_KEY else lower if _key(lower) in _BY_KEY else f"{upper} {lower}".strip()


def _specimens_among(rows: Rows, columns: list[str], name: str, problems: list[Problem]) -> Rows:
    filled = {row: {column: cell for column, cell in zip(columns, cells, strict=False) if cell} for row, cells in rows}
    rows = [(row, cells) for row, cells in rows if not summaries.is_summary(filled[row])]
    while rows and summaries.is_footer(filled[rows[-1][0]]):
        rows.pop()
    above: list[dict[str, str]] = []
    for row, _ in rows:
        if summaries.may_be_summary(filled[row], above):
            remedy = "If it is a test, give it an id like the others; if not, delete the row"
            problems.append(Problem(name, "the row may be a test or sum up others", remedy, row, "test_id"))
        above = [filled[row], *above[:_LARGEST_GROUP]]
    return [(row, cells) for row, cells in rows if not _is_comment(cells)]


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("#") and width(cells) == 1 and not is_error(cells[0])


def _header_index(rows: Rows) -> int | None:
    found = (i for i, (_, cells) in enumerate(rows[:_TITLE_LINES]) if {"testid", "series"} <= set(map(_key, cells)))
    return next(found, None)


def _workbook_rows(data: bytes, name: str, problems: list[Problem]) -> tuple[Rows, list[Merge]]:
    sheets = {title: list(enumerate(rows, 1)) for title, rows in read_sheets(data, name).items()}
    titles = [title for title, rows in sheets.items() if _header_index(rows) is not None]
    if len(titles) > 1:
        raise refusal(name, f"the sheets {', '.join(map(quoted, titles))} each hold a register", "Keep one")
    if not titles:
        return [], []
    features = features_of(data, titles[0], name)
    for cell in features.without_value[:20]:
        message = f"cell {cell} holds an error, or a formula that was never calculated"
        problems.append(Problem(name, message, "Mend it in Excel and save", cell.row + 1))
    return sheets[titles[0]], features.merges


def _text_rows(data: bytes, name: str) -> tuple[Rows, str]:
    text = without_line_quotes(decode(data, name)[0])
    lines = text.split("\n", _TITLE_LINES)[:_TITLE_LINES]
    mentions = [i for i, line in enumerate(lines) if "testid" in _key(line) and "series" in _key(line)]
    start = max(mentions, key=lambda i: sum(key in _key(lines[i]) for key in _BY_KEY), default=0)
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
            raise refusal(name, "a quotation mark is not closed", "Remove it, or save the register from Excel", row)
    return rows, separator


def _is_unit_row(cells: list[str]) -> bool:
    return all(parse_unit(cell) or not cell.strip("[]()- ") for cell in cells)


def _columns(headings: list[str], name: str, row: int, problems: list[Problem]) -> list[str]:
    columns = [_BY_KEY.get(_key(heading), heading) for heading in headings]
    # A lab may have had headings like these before they were read, and their absence goes unseen nowhere.
    unmissed = {*CONDITION_COLUMNS, "temperature_file", *["time_offset_s"] * ("temperature_file" not in columns)}
    absent = [known for known in COLUMNS if known not in columns and known not in unmissed]
    for index, column in enumerate(columns):
        if column in COLUMNS and column in columns[:index]:
            raise InputError(Problem(name, "the column stands twice", "Keep one of them", row, column))
        if column and column not in COLUMNS and (match := _misspelt(column, absent)):
            # Kept as a remark, a misspelt `exclude` or `temperature_C` would change the result unseen.
            remedy = f"Call it `{match}`, with values in that unit, or give it a name that is clearly different"
            problems.append(Problem(name, f"the heading is nearly `{match}`", remedy, row, column))
    return _told_apart(columns)


def _told_apart(columns: list[str]) -> list[str]:
    """A second `Remark` becomes `Remark (2)`."""
    distinct: list[str] = []
    for column in columns:
        others = (name for n in count(2) if (name := f"{column} ({n})") not in {*columns, *distinct})
        distinct.append(next(others) if column and column in distinct else column)
    return distinct


def _misspelt(heading: str, absent: list[str]) -> str | None:
    without_unit = {_key(name.rpartition("_")[0]): name for name in absent if parse_unit(name.rpartition("_")[2])}
    by_stem = (name for stem, name in _STEMS.items() if _key(heading).startswith(stem) and name in absent)
    return without_unit.get(_key(heading)) or next(by_stem, None) or nearest(heading, absent, cutoff=0.85)


def _unshifted(rows: Rows, columns: int, name: str, problems: list[Problem]) -> Rows:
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
