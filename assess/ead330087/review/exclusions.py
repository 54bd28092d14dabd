"""Excluded tests. Each exclusion gives the values with its tests counted, and one that leaves a gap raises nothing."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from assess.campaign.register.parsing import could_count
from assess.ead330087.assessment import Assessment
from assess.ead330087.programme.table_a1 import nominal_temperature
from assess.ead330087.review.otherwise import Otherwise, in_words, is_a_loss
from assess.ead330087.specimens.findings import EXCLUDED
from assess.ead330087.specimens.trial import Trial
from assess.trace import Finding, Severity


def weigh_exclusions(assessment: Assessment) -> Assessment:
    if not any(finding.code == EXCLUDED for finding in assessment.findings):
        return assessment
    assessment = _without_gain_from_gaps(assessment)
    otherwise = Otherwise(assessment)
    told = [_with_values(otherwise, f) if f.code == EXCLUDED else f for f in assessment.findings]
    return replace(assessment, findings=told)


def _counted(otherwise: Otherwise, tests: Collection[str]) -> tuple[Assessment | None, frozenset[str]]:
    """The assessment with those of these tests that can be evaluated, and which they are."""
    own = otherwise.assessment
    usable = frozenset(trial.id for trial in own.trials if trial.id in tests and _is_complete(trial))
    other = otherwise.assessed(counted=own.stance.counted | usable) if usable else None
    counting = frozenset(t.id for t in other.trials if t.id in usable and not t.left_out) if other else frozenset()
    if counting and counting != usable:
        other = otherwise.assessed(counted=own.stance.counted | counting)
    return (other, counting) if other and counting else (None, frozenset())


def _is_complete(trial: Trial) -> bool:
    named = (column for column in ("file", "history_file", "residual_file") if trial.specimen.text(column))
    is_read = all(column in trial.records and trial.records[column].rows >= 5 for column in named)
    return could_count(trial.specimen) and (is_read or trial.specimen.series in {"9", "10", "11"})


def _without_gain_from_gaps(assessment: Assessment) -> Assessment:
    excluded = {test for finding in assessment.findings if finding.code == EXCLUDED for test in finding.tests}
    gaps = [trial.id for trial in assessment.trials if trial.id in excluded and _leaves_a_gap(trial, assessment)]
    otherwise = Otherwise(assessment)
    other, counted = _counted(otherwise, gaps)
    losses = [change for change in otherwise.changes(other) if is_a_loss(change)] if other else []
    if other is None or not losses:
        return assessment
    message = (
        f"The exclusion of {', '.join(sorted(counted))} has no effect: it leaves a group short of its count, "
        f"and would raise a value. Counted, {in_words(losses)}. Run another test in its place."
    )
    return other.with_findings([Finding(Severity.DEVIATION, "A2.6", message, tests=tuple(sorted(counted)))])


def _leaves_a_gap(excluded: Trial, assessment: Assessment) -> bool:
    def place(trial: Trial) -> tuple[object, ...]:
        specimen = trial.specimen
        temperature = nominal_temperature(specimen.temperature, assessment.product)
        group = specimen.drilling, specimen.series, specimen.diameter, specimen.text("exposure")
        return group, temperature, specimen.text("batch")

    own, least = place(excluded), excluded.line.tests
    others = [place(trial) for trial in assessment.trials if not trial.left_out]
    is_batched = excluded.specimen.series not in {"9", "10", "11", "17", "18", "S3.1", "S3.2"}
    return sum(other[0] == own[0] for other in others) < least or (is_batched and 0 < others.count(own) < least)


def _with_values(otherwise: Otherwise, finding: Finding) -> Finding:
    other, counted = _counted(otherwise, finding.tests)
    if other is None:
        return replace(finding, message=f"{finding.message} There is no result that could be counted.")
    known = {blocker.code for blocker in otherwise.assessment.blockers}
    blockers = [blocker.message for blocker in other.blockers if blocker.code not in known]
    facts = [*_means(otherwise.assessment, other, counted), in_words(otherwise.changes(other))]
    text = f" With {', '.join(sorted(counted))} counted, {'; '.join(facts)}."
    return replace(finding, message=finding.message + text + "".join(f" This blocks: {m}" for m in blockers[:2]))


def _means(own: Assessment, other: Assessment, counted: frozenset[str]) -> Iterator[str]:
    before = {group.of: group for method in own.methods for group in method.groups}
    for group in {g.of: g for method in other.methods for g in method.groups if not counted.isdisjoint(g.ids)}.values():
        for symbol in ("f_bm", "τ_um", "τ_um,1", "cv_F"):
            if symbol in group and symbol in before.get(group.of, ()):
                now, then = before[group.of][symbol], group[symbol]
                yield f"{symbol} is {then.value:.3g} in place of {now.value:.3g} {now.unit}"
