"""One figure, with the same look and the same bytes on every machine."""

import gc
import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from assess.curves import Floats
from assess.curves.thinning import thinned
from assess.report.document.blocks import Inline, Plot, printable

_LOOK = {
    "font.size": 7.5,
    "legend.fontsize": 6,
    "legend.handlelength": 3,
    "legend.labelspacing": 0.25,
    "legend.edgecolor": "0.85",
    "axes.grid": True,
    "axes.linewidth": 0.6,
    "axes.labelpad": 2,
    "grid.color": "0.92",
    "lines.linewidth": 0.9,
    "lines.markersize": 4,
    "lines.markeredgewidth": 0.8,
    "xtick.labelsize": 7,
    "ytick.labelsize": 7,
    "svg.fonttype": "none",
    "svg.hashsalt": "assess",
    "text.parse_math": False,
}
# Columns in a row → width and height in inches.
_SIZES = {1: (6.8, 3.6), 2: (3.4, 2.5), 3: (2.25, 1.85)}
_DASHES = ((), (5, 1.5), (1, 1.2), (5, 1.2, 1, 1.2), (2.5, 1.2), (8, 1.2, 1, 1.2, 1, 1.2))
_COLOURS = ("#000000", "#14508c", "#8a4b00", "#23733d", "#7a3b8f", "#666666")
_MARKERS = "osD^vP"
_LEGEND_ENTRIES = 10


def style(number: int) -> dict[str, Any]:
    dashes = _DASHES[number % len(_DASHES)]
    return {"color": _COLOURS[(number + number // 6) % len(_COLOURS)], "linestyle": (0, dashes) if dashes else "-"}


def mark(number: int) -> dict[str, Any]:
    return {
        "color": style(number)["color"],
        "marker": _MARKERS[number % 6],
        "markerfacecolor": "white",
        "linestyle": "",
    }


@dataclass
class Canvas:
    figure: Figure
    axes: Axes
    specimens: list[str] = field(default_factory=list)
    entries: list[tuple[Line2D, str]] = field(default_factory=list)

    def line(self, x: Any, y: Any, label: str = "", on: Axes | None = None, **look: Any) -> None:
        (line,) = (on or self.axes).plot(x, y, **look)
        if label:
            self.entries.append((line, label))

    def thin(self, x: Floats, y: Floats, label: str = "", detail: int = 120, **look: Any) -> None:
        """A record of any length, with its peaks."""
        kept = thinned(x, y, stretches=detail)
        self.line(x[kept], y[kept], label, **look)

    def specimen(self, test_id: str, x: Floats, y: Floats, label: str | None = None, **look: Any) -> int:
        """Draws the specimen's next curve and returns its number."""
        number = len(self.specimens)
        self.specimens.append(test_id)
        self.thin(x, y, test_id if label is None else label, gid=f"specimen-{number}", **style(number) | look)
        return number

    def limit(self, label: str, *, x: float | None = None, y: float | None = None) -> None:
        look: dict[str, Any] = {"color": "0.55", "linewidth": 1.4, "zorder": 1.6}
        self.entries.append(
            (self.axes.axvline(x, **look) if x is not None else self.axes.axhline(y or 0, **look), label)
        )

    def plot(self, caption: Inline, legend: Any = "lower right", kind: str = "svg") -> Plot:
        entries = self.entries if len(self.entries) <= _LEGEND_ENTRIES else self.entries[-1:]
        if entries:
            # A leading blank keeps matplotlib from hiding a name that starts with an underscore.
            labels = [" " + _shortened(label) for _, label in entries]
            self.figure.axes[-1].legend([line for line, _ in entries], labels, loc=legend)
        image = io.BytesIO()
        metadata = dict.fromkeys(("Date", "Creator", "Format", "Type")) if kind == "svg" else {"Software": None}
        self.figure.savefig(image, format=kind, dpi=300, metadata=metadata)
        return Plot(caption, image.getvalue(), tuple(self.specimens))


def _shortened(label: str) -> str:
    return printable(label if len(label) <= 30 else "…" + label[-29:])


@contextmanager
def canvas(x_label: str, y_label: str, columns: int = 2, right: str = "") -> Iterator[Canvas]:
    """Labels may hold $math$. `right` labels a second axis, which is then the figure's last."""
    gc.collect(1)  # a figure is full of cycles, so earlier ones would pile up
    with matplotlib.style.context(["default", _LOOK]), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # glyphs that only the viewer's fonts have; empty log axes
        width, height = _SIZES[columns]
        figure = Figure((width, height))
        # Fixed margins, because automatic layout would draw everything twice.
        axes = figure.add_axes((0.47 / width, 0.37 / height, 1 - (0.88 if right else 0.56) / width, 1 - 0.43 / height))
        axes.set_xlabel(x_label, parse_math=True)
        axes.set_ylabel(y_label, parse_math=True)
        if right:
            axes.twinx().set_ylabel(right)
            figure.axes[-1].grid(visible=False)
        yield Canvas(figure, axes)


def plain_log_axis(axis: Any, values: Sequence[float]) -> None:
    """Ticks as plain numbers, which are quicker to set than powers of ten and easier to read."""
    low, high = axis.get_view_interval()
    ticks = [value for value in values if low <= value <= high]
    axis.set_ticks(ticks, [f"{value:g}" for value in ticks])
    axis.set_ticks([], minor=True)
