"""Doubts and decisions, from the finding's printed entry to the tables. Expected values are those of the clean twin."""

import io
import zipfile

import numpy as np
import openpyxl
import pytest
from pytest import approx

import assess
from assess.validation.cases.records.rough.rig import HOURS, SLIP, bond, creep, put, read
from tests.builder import blockers, by_class, declared, messages, offered, row_of

HOURS = np.append(HOURS, np.arange(96, 186) * 24.0)


def pulled(campaign, row, spoil=lambda load, slip: (load, slip), peak_at=1.0):
    load, slip = spoil(bond(peak_at=peak_at, peak=row["peak_load_kN"]), SLIP)
    campaign.record(row, load_kN=load, displacement_mm=slip)
    return row


def preloaded(load, slip):
    return np.append(np.full(30, 2.0), load + 2), np.append(np.zeros(30), slip)


def near_a_step(campaign):
    """φ8 has 9.7 N/mm² and misses the step of 10, which 2 kN more would reach."""
    campaign.remake({"1": {8: 9.7, 12: 14.0, 20: 14.0}})
    truth = by_class(campaign.run(), "k_b", 8)
    for row in campaign.where("1", diameter_mm=8):
        pulled(campaign, row, preloaded)
    return truth


def logged(campaign, slip, hours=HOURS):
    row = campaign.where("14", temperature_C=21)[0]
    campaign.record(row, "history_file", time_h=hours, displacement_mm=slip)
    return row


def figure(result, row, key="N_u_kN"):
    return row_of(result.details, "tests", test_id=row["test_id"])[key]


def test_two_readings_that_declare_the_same_are_a_deviation(campaign):
    pulled(campaign, campaign.where("2")[0], preloaded)
    result = campaign.run()
    assert not result.blocked
    assert "pre-load or an offset" in messages(result, "deviation")


def test_two_readings_that_differ_block_those_values_until_they_are_settled(campaign):
    truth = near_a_step(campaign)
    result = campaign.run()
    assert {size for *_, size in declared(result)} == {12, 16, 20}
    result = campaign.decide(*(entry for entry in offered(result) if "it is an offset" in entry))
    assert not result.blocked
    assert by_class(result, "k_b", 8) == truth
    assert {row["without"] for row in result.details["without_decisions"]} == {None}


def test_a_decision_can_be_withdrawn_or_replaced_and_lapses_with_its_record(campaign):
    row = pulled(campaign, campaign.where("2")[0], preloaded)
    raw = figure(campaign.run(), row)
    assert figure(campaign.decide(campaign.entry(row, "zero", load_kN=2)), row) == approx(raw - 2)
    assert figure(campaign.decide(campaign.entry(row, "zero", load_kN=1)), row) == approx(raw - 1)
    assert figure(campaign.decide(campaign.entry(row, "withdraw", entry=2)), row) == approx(raw - 2)
    campaign.records[row["file"]] += b"\n1,4.1"
    result = campaign.run()
    assert figure(result, row) == raw
    assert [each["state"] for each in result.details["decisions"]] == ["lapsed", "withdrawn", "withdraws another"]
    assert "has lapsed, as its record has changed" in messages(result, "deviation")


@pytest.mark.parametrize(
    "decision",
    [
        ("zero", {"load_kN": -5}),
        ("zero", {"displacement_mm": 0.1}),
        ("step", {"sample": 100, "displacement_mm": 0.005}),
        ("step", {"sample": 9999, "displacement_mm": 0}),
        ("step", {"sample": 100, "displacement_mm": 0.5}),
        ("cut", {"samples": [1, 900]}),
        ("drop", {"channel": "load"}),
        ("adhesion", {"displacement_mm": 1.4}),
    ],
)
def test_a_decision_that_the_record_cannot_bear_blocks(campaign, decision):
    row = pulled(campaign, campaign.where("1")[0])
    assert blockers(campaign.decide(campaign.entry(row, decision[0], **decision[1]))) == {
        f"specimen/HD/{row['test_id']}"
    }


def test_slack_comes_off_the_delta_1_rule_by_a_decision_alone(campaign):
    row = campaign.where("7")[0]
    peak = row["peak_load_kN"]
    pulled(campaign, row, lambda n, s: (np.append([0] * 20, n), np.append(np.linspace(0, 0.3, 20), s + 0.3)), 2.0)
    result = campaign.run()
    assert figure(result, row) == approx(bond(1.2, 2.0, peak), rel=1e-3)
    assert figure(campaign.decide(*offered(result, "deviation")), row) == approx(bond(1.5, 2.0, peak), rel=1e-3)


def test_a_stretch_can_be_cut(campaign):
    row = campaign.where("7")[0]
    peak = row["peak_load_kN"]
    pulled(campaign, row, lambda load, slip: (load * (1 + 0.2 * np.exp(-(((slip - 0.6) / 0.04) ** 2))), slip))
    assert figure(campaign.decide(campaign.entry(row, "cut", samples=[95, 145])), row) == approx(peak)


def test_a_stiff_curve_is_told_and_its_loss_of_adhesion_can_be_placed(campaign):
    row = campaign.where("1", diameter_mm=12, temperature_C=21)[0]
    campaign.record(row, load_kN=np.interp(SLIP, [0, 0.02, 0.8, 1, 4], [0, 23, 66, 68, 30]), displacement_mm=SLIP)
    result = campaign.run()
    assert "at about 0.3 N_u" in messages(result, "deviation")
    (entry,) = offered(result, "deviation")
    assert (
        figure(campaign.decide(entry.replace('displacement_mm: ""', "displacement_mm: 0.8")), row, "N_u_adh_kN") == 66
    )


def test_the_window_can_be_chosen_but_not_under_the_least(campaign):
    row = logged(campaign, read(creep(HOURS), 5e-5))
    result = campaign.decide(campaign.entry(row, "window", from_day=30))
    fit = row_of(result.details, "creep", test_id=row["test_id"], working_life=50)
    assert (fit["window_from_day"], fit["least_window_from_day"]) == (30, 165)
    assert "under the EAD's least" in messages(campaign.decide(campaign.entry(row, "window", from_day=175)), "blocker")


def test_an_extrapolation_within_its_uncertainty_of_the_limit_asks_for_the_window(campaign):
    row = logged(campaign, read(creep(HOURS), 0.004))
    fit = row_of(campaign.run().details, "creep", test_id=row["test_id"], working_life=100)
    for reference in campaign.where("1", diameter_mm=12, temperature_C=21):
        reference["adhesion_displacement_mm"] = fit["s_extrapolated_mm"] + fit["s_uncertainty_mm"] / 2
    result = campaign.run()
    assert blockers(result) == {f"window/HD/{row['test_id']}/100y"}
    assert not campaign.decide(*offered(result)).blocked


@pytest.mark.parametrize(("surge", "is_arguable"), [(0.005, True), (0.08, False)])
def test_stabilisation_is_for_the_eye_only_near_the_limit(campaign, surge, is_arguable):
    row = logged(campaign, creep(HOURS) + surge * np.maximum(HOURS / HOURS[-1] * 2 - 1, 0))
    assert "has not stabilised" in messages(campaign.run(), "blocker")
    result = campaign.decide(campaign.entry(row, "stabilised", verdict="yes"))
    assert ("has not stabilised" in messages(result, "blocker")) != is_arguable


def test_a_sound_log_can_be_judged_unstable(campaign):
    row = logged(campaign, creep(HOURS))
    assert "as A. Tester has decided" in messages(
        campaign.decide(campaign.entry(row, "stabilised", verdict="no")), "blocker"
    )


@pytest.mark.parametrize(
    "decision",
    [
        ("exclude", {}),
        ("cut", {"samples": [108, len(HOURS)], "record": "history_file"}),
        ("window", {"from_day": 0.04}),
    ],
)
def test_no_decision_lifts_a_failed_criterion(campaign, decision):
    campaign.copy(campaign.where("14", temperature_C=21)[:1], "x", peak_load_kN=61.3)
    row = logged(campaign, creep(HOURS) + 0.2 * np.maximum(HOURS / 24 - 100, 0) ** 2 / 85**2)
    result = campaign.decide(campaign.entry(row, decision[0], **decision[1]))
    assert not declared(result)


def test_failed_creep_stands_where_its_specimen_has_no_residual_load(campaign):
    campaign.copy(campaign.where("14", temperature_C=21)[:1], "x")
    logged(campaign, creep(HOURS, b=0.36)).update(peak_load_kN="")
    assert "No decision lifts" in messages(campaign.decide(*offered(campaign.run())), "blocker")


def test_a_misspelt_departure_is_told(campaign):
    result = campaign.decide(campaign.entry(campaign.where("7")[0], "accept", departure="embedmnt"))
    assert "has no departure `embedmnt`" in messages(result, "deviation")


def test_a_dropped_thermocouple_gives_no_hotter_failure(campaign):
    row, n = campaign.remake(fire=True).where("18")[8], np.arange(106)
    load = np.where(n <= 100, row["sustained_load_kN"], 0.1)
    campaign.record(row, time_s=10 * n, load_kN=load, tc1_C=21 + 1.2 * n, tc2_C=put(21 + 1.05 * n, slice(70, None), 0))
    result = campaign.run()
    assert blockers(result) == {"count/HD/18"}
    assert figure(campaign.decide(*offered(result)), row, "theta_failure") == approx(141 / 3 + 2 * 126 / 3)


def test_every_report_lists_the_decisions_and_verify_sees_the_file(campaign, tmp_path):
    near_a_step(campaign)
    assess.write(campaign.run(), tmp_path / "before", ["json"])
    result = campaign.decide(*(entry for entry in offered(campaign.run()) if "it is an offset" in entry))
    assert assess.verify(campaign.folder, tmp_path / "before").files == [("review.yaml", "added")]
    assess.write(result, tmp_path, ["html", "xlsx", "docx"])
    annex = zipfile.ZipFile(tmp_path / "eta-annex.docx").read("word/document.xml").decode()
    for text in ((tmp_path / "report.html").read_text(encoding="utf-8"), annex):
        assert all(words in text for words in ("As the plot shows", "Without the decisions, these values would differ"))
    book = openpyxl.load_workbook(io.BytesIO((tmp_path / "assessment.xlsx").read_bytes()))
    assert (book["Decisions"].max_row, book["Without decisions"].max_row > 1) == (6, True)
    assert assess.verify(campaign.folder, tmp_path).agree


def test_the_commands_print_whole_entries(campaign, command, tmp_path):
    near_a_step(campaign)
    entry = offered(campaign.run())[0]
    assert entry in command("run", campaign.folder, "--out", tmp_path / "out", "--formats", "json").out.splitlines()
    status, out, _ = command("review", campaign.folder, "HD-1-d8-01")
    assert (status, entry in out.splitlines(), "decision: adhesion" in out) == (0, True, True)
    assert "Did you mean HD-1-d8-01" in command("review", campaign.folder, "HD-1-d8-01x").err
