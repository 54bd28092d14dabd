"""Cells that carry their unit, such as `10,13 kN`. A display may change it from row to row."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from assess.inputs.problems import quoted
from assess.labfiles.headings import record_unit
from assess.labfiles.table import Fault, Floats, Heading
from assess.labfiles.text.header import is_consistent
from assess.labfiles.text.lines import is_gap, is_value, quantity

_REMEDY = "Correct the unit, or export the numbers alone under a heading with their unit"


@dataclass
class CellUnits:
    """Of one column. Its values are given in the unit of its heading, or else of its first cell."""

    unit: str = ""
    heads_it: bool = False
    is_mixed: bool = False
    bare: Fault | None = None  # the first number without a unit
    fault: Fault | None = None

    def strip(self, cells: Sequence[str], rows: Sequence[int]) -> tuple[list[str], Floats]:
        """The numbers alone, and the factor of each."""
        numbers, factors = list(cells), np.ones(len(cells))
        for position, cell in enumerate(cells):
            if found := quantity(cell):
                numbers[position], spelling = found
                self.unit = self.unit or spelling
                own, usual = record_unit(spelling), record_unit(self.unit)
                if own and usual and own != usual:
                    self.is_mixed, factors[position] = True, own.factor / usual.factor
                    if (own.dimension, own.offset) != (usual.dimension, usual.offset):
                        self._doubt(rows[position], f"{quoted(cell)} stands in a column of {self.unit}")
                elif own == usual:
                    self.heads_it = False
            elif not self.bare and not is_gap(cell) and cell.strip("+-0.,"):
                self.bare = Fault(rows[position], f"{quoted(cell)} has no unit, where others differ in theirs", _REMEDY)
        if self.is_mixed and self.heads_it:
            self._doubt(rows[0], f"the heading says {self.unit}, and the cells have another unit")
        self.fault = self.fault or (self.bare if self.is_mixed else None)
        return numbers, factors

    def _doubt(self, row: int, message: str) -> None:
        self.fault = self.fault or Fault(row, message, _REMEDY)


def with_units_beside(heading: Heading, cells: Sequence[str], beside: Sequence[str]) -> list[str] | None:
    """The cells with their units, where the next column holds the unit that the heading lacks."""
    if (
        heading.unit
        or not is_consistent(heading._replace(unit=beside[0]))
        or is_value(beside[0])
        or quantity(beside[0])
    ):
        return None
    return [cell if is_gap(cell) else f"{cell} {unit}".strip() for cell, unit in zip(cells, beside, strict=True)]
