"""Synthetic records in kN, mm and the time unit of their column."""

from collections.abc import Mapping, Sequence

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
    "load_kN": 3,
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


def _ramps(targets: Sequence[float], samples: int, seconds: float) -> tuple[Floats, Floats, Floats]:
    """Time, displacement and the number of the ramp, for ramps from zero to each target in turn."""
    position = np.arange(len(targets) * samples + 1) / samples
    ramp = np.maximum(np.ceil(position) - 1, 0)
    return position * seconds, np.interp(position, np.arange(len(targets) + 1), [0, *targets]), ramp


def _with_residual(time: Floats, slip: Floats, load: Floats, peak: float, slip_at_peak: float) -> Columns:
    share = np.arange(1, 41) / 20
    return {
        "time_s": np.append(time, time[-1] + 60 * share),
        "load_kN": np.append(load, peak * (0.1 + 0.9 * np.exp(-(((share - 1) / 0.45) ** 2)))),
        "displacement_mm": np.append(slip, share * slip_at_peak),
    }


def constant_cycles(peaks: Sequence[float], amplitude: float, residual: float, slip_at_peak: float) -> Columns:
    """Pinched loops with these largest loads, then the residual test."""
    time, slip, ramp = _ramps([amplitude, 0, -amplitude, 0] * len(peaks), 10, 5)
    cycle, quarter = np.divmod(ramp.astype(int), 4)
    share, friction = np.abs(slip) / amplitude, 0.3 * min(peaks)
    loading = np.where(
        cycle == 0, bond_slip(share) * peaks[0], friction + (np.take(peaks, cycle) - friction) * share**3
    )
    return _with_residual(
        time, slip, np.choose(quarter, [loading, -friction, -0.9 * loading, friction]), residual, slip_at_peak
    )


def growing_cycles(levels: Mapping[float, float], residual: float, slip_at_peak: float) -> Columns:
    """Three cycles to each displacement, the first of them with the load given, then the residual test."""
    time, slip, ramp = _ramps([target for top in levels for target in (top, 0) * 3], 8, 125)
    level, stroke = np.divmod(ramp.astype(int), 6)
    share = slip / np.take(list(levels), level)
    shape = np.where(stroke % 2, 1.1 * share**3 - 0.1 * np.sqrt(share), share) * 0.88 ** (stroke // 2)
    return _with_residual(time, slip, shape * np.take(list(levels.values()), level), residual, slip_at_peak)


def heating(load: float, failure: float, random: Generator) -> Columns:
    """Heated at 6 K/min until the weighted temperature of the bar is `failure`."""
    time = np.arange(86) / 80 * (failure - 21) * 10
    rise = time / 10
    held = noisy(np.full(81, 1.005 * load), 0.0005, random)
    return {
        "time_s": time,
        "load_kN": np.append(held, load * 0.3 ** np.arange(1, 6)),
        "tc1_C": 21 + 1.04 * rise,
        "tc2_C": 21 + 0.98 * rise,
        "oven_C": 21 + 2 * rise,
    }
