"""The series of tension tests: 1 to 8, 12, 13, and the residual tests of 14 and 15."""

from collections.abc import Sequence
from dataclasses import dataclass

from assess.campaign.register.columns import TENSION_SERIES
from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.programme.table_a1 import CRACKED
from assess.ead330087.series import statistics
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.series.groups import Group, of_series
from assess.trace import Ledger
from assess.trace.functions import mean

_EMBEDMENT_MM, _EMBEDMENT_SHARE = 3, 0.05


@dataclass(frozen=True, eq=False)
class TensionSeries(Assessed):
    groups: Sequence[Group]

    def of(self, *series: str) -> list[Group]:
        return of_series(self.groups, *series)


def assess_tension_series(evidence: Evidence) -> TensionSeries:
    found, summarised = Findings(evidence), []
    for group in evidence.groups_of(*TENSION_SERIES):
        summarised.append(statistics.summarise(found, group))
        if group.key.series not in {*CRACKED, "14"}:
            statistics.check_count(found, group)
    groups = [compare(found, group, summarised) if group.line.rqd_alpha else group for group in summarised]
    return TensionSeries(tuple(found), groups)


def compare(found: Findings, group: Group, others: Sequence[Group]) -> Group:
    """The group with its ratio to the reference among the `others` (A2.9)."""
    series = group.key.series
    ambient = [g for g in of_series(others, "2" if series == "15" else "1") if g.key.temperature == AMBIENT]
    reference = statistics.reference_for(found, group, ambient, "f_bm")
    if reference is None:
        return group
    _check_embedment(found, group, reference)
    ratios = Ledger(group.of)
    ratios.derive(statistics.alpha, group["f_bm"], reference["f_bm"])
    statistics.enter_ratios(ratios, series)
    return group.with_results(ratios, reference)


def _check_embedment(found: Findings, group: Group, reference: Group) -> None:
    """A shorter bar shows a higher bond stress, so α needs the same length on both sides."""
    length = mean([each.value for each in reference.each("l_v")])
    others = [t for t in group.trials if abs(t["l_v"].value - length) > max(_EMBEDMENT_MM, _EMBEDMENT_SHARE * length)]
    if others and not group.only_for:
        named = ", ".join(f"{trial.id} ({trial['l_v'].value:g} mm)" for trial in others)
        message = f"{group.of.label}: the embedment is not the {length:.4g} mm of its reference: {named}."
        found.departure("embedment", group, others, group.line.clause, message)
