"""The rules of docs/evidence.md. A value is expected to equal that of the campaign with its evidence whole."""

import numpy as np
import pytest
from pytest import approx

from assess.validation.cases.records.rough.rig import HOURS, SLIP, bond, creep, read
from tests.builder import (
    CRACKED,
    blockers,
    by_class,
    declared,
    messages,
    offered,
    reductions,
    row_of,
    scale,
)

STRONG = {"1": dict.fromkeys((8, 12, 20), 18.0), "2": {12: 30.0, 20: 30.0}}
WEAK_IN_CRACKS = {"3": {12: 4.6}, "4": {20: 4.2}, "5": {12: 8.0}, "6": {20: 7.0}}


def sizes(result, key="k_b"):
    return {size for *_, size in declared(result, key)}


def weak_extra(campaign, series="1", **cells):
    """A sixth test with φ20, at 70 % of the others."""
    (row,) = campaign.copy(campaign.where(series, diameter_mm=20)[:1], "x", **cells)
    scale([row], 0.7)
    return row


@pytest.mark.parametrize("lost", [("3", 1), ("6", 2), ("5 6", 10), ("3 4", 10)])
def test_incomplete_cracked_series_do_not_fall_back_on_a_better_default(campaign, lost):
    campaign.remake(STRONG | WEAK_IN_CRACKS).drop(campaign.where(*lost[0].split())[: lost[1]])
    result = campaign.run()
    assert not result.blocked
    assert min(by_class(result, "alpha_lb", 20)[2:]) > 1.5


@pytest.mark.parametrize("series", ["1", "7", "8"])
def test_no_size_below_the_smallest_tested(campaign, series):
    campaign.drop(campaign.where(series, diameter_mm=8) + campaign.where("7", "8", diameter_mm=8) * (series == "1"))
    assert sizes(campaign.run()) == {12, 16, 20}


def test_no_seismic_size_below_the_smallest_of_s1(campaign):
    campaign.remake(seismic=True).drop(campaign.where("S1", diameter_mm=8))
    result = campaign.run()
    assert (min(sizes(result)), min(sizes(result, "k_b_seis")) > 8) == (8, True)


def test_cd_takes_the_sizes_that_it_lacks_from_hd(campaign):
    campaign.remake({"1": {8: 9.0, 12: 14.0, 20: 14.0}}, drilling=["HD", "CD"])
    scale(campaign.copy(campaign.where("1", diameter_mm=20), "c", drilling="CD"), 1.013)
    result = campaign.run()
    assert by_class(result, "k_b", 8, drilling="CD") == by_class(result, "k_b", 8)
    assert not result.blocked


def test_applying_for_100_years_does_not_hide_tests_beside_an_adopted_result(campaign):
    adopted = [{"series": 14, "source": "R", "drilling": "HD", "alpha": 1, "cv_F": 5, "alpha_p": 1}]
    campaign.remake(ratios={"14": 0.6}, adopted=adopted)
    assert reductions(campaign.run())["total"] == approx(0.6 / 0.9, rel=1e-3)


def test_an_exclusion_gives_the_values_with_its_test_counted(campaign):
    campaign.remake({"1": {8: 14.0, 12: 14.0, 20: 10.2}})
    row = weak_extra(campaign)
    counted = by_class(campaign.run(), "k_b", 20)[2]
    row["exclude"] = "Looked odd"
    result = campaign.run()
    assert by_class(result, "k_b", 20)[2] == 1 > counted
    assert f"C20/25) is {counted:g} in place of 1" in messages(result, "deviation")
    row["exclude"] = "x"
    assert "excluded with no reason" in messages(campaign.run(), "blocker")


def test_an_exclusion_that_leaves_a_gap_raises_nothing_even_with_a_waiver(campaign):
    whole = campaign.remake({"1": {8: 14.0, 12: 14.0, 20: 9.95}}).run()
    min(campaign.where("1", diameter_mm=20), key=lambda row: row["peak_load_kN"])["exclude"] = "Looked odd"
    campaign.product["waivers"] = [{"blocker": "count/HD/1/d20/B20", "reason": "Out of bars"}]
    result = campaign.run()
    assert result.eta["bond"] == whole.eta["bond"]
    assert "has no effect" in messages(result, "deviation")


@pytest.mark.parametrize(("days", "is_waived"), [(81, True), (80, False)])
def test_a_duration_can_be_waived_up_to_a_tenth(campaign, days, is_waived):
    campaign.where("17")[0]["duration_days"] = days
    campaign.product["waivers"] = [{"blocker": "duration/HD/17", "reason": "Power cut"}]
    assert campaign.run().blocked != is_waived


def test_weak_concrete_is_not_converted_upward_and_far_weaker_does_not_count(campaign):
    row = campaign.where("2")[0]
    row.update(fc_cube_MPa=55, rib_area=0.08)
    stress = row["peak_load_kN"] * 1e3 / (np.pi * row["diameter_mm"] * row["embedment_mm"])
    assert row_of(campaign.run().details, "tests", test_id=row["test_id"])["f_b"] == approx(stress)
    row["fc_cube_MPa"] = 54.9
    assert blockers(campaign.run()) == {"count/HD/2/d12/B50"}


def test_a_steel_failure_far_under_the_yield_load_is_a_contradiction(campaign):
    """φ20 yields at 157 kN or more."""
    row = weak_extra(campaign, failure_mode="s")
    row["peak_load_kN"] = 120
    assert "contradicts the bar's yield load" in messages(campaign.run(), "blocker")
    row["peak_load_kN"] = 170
    assert not campaign.run().blocked


def test_creep_counts_where_the_residual_test_broke_the_steel(campaign):
    (row,) = campaign.copy(campaign.where("14")[:1], "x", failure_mode="s", peak_load_kN=66)
    campaign.record(row, "history_file", time_h=HOURS, displacement_mm=creep(b=0.36))
    assert f"creep/HD/{row['test_id']}/50y" in blockers(campaign.run())


def test_s3_needs_splitting_failures(campaign):
    assert campaign.remake(seismic=True).run().eta["seismic_cover"][0]["reduced"]
    for row in campaign.where("S3.2"):
        row["failure_mode"] = "bbe"
    assert campaign.run().eta["seismic_cover"][0]["reduced"] is False


def installation(result):
    row = result.eta["installation"][-1]
    return row["max_embedment"], row["min_temperature"], row["max_temperature"]


def test_the_depth_and_temperatures_declared_are_those_of_three_tests(campaign):
    campaign.where("9")[0]["embedment_mm"] = 600
    campaign.where("11")[0]["temperature_C"] = 0
    campaign.where("10")[0]["temperature_C"] = 35
    assert installation(campaign.run()) == (600, 0, 35)


@pytest.mark.parametrize(("cells", "code"), [({"embedment_mm": ""}, "depth"), ({"temperature_C": 21}, "temperature")])
def test_installation_tests_with_no_depth_or_at_ambient_temperature_block(campaign, cells, code):
    for row in campaign.where("10"):
        row.update(cells)
    assert blockers(campaign.run()) == {f"{code}/HD/10"}


@pytest.mark.parametrize(
    ("failure", "stands"),
    [({"embedment_mm": 1500}, False), ({"temperature_C": 50}, False), ({}, True), ({"embedment_mm": 800}, True)],
)
def test_a_failed_installation_gives_way_only_to_a_milder_repeat(campaign, failure, stands):
    campaign.copy(campaign.where("10")[:1], "x", result="fail", **failure)
    result = campaign.run()
    assert blockers(result) == ({"failed/HD/10"} if stands else set())
    assert ("was repeated" in messages(result, "deviation")) != stands


@pytest.mark.parametrize(("share", "stands"), [(0.8, False), (0.99, True)])
def test_failed_creep_gives_way_only_to_a_repeat_at_a_reduced_load(campaign, share, stands):
    repeat = campaign.where("14", temperature_C=21)
    scale(campaign.copy(repeat, "x", s_extrapolated_50_mm=0.9), 0.93)
    for row in repeat:
        row["sustained_load_kN"] *= share
    result = campaign.run()
    assert result.blocked == stands
    assert stands or reductions(result)["total"] == approx(0.8 * 1.01, abs=0.001)


def test_robustness_at_another_embedment_blocks_until_it_is_accepted(campaign):
    for row in campaign.where("7", diameter_mm=12):
        row["embedment_mm"] *= 0.7
    result = campaign.run()
    assert blockers(result) == {"embedment/HD/7/d12/B20"}
    assert not campaign.decide(*offered(result)).blocked


@pytest.mark.parametrize("service", [[20, 35], [40, 80]])
def test_a_t3_outside_1_2_1_blocks(campaign, service):
    result = campaign.remake(temperature_range=service).run()
    assert (blockers(result), declared(result)) == ({"range"}, set())


@pytest.mark.parametrize(
    "cells",
    [{"result": "fail"}, {"stabilised": "no"}, {"s0_mm": 0}, {"duration_days": 185}, {"s_extrapolated_50_mm": 9}],
)
def test_the_register_is_held_against_the_log_beside_it(campaign, cells):
    row = campaign.remake(working_life=[50]).where("14")[0]
    campaign.record(row, "history_file", time_h=HOURS, displacement_mm=creep())
    assert not campaign.run().blocked
    row.update(cells)
    assert blockers(campaign.run()) == {f"specimen/HD/{row['test_id']}"}


def test_a_log_zeroed_after_loading_is_read_with_the_residual_tests_s0_too(campaign):
    row = campaign.remake(working_life=[50]).where("14")[0]
    campaign.record(row, load_kN=bond(peak=row["peak_load_kN"]), displacement_mm=SLIP)
    campaign.record(row, "history_file", time_h=HOURS, displacement_mm=creep(b=0.295) - 0.14)
    assert "zeroed after loading" in messages(campaign.run(), "blocker")


def test_typed_figures_that_contradict_their_row_or_their_curve_block(campaign):
    one, other = campaign.where("1")[:2]
    one.update(peak_displacement_mm=2, load_at_delta1_kN=1.1 * one["peak_load_kN"])
    campaign.record(other, load_kN=bond(peak=other["peak_load_kN"]), displacement_mm=SLIP)
    other["adhesion_displacement_mm"] = 3
    assert blockers(campaign.run()) == {f"specimen/HD/{row['test_id']}" for row in (one, other)}


def test_figures_that_repeat_beyond_chance_block(campaign):
    rows = campaign.where("7", diameter_mm=12)
    for row, load in zip(rows, (57, 57, 57, 58, 61), strict=True):  # in whole kN, that is chance
        row["peak_load_kN"] = load
    assert not campaign.run().blocked
    for row in rows:
        row["peak_load_kN"] = 57.3
    assert len(blockers(campaign.run())) == 5
    dry = campaign.remake().where("7", diameter_mm=12)
    for row, source in zip(campaign.where("8", diameter_mm=12), dry, strict=True):
        row["peak_load_kN"] = source["peak_load_kN"]
    assert len(blockers(campaign.run())) == 10


@pytest.mark.parametrize("kept", [slice(-3), slice(5, 600)])
def test_a_record_trimmed_and_used_twice_blocks(campaign, kept):
    one, other = campaign.where("7", diameter_mm=12)[:2]
    load = read(bond(peak=57), 0.03, 0.001)
    campaign.record(one, load_kN=load, displacement_mm=SLIP)
    campaign.record(other, load_kN=load[kept], displacement_mm=SLIP[kept] - SLIP[kept][0])
    assert "or a part of it" in messages(campaign.run(), "blocker")


def test_two_dial_gauges_may_read_alike(campaign):
    for row in campaign.remake(working_life=[50]).where("14")[:2]:
        campaign.record(row, "history_file", time_h=HOURS, displacement_mm=read(creep(), 0, 0.01))
    result = campaign.run()
    assert (result.blocked, "may be chance" in messages(result, "deviation")) == (False, True)


@pytest.mark.parametrize("series", ["1", "2", "3", "7", "14", "15"])
def test_one_test_at_a_stray_temperature_beside_a_full_group_blocks_nothing(campaign, series):
    whole = campaign.remake(CRACKED).run()
    scale(campaign.copy(campaign.where(series)[:1], "x", temperature_C=24.5), 1.1)
    assert campaign.run().eta == whole.eta


@pytest.mark.parametrize(
    ("series", "column", "sound", "mild"),
    [
        ("3", "crack_width_mm", 0.31, 0.2),
        ("1", "curing_time_h", 100, 200),
        ("7", "cleaning_blows", 1, 2),
        ("8", "cleaning_brushes", 0, 1),
        ("8", "saturation_days", 8, 2),
        ("14", "drill_diameter_mm", 16, 14),
        ("14", "held_mean_C", 21, 17),
        ("14", "held_min_C", 18, 12),
        ("15", "held_min_C", -20, -10),
        ("15", "held_max_C", 20, 10),
        ("16", "storage_h", 2000, 1000),
        ("17", "chloride_percent", 0.4, 0.2),
    ],
)
def test_a_condition_is_checked_where_it_is_stated_and_else_listed(campaign, series, column, sound, mild):
    instructions = {"curing_time_h": 24, "blows": 2, "brushes": 1}
    stated = {"installation": {"drill_diameter": {12: 16}}, "chloride_class": 0.4, "temperature_range": "T1"}
    rows = campaign.remake(CRACKED, instructions=instructions, **stated).where(series)

    def listed(result):
        return any(series in r["series"].split(", ") for r in result.details["to_confirm"] if column in r["stated_by"])

    assert listed(campaign.run())
    for row in rows:
        row[column] = sound
    result = campaign.run()
    assert (listed(result), result.blocked) == (False, False)
    rows[0][column] = mild
    result = campaign.run()
    assert blockers(result) == {f"specimen/HD/{rows[0]['test_id']}"}
    assert not campaign.decide(offered(result)[0]).blocked


def test_a_labs_own_words_under_such_a_heading_stay_a_remark(campaign):
    campaign.where("8")[0].update({"saturation_days": "about a week", "crack width": "none"})
    assert "crack width, saturation_days" in messages(campaign.run(), "note")


def test_an_adopted_result_holds_for_its_own_sizes_and_temperatures(campaign):
    figures = {"source": "R", "drilling": "HD", "alpha": 1, "cv_F": 5}
    campaign.remake(working_life=[50], adopted=[figures | {"series": 7}])
    assert "adopted.diameters" in campaign.run().details["to_confirm"][-1]["stated_by"]
    campaign.product["adopted"][0]["diameters"] = [10, 16]
    assert len(sizes(campaign.run())) == 5  # its own tests reach further
    campaign.drop(campaign.where("7"))
    assert sizes(campaign.run()) == {10, 12, 16}
    campaign.remake(working_life=[50]).drop(campaign.where("14"))
    campaign.product["adopted"] = [figures | {"series": 14, "alpha_p": 1, "temperature_range": "T1"}]
    assert blockers(campaign.run()) == {"adopted/HD/14/range"}


@pytest.mark.parametrize("cells", [{"s_extrapolated_50_mm": 9}, {"stabilised": "no"}, {"result": "fail"}])
def test_a_steel_failure_does_not_erase_a_failure_in_the_register(campaign, cells):
    campaign.copy(campaign.where("14")[:1], "x", failure_mode="s", peak_load_kN=66, **cells)
    assert not declared(campaign.run())


def test_cd_does_not_borrow_an_installation_in_which_it_failed(campaign):
    rows = campaign.remake(drilling=["HD", "CD"]).where("9")
    campaign.copy(rows, "f", drilling="CD", result="fail")
    campaign.copy(rows, "r", drilling="CD", diameter_mm=16)
    assert max(size for drilling, _, size in declared(campaign.run()) if drilling == "CD") == 16


def test_a_single_test_with_a_larger_bar_sets_neither_depth_nor_temperature(campaign):
    campaign.copy(campaign.where("9"), "x", diameter_mm=16, embedment_mm=400, temperature_C=5)
    campaign.drop(campaign.where("9", diameter_mm=20)[1:])
    row = row_of(campaign.run().eta, "installation", diameter=16)
    assert (row["max_embedment"], row["min_temperature"]) == (400, 5)


def test_the_worst_test_cannot_be_excluded_as_a_mistake_of_unit(campaign):
    row = campaign.where("7", diameter_mm=12)[0]
    row.update(peak_load_kN=0.25 * row["peak_load_kN"], exclude="Looked odd")
    campaign.product["waivers"] = [{"blocker": "count/HD/7/d12/B20", "reason": "Out of bars"}]
    assert blockers(campaign.run()) == {"scatter/HD/7/d12/B20"}
