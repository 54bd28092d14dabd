"""One measurement under two tests: a record used twice, whole or trimmed, and figures that repeat beyond chance."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from assess.campaign.register.columns import FIGURES
from assess.ead330087.specimens.plausibility import CLAUSE
from assess.ead330087.specimens.trial import Trial
from assess.labfiles.record import Record

_LEAST_OVERLAP, _LEAST_LEVELS = 20, 30
_ALIKE_BY_CHANCE = 3  # coarse logs, such as those of a dial gauge
_CHANCE = 1e-4
_SPREAD = 0.2  # of a figure, over which those of a series lie
_LOADS = ("peak_load_kN", *(column.name for column in FIGURES if column.name.endswith("_kN")))
_MEASURED = (*_LOADS, "peak_displacement_mm", "adhesion_displacement_mm", "s_80_mm", "theta_failure_C")


class Copy(NamedTuple):
    file: str
    other: str
    is_certain: bool


def repeated_records(records: Mapping[str, Iterable[Record]]) -> dict[str, list[Copy]]:
    """By test id. The measured values tell, so that a copy under another name or in another dialect is found too."""
    owners: dict[object, list[tuple[str, Record, int]]] = defaultdict(list)
    for test_id, own in records.items():
        for record in own:
            for mark, index in ((record.fingerprint, 0), *record.landmarks):
                owners[mark].append((test_id, record, index))
    copies: dict[str, dict[str, Copy]] = defaultdict(dict)
    for mark, found in owners.items():
        for (one, first, at), (other, second, other_at) in combinations(found[:50], 2) if len(found) > 1 else ():
            is_whole = isinstance(mark, bytes)
            if one != other and (is_whole or _overlap(first, at, second, other_at)):
                is_coarse = "load" not in first.channels and len(np.unique(first.signal)) < _LEAST_LEVELS
                is_certain = not is_coarse or first.file == second.file or len(found) > _ALIKE_BY_CHANCE
                copies[one].setdefault(first.file, Copy(first.file, other, is_certain))
                copies[other].setdefault(second.file, Copy(second.file, one, is_certain))
    return {test_id: list(found.values()) for test_id, found in copies.items()}


def _overlap(first: Record, at: int, second: Record, other_at: int) -> bool:
    """Whether, laid over each other at these samples, the two agree wherever both have a reading."""
    before, after = min(at, other_at), min(first.rows - at, second.rows - other_at)
    if not math.isclose(first.signal.item(at + after // 3), second.signal.item(other_at + after // 3), rel_tol=1e-6):
        return False
    one, other = first.signal[at - before : at + after], second.signal[other_at - before : other_at + after]
    agrees = len(one) >= _LEAST_OVERLAP and np.isclose(one, other, rtol=1e-6, atol=0).mean() > 0.95
    return bool(agrees) and len(np.unique(one)) >= _LEAST_LEVELS


def enter_copies(trial: Trial, copies: Iterable[Copy]) -> None:
    for file, other, is_certain in copies:
        if is_certain:
            trial.reject(
                CLAUSE, f"its record {file} is the same as that of {other}, or a part of it. Give each its own"
            )
        else:
            trial.deviates(CLAUSE, "its coarse log reads the same as another, which may be chance", other)


def flag_repeated_figures(groups: Sequence[Sequence[Trial]]) -> None:
    """Among the specimens of each group and of each two groups, where they have figures in place of a record."""
    typed = [[trial for trial in group if "file" not in trial.records] for group in groups]
    flagged: dict[Trial, str] = {}
    for columns in (_LOADS[:1], _MEASURED, ("s_extrapolated_50_mm",)):
        places: dict[tuple[tuple[str, float], ...], list[tuple[int, Trial]]] = defaultdict(list)
        for number, group in enumerate(typed):
            for trial in group:
                numbers = trial.specimen.numbers
                if figures := tuple((column, numbers[column]) for column in columns if column in numbers):
                    places[figures].append((number, trial))
        for alike in _beyond_chance({key: found for key, found in places.items() if len(found) > 1}, typed):
            for trial in alike:
                flagged.setdefault(trial, next(other.id for other in alike if other is not trial))
    for trial, other in flagged.items():
        trial.departs("repeated figures", CLAUSE, f"its figures repeat those of {other}", "they were measured so")


def _beyond_chance(
    repeats: Mapping[tuple[tuple[str, float], ...], Sequence[tuple[int, Trial]]], groups: Sequence[Sequence[Trial]]
) -> Iterator[list[Trial]]:
    shared: dict[tuple[int, int], list[tuple[float, list[Trial]]]] = defaultdict(list)
    for figures, found in repeats.items():
        by_group: dict[int, list[Trial]] = defaultdict(list)
        for number, trial in found:
            by_group[number].append(trial)
        everyone = [trial for number in by_group for trial in groups[number]]
        chance = math.prod(_chance_of_equal(column, value, everyone) for column, value in figures)
        for number, alike in by_group.items():
            if len(alike) > 1 and math.comb(len(groups[number]), len(alike)) * chance ** (len(alike) - 1) < _CHANCE:
                yield alike
        for one, other in combinations(list(by_group)[:50], 2):
            shared[one, other].append((chance, [by_group[one][0], by_group[other][0]]))
    for (one, other), pairs in shared.items():
        ways = math.comb(len(groups[one]), len(pairs)) * math.perm(len(groups[other]), len(pairs))
        if len(groups) * ways * math.prod(chance for chance, _ in pairs) < _CHANCE:
            yield from (pair for _, pair in pairs)


def _chance_of_equal(column: str, value: float, trials: Sequence[Trial]) -> float:
    """That two tests give the same figure, at the digits that their groups are written with."""
    written = [trial.specimen.numbers.get(column, 0) for trial in trials]
    steps = (5, 1, 0.5, 0.1, 0.05, 0.01, 0.001)
    step = next((step for step in steps if all(abs(w / step - round(w / step)) < 1e-6 for w in written)), 1e-4)
    return min(step / (_SPREAD * abs(value)), 1) if value else 1
