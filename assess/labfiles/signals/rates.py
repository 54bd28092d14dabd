"""Channels that were logged at different rates, each group with a time column of its own, put on one time."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from assess.inputs.problems import quoted, refusal
from assess.labfiles.channels import candidates, named_column
from assess.labfiles.clock import past_midnight
from assess.labfiles.mapping import Mapping, setting
from assess.labfiles.marks import without_marks
from assess.labfiles.signals.conversion import dimension_of, factor_of, out_of_range
from assess.labfiles.signals.failure import last_held, not_raised_by_the_failure
from assess.labfiles.table import Channel, Column, Fault, Floats, Table, listed, travel
from assess.labfiles.vocabulary import kinds, stem

_LONGEST_GAP = 6  # of a channel's own steps; across a longer one nothing is interpolated
_SAME_RATE = 0.02


class _Time(NamedTuple):
    column: Column
    seconds: Floats  # up to its last reading

    @property
    def runs_forward(self) -> bool:
        steps = np.diff(self.seconds[np.isfinite(self.seconds)])
        return bool((steps >= 0).all() and 2 * np.count_nonzero(steps) > len(steps))


def resampled(at: Floats, time: Floats, values: Floats) -> Floats:
    """Linear between the readings, and NaN before the first, after the last and within a long gap."""
    values = without_marks(values)
    read = np.isfinite(time) & np.isfinite(values)
    if read.sum() < 2:
        return np.full(len(at), np.nan)
    time, values = time[read], values[read]
    steps = np.diff(time)
    tolerance = 1e-6 * float(np.median(steps))
    result = np.interp(at, time, values)
    result[(at < time[0] - tolerance) | (at > time[-1] + tolerance)] = np.nan
    # A log may slow down as it goes, so each step is held against its neighbours.
    padded = np.pad(steps, 1, constant_values=np.median(steps))
    for gap in np.flatnonzero(steps > _LONGEST_GAP * np.maximum(padded[:-2], padded[2:]))[:1000].tolist():
        result[(at > time[gap] + tolerance) & (at < time[gap + 1] - tolerance)] = np.nan
    return result


def on_one_time(table: Table, roles: Sequence[str], mapping: Mapping, name: str) -> Table:
    """That of the first role which the table has. Its own readings stay as they are."""
    if len(table.columns) < 4 or len(times := _times(table, mapping, roles, name)) < 2:
        return table
    owners: dict[Column, _Time | None] = {}
    role_of: dict[Column, str] = {}
    for role in roles:
        choice = getattr(mapping, role)
        keys = choice.column if choice else None
        for column in [named_column(table, key, role, name) for key in keys] if keys else candidates(table, role):
            own = named_column(table, choice.time, "time", name) if choice and choice.time else None
            owners[column] = next(t for t in times if t.column is own) if own else _owner(column, times, table)
            role_of[column] = role
    base = next((time for time in owners.values() if time), None)
    are_alike = all(_are_alike(times[0], time) for time in times[1:])
    if are_alike or not owners or (base is None and mapping.time):
        return table
    columns, first = [], next(iter(owners))
    for column in table.columns:
        own_time = owners.get(column, base)
        if base and any(column is time.column for time in times):
            column = replace(base.column, number=column.number, values=_padded(base, table.rows))
            column.heading = column.heading._replace(text=table.columns[column.number - 1].heading.text)
        elif own_time is None and column in owners:
            line = setting(name, f"{role_of[column]}: {{column: {column.key}, time: NUMBER}}")
            message = (
                f"the file has times at different rates, {listed([t.column for t in times])}, and any may be its own"
            )
            column = replace(column, faults=[*column.faults, Fault(None, message, f"{line}, with the time's column")])
        elif base and own_time and not _are_alike(base, own_time):
            is_heat = role_of[column] in {"tc1", "tc2"} and role_of[first] == "load"
            column = _joined(column, own_time, base, table.rows, first.values if is_heat else None)
        columns.append(column)
    return replace(table, columns=columns)


def _times(table: Table, mapping: Mapping, roles: Sequence[str], name: str) -> list[_Time]:
    stated = [named_column(table, c.time, "time", name) for role in roles if (c := getattr(mapping, role)) and c.time]
    found = [c for c in candidates(table, "time") if not c.faults]
    if len(found) + len(stated) < 2:
        return []
    forms = ([c for c in found if c.clock == form] for form in ("", "time of day", "date"))
    columns = next((each for each in forms if len(each) > 1), [])
    times = [_time(column) for column in sorted({*columns, *stated}, key=lambda column: column.number)]
    if len({len(time.seconds) for time in times}) == 1:  # a step time starts again and again, and a hold time waits
        times = [t for t in times if t.column in stated or (t.runs_forward and "time" in kinds(t.column.heading.name))]
    return times


def _time(column: Column) -> _Time:
    seconds = column.values[: _length(column)] * (1 if column.clock else factor_of(column))
    seconds = past_midnight(seconds) if column.clock == "time of day" else seconds
    last = int(np.nan_to_num(seconds, nan=-np.inf).argmax()) if len(seconds) else 0
    is_padded = 0 < last < len(seconds) - 2 and (
        not seconds[last + 1 :].any() or (seconds[last:] == seconds[last]).all()
    )
    return _Time(column, seconds[: last + 1] if is_padded else seconds)


def _padded(time: _Time, rows: int) -> Floats:
    return np.append(time.column.values[: len(time.seconds)], np.full(rows - len(time.seconds), np.nan))


def _length(column: Column) -> int:
    filled = np.isfinite(column.values) | out_of_range(column)
    return len(filled) - int(filled[::-1].argmax()) if filled.any() else 0


def _are_alike(one: _Time, other: _Time) -> bool:
    """The same time, perhaps in another unit. Under another name it may also count from another start."""
    if one is other:
        return True
    if len(one.seconds) != len(other.seconds):
        return False
    lead, span = one.seconds - other.seconds, float(np.nanmax(one.seconds) - np.nanmin(one.seconds))
    step = span / max(len(lead) - 1, 1)
    if np.nanmax(lead) - np.nanmin(lead) > max(_SAME_RATE * span, step):
        return False
    is_namesake = stem(one.column.heading.name) == stem(other.column.heading.name)
    is_neighbour = abs(one.column.number - other.column.number) == 1
    return is_neighbour or not is_namesake or bool(np.nanmax(np.abs(lead)) < 0.1 * step)


def _owner(column: Column, times: list[_Time], table: Table) -> _Time | None:
    """The time that ends with it; among several, or with none, the one that heads its group of columns."""
    length = _length(column)
    fitting = [time for time in times if len(time.seconds) == length]
    for time in times:
        rest = column.values[len(time.seconds) : length]
        if len(rest) > 1 and _length(time.column) == length and (rest == rest[0]).all():  # both are padded
            fitting = [time]
    fitting = fitting or [time for time in times if len(time.seconds) > length]
    if fitting and all(_are_alike(fitting[0], time) for time in fitting[1:]):
        return fitting[0]
    if any(after.column.number - before.column.number == 1 for before, after in pairwise(times)):
        return None
    used = [c.number for c in table.columns if c.is_filled and (dimension_of(c) or "time" in kinds(c.heading.name))]
    if (
        used and times[0].column.number > used[0] and times[-1].column.number == used[-1]
    ):  # each time follows its channels
        beside = [time for time in times if time.column.number > column.number][:1]
    else:
        beside = [time for time in times if time.column.number < column.number][-1:]
    return next((time for time in fitting if beside and time is beside[0]), None)


def _joined(column: Column, own: _Time, base: _Time, rows: int, held_load: Floats | None) -> Column:
    spans = sorted(travel(time.seconds) for time in (own, base))
    lack_units = not (dimension_of(own.column) and dimension_of(base.column)) and spans[0] < 0.5 * spans[1]
    if lack_units or not (own.runs_forward and base.runs_forward):
        why = "have no units" if lack_units else "do not run forward"
        message = f"it has a time of its own, and the times {why}, so it cannot be joined to the others"
        fault = Fault(None, message, "Export each test to a file of its own, with units for its times")
        return replace(column, faults=[*column.faults, fault])
    readings = np.where(out_of_range(column), np.nan, column.values)[: len(own.seconds)]
    values = resampled(base.seconds, own.seconds, readings)
    if held_load is not None:
        failure = last_held(held_load[: len(base.seconds)])
        values = not_raised_by_the_failure(values, base.seconds, own.seconds, readings, failure)
    values = np.append(values, np.full(rows - len(values), np.nan))
    told = f"{quoted(column.label)} has a time of its own, {quoted(own.column.label)}"
    remark = f"{told}, and is interpolated at {quoted(base.column.label)}"
    return replace(column, values=values, overflow=None, is_joined=True, remarks=(*column.remarks, remark))


def check_rows_are_shared(channels: dict[str, Channel], name: str) -> None:
    """A channel with just a half or a tenth of the rows of another was logged more slowly, and fits them no row."""
    measured = [channel for role, channel in channels.items() if role not in {"time", "cycle"}]
    if len(measured) < 2 or any(column.is_joined for channel in measured for column in channel.columns):
        return
    (few, slow), *_, (many, fast) = sorted(((max(map(_length, c.columns)), c) for c in measured), key=itemgetter(0))
    ratio = round(many / max(few, 1))
    if few > 3 and ratio > 1 and ratio * (few - 1) < many <= ratio * few:
        message = f"{listed(slow.columns)} has {few} rows and {listed(fast.columns)} has {many}, as at different rates"
        raise refusal(name, message, "Export the time of each group of channels with it, or all at one rate")


def on_shared_rows(arrays: dict[str, Floats]) -> tuple[dict[str, Floats], list[str]]:
    """Where the channels take turns under one time, the others are interpolated in the rows of the first."""
    first, time = next(iter(arrays)), arrays.get("time")
    if time is None or np.isfinite(np.sum(list(arrays.values()), axis=0)).any() or (np.diff(time) < 0).any():
        return arrays, []
    joined = {role: v if role in {first, "time"} else resampled(time, time, v) for role, v in arrays.items()}
    return joined, [f"no row holds all channels, so they are interpolated at the times of the {first}"]


def side_by_side(tables: Sequence[Table]) -> Table:
    """Groups of channels that stand on sheets of their own, or under one another, as one table."""
    rows = max(table.rows for table in tables)
    columns: list[Column] = []
    for table in tables:
        times = candidates(table, "time")
        for column in [*times, *(c for c in table.columns if c not in times)]:
            values = np.pad(column.values, (0, rows - table.rows), constant_values=np.nan)
            overflow = None if column.overflow is None else np.pad(column.overflow, (0, rows - table.rows))
            heading = column.heading._replace(name="Time") if column in times else column.heading
            columns.append(replace(column, number=len(columns) + 1, heading=heading, values=values, overflow=overflow))
    return Table(columns, tables[0].dialect, [remark for table in tables for remark in table.remarks])
