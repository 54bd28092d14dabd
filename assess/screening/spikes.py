"""Samples that are no readings: spikes, dropouts to zero, and the marks that loggers write for a missing value."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from assess.curves import Floats, highest, lowest
from assess.curves.noise import blur
from assess.labfiles.marks import extreme_marks
from assess.screening.bench import Bench, Mask, named

WIDEST = 5
_LEAST_SAMPLES = 20
_LEAST_SHARE = 0.01  # of the channel's range
_MOST_SHARE = 0.1  # of the samples; more are the signal's own ripple
_SIGMAS, _DIGITS, _OVER_TREND = 8, 2.5, 4
_BEFORE, _AHEAD = np.arange(-3, 0), np.arange(2, WIDEST + 2)


def leave_out_spikes(
    bench: Bench,
    role: str,
    widest: int = WIDEST,
    whole_rows: bool = False,
    keep_end: bool = False,
    is_pulled: bool = False,
) -> Mask | None:
    """Returns where they were. A log loses the rows, so that a long run of marks counts as time without a reading."""
    values = bench.channels[role]
    found = unreadable(values, widest, may_end_at_zero=role == "load", is_pulled=is_pulled)
    if found is not None and keep_end:  # a channel that is lost for good is for the caller to judge
        found[len(found) - int(found[::-1].argmin()) :] = False
    if found is None or not found.any():
        return None
    count, first = int(found.sum()), bench.sample(int(found.argmax()))
    text = f"spikes or missing-value marks in {named(role)} are left out"
    bench.corrected(text, f"{count} from sample {first} on", f"n_spikes,{role}", count, "")
    if whole_rows:
        bench.keep(~found)
    else:
        bench.bridge(role, found)
    return found


def unreadable(values: Floats, widest: int, may_end_at_zero: bool, is_pulled: bool = False) -> Mask | None:
    if len(values) < 4:
        return None
    steps = values[1:] - values[:-1]
    up, down, high, low = highest(steps), -lowest(steps), highest(values), lowest(values)
    if max(up, down) > 0.15 * max(high, -low) and (marks := extreme_marks(values, high, low, is_pulled)) is not None:
        rest = unreadable(values[~marks], widest, may_end_at_zero, is_pulled)
        if rest is not None:
            marks[np.flatnonzero(~marks)[rest]] = True
        return marks
    least = _LEAST_SHARE * (high - low)
    ends_at_zero = values.item(-1) == 0 and not may_end_at_zero
    if len(values) < _LEAST_SAMPLES or (max if ends_at_zero else min)(up, down) <= least:
        return None
    found = _excursions(values, steps, least, widest, may_end_at_zero)
    if found is not None and np.ptp(values[~found]) < 0.5 * (high - low):  # large ones hide small ones
        rest = unreadable(values[~found], widest, may_end_at_zero)
        if rest is not None:
            found[np.flatnonzero(~found)[rest]] = True
    return found


def jumps(steps: Floats, least: float) -> NDArray[np.intp]:
    """The steps over `least` that are several times those before them, or at the start those after them."""
    sizes = np.abs(steps)
    large = (sizes > least).nonzero()[0]
    if not len(large):
        return large
    around = large[:, None] + np.where(large[:, None] < 3, 5 + _BEFORE, _BEFORE)
    usual = np.sort(sizes[np.minimum(around, len(steps) - 1)])[:, 1]
    return large[sizes[large] > _OVER_TREND * usual][:10_000]


def _excursions(values: Floats, steps: Floats, least: float, widest: int, may_end_at_zero: bool) -> Mask | None:
    if np.count_nonzero(steps[1:] * steps[:-1] < -(least**2)) > 0.1 * len(steps):  # noise, most likely
        least = max(least, blur(values, _SIGMAS, _DIGITS))
    suspects = _may_return(values, jumps(steps, least))
    if not len(suspects):
        return None
    spans, end = [], 0
    for index in suspects[np.abs(steps[suspects]) > blur(values, _SIGMAS, _DIGITS)].tolist():
        if index < end:
            continue
        width = _width(values, index, widest) or _zeros(values, index, may_end_at_zero)
        if width := width or (_plateau(values, index) if widest == WIDEST else 0):
            spans.append((index, width))
            end = index + width + 1
    if not spans or sum(min(width, widest) for _, width in spans) > max(_MOST_SHARE * len(values), widest):
        return None
    found = np.zeros(len(values), bool)
    for index, width in spans:
        found[index + 1 : index + 1 + width] = True
    return found


def _may_return(values: Floats, indices: NDArray[np.intp]) -> NDArray[np.intp]:
    """A quick sieve for jumps that the next samples undo or repeat. Most others are a cycle's turning points."""
    if not len(indices):
        return indices
    before, first = values[indices], values[indices + 1]
    later = values[np.minimum(indices[:, None] + _AHEAD, len(values) - 1)]
    is_undone = ((later - before[:, None]) / (first - before)[:, None]).min(axis=1) < 0.6
    return indices[is_undone | (first == 0) | (later[:, -1] == first)]


def _width(values: Floats, index: int, widest: int) -> int:
    """How many samples after `index` stay away from the signal's course before they return to it, if they do."""
    before, first, *later = values[index : index + widest + 2].tolist()
    jump, previous = first - before, first
    trend = (before - values.item(index - 3)) / 3 if index >= 3 else 0.0
    trend = trend if abs(trend) < abs(jump) / _OVER_TREND else 0.0
    for width, value in enumerate(later, 1):
        is_back = abs(value - before - trend * (width + 1)) < 0.3 * abs(jump)
        is_abrupt = abs(value - previous) > (0.1 if width <= 3 else 0.5) * abs(jump)
        stays = width == len(later) or abs(later[width] - value - trend) < 0.5 * abs(jump) or width == 1
        if is_back and is_abrupt and stays:
            return width
        previous = value
    # Just before a brittle failure there is nothing to return to.
    for width, (high, low) in enumerate(pairwise([first, *later[:3]]), 1):
        if jump * before > 0 and (high - before) / jump > 0.7 and (high - low) / jump > 1:
            return width
    return 0


def _zeros(values: Floats, index: int, may_end_at_zero: bool) -> int:
    """The length of a dropout to exactly zero. A load may really be nil for a while, so it has none."""
    if values.item(index + 1) != 0 or may_end_at_zero:
        return 0
    again = values[index + 1 :] != 0
    if not again.any():
        return len(again)
    width = int(again.argmax())
    return width if values.item(index + 1 + width) / values.item(index) > 0.5 else 0


def _plateau(values: Floats, index: int) -> int:
    """The length of a run of one figure far off the course, which is taken up again at once: a mark of any kind."""
    before, figure = values[index : index + 2].tolist()
    width = int((values[index + 1 : index + 1 + len(values) // 4] != figure).argmax())
    jump = abs(figure - before)
    is_back = width and abs(values.item(index + 1 + width) - before) < 0.2 * jump
    is_rare = is_back and np.count_nonzero(values == figure) < 0.25 * len(values)  # else a level of a square wave
    return width if is_rare and jump > 0.5 * abs(before) > 0 else 0


def leave_out_wild_ends(bench: Bench, role: str) -> None:
    """A first or last sample that stands high above its neighbours, in a channel that starts and ends low."""
    values = bench.channels[role]
    if len(values) < _LEAST_SAMPLES:
        return
    for end, near in ((0, values[:5].tolist()), (-1, values[:-6:-1].tolist())):
        jump = near[0] - near[1]
        if jump <= _OVER_TREND * sorted(abs(near[i] - near[i + 1]) for i in (1, 2, 3))[1]:
            continue
        if jump > max(_LEAST_SHARE * np.ptp(values), blur(values, _SIGMAS, _DIGITS)):
            text = f"a spike at an end of {named(role)} is left out"
            bench.corrected(text, f"sample {bench.sample(end)}", f"n_ends,{role}", 1, "")
            bench.keep(slice(1, None) if end == 0 else slice(-1))
