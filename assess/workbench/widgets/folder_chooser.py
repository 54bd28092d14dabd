"""Choosing a folder. A browser tells no page a path, so the workbench lists the folders' names itself."""

import os
import string
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from nicegui import ui

from assess.campaign.names import PRODUCT_FILE
from assess.inputs.litter import is_litter
from assess.inputs.problems import InputError, refusal
from assess.workbench.widgets.basics import box, button, entry, heading, small
from assess.workbench.widgets.problems import attempt, tell

_MOST = 300


class FolderChooser:
    """`take` does the work and may refuse. With a `new_name`, the folder chosen is a new one of that name."""

    def __init__(
        self, title: str, verb: str, start: Path, take: Callable[[Path], str], new_name: str | None = None
    ) -> None:
        self._take, self._home = take, start
        with ui.dialog(value=True) as self._dialog, box("card dialog"):
            heading(title)
            self._path = entry("Folder" if new_name is None else "In the folder", str(start), self._list)
            self._folders = box("folders")
            self._name = None if new_name is None else entry("Name of a new folder in it", new_name)
            if self._name:
                small("Leave the name empty to take the folder itself.")
            self._problems = box()
            with box("actions"):
                button("Cancel", self._dialog.close, "flat")
                self._button = button(verb, self._confirm, "unelevated")
        for field in filter(None, (self._path, self._name)):
            field.on("keydown.enter", self._confirm)
        self._dialog.on("hide", self._dialog.delete)
        ui.timer(0, self._list, once=True)

    def _typed(self) -> Path:
        """Explorer's "Copy as path" puts it in quotes."""
        text = self._path.value.strip().strip('"')
        if not text or not text.isprintable():
            raise refusal("Folder", "no folder is named", "Type its path, or choose it from the list")
        return self._home / os.path.expanduser(text)  # noqa: PTH111 (pathlib raises for an unknown user)

    async def _list(self) -> None:
        typed = self._path.value
        found = await attempt(lambda: _choices(self._typed()))
        if typed != self._path.value or self._folders.is_deleted:
            return
        with self._folders.clear():
            for name, path, is_campaign in () if isinstance(found, InputError) else found:
                with box("folder", "button").on("click", partial(self._path.set_value, str(path))):
                    ui.icon("arrow_upward" if name == ".." else "science" if is_campaign else "folder")
                    ui.label("Up" if name == ".." else name)
                    if is_campaign:
                        small("campaign")

    async def _confirm(self) -> None:
        if not self._button.enabled:
            return
        self._button.disable()
        outcome = await attempt(lambda: self._take(self._typed() / (self._name.value.strip() if self._name else "")))
        self._button.enable()
        if tell(self._problems, outcome):
            ui.navigate.to(str(outcome))


def _choices(folder: Path) -> list[tuple[str, Path, bool]]:
    folder, inside = folder.resolve(), []
    with suppress(OSError), os.scandir(folder) as entries:
        inside = [e.name for e in entries if e.is_dir() and e.name[0] != "." and not is_litter(e.name)]
    if folder.parent != folder:
        above = [("..", folder.parent, False)]
    else:
        drives = (Path(f"{letter}:\\") for letter in string.ascii_uppercase if os.name == "nt")
        above = [(str(drive), drive, False) for drive in drives if drive != folder and os.path.isdir(drive)]  # noqa: PTH112
    names = sorted(inside, key=str.casefold)[:_MOST]
    return above + [(name, folder / name, os.path.isfile(folder / name / PRODUCT_FILE)) for name in names]  # noqa: PTH113
