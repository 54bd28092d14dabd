"""Passes a specimen's records through the screening, and enters what that finds in its trace and its remarks."""

from collections.abc import Sequence

from assess.campaign.product.model import Product
from assess.campaign.review.entries import EDITS
from assess.campaign.sources import kind_of
from assess.ead330087.programme import constants
from assess.ead330087.specimens.plausibility import CLAUSE
from assess.ead330087.specimens.trial import Remark, Trial
from assess.screening.bench import Defect, Outcome, Setup
from assess.screening.stage import screen
from assess.trace import Severity, given


def screen_records(trial: Trial, product: Product, durations: Sequence[float]) -> None:
    """`durations` are the days or cycles that its log has to last."""
    specimen, direction = trial.specimen, 0
    for column in sorted(trial.records, reverse=True):  # a residual test shows which way the cycles pull
        record = trial.records[column]
        setup = Setup(
            constants.delta_1(specimen.diameter).value,
            product.records.preload(specimen.diameter),
            direction,
            tuple(durations),
            tuple(entry for entry in trial.decisions if entry.decision in EDITS and entry.record == column),
            frozenset(text for of, text in trial.other_way if of == column),
        )
        bench = trial.screened[column] = screen(record, kind_of(specimen.series, column), setup)
        if column == "residual_file":
            slip = record.channels["displacement"]
            direction = 1 if float((slip - slip[0]) @ bench.raw["displacement"]) >= 0 else -1


def enter_defects(trial: Trial) -> None:
    for column, bench in trial.screened.items():
        for remark in trial.records[column].remarks:
            trial.deviates(CLAUSE, remark, trial.records[column].file)
        for defect in bench.defects:
            _enter(trial, column, defect)


def _enter(trial: Trial, column: str, defect: Defect) -> None:
    offers = tuple(offer._replace(record=column) for offer in defect.offers)
    text = defect.text + {"residual_file": ", in the residual test"}.get(column, "")
    if defect.symbol:
        symbol = defect.symbol
        while symbol in trial:
            symbol += "′"
        meaning, file = text[0].upper() + text[1:], trial.records[column].file
        trial.corrections.append(trial.add(given(trial.of, symbol, defect.size, defect.unit, meaning, file, CLAUSE)))
    if defect.outcome == Outcome.CONTRADICTED:
        trial.blocks(CLAUSE, text)
    elif defect.outcome == Outcome.IN_DOUBT:
        trial.in_doubt(CLAUSE, column, defect.text, defect.detail, offers)
    elif defect.outcome == Outcome.UNMEASURED:
        trial.does_not_count(CLAUSE, text, defect.detail, offers)
    else:
        lasts = defect.outcome != Outcome.REPORTED
        trial.remarks.append(Remark(Severity.DEVIATION, CLAUSE, text, defect.detail, offers, lasts=lasts))
