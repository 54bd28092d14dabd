"""What is known of a campaign at one moment."""

from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from pathlib import Path

from assess.campaign.folder import Description
from assess.ead330087.specimens.trial import Trial
from assess.inputs.problems import Problem, refusal
from assess.results.result import Result
from assess.studies.plan import Plan, plan_of
from assess.trace import Finding
from assess.workbench.desk.matching import Matcher
from assess.workbench.desk.offers import Draft, answers


@dataclass(frozen=True, eq=False)
class Assessed:
    result: Result
    at: datetime = field(default_factory=datetime.now)

    @cached_property
    def plan(self) -> Plan:
        return plan_of(self.result.assessment)

    @cached_property
    def trials(self) -> dict[str, Trial]:
        return {trial.id: trial for trial in self.result.assessment.trials}

    @cached_property
    def offered(self) -> dict[Finding, list[Draft]]:
        """The decisions that would settle each finding."""
        return {finding: answers(finding) for finding in self.result.findings}


@dataclass(frozen=True, eq=False)
class State:
    """`assessed` is the last good result, and old while there are `problems`. `description` is always the latest."""

    has_product: bool = False
    assessed: Assessed | None = None
    problems: tuple[Problem, ...] = ()
    description: Description | None = None
    to_open: tuple[Path, ...] = ()  # folders that the campaign names, and the user has not opened

    @property
    def is_old(self) -> bool:
        return bool(self.assessed and self.problems)

    @cached_property
    def matcher(self) -> Matcher:
        if self.description is None:
            raise refusal("The campaign", "it has no register that can be read", "See Programme")
        return Matcher(self.description)

    def current(self) -> Assessed:
        """Nothing is decided, written or designed on an old result."""
        if self.assessed is None or self.problems:
            raise refusal("The campaign", "it has no result of its files as they are now", "Mend its problems first")
        return self.assessed
