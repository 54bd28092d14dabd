"""Results: the ETA tables, the findings, the margins and the readings that matter."""

from collections.abc import Callable, Iterator

from nicegui import ui

from assess import api
from assess.inputs.problems import InputError
from assess.report.document.blocks import Block, Paragraph
from assess.report.evaluation import decision_rules, margins, review, summary
from assess.report.evaluation.marks import marks_of, with_marks
from assess.report.evaluation.readings import readings_that_matter
from assess.results.result import Result
from assess.studies.margins import margins_of, step_margins
from assess.studies.uncertainty.study import study_of
from assess.trace import Severity
from assess.workbench.desk.state import Assessed
from assess.workbench.forms.product import READINGS
from assess.workbench.pages.documents import DocumentsCard
from assess.workbench.pages.findings import show_findings
from assess.workbench.pages.page import ResultPage, Visit
from assess.workbench.widgets.basics import box, empty, heading, link, small, views
from assess.workbench.widgets.problems import attempt, tell


def _tables(result: Result) -> Iterator[Block]:
    blocks = [*summary.eta_tables(result), *summary.what_governs(result), *margins.closest(step_margins(result))]
    yield Paragraph("Click an underlined value for its derivation.", "small")
    yield from with_marks(blocks, marks_of(result, study_of(result)))


def _margins(result: Result) -> Iterator[Block]:
    found = margins_of(result)
    yield from list(margins.sections(found))[1:] or [Paragraph("There is no step yet.")]
    yield from decision_rules.sections(result, study_of(result)) if found.steps else ()


def _readings(result: Result) -> Iterator[Block]:
    yield Paragraph(
        "Where the EAD is unclear, assess follows a stated reading. Each other choice is tried here.", "small"
    )
    yield from list(readings_that_matter(api.readings(result)))[1:]


def _decisions(result: Result) -> Iterator[Block]:
    yield from list(review.decisions(result))[1:] or [Paragraph("No decision has been made.")]
    yield from review.to_confirm(result)


_PARTS: dict[str, Callable[[Result], Iterator[Block]] | None] = {
    "ETA tables": _tables,
    "Findings": None,
    "Margins": _margins,
    "Readings that matter": _readings,
    "Decisions and confirmations": _decisions,
}


class ResultsPage(ResultPage):
    def __init__(self, visit: Visit) -> None:
        super().__init__(visit)
        self.part = next(iter(_PARTS))
        self.documents: DocumentsCard | None = None
        self._made: dict[str, list[Block]] = {}

    async def show_result(self, assessed: Assessed) -> None:
        if self.documents is None:
            if not summary.has_begun(assessed.result):
                with self.visit.main.clear(), empty("Nothing is assessed yet", "No test of the register has a result."):
                    link("See what to test first", self.visit.address("programme"), "action main")
                return
            with self.visit.main.clear(), box("with-side"):
                with box("card stack"):
                    self.verdict, self.tabs, self.content = box(), box("views"), box("stack")
                self.documents = DocumentsCard(self.visit)
        self._made = {}
        self.documents.follow(assessed)
        with self.verdict.clear():
            self.visit.derivations.blocks([summary.verdict(assessed.result)])
        await self._show_part(self.part)

    async def tick(self) -> None:
        if self.documents and self.assessed:
            self.documents.follow(self.assessed)

    async def _show_part(self, part: str) -> None:
        assert self.assessed
        self.part, result, made = part, self.assessed.result, self._made
        views(self.tabs, _PARTS, part, self._show_part)
        if not (make := _PARTS[part]):
            self._show_findings(result)
            return
        with self.content.clear():
            ui.spinner(size="md")
        blocks = made.get(part) or await attempt(lambda: list(make(result)))
        if (
            part == self.part
            and made is self._made
            and tell(self.content, blocks)
            and not isinstance(blocks, InputError)
        ):
            made[part] = blocks
            with self.content:
                self.visit.derivations.blocks(blocks)
                if make is _readings:
                    link("Change a reading", self.visit.address("product", open=READINGS))

    def _show_findings(self, result: Result) -> None:
        with self.content.clear():
            for severity in Severity:
                heading(f"{severity.capitalize()}s")
                if alike := [finding for finding in result.findings if finding.severity == severity]:
                    show_findings(self.visit, alike)
                else:
                    small("None.")
