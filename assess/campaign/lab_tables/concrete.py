"""The strength of a batch on the day of a test, from its control specimens (B.1)."""

import datetime as dt
from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from assess.campaign.lab_tables.table import Line, NotFound, Table, name_key
from assess.campaign.register.columns import STRENGTH_COLUMNS
from assess.campaign.register.specimen import ControlDay, Controls, Specimen
from assess.inputs.problems import nearest, quoted
from assess.trace import equation
from assess.trace.functions import mean

# Cores are taken where the control specimens are in doubt, so they go first.
_PREFERRED = sorted(STRENGTH_COLUMNS, key=lambda column: column != "fc_core_MPa")


@equation("f_cube", "N/mm²", "B.1")
def f_interpolated(f_1: float, f_2: float, t: float, t_2: float) -> float:
    """Strength on the day of the test, between the control specimens before and after it."""
    return f_1 + (f_2 - f_1) * t / t_2


class _Batch(NamedTuple):
    name: str
    concrete: str
    cast: dt.date | None
    days: dict[str, list[ControlDay]]  # by the column of their kind, in order


class Batches:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.by_key = {key: self._batch(lines) for key, lines in table.by_key().items()}

    def supply(self, specimen: Specimen) -> Specimen:
        """With the strength of its day. Raises NotFound."""
        batch = self._of(specimen)
        if specimen.date is None:
            needed = f"the strength in {self.table.name} depends on the day of the test"
            message, remedy = specimen.date_fault or ("no date is given", "Fill it in")
            raise NotFound("date", f"{message}, and {needed}", remedy)
        column, days = self._around(batch, specimen.date)
        first, last = days[0], days[-1]
        spans = (specimen.date - first.day).days, (last.day - first.day).days
        value = f_interpolated.plain(first.mean, last.mean, *spans) if len(days) > 1 else first.mean
        specimen = specimen.offered(column, value, " and ".join(day.source for day in days), STRENGTH_COLUMNS)
        return replace(specimen, controls=Controls(column, days, batch.cast))

    def _of(self, specimen: Specimen) -> _Batch:
        name, stated = specimen.text("batch"), specimen.text("concrete")
        if not name:
            raise NotFound("batch", f"the cell is empty, but {self.table.name} gives strengths by batch", "Fill it in")
        if not (batch := self.by_key.get(name_key(name))):
            match = nearest(name, (batch.name for batch in self.by_key.values()))
            remedy = f"Did you mean {quoted(match)}? If not, add it there" if match else "Add it there"
            raise NotFound("batch", f"{self.table.name} has no batch {quoted(name)}", remedy)
        if batch.concrete and stated and batch.concrete != stated:
            message = f"the test is in {stated}, but batch {quoted(name)} is {batch.concrete} in {self.table.name}"
            raise NotFound("batch", message, "Check the batch and the class")
        return batch

    def _around(self, batch: _Batch, day: dt.date) -> tuple[str, tuple[ControlDay, ...]]:
        """The results of that day, or else those before and after it. Of several kinds, the nearest in time."""
        found = {}
        for column, days in batch.days.items():
            before, after = [d for d in days if d.day <= day], [d for d in days if d.day >= day]
            if before and after:
                found[column] = tuple(dict.fromkeys((before[-1], after[0])))
        if found:
            return min(found.items(), key=lambda pair: pair[1][-1].day - pair[1][0].day)
        known = sorted(each.day for days in batch.days.values() for each in days)
        has = f"batch {quoted(batch.name)} has"
        if not known:
            why = f"{has} no result yet"
        elif known[0] < day < known[-1]:
            why = f"{has} results before and after {day}, but of different kinds of specimen"
        else:
            side, end = ("first", known[0]) if day < known[0] else ("last", known[-1])
            why = f"the test is of {day}, but {has} its {side} result on {end}"
        remedy = "Check the dates, add the result that is missing, or give the strength in the test's row"
        raise NotFound("date", f"{why} in {self.table.name}, and B.1 allows only interpolation", remedy)

    def _batch(self, lines: list[Line]) -> _Batch:
        name = lines[0].texts["batch"]
        classes = {line.texts["concrete"]: line for line in lines if "concrete" in line.texts}
        casts = {line.dates["cast_date"]: line for line in lines if "cast_date" in line.dates}
        for column, stated in (("concrete", classes), ("cast_date", casts)):
            if len(stated) > 1:
                message = f"batch {quoted(name)} has both {' and '.join(map(str, list(stated)[:2]))}"
                remedy = "Correct one, or give each casting a name of its own"
                self.table.refuse(list(stated.values())[1].row, column, message, remedy)
        cast = next(iter(casts), None)
        results: dict[str, dict[dt.date, list[Line]]] = {column: defaultdict(list) for column in _PREFERRED}
        for line in lines:
            kinds = [column for column in _PREFERRED if column in line.numbers]
            if kinds and (day := self._day(line, cast)):
                for column in kinds:
                    results[column][day].append(line)
        days = {column: self._means(column, by_day) for column, by_day in results.items() if by_day}
        return _Batch(name, next(iter(classes), ""), cast, days)

    def _day(self, line: Line, cast: dt.date | None) -> dt.date | None:
        date, age = line.dates.get("date"), line.number("age_days")
        by_age = cast + dt.timedelta(round(age)) if cast and age is not None else None
        if any(problem.row == line.row for problem in self.table.problems):
            return None
        if date and by_age and abs((date - by_age).days) > 1:
            message = f"the batch is {age:g} days old on {by_age}, not on {date}"
            self.table.refuse(line.row, "age_days", message, "Check the age and both dates")
        elif date and cast and date <= cast:
            self.table.refuse(line.row, "date", f"{date} is not after the casting on {cast}", "Check both dates")
        elif not date and not by_age:
            remedy = "Give `date`, or `age_days` and the batch's `cast_date`"
            self.table.refuse(line.row, "date", "the strength has no day", remedy)
        return date or by_age

    def _means(self, column: str, by_day: dict[dt.date, list[Line]]) -> list[ControlDay]:
        results = {day: [v for line in lines for v in self._results(line, column)] for day, lines in by_day.items()}
        # Where no day has more than one figure, the lab lists means. Beside others, it is a single specimen.
        are_means = all(len(values) == 1 for values in results.values())
        days = []
        for day, lines in sorted(by_day.items()):
            is_counted = not are_means or "mean_of" in lines[0].numbers
            figures = tuple(value for line in lines for value in line.numbers[column])
            count = len(results[day]) if is_counted else None
            days.append(ControlDay(day, mean(results[day]), count, figures, self.table.source(lines)))
        return days

    def _results(self, line: Line, column: str) -> list[float]:
        """A mean stands for each of its specimens."""
        values, count = line.numbers[column], line.number("mean_of")
        if count is None or count == len(values):
            return values
        if len(values) > 1 or not count.is_integer():
            message = f"{count:g} is not the number of specimens behind the row's strengths"
            self.table.refuse(line.row, "mean_of", message, "Give a whole number, and only beside one mean")
            return values
        return values * int(count)
