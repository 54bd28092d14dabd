"""Creep and freeze/thaw logs. The expected signal is the one before it was spoilt."""

from pytest import approx

from assess.validation.cases.records.rough.logs import CREEP, HOURLY, cycled, logged
from assess.validation.cases.records.rough.rig import (
    CYCLES,
    HOURS,
    creep,
    frost,
    outcomes,
    put,
    read,
)


def test_a_step_within_a_day_of_a_dense_log():
    bench = logged(read(creep(HOURLY), 0.001) - 0.03 * (HOURLY >= 1450), HOURLY)
    assert bench.channels["displacement"][-240:].mean() == approx(creep(HOURLY)[-240:].mean(), abs=0.001)


def test_a_large_drop_in_a_log_at_rest_may_be_unloading_or_a_knock():
    assert outcomes(cycled(read(frost(), 0.001) - 0.08 * (CYCLES > 44)))[0] == "two readings"


def test_a_gauge_that_sticks_in_the_last_days_only_shortens_the_test():
    bench = logged(put(CREEP, HOURS > 24 * 86, CREEP[HOURS == 24 * 86]))
    assert (bench.is_measured, bench.channels["days"][-1]) == (True, approx(86, abs=1))


def test_marks_in_a_log_are_time_without_a_reading():
    assert logged(put(CREEP, slice(-20, None), -9999)).channels["days"][-1] == 75
