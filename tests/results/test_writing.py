import errno
import json
import multiprocessing.pool
import os
import stat
from hashlib import sha256
from importlib.metadata import version

import pytest

import assess
from assess.results import lock, swapping
from assess.results.manifest import LIBRARIES, MANIFEST_FILE
from assess.results.writing import store, store_file

OLD, NEW = ({"assessment.json": age, "report.pdf": age + b" pdf", "b.xlsx": age + b" xlsx"} for age in (b"old", b"new"))
DOCUMENTS = ("report.pdf", "b.xlsx")


def content(folder, hidden=True):
    found = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.name != MANIFEST_FILE}
    return {name: path.is_file() and path.read_bytes() for name, path in found.items() if hidden or name[0] != "."}


@pytest.fixture
def out(tmp_path):
    store(tmp_path / "out", OLD)
    return tmp_path / "out"


@pytest.fixture(params=[{}, {"notes": b"mine"}], ids=["result alone", "among other files"])
def others(request, out):
    for name, data in request.param.items():
        (out / name).write_bytes(data)
    return request.param


def test_the_manifest_has_hashes_and_versions(out):
    manifest = json.loads((out / MANIFEST_FILE).read_bytes())
    assert {row["path"]: row["sha256"] for row in manifest["files"]} == {
        n: sha256(d).hexdigest() for n, d in OLD.items()
    }
    versions = {row["name"]: row["version"] for row in manifest["libraries"]}
    assert {"python", "numpy", "scipy", "lmfit", "typst"} <= versions.keys()
    assert all(versions[name] == version(name) for name in LIBRARIES if name in versions)


def test_own_files_are_replaced_or_removed_and_others_stay(out, others):
    assert store(out, {"assessment.json": b"new"}, DOCUMENTS) == []
    assert content(out) == {"assessment.json": b"new"} | others
    assert [path.name for path in out.parent.iterdir()] == ["out"]


@pytest.mark.parametrize("files", [NEW, OLD, {"assessment.json": b"new"}], ids=["changed", "the same", "JSON alone"])
def test_a_signed_document_is_kept_each_time(out, others, files):
    for number in (1, 2):
        store(out, OLD)
        (out / "report.pdf").write_bytes(b"signed %d" % number)
        (notice,) = store(out, files, DOCUMENTS)
        assert "report.pdf has been changed" in notice and f"report.kept-{number}.pdf" in notice
    assert content(out) == files | others | {"report.kept-1.pdf": b"signed 1", "report.kept-2.pdf": b"signed 2"}


def test_a_signed_document_stays_with_its_own_result_and_is_never_adopted(out):
    (out / "report.pdf").write_bytes(b"signed")
    assert "left as it is" in store(out, {"assessment.json": b"old"}, DOCUMENTS)[0]
    assert content(out) == OLD | {"report.pdf": b"signed"}
    store(out, {"assessment.json": b"new"}, DOCUMENTS)
    assert content(out) == {"assessment.json": b"new", "report.kept-1.pdf": b"signed"}


def test_a_strangers_document_keeps_its_name_until_that_is_needed(tmp_path):
    (tmp_path / "report.pdf").write_bytes(b"mine")
    for age in (b"old", b"new"):
        assert "not in the manifest" in store(tmp_path, {"assessment.json": age}, DOCUMENTS)[0]
        assert content(tmp_path) == {"assessment.json": age, "report.pdf": b"mine"}
    store(tmp_path, NEW, DOCUMENTS)
    assert content(tmp_path) == NEW | {"report.kept-1.pdf": b"mine"}


@pytest.mark.parametrize("manifest", [None, b"[", b'{"files": 1}', b'{"files": [{"path": "../x", "sha256": ""}]}'])
def test_without_a_sound_manifest_everything_is_the_users(out, manifest):
    (out / MANIFEST_FILE).write_bytes(manifest) if manifest else (out / MANIFEST_FILE).unlink()
    store(out, {"assessment.json": b"new"}, DOCUMENTS)
    kept = {name.replace(".", ".kept-1."): data for name, data in OLD.items()}
    assert content(out).items() >= ({"assessment.json": b"new"} | kept).items()
    assert not (out / "report.pdf").exists()


def test_another_command_into_the_same_folder_disowns_nothing(out):
    store(out, {"note.pdf": b"first"})
    assert store(out, NEW, DOCUMENTS) + store(out, {"note.pdf": b"second"}) == []
    assert content(out) == NEW | {"note.pdf": b"second"}


def test_a_file_saved_while_the_run_writes_is_kept(out, others, monkeypatch):
    write = swapping.write_file
    monkeypatch.setattr(swapping, "write_file", lambda *file: ((out / "b.xlsx").write_bytes(b"mine"), write(*file)))
    assert "b.kept-1.xlsx" in store(out, NEW)[0]
    assert content(out) == NEW | others | {"b.kept-1.xlsx": b"mine"}


def test_a_full_disk_leaves_the_old_result_and_no_new_folder(out, others, monkeypatch):
    def write(path, data):
        if path.name == "b.xlsx":
            raise OSError(errno.ENOSPC, "No space left on device")
        path.write_bytes(data)

    monkeypatch.setattr(swapping, "write_file", write)
    for folder in (out, out / "a/b"):
        with pytest.raises(assess.InputError, match="No space"):
            store(folder, NEW)
    assert content(out) == OLD | others


PLACES = ["out/b.xlsx", "out/report.pdf", ".assess-new/b.xlsx", f"out/{MANIFEST_FILE}"]


@pytest.mark.parametrize("readable", [True, False])
@pytest.mark.parametrize("pattern", PLACES)
def test_on_windows_an_open_file_is_named_and_the_old_result_stays(out, windows, pattern, readable):
    (out / "report.pdf").write_bytes(b"signed")
    before = content(out), (out / MANIFEST_FILE).read_bytes()
    windows.hold(pattern, readable=readable)
    with pytest.raises(assess.InputError, match="open in another program") as error:
        store(out, NEW)
    windows.close_all()
    assert error.value.problems[0].file == str(out / pattern.rpartition("/")[2])
    assert (content(out), (out / MANIFEST_FILE).read_bytes()) == before
    store(out, NEW)
    assert content(out) == NEW | {"report.kept-1.pdf": b"signed"}


@pytest.mark.parametrize("pattern", [*PLACES, ".assess-old/b.xlsx"])
def test_on_windows_a_scanner_is_waited_for(out, windows, pattern):
    windows.hold(pattern, attempts=4, readable=False)
    assert store(out, NEW) == []
    assert content(out) == NEW


def test_on_windows_an_open_file_that_stays_the_same_is_no_obstacle(out, windows):
    windows.hold("b.xlsx")
    store(out, NEW | {"b.xlsx": OLD["b.xlsx"]})
    assert content(out) == NEW | {"b.xlsx": OLD["b.xlsx"]}


def test_on_windows_what_cannot_be_cleared_away_blocks_no_later_run(out, windows):
    windows.hold(".assess-old/b.xlsx")
    for files in (NEW, OLD, NEW):
        assert store(out, files) == []
        assert content(out, hidden=False) == files
    windows.close_all()
    assert store(out, NEW) == []
    assert content(out) == NEW


def test_on_windows_a_swap_that_cannot_be_undone_says_so_and_is_mended(out, windows):
    windows.hold(".assess-*/b.xlsx")
    with pytest.raises(assess.InputError, match="wait in hidden folders") as error:
        store(out, NEW)
    assert "Nothing" not in error.value.consequence
    windows.close_all()
    assert store(out, NEW) == []
    assert content(out) == NEW


def test_on_windows_a_read_only_file_is_kept_and_blocks_nothing(out, windows):
    (out / "report.pdf").chmod(stat.S_IREAD)
    assert "report.pdf is read-only" in store(out, NEW)[0]
    assert store(out, OLD) == []
    assert content(out) == OLD | {"report.kept-1.pdf": OLD["report.pdf"]}


def test_a_read_only_manifest_still_vouches_for_its_files(out, windows):
    (out / MANIFEST_FILE).chmod(stat.S_IREAD)
    assert (store(out, NEW), content(out)) == ([], NEW)


def test_what_a_killed_run_has_set_aside_is_told_by_the_next(out):
    (out / ".assess-old").mkdir()
    (out / "report.pdf").rename(out / "report.kept-1.pdf")
    assert "report.kept-1.pdf" in store(out, NEW)[0]


def test_on_windows_a_folder_that_the_release_left_blocked_gives_its_file_back(out, windows):
    (hidden := out / ".assess-old").mkdir()
    (hidden / ".assess-new").touch()
    (hidden / "report.pdf").write_bytes(b"signed")
    (hidden / "report.pdf").chmod(stat.S_IREAD)
    assert "report.kept-1.pdf" in store(out, NEW)[0]
    assert content(out) == NEW | {"report.kept-1.pdf": b"signed"}


def test_on_windows_a_single_file_waits_for_a_scanner_too(out, windows):
    windows.hold("b.xlsx", attempts=3)
    store_file(out / "b.xlsx", b"new")
    windows.hold("b.xlsx")
    with pytest.raises(assess.InputError, match=r"b\.xlsx: it is open"):
        store_file(out / "b.xlsx", b"newer")
    assert content(out) == OLD | {"b.xlsx": b"new"}


def write_often(out, start):
    start.wait()
    for number in range(25):
        mark = b"%d %d" % (os.getpid(), number)
        assert store(out, dict.fromkeys(list(OLD)[: 2 + number % 2], mark), DOCUMENTS) == []


def test_runs_that_overlap_mix_and_lose_nothing(out, others):
    start = multiprocessing.Barrier(3)
    runs = [multiprocessing.Process(target=write_often, args=(out, start)) for _ in range(3)]
    for run in runs:
        run.start()
    for run in runs:
        run.join()
    assert [run.exitcode for run in runs] == [0, 0, 0]
    mark = (out / "assessment.json").read_bytes()
    assert content(out) == {"assessment.json": mark, "report.pdf": mark} | others


def test_a_run_that_waits_in_vain_says_why(out, monkeypatch):
    monkeypatch.setattr(lock, "WAIT", 0.05)
    with (
        lock.locked(out),
        multiprocessing.pool.ThreadPool(1) as thread,
        pytest.raises(assess.InputError, match="another run"),
    ):
        thread.apply(store, (out, NEW))
    assert content(out) == OLD
