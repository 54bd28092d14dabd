"""Rough logs of heating tests."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from assess.curves import Floats
from assess.screening.bench import Bench, Setup
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.records.rough.rig import (
    counts,
    found,
    other_way,
    put,
    read,
    screened,
)

N = np.arange(306.0)
FAILURE = 300
TC1, TC2 = 21 + 0.5 * N, 21 + 0.45 * N
_LOG = "a log of steady heating, in which the bar fails at 171 °C on TC1 and 156 °C on TC2"


def heated(setup: Setup | None = None, **changed: Floats) -> Bench:
    sound = {"time": 5 * N, "load": np.where(N <= FAILURE, 20e3, 1e3), "tc1": TC1, "tc2": TC2, "oven": 21 + 1.1 * N}
    return screened("heating", setup, (), **sound | changed)


@case(Origin.CONSTRUCTED, _LOG)
def sound_thermocouples(_: Path) -> Iterator[Value]:
    """Sound thermocouples come through unchanged, and a dead oven costs only itself."""
    yield found("Read finely", heated())
    yield found("Read to 1 K", heated(tc2=read(TC2, 0.3, 1)))
    yield found("With the pore water's plateau", heated(tc2=np.minimum(TC2, 100) + 0.8 * np.maximum(N - 260, 0)))
    yield counts("A dead oven", bench := heated(oven=0 * N + 20), True)
    yield value("A dead oven: its channel is kept", False, "oven" in bench.channels)


@case(Origin.CONSTRUCTED, _LOG)
def torn_thermocouple(_: Path) -> Iterator[Value]:
    """A thermocouple that is torn at the failure keeps its course."""
    for name, tc1 in {
        "Full scale from the failure on": put(TC1, slice(FAILURE, None), 1372),
        "A spike at the failure": put(TC1, FAILURE, 400),
        "Zero from just before it": put(TC1, slice(298, None), 0),
    }.items():
        yield counts(name, bench := heated(tc1=tc1), True)
        yield value(f"{name}: TC1 at the failure in °C", 171, bench.channels["tc1"][FAILURE], relative=1e-6)


@case(Origin.CONSTRUCTED, _LOG)
def lost_thermocouple(_: Path) -> Iterator[Value]:
    """A thermocouple that is lost earlier is no evidence, and two far apart are read both ways."""
    for name, tc2 in {
        "Zero": put(TC2, slice(200, None), 0),
        "Stuck": np.minimum(TC2, 70),
        "It jumps": TC2 + 30 * (N > 150),
        "It falls": TC2 - 0.8 * np.maximum(N - 200, 0),
        "Hotter than the oven": TC2 + np.maximum(N - 100, 0) ** 2 / 100,
    }.items():
        lost = [defect for defect in heated(tc2=tc2).defects if defect.outcome == "not measured"]
        offered = [dict(offer.settings).get("channel") for defect in lost for offer in defect.offers]
        yield value(f"{name}: not measured, unless a decision drops", ["tc2"], offered)
    yield found("TC1 rises twice as fast", bench := heated(tc1=21 + N), "two readings")
    cooler = heated(other_way(bench), tc1=21 + N).channels["tc1"][FAILURE]
    yield value("The cooler one alone, at the failure in °C", 156, cooler, relative=1e-6)
