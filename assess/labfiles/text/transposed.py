"""Exports with a row for each channel, turned into columns."""

from itertools import zip_longest
from typing import NamedTuple

from assess.inputs import limits
from assess.inputs.problems import quoted, refusal
from assess.labfiles.headings import record_unit, split_unit
from assess.labfiles.mapping import FileOptions, setting
from assess.labfiles.text.header import cells_name_channels
from assess.labfiles.text.lines import BLANKS, SEPARATORS, best_layout, is_gap, is_value, line_at, split, width

_MOST_LINES = 60  # of a file that is looked at without being asked
_LEAST_VALUES, _LEAST_UNASKED = 5, 10
_SAMPLED_CHARACTERS = 2000


class _Row(NamedTuple):
    label: str
    values: list[str]


def with_channels_in_columns(text: str, name: str, options: FileOptions) -> str | None:
    """The text turned, if the mapping or the labels of its rows say that it has to be."""
    is_asked = options.channels_in == "rows"
    if not is_asked and (options.channels_in or not _has_few_long_lines(text)):
        return None
    lines = [line for line in text.split("\n") if line.strip()]
    layout = best_layout([line[:_SAMPLED_CHARACTERS] for line in lines[-_MOST_LINES:]])[0]
    rows, widest_text = _rows(lines, layout.separator) if layout else ([], 0)
    longest = max((len(row.values) for row in rows), default=0)
    if is_asked and len(rows) > min(longest, limits.COLUMNS):
        message = f"the table has {len(rows)} rows of {longest} values, so its channels do not stand in rows"
        raise refusal(name, message, setting(name, "channels_in: columns"))
    if len(rows) < 2 or not (is_asked or longest >= max(_LEAST_UNASKED, 2 * len(rows), 2 * widest_text)):
        return None
    labels = [row.label for row in rows]
    if not is_asked and not cells_name_channels(labels) and sum(bool(split_unit(each)[1]) for each in labels) < 2:
        shape = f"{len(rows)} rows of {longest} values"
        shape += f", which is more than {limits.COLUMNS} columns" * (longest > limits.COLUMNS)
        shape += "".join(f"; row {n} ends with {quoted(row.values[-1])}" for n, row in enumerate(rows[:5], 1))
        line = "channels_in: rows, load: {column: NUMBER, unit: UNIT}, displacement: {column: NUMBER, unit: UNIT}"
        remedy = f"{setting(name, line)}, with the number of each row and its unit"
        raise refusal(name, f"the channels seem to stand in rows, with no names: {shape}", remedy)
    if layout and layout.separator == BLANKS and any(len(row.values) < longest for row in rows):
        message = "the rows differ in length, and between blanks a missing value leaves no trace"
        raise refusal(name, message, "Export the values with tabs or semicolons between them")
    turned = zip_longest(*(row.values for row in rows), fillvalue="")
    # The first line is the header even if it is empty, so that messages count the values alike.
    return "\t".join(labels) + "\n" + "".join("\t".join(cells) + "\n" for cells in turned)


def _has_few_long_lines(text: str) -> bool:
    line = line_at(text, len(text) // 2)
    line = line if line[-1:].isdigit() else line_at(text, 9 * len(text) // 10)  # past a label or the preamble
    return _MOST_LINES * len(line) >= len(text) and sum(map(line.count, SEPARATORS)) >= _LEAST_UNASKED - 1


def _rows(lines: list[str], separator: str) -> tuple[list[_Row], int]:
    """The rows of values, and the most cells that a line of text has: a header as wide as they are heads columns."""
    rows, above, widest_text = [], "", 0
    for line in lines:
        cells = split(line, separator) if '"' not in line or len(line) < limits.LINE_CHARACTERS else []
        cells = cells or [cell.strip('" ') for cell in line.split(None if separator == BLANKS else separator)]
        first = _first_value(cells, separator)
        values = cells[first : width(cells)]
        if sum(map(is_value, values[:50])) >= max(_LEAST_VALUES, len([*filter(None, values[:50])]) / 2):
            rows.append((cells[:first], above, values))
            above = ""
        else:
            above, widest_text = line.strip(' \t;,"'), max(widest_text, width(cells))
    if not any(any(head) for head, _, _ in rows) and all(title for _, title, _ in rows):
        return [_Row(title.replace("\t", " "), values) for _, title, values in rows], widest_text
    if separator == BLANKS:
        return [_Row(_label(head), values) for head, _, values in rows], widest_text
    start = min((len(head) for head, _, _ in rows), default=0)  # a channel may begin with empty cells
    start = max(start, *(width(head) for head, _, _ in rows), 0)
    return [_Row(_label(head), [*head, *values][start:]) for head, _, values in rows], widest_text


def _first_value(cells: list[str], separator: str) -> int:
    """Between blanks a label may hold a number, as `LVDT 1 [mm]` does."""
    head = cells[: 6 if separator == BLANKS else 3]
    words = [n for n, cell in enumerate(head) if not is_value(cell) and not is_gap(cell)]
    start = words[-1] + 1 if words and (words[0] == 0 or not any(head[: words[0]])) else 0
    return next((n for n in range(start, len(cells)) if cells[n]), start)


def _label(cells: list[str]) -> str:
    words = [cell.rstrip(":=") for cell in cells if cell]
    if len(words) > 1 and record_unit(words[-1]):
        words[-1] = f"[{words[-1].strip('[]()')}]"
    return " ".join(words)
