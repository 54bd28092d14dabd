"""The grid, frame, ticks and labels of a figure, as one artist."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase

from assess.report.painting.pen import HALF_A_DIGIT, Pen

Scale = Mapping[str, Any]
# In points: the length of a tick, the distance of its label, and the sizes of the fonts.
_TICK, _GAP, _TICK_FONT, _LABEL_FONT = 3.5, 6, 7, 7.5
_MARGIN = 3


class Graduation(Artist):
    """Matplotlib's own axes take five artists for each tick, and most of a figure's time. Its locators still serve."""

    zorder = 1.5

    def __init__(self, graduated: Sequence[Axes]) -> None:
        super().__init__()
        self.scales: Sequence[Scale] = ()
        self._graduated = graduated

    def draw(self, renderer: RendererBase) -> None:
        first = self._graduated[0]
        pen = Pen(renderer, first.figure.dpi)
        left, bottom, right, top = first.bbox.extents
        point, grid = pen.point, []
        frame = [((left, y), (right, y)) for y in (bottom, top)] + [((x, bottom), (x, top)) for x in (left, right)]
        for x, label in _ticks(first, 0, self.scales[0]):
            grid.append(((x, bottom), (x, top)))
            frame.append(((x, bottom), (x, bottom - _TICK * point)))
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
    labels = [label for _, label in scale["ticks"]] or axis.get_major_formatter().format_ticks(values)
    places = axes.transData.transform(np.column_stack([values, values]))[:, direction]
    start, end = axes.bbox.get_points()[:, direction]
    return [(place, label) for place, label in zip(places, labels, strict=True) if start - 1e-6 <= place <= end + 1e-6]
