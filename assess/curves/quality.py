"""Signs that a record does not show what happened to the specimen."""

import numpy as np

from assess.curves import Floats
from assess.curves.tension import Curve

_SPIKE_SHARE = 0.05
_FIVE_SAMPLES, _TEN_STEPS = np.arange(-2, 3), np.arange(10)
_GAP_FACTOR = 10
_CLIPPED_SAMPLES = 4


def spikes(values: Floats) -> list[int]:
    """Samples that leave their neighbours, alone or in twos, by 5 % of the range and five times the local step."""
    steps = np.abs(values[1:] - values[:-1])
    least = _SPIKE_SHARE * float(values.max() - values.min())
    if len(values) < 20 or steps.max() <= least:
        return []
    jumps = np.flatnonzero(steps > least)[:1000]
    is_suspect = np.zeros(len(values), bool)
    is_suspect[jumps] = is_suspect[jumps + 1] = True
    suspects = np.flatnonzero(is_suspect[2:-2]) + 2
    departure = np.abs(values[suspects] - np.sort(values[suspects[:, None] + _FIVE_SAMPLES])[:, 2])
    suspects, departure = suspects[departure > least], departure[departure > least]
    mirrored = np.concatenate([steps[5:0:-1], steps, steps[-2:-7:-1]])
    around = np.sort(mirrored[suspects[:, None] + _TEN_STEPS])
    return suspects[departure > 5 * (around[:, 4] + around[:, 5]) / 2].tolist()


def load_spikes(curve: Curve) -> list[int]:
    """Where the displacement leaps too, sparse samples have merely caught a turning point."""
    slip, found = curve.displacement, spikes(curve.load)
    reach = 0.02 * float(np.ptp(slip)) if found else 0
    return [i for i in found if abs(slip[i] - sorted(slip[i - 2 : i + 3])[2]) < reach]


def is_clipped(load: Floats, displacement: Floats | None = None) -> bool:
    """A flat top with steep sides: the range of the load cell, not the rounding of its digits."""
    top = np.flatnonzero(load == load.max())
    levels = np.unique(load) if len(top) >= _CLIPPED_SAMPLES else ()
    if len(levels) < 2:
        return False
    if displacement is not None and np.ptp(displacement[top]) < 0.005 * np.ptp(displacement):  # a pause
        return False
    resolution = float(np.diff(levels).min())
    return float(load.max() - load[max(top[0] - len(top), 0)]) > 20 * resolution


def longest_gap(time: Floats) -> float:
    """The longest step in time if it is ten times the usual one, else 0."""
    steps = time[1:] - time[:-1]
    if steps.max() <= _GAP_FACTOR * steps.min() or not (forward := steps[steps > 0]).size:
        return 0.0
    return float(forward.max()) if forward.max() > _GAP_FACTOR * np.quantile(forward, 0.9, method="lower") else 0.0


def still_rises(curve: Curve) -> bool:
    """The record ends at its peak, within noise."""
    drop = curve.peak.load - float(curve.load[curve.peak_index :].min())
    return drop <= 0.02 * curve.peak.load and curve.peak.displacement >= 0.9 * float(curve.displacement[-1])


def looks_swapped(curve: Curve) -> bool:
    """The "load" climbs to the end while the "displacement" rises and falls again."""
    farthest = float(curve.displacement.max())
    return (
        float(curve.load[-3:].min()) > 0.95 * curve.peak.load and float(curve.displacement[-3:].max()) < 0.9 * farthest
    )
