"""Start: open a campaign, try the example, or begin one."""

from collections.abc import Callable
from itertools import count
from pathlib import Path

from nicegui import ui

from assess import api
from assess.campaign.folder import files_in
from assess.campaign.names import PRODUCT_FILE
from assess.inputs.problems import refusal
from assess.results.result import RESPONSIBILITY
from assess.version import __version__
from assess.workbench.desk.desk import Desk
from assess.workbench.desk.state import State
from assess.workbench.opened import Workbench
from assess.workbench.pages.page import Page
from assess.workbench.widgets.basics import address, box, button, heading, link, small
from assess.workbench.widgets.folder_chooser import FolderChooser


class StartPage(Page):
    async def show(self, state: State) -> None:
        with self.visit.main.clear():
            start_page(self.visit.workbench, self.desk)


def start_page(workbench: Workbench, desk: Desk | None) -> None:
    home = desk.folder.parent if desk else workbench.home

    def opened(folder: Path) -> str:
        if not folder.is_dir():
            raise refusal(str(folder), "this is not a folder", "Choose the one that holds product.yaml")
        return address("programme", workbench.open(folder).number)

    def example(folder: Path) -> str:
        api.init(folder, example=True)
        return opened(folder)

    def begun(folder: Path) -> str:
        if folder.exists() and (not folder.is_dir() or files_in(folder, (PRODUCT_FILE,))):
            raise refusal(str(folder), "this is a campaign already, or a file", "Open it, or name another folder")
        return address("product", workbench.open(folder).number)

    with box("narrow"):
        ui.label("From a lab's exports to the tables of an ETA").classes("title")
        ui.label("Mortar for post-installed rebar, assessed under EAD 330087-01-0601.").classes("lead")
        with box("ways"):
            _way(
                "folder_open",
                "Open a campaign",
                "A folder with product.yaml and the test register. For design alone, any folder will do.",
                lambda: FolderChooser("Open a campaign", "Open", home, opened),
            )
            _way(
                "note_add",
                "Begin a campaign",
                "Say what is applied for, and get a register with a row for each test of Table A.1.",
                lambda: FolderChooser("Begin a campaign", "Begin", home, begun, _free(home, "new-campaign")),
            )
            _way(
                "science",
                "Try the example",
                "A complete synthetic campaign, with records as rough as a rig gives them.",
                lambda: FolderChooser("Try the example", "Write it", home, example, _free(home, "synthetic-example")),
            )
        for each in sorted(workbench.desks, key=lambda each: each is not desk):
            _opened(each, is_current=each is desk)
        small(f"assess {__version__}. It runs on this computer alone, and uses no network. {RESPONSIBILITY}")


def _free(home: Path, name: str) -> str:
    return next(each for n in count(1) if not (home / (each := name + f"-{n}" * (n > 1))).exists())


def _way(icon: str, title: str, text: str, action: Callable[[], object]) -> None:
    with box("card way"):
        ui.icon(icon, size="30px", color="primary")
        ui.label(text)
        button(title, action, "unelevated")


def _opened(desk: Desk, is_current: bool) -> None:
    state = desk.state or State(has_product=True)
    with box("card line opened"):
        with box("grow"):
            small("This tab" if is_current else "Also open")
            heading(state.assessed.result.assessment.product.name if state.assessed else desk.folder.name)
            small(str(desk.folder))
        if state.has_product:
            link("Product and report details", address("product", desk.number), "action")
            link("Programme", address("programme", desk.number), "action main")
        else:
            link("Begin a campaign here", address("product", desk.number), "action main")
