"""Reading and writing in the opened folders: whole or not at all, and never over what someone else has written."""

import re
import secrets
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import takewhile
from pathlib import Path

from assess.campaign.paths import Locator
from assess.inputs import limits
from assess.inputs.patience import patiently
from assess.inputs.problems import InputError, Problem, quoted, refusal
from assess.inputs.text import read_bytes
from assess.results import swapping
from assess.results.lock import locked

# What Windows refuses in a name, or takes for a device.
_UNFIT = re.compile(r'[<>:"|?*\\\x00-\x1f]|^[. ]|[. ]$|^$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)', re.IGNORECASE)
_LONGEST_NAME = 200


class ChangedMeanwhile(InputError):
    def __init__(self, name: str) -> None:
        message = "the file has been changed meanwhile, so nothing was written"
        super().__init__(Problem(name, message, "Look at what it holds now, and try again"))


class AlreadyThere(InputError):
    def __init__(self, name: str) -> None:
        super().__init__(Problem(name, "the file exists already, so nothing was written", "Choose another name"))


class NotOpened(InputError):
    """`folders` would have to be opened first."""

    def __init__(self, named_by: str, folders: list[Path]) -> None:
        remedy = "Open it too, if the workbench may read it"
        super().__init__(*(Problem(named_by, f"it leads to the folder {each}", remedy) for each in folders))
        self.folders = folders


class Files:
    """`also` are further folders that the user has opened for reading. Only `folder` is written into."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.also: list[Path] = []

    def is_open(self, path: Path) -> bool:
        return any(map(path.resolve().is_relative_to, (self.folder, *self.also)))

    def check_open(self, named_by: str, paths: list[Path]) -> None:
        outside = [path.resolve() for path in paths if not self.is_open(path)]
        if folders := list(dict.fromkeys(path if path.is_dir() else path.parent for path in outside)):
            raise NotOpened(named_by, folders)

    def place(self, name: str) -> Path:
        """Where this path from the folder is written, in the letter case of what exists of it."""
        parts = name.split("/")
        if any(_UNFIT.search(part) or len(part.encode(errors="replace")) > _LONGEST_NAME for part in parts):
            remedy = 'Give a short name inside the campaign, without < > : " | ? * \\ and with no dot at either end'
            raise refusal(quoted(name), "no file or folder can be written under this name", remedy)
        path, locator = self.folder, Locator(self.folder)
        for part in parts:
            path /= next(iter(locator.entries(path, part)), part)
        if not path.resolve().is_relative_to(self.folder):
            raise refusal(name, "a link leads out of the campaign's folder", "Put the file or folder itself there")
        return path.resolve()

    def read(self, name: str) -> bytes | None:
        """None where there is no such file."""
        path = self.place(name)
        return read_bytes(path, name, limits.YAML_BYTES) if path.exists() else None

    def write(self, changes: Mapping[str, tuple[bytes | None, bytes]]) -> None:
        """Each file goes from its first content to its second, in this order. None stands for no file."""
        with self.writing(changes):
            pass

    @contextmanager
    def writing(self, changes: Mapping[str, tuple[bytes | None, bytes]]) -> Iterator[None]:
        """The same, and undone if the block fails."""
        done: list[tuple[Path, bytes | None, bytes]] = []
        made: list[Path] = []
        with _told_of(self.folder.name), locked(self.folder):
            try:
                for name, (old, new) in changes.items():
                    with _told_of(name):
                        path = self.place(name)
                        made += reversed(list(takewhile(lambda folder: not folder.exists(), path.parents)))
                        path.parent.mkdir(parents=True, exist_ok=True)
                        _put(path, name, old, new)
                    done.append((path, old, new))
                yield
            except BaseException:
                _undo(done, made)
                raise


def _put(path: Path, name: str, old: bytes | None, new: bytes) -> None:
    # Never the same name twice: one that could not be removed is a second name of the file that it became.
    ahead = path.with_name(f"{swapping.OWN_PREFIX}{secrets.token_hex(8)}")
    try:
        swapping.write_file(ahead, new)
        if old is None:
            _add(ahead, path, name)
        else:
            patiently(lambda: _replace(ahead, path, name, old))
    finally:
        with suppress(OSError):
            patiently(ahead.unlink)


def _add(ahead: Path, path: Path, name: str) -> None:
    try:
        try:
            path.hardlink_to(ahead)  # unlike a move, it fails where the name is taken
        except OSError:
            swapping.move(ahead, path)  # on a drive with no such links
    except FileExistsError:
        raise AlreadyThere(name) from None


def _replace(ahead: Path, path: Path, name: str, old: bytes) -> None:
    if not path.is_file() or path.read_bytes() != old:
        raise ChangedMeanwhile(name)
    if swapping.is_read_only(path):
        raise refusal(name, "the file is read-only", "Allow changes to it, if it is not part of an archive")
    shutil.copymode(path, ahead)
    ahead.replace(path)


def _undo(done: list[tuple[Path, bytes | None, bytes]], made: list[Path]) -> None:
    for path, old, new in reversed(done):
        with suppress(OSError, InputError):
            if old is not None:
                _put(path, path.name, new, old)
            elif path.read_bytes() == new:
                path.unlink()
    for folder in reversed(made):
        with suppress(OSError):
            folder.rmdir()


@contextmanager
def _told_of(name: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        remedy = "Close it in other programs, and check the free space and the permissions"
        raise refusal(name, f"nothing was written ({error.strerror or error})", remedy) from None
