import numpy as np
import pytest

import assess
from tests.builder import declared, messages, row_of

TIME = np.arange(600) / 4
SLIP = TIME / 75
LOAD = np.round(2 * 57 * SLIP / (1 + SLIP**2) + np.random.default_rng(1).normal(0, 0.03, 600), 3)
TEST = "HD-7-d12-01"


def with_record(campaign, time=TIME, load=LOAD, slip=SLIP, keep=slice(None)):
    row = campaign.where(test_id=TEST)[0]
    campaign.record(row, time_s=time[keep], load_kN=load[keep], displacement_mm=slip[keep])
    return row


def changed(values, index, value):
    values = values.copy()
    values[index] = value
    return values


def test_a_sound_record_has_no_finding(campaign):
    with_record(campaign)
    assert not messages(campaign.run(), "deviation")


def test_coarse_digits_and_a_brittle_failure_are_no_mistakes(campaign):
    with_record(campaign, load=changed(np.round(LOAD * 2) / 2, slice(330, None), 5))
    assert not messages(campaign.run(), "deviation")


@pytest.mark.parametrize(
    ("record", "words"),
    [
        ({"keep": slice(150)}, "cut off"),
        ({"load": LOAD * 1000}, "no such bar"),
        ({"load": LOAD / 1000}, "no such bar"),
        ({"load": LOAD / 4.448}, "median of its series"),
        ({"slip": SLIP * 1000}, "Check its unit"),
        ({"slip": SLIP / 25.4}, "median of its series"),
        ({"load": SLIP, "slip": LOAD}, "swapped"),
    ],
)
def test_mistakes_that_block(campaign, record, words):
    with_record(campaign, **record)
    result = campaign.run()
    assert any(words in line and TEST in line for line in messages(result, "blocker").splitlines())
    assert not declared(result)


@pytest.mark.parametrize(
    ("record", "words"),
    [
        ({"load": changed(LOAD, 100, 5)}, "spikes"),
        ({"load": changed(LOAD, slice(200, 202), 65)}, "spikes"),
        ({"slip": changed(SLIP, 100, 1.2)}, "marks in the displacement"),
        ({"time": changed(TIME, 50, 3)}, "backwards"),
        ({"keep": np.r_[:100, 160:600]}, "gap in time"),
        ({"keep": slice(None, None, 2)}, "less than 3 Hz"),
        ({"time": TIME / 3}, "1 to 3 minutes"),
        ({"load": LOAD * 0.6}, "outlier"),
    ],
)
def test_mistakes_that_deviate(campaign, record, words):
    with_record(campaign, **record)
    result = campaign.run()
    assert any(words in line and TEST in line for line in messages(result, "deviation").splitlines())
    assert row_of(result.details, "series", series="7", diameter=12)["n"] == 5
    assert not result.blocked


def test_a_register_peak_that_the_record_cannot_bear_blocks(campaign):
    with_record(campaign)["peak_load_kN"] = 75
    result = campaign.run()
    assert "disagrees with the record" in messages(result, "blocker")
    assert row_of(result.details, "tests", test_id=TEST)["N_u_kN"] == LOAD.max()


@pytest.mark.parametrize("copied", [False, True])
def test_the_same_record_under_two_tests(campaign, copied):
    name = with_record(campaign)["file"]
    campaign.records["copy.txt"] = campaign.records[name].replace(b",", b";")
    campaign.where("8", diameter_mm=12)[0]["file"] = "copy.txt" if copied else name
    assert f"same as that of {TEST}" in messages(campaign.run(), "blocker")


def test_check_finds_mistakes_but_not_missing_series(campaign):
    with_record(campaign, keep=slice(150))
    campaign.drop(campaign.where("12"))
    assert [finding.tests for finding in assess.check(campaign.write()) if finding.severity == "blocker"] == [(TEST,)]
