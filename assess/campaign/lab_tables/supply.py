"""Gives each specimen what the tables have for it. A fault is an error where a result rests on it, else a finding."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from assess.campaign.lab_tables.bars import Lots
from assess.campaign.lab_tables.concrete import Batches
from assess.campaign.lab_tables.diary import Diary
from assess.campaign.lab_tables.kinds import BARS, CONCRETE, DIARY, Kind
from assess.campaign.lab_tables.shelf import Shelf
from assess.campaign.lab_tables.table import NotFound, name_key
from assess.campaign.register.parsing import lacks
from assess.campaign.register.specimen import Specimen
from assess.inputs.problems import InputError, Problem, quoted, some_of
from assess.trace import Finding, Severity

CLAUSE = "B.4"
_SUPPLIES = {CONCRETE: "fc_cube_MPa", BARS: "rib_area"}


class Supply:
    """`explained` are the empty cells, by row and column, for which `problems` give the cause."""

    def __init__(self, shelf: Shelf, register: str) -> None:
        self.shelf, self.register = shelf, register
        self.problems: list[Problem] = []
        self.findings: list[Finding] = []
        self.explained: set[tuple[int, str]] = set()

    def complete(self, specimens: Sequence[Specimen]) -> list[Specimen]:
        """Raises InputError with the problems of the tables that results rest on."""
        tables = self.shelf.tables
        diary = Diary(tables[DIARY]) if DIARY in tables else None
        batches = Batches(tables[CONCRETE]) if CONCRETE in tables else None
        lots = Lots(tables[BARS]) if BARS in tables else None
        self._check_tables(specimens)
        done = list(specimens)
        if diary and not diary.table.problems:
            done = list(map(diary.supply, done))
            self.findings += _strangers(diary, specimens)
        if batches and not batches.table.problems:
            done = [self._with(CONCRETE, batches.supply, s, name_key(s.text("batch")) in batches.by_key) for s in done]
            self.findings += _twin_batches(batches)
        if lots and not lots.table.problems:
            done = [self._with(BARS, lots.supply, s, bool(s.bar_lot)) for s in done]
        return done

    def _check_tables(self, specimens: Sequence[Specimen]) -> None:
        needs_concrete = any(lacks(specimen, _SUPPLIES[CONCRETE]) for specimen in specimens)
        needs_bars = any(s.is_needed and lacks(s, _SUPPLIES[BARS]) for s in specimens)
        is_needed = {CONCRETE: needs_concrete, DIARY: needs_concrete, BARS: needs_bars}
        faults = []
        for kind, table in self.shelf.tables.items():
            if table.problems and is_needed[kind]:
                faults += sorted(table.problems, key=lambda problem: problem.row or 0)
            elif table.problems:
                self._tell(Severity.DEVIATION, f"This table is not used until it is mended: {table.problems[0]}")
            elif table.unread:
                self._tell(Severity.NOTE, f"These columns of {table.name} are not evaluated: {some_of(table.unread)}.")
        if faults:
            raise InputError(*faults)
        for kind, why in self.shelf.passed_over.items():
            if kind in self.shelf.tables:
                continue
            if kind in _SUPPLIES and any(lacks(specimen, _SUPPLIES[kind]) for specimen in specimens):
                self.problems.append(Problem(self.register, why, "Correct its headings", column=_SUPPLIES[kind]))
            elif self.shelf.tables or is_needed[kind]:
                self._tell(Severity.NOTE, f"{why}.")

    def _with(
        self, kind: Kind, supply: Callable[[Specimen], Specimen], specimen: Specimen, is_listed: bool
    ) -> Specimen:
        """`is_listed`: the test refers to the table, even if its row has a value of its own."""
        if "diameter_mm" not in specimen.numbers:
            return specimen
        try:
            return supply(specimen)
        except NotFound as error:
            column, message, remedy = error.args
        if lacks(specimen, _SUPPLIES[kind]):
            self.problems.append(Problem(self.register, message, remedy, specimen.row, column, specimen.test_id))
            self.explained.add((specimen.row, _SUPPLIES[kind]))
        elif kind is BARS or (is_listed and (specimen.date or column == "batch")):
            return replace(specimen, not_found={**specimen.not_found, _SUPPLIES[kind]: message})
        return specimen

    def _tell(self, severity: Severity, message: str) -> None:
        self.findings.append(Finding(severity, CLAUSE, message))


def without_read_remarks(specimen: Specimen) -> Specimen:
    read = {heading for name, heading in specimen.headings.items() if name != "date" or not specimen.date_fault}
    return replace(specimen, remarks={key: text for key, text in specimen.remarks.items() if key not in read})


def _twin_batches(batches: Batches) -> Iterator[Finding]:
    """The specimens under a second spelling would be missing from the batch."""
    spellings = defaultdict(list)
    for key, batch in batches.by_key.items():
        spellings["".join(filter(str.isalnum, key))].append(quoted(batch.name))
    for names in (names for names in spellings.values() if len(names) > 1):
        message = f"{batches.table.name} has the batches {' and '.join(names)}. If they are one, spell them alike."
        yield Finding(Severity.DEVIATION, CLAUSE, message)


def _strangers(diary: Diary, specimens: Sequence[Specimen]) -> Iterator[Finding]:
    known = {specimen.test_id for specimen in specimens}
    if unknown := [test for test in diary.by_test if test not in known]:
        message = f"{diary.table.name} names tests that the register does not have: {some_of(unknown)}."
        yield Finding(Severity.DEVIATION, CLAUSE, message)
