"""What the decisions of review.yaml may do. They answer the questions that were open, and lift no failed criterion."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from assess.campaign.register.columns import SERIES
from assess.campaign.review.entries import HASH_DIGITS, Entry, Offer
from assess.campaign.review.standing import Decision, State
from assess.ead330087.assessment import Assessment
from assess.ead330087.review.otherwise import Otherwise
from assess.ead330087.specimens.trial import accepted_as
from assess.eta.changes import Change
from assess.trace import Finding, Severity

CLAUSE = "review.yaml"
# The decisions that only some series have a use for.
SERIES_OF = {"adhesion": ("1",), "window": ("14",), "stabilised": ("14", "15")}
_SAME_FIGURE = 0.1


def without_decisions(assessment: Assessment) -> list[Change]:
    return Otherwise(assessment).changes(assessment.undecided) if assessment.undecided else []


def failures_that_stand(decided: Assessment, undecided: Assessment) -> list[Finding]:
    """Those that the campaign has when only the questions that it raised are answered."""
    offers = {trial.id: [offer for remark in trial.remarks for offer in remark.offers] for trial in undecided.trials}
    entries = decided.stance.decisions
    answers = tuple(entry for entry in entries if any(_takes_up(entry, offer) for offer in offers[entry.test]))
    if answers == entries:
        return []
    answered = (answers and Otherwise(undecided).assessed(decisions=answers)) or undecided
    still = {(blocker.code, blocker.scope) for blocker in decided.blockers if blocker.is_failure}
    return [
        replace(failure, message=f"{failure.message} No decision lifts a failed criterion.")
        for failure in answered.blockers
        if failure.is_failure and (failure.code, failure.scope) not in still
    ]


def _takes_up(entry: Entry, offer: Offer) -> bool:
    if entry.decision != offer.decision or entry.decision == "exclude":
        return False
    if entry.decision == "adhesion":  # where the construction fails, it is the eye's to place
        return True
    chosen = entry.settings
    return entry.record == offer.record and all(
        key in chosen and _is_same(chosen[key], value) for key, value in offer.settings
    )


def _is_same(chosen: object, offered: object) -> bool:
    if isinstance(chosen, float) and isinstance(offered, int | float):
        return math.isclose(chosen, offered, rel_tol=_SAME_FIGURE)
    return chosen == (tuple(offered) if isinstance(offered, list) else offered)


def _is_accepted(entry: Entry, assessment: Assessment) -> bool:
    words = accepted_as(entry.departure or "")
    return any(entry.test in finding.tests and words in finding.message for finding in assessment.findings)


def findings_on(decisions: Sequence[Decision], assessment: Assessment) -> Iterator[Finding]:
    """On entries that have lapsed, or that have nothing to decide."""
    trials = {trial.id: trial for trial in assessment.trials}
    for number, entry, state in decisions:
        start, trial = f"Entry {number} (`{entry.decision}` for {entry.test})", trials.get(entry.test)
        if state == State.LAPSED:
            what = "its record" if entry.column else "its row or a record"
            why = "the register has no such test"
            if trial and (digest := trial.subject.digest(entry.column)):
                why = f"{what} has changed. If it still holds, add it again with sha256: {digest[:HASH_DIGITS]}"
            elif trial:
                why = f"the test has no `{entry.column}`"
            yield Finding(Severity.DEVIATION, CLAUSE, f"{start} has lapsed, as {why}.", tests=(entry.test,))
        elif state == State.IN_FORCE and entry.departure and not _is_accepted(entry, assessment):
            message = f"{start} has no effect, as the test has no departure `{entry.departure}`."
            yield Finding(Severity.DEVIATION, CLAUSE, message, tests=(entry.test,))
        elif state == State.IN_FORCE and trial and trial.specimen.series not in SERIES_OF.get(entry.decision, SERIES):
            message = f"{start} has no effect in series {trial.specimen.series}."
            yield Finding(Severity.DEVIATION, CLAUSE, message, tests=(entry.test,))
