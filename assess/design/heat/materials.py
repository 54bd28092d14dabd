"""Thermal properties of normal-weight concrete and the standard fire (EN 1992-1-2, 3.3; EN 1991-1-2, 3.2)."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
EMISSIVITY, CONVECTION_IN_FIRE, TRANSFER_UNEXPOSED = 0.7, 25.0, 9.0


def conductivity(theta: Floats, limit: str) -> Floats:
    """W/mK."""
    t = np.clip(theta, 20, 1200) / 100
    return 1.36 - 0.136 * t + 0.0057 * t**2 if limit == "lower" else 2 - 0.2451 * t + 0.0107 * t**2


def heat_capacity(theta: Floats, moisture: float, density: float) -> Floats:
    """J/m³K, with the peak of the evaporating moisture."""
    peak = float(np.interp(moisture, (0, 1.5, 3), (900, 1470, 2020)))
    dry = np.interp(theta, (100, 200, 400), (900, 1000, 1100))
    moist = np.interp(theta, (100, 100.001, 115, 200, 400), (900, peak, peak, 1000, 1100))
    return np.maximum(dry, moist) * density * np.interp(theta, (115, 200, 400, 1200), (1, 0.98, 0.95, 0.88))
