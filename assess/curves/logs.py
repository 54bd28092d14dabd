"""Long-term logs: creep under sustained load, and the current and potential of a corrosion test. Time is in days."""

import math
from dataclasses import dataclass

import numpy as np

from assess.curves import Floats
from assess.curves.fitting import Fit, fit_exponential

_LEAST_POINTS = 20


@dataclass(frozen=True, eq=False)
class Log:
    """`x` is days or cycles, in ascending order."""

    x: Floats
    y: Floats

    @property
    def end(self) -> float:
        return float(self.x[-1])

    def at(self, x: float) -> float:
        return float(np.interp(x, self.x, self.y))


def in_order(x: Floats, y: Floats) -> Log:
    if (np.diff(x) >= 0).all():
        return Log(x, y)
    order = np.argsort(x, kind="stable")
    return Log(x[order], y[order])


def last_of_each(log: Log) -> Log:
    """One reading for each value of x, as where a cycle counter is logged many times a cycle."""
    last = np.append(np.diff(log.x) > 0, True)
    return Log(log.x[last], log.y[last])


def findley(log: Log, s_0: float, window_days: float, on_log: bool) -> tuple[Fit, float]:
    """The fit of s − s0 = a·t^b to the last days, widened to 20 points, and the day on which that window opens."""
    first_loaded = int(np.searchsorted(log.x, 0, side="right"))
    start = int(np.searchsorted(log.x, log.end - window_days - 1e-9))
    start = max(min(start, len(log.x) - _LEAST_POINTS), first_loaded)
    fit = fit_exponential(np.log(log.x[start:]), log.y[start:] - s_0, on_log)
    return fit, float(log.x[start])


def log_log_slope(log: Log, start: float, end: float) -> float | None:
    early, late = log.at(start), log.at(end)
    return math.log(late / early) / math.log(end / start) if min(early, late, start) > 0 else None


def last_third(log: Log) -> Log:
    start = int(np.searchsorted(log.x, log.end * 2 / 3))
    return Log(log.x[start:], log.y[start:])


def daily_means(log: Log) -> Log:
    """By day of the test. Less than half a day at either end goes with its neighbour."""
    first, last = math.floor(log.x[0] + 0.5), math.ceil(log.end - 0.5) - 1
    days, index = np.unique(np.clip(np.floor(log.x), first, max(first, last)), return_inverse=True)
    return Log(days + 0.5, np.bincount(index, log.y) / np.bincount(index))
