"""A heating test whose thermocouples were logged apart from its load, joined on time.

The temperature rises all along, so a join that is too late gives too high a failure temperature: the unsafe side.
Nothing is therefore assumed about the two clocks, and no temperature is carried beyond its last reading.
"""

from dataclasses import replace

import numpy as np

from assess.inputs.problems import InputError, quoted, refusal
from assess.labfiles.clock import DAY
from assess.labfiles.mapping import setting
from assess.labfiles.marks import without_marks
from assess.labfiles.record import Record
from assess.labfiles.signals.failure import last_held, not_raised_by_the_failure, readings_around
from assess.labfiles.signals.rates import resampled
from assess.labfiles.table import Floats

_WARMED_K = 10
_LONGEST_STEP_S = 120
_MEANING = "the seconds by which the temperature file started after the load's, or 0 if they started together"
_CLOCK_MEANING = "the seconds by which the clock of the temperature file is behind the load's, or 0 if they agree"


def with_temperatures(loads: Record, heat: Record, offset: float | None) -> Record:
    """At the load's own samples. `offset` is added to the times of `heat`."""
    time, load = loads.channels["time"], loads.channels["load"]
    own, has_clocks = _on_the_loads_clock(loads, heat, offset)
    failure = last_held(load)
    channels, remarks = dict(loads.channels), []
    for role in (role for role in heat.channels if role != "time"):
        values = resampled(time, own, heat.channels[role])
        if role == "oven" and np.isnan(values[np.isfinite(channels["tc1"])]).any():
            remarks.append("the oven's temperature has gaps, and was not read")
        else:
            channels[role] = not_raised_by_the_failure(values, time, own, heat.channels[role], failure)
    kept = np.logical_and.reduce([np.isfinite(values) for values in channels.values()])
    if not kept[failure : failure + 2].all():
        span = f"{own[0] - time[0]:.0f} to {own[-1] - time[0]:.0f} s"
        message = f"the temperatures of {quoted(heat.file)}, from {span}, have no reading on both sides of the failure"
        raise _ask_for_offset(loads, f"{message} at {time[failure] - time[0]:.0f} s", has_clocks, "Export all of them")
    first, (before, after) = int(kept.argmax()), readings_around(own, time[failure])
    if own[after] - own[before] > _LONGEST_STEP_S:
        remarks.append(f"around the failure the temperatures were read {own[after] - own[before]:.0f} s apart")
    if offset is None and channels["tc1"][first] > np.nanmin(without_marks(heat.channels["tc1"])[:5]) + _WARMED_K:
        message = f"by the clocks, {quoted(heat.file)} shows the bar heated before the log of the load begins"
        raise _ask_for_offset(loads, message, has_clocks, "Compare the two clocks")
    if lost := int((~kept[: failure + 1]).sum()):
        remarks.append(f"gaps: {lost} rows of the load before the failure have no temperature, and were left out")
    lead, step = heat.channels["time"][0] - time[0], own[after] - own[before]
    if offset is not None and offset + step < lead < time[failure] - time[0] and not _has_a_clock(loads, heat):
        remarks.append(f"if the two files share their elapsed time, the offset is {lead:g} s, and the failure cooler")
    since = max(first, int(time.searchsorted(time[failure] - 300)))
    rate = (channels["tc1"][failure] - channels["tc1"][since]) / max(time[failure] - time[since], 1) * 60
    how = "by the clocks" + f" and {offset or 0:g} s" * bool(offset) if has_clocks else f"{offset:g} s after its start"
    told = f"the temperatures of {quoted(heat.file, 200)} are joined to the load {how}"
    remarks.append(told + f"; a minute of error in that is {abs(rate):.2g} K at the failure" * bool(np.isfinite(rate)))
    origins = {role: o | {"columns": f"{o['columns']} in {heat.file}"} for role, o in heat.origins.items()}
    return replace(
        loads,
        channels={role: values[kept] for role, values in channels.items()},
        origins={role: (origins | loads.origins)[role] for role in channels},
        remarks=(*loads.remarks, *(f"{heat.file}: {remark}" for remark in heat.remarks), *remarks),
        dialect=loads.dialect | {"time offset": f"{offset or 0:g} s"},
        second_file=heat.file,
    )


def _has_a_clock(*records: Record) -> bool:
    return any(record.origins["time"]["unit"] == "clock" for record in records)


def _on_the_loads_clock(loads: Record, heat: Record, offset: float | None) -> tuple[Floats, bool]:
    """The times of `heat`, and whether both files have a clock. Without one, each counts from its first row."""
    time, own = loads.channels["time"], heat.channels["time"]
    for record in (loads, heat):
        if (np.diff(record.channels["time"]) < 0).any():
            message = "time runs backwards, so the load and the temperatures cannot be joined"
            raise refusal(record.file, message, "Mend the time, or export the file again")
    if all(record.origins["time"]["unit"] == "clock" for record in (loads, heat)):
        if min(time[0], own[0]) < DAY:  # one of them has no date
            own = own + DAY * np.round((time[0] - own[0]) / DAY)
        return own + (offset or 0), True
    if offset is None:
        message = f"this file and {quoted(heat.file)} do not both have clock times, so nothing says how they line up"
        raise _ask_for_offset(loads, message, False)
    return own - own[0] + time[0] + offset, False


def _ask_for_offset(loads: Record, message: str, has_clocks: bool, first: str = "") -> InputError:
    line = f"{setting(loads.file, 'time_offset_s: SECONDS')}, or in that column of the register"
    return refusal(
        loads.file, message, f"{first}. " * bool(first) + f"{line}: {_CLOCK_MEANING if has_clocks else _MEANING}"
    )
