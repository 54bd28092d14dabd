"""Peaks, loss of adhesion, cycles and fits, on arrays in N, mm, s and °C. Knows nothing of files."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]


def median(values: Floats) -> float:
    """On a record's few hundred samples, `np.median` spends most of its time on its own arguments."""
    ordered = np.sort(values)
    return float(ordered[(len(values) - 1) // 2] + ordered[len(values) // 2]) / 2
