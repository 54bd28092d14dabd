"""The grid, frame, ticks and labels of a figure, as one artist."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase

from assess.report.painting.pen import HALF_A_DIGIT, Pen, width_of

Scale = Mapping[str, Any]
# In points: the length of a tick, the distance of its label, and the sizes of the fonts.
_TICK, _GAP, _TICK_FONT, _LABEL_FONT = 3.5, 6, 7, 7.5
_MARGIN = 3
_LONGEST_PLAIN = 7  # characters of a number before a power of ten is tried


class Graduation(Artist):
    """Matplotlib's own axes take five artists for each tick, and most of a figure's time. Its locators still serve."""

    zorder = 1.5

    def __init__(self, graduated: Sequence[Axes]) -> None:
        super().__init__()
        self.scales: Sequence[Scale] = ()
        self._graduated = graduated

    def room_needed(self) -> list[float]:
        """In points, beside each upright axis, so that its name never runs through a digit or a minus sign."""
        pairs = zip(self._graduated, self.scales[1:], strict=True)
        return [_widest(_ticks(axes, 1, scale)) + _GAP + _LABEL_FONT + _MARGIN for axes, scale in pairs]

    def draw(self, renderer: RendererBase) -> None:
        first = self._graduated[0]
        pen = Pen(renderer, first.figure.dpi)
        left, bottom, right, top = first.bbox.extents
        point, grid = pen.point, []
        frame = [((left, y), (right, y)) for y in (bottom, top)] + [((x, bottom), (x, top)) for x in (left, right)]
        for x, label in _apart(_ticks(first, 0, self.scales[0]), point):
            grid.append(((x, bottom), (x, top)))
            frame.append(((x, bottom), (x, bottom - _TICK * point)))
            if x + width_of(label, _TICK_FONT) / 2 * point <= first.figure.bbox.x1:  # cut off, 1000 would read as 100
                pen.write(label, x, bottom - (_GAP + 0.8 * _TICK_FONT) * point, _TICK_FONT, 0.5)
        _name(pen, self.scales[0], (left + right) / 2, 1.5 * _MARGIN * point, upright=False)
        sides = (left, -1, _LABEL_FONT * point), (right, 1, first.figure.bbox.x1 - _MARGIN * point)
        for axes, scale, (x, outward, baseline) in zip(self._graduated, self.scales[1:], sides, strict=False):
            for y, label in _ticks(axes, 1, scale):
                grid += [((left, y), (right, y))] if axes is first else []
                frame.append(((x, y), (x + outward * _TICK * point, y)))
                place = x + outward * _GAP * point, y - HALF_A_DIGIT * _TICK_FONT * point
                pen.write(label, *place, _TICK_FONT, anchor=outward < 0)
            _name(pen, scale, baseline, (bottom + top) / 2, upright=True)
        pen.stroke(grid, "0.92", 0.8)
        pen.stroke(frame, "black", 0.6)


def _name(pen: Pen, scale: Scale, x: float, y: float, upright: bool) -> None:
    pen.write(scale["label"], x, y, _LABEL_FONT, 0.5, upright, is_math="$" in scale["label"])


def _ticks(axes: Axes, direction: int, scale: Scale) -> list[tuple[float, str]]:
    """The place on the figure and the label of each tick in view."""
    axis = axes.yaxis if direction else axes.xaxis
    values = [value for value, _ in scale["ticks"]] or list(axis.get_majorticklocs())
    labels = [label for _, label in scale["ticks"]] or _short(axis.get_major_formatter().format_ticks(values), values)
    places = axes.transData.transform(np.column_stack([values, values]))[:, direction]
    start, end = axes.bbox.get_points()[:, direction]
    return [(place, label) for place, label in zip(places, labels, strict=True) if start - 1e-6 <= place <= end + 1e-6]


def _short(labels: list[str], values: Sequence[float]) -> list[str]:
    powers = [f"{value:.6g}".replace("e+", "e").replace("-", "−") for value in values]
    longest = max(map(len, labels), default=0)
    is_better = longest > _LONGEST_PLAIN and max(map(len, powers)) < longest
    is_exact = all(math.isclose(float(f"{value:.6g}"), value, rel_tol=1e-12) for value in values)
    return powers if is_better and is_exact else labels


def _widest(ticks: Sequence[tuple[float, str]]) -> float:
    return max((width_of(label, _TICK_FONT) for _, label in ticks), default=0)


def _apart(ticks: list[tuple[float, str]], point: float) -> list[tuple[float, str]]:
    """Only every other one, for as long as labels side by side would touch."""
    while any(abs(b[0] - a[0]) < ((_widest([a]) + _widest([b])) / 2 + 1) * point for a, b in pairwise(ticks)):
        ticks = ticks[::2]
    return ticks
