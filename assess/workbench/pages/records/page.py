"""Records: dropped exports as they were understood, and the records that the campaign has."""

from collections import Counter
from collections.abc import Callable, Sequence
from html import escape

from nicegui import ui

from assess.campaign.rereading import stamp_of
from assess.campaign.search import Claim
from assess.campaign.sources import Source
from assess.inputs.problems import InputError
from assess.report.document.blocks import printable
from assess.report.document.numbers import counted
from assess.workbench.desk import intake
from assess.workbench.desk.columns import Choices, Reading
from assess.workbench.desk.intake import Placement, Status
from assess.workbench.desk.matching import DEFAULT_PATTERN
from assess.workbench.desk.state import State
from assess.workbench.desk.tray import Export
from assess.workbench.pages.page import Page, Visit, without_result
from assess.workbench.pages.records.reading import ReadingView
from assess.workbench.widgets.basics import box, button, choice, empty, heading, link, small
from assess.workbench.widgets.dropzone import Dropzone
from assess.workbench.widgets.listing import Listing
from assess.workbench.widgets.problems import attempt, tell

_TONES = {
    Status.READY: "good",
    Status.UNREAD: "bad",
    Status.CONFLICT: "bad",
    Status.UNMATCHED: "waiting",
    Status.TO_CHECK: "waiting",
}
_PARTS = {"file": "", "history_file": ", log", "residual_file": ", residual test", "temperature_file": ", temperatures"}


def _named(claim: Claim | Source) -> str:
    return printable(claim.test_id) + _PARTS[claim.column]


class RecordsPage(Page):
    def __init__(self, visit: Visit) -> None:
        super().__init__(visit)
        self.state = State()
        self.listing: Listing[Export | Source] | None = None
        self.placed: list[Placement] = []
        self.chosen: Export | Source | None = None
        self.view: ReadingView | None = None  # of a dropped file
        self._in_view: object = None  # all that the detail depends on
        self._turn = 0

    async def show(self, state: State) -> None:
        self.state = state
        if not (state.description and state.description.product):
            self.listing = None
            with self.visit.main.clear():
                if state.assessed and not state.problems:
                    with empty("No register yet", "Exports are matched to its rows."):
                        link("Programme", self.visit.address("programme"), "action main")
                else:
                    without_result(self.visit, state)
            return
        if self.listing is None:
            with self.visit.main.clear(), box("panes two"):
                with box("card pane stack"):
                    Dropzone(self.desk.number, self._arrived)
                    self.listing = Listing(self._go_to)
                    self.problems, self.footer = box(), box("stack")
                self.detail = box("card pane stack scrolls")
        await self._update()

    async def _arrived(self, faults: list[str]) -> None:
        with self.problems.clear():
            for fault in faults:
                ui.label(fault).classes("box bad")
        self._keep_choice()
        self.chosen = None
        await self._update()

    async def _update(self) -> None:
        turn = self._turn = self._turn + 1
        with self.footer.clear():
            if self.desk.tray.exports:
                with box("line"):
                    ui.spinner()
                    small("Reading the dropped files")
        found = await attempt(lambda: intake.placements(self.desk, self.state))
        if turn != self._turn or self.listing is None:
            return
        if isinstance(found, InputError):
            tell(self.problems, found)
            return
        self.placed = found
        self._list(self.listing)
        self._show_footer()
        if isinstance(old := self.chosen, Source):  # its mapping may be another now
            self.chosen = next((s for s in self.listing.items if isinstance(s, Source) and s[:3] == old[:3]), None)
        await self._choose(self.chosen if self.chosen in self.listing.items else next(iter(self.listing.items), None))

    def _list(self, listing: Listing[Export | Source]) -> None:
        sources = self.state.description.sources if self.state.description else []
        faulty = {(problem.file, problem.test_id) for problem in self.state.problems}
        unread = [source for source in sources if (source.file, source.test_id) in faulty]

        def row(name: str, owner: str, status: str, tone: str) -> str:
            mark = f'<span class="chip {tone}">{status}</span>' * bool(status)
            file = f'<span class="grow cut">{escape(printable(name))}</span>'
            return f'{file}<span class="small cut">{escape(owner)}</span>{mark}'

        listing.fill(
            {
                "Dropped, and not copied in yet": [
                    (
                        each.export,
                        row(
                            each.export.name if each.remark else each.export.name.rpartition("/")[2],
                            _named(each.claim) if each.claim else "",
                            each.status,
                            _TONES.get(each.status, "note"),
                        ),
                    )
                    for each in self.placed
                ],
                "In the campaign, but not understood": [
                    (s, row(s.file, _named(s), Status.UNREAD, "bad")) for s in unread
                ],
                "In the campaign": [(s, row(s.file, _named(s), "", "")) for s in sources if s not in unread],
            }
        )

    def _show_footer(self) -> None:
        ready = [each for each in self.placed if each.status == Status.READY]
        with self.footer.clear():
            if not self.placed:
                return
            small(
                ", ".join(f"{status}: {n}" for status, n in Counter(each.status for each in self.placed).items()) + "."
            )
            if mapped := sum(bool(each.export.choices) for each in ready):
                small(f"product.yaml gets the channels that you chose for {counted(mapped, 'file')}.")
            if any(each.needs_pattern for each in ready):
                small(f"product.yaml gets the pattern {DEFAULT_PATTERN}, by which records are found.")
            if ready:
                small("A test that has its record needs its row of the register filled in.")
            with box("actions"):
                button("Clear the list", lambda: self._remove(*self.desk.tray.exports), "flat")
                self.copy = button(f"Copy in {counted(len(ready), 'file')}", lambda: self._copy_in(ready), "unelevated")
                self.copy.set_enabled(bool(ready))

    async def _copy_in(self, ready: Sequence[Placement]) -> None:
        if self.view and self.view.is_changed:
            with self.problems.clear():
                ui.label("The channels in view are not in use yet. Use them, or clear them.").classes("box waiting")
            return
        self.copy.disable()
        outcome = await attempt(lambda: intake.copy_in(self.desk, ready))
        if tell(self.problems, outcome):
            with self.problems:
                ui.label(f"Copied in: {counted(len(ready), 'file')}.").classes("box good")
        self.state = self.desk.state or self.state
        with self.visit.main:
            await self._update()

    async def _remove(self, *exports: Export) -> None:
        self.desk.tray.remove(*exports)
        await self._update()

    def _keep_choice(self) -> bool:
        """The channels in view are not lost when the user goes on."""
        if not (self.view and self.view.is_changed and isinstance(self.chosen, Export)):
            return False
        self.chosen.choices, self.view = self.view.reading.choices, None
        return True

    async def _go_to(self, item: Export | Source) -> None:
        if self._keep_choice():
            self.chosen = item
            await self._update()
        else:
            await self._choose(item)

    async def _choose(self, item: Export | Source | None) -> None:
        self.chosen = item
        if self.listing:
            self.listing.mark(item)
        placed = next((each for each in self.placed if each.export is item), None)
        stamp = stamp_of(self.desk.folder / item.file) if isinstance(item, Source) else None
        in_view = item, stamp, placed and (placed.status, placed.claim, placed.reading, placed.remark), self.detail
        if in_view == self._in_view:  # a save of the register leaves a choice of channels as it is
            return
        self._in_view, self.view = in_view, None
        if isinstance(item, Source):
            await self._show_source(item)
        elif placed:
            await self._show_export(placed)
        else:
            with self.detail.clear():
                empty(
                    "No record yet",
                    "Each export is matched to a test by the id in its name, such as HD-1-d12-01.csv, or "
                    "HD-14-d12-01-history.csv for a log. You see how it is understood before anything is copied.",
                )

    async def _show_export(self, placed: Placement) -> None:
        export, claims = placed.export, self.state.matcher.claims
        with self.detail.clear():
            with box("line"):
                with box("grow"):
                    heading(export.name)
                    if placed.is_coming:
                        small(f"It is copied, unchanged, to {placed.target}.")
                at = claims.index(placed.claim) if placed.claim in claims else None
                owners = dict(enumerate(map(_named, claims)))
                choice(
                    "Test", owners, at, lambda event: self._give(export, claims, event.value), with_input=True
                ).classes("owner")
                button("Remove", lambda: self._remove(export), "flat")
            if placed.remark:
                ui.label(placed.remark).classes(f"box {_TONES.get(placed.status, 'note')}")
            if placed.status == Status.TO_CHECK:
                alike = [each for each in self.placed if (each.status, each.remark) == (placed.status, placed.remark)]
                with box("actions"):
                    if len(alike) > 1:
                        button(f"All {len(alike)} are matched rightly", lambda: self._accept(alike))
                    button("It is this record", lambda: self._accept([placed]), "unelevated")
            view = self.view = ReadingView(self.visit) if placed.reading else None
        if view and placed.reading:
            await view.show(placed.reading, self._mapping_of(placed) if placed.is_coming else None)

    async def _accept(self, checked: Sequence[Placement]) -> None:
        self._keep_choice()
        for each in checked:
            each.export.owner = each.claim
        self.chosen = None
        await self._update()

    async def _give(self, export: Export, claims: Sequence[Claim], index: int | None) -> None:
        if index is not None:
            export.owner, export.choices = claims[index], {}
            await self._update()

    def _mapping_of(self, placed: Placement) -> Callable[[Reading], None]:
        async def take(choices: Choices, others: Sequence[Placement]) -> None:
            self.problems.clear()
            for each in (placed, *others):
                each.export.choices = choices
            await self._update()

        def actions(reading: Reading) -> None:
            unread = [each for each in self.placed if each.status == Status.UNREAD and each.export is not placed.export]
            own = reading.headings, reading.needs
            alike = [each for each in unread if each.reading and (each.reading.headings, each.reading.needs) == own]
            if alike and reading.choices.keys().isdisjoint({"specimen", "sheet", "time_offset_s"}):
                button(f"Use for all {len(alike) + 1} files with these columns", lambda: take(reading.choices, alike))
            button("Use these channels", lambda: take(reading.choices, ()), "unelevated")

        return actions

    async def _show_source(self, source: Source) -> None:
        reading = await attempt(lambda: intake.reading_of(self.desk, self.state, source))
        if self.chosen != source or not tell(self.detail, reading) or isinstance(reading, InputError):
            return
        with self.detail:
            with box("line"):
                heading(source.file).classes("grow")
                link(f"Review {source.test_id}", self.visit.address("review", test=source.test_id), "action")
            view = ReadingView(self.visit)

        def actions(new: Reading) -> None:
            button("Write the mapping to product.yaml", lambda: self._write_mapping(new), "unelevated")

        await view.show(reading, actions)

    async def _write_mapping(self, reading: Reading) -> None:
        tell(self.problems, await attempt(lambda: intake.write_mapping(self.desk, reading)))
