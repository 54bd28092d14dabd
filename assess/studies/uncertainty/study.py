"""All verdicts, and the declared steps that the uncertainty could move."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from assess.ead330087.declaration import BOND_SYMBOLS, Row
from assess.results.result import Result
from assess.studies.uncertainty import criteria
from assess.studies.uncertainty.biases import biased, with_steps_held
from assess.studies.uncertainty.verdict import Verdict
from assess.studies.uncertainty.verdicts import Judge
from assess.trace import Quantity
from assess.trace.replay import Replay

_PLACE = ("drilling", "working_life", "diameter", "concrete")


class Step(NamedTuple):
    """`worst` and `best` are None where nothing could be declared."""

    table: str
    place: dict[str, Any]
    key: str
    quantity: Quantity
    worst: float | None
    best: float | None

    @property
    def value(self) -> float:
        return bool(self.quantity.value) if self.key == "reduced" else self.quantity.value

    def as_row(self) -> Row:
        ends = {"least_favourable": self.worst, "most_favourable": self.best}
        return {"table": self.table, **self.place, "key": self.key, "value": self.value} | ends


@dataclass(frozen=True)
class Study:
    verdicts: Sequence[Verdict]
    steps: Sequence[Step]  # only those that could move


def study_of(result: Result) -> Study:
    replay = biased(result.assessment)
    by_method = {method: list(Judge(method, replay).verdicts()) for method in result.assessment.methods}
    steps = list(_bond_steps(result, replay))
    for drilling, method in result.assessment.by_drilling():
        if splitting := [each for each in by_method[method] if each.criterion in criteria.SPLITTING.values()]:
            assert method.splitting.results
            worst = all(each.is_met and not each.is_within for each in splitting)
            best = all(each.is_met or each.is_within for each in splitting)
            place, reduced = {"drilling": drilling}, method.splitting.results["reduced"]
            steps += [Step("seismic_cover", place, "reduced", reduced, worst, best)] * (worst != best)
    # Drilling methods may share their tests.
    verdicts = {(each.criterion, each.subject): each for found in by_method.values() for each in found}
    return Study(list(verdicts.values()), steps)


def _bond_steps(result: Result, replay: Replay) -> Iterator[Step]:
    replays = {"alpha_lb": [replay, *with_steps_held(result.assessment, replay)]}
    for row in result.traced["bond"]:
        for key, step in ((key, row[key]) for key in BOND_SYMBOLS if row[key]):
            values = {step.value}.union(*(each.each(step) for each in replays.get(key, [replay])))
            if len(values) > 1:
                # 0 stands for no value, which is worse than any.
                ranked = sorted(values, key=lambda value: (value > 0, -value if key == "alpha_lb" else value))
                place = {name: row[name] for name in _PLACE}
                yield Step("bond", place, key, step, ranked[0] or None, ranked[-1] or None)
