"""Finds the register's header and rows in a CSV file or a workbook. The cells stay text."""

from itertools import count
from typing import NamedTuple

from assess.campaign.names import DIARIES
from assess.campaign.register import summaries
from assess.campaign.register.columns import COLUMNS, CONDITION_COLUMNS
from assess.campaign.register.grid import Form, Rows, heading_key, headings_and_body, merges_of, text_rows, unshifted
from assess.campaign.register.merges import spread
from assess.campaign.register.spellings import is_error
from assess.inputs import limits
from assess.inputs.problems import InputError, Problem, nearest, quoted, refusal
from assess.inputs.sheet_features import Merge
from assess.inputs.workbook import is_workbook, read_sheets
from assess.labfiles.text.lines import width
from assess.labfiles.units import parse_unit

_LARGEST_GROUP = 30


class Sheet(NamedTuple):
    """`columns` are the register's own names where a heading is one, else the lab's heading."""

    columns: list[str]
    rows: Rows
    decimal: str | None
    problems: list[Problem]


# The optional columns whose absence changes a result.
_STEMS = {"batch": "batch", "exclu": "exclude", "temp": "temperature_C"}
_FORM = Form({heading_key(name): name for name in COLUMNS}, "test_id", ("series",))


def read_sheet(data: bytes, name: str) -> Sheet:
    problems: list[Problem] = []
    decimal, merges = None, list[Merge]()
    if is_workbook(data):
        rows, merges = _workbook_rows(data, name, problems)
    else:
        rows, separator = text_rows(data, name, _FORM)
        decimal = "." if separator == "," else None
    start = _FORM.header_index(rows)
    if start is None:
        raise refusal(name, "no row has the headings test_id and series", "Start from the register of `assess init`")
    if len(rows) > limits.REGISTER_ROWS:
        raise refusal(name, f"the register has more than {limits.REGISTER_ROWS} rows", "Split the campaign")
    headings, body = headings_and_body(rows, start, merges, _FORM)
    columns = _columns(headings, name, rows[start][0], problems)
    body, of_merges = spread(body, merges, columns, name, _FORM)
    body = _specimens_among(body, columns, name, problems)
    counted = {row for row, _ in body}
    problems += [problem for problem in of_merges if problem.row in counted]
    if not is_workbook(data):
        body = unshifted(body, len(columns), name, problems)
    return Sheet(columns, body, decimal, problems)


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


def sheets_of(data: bytes, name: str) -> dict[str, Rows]:
    return {title: list(enumerate(rows, 1)) for title, rows in read_sheets(data, name).items()}


def register_titles(sheets: dict[str, Rows]) -> list[str]:
    """A diary may have a column for the series too."""
    titles = [title for title, rows in sheets.items() if _FORM.header_index(rows) is not None]
    return [title for title in titles if heading_key(title) not in map(heading_key, DIARIES)] or titles


def has_no_rows(data: bytes, name: str) -> bool:
    """Whether this is a sound register with nothing under its headings."""
    try:
        sheet = read_sheet(data, name)
    except InputError:
        return False
    return not sheet.rows and not sheet.problems


def _workbook_rows(data: bytes, name: str, problems: list[Problem]) -> tuple[Rows, list[Merge]]:
    sheets = sheets_of(data, name)
    titles = register_titles(sheets)
    if len(titles) > 1:
        raise refusal(name, f"the sheets {', '.join(map(quoted, titles))} each hold a register", "Keep one")
    if not titles:
        return [], []
    return sheets[titles[0]], merges_of(data, titles[0], name, problems)


def _columns(headings: list[str], name: str, row: int, problems: list[Problem]) -> list[str]:
    columns = [_FORM.column(heading) or heading for heading in headings]
    # A lab may have had headings like these before they were read, and their absence goes unseen nowhere.
    unmissed = {*CONDITION_COLUMNS, "temperature_file", *["time_offset_s"] * ("temperature_file" not in columns)}
    absent = [known for known in COLUMNS if known not in columns and known not in unmissed]
    for index, column in enumerate(columns):
        if column in COLUMNS and column in columns[:index]:
            raise InputError(Problem(name, "the column stands twice", "Keep one of them", row, column))
        if column and column not in COLUMNS and (match := misspelt(column, absent)):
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


def misspelt(heading: str, absent: list[str]) -> str | None:
    without_unit = {
        heading_key(name.rpartition("_")[0]): name for name in absent if parse_unit(name.rpartition("_")[2])
    }
    by_stem = (name for stem, name in _STEMS.items() if heading_key(heading).startswith(stem) and name in absent)
    return without_unit.get(heading_key(heading)) or next(by_stem, None) or nearest(heading, absent, cutoff=0.85)
