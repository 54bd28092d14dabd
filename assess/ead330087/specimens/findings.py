"""The remarks on single specimens as findings."""

from collections import defaultdict
from collections.abc import Sequence

from assess.ead330087.specimens.plausibility import CLAUSE
from assess.ead330087.specimens.trial import Remark, Trial
from assess.trace import Finding, Scope, Severity

_NAMED_IN_A_MESSAGE = 6


def specimen_findings(trials: Sequence[Trial]) -> list[Finding]:
    """All that can be said of the specimens without assessing a series."""
    blockers = [
        Finding(Severity.BLOCKER, remark.clause, f"{trial.id}: {remark.text}.", tests=(trial.id,))
        for trial in trials
        for remark in trial.blockers
    ]
    return blockers + lesser_findings(trials)


def lesser_findings(trials: Sequence[Trial]) -> list[Finding]:
    """Deviations and notes, one finding for all specimens of a series that share one."""
    shared: dict[tuple[str, str, Remark], dict[str, str]] = defaultdict(dict)
    for trial in trials:
        remarks = [remark for remark in trial.remarks if remark.severity != Severity.BLOCKER]
        if trial.left_out:
            remarks = [Remark(Severity.NOTE, "A2.6", f"left out ({trial.left_out})")]
        for record in trial.records.values():  # also where it is left out, as a correction may be the cause
            remarks += [Remark(Severity.DEVIATION, CLAUSE, reason, record.file) for reason in record.corrections]
        for remark in remarks:
            shared[trial.specimen.drilling, trial.specimen.series, remark._replace(detail="")][trial.id] = remark.detail
    findings = []
    for (drilling, series, remark), details in shared.items():
        named = [f"{test} ({detail})" if detail else test for test, detail in details.items()]
        more = f" and {len(named) - _NAMED_IN_A_MESSAGE} more" if len(named) > _NAMED_IN_A_MESSAGE else ""
        message = f"{drilling}, series {series}: {remark.text}: {', '.join(named[:_NAMED_IN_A_MESSAGE])}{more}."
        findings.append(
            Finding(remark.severity, remark.clause, message, "", tuple(details), Scope(drilling=(drilling,)))
        )
    return findings
