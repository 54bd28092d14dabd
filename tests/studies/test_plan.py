import math
from collections import Counter

import pytest
from openpyxl import load_workbook

import assess
from assess.report.workbook.register import render_register
from tests.builder import blockers, messages, row_of, rows_of


def planned(campaign):
    return assess.plan(campaign.write())


def from_product_alone(campaign):
    (campaign.write() / "tests.csv").unlink()
    return assess.plan(campaign.folder)


def test_the_count_of_table_a1_by_hand(campaign):
    """Five sizes ask for three (Table A.2). T2 adds series 1 and 14 at 50 °C; series 15 needs series 2 with φ12."""
    plan = from_product_alone(campaign)
    required = {"1": 20, "2": 10, "7": 15, "8": 15, "9": 3, "10": 3, "11": 3, "12": 5, "14": 10, "15": 5, "16": 30}
    assert Counter(row["series"] for row in plan.added) == required | {"17": 3} | dict.fromkeys("3456", 5)
    assert (plan.count("required", "missing"), plan.count("optional", "missing")) == (122, 20)
    assert plan.blockers == []


def test_cd_rests_on_hd_and_cast_in_bars_are_planned_once(campaign):
    plan = from_product_alone(campaign.remake(drilling=["HD", "CD", "DD"], seismic=True))
    assert {row["drilling"] for row in plan.added} == {"HD", "DD"}
    assert sum(row["series"] == "S3.1" for row in plan.added) == 3
    assert len({row["test_id"] for row in plan.added}) == len(plan.added)


def test_the_workbook_is_a_register_that_needs_no_more_rows(campaign):
    plan = from_product_alone(campaign.remake(fire=True, seismic=True))
    (campaign.folder / "tests.xlsx").write_bytes(render_register(plan))
    again = assess.plan(campaign.folder)
    assert (again.added, again.programme) == ([], plan.programme)
    sheet = load_workbook(campaign.folder / "tests.xlsx")["Register"]
    lists = {
        sheet[str(rule.sqref).split(":")[0]].offset(-1).value: rule for rule in sheet.data_validations.dataValidation
    }
    assert lists["result"].formula1 == '"pass,fail"'
    assert {name for name, rule in lists.items() if rule.type == "list"} >= {"series", "concrete", "failure_mode"}


def test_mid_campaign_the_workbook_keeps_every_result_and_text(campaign):
    campaign.drop(campaign.where("7", diameter_mm=8)[:2])
    campaign.rows[0] |= {"test_id": "=1+1", "operator": "+49"}
    before, plan = campaign.run(), planned(campaign)
    assert [(row["series"], row["batch"]) for row in plan.added if row["series"] not in "3456"] == [("7", "B20")] * 2
    (campaign.folder / "tests.csv").unlink()
    (campaign.folder / "tests.xlsx").write_bytes(render_register(plan))
    assert rows_of(assess.run(campaign.folder).details, "tests", counts=True) == before.details["tests"]


def test_a_second_batch_needs_its_own_five_tests(campaign):
    for row in campaign.where("12")[:2]:
        row["batch"] = "other"
    assert Counter(row["batch"] for row in planned(campaign).added if row["series"] == "12") == {"other": 3, "B20": 2}


def test_a_size_chosen_in_the_register_is_kept(campaign):
    campaign.rows = [{"test_id": "mine", "series": "7", "drilling": "HD", "diameter_mm": 16}]
    assert Counter(r["diameter_mm"] for r in planned(campaign).added if r["series"] == "7") == {8: 5, 16: 4, 20: 5}


def test_other_blockers_are_listed(campaign):
    campaign.where("9")[0]["result"] = "fail"
    assert ["HD-9-d20-01" in message for message in planned(campaign).blockers] == [True]


def test_sustained_loads_by_hand(campaign):
    """(2.1): 0.55 · 9 · π · 12 · 120 · (24/20)^0.3, and (2.3): 0.4 · 18.4 · π · 12 · 84 · (50/50)^0.3."""
    campaign.remake({"1": {8: 9.0, 12: 9.0, 20: 9.0}}).drop(campaign.where("14", "15"))
    campaign.rows.append({"test_id": "next", "series": "14", "drilling": "HD", "diameter_mm": 12, "concrete": "C20/25"})
    campaign.rows[-1]["fc_cube_MPa"] = 30
    tables = planned(campaign).as_json()
    expected = 0.55 * 9 * math.pi * 12 * 120 * 1.2**0.3 / 1e3
    assert expected - 0.002 <= row_of(tables, "sustained", test_id="next")["N_sust_kN"] <= expected + 0.012
    assert row_of(tables, "sustained", series="15", fc_cube=60)["N_sust_kN"] == 23.31


def test_the_levels_follow_from_the_cast_in_bars(campaign):
    """The synthetic bars peak at 0.5 mm, so s_max = 2 · 0.5 (2.2.5.2)."""
    campaign.remake(seismic=True, drilling=["HD", "DD"]).drop(
        campaign.where("S3.2") + campaign.where("S3.1", drilling="DD")
    )
    levels = [row["slip_mm"] for row in rows_of(planned(campaign).as_json(), "slips", series="S3.2", drilling="DD")]
    assert levels == pytest.approx([0.05, 0.1, 0.15, 0.25, 0.375, 0.5, 0.75, 1])
    campaign.drop(campaign.where("S3.1"))
    assert {row["slip_mm"] for row in rows_of(planned(campaign).as_json(), "slips", series="S3.2")} == {None}


@pytest.mark.parametrize("kept", [slice(0), slice(0, 20, 6), slice(0, 4), slice(12, 20)])
def test_running_the_fire_loads_closes_every_gap(campaign, kept):
    tests = campaign.remake(fire=True).where("18")
    campaign.drop([row for row in tests if row not in tests[kept]])
    for run in range(2):  # the first loads show where the temperatures lie
        for number, load in enumerate(planned(campaign).fire):
            cells = {"sustained_load_kN": load["load_kN"], "rib_area": load["rib_area"], "failure_time_min": ""}
            campaign.copy(tests[:1], f"-{run}-{number}", theta_failure_C=math.log(22 / load["f_b_t"]) / 0.014, **cells)
    result = campaign.run()
    assert not blockers(result)
    assert "gaps" not in messages(result, "deviation")
    assert planned(campaign).fire == []
    assert len(campaign.where("18")) <= 21


def test_a_smaller_size_that_goes_deeper_gets_installation_tests_of_its_own(campaign):
    depths = {8: 800, 10: 1000, 12: 2000, 16: 2000, 20: 1000}
    result = campaign.remake(max_embedment=depths).run()
    assert {(row["diameter_mm"], row["embedment_mm"]) for row in campaign.where("9")} == {(16, 2000), (20, 1000)}
    assert {row["diameter"]: row["max_embedment"] for row in result.eta["installation"]} == depths
    campaign.drop(campaign.where("9", diameter_mm=16))
    assert row_of(planned(campaign).as_json(), "programme", series="9", diameter=16)["missing"] == 3
    for row in campaign.where("9"):
        row["embedment_mm"] = 2000
    assert row_of(planned(campaign).as_json(), "programme", series="9", diameter=16)["missing"] == 0
