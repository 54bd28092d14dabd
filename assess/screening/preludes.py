"""What the operator did before the peak: taring and setting the gauges, and unloading to start again."""

import numpy as np

from assess.curves import Floats, highest, lowest, median
from assess.curves.noise import blur
from assess.screening.bench import Bench
from assess.screening.spikes import jumps

_REST = 5  # samples
_LOW_SHARE, _LOOP_SHARE = 0.2, 0.05  # of the peak
_LEAST_LOAD_SHARE, _LEAST_MM = 0.005, 0.02
_LARGEST_SLACK_MM = 1.5


def skip_setting_up(bench: Bench) -> None:
    """A jump of one channel while the rig is at rest. It comes before the signs, which such a jump would mislead."""
    load, slip = bench.channels["load"], bench.channels.get("displacement")
    size = np.abs(load)
    top = highest(size)
    end = int((size > _LOW_SHARE * top).argmax())
    if end < 2 or len(load) < 4 * _REST:
        return
    start = _last_load_set(load, end, top)
    if slip is not None:
        start = max(start, _last_gauge_set(load, slip, end, top))
    is_decided = start and any((entry.sample or 0) <= bench.sample(start) for entry in bench.decided("step"))
    if start and not is_decided:
        text = "readings from before the gauges were tared or set are left out"
        bench.corrected(text, f"up to sample {bench.sample(start - 1)}", "n_setup", start, "")
        bench.keep(slice(start, None))


def _rests(values: Floats, start: int, within: float) -> bool:
    rest = values[start : start + _REST]
    return len(rest) == _REST and highest(rest) - lowest(rest) <= within


def _last_load_set(load: Floats, end: int, top: float) -> int:
    """To the level that the record ends on. A jump to any other may be the pre-load."""
    final = median(load[-_REST:]) if _rests(load, len(load) - _REST, _LEAST_LOAD_SHARE * top) else 0.0
    if abs(load.item(0) - final) <= _LEAST_LOAD_SHARE * top or abs(final) > _LOW_SHARE * top:
        return 0
    for index in reversed(jumps(np.diff(load[: end + 1]), _LEAST_LOAD_SHARE * top).tolist()):
        within = 0.1 * abs(load.item(index + 1) - load.item(index))
        if _rests(load, index + 1, within) and abs(median(load[index + 1 : index + 1 + _REST]) - final) <= within:
            return int(index) + 1
    return 0


def _last_gauge_set(load: Floats, slip: Floats, end: int, top: float) -> int:
    moves = slip[1 : end + 1] - slip[:end]
    is_alone = np.abs(load[1 : end + 1] - load[:end]) <= _LEAST_LOAD_SHARE * top
    if not np.count_nonzero(is_alone) or highest(np.abs(moves[is_alone])) <= _LEAST_MM:
        return 0
    for index in reversed(jumps(moves, max(_LEAST_MM, blur(slip, 8, 2.5))).tolist()):
        jump = abs(moves.item(index))
        if not is_alone[index]:
            continue
        is_at_rest = _rests(slip, index + 1, 0.1 * jump) and _rests(load, index, _LEAST_LOAD_SHARE * top)
        is_unloaded = abs(load.item(index) - load.item(0)) <= 2 * _LEAST_LOAD_SHARE * top
        if is_unloaded and (is_at_rest or jump > _LARGEST_SLACK_MM):
            return int(index) + 1
    return 0


def leave_out_loops(bench: Bench) -> None:
    """The curve is the envelope. A fall of the load with no way back is the bond's, and stays."""
    load, slip = bench.channels["load"], bench.channels["displacement"]
    peak = int(load.argmax())
    falls = np.maximum.accumulate(load[: peak + 1]) - load[: peak + 1]
    if highest(falls) <= _LOOP_SHARE * load.item(peak):
        return
    records = (falls == 0).nonzero()[0]
    deep = np.maximum.reduceat(falls, records)[:-1] > max(_LOOP_SHARE * load.item(peak), blur(load, 10, 2.5))
    kept, stray = np.ones(len(load), bool), blur(slip, 6, 1.01)
    for first, last in zip(records[:-1][deep].tolist(), records[1:][deep].tolist(), strict=True):
        bottom = first + int(falls[first:last].argmax())
        if slip[bottom] < slip[first] - stray:
            kept[first + 1 : last] = False
    if not kept.all():
        text = "unloading and reloading before the peak is left out"
        bench.corrected(text, f"from sample {bench.sample(int(kept.argmin()))} on", "n_loops", int((~kept).sum()), "")
        bench.keep(kept)
