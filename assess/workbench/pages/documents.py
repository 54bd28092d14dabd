"""The card on which the documents are written."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from nicegui import ui

from assess.inputs.problems import InputError
from assess.report.formats import REPORT_FILES
from assess.workbench.desk.documents import Written, show_on_desktop, write_documents
from assess.workbench.desk.state import Assessed
from assess.workbench.forms.product import TITLE_PAGE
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


@dataclass
class _Writing:
    """The desk keeps it, so that a tab which comes back, or another, sees it go on and end."""

    folder: str = "results"
    progress: tuple[str, float] | None = None
    outcome: Written | InputError | None = None


class DocumentsCard:
    def __init__(self, visit: Visit) -> None:
        self.desk = visit.desk
        self.writing: _Writing = self.desk.drafts.setdefault("documents", _Writing())
        self._shown: tuple[object, object] | None = None
        with box("card side stack"):
            heading("Documents")
            self.formats = {name: ui.checkbox(label, value=True).props("dense") for name, label in _FORMATS.items()}
            self.folder = entry("Folder in the campaign", self.writing.folder)
            link("Title page, language and template", visit.address("product", open=TITLE_PAGE))
            self.button = button("Write the documents", self._write, "unelevated")
            self.bar = ui.linear_progress(0, show_value=False, size="8px").props("rounded")
            self.doing, self.files = small(""), box("stack")

    def follow(self, assessed: Assessed) -> None:
        progress, outcome = self.writing.progress, self.writing.outcome
        for element in (self.bar, self.doing):
            element.set_visibility(progress is not None)
        self.doing.text, self.bar.value = progress or ("", 0)
        self.button.set_enabled(progress is None)
        if self._shown and self._shown[0] is assessed and self._shown[1] is outcome:
            return
        self._shown = assessed, outcome
        if tell(self.files, outcome) and isinstance(outcome, Written):
            with self.files:
                _show_written(outcome, assessed)

    async def _write(self) -> None:
        writing, formats = self.writing, ["json", *(name for name, own in self.formats.items() if own.value)]

        def note(doing: str, share: float) -> None:
            writing.progress = doing, share

        if writing.progress is None:
            writing.folder, writing.progress, writing.outcome = self.folder.value, ("", 0), None
            writing.outcome = await attempt(lambda: write_documents(self.desk, writing.folder, formats, note))
            writing.progress = None


def _show_written(written: Written, now: Assessed) -> None:
    result = written.assessed.result
    if result.assessment.campaign.inputs != now.result.assessment.campaign.inputs:
        ui.label("The campaign has changed since these were written.").classes("box waiting")
    elif result.blocked:
        ui.label("Written, as drafts: a blocker stands.").classes("box waiting")
    else:
        ui.label("Written.").classes("box good")
    with box():
        offer_files(written.folder, (name for name in written.names if name in REPORT_FILES.values()))
    for notice in written.notices:
        ui.label(notice).classes("box waiting")
