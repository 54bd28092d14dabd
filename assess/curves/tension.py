"""Points on a load-displacement curve. No smoothing; values between samples are interpolated linearly."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from assess.curves import Floats

_SAMPLES_BELOW = 10
_STIFF_START_MM = 0.05


class Point(NamedTuple):
    displacement: float
    load: float


@dataclass(frozen=True, eq=False)
class Curve:
    """Tension and pull-out are positive, and displacement counts from the first sample."""

    displacement: Floats
    load: Floats
    time: Floats | None = None

    @cached_property
    def peak_index(self) -> int:
        return int(self.load.argmax())

    @cached_property
    def peak(self) -> Point:
        return self.point(self.peak_index)

    def point(self, index: int) -> Point:
        return Point(self.displacement.item(index), self.load.item(index))

    def crossing(self, excess: Floats, index: int) -> Point:
        """Where `excess` passes zero on the way from sample `index − 1` to `index`."""
        earlier, later = excess.item(index - 1), excess.item(index)
        if index == 0 or earlier == later:
            return self.point(index)
        share = earlier / (earlier - later)
        before, after = self.point(index - 1), self.point(index)
        slip = before.displacement + share * (after.displacement - before.displacement)
        return Point(slip, before.load + share * (after.load - before.load))

    def first_reaching(self, excess: Floats, start: int = 0) -> Point | None:
        """The first point from sample `start` on where `excess` is zero or more."""
        index = start + int((excess[start:] >= 0).argmax())
        return self.crossing(excess, index) if excess[index] >= 0 else None

    def at_displacement(self, displacement: float) -> Point | None:
        return self.first_reaching(self.displacement - displacement)


class Adhesion(NamedTuple):
    """The load at loss of adhesion, with the line of its construction."""

    point: Point
    line_start: Point
    line_slope: float

    def line_up_to(self, load: float) -> tuple[Floats, Floats]:
        """The displacements and the loads at the two ends of its line."""
        loads = np.array([self.line_start.load, load])
        return self.line_start.displacement + (loads - loads[0]) / self.line_slope, loads


def dominant_sign(values: Floats) -> int:
    """Of the side on which most of the signal lies, so that a spike cannot turn a curve over."""
    return -1 if float(values.sum()) < 0 else 1


def loss_of_adhesion(curve: Curve, shift_stiff_line: bool) -> Adhesion | None:
    """Steps 1 to 6 of EAD A2.10. None where the curve has no initial stiffness to draw the line with."""
    anchor = curve.first_reaching(curve.load - 0.3 * curve.peak.load)
    if anchor is None or anchor.displacement <= 0:
        return None
    slope = anchor.load / anchor.displacement / 1.5
    start = anchor if shift_stiff_line and anchor.displacement <= _STIFF_START_MM else Point(0.0, 0.0)
    above_line = curve.load - (start.load + slope * (curve.displacement - start.displacement))
    first = int((curve.load >= anchor.load).argmax())
    # A record may end soon after a brittle failure: what is left of it then has to be below the line.
    below = np.append(above_line[first:] < 0, np.ones(_SAMPLES_BELOW - 1, dtype=bool))
    stays_below = np.convolve(below, np.ones(_SAMPLES_BELOW), "valid") == _SAMPLES_BELOW
    if not stays_below.any():
        return Adhesion(curve.peak, start, slope)
    index = first + int(stays_below.argmax())
    intersection = curve.crossing(above_line, index) if index > first else anchor
    earlier_peak = curve.point(int(curve.load[:index].argmax()))
    return Adhesion(earlier_peak if earlier_peak.load > intersection.load else intersection, start, slope)
