"""Signs that a record does not show what happened to the specimen."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from assess.curves import Floats
from assess.curves.tension import Curve

_SPIKE_SHARE = 0.05
_GAP_FACTOR = 10
_CLIPPED_SAMPLES = 4


def spikes(values: Floats) -> list[int]:
    """Samples that leave their neighbours, alone or in twos, by 5 % of the range and five times the local step."""
    steps = np.abs(np.diff(values))
    least = _SPIKE_SHARE * float(values.max() - values.min())
    if len(values) < 20 or steps.max() <= least:
        return []
    jumps = np.flatnonzero(steps > least)[:1000]
    suspects = np.unique(np.concatenate([jumps, jumps + 1]))
    suspects = suspects[(suspects >= 2) & (suspects < len(values) - 2)]
    departure = np.abs(values[suspects] - np.median(sliding_window_view(values, 5)[suspects - 2], axis=1))
    local_step = np.median(sliding_window_view(np.pad(steps, 5, mode="reflect"), 10)[suspects], axis=1)
    return suspects[(departure > least) & (departure > 5 * local_step)].tolist()


def load_spikes(curve: Curve) -> list[int]:
    """Where the displacement leaps too, sparse samples have merely caught a turning point."""
    slip, reach = curve.displacement, 0.02 * float(np.ptp(curve.displacement))
    return [i for i in spikes(curve.load) if abs(slip[i] - np.median(slip[i - 2 : i + 3])) < reach]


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
    steps = np.diff(time)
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
