"""The plots of one record: as recorded, and as the screening and the decisions leave it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import cycle

import numpy as np

from assess.curves import Floats
from assess.labfiles.clock import DAY
from assess.labfiles.record import Record
from assess.report.plots.sketch import LOAD, SLIP
from assess.screening.bench import Bench
from assess.workbench.charts.chart import Chart
from assess.workbench.charts.line import Line, Look

CURVE = "Load–displacement"
# Role → the title of its plot, the label of its axis, and the factor to that unit.
_SIGNALS = {
    "displacement": ("Displacement", SLIP, 1.0),
    "tc1": ("Temperatures", "Temperature in °C", 1.0),
    "load": ("Load", LOAD, 1e-3),
    "current": ("Current", "Current in µA", 1.0),
    "potential": ("Potential", "Potential in mV", 1e3),
}
_CLOCKS = {"heating": ("Time in min", 1 / 60), "corrosion": ("Time in days", 1 / DAY)}
_DAYS = {"creep": "Time under load in days", "freeze-thaw": "Freeze/thaw cycles"}
_BESIDE: tuple[Look, ...] = ("second", "third")


def record_charts(record: Record, bench: Bench, kind: str, name: str, column: str = "file") -> Iterator[Chart]:
    raw = bench.raw
    if {"load", "displacement"} <= raw.keys() and kind not in _DAYS:
        chart = Chart(CURVE, SLIP, LOAD, column, ("load", "displacement"))
        chart.lines += _lines(bench, "displacement", "load", name, {"y_factor": 1e-3})
        yield chart
    across, label, scale = _clock(bench, kind)
    for role, (title, y_label, factor) in _SIGNALS.items():
        if role in raw:
            chart, scales = Chart(title, label, y_label, column, (role,)), scale | {"y_factor": factor}
            chart.lines += _lines(bench, across, role, "TC1" if role == "tc1" else name, scales)
            if role == "displacement":  # the screening keeps only their mean
                whole = chart.lines[0]
                for (gauge, y), look in zip(record.gauges.items(), cycle(_BESIDE)):
                    chart.lines.append(replace(whole, name=gauge, look=look, y=y))
            beside = (other for other in ("tc2", "oven") if role == "tc1" and other in raw)
            for other, look in zip(beside, _BESIDE, strict=False):
                chart.lines += _lines(bench, across, other, other.upper() if other == "tc2" else other, scales, look)
            yield chart


def _clock(bench: Bench, kind: str) -> tuple[str, str, dict[str, float]]:
    """The channel across, which is none where samples are counted, its label and its scale."""
    if kind in _DAYS and "days" in bench.raw:
        return "days", _DAYS[kind], {}
    if "time" not in bench.channels:
        return "", "Sample", {}
    label, factor = _CLOCKS.get(kind, ("Time in s", 1.0))
    return "time", label, {"x_factor": factor, "origin": bench.channels["time"].item(0)}


def _lines(
    bench: Bench, across: str, role: str, name: str, scales: Mapping[str, float], look: Look = "own"
) -> Iterator[Line]:
    raw, channels = bench.raw, bench.channels
    x: Floats = raw[across] if across else np.arange(1.0, len(raw[role]) + 1)
    factors = scales.get("x_factor", 1), scales.get("y_factor", 1), scales.get("origin", 0)
    if all(channels.get(each) is raw[each] for each in (across, role) if each):
        yield Line(name, look, x, raw[role], *factors, is_whole=True)
        return
    is_kept = role in channels and (across in channels or not across)
    which = f"{name} " * (look != "own" or role == "tc1")
    yield Line(f"{which}as recorded" + ", not used" * (not is_kept), "raw", x, raw[role], *factors, is_whole=True)
    if is_kept:
        kept = channels[across] if across else x[bench.samples]
        yield Line(f"{name}, corrected", look, kept, channels[role], *factors, samples=bench.samples)
