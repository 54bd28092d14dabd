"""Series 14, 15 and 17 from logs that follow a known law."""

import numpy as np
import pytest

from tests.builder import blockers, messages, row_of

approx = pytest.approx
DAYS = np.concatenate([np.arange(0, 1, 1 / 6) / 24, np.arange(1, 8) / 24, np.arange(1, 186)])
CREEP = 0.03 * DAYS**0.15


def creep_of(result, row, life=50):
    return row_of(result.details, "creep", test_id=row["test_id"], working_life=life)


def test_a_log_from_zero_needs_s0_or_a_load_channel(campaign):
    row, expected = campaign.where("14")[0], 0.1 + 0.03 * (365.25 * 50) ** 0.15
    campaign.record(row, "history_file", time_d=DAYS, displacement_mm=CREEP)
    assert "s0 is unknown" in messages(campaign.run(), "blocker")
    row["s0_mm"] = 0.1
    assert creep_of(campaign.run(), row)["s_extrapolated_mm"] == approx(expected, rel=1e-5)
    del row["s0_mm"]
    held = row["sustained_load_kN"]
    campaign.record(
        row,
        "history_file",
        time_d=[-0.002, -0.001, *DAYS, 185.01],
        displacement_mm=[5, 5.05, *(5.1 + CREEP), 5.05],
        load_kN=[0, held / 2, *[held] * len(DAYS), 0],
    )
    assert creep_of(campaign.run(), row)["s_extrapolated_mm"] == approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("slip", "words"),
    [
        (0.1 + CREEP + 2e-6 * DAYS**2, "not stabilised"),
        (0.1 + 6 * CREEP, "not under the mean"),
        (0.1 + 0 * DAYS, "too few valid tests"),
    ],
)
def test_creep_that_fails(campaign, slip, words):
    campaign.record(campaign.where("14")[0], "history_file", time_d=DAYS, displacement_mm=slip)
    assert words in messages(campaign.run(), "blocker")


@pytest.mark.parametrize("axis", ["cycle", "time_h"])
def test_freeze_thaw_by_cycle_or_time(campaign, axis):
    row, cycle = campaign.where("15")[0], np.arange(51)
    counter = {axis: cycle * (24 if axis == "time_h" else 1)}
    campaign.record(row, "history_file", **counter, displacement_mm=0.3 - 0.2 * np.exp(-cycle / 10))
    assert not campaign.run().blocked
    campaign.record(row, "history_file", **counter, displacement_mm=0.1 + 0.001 * cycle)  # small, but not slowing
    assert blockers(campaign.run()) == {f"specimen/HD/{row['test_id']}"}
    assert not campaign.run(freeze_thaw_negligible_mm=0.011).blocked


def test_corrosion_takes_daily_means_of_the_last_third(campaign):
    row, hours = campaign.where("17")[0], np.arange(90 * 24 + 1)
    current = np.where(hours < 1400, -2, -0.2) + 0.15 * np.cos(hours * np.pi / 12)  # single readings exceed 0.28
    row["result"] = ""
    campaign.record(row, time_h=hours, current_uA=current, potential_mV=np.where(hours < 1400, -400, -150))
    result = campaign.run()
    assert row_of(result.details, "tests", test_id=row["test_id"])["current_uA"] == approx(0.2, abs=0.007)
    assert not result.blocked
    campaign.product["records"] = {"potential_offset_V": -0.06}
    assert blockers(campaign.run()) == {"corrosion/HD/potential"}
