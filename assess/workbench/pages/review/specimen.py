"""What is open, found and decided on one specimen, and what can be decided on it."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import Any

from nicegui import ui

from assess.campaign.review.standing import Decision, State
from assess.ead330087.assessment import Assessment
from assess.ead330087.specimens.trial import NOT_DONE, Trial
from assess.report.document.blocks import Block, printable
from assess.report.document.listing import listing
from assess.report.evaluation.provenance import origins_of
from assess.report.evaluation.series import COLUMNS_OF, GROUP_COLUMNS, under_load
from assess.report.evaluation.summary import in_words
from assess.trace import Finding
from assess.workbench.charts.specimen import group_of
from assess.workbench.desk.offers import Draft, all_on, withdrawal
from assess.workbench.desk.state import Assessed
from assess.workbench.pages.page import Visit
from assess.workbench.widgets.basics import box, button, chip, heading, small

Begin = Callable[[Draft], Any]
_VERBS = {
    "exclude": "Exclude the test",
    "cut": "Cut a stretch",
    "zero": "Zero the {role}",
    "step": "Step in the {role}",
    "drop": "Drop a channel",
    "adhesion": "Loss of adhesion",
    "window": "Findley window",
    "stabilised": "Stabilised?",
    "accept": "Accept the departure",
    "withdraw": "Withdraw a decision",
}


def title_of(draft: Draft) -> str:
    return _VERBS[draft.decision].format(role=draft.role)


def specimen_panel(visit: Visit, assessed: Assessed, test_id: str, begin: Begin) -> None:
    assessment, trial = assessed.result.assessment, assessed.trials.get(test_id)
    offered = {finding: [d for d in drafts if d.test == test_id] for finding, drafts in assessed.offered.items()}
    questions = {finding.message: finding for finding, drafts in offered.items() if drafts}
    others = {f.message: f for f in assessment.findings if test_id in f.tests and f.message not in questions}
    with box("stack scrolls"):
        if questions:
            heading("Open question" + "s" * (len(questions) > 1))
        for finding in questions.values():
            _finding(finding, offered[finding], begin)
        if decisions := [decision for decision in assessment.decisions if decision.entry.test == test_id]:
            heading("Decisions")
            for decision in decisions:
                _decision(decision, begin)
        if others:
            heading("Findings")
        for finding in others.values():
            _finding(finding, [], begin)
        if trial and trial.left_out != NOT_DONE:
            heading("Decide")
            _tools(trial, begin)
        for record in trial.records.values() if trial else ():
            small(f"{record.file}: {record.rows} rows; {', '.join(origins_of(record))}.")


def group_tables(trial: Trial, assessment: Assessment) -> Iterator[Block]:
    """The figures of its group, as the report has them."""
    trials = [each for each in group_of(trial, assessment) if each.values]
    names = {"Test": [each.id + " ◂" * (each is trial) for each in trials]}
    last = {"Result": [each.specimen.text("result") for each in trials], "Left out": [each.left_out for each in trials]}
    yield from listing("", trials, names, COLUMNS_OF[trial.specimen.series], last)
    for method in assessment.methods:
        if groups := [group for group in method.groups if not set(trials).isdisjoint(group.trials)]:
            yield from under_load(method, groups)
            yield from listing("", groups, {"Group": [group.of.label for group in groups]}, GROUP_COLUMNS)


def _finding(finding: Finding, drafts: list[Draft], begin: Begin) -> None:
    with box(f"finding {finding.severity}"):
        ui.label(f"{finding.severity.capitalize()}, {finding.clause}").classes("strong")
        ui.label(printable(in_words(finding)))
        with box("tools"):
            for draft in drafts:
                words = draft.meaning[:1].upper() + draft.meaning[1:]
                button(words, lambda draft=draft: begin(draft), "dense unelevated")


def _decision(decision: Decision, begin: Begin) -> None:
    number, entry, state = decision
    settings = ", ".join(f"{key} {value}" for key, value in entry.settings.items())
    with box("finding"):
        with box("line"):
            ui.label(f"{number}. {entry.decision} {settings}").classes("strong grow")
            chip(state, {State.IN_FORCE: "good", State.LAPSED: "bad"}.get(state, "note"))
        ui.label(entry.reason)
        with box("line"):
            small(f"{entry.by}, {entry.date}").classes("grow")
            if state not in {State.WITHDRAWN, State.WITHDRAWAL}:
                button("Withdraw", lambda: begin(withdrawal(decision)), "flat dense")


def _tools(trial: Trial, begin: Begin) -> None:
    order = [*trial.records, ""]
    drafts = sorted(all_on(trial), key=lambda draft: order.index(draft.column))
    for column, alike in groupby(drafts, key=lambda draft: draft.column):
        if len(trial.records) > 1:
            small(f"On {trial.records[column].file}" if column else "On the whole test")
        with box("tools"):
            for draft in alike:
                button(title_of(draft), lambda draft=draft: begin(draft), "dense outline")
