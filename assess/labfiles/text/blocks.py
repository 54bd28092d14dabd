"""Cuts a text into blocks of numbers, each under its header. Blocks under the same header are one table."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from assess.inputs import limits
from assess.inputs.numbers import is_number
from assess.inputs.problems import quoted, refusal
from assess.labfiles.clock import is_stamp
from assess.labfiles.text.factor_rows import is_factor_row, with_factors
from assess.labfiles.text.header import Header, find_header, names_channels
from assess.labfiles.text.lines import BLANKS, Layout, filled_width, is_data, is_gap, split, values_in, width
from assess.labfiles.vocabulary import is_summary, kinds, titles_extremes

_HEADER_LINES, _LONG_HEADER = 200, 5
_NOT_IN_A_NUMBER = re.compile(r"""[^0-9\s.,;|+"':/-](?<![0-9][eETZ])""")
_RULE = re.compile(r"[\s;,|+]*---[-\s;,|+]*\n")
_THREE_LINES = re.compile(r"\n*(.*(?:\n.*){0,2})")
_SAME_START = re.compile(r"([^\d\n\t;,|]{1,30}[\t;,| ])[^\n]*(?:\n\1[^\n]*)++\n?")
_PLAIN_END = re.compile(r"[0-9]\n[0-9].*\n?")  # a row right under another
_FOOTER_LINES = 12
_DIGIT = re.compile(r"[0-9]")
_NUMBER_BYTES = b"0123456789 \t\n.,;|+\"':/-"


class Span(NamedTuple):
    start: int
    end: int


@dataclass
class Blocks:
    header: Header | None
    spans: list[Span] = field(default_factory=list)
    skipped: list[tuple[int, str]] = field(default_factory=list)  # text amid the data: position, line
    extremes: set[int] = field(default_factory=set)  # the starts of the spans whose title says peaks and valleys

    @property
    def size(self) -> int:
        return sum(span.end - span.start for span in self.spans)


def find_blocks(text: str, layout: Layout, name: str) -> list[Blocks]:
    tables: dict[Header | None, Blocks] = {}
    current: Blocks | None = None
    runs, above_from = _after_the_preamble(text, list(_below_start_times(text, layout)), layout)
    previous_columns = 0
    if runs:
        runs[-1] = _without_footer(text, _with_worded_tail(text, runs[-1], layout), layout)
    for run in runs:
        above = _lines_in(text, above_from, run.start)
        if rule := _RULE.match(text, *run):
            run = Span(rule.end(), run.end)
        columns = _columns(text, run, layout)
        header = _header_over(above, text, run, layout, columns)
        if current is None and above_from and not names_channels(find_header(above[-3:], layout.separator, columns)):
            # A long header, as catman's, has its names near the top and figures of its own below them.
            is_long = len(above) >= _LONG_HEADER or header is None
            is_long = is_long or not any(kinds(heading.name) for heading in header or ())  # named in settings above
            header = _header_over(_lines_in(text, 0, run.start), text, run, layout, columns) if is_long else header
        if current and header and header != current.header and all(h.text.strip("[]() ") == h.unit for h in header):
            same_units = [h.unit for h in header] == [h.unit for h in current.header or ()]
            header = current.header if same_units else header  # the row of units alone is repeated
        header = with_factors(header, above, layout.separator)
        if header and len(above) > 1 and _is_damaged_first_row(text, run, above, layout, header):
            run = Span(text.rfind("\n", 0, run.start - 1) + 1, run.end)
        if current and _are_damaged_rows(above, layout, previous_columns):
            current.spans[-1] = Span(current.spans[-1].start, run.end)
        elif current and header is None and run.end == runs[-1].end and _is_summary_block(text, run, above):
            break
        elif current and header is None and (columns == previous_columns or not above):
            current.skipped += [(run.start - 1, line) for line in above[-1:]]
            current.spans.append(run)
        else:
            current = tables.setdefault(header, Blocks(header))
            current.spans.append(run)
        if len(runs) > 1 and any(map(titles_extremes, above[-_LONG_HEADER:])):
            current.extremes.add(run.start)
        if len(tables) > limits.TABLES_IN_A_FILE:
            message = f"the file holds more than {limits.TABLES_IN_A_FILE} tables, the last under {quoted(above[-1:])}"
            raise refusal(name, message, "Export the curve alone")
        above_from, previous_columns = run.end, columns
    return list(tables.values())


def _header_over(above: tuple[str, ...], text: str, run: Span, layout: Layout, columns: int) -> Header | None:
    """A date and a clock time in two columns may have one name, which then heads both."""
    header = find_header(above, layout.separator, columns)
    if text.find(":", run.start, run.start + 300) < 0:
        return header
    cells = split(_first_lines(text, run)[0], layout.separator)
    stamps = [":" in cell if is_stamp(cell) else None for cell in cells]
    date = next((n for n, pair in enumerate(pairwise(stamps)) if set(pair) == {False, True}), None)
    if date is None:
        return header
    if header and len(header) >= columns:
        is_clock = "time" in kinds(header[date + 1].name) or layout.separator != BLANKS
        if is_clock and (len(header) == columns or layout.separator != BLANKS):
            return header
    shared = find_header(above, layout.separator, columns - 1)
    if shared and len(shared) == columns - 1 and ("time" in kinds(shared[date].name) or not shared[date].unit):
        return (*shared[: date + 1], *shared[date:])
    return header


def _after_the_preamble(text: str, runs: list[Span], layout: Layout) -> tuple[list[Span], int]:
    """Without the odd lines of figures in the text above the data, and where the last of those ends."""
    if len(runs) < 2:
        return runs, 0
    longest = max(run.end - run.start for run in runs)
    odd = 0
    while odd < len(runs) and 4 * (runs[odd].end - runs[odd].start) < longest and len(_lines_in(text, *runs[odd])) <= 3:
        odd += 1
    while 0 < odd < len(runs):  # the first rows of data, above a damaged one, are no odd lines
        between = _lines_in(text, runs[odd - 1].end, runs[odd].start)
        if not _are_damaged_rows(between, layout, _columns(text, runs[odd], layout)):
            break
        odd -= 1
    if 0 < odd < len(runs):  # a short first block under the header of the long ones is data
        heads = [_lines_in(text, 0, run.start)[-2:] for run in runs[max(0, odd - 3) : odd + 1]]
        if len(heads[-1]) == 2:
            odd -= len(heads) - 1 - heads.index(heads[-1])
    lines_between = sum(text.count("\n", before.end, after.start) for before, after in pairwise(runs[: odd + 1]))
    return (runs[odd:], runs[odd - 1].end) if odd and lines_between > 1 else (runs, 0)


def _with_worded_tail(text: str, run: Span, layout: Layout) -> Span:
    """Rows at the end that all begin with the same word in place of a number are data, and no footer."""
    tail = _SAME_START.match(text, run.end) if run.end < len(text) else None
    if not tail or is_summary(tail[1]) or text.endswith("\n\n", 0, run.end):
        return run
    lines, columns = tail[0].split("\n", 2)[:2], _columns(text, run, layout)
    cells = split(lines[0], layout.separator)
    are_gaps = width(cells) == columns and all(map(is_gap, cells))
    return Span(run.start, tail.end()) if are_gaps or _are_damaged_rows(lines, layout, columns) else run


def _without_footer(text: str, run: Span, layout: Layout) -> Span:
    """Without closing lines that pass for data: a rule, `Max` and its figures, or a short line set apart."""
    end = run.end
    if _PLAIN_END.fullmatch(text, text.rfind("\n", 0, end - 1) - 1, end):
        return run
    for _ in range(_FOOTER_LINES):
        start = text.rfind("\n", run.start, end - 1) + 1
        if not start or not _DIGIT.search(text, run.start, start):
            break
        line = text[start:end].rstrip("\n")
        is_apart = text.endswith("\n\n", 0, start) and width(split(line, layout.separator)) < _columns(
            text, run, layout
        )
        sums_up = is_summary(line) and not is_summary(_first_lines(text, run)[0])
        if line and not (is_apart or sums_up or _RULE.match(line + "\n")):
            break
        end = start
    return Span(run.start, end)


def _is_summary_block(text: str, run: Span, above: tuple[str, ...]) -> bool:
    return any(map(is_summary, above[-1:])) and len(_lines_in(text, *run)) <= 3


def _lines_in(text: str, start: int, end: int) -> tuple[str, ...]:
    """The last filled lines of a stretch."""
    lines = text[max(start, end - _HEADER_LINES * 500) : end].split("\n")[-_HEADER_LINES:]
    return tuple(line for line in lines if line.strip(' \t;,"'))


def _below_start_times(text: str, layout: Layout) -> Iterator[Span]:
    for run in _data_runs(text, layout):
        end = text.find("\n", run.start, run.end) + 1 or run.end
        if not _lists_start_times(text[run.start : end], layout):
            yield run
        elif _DIGIT.search(text, end, run.end):
            yield Span(end, run.end)


def _lists_start_times(line: str, layout: Layout) -> bool:
    """A row with a stamp in every column is no sample: catman heads each channel with its start."""
    cells = split(line, layout.separator) if ":" in line else []
    return any(cells) and all(is_stamp(cell) and not is_number(cell) for cell in cells if cell)


def _data_runs(text: str, layout: Layout) -> Iterator[Span]:
    """Stretches of data lines. Only lines with a letter in them need a closer look."""
    start = position = 0
    while (found := _next_letter(text, position)) >= 0:
        line_start = text.rfind("\n", 0, found) + 1
        position = text.find("\n", found) + 1 or len(text)
        if not _is_data_line(text[line_start:position].rstrip("\n"), layout):
            if _DIGIT.search(text, start, line_start):
                yield Span(start, line_start)
            start = position
    if _DIGIT.search(text, start):
        yield Span(start, len(text))


@lru_cache(maxsize=64)  # the files of one machine share their header
def _is_data_line(line: str, layout: Layout) -> bool:
    return is_data(split(line, layout.separator), layout)


def _next_letter(text: str, position: int) -> int:
    """Where the next character stands that no number has, or −1. Skips plain stretches faster than a regex can."""
    step = 256
    while position < len(text):
        end = position + step
        if text[position:end].encode("ascii", "replace").translate(None, _NUMBER_BYTES) and (
            match := _NOT_IN_A_NUMBER.search(text, position, end)
        ):
            return match.start()
        position, step = end, min(256 * step, 1 << 20)
    return -1


def _columns(text: str, run: Span, layout: Layout) -> int:
    return max(filled_width(line, layout.separator) for line in _first_lines(text, run))


def _first_lines(text: str, run: Span) -> list[str]:
    found = _THREE_LINES.match(text, run.start, min(run.end, run.start + limits.LINE_CHARACTERS))
    return found[1].split("\n") if found else [""]


def _is_damaged_first_row(text: str, run: Span, above: tuple[str, ...], layout: Layout, header: Header) -> bool:
    """A line of the data's shape right between the header and the data."""
    last = above[-1]
    return (
        text.endswith(f"{last}\n", 0, run.start)
        and not (is_factor_row(last) or _lists_start_times(last, layout))
        and _are_damaged_rows([last], layout, len(header))
        and any(find_header(above[-n:-1], layout.separator, len(header)) == header for n in (2, 3))
    )


def _are_damaged_rows(lines: Sequence[str], layout: Layout, columns: int) -> bool:
    """Lines amid the data that have its shape and a number in them: rows with text where a number belongs."""
    return bool(lines) and all(_is_damaged_row(line, layout, columns) for line in lines)


@lru_cache(maxsize=64)
def _is_damaged_row(line: str, layout: Layout, columns: int) -> bool:
    cells = split(line, layout.separator)
    return width(cells) == columns and any(values_in(cells, layout.has_units))
