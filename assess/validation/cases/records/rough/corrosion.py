"""Rough logs of corrosion tests."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from assess.curves import Floats
from assess.screening.bench import Bench
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.records.rough.rig import (
    counts,
    found,
    put,
    read,
    screened,
)

HOURS = np.arange(2200.0)
CURRENT = read(0.12 + 0.9 * np.exp(-HOURS / 200), 0.02, 0.001)
POTENTIAL = read(-0.12 - 0.15 * np.exp(-HOURS / 300), 0.004, 1e-4, seed=2)
_LOG = "hourly logs of 2200 h, with noise"


def corroded(current: Floats = CURRENT, potential: Floats = POTENTIAL) -> Bench:
    return screened("corrosion", time=HOURS * 3600, current=current, potential=potential)


@case(Origin.CONSTRUCTED, _LOG)
def faults_of_the_current(_: Path) -> Iterator[Value]:
    """The meter does not change a current, and a dead one is no evidence."""
    yield found("Sound", corroded())
    steady = read(np.full(len(HOURS), 0.33), 0.005)
    spoilt = {"Changing polarity": steady * np.where(HOURS / 24 % 1 < 0.7, 1, -1), "A last spike": put(steady, -1, 2)}
    for name, current in spoilt.items():
        last_day = screened("corrosion", time=HOURS * 3600, current=current).channels["current"][-24:]
        yield value(f"{name}: the last day's current in µA", 0.33, last_day.mean(), absolute=0.01)
    yield counts("Zero throughout", corroded(0 * HOURS), False)
    frozen = corroded(put(CURRENT, HOURS > 1000, 0.1))
    yield value("Frozen from 1001 h: hours that count", 1001, frozen.channels["time"][-1] / 3600)


@case(Origin.CONSTRUCTED, f"{_LOG}, whose potential settles at −0.12 V")
def faults_of_the_potential(_: Path) -> Iterator[Value]:
    """A dead potential is dropped, and a spike in it is no reading."""
    for name, potential in {
        "Zero throughout": 0 * HOURS,
        "Noise about zero": read(0 * HOURS, 0.001),
        "Zero from 1700 h": put(POTENTIAL, HOURS > 1700, 0),
        "Stuck from 900 h": put(POTENTIAL, HOURS > 900, -0.13),
    }.items():
        yield value(f"{name}: the channel is kept", False, "potential" in corroded(potential=potential).channels)
    lowest = corroded(potential=put(POTENTIAL, 2000, -0.9)).channels["potential"][1500:].min()
    yield value("A spike to −0.9 V: the lowest potential after 1500 h in V", -0.12, lowest, absolute=0.02)
