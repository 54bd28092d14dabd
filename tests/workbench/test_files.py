"""Writes are whole or not at all, inside the folder, and over nobody's work."""

import os
from pathlib import Path

import pytest

from assess import InputError
from assess.results import swapping
from assess.workbench.desk.files import ChangedMeanwhile, Files
from tests.workbench.bench import contents, lay_out


@pytest.fixture
def files(tmp_path):
    return Files(lay_out(tmp_path / "open", {"a.yaml": b"old", "Records/r.csv": b"1"}).resolve())


@pytest.mark.parametrize(
    "name", ["../x", "a/../../x", "/x", "C:/x", "a\\..\\..\\x", "", "a//b", "nul.csv", "x.", ".git/x", "a:b", "x" * 300]
)
def test_a_name_cannot_lead_out_or_be_one_that_windows_refuses(files, tmp_path, name):
    before = contents(tmp_path)
    with pytest.raises(InputError, match="no file or folder can be written"):
        files.write({name: (None, b"x")})
    assert contents(tmp_path) == before


def test_a_link_cannot_lead_out(files, tmp_path):
    outside = lay_out(tmp_path / "outside", {"b.yaml": b"theirs"})
    (files.folder / "link").symlink_to(outside, target_is_directory=True)
    (files.folder / "b.yaml").symlink_to(outside / "b.yaml")
    for action in (lambda: files.write({"link/new": (None, b"x")}), lambda: files.read("b.yaml")):
        with pytest.raises(InputError, match="a link leads out"):
            action()
    assert os.listdir(outside) == ["b.yaml"]  # noqa: PTH208


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize("name", ["Records/r.csv", "records/R.CSV"])
def test_a_new_file_never_takes_the_place_of_another_in_any_letter_case(files, monkeypatch, name, has_links):
    if not has_links:
        monkeypatch.setattr(Path, "hardlink_to", lambda *_: (_ for _ in ()).throw(OSError("not on this drive")))
    before = contents(files.folder)
    with pytest.raises(InputError, match="exists already"):
        files.write({"a.yaml": (b"old", b"new"), "new/deep/b.csv": (None, b"2"), name: (None, b"3")})
    assert contents(files.folder) == before and not (files.folder / "new").exists()


def test_a_file_that_is_changed_while_the_new_one_is_being_written_stays(files, monkeypatch):
    write = swapping.write_file
    monkeypatch.setattr(
        swapping, "write_file", lambda *a: (write(*a), (files.folder / "a.yaml").write_bytes(b"theirs"))
    )
    with pytest.raises(ChangedMeanwhile):
        files.write({"a.yaml": (b"old", b"mine")})
    assert files.read("a.yaml") == b"theirs" and len(contents(files.folder)) == 2


def test_a_full_disk_leaves_all_as_it_was(files, monkeypatch):
    def half(path, content):
        path.write_bytes(content[:1])
        raise OSError(28, "No space left on device")

    before = contents(files.folder)
    monkeypatch.setattr(swapping, "write_file", half)
    with pytest.raises(InputError, match=r"a.yaml: nothing was written \(No space"):
        files.write({"a.yaml": (b"old", b"new")})
    assert contents(files.folder) == before


def test_a_read_only_file_is_left_alone(files):
    (files.folder / "a.yaml").chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        files.write({"a.yaml": (b"old", b"new")})
    assert files.read("a.yaml") == b"old"


def test_a_temporary_file_that_a_scanner_holds_does_not_pass_the_next_content_on(files, monkeypatch):
    unlink = Path.unlink
    monkeypatch.setattr(Path, "unlink", lambda path, **more: path.name[8:] == "lock" and unlink(path, **more))
    files.write({"one.csv": (None, b"1"), "two.csv": (None, b"2")})
    assert (files.read("one.csv"), files.read("two.csv")) == (b"1", b"2")
