"""Records that are found by the pattern of their names."""

import csv

import pytest

import assess
from assess.campaign import staging
from assess.campaign.folder import describe
from assess.synthetic.generator import register_csv
from tests.builder import messages

PRODUCT = (
    "format: 1\nname: Synthetic\ndiameters: 12\ndrilling: HD\ninstallation_temperature: [5, 40]\nmax_embedment: 500\n"
)
ROW = {"diameter_mm": 12, "embedment_mm": 120, "concrete": "C20/25", "fc_cube_MPa": 30, "rib_area": 0.08}
CURVE = b"load_kN,displacement_mm\n0,0\n40,0.5\n56,1\n40,1.5\n20,2\n"


@pytest.fixture
def lay_out(tmp_path):
    def write(tests, files, pattern="records/{test_id}.*", more=""):
        folder = tmp_path / "archive/campaign"
        rows = [
            ROW | {"test_id": test, "series": "1", "drilling": "HD"} | (tests[test] if isinstance(tests, dict) else {})
            for test in tests
        ]
        product = f"{PRODUCT}records:\n  pattern: '{pattern}'\n{more}".encode()
        for name, content in (
            {"product.yaml": product, "tests.csv": register_csv(rows)} | dict.fromkeys(files, CURVE)
        ).items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
        return folder

    return write


def found(folder):
    description = describe(folder)
    assert description.problems == []
    return {(s.test_id, s.column): s.file for s in description.sources}, list(description.surroundings.unclaimed)


def test_the_example_gives_the_same_values_without_its_paths(tmp_path):
    assess.init(tmp_path, example=True)
    expected = assess.run(tmp_path)
    with (tmp_path / "tests.csv").open(encoding="utf-8") as file:
        rows = [row | {"file": "", "history_file": ""} for row in csv.DictReader(file)]
    (tmp_path / "tests.csv").write_bytes(register_csv(rows))
    result = assess.run(tmp_path)
    assert (result.eta, result.blocked) == (expected.eta, False)
    assert (result.details["tests"], result.findings) == (expected.details["tests"], expected.findings)


@pytest.mark.parametrize("pattern", ["records/{test_id}.*", "records/{test_id}*", "Records\\*{test_id}*.csv"])
def test_an_id_claims_no_file_of_a_longer_one(lay_out, pattern):
    files = [f"records/{name}.csv" for name in ("A-1.2", "A-1.3", "A-10", "BA-1", "a-2")]
    own, unclaimed = found(lay_out(["A-1", "A-1.2", "A-2"], files, pattern))
    assert own == {("A-1.2", "file"): files[0], ("A-2", "file"): files[4]}
    assert unclaimed == files[1:4]


@pytest.mark.parametrize(
    ("pattern", "file"),
    [
        ("{test_id}.*", "A-1.TRA"),
        ("records/{series}/{test_id}.*", "records/1/A-1.txt"),
        ("records/**/{test_id}_*.csv", "records/2025/03/A-1_rig2.csv"),
        ("records/{test_id}/curve.csv", "records/A-1/curve.csv"),
    ],
)
def test_other_ways_to_file_records(lay_out, pattern, file):
    assert found(lay_out(["A-1"], [file], pattern)) == ({("A-1", "file"): file}, [])


def test_litter_is_neither_a_record_nor_listed(lay_out):
    beside = "A-1.JPG A-1.pdf ~$A-1.xlsx ._A-1.csv .~lock.A-1.csv# A-1.csv.bak A-1.zs2 Thumbs.db A-2.png A-2.zs2"
    folder = lay_out(["A-1", "A-2"], [f"records/{name}" for name in ("A-1.csv", *beside.split())])
    assert found(folder) == ({("A-1", "file"): "records/A-1.csv"}, ["records/A-2.zs2"])
    assert [test["left_out"] for test in assess.run(folder).details["tests"]] == [None, "no result yet"]


def test_two_files_are_an_error_until_the_row_names_one(lay_out, command):
    files = ["records/A-1.csv", "records/A-1.txt"]
    (problem,) = describe(lay_out(["A-1"], files)).problems
    assert (problem.row, problem.message) == (2, "2 files fit the pattern: records/A-1.csv, records/A-1.txt")
    folder = lay_out({"A-1": {"file": "Records\\A-1.txt"}}, files)
    assert found(folder) == ({("A-1", "file"): files[1]}, files[:1])
    assert "records/A-1.csv" in command("check", folder).out


def test_a_file_that_fits_two_tests_is_an_error(lay_out):
    (problem,) = describe(lay_out(["A-1", "B-1"], ["records/A-1 B-1.csv"], "records/*{test_id}*")).problems
    assert "fits A-1 (`file`) and B-1 (`file`)" in problem.message


def test_a_log_counts_only_once_its_test_has_ended(lay_out):
    tests = {"C": {"series": "14"}, "F": {"series": "15"}, "K": {"series": "17"}}
    logs = ["records/C-history.csv", "records/F_cycles.csv", "records/K.csv"]
    folder = lay_out(tests, logs)
    assert found(folder) == ({}, [])
    assert "still running, and may yet fail: C, F, K" in messages(assess.run(folder), "blocker")
    tests["F"]["failure_mode"], tests["K"]["result"] = "bb", "pass"
    own, _ = found(lay_out(tests, ["records/C.csv"]))
    assert list(own.values()) == ["records/C.csv", *logs]


def test_a_test_that_was_run_does_not_drop_out_with_a_misnamed_record(lay_out):
    folder = lay_out({"A-05": {}, "A-06": {}}, ["records/A-05.csv", "records/A-6.csv"])
    assert "No test claims these files" in messages(assess.run(folder), "deviation")
    (problem,) = describe(lay_out({"A-05": {}, "A-06": {"failure_mode": "bb"}}, [])).problems
    assert (problem.test_id, "so it was run" in problem.message) == ("A-06", True)


def test_logs_may_have_a_pattern_of_their_own(lay_out):
    folder = lay_out(
        {"C": {"series": "14"}}, ["records/C.csv", "logs/C.dat"], more="  history_pattern: logs/{test_id}.*"
    )
    assert found(folder) == ({("C", "file"): "records/C.csv", ("C", "history_file"): "logs/C.dat"}, [])


@pytest.mark.parametrize(
    ("pattern", "words"),
    [("records/*.csv", "lacks {test_id}"), ("{id}.csv", "no known name"), ("../{test_id}.*", "outside the campaign")],
)
def test_a_pattern_that_cannot_work_is_refused(lay_out, pattern, words):
    assert [words in problem.message for problem in describe(lay_out(["A-1"], [], pattern)).problems] == [True]


@pytest.mark.parametrize("name", ["A-2.csv", "stray.csv"])
@pytest.mark.parametrize("root", ["records", "../../rig"])
def test_verify_and_the_archive_notice_a_new_file(lay_out, tmp_path, root, name):
    folder = lay_out(["A-1", "A-2"], [f"{root}/A-1.csv"], root + "/{test_id}.*", "  folders: [../../rig]")

    def assessed():
        return assess.run_archive(folder.parent, tmp_path / "out", ["json"], jobs=1)[0].was_assessed

    assert (assessed(), assessed(), assess.verify(folder, tmp_path / "out/campaign").agree) == (True, False, True)
    (folder / root / name).write_bytes(CURVE.replace(b"56", b"55"))
    assert not assess.verify(folder, tmp_path / "out/campaign").agree
    assert assessed()


def test_the_pipeline_refuses_a_folder_in_which_it_would_see_no_new_file(lay_out):
    folder = lay_out(["A-1"], ["../rig/A-1.csv"], "../rig/{test_id}.*", "  folders: [../rig]")
    with pytest.raises(assess.InputError, match="does not see new files"):
        staging.list_sources(folder, "tests.csv", "../rig")


def test_results_inside_the_campaign_are_no_strays(lay_out):
    folder = lay_out(["A-1"], ["A-1/curve.csv"], "{test_id}/curve.*")
    assess.write(assess.run(folder), folder / "results", ["json"])
    assert assess.verify(folder, folder / "results").agree
