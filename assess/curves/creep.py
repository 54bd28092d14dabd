"""Trends of a log under load, each with the uncertainty that its noise, resolution and ripple leave."""

import math
from typing import NamedTuple

import numpy as np

from assess.curves import Floats, median
from assess.curves.fitting import Fit, FitError, fit_exponential
from assess.curves.logs import Log, persistence, residuals_about_a_curve, scatter_about_a_curve

_LEAST_POINTS = 20
_GROWTH_OVER_SCATTER = 20
_FIRST_HOUR = 1 / 24
_LEAST_INDEPENDENT = 6
_CLEAR_OF_NOISE = 5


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


class Window(NamedTuple):
    """Findley's law, fitted from the reading `start` on."""

    start: int
    on_log: bool
    fit: Fit


def scatter_of(log: Log) -> Scatter:
    return Scatter(scatter_about_a_curve(log), persistence(residuals_about_a_curve(log)))


def least_window(log: Log, days: float) -> int:
    """The first reading of the last so many days, widened to 20 points."""
    start = int(log.x.searchsorted(log.end - days - 1e-9))
    return max(min(start, len(log.x) - _LEAST_POINTS), int(log.x.searchsorted(0, side="right")))


def telling_window(log: Log, least: int, sigma: float) -> int:
    """The latest start from which the displacement grows by 20 times the scatter; failing that, the first hour."""
    first = min(int(log.x.searchsorted(_FIRST_HOUR - 1e-6)), least)
    if log.y[-1] - log.y[least] >= 1.3 * _GROWTH_OVER_SCATTER * sigma:
        return least
    # From a smooth curve, or the noise of single readings would pick the window.
    u = np.log(log.x[first:])
    basis = np.vander(u - u.mean(), 4)
    curve = basis @ np.linalg.lstsq(basis, log.y[first:], rcond=None)[0]
    grown = np.flatnonzero(curve[-1] - curve[: least - first + 1] >= _GROWTH_OVER_SCATTER * sigma)
    return first + int(grown[-1]) if len(grown) else first


def findley(log: Log, s_0: float, start: int, on_log: bool, sigma: float) -> Window:
    """s − s0 = a·t^b from this reading on. Where the logarithms would be noise, on s itself."""
    on_log = on_log and median(log.y[start : start + 5]) - s_0 >= _CLEAR_OF_NOISE * sigma
    fit = fit_exponential(np.log(log.x[start:]), log.y[start:] - s_0, on_log)
    if abs(fit.slope) > 20:
        raise FitError(f"the exponent comes out as {fit.slope:.3g}")
    return Window(start, on_log, fit)


def extrapolation_error(log: Log, window: Window, horizon: float, scatter: Scatter, s_0_error: float) -> float:
    """The standard uncertainty of s at `horizon`, from the readings and from s0. Not from the law itself."""
    fit, u, far = window.fit, np.log(log.x[window.start :]), math.log(horizon)
    crept = np.maximum(np.exp(fit.level + fit.slope * (u - fit.centre)), max(scatter.sigma, 1e-9))
    shares = np.ones(len(u)) if window.on_log else crept**2
    shares = shares / shares.sum()
    offsets = u - shares @ u
    # What an error of each reading does to the logarithm of the extrapolated creep.
    effects = shares * (1 + offsets * (far - shares @ u) / float(shares @ offsets**2)) / crept
    reached = math.exp(fit.level + fit.slope * (far - fit.centre))
    from_readings = reached * scatter.sigma * math.sqrt(float(effects @ effects)) * scatter.inflation(len(u))
    return math.hypot(from_readings, s_0_error * (1 - reached * float(effects.sum())))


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
