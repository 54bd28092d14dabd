"""Every table of numbers in a file, whatever its format."""

import re

from assess.inputs import limits
from assess.inputs.problems import InputError, quoted, refusal
from assess.inputs.text import decode, without_line_quotes
from assess.labfiles.mapping import FileOptions
from assess.labfiles.table import Table
from assess.labfiles.tdms import is_tdms, read_tdms
from assess.labfiles.text.blocks import find_blocks
from assess.labfiles.text.cells import read_columns
from assess.labfiles.text.lines import find_layout
from assess.labfiles.vocabulary import KNOWN_WORDS
from assess.labfiles.workbook import is_workbook, read_sheets

_CELL_BREAKS = str.maketrans('\t\n\r"', "   '")
_WRAPPED_CELL = re.compile(r'(?<![^\n;,\t])"([^"\n;,\t]{1,80})\n([^"\n;,\t]{1,40})"(?=[\n;,\t])')
_HEAD_CHARACTERS = 10_000


def read_tables(data: bytes, name: str, options: FileOptions) -> list[Table]:
    """The tables, longest first; at least one."""
    if is_tdms(data):
        tables = read_tdms(data, name)
    elif is_workbook(data):
        tables = []
        for title, rows in read_sheets(data, name).items():
            if options.sheet is None or options.sheet.casefold() == title.casefold():
                text = "\n".join("\t".join(cell.translate(_CELL_BREAKS) for cell in row) for row in rows)
                tables += _text_tables(text, name, options, {"format": "workbook", "sheet": title})
    else:
        text, encoding = decode(data, name, options.encoding, KNOWN_WORDS)
        tables = _text_tables(text, name, options, {"format": "text", "encoding": encoding})
    if options.sheet and (is_tdms(data) or is_workbook(data)):
        tables = [table for table in tables if table.dialect["sheet"].casefold() == options.sheet.casefold()]
        if not tables:
            raise refusal(name, f"no sheet {quoted(options.sheet)} holds numbers", "Correct `sheet` in product.yaml")
    if not tables:
        raise refusal(name, "the file is empty or holds no table of numbers", "Export the measured values again")
    return sorted(tables, key=lambda table: -table.rows)


def _text_tables(text: str, name: str, options: FileOptions, origin: dict[str, str]) -> list[Table]:
    _check_line_length(text, name)
    text = without_line_quotes(text)
    head = text[:_HEAD_CHARACTERS]
    head, breaks = _WRAPPED_CELL.subn(r'"\1 \2"', head) if '"' in head else (head, 0)
    if breaks:  # headings of two lines, as Excel saves them; the rows keep their numbers
        text = "\n" * breaks + head + text[_HEAD_CHARACTERS:]
    layout = find_layout(text)
    if layout is None:
        return []
    found = sorted(find_blocks(text, layout, name), key=lambda blocks: -blocks.size)
    tables = []
    for blocks in found:
        try:
            table = read_columns(text, blocks, layout.separator, name, options)
        except InputError:
            if 10 * blocks.size > found[0].size:
                raise
            continue  # a ragged block of results beside the curve
        table.dialect = origin | (table.dialect if origin["format"] == "text" else {})
        tables.append(table)
    return tables


def _check_line_length(text: str, name: str) -> None:
    for start in range(0, len(text) - limits.LINE_CHARACTERS // 2, limits.LINE_CHARACTERS // 2):
        if text.find("\n", start, start + limits.LINE_CHARACTERS // 2) < 0:
            message = f"a line is longer than {limits.LINE_CHARACTERS // 2} characters"
            raise refusal(name, message, "Export the values with one sample a line", text.count("\n", 0, start) + 1)
