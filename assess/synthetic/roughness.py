"""What a rig adds to a synthetic record: noise and coarse digits in all, and a mishap in some. None is in doubt."""

import numpy as np
from numpy.random import Generator

from assess.curves import Floats
from assess.synthetic.shapes import RATE_HZ, Columns

_MISSING = -9999.0
_IDLE, _UNLOADING = 15, 6  # samples


def roughened(record: Columns, kind: str, index: int, random: Generator) -> Columns:
    """`index` is the specimen's place in its group, which picks the mishap."""
    rough = {"creep": _creep, "freeze-thaw": _freeze_thaw, "corrosion": _corrosion, "heating": _heating}
    return (rough.get(kind) or (_cycles if kind == "cyclic" else _pull))(dict(record), index, random)


def _read(values: Floats, sigma: float, digit: float, random: Generator) -> Floats:
    return np.round((values + random.normal(0, sigma, len(values))) / digit) * digit


def _pull(record: Columns, index: int, random: Generator) -> Columns:
    """The rig idles before the test and after unloading."""
    load, slip, peak = record["load_kN"], record["displacement_mm"], float(record["load_kN"].max())
    mishap = random.choice(("none", "offset", "slack", "spike"), p=(0.82, 0.06, 0.06, 0.06))
    slack = 0.15 * (mishap == "slack" and slip[load.argmax()] > 0.7)
    down = np.linspace(1, 0, _UNLOADING)
    load = np.concatenate([np.zeros(_IDLE), load, load[-1] * down, np.zeros(_IDLE)])
    slip = np.concatenate([np.linspace(0, slack, _IDLE), slack + slip, slack + slip[-1] - 0.1 * (1 - down)])
    slip = np.pad(slip, (0, _IDLE), mode="edge")
    if mishap == "offset":
        load += 0.03 * peak
    elif mishap == "spike":
        load[load.argmax() - 3] *= 1.2
    return {
        "time_s": np.arange(len(load)) / RATE_HZ,
        "load_kN": _read(load, 0.001 * peak, 0.01, random),
        "displacement_mm": _read(slip, 0.001, 0.001, random),
    }


def _cycles(record: Columns, index: int, random: Generator) -> Columns:
    return record | {
        "load_kN": _read(record["load_kN"], 0.0007 * record["load_kN"].max(), 0.01, random),
        "displacement_mm": _read(record["displacement_mm"], 0.0005, 0.001, random),
    }


def _creep(record: Columns, index: int, random: Generator) -> Columns:
    """The room breathes with the weather. One gauge is knocked, and one is read again after unloading."""
    hours, slip = record["time_h"], record["displacement_mm"]
    slip = slip + 0.0006 * np.sin(hours / 90 + random.uniform(0, 6)) - 0.015 * (index == 1) * (hours > 0.6 * hours[-1])
    if index == 3:
        hours, slip = np.append(hours, hours[-1] + 1), np.append(slip, slip[-1] - 0.09)
    return {"time_h": hours, "displacement_mm": _read(slip, 0.0006, 0.001, random)}


def _freeze_thaw(record: Columns, index: int, random: Generator) -> Columns:
    """Logged every two hours, so the gauge moves with the chamber."""
    hours = np.arange(0, 24 * record["cycle"][-1] + 1, 2)
    slip = np.interp(hours / 24, record["cycle"], record["displacement_mm"]) + 0.02 * (hours % 24 > 8)
    return {"time_h": hours, "displacement_mm": _read(slip, 0.001, 0.001, random)}


def _corrosion(record: Columns, index: int, random: Generator) -> Columns:
    if index == 1:
        record["potential_V"] = np.where(record["time_h"] // 3 == 600, _MISSING, record["potential_V"])
    return record


def _heating(record: Columns, index: int, random: Generator) -> Columns:
    record |= {name: _read(record[name], 0.1, 0.1, random) for name in ("tc1_C", "tc2_C", "oven_C")}
    if index == 2:  # torn off as the bar comes out
        record["tc1_C"][-6:] = 1372
    elif index == 7:
        record["tc2_C"][40] = 0
    return record
