"""Reads xlsx and xls workbooks as rows of text, after checking that they do not expand without bound."""

import datetime as dt
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from assess.inputs import limits
from assess.inputs.numbers import STORED
from assess.inputs.problems import InputError, refusal

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_REMEDY = "Open it in Excel and save it again as xlsx, without a password, or export the sheet as CSV"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


def read_sheets(data: bytes, name: str) -> dict[str, list[list[str]]]:
    """Every sheet by name, from cell A1 on. A number that is stored as one ends in `STORED`."""
    from python_calamine import CalamineWorkbook

    try:
        if data.startswith(_ZIP):
            _check_size(data, name)
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            sheets = {
                title: workbook.get_sheet_by_name(title).to_python(skip_empty_area=False)
                for title in workbook.sheet_names
            }
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:  # the reader is Rust, and its panics are no Exception
        raise refusal(name, f"the workbook cannot be read ({error})", _REMEDY) from None
    if sum(len(cell) for rows in sheets.values() for row in rows for cell in row if isinstance(cell, str)) > (
        limits.WORKBOOK_UNPACKED_BYTES
    ):
        raise _too_large(name)
    return {title: [[_text(cell) for cell in row] for row in rows] for title, rows in sheets.items()}


def column_number(letters: str) -> int:
    """A is 1."""
    return sum(26**place * (ord(letter) - 64) for place, letter in enumerate(letters.upper()[::-1]))


def _sheet_xml(data: bytes) -> Iterator[tuple[str, bytes]]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for path in archive.namelist():
            if "worksheets/" in path.lower() or path == "content.xml":
                yield path, archive.read(path)


def _too_large(name: str) -> InputError:
    megabytes = limits.WORKBOOK_UNPACKED_BYTES // limits.MEBIBYTE
    message = f"the workbook expands to more than {megabytes} MiB or {limits.WORKBOOK_CELLS} cells"
    return refusal(name, message, "Delete stray cells far from the table, or export the sheet as CSV")


def _check_size(data: bytes, name: str) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
                raise _too_large(name)
        cells = 0
        for path, xml in _sheet_xml(data):
            if path == "content.xml":
                raise refusal(name, "this is an OpenDocument file", "Save it as xlsx or CSV")
            # The reader fills the whole rectangle up to the farthest cell.
            letters = max(set(re.findall(rb"""\sr=["']([A-Za-z]+)\d""", xml)), key=lambda s: (len(s), s), default=b"")
            rows = max(map(int, set(re.findall(rb"""\sr=["'][A-Za-z]*(\d{1,12})""", xml))), default=0)
            cells += rows * column_number(letters.decode())
    except (zipfile.BadZipFile, zlib.error, EOFError):
        raise refusal(name, "the workbook is damaged", _REMEDY) from None
    if cells > limits.WORKBOOK_CELLS:
        raise _too_large(name)


def _text(cell: Any) -> str:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, int | float):
        text = repr(cell).removesuffix(".0")
        return text + STORED if "." in text and "e" not in text else text
    if isinstance(cell, dt.timedelta):
        minutes, seconds = divmod(cell.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    return str(cell)
