"""What operators and amplifiers do to a record. The expected signal is the one before it was spoilt."""

import numpy as np
import pytest
from pytest import approx

from assess.campaign.review.entries import Entry
from assess.ead330087.specimens.copies import repeated_records
from assess.labfiles.record import Record
from assess.screening.bench import Setup
from assess.validation.cases.records.rough.pulls import LOAD, pull
from assess.validation.cases.records.rough.rig import (
    CYCLES,
    HOURS,
    PEAK,
    SLIP,
    at_rest,
    creep,
    frost,
    other_way,
    outcomes,
    put,
    read,
    screened,
)

SAMPLES = np.arange(len(SLIP))
IDLE_LOAD, IDLE_SLIP = at_rest(LOAD, SLIP)


def load_at(bench, slip):
    return np.interp(slip, bench.channels["displacement"], bench.channels["load"])


def test_the_strokes_of_a_hand_pump_keep_their_peak():
    strokes = np.cumsum(SAMPLES % 20 < 4) / 160
    load = PEAK * strokes * (SAMPLES < 785)
    assert pull(load, strokes).channels["load"].max() == load.max()


@pytest.mark.parametrize("figure", [0, 250e3])
def test_a_long_run_of_one_wild_figure_is_no_reading(figure):
    bench = pull(put(LOAD, slice(80, 92), figure))
    assert bench.channels["load"] == approx(LOAD, abs=300)


@pytest.mark.parametrize(
    ("load", "slip"),
    [
        (put(IDLE_LOAD + 4e3, slice(10), 0), IDLE_SLIP),
        (put(IDLE_LOAD, slice(10), 4e3), IDLE_SLIP),
        (IDLE_LOAD, put(IDLE_SLIP, slice(10), 5.2)),
        (IDLE_LOAD, put(IDLE_SLIP + 12, 0, 0)),
        (IDLE_LOAD, put(IDLE_SLIP, slice(-20, None), -20)),
    ],
    ids=["offset appears", "tared", "gauge zeroed", "first row zero", "gauge removed"],
)
def test_gauges_that_are_set_or_removed_at_rest_change_nothing(load, slip):
    bench = pull(load, slip)
    assert set(outcomes(bench)) == {"corrected"}
    assert load_at(bench, 0.5) == approx(0.8 * PEAK, rel=0.003)


def test_a_decision_on_the_displacement_brings_no_offset_of_the_load_back():
    signed = {"test": "t", "reason": "seen", "by": "lab", "date": "2025-01-01", "sha256": 16 * "a"}
    setup = Setup(edits=(Entry(decision="zero", displacement_mm=0, **signed),))
    bench = pull(put(IDLE_LOAD + 4e3, slice(10), 0), IDLE_SLIP, setup)
    assert load_at(bench, 0.5) == approx(0.8 * PEAK, rel=0.003)


def test_a_pre_load_that_is_put_on_at_once_is_no_offset():
    load, slip = at_rest(np.maximum(LOAD, 3e3), SLIP)
    assert pull(put(load, slice(10, 30), 3e3), slip).channels["load"].max() == LOAD.max()


def test_a_drifting_load_cell_is_read_both_ways():
    load, slip = np.append(np.zeros(300), IDLE_LOAD), np.append(np.zeros(300), IDLE_SLIP)
    load = load + np.linspace(0, 6e3, len(load))
    bench = pull(load, slip)
    assert "two readings" in outcomes(bench)
    assert pull(load, slip, other_way(bench)).channels["load"].max() < PEAK


def test_unloading_and_reloading_leaves_the_envelope():
    back = np.abs(np.linspace(-1, 1, 41))
    bench = pull(np.insert(LOAD, 70, LOAD[70] * back), np.insert(SLIP, 70, SLIP[70] * (0.5 + back / 2)))
    assert outcomes(bench) == ["corrected"]
    assert np.diff(bench.channels["displacement"]).min() >= 0


def test_a_gauge_that_sticks_from_the_start_is_read_both_ways():
    load, slip = PEAK * SLIP / 4, np.maximum(SLIP - 1.8, 0)
    bench = pull(load, slip)
    assert outcomes(bench) == ["two readings"]
    assert pull(load, slip, other_way(bench)).channels["displacement"][-1] == approx(4, abs=0.02)


def test_a_load_that_is_read_more_slowly_than_it_is_logged_is_not_clipped():
    assert pull(np.where(SLIP < 1, PEAK * SLIP, 0.3 * PEAK)[SAMPLES - SAMPLES % 5]).is_measured


@pytest.mark.parametrize(("digit", "is_told"), [(0.02, False), (0.05, True)])
def test_a_displacement_coarser_than_b_1_5_allows_is_told(digit, is_told):
    assert ("reported" in outcomes(pull(slip=read(SLIP, 0, digit)))) == is_told


def test_a_gauge_that_slides_back_hides_no_growth():
    bench = screened(
        "freeze-thaw", cycle=CYCLES, displacement=read(frost(), 1e-4) - 0.018 * np.clip((CYCLES - 42) / 4, 0, 1)
    )
    assert bench.channels["displacement"][-1] == approx(frost()[-1], abs=0.001)


@pytest.mark.parametrize("size", [0.03, -0.03])
def test_an_excursion_that_returns_is_the_gauges(size):
    slip = read(creep(), 1e-4) + size * ((HOURS > 1700) & (HOURS < 1900))
    bench = screened("creep", time=HOURS * 3600, displacement=slip)
    assert set(outcomes(bench)) == {"corrected"}
    assert bench.channels["displacement"] == approx(creep(), abs=0.001)


def test_a_high_first_reading_is_read_both_ways():
    log = {"time": HOURS * 3600, "displacement": put(creep(), 0, 0.45)}
    bench = screened("creep", **log)
    assert outcomes(bench) == ["two readings"]
    assert screened("creep", other_way(bench), **log).channels["displacement"][-1] > creep()[-1] + 0.25


def test_a_log_whose_clock_stands_still_is_not_measured():
    assert not screened("creep", time=0 * HOURS, displacement=creep()).is_measured


def test_logs_from_one_frame_share_their_load_and_are_no_copies():
    load = read(np.full(len(HOURS), 20e3), 50)
    logs = {
        name: [Record(name, {"time": HOURS * 3600, "load": load, "displacement": read(creep(), 1e-4, 0, seed)}, {}, {})]
        for seed, name in enumerate("ab")
    }
    assert repeated_records(logs) == {}


DAYS = np.arange(2200) / 24
CURRENT = read(np.full(len(DAYS), 0.33), 0.005)


def test_a_current_that_drops_at_once_is_read_both_ways_until_it_is_decided():
    log = {"time": DAYS * 86400, "current": CURRENT - 0.2 * (DAYS > 55)}
    bench = screened("corrosion", **log)
    assert screened("corrosion", other_way(bench), **log).channels["current"][-24:].mean() == approx(0.33, abs=0.01)
    for offer, expected in zip(bench.defects[0].offers, (0.13, 0.33), strict=True):
        signed = {"test": "t", "reason": "seen", "by": "lab", "date": "2025-01-01", "sha256": 16 * "a"}
        decided = screened("corrosion", Setup(edits=(Entry(decision="step", **dict(offer.settings), **signed),)), **log)
        assert outcomes(decided) == ["decided"]
        assert decided.channels["current"][-24:].mean() == approx(expected, abs=0.01)


def test_a_current_that_is_noise_about_zero_is_not_measured():
    assert not screened("corrosion", time=DAYS * 86400, current=CURRENT - 0.33).is_measured


SHARE = np.arange(400) / 390
BAR, OVEN, HELD = 21 + 300 * SHARE, 21 + 900 * SHARE**0.4, read(20e3 * (SHARE < 1), 50)


def heated(load=HELD, bar=BAR):
    return screened("heating", time=SHARE * 3000, load=load, tc1=bar, tc2=bar, oven=OVEN)


@pytest.mark.parametrize(
    "spoilt",
    [
        {"bar": BAR + 0.5 * (OVEN - BAR) * np.clip((SHARE - 0.7) / 0.3, 0, 1)},
        {"bar": BAR + 20},
        {"load": put(HELD, slice(330, 390), HELD[330])},
    ],
    ids=["both come off", "both read high", "load cell freezes"],
)
def test_heating_tests_that_would_fail_too_hot_are_not_measured(spoilt):
    assert heated().is_measured
    assert not heated(**spoilt).is_measured


def test_zeros_before_the_first_temperature_are_left_out():
    assert outcomes(heated(bar=put(BAR, 0, 0))) == ["corrected"]
