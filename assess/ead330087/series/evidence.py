"""What the assessment of one drilling method rests on. Every characteristic reads it, and none changes it."""

from dataclasses import dataclass
from functools import cached_property

from assess.campaign.product.model import Product
from assess.campaign.product.statements import Adopted
from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.programme.needs import Need, need_of
from assess.ead330087.programme.table_a1 import creep_temperatures
from assess.ead330087.series.groups import Group, form_groups, of_series
from assess.ead330087.specimens.trial import Trial
from assess.trace import Ledger, Subject


@dataclass(frozen=True, eq=False)
class Evidence:
    """`drilling` has two entries where CD rests wholly on the tests of HD. `borrowed` are the series lent to CD."""

    product: Product
    drilling: tuple[str, ...]
    trials: tuple[Trial, ...]
    adopted: tuple[Adopted, ...]
    borrowed: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return "/".join(self.drilling)

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        """Their specimens alone. The characteristic that evaluates a group returns it with its results."""
        return form_groups(self.trials, self.product, self.drilling)

    @cached_property
    def adopted_series(self) -> frozenset[str]:
        return frozenset(str(adopted.series) for adopted in self.adopted)

    def ledger(self, level: str, *particulars: str) -> Ledger:
        """A new one, for a subject of this method."""
        return Ledger(Subject(level, ", ".join((self.label, *particulars))))

    def need(self, series: str) -> Need:
        return need_of(series, self.product, self.adopted_series)

    def first_life(self, series: str) -> int | None:
        """100 for series 14 where an adopted result covers 50 years, as what its tests lack blocks 100 alone."""
        return 100 if series == "14" and "14" in self.adopted_series and 100 in self.product.working_life else None

    def is_surplus(self, group: Group) -> bool:
        """Tests that the programme does not ask for. Their results count, but what they lack blocks nothing."""
        key = group.key
        is_stray = key.series == "14" and key.temperature not in creep_temperatures(self.product)
        has_own = any(other.key.temperature == self.product.service.long_term for other in self.groups_of("14"))
        needs_warm = len(creep_temperatures(self.product)) > 1 and not has_own
        if self.need(key.series).status in {"omitted", "adopted"} or (is_stray and not needs_warm):
            return True
        nominal = creep_temperatures(self.product) if key.series in {"1", "14"} else (AMBIENT,)
        nearest = key._replace(temperature=min(nominal, key=lambda each: abs(each - key.temperature)))
        beside = (other for other in self.groups if other.key[:4] == nearest[:4] and other is not group)
        return key.temperature not in nominal and any(len(other.trials) >= other.line.tests for other in beside)

    def counted(self, *series: str) -> list[Trial]:
        return [trial for trial in self.trials if trial.specimen.series in series and not trial.left_out]

    def groups_of(self, *series: str) -> list[Group]:
        return of_series(self.groups, *series)

    def basis(self, groups: list[Group]) -> list[Group]:
        """Of the groups of series 1 or 2, those that give the bond strength: ambient, and of each size its own."""
        ambient = [group for group in groups if group.key.temperature == AMBIENT]
        own = {group.key.diameter for group in ambient if group.key.drilling == self.drilling[0]}
        return [group for group in ambient if group.key.drilling == self.drilling[0] or group.key.diameter not in own]
