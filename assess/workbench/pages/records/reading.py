"""One export as it is understood: its plot, its channels, and its columns to choose from."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from nicegui import ui

from assess.curves.thinning import thinned
from assess.inputs.problems import InputError, Problem
from assess.labfiles.signals.conversion import DIMENSIONS, dimension_of
from assess.labfiles.table import Column
from assess.report.document.blocks import Block, Bullets
from assess.report.document.numbers import number
from assess.report.messages.curve import describe
from assess.screening.bench import Bench, Setup
from assess.workbench.charts.chart import Chart
from assess.workbench.charts.record import record_charts
from assess.workbench.desk.columns import Reading, key_of
from assess.workbench.pages.page import Visit
from assess.workbench.widgets.basics import box, button, choice, entry, small
from assess.workbench.widgets.plot import Plot
from assess.workbench.widgets.problems import attempt, tell

_UNITS = {
    "load": ("kN", "N", "daN", "lbf"),
    "displacement": ("mm", "µm", "m", "in"),
    "time": ("s", "min", "h", "d"),
    "current": ("µA", "mA", "A"),
    "potential": ("V", "mV"),
    **dict.fromkeys(("tc1", "tc2", "oven"), ("°C",)),
}
_COLUMNS_SHOWN = 24
_IN_YAML = re.compile(r"^Say which in product.yaml|product.yaml.*\b(decimal|dates|encoding|channels_in|sheet):")


class ReadingView:
    def __init__(self, visit: Visit) -> None:
        self.visit = visit
        self.problems, self.chooser, self.actions = box(), box("stack"), box("actions")
        self.plot = Plot().classes("preview")
        self.facts = box()
        self._turn, self.is_changed = 0, False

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
            with box("sparks"):
                for column in columns[:_COLUMNS_SHOWN]:
                    _spark(column)
            with box("roles"):
                for role in reading.roles if columns else ():
                    self._role(role, columns)
                self._file_options(reading)

    def _role(self, role: str, columns: Sequence[Column]) -> None:
        options = {key_of(column, columns): _label(column) for column in columns}
        own = self.reading.choices.get(role, {})
        keys = [key for key in own.get("column", ()) if key in options]
        is_several = role == "displacement"
        label = (role.upper() if role.startswith("tc") else role.capitalize()) + " (several are averaged)" * is_several

        async def chosen(value: Any) -> None:
            new = value if is_several else [value] * bool(value)
            await self._change(
                role, {"column": new} if new else None, redraw=not is_several or self._asks_unit(role, new) != asks
            )

        made = choice(
            label,
            options,
            keys if is_several else next(iter(keys), None),
            lambda e: chosen(e.value),
            multiple=is_several,
        )
        _as_understood_while_empty(made)
        if asks := self._asks_unit(role, keys):
            choice(
                "Its unit",
                list(_UNITS[role]),
                own.get("unit"),
                lambda e: self._change(role, self.reading.choices[role] | {"unit": e.value}),
            )

    def _asks_unit(self, role: str, keys: Sequence[str]) -> bool:
        columns = self.reading.columns
        chosen = (column for column in columns if key_of(column, columns) in keys)
        return role in _UNITS and any(not c.clock and dimension_of(c) != DIMENSIONS[role] for c in chosen)

    def _file_options(self, reading: Reading) -> None:
        def option(key: str, label: str, options: Any) -> None:
            made = choice(label, options, reading.choices.get(key), lambda e: self._change(key, e.value, redraw=True))
            _as_understood_while_empty(made)

        if len(reading.sheets) > 1:
            option("sheet", "Sheet", reading.sheets)
        remedies = " ".join(problem.remedy for problem in (*self.first.problems, *reading.problems))
        for key, label, options in (
            ("decimal", "Decimal mark", {".": "point", ",": "comma"}),
            ("dates", "Dates", {"dmy": "day first", "mdy": "month first"}),
            ("encoding", "Encoding", ["utf-8", "cp1252", "cp1250", "cp1251", "shift_jis", "gbk"]),
            ("channels_in", "Channels stand in", ["columns", "rows"]),
        ):
            if f"{key}:" in remedies or key in reading.choices or getattr(reading.mapping, key):
                option(key, label, options)
        if "specimen:" in remedies or reading.mapping.specimen:
            number = str(reading.mapping.specimen or "")
            entry("Specimen, from the top", number, lambda e: self._change("specimen", e.value.strip()))

    async def _change(self, key: str, value: Any, redraw: bool = False) -> None:
        choices = {other: own for other, own in self.reading.choices.items() if other != key}
        self.reading = replace(self.reading, choices=choices | ({key: value} if value else {}))
        self.is_changed = self.reading.choices != self.first.choices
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
        origins = (f"{role} from {origin['columns']} [{origin['unit']}]" for role, origin in record.origins.items())
        facts = [Bullets([*origins, *record.remarks, "It is screened once it is joined to the test's other file."])]
    return next(record_charts(bench, reading.kind, reading.specimen.test_id)), facts


def _without_yaml(problem: Problem) -> Problem:
    return replace(problem, test_id="", remedy="Choose below" if _IN_YAML.search(problem.remedy) else problem.remedy)


def _as_understood_while_empty(field: ui.select) -> None:
    def show() -> None:
        field.props(remove="display-value") if field.value else field.props('display-value="as understood"')

    field.props("clearable").on_value_change(show)
    show()


def _label(column: Column) -> str:
    return column.label + f" [{column.heading.unit}]" * bool(column.heading.unit)


def _spark(column: Column) -> None:
    """The column against its rows."""
    values = column.values[np.isfinite(column.values)]
    with box("spark"):
        ui.label(_label(column)).classes("cut strong")
        if len(values) < 2:
            small("empty")
            return
        kept = thinned(values, stretches=60)
        x, y = 100 * kept / (len(values) - 1), 38 - 36 * (values[kept] - values.min()) / (np.ptp(values) or 1)
        points = " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(x, y, strict=True))
        ui.html(
            f'<svg viewBox="0 0 100 40" preserveAspectRatio="none"><polyline points="{points}"/></svg>', sanitize=False
        )
        small("a clock" if column.clock else f"{number(float(values.min()))} to {number(float(values.max()))}")
