"""The card on which the documents are written."""

from collections.abc import Iterable
from pathlib import Path

from nicegui import ui

from assess.report.formats import REPORT_FILES
from assess.workbench.desk.documents import Written, show_on_desktop, write_documents
from assess.workbench.desk.state import Assessed
from assess.workbench.pages.page import Visit
from assess.workbench.widgets.basics import box, button, entry, heading, link, sign, small
from assess.workbench.widgets.problems import at_a_click, attempt, tell

_FORMATS = {
    "pdf": "Report to sign (PDF)",
    "html": "Report with derivations (HTML)",
    "xlsx": "Workbook with formulas (Excel)",
    "docx": "Draft of the ETA (Word)",
}


def offer_files(folder: Path, names: Iterable[str]) -> None:
    for path in (folder / name for name in names):
        with box("line file"):
            button(path.name, lambda path=path: at_a_click(lambda: show_on_desktop(path)), "flat dense", "description")
            sign(
                "download", f"Download {path.name}", lambda path=path: ui.download.content(path.read_bytes(), path.name)
            )


class DocumentsCard:
    def __init__(self, visit: Visit) -> None:
        self.desk = visit.desk
        self._progress: tuple[str, float] | None = None
        written: Written | None = self.desk.drafts.get("written")
        with box("card side stack"):
            heading("Documents")
            self.formats = {name: ui.checkbox(label, value=True).props("dense") for name, label in _FORMATS.items()}
            last = written.folder.relative_to(self.desk.folder).as_posix() if written else "results"
            self.folder = entry("Folder in the campaign", last)
            link("Title page, language and template", visit.address("product"))
            self.button = button("Write the documents", self._write, "unelevated")
            self.bar = ui.linear_progress(0, show_value=False, size="8px").props("rounded")
            self.doing, self.problems, self.files = small(""), box(), box("stack")
        self.tick()

    def follow(self, assessed: Assessed) -> None:
        written: Written | None = self.desk.drafts.get("written")
        with self.files.clear():
            if written:
                if written.assessed.result.assessment.campaign.inputs != assessed.result.assessment.campaign.inputs:
                    ui.label("The campaign has changed since these were written.").classes("box waiting")
                else:
                    words = "Written, as drafts: a blocker stands." if written.assessed.result.blocked else "Written."
                    ui.label(words).classes(f"box {'waiting' if written.assessed.result.blocked else 'good'}")
                with box():
                    offer_files(written.folder, (name for name in written.names if name in REPORT_FILES.values()))
                for notice in written.notices:
                    ui.label(notice).classes("box waiting")

    def tick(self) -> None:
        """The writing thread only leaves its progress here."""
        for element in (self.bar, self.doing):
            element.set_visibility(self._progress is not None)
        self.doing.text, self.bar.value = self._progress or ("", 0)

    async def _write(self) -> None:
        formats, folder = ["json", *(name for name, own in self.formats.items() if own.value)], self.folder.value
        self.button.disable()
        self.files.clear()
        outcome = await attempt(lambda: write_documents(self.desk, folder, formats, self._note))
        self._progress = None
        self.button.enable()
        if tell(self.problems, outcome) and isinstance(outcome, Written):
            self.desk.drafts["written"] = outcome
            self.follow((self.desk.state and self.desk.state.assessed) or outcome.assessed)

    def _note(self, doing: str, share: float) -> None:
        self._progress = doing, share
