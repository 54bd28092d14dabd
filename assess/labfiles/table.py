"""The table of numbers in an export, before its columns are given a meaning."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]


class Heading(NamedTuple):
    text: str
    name: str
    unit: str


class Fault(NamedTuple):
    """Why a column cannot be used. It matters only if the column is needed."""

    row: int | None
    message: str
    remedy: str


@dataclass(eq=False)
class Column:
    number: int
    heading: Heading
    values: Floats
    clock: str = ""  # "date" or "time of day" where the cells were not plain numbers
    faults: list[Fault] = field(default_factory=list)

    @property
    def is_filled(self) -> bool:
        starts_filled = len(self.values) > 0 and not math.isnan(self.values[0])
        return starts_filled or bool(self.faults) or not np.isnan(self.values).all()

    @property
    def label(self) -> str:
        return self.heading.name or f"column {self.number}"


@dataclass(eq=False)
class Table:
    columns: list[Column]
    dialect: dict[str, str]
    remarks: list[str] = field(default_factory=list)

    @property
    def rows(self) -> int:
        return len(self.columns[0].values)
