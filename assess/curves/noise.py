"""What a channel can tell: its noise and its resolution, both from the readings themselves."""

import math

import numpy as np

from assess.curves import Floats, highest, lowest, median

_SIGMAS_IN_A_MEDIAN = 0.6745  # of the magnitudes of normal noise
_ENOUGH = 20_000
BIAS_MM = 0.02  # that EAD B.1.5 allows a transducer


def robust_sigma(residuals: Floats) -> float:
    """A standard deviation that a few wild values do not move."""
    return median(np.abs(residuals)) / _SIGMAS_IN_A_MEDIAN if len(residuals) else 0.0


def clipped_sigma(residuals: Floats, digit: float) -> float:
    """The same, where coarse digits would make the median zero or a whole step."""
    kept = residuals[np.abs(residuals) <= max(4 * robust_sigma(residuals), 2.5 * digit)]
    return math.sqrt(float(kept @ kept) / len(kept)) if len(kept) else 0.0


def _differences(values: Floats, order: int) -> Floats:
    """In them a smooth signal leaves no trace."""
    if len(values) > _ENOUGH:
        starts = np.arange(0, len(values) - order, len(values) // _ENOUGH)
        return np.diff(values[starts[:, None] + np.arange(order + 1)], order)[:, 0]
    for _ in range(order):
        values = values[1:] - values[:-1]
    return values


def noise(values: Floats, order: int = 2) -> float:
    """The standard deviation of one reading."""
    return robust_sigma(_differences(values, order)) / math.sqrt(math.comb(2 * order, order))


def resolution(values: Floats) -> float:
    """The smallest change that the channel shows, in its readings or in their steps."""
    if len(values) < 3:
        return 0.0
    values = values[:: len(values) // _ENOUGH + 1]  # any of its readings lie on the same digits
    steps = values[1:] - values[:-1]
    changes = np.abs(np.concatenate([steps, steps[1:] - steps[:-1]]))
    changes = changes[changes > 1e-9 * max(highest(values), -lowest(values))]
    return lowest(changes) if len(changes) else 0.0


def blur(values: Floats, sigmas: float, digits: float) -> float:
    """How far a reading may stray: so many times the noise, and at least so many steps of the last digit."""
    digit = resolution(values)
    return max(sigmas * clipped_sigma(_differences(values, 2), digit) / math.sqrt(6), digits * digit)


def smoothed(values: Floats, half_window: int) -> Floats:
    """Savitzky and Golay's parabolas, which keep the height of a round peak. The ends stay as they are."""
    offsets = np.arange(-half_window, half_window + 1.0)
    weights = 3 * half_window * (half_window + 1) - 1 - 5 * offsets**2
    result = values.copy()
    result[half_window:-half_window] = np.convolve(values, weights / weights.sum(), "valid")
    return result
