import json

import openpyxl

from tests.builder import Builder, scale


def test_plan_writes_a_register_but_over_no_file(command, tmp_path):
    command("init", tmp_path / "new")
    register = tmp_path / "new/tests.xlsx"
    first = command("plan", tmp_path / "new", "--out", register)
    assert first.status == 0
    assert "To run: 127 required tests and 20 optional" in first.out
    assert "It is the register from now on" in first.err
    written = register.read_bytes()
    assert command("plan", tmp_path / "new", "--out", register).status == 2
    assert register.read_bytes() == written
    assert json.loads(command("plan", tmp_path / "new", "--json").out)["added"] == []
    assert command("run", tmp_path / "new", "--out", tmp_path / "out", "--formats", "json").status == 1
    assert "no step yet" in command("margins", tmp_path / "new").out


def test_margins_and_readings(command, campaign):
    scale(campaign.remake({"2": {12: 16.0, 20: 16.0}}).where("8", diameter_mm=20), 0.7)
    folder = campaign.write()
    shown = command("margins", folder, "--draws", 50).out
    for words in ("Synthetic data", "Reserve", "outside the EAD", "without the reduction from series 8"):
        assert words in shown
    assert json.loads(command("margins", folder, "--json", "--draws", 50).out)["draws"] == 50
    assert "reductions: per_size" in command("readings", folder).out.partition("These choices")[0]
    assert len(json.loads(command("readings", folder, "--json").out)["readings"]) == 11


def test_verify_and_diff(command, campaign, tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    command("run", campaign.write(), "--out", old, "--formats", "json")
    assert command("verify", campaign.folder, old).status == 0
    assert command("diff", old, old / "eta.json").status == 0
    scale(campaign.where("2"), 0.8)
    changed = command("verify", campaign.write(), old)
    assert changed.status == 1
    assert "tests.csv: changed" in changed.out and "f_bm -20 %" in changed.out
    command("run", campaign.folder, "--out", new, "--formats", "json")
    moved = command("diff", old, new, "--json")
    assert (moved.status, json.loads(moved.out)["declared"][0]["old"]) == (1, 1.0)
    assert command("verify", campaign.folder, tmp_path / "nowhere").status == 2
    assert command("diff", campaign.folder, new).status == 2


def test_the_exit_status_of_an_archive(command, tmp_path):
    (tmp_path / "archive").mkdir()
    words = "run", tmp_path / "archive", "--out", tmp_path / "out", "--formats", "json"
    assert command(*words).status == 2
    for name in "ab":
        Builder(tmp_path / "archive" / name).write()
    assert command(*words).status == 0
    (tmp_path / "archive/a/product.yaml").write_bytes(b"format: 1\n")
    partly = command(*words)
    assert partly.status == 1
    assert "error: a: product.yaml" in partly.err and "0 assessed, 1 unchanged, 1 failed" in partly.err


def test_the_first_commands_follow_each_other_with_nothing_to_delete(command, tmp_path):
    folder = tmp_path / "mortar"
    command("init", folder)
    blank = (folder / "tests.csv").read_bytes()
    assert "Remove" not in command("plan", folder, "--out", folder / "tests.xlsx").err
    assert command("check", folder).status == 0
    status, out, _ = command("run", folder, "--out", tmp_path / "results", "--formats", "json")
    assert (status, (folder / "tests.csv").read_bytes()) == (1, blank)
    assert "Nothing is assessed yet" in out and "records/{test_id}.*" in out
    assert "reduction" not in out and "Notes" not in out
    book = openpyxl.load_workbook(folder / "tests.xlsx")
    assert book.sheetnames == ["Register", "Concrete", "Bars", "Plan"]
    assert [cell.value for cell in book["Register"][1]][-3:] == ["date", "operator", "bar_lot"]
    (folder / "tests.csv").write_bytes(blank + b"A-1,1,HD,12\n")
    assert "tests.xlsx is there as well" in command("check", folder).err
