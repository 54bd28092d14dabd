"""What lifts the peak load and is too wide or too soft for a spike: a burst, ringing, a filtered spike, hum."""

import numpy as np
from numpy.typing import NDArray

from assess.curves import Floats, highest, median
from assess.curves.noise import blur
from assess.screening.bench import Bench, shown

_HALF_WINDOWS = (8, 20)  # the least and the most, in samples
_LEAST_EXCESS = 0.015  # of the peak
_STIFFER = 4  # times the secant, which no bar is near its peak
_CRESTS = 3
_MOST_SAMPLES = 50_000


def level_peak(bench: Bench) -> None:
    load, slip = bench.channels["load"], bench.channels["displacement"]
    peak = int(load.argmax())
    half, top = min(_HALF_WINDOWS[1], peak // 4), load.item(peak)
    if half < _HALF_WINDOWS[0]:
        return
    near = load[peak - half : peak + 1]
    if highest(near[1:] - near[:-1]) < 0.3 * _LEAST_EXCESS * top:
        return
    earliest, earlier, level = _medians(load, peak - np.array([2 * half, half, 0]), half).tolist()
    excess = top - level
    if excess <= max(_LEAST_EXCESS * top, 1.2 * (earlier - earliest), blur(load[: peak + 1], 5, 2.5)):
        return
    if _rises_alone(load, slip, peak, level) or _hums(load, slip, np.arange(peak - 3 * half, peak), half, excess):
        above = np.argsort(-load)[: min(np.count_nonzero(load > level), _MOST_SAMPLES)]
        bench.channels["load"] = levelled = load.copy()
        levelled[above] = np.minimum(load[above], _medians(load, above, half))
        lost = top - highest(levelled)
        text = "a burst or hum in the load, which the displacement does not share, is taken off the peak"
        bench.corrected(text, f"{shown('load', lost)} at sample {bench.sample(peak)}", "N_burst", lost, "N")


def _medians(values: Floats, centres: NDArray[np.intp], half: int) -> Floats:
    """Mirrored at the ends, so that a wild last sample has no more weight than another."""
    last = len(values) - 1
    around = last - np.abs(last - np.abs(centres[:, None] + np.arange(-half, half + 1)))
    return np.sort(values[around])[:, half]


def _rises_alone(load: Floats, slip: Floats, peak: int, level: float) -> bool:
    excess = load.item(peak) - level
    start = peak - int((load[peak::-1] <= level + 0.2 * excess).argmax())
    end = start + int((load[start : peak + 1] >= level + 0.6 * excess).argmax())
    moved = slip.item(end) - slip.item(start) + blur(slip[: peak + 1], 0, 1)
    return _STIFFER * moved * level < slip.item(start) * (load.item(end) - level)


def _hums(load: Floats, slip: Floats, before: NDArray[np.intp], half: int, excess: float) -> bool:
    """The load swings both ways, again and again, while the bar moves on evenly: neither a pump nor stick and slip."""
    swings = load[before] - _medians(load, before, half)
    sides = np.sign(swings[np.abs(swings) > 0.3 * excess])
    moves = np.diff(slip[before])
    is_even = highest(np.abs(moves - median(moves))) <= max(median(moves), blur(slip[before], 6, 1.01))
    return is_even and int(np.count_nonzero(sides[1:] != sides[:-1])) >= 2 * _CRESTS
