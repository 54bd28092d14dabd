"""The mappings for awkward files, through whole campaigns and the commands."""

import json

import numpy as np
import pytest

from assess.campaign.staging import list_sources, pack_records, unpack_campaign
from assess.inputs.problems import InputError
from assess.validation.cases.records.exports.sample import pull, text_of
from tests.builder import messages, row_of
from tests.labfiles.sample import line_in, with_cells

LOAD_TIME, HEAT_TIME = np.arange(0, 1300.0, 2), np.arange(0, 1500.0, 30)
FAILURE = 1198  # the last second at the load
THETA = 21 + FAILURE / 10


def stamps(seconds, date="2025-03-04 "):
    return [f"{date}{9 + s // 3600:02.0f}:{s // 60 % 60:02.0f}:{s % 60:02.0f}" for s in seconds]


def result_of(campaign, row, key):
    return row_of(campaign.run().details, "tests", test_id=row["test_id"])[key]


def test_specimens_under_one_another_and_channels_in_rows(campaign, command):
    rows = campaign.where("1", diameter_mm=12)[:3]
    tests = [pull(peak=row["peak_load_kN"], at=0.8 + n / 10) for n, row in enumerate(rows)]
    for row in rows:
        campaign.record(row, load_kN=[0])
    rows[0]["file"] = rows[1]["file"] = "lab's day.csv"
    campaign.records = {
        "lab's day.csv": "".join(text_of("Time [s];Load [kN];Slip [mm]", *test) for test in tests[:2]).encode(),
        rows[2]["file"]: text_of("", *zip(*tests[2], strict=True), separator=" ").encode(),
    }
    first, second, turned = (line_in(str(problem)) for problem in campaign.problems())
    turned |= {"load": {"column": 2, "unit": "kN"}, "displacement": {"column": 3, "unit": "mm"}}
    campaign.product["records"] = {"channels": [first, second | {"specimen": 2}, turned]}
    peaks = [load.max() for _, load, _ in tests]
    assert [result_of(campaign, row, "N_u_kN") for row in rows] == pytest.approx(peaks)
    assert command("check", campaign.folder).status == 0
    product = ("--product", campaign.folder / "product.yaml", "--json")
    for row, peak in zip(rows, peaks, strict=True):
        shown = command("curve", campaign.folder / row["file"], *product, "--test", row["test_id"])
        assert json.loads(shown.out)["peak_load_kN"] == pytest.approx(peak)
    assert "--test" in command("curve", campaign.folder / rows[0]["file"], *product).err


@pytest.fixture
def heated(campaign):
    """A heating test in two files. The bar warms by 6 K a minute from the start of the load's log."""
    campaign.remake(curve=("exponential", 30, 0.015, 300), fire=True)
    row = next(row for row in campaign.where("18") if row.get("sustained_load_kN"))
    campaign.record(row, load_kN=[0])

    def write(load_time=LOAD_TIME, heat_time=HEAT_TIME, late=0, change=lambda heat: heat):
        load = row["sustained_load_kN"] * (LOAD_TIME <= FAILURE)
        heat = 21 + np.maximum(HEAT_TIME + late, 0) / 10
        campaign.records[row["file"]] = text_of("Time [s];Load [kN]", load_time, load).encode()
        columns = heat_time, change(heat), heat, heat + 50
        campaign.records["tc.csv"] = text_of("Time [s];TC1 [°C];TC2 [°C];Furnace [°C]", *columns).encode()
        return row

    return write


@pytest.mark.parametrize("late", [0, 60, -120])
def test_thermocouples_are_joined_by_a_stated_offset(campaign, heated, command, late):
    row = heated(late=late)
    campaign.product["records"] = {"channels": [line_in(str(campaign.problems()[0])) | {"temperature_file": "tc.csv"}]}
    line = line_in(str(campaign.problems()[0]))
    assert line["time_offset_s"] == "SECONDS"
    campaign.product["records"]["channels"].append(line | {"time_offset_s": late})
    result = campaign.run()
    assert row_of(result.details, "tests", test_id=row["test_id"])["theta_failure"] == pytest.approx(THETA)
    assert row_of(result.details, "inputs", path="tc.csv")["sha256"]
    assert "a minute of error in that is 6 K" in str(messages(result, "deviation"))
    shown = command(
        "curve", campaign.folder / row["file"], "--kind", "heating", "--product", campaign.folder / "product.yaml"
    )
    assert (shown.status, "tc.csv" in shown.out) == (0, True)


@pytest.mark.parametrize(("date", "behind"), [("2025-03-04 ", 0), ("", 0), ("04.03.2025 ", 45)])
def test_thermocouples_are_joined_by_the_clocks(campaign, heated, command, date, behind):
    row = heated(stamps(LOAD_TIME + 600), stamps(HEAT_TIME + 500 - behind, date), late=-100)
    row |= {"temperature_file": "tc.csv"} | ({"time_offset_s": behind} if behind else {})
    assert result_of(campaign, row, "theta_failure") == pytest.approx(THETA)
    assert command("check", campaign.folder).status == 0
    product = ("--product", campaign.folder / "product.yaml")
    shown = command("curve", campaign.folder / row["file"], "--kind", "heating", "--json", *product)
    assert json.loads(shown.out)["channels"]["tc1"] == "TC1 in tc.csv"


def test_an_offset_that_overrides_a_shared_elapsed_time_is_told(campaign, heated):
    row = heated(heat_time=HEAT_TIME + 100)
    row |= {"temperature_file": "tc.csv", "time_offset_s": 0}
    assert "the offset is 100 s" in messages(campaign.run(), "deviation")


def test_a_reading_after_the_failure_does_not_raise_its_temperature(campaign, heated):
    row = heated(change=lambda heat: heat + 40 * (HEAT_TIME > FAILURE))
    row |= {"temperature_file": "tc.csv", "time_offset_s": 0}
    assert result_of(campaign, row, "theta_failure") == pytest.approx(THETA)


@pytest.mark.parametrize(
    ("files", "offset", "words"),
    [
        ({}, -400, "no reading on both sides of the failure"),
        ({"change": lambda heat: with_cells(heat, slice(35, None), "OPEN")}, 0, "no reading on both sides"),
        ({"load_time": stamps(LOAD_TIME), "heat_time": stamps(HEAT_TIME + 3600)}, None, "no reading on both sides"),
        ({"load_time": stamps(LOAD_TIME + 200), "heat_time": stamps(HEAT_TIME)}, None, "heated before"),
        ({"load_time": stamps(LOAD_TIME)}, None, "do not both have clock times"),
    ],
)
def test_a_join_that_the_files_do_not_bear_is_refused(campaign, heated, files, offset, words):
    heated(**files).update({"temperature_file": "tc.csv"} | ({} if offset is None else {"time_offset_s": offset}))
    (problem,) = campaign.problems()
    assert words in problem.message


def test_temperatures_need_a_load_to_be_joined_to(campaign, heated):
    heated().update(file="", temperature_file="tc.csv", theta_failure_C=140)
    assert [problem.column for problem in campaign.problems()] == ["file"]


def test_the_file_of_the_thermocouples_alone_is_told_where_it_belongs(campaign, heated):
    heated()["file"] = "tc.csv"
    assert line_in(str(campaign.problems()[0]))["temperature_file"] == "tc.csv"


@pytest.mark.parametrize("decision", [{"decision": "exclude"}, {"decision": "drop", "channel": "oven"}])
@pytest.mark.parametrize("changed", ["file", "offset"])
def test_a_decision_lapses_with_the_second_file_or_the_join(campaign, heated, decision, changed):
    row = heated()
    row |= {"temperature_file": "tc.csv", "time_offset_s": 0}
    decided = campaign.decide(campaign.entry(row, **decision))
    assert [each.state for each in decided.assessment.campaign.decisions()] == ["in force"]
    heated(late=5) if changed == "file" else row.update(time_offset_s=5)
    assert [each.state for each in campaign.run().assessment.campaign.decisions()] == ["lapsed"]


def test_the_pipeline_watches_and_packs_the_second_file(campaign, heated, tmp_path):
    row = heated()
    row |= {"temperature_file": "tc.csv", "time_offset_s": 0}
    folder = campaign.write()
    with pytest.raises(InputError, match=r"tc\.csv.*lies outside"):
        list_sources(folder, "tests.csv", row["file"])
    (sources := tmp_path / "sources.json").write_bytes(list_sources(folder, "tests.csv", "."))
    (packed := tmp_path / "records.zip").write_bytes(pack_records(folder, sources))
    staged, direct = unpack_campaign(folder, packed), campaign.run().assessment.campaign
    assert staged.inputs == direct.inputs
    assert staged.records.fingerprints(row["test_id"]) == direct.records.fingerprints(row["test_id"])
