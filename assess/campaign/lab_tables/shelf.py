"""Finds the tables: files beside the register, and sheets of its workbook. Each needs its name and its headings."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from assess.campaign.lab_tables.kinds import KINDS, Kind
from assess.campaign.lab_tables.table import Table, fill
from assess.campaign.names import TABLE_SUFFIXES
from assess.campaign.register.grid import Rows, merges_of, text_rows
from assess.campaign.register.sheet import register_titles, sheets_of
from assess.inputs import limits
from assess.inputs.dates import Order
from assess.inputs.litter import is_litter
from assess.inputs.problems import InputError, Problem, quoted
from assess.inputs.text import read_bytes
from assess.inputs.workbook import is_workbook


@dataclass
class Shelf:
    """A table with no rows is none. `passed_over` says why a file or sheet of such a name is none either."""

    tables: dict[Kind, Table] = field(default_factory=dict)
    passed_over: dict[Kind, str] = field(default_factory=dict)
    digests: dict[str, str] = field(default_factory=dict)  # of each file looked at

    def add(self, table: Table) -> None:
        if not table.lines and not table.problems:
            return
        if (first := self.tables.setdefault(table.kind, table)) is not table:
            first.refuse(None, "", f"{table.name} holds this table as well, and they may differ", "Keep one of them")


def find_tables(folder: Path, registers: Mapping[str, bytes], order: Order | None) -> Shelf:
    shelf = Shelf()
    for file, data in registers.items():
        sheets = sheets_of(data, file) if is_workbook(data) else {}
        own = register_titles(sheets)
        for title, kind in ((t, k) for t in sheets for k in KINDS if k.is_called(t) and t not in own):
            _add_sheets(shelf, Table(kind, file, f"{file}, sheet {title}"), data, {title: sheets[title]}, order)
    for file, kind in _files(folder):
        table = Table(kind, file, file)
        try:
            data = read_bytes(folder / file, file, limits.REGISTER_BYTES)
            shelf.digests[file] = hashlib.sha256(data).hexdigest()
            if is_workbook(data):
                _add_sheets(shelf, table, data, sheets_of(data, file), order)
            else:
                _add_text(shelf, table, data, order)
        except InputError as error:
            table.problems += error.problems
            shelf.add(table)
    return shelf


def _files(folder: Path) -> Iterator[tuple[str, Kind]]:
    for path in sorted(folder.iterdir(), key=lambda path: path.name):
        if path.suffix.lower() in TABLE_SUFFIXES and not is_litter(path.name) and path.is_file():
            yield from ((path.name, kind) for kind in KINDS if kind.is_called(path.stem))


def _add_text(shelf: Shelf, table: Table, data: bytes, order: Order | None) -> None:
    rows, separator = text_rows(data, table.name, table.kind.form)
    if table.kind.form.header_index(rows) is None:
        _pass_over(shelf, table)
    else:
        fill(table, rows, [], separator, order)
        shelf.add(table)


def _add_sheets(shelf: Shelf, table: Table, data: bytes, sheets: Mapping[str, Rows], order: Order | None) -> None:
    titles = [title for title, rows in sheets.items() if table.kind.form.header_index(rows) is not None]
    if not titles:
        _pass_over(shelf, table)
        return
    if len(titles) > 1:
        message = f"the sheets {', '.join(map(quoted, titles))} each hold this table"
        table.problems.append(Problem(table.name, message, "Put all rows on one sheet"))
    fill(table, sheets[titles[0]], merges_of(data, titles[0], table.name, table.problems), None, order)
    shelf.add(table)


def _pass_over(shelf: Shelf, table: Table) -> None:
    form = table.kind.form
    headings = f"`{form.first}` and `{form.others[0]}`"
    shelf.passed_over[table.kind] = f"{table.name} is not read, as none of its rows has headings such as {headings}"
