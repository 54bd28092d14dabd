"""Rows of the register that are no specimens: totals, means and closing lines. `filled` are a row's cells by column."""

import re
from collections.abc import Sequence
from itertools import takewhile
from statistics import fmean

from assess.campaign.register.columns import FILE_COLUMNS, RESULT_COLUMNS, SERIES
from assess.campaign.register.spellings import tidy_text
from assess.inputs.numbers import is_number, parse_number
from assess.inputs.text import fold

_SUMS = frozenset(
    "total totals subtotal sum count mean means average averages median stdev stddev summe gesamt gesamtsumme "
    "zwischensumme ergebnis gesamtergebnis anzahl mittelwert mittelwerte durchschnitt standardabweichung stabw "
    "variationskoeffizient somme totaux moyenne moyennes nombre totale somma promedio suma razem srednia celkem soucet "
    "prumer totaal gemiddelde".split()
)
# These may also be part of a test's id.
_SHORT = frozenset("min max minimum maximum avg std sd cv cov deviation mw mittel moy media som soma σ".split())
_FILLERS = frozenset("grand standard dev value of all tests general".split())
_ROUNDING = 0.002


def is_summary(filled: dict[str, str]) -> bool:
    """A row that reads like a test's is one, unless it is called nothing but `Mean` or the like."""
    if _names_a_record(filled):
        return False
    words = _words(filled)
    if _reads_like_a_test(filled):
        return _is_nothing_but(words, _SUMS)
    return not words.isdisjoint(_SUMS) or _is_nothing_but(words, _SHORT)


def is_label(cell: str) -> bool:
    """Whether the cell says nothing but `Mean`, `Total` or the like."""
    return _is_nothing_but(set(re.findall(r"[\w-]+", fold(cell))), _SUMS)


def may_be_summary(filled: dict[str, str], above: Sequence[dict[str, str]]) -> bool:
    """Counted as a test, a series' mean or maximum would flatter it. `above` begins with the nearest row."""
    if "test_id" not in filled or "exclude" in filled or _names_a_record(filled):
        return False
    words = _words(filled)
    return not words.isdisjoint(_SUMS) or _is_nothing_but(words, _SHORT) or _sums_up(filled, above)


def _sums_up(filled: dict[str, str], above: Sequence[dict[str, str]]) -> bool:
    """In any language: an id of another build than those of its group, and their mean, sum or largest load."""
    if len(above) < 2 or not _build(filled) != _build(above[0]) == _build(above[1]):
        return False
    group = takewhile(lambda row: all(row.get(key) == filled.get(key) for key in ("series", "diameter_mm")), above)
    try:
        load, *loads = (parse_number(row["peak_load_kN"].replace(",", "."), ".") for row in (filled, *group))
    except (KeyError, ValueError):
        return False
    nearest = (loads[:count] for count in range(3, len(loads) + 1))
    return any(abs(load - fmean(some)) < _ROUNDING * load or load in {max(some), sum(some)} for some in nearest)


def _build(filled: dict[str, str]) -> list[str]:
    """The signs between the letters and digits of its id, and whether it has a digit."""
    name = filled.get("test_id", "")
    return [*re.findall(r"[\W_]", name)[:2], *re.findall(r"0", re.sub(r"\d", "0", name))[:1]]


def _is_nothing_but(words: set[str], kind: frozenset[str]) -> bool:
    return not words.isdisjoint(kind) and words <= _SUMS | _SHORT | _FILLERS


def is_footer(filled: dict[str, str]) -> bool:
    """A closing line, such as a signature or a count, has none of the cells that make a specimen."""
    return len(filled) <= 3 and not _has_series(filled) and RESULT_COLUMNS.isdisjoint(filled)


def _has_series(filled: dict[str, str]) -> bool:
    return tidy_text("series", filled.get("series", "")) in SERIES


def _reads_like_a_test(filled: dict[str, str]) -> bool:
    is_described = any(not is_number(filled[column]) for column in ("drilling", "concrete") if column in filled)
    return is_described or (_has_series(filled) and not filled.keys().isdisjoint({"test_id", "diameter_mm"}))


def _names_a_record(filled: dict[str, str]) -> bool:
    """A number in such a column is a count of the files."""
    return any(not filled[column].isdecimal() for column in FILE_COLUMNS if column in filled)


def _words(filled: dict[str, str]) -> set[str]:
    """Of the id, or else of the first cell with words."""
    label = filled.get("test_id", "")
    if not label or (is_number(label) and not _has_series(filled)):
        label = next((cell for cell in filled.values() if not is_number(cell)), "")
    return set(re.findall(r"[\w-]+", fold(label).replace("sub-", "sub")))
