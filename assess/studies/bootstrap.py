"""Draws the specimens of each series again, with replacement. This is information outside the EAD."""

import random
from collections import defaultdict
from collections.abc import Hashable, Sequence

from assess.ead330087.assessment import Assessment
from assess.ead330087.series.groups import by_group
from assess.trace import Quantity
from assess.trace.replay import Replay

DRAWS, SEED = 1000, 1


def resampled(assessment: Assessment, draws: int = DRAWS, seed: int = SEED) -> Replay:
    """Every list of specimens in the trace holds each as often as it was drawn."""
    drawn: dict[str, list[int]] = {}
    for ids in _strata(assessment):
        # Its own generator, so that a series draws the same whatever the others hold.
        generator = random.Random(f"{seed} {ids}")
        samples = [generator.choices(ids, k=len(ids)) for _ in range(draws)]
        drawn |= {test: [sample.count(test) for sample in samples] for test in ids}
    lists: dict[tuple[str | None, ...], list[list[int]]] = {}

    def members(quantity: Quantity, listed: Sequence[Quantity]) -> list[list[int]] | None:
        tests = tuple(map(_specimen_of, listed))
        if quantity.of.level == "specimen" or not any(test in drawn for test in tests):
            return None
        if tests not in lists:
            counts = zip(*(drawn.get(test or "", [1] * draws) for test in tests), strict=True)
            lists[tests] = [[index for index, count in enumerate(each) for _ in range(count)] for each in counts]
        return lists[tests]

    return Replay(draws, {}, members)


def share_equal(replay: Replay, quantity: Quantity) -> float:
    """In per cent."""
    return 100 * replay.each(quantity).count(quantity.value) / replay.scenarios


def _strata(assessment: Assessment) -> list[list[str]]:
    """The specimens that can stand in for one another."""
    group_of = {
        trial: key for key, trials in by_group(assessment.trials, assessment.product).items() for trial in trials
    }
    longer = {trial for method in assessment.methods for g in method.sustained.longer for trial in g.trials}
    strata: dict[Hashable, list[str]] = defaultdict(list)
    for trial in assessment.trials:
        if not trial.left_out:
            series = group_of.get(trial, (trial.specimen.series, trial.specimen.drilling))
            strata[series, trial in longer, "θ_failure" in trial].append(trial.id)
    return list(strata.values())


def _specimen_of(quantity: Quantity) -> str | None:
    """α_p and the energies belong to one specimen, though they are kept with its drilling method."""
    tests = {q.of.label for q in (quantity, *quantity.parents()) if q.of.level == "specimen"}
    return tests.pop() if len(tests) == 1 and quantity.of.level in {"specimen", "sustained", "energy"} else None
