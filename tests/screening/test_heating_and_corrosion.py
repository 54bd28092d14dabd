"""Heating and corrosion logs. The expected signal is the one before it was spoilt."""

import numpy as np
import pytest
from pytest import approx

from tests.rig import other_way, outcomes, put, read, screened

N = np.arange(306.0)
FAILURE = 300
HEATING = {"time": 5 * N, "load": np.where(N <= FAILURE, 20e3, 1e3), "tc1": 21 + 0.5 * N, "tc2": 21 + 0.45 * N}
HEATING["oven"] = 21 + 1.1 * N
HOURS = np.arange(2200.0)
CURRENT = read(0.12 + 0.9 * np.exp(-HOURS / 200), 0.02, 0.001)
POTENTIAL = read(-0.12 - 0.15 * np.exp(-HOURS / 300), 0.004, 1e-4, seed=2)


def heated(setup=None, **changed):
    return screened("heating", setup, **HEATING | changed)


def corroded(current=CURRENT, potential=POTENTIAL):
    return screened("corrosion", time=HOURS * 3600, current=current, potential=potential)


@pytest.mark.parametrize(
    "tc2",
    [HEATING["tc2"], read(HEATING["tc2"], 0.3, 1), np.minimum(HEATING["tc2"], 100) + 0.8 * np.maximum(N - 260, 0)],
    ids=["fine", "coarse", "pore water"],
)
def test_sound_thermocouples_come_through_unchanged(tc2):
    assert heated(tc2=tc2).defects == []


@pytest.mark.parametrize(
    "tc1",
    [
        put(HEATING["tc1"], slice(FAILURE, None), 1372),
        put(HEATING["tc1"], FAILURE, 400),
        put(HEATING["tc1"], slice(298, None), 0),
    ],
)
def test_a_thermocouple_torn_at_the_failure_keeps_its_course(tc1):
    bench = heated(tc1=tc1)
    assert bench.is_measured
    assert bench.channels["tc1"][FAILURE] == approx(171)


@pytest.mark.parametrize(
    "tc2",
    [
        put(HEATING["tc2"], slice(200, None), 0),
        np.minimum(HEATING["tc2"], 70),
        HEATING["tc2"] + 30 * (N > 150),
        HEATING["tc2"] - 0.8 * np.maximum(N - 200, 0),
        HEATING["tc2"] + np.maximum(N - 100, 0) ** 2 / 100,
    ],
    ids=["zero", "stuck", "jumps", "falls", "over the oven"],
)
def test_a_thermocouple_lost_earlier_is_no_evidence_and_may_be_dropped(tc2):
    (defect,) = (defect for defect in heated(tc2=tc2).defects if defect.outcome == "not measured")
    assert [dict(offer.settings) for offer in defect.offers] == [{"channel": "tc2"}]


def test_thermocouples_far_apart_have_two_readings():
    bench = heated(tc1=21 + N)
    assert outcomes(bench) == ["two readings"]
    assert heated(other_way(bench), tc1=21 + N).channels["tc1"][FAILURE] == approx(156)


def test_a_dead_oven_costs_only_itself():
    bench = heated(oven=0 * N + 20)
    assert (bench.is_measured, "oven" in bench.channels) == (True, False)


def test_a_sound_corrosion_log_comes_through_unchanged():
    assert corroded().defects == []


@pytest.mark.parametrize(
    "potential",
    [0 * HOURS, read(0 * HOURS, 0.001), put(POTENTIAL, HOURS > 1700, 0), put(POTENTIAL, HOURS > 900, -0.13)],
)
def test_a_dead_potential_is_dropped(potential):
    assert "potential" not in corroded(potential=potential).channels


def test_a_spike_in_the_potential_is_no_reading():
    assert corroded(potential=put(POTENTIAL, 2000, -0.9)).channels["potential"][1500:].min() > -0.14


def test_a_dead_current_is_no_evidence_and_one_that_freezes_ends_the_test():
    assert not corroded(0 * HOURS).is_measured
    assert corroded(put(CURRENT, HOURS > 1000, 0.1)).channels["time"][-1] == approx(1001 * 3600)
