"""Finds the file that a register cell names, as Windows would, without leaving the permitted folders."""

import unicodedata
from collections.abc import Sequence
from functools import cache
from pathlib import Path, PureWindowsPath

from assess.inputs.problems import quoted


class PathError(ValueError):
    """Its arguments are a message and a remedy."""


def _key(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


class Locator:
    def __init__(self, folder: Path, allowed: Sequence[str] = ()) -> None:
        self.folder = folder.resolve()
        self.allowed = [self.folder, *((folder / other.replace("\\", "/")).resolve() for other in allowed)]
        self.listings: dict[Path, dict[str, list[str]]] = {}
        self._resolved = cache(Path.resolve)

    def locate(self, cell: str) -> tuple[str, str]:
        """The file's path from the campaign folder, as it is spelt on disk, and a remark if it was moved."""
        written = PureWindowsPath(cell)
        try:
            if written.drive and not any(Path(cell).is_relative_to(root) for root in self.allowed):
                return self._moved(cell, written.parts[1:])
            path = Path(cell.replace("\\", "/"))
            return self._walk(path.parts[1:], path.anchor, cell) if path.anchor else self._walk(
                path.parts, "", cell
            ), ""
        except (OSError, RuntimeError) as error:
            raise PathError(f"{quoted(cell)} cannot be opened ({error})", "Check the path") from None

    def entries(self, folder: Path, name: str) -> list[str]:
        """The names in `folder` that equal `name`, or else differ from it only in letter case."""
        if folder not in self.listings:
            self.listings[folder] = {}
            for entry in sorted(path.name for path in folder.iterdir()) if folder.is_dir() else ():
                self.listings[folder].setdefault(_key(entry), []).append(entry)
        matches = self.listings[folder].get(_key(name), [])
        return [name] if name in matches else matches

    def _moved(self, cell: str, parts: tuple[str, ...]) -> tuple[str, str]:
        """A full path from the lab's computer: the longest tail of it that the campaign holds."""
        for start in range(len(parts)):
            if ".." not in parts[start:] and self.entries(self.folder, parts[start]):
                found = self._walk(parts[start:], "", cell)
                return found, f"the register names {cell}, outside the campaign; {found} was read in its place"
        raise self._outside(cell)

    def _walk(self, parts: tuple[str, ...], anchor: str, cell: str) -> str:
        here, spelt = Path(anchor) if anchor else self.folder, []
        if anchor or ".." in parts:
            self._check_inside(here.joinpath(*parts), cell)
        for part in parts:
            matches = [part] if part == ".." else self.entries(here, part)
            if len(matches) > 1:
                raise PathError(f"{quoted(cell)} could be {' or '.join(matches)}", "Write the name in its exact case")
            if not matches:
                remedy = "Correct the name, add the file, or exclude the test"
                raise PathError(f"the record {quoted(cell, 200)} does not exist", remedy)
            here /= matches[0]
            spelt.append(matches[0])
        self._check_inside(here, cell)
        if anchor and here.is_relative_to(self.folder):
            return here.relative_to(self.folder).as_posix()
        return here.as_posix() if anchor else "/".join(spelt)

    def _check_inside(self, path: Path, cell: str) -> None:
        if path.name == ".." or path.is_symlink():
            resolved = path.resolve().parts
        else:  # records share a few folders, and resolving is slow
            resolved = (*self._resolved(path.parent).parts, path.name)
        if not any(resolved[: len(root.parts)] == root.parts for root in self.allowed):
            raise self._outside(cell)

    @staticmethod
    def _outside(cell: str) -> PathError:
        remedy = (
            "Move the record into the campaign, or allow its folder in product.yaml: `records: {folders: [FOLDER]}`"
        )
        return PathError(f"{quoted(cell, 200)} leads outside the campaign folder", remedy)
