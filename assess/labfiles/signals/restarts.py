"""Where a second test begins in a record. Unloading, cycles and a gauge that is zeroed again are no such place."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from assess.labfiles.marks import find_marks, without_marks
from assess.labfiles.table import Floats

_LEAST_JUMP_MM = 0.15
_LOW, _SUBSTANTIAL = 0.25, 0.2  # of the peak load
_LEAST_ROWS = 3
_MOST = 2000


def later_starts(values: Mapping[str, Floats], is_pull: bool, headed: Sequence[int] = ()) -> list[int]:
    """The first row of each test but the first. No value may be missing. `headed` rows have the header above them."""
    starts = _shown_by_readings(values, is_pull)
    if not starts and headed and is_pull and "time" not in values:
        return [row for row in headed[:_MOST] if _is_loaded_anew(values["load"], row)]
    return starts


def _is_loaded_anew(load: Floats, row: int) -> bool:
    """At a page break the load goes on. Here it falls to nothing at once, and is built up again."""
    if not _LEAST_ROWS <= row <= len(load) - _LEAST_ROWS:
        return False
    size = np.nan_to_num(np.abs(without_marks(load, is_pulled=True)))
    top, steps = size.max(), np.abs(np.diff(size[max(row - 4, 0) : row]))
    falls = size[row] < 0.03 * top and size[row - 1] - size[row] > max(0.05 * top, 3 * steps.max())
    is_one_sided = min(load.max(), -load.min()) < 0.1 * top
    return bool(falls and is_one_sided and min(size[:row].max(), size[row:].max()) > 0.4 * top)


def _shown_by_readings(values: Mapping[str, Floats], is_pull: bool) -> list[int]:
    time, slip = values.get("time", values.get("cycle")), values.get("displacement")
    if len(next(iter(values.values()))) < 2 * _LEAST_ROWS:
        return []
    suspects = (time[1:] < time[:-1]).nonzero()[0].tolist() if time is not None else []
    if suspects and time is not None:  # a clock that is put back an hour starts no test
        suspects = [row for row in suspects[:_MOST] if time[row + 1] - time[0] < 0.5 * (time[row] - time[0])]
    if is_pull and slip is not None:
        moves = slip[1:] - slip[:-1]
        if max(moves.item(moves.argmax()), -moves.item(moves.argmin())) > _LEAST_JUMP_MM:
            suspects += _leaps(np.abs(moves))
    recoveries = _recoveries(values["load"], slip) if is_pull and time is None and slip is not None else []
    if not suspects:
        return recoveries
    kept = np.flatnonzero(~np.logical_or.reduce([find_marks(v) for role, v in values.items() if role != "time"]))
    sound = {role: channel[kept] for role, channel in values.items()}
    starts = [0]
    for row in np.unique(kept.searchsorted(np.array(suspects[:_MOST]) + 1)).tolist():
        if row - starts[-1] >= _LEAST_ROWS <= len(kept) - row and _starts_again(sound, starts[-1], row, is_pull):
            starts.append(row)
    return kept[starts[1:]].tolist() or recoveries


def _recoveries(load: Floats, slip: Floats) -> list[int]:
    """A bond that has failed and was unloaded does not take a far higher load again, whatever the gauge reads."""
    spans = _loaded(np.abs(load))
    if len(spans) == 1 and 2 * (spans[0].stop - spans[0].start) > len(load):  # and so its peak is no mark
        return []
    load = np.nan_to_num(without_marks(load, is_pulled=True))
    size = np.abs(load)
    if min(load.max(), -load.min()) > 0.1 * size.max():  # cycles
        return []
    starts = []
    for one, other in pairwise(_loaded(size)):
        first, moved = size[one], np.abs(slip[one] - slip[max(one.start - 1, 0)])
        farthest = int((moved >= 0.98 * moved.max()).argmax())
        has_failed = (
            _passes_its_peak(first[: farthest + 1], moved[: farthest + 1]) and first[farthest] < 0.8 * first.max()
        )
        stays_out = moved[-1] > 0.6 * moved.max()  # in a cycle, the bar comes back as the load goes
        if has_failed and stays_out and size[other].max() > max(1.3 * first[farthest], 0.5 * first.max()):
            starts.append(other.start - 1 - int(size[one.stop : other.start][::-1].argmin()))
    return starts


def _loaded(size: Floats) -> list[slice]:
    is_loaded = size > 0.1 * size.item(size.argmax())
    edges = [0, *((is_loaded[1:] != is_loaded[:-1]).nonzero()[0][: 10 * _MOST] + 1).tolist(), len(size)]
    return [slice(first, end) for first, end in pairwise(edges) if is_loaded[first] and end - first >= 2 * _LEAST_ROWS]


def _leaps(sizes: Floats) -> list[int]:
    large = (sizes > _LEAST_JUMP_MM).nonzero()[0]
    around = np.sort(sizes[np.clip(large[:, None] + np.array([-2, -1, 1, 2]), 0, len(sizes) - 1)])[:, 2]
    return large[sizes[large] > 2.5 * around].tolist()


def _starts_again(values: Mapping[str, Floats], start: int, row: int, is_pull: bool) -> bool:
    time, slip, load = values.get("time", values.get("cycle")), values.get("displacement"), values.get("load")
    is_new_time = time is not None and _time_starts_again(time[start:], row - start)
    if not is_pull or load is None:
        signal = next(values[role] for role in ("displacement", "tc1", "current", "load") if role in values)
        return bool(is_new_time and abs(signal[row] - signal[row - 1]) > 0.5 * np.ptp(signal[start:row]) > 0)
    first, second = np.abs(load[start:row]), np.abs(load[row:])
    top = max(first.max(), second.max())
    is_loaded_anew = second[0] < _LOW * top and second.max() > max(2 * second[0], 0.1 * top)
    are_tests = is_loaded_anew and first.max() > _SUBSTANTIAL * top
    if slip is None:
        return is_new_time and are_tests
    jump, moved = slip[row] - slip[row - 1], slip[start:row] - slip[start]
    is_back = abs(jump) > 0.5 * np.ptp(moved) > 0 and jump * moved[-1] < 0
    has_failed = _passes_its_peak(first, np.abs(moved))
    if is_new_time:
        drops = first[-1] - second[0] > 0.1 * top
        return bool(abs(jump) > 0.5 * np.ptp(slip) or (are_tests and (is_back or (has_failed and drops))))
    goes_on = np.ptp(slip[row:]) > _LEAST_JUMP_MM and not _returns_at_once(slip[row - 1 :], load[row - 1 :])
    # Unloaded before its peak, a bar keeps some of its slip. A new one starts where the last did.
    levels_off = first[np.abs(moved) <= 0.85 * abs(moved[-1])].max() > 0.95 * first.max()
    starts_alike = abs(slip[row] - slip[start]) < 0.01 * abs(jump) and _is_one_way(np.abs(moved))
    is_cut_off = time is None and first[-1] > 0.5 * top
    is_pulled_far = starts_alike and (is_cut_off or ((levels_off or abs(moved[-1]) > 1) and first.max() > 0.7 * top))
    return bool(is_back and goes_on and is_loaded_anew and ((has_failed and first.max() > 0.1 * top) or is_pulled_far))


def _returns_at_once(slip: Floats, load: Floats) -> bool:
    """Whether both leap back to their first values, as after a dropout of the logger."""
    away = np.abs(slip - slip[0]) > 0.5 * abs(slip[1] - slip[0])
    back = 1 + int(away[1:].argmin())
    leaps = abs(slip[back] - slip[back - 1]) > 0.7 * abs(slip[1] - slip[0])
    return bool(leaps and back > 1 and abs(load[back] - load[0]) < 0.5 * abs(load[0]))


def _time_starts_again(time: Floats, row: int) -> bool:
    """It goes back by most of what had passed, and does not return at once as after one wrong stamp."""
    passed = time[row - 1] - time[0]
    return bool(passed > 0 and time[row] - time[0] < 0.25 * passed and time[row + 1] < time[row - 1])


def _passes_its_peak(load: Floats, moved: Floats) -> bool:
    """The bar goes on beyond the peak load, one way, as in no loop and no cycle: far, or as the load collapses."""
    peak = int(load.argmax())
    beyond = moved[-1] - moved[peak] - 0.02
    has_collapsed = beyond > 0 and load[-1] < 0.5 * load[peak]
    return bool(_is_one_way(moved) and (has_collapsed or (beyond > 0.1 * moved[peak] and load[-1] < 0.99 * load[peak])))


def _is_one_way(moved: Floats) -> bool:
    farthest = np.maximum.accumulate(moved)
    return bool((farthest - moved).max() < 0.4 * farthest[-1])
