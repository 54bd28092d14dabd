"""Tension and cyclic records. The expected signal is the one before it was spoilt."""

import numpy as np
import pytest
from pytest import approx

from assess.screening.bench import Setup
from assess.synthetic import shapes
from tests.rig import PEAK, SLIP, at_rest, bond, other_way, outcomes, put, read, screened

LOAD = read(bond(), 30, 1)


def pull(load=LOAD, slip=SLIP, setup=None, kind="curve"):
    return screened(kind, setup, load=load, displacement=slip)


@pytest.mark.parametrize(
    "load",
    [LOAD, bond(peak_at=0.3), bond(peak_at=2.5), np.where(SLIP <= 1, PEAK * SLIP, 0.4 * PEAK), read(bond(), 0, 500)],
    ids=["smooth", "stiff", "late", "brittle", "coarse"],
)
def test_a_clean_record_comes_through_unchanged(load):
    bench = pull(load)
    assert (bench.defects, bench.is_changed) == ([], False)
    assert (bench.channels["load"] == load).all()


@pytest.mark.parametrize(
    ("where", "value"),
    [
        (200, 1.3 * PEAK),
        (200, 1.02 * PEAK),
        (slice(198, 202), 1.2 * PEAK),
        (90, 0),
        (slice(50, 70), -9999e3),
        (-1, 2 * PEAK),
    ],
)
def test_spikes_and_marks_in_the_load_are_left_out(where, value):
    bench = pull(put(LOAD, where, value))
    assert outcomes(bench) == ["corrected"]
    assert bench.channels["load"] == approx(LOAD[bench.samples], abs=0.004 * PEAK)


def test_a_spike_on_the_edge_of_a_brittle_failure():
    load = np.where(SLIP <= 1, PEAK * SLIP, 0.4 * PEAK)
    assert pull(put(load, 200, 1.2 * PEAK)).channels["load"].max() == approx(PEAK, rel=0.01)


@pytest.mark.parametrize(("where", "value"), [(0, 9999), (100, 3.0), (slice(100, 130), 0)])
def test_spikes_marks_and_dropouts_in_the_displacement_are_left_out(where, value):
    assert pull(slip=put(SLIP, where, value)).channels["displacement"] == approx(SLIP, abs=0.006)


def test_load_that_is_missing_at_the_peak_is_not_measured():
    assert not pull(put(LOAD, slice(170, 240), -9999e3)).is_measured


@pytest.mark.parametrize("offset", [3e3, -2e3])
def test_the_same_load_at_both_ends_is_an_offset(offset):
    load, slip = at_rest(bond(), SLIP)
    bench = pull(read(load + offset, 30), slip)
    assert [(defect.outcome, defect.size) for defect in bench.defects] == [("corrected", approx(offset, abs=20))]
    assert bench.channels["load"].max() == approx(PEAK, rel=0.002)


def test_a_load_at_the_start_alone_has_two_readings_unless_the_preload_is_stated():
    load, slip = np.append(np.full(30, 3e3), bond() + 3e3), np.append(np.zeros(30), SLIP)
    bench = pull(load, slip)
    assert outcomes(bench)[0] == "two readings"
    assert bench.channels["load"].max() == PEAK + 3e3
    assert pull(load, slip, other_way(bench)).channels["load"].max() == PEAK
    assert "two readings" not in outcomes(pull(load, slip, Setup(preload=3e3)))
    assert pull(load, slip, Setup(preload=0)).channels["load"].max() == PEAK


def test_a_slow_and_noisy_start_is_no_preload():
    slip = np.linspace(0, 4, 20_000)
    assert not any("two readings" in outcomes(pull(read(bond(slip), 250, seed=seed), slip)) for seed in range(10))


def test_slack_is_taken_off_for_adhesion_alone():
    bench = pull(np.append(np.zeros(20), LOAD), np.append(np.linspace(0, 0.3, 20), SLIP + 0.3))
    assert bench.slack == approx(0.3, abs=0.005)
    assert bench.channels["displacement"][-1] == approx(4.3)


def test_what_a_gauge_zeroed_at_the_preload_missed_is_added():
    bench = pull(LOAD[8:], SLIP[8:], Setup(preload=LOAD[8]))
    assert bench.channels["displacement"] == approx(SLIP[8:], abs=0.005)


def test_a_curve_that_bends_from_its_start_is_not_seated():
    assert pull(PEAK * np.minimum(SLIP, 1 / np.maximum(SLIP, 1)) ** 0.4).defects == []


def test_a_step_back_is_taken_out_and_one_forward_has_two_readings():
    after = np.arange(len(SLIP)) > 80
    bench = pull(slip=SLIP - 0.2 * after)
    assert (outcomes(bench), bench.channels["displacement"]) == (["corrected"], approx(SLIP))
    bench = pull(slip=SLIP + 0.2 * after)
    assert (outcomes(bench), bench.channels["displacement"]) == (["two readings"], approx(SLIP))
    assert pull(slip=SLIP + 0.2 * after, setup=other_way(bench)).channels["displacement"][-1] == approx(4.2)


@pytest.mark.parametrize(
    "slip",
    [np.minimum(SLIP, 1.2), read(np.minimum(SLIP, 0.8), 0.003, 0.01), SLIP - np.clip(SLIP - 0.5, 0, 0.5)],
    ids=["out of stroke", "with noise", "for a while"],
)
def test_a_transducer_that_stops_before_delta_1_is_no_evidence(slip):
    assert not pull(bond(peak_at=2.2), slip).is_measured


def test_a_transducer_that_stops_after_the_peak_or_a_rig_that_pauses_is_no_fault():
    assert pull(slip=np.minimum(SLIP, 1.4)).is_measured
    index = np.repeat(np.arange(len(SLIP)), np.where(np.arange(len(SLIP)) % 40 == 39, 30, 1))
    assert pull(LOAD[index], SLIP[index]).defects == []


def test_a_clipped_peak_is_not_measured():
    assert not pull(np.minimum(LOAD, 0.9 * PEAK)).is_measured


def test_noise_does_not_raise_the_peak():
    load = read(bond(), 0.007 * PEAK)
    assert load.max() > 1.01 * PEAK
    assert pull(load).channels["load"].max() == approx(PEAK, rel=0.005)


def test_one_of_two_transducers_that_stops_has_two_readings():
    gauges = SLIP, np.minimum(SLIP, 0.6)
    channels = {"load": bond(peak_at=2.2), "displacement": np.mean(gauges, axis=0)}
    bench = screened("curve", gauges=gauges, **channels)
    assert outcomes(bench)[0] == "two readings"
    assert screened("curve", other_way(bench), gauges, **channels).channels["displacement"] == approx(SLIP)
    assert screened("curve", gauges=(0.9 * SLIP, 1.1 * SLIP), load=LOAD, displacement=SLIP).defects == []


def test_cycles_lose_their_spikes_and_need_a_live_load_cell():
    record = shapes.constant_cycles([36, 24, 20, 18, 16, 15, 14, 13, 12.5, 12], 1.5, 30, 2.8)
    load, slip = record["load_kN"] * 1e3, record["displacement_mm"]
    assert pull(load, slip, kind="cyclic").defects == []
    assert pull(put(load, 175, 30e3), slip, kind="cyclic").channels["load"] == approx(load)
    assert not pull(put(load, slice(130, 260), 15e3), slip, kind="cyclic").is_measured
