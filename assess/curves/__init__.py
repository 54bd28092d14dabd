"""Peaks, loss of adhesion, cycles and fits, on arrays in N, mm, s and °C. Knows nothing of files."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
