"""Bars and edges in the plane of the joint: covers, projected area, and each bar's share of the load."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from assess.design.calculation import OutOfScope
from assess.design.case.model import Case

FAR = 20_000.0  # stands for an edge or a neighbour that is absent
Point = tuple[float, float]


class Box(NamedTuple):
    x_min: float
    x_max: float
    y_min: float
    y_max: float


class Covers(NamedTuple):
    c_d: float
    c_max: float


class Layout:
    def __init__(self, case: Case) -> None:
        self.case, self.bars = case, tuple((b.x, b.y) for b in case.bars or ())
        edges = case.edges
        limits = (edges.x_min, edges.x_max, edges.y_min, edges.y_max)
        self.member = Box(
            *(math.inf * sign if edge is None else edge for edge, sign in zip(limits, (-1, 1, -1, 1), strict=True))
        )
        for bar in self.bars:
            if min(self._distances(bar)) <= case.diameter / 2:
                raise OutOfScope(
                    "EAD 330087, 1.2.1", f"the bar at {list(bar)} lies outside the concrete", "Check `bars` and `edges`"
                )

    def _distances(self, bar: Point) -> list[float]:
        (x, y), box = bar, self.member
        return [min(distance, FAR) for distance in (x - box.x_min, box.x_max - x, y - box.y_min, box.y_max - y)]

    @cached_property
    def edge_distances(self) -> list[float]:
        """From each of the four edges to the centre of the bar nearest to it."""
        return [min(distances) for distances in zip(*map(self._distances, self.bars), strict=True)]

    @cached_property
    def clear_covers(self) -> list[Point]:
        """Of each bar, in x and in y."""
        radius = self.case.diameter / 2
        return [(min(d[:2]) - radius, min(d[2:]) - radius) for d in map(self._distances, self.bars)]

    @cached_property
    def _spacings(self) -> list[float]:
        """For each bar, the clear distance to the nearest one."""
        return [
            min((math.dist(bar, other) for other in self.bars[:index] + self.bars[index + 1 :]), default=FAR)
            - self.case.diameter
            for index, bar in enumerate(self.bars)
        ]

    @property
    def clear_spacing(self) -> float:
        return min(self._spacings, default=FAR)

    @cached_property
    def _layer(self) -> int:
        """The axis that the layers run along: x, as in the TR, unless the bars stand in one line nearer to y."""
        (x_0, y_0), *others = self.bars
        x_1, y_1 = others[-1]
        is_line = all(abs((x - x_0) * (y_1 - y_0) - (y - y_0) * (x_1 - x_0)) < 1e-6 for x, y in others)
        is_narrow = max(x for x, _ in self.bars) - min(x for x, _ in self.bars) < self.case.diameter
        return int(is_narrow or (is_line and abs(y_1 - y_0) > abs(x_1 - x_0)))

    @cached_property
    def covers(self) -> list[Covers]:
        """c_d and c_max of each bar (TR 069, 4.4), unless the case states them."""
        found = []
        for clear, spacing in zip(self.clear_covers, self._spacings, strict=True):
            # A single bar has no layer; it would split along its nearer edge, towards the farther one.
            c_max = max(spacing / 2, clear[self._layer]) if len(self.bars) > 1 else max(clear)
            c_d = self.case.c_d or min(spacing / 2, *clear)
            found.append(Covers(c_d, self.case.c_max or (c_max if c_max < FAR / 2 else min(c_max, 3.5 * c_d))))
        return found

    @property
    def extent(self) -> float:
        """The larger distance between the outer bars, in x or in y."""
        return max(max(axis) - min(axis) for axis in zip(*self.bars, strict=True))

    def squares(self, side: float) -> list[Box]:
        """Around each bar, cut off by the edges."""
        half, box = side / 2, self.member
        return [
            Box(max(x - half, box.x_min), min(x + half, box.x_max), max(y - half, box.y_min), min(y + half, box.y_max))
            for x, y in self.bars
        ]

    @cached_property
    def shares(self) -> list[float]:
        """Of the tension force, for plane sections."""
        count, (e_x, e_y) = len(self.bars), self.case.eccentricity
        centre = [sum(axis) / count for axis in zip(*self.bars, strict=True)]
        offsets = [(x - centre[0], y - centre[1]) for x, y in self.bars]
        xx, xy, yy = (sum(offset[i] * offset[j] for offset in offsets) for i, j in ((0, 0), (0, 1), (1, 1)))
        if (determinant := xx * yy - xy**2) > 1e-9 * (xx + yy) ** 2:
            a, b = (yy * e_x - xy * e_y) / determinant, (xx * e_y - xy * e_x) / determinant
        else:  # the bars lie in one line
            a, b = (e_x / (xx + yy), e_y / (xx + yy)) if count > 1 else (0, 0)
        shares = [1 / count + a * x + b * y for x, y in offsets]
        moments = [sum(share * offset[axis] for share, offset in zip(shares, offsets, strict=True)) for axis in (0, 1)]
        if math.dist(moments, (e_x, e_y)) > 1e-3 or min(shares) < -1e-9:
            message = "these bars cannot all be in tension and balance that eccentricity"
            raise OutOfScope(
                "TR 069, 4.3", message, "List the bars in tension, and count the eccentricity from their centre"
            )
        return shares


def union_area(boxes: Sequence[Box]) -> float:
    """Strip by strip in x."""
    area, upward = 0.0, sorted(boxes, key=lambda box: box.y_min)
    for left, right in pairwise(sorted({x for box in boxes for x in box[:2]})):
        reached = -math.inf
        for box in upward:
            if box.x_min <= left and right <= box.x_max and box.y_max > reached:
                area += (right - left) * (box.y_max - max(box.y_min, reached))
                reached = box.y_max
    return area
