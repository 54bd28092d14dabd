"""What `assess review` says: the decisions, the open questions, and the entries that can be made on one test."""

from collections.abc import Iterator

from assess.campaign.review.entries import EXCLUDE, Offer, offer
from assess.ead330087.review.decisions import SERIES_OF
from assess.ead330087.specimens.adhesion import PLACE
from assess.ead330087.specimens.trial import Trial
from assess.inputs.problems import nearest, quoted, refusal
from assess.report.document.blocks import Block, Bullets, Heading, Paragraph, Strong
from assess.report.evaluation import review, summary
from assess.results.result import Result

_HOW = "Add a line to the end of review.yaml in the campaign, and fill in its blanks. docs/review.md explains each."


def overview(result: Result, test_id: str | None) -> Iterator[Block]:
    trial = _trial(result, test_id) if test_id else None
    yield summary.title(result.assessment.product)
    yield from review.decisions(result)
    questions = {f.message: f for f in result.findings if f.entries and (trial is None or trial.id in f.tests)}
    yield Heading("What a decision can settle")
    for finding in questions.values():
        yield Bullets([(Strong(f"{finding.severity.capitalize()}, {finding.clause}"), f" {finding.message}")])
        own = EXCLUDE.as_entry(trial.id, "").partition("decision:")[0] if trial else ""
        yield from (Paragraph(entry, "entry") for entry in finding.entries if entry.startswith(own))
    if not questions:
        yield Paragraph("Nothing is open.")
    if trial:
        yield Heading(f"Entries that can be made on {trial.id}")
        yield from (Paragraph(entry, "entry") for entry in trial.entries(possible(trial)))
    yield Paragraph(_HOW, "small")


def _trial(result: Result, test_id: str) -> Trial:
    trials = {trial.id: trial for trial in result.assessment.trials}
    if test_id not in trials:
        match = nearest(test_id, trials)
        remedy = f"Did you mean {match}? If so, write that" if match else "Name one of its tests"
        raise refusal(result.assessment.campaign.register, f"there is no test {quoted(test_id)}", remedy)
    return trials[test_id]


def possible(trial: Trial) -> Iterator[Offer]:
    yield EXCLUDE
    for column, record in trial.records.items():
        edits = [offer("cut", "leave out [first, last] of the samples", samples=None)]
        for role, key in (("load", "load_kN"), ("displacement", "displacement_mm")):
            if role in record.channels:
                edits += [offer("zero", f"the {role} that is zero", **{key: None})]
                edits += [offer("step", f"take out a step in the {role}", sample=None, **{key: None})]
        if "current" in record.channels:
            edits += [offer("step", "take out a step in the current", sample=None, current_uA=None)]
        edits += [offer("drop", "do without a channel", channel=None)]
        yield from (edit._replace(record=column, meaning=f"{record.file}: {edit.meaning}") for edit in edits)
    judgements = (
        (PLACE, "file"),
        (offer("window", "fit Findley's law from this day on", from_day=None), "history_file"),
        (offer("stabilised", "yes or no", verdict=None), "history_file"),
    )
    for judgement, column in judgements:
        if column in trial.records and trial.specimen.series in SERIES_OF[judgement.decision]:
            yield judgement
