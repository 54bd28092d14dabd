"""A drawing board for sections through concrete. It writes symbols only, so a drawing serves every language."""

import io
import math
from collections.abc import Sequence
from functools import cache
from importlib.util import find_spec
from itertools import pairwise
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from assess.report.document.notation import symbol_parts
from assess.report.writers.word.content import Picture

Point = tuple[float, float]  # from the top left corner
OLD, NEW, STEEL, MORTAR, INK = 215, 255, 110, 150, 0  # greys
_PIXELS = 8  # to a unit


@cache
def _font(pixels: int) -> ImageFont.FreeTypeFont:
    """The one that the plots have, found without loading matplotlib."""
    library = find_spec("matplotlib")
    assert library and library.origin
    content = (Path(library.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf").read_bytes()
    return ImageFont.truetype(io.BytesIO(content), pixels, layout_engine=ImageFont.Layout.BASIC)


def _scaled(points: Sequence[Point]) -> list[Point]:
    return [(round(x * _PIXELS), round(y * _PIXELS)) for x, y in points]


def _along(start: Point, end: Point, distance: float, aside: float = 0) -> Point:
    length = math.dist(start, end)
    x, y = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    return start[0] + distance * x - aside * y, start[1] + distance * y + aside * x


class Board:
    def __init__(self, width: int = 160, height: int = 100, letters: float = 6) -> None:
        self._image = Image.new("L", (width * _PIXELS, height * _PIXELS), NEW)
        self._draw, self._letters = ImageDraw.Draw(self._image), letters

    def picture(self) -> Picture:
        saved = io.BytesIO()
        self._image.save(saved, "PNG")
        return Picture(saved.getvalue(), self._image.size)

    def line(self, *points: Point, width: float = 0.3, grey: int = INK) -> None:
        self._draw.line(_scaled(points), grey, round(width * _PIXELS), "curve")

    def shape(self, grey: int, *points: Point) -> None:
        self._draw.polygon(_scaled(points), grey)
        self.line(*points, *points[:2], width=0.4)

    def box(self, grey: int, left: float, top: float, right: float, bottom: float) -> None:
        self.shape(grey, (left, top), (right, top), (right, bottom), (left, bottom))

    def cast_in(self, *points: Point, width: float = 1) -> None:
        for start, end in pairwise(points):
            dashes = max(round(math.dist(start, end) / 6), 1)
            step = (math.dist(start, end) + 2) / dashes
            for number in range(dashes):
                ends = (_along(start, end, distance) for distance in (number * step, (number + 1) * step - 2))
                self.line(*ends, width=width, grey=70)

    def bonded(self, tip: Point, mouth: Point, end: Point, width: float = 1.4) -> None:
        """A bar in its mortar from `tip` to `mouth`, which goes on to `end`."""
        self.line(tip, mouth, width=width + 2, grey=MORTAR)
        self.line(tip, end, width=width)

    def bolt(self, weld: Point, nut: Point, width: float = 2.2) -> None:
        """With its nut and washer, which bear on the fixture at `nut`."""
        length = math.dist(weld, nut)
        for start, end, breadth, grey in (
            (0, length + 2.2 * width, 1, NEW),
            (length, length + 0.35 * width, 2.8, NEW),
            (length + 0.35 * width, length + 1.4 * width, 2, MORTAR),
        ):
            corners = ((start, -1), (end, -1), (end, 1), (start, 1))
            self.shape(grey, *(_along(weld, nut, distance, side * breadth * width / 2) for distance, side in corners))

    def arrow(self, tail: Point, head: Point, label: str = "", width: float = 0.6) -> None:
        size = (0.35 + 0.5 * width) * self._letters
        self.line(tail, _along(head, tail, size / 2), width=width)
        self._draw.polygon(_scaled([head, *(_along(head, tail, size, side * size / 3.5) for side in (-1, 1))]), INK)
        if label:
            self.write(label, _along(_along(tail, head, math.dist(tail, head) / 2), head, 0, -0.9 * self._letters))

    def measure(self, label: str, start: Point, end: Point, aside: float, label_at: Point | None = None) -> None:
        """A dimension between two points, drawn `aside` to the right of the way from one to the other."""
        length = math.dist(start, end)
        for distance in (0, length):
            beyond = aside + math.copysign(1.5, aside)
            self.line(_along(start, end, distance), _along(start, end, distance, beyond), width=0.2)
            self.line(*(_along(start, end, distance + side, aside - side) for side in (-1, 1)), width=0.4)
        self.line(_along(start, end, -1.5, aside), _along(start, end, length + 1.5, aside), width=0.2)
        self.write(label, label_at or _along(start, end, length / 2, aside - 0.8 * self._letters))

    def write(self, symbol: str, centre: Point) -> None:
        base, index, _ = symbol_parts(symbol)
        size = self._letters * _PIXELS
        large, small = _font(round(size)), _font(round(0.7 * size))
        ((x, y),) = _scaled([centre])
        x -= (large.getlength(base) + small.getlength(index)) / 2
        self._draw.text((x, y + 0.3 * size), base, INK, large, "ls")
        self._draw.text((x + large.getlength(base), y + 0.5 * size), index, INK, small, "ls")
