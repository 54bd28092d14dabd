"""Records that allow two readings. Both are assessed, and where they declare different values, a blocker stands."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from assess.ead330087.assessment import Assessment
from assess.ead330087.review.otherwise import Otherwise, in_words, scopes_of
from assess.ead330087.specimens.findings import named_tests
from assess.ead330087.specimens.trial import Remark, Trial
from assess.ead330087.trials import Doubt
from assess.eta.changes import Change
from assess.trace import Finding, Severity

_TRIED_ALONE = 6
_REFERENCES = ("1", "2", "S3.1")
_Open = Mapping[Doubt, tuple[Trial, Remark]]


def weigh_doubts(assessment: Assessment) -> Assessment:
    doubts = {(t.id, *remark.doubt): (t, remark) for t in assessment.trials for remark in t.remarks if remark.doubt}
    if not doubts:
        return assessment
    otherwise, settled = Otherwise(assessment), set[Doubt]()
    blockers: list[Finding] = []

    def matters(together: frozenset[Doubt]) -> bool:
        return bool(otherwise.changes(otherwise.assessed(other_way=together)))

    # A weaker reference raises α, so doubts that cancel when all are turned are also tried apart.
    if any(map(matters, _broad_sets(doubts))):
        for together in (*_by(doubts, "test" if len(doubts) <= _TRIED_ALONE else "series"), *_broad_sets(doubts)):
            changes = otherwise.changes(otherwise.assessed(other_way=together))
            withheld = Otherwise(assessment.with_findings(blockers))
            still = withheld.changes(withheld.assessed(other_way=together)) if blockers and changes else changes
            if changes and (settled.isdisjoint(together) or any(change.old is not None for change in still)):
                blockers += _blockers([doubts[doubt] for doubt in doubts if doubt in together], changes)
                settled |= together
    return assessment.with_findings(blockers)


def _by(doubts: _Open, level: str) -> list[frozenset[Doubt]]:
    alike: dict[object, set[Doubt]] = defaultdict(set)
    for doubt, (trial, _) in doubts.items():
        specimen = trial.specimen
        keys = {
            "test": doubt,
            "series": (doubt[2], specimen.drilling, specimen.series),
            "side": (doubt[2], specimen.series in _REFERENCES),
        }
        alike[keys[level]].add(doubt)
    return [frozenset(together) for together in alike.values()]


def _broad_sets(doubts: _Open) -> list[frozenset[Doubt]]:
    alone = _by(doubts, "test") if len(doubts) <= _TRIED_ALONE else []
    return list(dict.fromkeys([*alone, *_by(doubts, "side"), frozenset(doubts)]))


def _blockers(doubts: Sequence[tuple[Trial, Remark]], changes: Sequence[Change]) -> Iterator[Finding]:
    texts = "; ".join(dict.fromkeys(remark.text for _, remark in doubts))
    tests = {trial.id: remark.detail for trial, remark in doubts}
    message = f"{named_tests(tests)}: {texts}. Read the other way, {in_words(changes)}. A decision has to settle it."
    entries = tuple(entry for trial, remark in doubts for entry in trial.entries(remark.offers))
    for scope in scopes_of(changes):
        code = f"doubt/{scope.drilling[0]}/{scope.part}/{next(iter(tests))}"
        yield Finding(Severity.BLOCKER, doubts[0][1].clause, message, code, tuple(tests), scope, entries=entries)
