"""Evaluates every specimen on its own, before any series is."""

from collections import defaultdict
from collections.abc import Sequence

from assess.campaign.folder import Campaign
from assess.campaign.product.model import Product
from assess.campaign.register.columns import FILE_COLUMNS, TENSION_SERIES
from assess.campaign.register.specimen import Specimen
from assess.ead330087.fire import heating
from assess.ead330087.long_term import corrosion, creep, freeze_thaw, slices
from assess.ead330087.programme.needs import need_of
from assess.ead330087.programme.table_a1 import concrete_of
from assess.ead330087.seismic import beam_end, constant_slip
from assess.ead330087.series.evidence import Method
from assess.ead330087.series.groups import by_group
from assess.ead330087.specimens import comparison, conversion, plausibility, pull_out
from assess.ead330087.specimens.conditions import check_conditions
from assess.ead330087.specimens.orientation import curve_of
from assess.ead330087.specimens.trial import NOT_APPLIED_FOR, NOT_DONE, Remark, Trial
from assess.trace import Finding, Scope, Severity, Subject

_NAMED_IN_A_MESSAGE = 6


def evaluate_trials(campaign: Campaign) -> list[Trial]:
    product = campaign.product
    trials = [_open(specimen, campaign) for specimen in campaign.specimens]
    counted = [trial for trial in trials if not trial.left_out]
    comparison.check_repeats(counted)
    for trial in counted:
        _evaluate(trial, product)
    for key, alike in by_group(counted, product).items():
        _compare_within(alike, {"16": "τ_u", "S1": "f_b,1", "S2": "f_b,1"}.get(key.series, "f_b"))
    for series, symbol in (("S3.1", "τ_u"), ("S3.2", "τ_u,env")):
        comparison.check_against_series([t for t in counted if t.specimen.series == series and not t.left_out], symbol)
    return trials


def _compare_within(group: list[Trial], symbol: str) -> None:
    comparison.check_against_series(group, symbol)
    comparison.flag_outlier([trial for trial in group if not trial.left_out], symbol)


def _open(specimen: Specimen, campaign: Campaign) -> Trial:
    found = {column: campaign.records.by_test.get((specimen.test_id, column)) for column in FILE_COLUMNS}
    records = {column: record for column, record in found.items() if record}
    trial = Trial(Subject("specimen", specimen.test_id), specimen, campaign.register, records)
    trial.left_out = _reason_to_leave_out(specimen, campaign.product)
    if trial.left_out and "file" in records and {"load", "displacement"} <= records["file"].channels.keys():
        trial.curve = curve_of(records["file"])
        trial.enter("N_max", trial.curve.peak.load, "N", "Peak load", records["file"].file)
    return trial


def _reason_to_leave_out(specimen: Specimen, product: Product) -> str:
    if reason := specimen.text("exclude"):
        return f"excluded: {reason}"
    if "s" in specimen.failure_modes:
        return "steel failure"
    if not specimen.has_result:
        return NOT_DONE
    serves = specimen.drilling in product.drilling or (specimen.drilling == "HD" and "CD" in product.drilling)
    serves = serves or specimen.series == "S3.1"
    return "" if serves and need_of(specimen.series, product).reason != NOT_APPLIED_FOR else NOT_APPLIED_FOR


def _evaluate(trial: Trial, product: Product) -> None:
    series, readings = trial.specimen.series, product.readings
    nominal = concrete_of(series, product)
    conversion.enter_specimen(trial)
    check_conditions(trial, product)
    for record in trial.records.values():
        for remark in record.remarks:
            trial.deviates(plausibility.CLAUSE, remark, record.file)
    if series in TENSION_SERIES:
        load = pull_out.failure_load(trial)
        if load and nominal and not trial.left_out:
            conversion.bond_stress(trial, load, nominal, readings.m)
            if series == "1":
                pull_out.adhesion(trial, readings)
    if series == "14":
        creep.evaluate_creep(trial, product)
    elif series == "15":
        freeze_thaw.evaluate_freeze_thaw(trial, readings)
    elif series == "16":
        slices.evaluate_slice(trial)
    elif series == "17":
        corrosion.evaluate_corrosion(trial, product.records.potential_offset_V)
    elif series == "18":
        heating.evaluate_heating(trial)
    elif series in {"S1", "S2"}:
        constant_slip.evaluate_seismic(trial, readings)
    elif series == "S3.1" and nominal:
        beam_end.evaluate_cast_in(trial, nominal)
    elif series == "S3.2" and nominal:
        beam_end.evaluate_post_installed(trial, nominal)
    if series != "16":  # a slice is pushed, not pulled
        pull_out.check_yielding(trial)


def specimen_findings(trials: Sequence[Trial]) -> list[Finding]:
    """All that can be said of the specimens without assessing a series."""
    blockers = [
        Finding(Severity.BLOCKER, remark.clause, f"{trial.id}: {remark.text}.", tests=(trial.id,))
        for trial in trials
        for remark in dict.fromkeys(trial.remarks)
        if remark.severity == Severity.BLOCKER
    ]
    return blockers + lesser_findings(trials)


def report_blockers(method: Method) -> None:
    """A specimen blocks every method that rests on it."""
    for trial in method.trials:
        blockers = [remark for remark in trial.remarks if remark.severity == Severity.BLOCKER]
        life = method.first_life(trial.specimen.series)
        for remark in dict.fromkeys(blockers):
            message = f"{trial.id}: {remark.text}."
            method.blocker(f"specimen/{trial.id}", remark.clause, message, [trial.id], part=trial.line.part, life=life)


def lesser_findings(trials: Sequence[Trial]) -> list[Finding]:
    """Deviations and notes, one finding for all specimens of a series that share one."""
    shared: dict[tuple[str, str, Remark], dict[str, str]] = defaultdict(dict)
    for trial in trials:
        remarks = [remark for remark in trial.remarks if remark.severity != Severity.BLOCKER]
        if trial.left_out:
            remarks = [Remark(Severity.NOTE, "A2.6", f"left out ({trial.left_out})")]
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
