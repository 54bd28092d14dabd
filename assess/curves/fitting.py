"""Least-squares fits of y = e^(c + b·x), the form that Findley's law and both fire curves share."""

import math
import threading
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np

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
    lmfit = import_lmfit()  # only now, as it is slow to import and not every command fits

    positive = y > 0
    if positive.sum() < max(3, len(y) / 2) or np.ptp(x[positive]) < 1e-9:
        raise FitError("there are too few distinct points above zero")
    centre = float(x[positive].mean())
    offset, logs = x[positive] - centre, np.log(y[positive])

    def residual(parameters: Any) -> Floats:
        level, slope = parameters["level"].value, parameters["slope"].value
        return level + slope * offset - logs if on_log else np.exp(level + slope * (x - centre)) - y

    if not hasattr(_PER_THREAD, "start"):  # each new set builds an interpreter, which is slow
        _PER_THREAD.start = lmfit.Parameters()
    start = _PER_THREAD.start
    start.add("level", float(logs.mean()))
    start.add("slope", float(offset @ logs / (offset @ offset)))
    try:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")  # a perfect fit has no scatter to estimate errors from
            result = lmfit.minimize(residual, start)
    except (ValueError, ArithmeticError):
        raise FitError("the fit does not converge") from None
    # Ten digits are far beyond the data, and the same on every processor.
    level, slope = (float(f"{result.params[name].value:.10g}") for name in ("level", "slope"))
    if not result.success or not abs(level - slope * centre) < 300:
        raise FitError("the fit does not converge")
    matrix = result.covar
    if matrix is None or not np.isfinite(matrix).all():
        return Fit(centre, level, slope, None)
    return Fit(centre, level, slope, (float(matrix[0, 0]), float(matrix[0, 1]), float(matrix[1, 1])))
