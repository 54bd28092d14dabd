"""Rough logs of creep and freeze/thaw tests."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from assess.curves import Floats
from assess.screening.bench import Bench, Setup
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.records.rough.rig import (
    CYCLES,
    HOURS,
    counts,
    creep,
    found,
    frost,
    other_way,
    put,
    read,
    restored,
    screened,
    untouched,
)

CREEP = read(creep(), 5e-5, 1e-5)
HOURLY = np.append(HOURS[:13], np.arange(8.0, 2281))
_LOG = "a log of 95 days that follows s = 0.15 mm + 0.012 mm · (t/h)^0.2, with noise"


def logged(slip: Floats = CREEP, hours: Floats = HOURS, setup: Setup | None = None, **more: Floats) -> Bench:
    return screened("creep", setup, (), time=hours * 3600, displacement=slip, **more)


def cycled(slip: Floats) -> Bench:
    return screened("freeze-thaw", cycle=CYCLES, displacement=slip)


@case(Origin.CONSTRUCTED, "logs with noise, and no fault")
def sound_logs(_: Path) -> Iterator[Value]:
    """A sound log comes through unchanged."""
    yield untouched("Read finely", logged())
    yield untouched("Read to 0.01 mm", logged(read(creep(), 0, 0.01)))
    yield untouched("Noisy", logged(read(creep(), 0.003, 0.001)))
    yield untouched(
        "With a daily ripple", logged(read(creep(HOURLY) + 0.005 * np.sin(HOURLY * np.pi / 12), 0.001), HOURLY)
    )
    yield untouched("Creep that comes to rest", logged(read(0.15 + 0.08 * (1 - np.exp(-HOURS / 200)), 0, 1e-4)))
    yield found("Freeze/thaw that settles", cycled(read(frost(), 0.0003)))


@case(Origin.CONSTRUCTED, _LOG)
def steps_in_logs(_: Path) -> Iterator[Value]:
    """A step back on day 60 is taken out, and one forward is read both ways."""
    after = HOURS >= 24 * 60
    for name, step in {
        "Nudged back": -0.002,
        "Knocked back": -0.03,
        "Zeroed again": -creep(24.0 * 60),
        "Knocked forward": 0.03,
    }.items():
        yield found(name, bench := logged(CREEP + step * after), "corrected" if step < 0 else "two readings")
        yield restored(name, CREEP, bench.channels["displacement"], "mm", 2e-4)
    slip = CREEP + 0.03 * after
    yield restored(
        "Its other reading, as logged", slip, logged(slip, setup=other_way(bench)).channels["displacement"], "mm"
    )


@case(Origin.CONSTRUCTED, f"{_LOG}, under 27 kN")
def time_under_load(_: Path) -> Iterator[Value]:
    """Only the time under the load counts."""
    bench = logged(np.append(CREEP, CREEP[-1] - 0.05), np.append(HOURS, HOURS[-1] + 1))
    yield found("A reading after unloading", bench, "corrected")
    yield restored("A reading after unloading", CREEP, bench.channels["displacement"], "mm")
    dense = read(creep(HOURLY), 0.001) - 0.08 * (HOURLY > 2275)
    yield value("An hourly log, unloaded after 2275 h: hours", 2275, 24 * logged(dense, HOURLY).channels["days"][-1])
    for days_low, low, days, held in ((30, 0, 65, 27), (3, 22, 92, 27), (30, 22, 95, 22)):
        bench = logged(
            load=put(np.full(len(HOURS), 27e3), (HOURS > 24 * 15) & (24 * (15 + days_low) >= HOURS), low * 1e3)
        )
        obtained = bench.channels["days"][-1], (bench.held_load or 0) / 1e3
        yield value(f"{days_low} days at {low} kN: days that count; load in kN", [days, held], obtained, relative=1e-6)


@case(Origin.CONSTRUCTED, "logs whose gauge stops, or never moves")
def dead_gauges(_: Path) -> Iterator[Value]:
    """A gauge that sticks or drifts is no evidence that creep has ended."""
    for day in (20, 50):
        for sigma in (0, 0.0003, 0.002):
            slip = read(creep(np.minimum(HOURS, 24 * day), b=0.33), sigma, 1e-5)
            yield counts(f"Stuck from day {day}, with noise of {sigma:g} mm", logged(slip), False)
    yield counts("Dead", logged(0.15 + 0 * HOURS), False)
    yield counts("Noise alone", logged(read(0.15 + 0 * HOURS, 0.001)), False)
    yield counts("Drifting backwards", logged(CREEP - HOURS**2 / 5e7), False)
    yield counts("Freeze/thaw, stuck from cycle 35", cycled(read(0.1 + 0.01 * np.minimum(CYCLES, 35), 0.0003)), False)
