"""The columns of an export, and the fields in which its channels are chosen."""

from collections.abc import Awaitable, Callable
from typing import Any

import numpy as np
from nicegui import ui

from assess.campaign.single_record import HELD_LOAD
from assess.curves.thinning import thinned
from assess.labfiles.signals.conversion import DIMENSIONS, dimension_of
from assess.labfiles.table import Column
from assess.report.document.numbers import number
from assess.workbench.desk.columns import Reading, key_of
from assess.workbench.forms.fields import with_point
from assess.workbench.widgets.basics import box, choice, entry, small

_UNITS = {
    "load": ("kN", "N", "daN", "lbf"),
    "displacement": ("mm", "µm", "m", "in"),
    "time": ("s", "min", "h", "d"),
    "current": ("µA", "mA", "A"),
    "potential": ("V", "mV"),
    **dict.fromkeys(("tc1", "tc2", "oven"), ("°C",)),
}
_COLUMNS_SHOWN = 24
_OPTIONS = (
    ("decimal", "Decimal mark", {".": "point", ",": "comma"}),
    ("dates", "Dates", {"dmy": "day first", "mdy": "month first"}),
    ("encoding", "Encoding", ["utf-8", "cp1252", "cp1250", "cp1251", "shift_jis", "gbk"]),
    ("channels_in", "Channels stand in", ["columns", "rows"]),
    ("specimen", "Specimen, from the top", [str(count) for count in range(1, 101)]),
)


class Chooser:
    """`first` is the reading before any choice. `change` takes a key, its value, and whether to make this anew."""

    def __init__(self, first: Reading, reading: Reading, change: Callable[[str, Any, bool], Awaitable[None]]) -> None:
        self.first, self.reading, self.change, self.columns = first, reading, change, reading.columns
        with box("sparks"):
            for column in self.columns[:_COLUMNS_SHOWN]:
                _spark(column)
        with box("roles"):
            for role in reading.roles if self.columns else ():
                self._role(role)
            self._file_options()
        for role in reading.roles:
            if settings := ", ".join(f"{key} {value}" for key, value in first.stated_beside_column(role).items()):
                small(f"product.yaml gives the {role}: {settings}. That is lost if you choose another column.")

    def _role(self, role: str) -> None:
        options = {key_of(column, self.columns): _label(column) for column in self.columns}
        own, is_several = dict(self.reading.choices.get(role, {})), role == "displacement"
        keys = [key for key in own.get("column", ()) if key in options]
        label = (role.upper() if role.startswith("tc") else role.capitalize()) + " (several are averaged)" * is_several

        async def chosen(_: object) -> None:
            new = field.value if is_several else [field.value] * bool(field.value)
            unit.set_visibility(self._asks_unit(role, new))
            given = {"unit": unit.value} if unit.visible and unit.value else {}
            await self.change(role, new and self.first.choice_of(role, new) | given, False)

        field = choice(label, options, keys if is_several else next(iter(keys), None), chosen, multiple=is_several)
        self._while_empty(field, role)
        unit = choice("Its unit", list(_UNITS.get(role, ())), None, lambda: None)
        unit.value = own.get("unit") if own.get("unit") in unit.options else None
        unit.on_value_change(chosen).set_visibility(self._asks_unit(role, keys))

    def _asks_unit(self, role: str, keys: list[str]) -> bool:
        chosen = (column for column in self.columns if key_of(column, self.columns) in keys)
        return role in _UNITS and any(not c.clock and dimension_of(c) != DIMENSIONS[role] for c in chosen)

    def _file_options(self) -> None:
        reading = self.reading
        remedies = " ".join(problem.remedy for problem in (*self.first.problems, *reading.problems))
        if len(reading.sheets) > 1:
            self._option("sheet", "Sheet", reading.sheets)
        for key, label, options in _OPTIONS:
            if f"{key}:" in remedies or getattr(reading.mapping, key):
                self._option(key, label, options)
        if reading.needs == HELD_LOAD:
            offset = "" if reading.mapping.time_offset_s is None else f"{reading.mapping.time_offset_s:.10g}"
            label = "The temperatures began later by, s"
            entry(label, offset, lambda event: self.change("time_offset_s", with_point(event.value), False))

    def _option(self, key: str, label: str, options: Any) -> None:
        field = choice(label, options, self.reading.choices.get(key), lambda event: self.change(key, event.value, True))
        self._while_empty(field, key)

    def _while_empty(self, field: ui.select, key: str) -> None:
        words = "as in product.yaml" if key in self.first.stated else "as understood"

        def show() -> None:
            field.props(remove="display-value") if field.value else field.props(f'display-value="{words}"')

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
