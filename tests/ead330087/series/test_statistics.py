"""Which tests form a group."""

from tests.builder import row_of


def test_temperatures_within_3_k_are_one_group(campaign):
    for row, temperature in zip(campaign.where("1", diameter_mm=8), (18, 20, 21, 23, 24), strict=True):
        row["temperature_C"] = temperature
    assert row_of(campaign.run().details, "series", series="1", diameter=8, temperature=21)["n"] == 5
