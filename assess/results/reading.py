"""Reads results that were written earlier."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from assess.inputs import limits
from assess.inputs.problems import refusal
from assess.inputs.text import read_bytes
from assess.trace import Quantity
from assess.trace.rows import from_rows

DETAILS_FILE = "assessment.json"
STAMP_FILE = "stamp.json"  # in an archive: what the result was made from
FORMAT = 1
_NEEDED = {
    "tests": ("test_id", "series"),
    "findings": ("severity", "message"),
    "inputs": ("path", "sha256"),
    "readings": ("name",),
}
_REMEDY = "Name a folder that `assess run` has written"


def load_details(folder: Path) -> dict[str, Any]:
    path = folder / DETAILS_FILE
    try:
        details = json.loads(read_bytes(path, str(path), limits.RECORD_BYTES))
    except (ValueError, RecursionError):
        raise refusal(str(path), "the file is damaged", _REMEDY) from None
    if not isinstance(details, dict) or details.get("format") != FORMAT:
        raise refusal(str(path), f"this is no result of format {FORMAT}", f"{_REMEDY}, or update assess")
    for table, columns in _NEEDED.items():
        rows = details.get(table)
        if not isinstance(rows, list) or not all(_is_flat(row, columns) for row in rows):
            raise refusal(str(path), f"the table `{table}` is damaged", _REMEDY)
    if not isinstance(details.get("trace"), list) or not all(_is_traced(row) for row in details["trace"]):
        raise refusal(str(path), "the trace in the result is damaged", _REMEDY)
    tables = (rows for name, rows in details.items() if isinstance(rows, list) and name != "trace")
    if not all(_is_flat(row, ()) for rows in tables for row in rows):
        raise refusal(str(path), "the file is damaged", _REMEDY)
    return details


def _is_traced(row: object) -> bool:
    texts = "symbol", "level", "of", "formula"
    return (
        isinstance(row, dict)
        and isinstance(row.get("value"), int | float)
        and all(isinstance(row.get(key), str) for key in texts)
    )


def _is_flat(row: object, texts: tuple[str, ...]) -> bool:
    if not isinstance(row, dict) or any(isinstance(cell, list | dict) for cell in row.values()):
        return False
    return all(isinstance(row.get(column), str) for column in texts)


def trace_of(details: Mapping[str, Any], name: str) -> list[Quantity]:
    try:
        return from_rows(details["trace"])
    except (LookupError, TypeError, AttributeError):
        raise refusal(name, "the trace in the result is damaged", _REMEDY) from None
