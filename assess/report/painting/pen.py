"""Words and strokes straight to matplotlib's renderer, which costs a fraction of an artist for each."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import IdentityTransform

HALF_A_DIGIT = 0.36  # of the font size: from the baseline to the middle of the line


@cache
def _font(size: float) -> FontProperties:
    return FontProperties(size=size)


@cache
def width_of(words: str, size: float, is_math: bool = False) -> float:
    """In points."""
    return text_to_path.get_text_width_height_descent(words, _font(size), is_math)[0]


class Pen:
    """Places are in the renderer's pixels, of which a point has `point`."""

    def __init__(self, renderer: RendererBase, dpi: float) -> None:
        self.renderer, self.point = renderer, dpi / 72
        self._ink = renderer.new_gc()
        self._ink.set_foreground("black")

    def write(
        self, words: str, x: float, y: float, size: float, anchor: float, upright: bool = False, is_math: bool = False
    ) -> None:
        """On the baseline. `anchor` is the share of the width that lies before the place: 0.5 centres the words."""
        before = anchor * width_of(words, size, is_math) * self.point
        x, y = (x, y - before) if upright else (x - before, y)
        y = self.renderer.get_canvas_width_height()[1] - y if self.renderer.flipy() else y
        self.renderer.draw_text(self._ink, x, y, words, _font(size), 90 * upright, is_math)

    def stroke(self, segments: Sequence[Any], colour: str, width: float) -> None:
        self._draw(Path(np.reshape(segments, (-1, 2)), [Path.MOVETO, Path.LINETO] * len(segments)), colour, width)

    def veil(self, left: float, bottom: float, right: float, top: float) -> None:
        """A box through which the curves still show."""
        corners = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
        self._draw(Path(corners, closed=True), "0.85", 0.8, (1, 1, 1, 0.8))

    def _draw(
        self, path: Path, colour: str, width: float, fill: tuple[float, float, float, float] | None = None
    ) -> None:
        ink = self.renderer.new_gc()
        ink.set_foreground(colour)
        ink.set_linewidth(width)
        ink.set_capstyle("projecting")
        self.renderer.draw_path(ink, path, IdentityTransform(), fill)
