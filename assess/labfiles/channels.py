"""Decides which columns are the load, the slip and the other channels, or says why it cannot."""

from functools import lru_cache
from itertools import pairwise
from typing import Literal

import numpy as np

from assess.inputs.problems import quoted, refusal
from assess.inputs.text import fold
from assess.labfiles.clock import past_midnight
from assess.labfiles.mapping import ChannelChoice, setting
from assess.labfiles.marks import without_marks
from assess.labfiles.signals.conversion import DIMENSIONS, converted, dimension_of, factor_of
from assess.labfiles.signals.transducers import DEAD_SHARE, check_moves_with_the_load, dead, mean_of
from assess.labfiles.table import Channel, Column, Heading, Table, listed, travel
from assess.labfiles.vocabulary import is_gauge, kinds, stem, tokens

_TRAVEL = {"displacement", "slip", "machine", "position"}
_NO_CHOICE = ChannelChoice()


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
    dimension, is_named = dimension_of(column), _is_named_for(column, role)
    if role == "load" and dimension == "weight":  # under another name it may be the mass of something
        return "unit" if is_named else None if found - {"side"} or "mass" in fold(heading.name) else "name"
    if role != "cycle" and dimension == DIMENSIONS[role] and (is_named or dimension != "temperature"):
        return "unit"
    return "name" if is_named and (role == "cycle" or (dimension is None and "specific" not in found)) else None


def find_channel(
    table: Table, role: str, choice: ChannelChoice | None, name: str, known: dict[str, Channel]
) -> Channel | None:
    """`known` are the channels of the same specimen that were found before."""
    choice = choice or _NO_CHOICE
    possible = (
        [named_column(table, key, role, name) for key in choice.column] if choice.column else candidates(table, role)
    )
    if not possible:
        return None
    if role == "time":
        return _time(table, possible, choice, name, next((c.columns[0].number for c in known.values()), 0))
    columns = possible if choice.column else _narrow(table, possible, role, name)
    if not columns:
        return None
    if role == "load" and not choice.column:
        _check_names_fit_units(table, columns[0], name)
    load = known["load"].values if role == "displacement" and "load" in known else None
    if len(columns) == 1:
        channel = converted(columns[0], role, choice, name)
    else:
        channel = mean_of([converted(c, role, choice, name) for c in columns], role, load, bool(choice.column), name)
    if role == "displacement" and not choice.column:
        machine = [c for c in possible if c not in columns and "machine" in kinds(c.heading.name)]
        if machine and load is not None and travel(machine[0].values) and travel(channel.values):
            check_moves_with_the_load(channel, machine[:1], load, name)
        for other in table.columns:
            is_empty = not other.is_filled and dimension_of(other) == "length"
            if is_empty and other.heading.name and stem(other.heading.name) == stem(columns[0].label):
                channel = channel._replace(remarks=(*channel.remarks, dead(other)))
    return channel


def _check_names_fit_units(table: Table, load: Column, name: str) -> None:
    """A displacement in kN beside a load in mm: the units are swapped, or shifted by a column."""
    if _is_named_for(load, "load") or not kinds(load.heading.name) & {"time", "displacement", "slip"}:
        return
    for other in table.columns:
        if kinds(other.heading.name) == {"load"} and dimension_of(other) in {"time", "length", "other"}:
            message = f"names and units contradict each other, as if swapped: {listed([other, load])}"
            raise refusal(name, message, setting(name, "load: {column: NUMBER, unit: UNIT}"))


def _is_named_for(column: Column, role: str) -> bool:
    found = kinds(column.heading.name)
    if role in {"tc1", "tc2"}:
        numbers = [token.lstrip("0") for token in tokens(column.heading.name) if token.isdigit()]
        is_temperature = found & {"thermocouple", "temperature"} or tokens(column.heading.name)[:1] == ("t",)
        return bool(is_temperature) and "oven" not in found and numbers[-1:] == [role[-1]]
    return bool(found & _TRAVEL) if role == "displacement" else role in found


def named_column(table: Table, key: str, role: str, name: str) -> Column:
    def plain(text: str) -> str:
        return "".join(fold(text).split())

    for spelling in (
        lambda h: h.text,
        lambda h: f"{h.name}[{h.unit}]",
        lambda h: f"{h.name}({h.unit})",
        lambda h: h.name,
    ):
        matches = [column for column in table.columns if plain(spelling(column.heading)) == plain(key)]
        fitting = [column for column in matches if dimension_of(column) == DIMENSIONS[role]] or matches
        if len(fitting) > 1 and not _all_alike(fitting):
            numbers = " and ".join(str(column.number) for column in fitting)
            raise refusal(name, f"columns {numbers} are all called {quoted(key)}", setting(name, f"{role}: NUMBER"))
        if fitting:
            return fitting[0]
    if key.isdecimal() and len(key) < 6 and 1 <= int(key) <= len(table.columns):
        return table.columns[int(key) - 1]
    raise refusal(name, f"there is no column {quoted(key)} for the {role}", f"Name one of {listed(table.columns)}")


def _all_alike(columns: list[Column]) -> bool:
    """The same signal in several columns, perhaps in other units or with fewer digits."""
    first, *others = (c.values * factor_of(c) for c in columns)
    tolerance = 5e-4 * travel(without_marks(first))
    return all(np.allclose(first, other, rtol=0, atol=tolerance, equal_nan=True) for other in others)


def _narrow(table: Table, columns: list[Column], role: str, name: str) -> list[Column]:
    if role == "displacement" and any("free end" in kinds(column.heading.name) for column in columns):
        columns = _without_the_free_end(columns, name)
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
    live = [column for column in columns if travel(column.values) > 0 or column.faults or column in named]
    if role in {"current", "potential"}:
        live = named or live
    if len(live) == 1 or (live and _all_alike(live)):
        return live[:1]
    is_unique = len({column.label for column in columns}) == len(columns)
    remedy = setting(name, f"{role}: {columns[0].key}" if is_unique else f"test: ID, {role}: NUMBER")
    raise refusal(name, f"several columns could be the {role}: {listed(columns)}", remedy)


def _without_the_free_end(columns: list[Column], name: str) -> list[Column]:
    """The EAD's displacement is that of the loaded end. The machine's travel stands for it only if the user says so."""
    free = [column for column in columns if "free end" in kinds(column.heading.name)]
    others = [column for column in columns if column not in free]
    if any(is_gauge(c.heading.name) and "machine" not in kinds(c.heading.name) for c in others) or _transducers(others):
        return others
    message = f"{listed(free)} is by its name at the free end of the bar, and the EAD asks for the loaded end"
    if not others:
        raise refusal(name, message, setting(name, f"displacement: {free[0].key}") + ", if its name misleads")
    line = setting(name, f"displacement: {others[0].key}")
    message = f"several columns could be the displacement: {message}, which {listed(others)} may not show"
    raise refusal(name, message, f"{line}, if that is the loaded end")


def _without_positions(columns: list[Column]) -> list[Column]:
    """A position serves only where nothing else moves, and only if it was zeroed: else it is an absolute one."""
    others = [column for column in columns if "position" not in kinds(column.heading.name)]
    positions = [column for column in columns if column not in others]
    zeroed = [c for c in positions if abs(np.nan_to_num(c.values[0])) <= max(0.1 * travel(c.values), 1e-9)]
    if not zeroed or any(_millimetres(c) > DEAD_SHARE * _millimetres(zeroed[0]) for c in others):
        return others
    return zeroed + others


def _millimetres(column: Column) -> float:
    return travel(column.values) * factor_of(column)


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


def _time(table: Table, columns: list[Column], choice: ChannelChoice, name: str, beside: int) -> Channel:
    """Elapsed time if the file has it; else the clock, with its date where that is a column of its own.

    `beside` is the number of a column that belongs to the same specimen.
    """
    if len(columns) == 1 and not columns[0].clock:
        return converted(columns[0], "time", choice, name)
    fraction = _milliseconds(table) if any(column.clock for column in columns) else None
    elapsed = [column for column in columns if not column.clock and column is not fraction]
    if len(elapsed) == 1:
        return converted(elapsed[0], "time", choice, name)
    if elapsed:
        named = [column for column in elapsed if _is_named_for(column, "time")] or elapsed
        if len({stem(column.heading.name) for column in named}) == 1:  # specimens side by side have a time each
            named = [column for column in named if column.number < beside][-1:] or named
        # A step or segment time starts again and again; the total time does not.
        return converted(min(named, key=lambda c: int((np.diff(c.values) < 0).sum())), "time", choice, name)
    dates = [column for column in columns if column.clock == "date"][:1]
    times = [column for column in columns if column.clock == "time of day"][:1]
    if dates and np.nan_to_num(dates[0].values % 86400).any():
        times = []
    seconds = np.sum([converted(column, "time", choice, name).values for column in dates + times], axis=0)
    seconds = seconds if fraction is None else seconds + fraction.values / 1e3
    return Channel(seconds if dates else past_midnight(seconds), (*dates, *times), "clock")


def _milliseconds(table: Table) -> Column | None:
    """A column that holds what the clock before it has beyond whole seconds."""
    for clock, column in pairwise(table.columns):
        is_named = "ms" in {column.heading.unit, column.heading.name.lower()} or "milli" in column.heading.name.lower()
        if clock.clock and is_named and not column.clock and not column.faults:
            is_whole = not np.nan_to_num(clock.values % 1).any()
            return column if is_whole and ((column.values >= 0) & (column.values < 1000)).all() else None
    return None
