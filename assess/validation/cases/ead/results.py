"""Short ways to look into the result of a campaign."""

from collections.abc import Iterable, Mapping
from typing import Any

from assess.results.result import Result
from assess.trace import Finding, Severity

ACCEPTED, DEVIATION, BLOCKER, NOT_COUNTED = "accepted", "deviation", "blocker", "not counted"


def cells(tables: Mapping[str, Any], table: str, key: str, **place: Any) -> list[Any]:
    """One column, of the rows at this place."""
    return [row[key] for row in tables[table] if place.items() <= row.items()]


def cell(result: Result, table: str, key: str, **place: Any) -> Any:
    """Of `assessment.json`, where one row is at this place."""
    (found,) = cells(result.details, table, key, **place)
    return found


def of_tests(result: Result, key: str, rows: Iterable[Mapping[str, Any]]) -> list[Any]:
    return [cell(result, "tests", key, test_id=row["test_id"]) for row in rows]


def traced(result: Result, test: Mapping[str, Any], *symbols: str) -> list[float]:
    """Figures of one test that only the trace holds."""
    trial = next(trial for trial in result.assessment.trials if trial.id == test["test_id"])
    return [trial[symbol].value for symbol in symbols]


def verdict_on(test: str, findings: Iterable[Finding]) -> str:
    """The gravest of the findings on this test."""
    own = [finding for finding in findings if test in finding.tests]
    if any(finding.severity == Severity.BLOCKER for finding in own):
        return BLOCKER
    if any("does not count" in finding.message or "left out (" in finding.message for finding in own):
        return NOT_COUNTED
    return DEVIATION if any(finding.severity == Severity.DEVIATION for finding in own) else ACCEPTED


def verdict(result: Result, about: str) -> str:
    """The gravest of the findings with this in their code or their message."""
    found = {finding.severity for finding in result.findings if about in f"{finding.code} {finding.message}"}
    return BLOCKER if Severity.BLOCKER in found else DEVIATION if Severity.DEVIATION in found else ACCEPTED


def lives_withheld(result: Result, code: str) -> list[int | None]:
    """By each blocker of this kind: from which working life on, or None for all."""
    return [blocker.scope.working_life for blocker in result.assessment.blockers if blocker.code.startswith(code)]
