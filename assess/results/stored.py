"""Reads results that were written earlier."""

import json
from pathlib import Path
from typing import Any

from assess.inputs import limits
from assess.inputs.problems import refusal
from assess.inputs.text import read_bytes
from assess.trace import Quantity
from assess.trace.rows import from_rows

DETAILS_FILE, ETA_FILE = "assessment.json", "eta.json"
FORMAT = 1
_REMEDY = "Name a folder that `assess run` has written"


def load_details(folder: Path) -> dict[str, Any]:
    path = folder / DETAILS_FILE
    try:
        details = json.loads(read_bytes(path, str(path), limits.RECORD_BYTES))
    except (ValueError, RecursionError):
        raise refusal(str(path), "the file is damaged", _REMEDY) from None
    if not isinstance(details, dict) or details.get("format") != FORMAT:
        raise refusal(str(path), f"this is no result of format {FORMAT}", f"{_REMEDY}, or update assess")
    return details


def trace_of(details: dict[str, Any], name: str) -> list[Quantity]:
    try:
        return from_rows(details["trace"])
    except (LookupError, TypeError, AttributeError):
        raise refusal(name, "the trace in the result is damaged", _REMEDY) from None
