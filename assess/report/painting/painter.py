"""Draws sketches with matplotlib, with the same look and the same bytes on every machine and in any order."""

import io
import sys
import warnings
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any

import matplotlib.style
import numpy as np
import orjson
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from assess.report.painting.graduation import Graduation, Scale
from assess.report.painting.helper import receive, send
from assess.report.painting.legend import Legend
from assess.report.painting.svg import as_svg

_LOOK = {
    "font.size": 7.5,
    "font.sans-serif": ["DejaVu Sans", "Verdana", "Arial"],
    "axes.formatter.useoffset": False,  # there is no room for an offset or a power of ten beside the ticks
    "axes.formatter.limits": (-99, 99),
    "axes.prop_cycle": "cycler(color=['black'])",  # a cycle would go on from one figure to the next
    "lines.linewidth": 0.9,
    "lines.markersize": 4,
    "lines.markeredgewidth": 0.8,
    "xtick.labelsize": 7,
    "ytick.labelsize": 7,  # the locators leave room for labels of this size
    "svg.fonttype": "none",
    "svg.hashsalt": "assess",
    "text.parse_math": False,
}
# Columns in a row → width and height in inches.
_SIZES = {1: (6.8, 3.6), 2: (3.4, 2.2), 3: (2.25, 1.85)}
# The least margins, in inches. A figure to scale gets its ticks after its margins, so it has room for long ones.
_LEFT, _LEFT_TO_SCALE, _RIGHT, _RIGHT_WITH_AXIS, _BELOW, _ABOVE = 0.47, 0.57, 0.09, 0.41, 0.37, 0.06
_POINTS_PER_INCH = 72
_PNG_DPI = 300
_BLANK = {"linear": (0, 1), "log": (1, 10)}  # the limits before any data


class Painter:
    """Making a figure costs more than drawing it, so it keeps one for each layout and clears that after use."""

    def __init__(self) -> None:
        self._frames: dict[tuple[object, ...], _Frame] = {}

    def paint(self, drawing: bytes) -> bytes:
        sketch = orjson.loads(drawing)
        layout = sketch["columns"], sketch["to_scale"], tuple(scale["log"] for scale in sketch["scales"])
        frame = self._frames.pop(layout, None) or _Frame(*layout)  # one that fails half way is not used again
        image = frame.paint(sketch)
        self._frames[layout] = frame
        return image


@contextmanager
def painting() -> Iterator[Painter]:
    with matplotlib.style.context(["default", _LOOK]), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # glyphs that only the viewer's fonts have; empty log axes
        yield Painter()


class _Frame:
    def __init__(self, columns: int, to_scale: bool, logs: Sequence[bool]) -> None:
        width, height = _SIZES[columns]
        self.figure = Figure((width, height), dpi=_POINTS_PER_INCH)
        axes = self.figure.add_axes((0, _BELOW / height, 1, 1 - (_BELOW + _ABOVE) / height))
        self.axes = [axes, axes.twinx()] if len(logs) > 2 else [axes]
        for each, log in zip(self.axes, logs[1:], strict=True):
            each.set_axis_off()
            each.set_yscale("log" if log else "linear")
        axes.set_xscale("log" if logs[0] else "linear")
        self.to_scale = to_scale
        self.graduation, self.legend = Graduation(self.axes), Legend(axes)
        axes.add_artist(self.graduation)
        self.axes[-1].add_artist(self.legend)

    def paint(self, sketch: Mapping[str, Any]) -> bytes:
        self._forget_limits()
        added: list[Artist] = []
        for on_right, method, arguments, look in sketch["calls"]:
            numbers = [np.array(each, dtype=float) if isinstance(each, list) else each for each in arguments]
            artists = getattr(self.axes[on_right], method)(*numbers, **look)
            added += artists if isinstance(artists, list) else [artists]
        self.legend.place, self.legend.entries = sketch["legend"]
        self._set_limits(sketch["scales"])
        self.graduation.scales = sketch["scales"]
        self._set_margins()
        if self.to_scale:
            self._equalise()
        image = as_svg(self.figure) if sketch["kind"] == "svg" else self._png()
        for artist in added:
            artist.remove()
        return image

    def _forget_limits(self) -> None:
        for axes in self.axes:
            axes.dataLim, axes.ignore_existing_data_limits = Bbox.null(), True
            axes.set_xlim(_BLANK[axes.get_xscale()], auto=True)
            axes.set_ylim(_BLANK[axes.get_yscale()], auto=True)

    def _set_limits(self, scales: Sequence[Scale]) -> None:
        for axes in self.axes:
            axes.autoscale_view()
        setters: list[Any] = [self.axes[0].set_xlim, *(axes.set_ylim for axes in self.axes)]
        for set_limits, scale in zip(setters, scales, strict=True):
            low, high = set_limits(scale["low"], scale["high"])
            if scale["headroom"] != 1:
                set_limits(low, high * scale["headroom"])

    def _set_margins(self) -> None:
        """By the labels alone, because automatic layout would draw everything twice."""
        self._place(_LEFT, _RIGHT)  # the ticks follow the height, which a legend above has a share in
        needed = [room / _POINTS_PER_INCH for room in self.graduation.room_needed()]
        left = max(needed[0], _LEFT_TO_SCALE if self.to_scale else _LEFT)
        right = max(needed[1], _RIGHT_WITH_AXIS) if len(needed) > 1 else _RIGHT
        self._place(left, right)

    def _place(self, left: float, right: float) -> None:
        width, height = self.figure.get_size_inches()
        left, right = min(left, 0.4 * width), min(right, 0.4 * width)
        above = _ABOVE + self.legend.room_above() / _POINTS_PER_INCH
        box = left / width, _BELOW / height, 1 - (left + right) / width, 1 - (_BELOW + above) / height
        for axes in self.axes:
            axes.set_position(box)

    def _equalise(self) -> None:
        axes = self.axes[0]
        size = np.array(axes.bbox.size)
        step = 1.1 * max(axes.viewLim.size / size)
        low, high = (axes.viewLim.get_points().mean(0) + side * step * size / 2 for side in (-1, 1))
        axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))

    def _png(self) -> bytes:
        image = io.BytesIO()
        self.figure.savefig(image, format="png", dpi=_PNG_DPI, metadata={"Software": None})
        return image.getvalue()


def serve() -> None:
    """The work of a `Helper`. A thread hands back the images, so that drawing never waits for the other side."""
    with painting() as painter, ThreadPoolExecutor(1) as courier:
        while drawings := receive(sys.stdin.buffer):
            courier.submit(send, sys.stdout.buffer, [painter.paint(drawing) for drawing in drawings])
