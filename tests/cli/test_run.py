import json
import os
import subprocess
import sys


def snapshot(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_example_runs_and_its_folder_is_only_read(command, tmp_path):
    assert command("init", tmp_path / "example", "--example").status == 0
    before = snapshot(tmp_path / "example")
    status, out, _ = command("run", tmp_path / "example", "--out", tmp_path / "out", "--formats", "json")
    assert status == 0
    assert all(words in out for words in ("Synthetic data", "0.93", "series 8", "stays responsible"))
    assert snapshot(tmp_path / "example") == before
    assert command("init", tmp_path / "example").status == 2
    assert command("run", tmp_path / "example", "--out", tmp_path / "example").status == 2


def test_a_blank_campaign_lists_what_is_missing(command, tmp_path):
    command("init", tmp_path / "blank")
    status, out, _ = command("run", tmp_path / "blank", "--out", tmp_path / "out")
    assert status == 1
    assert "Still missing" in out
    assert not any(row["k_b"] for row in json.loads((tmp_path / "out/eta.json").read_bytes())["bond"])


def test_provisional_values_stand_in_brackets(command, campaign, tmp_path):
    campaign.drop(campaign.where("17"))
    assert "(4.3)" in command("run", campaign.write(), "--out", tmp_path / "out", "--formats", "json").out


def test_unusable_input_leaves_earlier_results(command, campaign, tmp_path):
    command("run", campaign.write(), "--out", tmp_path / "out", "--formats", "json")
    before = snapshot(tmp_path / "out")
    campaign.rows[3]["diameter_mm"] = "[red]twelve"
    status, out, err = command("run", campaign.write(), "--out", tmp_path / "out")
    assert (status, out) == (2, "")
    assert "tests.csv, row 5, diameter_mm, test HD-1-d8-04: '[red]twelve' is not a number" in err
    assert snapshot(tmp_path / "out") == before


def test_an_unknown_format_or_folder_is_refused(command, campaign, tmp_path):
    assert command("run", campaign.write(), "--out", tmp_path / "out", "--formats", "odt").status == 2
    assert command("run", tmp_path / "nowhere", "--out", tmp_path / "out").status == 2
    assert not (tmp_path / "out").exists()


def test_the_same_input_gives_the_same_bytes_in_any_process(campaign, tmp_path):
    for seed, encoding in (("1", "utf-8"), ("2", "cp1252")):
        words = [sys.executable, "-m", "assess", "run", campaign.write(), "--out", tmp_path / seed]
        environment = os.environ | {"PYTHONHASHSEED": seed, "PYTHONIOENCODING": encoding}
        subprocess.run(words, env=environment, check=True, capture_output=True)
    assert snapshot(tmp_path / "1") == snapshot(tmp_path / "2")


def test_help_imports_no_heavy_library():
    code = "import sys, assess.cli; print({'numpy', 'pandas', 'pydantic'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], check=True, capture_output=True).stdout.strip() == b"set()"


def test_a_terminal_gets_a_progress_bar_for_the_writing(command, campaign, tmp_path, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    words = "run", campaign.write(), "--out", tmp_path / "out", "--formats", "html"
    assert "%" not in command(*words).err
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "Written" in command(*words).err
