"""The specimens that are evaluated together, and which groups stand for a size."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from assess.campaign.product.model import Product
from assess.campaign.register.columns import SERIES
from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.programme import constants
from assess.ead330087.programme.table_a1 import PASS_FAIL, TABLE_A1, Line, nominal_temperature
from assess.ead330087.specimens.trial import Trial
from assess.trace import Quantity, Subject, Values

_UNGROUPED = (*PASS_FAIL, "17", "18", "S3.1", "S3.2")


class GroupKey(NamedTuple):
    series: str
    drilling: str
    diameter: float
    temperature: float
    batch: str
    exposure: str = ""
    concrete: str = ""  # for S1 and S2, whose class the applicant chooses


@dataclass(frozen=True, eq=False)
class Group(Values):
    """The specimens that count in one series, for one drilling method, size, temperature and batch."""

    of: Subject
    key: GroupKey
    trials: Sequence[Trial]
    code: str  # its name in the code of a blocker
    only_for: int | None = None  # the working life, for the part of series 14 that ran long enough for it
    values: Mapping[str, Quantity] = field(default_factory=dict)
    reference: "Group | None" = None

    def with_results(self, results: Values, reference: "Group | None" = None) -> "Group":
        return replace(self, values={**self.values, **results.values}, reference=reference or self.reference)

    @property
    def line(self) -> Line:
        return TABLE_A1[self.key.series]

    @property
    def ids(self) -> tuple[str, ...]:
        return tuple(trial.id for trial in self.trials)

    @property
    def temperature(self) -> float:
        """As the register gives it where the specimens agree, else the nominal one."""
        stated = {trial.specimen.temperature for trial in self.trials}
        return stated.pop() if len(stated) == 1 else self.key.temperature

    def each(self, symbol: str) -> list[Quantity]:
        return [trial[symbol] for trial in self.trials if symbol in trial]


def by_group(trials: Iterable[Trial], product: Product) -> dict[GroupKey, list[Trial]]:
    """The trials that count, in the order of Table A.1."""
    grouped = defaultdict(list)
    for trial in trials:
        specimen, series = trial.specimen, trial.specimen.series
        if not trial.left_out and series not in _UNGROUPED:
            temperature = AMBIENT if series == "16" else nominal_temperature(specimen.temperature, product)
            exposure = specimen.text("exposure") if series == "16" else ""
            concrete = specimen.text("concrete") if series in {"S1", "S2"} else ""
            batch = specimen.text("batch")
            key = GroupKey(series, specimen.drilling, specimen.diameter, temperature, batch, exposure, concrete)
            grouped[key].append(trial)
    return dict(sorted(grouped.items(), key=lambda item: (SERIES.index(item[0].series), item[0])))


def form_groups(trials: Iterable[Trial], product: Product, drilling: Sequence[str]) -> tuple[Group, ...]:
    return tuple(_named(key, alike, drilling) for key, alike in by_group(trials, product).items())


def _named(key: GroupKey, trials: Sequence[Trial], drilling: Sequence[str]) -> Group:
    warm = f"{key.temperature:g} °C" if key.temperature != AMBIENT else ""
    borrowed = key.drilling if key.drilling != drilling[0] else ""
    names = ["/".join(drilling), f"series {key.series}", constants.size(key.diameter), warm, key.exposure, key.concrete]
    names += [key.batch and f"batch {key.batch}", borrowed and f"tests of {borrowed}"]
    codes = (
        key.series,
        f"d{key.diameter:g}",
        warm.replace(" °", ""),
        key.exposure,
        key.concrete[:3],
        key.batch,
        borrowed,
    )
    return Group(Subject("series", ", ".join(filter(None, names))), key, trials, "/".join(filter(None, codes)))


def of_series(groups: Iterable[Group], *series: str) -> list[Group]:
    return [group for group in groups if group.key.series in series and not group.only_for]


def neighbours(diameter: float, tested: Collection[float]) -> list[float]:
    """The size itself if it was tested, else the tested ones on either side, or the nearest at an end."""
    if diameter in tested:
        return [diameter]
    below, above = [d for d in tested if d < diameter], [d for d in tested if d > diameter]
    return [*([max(below)] if below else []), *([min(above)] if above else [])]


def near(diameter: float, groups: Sequence[Group]) -> list[Group]:
    """The groups that stand for this size."""
    sizes = neighbours(diameter, {group.key.diameter for group in groups})
    return [group for group in groups if group.key.diameter in sizes]
