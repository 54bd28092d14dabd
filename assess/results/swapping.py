"""Puts new files in the place of old ones, all together or not at all, and finishes what a killed run has left.

The caller holds the folder's lock. Nothing here writes over a file, or removes one that no manifest vouches for.
"""

import ctypes
import errno
import os
import shutil
import stat
import sys
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path

from assess.inputs.patience import patiently
from assess.results import manifest
from assess.results.lock import LOCK_FILE
from assess.results.reading import STAMP_FILE

OWN_PREFIX = ".assess-"  # no user calls a file so
_NEW, _OLD = ".assess-new", ".assess-old"
_MARK = _NEW  # in the folder of old files: all of them have left, so a killed run is finished rather than undone
_AT_FDCWD, _RENAME_EXCHANGE = -100, 2
Kept = dict[str, str]  # the name that a user's file had → the one that it has now
_Move = tuple[Path, Path]


class HalfDone(OSError):
    """The swap could be neither finished nor undone. The next run does one of the two."""


def swap(
    folder: Path,
    files: Mapping[str, bytes],
    old: Collection[str] = (),
    keep: Collection[str] = (),
    same: Collection[str] = (),
) -> Kept:
    """`files` come, `old` ones go, and those to `keep` get another name. The `same` belong to both results."""
    if _can_exchange(folder, {*old, *same}) and _exchange(folder, files, same):
        return _discard(_beside(folder), folder)
    return _swap_files(folder, files, old, kept_names(folder, keep))


def kept_names(folder: Path, names: Collection[str]) -> Kept:
    """Files that are set aside together get the same number."""
    numbered = ({name: f"{Path(name).stem}.kept-{n}{Path(name).suffix}" for name in names} for n in count(1))
    return next(kept for kept in numbered if not any(os.path.lexists(folder / name) for name in kept.values()))


def _beside(path: Path) -> Path:
    return path.parent / f".{path.name}{_NEW}"


def is_interrupted(folder: Path) -> bool:
    return _beside(folder).exists() or any(map(is_scaffolding, _names(folder)))


def is_half_swapped(folder: Path) -> bool:
    return any(folder.glob(f"{_OLD}*"))


def is_scaffolding(name: str) -> bool:
    """What a run needs only while it writes."""
    return name.startswith((_NEW, _OLD, LOCK_FILE))


def recover(folder: Path) -> Kept:
    kept: Kept = {}
    for old in sorted(folder.glob(f"{_OLD}*")):
        if (old / _MARK).exists():
            kept |= _move_all(folder / old.name.replace(_OLD, _NEW), folder) | _discard(old, folder)
        else:
            kept |= _move_all(old, folder)
            _remove_tree(old)
    for new in (*folder.glob(f"{_NEW}*"), _beside(folder)):
        _remove_tree(new)
    return kept


def write_file(path: Path, content: bytes) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def move(source: Path, target: Path) -> None:
    try:
        if os.path.lexists(target):
            raise FileExistsError(errno.EEXIST, "another program has just written it")
        patiently(lambda: source.replace(target))  # fails on Windows while the file is open in Excel
    except OSError as error:
        error.filename = source
        raise


def _remove(path: Path) -> None:
    if not path.is_symlink() and is_read_only(path):  # Windows removes no such file
        path.chmod(stat.S_IRUSR | stat.S_IWUSR)
    patiently(path.unlink)


def is_read_only(path: Path) -> bool:
    return not path.stat().st_mode & stat.S_IWUSR


def _write(folder: Path, files: Mapping[str, bytes]) -> None:
    folder.mkdir()
    for subfolder in {(folder / name).parent for name in files} - {folder}:
        subfolder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        write_file(folder / name, content)


def _can_exchange(folder: Path, result: set[str]) -> bool:
    """Linux exchanges two folders in one step. That serves where the folder holds nothing but a result."""
    return sys.platform == "linux" and folder != Path.cwd() and set(_names(folder)) <= {*result, LOCK_FILE}


def _exchange(folder: Path, files: Mapping[str, bytes], same: Collection[str]) -> bool:
    new = _beside(folder)
    with suppress(OSError, AttributeError):  # file by file it may work, or else fail with the name of the file
        _write(new, files)
        for name in (*same, LOCK_FILE):  # a second name for the lock's file is the same lock
            (new / name).hardlink_to(folder / name)
        shutil.copymode(folder, new)
        if ctypes.CDLL(None).renameat2(_AT_FDCWD, bytes(new), _AT_FDCWD, bytes(folder), _RENAME_EXCHANGE) == 0:
            return True
    _remove_tree(new)
    return False


def _swap_files(folder: Path, files: Mapping[str, bytes], leaving: Collection[str], kept: Kept) -> Kept:
    """All old files leave before a new one comes, so old and new never stand side by side."""
    # What an earlier run could not remove is no obstacle.
    pairs = ((folder / f"{_NEW}{n or ''}", folder / f"{_OLD}{n or ''}") for n in count())
    new, old = next(pair for pair in pairs if not any(map(os.path.lexists, pair)))
    moves = [
        *((folder / name, old / name) for name in leaving),
        *((folder / name, folder / other) for name, other in kept.items()),
        (new / _MARK, old / _MARK),
        *((new / name, folder / name) for name in dict.fromkeys(Path(name).parts[0] for name in files)),
    ]
    begun: list[_Move] = []
    try:
        _write(new, {**files, _MARK: b""})
        old.mkdir()
        for source, target in moves:
            begun.append((source, target))
            move(source, target)
    except BaseException:
        _undo(begun)
        _remove_tree(old)
        _remove_tree(new)
        raise
    _remove_tree(new)
    return kept | _discard(old, folder)


def _undo(moves: Sequence[_Move]) -> None:
    try:
        for source, target in reversed(moves):
            if os.path.lexists(target) and not os.path.lexists(source):
                move(target, source)
    except OSError as error:
        raise HalfDone(error.errno, error.strerror, error.filename) from None


def _discard(old: Path, folder: Path) -> Kept:
    """Empties a folder of replaced files. What is held waits there for a later run, and hinders none."""
    kept: Kept = {}
    with suppress(OSError):
        owned = manifest.owned(old)
        last = (STAMP_FILE, manifest.MANIFEST_FILE, _MARK)  # a later run needs them to go on
        for name in sorted(_names(old), key=lambda name: name in last and last.index(name) + 1):
            if _is_linked(old / name, folder / name):
                (old / name).unlink()
            elif name.startswith(OWN_PREFIX) or owned.get(name) == manifest.digest(old / name):
                _remove(old / name)
            else:  # saved at the last moment, or left by a version with no manifest
                kept |= _set_aside(old / name, folder)
        old.rmdir()
    return kept


def _is_linked(one: Path, other: Path) -> bool:
    return os.path.lexists(other) and one.lstat().st_nlink > 1 and os.path.samestat(one.lstat(), other.lstat())


def _move_all(source: Path, folder: Path) -> Kept:
    kept: Kept = {}
    for name in _names(source):
        if os.path.lexists(folder / name):
            kept |= _set_aside(folder / name, folder)
        move(source / name, folder / name)
    return kept


def _set_aside(path: Path, folder: Path) -> Kept:
    kept = kept_names(folder, [path.name])
    move(path, folder / kept[path.name])
    return kept


def _names(folder: Path) -> list[str]:
    return sorted(entry.name for entry in folder.iterdir()) if folder.is_dir() else []


def _remove_tree(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
