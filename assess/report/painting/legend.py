"""The legend of a figure, in one column."""

from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.lines import Line2D
from matplotlib.transforms import IdentityTransform

from assess.report.painting.pen import HALF_A_DIGIT, Pen, width_of

# In points.
_FONT, _ROW, _SAMPLE, _PAD = 6, 7.8, 18, 3
_ALONG = {"left": 0, "lower": 0, "center": 0.5, "right": 1, "upper": 1}


class Legend(Artist):
    """Matplotlib's own lays itself out five times for each drawing. `place` is such as "lower right"."""

    zorder = 5

    def __init__(self, inside: Axes) -> None:
        super().__init__()
        self.place = ""
        self.entries: Sequence[tuple[str, Mapping[str, Any]]] = ()
        self._inside = inside
        self._samples: dict[str, Line2D] = {}

    def draw(self, renderer: RendererBase) -> None:
        if not self.entries:
            return
        pen = Pen(renderer, self._inside.figure.dpi)
        pad, row, sample = (length * pen.point for length in (_PAD, _ROW, _SAMPLE))
        width = 3.5 * pad + sample + max(width_of(label, _FONT) for label, _ in self.entries) * pen.point
        height = pad + row * len(self.entries)
        room, (up, across) = self._inside.bbox.padded(-pad), (_ALONG[word] for word in self.place.split())
        left, bottom = room.x0 + across * (room.width - width), room.y0 + up * (room.height - height)
        pen.veil(left, bottom, left + width, bottom + height)
        for number, (label, look) in enumerate(self.entries):
            y = bottom + height - pad / 2 - (number + 0.5) * row
            line = self._sample(look)
            line.set_data([left + pad + share * sample for share in (0, 0.5, 1)], [y] * 3)
            line.draw(renderer)
            pen.write(label, left + 2.5 * pad + sample, y - HALF_A_DIGIT * _FONT * pen.point, _FONT, 0)

    def _sample(self, look: Mapping[str, Any]) -> Line2D:
        if (key := repr(look)) not in self._samples:
            middle = {"markevery": [1], "drawstyle": "default"} if "marker" in look else {}
            self._samples[key] = Line2D([], [], **{**look, **middle, "transform": IdentityTransform()})
            self._samples[key].set_figure(self._inside.figure)
        return self._samples[key]
