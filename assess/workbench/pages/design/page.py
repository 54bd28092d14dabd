"""Design: a case as a form, verified and drawn while it is typed."""

import copy
import time
from dataclasses import replace

from nicegui import ui

from assess.campaign.rereading import Stamp, stamp_of
from assess.design.result import Design
from assess.eta.reading import PUBLISHED
from assess.inputs.problems import InputError
from assess.workbench.desk import cases
from assess.workbench.desk.cases import OWN_TABLES
from assess.workbench.desk.files import ChangedMeanwhile, NotOpened
from assess.workbench.desk.state import State
from assess.workbench.forms.case import groups
from assess.workbench.forms.fields import after_rebasing, cleaned, rebased
from assess.workbench.pages.design.in_hand import CaseInHand, case_in, new_case, read_case
from assess.workbench.pages.design.outcome import Outcome, outcome_of, show_outcome
from assess.workbench.pages.documents import offer_files
from assess.workbench.pages.page import Page, Visit
from assess.workbench.widgets.basics import box, button, choice, empty, link, small
from assess.workbench.widgets.form import Form
from assess.workbench.widgets.problems import attempt, tell

_NEW = "A new case"
_PAUSE = 0.25  # s after the last key


class DesignPage(Page):
    def __init__(self, visit: Visit) -> None:
        super().__init__(visit)
        self.state = State()
        self.form: Form | None = None
        self.shown: Design | None = None  # while it is that of the form and the files as they are
        self._due: float | None = None
        self._stamps: list[Stamp] = []
        self._is_saving = False
        self._saved: Design | None = None
        self._draft = f"case in {visit.main.client.tab_id}"

    async def show(self, state: State) -> None:
        self.state, self._due = state, 0
        if self.form is None:
            self.case: CaseInHand = copy.deepcopy(self.desk.drafts.get(self._draft)) or new_case(self.state)
            if eta := self.visit.query.get("eta"):
                self.case.content["eta"] = self.case.path_to(eta)
            self._build()

    def _build(self) -> None:
        typed = {self.case.path_to(file): file for file in cases.etas_in(self.desk)}
        tables = {OWN_TABLES: "This campaign's tables"} | {name: f"{name}, as published" for name in PUBLISHED} | typed
        self._typed = typed
        if self.case.file:
            tables[cases.tables_beside(self.case.file)] = "The tables that were saved with its note"
        with self.visit.main.clear(), box("panes design"):
            with box("pane stack"):
                with box("card line"):
                    files = [_NEW, *dict.fromkeys([*cases.cases_in(self.desk), *filter(None, [self.case.file])])]
                    self.chooser = choice(
                        "Case", files, self.case.file or _NEW, lambda event: self._ask(event.value)
                    ).classes("grow")
                    self.links = box("line")
                with box("stack scrolls"):
                    self.form = Form(groups(tables), self.case.content, self._changed)
                with box("card stack"):
                    self.saved = box()
                    with box("line"):
                        self.target = small("").classes("grow")
                        self.as_new = button("Save as new", lambda: self._save(as_new=True), "flat")
                        self.button = button("Save with its note", lambda: self._save(as_new=False), "unelevated")
            with box("card pane stack scrolls"):
                self.other_tables, self.problems, self.outcome = box(), box(), box("stack")
        self._changed()

    def _changed(self) -> None:
        self._due = time.monotonic() + _PAUSE
        self.desk.drafts[self._draft] = self.case
        self.target.text = self.case.path
        self.saved.clear()
        self.outcome.classes("stale")
        self.shown = None
        self.as_new.set_visibility(bool(self.case.file))
        self._saved = None
        with self.other_tables.clear():
            if self.state.has_product and self.case.content.get("eta") == cases.tables_beside(self.case.path):
                ui.label("The tables saved with this case need not be the campaign's as they are now.").classes(
                    "box waiting"
                )
        with self.links.clear():
            if file := self._typed.get(str(self.case.content.get("eta"))):
                link("Change this ETA", self.visit.address("eta", file=file))
            link("Type in an ETA", self.visit.address("eta"))

    async def tick(self) -> None:
        if self.form is None or self._is_saving:
            return
        await self._follow_files()
        if self._due is not None and time.monotonic() >= self._due:
            await self._verify(self.form)

    async def _follow_files(self) -> None:
        case = self.case
        paths = [self.desk.folder / case.path, *cases.named_by(self.desk, case.path, cleaned(case.content))]
        if (stamps := list(map(stamp_of, paths))) == self._stamps:
            return
        self._stamps, self._due = stamps, self._due or 0
        if case.file and not case.is_changed:
            found = await attempt(lambda: read_case(self.desk, self.state, case.file))
            if isinstance(found, CaseInHand) and found.old != case.old and case is self.case and not case.is_changed:
                self.case = found
                self._build()

    async def _verify(self, form: Form) -> None:
        self._due, self.shown, path, content = None, None, self.case.path, cleaned(self.case.content)
        if not content.get("eta") and content.get("method") != "drill-hole":
            self.button.disable()
            self.problems.clear()
            with self.outcome.clear().classes(remove="stale void"):
                empty("Choose the ETA tables", "Those of this campaign once it declares values, or of a printed ETA.")
            return
        found = await attempt(lambda: outcome_of(cases.verified(self.desk, self.state, path, content)))
        if self._due is not None:
            return
        if self._saved and not (isinstance(found, Outcome) and found.design.as_json() == self._saved.as_json()):
            self._saved = None
            with self.saved.clear():
                ui.label("The saved note is no longer this result.").classes("box waiting")
        form.mark(found.problems if isinstance(found, InputError) else ())
        tell(self.problems, form.labelled(found) if isinstance(found, InputError) else found)
        self.button.set_enabled(isinstance(found, Outcome))
        if isinstance(found, Outcome):
            self.shown = found.design
            with self.outcome.clear().classes(remove="stale void"):
                show_outcome(self.visit, found)
            return
        self.outcome.classes("stale void")
        if isinstance(found, NotOpened):
            with self.problems:
                button("Open these folders too", lambda: self._open_also(found))

    async def _open_also(self, wanted: NotOpened) -> None:
        await attempt(lambda: self.desk.open_also(wanted.folders))
        self._due = 0

    async def _ask(self, file: str) -> None:
        if file == (self.case.file or _NEW):
            return
        if self.case.is_changed:
            with ui.dialog() as dialog, box("card dialog"):
                ui.label("The case in the form has changes that are not saved.")
                with box("actions"):
                    button("Keep it", dialog.close, "flat")
                    button("Drop the changes", lambda: dialog.submit(True), "unelevated")
            if not await dialog:
                self.chooser.value = self.case.file or _NEW
                return
        found = new_case(self.state) if file == _NEW else await attempt(lambda: read_case(self.desk, self.state, file))
        if isinstance(found, InputError):
            self.chooser.value = self.case.file or _NEW
            tell(self.saved, found)
        else:
            self.case = found
            self._build()

    async def _save(self, as_new: bool) -> None:
        if self._is_saving or self.form is None:
            return
        self._is_saving = True
        self.button.props("loading")
        try:
            if self.shown is None:  # the last key was pressed a moment ago
                await self._verify(self.form)
            if self.shown:
                await self._write(self.shown, self.case.as_new() if as_new else self.case)
        finally:
            self._is_saving = False
            self.button.props(remove="loading")

    async def _write(self, shown: Design, case: CaseInHand) -> None:
        file, content = case.path, cleaned(case.content)
        outcome = await attempt(lambda: cases.save_case(self.desk, file, case.old, case.start or {}, content, shown))
        if isinstance(outcome, InputError):
            theirs = (
                await attempt(lambda: read_case(self.desk, self.state, file))
                if isinstance(outcome, ChangedMeanwhile)
                else None
            )
            if isinstance(theirs, CaseInHand):
                clashes: list[str] = []
                self.case = replace(theirs, content=rebased(case.start, content, cleaned(theirs.content), clashes))
                self._build()
                with self.saved:
                    ui.label(after_rebasing(clashes)).classes("box bad")
            else:
                tell(self.saved, outcome)
            self._due = 0
            return
        self.case, notices = case_in(self.desk, self.state, file, outcome[0]), outcome[1]
        if case.file == file and self.case.content == cleaned(case.content):  # the form stays as it is scrolled
            self.case.content = case.content
            self.desk.drafts[self._draft] = self.case
        else:
            self._build()
        self._saved = shown
        with self.saved.clear(), box("line"):
            ui.label("Saved.").classes("chip good")
            offer_files(self.desk.folder / file.rpartition(".")[0], ("note.pdf", "note.html"))
        with self.saved:
            for notice in notices:
                ui.label(notice).classes("box waiting")
