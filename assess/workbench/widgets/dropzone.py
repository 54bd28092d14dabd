"""Where files and whole folders are dropped. NiceGUI's own upload loses the folders, and spools to the disk."""

from collections.abc import Callable
from typing import Any

from nicegui import ui


class Dropzone(ui.element, component="dropzone.js"):
    """`on_arrival` is told of the files that did not arrive."""

    def __init__(self, desk: int, on_arrival: Callable[[list[str]], Any]) -> None:
        super().__init__()
        self.props["desk"] = desk
        self.on("arrived", lambda event: on_arrival(list(map(str, event.args))), args=[None])
