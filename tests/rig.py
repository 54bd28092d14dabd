"""Synthetic signals that follow a known law, in N, mm and s. A test spoils one, and expects the law's own figures."""

import numpy as np

from assess.labfiles.record import Record
from assess.screening.bench import Setup
from assess.screening.stage import screen

PEAK = 60e3
SLIP = np.linspace(0, 4, 801)
HOURS = np.concatenate([np.arange(6) / 6, np.arange(1, 8), np.arange(1, 96) * 24.0])
CYCLES = np.arange(51.0)


def bond(slip=SLIP, peak_at=1.0, peak=PEAK):
    share = slip / peak_at
    return peak * 2 * share / (1 + share**2)


def creep(hours=HOURS, b=0.2):
    return 0.15 + 0.012 * hours**b


def frost(cycles=CYCLES):
    return 0.1 + 0.16 * (1 - np.exp(-cycles / 8))


def read(values, sigma=0.0, digit=0.0, seed=1):
    noisy = values + np.random.default_rng(seed).normal(0, sigma, len(values))
    return np.round(noisy / digit) * digit if digit else noisy


def at_rest(load, slip):
    """With the rig idle before the test, and after unloading."""
    return (
        np.concatenate([np.zeros(30), load, load[-1] * np.linspace(1, 0, 10), np.zeros(30)]),
        np.concatenate([np.zeros(30), slip, np.full(40, slip[-1])]),
    )


def put(values, where, value):
    values = values.copy()
    values[where] = value
    return values


def screened(kind, setup=None, gauges=(), **channels):
    gauges = {f"displacement {number}": values for number, values in enumerate(gauges, 1)}
    record = Record("record.csv", {role: np.array(v, float) for role, v in channels.items()}, {}, {}, gauges=gauges)
    durations = {"creep": (90,), "freeze-thaw": (50,)}.get(kind, ())
    return screen(record, kind, setup or Setup(durations=durations))


def outcomes(bench):
    return [str(defect.outcome) for defect in bench.defects]


def other_way(bench):
    return bench.setup._replace(other_way=frozenset(defect.text for defect in bench.defects))
