"""How a characteristic collects its findings and hands them on with its result."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from assess.campaign.review.entries import EXCLUDE, offer
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.groups import Group
from assess.ead330087.specimens.trial import NO_EVIDENCE, Trial, accepted_as
from assess.trace import Finding, Part, Scope, Severity
from assess.trace.functions import at_least

_FAILURES = ("creep", "corrosion", "failed", "strength")
_WAIVABLE_DURATION = 0.9


@dataclass(frozen=True, eq=False)
class Assessed:
    """The base of each characteristic's result."""

    findings: tuple[Finding, ...]


class Findings:
    """Those of one characteristic, while it is being assessed for one drilling method."""

    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        self._found: list[Finding] = []

    def __iter__(self) -> Iterator[Finding]:
        return iter(self._found)

    def blocker(
        self,
        code: str,
        clause: str,
        message: str,
        tests: Sequence[str] = (),
        *,
        part: Part = Part.STATIC,
        life: int | None = None,
        diameters: Collection[float] = (),
        entries: Sequence[str] = (),
        is_waivable: bool = False,
        is_failure: bool = False,
    ) -> None:
        """`code` is the kind of blocker and what it concerns, such as `count/7/d12/A1`."""
        kind, _, what = code.partition("/")
        name = "/".join(filter(None, (kind, self._evidence.drilling[0], what)))
        scope = Scope(part, self._evidence.drilling, life, tuple(diameters))
        if kind == "count":
            entries = self._to_count_more(what.partition("/")[0])
        marks = is_waivable or kind == "count", tuple(entries), is_failure or kind in _FAILURES
        self._found.append(Finding(Severity.BLOCKER, clause, message, name, tuple(tests), scope, *marks))

    def _to_count_more(self, series: str) -> list[str]:
        unmeasured = (t for t in self._evidence.trials if t.specimen.series == series and t.left_out == NO_EVIDENCE)
        return [entry for t in unmeasured for remark in t.remarks if remark.lasts for entry in t.entries(remark.offers)]

    def too_short(
        self, code: str, clause: str, message: str, trials: Sequence[Trial], reached: float, life: int | None = None
    ) -> None:
        """`reached` is the share of the duration that the shortest test ran for."""
        entries = [entry for trial in trials for entry in trial.entries([EXCLUDE])]
        is_waivable = at_least(reached, _WAIVABLE_DURATION)
        self.blocker(code, clause, message, [t.id for t in trials], life=life, entries=entries, is_waivable=is_waivable)

    def departure(self, name: str, group: Group, trials: Sequence[Trial], clause: str, message: str) -> None:
        """It may flatter the mortar, so it blocks until a person accepts it for each of these tests."""
        accept, tests = offer("accept", "accept the departure", departure=name), [trial.id for trial in trials]
        if entries := [entry for trial in trials if not trial.accepted(name) for entry in trial.entries([accept])]:
            self.blocker(f"{name}/{group.code}", clause, message, tests, part=group.line.part, entries=entries)
        else:
            self.deviation(clause, f"{message} But {accepted_as(name)}.", tests)

    def against(self, group: Group, code: str, clause: str, message: str) -> None:
        """A blocker for all that rests on this group."""
        self.blocker(code, clause, message, group.ids, part=group.line.part, life=group.only_for)

    def lacks(self, group: Group, code: str, clause: str, message: str) -> None:
        """A group is short of tests or of its reference."""
        if self._evidence.is_surplus(group):
            self.deviation(clause, f"{message} These tests are not required.", group.ids)
        else:
            life = group.only_for or self._evidence.first_life(group.key.series)
            self.blocker(code, clause, message, group.ids, part=group.line.part, life=life)

    def deviation(self, clause: str, message: str, tests: Sequence[str] = ()) -> None:
        self._lesser(Severity.DEVIATION, clause, message, tests)

    def note(self, clause: str, message: str, tests: Sequence[str] = ()) -> None:
        self._lesser(Severity.NOTE, clause, message, tests)

    def _lesser(self, severity: Severity, clause: str, message: str, tests: Sequence[str]) -> None:
        scope = Scope(drilling=self._evidence.drilling)
        self._found.append(Finding(severity, clause, message, "", tuple(tests), scope))
