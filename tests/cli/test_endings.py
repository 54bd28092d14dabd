"""A failure of the computer or the program is exit status 3, with a message and no traceback."""

import errno
import gc
import json
import os
import platform
import subprocess
import sys
import tempfile

import pytest

import assess.api
from assess.inputs.patience import PAUSES, Patience


def raising(error):
    def fail(*_, **__):
        raise error

    return fail


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (MemoryError(), "memory ran out"),
        (OSError(errno.ENOMEM, "Cannot allocate memory"), "memory ran out"),
        (ImportError("libscipy.so: failed to map segment from shared object"), "memory ran out"),
        (RuntimeError("can't start new thread"), "memory ran out"),
        (OSError(errno.ENOSPC, "No space left on device"), "temporary files is full"),
        (KeyError("k_b"), "failed at api.py:"),
    ],
)
def test_a_failure_is_told_and_writes_nothing(command, campaign, tmp_path, monkeypatch, error, words):
    monkeypatch.setattr(sys, "unraisablehook", sys.unraisablehook)
    monkeypatch.setattr(assess.api, "evaluate", raising(error))
    status, _, err = command("run", campaign.write(), "--out", tmp_path / "out", "--formats", "json")
    assert (status, words in err, "Traceback" in err, (tmp_path / "out").exists()) == (3, True, False, False)
    assert words in json.loads(command("margins", campaign.folder, "--json").out)["problems"][0]["message"]
    monkeypatch.setenv("ASSESS_TRACEBACK", "1")
    assert "Traceback" in command("margins", campaign.folder).err


def test_a_folder_for_temporary_files_that_is_gone(command, campaign, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "unraisablehook", sys.unraisablehook)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
    status, _, err = command("run", campaign.write(), "--out", tmp_path / "out", "--formats", "xlsx")
    gc.collect()  # the half-made workbook fails again, which the command has silenced
    assert (status, "TMPDIR" in err, (tmp_path / "out").exists()) == (3, True, False)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no limit on the size of a process's files")
def test_temporary_space_that_runs_out_half_way(campaign, tmp_path):
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))"
    words = ["run", campaign.write(), "--out", tmp_path / "out", "--formats", "xlsx"]
    done = subprocess.run(
        [sys.executable, "-c", f"{limit}; from assess.cli import main; main()", *words],
        capture_output=True,
        encoding="utf-8",
    )
    assert (done.returncode, "TMPDIR" in done.stderr, "Traceback" in done.stderr) == (3, True, False)


@pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="the hook needs the GNU C library")
def test_a_library_that_exits_by_itself_does_not_pass_for_a_blocker(campaign):
    give_up = "import assess.api, ctypes; assess.api.load_campaign = lambda *_: ctypes.CDLL(None).exit(1)"
    words = [sys.executable, "-c", f"{give_up}; from assess.cli import main; main()", "check", campaign.write()]
    done = subprocess.run(words, capture_output=True, encoding="utf-8")
    assert (done.returncode, "lack of memory" in done.stderr) == (3, True)


@pytest.mark.parametrize("variable", ["PANDERA_VALIDATION_ENABLED=False", "PANDERA_VALIDATION_DEPTH=SCHEMA_ONLY"])
def test_the_environment_switches_no_check_off(campaign, variable):
    campaign.rows[0]["rib_area"] = 7.5
    campaign.rows[2]["test_id"] = campaign.rows[1]["test_id"]
    words = [sys.executable, "-m", "assess", "check", campaign.write()]
    done = subprocess.run(words, env=os.environ | dict([variable.split("=")]), capture_output=True, encoding="utf-8")
    assert (done.returncode, "7.5 is outside" in done.stderr, "repeated" in done.stderr) == (2, True, True)


def test_a_folder_of_unreadable_records_is_not_waited_for_one_by_one(monkeypatch):
    pauses, patiently = [], Patience()
    monkeypatch.setattr("time.sleep", pauses.append)
    for _ in range(200):
        with pytest.raises(PermissionError):
            patiently(raising(PermissionError()))
    assert pauses == 3 * list(PAUSES)
