"""A log that turns flat at once has a stuck gauge. One that comes to rest slows down first, and is sound."""

from collections.abc import Iterator

import numpy as np

from assess.curves import Floats
from assess.curves.logs import Log, persistence, running_slopes, scatter_about_a_curve
from assess.curves.noise import blur

_EXPONENTS = np.geomspace(0.03, 1, 20)[:, None]
_MISSING_SIGMAS, _MISSING_DIGITS = 5, 2
_MOST_PERSISTENCE = 3
_BETTER_BY = 8  # variances, by which a corner has to fit better than any bend; more where rest is the rule


def stop_of_log(log: Log, is_creep: bool) -> int | None:
    """The last reading before it stopped."""
    start = int(log.x.searchsorted(0, side="right"))
    if len(log.x) - start < 10:
        return None
    later = Log(log.x[start:], log.y[start:], log.coarse)
    index = _by_the_law(later, _BETTER_BY if is_creep else 3 * _BETTER_BY)
    index = _by_the_slopes(later) if index is None else index
    return None if index is None else start + index


def _by_the_law(log: Log, better_by: float) -> int | None:
    """Holds a power of time that ends in a corner against those that bend to rest. This sees through much noise."""
    count, y = len(log.x), log.y - log.y.mean()
    powers = (log.x / log.end) ** _EXPONENTS
    after = np.arange(count - 1, -1, -1.0)
    # Least squares for every exponent and every corner at once, from running sums.
    total = np.cumsum(powers, axis=1) + after * powers
    squares = np.cumsum(powers**2, axis=1) + after * powers**2 - total**2 / count
    products = np.cumsum(powers * y, axis=1) - np.cumsum(y) * powers
    factors = np.maximum(products, 0) / np.maximum(squares, 1e-12)
    left = float(y @ y) - factors * products
    exponent, corner = np.unravel_index(left[:, 1:].argmin(), (len(_EXPONENTS), count - 1))
    corner += 1
    variance = max(float(left[exponent, corner]) / (count - 4), log.digit**2 / 12)
    missing = factors[exponent, corner] * (1 - powers[exponent, corner])
    if corner > count - 3 or missing <= max(_MISSING_SIGMAS * variance**0.5, _MISSING_DIGITS * log.digit):
        return None
    fitted = factors[exponent, corner] * np.minimum(powers[exponent], powers[exponent, corner])
    margin = better_by * variance * min(persistence(y - fitted + fitted.mean()), _MOST_PERSISTENCE)
    good_enough = left[exponent, corner] + margin
    return None if any(each <= good_enough for each in _left_by_bends(log, y)) else int(corner)


def _left_by_bends(log: Log, y: Floats) -> Iterator[float]:
    """The least sum of squares for each way of coming to rest and each exponent, the likeliest first."""
    ratios = log.x / np.geomspace(log.x[1], 10 * log.end, 60)[:, None]
    logs = [np.log(times) for times in (-np.expm1(-ratios), -np.expm1(-np.sqrt(ratios)), ratios / (1 + ratios))]
    for exponent in _EXPONENTS[::-1, 0].tolist():
        for each in logs:
            shapes = np.exp(exponent * each)
            shapes -= shapes.mean(axis=1, keepdims=True)
            yield float(y @ y - (np.maximum(shapes @ y, 0) ** 2 / np.maximum((shapes**2).sum(axis=1), 1e-30)).max())


def _by_the_slopes(log: Log) -> int | None:
    """For a log of any shape, where it is read finely: the rate falls by far more than it did just before."""
    x, y, last = log.x, log.y, len(log.x) - 1
    at = np.arange(last - 2)
    start, middle, soon = (np.minimum(x.searchsorted(x[at] * thirds / 3), last) for thirds in (1, 2, 4))
    is_dense = (middle - start >= 2) & (at - middle >= 2) & (soon - at >= 2)
    at, start, middle, soon = (each[is_dense] for each in (at, start, middle, soon))
    slopes = running_slopes(log)
    (earlier, _), (before, spread_before), (after, spread_after), (rest, _) = (
        slopes(*span) for span in ((start, middle), (middle, at), (at, soon), (at, np.full_like(at, last)))
    )
    # Growth with the logarithm of time is the least that the trend would have brought.
    missing = np.minimum(before * x[at], earlier * x[middle]) * np.log(x[-1] / x[at])
    stops = (before > 0.3 * earlier) & (rest * (x[-1] - x[at]) < 0.2 * missing) & (after < 0.3 * before) & (missing > 0)
    if not stops.any():
        return None
    sigma, slowing = max(blur(y, 1, 0), 0.29 * log.digit), np.minimum(before / np.maximum(earlier, 1e-12), 1)
    stops &= (before * spread_before > 5 * sigma) & (after + 3 * sigma / spread_after < 0.3 * slowing * before)
    for place in sorted(stops.nonzero()[0].tolist(), key=lambda place: abs(after[place]) / before[place])[:3]:
        index = int(at[place])
        ripple = max(scatter_about_a_curve(Log(x[: index + 1], y[: index + 1])), float(y[index:].std()), sigma)
        if missing[place] > max(3 * log.digit, 10 * ripple):
            return min(index, int((y >= y[index:].mean() - sigma).argmax()))
    return None
