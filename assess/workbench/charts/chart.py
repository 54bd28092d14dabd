"""One plot: its lines, and what the assessment has found on them."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from assess.workbench.charts.line import Line

_ROOM = 0.05


class Mark(NamedTuple):
    label: str
    x: list[float]
    y: list[float]
    symbol: str = "circle"


class Rule(NamedTuple):
    label: str
    axis: str
    value: float


class Band(NamedTuple):
    label: str
    low: float
    high: float


@dataclass(eq=False)
class Chart:
    """`column` is the register's for its record, and `roles` are the channels that a figure can be read off for."""

    title: str
    x_label: str
    y_label: str
    column: str = ""
    roles: tuple[str, ...] = ()
    is_log: bool = False
    lines: list[Line] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    bands: list[Band] = field(default_factory=list)

    def line_to_pick(self, is_on_raw: bool) -> Line | None:
        """Decisions on a record count its samples, and give its figures, as they were recorded."""
        own = [line for line in self.lines if line.look in {"raw", "own"}]
        return next((line for line in own if (line.is_whole if is_on_raw else line.look == "own")), None)

    def as_json(self, picked: Line | None = None) -> dict[str, Any]:
        lines = [
            {"name": line.name, "look": line.look, "test": line.test_id, "hasMore": line.has_more}
            | {"isPicked": line is picked}
            | line.points(line.overview)
            for line in self.lines
        ]
        return {
            "x": {"label": self.x_label, "range": self._range(0)},
            "y": {"label": self.y_label, "range": self._range(1)},
            "isLog": self.is_log,
            "lines": lines,
            "marks": [mark._asdict() for mark in self.marks],
            "rules": [rule._asdict() for rule in self.rules],
            "bands": [band._asdict() for band in self.bands],
        }

    def _range(self, axis: int) -> tuple[float, float]:
        """A missing-value mark in the raw signal would squeeze the curve into a line, so that counts only so far."""
        shown, raw = (
            np.concatenate(
                [[], *(line.at(line.overview)[axis] for line in self.lines if (line.look == "raw") == is_raw)]
            )
            for is_raw in (False, True)
        )
        found = [value for mark in self.marks for value in (mark.x, mark.y)[axis]]
        shown = np.append(shown, found + [rule.value for rule in self.rules if rule.axis == "xy"[axis]])
        if self.is_log:
            shown, raw = (np.log10(values[values > 0]) for values in (shown, raw))
        shown = shown if len(shown) else raw if len(raw) else np.array([0.0, 1.0])
        reach = max(float(np.ptp(shown)), 0.5 * float(np.abs(shown).max()))
        every = np.append(shown, raw[(raw >= shown.min() - reach) & (raw <= shown.max() + reach)])
        room = _ROOM * (float(np.ptp(every)) or abs(float(every[0])) or 1)
        return float(every.min()) - room, float(every.max()) + room
