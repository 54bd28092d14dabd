"""One row of the register."""

import datetime as dt
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from assess.campaign.register.columns import RESULT_COLUMNS, SERIES
from assess.concrete import BY_NAME, Concrete

AMBIENT = 21.0


@dataclass(frozen=True)
class Specimen:
    """`numbers` and `texts` hold the filled cells by column, in the register's units; `remarks` the lab's own."""

    row: int
    texts: dict[str, str]
    numbers: dict[str, float]
    remarks: dict[str, str] = field(default_factory=dict)
    date: dt.date | None = None
    operator: str = ""
    bar_lot: str = ""
    headings: Mapping[str, str] = field(default_factory=dict)  # under which the register has those three
    date_fault: tuple[str, str] | None = None  # why the row's date is not read, and the remedy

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

    def order(self) -> tuple[object, ...]:
        """Results list specimens in this order, so the order of the rows changes nothing."""
        natural = re.sub(r"\d+", lambda digits: digits[0].zfill(12), self.test_id)
        return self.drilling, SERIES.index(self.series), self.diameter, natural, self.test_id
