"""Long-term logs: creep under sustained load, and the current and potential of a corrosion test. Time is in days."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from assess.curves import Floats
from assess.curves.noise import blur, resolution

Indices = NDArray[Any]
_DENSE = 1.5  # readings a day
_FIRST_DAY = np.concatenate([[1e-9], np.arange(1, 6) / 144, np.arange(1, 24) / 24]) + 1e-7


@dataclass(frozen=True, eq=False)
class Log:
    """`x` is days or cycles, in ascending order."""

    x: Floats
    y: Floats
    coarse: float = 0  # the last digit of the readings behind its means, where no noise has blurred it

    @property
    def digit(self) -> float:
        return self.coarse or resolution(self.y)

    @property
    def end(self) -> float:
        return float(self.x[-1])

    def at(self, x: float) -> float:
        return float(np.interp(x, self.x, self.y))

    def between(self, start: float, end: float, least: int = 0) -> "Log":
        """Widened on both sides, if need be, until it has `least` readings."""
        first, stop = int(self.x.searchsorted(start - 1e-9)), int(self.x.searchsorted(end + 1e-9))
        while stop - first < min(least, len(self.x)):
            first, stop = max(first - 1, 0), min(stop + 1, len(self.x))
        return Log(self.x[first:stop], self.y[first:stop], self.coarse)


def in_order(x: Floats, y: Floats) -> Log:
    if (np.diff(x) >= 0).all():
        return Log(x, y)
    order = np.argsort(x, kind="stable")
    return Log(x[order], y[order])


def by_day(log: Log, keep_first_day: bool) -> tuple[Log, Indices, Indices]:
    """A dense log as means of whole days, in which a daily ripple cancels, with the first and last reading of each.

    A first day that is kept has its first reading, and then means of ten minutes or hours, less the ripple.
    """
    later = len(log.x) - int(log.x.searchsorted(1))
    if later <= _DENSE * log.end or log.end < 3:
        if not keep_first_day or len(log.x) - later <= 2 * len(_FIRST_DAY):
            return log, np.arange(len(log.x)), np.arange(len(log.x))
        edges = log.x[len(log.x) - later :]
    else:
        edges = np.arange(1, math.floor(log.end) + 1, dtype=np.float64) - 1e-7
    edges = np.concatenate([[-np.inf], _FIRST_DAY if keep_first_day else [], edges])
    firsts = np.unique(log.x.searchsorted(edges))
    firsts = firsts[firsts < len(log.x)]
    counts = np.diff(firsts, append=len(log.x))
    x, y = (np.add.reduceat(values, firsts) / counts for values in (log.x, log.y))
    # A part of a day has only a part of the ripple in it.
    beside = np.minimum(np.append(counts[1:], counts[-2:-1]), np.append(counts[1:2], counts[:-1]))
    whole = (counts >= 0.85 * beside) | (x < 1)
    digit = resolution(log.y)
    means = Log(x[whole], y[whole], digit if blur(log.y, 1, 0) < 0.4 * digit else 0)
    if keep_first_day and later > 6 * log.end > 60:
        early = means.x < 1
        means.y[early] -= _daily_ripple(log, means, means.x[early])
    return means, firsts[whole], (firsts + counts - 1)[whole]


def _daily_ripple(log: Log, means: Log, times: Floats) -> Floats:
    """At these times of day, as the later days show it."""
    part = log.between(5, min(means.end, 35))
    hours, left = (part.x % 1 * 24 + 0.5).astype(int) % 24, part.y - np.interp(part.x, means.x, means.y)
    counts = np.bincount(hours, minlength=24)
    read = counts.nonzero()[0]
    return (
        np.interp(times, read / 24, np.bincount(hours, left, 24)[read] / counts[read], period=1)
        if len(read)
        else 0 * times
    )


def running_slopes(log: Log) -> Callable[[Indices, Indices], tuple[Floats, Floats]]:
    """A function from first and last readings to the regressed slopes, and to what noise is divided by in each."""
    x, y = log.x - log.x.mean(), log.y - log.y.mean()
    sums = np.zeros((4, len(x) + 1))
    np.cumsum([x, y, x * x, x * y], axis=1, out=sums[:, 1:])

    def slopes(first: Indices, last: Indices) -> tuple[Floats, Floats]:
        sum_x, sum_y, sum_xx, sum_xy = sums[:, last + 1] - sums[:, first]
        count = last + 1 - first
        spread = np.maximum(sum_xx - sum_x * sum_x / count, 1e-12)
        return (sum_xy - sum_x * sum_y / count) / spread, np.sqrt(spread)

    return slopes


def residuals_about_a_curve(log: Log) -> Floats:
    """From the first day on, about a curve that can follow creep, its coming to rest and its running away."""
    late = log.between(1, np.inf, least=12)
    share = np.maximum(late.x, 1e-3) / (late.end or 1)
    terms = [np.ones(len(share)), np.log(share), share, share**2, np.log(share) ** 2, share**3][
        : max(len(share) // 3, 2)
    ]
    if len(share) <= len(terms):
        return np.zeros(1)
    basis = np.column_stack(terms)
    left = late.y - basis @ np.linalg.lstsq(basis, late.y, rcond=None)[0]
    return left * math.sqrt(len(share) / (len(share) - len(terms)))


def scatter_about_a_curve(log: Log) -> float:
    """Noise, ripple and rounding together."""
    left = residuals_about_a_curve(log)
    digit = log.digit if log.coarse or np.count_nonzero(np.diff(log.y) == 0) else 0
    return max(math.sqrt(float(left @ left) / len(left)), digit / math.sqrt(12))


def persistence(left: Floats) -> float:
    """How many residuals in a row tell no more than one, as under a slow ripple."""
    alike = float(left[1:] @ left[:-1]) / (float(left @ left) or 1)
    return (1 + alike) / (1 - alike) if 0 < alike < 1 else 1.0


def last_third(log: Log) -> Log:
    start = int(np.searchsorted(log.x, log.end * 2 / 3))
    return Log(log.x[start:], log.y[start:])


def daily_means(log: Log) -> Log:
    """By day of the test. Less than half a day at either end goes with its neighbour."""
    first, last = math.floor(log.x[0] + 0.5), math.ceil(log.end - 0.5) - 1
    days, index = np.unique(np.clip(np.floor(log.x), first, max(first, last)), return_inverse=True)
    return Log(days + 0.5, np.bincount(index, log.y) / np.bincount(index))
