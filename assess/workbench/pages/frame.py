"""What every page has: the bar at the top, the campaign's problems, and the watch over its files."""

import asyncio
from importlib import import_module

from nicegui import background_tasks, ui

from assess.report.document.numbers import counted
from assess.report.evaluation.summary import has_begun
from assess.workbench.desk.desk import Desk
from assess.workbench.desk.documents import show_on_desktop
from assess.workbench.desk.state import State
from assess.workbench.opened import Workbench
from assess.workbench.pages.page import Page, Visit
from assess.workbench.pages.start import start_page
from assess.workbench.widgets.basics import address, box, button, chip, empty, link, sign
from assess.workbench.widgets.problems import at_a_click, show_problems

_TABS = ("start", "programme", "records", "review", "results", "design")
_UNDER = {"product": "start", "eta": "design"}
_OF_RESULTS = ("programme", "review", "results")
_MODULES = {"records": "records.page", "review": "review.page", "design": "design.page", "eta": "design.eta"}
_TICK = 0.1  # s


class Frame:
    def __init__(self, workbench: Workbench, name: str, query: dict[str, str]) -> None:
        self.workbench, self.query = workbench, query
        self.desk = workbench.desk(query.get("desk", "1" if not name and workbench.has_first else ""))
        self.name = name if self.desk else "start"
        self.page: Page | None = None
        self.shown: State | None = None
        self._is_following = False

    async def start(self) -> None:
        with box("bar", "header"):
            ui.label("assess").classes("brand")
            self.tabs, self.status = box("tabs", "nav"), box("status")
            if desk := self.desk:
                sign("refresh", "Read all files again", lambda: at_a_click(lambda: desk.refresh(from_scratch=True)))
                sign("folder_open", "Show the folder", lambda: at_a_click(lambda: show_on_desktop(desk.folder)))
            button("Quit", self._quit, "flat dense color=white")
        self.banner, self.main = box("banner"), box("page")
        self._show_tabs()
        if self.desk is None:
            with self.main:
                start_page(self.workbench, None)
            return
        with self.main, box("centred"):
            ui.spinner(size="lg")
            self.doing = ui.label()
        if self.desk.state and self.name == "programme":  # quick enough to come with the page itself
            await self._show(self.desk, self.desk.state)
        ui.timer(_TICK, lambda desk=self.desk: self._tick(desk))

    async def _tick(self, desk: Desk) -> None:
        if desk.is_due and not self._is_following:
            self._is_following = True
            background_tasks.create(self._follow(desk))
        if desk.state is None:
            self.doing.text = desk.doing
        elif desk.state is not self.shown:
            await self._show(desk, desk.state)
        elif self.page:
            await self.page.tick()

    async def _follow(self, desk: Desk) -> None:
        try:
            await asyncio.to_thread(desk.follow)
        finally:
            self._is_following = False

    async def _show(self, desk: Desk, state: State) -> None:
        self.shown, self.name = state, self.name or ("programme" if state.has_product else "product")
        self._show_status(desk, state)
        self._show_problems(desk, state)
        self.main.classes(**{"add" if state.is_old and self.name in _OF_RESULTS else "remove": "old"})
        if self.page is None:
            self._show_tabs()
            module = import_module(f"assess.workbench.pages.{_MODULES.get(self.name, self.name)}")
            self.main.clear()
            with self.main.parent_slot or self.main:
                visit = Visit(self.workbench, desk, self.query, self.main.classes(self.name))
            self.page = getattr(module, f"{self.name.capitalize()}Page")(visit)
        with self.main:
            await self.page.show(state)

    def _show_tabs(self) -> None:
        with self.tabs.clear():
            for tab in _TABS:
                if self.desk or tab == "start":
                    is_here = tab == _UNDER.get(self.name, self.name)
                    link(tab.capitalize(), address(tab, self.desk.number if self.desk else None), "here" * is_here)
                else:
                    ui.label(tab.capitalize()).classes("shut")

    def _show_status(self, desk: Desk, state: State) -> None:
        result = state.assessed and state.assessed.result
        name = result.assessment.product.name if result else desk.folder.name
        with self.status.clear():
            ui.label(name).classes("name").props["title"] = str(desk.folder)
            if result and result.assessment.product.synthetic:
                chip("synthetic data", "note")
            if state.problems:
                chip(counted(len(state.problems), "problem"), "bad")
            elif result and has_begun(result):
                count = len(result.assessment.blockers)
                chip(counted(count, "blocker") if count else "no blocker", "bad" if count else "good")

    def _show_problems(self, desk: Desk, state: State) -> None:
        with self.banner.clear():
            if not state.problems:
                return
            with box("line"):
                lead = "The campaign's files cannot be assessed as they are."
                if state.assessed and self.name in _OF_RESULTS:
                    chip("old", "bad")
                    lead += f" Below is the last good result, of {state.assessed.at:%H:%M:%S}."
                ui.label(lead).classes("strong")
                if folders := state.to_open:
                    button(
                        "Open these folders too", lambda: at_a_click(lambda: desk.open_also(folders)), "dense outline"
                    )
                if register := state.description and state.description.register:
                    path = desk.folder / str(register)
                    button(f"Open {register}", lambda: at_a_click(lambda: show_on_desktop(path)), "dense flat")
                sources = {source.file for source in state.description.sources} if state.description else set()
                if self.name != "records" and any(problem.file in sources for problem in state.problems):
                    link("Choose the channels", address("records", desk.number))
            show_problems(state.problems)

    def _quit(self) -> None:
        def close() -> None:
            dialog.close()
            for part in (self.tabs, self.status, self.banner):
                part.clear()
            with self.main.clear():
                empty("The workbench has ended", "All that was saved is in the campaign's folder. Close this tab.")
            ui.run_javascript("workbench.end()")
            ui.timer(0.3, self.workbench.close, once=True)

        with ui.dialog(value=True) as dialog, box("card dialog"):
            ui.label(
                "End the workbench, in all its tabs? Forms that are not saved and files not copied in are dropped."
            )
            with box("actions"):
                button("Cancel", dialog.close, "flat")
                button("End it", close, "unelevated")
