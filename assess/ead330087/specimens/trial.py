"""A specimen under evaluation."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from assess.campaign.register.columns import COLUMNS
from assess.campaign.register.specimen import Specimen
from assess.campaign.review.entries import EXCLUDE, Entry, Offer, column_of, offer
from assess.campaign.review.standing import Subject
from assess.curves.cycles import Cycle
from assess.curves.logs import Log
from assess.curves.tension import Adhesion, Curve, Point
from assess.ead330087.programme.table_a1 import TABLE_A1, Line
from assess.labfiles.record import Record
from assess.screening.bench import Bench
from assess.trace import Ledger, Quantity, Severity

REJECTED, NOT_DONE, NOT_APPLIED_FOR = "cannot be evaluated", "no result yet", "not applied for"
NO_EVIDENCE, REPEATED, STEEL, YIELDED = "no evidence", "repeated", "steel failure", "the bar yielded"
_REGISTER_UNITS = {"kN": ("N", 1e3), "kNmm": ("Nmm", 1e3), "MPa": ("N/mm²", 1), "C": ("°C", 1), "uA": ("µA", 1)}


def accepted_as(departure: str) -> str:
    return f"review.yaml accepts the departure `{departure}`"


class Remark(NamedTuple):
    """A finding on one specimen. Those with the same `text` are reported together, each with its `detail`."""

    severity: Severity
    clause: str
    text: str
    detail: str = ""
    offers: tuple[Offer, ...] = ()
    lasts: bool = False  # it is told even where the specimen is left out
    is_failure: bool = False  # of a criterion
    doubt: tuple[str, str] | None = None  # the column and the text under which its record is read the other way


@dataclass(eq=False)
class Trial(Ledger):
    """One test. `left_out` says why it does not count."""

    specimen: Specimen
    register: str
    records: dict[str, Record]
    subject: Subject
    left_out: str = ""
    decisions: tuple[Entry, ...] = ()
    other_way: frozenset[tuple[str, str]] = frozenset()
    screened: dict[str, Bench] = field(default_factory=dict)  # by column, like `records`
    corrections: list[Quantity] = field(default_factory=list)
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

    def curve_of(self, column: str) -> Curve:
        channels = self.screened[column].channels
        return Curve(channels["displacement"], channels["load"], channels.get("time"))

    def decision(self, kind: str) -> Entry | None:
        return next((entry for entry in self.decisions if entry.decision == kind), None)

    def accepted(self, departure: str) -> Entry | None:
        return next((entry for entry in self.decisions if entry.departure == departure), None)

    def entries(self, offers: Iterable[Offer]) -> list[str]:
        """As lines for review.yaml. What has been decided is not offered again."""
        offers = [each for each in offers if each.decision != "exclude" or not self.decision("exclude")]
        return [each.as_entry(self.id, self.subject.digest(column_of(each.decision, each.record))) for each in offers]

    def enter(
        self,
        symbol: str,
        value: float,
        unit: str,
        meaning: str,
        source: str,
        clause: str = "",
        using: Sequence[Quantity] = (),
    ) -> Quantity:
        """What is read from a record rests on that record's corrections."""
        if self.corrections:
            using = (*using, *(correction for correction in self.corrections if correction.source == source))
        return super().enter(symbol, value, unit, meaning, source, clause, using)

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
        source = self.specimen.source_of(column) or f"{self.register}, {column}"
        return self.enter(symbol, value, unit, meaning or COLUMNS[column].meaning, source, clause)

    def note(self, clause: str, text: str, detail: str = "") -> None:
        self.remarks.append(Remark(Severity.NOTE, clause, text, detail))

    def deviates(self, clause: str, text: str, detail: str = "", *offers: Offer) -> None:
        self.remarks.append(Remark(Severity.DEVIATION, clause, text, detail, offers))

    def in_doubt(self, clause: str, column: str, text: str, detail: str, offers: Iterable[Offer]) -> bool:
        """Its record allows two readings. Returns whether to take the second this time."""
        offers = tuple(each._replace(record=column) for each in offers)
        self.remarks.append(Remark(Severity.DEVIATION, clause, text, detail, offers, doubt=(column, text)))
        return (column, text) in self.other_way

    def blocks(self, clause: str, text: str, *offers: Offer) -> None:
        self.remarks.append(Remark(Severity.BLOCKER, clause, text, offers=offers))

    def fails(self, clause: str, text: str) -> None:
        self.remarks.append(Remark(Severity.BLOCKER, clause, text, is_failure=True))

    def departs(self, departure: str, clause: str, text: str, meaning: str = "accept the departure") -> None:
        """In a way that may flatter the mortar, so it blocks until a person accepts it."""
        if entry := self.accepted(departure):
            self.deviates(clause, accepted_as(departure), f"{text}; {entry.reason}")
        else:
            self.blocks(clause, text, offer("accept", meaning, departure=departure), EXCLUDE)

    def reject(self, clause: str, text: str) -> None:
        """What the specimen shows cannot be true, or cannot be evaluated."""
        self.blocks(clause, text, EXCLUDE)
        self.left_out = self.left_out or REJECTED

    def does_not_count(self, clause: str, text: str, detail: str = "", offers: tuple[Offer, ...] = ()) -> None:
        """What the EAD asks for was not measured."""
        self.remarks.append(Remark(Severity.DEVIATION, clause, f"does not count, as {text}", detail, offers, True))
        self.left_out = self.left_out or NO_EVIDENCE

    def set_aside(self, detail: str, how: str) -> None:
        """Its series failed, and was repeated as the EAD says."""
        text = f"the series failed and was repeated at {how}, so these tests give way to the repeat"
        self.remarks = [Remark(Severity.DEVIATION, self.line.clause, text, detail, lasts=True)]
        self.left_out = REPEATED
