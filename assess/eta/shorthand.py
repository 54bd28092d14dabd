"""One typed row may stand for many: its keys may be lists, and its values may run along the classes or sizes."""

import math
import re
from itertools import product
from typing import Any

from assess.concrete import BY_NAME, class_name
from assess.eta.model import CONDITIONS

KEYS = ("drilling", "working_life", "diameter", "concrete", *CONDITIONS)
_MOST_ROWS = 5000
_EACH = {"diameter": "size", "concrete": "class"}


def expanded(row: Any) -> list[Any]:
    if not isinstance(row, dict):
        return [row]
    if isinstance(row.get("concrete"), str) and row["concrete"] not in BY_NAME:
        row = row | {"concrete": _classes(row["concrete"])}
    if {list, dict}.isdisjoint(map(type, row.values())):
        return [row]
    choices = {key: _listed(row[key]) for key in KEYS if key in row}
    for key, listed in choices.items():
        if not listed:
            raise ValueError(f"the list `{key}` is empty | Fill it, or remove the row")
    if math.prod(map(len, choices.values())) > _MOST_ROWS:
        raise ValueError(f"the row stands for more than {_MOST_ROWS} rows | Shorten its lists")
    values = {key: value for key, value in row.items() if key not in KEYS}
    rows = []
    for indices in product(*(range(len(listed)) for listed in choices.values())):
        place = dict(zip(choices, indices, strict=True))
        keys = {key: choices[key][index] for key, index in place.items()}
        rows.append(keys | {key: _picked(key, value, row, place) for key, value in values.items()})
    return rows


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _classes(text: str) -> str | list[str]:
    """`all`, and a range such as `C20/25 to C50/60`."""
    names = list(BY_NAME)
    if text.lower() == "all":
        return names
    ends = [class_name(end) for end in re.split(r"\s*(?:to|[-–])\s*(?=c)", text[:40], flags=re.IGNORECASE)]
    if len(ends) == 2 and set(ends) <= set(names):
        return names[names.index(ends[0]) : names.index(ends[1]) + 1] or text
    return text


def _label(along: str, text: Any) -> float | str | None:
    """The size or class that this text names, if any."""
    if along == "diameter":
        return float(text) if re.fullmatch(r"\d{1,2}(\.\d+)?", str(text)) else None
    return name if (name := class_name(str(text))) in BY_NAME else None


def _picked(key: str, value: Any, row: dict[str, Any], place: dict[str, int]) -> Any:
    """The one of several values that belongs at this place in the row's lists."""
    if isinstance(value, dict):
        return _by_label(key, value, row, place)
    if not isinstance(value, list) or key == "points":
        return value
    is_nested = any(isinstance(each, list) for each in value)
    along = "concrete" if isinstance(row.get("concrete"), list) and not is_nested else "diameter"
    if not isinstance(row.get(along), list):
        raise ValueError(
            f"the list `{key}` has no list of sizes or classes to run along | "
            "Give one value, and a row of its own to each drilling method, working life or condition that differs"
        )
    if len(value) != len(row[along]):
        by_size = ". Write values by size as {8: 1.0, 10: 1.1}" * (along == "concrete")
        raise ValueError(
            f"the list `{key}` has {len(value)} entries, and `{along}` has {len(row[along])} | "
            f"Give one value, or one for each {_EACH[along]}, with decimal points and not commas{by_size}"
        )
    return _picked(key, value[place[along]], row | {along: None}, place)


def _by_label(key: str, value: dict[Any, Any], row: dict[str, Any], place: dict[str, int]) -> Any:
    for along, each in _EACH.items():
        found = {_label(along, text): entry for text, entry in value.items()}
        if row.get(along) is not None and found.keys() - {None}:
            labels = [_label(along, text) for text in _listed(row[along])]
            if None in found or len(found) < len(value) or found.keys() != set(labels):
                raise ValueError(
                    f"the entries of `{key}` are not those of `{along}` | "
                    f"Give one for each {each} and no other, with decimal points and not commas"
                )
            return _picked(key, found[labels[place[along]]], row | {along: None}, place)
    return value
