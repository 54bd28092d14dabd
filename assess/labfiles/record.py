"""One export, understood: its channels in N, mm, s, °C, µA and V."""

import collections.abc
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from assess.inputs.problems import InputError, Problem, in_yaml, quoted, refusal
from assess.labfiles.channels import candidates, find_channel
from assess.labfiles.clock import DAY
from assess.labfiles.file_formats import read_tables
from assess.labfiles.mapping import NO_MAPPING, Mapping, entry, setting
from assess.labfiles.signals import gaps, rates
from assess.labfiles.signals.curves import curves_among
from assess.labfiles.signals.restarts import later_starts
from assess.labfiles.table import Channel, Floats, Table, listed
from assess.labfiles.vocabulary import kinds

_SIGNALS = ("tc1", "current", "load", "displacement")
_LANDMARKS, _SEARCHED, _SAMPLED = 6, 200_000, 100
_OR_NAME = ". If this file holds them, give their columns under `tc1` and `tc2` there"
_PRIMES = np.array([0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9], np.uint64)


class Needs(NamedTuple):
    """Each entry of `required` is a role, or several joined by " or " of which one has to be there."""

    required: tuple[str, ...]
    optional: tuple[str, ...] = ()

    @property
    def is_pull(self) -> bool:
        """Whether the peak load matters, as it does in no log."""
        return self.required[0] == "load"


@dataclass(frozen=True, eq=False)
class Record:
    """The values are neither zeroed nor flipped, unless a mapping gives a sign. `remarks` tell what else was done."""

    file: str
    channels: collections.abc.Mapping[str, Floats]
    origins: dict[str, dict[str, str]]  # role → the columns and the unit it was read from
    dialect: dict[str, str]
    signed: tuple[str, ...] = ()  # roles whose sign the mapping settles
    remarks: tuple[str, ...] = ()
    corrections: tuple[str, ...] = ()  # why the channels are no longer those of the file
    gauges: collections.abc.Mapping[str, Floats] = field(default_factory=dict)  # the transducers behind a mean
    second_file: str = ""  # that the temperatures were joined from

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
    curves = curves_among(read_tables(data, name, mapping), needs.required, mapping)
    if mapping.specimen:
        table = _specimen(curves, mapping.specimen, needs, mapping, name)
    elif len(curves) > 1:
        raise _several_curves(curves, name)
    else:
        table = curves[0]
    channels, remarks = _find_channels(table, needs, mapping, name)
    values = {role: channel.values for role, channel in channels.items()}
    parts = channels["displacement"].parts if "displacement" in channels else ()
    gauges = {f"displacement {number}": part for number, part in enumerate(parts, 1)}
    headed = [block.first_row for block in table.blocks[1:]]
    if not all(math.isfinite(channel.dot(channel)) for channel in values.values()):
        rates.check_rows_are_shared(channels, name)
        arrays, joined = rates.on_shared_rows(values | gauges)
        remarks += joined
        if needs.is_pull:
            gaps.check_range_of_load(channels["load"], name)
            arrays, bridged = gaps.with_the_peak_kept(arrays, name)
            remarks += bridged
        complete, lost = gaps.complete_rows({role: arrays[role] for role in values}, name)
        remarks += lost
        headed = np.flatnonzero(complete).searchsorted(headed).tolist()
        values, gauges = ({role: arrays[role][complete] for role in each} for each in (values, gauges))
    if not mapping.specimen and (starts := later_starts(values, needs.is_pull, headed)):
        message = f"the readings start again after sample {starts[0]}, as if a second test followed"
        raise _ask_for_specimen(f"{message}: the file seems to hold {len(starts) + 1} specimens", name)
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


def _specimen(curves: Sequence[Table], number: int, needs: Needs, mapping: Mapping, name: str) -> Table:
    """Of those under one another, each under a header of its own or all under one."""
    passed = 0
    for table in curves:
        channels = _find_channels(table, needs, mapping, name)[0]
        rows = np.flatnonzero(gaps.complete_rows({role: c.values for role, c in channels.items()}, name)[0])
        headed = rows.searchsorted([block.first_row for block in table.blocks[1:]]).tolist()
        starts = later_starts({role: c.values[rows] for role, c in channels.items()}, needs.is_pull, headed)
        spans = list(pairwise([0, *rows[starts].tolist(), table.rows]))
        if number <= passed + len(spans):
            chosen = table.only(slice(*spans[number - passed - 1]))
            chosen.dialect["specimen"] = str(number)
            return chosen
        passed += len(spans)
    message = f"there is no specimen {number}, as the file holds {passed}"
    raise refusal(name, message, "Correct `specimen` in product.yaml, or export each test to a file of its own")


def _several_curves(curves: Sequence[Table], name: str) -> InputError:
    longest_first = sorted(curves, key=lambda table: -table.rows)
    sheets = list(dict.fromkeys(table.dialect.get("sheet", "") for table in longest_first))
    if len(sheets) > 1:
        message = f"the sheets {', '.join(map(quoted, sheets))} each hold a curve"
        return refusal(name, message, setting(name, f"sheet: {in_yaml(sheets[0])}"))
    rows = ", ".join(str(table.rows) for table in curves[:10])
    return _ask_for_specimen(f"the file holds {len(curves)} specimens under different headers ({rows} rows)", name)


def _ask_for_specimen(message: str, name: str) -> InputError:
    return refusal(name, message, f"{setting(name, 'specimen: 1')}, counted from the top, with an entry for each test")


def _find_channels(table: Table, needs: Needs, mapping: Mapping, name: str) -> tuple[dict[str, Channel], list[str]]:
    channels: dict[str, Channel] = {}
    problems: list[Problem] = []
    remarks: list[str] = []
    table = rates.on_one_time(table, _measured(needs), mapping, name)
    for need, roles in _time_last(needs):
        if len(roles) > 1:
            roles = sorted(roles, key=lambda role: getattr(mapping, role) is None)
        try:
            for role in roles:
                if channel := find_channel(table, role, getattr(mapping, role), name, channels):
                    channels[role] = channel
                    remarks += channel.remarks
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
        raise InputError(*dict.fromkeys(problems))
    return channels, remarks


@cache
def _time_last(needs: Needs) -> list[tuple[str, list[str]]]:
    """Each need with its roles. Which time is meant depends on the other channels."""
    ordered = sorted((*needs.required, *needs.optional), key=lambda need: "time" in need)
    return [(need, need.split(" or ")) for need in ordered]


@cache
def _measured(needs: Needs) -> list[str]:
    return [role for _, roles in _time_last(needs) for role in roles if role not in {"time", "cycle"}]


def _not_found(table: Table, need: str, name: str) -> Problem:
    role = need.split(" or ")[0]
    has = {each for each in ("load", "tc1", "tc2") if candidates(table, each)}
    if role in {"tc1", "tc2"} and has == {"load"} and not any("temperature" in kinds(c.label) for c in table.columns):
        line = entry(name, "temperature_file: 'FILE'")
        remedy = (
            f"If another file holds them, name it under `temperature_file` in the register, or in product.yaml: {line}"
        )
        return Problem(
            name, f"no column is named as TC1 or TC2; the file has {listed(table.columns)}", remedy + _OR_NAME
        )
    if role in {"load", "displacement"} and has == {"tc1", "tc2"}:
        line = entry("FILE OF THE LOAD", f"temperature_file: {in_yaml(name)}")
        remedy = f"Put the load's file under `file`, and this one under `temperature_file` or in product.yaml: {line}"
        return Problem(name, f"no column is a measured load; the file has {listed(table.columns)}", remedy)
    if unread := [c for c in table.columns if role in kinds(c.heading.name) and not c.is_filled]:
        message = "the column is empty" if unread[0].overflow is None else "the column is out of range throughout"
        return Problem(name, message, "Export the measured values again", column=unread[0].label)
    if any(column.heading.name for column in table.columns):
        message = f"no column is a measured {need}; the file has {listed(table.columns)}"
        return Problem(name, message, setting(name, f"{role}: 'NAME'"))
    if table.rows < 2:
        return Problem(name, "no table of numbers was found in the file", "Export the measured values again")
    why = table.remarks[-1] if table.remarks else "the file has no header"
    return Problem(name, f"the {need} cannot be found: {why}", setting(name, f"{role}: {{column: NUMBER, unit: UNIT}}"))
