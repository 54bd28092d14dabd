"""Expected values are worked by hand from the equation named in each test."""

import numpy as np
import pytest

from assess.ead330087.programme.slots import sizes_to_test
from tests.builder import CRACKED, blockers, by_class, declared, level, messages, row_of, rows_of, scale

approx = pytest.approx


def reductions(result, life=50, drilling="HD"):
    return row_of(result.details, "reductions", working_life=life, drilling=drilling)


def test_conversion_by_a1_and_a2(campaign):
    """60 kN · (20/24)^0.3 / (π · 12 · 120) · (0.08/0.07)^0.4 = 56 806 / 4523.9 · 1.05487 = 13.246."""
    row = campaign.where("1", diameter_mm=12)[0]
    row.update(peak_load_kN=60, fc_cube_MPa=30, rib_area=0.07)
    assert row_of(campaign.run().details, "tests", test_id=row["test_id"])["f_b"] == approx(13.246, abs=1e-3)


@pytest.mark.parametrize(
    ("column", "value", "concrete", "cylinder"),
    [
        ("fc_cube_MPa", 30, "C20/25", 24),
        ("fc_cube_MPa", 66, "C50/60", 55),
        ("fc_cube_MPa", 49, "C35/45", 40),
        ("fc_cylinder_MPa", 26, "C20/25", 26),
        ("fc_cube100_MPa", 30, "C20/25", 22.8),
        ("fc_cube200_MPa", 28.5, "C20/25", 24),
        ("fc_core_MPa", 30, "C20/25", 24),
    ],
)
def test_concrete_strength_by_b1_to_b5(campaign, column, value, concrete, cylinder):
    row = campaign.where("7")[0]
    row.update({"fc_cube_MPa": "", column: value, "concrete": concrete})
    assert row_of(campaign.run().details, "tests", test_id=row["test_id"])["f_c"] == approx(cylinder)


@pytest.mark.parametrize(
    ("diameter", "slip", "load", "expected"),
    [
        (12, [0, 0.5, 1.0, 1.5, 2.0], [0, 40, 60, 50, 30], 60),
        (12, [0, 0.5, 1.0, 2.0, 3.0], [0, 40, 50, 60, 30], 55),
        (12, [0, 0.5, 1.0, 2.0, 3.0], [0, 58, 40, 50, 70], 45),  # a higher local peak before δ1 does not count
        (12, [7, 6.5, 6.0, 5.0, 4.0], [0, -40, -50, -60, -30], 55),
        (25, [0, 1.0, 1.8, 2.5, 3.0], [0, 40, 60, 50, 30], 60),
        (50, [0, 1.0, 2.0, 4.0, 5.0], [0, 40, 50, 60, 30], 55),
    ],
)
def test_the_delta_1_rule_of_a2_5(campaign, diameter, slip, load, expected):
    (row,) = campaign.copy(campaign.where("7", diameter_mm=12)[:1], "x", diameter_mm=diameter, batch="other")
    campaign.record(row, load_kN=load, displacement_mm=slip)
    assert row_of(campaign.run().details, "tests", test_id=row["test_id"])["N_u_kN"] == approx(expected)


def test_an_archived_peak_beyond_delta_1_needs_the_load_there(campaign):
    row = campaign.where("7")[0]
    row["peak_displacement_mm"] = 1.6
    assert f"specimen/HD/{row['test_id']}" in blockers(campaign.run())
    row["load_at_delta1_kN"] = 24
    assert row_of(campaign.run().details, "tests", test_id=row["test_id"])["N_u_kN"] == 24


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


@pytest.mark.parametrize(("alkali", "sulphur", "expected"), [(0.93, 0.9, 0.93), (1.0, 0.81, 0.9), (1.1, 0.95, 1)])
def test_alpha_4_by_2_4(campaign, alkali, sulphur, expected):
    result = campaign.remake(ratios={"alkali": alkali, "sulphur": sulphur}).run()
    assert reductions(result)["alpha_4"] == approx(expected, abs=1e-3)


def test_alpha_p_by_2_1_and_2_3(campaign):
    """(2.1): 0.55 · 10 · π · 12 · 120 · 1.2^0.3 = 26.28 kN. (2.3): 0.4 · 18.4 · π · 12 · 84 · 1.1^0.3 = 23.98 kN."""
    campaign.where("14")[0].update(fc_cube_MPa=30, sustained_load_kN=0.81 * 26.28)
    campaign.where("15")[0].update(fc_cube_MPa=66)
    result = campaign.run()
    assert row_of(result.details, "sustained", test_id="HD-15-d12-01")["N_sust_kN"] == approx(23.98, abs=0.01)
    assert reductions(result)["total"] == approx(0.81, abs=1e-3)
    assert reductions(campaign.run(alpha_p="divided"))["total"] == approx(0.9, abs=1e-3)


def test_the_total_of_2_6_takes_the_smaller_of_alpha_p_and_the_ratio(campaign):
    campaign.remake(ratios={"alkali": 0.95, "8": 0.6})
    level(campaign.where("2", diameter_mm=20), 17)
    campaign.where("14")[0]["sustained_load_kN"] *= 0.9
    assert reductions(campaign.run())["total"] == approx(0.95 / 1.06 * 0.8, abs=1e-3)


def test_reductions_per_size(campaign):
    scale(campaign.where("8", diameter_mm=20), 0.6 / 0.85)
    totals = {
        reading: [row["total"] for row in rows_of(campaign.run(reductions=reading).details, "sizes", working_life=50)]
        for reading in ("all_sizes", "per_size")
    }
    assert totals == {"all_sizes": approx([0.8] * 5, abs=1e-3), "per_size": approx([1, 1, 1, 0.8, 0.8], abs=1e-3)}


@pytest.mark.parametrize(("low", "high", "expected"), [(15.1, 27.7, 1.0), (14.9, 30, 1.5), (18, 27.5, 1.5)])
def test_default_alpha_lb(campaign, low, high, expected):
    result = campaign.remake({"1": dict.fromkeys((8, 12, 20), low), "2": dict.fromkeys((12, 20), high)}).run()
    assert by_class(result, "alpha_lb") == [expected] * 9


def test_alpha_lb_by_2_14_and_2_15(campaign):
    """φ20: 0.75 · f_bm,rqd over the line 6.2, 6.6, 7.0, 7.5 … 10.0. φ12 in C50/60: 13.8/12.2 = 1.13."""
    campaign.remake(CRACKED | {"5": {12: 12.2}})
    for_20 = [1.0, 1.0, 1.1, 1.2, 1.2, 1.3, 1.3, 1.4, 1.4]
    assert by_class(campaign.run(), "alpha_lb", 20) == by_class(campaign.run(), "alpha_lb", 16) == for_20
    assert by_class(campaign.run(alpha_lb_neighbours="factor"), "alpha_lb", 16)[-1] == 1.1


def test_incomplete_cracked_series_give_the_default_without_a_blocker(campaign):
    campaign.remake(CRACKED).drop(campaign.where("6")[:1])
    result = campaign.run()
    assert by_class(result, "alpha_lb") == [1.5] * 9
    assert not result.blocked


def test_adopted_results_replace_their_series_and_name_their_source(campaign):
    campaign.drop(campaign.where("7", "14", "15", "16"))
    common = {"source": "Report 77", "drilling": ["HD"]}
    campaign.product["adopted"] = [
        common | {"series": 7, "alpha": 0.72, "cv_F": 25},
        common | {"series": 14, "alpha": 1, "cv_F": 5, "alpha_p": 0.95},
        common | {"series": 15, "alpha": 1, "cv_F": 5, "alpha_p": 1},
        common | {"series": 16, "alpha_4": 0.98},
    ]
    result = campaign.run()
    assert reductions(result)["total"] == approx(0.98 / 1.15 * 0.9)
    assert "Report 77" in messages(result, "note")
    assert {life for _, life, _ in declared(result)} == {50}  # 2.2.1.7 b) allows no adoption


def test_cd_takes_from_hd_only_the_series_it_lacks(campaign):
    campaign.product["drilling"] = ["HD", "CD"]
    scale(campaign.copy(campaign.where("8"), "c", drilling="CD"), 0.6 / 0.85)
    result = campaign.run()
    assert not result.blocked
    assert (reductions(result)["total"], reductions(result, 50, "CD")["total"]) == approx((1, 0.8), abs=1e-3)


def test_three_longer_tests_serve_100_years_after_five_with_low_scatter(campaign):
    for row in campaign.where("14"):
        row.update(s_end_mm=0.2, s_extrapolated_50_mm=0.28)
    for row in campaign.where("14", temperature_C=21)[:2]:
        row["duration_days"] = 95
    assert not campaign.run().blocked
    campaign.where("14")[0]["s_end_mm"] = 0.27  # cv_δ = 14.6 %
    assert blockers(campaign.run()) == {"duration/HD/14/d12/B20/100y"}


@pytest.mark.parametrize(
    ("series", "change", "words"),
    [
        ("1", {"fc_cube_MPa": 36}, "outside 25 to 35"),
        ("2", {"fc_cube_MPa": 59}, "outside 60 to 70"),
        ("7", {"rib_area": 0.11}, "f_R is outside"),
        ("7", {"embedment_mm": 70}, "embedment is not 10φ"),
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


def test_table_a2(campaign):
    assert [sizes_to_test(n) for n in range(1, 13)] == [1, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5, 6]
    campaign.product["diameters"] = [8, 10, 12, 14, 16, 20]
    assert "3 sizes are tested, and Table A.2 asks for 4" in messages(campaign.run(), "deviation")


def test_planned_rows_without_results_are_still_missing(campaign):
    for row in campaign.where("12")[:2]:
        row.update(dict.fromkeys(("peak_load_kN", "peak_displacement_mm", "fc_cube_MPa"), ""))
    result = campaign.run()
    assert row_of(result.details, "programme", series="12")["missing"] == 2
    assert np.all([row["provisional"] and row["k_b"] == 1 for row in result.details["bond"]])
