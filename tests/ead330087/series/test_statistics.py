"""Expected values are worked by hand from the equation named in each test."""

import pytest
from pytest import approx

from tests.builder import level, messages, reductions, row_of, rows_of, scale


def test_beta_cv_by_a3_and_a4(campaign):
    level(campaign.where("1", diameter_mm=8), 18)
    level(campaign.where("15"), 25)
    result = campaign.run()
    assert row_of(result.details, "series", series="1", diameter=8)["beta_cv"] == approx(1 / 1.09)
    assert reductions(result)["beta_cv"] == approx(1 / 1.15)
    assert reductions(campaign.run(scatter_series="listed"))["beta_cv"] == approx(1 / 1.09)


@pytest.mark.parametrize(
    ("series", "for_50", "for_100"),
    [("7", 0.8, 0.8), ("8", 0.75, 0.75), ("12", 0.9, 0.9), ("14", 0.9, 0.9), ("15", 0.9, 0.95)],
)
def test_required_alpha_of_table_a1(campaign, series, for_50, for_100):
    result = campaign.remake(ratios={series: 0.7}).run()
    assert reductions(result)["total"] == approx(0.7 / for_50, abs=1e-3)
    assert reductions(result, 100)["total"] == approx(0.7 / for_100, abs=1e-3)
    assert f"series {series}," in reductions(result)["governing"]


def test_reference_of_the_same_batch_else_the_highest_and_strength_of_the_lowest(campaign):
    scale(campaign.copy(campaign.where("1", diameter_mm=20), "b", batch="strong"), 1.2)
    result = campaign.run()
    assert row_of(result.details, "series", series="12")["alpha"] == approx(0.96, abs=1e-3)
    assert row_of(result.details, "sizes", diameter=20, working_life=50)["f_bm_t_1"] == approx(14, abs=1e-2)
    for row in campaign.where("12"):
        row["batch"] = "third"
    result = campaign.run()
    assert row_of(result.details, "series", series="12")["alpha"] == approx(0.8, abs=1e-3)
    assert "no reference in the same batch" in messages(result, "deviation")


def test_an_untested_size_takes_the_lower_neighbour_or_the_nearest(campaign):
    result = campaign.remake({"1": {8: 12, 12: 15, 20: 13}, "2": {12: 21, 20: 19}}).run()
    sizes = rows_of(result.details, "sizes", working_life=50)
    assert [row["f_bm_t_1"] for row in sizes] == approx([12, 12, 15, 13, 13], abs=1e-2)
    assert [row["f_bm_t_2"] for row in sizes] == approx([21, 21, 21, 19, 19], abs=1e-2)


def test_temperatures_within_3_k_are_one_group(campaign):
    for row, temperature in zip(campaign.where("1", diameter_mm=8), (18, 20, 21, 23, 24), strict=True):
        row["temperature_C"] = temperature
    assert row_of(campaign.run().details, "series", series="1", diameter=8, temperature=21)["n"] == 5
