"""Reads a slice that holds nothing but numbers, with one decimal mark. None where it holds anything else."""

import io
import struct

import numpy as np
import orjson

from assess.labfiles.lines import BLANKS
from assess.labfiles.table import Floats

_IN_A_NUMBER = b"0123456789.-+eE"


def read_bulk(body: str, separator: str) -> Floats | None:
    """Rows by columns. The decimal mark has to be a point."""
    if (numbers := _as_json(body, separator)) is not None:
        return numbers
    delimiter = None if separator == BLANKS else separator
    try:
        numbers = np.loadtxt(io.StringIO(body), delimiter=delimiter, comments=None, quotechar='"', ndmin=2)
    except ValueError:
        return None
    return None if np.isinf(numbers).any() else numbers


def _as_json(body: str, separator: str) -> Floats | None:
    """Most exports write numbers as JSON does, and orjson reads those faster than numpy. It refuses infinity."""
    data, between = body.strip("\n").encode(), separator.encode()
    frame = data.translate(None, _IN_A_NUMBER) + b"\n"
    columns = frame.index(b"\n") + 1
    rows = len(frame) // columns
    if frame != (between * (columns - 1) + b"\n") * rows:
        return None
    try:
        cells = orjson.loads(b"[%b]" % data.translate(bytes.maketrans(between + b"\n", b",,")))
        return np.frombuffer(struct.Struct(f"{rows * columns}d").pack(*cells)).reshape(rows, columns)
    except (ValueError, struct.error):
        return None
