"""The folders that the user has opened. It loads no library, so that the server answers before those have loaded."""

import gc
import threading
from concurrent.futures import Future
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from assess.workbench.desk.desk import Desk


class Workbench:
    """`desks` are numbered from 1 in the addresses, so each tab stays with its campaign."""

    def __init__(self, home: Path, first: Path | None) -> None:
        self.home, self._first = home, first
        self.desks: list[Desk] = []
        self.engineer = ""  # who signed the last decision
        self.is_closing = False
        self.ready: Future[None] = Future()
        self.ready.set_running_or_notify_cancel()  # a tab that is closed meanwhile cannot cancel it

    @property
    def has_first(self) -> bool:
        return self._first is not None

    def close(self) -> None:
        self.is_closing = True

    def warm_up(self) -> None:
        threading.Thread(target=self._load, daemon=True).start()

    def _load(self) -> None:
        try:
            import_module("assess.workbench.pages.frame")
            desk = self.open(self._first) if self._first else None
        except BaseException as error:
            self.ready.set_exception(error)
        else:
            self.ready.set_result(None)
            gc.freeze()  # the libraries stay, but results come and go
            if desk:
                desk.follow()
            gc.set_threshold(50_000)

    def open(self, folder: Path) -> "Desk":
        from assess.workbench.desk.desk import Desk

        folder = folder.resolve()
        if not (desk := next((desk for desk in self.desks if desk.folder == folder), None)):
            self.desks.append(desk := Desk(folder, len(self.desks) + 1))
        return desk

    def desk(self, number: str) -> "Desk | None":
        return next((desk for desk in self.desks if str(desk.number) == number), None)
