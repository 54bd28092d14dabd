"""A specimen under evaluation."""

from dataclasses import dataclass, field
from typing import NamedTuple

from assess.campaign.register.columns import COLUMNS
from assess.campaign.register.specimen import Specimen
from assess.curves.cycles import Cycle
from assess.curves.logs import Log
from assess.curves.tension import Adhesion, Curve, Point
from assess.ead330087.programme.table_a1 import TABLE_A1, Line
from assess.labfiles.record import Record
from assess.trace import Ledger, Quantity, Severity

REJECTED, NOT_DONE, NOT_APPLIED_FOR = "cannot be evaluated", "no result yet", "not applied for"
_REGISTER_UNITS = {"kN": ("N", 1e3), "kNmm": ("Nmm", 1e3), "MPa": ("N/mm²", 1), "C": ("°C", 1), "uA": ("µA", 1)}


class Remark(NamedTuple):
    """A finding on one specimen. Those with the same `text` are reported together, each with its `detail`."""

    severity: Severity
    clause: str
    text: str
    detail: str = ""


@dataclass(eq=False)
class Trial(Ledger):
    """One test. `left_out` says why it does not count."""

    specimen: Specimen
    register: str
    records: dict[str, Record]
    left_out: str = ""
    remarks: list[Remark] = field(default_factory=list)
    curve: Curve | None = None
    adhesion: Adhesion | None = None
    residual: Curve | None = None
    envelope: Curve | None = None
    cycle_peaks: list[Point] = field(default_factory=list)
    levels: list[list[Cycle]] = field(default_factory=list)
    logs: dict[str, Log] = field(default_factory=dict)
    creep: dict[int, Ledger] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return self.specimen.test_id

    @property
    def line(self) -> Line:
        return TABLE_A1[self.specimen.series]

    @property
    def blockers(self) -> list[Remark]:
        return list(dict.fromkeys(remark for remark in self.remarks if remark.severity == Severity.BLOCKER))

    def stated(self, column: str, symbol: str, meaning: str = "", clause: str = "") -> Quantity | None:
        """The register's figure in this column, in the units used inside, if the cell is filled."""
        if column not in self.specimen.numbers:
            return None
        return self.needed(column, symbol, meaning, clause)

    def needed(self, column: str, symbol: str, meaning: str = "", clause: str = "") -> Quantity:
        """The same for a cell that validation has found filled."""
        suffix = column.rpartition("_")[2]
        unit, factor = _REGISTER_UNITS.get(suffix, (suffix if suffix in {"mm", "days", "min", "V"} else "", 1))
        value = self.specimen.numbers[column] * factor
        return self.enter(symbol, value, unit, meaning or COLUMNS[column].meaning, f"{self.register}, {column}", clause)

    def note(self, clause: str, text: str, detail: str = "") -> None:
        self.remarks.append(Remark(Severity.NOTE, clause, text, detail))

    def deviates(self, clause: str, text: str, detail: str = "") -> None:
        self.remarks.append(Remark(Severity.DEVIATION, clause, text, detail))

    def blocks(self, clause: str, text: str) -> None:
        self.remarks.append(Remark(Severity.BLOCKER, clause, text))

    def reject(self, clause: str, text: str) -> None:
        """What the specimen shows cannot be true, or cannot be evaluated."""
        self.blocks(clause, text)
        self.left_out = self.left_out or REJECTED
