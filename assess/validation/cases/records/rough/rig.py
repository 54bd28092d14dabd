"""Synthetic signals that follow a known law, in N, mm and s. A case spoils one, and expects the law's own figures."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from assess.curves import Floats
from assess.labfiles.record import Record
from assess.screening.bench import Bench, Setup
from assess.screening.stage import screen
from assess.validation.case import Value, value

PEAK = 60e3
SLIP = np.linspace(0, 4, 801)
HOURS: Floats = np.concatenate([np.arange(6) / 6, np.arange(1, 8), np.arange(1, 96) * 24.0])
CYCLES = np.arange(51.0)


def bond(slip: Floats = SLIP, peak_at: float = 1.0, peak: float = PEAK) -> Floats:
    share = slip / peak_at
    return peak * 2 * share / (1 + share**2)


def creep(hours: Any = HOURS, b: float = 0.2) -> Any:
    return 0.15 + 0.012 * hours**b


def frost(cycles: Floats = CYCLES) -> Floats:
    return 0.1 + 0.16 * (1 - np.exp(-cycles / 8))


def read(values: Floats, sigma: float = 0.0, digit: float = 0.0, seed: int = 1) -> Floats:
    noisy = values + np.random.default_rng(seed).normal(0, sigma, len(values))
    return np.round(noisy / digit) * digit if digit else noisy


def at_rest(load: Floats, slip: Floats) -> tuple[Floats, Floats]:
    """With the rig idle before the test, and after unloading."""
    return (
        np.concatenate([np.zeros(30), load, load[-1] * np.linspace(1, 0, 10), np.zeros(30)]),
        np.concatenate([np.zeros(30), slip, np.full(40, slip[-1])]),
    )


def put(values: Floats, where: Any, figure: Any) -> Floats:
    values = values.copy()
    values[where] = figure
    return values


def screened(kind: str, setup: Setup | None = None, gauges: Iterable[Floats] = (), **channels: Floats) -> Bench:
    named = {f"displacement {number}": values for number, values in enumerate(gauges, 1)}
    record = Record("record.csv", {role: np.array(v, float) for role, v in channels.items()}, {}, {}, gauges=named)
    durations = {"creep": (90,), "freeze-thaw": (50,)}.get(kind, ())
    return screen(record, kind, setup or Setup(durations=durations))


def outcomes(bench: Bench) -> list[str]:
    return [str(defect.outcome) for defect in bench.defects]


def other_way(bench: Bench) -> Setup:
    return bench.setup._replace(other_way=frozenset(defect.text for defect in bench.defects))


def found(name: str, bench: Bench, *expected: str) -> Value:
    return value(f"{name}: what the screening says", list(expected), outcomes(bench))


def untouched(name: str, bench: Bench) -> Value:
    return value(f"{name}: findings; changed", [0, False], [len(bench.defects), bench.is_changed])


def counts(name: str, bench: Bench, expected: bool) -> Value:
    return value(f"{name}: counts as measured", expected, bench.is_measured)


def restored(name: str, truth: Floats, obtained: Floats, unit: str, within: float = 1e-6) -> Value:
    return value(f"{name}: largest error in {unit}", 0, np.abs(obtained - truth).max(), absolute=within)
