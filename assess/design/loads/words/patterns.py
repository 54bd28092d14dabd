"""Compares a cell with a value from the case."""

import math
from fnmatch import fnmatchcase
from functools import lru_cache

from assess.inputs.numbers import is_number, parse_number
from assess.inputs.text import fold


@lru_cache(maxsize=4096)
def matches(cell: str, pattern: str) -> bool:
    """Numbers by their value. Text without regard to blanks and letter case, with * and ? as in Excel."""
    if is_number(cell) and is_number(pattern):
        return math.isclose(_value(cell), _value(pattern), rel_tol=1e-9, abs_tol=1e-9)
    return fnmatchcase(_plain(cell), _plain(pattern).replace("[", "[[]"))


def _plain(text: str) -> str:
    return "".join(fold(text).split())


def _value(text: str) -> float:
    """A station of 2,500 or 2.500 is two and a half."""
    try:
        return parse_number(text, "," if "," in text else ".")
    except ValueError:
        return math.nan
