"""What the frame asks of a page, and gives it."""

from dataclasses import dataclass

from nicegui import ui

from assess.workbench.desk.desk import Desk
from assess.workbench.desk.state import Assessed, State
from assess.workbench.opened import Workbench
from assess.workbench.widgets.basics import address, empty, link
from assess.workbench.widgets.blocks import Derivations


@dataclass
class Visit:
    """One tab on one campaign."""

    workbench: Workbench
    desk: Desk
    query: dict[str, str]
    main: ui.element

    def __post_init__(self) -> None:
        self.derivations = Derivations(lambda test_id: self.address("review", test=test_id))

    def address(self, page: str, **query: str) -> str:
        return address(page, self.desk.number, **query)


class Page:
    def __init__(self, visit: Visit) -> None:
        self.visit, self.desk = visit, visit.desk

    async def show(self, state: State) -> None:
        """At first, and whenever the campaign's files have changed."""

    async def tick(self) -> None:
        """Several times a second."""


class ResultPage(Page):
    """A page that needs a result, if only an old one."""

    assessed: Assessed | None = None

    async def show(self, state: State) -> None:
        if state.assessed and state.assessed is not self.assessed:
            self.assessed = state.assessed
            await self.show_result(state.assessed)
        elif not state.assessed:
            with self.visit.main.clear():
                without_result(self.visit, state)

    async def show_result(self, assessed: Assessed) -> None:
        raise NotImplementedError


def without_result(visit: Visit, state: State) -> None:
    if state.has_product:
        empty("No result yet", "This page fills by itself once the problems above are mended and saved.")
    else:
        with empty("No campaign yet", f"{visit.desk.folder} has no product.yaml."):
            link("Begin a campaign here", visit.address("product"), "action main")
