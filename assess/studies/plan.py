"""The tests of Table A.1 that a campaign still lacks, as rows for its register."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from assess.ead330087.assessment import Assessment
from assess.ead330087.declaration import Row
from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme.planned_rows import PlannedRow, planned_row
from assess.ead330087.series.completeness import SlotState, fills
from assess.ead330087.specimens.trial import NOT_DONE, Trial
from assess.results.tables import slot_row
from assess.studies import rig

# The kinds of blocker that the programme's tests are there to lift.
_LIFTED_BY_THE_PROGRAMME = ("missing", "size", "count", "reference")


@dataclass(frozen=True)
class Plan:
    """`register` has the campaign's own rows and then the `added` ones. The tables are described in docs/plan.md."""

    assessment: Assessment
    programme: list[Row]
    register: list[PlannedRow]
    added: list[PlannedRow]
    sustained: list[Row]
    slips: list[Row]
    fire: list[Row]
    blockers: list[str]

    def count(self, need: str, column: str) -> int:
        return sum(row[column] for row in self.programme if row["need"] == need)

    def as_json(self) -> dict[str, Any]:
        product = self.assessment.product
        tables = ("programme", "added", "sustained", "slips", "fire", "blockers")
        return {"product": product.name, "synthetic": product.synthetic} | {t: getattr(self, t) for t in tables}


def plan_of(assessment: Assessment) -> Plan:
    product, specimens = assessment.product, assessment.campaign.specimens
    taken = {specimen.test_id for specimen in specimens}
    programme: list[Row] = []
    added: list[PlannedRow] = []
    fire: list[Row] = []
    for method in assessment.methods:
        for state in method.programme.slots:
            if state.need.status not in {"required", "optional"} or _is_tested_elsewhere(assessment, method, state):
                continue
            batches = _batches_to_fill(assessment, method, state)
            if state.slot.series == "18":  # the gaps may ask for more tests than the count does
                loads = list(rig.fire_loads(method, state))
                fire, batches = fire + loads, [""] * len(loads)
            programme.append({"drilling": method.drilling[0]} | slot_row(state) | {"missing": len(batches)})
            waiting = [t for t in _own(method, state) if t.left_out == NOT_DONE]
            for batch in batches[len(waiting) :]:
                added.append(planned_row(state.slot, product, method.drilling[0], taken) | {"batch": batch})
                taken.add(str(added[-1]["test_id"]))
    own: list[PlannedRow] = [s.own_cells() for s in sorted(specimens, key=lambda s: s.row)]
    return Plan(
        assessment,
        programme,
        own + added,
        added,
        list(rig.sustained_loads(assessment, programme)),
        list(rig.slips(assessment, programme)),
        fire,
        [f.message for f in assessment.blockers if not _is_planned_for(f.code, programme)],
    )


def _own(method: MethodResult, state: SlotState) -> Iterator[Trial]:
    return (
        t
        for t in method.evidence.trials
        if t.specimen.series == state.slot.series and fills(t, state.slot, method.product)
    )


def _is_tested_elsewhere(assessment: Assessment, method: MethodResult, state: SlotState) -> bool:
    """Cast-in bars serve every drilling method, and HD serves CD in the series that it has none of."""
    series = state.slot.series
    if series == "S3.1":
        begun = [t.specimen.drilling for t in assessment.trials if t.specimen.series == series]
        own = [each for each in assessment.methods if each.drilling[0] in begun]
        return method not in (own or assessment.methods[:1])
    has_own = any(t.specimen.series == series and t.specimen.drilling == "CD" for t in method.evidence.trials)
    return method.drilling == ("CD",) and "HD" in method.product.drilling and not has_own


def _batches_to_fill(assessment: Assessment, method: MethodResult, state: SlotState) -> list[str]:
    """The batch of each test to run, or "" for any. Each batch is a series of its own, and needs its own count."""
    standing = {finding.code for finding in assessment.blockers}
    short: Counter[str] = Counter()
    for group in method.groups_of(state.slot.series):
        if f"count/{method.drilling[0]}/{group.code}" in standing and fills(
            group.trials[0], state.slot, method.product
        ):
            short[group.key.batch] += state.slot.tests - len(group.trials)
    return [*short.elements(), *[""] * (state.missing - short.total())]


def _is_planned_for(code: str, programme: list[Row]) -> bool:
    kind, _, series, *_ = [*code.split("/"), "", ""]
    lacking = {row["series"] for row in programme if row["missing"]}
    return kind in _LIFTED_BY_THE_PROGRAMME and bool(lacking & ({"1", "2", "16"} if kind == "reference" else {series}))
