"""Trends of a log under load, each with the uncertainty that its noise, resolution and ripple leave."""

import math
from typing import NamedTuple

import numpy as np

from assess.curves import Floats
from assess.curves.fitting import Fit, fit_exponential
from assess.curves.logs import Log, persistence, residuals_about_a_curve, scatter_about_a_curve

_LEAST_POINTS = 20
_GROWTH_OVER_SCATTER = 20
_FIRST_HOUR = 1 / 24
_LEAST_INDEPENDENT = 6
_CLEAR_OF_NOISE = 4


class Scatter(NamedTuple):
    """The standard deviation about a smooth curve in mm, and how many readings in a row tell no more than one."""

    sigma: float
    persistence: float

    def inflation(self, readings: int) -> float:
        """The factor on a standard error that takes the readings for independent."""
        return math.sqrt(max(min(self.persistence, readings / _LEAST_INDEPENDENT), 1))


class Estimate(NamedTuple):
    value: float
    error: float


def scatter_of(log: Log) -> Scatter:
    return Scatter(scatter_about_a_curve(log), persistence(residuals_about_a_curve(log)))


def least_window(log: Log, days: float) -> int:
    """The first reading of the last so many days, widened to 20 points."""
    start = int(log.x.searchsorted(log.end - days - 1e-9))
    return max(min(start, len(log.x) - _LEAST_POINTS), int(log.x.searchsorted(0, side="right")))


def telling_window(log: Log, least: int, s_0: float, sigma: float) -> int:
    """The latest start from which the displacement grows by 20 times the scatter; failing that, the first hour.

    Readings that have not yet risen clear of the noise about s0 stay out, as their logarithm would be noise too.
    """
    first = min(int(log.x.searchsorted(_FIRST_HOUR - 1e-6)), least)
    if log.y[-1] - log.y[least] >= 1.3 * _GROWTH_OVER_SCATTER * sigma:
        return least
    # From a smooth curve, or the noise of single readings would pick the window.
    u = np.log(log.x[first:])
    basis = np.vander(u - u.mean(), 4)
    curve = basis @ np.linalg.lstsq(basis, log.y[first:], rcond=None)[0]
    grown = np.flatnonzero(curve[-1] - curve[: least - first + 1] >= _GROWTH_OVER_SCATTER * sigma)
    if len(grown):
        return first + int(grown[-1])
    is_clear = curve[: least - first + 1] - s_0 >= _CLEAR_OF_NOISE * sigma
    return first + int(is_clear.argmax()) if is_clear.any() else first


def findley(log: Log, s_0: float, start: int, on_log: bool) -> Fit:
    """s − s0 = a·t^b from this reading on."""
    return fit_exponential(np.log(log.x[start:]), log.y[start:] - s_0, on_log)


def extrapolation_error(log: Log, fit: Fit, start: int, horizon: float, scatter: Scatter, s_0_error: float) -> float:
    """The standard uncertainty of s at `horizon`, from the readings and from s0. Not from the law itself."""
    u = np.log(log.x[start:])
    crept, far = np.exp(fit.level + fit.slope * (u - fit.centre)), math.log(horizon)
    offsets = u - u.mean()
    # What each reading's relative error does to the logarithm of the extrapolated creep.
    weights = (1 / len(u) + offsets * (far - u.mean()) / float(offsets @ offsets)) / np.maximum(crept, scatter.sigma)
    reached = math.exp(fit.level + fit.slope * (far - fit.centre))
    from_readings = reached * scatter.sigma * math.sqrt(float(weights @ weights)) * scatter.inflation(len(u))
    return math.hypot(from_readings, s_0_error * (1 - reached * float(weights.sum())))


def log_log_slope(log: Log, start: float, end: float, scatter: Scatter) -> Estimate | None:
    part = log.between(start, end, least=3)
    usable = (part.x > 0) & (part.y > 0)
    if not usable[1:].all() or len(set(part.x[usable])) < 2:
        return None
    return _slope(np.log(part.x[usable]), np.log(part.y[usable]), scatter, float(part.y[usable].mean()))


def increment(log: Log, start: float, end: float, scatter: Scatter) -> Estimate:
    """What the regression line over this stretch adds in one unit of x."""
    part = log.between(start, end, least=2)
    return _slope(part.x, part.y, scatter, 1)


def _slope(x: Floats, y: Floats, scatter: Scatter, scale: float) -> Estimate:
    offsets = x - x.mean()
    spread = max(float(offsets @ offsets), 1e-12)
    return Estimate(float(offsets @ y) / spread, scatter.sigma / scale / math.sqrt(spread) * scatter.inflation(len(x)))
