"""Names the binary files of measuring software, which are not read, and says what to export instead."""

import re
from typing import NamedTuple

from assess.inputs.problems import InputError, refusal


class _Format(NamedTuple):
    name: str
    start: bytes  # a pattern for its first bytes
    suffixes: str
    remedy: str
    maker: bytes = b""  # a pattern for a word that it holds


_AS_TEXT = "with the names and units of the channels"
_FORMATS = (
    _Format(
        "of HBM catman",
        rb"[\x88-\x9f]\x13",  # the version of its format, from 5000 on
        ".bin",
        f"Export it from catman as ASCII or as an Excel workbook, {_AS_TEXT}",
        rb"catman",
    ),
    _Format(
        "of imc (FAMOS, STUDIO)",
        rb"\|CF,\d|\|imc3,",
        ".raw",
        f"Export it from imc FAMOS or STUDIO as ASCII (CSV) or as an Excel workbook, {_AS_TEXT}",
        rb"famos|imc[ -]?(?:studio|devices)",
    ),
    _Format(
        "of Dewesoft",
        rb"MULTI_STREAM_FILE",
        ".dxd .dxz .d7d .d7z .dsd",
        f"Export it from Dewesoft as text (CSV) or as an Excel workbook, {_AS_TEXT}",
        rb"dewesoft",
    ),
    _Format("of Zwick testXpert", b"", ".zs2 .zse", f"Export the curve from testXpert as text, {_AS_TEXT}"),
    _Format("of a Graphtec logger", b"", ".gbd", "Convert it to CSV with the logger's software"),
    _Format("in the ASAM MDF format", rb"MDF {5}\d|UnFinMF ", ".mf4 .mdf", f"Export it as text (CSV), {_AS_TEXT}"),
    _Format("of MATLAB", rb"MATLAB \d\.\d MAT-file", ".mat", f"Write it as text (CSV), {_AS_TEXT}"),
    _Format("in the HDF5 format", rb"\x89HDF\r\n", ".h5 .hdf5", f"Export it as text (CSV), {_AS_TEXT}"),
    _Format("in the PDF format", rb"%PDF-\d", ".pdf", "Export the measured values as text (CSV) or as a workbook"),
)
_START = re.compile(b"|".join(b"(%b)" % (each.start or b"(?!)") for each in _FORMATS))
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x19]|\0\0\0[^\0]")
_HEAD_BYTES = 20_000


def refuse_by_signature(data: bytes, name: str) -> None:
    if found := _START.match(data):
        raise _refusal(_FORMATS[(found.lastindex or 1) - 1], name, "this is")


def probable_format(data: bytes, name: str) -> InputError | None:
    """For a file that could not be read: a binary one is known by a word in it, or else by its suffix."""
    head = data[:_HEAD_BYTES]
    if not _CONTROL.search(head) or name.lower().endswith((".xls", ".xlsx", ".xlsm", ".tdms")):
        return None
    words = head.replace(b"\0", b"").lower()
    by_word = [each for each in _FORMATS if each.maker and re.search(each.maker, words)]
    by_suffix = [each for each in _FORMATS if name.lower().endswith(tuple(each.suffixes.split()))]
    return next((_refusal(each, name, "this seems to be") for each in by_word + by_suffix), None)


def _refusal(known: _Format, name: str, verb: str) -> InputError:
    return refusal(name, f"{verb} a binary file {known.name}, which is not read", known.remedy)
