"""One export, understood: its channels in N, mm, s, °C, µA and V."""

import collections.abc
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from assess.inputs.problems import InputError, Problem, quoted, refusal
from assess.labfiles.channels import Channel, candidates, find_channel, listed
from assess.labfiles.clock import DAY
from assess.labfiles.file_formats import read_tables
from assess.labfiles.mapping import NO_MAPPING, Mapping, setting
from assess.labfiles.table import Floats, Table
from assess.labfiles.vocabulary import kinds

_SIGNALS = ("tc1", "current", "load", "displacement")
_LANDMARKS, _SEARCHED, _SAMPLED = 6, 200_000, 100
_PRIMES = np.array([0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9], np.uint64)


class Needs(NamedTuple):
    """Each entry of `required` is a role, or several joined by " or " of which one has to be there."""

    required: tuple[str, ...]
    optional: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Record:
    """The values are as the file has them: neither zeroed nor flipped, unless a mapping gives a sign."""

    file: str
    channels: collections.abc.Mapping[str, Floats]
    origins: dict[str, dict[str, str]]  # role → the columns and the unit it was read from
    dialect: dict[str, str]
    signed: tuple[str, ...] = ()  # roles whose sign the mapping settles
    remarks: tuple[str, ...] = ()
    corrections: tuple[str, ...] = ()  # why the channels are no longer those of the file
    gauges: collections.abc.Mapping[str, Floats] = field(default_factory=dict)  # the transducers behind a mean

    def __post_init__(self) -> None:
        for values in (*self.channels.values(), *self.gauges.values()):
            values.setflags(write=False)  # assessments share a record, and take it to be the same

    @property
    def rows(self) -> int:
        return len(next(iter(self.channels.values())))

    @cached_property
    def fingerprint(self) -> bytes:
        """The measured values, or an even sample of them, whatever the file's name and dialect."""
        step = max(self.rows // _SAMPLED, 1)
        measured = (self.channels[role][::step] for role in sorted(self.channels.keys() - {"time", "cycle"}))
        return np.concatenate(list(measured)).astype(np.float32).tobytes()

    @cached_property
    def signal(self) -> Floats:
        """The channel that says most about the specimen."""
        time = self.channels.get("time")
        is_log = time is not None and time.item(-1) - time.item(0) > DAY  # whose load is the rig's
        if (is_log or "cycle" in self.channels) and "displacement" in self.channels:
            return self.channels["displacement"]
        return next(self.channels[role] for role in _SIGNALS if role in self.channels)

    @cached_property
    def landmarks(self) -> list[tuple[int, int]]:
        """A few hashes of three readings in a row, each with its sample. A trimmed copy shares most of them."""
        bits = self.signal[:_SEARCHED].astype(np.float32).view(np.uint32).astype(np.uint64)
        if len(bits) < 5 * _LANDMARKS:
            return []
        hashes = bits[2:] * _PRIMES[0] + bits[1:-1] * _PRIMES[1] + bits[:-2] * _PRIMES[2]
        chosen = hashes.argpartition(_LANDMARKS)[:_LANDMARKS]
        return list(zip(hashes[chosen].tolist(), chosen.tolist(), strict=True))


def read_record(data: bytes, name: str, needs: Needs, mapping: Mapping = NO_MAPPING) -> Record:
    tables = read_tables(data, name, mapping)
    table = _choose_table(tables, needs, mapping, name)
    channels, remarks = _find_channels(table, needs, mapping, name)
    remarks += [
        f"gaps: {other.rows} rows that seem to belong to the curve stand under another header and were left out"
        for other in tables
        if other is not table and _belongs_to(other, table)
    ]
    values = {role: channel.values for role, channel in channels.items()}
    parts = channels["displacement"].parts if "displacement" in channels else ()
    gauges = {f"displacement {number}": part for number, part in enumerate(parts, 1)}
    if not all(math.isfinite(channel.dot(channel)) for channel in values.values()):
        complete = np.logical_and.reduce([np.isfinite(channel) for channel in values.values()])
        kept = np.flatnonzero(complete)
        if not len(kept):
            raise refusal(name, f"no row holds all of {', '.join(channels)}", "Export the measured values again")
        # Specimens side by side end at different rows: that is no gap.
        measured = [np.isfinite(v) for role, v in values.items() if role not in {"time", "cycle"}]
        begun = np.flatnonzero(np.logical_or.reduce(measured))
        filled = np.logical_or.reduce([np.isfinite(channel) for channel in values.values()])
        if lost := int(filled[begun[0] : begun[-1] + 1].sum()) - len(kept):
            remarks.append(f"gaps: {lost} rows with an empty cell were left out")
        values, gauges = ({role: channel[complete] for role, channel in each.items()} for each in (values, gauges))
    _check_is_one_test(values, name)
    return Record(
        name,
        values,
        {
            role: {"columns": " + ".join(c.label for c in found.columns), "unit": found.unit}
            for role, found in channels.items()
        },
        table.dialect,
        tuple(role for role in channels if (choice := getattr(mapping, role)) and choice.sign),
        (*table.remarks, *remarks),
        gauges=gauges,
    )


def _check_is_one_test(values: dict[str, Floats], name: str) -> None:
    """Time and displacement that start again together are the next specimen, exported into the same file."""
    time, slip = values.get("time"), values.get("displacement")
    if time is not None and slip is not None and np.count_nonzero(time <= time[0]) > 1:
        for index in np.flatnonzero((time[1:] <= time[0]) & (time[:-1] > time[0]))[:100].tolist():
            if (
                index + 2 < len(time)
                and time[index + 2] < time[index]
                and abs(slip[index + 1] - slip[index]) > 0.5 * np.ptp(slip)
            ):
                message = f"time and displacement start again after sample {index + 1}, as if a second test followed"
                raise refusal(name, message, "Export each test to a file of its own")


def _choose_table(tables: Sequence[Table], needs: Needs, mapping: Mapping, name: str) -> Table:
    """The table that has the channels. Short blocks of results may have them too, but not a second curve."""
    if len(tables) == 1:
        return tables[0]

    def serves(table: Table) -> bool:
        return all(
            any(getattr(mapping, role) or candidates(table, role) for role in need.split(" or "))
            for need in needs.required
        )

    long_enough = [table for table in tables if 10 * table.rows > tables[0].rows and table.rows > 3]
    serving = [table for table in long_enough if serves(table)] or tables[:1]
    if len(serving) > 1 and (serving[1].rows > 20 or 2 * serving[1].rows > serving[0].rows):
        sheets = list(dict.fromkeys(table.dialect.get("sheet", "") for table in serving))
        if len(sheets) > 1:
            message = f"the sheets {', '.join(map(quoted, sheets))} each hold a curve"
            raise refusal(name, message, setting(name, f"sheet: {quoted(sheets[0])}"))
        message = f"the file holds curves under different headers ({serving[0].rows} and {serving[1].rows} rows)"
        raise refusal(name, message, "Export each test to a file of its own, with one set of columns")
    return serving[0]


def _belongs_to(block: Table, table: Table) -> bool:
    """Whether `block` seems to be a piece of the same curve: its end, its start or a stretch within."""
    if min(block.rows, table.rows) < 3 or block.dialect.get("sheet") != table.dialect.get("sheet"):
        return False
    return _goes_on(table, block) or _goes_on(block, table) or _fills_a_gap(block, table)


def _goes_on(first: Table, second: Table) -> bool:
    """Whether the columns of `second` start where those of `first` end, as after a stray line taken for a header."""
    joints = [np.append(a.values[-3:], b.values[:3]) for a, b in zip(first.columns, second.columns, strict=False)]
    steps = [np.abs(np.diff(joint)) for joint in joints if np.isfinite(joint).all()]
    return len(steps) >= 2 and all(step[2] <= 3 * np.delete(step, 2).max() for step in steps)


def _fills_a_gap(block: Table, table: Table) -> bool:
    """Whether a rising column of `block` lies inside the largest step of its like, as under a damaged header."""
    for inner, outer in zip(block.columns, table.columns, strict=False):
        place = int(np.diff(outer.values).argmax()) + 1
        if (np.diff(np.insert(outer.values, place, inner.values)) > 0).all():
            return True
    return False


def _find_channels(table: Table, needs: Needs, mapping: Mapping, name: str) -> tuple[dict[str, Channel], list[str]]:
    channels: dict[str, Channel] = {}
    problems: list[Problem] = []
    remarks: list[str] = []
    beside = 0
    for need, roles in _time_last(needs):
        if len(roles) > 1:
            roles = sorted(roles, key=lambda role: getattr(mapping, role) is None)
        try:
            for role in roles:
                if channel := find_channel(table, role, getattr(mapping, role), name, beside):
                    channels[role] = channel
                    remarks += channel.remarks
                    beside = beside or channel.columns[0].number
                    break
            else:
                if need in needs.required:
                    problems.append(_not_found(table, need, name))
        except InputError as error:
            # A doubt about a channel that is not needed costs only that channel; a damaged cell is still an error.
            if need in needs.required or any(problem.row for problem in error.problems):
                problems += error.problems
            else:
                remarks.append(f"the {need} was not read: {error.problems[0].message}")
    if problems:
        raise InputError(*problems)
    return channels, remarks


@cache
def _time_last(needs: Needs) -> list[tuple[str, list[str]]]:
    """Each need with its roles. Which time is meant depends on the other channels."""
    ordered = sorted((*needs.required, *needs.optional), key=lambda need: "time" in need)
    return [(need, need.split(" or ")) for need in ordered]


def _not_found(table: Table, need: str, name: str) -> Problem:
    role = need.split(" or ")[0]
    if empty := [c for c in table.columns if role in kinds(c.heading.name) and np.isnan(c.values).all()]:
        return Problem(name, "the column is empty", "Export the measured values again", column=empty[0].label)
    if any(column.heading.name for column in table.columns):
        message = f"no column is a measured {need}; the file has {listed(table.columns)}"
        return Problem(name, message, setting(name, f"{role}: 'NAME'"))
    why = table.remarks[-1] if table.remarks else "the file has no header"
    return Problem(name, f"the {need} cannot be found: {why}", setting(name, f"{role}: {{column: NUMBER, unit: UNIT}}"))
