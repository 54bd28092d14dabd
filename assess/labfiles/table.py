"""The table of numbers in an export, before its columns are given a meaning."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from assess.inputs import limits
from assess.inputs.problems import quoted, refusal

Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]


class Heading(NamedTuple):
    text: str
    name: str
    unit: str
    factor: str = ""  # from a row of factors, which may or may not have been applied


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
    overflow: Mask | None = None  # the cells with a word such as OVER; their values are NaN
    remarks: tuple[str, ...] = ()  # to be told if the column is used
    is_joined: bool = False  # interpolated from a time of its own

    @property
    def is_filled(self) -> bool:
        starts_filled = len(self.values) > 0 and not math.isnan(self.values[0])
        return starts_filled or bool(self.faults) or not np.isnan(self.values).all()

    @property
    def label(self) -> str:
        return self.heading.name or f"column {self.number}"

    @property
    def key(self) -> str:
        """As a mapping names it."""
        name = self.heading.name
        return quoted(name) if name and quoted(name) == f"'{name}'" and "'" not in name else str(self.number)


class Block(NamedTuple):
    """A stretch of a table under a header of its own."""

    first_row: int
    lists_extremes: bool  # by its title


@dataclass(eq=False)
class Table:
    columns: list[Column]
    dialect: dict[str, str]
    remarks: list[str] = field(default_factory=list)
    blocks: tuple[Block, ...] = ()

    @property
    def rows(self) -> int:
        return len(self.columns[0].values)

    def only(self, rows: Mask | slice) -> "Table":
        columns = [
            replace(c, values=c.values[rows], overflow=None if c.overflow is None else c.overflow[rows])
            for c in self.columns
        ]
        return Table(columns, dict(self.dialect), list(self.remarks))


class Channel(NamedTuple):
    """Values in N, mm, s, °C, µA or V, with the columns and the unit that they were read from."""

    values: Floats
    columns: tuple[Column, ...]
    unit: str
    remarks: tuple[str, ...] = ()
    parts: tuple[Floats, ...] = ()  # where the values are the mean of several


def check_width(columns: int, name: str, row: int | None = None) -> None:
    if columns > limits.COLUMNS:
        message = f"the table has {columns} columns, which is more than {limits.COLUMNS} columns"
        raise refusal(name, message, "Export only the channels of the test", row)


def travel(values: Floats) -> float:
    return 0.0 if np.isnan(values).all() else float(np.nanmax(values) - np.nanmin(values))


def runs_of(mask: Mask) -> NDArray[np.intp]:
    """A row for each run: its first index, and the one after its last."""
    return np.flatnonzero(np.diff(mask, prepend=False, append=False)).reshape(-1, 2)


def listed(columns: Sequence[Column]) -> str:
    shown = [quoted(c.label) + (f" [{c.heading.unit}]" if c.heading.unit else "") for c in columns[:20]]
    return ", ".join(shown) + (", …" if len(columns) > 20 else "")
