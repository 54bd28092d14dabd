"""JSON with one table row a line, so that two results can be compared line by line."""

from functools import partial
from typing import Any

import orjson
from pydantic_core import to_jsonable_python

_to_json = partial(orjson.dumps, default=to_jsonable_python)


def encode(document: dict[str, Any]) -> bytes:
    parts = [b"{\n"]
    for key, value in document.items():
        text = (b"[\n  ", _rows(value), b"\n ]") if isinstance(value, list) and value else (_to_json(value),)
        parts += [b" ", _to_json(key), b": ", *text, b",\n"]
    return b"".join([*parts[:-1], b"\n}\n"])


def _rows(table: list[Any]) -> bytes:
    """A call for each row is slow. The opening of a row cannot stand inside a text, where quotes are escaped."""
    if isinstance(table[0], dict) and table[0]:
        opening = b"{%b:" % _to_json(next(iter(table[0])))
        rows = _to_json(table)[1:-1].split(b"," + opening)
        if len(rows) == len(table):
            return (b",\n  " + opening).join(rows)
    return b",\n  ".join(map(_to_json, table))
