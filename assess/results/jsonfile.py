"""JSON with one table row a line, so that two results can be compared line by line."""

from typing import Any

from pydantic_core import to_json


def encode(document: dict[str, Any]) -> bytes:
    parts = [b"{\n"]
    for key, value in document.items():
        is_table = isinstance(value, list) and value
        text = (b"[\n  ", b",\n  ".join(map(to_json, value)), b"\n ]") if is_table else (to_json(value),)
        parts += [b" ", to_json(key), b": ", *text, b",\n"]
    return b"".join([*parts[:-1], b"\n}\n"])
