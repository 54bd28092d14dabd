"""Synthetic records in kN, mm and the time unit of their column."""

import numpy as np
from numpy.random import Generator

from assess.curves import Floats

Columns = dict[str, Floats]
RATE_HZ = 3.125
_DECIMALS = {
    "time_s": 2,
    "time_h": 3,
    "cycle": 0,
    "displacement_mm": 4,
    "load_kN": 2,
    "potential_V": 3,
    "current_uA": 3,
}


def as_csv(columns: Columns) -> bytes:
    cells = [np.round(values, _DECIMALS.get(name, 1)) + 0.0 for name, values in columns.items()]
    lines = (",".join(f"{value:.8g}" for value in row) for row in zip(*cells, strict=True))
    return "\n".join(["# Synthetic record", ",".join(columns), *lines, ""]).encode()


def bond_slip(slip_over_peak: Floats) -> Floats:
    """Load over peak load: a curve that softens up to its peak and then falls."""
    power = np.where(slip_over_peak < 1, 2.0, 5.0)
    return power * slip_over_peak / (power - 1 + slip_over_peak**power)


def noisy(values: Floats, share: float, random: Generator) -> Floats:
    return values + np.append(0, random.normal(0, share * np.abs(values).max(), len(values) - 1))


def pull_out(peak: float, slip_at_peak: float, random: Generator, until: float = 1.55) -> Columns:
    """Displacement-controlled, with the peak after 70 s."""
    time = np.arange(0, 70 * until, 1 / RATE_HZ)
    load = noisy(bond_slip(time / 70), 0.0005, random)
    return {"time_s": time, "load_kN": load * peak / load.max(), "displacement_mm": time / 70 * slip_at_peak}


def creep(s_0: float, days: int, random: Generator) -> Columns:
    hours = np.concatenate([np.arange(0, 1, 1 / 6), np.arange(1, 8), np.arange(1, days + 1) * 24]).astype(float)
    return {"time_h": hours, "displacement_mm": noisy(s_0 * (1 + 0.14 * (hours / 24) ** 0.2), 0.0003, random)}


def freeze_thaw(s_0: float, random: Generator) -> Columns:
    cycle = np.arange(51.0)
    return {"cycle": cycle, "displacement_mm": noisy(s_0 + 0.14 * (1 - np.exp(-cycle / 9)), 0.001, random)}


def corrosion(days: int, random: Generator) -> Columns:
    """A bar that becomes passive within the first weeks."""
    hours = np.arange(days * 24 + 1.0)
    active = np.exp(-hours / 250)
    return {
        "time_h": hours,
        "current_uA": noisy(0.12 + 0.9 * active, 0.01, random),
        "potential_V": noisy(-0.11 - 0.16 * active, 0.01, random),
    }
