"""Numbers with a decimal point or comma and thousands marks. `1.234` alone is ambiguous; its neighbours decide."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

_GROUPING = " '’\xa0\u202f\u2009"
_TIDY = str.maketrans({"−": "-", "–": "-"} | dict.fromkeys(_GROUPING, "'"))
_PLAIN = re.compile(r"[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d{1,3})?", re.ASCII)
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,'])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?", re.ASCII)
# Marks a number that a workbook stored as such: it reads the same under either decimal mark and proves neither.
STORED = "e0"
MISSING = frozenset({"", "-", "--", "---", "-----", "–", "—", "nan", "n/a", "na", "#n/a", "#nv", "n.a.", "null"})


class AmbiguousNumber(ValueError):
    """Nothing says whether the mark in this cell is a decimal or a thousands mark."""


def is_number(cell: str) -> bool:
    if len(cell) > 60:
        return False
    if _PLAIN.fullmatch(cell):
        return True
    tidy = cell.translate(_TIDY)
    return bool(_PLAIN.fullmatch(tidy) or _GROUPED.fullmatch(tidy))


def proven_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these cells prove to be in use."""
    marks = set()
    for cell in cells:
        tidy = cell.translate(_TIDY)
        if len(tidy) > 60 or tidy.endswith(STORED) or _AMBIGUOUS.fullmatch(tidy):
            continue
        if grouped := _GROUPED.fullmatch(tidy):
            marks.add(grouped[2] or {".": ",", ",": "."}.get(grouped[1], ""))
        elif _PLAIN.fullmatch(tidy):
            marks.add("," if "," in tidy else "." if "." in tidy else "")
    return marks - {""}


def only_mark(marks: set[str]) -> str | None:
    return next(iter(marks)) if len(marks) == 1 else None


@lru_cache(maxsize=1024)
def parse_number(cell: str, decimal: str | None) -> float:
    """Raises ValueError for text, and AmbiguousNumber where `decimal` is needed and None."""
    tidy = cell.translate(_TIDY) if len(cell) <= 60 else ""
    if ambiguous := _AMBIGUOUS.fullmatch(tidy):
        if decimal is None:
            raise AmbiguousNumber(cell)
        return float(tidy.replace(ambiguous[1], "." if ambiguous[1] == decimal else ""))
    if _PLAIN.fullmatch(tidy):
        value = float(tidy.replace(",", "."))
    elif grouped := _GROUPED.fullmatch(tidy):
        value = float(tidy.replace(grouped[1], "").replace(",", "."))
    else:
        raise ValueError(cell)
    if not math.isfinite(value):
        raise ValueError(cell)
    return value
