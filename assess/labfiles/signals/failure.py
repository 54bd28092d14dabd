"""Temperatures that are interpolated around the failure of a heating test."""

import numpy as np

from assess.labfiles.marks import without_marks
from assess.labfiles.table import Floats

_HELD_SHARE = 0.9


def last_held(load: Floats) -> int:
    size = np.nan_to_num(np.abs(without_marks(load)))
    held = size >= _HELD_SHARE * np.median(size[size >= 0.5 * np.quantile(size, 0.98)])
    return len(held) - 1 - int(held[::-1].argmax())


def readings_around(own: Floats, moment: float) -> tuple[int, int]:
    after = min(max(int(own.searchsorted(moment)), 1), len(own) - 1)
    return after - 1, after


def not_raised_by_the_failure(values: Floats, time: Floats, own: Floats, readings: Floats, failure: int) -> Floats:
    """The next reading may be of a bar that has come out into the oven. Up to it, the course so far is the most."""
    before, after = readings_around(own, time[failure])
    since = max(before - 3, 0)
    if own[before] <= own[since] or own[after] <= time[failure]:
        return values
    rate = max((readings[before] - readings[since]) / (own[before] - own[since]), 0)
    course = np.nan_to_num(readings[before] + rate * (time - own[before]), nan=np.inf)
    is_between = (time > own[before]) & (time < own[after])
    return np.where(is_between, np.minimum(values, course), values)
