"""Reads a stretch of nothing but numbers in one go."""

import io

import numpy as np

from assess.labfiles.table import Floats
from assess.labfiles.text.lines import BLANKS

try:
    from simdjson import Array, Parser

    HAS_SIMDJSON = True
except ImportError:
    HAS_SIMDJSON = False

_IN_A_NUMBER = b"0123456789.-+eE"


def read_bulk(body: str, separator: str) -> Floats | None:
    """Rows by columns. The decimal mark has to be a point."""
    if HAS_SIMDJSON and (numbers := _as_json(body, separator)) is not None:
        return numbers
    delimiter = None if separator == BLANKS else separator
    try:
        numbers = np.loadtxt(io.StringIO(body), delimiter=delimiter, comments=None, quotechar='"', ndmin=2)
    except ValueError:
        return None
    return None if np.isinf(numbers).any() else numbers


def _as_json(body: str, separator: str) -> Floats | None:
    """Most exports write numbers as JSON does, and simdjson reads those far faster than numpy. It refuses infinity."""
    data, between = body.strip("\n").encode(), separator.encode()
    frame = data.translate(None, _IN_A_NUMBER) + b"\n"
    columns = frame.index(b"\n") + 1
    rows = len(frame) // columns
    if frame != (between * (columns - 1) + b"\n") * rows:
        return None
    try:
        with_commas = data if between == b"," else data.replace(between, b",")
        cells = Parser().parse(b"[%b]" % with_commas.replace(b"\n", b","))
        assert isinstance(cells, Array)
        return np.frombuffer(cells.as_buffer(of_type="d")).reshape(rows, columns)
    except (ValueError, RuntimeError):  # RuntimeError: a whole number beyond 64 bits
        return None
