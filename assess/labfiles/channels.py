"""Decides which columns are the load, the slip and the other channels, or says why it cannot."""

from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from assess.inputs.problems import InputError, Problem, quoted, refusal
from assess.inputs.text import fold
from assess.labfiles.clock import past_midnight
from assess.labfiles.mapping import ChannelChoice, setting
from assess.labfiles.table import Column, Floats, Heading, Table
from assess.labfiles.units import Unit, parse_unit
from assess.labfiles.vocabulary import kinds, stem, tokens

DIMENSIONS = {
    "time": "time",
    "load": "force",
    "displacement": "length",
    "cycle": "count",
    "current": "current",
    "potential": "voltage",
    "tc1": "temperature",
    "tc2": "temperature",
    "oven": "temperature",
}
_EXAMPLE_UNITS = {"time": "s", "force": "kN", "length": "mm", "current": "µA", "voltage": "V", "temperature": "°C"}
_TRAVEL = {"displacement", "slip", "machine", "position"}
# A transducer that moves less than this share of its partner's travel is dead.
_DEAD_SHARE = 0.05
_NO_CHOICE = ChannelChoice()
_OVERFLOW = -1e6  # what catman writes for a channel out of range
_LARGEST = 1e15  # above it are marks such as 9.9E+37


class Channel(NamedTuple):
    """Values in N, mm, s, °C, µA or V, with the columns and the unit that they were read from."""

    values: Floats
    columns: tuple[Column, ...]
    unit: str
    remarks: tuple[str, ...] = ()
    parts: tuple[Floats, ...] = ()  # where the values are the mean of several


def candidates(table: Table, role: str) -> list[Column]:
    """Columns that may serve, by unit and name; by name alone where no column has a fitting unit."""
    fitting: list[Column] = []
    named: list[Column] = []
    for column in table.columns:
        if (clue := _clue(column.heading, column.clock, role)) and column.is_filled:
            (fitting if clue == "unit" else named).append(column)
    return fitting or named


@lru_cache(maxsize=1024)  # the files of one machine share their headings
def _clue(heading: Heading, clock: str, role: str) -> Literal["unit", "name"] | None:
    """What speaks for a column in this role."""
    column, found = Column(0, heading, np.empty(0), clock), kinds(heading.name)
    if "not measured" in found:
        return None
    dimension, is_named = _dimension(column), _is_named_for(column, role)
    if role != "cycle" and dimension == DIMENSIONS[role] and (is_named or dimension != "temperature"):
        return "unit"
    return "name" if is_named and (role == "cycle" or (dimension is None and "specific" not in found)) else None


def find_channel(table: Table, role: str, choice: ChannelChoice | None, name: str, beside: int) -> Channel | None:
    """`beside` is the number of a column that is known to belong to the same specimen."""
    choice = choice or _NO_CHOICE
    columns = [_column(table, key, role, name) for key in choice.column] if choice.column else candidates(table, role)
    if not columns:
        return None
    if role == "time":
        return _time(columns, choice, name, beside)
    if not choice.column:
        columns = _narrow(table, columns, role, name)
        if role == "load":
            _check_names_fit_units(table, columns[0], name)
    if not columns:
        return None
    channel = _combine(columns, role, choice, name)
    if role == "displacement" and not choice.column:
        for other in table.columns:
            is_empty = not other.is_filled and _dimension(other) == "length"
            if is_empty and other.heading.name and stem(other.heading.name) == stem(columns[0].label):
                channel = channel._replace(remarks=(*channel.remarks, _dead(other)))
    return channel


def _check_names_fit_units(table: Table, load: Column, name: str) -> None:
    """A displacement in kN beside a load in mm: the units are swapped, or shifted by a column."""
    if _is_named_for(load, "load") or not kinds(load.heading.name) & {"time", "displacement", "slip"}:
        return
    for other in table.columns:
        if kinds(other.heading.name) == {"load"} and _dimension(other) in {"time", "length", "other"}:
            message = f"names and units contradict each other, as if swapped: {listed([other, load])}"
            raise refusal(name, message, setting(name, "load: {column: NUMBER, unit: kN}"))


def _dead(column: Column) -> str:
    return f"the transducer {quoted(column.label)} is dead and was left out"


def _dimension(column: Column) -> str | None:
    unit = parse_unit(column.heading.unit)
    return "time" if column.clock else unit.dimension if unit else None


def _is_named_for(column: Column, role: str) -> bool:
    found = kinds(column.heading.name)
    if role in {"tc1", "tc2"}:
        numbers = [token.lstrip("0") for token in tokens(column.heading.name) if token.isdigit()]
        is_temperature = found & {"thermocouple", "temperature"} or tokens(column.heading.name)[:1] == ("t",)
        return bool(is_temperature) and "oven" not in found and numbers[-1:] == [role[-1]]
    return bool(found & _TRAVEL) if role == "displacement" else role in found


def _column(table: Table, key: str, role: str, name: str) -> Column:
    def plain(text: str) -> str:
        return "".join(fold(text).split())

    for spelling in (
        lambda h: h.text,
        lambda h: f"{h.name}[{h.unit}]",
        lambda h: f"{h.name}({h.unit})",
        lambda h: h.name,
    ):
        matches = [column for column in table.columns if plain(spelling(column.heading)) == plain(key)]
        fitting = [column for column in matches if _dimension(column) == DIMENSIONS[role]] or matches
        if len(fitting) > 1 and not _all_alike(fitting):
            numbers = " and ".join(str(column.number) for column in fitting)
            raise refusal(name, f"columns {numbers} are all called {quoted(key)}", setting(name, f"{role}: NUMBER"))
        if fitting:
            return fitting[0]
    if key.isdecimal() and len(key) < 6 and 1 <= int(key) <= len(table.columns):
        return table.columns[int(key) - 1]
    raise refusal(name, f"there is no column {quoted(key)} for the {role}", f"Name one of {listed(table.columns)}")


def listed(columns: list[Column]) -> str:
    shown = [quoted(c.label) + (f" [{c.heading.unit}]" if c.heading.unit else "") for c in columns[:20]]
    return ", ".join(shown) + (", …" if len(columns) > 20 else "")


def _travel(values: Floats) -> float:
    return 0.0 if np.isnan(values).all() else float(np.nanmax(values) - np.nanmin(values))


def _all_alike(columns: list[Column]) -> bool:
    """The same signal in several columns, perhaps in other units or with fewer digits."""
    first, *others = (c.values * (parse_unit(c.heading.unit) or Unit("", 1)).factor for c in columns)
    return all(np.allclose(first, other, rtol=0, atol=5e-4 * _travel(first), equal_nan=True) for other in others)


def _narrow(table: Table, columns: list[Column], role: str, name: str) -> list[Column]:
    if role == "displacement" and any("position" in kinds(column.heading.name) for column in columns):
        columns = _without_positions(columns)
    if len(columns) < 2:
        return columns
    plain = [column for column in columns if "statistic" not in kinds(column.heading.name)]
    if any(_is_named_for(column, role) for column in plain):  # a running maximum beside the signal itself
        columns = plain
    if len(columns) < 2:
        return columns
    # With several loads, numbered transducers belong to different specimens.
    loads = candidates(table, "load") if role == "displacement" else []
    if role == "displacement" and (len(loads) < 2 or _all_alike(loads)) and (transducers := _transducers(columns)):
        return transducers
    named = [column for column in columns if _is_named_for(column, role)]
    live = [column for column in columns if _travel(column.values) > 0 or column.faults or column in named]
    if role in {"current", "potential"}:
        live = named or live
    if len(live) == 1 or (live and _all_alike(live)):
        return live[:1]
    is_unique = len({column.label for column in columns}) == len(columns)
    remedy = setting(name, f"{role}: {quoted(columns[0].label)}" if is_unique else f"test: ID, {role}: NUMBER")
    raise refusal(name, f"several columns could be the {role}: {listed(columns)}", remedy)


def _without_positions(columns: list[Column]) -> list[Column]:
    """A position serves only where nothing else moves, and only if it was zeroed: else it is an absolute one."""
    others = [column for column in columns if "position" not in kinds(column.heading.name)]
    positions = [column for column in columns if column not in others]
    zeroed = [c for c in positions if abs(np.nan_to_num(c.values[0])) <= max(0.1 * _travel(c.values), 1e-9)]
    if not zeroed or any(_millimetres(c) > _DEAD_SHARE * _millimetres(zeroed[0]) for c in others):
        return others
    return zeroed + others


def _millimetres(column: Column) -> float:
    return _travel(column.values) * (parse_unit(column.heading.unit) or Unit("", 1)).factor


def _transducers(columns: list[Column]) -> list[Column]:
    """The gauges on the specimen, where everything else is the machine's own travel or their mean."""
    gauges = [column for column in columns if not kinds(column.heading.name) & {"machine", "mean"}]
    names = [column.heading.name for column in gauges]
    if len(gauges) == 1:
        return gauges if "slip" in kinds(names[0]) else []
    alike = len({stem(name) for name in names}) == 1 and len(set(names)) == len(names) <= 4
    # Beside "Weg 1" and "Weg 2", a bare "Weg" is the machine's.
    alike = alike and len({len(tokens(name)) for name in names}) == 1
    return gauges if alike and kinds(names[0]) & {"displacement", "slip", "side"} else []


def _converted(column: Column, role: str, choice: ChannelChoice, name: str) -> Floats:
    if role == "time" and len(column.faults) > 1 and np.isnan(column.values).all():
        message = f"the time is in no known form ({column.faults[0].message})"
        raise refusal(name, message, "Export elapsed time, or stamps like 2024-05-03 14:05:00", column=column.label)
    if column.faults:
        raise InputError(*(Problem(name, f.message, f.remedy, f.row, column.label) for f in column.faults))
    dimension = DIMENSIONS[role]
    if dimension == "count" or (column.clock and role == "time"):
        return column.values
    spelling = choice.unit or column.heading.unit
    unit = parse_unit(spelling)
    if unit is None or unit.dimension != dimension or column.clock:
        message = f"{quoted(spelling)} is not a unit of {dimension}" if spelling else f"the {role} has no unit"
        key = quoted(column.heading.name) if column.heading.name else column.number
        remedy = setting(name, f"{role}: {{column: {key}, unit: {_EXAMPLE_UNITS[dimension]}}}")
        raise refusal(name, message, remedy, column=column.label)
    values = column.values
    if len(values) and not _OVERFLOW < values.item(values.argmin()) <= values.item(values.argmax()) <= _LARGEST:
        values = np.where((values == _OVERFLOW) | (np.abs(values) > _LARGEST), np.nan, values)
    factor = unit.factor * choice.scale * (choice.sign or 1)
    return (values if factor == 1 else values * factor) + unit.offset


def _combine(columns: list[Column], role: str, choice: ChannelChoice, name: str) -> Channel:
    if len(columns) == 1 and not choice.unit:
        return Channel(_converted(columns[0], role, choice, name), (columns[0],), columns[0].heading.unit)
    signals = [_converted(column, role, choice, name) for column in columns]
    unit = choice.unit or columns[0].heading.unit
    remarks = [
        f"the file gives {quoted(column.label)} in {column.heading.unit}, but product.yaml says {choice.unit}"
        for column in columns
        if choice.unit and parse_unit(column.heading.unit) not in {None, parse_unit(choice.unit)}
    ]
    if len(signals) == 1:
        return Channel(signals[0], (columns[0],), unit, tuple(remarks))
    most = max(map(_travel, signals))
    live = {i: signal for i, signal in enumerate(signals) if _travel(signal) >= _DEAD_SHARE * most}
    remarks += [_dead(column) for index, column in enumerate(columns) if index not in live]
    moves = [np.nan_to_num(signal - signal[np.argmin(np.isnan(signal))]) for signal in live.values()]
    if any(float(np.dot(moves[0], move)) < 0 for move in moves):
        message = f"the transducers {listed(columns)} move in opposite directions, so their mean is no slip"
        raise refusal(name, message, setting(name, f"{role}: {quoted(columns[0].label)}"))
    if min(map(_travel, live.values())) < 0.5 * most:
        remarks.append(f"of the transducers {listed(columns)}, one moves less than half as far as another")
    parts = tuple(live.values()) if len(live) > 1 else ()
    return Channel(np.mean(list(live.values()), axis=0), tuple(columns[i] for i in live), unit, tuple(remarks), parts)


def _time(columns: list[Column], choice: ChannelChoice, name: str, beside: int) -> Channel:
    """Elapsed time if the file has it; else the clock, with its date where that is a column of its own."""
    elapsed = [column for column in columns if not column.clock]
    if len(elapsed) == 1:
        return _combine(elapsed, "time", choice, name)
    if elapsed:
        named = [column for column in elapsed if _is_named_for(column, "time")] or elapsed
        if len({stem(column.heading.name) for column in named}) == 1:  # specimens side by side have a time each
            named = [column for column in named if column.number < beside][-1:] or named
        # A step or segment time starts again and again; the total time does not.
        steady = min(named, key=lambda c: int((np.diff(c.values) < 0).sum()))
        return _combine([steady], "time", choice, name)
    dates = [column for column in columns if column.clock == "date"][:1]
    times = [column for column in columns if column.clock == "time of day"][:1]
    if dates and np.nan_to_num(dates[0].values % 86400).any():
        times = []
    seconds = np.sum([_converted(column, "time", choice, name) for column in dates + times], axis=0)
    return Channel(seconds if dates else past_midnight(seconds), (*dates, *times), "clock")
