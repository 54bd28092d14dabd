"""Finds the file that a register cell names, as Windows would, without leaving the permitted folders."""

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from assess.campaign.product.patterns import path_key
from assess.inputs.problems import quoted


class PathError(ValueError):
    """Its arguments are a message and a remedy."""


class MissingPath(PathError):
    """Nothing has that name."""


def _on_drive(written: str) -> Path | None:
    """A full path on a drive of this computer, resolved as the campaign's folder is: `Z:` may be a server's share."""
    path = PureWindowsPath(written)
    with suppress(OSError):
        if path.root and path.drive.endswith(":") and Path(f"{path.drive}/").is_dir():
            return Path(path.as_posix()).resolve()
    return None


class Locator:
    def __init__(self, folder: Path, allowed: Sequence[str] = ()) -> None:
        self.folder = folder.resolve()
        self.allowed = [self.folder, *(_on_drive(o) or (folder / o.replace("\\", "/")).resolve() for o in allowed)]
        self.listings: dict[Path, dict[str, list[str]]] = {}
        self.plain_files: dict[str, set[str]] = {}

    def locate(self, cell: str) -> tuple[str, str]:
        """The file's path from the campaign folder, as it is spelt on disk, and a remark if it was moved."""
        folder, _, name = cell.rpartition("/")
        if name in self.plain_files.get(folder, ()) and not cell.startswith("/"):
            return cell, ""
        written = PureWindowsPath(cell)
        try:
            path = _on_drive(cell) or Path(cell.replace("\\", "/"))
            root = next((root for root in self.allowed if path.is_relative_to(root)), None)
            if written.drive and root is None:
                return self._moved(cell, written.parts[1:])
            # Folders above a permitted one are not listed: on a server, that may not be allowed.
            start = root or (Path(path.anchor) if path.anchor else None)
            found = self._walk(path.relative_to(start).parts if start else path.parts, start, cell)
            if found == cell and not start:
                self._remember(folder)
            return found, ""
        except (OSError, RuntimeError) as error:
            raise PathError(f"{quoted(cell)} cannot be opened ({error})", "Check the path") from None

    def entries(self, folder: Path, name: str) -> list[str]:
        """The names in `folder` that equal `name`, or else differ from it only in letter case."""
        if folder not in self.listings:
            self.listings[folder] = {}
            for entry in sorted(found.name for found in os.scandir(folder)) if folder.is_dir() else ():
                self.listings[folder].setdefault(path_key(entry), []).append(entry)
        matches = self.listings[folder].get(path_key(name), [])
        return [name] if name in matches else matches

    def _remember(self, folder: str) -> None:
        """Records share a few folders. In a permitted one, a file that is no link needs no check of its own."""
        if folder not in self.plain_files and self._is_inside(self.folder / folder):
            with os.scandir(self.folder / folder) as entries:
                names = {entry.name for entry in entries if entry.is_file(follow_symlinks=False)}
            self.plain_files[folder] = {name for name in names if "\\" not in name and ":" not in name}

    def _moved(self, cell: str, parts: tuple[str, ...]) -> tuple[str, str]:
        """A full path from the lab's computer: the longest tail of it that the campaign holds."""
        for start in range(len(parts)):
            if ".." not in parts[start:] and self.entries(self.folder, parts[start]):
                found = self._walk(parts[start:], None, cell)
                return found, f"the register names {cell}, outside the campaign; {found} was read in its place"
        raise self._outside(cell)

    def _walk(self, parts: tuple[str, ...], anchor: Path | None, cell: str) -> str:
        here, spelt = anchor or self.folder, []
        if anchor or ".." in parts:
            self._check_inside(here.joinpath(*parts), cell)
        for part in parts:
            matches = [part] if part == ".." else self.entries(here, part)
            if len(matches) > 1:
                raise PathError(f"{quoted(cell)} could be {' or '.join(matches)}", "Write the name in its exact case")
            if not matches:
                remedy = "Correct the name, add the file, or exclude the test"
                raise MissingPath(f"the record {quoted(cell, 200)} does not exist", remedy)
            here /= matches[0]
            spelt.append(matches[0])
        self._check_inside(here, cell)
        if anchor and here.is_relative_to(self.folder):
            return here.relative_to(self.folder).as_posix()
        return here.as_posix() if anchor else "/".join(spelt)

    def _is_inside(self, path: Path) -> bool:
        return any(map(path.resolve().is_relative_to, self.allowed))

    def _check_inside(self, path: Path, cell: str) -> None:
        if not self._is_inside(path):
            raise self._outside(cell)

    @staticmethod
    def _outside(cell: str) -> PathError:
        remedy = (
            "Move the record into the campaign, or allow its folder in product.yaml: `records: {folders: [FOLDER]}`"
        )
        return PathError(f"{quoted(cell, 200)} leads outside the campaign folder", remedy)
