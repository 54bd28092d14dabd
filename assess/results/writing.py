"""Replaces the files of a result all together or not at all."""

import ctypes
import os
import shutil
import sys
from collections.abc import Collection, Mapping
from pathlib import Path

from assess.inputs.problems import refusal

_NEW, _OLD = ".assess-new", ".assess-old"
_AT_FDCWD, _RENAME_EXCHANGE = -100, 2


def store(folder: Path, files: Mapping[str, bytes], outdated: Collection[str] = ()) -> None:
    """Writes `files` into `folder` and removes the `outdated` ones. Anything else in the folder stays."""
    try:
        folder = folder.resolve()
        if folder.exists() and not folder.is_dir():
            raise refusal(str(folder), "this is a file", "Name a folder for the results")
        tidy(folder)
        if not _swap_folder(folder, files, outdated):
            _swap_files(folder, files, outdated)
    except OSError as error:
        remedy = "Close the files in other programs, and check the free space and the permissions"
        raise refusal(str(folder), f"nothing was written ({error.strerror or error})", remedy) from None


def tidy(folder: Path) -> None:
    """Finishes or undoes a write that was interrupted."""
    _recover(folder)
    shutil.rmtree(_beside(folder), ignore_errors=True)


def _beside(path: Path) -> Path:
    return path.parent / f".{path.name}{_NEW}"


def store_file(path: Path, content: bytes) -> None:
    new = _beside(path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            _write_file(new, content)
            new.replace(path)
        finally:
            new.unlink(missing_ok=True)
    except OSError as error:
        remedy = "Close the file in other programs, and check the free space and the permissions"
        raise refusal(str(path), f"nothing was written ({error.strerror or error})", remedy) from None


def _write_file(path: Path, content: bytes) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _write(folder: Path, files: Mapping[str, bytes]) -> None:
    folder.mkdir(parents=True)
    for subfolder in {(folder / name).parent for name in files} - {folder}:
        subfolder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        _write_file(folder / name, content)


def _swap_folder(folder: Path, files: Mapping[str, bytes], outdated: Collection[str]) -> bool:
    """In one step of the file system, where it has one and the folder holds nothing but a result."""
    if folder.exists():
        others = {entry.name for entry in folder.iterdir()} - {*files, *outdated}
        if others or sys.platform != "linux" or folder == Path.cwd() or not os.access(folder.parent, os.W_OK):
            return False
    new = _beside(folder)
    try:
        _write(new, files)
        if not folder.exists():
            new.rename(folder)
            return True
        shutil.copymode(folder, new)
        exchange = getattr(ctypes.CDLL(None), "renameat2", None)
        return bool(exchange and exchange(_AT_FDCWD, bytes(new), _AT_FDCWD, bytes(folder), _RENAME_EXCHANGE) == 0)
    finally:
        shutil.rmtree(new, ignore_errors=True)


def _swap_files(folder: Path, files: Mapping[str, bytes], outdated: Collection[str]) -> None:
    """All old files leave before a new one comes, so old and new never stand side by side."""
    new, old = folder / _NEW, folder / _OLD
    try:
        _write(new, files)
        old.mkdir()
        for name in dict.fromkeys([*files, *outdated]):
            if (folder / name).is_dir():
                raise IsADirectoryError(f"{name} is a folder")
            if (folder / name).exists():
                (folder / name).replace(old / name)  # fails on Windows while the file is open in Excel
        (old / _NEW).touch()  # from here on, an interrupted run is finished rather than undone
        _move_all(new, folder)
    finally:
        _recover(folder)


def _recover(folder: Path) -> None:
    new, old = folder / _NEW, folder / _OLD
    if (old / _NEW).exists():
        _move_all(new, folder)
        for entry in sorted(old.iterdir(), key=lambda entry: entry.name == _NEW):
            entry.unlink()
    else:
        _move_all(old, folder)
    shutil.rmtree(old, ignore_errors=True)
    shutil.rmtree(new, ignore_errors=True)


def _move_all(source: Path, target: Path) -> None:
    for entry in sorted(source.iterdir()) if source.is_dir() else ():
        entry.replace(target / entry.name)
