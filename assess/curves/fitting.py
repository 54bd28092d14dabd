"""Least-squares fits of y = e^(c + b·x), the form that Findley's law and both fire curves share."""

import math
import threading
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np

from assess.cores import check_room_for_scipy
from assess.curves import Floats
from assess.curves.lean_lmfit import import_lmfit

_PER_THREAD = threading.local()


class FitError(ValueError):
    """The points do not determine the curve."""


@dataclass(frozen=True)
class Fit:
    """ln y = level + slope·(x − centre). About the centre of the data the two parameters barely interact."""

    centre: float
    level: float
    slope: float
    covariance: tuple[float, float, float] | None  # level with itself, with slope, slope with itself

    @property
    def factor(self) -> float:
        """y at x = 0."""
        return math.exp(self.level - self.slope * self.centre)

    def relative_error(self, x: float) -> float | None:
        """The standard error of ln y at x, from the scatter about the curve."""
        if self.covariance is None:
            return None
        level, both, slope = self.covariance
        return math.sqrt(max(level + 2 * both * (x - self.centre) + slope * (x - self.centre) ** 2, 0))


def fit_exponential(x: Floats, y: Floats, on_log: bool) -> Fit:
    """Least squares on ln y, which leaves out points with y ≤ 0, or on y itself."""
    positive = y > 0
    if positive.sum() < max(3, len(y) / 2) or np.ptp(x[positive]) < 1e-9:
        raise FitError("there are too few distinct points above zero")
    centre = float(x[positive].mean())
    fit = _line(centre, x[positive] - centre, np.log(y[positive]))
    if not on_log:
        fit = _refined(fit, x - centre, y)
    if not abs(fit.level - fit.slope * centre) < 300:
        raise FitError("the fit does not converge")
    # Ten digits are far beyond the data, and the same on every processor.
    return Fit(centre, float(f"{fit.level:.10g}"), float(f"{fit.slope:.10g}"), fit.covariance)


def _line(centre: float, offset: Floats, logs: Floats) -> Fit:
    squares = float(offset @ offset)
    level, slope = float(logs.mean()), float(offset @ logs) / squares
    left = logs - level - slope * offset
    variance = float(left @ left) / (len(logs) - 2)
    return Fit(centre, level, slope, (variance / len(logs), 0.0, variance / squares))


def _refined(line: Fit, offset: Floats, y: Floats) -> Fit:
    lmfit = import_lmfit()  # only now, as it is slow to import and not every command fits

    def residual(parameters: Any) -> Any:
        return np.exp(parameters["level"].value + parameters["slope"].value * offset) - y

    if not hasattr(_PER_THREAD, "start"):  # each new set builds an interpreter, which is slow
        check_room_for_scipy()
        _PER_THREAD.start = lmfit.Parameters()
    start = _PER_THREAD.start
    start.add("level", line.level)
    start.add("slope", line.slope)
    try:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")  # a perfect fit has no scatter to estimate errors from
            result = lmfit.minimize(residual, start)
    except (ValueError, ArithmeticError):
        raise FitError("the fit does not converge") from None
    if not result.success:
        raise FitError("the fit does not converge")
    level, slope, matrix = result.params["level"].value, result.params["slope"].value, result.covar
    if matrix is None or not np.isfinite(matrix).all():
        return Fit(line.centre, level, slope, None)
    return Fit(line.centre, level, slope, (float(matrix[0, 0]), float(matrix[0, 1]), float(matrix[1, 1])))
