"""The records of series S1 and S2."""

import pytest
from pytest import approx

from assess.synthetic import shapes
from tests.builder import messages

PEAKS = [36, 24, 20, 18, 16, 15, 14, 13, 12.5, 12]


def recorded(campaign, peaks=PEAKS, amplitude=1.5, speed=1, signs=(1, 1), split=False):
    row = campaign.where("S1", diameter_mm=16)[0]
    columns = shapes.constant_cycles(peaks, amplitude, 30, 2.8)
    columns = {
        name: values * factor for (name, values), factor in zip(columns.items(), (1 / speed, *signs), strict=True)
    }
    campaign.record(row, **{name: values[:-40] if split else values for name, values in columns.items()})
    if split:
        campaign.record(row, "residual_file", **{name: values[-41:] for name, values in columns.items()})
    return row


@pytest.mark.parametrize("split", [False, True])
@pytest.mark.parametrize("signs", [(1, 1), (-1, -1), (-1, 1), (1, -1)])
def test_loads_from_the_record_with_either_sign(seismic, signs, split):
    row = recorded(seismic, signs=signs, split=split)
    trial = next(trial for trial in seismic.run().assessment.trials if trial.id == row["test_id"])
    assert [trial[f"N_{i}"].value for i in (1, 2, 5, 10, "res")] == approx([36e3, 24e3, 16e3, 12e3, 30e3])
    assert trial["s_res"].value == approx(2.8)


@pytest.mark.parametrize(
    ("changes", "severity", "words"),
    [
        ({"peaks": PEAKS[:9]}, "blocker", "has 9 cycles"),
        ({"peaks": [*PEAKS, 11]}, "deviation", "more than 10 cycles"),
        ({"amplitude": 1.8}, "deviation", "amplitude"),
        ({"amplitude": 1.3}, "blocker", "is under ±1.5 mm"),
        ({"amplitude": 0.7}, "blocker", "far under ±1.5 mm"),
        ({"speed": 12}, "deviation", "0.60 Hz"),
    ],
)
def test_the_seismic_protocol(seismic, changes, severity, words):
    recorded(seismic, **changes)
    assert words in messages(seismic.run(), severity)


def test_a_record_without_its_residual_test_blocks(seismic):
    del recorded(seismic, split=True)["residual_file"]
    assert "no residual test" in messages(seismic.run(), "blocker")
