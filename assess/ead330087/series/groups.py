"""The specimens that are evaluated together, and which groups stand for a size."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from assess.campaign.product.model import Product
from assess.campaign.register.columns import SERIES
from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.programme.table_a1 import PASS_FAIL, TABLE_A1, Line, nominal_temperature
from assess.ead330087.specimens.trial import Trial
from assess.trace import Ledger, Quantity


class GroupKey(NamedTuple):
    series: str
    drilling: str
    diameter: float
    temperature: float
    batch: str
    exposure: str = ""
    concrete: str = ""  # for S1 and S2, whose class the applicant chooses


@dataclass(eq=False)
class Group(Ledger):
    """The specimens that count in one series, for one drilling method, size, temperature and batch."""

    key: GroupKey
    trials: list[Trial]
    code: str  # its name in the code of a blocker
    only_for: int | None = None  # the working life, for the part of series 14 that ran long enough for it
    held: dict[str, Ledger] = field(default_factory=dict)  # series 14 and 15: N_sust and α_p by test id
    extrapolated: list[tuple[Trial, int]] = field(default_factory=list)  # series 14: the working lives each test serves
    reference: "Group | None" = None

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


_UNGROUPED = (*PASS_FAIL, "17", "18", "S3.1", "S3.2")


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
