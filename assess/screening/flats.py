"""Channels that stop: judged against their own noise, and against their trend until then."""

from bisect import bisect_right

import numpy as np

from assess.curves import Floats, highest
from assess.curves.noise import blur

_LEAST_RUN = 6
_CHANCE = 1e-9
_LOAD_LEVELS = np.arange(21) / 20
_WATCHED = range(6, 19)


def constant_runs(values: Floats, least: int) -> list[tuple[int, int]]:
    """The first and the last sample of each run of at least so many equal readings."""
    changes = (values[1:] != values[:-1]).nonzero()[0]
    if len(values) - len(changes) < least:
        return []
    ends = np.concatenate([[-1], changes, [len(values) - 1]])
    long = (ends[1:] - ends[:-1] >= least).nonzero()[0]
    return list(zip((ends[long] + 1).tolist(), ends[long + 1].tolist(), strict=True))


def frozen(values: Floats) -> list[tuple[int, int]]:
    """Runs of equal readings that are too long for a channel which flickered both ways just before."""
    found = []
    for first, last in constant_runs(values, _LEAST_RUN)[:1000]:
        before = np.diff(values[max(first - max(last - first, 20), 0) : first + 1])
        up, down = np.count_nonzero(before > 0), np.count_nonzero(before < 0)
        equal = (len(before) - up - down + 1) / (len(before) + 2)
        # Slow ripple lingers on one digit, so only a channel that mostly moved can be judged this way.
        if min(up, down) >= max(0.15 * len(before), 2) and equal < 0.25 and equal ** (last - first) < _CHANCE:
            found.append((first, last))
    return found


def stop_of_transducer(load: Floats, slip: Floats, limit: float) -> int | None:
    """The sample from which the displacement stands still, before `limit`, while the load goes on rising."""
    peak = int(load.argmax())
    if peak < 6:
        return None
    rising, travel = np.maximum.accumulate(load[: peak + 1]), np.maximum.accumulate(slip[: peak + 1])
    # By load, not by time: a pause of the rig then changes nothing. Past its toe, a bar only gets softer.
    marks = np.minimum(rising.searchsorted(_LOAD_LEVELS * rising.item(-1)), peak)
    at = travel[marks].tolist()
    before = [min(at[i] - at[i - 2], (at[i] - at[i - 4]) / 2) / 2 for i in _WATCHED]
    is_slow = any(at[i + 2] - at[i] <= rate for i, rate in zip(_WATCHED, before, strict=True))
    last_bit = int(marks.item(-2) + 3 * peak) // 4
    if not is_slow and at[-1] - travel.item(last_bit) > 0.5 * before[-1]:
        return None
    tolerance = blur(slip[: 2 * peak + 10], 5, 1.01)
    for level, rate in zip(_WATCHED, before, strict=True):
        free = bisect_right(at, at[level] + tolerance) - 1
        is_long = free - level >= 2 and marks[free] - marks[level] >= 2
        if is_long and rate * (free - level) > 2.5 * tolerance and at[level] < limit:
            return int(marks[level])
    index = int(travel.searchsorted(at[-1] - tolerance))
    span = min(peak - index, index // 2)
    is_overdue = span > 1 and (travel[index] - travel[index - span]) * (peak - index) / span > 3 * tolerance
    share = 0.03 if highest(slip[peak:]) > at[-1] + tolerance else 0.005  # if it moves again, it may have been a pause
    has_risen = rising[-1] - rising[index] > max(share * rising[-1], blur(load, 5, 2))
    return index if is_overdue and has_risen and at[-1] < limit else None
