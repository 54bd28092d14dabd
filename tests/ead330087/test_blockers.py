"""Each blocker, and that it withholds what depends on it and nothing else."""

import pytest

from tests.builder import blockers, declared, level, messages, rows_of, scale

SIZES = (8, 10, 12, 16, 20)
EVERYTHING = {("HD", life, size) for life in (50, 100) for size in SIZES}
FIFTY_YEARS = {("HD", 50, size) for size in SIZES}


def test_a_complete_campaign_has_no_blocker_or_deviation(campaign):
    result = campaign.run()
    assert [finding.severity for finding in result.findings] == ["note"]
    assert declared(result) == EVERYTHING
    assert not [row for row in rows_of(result.details, "programme", need="required") if row["missing"]]


@pytest.mark.parametrize("series", ["1", "2", "7", "8", "9", "10", "11", "12", "14", "15", "16", "17"])
def test_a_required_series_is_missing(campaign, series):
    campaign.drop(campaign.where(series))
    result = campaign.run()
    assert f"missing/HD/{series}" in blockers(result)
    assert not declared(result)
    assert all(row["max_embedment"] is None for row in result.eta["installation"])
    assert sum(row["missing"] for row in rows_of(result.details, "programme", series=series)) >= 3


@pytest.mark.parametrize(
    ("series", "cells", "code"),
    [
        ("1", {"temperature_C": 50}, "reference/HD/14/d12/50C/B20/creep"),
        ("14", {"temperature_C": 50}, "missing/HD/14/50C"),
        ("14", {"temperature_C": 21}, "missing/HD/14/21C"),
        ("2", {"diameter_mm": 12}, "reference/HD/15/d12/B50"),
        ("1", {"diameter_mm": 8}, "reference/HD/7/d8/B20"),
        ("16", {"exposure": "sulphur"}, "missing/HD/16/sulphur"),
        ("16", {"exposure": "reference"}, "missing/HD/16/reference"),
    ],
)
def test_a_required_part_of_a_series_is_missing(campaign, series, cells, code):
    campaign.drop(campaign.where(series, **cells))
    result = campaign.run()
    assert code in blockers(result)
    assert not declared(result)


def test_direction_d2_needs_series_13_and_d1_neither(campaign):
    campaign.product["installation_direction"] = "D2"
    assert blockers(campaign.run()) == {"missing/HD/13"}
    campaign.product["installation_direction"] = "D1"
    campaign.drop(campaign.where("12"))
    assert not campaign.run().blocked


@pytest.mark.parametrize(
    ("series", "change", "code"),
    [
        ("1", {"failure_mode": "s"}, "count/HD/1/d8/B20"),
        ("7", {"exclude": "jack leaked"}, "count/HD/7/d8/B20"),
        ("12", {"f_y_MPa": 400}, "count/HD/12/d20/B20"),
        ("9", {"result": ""}, "count/HD/9"),
        ("14", {"exclude": "lost"}, "count/HD/14/d12/B20"),
        ("16", {"failure_mode": "sp"}, "count/HD/16/d12/reference/B20"),
        ("17", {"exclude": "dried out"}, "count/HD/17"),
        ("14", {"duration_days": 89}, "duration/HD/14/d12/B20/50y"),
        ("15", {"cycles": 49}, "duration/HD/15/d12/B50"),
        ("17", {"duration_days": 89}, "duration/HD/17"),
    ],
)
def test_a_shortfall_blocks_until_it_is_waived(campaign, series, change, code):
    campaign.where(series)[0].update(change)
    result = campaign.run()
    assert code in blockers(result)
    assert not declared(result)
    campaign.product["waivers"] = [{"blocker": name, "reason": "Agreed on 3 May"} for name in blockers(result)]
    result = campaign.run()
    assert declared(result) == (FIFTY_YEARS if code.endswith("50y") else EVERYTHING)  # 89 days are far under 181
    assert "Agreed on 3 May" in messages(result, "deviation")


@pytest.mark.parametrize(
    ("series", "change", "code"),
    [
        ("9", {"result": "fail"}, "failed/HD/9"),
        ("10", {"result": "fail"}, "failed/HD/10"),
        ("11", {"result": "fail"}, "failed/HD/11"),
        ("14", {"s_extrapolated_50_mm": 0.9}, "creep/HD/HD-14-d12-01/50y"),
        ("14", {"stabilised": "no"}, "specimen/HD/HD-14-d12-01"),
        ("14", {"stabilised": ""}, "specimen/HD/HD-14-d12-01"),
        ("14", {"sustained_load_kN": ""}, "specimen/HD/HD-14-d12-01"),
        ("15", {"s_last_10_mm": 0.021}, "specimen/HD/HD-15-d12-01"),
        ("15", {"s_first_10_mm": 0.02, "s_last_10_mm": 0.011}, "specimen/HD/HD-15-d12-01"),
        ("15", {"cycles": ""}, "specimen/HD/HD-15-d12-01"),
        ("17", {"current_uA": -0.29}, "corrosion/HD/current"),
        ("17", {"potential_V": -0.21, "result": "fail"}, "corrosion/HD/potential"),
        ("17", {"potential_V": "", "result": ""}, "corrosion/HD/potential"),
    ],
)
def test_a_failed_criterion_blocks_and_cannot_be_waived(campaign, series, change, code):
    campaign.where(series)[0].update(change)
    campaign.product["waivers"] = [{"blocker": code, "reason": "We would like to"}]
    result = campaign.run()
    assert blockers(result) == {code}
    assert not declared(result)


@pytest.mark.parametrize("change", [{"potential_V": -0.3}, {"result": "fail"}, {"current_uA": 0.28}])
def test_either_corrosion_condition_suffices(campaign, change):
    campaign.where("17")[0].update(change)
    assert not campaign.run().blocked


@pytest.mark.parametrize(("series", "limit"), [("1", 20), ("2", 20), ("8", 30), ("12", 30)])
def test_scatter_over_its_limit(campaign, series, limit):
    level(campaign.where(series, diameter_mm=20), limit - 0.1)
    assert not campaign.run().blocked
    level(campaign.remake().where(series, diameter_mm=20), limit + 0.1)
    result = campaign.run()
    assert [code.split("/")[:3] for code in blockers(result)] == [["scatter", "HD", series]]
    assert not declared(result)


def test_a_waiver_cannot_leave_a_single_test(campaign):
    campaign.drop(campaign.where("12")[1:])
    campaign.product["waivers"] = [{"blocker": "count/HD/12/d20/B20", "reason": "Out of bars"}]
    assert blockers(campaign.run()) == {"scatter/HD/12/d20/B20"}


@pytest.mark.parametrize(
    "change", [{"duration_days": 180}, {"s_extrapolated_100_mm": 0.9}, {"s_extrapolated_100_mm": ""}]
)
def test_a_fault_for_100_years_leaves_50_standing(campaign, change):
    for row in campaign.where("14"):
        row.update(change)
    result = campaign.run()
    assert result.blocked
    assert declared(result) == FIFTY_YEARS
    assert all(row["k_b"] == 1 and row["provisional"] for row in rows_of(result.details, "bond", working_life=100))


def test_a_fault_of_one_drilling_method_leaves_the_other_standing(campaign):
    campaign.remake(drilling=["HD", "CD", "DD"]).where("11", drilling="DD")[0]["result"] = "fail"
    assert {drilling for drilling, _, _ in declared(campaign.run())} == {"HD", "CD"}
    campaign.remake(drilling=["HD", "CD", "DD"]).where("11", drilling="HD")[0]["result"] = "fail"
    assert {drilling for drilling, _, _ in declared(campaign.run())} == {"DD"}


def test_only_cd_may_use_the_tests_of_hd(campaign):
    campaign.product["drilling"] = ["HDB", "CD"]
    assert {drilling for drilling, _, _ in declared(campaign.run())} == {"CD"}


def test_a_weak_size_falls_alone_and_still_reduces_the_others(campaign):
    scale(campaign.where("1", "7", "12", diameter_mm=20), 0.52)  # 7.28 N/mm²
    scale(campaign.where("8", diameter_mm=20), 0.52 * 0.72 / 0.85)  # α = 0.72, so 7.28 · 0.96 = 6.99
    result = campaign.run()
    assert {size for _, _, size in declared(result)} == {8, 10, 12}
    assert blockers(result) == {"strength/HD/50y", "strength/HD/100y"}
    assert result.details["reductions"][0]["total"] == pytest.approx(0.96, abs=1e-3)


@pytest.mark.parametrize("series", ["2", "9", "10", "11", "12"])
def test_no_size_above_the_largest_tested(campaign, series):
    campaign.drop(campaign.where("2", diameter_mm=20) if series == "2" else [])
    for row in campaign.where(series, diameter_mm=20):
        row.update(diameter_mm=12, embedment_mm=1000 if row.get("result") else 120)
        scale([row], 0.36)
    result = campaign.run()
    assert blockers(result) == {f"size/HD/{series}"}
    assert {size for _, _, size in declared(result)} == {8, 10, 12}


def test_a_lower_exponent_needs_its_tests(campaign):
    """20 against 14 N/mm² at 2.5 times the strength is m = ln(20/14)/ln 2.5 = 0.39; 16.5 gives 0.18."""
    assert blockers(campaign.run(m=0.2)) == {"exponent/HD/d8", "exponent/HD/d12", "exponent/HD/d20"}
    assert not campaign.remake({"2": dict.fromkeys((8, 12, 20), 16.5)}).run(m=0.2).blocked


@pytest.mark.parametrize(
    ("statements", "omitted"),
    [
        ({"no_cleaning": True}, ["7"]),
        ({"no_cleaning": True, "cement_based": True}, ["7", "8"]),
        ({"minimum_mortar_temperature": 5}, ["9"]),
        ({"dry_exposure_only": True}, ["17"]),
        ({"corrosion_resistant_rebar": True}, ["17"]),
    ],
)
def test_exemptions_let_series_be_omitted(campaign, statements, omitted):
    campaign.drop(campaign.where("7", "8", "9", "17"))
    campaign.product |= {"exemptions": statements, "installation_temperature": [5, 40]}
    assert blockers(campaign.run()) == {f"missing/HD/{s}" for s in ("7", "8", "9", "17") if s not in omitted}


def test_cement_needs_no_alkali_slices_and_frost_always_needs_series_9(campaign):
    campaign.drop(campaign.where("16", exposure="alkali") + campaign.where("9"))
    campaign.product["exemptions"] = {"cement_based": True, "minimum_mortar_temperature": 10}
    assert blockers(campaign.run()) == {"missing/HD/9"}


def test_a_waiver_that_names_nothing_gets_a_hint(campaign):
    campaign.drop(campaign.where("12")[:1])
    campaign.product["waivers"] = [{"blocker": "count/HD/12/d20", "reason": "Out of bars"}]
    assert "Did you mean count/HD/12/d20/B20?" in messages(campaign.run(), "note")


def test_a_cd_row_that_does_not_count_leaves_cd_on_the_tests_of_hd(campaign):
    campaign.product["drilling"] = ["HD", "CD"]
    campaign.copy(campaign.where("7")[:1], "c", drilling="CD", failure_mode="s")
    assert not campaign.run().blocked


def test_a_size_tested_off_temperature_gets_no_more_than_it_showed(campaign):
    weak = campaign.copy(campaign.where("1", diameter_mm=20), "w", diameter_mm=16, embedment_mm=200, temperature_C=26)
    scale(weak, 0.35)
    assert {size for _, _, size in declared(campaign.run())} == {8, 10, 12, 20}


def test_tests_beside_an_adopted_series_14_reduce_both_lives_and_their_gaps_block_100_years(campaign):
    campaign.product["adopted"] = [{"series": 14, "source": "R", "drilling": "HD", "alpha": 1, "cv_F": 5, "alpha_p": 1}]
    campaign.where("14")[0]["sustained_load_kN"] *= 0.8
    campaign.drop(campaign.where("1", temperature_C=50))
    result = campaign.run()
    assert declared(result) == FIFTY_YEARS
    assert result.details["reductions"][0]["total"] == pytest.approx(0.8 * 1.01, abs=0.001)


def test_what_surplus_tests_lack_blocks_nothing(campaign):
    campaign.product |= {"temperature_range": "T1", "installation_direction": "D1"}
    campaign.drop(campaign.where("1", temperature_C=50) + campaign.where("12")[:2])
    assert declared(campaign.run()) == EVERYTHING


def test_no_depth_is_declared_beyond_that_tested(campaign):
    campaign.product["max_embedment"] = {8: 800, 10: 1000, 12: 3000, 16: 3000, 20: 3000}
    assert [row["max_embedment"] for row in campaign.run().eta["installation"]] == [800, 1000, 1000, 1000, 1000]


def test_logs_without_the_readings_that_a_criterion_needs(campaign):
    campaign.record(
        campaign.where("15")[0], "history_file", cycle=[0, 1, 5, 10, 50], displacement_mm=[1, 1.1, 1.2, 1.3, 1.31]
    )
    campaign.record(campaign.where("17")[0], time_d=[0, 1, 2, 3, 91], current_uA=[1, 0.8, 0.6, 0.5, 0.1])
    assert blockers(campaign.run()) > {"specimen/HD/HD-15-d12-01", "specimen/HD/HD-17-d12-01"}
