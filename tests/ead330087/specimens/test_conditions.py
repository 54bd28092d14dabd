"""Departures from Table A.1 and A2.2."""

import pytest

from tests.builder import messages


@pytest.mark.parametrize(
    ("series", "change", "words"),
    [
        ("1", {"fc_cube_MPa": 36}, "outside 25 to 35"),
        ("2", {"fc_cube_MPa": 59}, "outside 60 to 70"),
        ("7", {"rib_area": 0.11}, "f_R is outside"),
        ("2", {"embedment_mm": 88}, "embedment is not 7φ"),
        ("7", {"age_days": 14}, "younger than 21"),
        ("7", {"failure_mode": ""}, "no failure mode"),
        ("7", {"concrete": "C25/30"}, "not C20/25"),
        ("9", {"temperature_C": 0}, "-5 °C applied for"),
    ],
)
def test_deviations_do_not_block(campaign, series, change, words):
    campaign.where(series)[0].update(change)
    result = campaign.run()
    assert words in messages(result, "deviation")
    assert not result.blocked
