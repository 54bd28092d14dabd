"""What a figure shows, as plain data. `painter` draws it, in any process and only if it has not been drawn before."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import orjson

from assess.curves import Floats
from assess.curves.thinning import thinned
from assess.report.document.blocks import Inline, Plot, printable

SLIP, LOAD, STRESS = "Displacement in mm", "Load in kN", "Bond strength in N/mm²"
_DASHES = ((), (5, 1.5), (1, 1.2), (5, 1.2, 1, 1.2), (2.5, 1.2), (8, 1.2, 1, 1.2, 1, 1.2))
_COLOURS = ("#000000", "#14508c", "#8a4b00", "#23733d", "#7a3b8f", "#666666")
_MARKERS = "osD^vP"
_LEGEND_ENTRIES = 10
_RAW_LABEL = "as recorded"
_RAW: dict[str, Any] = {"color": "#f0a860", "linewidth": 0.6, "zorder": 1.7}


def style(number: int) -> dict[str, Any]:
    return {"color": _COLOURS[(number + number // 6) % len(_COLOURS)], "dashes": _DASHES[number % len(_DASHES)]}


def mark(number: int) -> dict[str, Any]:
    return {
        "color": style(number)["color"],
        "marker": _MARKERS[number % 6],
        "markerfacecolor": "white",
        "linestyle": "",
    }


@dataclass
class Scale:
    """One axis. Its label may hold $math$. An end that is None follows the data."""

    label: str
    low: float | None = None
    high: float | None = None
    log: bool = False
    headroom: float = 1  # a factor on an upper end that follows the data
    ticks: Sequence[tuple[float, str]] = ()  # round numbers, if none are given


def ticks(values: Sequence[float] | Floats) -> list[tuple[float, str]]:
    return [(value, f"{value:g}") for value in values]


@dataclass
class Sketch:
    """`columns` is the number of such figures across a page. `look` is always keywords of matplotlib."""

    x: Scale
    y: Scale
    columns: int = 2
    right: Scale | None = None
    to_scale: bool = False  # a millimetre is as long in x as in y
    specimens: list[str] = field(default_factory=list)
    _calls: list[tuple[bool, str, Sequence[Any], Mapping[str, Any]]] = field(default_factory=list)
    _entries: list[tuple[str, Mapping[str, Any]]] = field(default_factory=list)

    def add(self, method: str, *arguments: Any, on_right: bool = False, **look: Any) -> None:
        """A call of this method of matplotlib's Axes. It may add to the figure, and must not change a setting."""
        self._calls.append((on_right, method, arguments, look))

    def line(self, x: Any, y: Any, label: str = "", on_right: bool = False, **look: Any) -> None:
        points = (np.ascontiguousarray(values, dtype=float) for values in (x, y))
        self.add("plot", *points, on_right=on_right, **look)
        if label:
            self._entries.append((label, {key: value for key, value in look.items() if key != "gid"}))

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

    def as_recorded(
        self, raw: tuple[Floats, Floats], shown: tuple[Floats, Floats], detail: int = 120, **look: Any
    ) -> None:
        """The raw signal under the one `shown`, and cut off near that, as a missing-value mark would ruin the scale."""
        kept = thinned(*raw, stretches=detail)
        reaches = [max(float(np.ptp(values)), 0.5 * float(np.abs(values).max())) for values in shown]
        x, y = (
            values[kept].clip(beside.min() - reach, beside.max() + reach)
            for values, beside, reach in zip(raw, shown, reaches, strict=True)
        )
        self.line(x, y, **_RAW, **look)
        if (_RAW_LABEL, _RAW) not in self._entries:
            self._entries.insert(0, (_RAW_LABEL, _RAW))

    def limit(self, label: str, *, x: float | None = None, y: float | None = None) -> None:
        look: dict[str, Any] = {"color": "0.55", "linewidth": 1.4, "zorder": 1.6}
        self.add("axvline" if x is not None else "axhline", x if x is not None else y or 0, **look)
        self._entries.append((label, look))

    def plot(self, caption: Inline, legend: str = "lower right", kind: str = "svg") -> Plot:
        entries = self._entries if len(self._entries) <= _LEGEND_ENTRIES else self._entries[-1:]
        drawing = {
            "kind": kind,
            "columns": self.columns,
            "to_scale": self.to_scale,
            "scales": [scale for scale in (self.x, self.y, self.right) if scale],
            "calls": self._calls,
            "legend": [legend, [(_shortened(label), look) for label, look in entries]],
        }
        return Plot(caption, orjson.dumps(drawing, option=orjson.OPT_SERIALIZE_NUMPY), tuple(self.specimens))


def _shortened(label: str) -> str:
    return printable(label if len(label) <= 30 else "…" + label[-29:])
