"""Finds the cycles of a seismic test from its displacement, and areas under curves."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from assess.curves import Floats, median
from assess.curves.noise import noise
from assess.curves.tension import Curve, Point

# A residual test pulls at least this much farther than the cycles did, or does not come back.
_BEYOND = 1.2
_CYCLES_A_LEVEL = 3


class Cycle(NamedTuple):
    """Samples from one turning point at the bottom to the next. `high` and `low` are its displacements."""

    start: int
    top: int
    end: int
    high: float
    low: float
    rise: float

    def peak(self, curve: Curve) -> Point:
        """Where it has its largest tension load."""
        return curve.point(self.start + int(curve.load[self.start : self.end + 1].argmax()))

    def time_at(self, curve: Curve, displacement: float) -> float | None:
        """When it passes a displacement on the way up, which unlike a turning point no pause can blur."""
        slip = curve.displacement
        index = self.start + int((slip[self.start : self.top + 1] >= displacement).argmax())
        if curve.time is None or slip.item(index) < displacement:
            return None
        time = curve.time.item(index)
        if index == self.start:
            return time
        overshoot = (slip.item(index) - displacement) / (slip.item(index) - slip.item(index - 1))
        return time - overshoot * (time - curve.time.item(index - 1))


@dataclass(frozen=True)
class Protocol:
    cycles: list[Cycle]
    residual: Cycle | None


def constant_slip(curve: Curve, amplitude: float, count: int, has_residual: bool) -> Protocol:
    """Cycles between +amplitude and −amplitude. `has_residual` says that the record should end with that test."""
    swings = _swings(curve.displacement, 0.3 * amplitude, count)
    reach = median(np.array([swing.high for swing in swings])) if swings else 0
    swings = [swing for swing in swings if swing.high > 0.5 * reach]
    if len(swings) > 1:
        last = swings[-1]
        if last.high > _BEYOND * reach or (has_residual and len(swings) > count and last.low > -0.5 * reach):
            return Protocol(swings[:-1], last)
    return Protocol(swings, None)


def increasing_slip(curve: Curve, count: int, has_residual: bool) -> Protocol:
    """Cycles from zero to growing amplitudes, the smallest of them 5 % of the largest."""
    coarse = _swings(curve.displacement, 0.03 * float(np.ptp(curve.displacement)), count)
    if len(coarse) < 2:
        return Protocol([], None)
    reach = coarse[-2].high
    swings: list[Cycle] = []
    for swing in _swings(curve.displacement, 0.02 * reach, count):
        if swings and swings[-1].low > 0.6 * min(swings[-1].high, swing.high):  # a stutter, not a return to zero
            before = swings.pop()
            higher = max(before, swing, key=lambda each: each.high)
            swing = Cycle(
                before.start, higher.top, swing.end, higher.high, swing.low, higher.high - before.high + before.rise
            )
        swings.append(swing)
    # Noise near zero makes swings of its own, which are smaller than the first level's.
    surplus = sorted(swings, key=lambda swing: swing.rise)[: max(len(swings) - count - has_residual, 0)]
    swings = [swing for swing in swings if swing not in surplus or swing.rise > 0.05 * reach]
    if not swings:
        return Protocol([], None)
    last = swings[-1]
    if last.high > _BEYOND * reach or (has_residual and (len(swings) > count or last.low > 0.6 * last.high)):
        return Protocol(swings[:-1], last)
    return Protocol(swings, None)


def levels(cycles: list[Cycle]) -> list[list[Cycle]]:
    """In threes if that fits; else a new level starts wherever the amplitude grows by 15 %."""
    threes = [cycles[start : start + _CYCLES_A_LEVEL] for start in range(0, len(cycles), _CYCLES_A_LEVEL)]
    if len(cycles) % _CYCLES_A_LEVEL == 0 and all(
        _middle(later) > 1.15 * _middle(earlier) for earlier, later in pairwise(threes)
    ):
        return threes
    found: list[list[Cycle]] = []
    for cycle in cycles:
        if not found or cycle.high > 1.15 * max(earlier.high for earlier in found[-1]):
            found.append([])
        found[-1].append(cycle)
    return found


def _middle(level: list[Cycle]) -> float:
    return sorted(cycle.high for cycle in level)[len(level) // 2]


def envelope(curve: Curve, first_cycles: list[Cycle]) -> Curve:
    """From the origin through the largest load of each of these cycles, and on to the last one's turning point."""
    last = first_cycles[-1]
    rising = curve.displacement[last.start : last.top + 1]
    turning = curve.point(last.start + int((rising >= rising.max() - 3 * noise(curve.displacement)).argmax()))
    points = np.array([Point(0, 0), *(cycle.peak(curve) for cycle in first_cycles), turning])
    return Curve(np.maximum.accumulate(points[:, 0]), points[:, 1])


def area(curve: Curve, up_to: float, bridge: float) -> float:
    """Under the curve from zero. If it ends short by at most `bridge`, its last load is carried on level."""
    end = curve.at_displacement(up_to)
    if end is None:
        gap = up_to - float(curve.displacement[-1])
        return float(np.trapezoid(curve.load, curve.displacement) + (gap * curve.load[-1] if gap <= bridge else 0))
    before = int((curve.displacement >= up_to).argmax())
    return float(np.trapezoid(np.append(curve.load[:before], end.load), np.append(curve.displacement[:before], up_to)))


def _swings(displacement: Floats, threshold: float, expected: int) -> list[Cycle]:
    """Every rise and fall of more than `threshold`. Noise is averaged out for the search alone."""
    if threshold <= 0:
        return []
    window = int(min((10 * noise(displacement) / threshold) ** 2, len(displacement) / expected / 12)) | 1
    values = displacement
    if window > 1:
        sums = np.cumsum(np.pad(displacement, (window // 2 + 1, window // 2), mode="edge"))
        values = (sums[window:] - sums[:-window]) / window
    steps = np.sign(values[1:] - values[:-1])
    turns = [*((steps[1:] != steps[:-1]).nonzero()[0] + 1).tolist(), len(values) - 1]
    bottoms: list[int] = []
    tops: list[int] = []
    extreme, rising = (0, float(values[0])), False
    for index, value in zip(turns, values[turns].tolist(), strict=True):
        if value > extreme[1] if rising else value < extreme[1]:
            extreme = index, value
        elif abs(value - extreme[1]) > threshold:
            (tops if rising else bottoms).append(extreme[0])
            extreme, rising = (index, value), not rising
    if rising:
        tops.append(extreme[0])
    bottoms.append(len(values) - 1 if rising else extreme[0])
    at = values.item
    return [
        Cycle(start, top, end, at(top), at(end), at(top) - at(start))
        for start, top, end in zip(bottoms, tops, bottoms[1:], strict=False)
    ]
