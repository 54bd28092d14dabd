"""One row of the register."""

import datetime as dt
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from assess.campaign.register.columns import RESULT_COLUMNS, SERIES
from assess.concrete import BY_NAME, Concrete

AMBIENT = 21.0


class LookUp(NamedTuple):
    """What a table beside the register has for one cell. It is used unless the row has a value of its own."""

    value: float | str
    source: str
    is_used: bool


class ControlDay(NamedTuple):
    """The control specimens of one batch and day. `specimens` is None for a mean that does not say of how many."""

    day: dt.date
    mean: float
    specimens: int | None
    figures: tuple[float, ...]
    source: str


class Controls(NamedTuple):
    """Those of the day of a test, or of the days before and after it. `column` is their kind."""

    column: str
    days: tuple[ControlDay, ...]
    cast: dt.date | None


@dataclass(frozen=True)
class Specimen:
    """`numbers` and `texts` hold the filled cells by column, in the register's units; `remarks` the lab's own.

    Cells that a table or a pattern has filled are among them, and `looked_up` and `found` tell which.
    """

    row: int
    texts: dict[str, str]
    numbers: dict[str, float]
    remarks: dict[str, str] = field(default_factory=dict)
    date: dt.date | None = None
    operator: str = ""
    bar_lot: str = ""
    headings: Mapping[str, str] = field(default_factory=dict)  # under which the register has those three
    date_fault: tuple[str, str] | None = None  # why the row's date is not read, and the remedy
    looked_up: Mapping[str, LookUp] = field(default_factory=dict)
    not_found: Mapping[str, str] = field(default_factory=dict)  # by column: why its table has nothing
    controls: Controls | None = None
    found: frozenset[str] = frozenset()

    @cached_property
    def test_id(self) -> str:
        return self.text("test_id")

    @cached_property
    def series(self) -> str:
        return self.text("series")

    @cached_property
    def drilling(self) -> str:
        return self.text("drilling")

    @property
    def diameter(self) -> float:
        return self.numbers["diameter_mm"]

    @property
    def temperature(self) -> float:
        return self.numbers.get("temperature_C", AMBIENT)

    @property
    def concrete(self) -> Concrete | None:
        return BY_NAME.get(self.text("concrete"))

    @property
    def failure_modes(self) -> list[str]:
        return modes.split("+") if (modes := self.texts.get("failure_mode")) else []

    @property
    def has_result(self) -> bool:
        """False for a test that is planned but not done."""
        return not (RESULT_COLUMNS.isdisjoint(self.texts) and RESULT_COLUMNS.isdisjoint(self.numbers))

    @property
    def is_needed(self) -> bool:
        """Whether its cells and records have to be complete."""
        return self.has_result and not self.text("exclude") and "s" not in self.failure_modes

    def text(self, column: str) -> str:
        return self.texts.get(column, "")

    def is_supplied(self, column: str) -> bool:
        return column in self.looked_up and self.looked_up[column].is_used

    def source_of(self, column: str) -> str:
        """The table and rows of a value that was looked up, and else nothing."""
        return self.looked_up[column].source if self.is_supplied(column) else ""

    def offered(self, column: str, value: float, source: str, rivals: Collection[str] = ()) -> "Specimen":
        """With a table's value, which gives way to the row's own in this column or among `rivals`."""
        is_used = self.numbers.keys().isdisjoint({column, *rivals})
        numbers = self.numbers | {column: value} if is_used else self.numbers
        return replace(self, numbers=numbers, looked_up={**self.looked_up, column: LookUp(value, source, is_used)})

    def own_cells(self) -> dict[str, str | float]:
        """By heading, as the register has them, with the date in ISO form."""
        cells: dict[str, str | float] = {**self.remarks, **self.texts, **self.numbers}
        for name, heading in self.headings.items():
            if (value := getattr(self, name)) and not self.is_supplied(name):
                cells[heading] = str(value)
        return {key: cell for key, cell in cells.items() if key not in self.found and not self._is_a_tables(key)}

    def _is_a_tables(self, column: str) -> bool:
        return column in self.numbers and self.is_supplied(column)

    def order(self) -> tuple[object, ...]:
        """Results list specimens in this order, so the order of the rows changes nothing."""
        natural = re.sub(r"\d+", lambda digits: digits[0].zfill(12), self.test_id)
        return self.drilling, SERIES.index(self.series), self.diameter, natural, self.test_id
