"""`assess validate` on a small set of cases, sound and damaged."""

import base64
import hashlib
import json
import subprocess
import sys

import pandas as pd
import pytest
from pypdf import PdfReader

import assess
from assess.validation import installation
from assess.validation.case import value
from assess.validation.report import figures

RULES, CASES = "rules/bond.py", "cases/part/bond.py"
LIST = 'yield value("Three figures", [1, 2, 3], [1, 2, 3])'


@pytest.fixture
def validate(small, command, tmp_path):
    def run():
        status, said, _ = command("validate", "--out", tmp_path / "out")
        pages = [" ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "out/validation.pdf").pages]
        return status, said, json.loads((tmp_path / "out/validation.json").read_bytes()), pages

    return run


def test_a_sound_copy_passes_with_a_report_to_sign(validate, tmp_path):
    status, said, record, pages = validate()
    assert (status, record["passed"], record["format"], record["faults"]) == (0, True, 1, [])
    assert "Passed. All 4 values in 2 cases agree" in said
    assert all(word in pages[0] for word in ("Passed", assess.__version__, record["digest"], "numpy", "synthetic"))
    assert all(record["identifier"] in page for page in pages)
    assert all(words in pages[-1] for words in ("Performed by", "Checked by", "Approved by", "End of validation"))
    attached = PdfReader(tmp_path / "out/validation.pdf").attachments["validation.json"]
    assert attached == [(tmp_path / "out/validation.json").read_bytes()]
    assert pd.DataFrame(record["values"]).obtained.tolist() == [4.5, 1, 2, 3]
    assert [(row["status"], row["cases"]) for row in record["equations"]] == [("proved", "part.bond.strength")]


def test_a_damaged_constant_fails_and_is_named(small, validate):
    small(RULES, "2.25", "2.7")
    status, said, record, pages = validate()
    assert (status, record["passed"], record["equations"][0]["status"]) == (1, False, "differs")
    assert "f_bd in N/mm² for f_ctd = 2: expected 4.5, obtained 5.4" in said
    assert all("FAILED" in page for page in pages)
    assert "4.5 5.4" in pages[2]


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        (RULES, "2.25", "2.25 / 0", "small.rules.bond, small.cases.part.bond: cannot be loaded (ZeroDivisionError"),
        (RULES, "2.25", "2.2.5", "cannot be loaded (SyntaxError"),
        (CASES, LIST, "yield [][0]", "stopped (IndexError"),
        (CASES, LIST, "yield from ()", "The case compared nothing"),
        (CASES, '@case(Origin.CONSTRUCTED, "a list")', "", "Case part.bond.listed: missing"),
        (CASES, "solved(bond.f_bd, 2, expected=4.5)", "value('One', 1, 1)", "proved by no case"),
        (CASES, "[1, 2, 3])", "[1, float('nan'), 3])", "Three figures, item 2: expected 2, obtained nan"),
        (CASES, "[1, 2, 3])", "[1, 2])", "expected 1; 2; 3, obtained 1; 2"),
        ("inventory.txt", "part.bond.listed\npart.bond.strength\n", "", "missing or empty"),
    ],
)
def test_no_copy_passes_with_a_part_missing(small, validate, file, old, new, words):
    small(file, old, new)
    status, said, record, pages = validate()
    assert (status, record["passed"], "Failed" in pages[0]) == (1, False, True)
    assert words in said


def test_a_case_for_an_absent_extra_is_told_as_not_run(small, validate):
    small(CASES, LIST, 'raise NotRun("the extra is not installed")')
    status, said, record, pages = validate()
    assert (status, record["cases"][1]["status"]) == (0, "not run")
    assert all("was not run: the extra is not installed" in text for text in (said, pages[0]))


def test_files_are_held_against_the_installers_list(small, tmp_path, monkeypatch):
    (package := tmp_path / "site/assess").mkdir(parents=True)
    (info := tmp_path / "site/eta_assess-1.dist-info").mkdir()
    digest = base64.urlsafe_b64encode(hashlib.sha256(b"1").digest()).decode().rstrip("=")
    (info / "RECORD").write_text("".join(f"assess/{name}.py,sha256={digest},1\n" for name in "abc"), encoding="utf-8")
    for name in "abc":
        (package / f"{name}.py").write_bytes(b"1")
    monkeypatch.setattr(installation, "PACKAGE", package)
    sound = assess.validate().as_json()
    (package / "a.py").write_bytes(b"2")
    (package / "b.py").unlink()
    damaged = assess.validate().as_json()
    assert (sound["passed"], sound["as_installed"], damaged["passed"]) == (True, True, False)
    assert [fault["subject"] for fault in damaged["faults"]] == ["a.py", "b.py"]
    assert sound["digest"] != damaged["digest"]


def test_a_signed_report_is_kept(small, tmp_path):
    (tmp_path / "validation.pdf").write_bytes(b"signed")
    assess.validate(tmp_path, on_notice=(notices := []).append)
    assert [path.read_bytes() for path in tmp_path.glob("*kept*")] == [b"signed"]
    assert "validation.pdf" in notices[0]


def test_a_file_or_a_campaign_is_no_place_for_the_report(small, command, tmp_path):
    (tmp_path / "product.yaml").touch()
    assert [command("validate", "--out", out).status for out in (tmp_path, tmp_path / "product.yaml")] == [2, 2]


def test_the_command_loads_no_calculating_code():
    script = "import sys, assess.cli, assess.validation.run; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert [name for name in loaded if name.startswith(("assess.ead330087", "assess.design", "assess.eta.model"))] == []


@pytest.mark.parametrize(
    ("expected", "obtained", "printed"),
    [
        (0.3, 0.1 + 0.2, ("0.3", "0.3")),
        (1 / 3, 1 / 3 + 1e-8, ("0.33333333", "0.33333334")),
        (12345678, -0.0, ("12345678", "0")),
        (None, True, ("none", "yes")),
    ],
)
def test_numbers_have_the_digits_that_show_a_difference(expected, obtained, printed):
    assert figures.pair(value("", expected, obtained)) == printed
