"""Signs that a record does not show what happened to the specimen."""

import numpy as np

from assess.curves import Floats, highest, lowest, spread
from assess.curves.tension import Curve

_SPIKE_SHARE = 0.05
_FIVE_SAMPLES, _TEN_STEPS = np.arange(-2, 3), np.arange(10)
_GAP_FACTOR = 10
_CLIPPED_SAMPLES = 4


def spikes(values: Floats) -> list[int]:
    """Samples that leave their neighbours, alone or in twos, by 5 % of the range and five times the local step."""
    steps = np.abs(values[1:] - values[:-1])
    least = _SPIKE_SHARE * spread(values)
    if len(values) < 20 or highest(steps) <= least:
        return []
    jumps = (steps > least).nonzero()[0][:1000]
    is_suspect = np.zeros(len(values), bool)
    is_suspect[jumps] = is_suspect[jumps + 1] = True
    suspects = is_suspect[2:-2].nonzero()[0] + 2
    departure = np.abs(values[suspects] - np.sort(values[suspects[:, None] + _FIVE_SAMPLES])[:, 2])
    suspects, departure = suspects[departure > least], departure[departure > least]
    if not len(suspects):
        return []
    mirrored = np.concatenate([steps[5:0:-1], steps, steps[-2:-7:-1]])
    around = np.sort(mirrored[suspects[:, None] + _TEN_STEPS])
    return suspects[departure > 5 * (around[:, 4] + around[:, 5]) / 2].tolist()


def load_spikes(curve: Curve) -> list[int]:
    """Where the displacement leaps too, sparse samples have merely caught a turning point."""
    slip, found = curve.displacement, spikes(curve.load)
    reach = 0.02 * spread(slip) if found else 0
    return [i for i in found if abs(slip[i] - sorted(slip[i - 2 : i + 3])[2]) < reach]


def is_clipped(load: Floats, displacement: Floats | None = None) -> bool:
    """A flat top with steep sides: the range of the load cell, not the rounding of its digits."""
    top = (load == highest(load)).nonzero()[0]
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
    if highest(steps) <= _GAP_FACTOR * lowest(steps) or not (forward := steps[steps > 0]).size:
        return 0.0
    return float(forward.max()) if forward.max() > _GAP_FACTOR * np.quantile(forward, 0.9, method="lower") else 0.0


def still_rises(curve: Curve) -> bool:
    """The record ends at its peak, within noise."""
    drop = curve.peak.load - lowest(curve.load[curve.peak_index :])
    return drop <= 0.02 * curve.peak.load and curve.peak.displacement >= 0.9 * float(curve.displacement[-1])


def looks_swapped(curve: Curve) -> bool:
    """The "load" climbs to the end while the "displacement" rises and falls again."""
    farthest = highest(curve.displacement)
    return lowest(curve.load[-3:]) > 0.95 * curve.peak.load and highest(curve.displacement[-3:]) < 0.9 * farthest
