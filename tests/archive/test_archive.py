import json
import multiprocessing
import os
import shutil
import signal
import subprocess
import sys
import time

import pytest
from openpyxl import load_workbook

import assess
from assess.archive import stamp
from tests.builder import Builder, scale

FORKS = multiprocessing.get_start_method() == "fork"
needs_fork = pytest.mark.skipif(not FORKS, reason="the fault is planted in this process, and only a fork inherits it")
NAMES = ["2019/a", "2019/b", "c"]


@pytest.fixture
def archive(tmp_path):
    (tmp_path / "archive/2019").mkdir(parents=True)
    for name in NAMES:
        Builder(tmp_path / "archive" / name).write()
    return tmp_path / "archive"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


def run(archive, out, formats=("json",)):
    return {outcome.campaign: outcome for outcome in assess.run_archive(archive, out, formats, jobs=2)}


def assessed(archive, out, **options):
    return [name for name, outcome in run(archive, out, **options).items() if outcome.was_assessed]


def content(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def weaken(archive, names=NAMES):
    for name in names:
        campaign = Builder(archive / name)
        scale(campaign.where("2"), 0.8)
        campaign.write()


def test_each_result_is_that_of_a_single_run_and_a_broken_campaign_stops_no_other(archive, out):
    (archive / "2019/a/product.yaml").unlink()
    blocked = Builder(archive / "c")
    blocked.drop(blocked.where("17"))
    blocked.product["name"] = "=1+1"
    blocked.write()
    before, outcomes = content(archive), run(archive, out)
    assert [outcome.row["status"] for outcome in outcomes.values()] == ["failed", "passed", "blocked"]
    assert assess.run(archive / "c").json_files().items() < content(out / "c").items()
    rows = list(load_workbook(out / "overview.xlsx", data_only=True).active.values)[1:]
    assert [row[:3] for row in rows][::2] == [("2019/a", "failed", None), ("c", "blocked", "=1+1")]
    assert "product.yaml" in rows[0][-1] and "series 17" in rows[2][-1]
    assert content(archive) == before


def test_only_what_changed_is_assessed_again(archive, out, monkeypatch):
    assert assessed(archive, out) == NAMES
    first = content(out)
    os.utime(archive / "c/tests.csv", (0, 0))
    assert (assessed(archive, out), content(out)) == ([], first)
    weaken(archive, ["c"])
    assert assessed(archive, out) == ["c"]
    (out / "2019/a/eta.json").write_bytes(b"{}")
    (out / "2019/b/stamp.json").write_bytes(b"[")
    assert assessed(archive, out) == NAMES[:2]
    assert assessed(archive, out, formats=["xlsx"]) == NAMES
    assert assessed(archive, out) == []
    monkeypatch.setattr(stamp, "software", lambda: "another version")
    assert assessed(archive, out) == NAMES


def test_a_second_register_is_noticed_and_the_earlier_result_stays(archive, out):
    run(archive, out)
    before = content(out / "c")
    (archive / "c/tests.xlsx").touch()
    assert "from an earlier run" in run(archive, out)["c"].row["remark"]
    assert content(out / "c") == before


def test_where_all_fail_the_overview_is_said_to_be_an_earlier_one(command, archive, out):
    run(archive, out)
    for name in NAMES:
        (archive / name / "product.yaml").write_bytes(b"format: 1")
    status, _, err = command("run", archive, "--out", out, "--formats", "json")
    assert (status, "overview are those of an earlier run" in err) == (2, True)


def test_a_signed_document_stays_until_its_result_changes(archive, out):
    run(archive, out, ["xlsx"])
    (out / "c/assessment.xlsx").write_bytes(b"signed")
    assert assessed(archive, out, formats=["xlsx"]) == []
    (out / "c/stamp.json").unlink()
    assert assessed(archive, out, formats=["xlsx"]) == ["c"]
    assert (out / "c/assessment.xlsx").read_bytes() == b"signed"
    weaken(archive, ["c"])
    assert "assessment.kept-1.xlsx" in run(archive, out)["c"].notices[0]
    assert not (out / "c/assessment.xlsx").exists()
    assert (out / "c/assessment.kept-1.xlsx").read_bytes() == b"signed"


def test_other_line_ends_lose_no_signed_document(command, archive, out):
    run(archive, out, ["xlsx"])
    (out / "c/assessment.xlsx").write_bytes(b"signed")
    product = archive / "c/product.yaml"
    product.write_bytes(product.read_bytes().replace(b"\n", b"\r\n"))
    assert "It is kept as assessment.kept-1.xlsx" in command("run", archive, "--out", out, "--formats", "xlsx").err
    assert content(out)["c/assessment.kept-1.xlsx"] == b"signed"


def test_of_an_archive_with_no_manifests_only_the_documents_are_kept(archive, out):
    run(archive, out, ["xlsx"])
    (out / "c/assess-manifest.json").unlink()
    weaken(archive, ["c"])
    run(archive, out)
    assert [name for name in content(out) if "kept" in name] == ["c/assessment.kept-1.xlsx"]


def test_what_windows_and_excel_leave_behind_changes_nothing(archive, out):
    run(archive, out)
    (archive / "c/records").mkdir()
    for name in ("c/Thumbs.db", "c/~$tests.xlsx", "c/records/desktop.ini", "2019/a/.DS_Store"):
        (archive / name).write_bytes(b"litter")
    shutil.copytree(archive / "c", archive / "$RECYCLE.BIN")
    assert (assessed(archive, out), list(run(archive, out))) == ([], NAMES)


def test_on_windows_an_overview_open_in_excel_is_named(command, archive, out, windows):
    run(archive, out)
    weaken(archive, ["c"])
    windows.hold("overview.xlsx")
    status, _, err = command("run", archive, "--out", out, "--formats", "json")
    assert status == 2 and "overview.xlsx: it is open" in err and "Nothing was written" not in err
    windows.close_all()
    assert assessed(archive, out) == []


def test_no_campaign_hides_inside_another_or_behind_a_stray_register(archive, out):
    Builder(archive / "c/retest").write()
    (archive / "c/records").mkdir()
    for stray in ("tests.xlsx", "2019/tests.xlsx", "c/records/tests.csv"):
        (archive / stray).touch()
    statuses = {name: outcome.row["status"] for name, outcome in run(archive, out).items()}
    assert statuses == {"2019": "failed"} | dict.fromkeys([*NAMES, "c/retest"], "passed")
    assert assessed(archive, out) == []


def test_results_may_lie_in_the_archive_but_not_in_a_campaign(archive):
    assert assessed(archive, archive / "results") == NAMES
    for out in (archive, archive / "c/results"):
        with pytest.raises(assess.InputError, match="only ever read"):
            run(archive, out)


@needs_fork
@pytest.mark.parametrize("fault", [lambda: os._exit(9), lambda: 1 / 0], ids=["the worker dies", "a fault in assess"])
def test_a_crash_costs_only_its_campaign(archive, out, monkeypatch, fault):
    sound = assess.api.run
    monkeypatch.setattr(assess.api, "run", lambda folder: fault() if folder.name == "a" else sound(folder))
    assert [outcome.row["status"] for outcome in run(archive, out).values()] == ["failed", "passed", "passed"]


@needs_fork
def test_a_campaign_that_runs_out_of_memory_is_a_failure_of_the_run(command, archive, out, monkeypatch):
    sound = assess.api.run
    monkeypatch.setattr(assess.api, "run", lambda folder: bytes(1 << 60) if folder.name == "a" else sound(folder))
    status, _, err = command("run", archive, "--out", out, "--formats", "json")
    assert (status, "memory ran out" in err, (out / "c/eta.json").exists()) == (3, True, True)


def finished(archive, tmp_path):
    run(archive, tmp_path / "reference")
    return content(tmp_path / "reference")


def command_line(archive, out, prelude=""):
    code = f"{prelude}\nfrom assess.cli import main\nmain()"
    return [sys.executable, "-c", code, "run", str(archive), "--out", str(out), "--formats", "json", "--jobs", "2"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no limit on the size of a process's files")
def test_writes_that_fail_half_way_leave_the_old_results(archive, out, tmp_path):
    """The system refuses every write beyond 20 kB, as a disk does that fills up."""
    run(archive, out)
    old = content(out)
    weaken(archive)
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))"
    failed = subprocess.run(command_line(archive, out, limit), capture_output=True, encoding="utf-8", check=False)
    assert failed.returncode == 2
    assert "free space" in failed.stderr and "Traceback" not in failed.stderr
    assert content(out) == old
    assert assessed(archive, out) == NAMES
    assert content(out) == finished(archive, tmp_path) != old


def die_at_step(step, archive, out):
    """Runs the archive in a process group that is killed before its nth change to the file system."""
    os.setsid()
    steps = multiprocessing.Value("i", 0)

    def count(event, arguments):
        if event in {"os.rename", "os.mkdir", "os.remove", "os.rmdir"} or (event == "open" and arguments[1] == "w"):
            steps.value += 1
            if steps.value >= step:
                os.killpg(0, signal.SIGKILL)

    sys.addaudithook(count)
    assess.run_archive(archive, out, ["json"], jobs=1)


@needs_fork
@pytest.mark.parametrize("among_other_files", [False, True])
def test_killed_before_any_step_on_disk_the_next_run_finishes(archive, out, tmp_path, among_other_files):
    shutil.rmtree(archive / "2019")
    run(archive, out)
    others = {"c/notes.txt": b"mine"} if among_other_files else {}
    for name, data in others.items():
        (out / name).write_bytes(data)
    shutil.copytree(out, tmp_path / "old")
    weaken(archive, ["c"])
    old, new = content(out / "c"), finished(archive, tmp_path) | others
    fresh = {name[2:]: data for name, data in new.items() if name.startswith("c/")}
    seen = set()
    for step in range(1, 200):
        shutil.rmtree(out)
        shutil.copytree(tmp_path / "old", out)
        process = multiprocessing.Process(target=die_at_step, args=(step, archive, out))
        process.start()
        process.join()
        visible = {name: data for name, data in content(out / "c").items() if not name.startswith(".")}
        if among_other_files:  # some files may wait in a hidden folder, but old and new never mix
            assert visible.items() <= old.items() or visible.items() <= fresh.items()
        else:
            assert visible in (old, fresh)
        seen.add(visible == fresh)
        run(archive, out)
        assert content(out) == new
        if process.exitcode == 0:
            break
    assert (seen, process.exitcode) == ({False, True}, 0)


@pytest.mark.skipif(sys.platform == "win32", reason="it needs process groups")
def test_workers_end_with_the_main_process(archive, out, tmp_path):
    for number in range(30):
        shutil.copytree(archive / "c", archive / f"d{number}")
    process = subprocess.Popen(command_line(archive, out), stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    while not (out / "c").exists() and process.poll() is None:
        time.sleep(0.01)
    process.kill()
    process.communicate(timeout=60)  # returns once no worker holds the pipes open
    assert 0 < len(assessed(archive, out)) < 33
    assert len(json.loads((out / "overview.json").read_bytes())["campaigns"]) == 33


@needs_fork
@pytest.mark.parametrize("presses", [1, 2])
def test_ctrl_c_waits_for_no_campaign(archive, out, tmp_path, presses):
    """Each campaign would take an hour. benchmarks/interrupt.py measures how soon a real archive stops."""
    begun = tmp_path / "begun"
    slow = f"import assess.api, time; assess.api.run = lambda _: (open({str(begun)!r}, 'w').close(), time.sleep(3600))"
    slow += "; import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    process = subprocess.Popen(command_line(archive, out, slow), stderr=subprocess.PIPE, start_new_session=True)
    while not begun.exists() and process.poll() is None:
        time.sleep(0.01)
    for _ in range(presses):
        os.killpg(process.pid, signal.SIGINT)
        time.sleep(0.002)
    _, err = process.communicate(timeout=60)  # returns once no worker holds the pipe open
    assert (process.returncode, b"Traceback" in err) == (130, False)
    assert assessed(archive, out) == NAMES
