"""Turns the blocks of one table into columns of numbers, a slice at a time so that memory stays in proportion."""

from collections.abc import Iterator, Sequence
from itertools import repeat, zip_longest

import numpy as np

from assess.inputs import limits
from assess.inputs.numbers import MISSING, AmbiguousNumber, is_number, only_mark, parse_number, proven_marks
from assess.inputs.problems import quoted, refusal
from assess.labfiles.clock import AmbiguousDates, Clock, is_stamp
from assess.labfiles.mapping import FileOptions, entry, setting
from assess.labfiles.marks import is_overflow_word
from assess.labfiles.table import Block, Column, Fault, Floats, Heading, Table, check_width, runs_of
from assess.labfiles.text.blocks import Blocks, Span
from assess.labfiles.text.bulk import read_bulk
from assess.labfiles.text.cell_units import CellUnits, with_units_beside
from assess.labfiles.text.decimal_marks import is_proved_throughout, lone_proof
from assess.labfiles.text.lines import BLANKS, SEPARATORS, Layout, is_value, split, width, with_signs_attached

_SLICE_CHARACTERS = 2_000_000
_FAULTS_LISTED = 5
_LEAST_RUN = 3
_WORD = np.inf  # stands for a word until its column is complete


def read_columns(text: str, blocks: Blocks, layout: Layout, name: str, options: FileOptions) -> Table:
    return _Reader(text, blocks, layout, name, options).table()


class _Reader:
    def __init__(self, text: str, blocks: Blocks, layout: Layout, name: str, options: FileOptions) -> None:
        self.text, self.blocks, self.name, self.options = text, blocks, name, options
        self.separator, self.has_units = layout.separator, layout.has_units
        self.pieces: list[list[Floats]] = []
        self.faults: dict[int, list[Fault]] = {}
        self.marks: dict[int, set[str]] = {}
        self.clocks: dict[int, Clock] = {}
        self.units: dict[int, CellUnits] = {}
        self.first_words: dict[int, tuple[int, str]] = {}  # of the columns that hold any: its row and text
        self.settled: set[tuple[int, str]] = set()  # the columns whose decimal mark was looked into
        self.cell_count: int | None = None
        self.remarks: list[str] = []
        self.counted = (0, 1)  # a position and its line number

    def table(self) -> Table:
        rows, blocks, starts = 0, [], {span.start for span in self.blocks.spans}
        for span in self._slices():
            if span.start in starts:
                blocks.append(Block(rows, span.start in self.blocks.extremes))
            self.pieces.append(self._plain(span) or self._cell_by_cell(span))
            check_width(len(self.pieces[-1]), self.name)
            rows += len(self.pieces[-1][0])
            if rows > limits.RECORD_ROWS or rows * len(self.pieces[-1]) > limits.RECORD_CELLS:
                message = f"the table has more than {limits.RECORD_ROWS} rows or {limits.RECORD_CELLS} cells"
                raise refusal(self.name, message, "Export fewer rows or columns")
        columns = [self._column(index) for index in range(max(map(len, self.pieces)))]
        self._check_header(columns)
        self.counted = (0, 1)
        for position, line in self.blocks.skipped[:_FAULTS_LISTED]:
            self.remarks.append(f"text amid the data near row {self._row(position)} was passed over: {quoted(line)}")
        decimal = self.options.decimal or " and ".join(sorted(set().union(*self.marks.values()))) or "."
        return Table(
            columns, {"separator": SEPARATORS[self.separator], "decimal": decimal}, self.remarks, tuple(blocks)
        )

    def _slices(self) -> Iterator[Span]:
        for start, end in self.blocks.spans:
            while start < end:
                cut = self.text.find("\n", start + _SLICE_CHARACTERS, end) + 1 or end
                yield Span(start, cut)
                start = cut

    def _row(self, position: int) -> int:
        known, row = self.counted
        self.counted = (position, row + self.text.count("\n", known, position))
        return self.counted[1]

    def _plain(self, span: Span) -> list[Floats] | None:
        """The quick way, for a slice of nothing but numbers with one decimal mark."""
        body = self.text[span.start : span.end]
        mark = "," if self.separator != "," and "," in body else "."
        if self.clocks or (mark == "," and "." in body) or self.options.decimal not in {None, mark} or body.isspace():
            return None
        if self.separator != "," and not self.options.decimal and mark in body and not is_proved_throughout(body, mark):
            return None
        numbers = read_bulk(body.replace(",", ".") if mark == "," else body, self.separator)
        if numbers is None or self.cell_count not in {None, numbers.shape[1]}:
            return None
        self.cell_count = numbers.shape[1]
        if mark in body:
            self.marks.setdefault(-1, set()).add(mark)
        return list(np.ascontiguousarray(numbers.T))

    def _cell_by_cell(self, span: Span) -> list[Floats]:
        first_row = self._row(span.start)
        lines = self.text[span.start : span.end].removesuffix("\n").split("\n")
        if columns := self._regular_columns(lines):
            return self._convert(columns, range(first_row, first_row + len(lines)))
        numbered = [(n, cells) for n, line in enumerate(lines, first_row) if any(cells := split(line, self.separator))]
        if not numbered:
            return [np.empty(0)]
        numbered = self._of_equal_length(numbered, span.end == self.blocks.spans[-1].end)
        padded = list(zip_longest(*(cells for _, cells in numbered), fillvalue=""))
        return self._convert(padded, [row for row, _ in numbered])

    def _regular_columns(self, lines: list[str]) -> list[list[str]] | None:
        """In bulk, where every line has the same cells and quotes stand only around whole cells."""
        cells, separator = split(lines[0], self.separator), self.separator
        if separator == BLANKS or self.cell_count not in {None, len(cells)} or len(cells) > limits.COLUMNS:
            return None
        if set(map(str.count, lines, repeat(separator))) != {len(cells) - 1}:
            return None
        if len(set(map(str.count, lines, repeat('"')))) > 1 or lines[0].count('"') % 2:
            return None
        self.cell_count = len(cells)
        joined = separator.join(lines)
        flat = with_signs_attached(list(map(str.strip, joined.replace('"', "").split(separator))), joined)
        return [flat[index :: len(cells)] for index in range(len(cells))]

    def _convert(self, columns: Sequence[Sequence[str]], rows: Sequence[int]) -> list[Floats]:
        columns, factors = self._without_units(columns, rows)
        for index, column in enumerate(columns):
            marks = proven_marks(column[:: len(column) // 200 + 1])
            marks = marks or proven_marks(cell for cell in column if "," in cell or "." in cell)
            self.marks.setdefault(index, set()).update(marks)
        for index in range(len(columns)):
            self._check_mark(columns, index, rows)
        numbers = [self._numbers(index, cells, rows) for index, cells in enumerate(columns)]
        return [values * factors[n] if n in factors else values for n, values in enumerate(numbers)]

    def _without_units(
        self, columns: Sequence[Sequence[str]], rows: Sequence[int]
    ) -> tuple[list[Sequence[str]], dict[int, Floats]]:
        """The numbers alone, and for the columns whose cells had units, the factor of each cell."""
        bare, factors = list(columns), {}
        for index, cells in enumerate(columns):
            heading = self._heading(index)
            joined = with_units_beside(heading, cells, columns[index + 1]) if index + 1 < len(columns) else None
            if joined or self.has_units:
                units = self.units.setdefault(index, CellUnits(heading.unit, heads_it=bool(heading.unit)))
                bare[index], factors[index] = units.strip(joined or cells, rows)
        return bare, factors

    def _mark_of(self, index: int) -> str | None:
        return self.options.decimal or only_mark(self.marks[index] or set().union(*self.marks.values()))

    def _check_mark(self, columns: Sequence[Sequence[str]], index: int, rows: Sequence[int]) -> None:
        mark = self._mark_of(index)
        if not mark or self.options.decimal or (index, mark) in self.settled or mark in self.marks.get(-1, ()):
            return
        self.settled.add((index, mark))
        if (self.separator, mark) != (",", ".") and (odd := lone_proof(columns, index, mark)):
            message = f"{quoted(odd[1])} has '{mark}' as a decimal mark, where the other cells may have thousands marks"
            remedy = "Correct the cell. Only if it is right, add to product.yaml " + entry(
                self.name, f"decimal: '{mark}'"
            )
            self._fault(index, Fault(rows[odd[0]], message, remedy))

    def _of_equal_length(self, rows: list[tuple[int, list[str]]], is_last: bool) -> list[tuple[int, list[str]]]:
        """A row with more or fewer cells than the others may have its numbers in the wrong columns."""
        lengths = [len(cells) for _, cells in rows]
        check_width(max(lengths), self.name, rows[0][0])
        if self._groups_end_early(lengths):
            self.cell_count = self.cell_count or lengths[0]
            return rows
        usual = self.cell_count = self.cell_count or int(np.bincount(lengths).argmax())
        if is_last and len(rows) > 1 and lengths[-1] < min(usual, width(rows[-2][1])):
            self.remarks.append(f"the last line, row {rows[-1][0]}, is incomplete and was left out")
            rows = rows[:-1]
        filled = min((width(cells) for _, cells in rows if len(cells) == usual), default=usual)
        for row, cells in rows:
            # With a tab or semicolon a cell keeps its place, so only a surplus of numbers can be a shift.
            too_few = len(cells) < filled and self.separator in {",", BLANKS}
            if too_few or (len(cells) > usual and any(map(is_value, cells[usual:])) and not self._named(len(cells))):
                message = f"the row has {len(cells)} cells where the others have {usual}"
                raise refusal(self.name, message, "Mend the row, or export the file again", row)
        return rows

    def _groups_end_early(self, lengths: list[int]) -> bool:
        """The last columns end before the first, as those of a slow channel do, and leave no commas behind."""
        full = self.cell_count or lengths[0]
        is_named = self.separator == "," and full == len(self.blocks.header or ()) and lengths[0] <= full
        return (
            is_named
            and lengths[-3:] == [lengths[-1]] * 3
            and lengths[-1] < full - 1
            and lengths == sorted(lengths)[::-1]
        )

    def _named(self, columns: int) -> bool:
        return self.separator in "\t;" and len(self.blocks.header or ()) >= columns

    def _numbers(self, index: int, cells: Sequence[str], rows: Sequence[int]) -> Floats:
        first = next((cell for cell in cells if cell), "")
        if not self.pieces and is_stamp(first) and not is_number(first):
            self.clocks[index] = Clock()
        if clock := self.clocks.get(index):
            clock.add(cells)
            for position in np.flatnonzero(np.isnan(clock.time_of_row[-1])).tolist():
                self._text_fault(index, cells[position], rows[position])
            return np.empty(len(cells))
        decimal = self._mark_of(index) or (
            "." if self.separator == "," and not any("," in cell for cell in cells) else None
        )
        joined = "\n".join([cell or "nan" for cell in cells] if "" in cells else cells)
        if decimal and {".": ",", ",": "."}[decimal] not in joined and "_" not in joined:
            try:
                quick = np.array(joined.replace(",", ".").split("\n"), dtype=float)
                if not np.isinf(quick).any():
                    return quick
            except ValueError:
                pass
        values = np.full(len(cells), np.nan)
        for position, cell in enumerate(cells):
            try:
                values[position] = parse_number(cell, decimal)
            except AmbiguousNumber:
                message = f"{quoted(cell)} may have a decimal mark or a thousands mark"
                self._fault(index, Fault(rows[position], message, setting(self.name, 'decimal: "," (or ".")')), 1)
            except ValueError:
                values[position] = self._word(index, cell, rows[position])
        return values

    def _word(self, index: int, cell: str, row: int) -> float:
        if cell.lower() in MISSING:
            return np.nan
        if not is_overflow_word(cell):
            self._text_fault(index, cell, row)
            if any(map(str.isdigit, cell)):
                return np.nan
        self.first_words.setdefault(index, (row, cell))
        return _WORD

    def _text_fault(self, index: int, cell: str, row: int) -> None:
        if cell.lower() not in MISSING and len(self.faults.get(index, ())) < _FAULTS_LISTED:
            self._fault(index, Fault(row, f"{quoted(cell)} is not a number", "Correct the cell or empty it"))

    def _fault(self, index: int, fault: Fault, most: int = _FAULTS_LISTED) -> None:
        if len(faults := self.faults.setdefault(index, [])) < most:
            faults.append(fault)

    def _heading(self, index: int) -> Heading:
        header = self.blocks.header or ()
        return header[index] if index < len(header) else Heading("", "", "")

    def _joined(self, index: int) -> Floats:
        return np.concatenate([p[index] if index < len(p) else np.full(len(p[0]), np.nan) for p in self.pieces])

    def _column(self, index: int) -> Column:
        heading, values = self._heading(index), self.pieces[0][index] if len(self.pieces) == 1 else self._joined(index)
        column = Column(index + 1, heading, values, "", self.faults.get(index, []))
        if index in self.first_words:
            _take_out_words(column, *self.first_words[index])
        if (units := self.units.get(index)) and units.unit:
            column.heading = heading._replace(unit=units.unit)
            column.faults += [units.fault] if units.fault else []
        if clock := self.clocks.get(index):
            column.clock = "date" if clock.dates else "time of day"
            try:
                seconds = clock.seconds(self.options.dates)
                column.values = np.append(seconds, np.full(len(column.values) - len(seconds), np.nan))
            except AmbiguousDates:
                column.values = np.zeros(len(column.values))
                remedy = setting(self.name, "dates: dmy (or mdy)")
                column.faults.append(Fault(None, "the dates may be day/month or month/day", remedy))
        return column

    def _check_header(self, columns: list[Column]) -> None:
        """Where the header does not fit the columns, nobody can say which name is whose, so none has one."""
        if self.blocks.header and (misfit := _misfit(len(self.blocks.header), columns)):
            self.remarks.append(misfit)
            for column in columns:
                column.heading = Heading("", "", "")


def _take_out_words(column: Column, row: int, word: str) -> None:
    """A word that is not known is a mark of overflow too, if it stands for the readings to the end, or in long runs."""
    words = np.isinf(column.values)
    first = int(words.argmax())
    runs = np.diff(runs_of(words))
    is_in_runs = runs.min() >= _LEAST_RUN and not np.isnan(column.values).any()  # a mistyped number would be NaN
    if _FAULTS_LISTED <= first < len(words) - 1 and (words[first:].all() or is_in_runs):
        column.faults = [fault for fault in column.faults if (fault.row or 0) < row]
    column.values, column.overflow = np.where(words, np.nan, column.values), words
    told = f"{quoted(word)} in {quoted(column.label)} marks a value out of range"
    column.remarks = (f"{told}, and is no reading ({words.sum()} cells from row {row} on)",)


def _misfit(names: int, columns: list[Column]) -> str | None:
    if names == len(columns) and columns[-1].heading.unit:
        return None
    surplus = [column for column in columns[names:] if np.isfinite(column.values).any()]
    # A few figures beyond an empty column are notes beside the table.
    are_notes = all(
        column.number > names + 1 and 4 * np.isfinite(column.values).sum() < len(column.values) for column in surplus
    )
    if not are_notes:
        return f"the header has {names} names for {surplus[-1].number} columns of numbers"
    first, last = columns[0], columns[-1]
    if first.heading.unit and not first.is_filled and not last.heading.unit and np.isfinite(last.values).all():
        return f"the rows seem shifted against the header, as {quoted(first.label)} is empty"
    return None
