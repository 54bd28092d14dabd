"""Tension and cyclic records. The expected signal is the one before it was spoilt."""

import numpy as np
from pytest import approx

from assess.validation.cases.records.rough.pulls import LOAD, pull
from assess.validation.cases.records.rough.rig import (
    PEAK,
    SLIP,
    bond,
    outcomes,
    put,
    read,
)


def test_a_spike_on_the_edge_of_a_brittle_failure():
    load = np.where(SLIP <= 1, PEAK * SLIP, 0.4 * PEAK)
    assert pull(put(load, 200, 1.2 * PEAK)).channels["load"].max() == approx(PEAK, rel=0.01)


def test_a_slow_and_noisy_start_is_no_preload():
    slip = np.linspace(0, 4, 20_000)
    assert not any("two readings" in outcomes(pull(read(bond(slip), 250, seed=seed), slip)) for seed in range(10))


def test_a_curve_that_bends_from_its_start_is_not_seated():
    assert pull(PEAK * np.minimum(SLIP, 1 / np.maximum(SLIP, 1)) ** 0.4).defects == []


def test_a_transducer_that_stops_after_the_peak_or_a_rig_that_pauses_is_no_fault():
    assert pull(slip=np.minimum(SLIP, 1.4)).is_measured
    index = np.repeat(np.arange(len(SLIP)), np.where(np.arange(len(SLIP)) % 40 == 39, 30, 1))
    assert pull(LOAD[index], SLIP[index]).defects == []
