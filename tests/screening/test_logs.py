"""Creep and freeze/thaw logs. The expected signal is the one before it was spoilt."""

import numpy as np
import pytest
from pytest import approx

from tests.rig import CYCLES, HOURS, creep, frost, other_way, outcomes, put, read, screened

CREEP = read(creep(), 5e-5, 1e-5)
HOURLY = np.append(HOURS[:13], np.arange(8.0, 2281))


def logged(slip=CREEP, hours=HOURS, setup=None, **more):
    return screened("creep", setup, time=hours * 3600, displacement=slip, **more)


def cycled(slip):
    return screened("freeze-thaw", cycle=CYCLES, displacement=slip)


@pytest.mark.parametrize(
    ("slip", "hours"),
    [
        (CREEP, HOURS),
        (read(creep(), 0, 0.01), HOURS),
        (read(creep(), 0.003, 0.001), HOURS),
        (read(creep(HOURLY) + 0.005 * np.sin(HOURLY * np.pi / 12), 0.001), HOURLY),
        (read(0.15 + 0.08 * (1 - np.exp(-HOURS / 200)), 0, 1e-4), HOURS),
    ],
    ids=["fine", "hundredths", "noisy", "day and night", "comes to rest"],
)
def test_a_sound_log_comes_through_unchanged(slip, hours):
    bench = logged(slip, hours)
    assert (bench.defects, bench.is_changed) == ([], False)


def test_readings_after_unloading_are_cut_off():
    bench = logged(np.append(CREEP, CREEP[-1] - 0.05), np.append(HOURS, HOURS[-1] + 1))
    assert (outcomes(bench), bench.channels["displacement"]) == (["corrected"], approx(CREEP))
    dense = read(creep(HOURLY), 0.001) - 0.08 * (HOURLY > 2275)
    assert logged(dense, HOURLY).channels["days"][-1] == approx(2275 / 24)


@pytest.mark.parametrize("drop", [0.002, 0.03, creep(24.0 * 60)], ids=["nudged", "knocked", "zeroed again"])
def test_a_step_back_is_taken_out(drop):
    bench = logged(CREEP - drop * (HOURS >= 24 * 60))
    assert (outcomes(bench), bench.channels["displacement"]) == (["corrected"], approx(CREEP, abs=2e-4))


def test_a_step_within_a_day_of_a_dense_log():
    bench = logged(read(creep(HOURLY), 0.001) - 0.03 * (HOURLY >= 1450), HOURLY)
    assert bench.channels["displacement"][-240:].mean() == approx(creep(HOURLY)[-240:].mean(), abs=0.001)


def test_a_step_forward_has_two_readings():
    slip = CREEP + 0.03 * (HOURS >= 24 * 60)
    bench = logged(slip)
    assert (outcomes(bench), bench.channels["displacement"]) == (["two readings"], approx(CREEP, abs=2e-4))
    assert logged(slip, setup=other_way(bench)).channels["displacement"] == approx(slip)


def test_a_large_drop_in_a_log_at_rest_may_be_unloading_or_a_knock():
    assert outcomes(cycled(read(frost(), 0.001) - 0.08 * (CYCLES > 44)))[0] == "two readings"


@pytest.mark.parametrize("sigma", [0, 0.0003, 0.002])
@pytest.mark.parametrize("day", [20, 50])
def test_a_log_that_turns_flat_at_once_is_no_evidence(day, sigma):
    assert not logged(read(creep(np.minimum(HOURS, 24 * day), b=0.33), sigma, 1e-5)).is_measured


def test_a_gauge_that_sticks_in_the_last_days_only_shortens_the_test():
    bench = logged(put(CREEP, HOURS > 24 * 86, CREEP[HOURS == 24 * 86]))
    assert (bench.is_measured, bench.channels["days"][-1]) == (True, approx(86, abs=1))


@pytest.mark.parametrize("slip", [0.15 + 0 * HOURS, read(0.15 + 0 * HOURS, 0.001), CREEP - HOURS**2 / 5e7])
def test_a_dead_or_drifting_gauge_is_no_evidence(slip):
    assert not logged(slip).is_measured


def test_marks_in_a_log_are_time_without_a_reading():
    assert logged(put(CREEP, slice(-20, None), -9999)).channels["days"][-1] == 75


def test_freeze_thaw_that_settles_is_sound_and_a_stuck_gauge_is_not():
    assert cycled(read(frost(), 0.0003)).defects == []
    assert not cycled(read(0.1 + 0.01 * np.minimum(CYCLES, 35), 0.0003)).is_measured


def test_time_under_no_load_does_not_count():
    bench = logged(load=put(np.full(len(HOURS), 27e3), (HOURS > 24 * 15) & (HOURS <= 24 * 45), 0))
    assert (bench.channels["days"][-1], bench.held_load) == approx((65, 27e3))


@pytest.mark.parametrize(("days_low", "days", "held"), [(3, 92, 27e3), (30, 95, 22e3)])
def test_a_lower_load_costs_its_time_or_else_counts_as_the_load(days_low, days, held):
    bench = logged(load=put(np.full(len(HOURS), 27e3), (HOURS > 24 * 15) & (24 * (15 + days_low) >= HOURS), 22e3))
    assert (bench.channels["days"][-1], bench.held_load) == approx((days, held))
