"""The remarks on single specimens as findings."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from assess.campaign.register.columns import SERIES
from assess.ead330087.specimens.plausibility import CLAUSE
from assess.ead330087.specimens.trial import NO_EVIDENCE, NOT_DONE, REPEATED, Remark, Trial
from assess.inputs.problems import some_of
from assess.trace import Finding, Scope, Severity

EXCLUDED = "excluded"  # starts `left_out`, and is the code of its deviation


def specimen_findings(trials: Sequence[Trial]) -> list[Finding]:
    """All that can be said of the specimens without assessing a series."""
    blockers = [
        Finding(
            Severity.BLOCKER,
            remark.clause,
            f"{trial.id}: {remark.text}.",
            tests=(trial.id,),
            entries=tuple(trial.entries(remark.offers)),
        )
        for trial in trials
        for remark in trial.blockers
    ]
    return blockers + lesser_findings(trials)


def named_tests(details: Mapping[str, str]) -> str:
    named = [f"{test} ({detail})" if detail else test for test, detail in details.items()]
    return some_of(named)


def lesser_findings(trials: Sequence[Trial]) -> list[Finding]:
    """Deviations and notes, one finding for all specimens of a series that share one."""
    shared: dict[tuple[str, str, Severity, str, str], list[tuple[Trial, Remark]]] = defaultdict(list)
    for trial in trials:
        for remark in _told(trial):
            shared[trial.specimen.drilling, trial.specimen.series, *remark[:3]].append((trial, remark))
    findings = []
    for (drilling, series, severity, clause, text), found in shared.items():
        details: dict[str, dict[str, None]] = defaultdict(dict)
        for trial, remark in found:
            details[trial.id][remark.detail] = None
        named = named_tests({test: "; ".join(own) for test, own in details.items()})
        message, code = f"{drilling}, series {series}: {text}: {named}.", EXCLUDED * text.startswith(EXCLUDED)
        entries = tuple(entry for trial, remark in found for entry in trial.entries(remark.offers))
        scope = Scope(drilling=(drilling,))
        findings.append(Finding(severity, clause, message, code, tuple(details), scope, entries=entries))
    return findings + _planned(trials)


def _planned(trials: Sequence[Trial]) -> list[Finding]:
    waiting = [trial for trial in trials if trial.left_out == NOT_DONE]
    series = sorted({trial.specimen.series for trial in waiting}, key=SERIES.index)
    message = f"Planned tests with {NOT_DONE}: {len(waiting)}, in series {', '.join(series)}."
    findings = [Finding(Severity.NOTE, "A2.6", message, tests=tuple(trial.id for trial in waiting))] * bool(waiting)
    if run := tuple(trial.id for trial in waiting if trial.specimen.failure_modes):
        message = f"These tests have a failure mode but no record or load, and do not count: {some_of(run)}."
        findings.append(Finding(Severity.DEVIATION, "A2.6", message, tests=run))
    return findings


def _told(trial: Trial) -> list[Remark]:
    """Of a specimen that is left out, only why, and the corrections, which may be the cause."""
    remarks = [r for r in trial.remarks if r.severity != Severity.BLOCKER and (r.lasts or not trial.left_out)]
    if trial.left_out.startswith(EXCLUDED) and trial.specimen.has_result:
        remarks.append(Remark(Severity.DEVIATION, "A2.6", f"{EXCLUDED} ({trial.left_out.partition(': ')[2]})"))
    elif trial.left_out not in {"", NO_EVIDENCE, NOT_DONE, REPEATED}:
        remarks.append(Remark(Severity.NOTE, "A2.6", f"left out ({trial.left_out})"))
    for record in trial.records.values():
        remarks += [Remark(Severity.DEVIATION, CLAUSE, reason, record.file) for reason in record.corrections]
    return remarks
