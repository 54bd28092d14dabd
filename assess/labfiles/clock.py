"""Dates and clock times as seconds."""

import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from assess.labfiles.table import Floats

DAY = 86400.0
_DATE = r"(\d{4}|\d\d?)([-./]|\. | (?=[A-Za-z]))(\d\d?|[A-Za-zä]{3,9})\2(\d{4}|\d\d?)"
_MONTHS = {name: str(n) for n, name in enumerate("jan feb mar apr may jun jul aug sep oct nov dec".split(), 1)}
_MONTHS |= {"mär": "3", "mrz": "3", "mai": "5", "okt": "10", "dez": "12"}
_TIME = r"(\d{1,5}):(\d\d)(?::(\d\d))?([.,]\d+|:\d{3})?\s*([AaPp]\.? ?[Mm]\.?)?(Z|[-+]\d\d:?\d\d)?"
_STAMP = re.compile(rf"(?:{_DATE})?[ T,]{{0,2}}(?:{_TIME})?", re.ASCII)
_BEFORE_A_TIME = r",?(?= +\d\d?:\d\d)"
_MAY_BE_LOOSE = re.compile(r"[A-Za-z]|\. |[-+]\d\d:|20\d{6} ")
_LOOSE = [
    (re.compile(pattern), replacement)
    for pattern, replacement in {
        r"(:\d\d(?:[.,]\d+)?) ([AaPp]\.?[Mm]\.?|[-+]\d\d:\d\d)(?!\S)": r"\1\2",
        r"(:\d\d(?:[.,]\d+)?) (?:UTC|GMT)(?!\S)": r"\1",
        r"(:\d\d(?:[.,]\d+)?) (?:CET|MEZ)(?!\S)": r"\1+01:00",
        r"(:\d\d(?:[.,]\d+)?) (?:CEST|MESZ)(?!\S)": r"\1+02:00",
        rf"(?<!\S)(\d\d?)(?:\. (\d\d?)\.|\.? ([A-Za-zä]{{3,9}})\.?) (\d{{4}}){_BEFORE_A_TIME}": r"\1.\2\3.\4",
        r"(?<!\S)([A-Z][a-z]{2}) +(\d\d?) (\d\d:\d\d:[\d.]+) (20\d\d)(?!\S)": r"\2.\1.\4 \3",  # as C's ctime
        rf"(?<!\S)([A-Z][a-z]{{2,8}}) (\d\d?),? (\d{{4}}){_BEFORE_A_TIME}": r"\2.\1.\3",
        rf"(?<!\S)(20\d\d)([01]\d)([0-3]\d){_BEFORE_A_TIME}": r"\1-\2-\3",
        r"(?<!\S)(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Mo|Di|Mi|Do|Fr|Sa|So)[.,]? (?=\S+ +\d\d?:\d\d)": "",
    }.items()
]


class AmbiguousDates(ValueError):
    """The dates run forward both as day/month and as month/day."""


def without_inner_blanks(line: str) -> str:
    """For a line whose cells stand between blanks: each date and each clock time as one word."""
    for pattern, replacement in _LOOSE if _MAY_BE_LOOSE.search(line) else ():
        line = pattern.sub(replacement, line)
    return line


def is_stamp(cell: str) -> bool:
    return cell[:1].isdigit() and bool(_STAMP.fullmatch(cell))


class Clock:
    """Collects a column piece by piece, because the order of day and month may show only late in it."""

    def __init__(self) -> None:
        self.dates: dict[tuple[str, ...], int] = {}
        self.date_of_row: list[np.ndarray] = []
        self.time_of_row: list[Floats] = []

    def add(self, cells: Sequence[str]) -> None:
        if self._add_uniform(cells):
            return
        dates, times = np.full(len(cells), -1, dtype=np.int32), np.full(len(cells), np.nan)
        for index, cell in enumerate(cells):
            if cell and (match := _STAMP.fullmatch(cell)):
                parts = match.groups()
                if parts[0]:
                    dates[index] = self.dates.setdefault(parts[:4], len(self.dates))
                times[index] = _seconds_of_day(*parts[4:]) if parts[4] else 0.0
        self.date_of_row.append(dates)
        self.time_of_row.append(times)

    def _add_uniform(self, cells: Sequence[str]) -> bool:
        """In bulk, for 24-hour stamps that all have their digits in the same places."""
        first = _STAMP.fullmatch(cells[0])
        if (
            not first
            or not first[7]
            or first[9]
            or first[10] not in {None, "Z"}
            or set(map(len, cells)) != {len(cells[0])}
        ):
            return False
        characters = np.frombuffer("".join(cells).encode("ascii", "replace"), np.uint8).reshape(len(cells), -1)
        is_digit = (characters >= ord("0")) & (characters <= ord("9"))
        if not np.where(is_digit[0], is_digit, characters == characters[0]).all():
            return False

        def value(start: int, end: int) -> Floats:
            return (characters[:, start:end] - ord("0")) @ 10.0 ** np.arange(end - start)[::-1]

        times = value(*first.span(5)) * 3600 + value(*first.span(6)) * 60 + value(*first.span(7))
        if first[8]:
            times += value(first.start(8) + 1, first.end(8)) / 10.0 ** (len(first[8]) - 1)
        dates = np.full(len(cells), -1, dtype=np.int32)
        if first[1]:
            day = characters[:, : first.end(4)]
            for row, end in pairwise(
                [0, *(np.flatnonzero((day[1:] != day[:-1]).any(axis=1)) + 1).tolist(), len(cells)]
            ):
                date = tuple(cells[row][slice(*first.span(group))] for group in range(1, 5))
                dates[row:end] = self.dates.setdefault(date, len(self.dates))
        self.date_of_row.append(dates)
        self.time_of_row.append(times)
        return True

    def seconds(self, order: str | None) -> Floats:
        """Seconds since 1970, or since the first midnight where there are no dates. `order` is dmy or mdy."""
        times, date_of_row = np.concatenate(self.time_of_row), np.concatenate(self.date_of_row)
        if not self.dates:
            return times
        readings = [self._days(each) for each in ([order] if order else ["dmy", "mdy"])]
        possible = [days for days in readings if not np.isnan(days).any()] or readings[:1]
        possible = [days for days in possible if (np.diff(days) >= 0).all()] or possible[:1]
        if len(possible) == 2 and not np.array_equal(np.diff(possible[0]), np.diff(possible[1])):
            raise AmbiguousDates
        return np.append(possible[0], np.nan)[date_of_row] * DAY + times

    def _days(self, order: str) -> Floats:
        return np.array([_day_number(date, order) for date in self.dates])


def past_midnight(seconds: Floats) -> Floats:
    """Clock times without dates: a step back by more than half a day is the next day."""
    return seconds + DAY * np.concatenate([[0], np.cumsum(np.diff(seconds) < -DAY / 2)])


def _seconds_of_day(
    hours: str, minutes: str, seconds: str | None, fraction: str | None, half: str | None, zone: str | None
) -> float:
    part = float("0." + fraction[1:]) if fraction else 0.0
    if fraction and not seconds:  # Excel's mm:ss.0
        return int(hours) * 60 + int(minutes) + part
    hour = int(hours) % 12 + 12 * (half[0] in "Pp") if half else int(hours)
    ahead = int(zone[0] + "1") * (int(zone[1:3]) * 3600 + int(zone[-2:]) * 60) if zone and zone != "Z" else 0
    return hour * 3600 + int(minutes) * 60 + int(seconds or 0) + part - ahead


def _day_number(date: tuple[str, ...], order: str) -> float:
    first, separator, second, third = date
    if len(first) == 4:
        year, month, day = first, second, third
    elif order == "dmy" or "." in separator or second.isalpha():  # nobody writes month.day.year
        day, month, year = first, second, third
    else:
        month, day, year = first, second, third
    try:
        full_year = int(year) + (2000 if len(year) < 4 else 0)
        return float(
            np.datetime64(f"{full_year:04}-{int(_MONTHS.get(month.lower()[:3], month)):02}-{int(day):02}").astype(int)
        )
    except ValueError:
        return np.nan
