"""Every table of numbers in a file, whatever its format."""

import re

from assess.inputs import limits
from assess.inputs.problems import InputError, quoted, refusal
from assess.inputs.text import decode, without_line_quotes
from assess.inputs.workbook import is_workbook, read_sheets
from assess.labfiles.formats import binary, markup
from assess.labfiles.formats.tdms import is_tdms, read_tdms
from assess.labfiles.mapping import FileOptions
from assess.labfiles.table import Table, check_width
from assess.labfiles.text.blocks import find_blocks
from assess.labfiles.text.cells import read_columns
from assess.labfiles.text.lines import find_layout
from assess.labfiles.text.transposed import with_channels_in_columns
from assess.labfiles.vocabulary import KNOWN_WORDS

_CELL_BREAKS = str.maketrans('\t\n\r"', "   '")
_WRAPPED_CELL = re.compile(r'(?<![^\n;,\t])"([^"\n;,\t]{1,80})\n([^"\n;,\t]{1,40})"(?=[\n;,\t])')
_HEAD_CHARACTERS = 10_000
_FILLED_LINE = re.compile(r"\S.*")
_EXPORT_AGAIN = "Export the measured values again, as text (CSV) or as a workbook, with a column for each channel"


def read_tables(data: bytes, name: str, options: FileOptions) -> list[Table]:
    """The tables in the order of the file; at least one."""
    binary.refuse_by_signature(data, name)
    try:
        tables = _tables(data, name, options)
    except InputError as error:
        raise binary.probable_format(data, name) or error from None
    for table in tables:
        check_width(len(table.columns), name)
    return tables


def _tables(data: bytes, name: str, options: FileOptions) -> list[Table]:
    if is_tdms(data):
        groups = [table for table in read_tdms(data, name) if _is_chosen(table.dialect["sheet"], options)]
        return _at_least_one(groups, "TDMS file", name, options)
    if is_workbook(data):
        return _sheet_tables(read_sheets(data, name), "workbook", name, options)
    text, encoding = decode(data, name, options.encoding, KNOWN_WORDS)
    if markup.is_web_archive(text):
        return _sheet_tables(markup.read_web_archive(data, name), "MHTML", name, options)
    if markup.is_markup(text):
        if "<frameset" in text[: 10 * _HEAD_CHARACTERS].lower():
            message = "this web page only points to its sheets, which lie in a folder beside it"
            raise refusal(name, message, "Open it in Excel and save it as xlsx")
        return _sheet_tables(markup.read_markup(text, name), "HTML or XML", name, options)
    if tables := _text_tables(text, name, options, {"format": "text", "encoding": encoding}):
        return tables
    if first := _FILLED_LINE.search(text):
        message = f"no table of numbers in two or more columns was found in the text, which begins {quoted(first[0])}"
        raise refusal(name, message, _EXPORT_AGAIN)
    raise refusal(name, "the file holds nothing but blanks" if data else "the file is empty", _EXPORT_AGAIN)


def _is_chosen(sheet: str, options: FileOptions) -> bool:
    return options.sheet is None or options.sheet.casefold() == sheet.casefold()


def _sheet_tables(sheets: markup.Sheets, form: str, name: str, options: FileOptions) -> list[Table]:
    tables = []
    for title, rows in sheets.items():
        if _is_chosen(title, options):
            text = "\n".join("\t".join(cell.translate(_CELL_BREAKS) for cell in row) for row in rows)
            tables += _text_tables(text, name, options, {"format": form, "sheet": title})
    return _at_least_one(tables, form, name, options)


def _at_least_one(tables: list[Table], form: str, name: str, options: FileOptions) -> list[Table]:
    if tables:
        return tables
    if options.sheet:
        raise refusal(name, f"no sheet {quoted(options.sheet)} holds numbers", "Correct `sheet` in product.yaml")
    raise refusal(name, f"no table of numbers in two or more columns was found in the {form}", _EXPORT_AGAIN)


def _text_tables(text: str, name: str, options: FileOptions, origin: dict[str, str]) -> list[Table]:
    if turned := with_channels_in_columns(text, name, options):
        text, origin = turned, origin | {"channels in": "rows"}
    _check_line_length(text, name)
    text = without_line_quotes(text)
    head = text[:_HEAD_CHARACTERS]
    head, breaks = _WRAPPED_CELL.subn(r'"\1 \2"', head) if '"' in head else (head, 0)
    if breaks:  # headings of two lines, as Excel saves them; the rows keep their numbers
        text = "\n" * breaks + head + text[_HEAD_CHARACTERS:]
    layout = find_layout(text)
    if layout is None:
        return []
    found = find_blocks(text, layout, name)
    tables = []
    for blocks in found:
        try:
            table = read_columns(text, blocks, layout, name, options)
        except InputError:
            if 10 * blocks.size > max(other.size for other in found):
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
