import errno
from pathlib import Path

import pytest

import assess
from assess.results import writing as module
from assess.results.writing import store

OLD, NEW = {"a": b"old", "b": b"old"}, {"a": b"new", "b": b"new"}


def content(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture(params=[{}, {"notes": b"mine"}], ids=["result alone", "among other files"])
def others(request, tmp_path):
    store(tmp_path / "out", OLD | request.param)
    return request.param


def test_files_are_replaced_and_others_stay(tmp_path, others):
    store(tmp_path / "out", {"a": b"new"}, outdated=["b"])
    assert content(tmp_path / "out") == {"a": b"new"} | others
    assert [path.name for path in tmp_path.iterdir()] == ["out"]


def test_a_full_disk_leaves_the_old_result(tmp_path, others, monkeypatch):
    def write(path, data):
        if path.name == "b":
            raise OSError(errno.ENOSPC, "No space left on device")
        path.write_bytes(data)

    monkeypatch.setattr(module, "_write_file", write)
    with pytest.raises(assess.InputError, match="No space"):
        store(tmp_path / "out", NEW)
    assert content(tmp_path / "out") == OLD | others


def test_a_file_held_open_on_windows_leaves_the_old_result(tmp_path, others, monkeypatch):
    replace = Path.replace

    def locked(path, target):
        if path == tmp_path / "out" / "b":
            raise PermissionError(errno.EACCES, "The file is in use")
        return replace(path, target)

    monkeypatch.setattr(module, "_swap_folder", lambda *_: False)
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(assess.InputError, match="Close the files"):
        store(tmp_path / "out", NEW)
    assert content(tmp_path / "out") == OLD | others
