"""Peaks, loss of adhesion, cycles and fits, on arrays in N, mm, s and °C. Knows nothing of files."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]


def highest(values: Floats) -> float:
    """On a record's few hundred samples, `argmax` is several times quicker than `max`."""
    return values.item(values.argmax())


def lowest(values: Floats) -> float:
    return values.item(values.argmin())


def spread(values: Floats) -> float:
    return highest(values) - lowest(values)


def quantile(values: Floats, share: float) -> float:
    """The value at this place in their order, without the interpolation and the overhead of `np.quantile`."""
    place = round(share * (len(values) - 1))
    return np.partition(values, place).item(place)


def median(values: Floats) -> float:
    """Likewise, `np.median` spends most of its time on its own arguments."""
    ordered = np.sort(values)
    return float(ordered[(len(values) - 1) // 2] + ordered[len(values) // 2]) / 2
