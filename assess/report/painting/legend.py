"""The legend of a figure, in one column or in rows above it."""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.lines import Line2D
from matplotlib.transforms import IdentityTransform

from assess.report.painting.pen import HALF_A_DIGIT, Pen, width_of

# In points.
_FONT, _ROW, _SAMPLE, _SHORT_SAMPLE, _PAD = 6, 7.8, 18, 13, 3
_POINTS_OF_A_LINE = 60
ABOVE = "above"
Entry = tuple[str, Mapping[str, Any]]
_ALONG = {"left": 0, "lower": 0, "center": 0.5, "right": 1, "upper": 1}


class Legend(Artist):
    """Matplotlib's own lays itself out five times a drawing. `place` is "above", or such as "lower right"."""

    zorder = 5

    def __init__(self, inside: Axes) -> None:
        super().__init__()
        self.place = ""
        self.entries: Sequence[Entry] = ()
        self._inside = inside
        self._samples: dict[str, Line2D] = {}

    def room_above(self) -> float:
        """In points."""
        return _ROW * len(self._rows()) if self.place == ABOVE else 0

    def draw(self, renderer: RendererBase) -> None:
        if not self.entries:
            return
        pen = Pen(renderer, self._inside.figure.dpi)
        pad, row = _PAD * pen.point, _ROW * pen.point
        if self.place == ABOVE:
            for number, entries in enumerate(reversed(self._rows())):
                left = (self._inside.figure.bbox.width - sum(map(_width_in_a_row, entries)) * pen.point) / 2
                for entry in entries:
                    self._entry(pen, entry, left, self._inside.bbox.y1 + pad / 2 + (number + 0.5) * row, _SHORT_SAMPLE)
                    left += _width_in_a_row(entry) * pen.point
            return
        width = 3.5 * pad + (_SAMPLE + max(width_of(label, _FONT) for label, _ in self.entries)) * pen.point
        height = pad + row * len(self.entries)
        left, bottom = self._free_corner(width, height, pad)
        pen.veil(left, bottom, left + width, bottom + height)
        for number, entry in enumerate(self.entries):
            self._entry(pen, entry, left + pad, bottom + height - pad / 2 - (number + 0.5) * row, _SAMPLE)

    def _entry(self, pen: Pen, entry: Entry, left: float, y: float, length: float) -> None:
        label, look = entry
        line = self._sample(look)
        line.set_data([left + share * length * pen.point for share in (0, 0.5, 1)], [y] * 3)
        line.draw(pen.renderer)
        pen.write(label, left + (length + _PAD) * pen.point, y - HALF_A_DIGIT * _FONT * pen.point, _FONT, 0)

    def _rows(self) -> list[list[Entry]]:
        rows: list[list[Entry]] = []
        room = self._inside.figure.bbox.width * 72 / self._inside.figure.dpi
        for entry in self.entries:
            if not rows or sum(map(_width_in_a_row, [*rows[-1], entry])) > room:
                rows.append([])
            rows[-1].append(entry)
        return rows

    def _free_corner(self, width: float, height: float, pad: float) -> tuple[float, float]:
        """Of the places that hide the least of the curves, the one asked for."""
        room = self._inside.bbox.padded(-pad)
        shares = [tuple(_ALONG[word] for word in self.place.split()), *product((0, 1, 0.5), (1, 0, 0.5))]
        corners = [(room.x0 + x * (room.width - width), room.y0 + y * (room.height - height)) for y, x in shares]
        points = np.concatenate([np.empty((0, 2)), *map(_along, self._inside.lines)])

        def hidden(corner: tuple[float, float]) -> int:
            return int(((points >= corner) & (points <= np.add(corner, (width, height)))).all(axis=1).sum())

        return corners[0] if not hidden(corners[0]) else min(corners, key=hidden)

    def _sample(self, look: Mapping[str, Any]) -> Line2D:
        if (key := repr(look)) not in self._samples:
            middle = {"markevery": [1], "drawstyle": "default"} if "marker" in look else {}
            self._samples[key] = Line2D([], [], **{**look, **middle, "transform": IdentityTransform()})
            self._samples[key].set_figure(self._inside.figure)
        return self._samples[key]


def _width_in_a_row(entry: Entry) -> float:
    return _SHORT_SAMPLE + 2.5 * _PAD + width_of(entry[0], _FONT)


def _along(line: Line2D) -> np.ndarray[Any, Any]:
    """Points on it, in pixels. A marker alone counts as much as a stretch of line."""
    points = line.get_transform().transform(line.get_xydata())
    if line.get_linestyle() == "None" or len(points) < 2:
        return np.repeat(points, _POINTS_OF_A_LINE // 4, axis=0)
    steps = np.linspace(0, len(points) - 1, max(len(points), _POINTS_OF_A_LINE))
    return np.column_stack([np.interp(steps, np.arange(len(points)), values) for values in points.T])
