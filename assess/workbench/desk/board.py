"""Table A.1 as a board: for each drilling method, a line for each series and a cell for each size."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

from assess.ead330087.declaration import Row
from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme.slots import Slot
from assess.ead330087.programme.table_a1 import TABLE_A1
from assess.ead330087.series.completeness import fills
from assess.ead330087.specimens.trial import NOT_DONE, Trial
from assess.studies.plan import Plan
from assess.trace import Finding


class Cell(NamedTuple):
    """All temperatures and exposures of one series and size. `blockers` are those that no planned test lifts."""

    asked: int
    valid: int
    missing: int
    trials: list[Trial]
    blockers: list[Finding]

    @property
    def status(self) -> Literal["blocked", "waiting", "done"]:
        return "blocked" if self.blockers else "waiting" if self.missing else "done"


class Line(NamedTuple):
    """`blockers` are those on the series that name none of its cells."""

    series: str
    need: str
    reason: str
    cells: dict[float, Cell]
    blockers: list[Finding]


class Pending(NamedTuple):
    """A row of the plan's programme that lacks tests, with the ids of the register's rows that wait for them."""

    row: Row
    test_ids: list[str]


def standing_blockers(plan: Plan) -> list[Finding]:
    return [finding for finding in plan.assessment.blockers if finding.message in plan.blockers]


def lines_of(plan: Plan, method: MethodResult) -> Iterator[Line]:
    drilling = method.drilling[0]
    blockers = [f for f in standing_blockers(plan) if drilling in (f.scope.drilling or (drilling,))]
    rows: dict[tuple[str, float], list[Row]] = defaultdict(list)
    for row in plan.programme:
        if row["drilling"] == drilling:
            rows[row["series"], row["diameter"]].append(row)
    for series in TABLE_A1:
        need, cells = method.evidence.need(series), {}
        trials = [trial for trial in method.evidence.trials if trial.specimen.series == series]
        own = [finding for finding in blockers if finding.code.split("/")[2:3] == [series] and not finding.tests]
        for size in sorted(size for name, size in rows if name == series):
            alike = [trial for trial in trials if trial.specimen.diameter == size]
            named = [f for f in blockers if any(trial.id in f.tests for trial in alike)]
            named += [f for f in own if f"d{size:g}" in f.code.split("/")]
            count, valid, missing = (sum(r[key] for r in rows[series, size]) for key in ("count", "valid", "missing"))
            cells[size] = Cell(count, valid, missing, alike, named)
        own += [f for f in blockers if any(trial.id in f.tests for trial in trials)]
        in_cells = {finding for cell in cells.values() for finding in cell.blockers}
        yield Line(series, need.status, need.reason, cells, [finding for finding in own if finding not in in_cells])


def pending(plan: Plan) -> list[Pending]:
    """The required tests first, in the order of Table A.1, in which those come first that others rest on."""
    assessment, found = plan.assessment, []
    waiting = [trial for trial in assessment.trials if trial.left_out == NOT_DONE]
    for row in sorted(plan.programme, key=lambda row: row["need"] != "required"):
        if row["missing"]:
            slot = Slot(row["series"], row["diameter"], row["temperature"], row["exposure"] or "", row["count"])
            own = (t for t in waiting if (t.specimen.drilling, t.specimen.series) == (row["drilling"], slot.series))
            found.append(Pending(row, [trial.id for trial in own if fills(trial, slot, assessment.product)]))
    return found
