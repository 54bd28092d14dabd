"""Screens one record of any kind. A clean record comes through with the same values."""

import numpy as np

from assess.curves import Floats, highest, lowest
from assess.labfiles.record import Record
from assess.screening import edits
from assess.screening.bench import Bench, Setup
from assess.screening.corrosion import screen_corrosion
from assess.screening.gauges import average_gauges
from assess.screening.heating import THERMOCOUPLES, screen_heating
from assess.screening.logs.sustained import screen_log
from assess.screening.pulls import screen_pull

_GAP_FACTOR = 10
_LOGS = ("creep", "freeze-thaw")
_DROPPABLE = {
    **dict.fromkeys(("curve", "splitting", "cyclic"), ("time",)),
    **dict.fromkeys(_LOGS, ("load",)),
    "slice": ("time", "displacement"),
    "corrosion": ("potential",),
    "heating": (*THERMOCOUPLES, "oven"),
}


def screen(record: Record, kind: str, setup: Setup) -> Bench:
    raw = {**record.channels, **record.gauges}
    bench = Bench(setup, raw, dict(raw), np.arange(record.rows))
    if setup.edits:
        edits.cut_and_drop(bench, droppable(record, kind))
    average_gauges(bench)
    if (clock := bench.channels.get("cycle", bench.channels.get("time"))) is not None and len(clock) > 1:
        _check_time(bench, clock, evenly_sampled=kind not in {*_LOGS, "corrosion"})
    if len(bench.samples) < 2:
        return bench
    if kind in _LOGS:
        screen_log(bench, record.signed, is_creep=kind == "creep")
    elif kind == "corrosion":
        edits.zero_and_step(bench, is_log=True)
        screen_corrosion(bench)
    elif kind == "heating":
        screen_heating(bench)
    else:
        screen_pull(bench, record.signed, kind)
    return bench


def droppable(record: Record, kind: str) -> tuple[str, ...]:
    """The channels that a record of this kind can do without."""
    return (*_DROPPABLE[kind], *record.gauges)


def _check_time(bench: Bench, time: Floats, evenly_sampled: bool) -> None:
    steps = time[1:] - time[:-1]
    if lowest(steps) < 0:
        bench.report("time runs backwards in the record", f"after sample {bench.sample(int((steps < 0).argmax()))}")
    elif evenly_sampled and highest(steps) > _GAP_FACTOR * lowest(steps) and not bench.decided("cut"):
        forward = steps[steps > 0]
        if highest(forward) > _GAP_FACTOR * np.quantile(forward, 0.9, method="lower"):
            bench.report("the record has a gap in time", f"{highest(forward):.4g} s")
