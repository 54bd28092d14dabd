"""One export as it is understood: its plot and its channels."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from assess.inputs.problems import InputError, Problem
from assess.report.document.blocks import Block, Bullets
from assess.report.evaluation.provenance import origins_of
from assess.report.messages.curve import describe
from assess.screening.bench import Bench, Setup
from assess.workbench.charts.chart import Chart
from assess.workbench.charts.record import record_charts
from assess.workbench.desk.columns import Reading
from assess.workbench.pages.page import Visit
from assess.workbench.pages.records.chooser import Chooser
from assess.workbench.widgets.basics import box, button
from assess.workbench.widgets.plot import Plot
from assess.workbench.widgets.problems import attempt, tell

_JOINED = "It is screened once it is joined to the test's other file. Without clocks, that needs their offset in time."
_IN_YAML = re.compile(r"^Say which in product.yaml|product.yaml.*\b(decimal|dates|encoding|channels_in|sheet):")


class ReadingView:
    def __init__(self, visit: Visit) -> None:
        self.visit = visit
        self.problems, self.chooser, self.actions = box(), box("stack"), box("actions")
        self.plot = Plot().classes("preview")
        self.facts = box()
        self._turn = 0

    @property
    def is_changed(self) -> bool:
        return self.reading.choices != self.first.choices

    async def show(self, reading: Reading, actions: Callable[[Reading], Any] | None) -> None:
        """`actions` makes the buttons that take a new choice. Without them, nothing can be chosen."""
        self.first = self.reading = reading
        self.make_actions = actions
        await self._show_outcome()
        if actions and not self.chooser.is_deleted:
            if reading.record:
                with self.actions:
                    button("Choose other channels", self._show_chooser, "flat dense", "tune")
            else:
                await self._show_chooser()

    async def _show_outcome(self) -> None:
        reading, turn = self.reading, self._turn + 1
        self._turn = turn
        found = await attempt(lambda: _understood(reading))
        if turn != self._turn or self.facts.is_deleted:
            return
        if self.make_actions and isinstance(found, InputError):
            found = InputError(*map(_without_yaml, found.problems))
        tell(self.problems, found)
        self.plot.set_visibility(not isinstance(found, InputError))
        self.facts.clear()
        with self.actions.clear():
            if self.make_actions and reading.choices != self.first.choices and not isinstance(found, InputError):
                self.make_actions(reading)
        if not isinstance(found, InputError):
            with self.facts:
                self.visit.derivations.blocks(found[1])
            await self.plot.show(found[0], f"{reading.file} {turn}")

    async def _show_chooser(self) -> None:
        reading = self.reading
        columns = await attempt(lambda: reading.columns)
        if isinstance(columns, InputError) or self.chooser.is_deleted:
            return
        if reading.choices == self.first.choices:
            self.actions.clear()
        with self.chooser.clear():
            Chooser(self.first, reading, self._change)

    async def _change(self, key: str, value: Any, redraw: bool = False) -> None:
        choices = {other: own for other, own in self.reading.choices.items() if other != key}
        self.reading = replace(self.reading, choices=choices | ({key: value} if value else {}))
        await self._show_outcome()
        if redraw:
            await self._show_chooser()


def _understood(reading: Reading) -> tuple[Chart, list[Block]]:
    if not (record := reading.record):
        raise InputError(*reading.problems)
    if seen := reading.inspection:
        bench, facts = seen.bench, list(describe(seen))
    else:
        bench = Bench(Setup(), dict(record.channels), dict(record.channels), np.arange(record.rows))
        facts = [Bullets([*origins_of(record), *record.remarks, _JOINED])]
    return next(record_charts(record, bench, reading.kind, reading.specimen.test_id)), facts


def _without_yaml(problem: Problem) -> Problem:
    return replace(problem, test_id="", remedy="Choose below" if _IN_YAML.search(problem.remedy) else problem.remedy)
