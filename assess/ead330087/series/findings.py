"""How a characteristic collects its findings and hands them on with its result."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.groups import Group
from assess.trace import Finding, Part, Scope, Severity

_WAIVABLE = ("count", "duration")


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
    ) -> None:
        """`code` is the kind of blocker and what it concerns, such as `count/7/d12/A1`."""
        kind, _, what = code.partition("/")
        name = "/".join(filter(None, (kind, self._evidence.drilling[0], what)))
        scope = Scope(part, self._evidence.drilling, life, tuple(diameters))
        self._found.append(Finding(Severity.BLOCKER, clause, message, name, tuple(tests), scope, kind in _WAIVABLE))

    def against(self, group: Group, code: str, clause: str, message: str) -> None:
        """A blocker for all that rests on this group."""
        life = group.only_for or self._evidence.first_life(group.key.series)
        self.blocker(code, clause, message, group.ids, part=group.line.part, life=life)

    def lacks(self, group: Group, code: str, clause: str, message: str) -> None:
        """A group is short of tests or of its reference."""
        if self._evidence.is_surplus(group):
            self.deviation(clause, f"{message} These tests are not required.", group.ids)
        else:
            self.against(group, code, clause, message)

    def deviation(self, clause: str, message: str, tests: Sequence[str] = ()) -> None:
        self._lesser(Severity.DEVIATION, clause, message, tests)

    def note(self, clause: str, message: str, tests: Sequence[str] = ()) -> None:
        self._lesser(Severity.NOTE, clause, message, tests)

    def _lesser(self, severity: Severity, clause: str, message: str, tests: Sequence[str]) -> None:
        scope = Scope(drilling=self._evidence.drilling)
        self._found.append(Finding(severity, clause, message, "", tuple(tests), scope))
