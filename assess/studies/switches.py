"""Which readings of the EAD matter for one campaign."""

from typing import NamedTuple

from assess.campaign.product.readings import switches
from assess.ead330087.evaluation import evaluate
from assess.eta.changes import Change, declared_changes
from assess.results.result import Result
from assess.trace import OutOfRange


class Effect(NamedTuple):
    """What one result declares and blocks otherwise than another."""

    changes: list[Change]
    new_blockers: list[str]
    lifted_blockers: list[str]


class Alternative(NamedTuple):
    """One switch at another choice, with all others as they are."""

    switch: str
    choice: str
    changes: list[Change]
    new_blockers: list[str]
    lifted_blockers: list[str]

    @property
    def matters(self) -> bool:
        return bool(self.changes or self.new_blockers or self.lifted_blockers)


def alternatives(result: Result) -> list[Alternative]:
    in_force = result.assessment.product.readings
    return [
        _tried(result, switch, choice)
        for switch, choices in switches().items()
        for choice in choices
        if choice != getattr(in_force, switch)
    ]


def _tried(result: Result, switch: str, choice: str) -> Alternative:
    try:
        other = Result(evaluate(result.assessment.campaign.with_readings({switch: choice}), result.assessment))
    except OutOfRange as error:
        return Alternative(switch, choice, [], [f"The campaign cannot be assessed: {error}."], [])
    return Alternative(switch, choice, *effect_of(result, other))


def effect_of(result: Result, other: Result) -> Effect:
    before, after = ({f.code: f.message for f in each.assessment.blockers} for each in (result, other))
    new = [message for code, message in after.items() if code not in before]
    lifted = [message for code, message in before.items() if code not in after]
    return Effect(declared_changes(result.eta, other.eta), new, lifted)
