"""Review: each specimen's curves among those of its group. The open questions come first."""

from collections import defaultdict
from dataclasses import replace
from html import escape
from typing import NamedTuple

import numpy as np
from nicegui import ui
from nicegui.events import KeyEventArguments

from assess.campaign.register.columns import CYCLIC_SERIES
from assess.ead330087.specimens.trial import NOT_DONE, Trial
from assess.report.document.blocks import printable
from assess.trace import Severity
from assess.workbench.charts.chart import Chart, Mark
from assess.workbench.charts.line import Line
from assess.workbench.charts.specimen import FINDLEY, charts_of
from assess.workbench.desk.offers import Draft, picked
from assess.workbench.desk.state import Assessed
from assess.workbench.pages.page import ResultPage, Visit
from assess.workbench.pages.review.decision import DecisionForm
from assess.workbench.pages.review.specimen import group_tables, specimen_panel
from assess.workbench.widgets.basics import box, chip, empty, entry, heading, link, small, views
from assess.workbench.widgets.listing import Listing
from assess.workbench.widgets.plot import Plot

_QUESTIONS, _DECIDED = "Open questions", "Decided"
_KEYS = "↑ ↓ specimen · ← → plot · N next question · wheel zooms · drag pans · double click shows all"


class Row(NamedTuple):
    section: str
    test_id: str


class ReviewPage(ResultPage):
    def __init__(self, visit: Visit) -> None:
        super().__init__(visit)
        self.listing: Listing[Row] | None = None
        self.row = Row("", visit.query.get("test", ""))
        self.charts: list[Chart] = []
        self.view = ""  # the title of the chart
        self.form: DecisionForm | None = None

    async def show_result(self, assessed: Assessed) -> None:
        if self.listing is None:
            if (
                all(trial.left_out == NOT_DONE for trial in assessed.trials.values())
                and not assessed.result.assessment.decisions
            ):
                with self.visit.main.clear(), empty("Nothing to review yet", "No test of the register has a result."):
                    link("Drop the first records", self.visit.address("records"), "action main")
                return
            self.listing = self._build()
        self._list()
        if self.form:
            await self.form.update(assessed)
        else:
            await self._choose(self._row_of(self.row.test_id, self.row.section))

    def _build(self) -> Listing[Row]:
        with self.visit.main.clear(), box("panes three"):
            with box("card pane stack"):
                self.search = entry("", "", self._list).props('placeholder="Find a test" aria-label="Find a test"')
                self.search.on("keydown.enter", lambda: self._step(0))
                rows: Listing[Row] = Listing(self._go_to)
            with box("card pane scrolls middle"):
                self.title, self.views = box("line"), box("views")
                self.plot = Plot(self._pick, lambda test_id: self._go_to(self._row_of(test_id)))
                self.below = box()
            self.panel = box("card pane stack")
            ui.keyboard(self._key, ignore=["input", "select", "textarea"])
        return rows

    def _list(self) -> None:
        assert self.assessed and self.listing
        assessment, wanted = self.assessed.result.assessment, (self.search.value or "").strip().casefold()
        tones: dict[str, str] = {}
        sections: dict[str, dict[str, None]] = defaultdict(dict)
        for finding, drafts in self.assessed.offered.items():  # the blockers come first
            sections[_QUESTIONS] |= dict.fromkeys(draft.test for draft in drafts)
            if finding.severity != Severity.NOTE:
                tones = dict.fromkeys(finding.tests, finding.severity) | tones
        sections[_DECIDED] = dict.fromkeys(decision.entry.test for decision in assessment.decisions)
        for trial in assessment.trials:
            if trial.left_out != NOT_DONE:
                sections[f"{trial.specimen.drilling} {trial.specimen.series}: {trial.line.purpose}"][trial.id] = None

        def markup(test_id: str) -> str:
            trial, tone = self.assessed and self.assessed.trials.get(test_id), tones.get(test_id, "")
            look = "grow cut" + " out" * (not trial or bool(trial.left_out))
            name = f'<span class="{look}">{escape(printable(test_id))}</span>'
            return name + f'<span class="dot {tone}" title="{tone}"></span>'

        self.listing.fill(
            {
                title: [(Row(title, test), markup(test)) for test in tests if wanted in test.casefold()]
                for title, tests in sections.items()
            }
        )
        self.listing.mark(self.row)

    def _row_of(self, test_id: str, section: str = "") -> Row:
        rows = self.listing.items if self.listing else []
        own = [row for row in rows if row.test_id == test_id]
        if own:
            return next((row for row in own if row.section == section), own[0] if section else own[-1])
        is_known = self.assessed and test_id in self.assessed.trials
        return Row("", test_id) if is_known or not rows else rows[0]

    async def _key(self, event: KeyEventArguments) -> None:
        key = event.key.name.lower()
        if not event.action.keydown or event.modifiers.ctrl or event.modifiers.alt or event.modifiers.meta:
            return
        if key in {"arrowleft", "arrowright"} and (titles := [chart.title for chart in self.charts]):
            await self._set_view(titles[(titles.index(self.view) + (1 if key == "arrowright" else -1)) % len(titles)])
        elif self.form:  # a key must not throw a half-made decision away
            if key == "escape":
                await self._end()
        elif key in {"arrowdown", "j", "arrowup", "k"}:
            await self._step(1 if key in {"arrowdown", "j"} else -1)
        elif key == "n" and self.listing and (open_ := [r for r in self.listing.items if r.section == _QUESTIONS]):
            await self._choose(open_[(open_.index(self.row) + 1) % len(open_) if self.row in open_ else 0])

    async def _step(self, by: int) -> None:
        if rows := self.listing.items if self.listing else []:
            await self._go_to(rows[min(max(rows.index(self.row) + by, 0), len(rows) - 1) if self.row in rows else 0])

    async def _go_to(self, row: Row) -> None:
        if self.form and self.form.is_begun:
            ui.notify("Confirm or cancel the decision first.")
        else:
            await self._choose(row)

    async def _choose(self, row: Row) -> None:
        assert self.assessed and self.listing
        self.row, self.form, trial = row, None, self.assessed.trials.get(row.test_id)
        self.listing.mark(row)
        with self.title.clear():
            heading(row.test_id)
            small(_facts(trial) if trial else "The register has no such test.").classes("grow")
            if trial and trial.left_out:
                chip(trial.left_out.partition(":")[0], "note")
            self.if_confirmed = chip("as it would be", "waiting")
        with self.panel.clear():
            specimen_panel(self.visit, self.assessed, row.test_id, self._begin)
        offered = self.assessed.offered.values() if row.section == _QUESTIONS else ()
        asked = (draft for drafts in offered for draft in drafts if draft.test == row.test_id)
        await self._draw(self.assessed, next(asked, None))

    async def _draw(self, shown: Assessed, asked: Draft | None = None) -> None:
        """`shown` is the result as it is, or as the decision in hand would make it."""
        trial, assessment = shown.trials.get(self.row.test_id), shown.result.assessment
        self.charts = charts_of(trial, assessment) if trial else []
        if asked:
            self._turn_to(asked)
        self.if_confirmed.set_visibility(shown is not self.assessed)
        with self.below.clear():
            if self.charts:
                small(_KEYS).classes("keys")
            elif trial:
                ui.label("This test has no record. Its figures are those of the register.").classes("box note")
            if trial:
                self.visit.derivations.blocks(group_tables(trial, assessment))
        await self._set_view(self.view)

    async def _set_view(self, title: str) -> None:
        chart = next((each for each in self.charts if each.title == title), next(iter(self.charts), None))
        self.view = chart.title if chart else self.view
        self.plot.set_visibility(bool(chart))
        views(self.views, (each.title for each in self.charts), self.view, self._set_view)
        if chart:
            draft = self.form and self.form.draft
            line = chart.line_to_pick(draft.is_on_raw) if draft and _can_pick(draft, chart) else None
            await self.plot.show(
                _with_picks(chart, draft, line) if draft and line else chart, f"{self.row.test_id} {chart.title}", line
            )

    def _turn_to(self, draft: Draft) -> None:
        """To a plot on which it is decided."""
        trial = self.assessed and self.assessed.trials.get(draft.test)
        has_loops = trial and trial.specimen.series in CYCLIC_SERIES  # which lie on one another
        if fitting := [c.title for c in self.charts if _can_pick(draft, c) and not (has_loops and len(c.roles) > 1)]:
            self.view = self.view if self.view in fitting else fitting[0]

    async def _begin(self, draft: Draft) -> None:
        assert self.assessed
        self._turn_to(draft)
        with self.panel.clear():
            self.form = DecisionForm(self.visit, self.assessed, draft, self._draw, self._end)
        await self.form.update(self.assessed)

    async def _end(self) -> None:
        if self.form and self.form.is_saving:
            return
        self.form = None
        if (state := self.desk.state) and state.assessed and state.assessed is not self.assessed:
            await self.show(state)
        else:
            await self._choose(self._row_of(self.row.test_id, self.row.section))

    async def _pick(self, sample: int, x: float, reach: int) -> None:
        if self.form and self.assessed and (trial := self.assessed.trials.get(self.row.test_id)):
            await self.form.take(picked(self.form.draft, trial, sample, x, reach))


def _facts(trial: Trial) -> str:
    own = trial.specimen
    size, batch = own.numbers.get("diameter_mm"), own.text("batch")
    facts = (f"Series {own.series}, {trial.line.purpose}", size and f"φ{size:g}", own.text("concrete"))
    return " · ".join(map(str, filter(None, (*facts, batch and f"batch {batch}", f"row {own.row}"))))


def _can_pick(draft: Draft, chart: Chart) -> bool:
    if not draft.is_picked or chart.column != draft.column:
        return False
    if draft.decision == "window":
        return chart.title == FINDLEY
    return (
        len(chart.roles) == 2
        if draft.decision == "adhesion"
        else bool(chart.roles) and draft.role in {"", *chart.roles}
    )


def _with_picks(chart: Chart, draft: Draft, line: Line) -> Chart:
    """The samples that the decision names, on the line as it was recorded."""
    named = (*draft.settings.get("samples", ()), draft.settings.get("sample", ""))
    rows = sorted(int(each) - 1 for each in named if each.isdecimal() and 0 < int(each) <= len(line.x))
    if not rows:
        return chart
    x, y = line.at(np.array(rows))
    stretch = slice(rows[0], rows[-1] + 1)
    cut = replace(line, name="cut", look="chosen", x=line.x[stretch], y=line.y[stretch], is_whole=False)
    return replace(
        chart,
        lines=chart.lines + [cut] * (len(rows) > 1),
        marks=[*chart.marks, Mark("picked", x.tolist(), y.tolist(), "x")],
    )
