"""Rough records of tension and cyclic tests."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from assess.curves import Floats
from assess.screening.bench import Bench, Setup
from assess.synthetic import shapes
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.records.rough.rig import (
    PEAK,
    SLIP,
    at_rest,
    bond,
    counts,
    found,
    other_way,
    outcomes,
    put,
    read,
    restored,
    screened,
    untouched,
)

LOAD = read(bond(), 30, 1)
_CURVE = "a curve of 801 samples with its peak of 60 kN at 1 mm, and 30 N of noise"


def pull(load: Floats = LOAD, slip: Floats = SLIP, setup: Setup | None = None, kind: str = "curve") -> Bench:
    return screened(kind, setup, load=load, displacement=slip)


def _peak(name: str, bench: Bench, expected: float = PEAK, within: float = 0.0) -> Value:
    return value(f"{name}: peak in kN", expected / 1e3, bench.channels["load"].max() / 1e3, relative=within)


@case(Origin.CONSTRUCTED, "five curves with no fault")
def clean_records(_: Path) -> Iterator[Value]:
    """A clean record comes through unchanged."""
    loads = {"Smooth": LOAD, "Stiff": bond(peak_at=0.3), "Late peak": bond(peak_at=2.5)}
    loads |= {"Brittle": np.where(SLIP <= 1, PEAK * SLIP, 0.4 * PEAK), "Read to 500 N": read(bond(), 0, 500)}
    yield from (untouched(name, pull(load)) for name, load in loads.items())


@case(Origin.CONSTRUCTED, _CURVE)
def spikes(_: Path) -> Iterator[Value]:
    """Spikes, dropouts and missing-value marks are left out."""
    for name, where, figure in (
        ("A spike of 30 % on the peak", 200, 1.3 * PEAK),
        ("A spike of 2 % on the peak", 200, 1.02 * PEAK),
        ("A spike of four samples", slice(198, 202), 1.2 * PEAK),
        ("A dropout of the load", 90, 0),
        ("20 loads of −9999", slice(50, 70), -9999e3),
        ("A spike in the last load", -1, 2 * PEAK),
    ):
        bench = pull(put(LOAD, where, figure))
        yield found(name, bench, "corrected")
        yield restored(name, LOAD[bench.samples], bench.channels["load"], "N", 0.004 * PEAK)
    for name, where, figure in (
        ("A first displacement of 9999", 0, 9999),
        ("A spike in the displacement", 100, 3),
        ("A dropout of the displacement", slice(100, 130), 0),
    ):
        yield restored(name, SLIP, pull(slip=put(SLIP, where, figure)).channels["displacement"], "mm", 0.006)


@case(Origin.CONSTRUCTED, _CURVE)
def disturbances(_: Path) -> Iterator[Value]:
    """No noise or disturbance of the load lifts the peak."""
    n = np.arange(len(SLIP))
    after = np.maximum(n - 200.0, 0)
    for name, added in {
        "A burst of 25 %": 0.25 * ((n >= 200) & (n < 212)),
        "A decaying knock": 0.25 * (n >= 200) * 0.7**after,
        "Ringing": 0.25 * (n >= 200) * (-0.75) ** after,
        "A filtered spike": 0.25 * np.exp(-(((n - 200) / 1.5) ** 2)),
        "A hum of 4 %": 0.04 * np.sin(0.7 * n),
    }.items():
        yield counts(name, bench := pull(LOAD + PEAK * added), True)
        yield _peak(name, bench, within=0.012)
    noisy = read(bond(), 0.007 * PEAK)
    yield _peak(f"Noise of 0.7 %, up to {noisy.max() / 1e3:.1f} kN", pull(noisy), within=0.005)


@case(Origin.CONSTRUCTED, _CURVE)
def offsets(_: Path) -> Iterator[Value]:
    """An offset of the load is taken off, and a load at the start alone is read both ways."""
    load, slip = at_rest(bond(), SLIP)
    for offset in (3e3, -2e3):
        name, bench = f"{offset / 1e3:+g} kN before and after the test", pull(read(load + offset, 30), slip)
        yield found(name, bench, "corrected")
        yield value(f"{name}: offset in N", offset, bench.defects[0].size, absolute=20)
        yield _peak(name, bench, within=0.002)
    load, slip = np.append(np.full(30, 3e3), bond() + 3e3), np.append(np.zeros(30), SLIP)
    bench = pull(load, slip)
    yield value("3 kN at the start alone: what the screening says", "two readings", outcomes(bench)[0])
    yield _peak("Read as a pre-load", bench, PEAK + 3e3)
    yield _peak("Read as an offset", pull(load, slip, other_way(bench)))
    yield _peak("With the pre-load stated as 0", pull(load, slip, Setup(preload=0)))
    yield value(
        "With 3 kN stated: two readings", False, "two readings" in outcomes(pull(load, slip, Setup(preload=3e3)))
    )


@case(Origin.CONSTRUCTED, _CURVE)
def seating(_: Path) -> Iterator[Value]:
    """Slack is found for the loss of adhesion alone, and what a gauge zeroed under load missed is added."""
    bench = pull(np.append(np.zeros(20), LOAD), np.append(np.linspace(0, 0.3, 20), SLIP + 0.3))
    yield value("Slack in mm", 0.3, bench.slack, absolute=0.005)
    yield value("The last displacement in mm, which keeps it", 4.3, bench.channels["displacement"][-1])
    bench = pull(LOAD[8:], SLIP[8:], Setup(preload=LOAD[8]))
    yield restored("A gauge zeroed at the pre-load", SLIP[8:], bench.channels["displacement"], "mm", 0.005)


@case(Origin.CONSTRUCTED, _CURVE)
def steps(_: Path) -> Iterator[Value]:
    """A step back in the displacement is taken out, and one forward is read both ways."""
    step = 0.2 * (np.arange(len(SLIP)) > 80)
    for name, slip, outcome in (
        ("0.2 mm back", SLIP - step, "corrected"),
        ("0.2 mm forward", SLIP + step, "two readings"),
    ):
        yield found(name, bench := pull(slip=slip), outcome)
        yield restored(name, SLIP, bench.channels["displacement"], "mm")
    yield value(
        "Its other reading: the end in mm", 4.2, pull(slip=slip, setup=other_way(bench)).channels["displacement"][-1]
    )


@case(Origin.CONSTRUCTED, "curves with a peak of 60 kN, in which a channel stops")
def lost_channels(_: Path) -> Iterator[Value]:
    """What a stuck or clipped channel did not show does not count."""
    late = bond(peak_at=2.2)
    yield counts("Out of stroke at 1.2 mm", pull(late, np.minimum(SLIP, 1.2)), False)
    yield counts("Stuck at 0.8 mm, with noise", pull(late, read(np.minimum(SLIP, 0.8), 0.003, 0.01)), False)
    yield counts("Stuck for 0.5 mm", pull(late, SLIP - np.clip(SLIP - 0.5, 0, 0.5)), False)
    yield counts("A peak clipped at 90 %", pull(np.minimum(LOAD, 0.9 * PEAK)), False)
    yield counts("Marks in place of the peak", pull(put(LOAD, slice(170, 240), -9999e3)), False)
    gauges = SLIP, np.minimum(SLIP, 0.6)
    channels = {"load": late, "displacement": np.mean(gauges, axis=0)}
    bench = screened("curve", None, gauges, **channels)
    yield value("One of two transducers stops: what the screening says", "two readings", outcomes(bench)[0])
    yield restored(
        "The other alone", SLIP, screened("curve", other_way(bench), gauges, **channels).channels["displacement"], "mm"
    )
    yield found("Two that tilt", screened("curve", gauges=(0.9 * SLIP, 1.1 * SLIP), load=LOAD, displacement=SLIP))


@case(Origin.CONSTRUCTED, "ten cycles of 1.5 mm and a residual test")
def cycles(_: Path) -> Iterator[Value]:
    """Cycles lose their spikes, and need a live load cell."""
    record = shapes.constant_cycles([36, 24, 20, 18, 16, 15, 14, 13, 12.5, 12], 1.5, 30, 2.8)
    load, slip = record["load_kN"] * 1e3, record["displacement_mm"]
    yield found("Clean", pull(load, slip, kind="cyclic"))
    yield restored("A spike", load, pull(put(load, 175, 30e3), slip, kind="cyclic").channels["load"], "N", 0.01)
    yield counts("A stuck load cell", pull(put(load, slice(130, 260), 15e3), slip, kind="cyclic"), False)
