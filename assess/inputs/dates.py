"""Days as people and spreadsheets write them. `03/04/2025` alone is ambiguous; its column or a setting decides."""

import datetime as dt
import re
from collections.abc import Iterable
from typing import Literal

from assess.inputs.numbers import STORED
from assess.inputs.text import fold

Order = Literal["dmy", "mdy"]

_CLOCK = re.compile(r"(?:t|,? +)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m|uhr|z|utc|[-+]\d\d:?\d\d)?$")
_WEEKDAY = re.compile(r"^(?:mo|tu|we|th|fr|sa|su|di|mi|do|so)[a-z]*\.?,? ")
_YEAR_FIRST = re.compile(r"(\d{4})([-/.]?)(\d\d?)\2(\d\d?)")
_DOTTED = re.compile(r"(\d\d?)\. ?(\d\d?)\. ?(\d{4}|\d\d)\.?")
_EITHER_WAY = re.compile(r"(\d\d?)[-/](\d\d?)[-/](\d{4}|\d\d)")
_DAY_AND_NAME = re.compile(r"(?P<day>\d\d?)(?:st|nd|rd|th)?[-. /]*(?P<month>[a-z]+)[-., /]*(?P<year>\d{4}|\d\d)")
_NAME_AND_DAY = re.compile(r"(?P<month>[a-z]+)\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})")
_SERIAL = re.compile(rf"(\d{{5}})(?:[.,]\d+(?:{STORED})?)?")
_EXCEL_ZERO = dt.date(1899, 12, 30)
_YEARS = range(1970, 2070)
_MONTHS = (
    "january januar janner janvier",
    "february februar fevrier",
    "march marz mrz mars",
    "april avril",
    "may mai",
    "june juni juin",
    "july juli juillet",
    "august aout",
    "september septembre",
    "october oktober octobre",
    "november novembre",
    "december dezember decembre",
)
_REMEDY = "Write it as 2025-03-14 or 14.03.2025"


class DateError(ValueError):
    """Its arguments are what is wrong with the cell, and a remedy."""


class DateColumn:
    """Reads the cells of one column, which settle among them whether the day or the month comes first."""

    def __init__(self, cells: Iterable[str], stated: Order | None = None) -> None:
        bare = set(map(_bare, cells))
        pairs = [(int(found[1]), int(found[2])) for cell in bare if (found := _EITHER_WAY.fullmatch(cell))]
        proven: set[Order] = {"dmy" if a > 12 else "mdy" for a, b in pairs if min(a, b) <= 12 < max(a, b)}
        orders = proven | ({stated} if stated else set())
        self.order = next(iter(orders)) if len(orders) == 1 else None
        self.is_mixed = len(orders) > 1
        # An Excel set to the other order converts the cells that it can, swapping them, and leaves the rest as text.
        converted = [int(found[4]) for cell in bare if (found := _YEAR_FIRST.fullmatch(cell))]
        self.is_half_converted = bool(pairs) and all(max(pair) > 12 for pair in pairs) and max([0, *converted]) <= 12

    def read(self, cell: str) -> dt.date:
        try:
            day = self._day(_bare(cell))
        except DateError:
            raise
        except ValueError:
            raise DateError("is no date", _REMEDY) from None
        if day.year not in _YEARS:
            raise DateError(f"is no date from {_YEARS[0]} to {_YEARS[-1]}", _REMEDY)
        return day

    def _day(self, text: str) -> dt.date:
        if (found := _YEAR_FIRST.fullmatch(text)) and (found[2] or len(text) == 8):
            if self.is_half_converted and int(found[3]) != int(found[4]):
                message = "stands among dates that stayed text, so Excel may have swapped its day and month"
                raise DateError(message, "Check the column, and write all of it as 2025-03-14")
            return _date(found[1], found[3], found[4])
        if found := _DOTTED.fullmatch(text):
            return _date(found[3], found[2], found[1])
        if found := _EITHER_WAY.fullmatch(text):
            first, second = int(found[1]), int(found[2])
            if first != second and max(first, second) <= 12 and not self.order:
                setting = "" if self.is_mixed else ", or say which in product.yaml: `dates: dmy` or `dates: mdy`"
                raise DateError("may have the day or the month first", _REMEDY + setting)
            is_day_first = first > 12 or (second <= 12 and self.order == "dmy")
            return _date(found[3], *((second, first) if is_day_first else (first, second)))
        if found := _DAY_AND_NAME.fullmatch(text) or _NAME_AND_DAY.fullmatch(text):
            return _date(found["year"], _month(found["month"]), found["day"])
        if found := _SERIAL.fullmatch(text):
            return _EXCEL_ZERO + dt.timedelta(int(found[1]))
        raise ValueError(text)


def _bare(cell: str) -> str:
    return _WEEKDAY.sub("", _CLOCK.sub("", " ".join(fold(cell[:60]).lstrip("'").split())))


def _date(year: str, month: str | int, day: str | int) -> dt.date:
    in_full = int(year) if len(year) == 4 else _YEARS[(int(year) - _YEARS[0]) % 100]
    return dt.date(in_full, int(month), int(day))


def _month(word: str) -> int:
    (month,) = (n for n, names in enumerate(_MONTHS, 1) if len(word) > 2 and f" {word}" in f" {names}")
    return month
