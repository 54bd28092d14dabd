"""Rows in which a channel has no reading. They are left out, unless the peak load would go with them."""

import numpy as np

from assess.inputs.problems import refusal
from assess.labfiles.marks import peak_row, without_marks
from assess.labfiles.signals.conversion import out_of_range
from assess.labfiles.table import Channel, Floats, Mask, runs_of

_BRIDGED_ROWS = 5
_NEAR_THE_PEAK = 0.97


def complete_rows(values: dict[str, Floats], name: str) -> tuple[Mask, list[str]]:
    complete = np.logical_and.reduce([np.isfinite(channel) for channel in values.values()])
    if not complete.any():
        raise refusal(name, f"no row holds all of {', '.join(values)}", "Export the measured values again")
    # Specimens side by side end at different rows: that is no gap.
    measured = [np.isfinite(v) for role, v in values.items() if role not in {"time", "cycle"}]
    begun = np.flatnonzero(np.logical_or.reduce(measured))
    filled = np.logical_or.reduce([np.isfinite(channel) for channel in values.values()])
    lost = int(filled[begun[0] : begun[-1] + 1].sum() - complete.sum())
    return complete, [f"gaps: {lost} rows with an empty cell were left out"] if lost else []


def check_range_of_load(load: Channel, name: str) -> None:
    """Out of range beside its highest readings, the load was higher than any that the file holds."""
    beyond, size = out_of_range(load.columns[0]), np.nan_to_num(np.abs(without_marks(load.values, is_pulled=True)))
    for first, end in runs_of(beyond)[:1000].tolist():
        before, after = size[max(first - 1, 0)], size[min(end, len(size) - 1)]
        is_high = min(before, after) >= _NEAR_THE_PEAK * size.max() and end - first > _BRIDGED_ROWS
        if is_high or max(before, after) == size.max():
            message = f"the load is out of range at its peak, from sample {first + 1} on, so the peak was not measured"
            remedy = "Exclude the test, or put the peak that the machine kept into `peak_load_kN` in place of the file"
            raise refusal(name, message, remedy, column=load.columns[0].label)


def with_the_peak_kept(arrays: dict[str, Floats], name: str) -> tuple[dict[str, Floats], list[str]]:
    """In the row of the peak load, a short gap of another channel is bridged."""
    load, remarks = arrays["load"], []
    peak = peak_row(load)
    complete = np.logical_and.reduce([np.isfinite(values) for values in arrays.values()])
    if not complete.any() or (np.abs(load[complete]) == abs(load[peak])).any():
        return arrays, []
    for role, values in arrays.items():
        if np.isfinite(values[peak]):
            continue
        read = np.flatnonzero(np.isfinite(without_marks(values)))
        after = int(read.searchsorted(peak))
        usual = np.median(np.diff(read)) if len(read) > 1 else 1
        if not 0 < after < len(read) or read[after] - read[after - 1] > _BRIDGED_ROWS + usual:
            message = f"the {role} has no reading at the peak load, sample {peak + 1}, nor close to it on both sides"
            remedy = "Export all of it, or give the test's figures in the register in place of the file"
            raise refusal(name, message, remedy)
        arrays = arrays | {role: values.copy()}
        arrays[role][peak] = np.interp(peak, read, values[read])
        if not role[-1].isdigit():
            remarks.append(f"the {role} has no reading at the peak load, and is interpolated there")
    return arrays, remarks
