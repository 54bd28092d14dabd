"""The result follows the files, and is always that of `assess run`."""

import os

import pytest

import assess
from assess import InputError
from assess.workbench.desk import board, product
from assess.workbench.desk.documents import write_documents
from tests.workbench.bench import contents, desk_on, lay_out

RECORD = "records/HD-1-d12-01.csv"


def change(path, old, new):
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new, 1))


def followed(desk):
    desk._next_look = 0
    desk.follow()
    return desk.state


def test_a_save_is_followed_and_only_what_changed_is_read_again(desk, folder):
    before = desk.state.assessed.result.assessment.campaign.records.by_test
    change(folder / "tests.csv", b"B20", b"B21")
    change(folder / RECORD, b"Synthetic", b"synthetic")
    result = followed(desk).assessed.result
    assert result.json_files() == assess.run(folder).json_files()
    after = result.assessment.campaign.records.by_test
    assert [key for key in before if before[key] is not after[key]] == [("HD-1-d12-01", "file")]


@pytest.mark.skipif(os.name == "nt", reason="a file there has no time of its last change of status")
def test_a_record_that_is_changed_with_its_size_and_date_kept_is_noticed(desk, folder):
    status = (folder / RECORD).stat()
    change(folder / RECORD, b"Synthetic", b"synthetic")
    os.utime(folder / RECORD, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert followed(desk).assessed.result.assessment.campaign.inputs[RECORD] == contents(folder)[RECORD]


def test_excels_own_files_and_written_results_change_nothing(desk, folder):
    before = desk.state
    lay_out(folder, {"~$tests.xlsx": b"lock", "notes.docx": b"x"})
    assess.write(before.assessed.result, folder / "results", ["json"])
    assert followed(desk) is before


def test_an_error_stands_beside_the_last_good_result_on_which_nothing_is_written(desk, folder):
    good = desk.state.assessed
    change(folder / "tests.csv", b",120,", b",12O,")
    state = followed(desk)
    assert state.is_old and state.assessed is good
    assert [(p.file, p.row, p.column) for p in state.problems] == [("tests.csv", 7, "embedment_mm")]
    with pytest.raises(InputError, match="no result of its files as they are now"):
        write_documents(desk, "results", ["json"], lambda *_: None)
    change(folder / "tests.csv", b",12O,", b",120,")
    assert not followed(desk).problems


def test_a_register_that_is_gone_for_a_moment_is_no_empty_campaign(desk, folder):
    good = desk.state.assessed
    (folder / "tests.csv").unlink()
    assert followed(desk).is_old and desk.state.assessed is good


def test_records_outside_are_read_only_once_their_folder_is_opened(folder, tmp_path, monkeypatch):
    (folder / "records").rename(tmp_path / "share")
    change(folder / "product.yaml", b"  pattern: records/", b"  folders: [../share]\n  pattern: ../share/")
    with monkeypatch.context() as patch:
        patch.setattr("assess.workbench.desk.desk.describe", lambda _: pytest.fail("the folder was looked into"))
        desk = desk_on(folder)
    assert desk.state.assessed is None and desk.state.to_open == (tmp_path / "share",)
    desk.open_also(desk.state.to_open)
    assert desk.state.current().result.eta == assess.run(folder).eta
    (tmp_path / "share/HD-1-d12-01.csv").unlink()
    assert followed(desk).problems


@pytest.mark.parametrize("name", ["..", "../out", "records", "records/out", "", "design", "review.yaml"])
def test_documents_stay_in_the_campaign_and_out_of_its_records(desk, tmp_path, name):
    before = contents(tmp_path)
    with pytest.raises(InputError):
        write_documents(desk, name, ["json"], lambda *_: None)
    assert contents(tmp_path) == before


def test_the_board_tells_done_waiting_and_blocked_apart(campaign):
    campaign.drop(campaign.where("7", diameter_mm=12)[:2])
    campaign.where("10")[0]["result"] = "fail"
    plan = desk_on(campaign.write()).state.current().plan
    lines = {line.series: line for line in board.lines_of(plan, plan.assessment.methods[0])}
    cells = {(series, size): cell for series, line in lines.items() for size, cell in line.cells.items()}
    assert {key: cell.status for key, cell in cells.items() if cell.status != "done" and cell.trials} == {
        ("7", 12): "waiting",
        ("10", 20): "blocked",
    }
    assert cells["7", 12][:3] == (5, 3, 2)  # Table A.1 asks for five
    assert (lines["13"].need, lines["13"].cells) == ("omitted", {})
    assert [(each.row["series"], each.row["missing"]) for each in board.pending(plan)][:2] == [("7", 2), ("3", 5)]


def test_a_blank_campaign_gets_its_register_and_no_register_is_ever_rewritten(tmp_path):
    assess.init(tmp_path)
    desk = desk_on(tmp_path)
    product.write_register(desk)
    before = contents(tmp_path)
    assert assess.plan(tmp_path).added == [] and desk.state.current().result.assessment.campaign.specimens
    product.write_register(desk)
    old = desk.files.read("product.yaml")
    product.save_product(desk, old, product.content_of(old), product.content_of(old) | {"fire": "true"})
    assert [name for name, digest in contents(tmp_path).items() if digest != before[name]] == ["product.yaml"]
    assert len(desk.state.current().plan.added) == 20  # series 18


def test_a_campaign_is_not_begun_over_one_that_has_appeared(tmp_path):
    desk, blank = desk_on(tmp_path), product.content_of(None)
    lay_out(tmp_path, {"product.yaml": b"theirs"})
    with pytest.raises(InputError, match="exists already"):
        product.save_product(desk, None, blank, blank)
    assert list(contents(tmp_path)) == ["product.yaml"] and (tmp_path / "product.yaml").read_bytes() == b"theirs"
