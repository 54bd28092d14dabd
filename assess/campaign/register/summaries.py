"""Rows of the register that are no specimens: totals, means and closing lines. `filled` are a row's cells by column."""

import re

from assess.campaign.register.columns import FILE_COLUMNS, RESULT_COLUMNS, SERIES
from assess.campaign.register.spellings import tidy_text
from assess.inputs.text import fold
from assess.labfiles.numbers import is_number

_SUMS = frozenset(
    "total totals subtotal sum count mean average median stdev stddev deviation summe gesamt gesamtsumme zwischensumme "
    "ergebnis gesamtergebnis anzahl mittelwert durchschnitt standardabweichung stabw variationskoeffizient somme "
    "totaux moyenne nombre totale somma promedio suma razem srednia celkem soucet prumer totaal gemiddelde".split()
)
_SHORT = frozenset("min max minimum maximum avg std cv cov mw mittel media som soma".split())  # or part of a test's id
_FILLERS = frozenset("grand standard dev value of all tests general".split())


def is_summary(filled: dict[str, str]) -> bool:
    """A row that reads like a test's is one, unless it is called nothing but `Mean` or the like."""
    words = _words(filled)
    if _reads_like_a_test(filled):
        return not words.isdisjoint(_SUMS) and words <= _SUMS | _SHORT | _FILLERS
    return not words.isdisjoint(_SUMS | _SHORT)


def may_be_summary(filled: dict[str, str]) -> bool:
    """Counted as a test, a series' mean or maximum would flatter it."""
    words = _words(filled)
    is_called_so = not words.isdisjoint(_SUMS) or (not words.isdisjoint(_SHORT) and words <= _SHORT | _FILLERS)
    return is_called_so and "exclude" not in filled


def is_footer(filled: dict[str, str]) -> bool:
    """A closing line, such as a signature or a count, has none of the cells that make a specimen."""
    return len(filled) <= 3 and not _has_series(filled) and RESULT_COLUMNS.isdisjoint(filled)


def _has_series(filled: dict[str, str]) -> bool:
    return tidy_text("series", filled.get("series", "")) in SERIES


def _reads_like_a_test(filled: dict[str, str]) -> bool:
    is_described = any(not is_number(filled[column]) for column in ("drilling", "concrete") if column in filled)
    return "test_id" in filled and (_has_series(filled) or is_described)


def _words(filled: dict[str, str]) -> set[str]:
    """Of the id, or else of the first cell with words. A row that names a record has none that matter."""
    if any(not is_number(filled[column]) for column in FILE_COLUMNS if column in filled):
        return set()
    label = filled.get("test_id", "")
    if not label or (is_number(label) and not _has_series(filled)):
        label = next((cell for cell in filled.values() if not is_number(cell)), "")
    return set(re.findall(r"[\w-]+", fold(label).replace("sub-", "sub")))
